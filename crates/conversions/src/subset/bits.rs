//! Subsets of a small NFA as `W` machine words.
//!
//! Where a subset leads is the union of where its members lead. That union, with its ε-closure, is
//! tabulated for every group of four states, so a move costs a lookup per group and no branch.

use automata_core::{LimitError, Limits, Nfa, Run, StateId, SymbolId};

use super::store::{Row, Store};
use crate::numbering::{Numbering, scramble};

const GROUP: usize = 4;
const GROUPS_PER_WORD: usize = 64 / GROUP;

#[derive(Clone, Copy, PartialEq, Eq)]
struct Set<const W: usize>([u64; W]);

impl<const W: usize> Set<W> {
    const EMPTY: Self = Self([0; W]);

    fn of(states: impl IntoIterator<Item = StateId>) -> Self {
        let mut set = Self::EMPTY;
        for state in states {
            set.0[state.index() / 64] |= 1 << (state.index() % 64);
        }
        set
    }

    #[inline]
    fn union(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }

    #[inline]
    fn meets(self, other: Self) -> bool {
        self.0.iter().zip(other.0).any(|(a, b)| a & b != 0)
    }

    /// Which states of a group are members, a bit each.
    #[inline]
    fn group(&self, group: usize) -> usize {
        let word = self.0[group / GROUPS_PER_WORD];
        (word >> (group % GROUPS_PER_WORD * GROUP)) as usize % (1 << GROUP)
    }
}

pub(super) struct Bits<const W: usize> {
    /// By symbol, then group, then the group's members: the closure of where they lead.
    targets: Vec<Vec<[Set<W>; 1 << GROUP]>>,
    accepting: Set<W>,
    live: Option<Set<W>>,
    subsets: Vec<Set<W>>,
    numbering: Numbering,
}

impl<const W: usize> Bits<W> {
    pub(super) fn new(nfa: &Nfa, live: Option<Vec<bool>>) -> Self {
        let mut run = Run::new(nfa);
        let mut tabulate = |symbol: SymbolId| {
            let mut table = vec![[Set::EMPTY; 1 << GROUP]; nfa.state_count().div_ceil(GROUP)];
            for state in nfa.states() {
                run.restart(nfa.targets(state, symbol.into()));
                let reached = Set::of(run.active().iter().copied());
                let (group, bit) =
                    (&mut table[state.index() / GROUP], 1 << (state.index() % GROUP));
                for others in 0..bit {
                    group[bit | others] = group[others].union(reached);
                }
            }
            table
        };
        Self {
            targets: nfa.alphabet().ids().map(&mut tabulate).collect(),
            accepting: Set::of(nfa.accepting()),
            live: live.map(|live| Set::of(nfa.states().filter(|state| live[state.index()]))),
            subsets: Vec::new(),
            numbering: Numbering::default(),
        }
    }

    #[inline]
    fn number(&mut self, set: Set<W>) -> StateId {
        let hash = set.0.iter().fold(0, |hash, word| scramble(hash ^ word));
        let (id, is_new) = self.numbering.number(hash, |id| self.subsets[id.index()] == set);
        if is_new {
            self.subsets.push(set);
        }
        id
    }
}

impl<const W: usize> Store for Bits<W> {
    fn len(&self) -> usize {
        self.subsets.len()
    }

    fn add(&mut self, members: &[StateId]) -> StateId {
        self.number(Set::of(members.iter().copied()))
    }

    fn expand(&mut self, subset: StateId, row: &mut Row, _: &Limits) -> Result<(), LimitError> {
        let set = self.subsets[subset.index()];
        for symbol in 0..self.targets.len() {
            let groups = self.targets[symbol].iter().enumerate();
            let target =
                groups.fold(Set::EMPTY, |all, (at, group)| all.union(group[set.group(at)]));
            if self.live.is_none_or(|live| target.meets(live)) {
                row.push((SymbolId::new(symbol), self.number(target)));
            }
        }
        Ok(())
    }

    fn is_accepting(&self, subset: StateId) -> bool {
        self.subsets[subset.index()].meets(self.accepting)
    }

    fn members(&self, subset: StateId) -> Vec<StateId> {
        let Set(words) = self.subsets[subset.index()];
        (0..64 * W).filter(|bit| words[bit / 64] >> (bit % 64) & 1 == 1).map(StateId::new).collect()
    }
}
