//! What the states of the subset construction are called.

use automata_core::{LimitError, Limits, Names, Nfa, StateId};
use rustc_hash::FxHashSet;

use super::store::Store;
use crate::budget::check_cost;
use crate::naming::{self, DEAD};

/// Nobody reads more sets than this, and naming them would take longer than building them.
const MOST_NAMED_UNASKED: usize = 10_000;

/// How subsets are named.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Naming {
    /// Sets, unless one would be long or ambiguous or there are over 10,000; then letters.
    #[default]
    Auto,
    /// `{q0,q1}`.
    Sets,
    /// `01`; with dots between the members, `0.1.10`, if one takes several characters.
    Compact,
    /// `A`, `B`, `C`.
    Letters,
}

/// The names, and the naming that they follow, which is never `Auto`.
pub(super) fn name_subsets(
    nfa: &Nfa,
    store: &dyn Store,
    naming: Naming,
    limits: &Limits,
) -> Result<(Names, Naming), LimitError> {
    let sets = store.all_members().map(|members| naming::set(nfa.names(), &members));
    Ok(match naming {
        Naming::Auto => match short_and_distinct(sets) {
            Some(names) => (Names::listed(names), Naming::Sets),
            None => (Names::letters(), Naming::Letters),
        },
        Naming::Sets => (listed(sets, limits)?, naming),
        Naming::Compact => (listed(store.all_members().map(compact(nfa)), limits)?, naming),
        Naming::Letters => (Names::letters(), naming),
    })
}

fn short_and_distinct(names: impl ExactSizeIterator<Item = String>) -> Option<Vec<String>> {
    if names.len() > MOST_NAMED_UNASKED {
        return None;
    }
    let names: Vec<String> =
        names.map(|name| naming::is_short(&name).then_some(name)).collect::<Option<_>>()?;
    let distinct: FxHashSet<&String> = names.iter().collect();
    (distinct.len() == names.len()).then_some(names)
}

fn listed(names: impl Iterator<Item = String>, limits: &Limits) -> Result<Names, LimitError> {
    let mut bytes = 0;
    let counted = names.map(|name| {
        bytes += name.capacity();
        check_cost(limits, bytes).map(|()| name)
    });
    Ok(Names::listed(counted.collect::<Result<Vec<_>, _>>()?))
}

/// Joins the members' names, less the prefix if all are like `q0`, `q1`, ….
fn compact(nfa: &Nfa) -> impl Fn(Vec<StateId>) -> String {
    let mut parts: Vec<String> = naming::first(nfa.names(), nfa.state_count()).collect();
    let prefix_of = |name: &str| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    let prefix = parts.first().map(|name| prefix_of(name)).unwrap_or_default();
    if parts.iter().all(|name| *name != prefix && prefix_of(name) == prefix) {
        parts.iter_mut().for_each(|name| name.replace_range(..prefix.len(), ""));
    }
    let separator = if parts.iter().all(|part| part.chars().count() == 1) { "" } else { "." };
    move |members| {
        let parts: Vec<&str> =
            nfa.names().in_order(&members).iter().map(|member| &*parts[member.index()]).collect();
        if parts.is_empty() { DEAD.to_owned() } else { parts.join(separator) }
    }
}
