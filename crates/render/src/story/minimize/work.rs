//! What both methods of minimisation work on, and how both end.

use automata_conversions::minimize::Separation;
use automata_core::{Dfa, Nfa, StateId, Transition};

use crate::board::{Board, Cue, StageId, TableId};
use crate::story::prepare::Prepared;
use crate::telling::{Telling, sentences};
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// The board, and the complete DFA whose states the steps speak of.
pub(super) struct Work<'a> {
    pub(super) board: Board,
    pub(super) telling: &'a Telling,
    pub(super) stage: StageId,
    pub(super) merged: StageId,
    pub(super) table: TableId,
    pub(super) prepared: &'a Prepared<'a>,
    pub(super) dfa: &'a Nfa,
}

impl Work<'_> {
    /// Shows the result in the table's place. `tints` has the mark of each state's class.
    pub(super) fn merge(
        &mut self,
        minimal: &Nfa,
        classes: &[Vec<StateId>],
        dropped: &[StateId],
        tints: &[Mark],
    ) -> Text {
        self.board[self.table].make_way();
        self.board[self.merged].cue(Cue::ShowAll);
        for (state, class) in minimal.states().zip(classes) {
            self.board[self.merged].mark([state], tints[class[0].index()]);
        }
        self.tint(dropped, Mark::Faded);
        // A name such as {A,C} says what was merged. Any other is explained below the figure.
        let hides_members = |(state, class): (StateId, &Vec<StateId>)| {
            class.iter().any(|&member| !minimal.name(state).contains(&*self.dfa.name(member)))
        };
        if classes.len() <= typeset::LISTED && minimal.states().zip(classes).any(hides_members) {
            let explain = |(state, class): (StateId, &Vec<StateId>)| {
                typeset::state(minimal, state)
                    + ": "
                    + typeset::joined(
                        class.iter().map(|&member| self.name(member)),
                        &Text::maths(", "),
                    )
            };
            self.board.notes = minimal.states().zip(classes).map(explain).collect();
        }
        let merged: Vec<&Vec<StateId>> = classes.iter().filter(|class| class.len() > 1).collect();
        let states =
            merged.first().map(|class| self.telling.states(self.dfa, class)).unwrap_or_default();
        let dead = (!dropped.is_empty()).then(|| say!(self.telling, "minimize-dead-dropped"));
        sentences(
            [say!(self.telling, "minimize-merge", count = merged.len(), states = states)]
                .into_iter()
                .chain(dead),
        )
    }

    pub(super) fn conclude(&mut self, minimal: &Dfa, separations: &[Separation]) -> Text {
        let kind = if minimal.is_complete() { "complete" } else { "partial" };
        let Some(hardest) = separations.iter().rev().max_by_key(|separation| separation.word.len())
        else {
            return say!(self.telling, "minimize-one-state");
        };
        self.board[self.merged].mark([hardest.pair.0, hardest.pair.1], Mark::New);
        let [first, second] =
            [hardest.pair.0, hardest.pair.1].map(|state| typeset::state(minimal.as_nfa(), state));
        let kind = if minimal.as_nfa().reachable().contains(&false) { "unreachable" } else { kind };
        say!(
            self.telling,
            "minimize-closing",
            kind = kind,
            first = first,
            second = second,
            word = self.word(hardest)
        )
    }

    pub(super) fn tint(&mut self, states: &[StateId], mark: Mark) {
        states.iter().for_each(|&state| {
            self.board[self.stage].cue(Cue::Tint(self.prepared.state(state), mark))
        });
    }

    /// Marks the two moves on the first symbol of a separating word.
    pub(super) fn mark_moves(&mut self, separation: &Separation) {
        let (Some(&symbol), Some(via)) = (separation.word.first(), separation.via) else { return };
        let moves = [(separation.pair.0, via.0), (separation.pair.1, via.1)].map(|(from, to)| {
            self.prepared.transition(Transition { from, label: symbol.into(), to })
        });
        self.board[self.stage].mark_moves(moves, Mark::New);
    }

    /// Sets the name of a row or a column. It is given unless finding the DFA's states is part of the work.
    pub(super) fn head(&mut self, row: usize, column: usize, name: Text) {
        let table = &mut self.board[self.table];
        if self.prepared.is_untouched() {
            table.give(row, column, name)
        } else {
            table.set(row, column, name)
        }
    }

    pub(super) fn name(&self, state: StateId) -> Text {
        typeset::state(self.dfa, state)
    }

    pub(super) fn word(&self, separation: &Separation) -> Text {
        let alphabet = self.dfa.alphabet();
        let symbols = separation.word.iter().map(|&symbol| alphabet.name(symbol));
        typeset::word(symbols, alphabet.has_word_symbols(), &self.telling.epsilon())
    }
}
