//! The conditions that a description is made of.

use std::cmp::Ordering;

use crate::tree::{Kind, Regex};

/// A condition on a word. Symbols are given by name, and a word is a list of them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Description {
    /// `starts with R`
    StartsWith(Regex),
    /// `ends with R`
    EndsWith(Regex),
    /// `contains R`
    Contains(Regex),
    /// `matches R`
    Matches(Regex),
    /// `has subsequence W`
    HasSubsequence(Vec<String>),
    /// `length T`
    Length(Test),
    /// `count W T`, where occurrences may overlap.
    Count(Vec<String>, Test),
    /// `value T`, of the word as a number whose [`digits`] are the alphabet.
    Value(Test),
    /// `symbol K is X`, counted from 1. It is false of a shorter word.
    Symbol(u64, String),
    /// `symbol K from the end is X`, likewise.
    SymbolFromEnd(u64, String),
    /// `every X is followed by R`
    FollowedBy(String, Regex),
    /// `every run of X has length T`
    Runs(String, Test),
    /// `not D`
    Not(Box<Description>),
    /// `D and E and …`, of two or more.
    And(Vec<Description>),
    /// `D or E or …`, of two or more.
    Or(Vec<Description>),
}

/// A condition on a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Test {
    /// `= N`, `< N` and so on.
    Compare(Comparison, u64),
    /// `mod M = N`. `even` and `odd` have the modulus 2.
    Mod {
        /// What the number is divided by: 1 or more.
        modulus: u64,
        /// What must be left.
        remainder: u64,
    },
}

/// How a number must stand to a bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    /// `=`
    Equal,
    /// `!=`
    NotEqual,
    /// `<`
    Less,
    /// `<=`
    AtMost,
    /// `>`
    Greater,
    /// `>=`
    AtLeast,
}

impl Test {
    /// `even`
    pub const EVEN: Self = Self::Mod { modulus: 2, remainder: 0 };
    /// `odd`
    pub const ODD: Self = Self::Mod { modulus: 2, remainder: 1 };

    /// Whether a number passes.
    pub fn holds(self, number: u64) -> bool {
        match self {
            Self::Compare(comparison, bound) => comparison.allows(number.cmp(&bound)),
            Self::Mod { modulus, remainder } => number.checked_rem(modulus) == Some(remainder),
        }
    }
}

impl Comparison {
    /// Whether a number that stands so to the bound passes.
    pub fn allows(self, ordering: Ordering) -> bool {
        match self {
            Self::Equal => ordering.is_eq(),
            Self::NotEqual => ordering.is_ne(),
            Self::Less => ordering.is_lt(),
            Self::AtMost => ordering.is_le(),
            Self::Greater => ordering.is_gt(),
            Self::AtLeast => ordering.is_ge(),
        }
    }
}

/// An alphabet as the digits of `value`, from zero up: numerals by size, then the other symbols in
/// code-point order.
pub fn digits<'a>(alphabet: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let mut digits: Vec<&str> = alphabet.into_iter().collect();
    digits.sort_by_key(|&digit| (digit.parse().unwrap_or(u64::MAX), digit));
    digits.dedup();
    digits
}

impl Regex {
    /// The regex of one word.
    pub fn word(symbols: &[impl AsRef<str>]) -> Self {
        Self::concat(symbols.iter().map(|symbol| Self::symbol(symbol.as_ref())))
    }

    /// The symbols of the one word that it is written as, such as `abb` or `a^3`, unless there are
    /// more than ten thousand.
    pub fn as_word(&self) -> Option<Vec<String>> {
        let plain = self.spell_out(10_001)?;
        let (mut word, mut pending) = (Vec::new(), vec![&plain]);
        while let Some(part) = pending.pop() {
            match part.kind() {
                Kind::Symbol(name) => word.push(name.clone()),
                Kind::Epsilon | Kind::Concat(_) => pending.extend(part.children().iter().rev()),
                _ => return None,
            }
        }
        Some(word)
    }
}
