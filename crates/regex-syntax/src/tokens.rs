//! A regex as a row of signs, for the printer and for typesetting.
//!
//! One walk decides where parentheses go, so text and figures agree. It uses its own stack, and
//! costs time in proportion to the output.

use std::ops::Range;

use crate::class::class_ranges;
use crate::notation::Notation;
use crate::tree::{Kind, Regex};

/// One sign of a written regex. Concatenation has none.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Token<'a> {
    /// A symbol's name, without escapes or quotes.
    Symbol(&'a str),
    /// `ε`, `λ`, `Λ`, `∅` or `Σ`.
    Constant(&'static str),
    /// `|`, `+` or `∪`.
    Union(&'static str),
    /// A raised star.
    Star,
    /// Other raised text: `+`, `3`, `3+` or `2,4`.
    Superscript(String),
    /// `(`, `)`, `{`, `}`, `,` or `?`.
    Punctuation(&'static str),
    /// What stands between the brackets of `[a-z]`. Only with [`Notation::classes`].
    Class(String),
}

/// The tokens of a regex, and which of them belong to each of its parts.
#[derive(Clone, Debug)]
pub struct Tokens<'a> {
    tokens: Vec<Token<'a>>,
    /// In preorder.
    parts: Vec<Part>,
}

#[derive(Clone, Debug)]
struct Part {
    tokens: Range<usize>,
    /// The first part that is not inside this one.
    after: usize,
}

impl<'a> Tokens<'a> {
    /// The tokens, from left to right.
    pub fn as_slice(&self) -> &[Token<'a>] {
        &self.tokens
    }

    /// The tokens of the part that `path` leads to, with the parentheses round it.
    ///
    /// A path holds indexes into [`Regex::children`]. `None` if it leads nowhere, or into `Σ`.
    pub fn range(&self, path: &[usize]) -> Option<Range<usize>> {
        Some(self.parts[self.find(path)?].tokens.clone())
    }

    /// The tokens of the first `count` operands of the part that `path` leads to.
    pub fn range_of_first(&self, path: &[usize], count: usize) -> Option<Range<usize>> {
        let part = self.find(path)?;
        let (first, last) = (self.child(part, 0)?, self.child(part, count.checked_sub(1)?)?);
        Some(self.parts[first].tokens.start..self.parts[last].tokens.end)
    }

    fn find(&self, path: &[usize]) -> Option<usize> {
        path.iter().try_fold(0, |part, &index| self.child(part, index))
    }

    fn child(&self, part: usize, index: usize) -> Option<usize> {
        let inside = |child: usize| (child < self.parts[part].after).then_some(child);
        (0..index).try_fold(inside(part + 1)?, |child, _| inside(self.parts[child].after))
    }
}

impl Regex {
    /// Its signs, for typesetting.
    pub fn tokens(&self, notation: &Notation) -> Tokens<'_> {
        let (mut tokens, mut parts, mut open) = (Vec::new(), Vec::<Part>::new(), Vec::new());
        Walk { notation, braces: true }.run(self, |event| match event {
            Event::Token(token) => tokens.push(token),
            Event::Enter => {
                open.push(parts.len());
                parts.push(Part { tokens: tokens.len()..0, after: 0 });
            }
            Event::Leave => {
                let part = open.pop().expect("a part is entered before it is left");
                parts[part].tokens.end = tokens.len();
                parts[part].after = parts.len();
            }
        });
        Tokens { tokens, parts }
    }
}

pub(crate) enum Event<'a> {
    Enter,
    Token(Token<'a>),
    Leave,
}

/// How tightly something holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Union,
    Concat,
    Postfix,
    Atom,
}

pub(crate) struct Walk<'n> {
    pub(crate) notation: &'n Notation,
    /// Whether a set keeps its braces. Plain text writes a union, as `{0,1}` may read as a count.
    pub(crate) braces: bool,
}

/// A part that has been entered, and how many of its operands are written.
struct Visit<'a> {
    regex: &'a Regex,
    written: usize,
    parentheses: bool,
}

impl Walk<'_> {
    pub(crate) fn run<'a>(&self, regex: &'a Regex, mut emit: impl FnMut(Event<'a>)) {
        let mut stack = vec![self.enter(regex, Binding::Union, &mut emit)];
        while let Some(visit) = stack.last_mut() {
            let kind = visit.regex.kind();
            let class = if visit.written == 0 { self.class(visit.regex) } else { None };
            let is_one_token = class.is_some() || matches!(kind, Kind::Sigma(_));
            let operands = if is_one_token { &[] } else { kind.children() };
            if let Some(operand) = operands.get(visit.written) {
                if visit.written > 0 {
                    self.separator(kind).into_iter().map(Event::Token).for_each(&mut emit);
                }
                visit.written += 1;
                stack.push(self.enter(operand, self.needed_inside(kind), &mut emit));
            } else {
                let closing = visit.parentheses.then_some(Token::Punctuation(")"));
                class
                    .or_else(|| self.ending(kind))
                    .into_iter()
                    .chain(closing)
                    .map(Event::Token)
                    .for_each(&mut emit);
                emit(Event::Leave);
                stack.pop();
            }
        }
    }

    fn enter<'a>(
        &self,
        regex: &'a Regex,
        needed: Binding,
        emit: &mut impl FnMut(Event<'a>),
    ) -> Visit<'a> {
        let typed = self.notation.typed_parentheses && regex.is_grouped();
        let is_class = self.class(regex).is_some();
        let parentheses = typed || (!is_class && self.binding(regex.kind()) < needed);
        emit(Event::Enter);
        if parentheses {
            emit(Event::Token(Token::Punctuation("(")));
        }
        if self.braces && !is_class && matches!(regex.kind(), Kind::Set(_)) {
            emit(Event::Token(Token::Punctuation("{")));
        }
        Visit { regex, written: 0, parentheses }
    }

    fn class(&self, regex: &Regex) -> Option<Token<'static>> {
        let is_wanted =
            self.notation.classes && matches!(regex.kind(), Kind::Set(_)) && regex.is_class();
        is_wanted.then(|| class_ranges(regex.symbols(), '-')).flatten().map(Token::Class)
    }

    fn binding(&self, kind: &Kind) -> Binding {
        match kind {
            Kind::Set(members) if !self.braces => match members.as_slice() {
                [only] if only.children().is_empty() => Binding::Atom,
                _ => Binding::Union,
            },
            Kind::Union(_) => Binding::Union,
            Kind::Concat(_) => Binding::Concat,
            Kind::Star(_) | Kind::Plus(_) | Kind::Optional(_) | Kind::Power { .. } => {
                Binding::Postfix
            }
            _ => Binding::Atom,
        }
    }

    fn needed_inside(&self, kind: &Kind) -> Binding {
        match kind {
            Kind::Union(_) | Kind::Set(_) => Binding::Union,
            Kind::Concat(_) => Binding::Concat,
            // Two raised signs in a row would run together: (a²)³ is not a²³.
            _ if self.braces => Binding::Atom,
            _ => Binding::Postfix,
        }
    }

    fn separator(&self, kind: &Kind) -> Option<Token<'static>> {
        match kind {
            Kind::Set(_) if self.braces => Some(Token::Punctuation(",")),
            Kind::Set(_) | Kind::Union(_) => Some(Token::Union(self.notation.union.as_str())),
            _ => None,
        }
    }

    fn ending<'a>(&self, kind: &'a Kind) -> Option<Token<'a>> {
        Some(match kind {
            Kind::Set(_) if self.braces => Token::Punctuation("}"),
            Kind::Set(_) | Kind::Union(_) | Kind::Concat(_) => return None,
            Kind::Symbol(name) => Token::Symbol(name),
            Kind::EmptySet => Token::Constant("∅"),
            Kind::Epsilon => Token::Constant(self.notation.epsilon.as_str()),
            Kind::Sigma(_) => Token::Constant("Σ"),
            Kind::Star(_) => Token::Star,
            Kind::Optional(_) => Token::Punctuation("?"),
            Kind::Plus(_) => Token::Superscript("+".to_owned()),
            Kind::Power { min, max, .. } => Token::Superscript(match max {
                None => format!("{min}+"),
                Some(max) if max == min => min.to_string(),
                Some(max) => format!("{min},{max}"),
            }),
        })
    }
}
