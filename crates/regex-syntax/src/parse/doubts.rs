//! Characters with two readings: a symbol, or else ε, union, an anchor or a range.
//!
//! One rule settles them all. Where such a character stands as the sign would, it is the sign if Σ
//! is known and lacks it. With no Σ to ask it stays a symbol, and gets a note.

use super::lexeme::{Lexeme, Sign, follows_operand, is_between_operands, precedes_operand};
use super::reading::Reading;
use super::spellings::{is_blank, is_like_epsilon, is_stand_in_for_epsilon};
use crate::diagnostic::Diagnostic;
use crate::notation::{EpsilonSign, UnionSign};

const EPSILON: Sign = Sign::Epsilon(EpsilonSign::Epsilon);

/// The message and the hint for `typed`, which stays the symbol `c` and could be `sign`.
fn two_readings(typed: &str, c: char, meaning: &str, sign: &str) -> (String, String) {
    (
        format!("`{typed}` is read as a symbol, not as {meaning}"),
        format!("write `{sign}` for {meaning}, or `\"{c}\"` for the symbol"),
    )
}

fn has(lexemes: &[Lexeme], letters: &str) -> bool {
    lexemes.iter().any(|lexeme| matches!(lexeme.sign, Sign::Bare(c) if letters.contains(c)))
}

fn places(lexemes: &[Lexeme], c: char) -> Vec<usize> {
    (0..lexemes.len()).filter(|&index| lexemes[index].sign == Sign::Bare(c)).collect()
}

/// Whether the lexeme is a whole alternative.
pub(super) fn stands_alone(lexemes: &[Lexeme], index: usize) -> bool {
    let is_bound = |lexeme: &Lexeme| lexeme.sign.is_postfix() || lexeme.sign == Sign::Dot;
    !follows_operand(lexemes, index)
        && !precedes_operand(lexemes, index)
        && !lexemes[..index].last().is_some_and(is_bound)
        && !lexemes.get(index + 1).is_some_and(is_bound)
}

/// `/`, `∨`, and the letters that look like `∪` and `∨`.
pub(super) fn settle_unions(lexemes: &mut [Lexeme], reading: &mut Reading<'_>) {
    for c in ['/', '∨', '¦', 'u', 'v', 'V'] {
        let places = places(lexemes, c);
        let is_spaced = |&index: &usize| {
            let span = &lexemes[index].span;
            reading.text[..span.start].ends_with(is_blank)
                && reading.text[span.end..].starts_with(is_blank)
        };
        let Some(&first) = places.first() else { continue };
        let is_plausible = match c {
            'u' if reading.lacks(c) || has(lexemes, "01") && !has(lexemes, "abvwx") => true,
            'u' | 'v' | 'V' => places.iter().all(is_spaced) && !has(lexemes, "wW"),
            _ => true,
        };
        let describe = || two_readings(&c.to_string(), c, "union", "|");
        if is_plausible
            && places.iter().all(|&index| is_between_operands(lexemes, index))
            && reading.is_sign(c, lexemes[first].span.clone(), describe)
        {
            places.iter().for_each(|&index| lexemes[index].sign = Sign::Union(UnionSign::Bar));
        }
    }
}

/// `^` and `$`: anchors beside an operand, which say nothing here, and the empty word alone.
pub(super) fn settle_anchors(
    mut lexemes: Vec<Lexeme>,
    reading: &mut Reading<'_>,
) -> Result<Vec<Lexeme>, Diagnostic> {
    let has_end = has(&lexemes, "$");
    let mut is_anchor = vec![false; lexemes.len()];
    let mut is_anchored = false;
    for index in 0..lexemes.len() {
        let span = lexemes[index].span.clone();
        match lexemes[index].sign {
            Sign::Caret if stands_alone(&lexemes, index) => {
                if reading.known.is_none() {
                    let hint = r"write `ε` for the empty word, or `\^` for the symbol";
                    reading.note(Diagnostic::new(span, "`^` is read as the empty word", hint));
                }
                lexemes[index].sign = EPSILON;
            }
            Sign::Caret
                if precedes_operand(&lexemes, index) && (index == 0 || is_anchored || has_end) =>
            {
                (is_anchor[index], is_anchored) = (true, true);
            }
            Sign::Caret => {
                let hint = r"put a power after its operand, as in `a^3`; write `ε` for the empty word, or `\^` for the symbol";
                return Err(Diagnostic::new(span, "`^` has nothing before it to repeat", hint));
            }
            Sign::Bare('$') if !reading.declares('$') => {
                let is_last = !precedes_operand(&lexemes, index);
                let ends_repeat = is_anchored && lexemes[index - 1].sign == Sign::Plus;
                let is_alone = stands_alone(&lexemes, index) && !ends_repeat
                    || index > 0 && is_anchor[index - 1];
                let describe = || match is_alone {
                    true => two_readings("$", '$', "the empty word", "ε"),
                    false => (
                        "`$` is read as a symbol, not as an anchor or a delimiter".into(),
                        r"leave it out, or write `\$` for the symbol".into(),
                    ),
                };
                if (is_anchored && is_last) || reading.is_sign('$', span, describe) {
                    let is_repeated =
                        lexemes.get(index + 1).is_some_and(|next| next.sign.is_postfix());
                    is_anchor[index] = !is_alone && !is_repeated;
                    lexemes[index].sign = EPSILON;
                }
            }
            _ => {}
        }
    }
    reading.is_from_a_program |= is_anchored;
    let mut is_anchor = is_anchor.into_iter();
    lexemes.retain(|_| is_anchor.next() == Some(false));
    Ok(lexemes)
}

/// What looks like `ε` or `∅` anywhere, and what is typed for `ε` where it stands alone.
pub(super) fn settle_constants(lexemes: &mut [Lexeme], reading: &mut Reading<'_>) {
    // Beside its neighbours or the other vowels, `e` is just a letter.
    let e_is_a_letter = reading.known.is_none() && has(lexemes, "dfiDFI");
    for index in 0..lexemes.len() {
        let Sign::Bare(c) = lexemes[index].sign else { continue };
        let is_stand_in = is_stand_in_for_epsilon(c) && !(e_is_a_letter && c.is_alphabetic());
        let (sign, meaning, spelling) = match c {
            'ø' => (Sign::EmptySet, "the empty set", "∅"),
            '$' => continue,
            _ if is_like_epsilon(c) || (is_stand_in && stands_alone(lexemes, index)) => {
                (EPSILON, "the empty word", "ε")
            }
            _ => continue,
        };
        let describe = || two_readings(&c.to_string(), c, meaning, spelling);
        if reading.is_sign(c, lexemes[index].span.clone(), describe) {
            lexemes[index].sign = sign;
        }
    }
}

/// Markdown escapes `*` and `|`, and some programs group with `\(`. Where Σ is known, the lexer
/// has settled these already.
pub(super) fn note_escapes(lexemes: &[Lexeme], reading: &mut Reading<'_>) {
    let has_sign = |test: fn(&Sign) -> bool| lexemes.iter().any(|lexeme| test(&lexeme.sign));
    let has_union = has_sign(|sign| matches!(sign, Sign::Union(_)));
    let has_group = has_sign(|sign| *sign == Sign::Open) || reading.has_doubts();
    for (index, lexeme) in lexemes.iter().enumerate() {
        let typed = &reading.text[lexeme.span.clone()];
        let (c, meaning) = match typed {
            r"\*" if follows_operand(lexemes, index) => ('*', "the star"),
            r"\|" if !has_union && is_between_operands(lexemes, index) => ('|', "union"),
            r"\^" if lexemes.get(index + 1).is_some_and(|next| next.sign == Sign::Star) => {
                ('^', "a superscript")
            }
            r"\[" if !reading.has_doubts() && precedes_operand(lexemes, index) => {
                ('[', "a bracket of the regex")
            }
            r"\(" if !has_group => ('(', "a group"),
            _ => continue,
        };
        if matches!(lexeme.sign, Sign::Quoted(_)) {
            reading.is_sign(c, lexeme.span.clone(), || {
                two_readings(typed, c, meaning, &c.to_string())
            });
        }
    }
}

/// `(a-z)`: a range that is a whole alternative, without a class's brackets.
pub(super) fn settle_ranges(lexemes: Vec<Lexeme>, reading: &mut Reading<'_>) -> Vec<Lexeme> {
    if !has(&lexemes, "-–−") {
        return lexemes;
    }
    let mut settled = Vec::with_capacity(lexemes.len());
    let mut index = 0;
    while index < lexemes.len() {
        let range = range_at(&lexemes, index).filter(|&(first, dash, last)| {
            let span = lexemes[index].span.start..lexemes[index + 2].span.end;
            reading.is_sign(dash, span, || {
                let message =
                    format!("`{first}{dash}{last}` is read as three symbols, not as a range");
                let hint = format!(
                    "write `[{first}-{last}]` for the range, or `\"{dash}\"` for the symbol"
                );
                (message, hint)
            })
        });
        let mut lexeme = lexemes[index].clone();
        if let Some((first, _, last)) = range {
            index += 2;
            lexeme.sign = Sign::Class((first..=last).map(|c| c.to_string().into()).collect());
            lexeme.span.end = lexemes[index].span.end;
        }
        settled.push(lexeme);
        index += 1;
    }
    settled
}

fn range_at(lexemes: &[Lexeme], index: usize) -> Option<(char, char, char)> {
    let bare = |offset: usize| match lexemes.get(index + offset)?.sign {
        Sign::Bare(c) => Some(c),
        _ => None,
    };
    let (first, dash, last) = (bare(0)?, bare(1)?, bare(2)?);
    let kinds = [char::is_ascii_digit, char::is_ascii_lowercase, char::is_ascii_uppercase];
    let is_range = "-–−".contains(dash)
        && first < last
        && kinds.iter().any(|is_kind| is_kind(&first) && is_kind(&last))
        && !follows_operand(lexemes, index)
        && !precedes_operand(lexemes, index + 2);
    is_range.then_some((first, dash, last))
}
