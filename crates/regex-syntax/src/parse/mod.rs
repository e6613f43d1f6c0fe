//! From text to a [`Regex`], never guessing silently.
//!
//! What `+`, `U` and `{0,1}` mean depends on the whole expression, so the text is first cut into
//! lexemes, then one pass for each doubt settles it or refuses, and only then is the tree built.
//! Every pass is linear and none recurses.

mod braces;
mod build;
mod class;
mod exponent;
mod lex;
mod lexeme;
mod plus;
mod slips;
mod spellings;

use std::collections::BTreeSet;

use crate::{Diagnostic, Notation, Regex, UnionSign};
use lexeme::{Lexeme, Sign};

pub(crate) use slips::{has_letter_slip, starts_letter_slip};
pub use spellings::is_empty_word;
pub(crate) use spellings::{is_blank, stands_for_itself};

/// How deep groups and repeated postfix operators may nest.
pub const MAX_NESTING: usize = 500;

/// What the parser cannot tell from the text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseOptions {
    /// The declared alphabet. It gives `Σ` its meaning, and any other symbol is refused.
    pub alphabet: Option<Vec<String>>,
    /// What `+` means. If `None`, the expression decides.
    pub plus: Option<PlusMeaning>,
    /// Whose notation it is.
    pub dialect: Dialect,
}

impl ParseOptions {
    /// These options with a declared alphabet.
    #[must_use]
    pub fn with_alphabet(mut self, symbols: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.alphabet = Some(symbols.into_iter().map(Into::into).collect());
        self
    }

    /// These options with the meaning of `+` decided, or left to the expression.
    #[must_use]
    pub fn with_plus(mut self, plus: Option<PlusMeaning>) -> Self {
        self.plus = plus;
        self
    }

    /// These options for another dialect.
    #[must_use]
    pub fn with_dialect(mut self, dialect: Dialect) -> Self {
        self.dialect = dialect;
        self
    }
}

/// A meaning of `+`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PlusMeaning {
    /// `a+b` is a or b.
    Union,
    /// `a+` is one or more a's.
    Repeat,
}

/// A family of notations.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// Slides, textbooks and their LaTeX source.
    #[default]
    Course,
    /// JFLAP: `+` is union, `!` and `λ` are the empty word, and `*` is the only other operator.
    Jflap,
}

/// A regex that was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parsed {
    /// The tree, true to the text.
    pub regex: Regex,
    /// The signs that were typed.
    pub notation: Notation,
    /// Readings that the author may not have meant.
    pub notes: Vec<Diagnostic>,
}

/// Reads a regex.
///
/// # Errors
/// If the text is malformed, could mean two things, or is almost surely a slip.
pub fn parse(text: &str, options: &ParseOptions) -> Result<Parsed, Diagnostic> {
    let mut reading = Reading::new(text, options);
    let mut lexemes = lex::lex(&mut reading, options.dialect)?;
    if options.dialect == Dialect::Course {
        slips::check_letters(&mut lexemes, &mut reading)?;
        plus::settle(&mut lexemes, options.plus, &mut reading)?;
        lexemes = braces::settle(lexemes, &mut reading)?;
    }
    let regex = build::build(&lexemes, &reading)?;
    Ok(Parsed { regex, notation: typed_notation(&lexemes), notes: reading.notes })
}

/// What all the passes share.
struct Reading<'a> {
    text: &'a str,
    alphabet: Option<BTreeSet<&'a str>>,
    notes: Vec<Diagnostic>,
}

impl<'a> Reading<'a> {
    fn new(text: &'a str, options: &'a ParseOptions) -> Self {
        let alphabet = options.alphabet.as_ref().map(|symbols| {
            symbols.iter().map(String::as_str).filter(|symbol| !symbol.is_empty()).collect()
        });
        Self { text, alphabet, notes: Vec::new() }
    }

    fn declares(&self, symbol: char) -> bool {
        let mut bytes = [0; 4];
        let symbol: &str = symbol.encode_utf8(&mut bytes);
        self.alphabet.as_ref().is_some_and(|alphabet| alphabet.contains(symbol))
    }

    /// Adds a note, unless it was made already or there are more than anyone would read.
    fn note(&mut self, note: Diagnostic) {
        if self.notes.len() < 5 && self.notes.iter().all(|old| old.message() != note.message()) {
            self.notes.push(note);
        }
    }
}

fn typed_notation(lexemes: &[Lexeme]) -> Notation {
    let union = lexemes.iter().find_map(|lexeme| match lexeme.sign {
        Sign::Union(sign) => Some(sign),
        _ => None,
    });
    let epsilon = lexemes.iter().find_map(|lexeme| match lexeme.sign {
        Sign::Epsilon(sign) => Some(sign),
        _ => None,
    });
    Notation {
        union: union.unwrap_or(UnionSign::Bar),
        epsilon: epsilon.unwrap_or_default(),
        typed_parentheses: true,
    }
}

/// Text for a message, cut in the middle if it is long.
fn excerpt(text: &str) -> String {
    let count = text.chars().count();
    if count <= 40 {
        return text.to_owned();
    }
    text.chars().take(18).chain(['…']).chain(text.chars().skip(count - 18)).collect()
}
