//! The labels that do not stand for themselves.

pub(super) const EPSILON: &str = "@0@";
/// The format has no way to declare a state. One that no other line would mention gets an ε-loop
/// in this spelling, which other tools know too, and which our reader takes as a declaration.
pub(super) const DECLARING_LOOP: &str = "@_EPSILON_SYMBOL_@";
pub(super) const SPACE: &str = "@_SPACE_@";

pub(super) fn is_epsilon(field: &str) -> bool {
    matches!(field, EPSILON | DECLARING_LOOP | "<eps>" | "<epsilon>" | "ε")
}

/// foma's and HFST's "any symbol that the file does not name".
pub(super) fn is_wildcard(field: &str) -> bool {
    matches!(field, "@_IDENTITY_SYMBOL_@" | "@_UNKNOWN_SYMBOL_@")
}
