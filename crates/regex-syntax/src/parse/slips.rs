//! Letters that were meant as signs: `U` for union, and `eps` for the empty word.
//!
//! A declared alphabet that holds the letters settles the matter in their favour, and one that
//! lacks them in favour of the sign.

use super::lexeme::{Lexeme, Sign, is_between_operands, letter_runs};
use super::reading::Reading;
use super::spellings::{self, is_blank};
use crate::diagnostic::Diagnostic;
use crate::notation::UnionSign;

/// Names of signs, typed without their backslash.
const NAMES: [(&str, char); 5] =
    [("eps", 'ε'), ("epsilon", 'ε'), ("varepsilon", 'ε'), ("lambda", 'λ'), ("emptyset", '∅')];

pub(super) fn check_letters(
    mut lexemes: Vec<Lexeme>,
    reading: &mut Reading<'_>,
) -> Result<Vec<Lexeme>, Diagnostic> {
    settle_spaced_u(&mut lexemes, reading);
    settle_tight_u(&mut lexemes, reading)?;
    note_foreign_signs(&lexemes, reading);
    settle_names(lexemes, reading)
}

/// Whether a printed regex has any of the letters that are checked here.
pub(super) fn has_suspect_letters(text: &str) -> bool {
    let lower = text.to_ascii_lowercase();
    text.contains('U') || NAMES.iter().any(|(name, _)| lower.contains(name))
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

/// `0U1` is refused unless Σ lacks `U`. Among other capitals, as in `AUG`, a `U` is likelier a symbol.
fn settle_tight_u(lexemes: &mut [Lexeme], reading: &mut Reading<'_>) -> Result<(), Diagnostic> {
    let mut places = (0..lexemes.len()).filter(|&index| is_u(&lexemes[index])).peekable();
    let Some(&first) = places.peek() else { return Ok(()) };
    if reading.declares('U') || !places.all(|index| is_between_operands(lexemes, index)) {
        return Ok(());
    }
    if reading.lacks('U') {
        lexemes
            .iter_mut()
            .filter(|lexeme| is_u(lexeme))
            .for_each(|u| u.sign = Sign::Union(UnionSign::Cup));
        return Ok(());
    }
    let span = lexemes[first].span.clone();
    let hint = "write `∪`, `|` or ` U ` with spaces for union, and `\"U\"` for the symbol";
    let is_capital = |lexeme: &Lexeme| matches!(lexeme.sign, Sign::Bare('A'..='T' | 'V'..='Z'));
    if !lexemes.iter().any(is_capital) {
        return Err(Diagnostic::new(span, "this `U` looks like a union sign", hint));
    }
    reading.doubt(span, "`U` is read as a symbol, not as union", hint);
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
            reading.doubt(lexeme.span.clone(), message, hint);
        }
    }
}

/// The name of a sign is that sign if Σ lacks one of its letters.
fn settle_names(
    mut lexemes: Vec<Lexeme>,
    reading: &mut Reading<'_>,
) -> Result<Vec<Lexeme>, Diagnostic> {
    let mut is_kept = vec![true; lexemes.len()];
    let runs: Vec<_> = letter_runs(&lexemes).filter(|(run, _)| run.len() > 1).collect();
    for (run, span) in runs {
        let word = &reading.text[span.clone()];
        let is_or = word.eq_ignore_ascii_case("or")
            && reading.text[..span.start].ends_with(is_blank)
            && reading.text[span.end..].starts_with(is_blank);
        let named = NAMES.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
        let Some(sign) = named.map(|&(_, sign)| sign).or(is_or.then_some('|')) else { continue };
        if word.chars().all(|letter| reading.declares(letter)) {
            continue;
        }
        let (first, rest) = word.split_at(1);
        let hint = format!(
            "write `{sign}` if you mean that sign, `\"{word}\"` for one symbol, \
             or `\"{first}\"{rest}` for the letters"
        );
        match spellings::character(sign) {
            Some(sign) if reading.known.is_some() => {
                is_kept[run.start + 1..run.end].fill(false);
                lexemes[run.start] = Lexeme { sign, span };
            }
            _ if is_or => {
                reading.doubt(span, format!("`{word}` is read as two symbols, not as union"), hint)
            }
            _ => {
                let message = format!("`{word}` would be {} symbols in a row", word.len());
                return Err(Diagnostic::new(span, message, hint));
            }
        }
    }
    let mut is_kept = is_kept.into_iter();
    lexemes.retain(|_| is_kept.next() == Some(true));
    Ok(lexemes)
}
