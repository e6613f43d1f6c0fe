//! A regex as it is set on a slide, whole or in parts.

use std::ops::Range;

use automata_regex_syntax::{LEAST_CLASS, Notation, Regex, Token, class_ranges};

use super::worked::untold;
use crate::text::{Mark, Text};
use crate::typeset;

/// The text of each of a regex's tokens. A class is all in its first token.
pub(super) struct Formula(Vec<Text>);

impl Formula {
    pub(super) fn new(tokens: &[Token<'_>]) -> Self {
        Self::with_symbols(tokens, |text, _| text)
    }

    /// `decorate` gets each symbol or class and its position, counted from 1.
    pub(super) fn with_symbols(
        tokens: &[Token<'_>],
        decorate: impl Fn(Text, usize) -> Text,
    ) -> Self {
        let is_word = |token: &Token<'_>| matches!(token, Token::Symbol(name) if name.chars().nth(1).is_some());
        let spaced = tokens.iter().any(is_word);
        let (mut position, mut class_end) = (0, 0);
        let texts = tokens.iter().enumerate().map(|(index, token)| {
            let text = match token {
                _ if index < class_end => return Text::default(),
                Token::Punctuation("{") if let Some(members) = class_at(&tokens[index..]) => {
                    (position, class_end) = (position + 1, index + 2 * members.len() + 1);
                    decorate(class(members), position)
                }
                Token::Constant("Σ") => {
                    position += 1;
                    decorate(Text::maths("Σ"), position)
                }
                Token::Class(ranges) => {
                    position += 1;
                    decorate(bracketed(&ranges.replace('-', "–")), position)
                }
                Token::Symbol(name) => {
                    position += 1;
                    decorate(symbol(name), position)
                }
                Token::Constant(letter @ ("ε" | "λ")) => Text::variable(letter),
                Token::Union(sign) => union(sign),
                Token::Star => typeset::raised("*"),
                Token::Superscript(exponent) => typeset::raised(exponent),
                Token::Constant(sign) | Token::Punctuation(sign) => Text::maths(sign),
                other => untold(other),
            };
            let apart =
                spaced && index > 0 && ends_operand(&tokens[index - 1]) && begins_operand(token);
            if apart { Text::maths(" ") + text } else { text }
        });
        Self(texts.collect())
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn part(&self, range: Range<usize>) -> Text {
        self.0[range].iter().fold(Text::default(), |text, token| text + token)
    }

    /// The whole, with one part marked.
    pub(super) fn marking(&self, range: Range<usize>) -> Text {
        let marked = self.part(range.clone()).marked(Mark::New);
        self.part(0..range.start) + marked + self.part(range.end..self.len())
    }
}

/// A whole regex.
pub(crate) fn formula(regex: &Regex, notation: &Notation) -> Text {
    let formula = Formula::new(regex.tokens(notation).as_slice());
    formula.part(0..formula.len())
}

/// The members of the class that `tokens` begin with, if they do.
fn class_at<'a>(tokens: &[Token<'a>]) -> Option<Vec<&'a str>> {
    let mut members = Vec::new();
    for pair in tokens[1..].chunks(2) {
        let [Token::Symbol(name), Token::Punctuation(after @ ("," | "}"))] = *pair else {
            return None;
        };
        members.push(name);
        if after == "}" {
            break;
        }
    }
    (members.len() >= LEAST_CLASS).then_some(members)
}

/// `[a–z0–9]`, or a set if the members are not all letters and digits.
fn class(members: Vec<&str>) -> Text {
    match class_ranges(members.iter().copied(), '–') {
        Some(ranges) => bracketed(&ranges),
        None => typeset::braced(
            typeset::ranges(members.into_iter().map(|name| (name, Mark::Plain)).collect())
                .into_iter(),
        ),
    }
}

fn bracketed(ranges: &str) -> Text {
    let inside = ranges.chars().map(|sign| typeset::bare_symbol(sign.encode_utf8(&mut [0; 4])));
    inside.fold(Text::maths("["), |text, sign| text + sign) + Text::maths("]")
}

/// The characters of a text, but for its spaces.
pub(super) fn length(text: &Text) -> usize {
    text.spans().iter().map(|span| span.text.chars().filter(|&c| c != ' ').count()).sum()
}

/// A bar is narrow enough to need no space round it.
pub(super) fn union(sign: &str) -> Text {
    Text::maths(&if sign == "|" { sign.to_owned() } else { format!(" {sign} ") })
}

fn symbol(name: &str) -> Text {
    match name.contains(|sign| "*+?()∪{}".contains(sign)) {
        true => Text::prose(&typeset::quoted(name)),
        false => typeset::symbol(name),
    }
}

fn begins_operand(token: &Token<'_>) -> bool {
    matches!(
        token,
        Token::Symbol(_) | Token::Constant(_) | Token::Class(_) | Token::Punctuation("(" | "{")
    )
}

fn ends_operand(token: &Token<'_>) -> bool {
    !matches!(token, Token::Union(_) | Token::Punctuation("(" | "{"))
}
