//! Large automata to measure on, as AT&T text.

use std::collections::BTreeSet;
use std::fmt::Write;

use fastrand::Rng;

type Arc = (usize, usize, char);

/// State 0 is the start.
fn att(mut arcs: Vec<Arc>, accepting: impl IntoIterator<Item = usize>) -> String {
    arcs.sort_unstable_by_key(|&(from, to, symbol)| (from, symbol, to));
    let mut text = String::new();
    for (from, to, symbol) in arcs {
        let _ = writeln!(text, "{from}\t{to}\t{symbol}\t{symbol}");
    }
    for state in accepting {
        let _ = writeln!(text, "{state}");
    }
    text
}

/// The `k`-th symbol from the end is a. Its minimal DFA has 2ᵏ states.
pub(super) fn suffix(k: usize) -> String {
    let chain = (1..k).flat_map(|state| ['a', 'b'].map(|symbol| (state, state + 1, symbol)));
    att(chain.chain([(0, 0, 'a'), (0, 0, 'b'), (0, 1, 'a')]).collect(), [k])
}

/// Tabakov and Vardi's random NFA at its hardest: 1.25 moves for each state and symbol, and half of
/// the states accepting.
pub(super) fn random_nfa(states: usize, seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let mut arcs = Vec::new();
    for symbol in ['a', 'b'] {
        let mut own = BTreeSet::from([(0, rng.usize(..states), symbol)]);
        while own.len() < states * 5 / 4 {
            own.insert((rng.usize(..states), rng.usize(..states), symbol));
        }
        arcs.extend(own);
    }
    att(arcs, rng.choose_multiple(1..states, states / 2 - 1).into_iter().chain([0]))
}

/// The reachable part, about four fifths, of a random complete DFA. foma would keep the rest.
pub(super) fn random_dfa(states: usize, seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let rows: Vec<[usize; 2]> = (0..states).map(|_| [0; 2].map(|_| rng.usize(..states))).collect();
    let mut reached = vec![false; states];
    let mut todo = vec![0];
    while let Some(state) = todo.pop() {
        if !std::mem::replace(&mut reached[state], true) {
            todo.extend(rows[state]);
        }
    }
    let kept: Vec<usize> = (0..states).filter(|&state| reached[state]).collect();
    let number = |state| kept.partition_point(|&other| other < state);
    let arcs = kept.iter().enumerate().flat_map(|(from, &state)| {
        [(from, number(rows[state][0]), 'a'), (from, number(rows[state][1]), 'b')]
    });
    att(arcs.collect(), (0..kept.len()).filter(|_| rng.bool()))
}

/// Random words of 4 to 10 letters, each a chain of its own from the start.
pub(super) fn word_list(words: usize, seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let (mut arcs, mut accepting) = (Vec::new(), Vec::new());
    for _ in 0..words {
        let mut state = 0;
        for _ in 0..rng.usize(4..=10) {
            arcs.push((state, arcs.len() + 1, rng.lowercase()));
            state = arcs.len();
        }
        accepting.push(state);
    }
    att(arcs, accepting)
}

/// A cycle with one accepting state, where telling states apart takes the longest words.
pub(super) fn cycle(states: usize) -> String {
    att((0..states).map(|state| (state, (state + 1) % states, 'a')).collect(), [0])
}

/// The number of states that AT&T text mentions.
pub(super) fn state_count(att: &str) -> usize {
    let mut states: Vec<&str> = att.lines().flat_map(|line| line.split('\t').take(2)).collect();
    states.sort_unstable();
    states.dedup();
    states.len()
}
