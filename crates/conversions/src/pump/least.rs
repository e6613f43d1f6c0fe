//! The least pumping length, exactly.
//!
//! A word *defeats* p if it is accepted, has at least p symbols, and no split with |xy| ≤ p can be
//! pumped. It then defeats every smaller p too, so the answer is one more than the greatest p that
//! is defeated. Its first p symbols repeat no state of the minimal DFA, so those beginnings are
//! searched depth first. For each, a breadth-first search looks for a rest that spoils every split.
//! The problem is coNP-hard, so all of this is counted against the limit.

use std::collections::VecDeque;

use automata_core::{Dfa, LimitError, Nfa, StateId, SymbolId};
use rustc_hash::FxHashSet;

use super::split::{Split, accepts_from, after};
use crate::budget::Budget;
use crate::depth::longest_walks;
use crate::explore::canonical;
use crate::rows::row;
use crate::{Trace, words};

/// Until so much is spent, the search also looks for a shorter word that defeats the same length.
const SPENT_ON_A_BETTER_WORD: u64 = 4 << 20;

/// The least pumping length p.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Least {
    /// p, which is 1 or more.
    pub length: usize,
    /// The minimal DFA, without a dead state.
    pub dfa: Dfa,
}

/// One step of showing that p is least.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// An accepted word of at least p − 1 symbols that cannot be pumped within them. Only if p > 1.
    Witness(Vec<SymbolId>),
    /// One split of that word.
    Fails(Failure),
    /// The first accepted word of at least p symbols, if there is one, split so that it can be pumped.
    Pumps(Split),
}

/// A split that cannot be pumped.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// The split.
    pub split: Split,
    /// The fewest copies of `y` with which the word is rejected.
    pub times: usize,
}

/// The least p ≥ 1 such that each accepted word of at least p symbols is xyz with y ≠ ε, |xy| ≤ p,
/// and every xyⁱz accepted.
pub fn least_length(nfa: &Nfa, trace: &mut Trace<Step>) -> Result<Least, LimitError> {
    let dfa = canonical(nfa, true, trace.limits())?;
    let mut search = Search { dfa: &dfa, budget: Budget::new(trace.limits()) };
    let (defeated, witness) = search.greatest_defeated()?;
    if trace.is_recording() {
        search.explain(defeated, &witness, trace)?;
    }
    Ok(Least { length: defeated + 1, dfa })
}

/// Where the pumped words of one split are: the states after x, xy, xyy, … and what was read since.
type Orbit = Vec<StateId>;

struct Search<'a> {
    dfa: &'a Dfa,
    budget: Budget,
}

/// The end of a beginning that is being searched.
struct Level {
    state: StateId,
    /// The splits so far that might still be pumped.
    orbits: Vec<Orbit>,
    /// How many symbols have been tried as the next one.
    tried: usize,
}

impl Search<'_> {
    /// That length, or 0, and a word that defeats it.
    fn greatest_defeated(&mut self) -> Result<(usize, Vec<SymbolId>), LimitError> {
        let (dfa, nfa) = (self.dfa, self.dfa.as_nfa());
        let walks = longest_walks(nfa, |_| true);
        if let Some(longest) = walks[dfa.start().index()] {
            return Ok((longest, longest_word(dfa, &walks)));
        }
        let symbols = self.distinct_symbols()?;
        let mut on_path = vec![false; dfa.state_count()];
        on_path[dfa.start().index()] = true;
        let mut path = vec![Level { state: dfa.start(), orbits: Vec::new(), tried: 0 }];
        let (mut word, mut best, mut witness) = (Vec::new(), 0, Vec::new());
        while let Some(level) = path.last_mut() {
            let Some(&symbol) = symbols.get(level.tried) else {
                on_path[level.state.index()] = false;
                path.pop();
                continue;
            };
            level.tried += 1;
            self.budget.spend(1, 4)?;
            let Some(state) = dfa.next(level.state, symbol).filter(|to| !on_path[to.index()])
            else {
                continue;
            };
            let mut orbits = self.advanced(&level.orbits, symbol)?;
            word.truncate(path.len() - 1);
            word.push(symbol);
            let free = self.free_states(state, &on_path)?;
            let most = word.len() + walks[state.index()].map_or(free, |walk| walk.min(free));
            let is_fussy = witness.len() > best && self.budget.spent() < SPENT_ON_A_BETTER_WORD;
            if most + usize::from(is_fussy) <= best {
                continue;
            }
            for (from, earlier) in path.iter().enumerate() {
                orbits.extend(self.orbit(earlier.state, &word[from..])?.map(sorted));
            }
            let Some(rest) = self.spoiling_rest(state, &orbits)? else { continue };
            if word.len() > best || (word.len() == best && best + rest.len() < witness.len()) {
                (best, witness) = (word.len(), [&word[..], &rest].concat());
            }
            on_path[state.index()] = true;
            path.push(Level { state, orbits, tried: 0 });
        }
        Ok((best, witness))
    }

    /// The first of each class of symbols that make the same moves.
    fn distinct_symbols(&mut self) -> Result<Vec<SymbolId>, LimitError> {
        let (dfa, mut columns) = (self.dfa, FxHashSet::default());
        self.budget.spend(dfa.state_count(), 8 * dfa.alphabet().len())?;
        let column = |symbol| Vec::from_iter(dfa.as_nfa().states().map(|q| dfa.next(q, symbol)));
        Ok(dfa.alphabet().ids().filter(|&symbol| columns.insert(column(symbol))).collect())
    }

    /// How many other states can be reached without touching the path.
    fn free_states(&mut self, state: StateId, on_path: &[bool]) -> Result<usize, LimitError> {
        self.budget.spend(self.dfa.as_nfa().move_count() + on_path.len(), 2)?;
        let (mut seen, mut pending, mut count) = (on_path.to_vec(), vec![state], 0);
        seen[state.index()] = true;
        while let Some(state) = pending.pop() {
            for (_, to) in row(self.dfa.as_nfa(), state) {
                if !std::mem::replace(&mut seen[to.index()], true) {
                    pending.push(to);
                    count += 1;
                }
            }
        }
        Ok(count)
    }

    /// The states after 0, 1, 2, … copies of `y` until one repeats, or `None` if the run gets stuck.
    fn orbit(&mut self, from: StateId, y: &[SymbolId]) -> Result<Option<Orbit>, LimitError> {
        let (mut orbit, mut state) = (Vec::new(), Some(from));
        while let Some(next) = state.filter(|state| !orbit.contains(state)) {
            self.budget.spend(2 * y.len() + orbit.len() / 4 + 16, 1)?;
            orbit.push(next);
            state = after(self.dfa, next, y);
        }
        Ok(state.map(|_| orbit))
    }

    /// The orbits a symbol later. One in which a word gets stuck is spoilt, and left out.
    fn advanced(&mut self, orbits: &[Orbit], symbol: SymbolId) -> Result<Vec<Orbit>, LimitError> {
        self.budget.spend(orbits.iter().map(|orbit| orbit.len() + 6).sum::<usize>() + 8, 16)?;
        let next = |orbit: &Orbit| orbit.iter().map(|&q| self.dfa.next(q, symbol)).collect();
        Ok(sorted(orbits.iter().filter_map(next).map(sorted).collect()))
    }

    /// The shortest word that is accepted from `state`, but not from all of any orbit.
    fn spoiling_rest(
        &mut self,
        state: StateId,
        orbits: &[Orbit],
    ) -> Result<Option<Vec<SymbolId>>, LimitError> {
        let dfa = self.dfa;
        let mut seen = FxHashSet::default();
        let mut pending = VecDeque::from([(state, orbits.to_vec(), Vec::new())]);
        while let Some((state, orbits, rest)) = pending.pop_front() {
            // Each orbit holds the word's own state, so one of a single state cannot be spoilt.
            if orbits.iter().any(|orbit| orbit.len() == 1) {
                continue;
            }
            let is_spoilt = |orbit: &Orbit| orbit.iter().any(|&q| !dfa.is_accepting(q));
            if dfa.is_accepting(state) && orbits.iter().all(is_spoilt) {
                return Ok(Some(rest));
            }
            for (symbol, to) in row(dfa.as_nfa(), state) {
                let orbits = self.advanced(&orbits, symbol)?;
                if seen.insert((to, orbits.clone())) {
                    self.budget.spend(rest.len(), 1)?;
                    pending.push_back((to, orbits, [&rest[..], &[symbol]].concat()));
                }
            }
        }
        Ok(None)
    }

    fn explain(
        &mut self,
        defeated: usize,
        witness: &[SymbolId],
        trace: &mut Trace<Step>,
    ) -> Result<(), LimitError> {
        if defeated > 0 {
            trace.record(|| Step::Witness(witness.to_vec()))?;
        }
        for split in splits(witness, defeated) {
            let times = self.failing(&split)?.expect("the witness cannot be pumped");
            trace.record(|| Step::Fails(Failure { split, times }))?;
        }
        let Some(example) = self.first_word_from(defeated + 1)? else { return Ok(()) };
        for split in splits(&example, defeated + 1) {
            if self.failing(&split)?.is_none() {
                return trace.record(|| Step::Pumps(split));
            }
        }
        unreachable!("no word defeats the pumping length")
    }

    /// The fewest copies of `y` with which the word is rejected.
    fn failing(&mut self, Split { x, y, z }: &Split) -> Result<Option<usize>, LimitError> {
        let dfa = self.dfa;
        self.budget.spend(dfa.state_count(), y.len() + z.len())?;
        let start = after(dfa, dfa.start(), x);
        let states = std::iter::successors(Some(start), |state| Some(after(dfa, (*state)?, y)));
        let mut states = states.take(dfa.state_count() + 1);
        Ok(states.position(|state| !state.is_some_and(|state| accepts_from(dfa, state, z))))
    }

    /// The first accepted word of at least so many symbols.
    fn first_word_from(&mut self, least: usize) -> Result<Option<Vec<SymbolId>>, LimitError> {
        for length in least..least + self.dfa.state_count() {
            self.budget.spend(length, self.dfa.as_nfa().move_count())?;
            if let Some(word) =
                words::of_length(self.dfa.as_nfa(), length, &self.budget.limits).next()
            {
                return word.map(Some);
            }
        }
        Ok(None)
    }
}

/// Each split with |xy| ≤ `within`, by |xy| and then by |x|.
fn splits(word: &[SymbolId], within: usize) -> impl Iterator<Item = Split> {
    (1..=within).flat_map(move |to| (0..to).map(move |from| Split::new(word, from, to)))
}

/// In a finite language nothing can be pumped, so the longest word defeats its length.
fn longest_word(dfa: &Dfa, walks: &[Option<usize>]) -> Vec<SymbolId> {
    let next = |state: StateId| {
        let shorter = walks[state.index()]?.checked_sub(1)?;
        row(dfa.as_nfa(), state).find(|(_, to)| walks[to.index()] == Some(shorter))
    };
    std::iter::successors(next(dfa.start()), |&(_, to)| next(to))
        .map(|(symbol, _)| symbol)
        .collect()
}

fn sorted<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort_unstable();
    items.dedup();
    items
}
