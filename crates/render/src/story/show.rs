//! An automaton as it is.

use automata_core::{LimitError, StateId};

use super::phrase::{agree, count, say};
use super::{Style, kind};
use crate::board::{Finale, Role, Stage, Storyboard};
use crate::subject::Subject;
use crate::typeset;

/// One frame, which shows the automaton and says what its parts are.
pub fn show(subject: &Subject, style: &Style) -> Result<Storyboard, LimitError> {
    let nfa = subject.nfa();
    let mut board = style.board();
    board.stage(kind(nfa), Role::Main, Stage::whole(subject));

    let alphabet = nfa.alphabet();
    let symbols = typeset::braced(alphabet.names().map(typeset::symbol));
    let starts = match nfa.starts() {
        [] => say!("It has no start state"),
        starts => say!("It starts in {}", typeset::states(nfa, starts)),
    };
    let accepting: Vec<StateId> = nfa.accepting().collect();
    let accepts = match accepting.len() {
        0 => say!("no state accepts"),
        n => say!("{} {}", typeset::states(nfa, &accepting), agree(n, "accepts", "accept")),
    };
    let machine = if nfa.is_deterministic() { "A DFA" } else { "An NFA" };
    let size = count(nfa.state_count(), "state");
    board.frame(say!(
        "{} with {} over $Σ = {}$. {}; {}.",
        machine,
        size,
        symbols,
        starts,
        accepts
    ))?;
    Ok(board.finish(kind(nfa), subject.clone(), Finale::Automaton))
}
