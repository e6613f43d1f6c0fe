//! Bounds on the work that one command may do.

/// A bound that users can raise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// States of a result. Large subsets and many moves count by their memory.
    States,
    /// States in one drawing.
    Drawn,
    /// Frames in one sequence.
    Steps,
    /// Symbols in a produced regex.
    Regex,
}

impl Limit {
    fn unit(self) -> &'static str {
        match self {
            Self::States => "states in a result",
            Self::Drawn => "states in one drawing",
            Self::Steps => "frames in one sequence",
            Self::Regex => "symbols in a regex",
        }
    }
}

/// A value for each [`Limit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Limits([usize; 4]);

impl Default for Limits {
    fn default() -> Self {
        Self([2_000_000, 300, 2_000, 1_000_000])
    }
}

impl Limits {
    /// Keeps every count well inside the 32 bits of an id.
    const CEILING: usize = 1 << 30;

    /// These limits with one changed. Values above 2³⁰ count as 2³⁰.
    #[must_use]
    pub fn with(mut self, limit: Limit, value: usize) -> Self {
        self.0[limit as usize] = value.min(Self::CEILING);
        self
    }

    /// The value of one limit.
    #[inline]
    pub fn get(&self, limit: Limit) -> usize {
        self.0[limit as usize]
    }

    /// Fails if `count` is over the limit.
    #[inline]
    pub fn check(&self, limit: Limit, count: usize) -> Result<(), LimitError> {
        let value = self.get(limit);
        if count > value { Err(LimitError { limit, value }) } else { Ok(()) }
    }
}

/// The work would pass a limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("this needs more than the limit of {value} {}", limit.unit())]
pub struct LimitError {
    limit: Limit,
    value: usize,
}

impl LimitError {
    /// The limit that was passed.
    pub fn limit(&self) -> Limit {
        self.limit
    }

    /// The value that the limit had.
    pub fn value(&self) -> usize {
        self.value
    }
}
