//! Homomorphisms, parts of words, and the shuffle.

use automata_conversions::map::Homomorphism;
use automata_conversions::quotient::End;
use automata_core::Alphabet;
use automata_diagnostic::{Diagnostic, Result};
use automata_formats::split_word;
use automata_regex_syntax::is_empty_word;
use automata_render::story::{self, Part};
use clap::Args;

use super::entry::{Entry, Gives, Operation, Takes};
use super::work::{Product, Work};
use crate::answer::set;

pub(super) const ENTRIES: &[Entry] = &[
    Entry::of::<Map>(
        "map",
        Takes::One,
        Gives::Automaton,
        &["map '(ab)*c' a=01 b=ε -o slides.pdf", "map '(00|1)*' a=01 b=10 --inverse"],
    ),
    Entry::of::<Prefixes>("prefixes", Takes::One, Gives::Automaton, &["prefixes 'ab*c'"]),
    Entry::of::<Suffixes>("suffixes", Takes::One, Gives::Automaton, &["suffixes 'ab*c'"]),
    Entry::of::<Substrings>("substrings", Takes::One, Gives::Automaton, &["substrings 'ab*c'"]),
    Entry::of::<Quotient>(
        "quotient",
        Takes::Two,
        Gives::Automaton,
        &["quotient 'ab(aab)*b' 'ab*' -o slides.pdf"],
    ),
    Entry::of::<Shuffle>("shuffle", Takes::Two, Gives::Automaton, &["shuffle ab 'cd*' -o frames"]),
];

/// Replace each symbol by a word: a homomorphism
#[derive(Debug, Args)]
#[command(alias = "homomorphism")]
struct Map {
    /// Such as a=01 or b=ε; a symbol that is not named stays
    #[arg(index = 2, value_name = "SYMBOL=WORD", required = true)]
    images: Vec<String>,
    /// Accept the words over the named symbols whose images it accepts
    #[arg(long)]
    inverse: bool,
}

impl Operation for Map {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let subject = work.compact(0)?;
        let alphabet = subject.nfa().alphabet();
        let mut map = Homomorphism::new();
        for typed in &self.images {
            let (symbol, word) = image(typed, alphabet)?;
            if map.insert(symbol.to_owned(), word).is_some() {
                let error = Diagnostic::error(format!("`{symbol}` is given two images"));
                return Err(error.with_hint("keep one").in_argument(typed, 0..symbol.len()));
            }
        }
        let is_foreign = |symbol: &&String| alphabet.id(symbol).is_none();
        let (foreign, outcome) = match self.inverse {
            true => (map.values().flatten().find(is_foreign), "no image that has it is accepted"),
            false => (map.keys().find(is_foreign), "its image is never used"),
        };
        work.notes.extend(foreign.map(|symbol| {
            Diagnostic::warning(format!("`{symbol}` is not in the alphabet, so {outcome}"))
                .with_hint(format!("Σ is {}", set(alphabet.names())))
        }));
        work.build(story::Map::new(subject, map, self.inverse))
    }
}

/// Reads `a=01`.
fn image<'a>(typed: &'a str, alphabet: &Alphabet) -> Result<(&'a str, Vec<String>)> {
    let fault = |message: &str, span| {
        let hint = "write each symbol with its word, as in `a=01 b=ε`";
        Err(Diagnostic::error(message).with_hint(hint).in_argument(typed, span))
    };
    // The symbol may be `=` itself.
    let Some((sign, _)) = typed.match_indices('=').find(|&(at, _)| at > 0) else {
        return fault("this is not a symbol and its image", 0..typed.len());
    };
    let (symbol, word) = (typed[..sign].trim(), typed[sign + 1..].trim());
    if symbol.is_empty() || (is_empty_word(symbol) && alphabet.id(symbol).is_none()) {
        return fault("the empty word is always its own image", 0..sign);
    }
    if word.len() > 1 && word.contains('=') && alphabet.id("=").is_none() {
        return fault("this holds more than one image", 0..typed.len());
    }
    let symbols = match word.contains(' ') && alphabet.id(" ").is_none() {
        true => word.split_whitespace().collect(),
        false => split_word(word, alphabet),
    };
    Ok((symbol, symbols.into_iter().map(String::from).collect()))
}

/// Accept what its words start with
#[derive(Debug, Args)]
#[command(alias = "prefix")]
struct Prefixes;

impl Operation for Prefixes {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        work.build(story::Parts::new(work.compact(0)?, Part::Prefix))
    }
}

/// Accept what its words end with
#[derive(Debug, Args)]
#[command(alias = "suffix")]
struct Suffixes;

impl Operation for Suffixes {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        work.build(story::Parts::new(work.compact(0)?, Part::Suffix))
    }
}

/// Accept what its words contain
#[derive(Debug, Args)]
#[command(aliases = ["substring", "factors"])]
struct Substrings;

impl Operation for Substrings {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        work.build(story::Parts::new(work.compact(0)?, Part::Substring))
    }
}

/// Take a word of the second off the end of a word of the first
#[derive(Debug, Args)]
struct Quotient {
    /// Take it off the front
    #[arg(long)]
    left: bool,
}

impl Operation for Quotient {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let end = if self.left { End::Front } else { End::Back };
        work.build(story::Quotient::new([work.compact(0)?, work.compact(1)?], end))
    }
}

/// Interleave a word of the first with a word of the second
#[derive(Debug, Args)]
struct Shuffle;

impl Operation for Shuffle {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        work.build(story::Shuffle::new([work.compact(0)?, work.compact(1)?]))
    }
}
