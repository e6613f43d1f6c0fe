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
mod lexer;
mod options;
mod plus;
mod reading;
mod slips;
mod spellings;

use crate::{Diagnostic, Notation, Regex, UnionSign};
use lexeme::{Lexeme, Sign};
use reading::Reading;

pub use options::{Dialect, MAX_NESTING, ParseOptions, PlusMeaning};
pub(crate) use slips::{has_letter_slip, starts_letter_slip};
pub use spellings::is_empty_word;
pub(crate) use spellings::{is_blank, stands_for_itself};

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
