//! Removing ε-moves, in place: each state takes over the moves of its closure.

use automata_conversions::Trace;
use automata_conversions::remove_epsilon::{Step, remove_epsilon};
use automata_core::{LimitError, Nfa, Transition};

use super::worked::{Construction, untold};
use crate::board::{Board, Cue, Finale, Role, Stage, Storyboard};
use crate::subject::Subject;
use crate::telling::{Telling, sentences};
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// Removing ε-moves.
#[derive(Clone, Debug)]
pub struct RemoveEpsilon {
    source: Subject,
}

impl RemoveEpsilon {
    /// The construction on these operands.
    pub fn new(source: Subject) -> Self {
        Self { source }
    }
}

impl Construction for RemoveEpsilon {
    type Step = Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        remove_epsilon(self.source.nfa(), trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        tell(&self.source, made, steps, telling)
    }

    fn by_classes(&mut self) -> &mut [Subject] {
        std::slice::from_mut(&mut self.source)
    }
}

pub(super) fn tell(
    source: &Subject,
    result: &Nfa,
    steps: &[Step],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let source = source.clone().with_names(result.names().clone());
    let (nfa, mut board) = (source.nfa(), Board::new(telling));
    let id = board.stage(say!(telling, "nfa"), Role::Main, Stage::whole(&source));
    board.frame(say!(telling, "remove-epsilon-opening", any = nfa.has_epsilon()))?;
    for step in steps {
        let stage = &mut board[id];
        match step {
            Step::Shortcut { state, closure, epsilon_moves, borrowed, added, accepts_through } => {
                if !telling.is_brief() {
                    stage.mark(closure.iter().copied(), Mark::Source);
                    stage.mark_moves(epsilon_moves.iter().chain(borrowed).copied(), Mark::Source);
                }
                stage.mark([*state], Mark::New);
                stage.add_moves(added.iter().copied());
                stage.cue(Cue::Accepting(*state, result.is_accepting(*state)));
                let name = typeset::state(nfa, *state);
                let formula = typeset::equation(
                    telling.closure_of(name.clone()),
                    &typeset::set(nfa, closure),
                );
                let gains = say!(
                    telling,
                    "remove-epsilon-gains",
                    formula = formula,
                    state = name,
                    count = added.len(),
                    few = added.len() <= 3,
                    moves = listed(nfa, added, telling)
                );
                let accepts = accepts_through.map(|through| {
                    say!(telling, "remove-epsilon-accepts", state = typeset::state(nfa, through))
                });
                if !telling.is_brief() {
                    board.frame(sentences([gains].into_iter().chain(accepts)))?;
                }
            }
            Step::Drop { epsilon_moves, .. } if epsilon_moves.is_empty() => {}
            Step::Drop { epsilon_moves, unreachable } => {
                stage.mark_moves(epsilon_moves.iter().copied(), Mark::Faded);
                board.frame(say!(
                    telling,
                    if telling.is_brief() { "remove-epsilon-brief" } else { "remove-epsilon-drop" }
                ))?;
                epsilon_moves
                    .iter()
                    .for_each(|each| board[id].cue(Cue::RemoveArrow(each.from, each.to)));
                result.transitions().for_each(|each| board[id].cue(Cue::AddMove(each)));
                unreachable.iter().for_each(|&state| board[id].cue(Cue::Tint(state, Mark::Faded)));
                board.frame(say!(
                    telling,
                    "remove-epsilon-closing",
                    unreachable = unreachable.len()
                ))?;
            }
            other => _ = untold(other),
        }
    }
    Ok(board.finish(
        say!(telling, "remove-epsilon-title"),
        source.recast(result.clone()),
        Finale::Automaton,
    ))
}

fn listed(nfa: &Nfa, moves: &[Transition], telling: &Telling) -> Text {
    telling.listed(moves.iter().map(|each| {
        let symbol = each.label.symbol().map(|id| telling.symbol(nfa, id)).unwrap_or_default();
        say!(telling, "remove-epsilon-move", symbol = symbol, state = typeset::state(nfa, each.to))
    }))
}
