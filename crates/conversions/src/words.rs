//! The words of a language: listed in order, and counted exactly.
//!
//! Listing needs no DFA. For each `k` it finds the states that accept after exactly `k` more symbols,
//! and spells words only through those, so no search is wasted. Counting must not count a word once
//! for each of its runs, so it walks the DFA, built as far as words of the length reach.

use std::fmt;
use std::ops::RangeInclusive;

use automata_core::{Limit, LimitError, Limits, Nfa, Run, StateId, SymbolId};
use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use crate::budget::check_cost;

use crate::info::is_finite;
use crate::reverse::backwards;
use crate::rows::row;
use crate::subset::LazyDfa;
use crate::{Trace, closure};

/// The accepted words, shortest first and then in alphabet order. It ends if the language is finite.
pub fn all<'a>(nfa: &'a Nfa, limits: &Limits) -> Words<'a> {
    Words::new(nfa, 0..=usize::MAX, limits)
}

/// The accepted words of one length, in alphabet order.
pub fn of_length<'a>(nfa: &'a Nfa, length: usize, limits: &Limits) -> Words<'a> {
    Words::new(nfa, length..=length, limits)
}

/// Words, each found when it is asked for. After an error there are no more.
#[derive(Debug)]
pub struct Words<'a> {
    nfa: &'a Nfa,
    limits: Limits,
    backwards: Nfa,
    run: Run<'a>,
    /// For each `k` so far, the reachable states that accept after exactly `k` more symbols, sorted.
    finishers: Vec<Vec<StateId>>,
    /// The memory and work spent on them.
    cost: usize,
    /// Room for finding closures.
    marks: Vec<bool>,
    /// The lengths still to come, and the one in hand.
    lengths: Option<RangeInclusive<usize>>,
    length: usize,
    word: Vec<SymbolId>,
    /// For each place in the word, the moves not yet tried there, last first.
    choices: Vec<Vec<(SymbolId, StateId)>>,
}

impl<'a> Words<'a> {
    fn new(nfa: &'a Nfa, lengths: RangeInclusive<usize>, limits: &Limits) -> Self {
        Self {
            nfa,
            limits: *limits,
            backwards: backwards(nfa, &nfa.reachable()),
            run: Run::new(nfa),
            finishers: Vec::new(),
            cost: 0,
            marks: vec![false; nfa.state_count()],
            lengths: Some(lengths),
            length: 0,
            word: Vec::new(),
            choices: Vec::new(),
        }
    }

    fn find_next(&mut self) -> Result<Option<Vec<SymbolId>>, LimitError> {
        loop {
            if let Some(choices) = self.choices.last_mut() {
                let Some(&(symbol, _)) = choices.last() else {
                    self.choices.pop();
                    continue;
                };
                let first = choices.partition_point(|&(own, _)| own > symbol);
                self.run.restart(choices.drain(first..).map(|(_, to)| to));
                self.word.truncate(self.choices.len() - 1);
                self.word.push(symbol);
            } else {
                let Some(length) = self.lengths.as_mut().and_then(Iterator::next) else {
                    return Ok(None);
                };
                if !self.find_finishers(length)? {
                    return Ok(None);
                }
                self.length = length;
                self.word.clear();
                self.run.restart(self.nfa.starts().iter().copied());
            }
            match self.length - self.word.len() {
                0 if self.run.is_accepting() => return Ok(Some(self.word.clone())),
                0 => {}
                left => self.choices.push(self.moves_into(&self.finishers[left - 1])),
            }
        }
    }

    /// The moves from the active states into a sorted set, last first.
    fn moves_into(&self, targets: &[StateId]) -> Vec<(SymbolId, StateId)> {
        let moves = self.run.active().iter().flat_map(|&state| row(self.nfa, state));
        let mut moves: Vec<_> = moves.filter(|(_, to)| targets.binary_search(to).is_ok()).collect();
        moves.sort_unstable_by(|a, b| b.cmp(a));
        moves
    }

    /// Extends `finishers` to `length`, and says whether any word is that long or longer.
    fn find_finishers(&mut self, length: usize) -> Result<bool, LimitError> {
        while self.finishers.len() <= length {
            let seeds = match self.finishers.last() {
                None => self.backwards.starts().to_vec(),
                Some(last) => {
                    last.iter().flat_map(|&q| row(&self.backwards, q)).map(|m| m.1).collect()
                }
            };
            if seeds.is_empty() {
                return Ok(false);
            }
            let quiet = &mut Trace::quiet(self.limits);
            let finishers = closure::grow(&self.backwards, &seeds, &mut self.marks, quiet)?;
            self.cost += size_of_val(&*seeds) + size_of_val(&*finishers);
            check_cost(&self.limits, self.cost)?;
            self.limits.check(Limit::States, self.finishers.len())?;
            self.finishers.push(finishers);
        }
        Ok(true)
    }
}

impl Iterator for Words<'_> {
    type Item = Result<Vec<SymbolId>, LimitError>;

    fn next(&mut self) -> Option<Self::Item> {
        let found = self.find_next().transpose();
        if !matches!(found, Some(Ok(_))) {
            self.lengths = None;
        }
        found
    }
}

/// A number of words, of any size. It prints in decimal.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Count(BigUint);

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The number of accepted words of one length.
pub fn count_of_length(nfa: &Nfa, length: usize, limits: &Limits) -> Result<Count, LimitError> {
    let mut census = Census::new(nfa, limits);
    for _ in 0..length {
        if census.words.is_empty() {
            break;
        }
        census.lengthen()?;
    }
    Ok(Count(census.accepted()))
}

/// The number of accepted words, or `None` if there are infinitely many.
pub fn count(nfa: &Nfa, limits: &Limits) -> Result<Option<Count>, LimitError> {
    if !is_finite(nfa) {
        return Ok(None);
    }
    let mut census = Census::new(nfa, limits);
    let mut total = BigUint::ZERO;
    while !census.words.is_empty() {
        total += census.accepted();
        census.lengthen()?;
    }
    Ok(Some(Count(total)))
}

/// How many words of the length in hand lead to each live state of the DFA.
struct Census<'a> {
    dfa: LazyDfa<'a>,
    words: FxHashMap<StateId, BigUint>,
    limits: Limits,
    work: usize,
}

impl<'a> Census<'a> {
    fn new(nfa: &'a Nfa, limits: &Limits) -> Self {
        let words = FxHashMap::from_iter([(LazyDfa::START, BigUint::from(1u8))]);
        Self { dfa: LazyDfa::new(nfa, limits), words, limits: *limits, work: 0 }
    }

    fn lengthen(&mut self) -> Result<(), LimitError> {
        for (state, count) in std::mem::take(&mut self.words) {
            let row = self.dfa.row(state)?;
            self.work += row.len() * (8 + count.bits() as usize / 512);
            check_cost(&self.limits, self.work)?;
            for &(_, to) in row {
                *self.words.entry(to).or_default() += &count;
            }
        }
        Ok(())
    }

    fn accepted(&self) -> BigUint {
        self.words.iter().filter(|&(&state, _)| self.dfa.is_accepting(state)).map(|m| m.1).sum()
    }
}
