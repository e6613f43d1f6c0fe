//! Taking keywords, signs, numbers and regexes off the front of a description.

use std::ops::Range;

use crate::diagnostic::Diagnostic;

/// The most characters of the text that a message quotes.
const LONGEST_QUOTE: usize = 30;

/// A place in the text. It never rests on a space.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Cursor<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, at: text.len() - text.trim_start().len() }
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// The bytes from here to a later cursor, without the spaces before that.
    pub(super) fn until(&self, later: &Self) -> Range<usize> {
        self.at..self.at + self.text[self.at..later.at].trim_end().len()
    }

    fn advance(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest().split_at(bytes);
        self.at = self.text.len() - rest.trim_start().len();
        taken
    }

    fn run_of(&self, belongs: impl Fn(char) -> bool) -> &'a str {
        self.rest().split(|c| !belongs(c)).next().unwrap_or_default()
    }

    /// The letters that come next.
    pub(super) fn next_word(&self) -> &'a str {
        self.run_of(char::is_alphabetic)
    }

    /// Takes all of these keywords, in any letter case, or none.
    pub(super) fn take(&mut self, phrase: &str) -> bool {
        let mut ahead = *self;
        for keyword in phrase.split(' ') {
            if !ahead.next_word().eq_ignore_ascii_case(keyword) {
                return false;
            }
            ahead.advance(keyword.len());
        }
        *self = ahead;
        true
    }

    pub(super) fn take_sign(&mut self, sign: &str) -> bool {
        let is_there = self.rest().starts_with(sign);
        if is_there {
            self.advance(sign.len());
        }
        is_there
    }

    /// Takes these keywords, or fails at the first that is not there.
    pub(super) fn expect(&mut self, phrase: &str, hint: &str) -> Result<(), Diagnostic> {
        match phrase.split(' ').find(|keyword| !self.take(keyword)) {
            Some(keyword) => Err(self.expected(&format!("`{keyword}`"), hint)),
            None => Ok(()),
        }
    }

    pub(super) fn number(&mut self, hint: &str) -> Result<u64, Diagnostic> {
        let numeral = self.run_of(|c| c.is_ascii_digit());
        if numeral.is_empty() || self.run_of(|c| c.is_alphanumeric() || c == '.') != numeral {
            return Err(self.expected("a whole number", hint));
        }
        let span = self.at..self.at + numeral.len();
        // One is kept free, for counting past the number.
        let number = self.advance(numeral.len()).parse().ok().filter(|&number| number < u64::MAX);
        number.ok_or_else(|| {
            Diagnostic::new(span, "this number is too large", "use at most 19 digits").over_limit()
        })
    }

    /// Takes the text of a regex: up to a space, an unmatched `)` or a sign that `ends` it, outside
    /// its own brackets and quotes.
    pub(super) fn operand(&mut self, ends: impl Fn(char) -> bool) -> &'a str {
        let (mut depth, mut closer, mut escaped) = (0usize, None, false);
        let end = self.rest().find(|c: char| {
            match c {
                _ if escaped => escaped = false,
                '\\' => escaped = true,
                _ if closer.is_some() => closer = closer.filter(|&closer| closer != c),
                '"' => closer = Some('"'),
                '[' => closer = Some(']'),
                '(' | '{' => depth += 1,
                ')' | '}' if depth > 0 => depth -= 1,
                _ => return depth == 0 && (c == ')' || c.is_whitespace() || ends(c)),
            }
            false
        });
        self.advance(end.unwrap_or(self.rest().len()))
    }

    /// The error that something else than `what` comes next.
    pub(super) fn expected(&self, what: &str, hint: &str) -> Diagnostic {
        let found = self.run_of(|c| !c.is_whitespace());
        let quote: String = found.chars().take(LONGEST_QUOTE).collect();
        let message = match found {
            "" => format!("the description ends where {what} should follow"),
            _ => format!("expected {what}, not `{quote}`"),
        };
        Diagnostic::new(self.at..self.at + found.len(), message, hint)
    }
}
