//! A construction's operands, result and steps as one value.

use std::fmt::Debug;

use automata_conversions::{SymbolClasses, Trace};
use automata_core::{Dfa, LimitError, Limits, Names, Nfa};

use crate::board::Storyboard;
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::Text;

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
        telling: &Telling,
    ) -> Result<Storyboard, LimitError>;

    /// Its operands, if symbols that behave alike in them are to take one step together.
    ///
    /// A [`Worked`] then carries it out on the first symbol of each class. Only the storyboard's
    /// result has all symbols again.
    fn by_classes(&mut self) -> &mut [Subject] {
        &mut []
    }
}

/// A result that is an automaton.
pub trait Machine: Into<Nfa> {
    /// Its states and moves.
    fn nfa(&self) -> &Nfa;

    /// It, under other names.
    #[must_use]
    fn named(self, names: Names) -> Self;
}

impl Machine for Nfa {
    fn nfa(&self) -> &Nfa {
        self
    }

    fn named(self, names: Names) -> Self {
        self.with_names(names)
    }
}

impl Machine for Dfa {
    fn nfa(&self) -> &Nfa {
        self.as_nfa()
    }

    fn named(self, names: Names) -> Self {
        self.with_names(names)
    }
}

/// A construction that has been carried out, with the result and the steps that belong to it.
pub struct Worked<C: Construction> {
    given: C,
    made: C::Made,
    trace: Trace<C::Step>,
    classes: SymbolClasses,
}

impl<C: Construction> Worked<C> {
    /// Carries a construction out, and keeps its steps.
    pub fn new(mut given: C, limits: Limits) -> Result<Self, LimitError> {
        let operands = given.by_classes();
        let classes = SymbolClasses::of(&operands.iter().map(Subject::nfa).collect::<Vec<_>>(), 2);
        for operand in operands.iter_mut().filter(|_| !classes.is_empty()) {
            *operand = operand.extended(classes.reduce(operand.nfa()));
        }
        let mut trace = Trace::recording(limits);
        Ok(Self { made: given.carry_out(&mut trace)?, given, trace, classes })
    }

    /// The frames.
    pub fn tell(&self, telling: &Telling) -> Result<Storyboard, LimitError> {
        let telling = Telling { classes: self.classes.clone(), ..telling.clone() };
        let mut story = self.given.tell(&self.made, self.trace.steps(), &telling)?;
        if !self.classes.is_empty() {
            story.result = story.result.extended(self.classes.expand(story.result.nfa()));
        }
        Ok(story)
    }

    /// The result.
    pub fn made(&self) -> &C::Made {
        &self.made
    }

    /// The result, to keep.
    pub fn into_made(self) -> C::Made {
        self.made
    }
}

impl<C: Construction<Made: Machine>> Worked<C> {
    /// The same work, where the result's states have these names from the outset.
    #[must_use]
    pub fn named(self, names: Names) -> Self {
        Self { made: self.made.named(names), ..self }
    }
}

/// The caption of a step that its story does not know, which fails any test that meets it.
pub(super) fn untold(step: &impl Debug) -> Text {
    debug_assert!(false, "this step has no story: {step:?}");
    Text::default()
}
