//! Questions about a language.

use automata_conversions::info::shortest_rejected;
use automata_conversions::{Side, words};
use automata_core::{Nfa, StateId};
use automata_diagnostic::{Diagnostic, Result, Severity};
use automata_formats::split_word;
use automata_render::story;
use clap::Args;

use super::entry::{Entry, Gives, Operation, Takes};
use super::work::{Detail, Product, Work};
use crate::answer::{self, Answer, Automaton, Comparison, Count, Word, set};
use crate::language::states_in;
use crate::output::Text;
use crate::settings::count;

pub(super) const ENTRIES: &[Entry] = &[
    Entry::of::<Run>(
        "run",
        Takes::One,
        Gives::FINDING,
        &["run '(a|b)*bb' abb ab ε", "run machine.fa abb --tree -o frames"],
    ),
    Entry::of::<Closure>(
        "closure",
        Takes::One,
        Gives::FINDING,
        &["closure machine.fa", "closure machine.fa q0 q2 -o frames"],
    ),
    Entry::of::<Equiv>("equiv", Takes::Two, Gives::FINDING, &["equiv answer.jff '(a|b)*abb'"]),
    Entry::of::<Words>(
        "words",
        Takes::One,
        Gives::FINDING,
        &["words '(a|b)*b' --limit 5", "words machine.fa --length 100 --count"],
    ),
    Entry::of::<Info>(
        "info",
        Takes::One,
        Gives::Other(&[Text::Json, Text::Table, Text::Markdown, Text::Latex, Text::Csv]),
        &["info machine.jff", "info machine.jff --to latex"],
    ),
];

const USUAL_WORDS: usize = 20;

/// Run words; the exit status is 1 if one is rejected
#[derive(Debug, Args)]
struct Run {
    /// Words; ε or '' is the empty word, and symbols that are words go apart: 'coin push'
    #[arg(index = 2, value_name = "WORD", required = true, allow_negative_numbers = true)]
    words: Vec<String>,
    /// Draw the computation tree
    #[arg(long)]
    tree: bool,
}

impl Operation for Run {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let subject = work.subject()?;
        let (nfa, alphabet) = (subject.nfa(), subject.nfa().alphabet());
        let split =
            |word: &String| split_word(word, alphabet).into_iter().map(Into::into).collect();
        let words: Vec<Vec<String>> = self.words.iter().map(split).collect();
        work.notes.extend(words.iter().filter_map(|word| foreign_symbol(nfa, word)));
        let mut stories = Vec::new();
        match (self.tree, work.detail) {
            (true, Detail::Answer) => {
                work.note("the tree is a picture", "add -o tree.svg to draw it")
            }
            (true, _) => {
                for word in &words {
                    stories.extend(
                        work.carry_out(story::ComputationTree::new(subject.clone(), word.clone()))?
                            .1,
                    );
                }
            }
            (false, Detail::Answer) => {}
            (false, _) => {
                stories = work.carry_out(story::Runs::new(subject.clone(), words.clone()))?.1
            }
        }
        let run = |word: Vec<String>| answer::Run {
            accepted: nfa.accepts(&word),
            word: Word::new(word, alphabet),
        };
        Ok(Product { answer: Answer::Runs { runs: words.into_iter().map(run).collect() }, stories })
    }

    /// Each tree has a canvas of its own.
    fn parts(&self) -> &[String] {
        if self.tree && self.words.len() > 1 { &self.words } else { &[] }
    }
}

fn foreign_symbol(nfa: &Nfa, word: &[String]) -> Option<Diagnostic> {
    let symbol = word.iter().find(|symbol| nfa.alphabet().id(symbol).is_none())?;
    let note =
        Diagnostic::note(format!("`{symbol}` is not in the alphabet, so its word is rejected"));
    let spelling = match (nfa.alphabet().has_word_symbols(), symbol.as_str()) {
        (true, _) => "; put spaces between symbols",
        (false, " " | ",") => "; write a word's symbols together, and put spaces between words",
        (false, _) => "",
    };
    Some(note.with_hint(format!("Σ is {}{spelling}", set(nfa.alphabet().names()))))
}

/// Find the ε-closure of a set of states, or of each state
#[derive(Debug, Args)]
struct Closure {
    /// The set; with none, each state is taken in turn
    #[arg(index = 2, value_name = "STATE")]
    states: Vec<String>,
}

impl Operation for Closure {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let subject = work.subject()?;
        let nfa = subject.nfa();
        let mut set = self
            .states
            .iter()
            .map(|list| states_in(nfa, list))
            .collect::<Result<Vec<_>>>()?
            .concat();
        set.sort_unstable();
        set.dedup();
        let set = (!self.states.is_empty()).then_some(set);
        let (closures, stories) =
            work.carry_out(story::Closure::new(subject.clone(), set.clone()))?;
        let sets =
            set.map_or_else(|| nfa.states().map(|state| vec![state]).collect(), |set| vec![set]);
        let names = |states: Vec<StateId>| {
            states.into_iter().map(|state| nfa.name(state).into_owned()).collect()
        };
        let closures = sets
            .into_iter()
            .zip(closures)
            .map(|(of, all)| answer::Closure { of: names(of), closure: names(all) });
        Ok(Product { answer: Answer::Closures { closures: closures.collect() }, stories })
    }
}

/// Compare two languages; the exit status is 1 if they differ
#[derive(Debug, Args)]
#[command(aliases = ["equivalent", "equal", "compare"])]
struct Equiv;

impl Operation for Equiv {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let both = work.both()?;
        let alphabet = both[0].nfa().alphabet().union(both[1].nfa().alphabet());
        let (witness, stories) = work.carry_out(story::Equivalence::new(both))?;
        let comparison = Comparison {
            equal: witness.is_none(),
            accepted_by: witness
                .as_ref()
                .map(|witness| if witness.accepted_by == Side::First { "first" } else { "second" }),
            word: witness.map(|witness| Word::new(witness.word, &alphabet)),
        };
        Ok(Product { answer: Answer::Comparison(comparison), stories })
    }
}

/// List or count the accepted words, shortest first
#[derive(Debug, Args)]
struct Words {
    /// List at most so many [default: 20]
    #[arg(long, value_name = "N", value_parser = count)]
    limit: Option<usize>,
    /// Only words of this length
    #[arg(long, value_name = "N", value_parser = count)]
    length: Option<usize>,
    /// Print how many there are
    #[arg(long)]
    count: bool,
}

impl Operation for Words {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let (subject, limits, length) = (work.subject()?, work.limits(), self.length);
        if self.count {
            let count = match length {
                Some(length) => Some(words::count_of_length(subject.nfa(), length, &limits)?),
                None => words::count(subject.nfa(), &limits)?,
            };
            if count.is_none() {
                work.note(
                    "the language has words of ever greater length",
                    "--length N counts those of one length",
                );
            }
            return work.shown(&subject, Answer::Count(Count(count)));
        }
        let first = |most: usize| answer::Words { subject: subject.clone(), most, length, limits };
        if self.limit.is_none() && first(USUAL_WORDS + 1).iter().nth(USUAL_WORDS).is_some() {
            work.note(
                format!("these are the first {USUAL_WORDS} words"),
                "--limit N lists more, and --count counts them",
            );
        }
        work.shown(&subject, Answer::Words { words: first(self.limit.unwrap_or(USUAL_WORDS)) })
    }
}

/// Describe an automaton: its kind, its 5-tuple, its useless states and its language
#[derive(Debug, Args)]
struct Info;

impl Operation for Info {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let subject = work.subject()?;
        // The only fact that may take exponential work. The others are worth having without it.
        let rejected = shortest_rejected(subject.nfa(), &work.limits()).inspect_err(|limit| {
            let warning = Diagnostic::new(format!("cannot tell whether it is universal: {limit}"));
            work.notes.push(
                warning.with_severity(Severity::Warning).with_kind(Diagnostic::from(*limit).kind()),
            );
        });
        let info =
            answer::Info::new(Automaton(subject.clone()), rejected.ok().map(|word| word.is_none()));
        work.shown(&subject, Answer::Info(info))
    }
}
