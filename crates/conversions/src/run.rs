//! Running an automaton on a word, symbol by symbol. The cost is linear in the word.

use automata_core::{Label, Limit, LimitError, Limits, Nfa, Run, StateId, SymbolId};
use rustc_hash::FxHashSet;

use crate::Trace;
use crate::closure::{Arrival, sorted};

/// One step of a run. After each, the active states are the arrival's closure.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// Nothing has been read.
    Start(Arrival),
    /// A symbol is read. If that leaves no active state, the rest of the word is not read.
    Read {
        /// Its place in the word, from 0.
        position: usize,
        /// The symbol, or `None` if it is not in the alphabet.
        symbol: Option<SymbolId>,
        /// The arrows taken and the states reached.
        arrival: Arrival,
    },
    /// The last step.
    Verdict {
        /// The active states, sorted.
        active: Vec<StateId>,
        /// Those of them that accept. The word is accepted if there is one.
        accepting: Vec<StateId>,
    },
}

/// Whether the word, given symbol by symbol, is accepted. A symbol outside the alphabet rejects.
pub fn run(
    nfa: &Nfa,
    word: &[impl AsRef<str>],
    trace: &mut Trace<Step>,
) -> Result<bool, LimitError> {
    let mut run = Run::new(nfa);
    let active = |run: &Run<'_>| sorted(run.active().iter().copied());
    trace.record(|| Step::Start(Arrival::at_start(nfa)))?;
    for (position, symbol) in word.iter().enumerate() {
        if run.active().is_empty() {
            break;
        }
        let symbol = nfa.alphabet().id(symbol.as_ref());
        trace.record_sized(|| {
            let arrival = Arrival::after(nfa, &active(&run), symbol);
            (arrival.bytes(), Step::Read { position, symbol, arrival })
        })?;
        match symbol {
            Some(symbol) => run.read(symbol),
            None => run.restart([]),
        }
    }
    trace.record(|| {
        let active = active(&run);
        let accepting = active.iter().copied().filter(|&state| nfa.is_accepting(state)).collect();
        Step::Verdict { active, accepting }
    })?;
    Ok(run.is_accepting())
}

/// The states of one run on the word, from a start state on: an accepting run if there is one, and
/// else one that reads as much of the word as any.
pub fn path(
    nfa: &Nfa,
    word: &[impl AsRef<str>],
    limits: &Limits,
) -> Result<Vec<StateId>, LimitError> {
    // Each state that is reached after each symbol, with the index of the visit before it.
    let mut visits: Vec<(StateId, Option<usize>)> = Vec::new();
    let mut arrivals: Vec<(StateId, Option<usize>)> =
        nfa.starts().iter().map(|&start| (start, None)).collect();
    let (mut level, mut read) = (0..0, 0);
    while !arrivals.is_empty() {
        let (first, mut seen) = (visits.len(), FxHashSet::default());
        visits.extend(arrivals.into_iter().filter(|(state, _)| seen.insert(*state)));
        let mut next = first;
        while let Some(&(state, _)) = visits.get(next) {
            visits.extend(
                nfa.targets(state, Label::EPSILON)
                    .filter(|&to| seen.insert(to))
                    .map(|to| (to, Some(next))),
            );
            next += 1;
        }
        limits.check(Limit::States, visits.len())?;
        let symbol = word.get(read).and_then(|symbol| nfa.alphabet().id(symbol.as_ref()));
        (level, read) = (first..visits.len(), read + 1);
        let onward = |index: usize| {
            symbol
                .into_iter()
                .flat_map(|symbol| nfa.targets(visits[index].0, symbol.into()))
                .map(move |to| (to, Some(index)))
                .collect::<Vec<_>>()
        };
        arrivals = level.clone().flat_map(onward).collect();
    }
    let end = level
        .clone()
        .find(|&index| read > word.len() && nfa.is_accepting(visits[index].0))
        .or(level.next());
    let mut states: Vec<StateId> =
        std::iter::successors(end, |&index| visits[index].1).map(|index| visits[index].0).collect();
    states.reverse();
    Ok(states)
}
