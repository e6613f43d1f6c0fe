//! Regex to NFA: the regex stands above the growing automaton, with the current part marked.

mod glushkov;
mod parts;

use std::ops::Range;

use automata_conversions::from_regex::{Method, Part, Step};
use automata_core::{LimitError, Nfa};
use automata_regex_syntax::{Regex, Tokens};

use super::Style;
use super::formula::{Formula, formula};
use super::phrase::{count, say};
use crate::board::{Board, Finale, Storyboard};
use crate::subject::Subject;
use crate::text::Text;

/// Shorthand is spelled out, and then each part is built by the method's rule for it.
pub fn nfa(
    regex: &Regex,
    method: Method,
    result: &Nfa,
    steps: &[Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    let Some(Step::Begin { regex: plain, spelled_out }) = steps.first() else {
        panic!("the steps are not those of a whole construction");
    };
    let tokens = plain.tokens(&style.notation);
    let source = Source {
        typed: formula(regex, &style.notation),
        spelled_out: *spelled_out,
        formula: Formula::new(tokens.as_slice()),
        tokens,
    };
    let mut board = style.board();
    let (title, subject): (Text, Subject) = match method {
        Method::Glushkov => {
            (say!("Glushkov’s construction"), glushkov::tell(&mut board, &source, result, steps)?)
        }
        Method::Thompson => (
            say!("Thompson’s construction"),
            parts::tell(&mut board, &source, true, result, steps)?,
        ),
        _ => (say!("Regex to NFA"), parts::tell(&mut board, &source, false, result, steps)?),
    };
    Ok(board.finish(title, subject, Finale::Automaton))
}

/// The regex as it was typed, and as the steps speak of it.
struct Source<'a> {
    typed: Text,
    spelled_out: bool,
    tokens: Tokens<'a>,
    formula: Formula,
}

impl Source<'_> {
    /// The most tokens that a caption repeats.
    const QUOTED: usize = 20;

    /// The frame that spells shorthand out, if there is any.
    fn open(&self, board: &mut Board) -> Result<(), LimitError> {
        if !self.spelled_out {
            return Ok(());
        }
        let plain = self.formula.part(0..self.formula.len());
        board.banner = say!("${} = {}$", self.typed, plain);
        board.frame(say!(
            "First the shorthand is spelled out, so that only union, concatenation and star remain."
        ))
    }

    fn close(&self, board: &mut Board, result: &Nfa) -> Result<(), LimitError> {
        board.banner = self.formula.part(0..self.formula.len());
        board.frame(say!(
            "The NFA is done. It has {}, and accepts exactly the words that the regex describes.",
            count(result.state_count(), "state")
        ))
    }

    fn range(&self, part: &Part) -> Range<usize> {
        let is_whole =
            self.tokens.range(&[part.path.as_slice(), &[part.joined]].concat()).is_none();
        let range = match is_whole {
            true => self.tokens.range(&part.path),
            false => self.tokens.range_of_first(&part.path, part.joined),
        };
        range.unwrap_or_default()
    }

    /// The operands that a part joins last. A star's one operand is the second.
    fn operands(&self, part: &Part) -> [Range<usize>; 2] {
        let last = part.joined.saturating_sub(1);
        let right = self.tokens.range(&[part.path.as_slice(), &[last]].concat());
        [self.tokens.range_of_first(&part.path, last), right].map(Option::unwrap_or_default)
    }

    /// A part for a caption, or a description of it if it is long.
    fn quote(&self, range: Range<usize>, description: &'static str) -> Text {
        if range.len() > Self::QUOTED { Text::prose(description) } else { self.formula.part(range) }
    }
}
