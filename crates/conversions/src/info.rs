//! Facts about an automaton and its language.
//!
//! All take linear time but universality, which may need the whole subset construction.

use automata_core::{DfaBuilder, LimitError, Limits, Names, Nfa, StateId};

use crate::closure::unflagged;
use crate::equiv::only_in_first;
use crate::reverse::backwards;
use crate::rows::is_complete;

/// The narrowest description that fits an automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Deterministic, with every move.
    CompleteDfa,
    /// Deterministic, with moves missing.
    PartialDfa,
    /// Not deterministic, with no ε-move.
    Nfa,
    /// With ε-moves.
    EpsilonNfa,
}

/// What can be said of an automaton at little cost.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Facts {
    /// Its kind.
    pub kind: Kind,
    /// The states that no word reaches.
    pub unreachable: Vec<StateId>,
    /// The states from which no word is accepted.
    pub dead: Vec<StateId>,
    /// Whether it accepts no word.
    pub is_empty: bool,
    /// Whether it accepts finitely many words.
    pub is_finite: bool,
}

/// The facts about an automaton.
pub fn facts(nfa: &Nfa) -> Facts {
    let kind = match nfa.is_deterministic() {
        true if is_complete(nfa) => Kind::CompleteDfa,
        true => Kind::PartialDfa,
        false if nfa.has_epsilon() => Kind::EpsilonNfa,
        false => Kind::Nfa,
    };
    let live = nfa.live();
    Facts {
        kind,
        unreachable: unflagged(&nfa.reachable()),
        dead: unflagged(&live),
        is_empty: nfa.starts().iter().all(|start| !live[start.index()]),
        is_finite: is_finite(nfa),
    }
}

/// The shortest word over the automaton's alphabet that it rejects, first in alphabet order; `None`
/// if its language is universal.
pub fn shortest_rejected(nfa: &Nfa, limits: &Limits) -> Result<Option<Vec<String>>, LimitError> {
    let only = StateId::new(0);
    let mut everything = DfaBuilder::new(nfa.alphabet().clone());
    everything.add_state(true, nfa.alphabet().ids().map(|symbol| (symbol, only)));
    only_in_first(everything.build(only, Names::numbered("")).as_nfa(), nfa, limits)
}

/// A language is infinite if a cycle that reads a symbol lies on the way to accepting. A move is on a
/// cycle if both its ends are in one strongly connected component, found here as Kosaraju does.
pub(crate) fn is_finite(nfa: &Nfa) -> bool {
    let useful: Vec<bool> = nfa.reachable().iter().zip(nfa.live()).map(|(a, b)| *a && b).collect();
    let backwards = backwards(nfa, &useful);
    let mut component: Vec<Option<StateId>> = vec![None; nfa.state_count()];
    for root in finishing_order(nfa).into_iter().rev() {
        let mut todo = vec![root];
        while let Some(state) = todo.pop() {
            if component[state.index()].is_none() {
                component[state.index()] = Some(root);
                todo.extend(backwards.moves(state).iter().map(|m| m.to));
            }
        }
    }
    backwards
        .transitions()
        .all(|t| t.label.is_epsilon() || component[t.from.index()] != component[t.to.index()])
}

/// The reachable states, in the order in which a depth-first search leaves them.
fn finishing_order(nfa: &Nfa) -> Vec<StateId> {
    let mut seen = vec![false; nfa.state_count()];
    let mut enter = |state: StateId| {
        let is_new = !std::mem::replace(&mut seen[state.index()], true);
        is_new.then(|| (state, nfa.moves(state).iter()))
    };
    let mut order = Vec::new();
    for &start in nfa.starts() {
        let mut path = Vec::from_iter(enter(start));
        while let Some((state, moves)) = path.last_mut() {
            match moves.next() {
                Some(m) => path.extend(enter(m.to)),
                None => {
                    order.push(*state);
                    path.pop();
                }
            }
        }
    }
    order
}
