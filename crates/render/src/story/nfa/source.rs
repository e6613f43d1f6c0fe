//! The regex that stands above the growing automaton.

use std::ops::Range;

use automata_conversions::from_regex::Part;
use automata_core::{LimitError, Nfa};
use automata_regex_syntax::Tokens;

use crate::board::Board;
use crate::story::formula::Formula;
use crate::story::phrase::{count, say};
use crate::text::Text;

/// The regex as it was typed, and as the steps speak of it.
pub(super) struct Source<'a> {
    pub(super) typed: Text,
    pub(super) spelled_out: bool,
    pub(super) tokens: Tokens<'a>,
    pub(super) formula: Formula,
}

impl Source<'_> {
    /// The most tokens that a caption repeats.
    const QUOTED: usize = 20;

    /// The frame that spells shorthand out, if there is any.
    pub(super) fn open(&self, board: &mut Board) -> Result<(), LimitError> {
        if !self.spelled_out {
            return Ok(());
        }
        let plain = self.formula.part(0..self.formula.len());
        board.banner = say!("${} = {}$", self.typed, plain);
        board.frame(say!(
            "First the shorthand is spelled out, so that only union, concatenation and star remain."
        ))
    }

    pub(super) fn close(&self, board: &mut Board, result: &Nfa) -> Result<(), LimitError> {
        board.banner = self.formula.part(0..self.formula.len());
        board.frame(say!(
            "The NFA is done. It has {}, and accepts exactly the words that the regex describes.",
            count(result.state_count(), "state")
        ))
    }

    pub(super) fn range(&self, part: &Part) -> Range<usize> {
        let is_whole =
            self.tokens.range(&[part.path.as_slice(), &[part.joined]].concat()).is_none();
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

    /// A part for a caption, or a description of it if it is long.
    pub(super) fn quote(&self, range: Range<usize>, description: &'static str) -> Text {
        if range.len() > Self::QUOTED { Text::prose(description) } else { self.formula.part(range) }
    }
}
