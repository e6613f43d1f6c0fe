//! Taking a word off one end or both: quotients, prefixes, suffixes and substrings.
//!
//! Only the start or the accepting states change. To take words of B off the front, a state starts
//! if some word of B leads to it; a search of the product finds those. For the back, both automata
//! are turned round. Prefixes and suffixes are the case in which B has every word.

use automata_core::{Alphabet, Label, LimitError, Names, Nfa, NfaBuilder, StateId, Transition};
use rustc_hash::FxHashSet;

use crate::Trace;
use crate::budget::Budget;
use crate::reverse::backwards;
use crate::rows::widened;

/// An end of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum End {
    /// Taking words off here changes which states start.
    Front,
    /// Taking words off here changes which states accept.
    Back,
}

/// Whether a state of the operand starts, or accepts, in the result. States keep their ids.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The end that is being decided.
    pub end: End,
    /// The state.
    pub state: StateId,
    /// If it does, a path that spells a word which may be taken off: from an old start state to it, or
    /// from it to an old accepting state.
    pub path: Option<Vec<Transition>>,
}

/// An NFA for the automaton's words with a word of `divisor` taken off one end, over the symbols of
/// both.
pub fn quotient(
    nfa: &Nfa,
    divisor: &Nfa,
    end: End,
    trace: &mut Trace<Step>,
) -> Result<Nfa, LimitError> {
    let alphabet = nfa.alphabet().union(divisor.alphabet());
    cut(&widened(nfa, &alphabet), &widened(divisor, &alphabet), &[end], trace)
}

/// An NFA for the words that an accepted word starts with.
pub fn prefixes(nfa: &Nfa, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
    cut(nfa, &every_word(nfa.alphabet()), &[End::Back], trace)
}

/// An NFA for the words that an accepted word ends with.
pub fn suffixes(nfa: &Nfa, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
    cut(nfa, &every_word(nfa.alphabet()), &[End::Front], trace)
}

/// An NFA for the words that an accepted word contains.
pub fn substrings(nfa: &Nfa, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
    cut(nfa, &every_word(nfa.alphabet()), &[End::Back, End::Front], trace)
}

fn every_word(alphabet: &Alphabet) -> Nfa {
    let mut builder = NfaBuilder::over(alphabet);
    let state = builder.add_state();
    builder.add_start(state);
    builder.set_accepting(state, true);
    alphabet.ids().for_each(|symbol| builder.add_move(state, symbol.into(), state));
    builder.build(Names::numbered("q"))
}

fn cut(nfa: &Nfa, divisor: &Nfa, ends: &[End], trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
    let mut budget = Budget::new(trace.limits());
    let mut starts: Vec<bool> = nfa.states().map(|state| nfa.is_start(state)).collect();
    let mut accepts: Vec<bool> = nfa.states().map(|state| nfa.is_accepting(state)).collect();
    let turned = |nfa: &Nfa| backwards(nfa, &vec![true; nfa.state_count()]);
    for &end in ends {
        let (search, flags) = match end {
            End::Front => (Search::new(nfa, divisor, &mut budget)?, &mut starts),
            End::Back => (Search::new(&turned(nfa), &turned(divisor), &mut budget)?, &mut accepts),
        };
        for state in nfa.states() {
            let found = search.found[state.index()];
            flags[state.index()] = found.is_some();
            trace.record(|| Step {
                end,
                state,
                path: found.map(|visit| search.path(visit, end)),
            })?;
        }
    }
    let mut builder = NfaBuilder::over(nfa.alphabet());
    for state in nfa.states() {
        builder.add_state();
        builder.set_accepting(state, accepts[state.index()]);
    }
    nfa.states().filter(|state| starts[state.index()]).for_each(|state| builder.add_start(state));
    nfa.transitions().for_each(|t| builder.add_move(t.from, t.label, t.to));
    Ok(builder.build(nfa.names().clone()))
}

/// A state of each automaton that one word leads to.
struct Visit {
    pair: (StateId, StateId),
    /// The visit before, and the label of the first automaton's move from it, if it moved.
    origin: Option<(usize, Option<Label>)>,
}

/// A breadth-first search of the product.
struct Search {
    visits: Vec<Visit>,
    /// For each state of the first automaton, its first visit at which the second accepts.
    found: Vec<Option<usize>>,
}

impl Search {
    fn new(nfa: &Nfa, divisor: &Nfa, budget: &mut Budget) -> Result<Self, LimitError> {
        const PER_VISIT: usize = 64;
        budget.spend(nfa.starts().len(), PER_VISIT * divisor.starts().len())?;
        let starts =
            nfa.starts().iter().flat_map(|&p| divisor.starts().iter().map(move |&q| (p, q)));
        let mut seen: FxHashSet<_> = starts.clone().collect();
        let mut visits: Vec<Visit> = starts.map(|pair| Visit { pair, origin: None }).collect();
        let mut found = vec![None; nfa.state_count()];
        let mut done = 0;
        while let Some(&Visit { pair: (p, q), .. }) = visits.get(done) {
            if divisor.is_accepting(q) {
                found[p.index()].get_or_insert(done);
            }
            budget.spend(nfa.moves(p).len(), 4)?;
            let alone = divisor.targets(q, Label::EPSILON).map(|to| ((p, to), None));
            let moved = nfa.moves(p).iter().flat_map(|m| {
                let stays = m.label.is_epsilon().then_some(q);
                let follows = divisor.targets(q, m.label).filter(move |_| stays.is_none());
                follows.chain(stays).map(|to| ((m.to, to), Some(m.label)))
            });
            for (pair, label) in alone.chain(moved) {
                let is_new = seen.insert(pair);
                budget.spend(1, if is_new { PER_VISIT } else { 8 })?;
                visits.extend(is_new.then_some(Visit { pair, origin: Some((done, label)) }));
            }
            done += 1;
        }
        Ok(Self { visits, found })
    }

    /// The moves that led to a visit, as the operand has them.
    fn path(&self, mut visit: usize, end: End) -> Vec<Transition> {
        let mut path = Vec::new();
        while let Some((before, label)) = self.visits[visit].origin {
            let (near, far) = (self.visits[before].pair.0, self.visits[visit].pair.0);
            let (from, to) = if end == End::Front { (near, far) } else { (far, near) };
            path.extend(label.map(|label| Transition { from, label, to }));
            visit = before;
        }
        if end == End::Front {
            path.reverse();
        }
        path
    }
}
