//! Running an automaton on a word, symbol by symbol. The cost is linear in the word.

use automata_core::{LimitError, Nfa, Run, StateId, SymbolId};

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
