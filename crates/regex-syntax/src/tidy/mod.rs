//! Union, concatenation and star that tidy their result as a person would.
//!
//! Every rule keeps the language and never adds a symbol. Operands are taken to be tidy already,
//! so only the top of the tree is looked at. A long list counts as one opaque operand and rules
//! call each other only so deep, which bounds the cost of a call however large its operands are.

mod concat;
mod factor;
mod inclusion;
mod star;
mod union;

use std::slice;

use crate::{Kind, Regex};

/// The most operands that are taken out of a union or a concatenation to be looked at.
const LONGEST_LIST: usize = 48;

/// How hard to tidy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Tidy {
    /// What anyone does while working by hand: no `εa`, `∅|a`, `ε*`, `(a*)*`, `a|a` or `ε|aa*`.
    Light,
    /// Also take out common factors, as in `ab|ac = a(b|c)`, drop what another part covers, and
    /// merge stars, as in `a*(ba*)* = (a|b)*`.
    Thorough,
}

impl Tidy {
    /// `first|second`, tidied.
    pub fn union(self, first: &Regex, second: &Regex) -> Regex {
        self.rules().union([first, second])
    }

    /// `first` and then `second`, tidied.
    pub fn concat(self, first: &Regex, second: &Regex) -> Regex {
        self.rules().concat([first, second])
    }

    /// `base*`, tidied.
    pub fn star(self, base: &Regex) -> Regex {
        self.rules().star(base)
    }

    /// The whole of `regex` tidied, from the leaves up. Shorthand stays as it is.
    pub fn simplify(self, regex: &Regex) -> Regex {
        let descend =
            |part: &Regex| matches!(part.kind(), Kind::Union(_) | Kind::Concat(_) | Kind::Star(_));
        regex.rebuild(descend, |old, operands| match old.kind() {
            Kind::Union(_) => operands.iter().fold(Regex::empty_set(), |a, b| self.union(&a, b)),
            Kind::Concat(_) => operands.iter().fold(Regex::epsilon(), |a, b| self.concat(&a, b)),
            Kind::Star(_) => self.star(&operands[0]),
            _ => old.clone(),
        })
    }

    fn rules(self) -> Rules {
        Rules { depth: if self == Self::Thorough { 12 } else { 0 } }
    }
}

/// The rules, with how many more times the thorough ones may call each other.
#[derive(Clone, Copy)]
struct Rules {
    depth: u8,
}

impl Rules {
    /// The rules for a thorough rule to use, or `None` if only light ones may be applied.
    fn deeper(self) -> Option<Self> {
        self.depth.checked_sub(1).map(|depth| Self { depth })
    }
}

/// An end of a concatenation. Each rule is written for the front and mirrored for the back.
#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    Front,
    Back,
}

impl End {
    const BOTH: [Self; 2] = [Self::Front, Self::Back];

    /// The factor that is `index` places from this end.
    fn nth(self, factors: &[Regex], index: usize) -> Option<&Regex> {
        match self {
            Self::Front => factors.get(index),
            Self::Back => factors.iter().nth_back(index),
        }
    }

    /// The `count` factors at this end, and the others.
    fn split(self, factors: &[Regex], count: usize) -> (&[Regex], &[Regex]) {
        match self {
            Self::Front => factors.split_at(count),
            Self::Back => {
                let (others, outer) = factors.split_at(factors.len() - count);
                (outer, others)
            }
        }
    }

    /// The pieces, listed from this end, as one row from left to right.
    fn join<const N: usize>(self, mut pieces: [&[Regex]; N]) -> Vec<Regex> {
        if self == Self::Back {
            pieces.reverse();
        }
        pieces.concat()
    }
}

fn factors(regex: &Regex) -> &[Regex] {
    match regex.kind() {
        Kind::Epsilon => &[],
        Kind::Concat(factors) if factors.len() <= LONGEST_LIST => factors,
        _ => slice::from_ref(regex),
    }
}

fn alternatives(regex: &Regex) -> &[Regex] {
    match regex.kind() {
        Kind::EmptySet => &[],
        Kind::Union(alternatives) if alternatives.len() <= LONGEST_LIST => alternatives,
        _ => slice::from_ref(regex),
    }
}

fn star_base(regex: &Regex) -> Option<&Regex> {
    if let Kind::Star(base) = regex.kind() { Some(base) } else { None }
}

fn is_epsilon(regex: &Regex) -> bool {
    matches!(regex.kind(), Kind::Epsilon)
}

fn width(parts: &[Regex]) -> usize {
    parts.iter().map(Regex::width).fold(0, usize::saturating_add)
}
