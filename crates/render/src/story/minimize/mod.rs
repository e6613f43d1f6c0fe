//! Minimisation: the DFA beside the working of one method, which then makes way for the result.

mod pairs;
mod partition;

use automata_conversions::minimize::{Separation, Step};
use automata_core::{Dfa, LimitError, Nfa, StateId, Transition};

use super::Style;
use super::phrase::{count, say};
use super::prepare::Prepared;
use crate::board::{Board, Cue, Finale, Role, Ruling, Stage, StageId, Storyboard, Table, TableId};
use crate::subject::Subject;
use crate::text::{Mark, Text};
use crate::typeset;

/// The DFA is trimmed and completed, its states are told apart, and the rest are merged.
pub fn minimize(
    source: &Subject,
    result: &Dfa,
    steps: &[Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    let stages = steps.iter().filter_map(|step| match step {
        Step::Prepare(stage) => Some(stage),
        _ => None,
    });
    let prepared = Prepared::new(source, stages);
    let begin = steps.iter().find_map(|step| match step {
        Step::Begin(dfa) => Some(dfa),
        _ => None,
    });
    let dfa = begin.expect("the steps are those of a whole construction");
    let minimal = result.as_nfa();
    let subject = match prepared.is_whole() && minimal.state_count() == dfa.state_count() {
        true => prepared.subject.recast(minimal.clone()),
        false => Subject::new(minimal.clone()),
    };

    let by_pairs = steps.iter().any(|step| matches!(step, Step::Mark { .. }));
    let (title, ruling) = match by_pairs {
        true => (say!("Pairs of states"), Ruling::Staircase),
        false => (say!("Blocks"), Ruling::Stub(2)),
    };
    let mut board = style.board();
    let mut work = Work {
        stage: board.stage(say!("DFA"), Role::Main, Stage::empty(&prepared.subject)),
        merged: board.stage(say!("Minimal DFA"), Role::Main, Stage::empty(&subject)),
        table: board.table(title, Table::new(ruling, [])),
        board,
        prepared: &prepared,
        dfa,
    };
    prepared.reveal(&mut work.board[work.stage]);
    work.board.frame(say!(
        "Two states can be merged unless some word separates them: one accepts it and the other \
         does not."
    ))?;
    prepared.tell(&mut work.board, work.stage, &say!("The automaton"))?;

    let tints =
        if by_pairs { pairs::tell(&mut work, steps)? } else { partition::tell(&mut work, steps)? };
    for step in steps {
        match step {
            Step::Merge { classes, dropped } => work.merge(minimal, classes, dropped, &tints)?,
            Step::Minimal(separations) => work.conclude(minimal, separations)?,
            _ => {}
        }
    }
    Ok(work.board.finish(say!("Minimisation"), subject, Finale::Automaton))
}

/// The board, and the complete DFA whose states the steps speak of.
struct Work<'a> {
    board: Board,
    stage: StageId,
    merged: StageId,
    table: TableId,
    prepared: &'a Prepared<'a>,
    dfa: &'a Nfa,
}

impl Work<'_> {
    /// `tints` has the mark of each state's class.
    fn merge(
        &mut self,
        minimal: &Nfa,
        classes: &[Vec<StateId>],
        dropped: &[StateId],
        tints: &[Mark],
    ) -> Result<(), LimitError> {
        self.board[self.table].make_way();
        self.board[self.merged].cue(Cue::ShowAll);
        for (state, class) in minimal.states().zip(classes) {
            self.board[self.merged].mark([state], tints[class[0].index()]);
        }
        self.tint(dropped, Mark::Faded);
        let merged: Vec<&Vec<StateId>> = classes.iter().filter(|class| class.len() > 1).collect();
        let what = match merged.as_slice() {
            [] => say!("No two states are equivalent, so nothing is merged."),
            [only] => say!(
                "{} are merged into one state, with the moves of any of them.",
                typeset::states(self.dfa, only)
            ),
            _ => say!(
                "Each class of equivalent states becomes one state, with the moves of any of its members."
            ),
        };
        let rest = if dropped.is_empty() { "" } else { " The dead state is left out." };
        self.board.frame(what + rest)
    }

    fn conclude(&mut self, minimal: &Nfa, separations: &[Separation]) -> Result<(), LimitError> {
        let hardest = separations.iter().rev().max_by_key(|separation| separation.word.len());
        let Some(hardest) = hardest else {
            return self.board.frame(say!("This DFA has one state, and no DFA has fewer."));
        };
        let [p, q] = [hardest.pair.0, hardest.pair.1].map(|state| typeset::state(minimal, state));
        self.board.frame(say!(
            "No smaller DFA exists. Any two of these {} are separated by a word, as {} and {} are by {}, \
             so words that lead to them can share no state.",
            count(minimal.state_count(), "state"), p, q, self.word(hardest)
        ))
    }

    fn tint(&mut self, states: &[StateId], mark: Mark) {
        states.iter().for_each(|&state| {
            self.board[self.stage].cue(Cue::Tint(self.prepared.state(state), mark))
        });
    }

    /// Marks the two moves on the first symbol of a separating word.
    fn mark_moves(&mut self, separation: &Separation) {
        let (Some(&symbol), Some(via)) = (separation.word.first(), separation.via) else { return };
        let moves = [(separation.pair.0, via.0), (separation.pair.1, via.1)].map(|(from, to)| {
            self.prepared.transition(Transition { from, label: symbol.into(), to })
        });
        self.board[self.stage].mark_moves(moves, Mark::New);
    }

    fn name(&self, state: StateId) -> Text {
        typeset::state(self.dfa, state)
    }

    fn word(&self, separation: &Separation) -> Text {
        let alphabet = self.dfa.alphabet();
        let symbols = separation.word.iter().map(|&symbol| alphabet.name(symbol));
        typeset::word(symbols, alphabet.has_word_symbols(), &self.board.epsilon)
    }
}
