//! From text to a [`Regex`], never guessing silently.
//!
//! What `+`, `U` and `{0,1}` mean depends on the whole expression, so the text is first cut into
//! lexemes, then one pass for each doubt settles it or refuses, and only then is the tree built.
//! Every pass is linear and none recurses.

mod braces;
mod brackets;
mod build;
mod class;
mod doubts;
mod exponent;
mod guard;
mod lex;
mod lexeme;
mod lexer;
mod options;
mod pasted;
mod plus;
mod reading;
mod slips;
mod spellings;
mod wrapping;

use crate::diagnostic::Diagnostic;
use crate::notation::{Notation, UnionSign};
use crate::tree::Regex;
use lexeme::{Lexeme, Sign};
use reading::Reading;

pub use guard::looks_like_a_word;
pub use options::{Dialect, MAX_NESTING, ParseOptions, PlusMeaning};
pub(crate) use slips::starts_letter_slip;
pub(crate) use spellings::{is_blank, stands_for_itself};
pub use spellings::{is_empty_word, may_be_empty_word};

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
        lexemes = settle_symbols(lexemes, &mut reading)?;
        plus::settle(&mut lexemes, options.plus, &mut reading)?;
        lexemes = doubts::settle_ranges(lexemes, &mut reading);
        lexemes = braces::settle(lexemes, &mut reading)?;
        guard::check(&lexemes, &mut reading);
    }
    let regex = build::build(&lexemes, &reading)?;
    Ok(Parsed { notation: typed_notation(&lexemes), notes: reading.into_notes(&regex), regex })
}

/// Decides which of the characters that were typed as symbols are signs after all.
fn settle_symbols(
    lexemes: Vec<Lexeme>,
    reading: &mut Reading<'_>,
) -> Result<Vec<Lexeme>, Diagnostic> {
    let mut lexemes = slips::check_letters(lexemes, reading)?;
    doubts::settle_unions(&mut lexemes, reading);
    lexemes = doubts::settle_anchors(lexemes, reading)?;
    doubts::settle_constants(&mut lexemes, reading);
    doubts::note_escapes(&lexemes, reading);
    Ok(lexemes)
}

/// Whether the parser would take some of the `symbols` in a printed regex for something else, such
/// as `eps` for a slip, or `R=` for a name.
pub(crate) fn loses_symbols(text: &str, symbols: usize) -> bool {
    if !slips::has_suspect_letters(text) && !text.contains(|c| "=≡:;`'‘\"\\&</".contains(c)) {
        return false;
    }
    let options = ParseOptions::default();
    let reading = &mut Reading::new(text, &options);
    let lexemes = lex::lex(reading, Dialect::Course).and_then(|all| settle_symbols(all, reading));
    let is_symbol = |lexeme: &&Lexeme| matches!(lexeme.sign, Sign::Bare(_) | Sign::Quoted(_));
    !lexemes.is_ok_and(|lexemes| lexemes.iter().filter(is_symbol).count() == symbols)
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
        classes: false,
        union: union.unwrap_or(UnionSign::Bar),
        epsilon: epsilon.unwrap_or_default(),
        typed_parentheses: true,
    }
}
