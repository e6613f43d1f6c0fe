//! The pieces that the text is cut into.

use std::ops::Range;

use crate::notation::{EpsilonSign, UnionSign};

#[derive(Clone, Debug)]
pub(super) struct Lexeme {
    pub(super) sign: Sign,
    pub(super) span: Range<usize>,
}

/// What a piece of text means, whichever way it was spelled.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Sign {
    /// A symbol typed as it is, which may yet turn out to be a slip or the union `U`.
    Bare(char),
    /// A symbol in quotes or after a backslash.
    Quoted(Box<str>),
    /// The members of `[…]`.
    Class(Box<[Box<str>]>),
    Epsilon(EpsilonSign),
    EmptySet,
    Sigma,
    Union(UnionSign),
    /// A `^` with no operand before it: an anchor, or the empty word.
    Caret,
    /// A `+` whose meaning is not settled yet.
    Plus,
    /// A written sign for concatenation.
    Dot,
    Star,
    OneOrMore,
    Optional,
    Power(usize, Option<usize>),
    Open,
    Close,
    OpenBrace,
    CloseBrace,
    Comma,
}

impl Sign {
    fn is_atom(&self) -> bool {
        use Sign::{Bare, Class, EmptySet, Epsilon, Quoted, Sigma};
        matches!(self, Bare(_) | Quoted(_) | Class(_) | Epsilon(_) | EmptySet | Sigma)
    }

    pub(super) fn is_postfix(&self) -> bool {
        matches!(self, Self::Star | Self::OneOrMore | Self::Optional | Self::Power(..))
    }

    pub(super) fn starts_operand(&self) -> bool {
        self.is_atom() || matches!(self, Self::Open | Self::OpenBrace | Self::Caret)
    }

    pub(super) fn ends_operand(&self) -> bool {
        self.is_atom() || self.is_postfix() || matches!(self, Self::Close | Self::CloseBrace)
    }
}

pub(super) fn follows_operand(lexemes: &[Lexeme], index: usize) -> bool {
    lexemes[..index].last().is_some_and(|before| before.sign.ends_operand())
}

pub(super) fn precedes_operand(lexemes: &[Lexeme], index: usize) -> bool {
    lexemes.get(index + 1).is_some_and(|after| after.sign.starts_operand())
}

pub(super) fn is_between_operands(lexemes: &[Lexeme], index: usize) -> bool {
    follows_operand(lexemes, index) && precedes_operand(lexemes, index)
}

/// Each run of Latin letters with no space in it, as lexemes and as bytes of the text.
pub(super) fn letter_runs(
    lexemes: &[Lexeme],
) -> impl Iterator<Item = (Range<usize>, Range<usize>)> {
    let is_letter = |lexeme: &Lexeme| {
        matches!(lexeme.sign, Sign::Bare(c) if c.is_ascii_alphabetic()) && lexeme.span.len() == 1
    };
    let joined =
        move |a: &Lexeme, b: &Lexeme| is_letter(a) && is_letter(b) && a.span.end == b.span.start;
    let mut end = 0;
    lexemes.chunk_by(joined).filter_map(move |run| {
        end += run.len();
        is_letter(&run[0])
            .then(|| (end - run.len()..end, run[0].span.start..run[run.len() - 1].span.end))
    })
}
