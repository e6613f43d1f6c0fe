//! Brzozowski's minimisation: each automaton is reversed where it stands, and its DFA grows beside it.

use automata_conversions::Trace;
use automata_conversions::brzozowski::{Step, minimize};
use automata_core::{Dfa, LimitError, Nfa, StateId, Transition};

use super::worked::Construction;
use crate::board::{Board, Cue, Finale, Role, Stage, StageId, Storyboard};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// Brzozowski's minimisation: a frame for each reversal, and for each row of a subset construction.
#[derive(Clone, Debug)]
pub struct Brzozowski {
    source: Subject,
    partial: bool,
}

impl Brzozowski {
    /// The construction on these operands.
    pub fn new(source: Subject, partial: bool) -> Self {
        Self { source, partial }
    }
}

impl Construction for Brzozowski {
    type Step = Step;
    type Made = Dfa;

    fn carry_out(&self, trace: &mut Trace<Step>) -> Result<Dfa, LimitError> {
        minimize(self.source.nfa(), self.partial, trace)
    }

    fn tell(
        &self,
        made: &Dfa,
        steps: &[Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        let [first, second] = steps else { panic!("there are two rounds") };
        let (backward, result) =
            (Subject::new(first.dfa.clone()), Subject::new(made.as_nfa().clone()));
        // The result may have been given other names since.
        let mut second = second.clone();
        second.dfa = made.as_nfa().clone();
        let [given, middle, last] = [0, 1, 2].map(typeset::machine);
        let mut board = Board::new(telling);
        let stages = [
            board.stage(given.clone(), Role::Side, Stage::whole(&self.source)),
            board.stage(middle.clone(), Role::Side, Stage::empty(&backward)),
            board.stage(last.clone(), Role::Main, Stage::empty(&result)),
        ];
        board.frame(say!(telling, "brzozowski-begin"))?;
        let ends = [
            say!(telling, "brzozowski-backward", machine = &middle),
            say!(telling, "brzozowski-done", machine = last, reversed = &middle),
        ];
        for (index, (step, end)) in [first, &second].into_iter().zip(ends).enumerate() {
            let machine = typeset::machine(index);
            turn(&mut board[stages[index]], &step.reversed);
            board.notes.clear();
            board.frame(say!(telling, "brzozowski-reverse", machine = &machine))?;
            determinise(&mut board, [stages[index], stages[index + 1]], step, &machine, telling)?;
            board.frame(end)?;
        }
        Ok(board.finish(say!(telling, "brzozowski-title"), result, Finale::Automaton))
    }

    fn by_classes(&mut self) -> &mut [Subject] {
        std::slice::from_mut(&mut self.source)
    }
}

fn turn(stage: &mut Stage, reversed: &Nfa) {
    reversed.transitions().for_each(|new| stage.cue(Cue::RemoveArrow(new.to, new.from)));
    stage.add_moves(reversed.transitions());
    for state in reversed.states() {
        stage.cue(Cue::Start(state, reversed.is_start(state)));
        stage.cue(Cue::Accepting(state, reversed.is_accepting(state)));
    }
}

/// The subset of each state is written under the figure, unless that is its name.
fn determinise(
    board: &mut Board,
    [old, new]: [StageId; 2],
    Step { reversed, dfa, subsets, .. }: &Step,
    machine: &Text,
    telling: &Telling,
) -> Result<(), LimitError> {
    let name = |state| typeset::state(dfa, state);
    let members = |state: StateId| subsets[state.index()].iter().copied();
    let add = |board: &mut Board, state: StateId| {
        board[new].add([state]);
        if !dfa.name(state).starts_with(['{', '∅']) {
            board.notes.push(typeset::equation(
                name(state),
                &typeset::set(reversed, &subsets[state.index()]),
            ));
        }
    };
    if telling.is_brief() {
        dfa.states().for_each(|state| add(board, state));
        board[new].add_moves(dfa.transitions());
        return Ok(());
    }
    let start = dfa.starts()[0];
    add(board, start);
    board[old].mark(members(start), Mark::Source);
    board.frame(say!(telling, "brzozowski-start", machine = machine))?;
    let mut known = 1;
    for from in dfa.states() {
        let row: Vec<Transition> =
            dfa.moves(from).iter().map(|m| Transition { from, label: m.label, to: m.to }).collect();
        for arrow in &row {
            if arrow.to.index() == known {
                add(board, arrow.to);
                known += 1;
            }
        }
        board[new].mark([from], Mark::Source);
        board[new].add_moves(row.iter().copied());
        board[old].mark(members(from), Mark::Source);
        let followed =
            |t: &Transition| !t.label.is_epsilon() && subsets[from.index()].contains(&t.from);
        board[old].mark_moves(reversed.transitions().filter(followed), Mark::Source);
        let moves = row.iter().map(|arrow| {
            let symbol = arrow.label.symbol().map(|symbol| telling.symbol(dfa, symbol));
            symbol.unwrap_or_default() + Text::maths(" → ") + name(arrow.to)
        });
        let moves = telling.listed(moves);
        board.frame(say!(
            telling,
            "brzozowski-row",
            state = name(from),
            moves = moves,
            count = row.len()
        ))?;
    }
    Ok(())
}
