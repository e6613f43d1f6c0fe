//! A reference that answers are held against: the word that each gets wrong, its repair and its score.

use automata_conversions::equiv;
use automata_conversions::repair::{self, Reference, Repair};
use automata_core::{Alphabet, LimitError, Limits, Nfa};
use automata_render::Subject;
use automata_render::story::Feedback;

use crate::language::Language;

/// The score of a right answer. Scores are hundredths, so that they add up exactly.
pub(crate) const FULL_SCORE: u32 = 100;

pub(crate) struct Standard {
    /// The minimal DFA if there is a `reference`, which makes every comparison cheaper.
    subject: Subject,
    /// `None` if the language is too large for repairs.
    reference: Option<Reference>,
}

impl Standard {
    pub(crate) fn new(language: &Language, limits: Limits) -> Result<Self, LimitError> {
        let given = language.subject(limits, false)?;
        let reference = Reference::new(given.nfa()).ok();
        let subject = reference.as_ref().map_or(given, |own| Subject::new(own.minimal().clone()));
        Ok(Self { subject, reference })
    }

    pub(crate) fn nfa(&self) -> &Nfa {
        self.subject.nfa()
    }

    pub(crate) fn alphabet(&self) -> &Alphabet {
        self.nfa().alphabet()
    }

    /// What there is to say about an answer's language, and its score.
    pub(crate) fn assess(
        &self,
        answer: &Language,
        limits: Limits,
    ) -> Result<(Feedback, u32), LimitError> {
        let subject = answer.subject(limits, false)?;
        let nfa = subject.nfa();
        let witness = equiv::distinguish(self.nfa(), nfa, &limits)?;
        let regex = match answer {
            Language::Regex { regex, .. } => Some(regex.clone()),
            Language::Automaton(_) => None,
        };
        let repair = match (&witness, &self.reference, &regex) {
            (None, _, Some(regex)) => Some(Repair::of_right_regex(regex)),
            (None, _, None) => Some(Repair::of_right_automaton(nfa)),
            (_, None, _) => None,
            (_, Some(reference), Some(regex)) => repair::regex(reference, regex).map(Repair::Regex),
            (_, Some(reference), None) => {
                repair::automaton(reference, nfa).map(|own| Repair::Automaton(own.into()))
            }
        };
        let score = match (&witness, &self.reference) {
            (None, _) => FULL_SCORE,
            (_, Some(reference)) => repair::score(reference, nfa, repair.as_ref()),
            (_, None) => 0,
        };
        Ok((
            Feedback { reference: self.subject.clone(), answer: subject, regex, witness, repair },
            score,
        ))
    }
}
