//! A position in the text, and the steps that move it on.

use std::ops::Range;

use super::options::Dialect;
use super::reading::Reading;
use super::spellings::{self, is_blank};
use super::wrapping;
use crate::diagnostic::Diagnostic;

pub(super) struct Lexer<'r, 'a> {
    pub(super) reading: &'r mut Reading<'a>,
    /// Where the current lexeme starts.
    start: usize,
    at: usize,
    end: usize,
    /// Whether the last lexeme ends an operand.
    pub(super) follows_operand: bool,
    /// Whether there are as many `]` as `[`, so that brackets may nest.
    pub(super) brackets_pair: bool,
    /// Whether the text has a `</`, without which `<b>` is three symbols.
    pub(super) has_closing_tag: bool,
    /// How many square brackets are open as groups.
    pub(super) square_groups: usize,
    /// Whether a known symbol has several characters.
    pub(super) has_word_symbols: bool,
    /// Whether `\{` and `\}` both occur, and so are a set's braces and not symbols.
    pub(super) escaped_braces_pair: bool,
    /// For each open brace, where it stands if it only carries a font.
    pub(super) braces: Vec<Option<Range<usize>>>,
    /// How many symbols the classes so far hold.
    pub(super) class_members: usize,
}

impl<'r, 'a> Lexer<'r, 'a> {
    pub(super) fn new(reading: &'r mut Reading<'a>, dialect: Dialect) -> Self {
        let text = reading.text;
        reading.is_latex =
            text.split('\\').skip(1).any(|rest| spellings::command(command_name(rest)).is_some());
        let core =
            if dialect == Dialect::Course { wrapping::unwrap(reading) } else { 0..text.len() };
        Self {
            has_word_symbols: reading
                .known
                .iter()
                .flatten()
                .any(|symbol| symbol.chars().nth(1).is_some()),
            reading,
            start: core.start,
            at: core.start,
            end: core.end,
            follows_operand: false,
            brackets_pair: text.matches('[').count() == text.matches(']').count(),
            has_closing_tag: text.contains("</"),
            square_groups: 0,
            escaped_braces_pair: text.contains(r"\{") && text.contains(r"\}"),
            braces: Vec::new(),
            class_members: 0,
        }
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.reading.text[self.at..self.end]
    }

    pub(super) fn next(&mut self) -> Option<char> {
        let c = self.rest().chars().next()?;
        self.at += c.len_utf8();
        Some(c)
    }

    pub(super) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    pub(super) fn digits(&mut self) -> &'a str {
        self.take_while(|c| c.is_ascii_digit())
    }

    /// Passes over spaces, and then over `wanted` if it is next.
    pub(super) fn eat(&mut self, wanted: char) -> bool {
        let rest = self.rest().trim_start_matches(is_blank).strip_prefix(wanted);
        rest.inspect(|rest| self.at = self.end - rest.len()).is_some()
    }

    /// Passes over `wanted` if it is next.
    pub(super) fn eat_text(&mut self, wanted: &str) -> bool {
        let is_next = self.rest().starts_with(wanted);
        self.at += if is_next { wanted.len() } else { 0 };
        is_next
    }

    pub(super) fn skip(&mut self, bytes: usize) {
        self.at += bytes;
    }

    /// The lexeme so far.
    pub(super) fn span(&self) -> Range<usize> {
        self.start..self.at
    }

    /// Something to say about the lexeme so far.
    pub(super) fn here(&self, message: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
        Diagnostic::new(self.span(), message, hint)
    }

    /// Starts a lexeme, and gives its first character.
    pub(super) fn begin(&mut self) -> Option<char> {
        self.take_while(is_blank);
        self.start = self.at;
        self.next()
    }
}

pub(super) fn command_name(text: &str) -> &str {
    &text[..text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len())]
}
