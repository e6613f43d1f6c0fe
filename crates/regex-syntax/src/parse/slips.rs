//! Letters that were meant as signs: `U` for union, and `eps` for the empty word.
//!
//! A declared alphabet that holds the letters settles the matter in their favour.

use std::ops::Range;

use super::lex;
use super::lexeme::{Lexeme, Sign, is_between_operands};
use super::options::{Dialect, ParseOptions};
use super::reading::Reading;
use super::spellings::is_blank;
use crate::{Diagnostic, UnionSign};

/// Names of signs, typed without their backslash.
const NAMES: [(&str, &str); 5] =
    [("eps", "ε"), ("epsilon", "ε"), ("varepsilon", "ε"), ("lambda", "λ"), ("emptyset", "∅")];

pub(super) fn check_letters(
    lexemes: &mut [Lexeme],
    reading: &mut Reading<'_>,
) -> Result<(), Diagnostic> {
    settle_spaced_u(lexemes, reading);
    check_tight_u(lexemes, reading)?;
    note_foreign_signs(lexemes, reading);
    check_names(lexemes, reading)
}

/// Whether the parser would take some of the symbols in a printed regex for a slip.
pub(crate) fn has_letter_slip(text: &str) -> bool {
    let lower = text.to_ascii_lowercase();
    if !text.contains('U') && !NAMES.iter().any(|(name, _)| lower.contains(name)) {
        return false;
    }
    let options = ParseOptions::default();
    let mut reading = Reading::new(text, &options);
    lex::lex(&mut reading, Dialect::Course)
        .and_then(|mut lexemes| check_letters(&mut lexemes, &mut reading))
        .is_err()
}

/// Whether a symbol is one of those that, once quoted, rule out every slip.
pub(crate) fn starts_letter_slip(symbol: &str) -> bool {
    matches!(symbol, "U" | "e" | "E" | "l" | "L")
}

fn is_u(lexeme: &Lexeme) -> bool {
    lexeme.sign == Sign::Bare('U')
}

fn settle_spaced_u(lexemes: &mut [Lexeme], reading: &mut Reading<'_>) {
    for index in 0..lexemes.len() {
        let span = lexemes[index].span.clone();
        if is_u(&lexemes[index])
            && reading.text[..span.start].ends_with(is_blank)
            && reading.text[span.end..].starts_with(is_blank)
            && is_between_operands(lexemes, index)
        {
            lexemes[index].sign = Sign::Union(UnionSign::Cup);
            if reading.declares('U') {
                let message = "`U` is in the alphabet, but between spaces it is union";
                reading.note(Diagnostic::new(span, message, "write `\"U\"` for the symbol"));
            }
        }
    }
}

/// `0U1` is refused. Among other capitals, as in `AUG`, a `U` is likelier a symbol.
fn check_tight_u(lexemes: &[Lexeme], reading: &mut Reading<'_>) -> Result<(), Diagnostic> {
    let mut places = (0..lexemes.len()).filter(|&index| is_u(&lexemes[index])).peekable();
    let Some(&first) = places.peek() else { return Ok(()) };
    if reading.declares('U') || !places.all(|index| is_between_operands(lexemes, index)) {
        return Ok(());
    }
    let span = lexemes[first].span.clone();
    let hint = "write `∪`, `|` or ` U ` with spaces for union, and `\"U\"` for the symbol";
    let is_capital = |lexeme: &Lexeme| matches!(lexeme.sign, Sign::Bare('A'..='T' | 'V'..='Z'));
    if !lexemes.iter().any(is_capital) {
        return Err(Diagnostic::new(span, "this `U` looks like a union sign", hint));
    }
    reading.note(Diagnostic::new(span, "`U` is read as a symbol, not as union", hint));
    Ok(())
}

/// Signs from the theory of languages that no regex has are symbols, but not silently.
fn note_foreign_signs(lexemes: &[Lexeme], reading: &mut Reading<'_>) {
    for lexeme in lexemes {
        let Sign::Bare(c) = lexeme.sign else { continue };
        let hint = match c {
            '∩' | '∖' | '¬' => {
                "for the operation, use `intersect`, `difference` or `complement`"
            }
            'ᴿ' => "for the operation, use `reverse`",
            'ⁿ' | 'ᵐ' | 'ᵏ' => "a power needs a number; for any number of copies, write `*`",
            _ => continue,
        };
        if !reading.declares(c) {
            let message = format!("`{c}` is read as a symbol");
            reading.note(Diagnostic::new(lexeme.span.clone(), message, hint));
        }
    }
}

fn check_names(lexemes: &[Lexeme], reading: &Reading<'_>) -> Result<(), Diagnostic> {
    let is_letter =
        |lexeme: &Lexeme| matches!(lexeme.sign, Sign::Bare(c) if c.is_ascii_alphabetic());
    let joined =
        |a: &Lexeme, b: &Lexeme| is_letter(a) && is_letter(b) && a.span.end == b.span.start;
    for run in lexemes.chunk_by(joined).filter(|run| run.len() > 1) {
        let span: Range<usize> = run[0].span.start..run[run.len() - 1].span.end;
        let word = &reading.text[span.clone()];
        if let Some((_, sign)) = NAMES.iter().find(|(name, _)| name.eq_ignore_ascii_case(word))
            && !word.chars().all(|letter| reading.declares(letter))
        {
            let (first, rest) = word.split_at(1);
            return Err(Diagnostic::new(
                span,
                format!("`{word}` would be {} symbols in a row", word.len()),
                format!(
                    "write `{sign}` if you mean that sign, `\"{word}\"` for one symbol, \
                     or `\"{first}\"{rest}` for the letters"
                ),
            ));
        }
    }
    Ok(())
}
