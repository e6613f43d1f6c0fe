//! Regex to NFA: the regex stands above the growing automaton, with the current part marked.

mod glushkov;
mod parts;
mod source;

use automata_conversions::Trace;
use automata_conversions::from_regex::{Method, Step, to_nfa};
use automata_core::{Alphabet, LimitError, Nfa};
use automata_regex_syntax::Regex;

use self::source::Source;
use super::formula::{Formula, formula};
use super::worked::Construction;
use crate::board::{Board, Finale, Storyboard};
use crate::telling::Telling;
use crate::wording::say;

/// Regex to NFA.
#[derive(Clone, Debug)]
pub struct FromRegex {
    regex: Regex,
    alphabet: Alphabet,
    method: Method,
}

impl FromRegex {
    /// The construction on these operands.
    pub fn new(regex: Regex, alphabet: Alphabet, method: Method) -> Self {
        Self { regex, alphabet, method }
    }
}

impl Construction for FromRegex {
    type Step = Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        to_nfa(&self.regex, &self.alphabet, self.method, trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        tell(&self.regex, self.method, made, steps, telling)
    }
}

pub(super) fn tell(
    regex: &Regex,
    method: Method,
    result: &Nfa,
    steps: &[Step],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let [Step::Begin { regex: plain, spelled_out }, steps @ ..] = steps else {
        panic!("the steps are not those of a whole construction")
    };
    let notation = &telling.style.notation;
    let tokens = plain.tokens(notation);
    let source = Source {
        typed: formula(regex, notation),
        spelled_out: *spelled_out,
        formula: Formula::new(tokens.as_slice()),
        tokens,
        telling,
    };
    let mut board = Board::new(telling);
    let (title, subject) = match method {
        Method::Glushkov => ("glushkov-title", glushkov::tell(&mut board, &source, result, steps)?),
        Method::Thompson => {
            ("thompson-title", parts::tell(&mut board, &source, true, result, steps)?)
        }
        _ => ("sipser-title", parts::tell(&mut board, &source, false, result, steps)?),
    };
    Ok(board.finish(say!(telling, title), subject, Finale::Automaton))
}
