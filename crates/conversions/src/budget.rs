//! Memory and time, counted against the limit on states.
//!
//! A result with few states can still be huge: its subsets may be large or its moves many. Each
//! allowed state therefore buys a fixed amount of memory and of work, chosen so that a refusal at
//! the default limit comes within seconds and well under 2 GB.

use automata_core::{Limit, LimitError, Limits, Move, Transition};

/// The bytes, or the elementary steps, that one allowed state pays for.
const PER_STATE: usize = 256;

/// What is never counted, so that a low limit refuses only by the number of states.
const ALLOWANCE: usize = 16 << 20;

/// Fails if so many bytes, or so many elementary steps, are more than the limit pays for.
#[inline]
pub(crate) fn check_cost(limits: &Limits, cost: usize) -> Result<(), LimitError> {
    limits.check(Limit::States, cost.saturating_sub(ALLOWANCE) / PER_STATE)
}

/// Fails if a DFA of this size is too large.
#[inline]
pub(crate) fn check_dfa(limits: &Limits, states: usize, moves: usize) -> Result<(), LimitError> {
    limits.check(Limit::States, states)?;
    check_cost(limits, moves.saturating_mul(size_of::<Move>()))
}

/// Fails if an NFA of this size is too large to build.
#[inline]
pub(crate) fn check_nfa(limits: &Limits, states: usize, moves: usize) -> Result<(), LimitError> {
    limits.check(Limit::States, states)?;
    check_cost(limits, moves.saturating_mul(size_of::<Transition>() + size_of::<Move>()))
}
