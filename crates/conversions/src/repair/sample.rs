//! Test words packed into bits, so that an NFA or a regex runs on all of them at once.
//!
//! A bit is a place in a word: before a symbol, or at the end. Reading a symbol is then a mask and
//! a shift.

use std::collections::VecDeque;
use std::ops::{BitAnd, BitOr, BitXor};

use fastrand::Rng;

use super::table::Table;

const LANES: usize = 8;

/// A set of places. No word crosses from one lane into the next.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Places([u64; LANES]);

macro_rules! lane_by_lane {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Places {
            type Output = Self;

            #[inline(always)]
            fn $method(mut self, other: Self) -> Self {
                let mut lane = 0;
                while lane < LANES {
                    self.0[lane] = self.0[lane].$method(other.0[lane]);
                    lane += 1;
                }
                self
            }
        }
    )*};
}

lane_by_lane!(BitAnd bitand, BitOr bitor, BitXor bitxor);

impl Places {
    /// Where these places lead by reading a symbol that stands at `symbol`.
    #[inline(always)]
    pub(super) fn read(self, symbol: &Self) -> Self {
        Self((self & *symbol).0.map(|lane| lane << 1))
    }

    #[inline(always)]
    pub(super) fn is_empty(&self) -> bool {
        self.0.iter().fold(0, |all, lane| all | lane) == 0
    }

    pub(super) fn count(&self) -> u32 {
        self.0.iter().map(|lane| lane.count_ones()).sum()
    }

    pub(super) fn lanes(&self) -> impl Iterator<Item = u64> {
        self.0.iter().copied()
    }
}

pub(super) struct Sample {
    pub(super) starts: Places,
    pub(super) ends: Places,
    /// The ends of the words that the reference accepts.
    pub(super) accepted: Places,
    /// For each symbol, the places before it.
    pub(super) symbols: Vec<Places>,
    used: [usize; LANES],
}

impl Sample {
    pub(super) fn empty(symbols: usize) -> Self {
        let none = Places::default();
        Self {
            starts: none,
            ends: none,
            accepted: none,
            symbols: vec![none; symbols],
            used: [0; LANES],
        }
    }

    /// The `known` words, then in turn words of the language and near misses, short ones first.
    pub(super) fn new(reference: &Table, known: &[Vec<usize>]) -> Self {
        let (mut sample, mut rng) = (Self::empty(reference.symbols), Rng::with_seed(0));
        let distances = distances(reference);
        let mut taken: Vec<Vec<usize>> = Vec::new();
        let mut take = |word: Vec<usize>| {
            if !taken.contains(&word) && sample.add(&word, reference.accepts(&word)) {
                taken.push(word);
            }
        };
        known.iter().cloned().chain([Vec::new()]).for_each(&mut take);
        for round in 0..400 {
            let word =
                accepted_word(reference, &distances, (round / 8).min(4 + round % 6), &mut rng);
            let misses = (0..4).map(|_| nudged(&word, reference.symbols, &mut rng));
            misses
                .into_iter()
                .find(|miss| !reference.accepts(miss))
                .into_iter()
                .for_each(&mut take);
            take(word);
        }
        sample
    }

    /// Adds a word, and says whether there was room.
    pub(super) fn add(&mut self, word: &[usize], is_accepted: bool) -> bool {
        let Some(lane) = self.used.iter().position(|used| used + word.len() < 64) else {
            return false;
        };
        let (start, end) = (self.used[lane], self.used[lane] + word.len());
        self.used[lane] = end + 1;
        self.starts.0[lane] |= 1 << start;
        self.ends.0[lane] |= 1 << end;
        self.accepted.0[lane] |= u64::from(is_accepted) << end;
        for (place, &symbol) in (start..).zip(word) {
            self.symbols[symbol].0[lane] |= 1 << place;
        }
        true
    }

    /// The ends of the words that are misjudged by a run that reaches these places.
    #[inline]
    pub(super) fn misjudged(&self, reached: Places) -> Places {
        (reached & self.ends) ^ self.accepted
    }
}

/// For each state, the length of the shortest word that it accepts.
fn distances(dfa: &Table) -> Vec<usize> {
    let mut sources = vec![Vec::new(); dfa.len()];
    for state in 0..dfa.len() {
        (0..dfa.symbols).filter_map(|a| dfa.next(state, a)).for_each(|to| sources[to].push(state));
    }
    let mut distances: Vec<usize> =
        dfa.accepting.iter().map(|&accepts| if accepts { 0 } else { usize::MAX }).collect();
    let mut queue: VecDeque<usize> = (0..dfa.len()).filter(|&state| dfa.accepting[state]).collect();
    while let Some(state) = queue.pop_front() {
        for &source in &sources[state] {
            if distances[source] == usize::MAX {
                distances[source] = distances[state] + 1;
                queue.push_back(source);
            }
        }
    }
    distances
}

/// A walk of `wander` random moves that then heads for an accepting state.
fn accepted_word(dfa: &Table, distances: &[usize], wander: usize, rng: &mut Rng) -> Vec<usize> {
    let (mut word, mut state) = (Vec::new(), dfa.start);
    while word.len() < 64 {
        let moves = (0..dfa.symbols).filter_map(|symbol| Some((symbol, dfa.next(state, symbol)?)));
        let moves: Vec<(usize, usize)> = moves
            .filter(|&(_, to)| word.len() < wander || distances[to] < distances[state])
            .collect();
        if moves.is_empty() {
            break;
        }
        let (symbol, to) = moves[rng.u32(..moves.len() as u32) as usize];
        word.push(symbol);
        state = to;
    }
    word
}

/// The word with one symbol inserted, deleted or replaced.
fn nudged(word: &[usize], symbols: usize, rng: &mut Rng) -> Vec<usize> {
    let place = rng.u32(..=word.len() as u32) as usize;
    let skipped = usize::from(place < word.len() && rng.bool());
    let new =
        (symbols > 0 && (skipped == 0 || rng.bool())).then(|| rng.u32(..symbols as u32) as usize);
    word[..place]
        .iter()
        .copied()
        .chain(new)
        .chain(word[place + skipped..].iter().copied())
        .collect()
}
