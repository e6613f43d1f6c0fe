//! What a command has to work with: its operands, and a way to carry a construction out.

use automata_conversions::{Trace, minimize};
use automata_core::{Alphabet, Limit, LimitError, Limits, Names, Nfa};
use automata_diagnostic::{Diagnostic, Result};
use automata_render::story::{self, Construction, Machine, Telling, Worked};
use automata_render::{Storyboard, Subject};

use crate::answer::{Answer, Automaton};
use crate::language::Language;
use crate::touches::Renaming;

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
    pub(crate) telling: &'a Telling,
    /// Whoever names the result takes this.
    pub(crate) renaming: Renaming,
    pub(crate) notes: &'a mut Vec<Diagnostic>,
}

impl Work<'_> {
    pub(super) fn limits(&self) -> Limits {
        self.telling.style.limits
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

    /// An operand as an automaton that is small enough to work on by hand. A regex's NFA seldom is,
    /// so its minimal DFA stands in unless that has more states.
    pub(super) fn compact(&self, operand: usize) -> Result<Subject, LimitError> {
        let subject = self.automaton(operand)?;
        let (Language::Regex { pinned: None, .. }, count) =
            (&self.operands[operand], subject.nfa().state_count())
        else {
            return Ok(subject);
        };
        let most = count.saturating_mul(4).min(self.limits().get(Limit::States));
        let mut options = minimize::Options::default();
        options.partial = true;
        let quiet = &mut Trace::quiet(self.limits().with(Limit::States, most));
        let dfa = minimize::minimize(subject.nfa(), options, quiet)
            .ok()
            .filter(|dfa| dfa.state_count() <= count);
        Ok(dfa.map_or(subject, |dfa| Subject::new(Nfa::from(dfa.with_names(Names::numbered("q"))))))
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
        let story = worked.tell(self.telling)?;
        Ok((worked.into_made(), vec![story]))
    }

    /// Carries out a construction that makes an automaton.
    pub(super) fn build<C: Construction<Made: Machine> + Clone>(
        &mut self,
        construction: C,
    ) -> Result<Product> {
        let renaming = std::mem::take(&mut self.renaming);
        if self.detail > Detail::Answer {
            let told = match Worked::new(construction.clone(), self.limits()) {
                Ok(worked) => match renaming.names(worked.made().nfa())? {
                    Some(names) => worked.named(names),
                    None => worked,
                }
                .tell(self.telling),
                Err(limit) => Err(limit),
            };
            match told {
                Ok(story) => {
                    return Ok(Product {
                        answer: Answer::Automaton(Automaton(story.result().clone())),
                        stories: vec![story],
                    });
                }
                Err(error) if self.detail == Detail::Steps || error.limit() == Limit::States => {
                    return Err(error.into());
                }
                Err(_) => {}
            }
        }
        let nfa: Nfa = construction.carry_out(&mut Trace::quiet(self.limits()))?.into();
        self.shown_as_it_is(renaming.subject(&Subject::new(nfa))?)
    }

    /// An automaton as the answer, and as its one frame.
    pub(super) fn shown_as_it_is(&self, subject: Subject) -> Result<Product> {
        self.shown(&subject, Answer::Automaton(Automaton(subject.clone())))
    }

    /// An answer whose one frame is the automaton that it is about.
    pub(super) fn shown(&self, subject: &Subject, answer: Answer) -> Result<Product> {
        let story = (self.detail > Detail::Answer).then(|| story::shown(subject, self.telling));
        Ok(Product { answer, stories: story.transpose()?.into_iter().collect() })
    }
}
