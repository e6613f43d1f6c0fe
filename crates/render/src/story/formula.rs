//! A regex as it is set on a slide, whole or in parts.

use std::ops::Range;

use automata_regex_syntax::{Notation, Regex, Token};

use crate::text::{Mark, Text};
use crate::typeset;

/// The text of each of a regex's tokens.
pub(super) struct Formula(Vec<Text>);

impl Formula {
    pub(super) fn new(tokens: &[Token<'_>]) -> Self {
        Self::with_symbols(tokens, |text, _| text)
    }

    /// `decorate` gets each symbol and its position, counted from 1.
    pub(super) fn with_symbols(
        tokens: &[Token<'_>],
        decorate: impl Fn(Text, usize) -> Text,
    ) -> Self {
        let is_word = |token: &Token<'_>| matches!(token, Token::Symbol(name) if name.chars().nth(1).is_some());
        let spaced = tokens.iter().any(is_word);
        let mut position = 0;
        let texts = tokens.iter().enumerate().map(|(index, token)| {
            let text = match token {
                Token::Symbol(name) => {
                    position += 1;
                    decorate(symbol(name), position)
                }
                Token::Constant(letter @ ("ε" | "λ")) => Text::variable(letter),
                Token::Union(sign) => union(sign),
                Token::Star => typeset::raised("*"),
                Token::Superscript(exponent) => typeset::raised(exponent),
                Token::Constant(sign) | Token::Punctuation(sign) => Text::maths(sign),
                _ => Text::default(),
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
pub(super) fn formula(regex: &Regex, notation: &Notation) -> Text {
    let formula = Formula::new(regex.tokens(notation).as_slice());
    formula.part(0..formula.len())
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
    matches!(token, Token::Symbol(_) | Token::Constant(_) | Token::Punctuation("(" | "{"))
}

fn ends_operand(token: &Token<'_>) -> bool {
    !matches!(token, Token::Union(_) | Token::Punctuation("(" | "{"))
}
