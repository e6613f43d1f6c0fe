//! What every regular language has: a pumping length, and finitely many classes.

use automata_conversions::pump::{self, Refusal};
use automata_core::{Alphabet, Nfa, SymbolId};
use automata_diagnostic::{Diagnostic, Result, counted};
use automata_formats::split_word;
use automata_render::{Subject, story};
use clap::Args;

use super::entry::{Entry, Gives, Operation, Takes};
use super::work::{Detail, Product, Work};
use crate::answer::{Answer, Class, Word, set};
use crate::language::Language;

pub(super) const ENTRIES: &[Entry] = &[
    Entry::of::<Pump>(
        "pump",
        Takes::One,
        Gives::FINDING,
        &["pump 'a(bc)*d' abcbcd -o slides.pdf", "pump '001|0*1*'"],
    ),
    Entry::of::<Classes>(
        "classes",
        Takes::One,
        Gives::FINDING,
        &["classes '(a|b)*abb' -o slides.pdf"],
    ),
];

/// Pump a word, or find the least pumping length
#[derive(Debug, Args)]
struct Pump {
    /// An accepted word, to be cut at the first state that its run repeats
    #[arg(index = 2, allow_negative_numbers = true)]
    word: Option<String>,
}

impl Operation for Pump {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let source = work.subject()?;
        let Some(typed) = &self.word else {
            let (least, stories) = work.carry_out(story::PumpingLength::new(source))?;
            return Ok(Product { answer: Answer::PumpingLength { length: least.length }, stories });
        };
        let dfa = pump::dfa_for(source.nfa(), &work.limits())?;
        let alphabet = dfa.alphabet();
        let id = |symbol| {
            alphabet.id(symbol).ok_or_else(|| {
                Diagnostic::error(format!(
                    "`{symbol}` is not in the alphabet, so the word is rejected"
                ))
                .with_hint(format!("Σ is {}", set(alphabet.names())))
            })
        };
        let symbols =
            split_word(typed, alphabet).into_iter().map(id).collect::<Result<Vec<_>>>()?;
        let split = pump::split(&dfa, &symbols).map_err(|refusal| match refusal {
            Refusal::Rejected => Diagnostic::error("the word is rejected, so it cannot be pumped")
                .with_hint("give a word of the language; `words` lists some"),
            Refusal::NoRepeat => {
                let enough = counted(dfa.state_count(), "symbol");
                Diagnostic::error("the run of this word repeats no state")
                    .with_hint(format!("any accepted word of {enough} or more does"))
            }
        })?;
        let [x, y, z] = [&split.x, &split.y, &split.z].map(|part| word(part, alphabet));
        let mut stories = Vec::new();
        if work.detail > Detail::Answer {
            let is_own = source.nfa().is_deterministic();
            let subject = if is_own { source } else { Subject::new(Nfa::from(dfa)) };
            stories.push(story::pump(&subject, &split, !is_own, work.telling)?);
        }
        Ok(Product { answer: Answer::Split { x, y, z }, stories })
    }
}

/// Find the Myhill–Nerode classes
#[derive(Debug, Args)]
#[command(alias = "nerode")]
struct Classes;

impl Operation for Classes {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let mut construction = story::Classes::new(work.subject()?);
        if let Language::Regex { regex, .. } = &work.operands[0] {
            construction = construction.with_regex(regex.clone());
        }
        let (found, stories) = work.carry_out(construction)?;
        let dfa = found.dfa.as_nfa();
        let classes = dfa.states().zip(&found.words).map(|(state, first)| Class {
            word: word(first, dfa.alphabet()),
            accepting: dfa.is_accepting(state),
        });
        Ok(Product { answer: Answer::Classes { classes: classes.collect() }, stories })
    }
}

fn word(symbols: &[SymbolId], alphabet: &Alphabet) -> Word {
    Word::new(symbols.iter().map(|&symbol| alphabet.name(symbol)), alphabet)
}
