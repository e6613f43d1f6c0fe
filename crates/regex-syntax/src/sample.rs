//! The short words of a language in one machine word, to tell quickly that it is not inside another.
//!
//! Every symbol is mapped to one bit, and the 63 bit strings of up to five bits each have a place.
//! The map respects union, concatenation and star, so if one language is inside another, then so
//! is its sample.

const LONGEST: u32 = 5;

/// The string `s` of length `n` is bit `2ⁿ + s`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Sample(u64);

impl Sample {
    pub(crate) const NOTHING: Self = Self(0);
    pub(crate) const EPSILON: Self = Self(1 << 1);

    /// Neighbours such as `a` and `b`, or `0` and `1`, get different bits.
    pub(crate) fn symbol(name: &str) -> Self {
        Self(1 << (2 + name.bytes().last().unwrap_or_default() % 2))
    }

    pub(crate) fn has_epsilon(self) -> bool {
        Self::EPSILON.is_inside(self)
    }

    pub(crate) fn is_inside(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    pub(crate) fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) fn then(self, other: Self) -> Self {
        let mut joined = 0;
        for length in 0..=LONGEST {
            let count = 1 << length;
            let endings = (other.0 >> count) & ((1 << count) - 1);
            let mut beginnings =
                if endings == 0 { 0 } else { self.0 & (u64::MAX >> (64 - 64 / count)) };
            while beginnings != 0 {
                joined |= endings << (beginnings.trailing_zeros() << length);
                beginnings &= beginnings - 1;
            }
        }
        Self(joined)
    }

    /// More copies than one past the longest string change nothing.
    pub(crate) fn times(self, count: usize) -> Self {
        (0..count.min(LONGEST as usize + 1)).fold(Self::EPSILON, |so_far, _| so_far.then(self))
    }

    pub(crate) fn star(self) -> Self {
        // Three squarings make eight copies.
        (0..3).fold(self.or(Self::EPSILON), |so_far, _| so_far.then(so_far))
    }
}
