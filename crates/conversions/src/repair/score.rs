//! Partial credit for a wrong answer, from its distance in edits and how much it gets right.
//!
//! docs/homework.md states the formula, and must change with it.

use std::collections::BTreeMap;

use automata_core::{Nfa, StateId};

use super::edit::Repair;
use super::reference::{Reference, limits};
use crate::rows::widened;
use crate::subset::LazyDfa;

/// The steps after which no longer words are counted.
const WORK: usize = 2_000_000;

/// The score of a wrong answer in hundredths, from 0 to 95. `answer` is its language.
pub fn score(reference: &Reference, answer: &Nfa, repair: Option<&Repair>) -> u32 {
    // A DFA's new state brings its moves along, so it counts twice.
    let edits = repair.map(|repair| {
        repair.edit_count() + if answer.is_deterministic() { repair.new_states() } else { 0 }
    });
    // No larger than it takes to accept everything.
    let is_bare = match repair {
        Some(Repair::Regex(repair)) => repair
            .edits
            .iter()
            .take(1)
            .all(|edit| edit.before.width() <= reference.alphabet().len()),
        _ => answer.state_count() == 1,
    };
    let [accepted, rejected] = shares_right(reference, answer);
    // Accepting everything, or nothing, or by the toss of a coin, all come to 0.
    let language = (accepted + rejected - 1.0).max(0.0);
    let hopeless = (reference.state_count() + 2).clamp(4, 10) as f64;
    let nearness = edits.map_or(0.0, |edits| (1.0 - edits as f64 / hopeless).max(0.0));
    let score = (70.0 * nearness + 25.0 * language).max(50.0 * language).round() as u32;
    let is_blind = [accepted, rejected] == [1.0, 0.0] || [accepted, rejected] == [0.0, 1.0];
    let is_one_slip = edits == Some(1) && !is_bare;
    if is_blind && !is_one_slip { score.min(20) } else { score }
}

/// The shares of the language, and of its complement, that the answer judges rightly. Each is a mean
/// over the lengths that have such words, so that the many long words do not drown the short.
fn shares_right(reference: &Reference, answer: &Nfa) -> [f64; 2] {
    let right = reference.minimal();
    let alphabet = answer.alphabet().union(right.alphabet());
    let nfas = [right, answer].map(|nfa| widened(nfa, &alphabet));
    let mut dfas = [0, 1].map(|side| LazyDfa::new(&nfas[side], &limits()));
    let symbols: Vec<_> = right.alphabet().names().filter_map(|name| alphabet.id(name)).collect();

    // The share of the words of this length that lead to each pair of states.
    let mut shares: BTreeMap<[Option<StateId>; 2], f64> = [([Some(LazyDfa::START); 2], 1.0)].into();
    let (mut sums, mut lengths, mut work) = ([0.0; 2], [0u32; 2], 0);
    'lengths: for _ in 0..=(right.state_count() + 8).min(200) {
        let (mut all, mut agreed) = ([0.0; 2], [0.0; 2]);
        for (pair, share) in &shares {
            let [should, does] =
                [0, 1].map(|side| pair[side].is_some_and(|q| dfas[side].is_accepting(q)));
            all[usize::from(!should)] += share;
            agreed[usize::from(!should)] += if should == does { *share } else { 0.0 };
        }
        for side in (0..2).filter(|&side| all[side] > 0.0) {
            sums[side] += agreed[side] / all[side];
            lengths[side] += 1;
        }
        work += shares.len() * symbols.len();
        if work > WORK {
            break;
        }
        for (pair, share) in std::mem::take(&mut shares) {
            let [first, second] = &mut dfas;
            let rows = [pair[0].map(|q| first.row(q)), pair[1].map(|q| second.row(q))];
            let [Ok(first), Ok(second)] = rows.map(|row| row.unwrap_or(Ok(&[]))) else {
                break 'lengths;
            };
            for symbol in &symbols {
                let next = [first, second]
                    .map(|row| row.binary_search_by_key(symbol, |m| m.0).ok().map(|at| row[at].1));
                *shares.entry(next).or_default() += share / symbols.len() as f64;
            }
        }
    }
    [0, 1].map(|side| if lengths[side] == 0 { 1.0 } else { sums[side] / f64::from(lengths[side]) })
}
