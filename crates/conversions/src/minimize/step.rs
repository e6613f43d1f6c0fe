//! What minimisation reports.

use automata_core::{Nfa, StateId};

use super::pairs::Separation;
use crate::prepare;

/// One step of minimising. Round `k` separates states by words of `k` symbols.
///
/// States are those of the DFA in [`Begin`](Self::Begin) unless it says otherwise. Blocks are sorted,
/// and stand in the order of their first states.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Step {
    /// The operand is determinised, trimmed or completed.
    Prepare(prepare::Step),
    /// The complete DFA that the method works on. All of it is reachable, unless the options keep more.
    Begin(Nfa),
    /// Partition: a round in which blocks split. Round 0 splits the accepting states off the one
    /// block of all states; it is the only round that is reported even if nothing splits.
    Refine {
        /// The round.
        round: usize,
        /// The blocks that split.
        splits: Vec<Split>,
        /// The partition after the round.
        blocks: Vec<Vec<StateId>>,
    },
    /// Table: pairs are marked. One step has all of round 0; later pairs have a step each.
    Mark {
        /// The round.
        round: usize,
        /// The pairs, each with its word.
        pairs: Vec<Separation>,
    },
    /// A round changes nothing.
    Stable {
        /// The round.
        round: usize,
        /// The classes of equivalent states.
        blocks: Vec<Vec<StateId>>,
    },
    /// Each class becomes one state.
    Merge {
        /// For each state of the result, its class.
        classes: Vec<Vec<StateId>>,
        /// The dead class, if [`Options::partial`](super::Options::partial) leaves it out.
        dropped: Vec<StateId>,
    },
    /// The last step: no smaller DFA exists, as a word separates each pair of the result's states.
    /// States here are those of the result, and [`Separation::via`] is `None`.
    Minimal(Vec<Separation>),
}

/// A block that falls apart.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Split {
    /// The block.
    pub block: Vec<StateId>,
    /// What it becomes: at least two blocks.
    pub parts: Vec<Vec<StateId>>,
    /// For each part after the first, what separates the first part's first state from its own.
    pub separations: Vec<Separation>,
}
