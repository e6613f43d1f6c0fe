//! New names for states: `--names` and `--rename`.

use std::collections::{HashMap, VecDeque};

use automata_core::{Names, Nfa, StateId};
use automata_diagnostic::{Diagnostic, Result};
use automata_render::Subject;

use super::options::Naming;
use crate::language::state_named;

/// What is still to be done to the names of a result.
#[derive(Clone, Debug, Default)]
pub(crate) struct Renaming {
    pub(crate) scheme: Option<Naming>,
    /// Each old name with its new one.
    pub(crate) pairs: Vec<(String, String)>,
}

impl Renaming {
    pub(crate) fn is_empty(&self) -> bool {
        self.pairs.is_empty() && !matches!(self.scheme, Some(Naming::Letters | Naming::Numbers))
    }

    /// Renames those states of an operand that it has, or `all` of them. The other pairs are left for the result.
    pub(crate) fn operand(&mut self, subject: &Subject, all: bool) -> Result<Subject> {
        let nfa = subject.nfa();
        let pairs = self
            .pairs
            .extract_if(.., |(old, _)| all || (self.scheme.is_none() && nfa.find(old).is_some()))
            .collect();
        Self { scheme: None, pairs }.subject(subject)
    }

    pub(crate) fn subject(&self, subject: &Subject) -> Result<Subject> {
        Ok(self
            .names(subject.nfa())?
            .map_or_else(|| subject.clone(), |names| subject.clone().with_names(names)))
    }

    /// The names for an automaton's states, unless they stay.
    pub(crate) fn names(&self, nfa: &Nfa) -> Result<Option<Names>> {
        let names = match self.scheme {
            _ if self.is_empty() => return Ok(None),
            Some(Naming::Letters) => in_reading_order(nfa, Names::letters()),
            Some(Naming::Numbers) => in_reading_order(nfa, Names::numbered("q")),
            _ => nfa.names().clone(),
        };
        if self.pairs.is_empty() {
            return Ok(Some(names));
        }
        let old = nfa.clone().with_names(names);
        let mut names: Vec<String> =
            old.states().map(|state| old.name(state).into_owned()).collect();
        for (index, (name, new)) in self.pairs.iter().enumerate() {
            if self.pairs[..index].iter().any(|(earlier, other)| earlier == name && other != new) {
                return Err(Diagnostic::error(format!("`{name}` is renamed twice"))
                    .with_hint("keep one of the two"));
            }
            names[state_named(&old, name)?.index()].clone_from(new);
        }
        let mut owners: HashMap<&str, StateId> = HashMap::new();
        for (state, name) in old.states().zip(&names) {
            if let Some(other) = owners.insert(name, state) {
                let message = format!(
                    "renaming would merge two states: {} and {} would both be called `{name}`",
                    old.name(other),
                    old.name(state)
                );
                return Err(Diagnostic::error(message)
                    .with_hint("choose a name that is free, or rename the other state too"));
            }
        }
        Ok(Some(Names::listed(names)))
    }
}

/// The scheme's names, from the start on. A DFA's states come as the shortest words reach them. An
/// NFA's keep their order, in which the branches of a union stand one after the other.
fn in_reading_order(nfa: &Nfa, scheme: Names) -> Names {
    let mut ranks: Vec<Option<usize>> = vec![None; nfa.state_count()];
    let (mut count, is_searched) = (0, nfa.is_deterministic());
    for first in nfa.starts().iter().copied().chain(nfa.states()) {
        let mut queue = VecDeque::from([first]);
        while let Some(state) = queue.pop_front() {
            if ranks[state.index()].is_none() {
                ranks[state.index()] = Some(count);
                count += 1;
                queue.extend(nfa.moves(state).iter().filter(|_| is_searched).map(|each| each.to));
            }
        }
    }
    Names::computed(move |state| {
        scheme.get(StateId::new(ranks[state.index()].unwrap_or_default())).into_owned()
    })
}
