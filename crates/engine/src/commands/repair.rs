//! Feedback on one answer.

use automata_conversions::{Side, repair};
use automata_diagnostic::{Diagnostic, Result};
use automata_regex_syntax::Regex;
use automata_render::Subject;
use clap::Args;

use super::entry::{Entry, Gives, Operation, Takes};
use super::work::{Detail, Product, Work};
use crate::answer::{self, Answer, Automaton, Counterexample, Edit, Expression, Repaired, Word};
use crate::standard::{FULL_SCORE, Standard};

pub(super) const ENTRIES: &[Entry] = &[Entry::of::<Repair>(
    "repair",
    Takes::ReferenceAndAnswer,
    Gives::Automaton,
    &["repair '(a|b)*abb' answer.jff -o fix.pdf", "repair '(a|b)*abb' 'a|b*abb'"],
)];

/// Find the fewest edits that give answer B the language of A; the exit status is 1 if none is found
#[derive(Debug, Args)]
#[command(alias = "fix")]
struct Repair;

impl Operation for Repair {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let standard = Standard::new(&work.operands[0], work.limits())?;
        let (feedback, score) = standard.assess(&work.operands[1], work.limits())?;
        let story = match work.detail {
            Detail::Answer => None,
            _ => Some(feedback.tell(work.telling)?),
        };
        let alphabet = feedback.answer.nfa().alphabet().union(standard.alphabet());
        let as_regex = |regex: &Regex| {
            Repaired::Regex(Expression { regex: regex.clone(), alphabet: alphabet.clone() })
        };
        let result = match (&feedback.repair, &feedback.regex, &story) {
            (Some(repair::Repair::Regex(repair)), ..) => as_regex(&repair.repaired),
            (_, Some(regex), _) => as_regex(regex),
            (_, _, Some(story)) => Repaired::Automaton(Automaton(story.result().clone())),
            (Some(repair::Repair::Automaton(repair)), ..) => {
                Repaired::Automaton(Automaton(Subject::new(repair.repaired.clone())))
            }
            (None, ..) => Repaired::Automaton(Automaton(feedback.answer.clone())),
        };
        if feedback.repair.is_none() {
            let warning =
                Diagnostic::warning("no repair was found, so the answer is left as it is");
            work.notes.push(warning.with_hint("it is more than a few edits from a right one"));
        }
        let edits = feedback.edits(work.telling);
        let repair = answer::Repair {
            result,
            edits: edits.map(|texts| texts.into_iter().map(|text| Edit { text }).collect()),
            counterexample: feedback.witness.as_ref().map(|witness| Counterexample {
                word: Word::new(&witness.word, &alphabet),
                should_accept: witness.accepted_by == Side::First,
            }),
            hint: feedback.hint(work.telling),
            score: f64::from(score) / f64::from(FULL_SCORE),
        };
        Ok(Product { answer: Answer::Repair(repair), stories: story.into_iter().collect() })
    }
}
