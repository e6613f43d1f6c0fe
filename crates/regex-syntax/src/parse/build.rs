//! From settled lexemes to the tree, with a stack of open groups in place of recursion.

use std::mem::take;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::lexeme::{Lexeme, Sign, follows_operand, is_between_operands};
use super::options::MAX_NESTING;
use super::reading::{Reading, excerpt};
use crate::diagnostic::Diagnostic;
use crate::tree::{Kind, Regex};

pub(super) fn build(lexemes: &[Lexeme], reading: &Reading<'_>) -> Result<Regex, Diagnostic> {
    if lexemes.is_empty() {
        let hint = "write `ε` for the empty word, or `∅` for the empty set";
        return Err(Diagnostic::new(0..reading.text.len(), "the regex is empty", hint));
    }
    let mut builder = Builder {
        lexemes,
        reading,
        group: Group::default(),
        outer: Vec::new(),
        symbols: FxHashMap::default(),
        sigma: None,
    };
    (0..lexemes.len()).try_for_each(|index| builder.read(index))?;
    match builder.outer.last() {
        Some(&(opening, _)) => Err(builder.unclosed(opening)),
        None => Ok(builder.group.end_member()),
    }
}

/// What has been read since a bracket opened.
#[derive(Default)]
struct Group {
    members: Vec<Regex>,
    alternatives: Vec<Regex>,
    factors: Vec<Regex>,
    /// How deep the last factor nests, and the deepest of all.
    last_nesting: usize,
    nesting: usize,
}

impl Group {
    fn push(&mut self, factor: Regex, nesting: usize) {
        self.factors.push(factor);
        self.last_nesting = nesting;
        self.nesting = self.nesting.max(nesting);
    }

    fn end_alternative(&mut self) {
        self.alternatives.push(Regex::concat(take(&mut self.factors)));
    }

    fn end_member(&mut self) -> Regex {
        self.end_alternative();
        Regex::union(take(&mut self.alternatives))
    }
}

struct Builder<'b> {
    lexemes: &'b [Lexeme],
    reading: &'b Reading<'b>,
    group: Group,
    /// The enclosing groups, each with the bracket that interrupted it.
    outer: Vec<(&'b Lexeme, Group)>,
    /// Equal symbols share a node, and so does every `Σ`.
    symbols: FxHashMap<Box<str>, Regex>,
    sigma: Option<Regex>,
}

impl Builder<'_> {
    fn read(&mut self, index: usize) -> Result<(), Diagnostic> {
        let lexemes = self.lexemes;
        let lexeme = &lexemes[index];
        let operand = match &lexeme.sign {
            Sign::Bare(c) => self.symbol(c.encode_utf8(&mut [0; 4]), lexeme)?,
            Sign::Quoted(name) => self.symbol(name, lexeme)?,
            Sign::Class(members) => {
                let members = members.iter().map(|name| self.symbol(name, lexeme));
                Regex::new(Kind::Set(members.collect::<Result<_, _>>()?))
            }
            Sign::Epsilon(_) | Sign::Caret => Regex::epsilon(),
            Sign::EmptySet => Regex::empty_set(),
            Sign::Sigma => self.sigma(lexeme)?,
            Sign::Union(_) | Sign::Plus | Sign::Dot | Sign::Comma => return self.infix(index),
            Sign::Star | Sign::OneOrMore | Sign::Optional | Sign::Power(..) => {
                return self.postfix(index);
            }
            Sign::Open | Sign::OpenBrace => {
                self.outer.push((lexeme, take(&mut self.group)));
                return self.check_nesting(0, lexeme);
            }
            Sign::Close | Sign::CloseBrace => return self.close(lexeme),
        };
        self.group.push(operand, 0);
        Ok(())
    }

    fn symbol(&mut self, name: &str, lexeme: &Lexeme) -> Result<Regex, Diagnostic> {
        if let Some(symbol) = self.symbols.get(name) {
            return Ok(symbol.clone());
        }
        if self.reading.alphabet.as_ref().is_some_and(|alphabet| !alphabet.contains(name)) {
            return Err(self.undeclared(name, lexeme));
        }
        Ok(self.symbols.entry(name.into()).or_insert(Regex::symbol(name)).clone())
    }

    fn sigma(&mut self, lexeme: &Lexeme) -> Result<Regex, Diagnostic> {
        let Some(alphabet) = &self.reading.alphabet else {
            return Err(crate::diagnostic::needs_alphabet(lexeme.span.clone(), &self.text(lexeme)));
        };
        let symbols = alphabet.iter().map(|name| Regex::symbol(name));
        Ok(self.sigma.get_or_insert_with(|| Regex::new(Kind::Sigma(symbols.collect()))).clone())
    }

    fn infix(&mut self, index: usize) -> Result<(), Diagnostic> {
        let lexeme = &self.lexemes[index];
        let in_set = self.outer.last().is_some_and(|(opening, _)| opening.sign == Sign::OpenBrace);
        if lexeme.sign == Sign::Comma && !in_set {
            return Err(Diagnostic::new(
                lexeme.span.clone(),
                "a comma separates only the members of a set",
                "write `(a|b)` or `{a,b}` for a or b, and `\",\"` for the symbol",
            ));
        }
        if !is_between_operands(self.lexemes, index) {
            return Err(self.missing_operand(index));
        }
        match lexeme.sign {
            Sign::Dot => {}
            Sign::Comma => {
                let member = self.group.end_member();
                self.group.members.push(member);
            }
            _ => self.group.end_alternative(),
        }
        Ok(())
    }

    fn postfix(&mut self, index: usize) -> Result<(), Diagnostic> {
        let lexeme = &self.lexemes[index];
        let Some(base) = self.group.factors.pop() else {
            let sign = self.text(lexeme);
            let first = sign.chars().next().unwrap_or_default();
            return Err(Diagnostic::new(
                lexeme.span.clone(),
                format!("`{sign}` has nothing before it to repeat"),
                format!(
                    "put it after its operand, as in `a{sign}`, or write `\\{first}` for the symbol"
                ),
            ));
        };
        let kind = match lexeme.sign {
            Sign::Power(min, max) => Kind::Power { base, min, max },
            Sign::OneOrMore => Kind::Plus(base),
            Sign::Optional => Kind::Optional(base),
            _ => Kind::Star(base),
        };
        // `a**` is as deep as `(a*)*`.
        let stacked = self.lexemes[index - 1].sign.is_postfix();
        let nesting = self.group.last_nesting + usize::from(stacked);
        self.group.push(Regex::new(kind), nesting);
        self.check_nesting(nesting, lexeme)
    }

    fn close(&mut self, closing: &Lexeme) -> Result<(), Diagnostic> {
        let Some((opening, outer)) = self.outer.pop() else {
            let sign = self.text(closing);
            return Err(Diagnostic::new(
                closing.span.clone(),
                format!("this `{sign}` closes nothing"),
                format!(
                    "delete it, open the group before it, or write `\"{sign}\"` for the symbol"
                ),
            ));
        };
        let mut inner = std::mem::replace(&mut self.group, outer);
        let regex = match (&opening.sign, &closing.sign) {
            _ if self.is_square(opening) != self.is_square(closing) => {
                return Err(self.unclosed(opening));
            }
            (Sign::Open, Sign::Close) if inner.factors.is_empty() => Regex::epsilon(),
            (Sign::Open, Sign::Close) => inner.end_member().grouped(),
            (Sign::OpenBrace, Sign::CloseBrace) if inner.factors.is_empty() => Regex::empty_set(),
            (Sign::OpenBrace, Sign::CloseBrace) => {
                let last = inner.end_member();
                inner.members.push(last);
                Regex::new(Kind::Set(inner.members))
            }
            _ => return Err(self.unclosed(opening)),
        };
        self.group.push(regex, inner.nesting + 1);
        Ok(())
    }

    fn check_nesting(&self, inside: usize, lexeme: &Lexeme) -> Result<(), Diagnostic> {
        if self.outer.len() + inside <= MAX_NESTING {
            return Ok(());
        }
        Err(Diagnostic::new(
            lexeme.span.clone(),
            format!("the nesting of this regex is deeper than the limit of {MAX_NESTING}"),
            "leave out parentheses and repeated operators that are not needed",
        )
        .over_limit())
    }

    fn text(&self, lexeme: &Lexeme) -> String {
        excerpt(&self.reading.text[lexeme.span.clone()])
    }

    fn is_square(&self, bracket: &Lexeme) -> bool {
        matches!(&self.reading.text[bracket.span.clone()], "[" | "]")
    }

    fn unclosed(&self, opening: &Lexeme) -> Diagnostic {
        let (open, close) = match opening.sign {
            Sign::Open if self.is_square(opening) => ('[', ']'),
            Sign::Open => ('(', ')'),
            _ => ('{', '}'),
        };
        Diagnostic::new(
            opening.span.clone(),
            format!("this `{open}` is never closed"),
            format!("add the `{close}`, or write `\"{open}\"` for the symbol"),
        )
    }

    fn missing_operand(&self, index: usize) -> Diagnostic {
        let lexeme = &self.lexemes[index];
        let sign = self.text(lexeme);
        let side = if follows_operand(self.lexemes, index) { "after" } else { "before" };
        let span: Range<usize> = lexeme.span.clone();
        if lexeme.sign == Sign::Dot && sign == "." {
            return Diagnostic::new(
                span,
                format!("`.` is concatenation, and has no operand {side} it"),
                r"write `Σ` for any symbol, with a declared alphabet, or `\.` for a full stop",
            );
        }
        let hint = match lexeme.sign {
            Sign::Union(_) if sign == "+" && side == "after" => {
                r"write `^+` for one-or-more, `ε` for the empty word, or `\+` for the symbol"
                    .to_owned()
            }
            Sign::Dot => "put an operand there, or leave the sign out".to_owned(),
            _ => format!("write `ε` there for the empty word, or `\"{sign}\"` for the symbol"),
        };
        Diagnostic::new(span, format!("`{sign}` has no operand {side} it"), hint)
    }

    fn undeclared(&self, name: &str, lexeme: &Lexeme) -> Diagnostic {
        let declared = self.reading.alphabet.iter().flatten().copied();
        let rest = &self.reading.text[lexeme.span.start..];
        let hint = match declared.clone().rfind(|word| rest.starts_with(word)) {
            Some(word) => format!("put the symbol in quotes: `\"{}\"`", excerpt(word)),
            None => {
                let listed = excerpt(&declared.collect::<Vec<_>>().join(", "));
                format!("the alphabet is {{{listed}}}: use one of those, or declare this one too")
            }
        };
        let message = format!("the symbol `{}` is not in the alphabet", excerpt(name));
        Diagnostic::new(lexeme.span.clone(), message, hint)
    }
}
