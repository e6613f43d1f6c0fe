//! The right language, prepared once for any number of answers.

use automata_core::{Alphabet, Limit, LimitError, Limits, Nfa};
use automata_regex_syntax::Regex;

use crate::{Trace, equiv, from_regex, minimize};

/// The states that any one automaton may have here. Users' limits must not change a mark.
const MOST_STATES: usize = 20_000;

/// The language that answers are compared with.
#[derive(Clone, Debug)]
pub struct Reference {
    minimal: Nfa,
}

impl Reference {
    /// The language of an automaton. It fails if that takes a DFA of more than 20,000 states.
    pub fn new(nfa: &Nfa) -> Result<Self, LimitError> {
        let options = minimize::Options { partial: true, ..Default::default() };
        Ok(Self { minimal: minimize::minimize(nfa, options, &mut Trace::quiet(limits()))?.into() })
    }

    /// Its minimal DFA, with no dead state unless the language is empty.
    pub fn minimal(&self) -> &Nfa {
        &self.minimal
    }

    pub(super) fn alphabet(&self) -> &Alphabet {
        self.minimal.alphabet()
    }

    pub(super) fn state_count(&self) -> usize {
        self.minimal.state_count()
    }

    /// The first word that `answer` misjudges, if any; `None` if that is too much work to tell.
    pub(super) fn counterexample(&self, answer: &Nfa) -> Option<Option<equiv::Witness>> {
        equiv::distinguish(&self.minimal, answer, &limits()).ok()
    }
}

pub(super) fn limits() -> Limits {
    Limits::default().with(Limit::States, MOST_STATES)
}

pub(super) fn nfa_of(regex: &Regex, alphabet: &Alphabet) -> Option<Nfa> {
    let method = from_regex::Method::Thompson;
    from_regex::to_nfa(regex, alphabet, method, &mut Trace::quiet(limits())).ok()
}
