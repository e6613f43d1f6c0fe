//! The quick way to the classes of most DFAs: fingerprint each state's near future.
//!
//! A round replaces each state's fingerprint by a hash of its acceptance and its successors'
//! fingerprints. That is a round of partition refinement with no partition to maintain, only one pass
//! over the moves. Equivalent states always get equal fingerprints, and dead states 0, as if they
//! were missing. So grouping by fingerprint is never too fine; whether it is fine enough is then
//! checked exactly, and nothing rests on luck. After about log n rounds the job is handed on.

use automata_core::{Nfa, StateId};

use super::{Classes, DEAD};
use crate::numbering::{Numbering, scramble};

/// Grouping and checking cost about as much as this many rounds.
const ROUNDS_PER_CHECK: u32 = 7;

/// The classes of equivalent states, or else a coarser partition that respects acceptance.
pub(super) fn classes(dfa: &Nfa) -> Result<Classes, Classes> {
    let mut prints: Vec<u64> = dfa.states().map(|state| dfa.is_accepting(state).into()).collect();
    let mut rounds = 0;
    loop {
        advance(dfa, &mut prints);
        rounds += ROUNDS_PER_CHECK;
        let (classes, firsts) = group(&prints);
        if is_stable(dfa, &classes, &firsts) {
            return Ok(classes);
        }
        if rounds > dfa.state_count().ilog2() {
            return Err(classes);
        }
    }
}

/// The lowest bit of a fingerprint is always exactly the state's acceptance.
fn advance(dfa: &Nfa, prints: &mut Vec<u64>) {
    let weights: Vec<u64> =
        (0..=dfa.alphabet().len()).map(|label| scramble(label as u64 + 1) | 1).collect();
    let mut next = vec![0; prints.len()];
    for _ in 0..ROUNDS_PER_CHECK {
        for (state, print) in dfa.states().zip(&mut next) {
            let sum = dfa.moves(state).iter().fold(0, |sum: u64, m| {
                let weight = weights[m.label.symbol().map_or(0, |symbol| symbol.index() + 1)];
                sum.wrapping_add(weight.wrapping_mul(prints[m.to.index()]))
            });
            *print = scramble(sum) & !1 | u64::from(dfa.is_accepting(state));
        }
        std::mem::swap(prints, &mut next);
    }
}

/// The class of each state, and the first state of each class; `None` for the dead class.
fn group(prints: &[u64]) -> (Classes, Vec<Option<StateId>>) {
    let mut numbering = Numbering::default();
    let mut firsts = vec![None];
    numbering.number(0, |_| false);
    let classes = prints.iter().enumerate().map(|(index, &print)| {
        let print_of = |first: Option<StateId>| first.map_or(0, |state| prints[state.index()]);
        let (class, is_new) = numbering.number(print, |id| print_of(firsts[id.index()]) == print);
        if is_new {
            firsts.push(Some(StateId::new(index)));
        }
        class.index() as u32
    });
    (classes.collect(), firsts)
}

/// Whether every state moves, class for class, like the first of its class.
fn is_stable(dfa: &Nfa, classes: &Classes, firsts: &[Option<StateId>]) -> bool {
    let moves = |state| {
        let moves = dfa.moves(state).iter().map(|m| (m.label, classes[m.to.index()]));
        moves.filter(|&(_, class)| class != DEAD)
    };
    dfa.states().all(|state| match firsts[classes[state.index()] as usize] {
        Some(first) => first == state || moves(first).eq(moves(state)),
        None => moves(state).next().is_none(),
    })
}
