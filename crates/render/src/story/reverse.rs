//! Reversal: the automaton beside its copy with the arrows turned.

use automata_conversions::Trace;
use automata_conversions::reverse::{Step, reverse};
use automata_core::{LimitError, Nfa, StateId, Transition};

use super::proof::{OnBoxes, schematic};
use super::worked::{Construction, untold};
use crate::board::{Board, Cue, Finale, Role, Stage, Storyboard};
use crate::shape::Shape;
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::Mark;
use crate::typeset;
use crate::wording::say;

/// Reversal.
#[derive(Clone, Debug)]
pub struct Reverse {
    source: Subject,
}

impl Reverse {
    /// The construction on these operands.
    pub fn new(source: Subject) -> Self {
        Self { source }
    }
}

impl Construction for Reverse {
    type Step = Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        reverse(self.source.nfa(), trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        tell(&self.source, made, steps, telling)
    }
}

pub(super) fn tell(
    source: &Subject,
    result: &Nfa,
    steps: &[Step],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    // The old states keep their places, and the new start, state 0, goes near the old accepting ones.
    let copies: Vec<usize> = (1..result.state_count()).collect();
    let shape = Shape::Row(vec![source.shape().renumbered(&copies), Shape::State(0)]);
    let (nfa, subject) = (source.nfa(), Subject::structured(result.clone(), shape));
    let copies: Vec<StateId> = copies.into_iter().map(StateId::new).collect();
    let subject = subject.annotated_as(source, &copies);
    if telling.schematic {
        return schematic(OnBoxes::Reverse, &[(source, &copies)], &subject, telling);
    }
    let mut board = Board::new(telling);
    let old = board.stage(
        say!(telling, "machine-for-language", kind = telling.kind(nfa)),
        Role::Side,
        Stage::whole(source),
    );
    let new = board.stage(say!(telling, "reverse-panel"), Role::Main, Stage::empty(&subject));
    board.frame(say!(telling, "reverse-opening"))?;
    for step in steps {
        let caption = match step {
            Step::Turn { states } => {
                for &state in states {
                    board[new].cue(Cue::Show(state));
                    board[new].cue(Cue::Accepting(state, false));
                }
                let turned = |Transition { from, label, to }: Transition| Transition {
                    from: states[to.index()],
                    label,
                    to: states[from.index()],
                };
                board[old].mark_moves(nfa.transitions(), Mark::Source);
                board[new].add_moves(nfa.transitions().map(turned));
                say!(telling, "reverse-turn")
            }
            Step::Accept { states } => {
                board[old].mark(nfa.starts().iter().copied(), Mark::Source);
                states.iter().for_each(|&state| board[new].cue(Cue::Accepting(state, true)));
                board[new].mark(states.iter().copied(), Mark::New);
                say!(
                    telling,
                    "reverse-accept",
                    count = states.len(),
                    states = telling.states(result, states)
                )
            }
            Step::NewStart { state, moves } => {
                board[old].mark(nfa.accepting(), Mark::Source);
                board[new].add([*state]);
                board[new].add_moves(moves.iter().copied());
                let ends: Vec<StateId> = moves.iter().map(|each| each.to).collect();
                say!(
                    telling,
                    "reverse-new-start",
                    state = typeset::state(result, *state),
                    count = ends.len(),
                    states = telling.states(result, &ends)
                )
            }
            other => untold(other),
        };
        if !telling.is_brief() {
            board.frame(caption)?;
        }
    }
    board.frame(say!(
        telling,
        if telling.is_brief() { "reverse-brief" } else { "reverse-closing" }
    ))?;
    Ok(board.finish(say!(telling, "reverse-title"), subject, Finale::Automaton))
}
