//! Character classes: `[abc]`, `[a-c]`, and `[^a]` over a declared alphabet.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use super::brackets::has_repeat;
use super::lexeme::Sign;
use super::lexer::Lexer;
use super::spellings::is_blank;
use crate::diagnostic::Diagnostic;

/// A few bytes can name a million symbols, so all the classes of a regex share a bound.
const MAX_MEMBERS: usize = 1_000_000;

/// One character between the brackets.
#[derive(Clone, Copy, PartialEq)]
enum Item {
    Bare(char),
    Escaped(char),
}

impl Item {
    fn char(self) -> char {
        let (Self::Bare(c) | Self::Escaped(c)) = self;
        c
    }
}

impl Lexer<'_, '_> {
    /// Reads what follows a `[`.
    pub(super) fn class(&mut self) -> Result<Sign, Diagnostic> {
        let negated = self.eat('^');
        let items = self.items()?;
        self.check_separators(&items)?;
        let typed = &self.reading.text[self.span()];
        if !typed.contains(['-', '–', '\\']) && has_repeat(typed) {
            let hint = "write parentheses for a group, or list each symbol once";
            self.reading
                .note(self.here("`[…]` is read as a class, though it repeats a symbol", hint));
        }
        let mut seen: BTreeSet<char> = BTreeSet::new();
        let listed = self.members(&items)?.into_iter().filter(|&c| seen.insert(c));
        let listed: Vec<Box<str>> = listed.map(|c| c.to_string().into()).collect();
        let members = if negated { self.all_but(&listed)? } else { listed };
        Ok(if members.is_empty() { Sign::EmptySet } else { Sign::Class(members.into()) })
    }

    /// A class that has a name, such as `\d`.
    pub(super) fn class_of(&mut self, ranges: &[RangeInclusive<char>]) -> Result<Sign, Diagnostic> {
        let members: Box<[Box<str>]> =
            ranges.iter().cloned().flatten().map(|c| c.to_string().into()).collect();
        self.count_members(members.len())?;
        Ok(Sign::Class(members))
    }

    fn items(&mut self) -> Result<Vec<Item>, Diagnostic> {
        let unclosed = self.here(
            "this `[` is never closed",
            r"end the class with `]`, or write `\[` for the symbol",
        );
        let mut items: Vec<Item> = Vec::new();
        loop {
            match self.next() {
                None => return Err(unclosed),
                Some(']') if items.is_empty() => {
                    let hint = r"write `∅` for the empty set, or `\[\]` for the two symbols";
                    return Err(self.here("this class is empty", hint));
                }
                Some(']') => return Ok(items),
                Some('\\') => match self.next() {
                    Some('d') => items.extend(('0'..='9').map(Item::Escaped)),
                    Some(c) if c.is_ascii_alphabetic() => {
                        let hint = "list the symbols or their ranges, as in `[a-z0-9]`";
                        return Err(self.here(format!("`\\{c}` has no meaning in a class"), hint));
                    }
                    c => items.extend(c.map(Item::Escaped)),
                },
                Some(c) if is_blank(c) => {}
                Some(c) => items.push(Item::Bare(c)),
            }
        }
    }

    /// Refuses `[a,b]` and `[a|b]`, where the sign was meant to separate.
    fn check_separators(&self, items: &[Item]) -> Result<(), Diagnostic> {
        for window in items.windows(3) {
            if let [before, Item::Bare(c @ (',' | '|')), after] = *window
                && before.char().is_alphanumeric()
                && after.char().is_alphanumeric()
                && !self.reading.declares(c)
            {
                return Err(self.here(
                    format!("a class needs no `{c}` between its symbols"),
                    format!("leave it out, as in `[ab]`, or write `\\{c}` for the symbol"),
                ));
            }
        }
        Ok(())
    }

    fn members(&mut self, mut items: &[Item]) -> Result<Vec<char>, Diagnostic> {
        let mut members: Vec<char> = Vec::new();
        loop {
            let (first, last, rest) = match items {
                [] => return Ok(members),
                [first, Item::Bare('-' | '–' | '−'), last, rest @ ..] => (first, last, rest),
                [only, rest @ ..] => (only, only, rest),
            };
            let (first, last) = (first.char(), last.char());
            if last < first {
                return Err(self.here(
                    format!("the range `{first}-{last}` runs backwards"),
                    format!("write `{last}-{first}`, or `\\-` for the symbol"),
                ));
            }
            self.count_members((first..=last).count())?;
            members.extend(first..=last);
            items = rest;
        }
    }

    fn all_but(&mut self, listed: &[Box<str>]) -> Result<Vec<Box<str>>, Diagnostic> {
        let Some(mut others) = self.reading.alphabet.clone() else {
            return Err(crate::diagnostic::needs_alphabet(self.span(), "[^…]"));
        };
        self.count_members(others.len())?;
        for symbol in listed {
            others.remove(&**symbol);
        }
        Ok(others.into_iter().map(Box::from).collect())
    }

    fn count_members(&mut self, more: usize) -> Result<(), Diagnostic> {
        self.class_members += more;
        if self.class_members > MAX_MEMBERS {
            let message = format!("the classes hold more than {MAX_MEMBERS} symbols in all");
            return Err(self.here(message, "use narrower ranges").over_limit());
        }
        Ok(())
    }
}
