//! State names, made on demand.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::id::StateId;

/// The names of an automaton's states. No two states share a name. Cloning is cheap.
#[derive(Clone)]
pub struct Names {
    source: Source,
    /// Whether the order of the ids is an accident, so that sets are written by name.
    is_unordered: bool,
}

#[derive(Clone)]
enum Source {
    Listed(Arc<[String]>),
    Computed(Arc<dyn Fn(StateId) -> String + Send + Sync>),
}

impl Names {
    /// `q0`, `q1`, … for the prefix `q`.
    pub fn numbered(prefix: &str) -> Self {
        let prefix = prefix.to_owned();
        Self::computed(move |state| format!("{prefix}{}", state.index()))
    }

    /// `A` to `Z`, then `AA`, `AB`, …
    pub fn letters() -> Self {
        Self::computed(|state| {
            let mut letters: Vec<char> = Vec::new();
            let mut rest = state.index() + 1;
            while rest > 0 {
                rest -= 1;
                letters.push(char::from(b'A' + (rest % 26) as u8));
                rest /= 26;
            }
            letters.iter().rev().collect()
        })
    }

    /// One name for each state, in order. A repeated name is kept apart: `p`, `p'`, `p''`, `p'3`, …
    pub fn listed(names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let mut names: Vec<String> = names.into_iter().map(Into::into).collect();
        let mut taken: FxHashSet<Cow<'_, str>> = FxHashSet::default();
        let repeats: Vec<usize> =
            (0..names.len()).filter(|&index| !taken.insert(Cow::Borrowed(&names[index]))).collect();
        let mut primes: FxHashMap<&str, usize> = FxHashMap::default();
        let mut renamed: Vec<(usize, String)> = Vec::new();
        for index in repeats {
            let name = names[index].as_str();
            let count = primes.entry(name).or_default();
            loop {
                *count += 1;
                let fresh = match *count {
                    1 => format!("{name}'"),
                    2 => format!("{name}''"),
                    many => format!("{name}'{many}"),
                };
                if taken.insert(Cow::Owned(fresh.clone())) {
                    renamed.push((index, fresh));
                    break;
                }
            }
        }
        for (index, fresh) in renamed {
            names[index] = fresh;
        }
        Self { source: Source::Listed(names.into()), is_unordered: false }
    }

    /// Names from a function, which must give each state a different one.
    pub fn computed(name: impl Fn(StateId) -> String + Send + Sync + 'static) -> Self {
        Self { source: Source::Computed(Arc::new(name)), is_unordered: false }
    }

    /// The name of a state.
    pub fn get(&self, state: StateId) -> Cow<'_, str> {
        match &self.source {
            Source::Listed(names) => Cow::Borrowed(&names[state.index()]),
            Source::Computed(name) => Cow::Owned(name(state)),
        }
    }

    /// The same names, for states whose order nobody chose, as in a file that is only arrows.
    #[must_use]
    pub fn unordered(self) -> Self {
        Self { is_unordered: true, ..self }
    }

    /// States in the order in which people list them: by id, or if [unordered](Self::unordered) by name,
    /// with `q2` before `q10`.
    pub fn in_order(&self, states: &[StateId]) -> Vec<StateId> {
        let mut states = states.to_vec();
        states.sort_unstable();
        states.dedup();
        if self.is_unordered {
            states.sort_by_cached_key(|&state| {
                let name = self.get(state);
                let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
                (stem.to_owned(), name.len(), name.to_string())
            });
        }
        states
    }

    pub(crate) fn covers(&self, states: usize) -> bool {
        match &self.source {
            Source::Listed(names) => names.len() >= states,
            Source::Computed(_) => true,
        }
    }
}

impl fmt::Debug for Names {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.source {
            Source::Listed(names) => names.fmt(f),
            Source::Computed(_) => f.write_str("Names(computed)"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(names: &Names, indexes: impl IntoIterator<Item = usize>) -> Vec<String> {
        indexes.into_iter().map(|index| names.get(StateId::new(index)).into_owned()).collect()
    }

    #[test]
    fn letters_go_on_past_z() {
        assert_eq!(at(&Names::letters(), [0, 25, 26, 27, 702]), ["A", "Z", "AA", "AB", "AAA"]);
    }

    #[test]
    fn a_repeat_never_takes_a_later_name() {
        let names = Names::listed(["p", "p", "p'", "p"]);
        assert_eq!(at(&names, 0..4), ["p", "p''", "p'", "p'3"]);
    }
}
