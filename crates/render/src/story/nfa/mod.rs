//! Regex to NFA: the regex stands above the growing automaton, with the current part marked.

mod glushkov;
mod parts;
mod source;

use automata_conversions::from_regex::{Method, Step};
use automata_core::{LimitError, Nfa};
use automata_regex_syntax::Regex;

use self::source::Source;
use super::Style;
use super::formula::{Formula, formula};
use super::phrase::say;
use crate::board::{Finale, Storyboard};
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
