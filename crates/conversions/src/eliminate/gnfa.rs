//! The generalised NFA, whose arrows carry regexes.
//!
//! No arrow enters the start, none leaves the accepting state, and two states are joined by at most
//! one arrow each way. Arrows stand in ordered maps, so a change costs a logarithm even at a state
//! with a million neighbours.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::sync::Arc;

use automata_core::{Label, Names, Nfa, StateId};
use automata_regex_syntax::Regex;

use super::tally::Tally;

type Pair = (StateId, StateId);

/// An automaton with one start state, one accepting state, and a regex on each arrow.
///
/// The states of the NFA that it was made from keep their ids, and new ones come after them.
#[derive(Clone, Debug)]
pub struct Gnfa {
    names: Names,
    /// How many states the NFA had.
    original: usize,
    start: StateId,
    accept: StateId,
    /// `None` for a state that has been removed.
    tallies: Vec<Option<Tally>>,
    labels: BTreeMap<Pair, Regex>,
    /// The keys of `labels`, turned round.
    backwards: BTreeSet<Pair>,
    /// One for each arrow and each symbol on it.
    total_length: usize,
}

impl Gnfa {
    /// A start or accepting state is added unless the NFA has one that fits and is not in `to_eliminate`.
    pub(super) fn new(nfa: &Nfa, to_eliminate: &[StateId]) -> Self {
        let symbols: Vec<Regex> = nfa.alphabet().names().map(Regex::symbol).collect();
        Self::labelled(nfa, &symbols, to_eliminate)
    }

    /// The same, where each symbol stands for the regex at its index.
    pub(super) fn labelled(nfa: &Nfa, symbols: &[Regex], to_eliminate: &[StateId]) -> Self {
        let start = only(nfa.starts().iter().copied()).filter(|start| {
            !to_eliminate.contains(start) && nfa.transitions().all(|t| t.to != *start)
        });
        let accept = only(nfa.accepting()).filter(|&accept| {
            !to_eliminate.contains(&accept) && nfa.moves(accept).is_empty() && start != Some(accept)
        });
        let mut added: Vec<String> = Vec::new();
        let mut add = |name: &str| {
            added.push(fresh_name(nfa, name));
            StateId::new(nfa.state_count() + added.len() - 1)
        };
        let (start, accept) =
            (start.unwrap_or_else(|| add("s")), accept.unwrap_or_else(|| add("f")));
        let count = nfa.state_count() + added.len();
        let mut gnfa = Self::unconnected(count, start, accept, extended_names(nfa, added));
        gnfa.original = nfa.state_count();
        gnfa.connect(nfa, symbols);
        gnfa
    }

    fn unconnected(count: usize, start: StateId, accept: StateId, names: Names) -> Self {
        Self {
            names,
            original: count,
            start,
            accept,
            tallies: vec![Some(Tally::default()); count],
            labels: BTreeMap::new(),
            backwards: BTreeSet::new(),
            total_length: 0,
        }
    }

    fn connect(&mut self, nfa: &Nfa, symbols: &[Regex]) {
        let epsilon = Regex::epsilon();
        let regex =
            |label: Label| label.symbol().map_or(&epsilon, |id| &symbols[id.index()]).clone();
        for from in nfa.states() {
            let mut moves = nfa.moves(from).to_vec();
            // Courses write `0∪ε`, with the empty word last.
            moves.sort_by_key(|m| (m.to, m.label.is_epsilon()));
            for parallel in moves.chunk_by(|a, b| a.to == b.to) {
                self.set(
                    from,
                    parallel[0].to,
                    Regex::union(parallel.iter().map(|m| regex(m.label))),
                );
            }
        }
        if self.is_new(self.start) {
            nfa.starts().iter().for_each(|&old| self.set(self.start, old, epsilon.clone()));
        }
        if self.is_new(self.accept) {
            nfa.accepting().for_each(|old| self.set(old, self.accept, epsilon.clone()));
        }
    }

    /// The start state.
    pub fn start(&self) -> StateId {
        self.start
    }

    /// The accepting state.
    pub fn accept(&self) -> StateId {
        self.accept
    }

    /// Whether a state was added to the NFA, as its new start or accepting state.
    pub fn is_new(&self, state: StateId) -> bool {
        state.index() >= self.original
    }

    /// The names of the states, removed ones included.
    pub fn names(&self) -> &Names {
        &self.names
    }

    /// The states that have not been removed, in order.
    pub fn states(&self) -> impl Iterator<Item = StateId> + Clone {
        (0..self.tallies.len()).map(StateId::new).filter(|&state| self.tally(state).is_some())
    }

    /// Every arrow as source, target and label, by source and target.
    pub fn arrows(&self) -> impl Iterator<Item = (StateId, StateId, &Regex)> + Clone {
        self.labels.iter().map(|(&(from, to), label)| (from, to, label))
    }

    /// The label of an arrow, if there is one.
    pub fn label(&self, from: StateId, to: StateId) -> Option<&Regex> {
        self.labels.get(&(from, to))
    }

    /// The states that are still to be eliminated.
    pub(super) fn inner_states(&self) -> impl Iterator<Item = StateId> + Clone {
        self.states().filter(|&state| self.is_inner(state))
    }

    pub(super) fn is_inner(&self, state: StateId) -> bool {
        state != self.start && state != self.accept && self.tally(state).is_some()
    }

    pub(super) fn tally(&self, state: StateId) -> Option<&Tally> {
        self.tallies[state.index()].as_ref()
    }

    pub(super) fn total_length(&self) -> usize {
        self.total_length
    }

    /// The label from start to accept.
    pub(super) fn regex(&self) -> Regex {
        self.label(self.start, self.accept).cloned().unwrap_or_else(Regex::empty_set)
    }

    /// The arrows from other states.
    pub(super) fn incoming(&self, state: StateId) -> Vec<(StateId, Regex)> {
        let sources = self.backwards.range(pairs_from(state)).map(|&(_, from)| from);
        let others = sources.filter(|&from| from != state);
        others.map(|from| (from, self.labels[&(from, state)].clone())).collect()
    }

    /// The arrows to other states.
    pub(super) fn outgoing(&self, state: StateId) -> Vec<(StateId, Regex)> {
        let others = self.labels.range(pairs_from(state)).filter(|&(&(_, to), _)| to != state);
        others.map(|(&(_, to), label)| (to, label.clone())).collect()
    }

    /// A copy that is cheap to clone, in which a state's id is its place among [`Self::states`].
    pub(super) fn compacted(&self) -> Self {
        let states: Vec<StateId> = self.states().collect();
        let id = |state: StateId| StateId::new(states.partition_point(|&other| other < state));
        let names = Names::numbered("q");
        let mut copy = Self::unconnected(states.len(), id(self.start), id(self.accept), names);
        self.arrows().for_each(|(from, to, label)| copy.set(id(from), id(to), label.clone()));
        copy
    }

    /// Removes a state and its arrows.
    pub(super) fn remove(&mut self, state: StateId) {
        for (from, _) in self.incoming(state) {
            self.unset(from, state);
        }
        for (to, _) in self.outgoing(state) {
            self.unset(state, to);
        }
        self.unset(state, state);
        self.tallies[state.index()] = None;
    }

    pub(super) fn set(&mut self, from: StateId, to: StateId, label: Regex) {
        self.count(from, to, &label, 1);
        match self.labels.insert((from, to), label) {
            Some(old) => self.count(from, to, &old, -1),
            None => _ = self.backwards.insert((to, from)),
        }
    }

    pub(super) fn unset(&mut self, from: StateId, to: StateId) {
        if let Some(old) = self.labels.remove(&(from, to)) {
            self.backwards.remove(&(to, from));
            self.count(from, to, &old, -1);
        }
    }

    /// Counts an arrow in, or with a `sign` of −1 out again.
    fn count(&mut self, from: StateId, to: StateId, label: &Regex, sign: isize) {
        self.total_length =
            self.total_length.wrapping_add_signed(sign * (label.width() as isize + 1));
        let (arrows, width) = (sign as f64, sign as f64 * label.width() as f64);
        if let Some(source) = &mut self.tallies[from.index()] {
            if from == to { source.loop_width += width } else { source.outgoing.add(arrows, width) }
        }
        if let Some(target) = self.tallies[to.index()].as_mut().filter(|_| from != to) {
            target.incoming.add(arrows, width);
        }
    }
}

fn pairs_from(state: StateId) -> RangeInclusive<Pair> {
    (state, StateId::new(0))..=(state, StateId::new(u32::MAX as usize - 1))
}

/// The item, if there is just one.
pub(super) fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}

/// `name` with as many primes as keep it apart from the NFA's names.
fn fresh_name(nfa: &Nfa, name: &str) -> String {
    let primes = |state: StateId| {
        let own = nfa.name(state);
        own.strip_prefix(name).filter(|rest| rest.bytes().all(|byte| byte == b'\'')).map(str::len)
    };
    let taken: BTreeSet<usize> = nfa.states().filter_map(primes).collect();
    let count = (0..).find(|count| !taken.contains(count)).unwrap_or_default();
    format!("{name}{}", "'".repeat(count))
}

fn extended_names(nfa: &Nfa, added: Vec<String>) -> Names {
    let (names, count) = (nfa.names().clone(), nfa.state_count());
    let added: Arc<[String]> = added.into();
    Names::computed(move |state| match state.index().checked_sub(count) {
        Some(index) => added[index].clone(),
        None => names.get(state).into_owned(),
    })
}
