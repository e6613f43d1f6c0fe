//! The subset construction: a DFA whose states are the sets of states that an NFA can be in.
//!
//! Subsets are numbered as they are met, breadth first and in alphabet order, and handled in that
//! order. There may be 2ⁿ of them; large ones count against the limit by their memory.

mod bits;
mod choice;
mod lazy;
mod names;
mod pool;
mod store;

use automata_core::{Dfa, DfaBuilder, Limit, LimitError, Limits, Nfa, Run, StateId, SymbolId};

use self::choice::store_for;
pub(crate) use self::lazy::LazyDfa;
pub use self::names::Naming;
use self::store::{Row, Store};
use crate::Trace;
use crate::budget::{check_cost, check_dfa};
use crate::closure::{self, Arrival, unflagged};
use crate::rows::row;

/// Variations of the construction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Options {
    /// Builds all 2ⁿ subsets, smallest first, and not only those that a word reaches.
    pub all_subsets: bool,
    /// Leaves out ∅ and any other subset from which nothing is accepted, unless it is the start.
    pub partial: bool,
    /// How the states are named.
    pub naming: Naming,
}

/// One step of the construction. A subset is a sorted list of the NFA's states.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// The ε-closure of each state of the NFA. Only if it has ε-moves.
    Closures(Vec<Vec<StateId>>),
    /// Every subset becomes a state at once. Only with [`Options::all_subsets`].
    AllSubsets,
    /// The DFA starts in the closure of the NFA's start states.
    Start {
        /// The DFA's start state.
        state: StateId,
        /// How the NFA gets to its members.
        arrival: Arrival,
    },
    /// One cell of the table.
    Move {
        /// The DFA state whose row it is in.
        from: StateId,
        /// The symbol whose column it is in.
        symbol: SymbolId,
        /// The move in the NFA, and its closure.
        arrival: Arrival,
        /// The DFA state for that closure, unless [`Options::partial`] leaves it out.
        to: Option<StateId>,
        /// Whether that state is met here for the first time.
        is_new: bool,
    },
    /// The DFA's accepting states, each with those of its members that accept.
    Accepting(Vec<(StateId, Vec<StateId>)>),
    /// The last step.
    Done {
        /// The subset of each DFA state.
        subsets: Vec<Vec<StateId>>,
        /// The DFA states that no word reaches.
        unreachable: Vec<StateId>,
        /// How the states were named; never [`Naming::Auto`].
        naming: Naming,
    },
}

/// A DFA for the NFA's language.
pub fn determinize(
    nfa: &Nfa,
    options: Options,
    trace: &mut Trace<Step>,
) -> Result<Dfa, LimitError> {
    Ok(construct(nfa, options, trace)?.0)
}

/// The same DFA, and the subset that each of its states stands for.
pub fn determinize_with_subsets(
    nfa: &Nfa,
    options: Options,
    trace: &mut Trace<Step>,
) -> Result<(Dfa, Vec<Vec<StateId>>), LimitError> {
    let (dfa, store) = construct(nfa, options, trace)?;
    let mut bytes = 0;
    for members in store.all_members() {
        bytes += size_of_val(&*members);
        check_cost(trace.limits(), 2 * bytes)?;
    }
    Ok((dfa, store.all_members().collect()))
}

fn construct<'a>(
    nfa: &'a Nfa,
    options: Options,
    trace: &mut Trace<Step>,
) -> Result<(Dfa, Box<dyn Store + 'a>), LimitError> {
    let limits = *trace.limits();
    if trace.is_recording() && nfa.has_epsilon() {
        let closures = closure::of_each(nfa, &mut Trace::quiet(limits))?;
        trace.record(|| Step::Closures(closures))?;
    }
    let live = options.partial.then(|| nfa.live());
    let mut store = store_for(nfa, live.clone());
    if options.all_subsets {
        add_all_subsets(nfa, live.as_deref(), &mut *store, &limits)?;
        trace.record(|| Step::AllSubsets)?;
    }
    let start = store.add(Run::new(nfa).active());
    trace.record(|| Step::Start { state: start, arrival: Arrival::at_start(nfa) })?;

    let mut builder = DfaBuilder::new(nfa.alphabet().clone());
    let mut row = Row::new();
    let mut done = 0;
    while done < store.len() {
        let (from, known) = (StateId::new(done), store.len());
        store.expand(from, &mut row, &limits)?;
        check_dfa(&limits, store.len(), builder.move_count() + row.len())?;
        if trace.is_recording() {
            record_row(nfa, from, &store.members(from), &row, known, trace)?;
        }
        builder.add_state(store.is_accepting(from), row.drain(..));
        done += 1;
    }

    let (names, naming) = names::name_subsets(nfa, &*store, options.naming, &limits)?;
    let dfa = builder.build(start, names);
    trace.record(|| {
        let accepting = |state| store.members(state).into_iter().filter(|&q| nfa.is_accepting(q));
        Step::Accepting(dfa.as_nfa().accepting().map(|s| (s, accepting(s).collect())).collect())
    })?;
    trace.record(|| Step::Done {
        subsets: store.all_members().collect(),
        unreachable: unflagged(&dfa.as_nfa().reachable()),
        naming,
    })?;
    Ok((dfa, store))
}

/// Adds the subsets by size, and those of one size in dictionary order, as tables list them.
fn add_all_subsets(
    nfa: &Nfa,
    live: Option<&[bool]>,
    store: &mut dyn Store,
    limits: &Limits,
) -> Result<(), LimitError> {
    let states = u32::try_from(nfa.state_count()).unwrap_or(u32::MAX);
    let count = 2usize.saturating_pow(states);
    limits.check(Limit::States, count)?;
    // These subsets need not be closed, and nothing follows an ε-move out of one.
    let leads_on = |state: StateId, live: &[bool]| {
        nfa.is_accepting(state) || row(nfa, state).any(|(_, to)| live[to.index()])
    };
    let mut masks: Vec<usize> = (0..count).collect();
    masks.sort_unstable_by_key(|mask| (mask.count_ones(), !mask.reverse_bits()));
    for mask in masks {
        let members: Vec<StateId> = nfa.states().filter(|q| mask >> q.index() & 1 == 1).collect();
        if live.is_none_or(|live| members.iter().any(|&q| leads_on(q, live))) {
            store.add(&members);
        }
    }
    Ok(())
}

/// `known` is the number of subsets that there were before this row.
fn record_row(
    nfa: &Nfa,
    from: StateId,
    members: &[StateId],
    row: &Row,
    mut known: usize,
    trace: &mut Trace<Step>,
) -> Result<(), LimitError> {
    let mut row = row.iter().peekable();
    for symbol in nfa.alphabet().ids() {
        let to = row.next_if(|&&(own, _)| own == symbol).map(|&(_, to)| to);
        let is_new = to.is_some_and(|to| to.index() == known);
        known += usize::from(is_new);
        let arrival = Arrival::after(nfa, members, Some(symbol));
        trace
            .record_sized(|| (arrival.bytes(), Step::Move { from, symbol, arrival, to, is_new }))?;
    }
    Ok(())
}
