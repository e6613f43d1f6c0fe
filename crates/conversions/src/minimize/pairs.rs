//! What both teaching methods find out: the round in which each pair of states comes apart.
//!
//! That is enough to spell a pair's separating word: it starts with the first symbol that leads to a
//! pair of the round before.

use automata_core::{LimitError, Limits, Nfa, StateId, SymbolId};

use crate::budget::check_cost;
use crate::rows::row;

/// Why two states cannot be merged.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Separation {
    /// The states.
    pub pair: (StateId, StateId),
    /// The shortest word, first in alphabet order, that is accepted from just one of them.
    pub word: Vec<SymbolId>,
    /// The one from which it is accepted.
    pub accepted_from: StateId,
    /// Where the word's first symbol takes each: a pair that came apart a round earlier.
    pub via: Option<(StateId, StateId)>,
}

pub(super) struct Pairs<'a> {
    /// A complete DFA.
    pub(super) dfa: &'a Nfa,
    rounds: Vec<Option<usize>>,
}

impl<'a> Pairs<'a> {
    pub(super) fn new(dfa: &'a Nfa, limits: &Limits) -> Result<Self, LimitError> {
        let cells = dfa.state_count().saturating_pow(2);
        check_cost(limits, cells.saturating_mul(size_of::<Separation>()))?;
        Ok(Self { dfa, rounds: vec![None; cells] })
    }

    /// The round in which two states came apart, if they have.
    pub(super) fn round(&self, p: StateId, q: StateId) -> Option<usize> {
        self.rounds[p.index() * self.dfa.state_count() + q.index()]
    }

    pub(super) fn mark(&mut self, p: StateId, q: StateId, round: usize) {
        let count = self.dfa.state_count();
        self.rounds[p.index() * count + q.index()] = Some(round);
        self.rounds[q.index() * count + p.index()] = Some(round);
    }

    /// Whether what the earlier rounds found tells two states apart in this one.
    pub(super) fn differ(&self, p: StateId, q: StateId, round: usize) -> bool {
        match round {
            0 => self.dfa.is_accepting(p) != self.dfa.is_accepting(q),
            _ => self.reason(p, q, round).is_some(),
        }
    }

    /// The first symbol that takes two states to a pair that came apart before `round`.
    fn reason(&self, p: StateId, q: StateId, round: usize) -> Option<(SymbolId, StateId, StateId)> {
        let mut moves = row(self.dfa, p).zip(row(self.dfa, q)).map(|((a, p), (_, q))| (a, p, q));
        moves.find(|&(_, p, q)| self.round(p, q).is_some_and(|earlier| earlier < round))
    }

    /// The word for a marked pair.
    pub(super) fn separation(&self, p: StateId, q: StateId) -> Separation {
        let next = |p, q| self.reason(p, q, self.round(p, q)?);
        let path: Vec<_> = std::iter::successors(next(p, q), |&(_, p, q)| next(p, q)).collect();
        let end = path.last().map_or(p, |&(_, p, _)| p);
        Separation {
            pair: (p, q),
            word: path.iter().map(|&(symbol, ..)| symbol).collect(),
            accepted_from: if self.dfa.is_accepting(end) { p } else { q },
            via: path.first().map(|&(_, p, q)| (p, q)),
        }
    }

    /// The states, grouped with those from which they have not come apart.
    pub(super) fn blocks(&self) -> Vec<Vec<StateId>> {
        group(self.dfa.states(), |p, q| self.round(p, q).is_none())
    }

    /// A separation for each pair of classes, with a class's index as its state.
    pub(super) fn between(
        &self,
        classes: &[Vec<StateId>],
        limits: &Limits,
    ) -> Result<Vec<Separation>, LimitError> {
        let (mut all, mut work) = (Vec::new(), 0);
        for (j, second) in classes.iter().enumerate() {
            for (i, first) in classes[..j].iter().enumerate() {
                let Separation { word, accepted_from, .. } = self.separation(first[0], second[0]);
                work += size_of_val(&*word);
                check_cost(limits, work)?;
                let pair = (StateId::new(i), StateId::new(j));
                let accepted_from = if accepted_from == first[0] { pair.0 } else { pair.1 };
                all.push(Separation { pair, word, accepted_from, via: None });
            }
        }
        Ok(all)
    }
}

/// The classes of an equivalence relation, in the order of their first states.
pub(super) fn group(
    states: impl Iterator<Item = StateId>,
    alike: impl Fn(StateId, StateId) -> bool,
) -> Vec<Vec<StateId>> {
    let mut groups: Vec<Vec<StateId>> = Vec::new();
    for state in states {
        match groups.iter_mut().find(|group| alike(group[0], state)) {
            Some(group) => group.push(state),
            None => groups.push(vec![state]),
        }
    }
    groups
}
