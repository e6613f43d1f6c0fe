//! Reversal: the automaton beside its copy with the arrows turned.

use automata_conversions::reverse::Step;
use automata_core::{LimitError, Nfa, StateId, Transition};

use super::phrase::{agree, say};
use super::{Style, kind};
use crate::board::{Cue, Finale, Role, Stage, Storyboard};
use crate::subject::Subject;
use crate::text::Mark;
use crate::typeset;

/// The arrows are turned, the old start accepts, and a new start leads to the old accepting states.
pub fn reverse(
    source: &Subject,
    result: &Nfa,
    steps: &[Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    let (nfa, subject) = (source.nfa(), Subject::new(result.clone()));
    let reversed = say!("$L{}$", typeset::raised("R"));
    let mut board = style.board();
    let old = board.stage(say!("{} for $L$", kind(nfa)), Role::Side, Stage::whole(source));
    let new = board.stage(say!("NFA for {}", reversed), Role::Main, Stage::empty(&subject));
    board.frame(say!(
        "{} holds the words of $L$ read backwards. We make each run go backwards.",
        reversed
    ))?;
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
                say!("Keep the states, and turn every arrow round.")
            }
            Step::Accept { states } => {
                board[old].mark(nfa.starts().iter().copied(), Mark::Source);
                states.iter().for_each(|&state| board[new].cue(Cue::Accepting(state, true)));
                board[new].mark(states.iter().copied(), Mark::New);
                match states.len() {
                    0 => say!("There was no start state, so no state accepts."),
                    n => say!(
                        "A backward run ends where the old run began: {} now {}.",
                        typeset::states(result, states),
                        agree(n, "accepts", "accept")
                    ),
                }
            }
            Step::NewStart { state, moves } => {
                board[old].mark(nfa.accepting(), Mark::Source);
                board[new].add([*state]);
                board[new].add_moves(moves.iter().copied());
                let ends: Vec<StateId> = moves.iter().map(|each| each.to).collect();
                let name = typeset::state(result, *state);
                match ends.len() {
                    0 => say!("No state accepted, so the new start state {} leads nowhere.", name),
                    _ => say!(
                        "It begins where the old run ended: a new start state {} moves on {} to {}.",
                        name,
                        style.epsilon(),
                        typeset::states(result, &ends)
                    ),
                }
            }
            _ => continue,
        };
        board.frame(caption)?;
    }
    board.frame(say!(
        "Each accepting run is now an old one backwards, so this NFA accepts {}.",
        reversed
    ))?;
    Ok(board.finish(say!("Reversal"), subject, Finale::Automaton))
}
