//! Choosing the order of elimination, on which the length of the regex depends.
//!
//! While many states are left, the lightest goes next, from a heap. The last few are ordered by a
//! beam search: each partial order is tried with the real, tidied labels, and ranked by a forecast
//! of where it leads. The beam narrows as the automaton grows, so the work is bounded.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use automata_core::{LimitError, Limits, Nfa, StateId};
use automata_regex_syntax::{Regex, Tidy};

use super::forecast::forecast;
use super::gnfa::Gnfa;
use super::recipe::{Elimination, check_total_length};
use super::step::Step;
use super::tally::Tally;
use crate::Trace;

/// The most states whose order is searched.
const SEARCHED: usize = 20;

/// Roughly the number of bypasses that the search may try.
#[derive(Clone, Copy)]
pub(super) struct Effort(usize);

impl Effort {
    /// A beam of one.
    pub(super) const QUICK: Self = Self(0);
    /// A few milliseconds.
    pub(super) const PLAIN: Self = Self(4_000);
    pub(super) const WIDE: Self = Self(30_000);
}

/// Eliminates in the best order found, and tidies thoroughly.
pub(super) fn search(
    nfa: &Nfa,
    effort: Effort,
    trace: &mut Trace<Step>,
) -> Result<Regex, LimitError> {
    run(nfa, &[], Tidy::Thorough, effort, trace)
}

/// Eliminates the `first` states in their order, then the useless ones, then the rest.
pub(super) fn run(
    nfa: &Nfa,
    first: &[StateId],
    tidy: Tidy,
    effort: Effort,
    trace: &mut Trace<Step>,
) -> Result<Regex, LimitError> {
    run_from(Gnfa::new(nfa, first), nfa, first, tidy, effort, trace)
}

/// The same from `gnfa`, which has the arrows of `nfa`.
pub(super) fn run_from(
    gnfa: Gnfa,
    nfa: &Nfa,
    first: &[StateId],
    tidy: Tidy,
    effort: Effort,
    trace: &mut Trace<Step>,
) -> Result<Regex, LimitError> {
    let (reachable, live) = (nfa.reachable(), nfa.live());
    let is_useful = |state: StateId| reachable[state.index()] && live[state.index()];
    let needed = nfa.transitions().filter(|t| is_useful(t.from) && is_useful(t.to)).count();
    check_total_length(trace.limits(), needed)?;

    let mut run = Elimination::new(gnfa, tidy);
    trace.record(|| Step::Begin(run.gnfa.clone()))?;
    for state in first.iter().copied().chain(nfa.states().filter(|&state| !is_useful(state))) {
        match (run.gnfa.is_inner(state), is_useful(state)) {
            (true, true) => run.eliminate(state, trace)?,
            (true, false) => run.discard(state, trace)?,
            (false, _) => {}
        }
    }
    eliminate_rest(&mut run, effort, trace)?;
    let regex = run.gnfa.regex();
    trace.record(|| Step::Done { regex: regex.clone() })?;
    Ok(regex)
}

/// Eliminates every state that is left, all of them useful.
fn eliminate_rest(
    run: &mut Elimination,
    effort: Effort,
    trace: &mut Trace<Step>,
) -> Result<(), LimitError> {
    eliminate_lightest(run, trace)?;
    for state in best_order(run, effort, *trace.limits())? {
        run.eliminate(state, trace)?;
    }
    Ok(())
}

/// Goes on until few states are left, and none of them is a mere link in a chain.
fn eliminate_lightest(run: &mut Elimination, trace: &mut Trace<Step>) -> Result<(), LimitError> {
    let entry = |run: &Elimination, state: StateId| {
        let tally = run.gnfa.tally(state).filter(|_| run.gnfa.is_inner(state))?;
        Some(Reverse((tally.priority(), state)))
    };
    let mut heap: BinaryHeap<_> = run.gnfa.inner_states().filter_map(|q| entry(run, q)).collect();
    let mut left = heap.len();
    while let Some(top @ Reverse((_, state))) = heap.pop() {
        // A state is pushed again whenever its arrows change, which leaves stale entries.
        if entry(run, state) != Some(top) {
            continue;
        }
        if left <= SEARCHED && !run.gnfa.tally(state).is_some_and(is_link) {
            break;
        }
        let neighbours = [run.gnfa.incoming(state), run.gnfa.outgoing(state)];
        run.eliminate(state, trace)?;
        heap.extend(neighbours.iter().flatten().filter_map(|&(other, _)| entry(run, other)));
        left -= 1;
    }
    Ok(())
}

/// With one way in and one way out nothing is copied, so no order does better by waiting.
fn is_link(tally: &Tally) -> bool {
    tally.pairs() <= 1.0
}

#[derive(Clone)]
struct PartialOrder {
    run: Elimination,
    order: Vec<StateId>,
    /// The states of `order`, as bits.
    gone: u32,
    forecast: f64,
}

impl PartialOrder {
    fn then(&self, state: StateId, size: usize, limits: Limits) -> Result<Self, LimitError> {
        let mut next = self.clone();
        next.run.eliminate(state, &mut Trace::quiet(limits))?;
        next.order.push(state);
        next.gone |= 1 << state.index();
        next.forecast = forecast(&next.run.gnfa, size);
        Ok(next)
    }

    /// Smaller is better. Labels that are already tidied count again, as the forecast is a guess.
    ///
    /// Orders that differ only in states that do not touch have the same rank, so one is dropped.
    fn rank(&self) -> (usize, usize, u32) {
        let size = self.run.gnfa.arrows().map(|(_, _, label)| label.size()).sum();
        ((self.forecast as usize).saturating_add(self.run.gnfa.total_length()), size, self.gone)
    }
}

fn best_order(
    run: &Elimination,
    effort: Effort,
    limits: Limits,
) -> Result<Vec<StateId>, LimitError> {
    let states: Vec<StateId> = run.gnfa.states().collect();
    let count = states.len() - 2;
    let beam_width = (effort.0 / count.pow(3).max(1)).max(1);
    let root = Elimination::new(run.gnfa.compacted(), run.tidy);
    let mut beam = vec![PartialOrder { run: root, order: Vec::new(), gone: 0, forecast: 0.0 }];
    for _ in 0..count {
        let mut next: Vec<PartialOrder> = Vec::new();
        let mut refusal = None;
        for partial in &beam {
            for state in partial.run.gnfa.inner_states() {
                match partial.then(state, states.len(), limits) {
                    Ok(longer) => next.push(longer),
                    Err(error) => refusal = Some(error),
                }
            }
        }
        if let Some(error) = refusal.filter(|_| next.is_empty()) {
            return Err(error);
        }
        next.sort_by_cached_key(PartialOrder::rank);
        next.dedup_by_key(|partial| partial.rank());
        next.truncate(beam_width);
        beam = next;
    }
    Ok(beam[0].order.iter().map(|state| states[state.index()]).collect())
}
