//! From an automaton to a regex, by state elimination.
//!
//! The automaton becomes a [`Gnfa`], and its states go one by one until a single arrow is left. The
//! regex can be exponentially longer than the automaton, so labels share their parts, and the work
//! stops as soon as they are far past the limit on a regex.
//!
//! ```
//! use automata_conversions::eliminate::{Strategy, eliminate};
//! use automata_conversions::Trace;
//! use automata_core::{Limits, Names, NfaBuilder};
//!
//! let mut builder = NfaBuilder::new();
//! let (even, odd) = (builder.add_state(), builder.add_state());
//! for (from, symbol, to) in [(even, "0", even), (even, "1", odd), (odd, "0", odd), (odd, "1", even)] {
//!     let label = builder.symbol(symbol);
//!     builder.add_move(from, label, to);
//! }
//! builder.add_start(even);
//! builder.set_accepting(even, true);
//! let nfa = builder.build(Names::numbered("q"));
//!
//! let regex = eliminate(&nfa, &Strategy::Search, &mut Trace::quiet(Limits::default()))?;
//! assert_eq!(regex.to_string(), "(0|10*1)*");
//! # Ok::<(), automata_core::LimitError>(())
//! ```

mod gnfa;
mod order;
mod recipe;
mod rewrite;
mod shortest;
mod stand_in;
mod step;
mod thin;
mod weight;
mod work;

use automata_core::{Limit, LimitError, Nfa, StateId};
use automata_regex_syntax::{Regex, Tidy};

use crate::Trace;
use order::Effort;
use recipe::{Elimination, check_bulk};

pub use gnfa::Gnfa;
pub use step::{Folded, Source, Step};

/// How the order of elimination is chosen.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// The order found to give the shortest regex.
    #[default]
    Search,
    /// These states first, and the others as found best. A repeat counts once.
    ///
    /// Labels are tidied only lightly, so that they match a calculation by hand.
    Order(Vec<StateId>),
    /// Whatever keeps the language, within a bounded amount of work.
    Shortest,
}

/// A regex for the language of `nfa`, with no shorthand.
///
/// # Errors
/// If the regex or the steps would pass their limit.
///
/// # Panics
/// If the order names a state that `nfa` does not have.
pub fn eliminate(
    nfa: &Nfa,
    strategy: &Strategy,
    trace: &mut Trace<Step>,
) -> Result<Regex, LimitError> {
    let regex = match strategy {
        Strategy::Order(first) if !first.is_empty() => {
            run(nfa, first, Tidy::Light, Effort::PLAIN, trace)?
        }
        Strategy::Search | Strategy::Order(_) => search(nfa, Effort::PLAIN, trace)?,
        Strategy::Shortest => shortest::shortest(nfa, trace)?,
    };
    trace.limits().check(Limit::Regex, regex.width())?;
    Ok(regex)
}

fn search(nfa: &Nfa, effort: Effort, trace: &mut Trace<Step>) -> Result<Regex, LimitError> {
    run(nfa, &[], Tidy::Thorough, effort, trace)
}

fn run(
    nfa: &Nfa,
    first: &[StateId],
    tidy: Tidy,
    effort: Effort,
    trace: &mut Trace<Step>,
) -> Result<Regex, LimitError> {
    let (reachable, live) = (nfa.reachable(), nfa.live());
    let is_useful = |state: StateId| reachable[state.index()] && live[state.index()];
    let needed = nfa.transitions().filter(|t| is_useful(t.from) && is_useful(t.to)).count();
    check_bulk(trace.limits(), needed)?;

    let mut run = Elimination::new(Gnfa::new(nfa, first), tidy);
    trace.record(|| Step::Begin(run.gnfa.clone()))?;
    for state in first.iter().copied().chain(nfa.states().filter(|&state| !is_useful(state))) {
        match (run.gnfa.is_inner(state), is_useful(state)) {
            (true, true) => run.eliminate(state, trace)?,
            (true, false) => run.discard(state, trace)?,
            (false, _) => {}
        }
    }
    order::eliminate_rest(&mut run, effort, trace)?;
    let regex = run.gnfa.regex();
    trace.record(|| Step::Done { regex: regex.clone() })?;
    Ok(regex)
}
