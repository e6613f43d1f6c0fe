//! The size of a regex as it would be once its shorthand is spelled out.
//!
//! Sums stop at `usize::MAX`, so a huge power is refused before anything is expanded.

use crate::sample::Sample;

/// What is known about a regex without walking it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Measure {
    pub(crate) width: usize,
    pub(crate) size: usize,
    pub(crate) sample: Sample,
    pub(crate) shorthand: bool,
}

impl Measure {
    pub(crate) const EMPTY_SET: Self =
        Self { width: 0, size: 1, sample: Sample::NOTHING, shorthand: false };
    pub(crate) const EPSILON: Self = Self { sample: Sample::EPSILON, ..Self::EMPTY_SET };

    pub(crate) fn symbol(name: &str) -> Self {
        Self { width: 1, sample: Sample::symbol(name), ..Self::EMPTY_SET }
    }

    /// This concatenation with one more operand.
    pub(crate) fn then(self, other: Self) -> Self {
        Self { sample: self.sample.then(other.sample), ..self.or(other) }
    }

    /// This union with one more operand.
    pub(crate) fn or(self, other: Self) -> Self {
        Self {
            width: self.width.saturating_add(other.width),
            size: self.size.saturating_add(other.size),
            sample: self.sample.or(other.sample),
            shorthand: self.shorthand || other.shorthand,
        }
    }

    pub(crate) fn star(self) -> Self {
        Self { size: self.size.saturating_add(1), sample: self.sample.star(), ..self }
    }

    fn times(self, count: usize) -> Self {
        let (width, size) = (self.width.saturating_mul(count), self.size.saturating_mul(count));
        Self { width, size, sample: self.sample.times(count), ..self }
    }

    pub(crate) fn power(self, min: usize, max: Option<usize>) -> Self {
        let (tail, count) = match max {
            None => (self.star(), 1),
            Some(max) => (Self::EMPTY_SET.or(self).or(Self::EPSILON), max - min),
        };
        let copies = self.times(min).then(tail.times(count));
        if min.saturating_add(count) == 1 { copies } else { Self::EPSILON.then(copies) }
    }
}
