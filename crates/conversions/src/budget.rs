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

/// The cost so far of a construction whose work is not bounded by the size of its result.
pub(crate) struct Budget {
    pub(crate) limits: Limits,
    spent: u64,
}

impl Budget {
    pub(crate) fn new(limits: &Limits) -> Self {
        Self { limits: *limits, spent: 0 }
    }

    pub(crate) fn spent(&self) -> u64 {
        self.spent
    }

    /// Pays for `count` things, each of so many bytes or elementary steps.
    pub(crate) fn spend(&mut self, count: usize, each: usize) -> Result<(), LimitError> {
        self.spent = self.spent.saturating_add((count as u64).saturating_mul(each as u64));
        let states = self.spent.saturating_sub(ALLOWANCE as u64) / PER_STATE as u64;
        self.limits.check(Limit::States, usize::try_from(states).unwrap_or(usize::MAX))
    }
}
