//! Whether braces are a count, as in `a{2,3}`, or a set, as in `{0,1}*`.
//!
//! They are a count when they follow an operand and hold `n`, `n,` or `m,n`. But `{m,n}` is in
//! doubt when one of its digits is also a symbol. Then it is a set if a star follows or the
//! expression has another set, and otherwise it is refused. LaTeX's `\{…\}` is always a set.

use std::ops::Range;

use super::exponent::power;
use super::lexeme::{Lexeme, Sign, follows_operand};
use super::reading::{Reading, excerpt};
use crate::diagnostic::Diagnostic;

/// Braces that follow an operand and hold what a count would.
struct Candidate {
    lexemes: Range<usize>,
    span: Range<usize>,
    min: String,
    /// What follows the comma, if there is one.
    max: Option<String>,
}

/// Replaces each count by its power, which leaves only the braces of sets.
pub(super) fn settle(
    lexemes: Vec<Lexeme>,
    reading: &mut Reading<'_>,
) -> Result<Vec<Lexeme>, Diagnostic> {
    let all: Vec<Candidate> =
        (0..lexemes.len()).filter_map(|index| Candidate::at(&lexemes, index)).collect();
    if all.is_empty() {
        return Ok(lexemes);
    }
    let braces = lexemes.iter().filter(|lexeme| lexeme.sign == Sign::OpenBrace).count();
    let digits = symbol_digits(&lexemes, &all, reading);
    let (candidates, escaped): (Vec<_>, Vec<_>) = all
        .into_iter()
        .partition(|candidate| reading.text[candidate.span.clone()].starts_with('{'));
    if let ([only], 1, []) = (escaped.as_slice(), braces, digits.as_slice()) {
        reading.note(only.read_as_set());
    }
    let shares_digit = |candidate: &Candidate| candidate.digits().any(|d| digits.contains(&d));
    let in_doubt = |candidate: &Candidate| candidate.is_pair() && shares_digit(candidate);
    let starred = |candidate: &Candidate| {
        lexemes.get(candidate.lexemes.end).is_some_and(|next| next.sign == Sign::Star)
    };
    let has_set = braces > candidates.len() || candidates.iter().any(|c| in_doubt(c) && starred(c));

    let mut counts: Vec<&Candidate> = Vec::new();
    for candidate in &candidates {
        if !in_doubt(candidate) {
            if has_set && shares_digit(candidate) && candidate.max.is_none() {
                reading.note(candidate.read_as_count());
            }
            counts.push(candidate);
        } else if !has_set {
            return Err(candidate.ambiguous(&lexemes, reading.text));
        }
    }
    with_powers(lexemes, &counts)
}

/// The digits that are declared, or used outside the candidates.
fn symbol_digits(lexemes: &[Lexeme], candidates: &[Candidate], reading: &Reading<'_>) -> Vec<char> {
    let mut used = [false; 10];
    let mut mark = |symbol: &str| {
        if let &[digit @ b'0'..=b'9'] = symbol.as_bytes() {
            used[usize::from(digit - b'0')] = true;
        }
    };
    let starts = [0].into_iter().chain(candidates.iter().map(|c| c.lexemes.end));
    let ends = candidates.iter().map(|c| c.lexemes.start).chain([lexemes.len()]);
    for lexeme in starts.zip(ends).flat_map(|(start, end)| &lexemes[start..end]) {
        match &lexeme.sign {
            Sign::Bare(c) => mark(c.encode_utf8(&mut [0; 4])),
            Sign::Quoted(symbol) => mark(symbol),
            Sign::Class(members) => members.iter().for_each(|symbol| mark(symbol)),
            _ => {}
        }
    }
    let digits = ('0'..='9').zip(used);
    digits
        .filter(|&(digit, used)| used || reading.declares(digit))
        .map(|(digit, _)| digit)
        .collect()
}

fn with_powers(lexemes: Vec<Lexeme>, counts: &[&Candidate]) -> Result<Vec<Lexeme>, Diagnostic> {
    let mut settled: Vec<Lexeme> = Vec::with_capacity(lexemes.len());
    let mut counts = counts.iter().peekable();
    for (index, lexeme) in lexemes.into_iter().enumerate() {
        if let Some(count) = counts.next_if(|count| count.lexemes.end == index + 1) {
            settled.truncate(settled.len() + 1 - count.lexemes.len());
            let max = count.max.as_deref().unwrap_or(&count.min);
            let sign = power(&count.min, (!max.is_empty()).then_some(max), count.span.clone())?;
            settled.push(Lexeme { sign, span: count.span.clone() });
        } else {
            settled.push(lexeme);
        }
    }
    Ok(settled)
}

impl Candidate {
    fn at(lexemes: &[Lexeme], start: usize) -> Option<Self> {
        let open = &lexemes[start];
        if open.sign != Sign::OpenBrace || !follows_operand(lexemes, start) {
            return None;
        }
        let digits_from = |index: usize| -> String {
            let digit = |lexeme: &Lexeme| match lexeme.sign {
                Sign::Bare(c @ '0'..='9') => Some(c),
                _ => None,
            };
            lexemes[index..].iter().map_while(digit).collect()
        };
        let min = digits_from(start + 1);
        let mut end = start + 1 + min.len();
        let max = (lexemes.get(end)?.sign == Sign::Comma).then(|| digits_from(end + 1));
        end += max.as_ref().map_or(0, |max| 1 + max.len());
        let close = lexemes.get(end).filter(|close| close.sign == Sign::CloseBrace)?;
        let span = open.span.start..close.span.end;
        (!min.is_empty()).then_some(Self { lexemes: start..end + 1, span, min, max })
    }

    fn is_pair(&self) -> bool {
        self.max.as_ref().is_some_and(|max| !max.is_empty())
    }

    fn digits(&self) -> impl Iterator<Item = char> {
        self.min.chars().chain(self.max.iter().flat_map(|max| max.chars()))
    }

    fn read_as_set(&self) -> Diagnostic {
        let message = "braces with backslashes are read as a set, not as a count";
        Diagnostic::new(self.span.clone(), message, "write a count as `a^{2,3}` or `a{2,3}`")
    }

    fn read_as_count(&self) -> Diagnostic {
        let count = excerpt(&self.min);
        Diagnostic::new(
            self.span.clone(),
            format!("`{{{count}}}` is read as a count, not as a set"),
            format!("write `({count})` for the symbols, or `^{{{count}}}` for the count"),
        )
    }

    fn ambiguous(&self, lexemes: &[Lexeme], text: &str) -> Diagnostic {
        let before = &lexemes[self.lexemes.start - 1];
        let operand = match before.sign {
            Sign::Bare(_) | Sign::Quoted(_) | Sign::Class(_) | Sign::Sigma => {
                excerpt(&text[before.span.clone()])
            }
            _ => "…".to_owned(),
        };
        let (min, max) = (excerpt(&self.min), excerpt(self.max.as_deref().unwrap_or_default()));
        Diagnostic::new(
            self.span.clone(),
            format!("`{{{min},{max}}}` could be a set or a count"),
            format!(
                "write `{operand}({min}|{max})` for the set, \
                 or `{operand}^{{{min},{max}}}` for the count"
            ),
        )
    }
}
