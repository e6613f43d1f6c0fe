//! What a command has to work with: its operands, and a way to carry a construction out.

use automata_conversions::Trace;
use automata_core::{Alphabet, Limit, LimitError, Limits, Nfa};
use automata_diagnostic::{Diagnostic, Result};
use automata_render::story::{self, Construction, Style, Worked};
use automata_render::{Storyboard, Subject};

use crate::answer::{Answer, Automaton};
use crate::language::Language;

/// How much of a construction is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Detail {
    /// The answer alone, as fast as it can be had.
    Answer,
    /// The storyboard if it is within the limits, since it knows best how to arrange the result.
    Arrangement,
    /// The storyboard.
    Steps,
}

/// What one command gives.
pub(crate) struct Product {
    pub(crate) answer: Answer,
    /// None unless they were wanted, and several only if the command has several parts.
    pub(crate) stories: Vec<Storyboard>,
}

pub(crate) struct Work<'a> {
    /// As many as the command takes.
    pub(crate) operands: &'a [Language],
    /// Σ, if the job's first operand declares it.
    pub(crate) declared: Option<&'a Alphabet>,
    pub(crate) detail: Detail,
    pub(crate) style: Style,
    pub(crate) notes: &'a mut Vec<Diagnostic>,
}

impl Work<'_> {
    pub(super) fn limits(&self) -> Limits {
        self.style.limits
    }

    pub(super) fn note(&mut self, message: impl Into<String>, hint: impl Into<String>) {
        self.notes.push(Diagnostic::note(message).with_hint(hint));
    }

    /// The first operand as an automaton.
    pub(super) fn subject(&self) -> Result<Subject, LimitError> {
        self.automaton(0)
    }

    pub(super) fn both(&self) -> Result<[Subject; 2], LimitError> {
        Ok([self.automaton(0)?, self.automaton(1)?])
    }

    fn automaton(&self, operand: usize) -> Result<Subject, LimitError> {
        self.operands[operand].subject(self.limits(), self.detail > Detail::Answer)
    }

    /// A construction's result, and its storyboard if one is wanted.
    pub(super) fn carry_out<C: Construction>(
        &self,
        construction: C,
    ) -> Result<(C::Made, Vec<Storyboard>), LimitError> {
        if self.detail == Detail::Answer {
            return Ok((construction.carry_out(&mut Trace::quiet(self.limits()))?, Vec::new()));
        }
        let worked = Worked::new(construction, self.limits())?;
        let story = worked.tell(&self.style)?;
        Ok((worked.into_made(), vec![story]))
    }

    /// Carries out a construction that makes an automaton.
    pub(super) fn build<C: Construction<Made: Into<Nfa>> + Clone>(
        &self,
        construction: C,
    ) -> Result<Product> {
        if self.detail > Detail::Answer {
            match self.carry_out(construction.clone()) {
                Ok((_, stories)) => {
                    return Ok(Product {
                        answer: Answer::Automaton(Automaton(stories[0].result().clone())),
                        stories,
                    });
                }
                Err(error) if self.detail == Detail::Steps || error.limit() == Limit::States => {
                    return Err(error.into());
                }
                Err(_) => {}
            }
        }
        let nfa: Nfa = construction.carry_out(&mut Trace::quiet(self.limits()))?.into();
        Ok(Product { answer: Answer::Automaton(Automaton(Subject::new(nfa))), stories: Vec::new() })
    }

    /// An answer whose one frame is the automaton that it is about.
    pub(super) fn shown(&self, subject: &Subject, answer: Answer) -> Result<Product> {
        let story = (self.detail == Detail::Steps).then(|| story::show(subject, &self.style));
        Ok(Product { answer, stories: story.transpose()?.into_iter().collect() })
    }
}
