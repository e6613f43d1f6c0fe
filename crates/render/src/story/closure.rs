//! ε-closures, growing round by round beside a table of them.

use automata_conversions::closure::Step;
use automata_core::{LimitError, StateId};

use super::phrase::{closure_of, say};
use super::{Style, kind};
use crate::board::{Finale, Role, Ruling, Stage, Storyboard, Table};
use crate::subject::Subject;
use crate::text::Mark;
use crate::typeset;

/// For each set: the set itself, a frame for each round of ε-moves, and its closure.
pub fn closure(subject: &Subject, steps: &[Step], style: &Style) -> Result<Storyboard, LimitError> {
    let (nfa, epsilon) = (subject.nfa(), style.epsilon());
    let title = say!("{}-closures", epsilon);
    let mut board = style.board();
    let stage = board.stage(kind(nfa), Role::Main, Stage::whole(subject));
    let header = [say!("of"), say!("{}-closure", epsilon)];
    let table = board.table(title.clone(), Table::new(Ruling::Stub(1), header));
    let name = |states: &[StateId]| match states {
        [only] => typeset::state(nfa, *only),
        _ => typeset::set(nfa, states),
    };

    let mut row = 0;
    for (index, step) in steps.iter().enumerate() {
        let caption = match step {
            Step::Begin { of } => {
                row += 1;
                board[table].set(row, 0, name(of));
                board[table].add(row, 1, typeset::set(nfa, of));
                if let Some(Step::Done { .. }) = steps.get(index + 1) {
                    continue;
                }
                board[stage].mark(of.iter().copied(), Mark::New);
                say!(
                    "The {}-closure of {} holds {} itself, reached with no move at all.",
                    epsilon,
                    name(of),
                    name(of)
                )
            }
            Step::Round { moves, added, closure } => {
                board[stage].mark(closure.iter().copied(), Mark::Source);
                board[stage].mark(added.iter().copied(), Mark::New);
                board[stage].mark_moves(moves.iter().copied(), Mark::New);
                board[table].add(row, 1, typeset::set(nfa, closure));
                let mut from: Vec<StateId> = moves.iter().map(|each| each.from).collect();
                from.dedup();
                say!(
                    "From {}, a move on {} reaches {}.",
                    typeset::states(nfa, &from),
                    epsilon,
                    typeset::states(nfa, added)
                )
            }
            Step::Done { of, closure } => {
                board[stage].mark(closure.iter().copied(), Mark::New);
                board[table].mark(row, 1, Mark::New);
                let set = typeset::set(nfa, closure);
                say!(
                    "${} = {}$: no {}-move leads out of this set.",
                    closure_of(&epsilon, &name(of)),
                    set,
                    epsilon
                )
            }
            _ => continue,
        };
        board[table].mark(row, 0, Mark::Source);
        board.frame(caption)?;
    }
    if row != 1 {
        board
            .frame(say!("The closure of a set of states is the union of its members’ closures."))?;
    }
    Ok(board.finish(title, subject.clone(), Finale::LastFrame))
}
