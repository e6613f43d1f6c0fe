//! Removing ε-moves, in place: each state takes over the moves of its closure.

use automata_conversions::remove_epsilon::Step;
use automata_core::{LimitError, Nfa, Transition};

use super::Style;
use super::phrase::{closure_of, say};
use crate::board::{Cue, Finale, Role, Stage, Storyboard};
use crate::subject::Subject;
use crate::text::{Mark, Text};
use crate::typeset;

/// A frame for each state whose closure holds others; then the ε-moves go.
pub fn remove_epsilon(
    source: &Subject,
    result: &Nfa,
    steps: &[Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    let (nfa, epsilon) = (source.nfa(), style.epsilon());
    let mut board = style.board();
    let id = board.stage(say!("NFA"), Role::Main, Stage::whole(source));
    board.frame(match nfa.has_epsilon() {
        true => say!(
            "To do without {}-moves, each state takes over what its {}-closure can do.",
            epsilon,
            epsilon
        ),
        false => say!("This automaton has no {}-moves, so it stays as it is.", epsilon),
    })?;
    for step in steps {
        match step {
            Step::Shortcut { state, closure, epsilon_moves, borrowed, added, accepts_through } => {
                let stage = &mut board[id];
                stage.mark(closure.iter().copied(), Mark::Source);
                stage.mark_moves(epsilon_moves.iter().chain(borrowed).copied(), Mark::Source);
                stage.mark([*state], Mark::New);
                stage.add_moves(added.iter().copied());
                let name = typeset::state(nfa, *state);
                let mut caption = say!(
                    "${} = {}$, so {} {}.",
                    closure_of(&epsilon, &name),
                    typeset::set(nfa, closure),
                    name,
                    gains(nfa, added)
                );
                if let Some(through) = accepts_through {
                    stage.cue(Cue::Accepting(*state, true));
                    caption = caption
                        + say!(" It now accepts, as {} does.", typeset::state(nfa, *through));
                }
                board.frame(caption)?;
            }
            Step::Drop { epsilon_moves, .. } if epsilon_moves.is_empty() => {}
            Step::Drop { epsilon_moves, unreachable } => {
                board[id].mark_moves(epsilon_moves.iter().copied(), Mark::Faded);
                board.frame(say!("The {}-moves now add nothing, so they can go.", epsilon))?;
                epsilon_moves
                    .iter()
                    .for_each(|each| board[id].cue(Cue::RemoveArrow(each.from, each.to)));
                result.transitions().for_each(|each| board[id].cue(Cue::AddMove(each)));
                unreachable.iter().for_each(|&state| board[id].cue(Cue::Tint(state, Mark::Faded)));
                let rest = match unreachable.len() {
                    0 => say!(""),
                    _ => say!(" No word reaches {}.", typeset::states(nfa, unreachable)),
                };
                board.frame(say!(
                    "This NFA has no {}-moves and accepts the same words.{}",
                    epsilon,
                    rest
                ))?;
            }
            _ => {}
        }
    }
    let title = say!("Removing {}-moves", epsilon);
    Ok(board.finish(title, source.recast(result.clone()), Finale::Automaton))
}

fn gains(nfa: &Nfa, added: &[Transition]) -> Text {
    let clause = |each: &Transition| {
        let symbol = each.label.symbol().map(|id| typeset::symbol(nfa.alphabet().name(id)));
        say!("on {} to {}", symbol.unwrap_or_default(), typeset::state(nfa, each.to))
    };
    match added.len() {
        0 => say!("gains no new move"),
        1 => say!("gains a move {}", clause(&added[0])),
        2..=4 => say!("gains moves {}", typeset::listed(added.iter().map(clause))),
        many => say!("gains {} moves of those states", many),
    }
}
