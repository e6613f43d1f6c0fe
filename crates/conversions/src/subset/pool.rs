//! Subsets of a large NFA as lists in one shared array.
//!
//! Expanding a subset costs its members' moves, whatever the size of the NFA and of the alphabet.
//! Nothing is sorted: the hash ignores order, and a candidate is compared through the marks that
//! finding its closure has left.

use std::hint::black_box;

use automata_core::{LimitError, Limits, Nfa, Run, StateId, SymbolId};

use super::store::{Row, Store};
use crate::budget::check_cost;
use crate::closure::sorted;
use crate::numbering::{Numbering, scramble};

const READ_AHEAD: usize = 64;

pub(super) struct Pool<'a> {
    nfa: &'a Nfa,
    live: Option<Vec<bool>>,
    lists: Lists,
    run: Run<'a>,
    /// For each symbol, where it leads from the subset in hand.
    targets: Vec<Vec<StateId>>,
    /// The symbols that lead anywhere from it.
    symbols: Vec<SymbolId>,
    /// Members and moves looked at so far.
    work: usize,
}

impl<'a> Pool<'a> {
    pub(super) fn new(nfa: &'a Nfa, live: Option<Vec<bool>>) -> Self {
        Self {
            nfa,
            live,
            lists: Lists { members: Vec::new(), ends: vec![0], numbering: Numbering::default() },
            run: Run::new(nfa),
            targets: vec![Vec::new(); nfa.alphabet().len()],
            symbols: Vec::new(),
            work: 0,
        }
    }

    /// Brings into the cache what expanding the next subsets will read. They lie all over the NFA, and
    /// reads in a plain loop like this wait for memory together instead of in turn.
    fn read_ahead(&self, first: usize) {
        for index in first..self.len().min(first + READ_AHEAD) {
            if let Some(&member) = self.lists.get(StateId::new(index)).first() {
                let live = self.live.as_ref().map(|live| live[member.index()]);
                let flags = (live, self.nfa.is_accepting(member), self.run.is_active(member));
                black_box((self.nfa.moves(member).first().copied(), flags));
            }
        }
    }

    /// Fills `targets` and `symbols`.
    fn sort_moves_by_symbol(&mut self, subset: StateId) {
        self.symbols.clear();
        for &member in self.lists.get(subset) {
            let moves = self.nfa.moves(member);
            self.work += moves.len();
            for (symbol, to) in moves.iter().filter_map(|m| Some((m.label.symbol()?, m.to))) {
                let targets = &mut self.targets[symbol.index()];
                if targets.is_empty() {
                    self.symbols.push(symbol);
                }
                targets.push(to);
            }
        }
        if self.live.is_some() {
            self.symbols.sort_unstable();
        } else {
            self.symbols.clear();
            self.symbols.extend(self.nfa.alphabet().ids());
        }
    }
}

impl Store for Pool<'_> {
    fn len(&self) -> usize {
        self.lists.ends.len() - 1
    }

    fn add(&mut self, members: &[StateId]) -> StateId {
        let members = sorted(members.iter().copied());
        self.lists.number(&members, |state| members.binary_search(&state).is_ok())
    }

    fn expand(
        &mut self,
        subset: StateId,
        row: &mut Row,
        limits: &Limits,
    ) -> Result<(), LimitError> {
        if subset.index().is_multiple_of(READ_AHEAD) {
            self.read_ahead(subset.index());
        }
        self.sort_moves_by_symbol(subset);
        for &symbol in &self.symbols {
            self.run.restart(self.targets[symbol.index()].drain(..));
            let closure = self.run.active();
            if self.live.as_ref().is_none_or(|live| closure.iter().any(|q| live[q.index()])) {
                row.push((symbol, self.lists.number(closure, |state| self.run.is_active(state))));
            }
            self.work += closure.len();
            // An array that grows may hold twice the room that it uses.
            check_cost(limits, self.work.max(2 * size_of_val(&*self.lists.members)))?;
        }
        Ok(())
    }

    fn is_accepting(&self, subset: StateId) -> bool {
        self.lists.get(subset).iter().any(|&member| self.nfa.is_accepting(member))
    }

    fn members(&self, subset: StateId) -> Vec<StateId> {
        sorted(self.lists.get(subset).iter().copied())
    }
}

struct Lists {
    members: Vec<StateId>,
    /// Subset `s` is `members[ends[s]..ends[s + 1]]`.
    ends: Vec<usize>,
    numbering: Numbering,
}

impl Lists {
    fn get(&self, subset: StateId) -> &[StateId] {
        &self.members[self.ends[subset.index()]..self.ends[subset.index() + 1]]
    }

    /// The number of a set, given both as a list without repeats and as a test.
    fn number(&mut self, set: &[StateId], contains: impl Fn(StateId) -> bool) -> StateId {
        let hash =
            set.iter().fold(0, |sum: u64, q| sum.wrapping_add(scramble(q.index() as u64 + 1)));
        let (id, is_new) = self.numbering.number(hash, |id| {
            let known = &self.members[self.ends[id.index()]..self.ends[id.index() + 1]];
            known.len() == set.len() && known.iter().all(|&member| contains(member))
        });
        if is_new {
            self.members.extend(set);
            self.ends.push(self.members.len());
        }
        id
    }
}
