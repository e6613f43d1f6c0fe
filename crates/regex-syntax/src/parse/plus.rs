//! Whether `+` is union or one-or-more. It has one meaning in one expression.

use super::lexeme::{Lexeme, Sign, follows_operand, precedes_operand};
use super::options::PlusMeaning;
use super::reading::{Reading, excerpt};
use crate::diagnostic::Diagnostic;
use crate::notation::UnionSign;
use automata_diagnostic::Kind;

pub(super) fn settle(
    lexemes: &mut [Lexeme],
    decided: Option<PlusMeaning>,
    reading: &mut Reading<'_>,
) -> Result<(), Diagnostic> {
    let meaning = match decided {
        Some(meaning) => meaning,
        None => infer(lexemes, reading)?,
    };
    for lexeme in lexemes.iter_mut().filter(|lexeme| lexeme.sign == Sign::Plus) {
        lexeme.sign = match meaning {
            PlusMeaning::Union => Sign::Union(UnionSign::Plus),
            PlusMeaning::Repeat => Sign::OneOrMore,
        };
    }
    Ok(())
}

fn infer(lexemes: &[Lexeme], reading: &mut Reading<'_>) -> Result<PlusMeaning, Diagnostic> {
    let reason = (0..lexemes.len()).find_map(|index| match lexemes[index].sign {
        Sign::Union(_) => Some("the regex has another union sign"),
        Sign::Class(_) => Some("the regex has a `[…]` class"),
        Sign::Plus if !could_be_union(lexemes, index) => Some("another `+` cannot be union"),
        _ => None,
    });
    let of_a_program = reading.is_from_a_program.then_some("the regex is written as for a program");
    let Some(reason) = reason.or(of_a_program) else {
        note_union_beside_optional(lexemes, reading);
        return Ok(PlusMeaning::Union);
    };
    check_repeated_groups(lexemes, reading.text)?;
    if let Some(pair) = lexemes
        .windows(2)
        .find(|pair| (&pair[0].sign, &pair[1].sign) == (&Sign::Plus, &Sign::Optional))
    {
        let message = "`+?` is read as an optional repeat, not as a program's lazy one";
        reading.note(Diagnostic::new(pair[1].span.clone(), message, "write `^+` or `*`"));
    }
    if let Some(index) = (0..lexemes.len()).find(|&index| could_be_union(lexemes, index)) {
        reading.note(
            Diagnostic::new(
                lexemes[index].span.clone(),
                format!("this `+` is read as one-or-more, because {reason}"),
                "write `|` for union and `^+` for one-or-more",
            )
            .with_kind(Kind::AmbiguousPlus),
        );
    }
    Ok(PlusMeaning::Repeat)
}

/// Those who write `?` mostly mean one-or-more by `+`.
fn note_union_beside_optional(lexemes: &[Lexeme], reading: &mut Reading<'_>) {
    let find = |sign: Sign| lexemes.iter().find(|lexeme| lexeme.sign == sign);
    if let (Some(plus), Some(_)) = (find(Sign::Plus), find(Sign::Optional)) {
        let message = "this `+` is read as union, though the regex has a `?`";
        let hint = "write `|` for union and `^+` for one-or-more";
        reading
            .note(Diagnostic::new(plus.span.clone(), message, hint).with_kind(Kind::AmbiguousPlus));
    }
}

/// Whether this is a `+` between operands. In `a++b` the first `+` ends an operand.
fn could_be_union(lexemes: &[Lexeme], index: usize) -> bool {
    lexemes[index].sign == Sign::Plus
        && precedes_operand(lexemes, index)
        && (follows_operand(lexemes, index) || index > 0 && lexemes[index - 1].sign == Sign::Plus)
}

/// Refuses `(a+b)+`, whose author almost surely meant the two signs differently.
fn check_repeated_groups(lexemes: &[Lexeme], text: &str) -> Result<(), Diagnostic> {
    let mut open: Vec<usize> = Vec::new();
    let mut last_doubt: Option<usize> = None;
    for (index, lexeme) in lexemes.iter().enumerate() {
        match lexeme.sign {
            Sign::Plus if could_be_union(lexemes, index) => last_doubt = Some(index),
            Sign::Open | Sign::OpenBrace => open.push(index),
            Sign::Close | Sign::CloseBrace => {
                if let (Some(start), Some(doubt)) = (open.pop(), last_doubt)
                    && start < doubt
                    && lexemes.get(index + 1).is_some_and(|next| next.sign == Sign::Plus)
                {
                    let group = excerpt(&text[lexemes[start].span.start..lexeme.span.end]);
                    return Err(Diagnostic::new(
                        lexemes[doubt].span.clone(),
                        format!("in `{group}+`, the inner `+` could be union or one-or-more"),
                        format!("write `{group}^+` if it is union, and use `+` for nothing else"),
                    )
                    .with_kind(Kind::AmbiguousPlus));
                }
            }
            _ => {}
        }
    }
    Ok(())
}
