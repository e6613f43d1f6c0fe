//! An automaton as it is.

use automata_core::{LimitError, StateId};

use crate::board::{Board, Finale, Role, Stage, Storyboard};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::transitions;
use crate::wording::say;

/// One frame, which shows the automaton and says what its parts are. A worksheet asks for its table.
pub fn shown(subject: &Subject, telling: &Telling) -> Result<Storyboard, LimitError> {
    let (nfa, mut board) = (subject.nfa(), Board::new(telling));
    board.stage(telling.kind(nfa), Role::Main, Stage::whole(subject));
    if telling.blank {
        board.table(say!(telling, "transition-table"), transitions::table(nfa, telling));
    }
    let accepting: Vec<StateId> = nfa.accepting().collect();
    board.frame(say!(
        telling,
        "show",
        deterministic = nfa.is_deterministic(),
        count = nfa.state_count(),
        alphabet = telling.alphabet(nfa),
        starting = nfa.starts().len(),
        starts = telling.states(nfa, nfa.starts()),
        accepting = accepting.len(),
        accepts = telling.states(nfa, &accepting)
    ))?;
    let title = if telling.blank { say!(telling, "transition-table") } else { telling.kind(nfa) };
    Ok(board.finish(title, subject.clone(), Finale::Automaton))
}
