//! Union, concatenation and star that tidy their result as a person would.
//!
//! Every rule keeps the language and never adds a symbol. Operands are taken to be tidy already,
//! so only the top of the tree is looked at. A long list counts as one opaque operand and rules
//! call each other only so deep, which bounds the cost of a call however large its operands are.

mod concat;
mod factor;
mod inclusion;
mod operands;
mod rules;
mod star;
mod union;

use self::rules::Rules;
use crate::tree::{Kind, Regex};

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
