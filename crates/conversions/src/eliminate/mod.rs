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

mod forecast;
mod gnfa;
mod order;
mod recipe;
mod rewrite;
mod shortest;
mod stand_in;
mod step;
mod tally;
mod thin;
mod work;

use automata_core::{Limit, LimitError, Nfa, StateId};
use automata_regex_syntax::{Regex, Tidy};

use crate::Trace;
use order::{Effort, run, run_from, search};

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

/// The same for a generalised NFA, in which each symbol of `skeleton` stands for the regex at its
/// index. The states in `order` go first.
///
/// # Errors
/// If the regex or the steps would pass their limit.
///
/// # Panics
/// If the order names a state that `skeleton` does not have, or a symbol has no regex.
pub fn eliminate_generalised(
    skeleton: &Nfa,
    regexes: &[Regex],
    order: &[StateId],
    trace: &mut Trace<Step>,
) -> Result<Regex, LimitError> {
    let spelled = regexes.iter().map(|regex| {
        trace.limits().check(Limit::Regex, regex.width())?;
        Ok(regex.spell_out(usize::MAX).unwrap_or_else(|| regex.clone()))
    });
    let gnfa = Gnfa::labelled(skeleton, &spelled.collect::<Result<Vec<_>, LimitError>>()?, order);
    let tidy = if order.is_empty() { Tidy::Thorough } else { Tidy::Light };
    let regex = run_from(gnfa, skeleton, order, tidy, Effort::PLAIN, trace)?;
    trace.limits().check(Limit::Regex, regex.width())?;
    Ok(regex)
}
