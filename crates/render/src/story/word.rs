//! A word in a caption, and above the figure with a cursor.

use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// A word as a caption names it and as it stands above the figure.
pub(super) struct Word<'a> {
    symbols: &'a [String],
    spaced: bool,
    telling: &'a Telling,
}

impl<'a> Word<'a> {
    /// The most symbols that are shown at once.
    const WINDOW: usize = 36;

    pub(super) fn new(symbols: &'a [String], telling: &'a Telling) -> Self {
        let spaced = symbols.iter().any(|symbol| symbol.chars().nth(1).is_some());
        Self { symbols, spaced, telling }
    }

    pub(super) fn text(&self) -> Text {
        typeset::word(self.symbols.iter().map(String::as_str), self.spaced, &self.telling.epsilon())
    }

    /// The symbols apart, with the cursor after the first `read`, of which the last is marked.
    pub(super) fn with_cursor(&self, read: usize) -> Text {
        if self.symbols.is_empty() {
            return self.telling.epsilon();
        }
        let end = (read.saturating_sub(Self::WINDOW / 2) + Self::WINDOW).min(self.symbols.len());
        let start = end.saturating_sub(Self::WINDOW);
        let symbol = |index: usize| {
            let text = typeset::symbol(&self.symbols[index]);
            if index + 1 == read { text.marked(Mark::New) } else { text }
        };
        let dots = |cut: bool| cut.then(|| Text::maths("…"));
        let pieces = (dots(start > 0).into_iter())
            .chain((start..read).map(symbol))
            .chain([Text::maths("▸")])
            .chain((read..end).map(symbol))
            .chain(dots(end < self.symbols.len()));
        typeset::joined(pieces, &Text::prose(" "))
    }

    pub(super) fn with_verdict(&self, accepted: bool) -> Text {
        let verdict = say!(self.telling, "run-verdict-word", accepted = accepted)
            .marked(if accepted { Mark::Accept } else { Mark::Reject });
        say!(self.telling, "run-banner", word = self.text(), verdict = verdict)
    }
}
