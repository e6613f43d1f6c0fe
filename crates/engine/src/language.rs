//! What a command works on: an automaton, or a regex that becomes one when that is needed.

use automata_conversions::Trace;
use automata_conversions::from_regex::{Method, to_nfa};
use automata_core::{Alphabet, Limit, LimitError, Limits, Nfa, StateId};
use automata_diagnostic::{Diagnostic, Result, nearest};
use automata_regex_syntax::{Notation, Regex};
use automata_render::Subject;
use automata_render::story::{FromRegex, Style, Telling, Worked};

use crate::line;

#[derive(Clone, Debug)]
pub(crate) enum Language {
    Automaton(Subject),
    Regex {
        regex: Regex,
        alphabet: Alphabet,
        /// Its NFA, if a fixture has pinned that.
        pinned: Option<Subject>,
    },
}

impl Language {
    pub(crate) fn regex(regex: Regex, alphabet: Alphabet) -> Self {
        Self::Regex { regex, alphabet, pinned: None }
    }

    pub(crate) fn alphabet(&self) -> &Alphabet {
        match self {
            Self::Automaton(subject) => subject.nfa().alphabet(),
            Self::Regex { alphabet, .. } => alphabet,
        }
    }

    /// The same language, whose automaton is drawn as `subject` is.
    pub(crate) fn arranged(self, subject: Subject) -> Self {
        match self {
            Self::Automaton(_) => Self::Automaton(subject),
            Self::Regex { regex, alphabet, .. } => {
                Self::Regex { regex, alphabet, pinned: Some(subject) }
            }
        }
    }

    /// The automaton. If it is `for_drawing`, a regex's is arranged by the regex's structure.
    pub(crate) fn subject(&self, limits: Limits, for_drawing: bool) -> Result<Subject, LimitError> {
        let (regex, alphabet) = match self {
            Self::Automaton(subject) | Self::Regex { pinned: Some(subject), .. } => {
                return Ok(subject.clone());
            }
            Self::Regex { regex, alphabet, .. } => (regex, alphabet),
        };
        let nfa = to_nfa(regex, alphabet, Method::Sipser, &mut Trace::quiet(limits))?;
        if !for_drawing || limits.check(Limit::Drawn, nfa.state_count()).is_err() {
            return Ok(Subject::new(nfa));
        }
        // Nobody sees these frames, so the user's limit on frames is not for them.
        let limits = limits.with(Limit::Steps, usize::MAX);
        let worked =
            Worked::new(FromRegex::new(regex.clone(), alphabet.clone(), Method::Sipser), limits)?;
        Ok(worked.tell(&Telling::new(Style::new(Notation::default(), limits)))?.result().clone())
    }
}

/// The state of that name, or an error that suggests one.
pub(crate) fn state_named(nfa: &Nfa, name: &str) -> Result<StateId> {
    nfa.find(name).ok_or_else(|| no_such_state(nfa, name))
}

pub(crate) fn no_such_state(nfa: &Nfa, name: &str) -> Diagnostic {
    const LISTED: usize = 12;
    let names = || nfa.states().map(|state| nfa.name(state));
    let more = if nfa.state_count() > LISTED { ", …" } else { "" };
    let all =
        format!("he states are {}{more}", names().take(LISTED).collect::<Vec<_>>().join(", "));
    let hint = match nearest(name, names()) {
        Some(known) => format!("did you mean {known}? T{all}"),
        None => format!("t{all}"),
    };
    Diagnostic::error(format!("there is no state `{name}`")).with_hint(hint)
}

/// The states that an argument names: one, or a list that may stand in braces.
pub(crate) fn states_in(nfa: &Nfa, typed: &str) -> Result<Vec<StateId>> {
    if let Some(state) = nfa.find(typed) {
        return Ok(vec![state]);
    }
    let named = |list| line::items(list).into_iter().map(|name| state_named(nfa, name)).collect();
    match (
        line::items(typed).len(),
        typed.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')),
    ) {
        (1, Some(inside)) => named(inside),
        _ => named(typed),
    }
}
