//! Glushkov's recipe: a state for each position, and a move wherever one can follow another.

use automata_conversions::from_regex::Step;
use automata_core::{LimitError, Nfa, StateId};

use super::source::Source;
use crate::board::{Board, Cue, Role, Stage};
use crate::story::formula::Formula;
use crate::story::worked::untold;
use crate::subject::Subject;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// Tells the steps, and returns the result.
pub(super) fn tell(
    board: &mut Board,
    source: &Source<'_>,
    result: &Nfa,
    steps: &[Step],
) -> Result<Subject, LimitError> {
    let (telling, subject) = (source.telling, Subject::new(result.clone()));
    let id = board.stage(say!(telling, "nfa"), Role::Main, Stage::empty(&subject));
    source.open(board)?;
    let numbered = |symbol: Text, position: usize| symbol + typeset::lowered(&position.to_string());
    let formula = Formula::with_symbols(source.tokens.as_slice(), numbered);
    let mut names: Vec<Text> = Vec::new();
    let list = |names: &[Text], states: &[StateId]| {
        telling.listed(states.iter().map(|state| names[state.index() - 1].clone()))
    };
    for (index, step) in steps.iter().enumerate() {
        board.banner = formula.part(0..formula.len());
        let stage = &mut board[id];
        let caption = match step {
            Step::Positions(positions) => {
                names.extend(
                    positions.iter().map(|position| formula.part(source.range(&position.part))),
                );
                stage.add(result.states());
                result.states().for_each(|state| stage.cue(Cue::Accepting(state, false)));
                say!(telling, "glushkov-positions")
            }
            Step::Follow { moves, .. } if telling.is_brief() => {
                stage.add_moves(moves.iter().copied());
                if matches!(steps[index + 1], Step::Follow { .. }) {
                    continue;
                }
                say!(telling, "glushkov-follow-brief")
            }
            Step::Follow { part, last, first, moves } => {
                stage.mark(last.iter().chain(first).copied(), Mark::Source);
                stage.add_moves(moves.iter().copied());
                board.banner = formula.marking(source.range(part));
                say!(
                    telling,
                    "glushkov-follow",
                    star = part.joined == 1,
                    count = first.len(),
                    first = list(&names, first),
                    last = list(&names, last)
                )
            }
            Step::First { first, moves } => {
                stage.mark(first.iter().chain(result.starts()).copied(), Mark::Source);
                stage.add_moves(moves.iter().copied());
                say!(telling, "glushkov-first", count = first.len(), first = list(&names, first))
            }
            Step::Last { last, nullable } => {
                result.accepting().for_each(|state| stage.cue(Cue::Accepting(state, true)));
                stage.mark(result.accepting(), Mark::New);
                say!(
                    telling,
                    "glushkov-last",
                    count = last.len(),
                    last = list(&names, last),
                    nullable = *nullable
                )
            }
            other => untold(other),
        };
        board.frame(caption)?;
    }
    if !telling.is_brief() {
        source.close(board, result)?;
    }
    Ok(subject)
}
