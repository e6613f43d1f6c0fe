//! How the algorithms say which states are equivalent.

/// For each state, a number that is the same for equivalent states, and at most the number of states.
pub(super) type Classes = Vec<u32>;

/// The class of the states that accept nothing, and of a missing move. It may have no state.
pub(super) const DEAD: u32 = 0;
