//! A construction's operands, result and steps as one value.

use automata_conversions::Trace;
use automata_core::{LimitError, Limits};

use super::Style;
use crate::board::Storyboard;

/// A construction with its operands and options. It cannot exist without its story.
pub trait Construction {
    /// What it reports as it goes.
    type Step;
    /// Its result.
    type Made;

    /// Carries it out, reporting to `trace`.
    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError>;

    /// The frames for what [`carry_out`](Self::carry_out) made and reported.
    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError>;
}

/// A construction that has been carried out, with the result and the steps that belong to it.
pub struct Worked<C: Construction> {
    given: C,
    made: C::Made,
    trace: Trace<C::Step>,
}

impl<C: Construction> Worked<C> {
    /// Carries a construction out, and keeps its steps.
    pub fn new(given: C, limits: Limits) -> Result<Self, LimitError> {
        let mut trace = Trace::recording(limits);
        Ok(Self { made: given.carry_out(&mut trace)?, given, trace })
    }

    /// The frames.
    pub fn tell(&self, style: &Style) -> Result<Storyboard, LimitError> {
        self.given.tell(&self.made, self.trace.steps(), style)
    }

    /// The result.
    pub fn into_made(self) -> C::Made {
        self.made
    }
}
