//! How a construction reports its steps.

use automata_core::{Limit, LimitError, Limits};

use crate::budget::check_cost;

/// Receives the steps of one construction, and carries the limits that it must keep to.
///
/// A quiet trace never builds a step, so the teaching path and the fast path are the same code.
#[derive(Clone, Debug)]
pub struct Trace<S> {
    limits: Limits,
    steps: Option<Vec<S>>,
    /// The memory that the steps which grow with the automaton have taken.
    bytes: usize,
}

impl<S> Trace<S> {
    /// A trace for when only the result matters.
    pub fn quiet(limits: Limits) -> Self {
        Self { limits, steps: None, bytes: 0 }
    }

    /// A trace that keeps every step, up to the limit on frames.
    pub fn recording(limits: Limits) -> Self {
        Self { limits, steps: Some(Vec::new()), bytes: 0 }
    }

    /// The steps so far.
    pub fn steps(&self) -> &[S] {
        self.steps.as_deref().unwrap_or_default()
    }

    /// The limits that the construction keeps to.
    #[inline]
    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    #[inline]
    pub(crate) fn is_recording(&self) -> bool {
        self.steps.is_some()
    }

    #[inline]
    pub(crate) fn record(&mut self, step: impl FnOnce() -> S) -> Result<(), LimitError> {
        if let Some(steps) = &mut self.steps {
            self.limits.check(Limit::Steps, steps.len() + 1)?;
            steps.push(step());
        }
        Ok(())
    }

    /// Records a step that may be as large as the automaton, and comes with its size in bytes.
    #[inline]
    pub(crate) fn record_sized(
        &mut self,
        step: impl FnOnce() -> (usize, S),
    ) -> Result<(), LimitError> {
        if !self.is_recording() {
            return Ok(());
        }
        let (bytes, step) = step();
        self.bytes += bytes;
        check_cost(&self.limits, self.bytes)?;
        self.record(|| step)
    }
}
