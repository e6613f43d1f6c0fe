//! Names for states that are made from other states.

use std::sync::OnceLock;

use automata_core::{Names, StateId};

/// The name of the empty subset, and of the dead state that completes a DFA.
pub(crate) const DEAD: &str = "∅";

/// Names that are worked out when the first is asked for, which for large results is seldom.
pub(crate) fn lazy(make: impl Fn() -> Names + Send + Sync + 'static) -> Names {
    let names = OnceLock::new();
    Names::computed(move |state| names.get_or_init(&make).get(state).into_owned())
}

/// The first `count` names.
pub(crate) fn first(names: &Names, count: usize) -> impl Iterator<Item = String> {
    (0..count).map(|index| names.get(StateId::new(index)).into_owned())
}

/// Names for `count` states and a dead state after them.
pub(crate) fn with_dead(names: Names, count: usize) -> Names {
    lazy(move || Names::listed(first(&names, count).chain([DEAD.to_owned()])))
}

/// `{q0,q1}`, or `∅`.
pub(crate) fn set(names: &Names, members: &[StateId]) -> String {
    if members.is_empty() {
        return DEAD.to_owned();
    }
    let members: Vec<_> =
        names.in_order(members).into_iter().map(|state| names.get(state)).collect();
    format!("{{{}}}", members.join(","))
}

/// Whether a made-up name still fits a state on a slide.
pub(crate) fn is_short(name: &str) -> bool {
    name.chars().count() <= "{q0,q1,q2,q3,q4}".len()
}
