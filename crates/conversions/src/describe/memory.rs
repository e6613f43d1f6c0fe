//! What the states of a description's DFA remember.
//!
//! Each condition's tracker runs beside the DFA. A state remembers what is true at every key that
//! the tracker can be at when the DFA is there.

use automata_core::{Dfa, Limit, LimitError, Limits, StateId};
use automata_regex_syntax::description::Description;

use super::tracker::{Key, Memory, Tracker};
use crate::budget::Budget;
use crate::explore::explore;

/// The most pairs of a state and a key. Notes are for a DFA that is small enough to draw.
const MOST_PAIRS: usize = 5_000;

/// For each state of the description's DFA, what is true of every word that leads to it. A condition
/// that is too large adds nothing.
pub fn memories(description: &Description, dfa: &Dfa) -> Vec<Vec<Memory>> {
    let mut budget = Budget::new(&Limits::default().with(Limit::States, MOST_PAIRS));
    let mut all: Vec<Vec<Memory>> = vec![Vec::new(); dfa.state_count()];
    let mut pending = vec![description];
    while let Some(part) = pending.pop() {
        match part {
            Description::Not(inner) => pending.push(inner),
            Description::And(parts) | Description::Or(parts) => pending.extend(parts.iter().rev()),
            condition => {
                let found = of_condition(condition, dfa, &mut budget).unwrap_or_default();
                for (known, found) in all.iter_mut().zip(found) {
                    found.into_iter().flatten().for_each(|memory| add(known, memory));
                }
            }
        }
    }
    all
}

fn of_condition(
    condition: &Description,
    dfa: &Dfa,
    budget: &mut Budget,
) -> Result<Vec<Option<Vec<Memory>>>, LimitError> {
    let Some(tracker) = Tracker::of(condition, dfa.alphabet(), budget)? else {
        return Ok(Vec::new());
    };
    let limits = budget.limits;
    let next = |&(state, key): &(StateId, Key), symbol| {
        budget.spend(1, 32)?;
        Ok(dfa.next(state, symbol).map(|to| (to, (tracker.next)(key, symbol))))
    };
    let (_, pairs) = explore(dfa.alphabet(), &limits, (dfa.start(), (0, 0)), next, |_| false)?;
    let mut common: Vec<Option<Vec<Memory>>> = vec![None; dfa.state_count()];
    for (state, key) in pairs {
        let here = (tracker.memories)(key);
        budget.spend(here.len().saturating_pow(2), 64)?;
        let common = common[state.index()].get_or_insert_with(|| here.clone());
        common.retain(|memory| here.contains(memory));
    }
    Ok(common)
}

/// Adds a memory, unless it says nothing new.
fn add(known: &mut Vec<Memory>, new: Memory) {
    let implies = |strong: &Memory, weak: &Memory| match (strong, weak) {
        (Memory::End(long), Memory::End(short)) => long.ends_with(short),
        (Memory::Start(long), Memory::Start(short)) => long.starts_with(short),
        _ => strong == weak,
    };
    if !known.iter().any(|old| implies(old, &new)) {
        known.retain(|old| !implies(&new, old));
        known.push(new);
    }
}
