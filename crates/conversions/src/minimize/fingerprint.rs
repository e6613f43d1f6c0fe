//! The quick way to the classes of most DFAs: fingerprint each state's near future.
//!
//! A round replaces each state's fingerprint by a hash of its acceptance and its successors'
//! fingerprints. That is a round of partition refinement with no partition to maintain, only one pass
//! over the moves. Equivalent states always get equal fingerprints, and dead states 0, as if they
//! were missing. So grouping by fingerprint is never too fine; whether it is fine enough is then
//! checked exactly, and nothing rests on luck. After a few dozen rounds the job is handed on.

use automata_core::{Nfa, StateId};

use super::classes::{Classes, DEAD};
use crate::numbering::{Numbering, scramble};
use crate::rows::row;

/// The rounds before each check. Where longer words are needed, Hopcroft's algorithm is quicker.
const ROUNDS: [usize; 2] = [8, 16];

/// The classes of equivalent states, or else a coarser partition that respects acceptance.
pub(super) fn classes(dfa: &Nfa) -> Result<Classes, Classes> {
    let mut prints = Prints::new(dfa);
    let mut coarse = Classes::new();
    for rounds in ROUNDS {
        (0..rounds).for_each(|_| prints.advance(dfa));
        let (classes, firsts) = group(dfa, &prints);
        if is_stable(dfa, &classes, &firsts) {
            return Ok(classes);
        }
        coarse = classes;
    }
    Err(coarse)
}

/// The fingerprints of the last two rounds. A round reads 32 bits a state, which is kind to the cache;
/// grouping uses both rounds, so that even among millions of states few are alike by chance.
struct Prints {
    /// The lowest bit is exactly the state's acceptance.
    latest: Vec<u32>,
    before: Vec<u32>,
    /// A factor for each symbol. They change every round, so that a chance likeness does not last.
    weights: Vec<u64>,
}

impl Prints {
    fn new(dfa: &Nfa) -> Self {
        Self {
            latest: dfa.states().map(|state| dfa.is_accepting(state).into()).collect(),
            before: vec![0; dfa.state_count()],
            weights: (1..=dfa.alphabet().len() as u64).collect(),
        }
    }

    fn advance(&mut self, dfa: &Nfa) {
        std::mem::swap(&mut self.latest, &mut self.before);
        self.weights.iter_mut().for_each(|weight| *weight = scramble(*weight) | 1);
        let (before, weights) = (&*self.before, &*self.weights);
        for (state, print) in dfa.states().zip(&mut self.latest) {
            let sum = row(dfa, state).fold(0, |sum: u64, (symbol, to)| {
                sum.wrapping_add(weights[symbol.index()].wrapping_mul(before[to.index()].into()))
            });
            *print = (sum >> 32) as u32 & !1 | before[state.index()] & 1;
        }
    }

    fn of(&self, state: StateId) -> u64 {
        u64::from(self.before[state.index()]) << 32 | u64::from(self.latest[state.index()])
    }
}

/// The class of each state, and the first state of each class; `None` for the dead class.
fn group(dfa: &Nfa, prints: &Prints) -> (Classes, Vec<Option<StateId>>) {
    let mut numbering = Numbering::default();
    let mut firsts: Vec<Option<StateId>> = vec![None];
    numbering.number(0, |_| false);
    let classes = dfa.states().map(|state| {
        let print = prints.of(state);
        let is_alike =
            |id: StateId| firsts[id.index()].map_or(0, |first| prints.of(first)) == print;
        let (class, is_new) = numbering.number(scramble(print), is_alike);
        if is_new {
            firsts.push(Some(state));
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
