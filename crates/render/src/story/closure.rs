//! ε-closures, growing round by round beside a table of them.

use automata_conversions::Trace;
use automata_conversions::closure::{Step, of_each, of_set};
use automata_core::{LimitError, StateId};

use super::worked::{Construction, untold};
use crate::board::{Board, Finale, Role, Ruling, Stage, Storyboard, Table};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::Mark;
use crate::typeset;
use crate::wording::say;

/// The ε-closure of a set, or else of each state.
#[derive(Clone, Debug)]
pub struct Closure {
    source: Subject,
    of: Option<Vec<StateId>>,
}

impl Closure {
    /// The construction on these operands.
    pub fn new(source: Subject, of: Option<Vec<StateId>>) -> Self {
        Self { source, of }
    }
}

impl Construction for Closure {
    type Step = Step;
    type Made = Vec<Vec<StateId>>;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        match &self.of {
            Some(set) => Ok(vec![of_set(self.source.nfa(), set, trace)?]),
            None => of_each(self.source.nfa(), trace),
        }
    }

    fn tell(
        &self,
        _: &Self::Made,
        steps: &[Self::Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        tell(&self.source, steps, telling)
    }
}

pub(super) fn tell(
    subject: &Subject,
    steps: &[Step],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let (nfa, title) = (subject.nfa(), say!(telling, "closure-title"));
    let mut board = Board::new(telling);
    let stage = board.stage(telling.kind(nfa), Role::Main, Stage::whole(subject));
    let header = [say!(telling, "closure-column-of"), say!(telling, "closure-name")];
    let table = board.table(title.clone(), Table::new(Ruling::Stub(1), header));
    let name = |states: &[StateId]| match states {
        [only] => typeset::state(nfa, *only),
        _ => typeset::set(nfa, states),
    };
    let (mut row, mut taken) = (0, Vec::new());
    for (index, step) in steps.iter().enumerate() {
        let caption = match step {
            Step::Begin { of } => {
                row += 1;
                board[table].give(row, 0, name(of));
                board[table].add(row, 1, typeset::set(nfa, of));
                if telling.is_brief() || matches!(steps.get(index + 1), Some(Step::Done { .. })) {
                    continue;
                }
                board[stage].mark(of.iter().copied(), Mark::New);
                say!(telling, "closure-begin", set = name(of))
            }
            Step::Round { moves, .. } if telling.is_brief() => {
                taken.extend(moves);
                continue;
            }
            Step::Round { moves, added, closure } => {
                board[stage].mark(closure.iter().copied(), Mark::Source);
                board[stage].mark(added.iter().copied(), Mark::New);
                board[stage].mark_moves(moves.iter().copied(), Mark::New);
                board[table].add(row, 1, typeset::set(nfa, closure));
                let from: Vec<StateId> = moves.iter().map(|each| each.from).collect();
                say!(
                    telling,
                    "closure-round",
                    from = typeset::set(nfa, &from),
                    to = typeset::set(nfa, added)
                )
            }
            Step::Done { of, closure } => {
                board[stage].mark(closure.iter().copied(), Mark::New);
                board[stage].mark_moves(taken.drain(..), Mark::New);
                board[table].add(row, 1, typeset::set(nfa, closure));
                let formula =
                    typeset::equation(telling.closure_of(name(of)), &typeset::set(nfa, closure));
                match telling.is_brief() && closure.len() > of.len() {
                    true => say!(telling, "closure-whole", formula = formula, set = name(of)),
                    false => say!(telling, "closure-done", formula = formula),
                }
            }
            other => untold(other),
        };
        board[table].mark(row, 0, Mark::Source);
        board.frame(caption)?;
    }
    if row != 1 {
        board.frame(say!(telling, "closure-of-sets"))?;
    }
    Ok(board.finish(title, subject.clone(), Finale::LastFrame))
}
