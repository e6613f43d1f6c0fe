//! The regex that stands above the growing automaton.

use std::ops::Range;

use automata_conversions::from_regex::Part;
use automata_core::{LimitError, Nfa};
use automata_regex_syntax::Tokens;

use crate::board::Board;
use crate::story::formula::{Formula, length};
use crate::telling::Telling;
use crate::text::Text;
use crate::typeset;
use crate::wording::say;

/// The regex as it was typed, and as the steps speak of it.
pub(super) struct Source<'a> {
    pub(super) typed: Text,
    pub(super) spelled_out: bool,
    pub(super) tokens: Tokens<'a>,
    pub(super) formula: Formula,
    pub(super) telling: &'a Telling,
}

impl Source<'_> {
    /// The most characters that a caption repeats.
    const QUOTED: usize = 20;

    /// The frame that spells shorthand out, if there is any.
    pub(super) fn open(&self, board: &mut Board) -> Result<(), LimitError> {
        board.banner = match (self.telling.blank, self.spelled_out) {
            (true, _) => self.typed.clone(),
            (_, true) => typeset::equation(self.typed.clone(), &self.whole()),
            _ => return Ok(()),
        };
        board.frame(say!(self.telling, "nfa-spelled-out"))
    }

    pub(super) fn whole(&self) -> Text {
        self.formula.part(0..self.formula.len())
    }

    pub(super) fn close(&self, board: &mut Board, result: &Nfa) -> Result<(), LimitError> {
        board.banner = self.whole();
        board.frame(say!(self.telling, "nfa-closing", count = result.state_count()))
    }

    pub(super) fn range(&self, part: &Part) -> Range<usize> {
        let is_whole = part.joined == 0
            || self.tokens.range(&[part.path.as_slice(), &[part.joined]].concat()).is_none();
        let range = match is_whole {
            true => self.tokens.range(&part.path),
            false => self.tokens.range_of_first(&part.path, part.joined),
        };
        range.unwrap_or_default()
    }

    /// The operands that a part joins last. A star's one operand is the second.
    pub(super) fn operands(&self, part: &Part) -> [Range<usize>; 2] {
        let last = part.joined.saturating_sub(1);
        let right = self.tokens.range(&[part.path.as_slice(), &[last]].concat());
        [self.tokens.range_of_first(&part.path, last), right].map(Option::unwrap_or_default)
    }

    /// A part for a caption, with its middle left out if it is long.
    pub(super) fn quote(&self, range: Range<usize>) -> Text {
        let whole = self.formula.part(range.clone());
        if length(&whole) <= Self::QUOTED || range.len() < 8 {
            return whole;
        }
        self.formula.part(range.start..range.start + 4)
            + Text::maths(" … ")
            + self.formula.part(range.end - 4..range.end)
    }
}
