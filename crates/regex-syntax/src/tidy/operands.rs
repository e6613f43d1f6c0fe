//! A regex seen as a row of factors or a list of alternatives.

use std::slice;

use crate::tree::{Kind, Regex};

/// The most operands that are taken out of a union or a concatenation to be looked at.
const LONGEST_LIST: usize = 48;

/// An end of a concatenation. Each rule is written for the front and mirrored for the back.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum End {
    Front,
    Back,
}

impl End {
    pub(super) const BOTH: [Self; 2] = [Self::Front, Self::Back];

    /// The factor that is `index` places from this end.
    pub(super) fn nth(self, factors: &[Regex], index: usize) -> Option<&Regex> {
        match self {
            Self::Front => factors.get(index),
            Self::Back => factors.iter().nth_back(index),
        }
    }

    /// The `count` factors at this end, and the others.
    pub(super) fn split(self, factors: &[Regex], count: usize) -> (&[Regex], &[Regex]) {
        match self {
            Self::Front => factors.split_at(count),
            Self::Back => {
                let (others, outer) = factors.split_at(factors.len() - count);
                (outer, others)
            }
        }
    }

    /// The pieces, listed from this end, as one row from left to right.
    pub(super) fn join<const N: usize>(self, mut pieces: [&[Regex]; N]) -> Vec<Regex> {
        if self == Self::Back {
            pieces.reverse();
        }
        pieces.concat()
    }
}

pub(super) fn factors(regex: &Regex) -> &[Regex] {
    match regex.kind() {
        Kind::Epsilon => &[],
        Kind::Concat(factors) if factors.len() <= LONGEST_LIST => factors,
        _ => slice::from_ref(regex),
    }
}

pub(super) fn alternatives(regex: &Regex) -> &[Regex] {
    match regex.kind() {
        Kind::EmptySet => &[],
        Kind::Union(alternatives) if alternatives.len() <= LONGEST_LIST => alternatives,
        _ => slice::from_ref(regex),
    }
}

pub(super) fn star_base(regex: &Regex) -> Option<&Regex> {
    if let Kind::Star(base) = regex.kind() { Some(base) } else { None }
}

pub(super) fn is_epsilon(regex: &Regex) -> bool {
    matches!(regex.kind(), Kind::Epsilon)
}

pub(super) fn width(parts: &[Regex]) -> usize {
    parts.iter().map(Regex::width).fold(0, usize::saturating_add)
}
