//! Repair: the fewest edits that make a wrong answer right.
//!
//! A DFA is repaired by saying which state of the reference's minimal DFA each of its states was
//! meant to be (`casting`). An NFA or a regex has no such normal form, so its edits are tried level
//! by level (`beam`). Work is counted, so a result is the same on every machine, and no repair is
//! returned before it has been checked against the reference.

mod beam;
mod casting;
mod climb;
mod edit;
mod exact;
mod nfa;
mod reference;
mod regex;
mod sample;
mod score;
mod signs;
mod table;

use automata_core::Nfa;
use automata_regex_syntax::Regex;

use self::casting::Stage;
pub use self::edit::{AutomatonRepair, Change, Edit, Piece, RegexEdit, RegexRepair, Repair};
pub use self::reference::Reference;
pub use self::score::score;

/// No larger automaton is repaired. The exact search recurses once for each state.
const MOST_STATES: usize = 1000;
/// Nor one whose table would have more cells.
const MOST_CELLS: usize = 1 << 21;

/// Edits that give `answer` the reference's language, or `None` if none were found.
///
/// A deterministic answer stays deterministic.
pub fn automaton(reference: &Reference, answer: &Nfa) -> Option<AutomatonRepair> {
    let answer = answer.clone().widened(reference.alphabet());
    if reference.counterexample(&answer)?.is_none() {
        return Some(AutomatonRepair::new(answer, Vec::new(), true));
    }
    let states = answer.state_count().max(reference.state_count());
    if answer.state_count() > MOST_STATES
        || states.saturating_mul(answer.alphabet().len()) > MOST_CELLS
    {
        return None;
    }
    let (edits, is_fewest) = if answer.is_deterministic() {
        dfa_edits(reference, &answer)?
    } else {
        nfa::edits(reference, &answer)?
    };
    let repair = AutomatonRepair::new(answer, edits, is_fewest);
    reference.counterexample(&repair.repaired)?.is_none().then_some(repair)
}

/// Edits that give `answer` the reference's language, or `None` if none were found.
pub fn regex(reference: &Reference, answer: &Regex) -> Option<RegexRepair> {
    let nfa = reference::nfa_of(answer, reference.alphabet())?;
    if reference.counterexample(&nfa)?.is_none() {
        return Some(RegexRepair { repaired: answer.clone(), edits: Vec::new() });
    }
    if reference.state_count().saturating_mul(nfa.alphabet().len()) > MOST_CELLS {
        return None;
    }
    regex::repair(reference, answer, &nfa)
}

fn dfa_edits(reference: &Reference, answer: &Nfa) -> Option<(Vec<Edit>, bool)> {
    if reference.state_count() > MOST_STATES {
        return None;
    }
    let stage = Stage::new(reference, answer);
    Some(match exact::search(&stage) {
        Ok(casting) => (stage.edits(&casting), true),
        Err(at_least) => {
            let edits = stage.edits(&climb::search(&stage, at_least));
            let is_fewest = edits.len() <= at_least;
            (edits, is_fewest)
        }
    })
}
