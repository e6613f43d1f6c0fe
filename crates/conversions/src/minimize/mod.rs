//! Minimisation: merge the states that no word tells apart.
//!
//! The automaton is determinised if need be and loses its unreachable states. When steps are wanted,
//! it is completed and one of the two teaching methods finds the classes; otherwise an O(m log n)
//! algorithm does, on the partial DFA. The classes are the same, so the result is too.
//!
//! States of the result stand in the order of their first members, and an added dead state last. A
//! class of one keeps its name. Larger ones are named as sets, `{A,C}`. If such a name would be long or a set
//! of sets, or the operand is no DFA, all states get new names.

mod classes;
mod fingerprint;
mod hopcroft;
mod pairs;
mod partition;
mod quotient;
mod step;
mod table;

use std::borrow::Cow;

use automata_core::{Dfa, Limit, LimitError, Limits, Names, Nfa, StateId};

use self::classes::{Classes, DEAD};
use self::pairs::Pairs;
pub use self::pairs::Separation;
use self::quotient::Quotient;
pub use self::step::{Split, Step};
use crate::prepare::Stages;
use crate::{Trace, subset};

/// Variations of minimisation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Options {
    /// Leaves out the dead state, unless it is the start.
    pub partial: bool,
    /// What the steps show. It has no effect on the result.
    pub method: Method,
    /// Keeps a DFA's unreachable states, and merges them with equivalent ones like any other.
    pub keep_unreachable: bool,
}

/// A way of finding the equivalent states by hand.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Refine a partition round by round.
    #[default]
    Partition,
    /// Fill the table of pairs.
    Table,
}

/// The DFA with the fewest states for the automaton's language.
///
/// The teaching methods take quadratic space, so with a recording trace the DFA must be within the
/// limit on states drawn.
pub fn minimize(nfa: &Nfa, options: Options, trace: &mut Trace<Step>) -> Result<Dfa, LimitError> {
    let mut stages = Stages::new(trace, Step::Prepare);
    let partial =
        subset::Options { partial: true, naming: subset::Naming::Letters, ..Default::default() };
    let dfa = match stages.determinize(Cow::Borrowed(nfa), partial)? {
        unchanged @ Cow::Borrowed(_) if !options.keep_unreachable => stages.trim(unchanged)?,
        ready => ready,
    };
    let result = match trace.is_recording() {
        true => teach(&dfa, options, trace)?,
        false => {
            let classes =
                fingerprint::classes(&dfa).unwrap_or_else(|coarse| hopcroft::refine(&dfa, &coarse));
            Quotient::new(&dfa, classes, options.partial).build(trace.limits())?
        }
    };
    // The DFA in between is not part of the result, so no name may refer to it.
    Ok(if nfa.is_deterministic() { result } else { result.with_names(Names::numbered("q")) })
}

fn teach(dfa: &Nfa, options: Options, trace: &mut Trace<Step>) -> Result<Dfa, LimitError> {
    let complete = Stages::new(trace, Step::Prepare).complete(Cow::Borrowed(dfa))?;
    trace.limits().check(Limit::Drawn, complete.state_count())?;
    trace.record(|| Step::Begin(Nfa::clone(&complete)))?;
    let mut pairs = Pairs::new(&complete, trace.limits())?;
    let round = match options.method {
        Method::Partition => partition::refine(&mut pairs, trace)?,
        Method::Table => table::fill(&mut pairs, trace)?,
    };
    let blocks = pairs.blocks();
    trace.record(|| Step::Stable { round, blocks: blocks.clone() })?;

    let live = complete.live();
    let mut classes: Classes = vec![DEAD; dfa.state_count()];
    for (block, class) in blocks.iter().filter(|block| live[block[0].index()]).zip(1..) {
        block.iter().for_each(|state| classes[state.index()] = class);
    }
    let result = Quotient::new(dfa, classes, options.partial).build(trace.limits())?;

    let is_kept = |block: &Vec<StateId>| {
        !options.partial || live[block[0].index()] || block.contains(&dfa.starts()[0])
    };
    let (classes, dropped): (Vec<_>, Vec<_>) = blocks.into_iter().partition(is_kept);
    trace.record(|| Step::Merge { classes: classes.clone(), dropped: dropped.concat() })?;
    let separations = pairs.between(&classes, trace.limits())?;
    trace.record(|| Step::Minimal(separations))?;
    Ok(result)
}

/// What separates each state of a minimal complete DFA from each earlier one.
pub(crate) fn separations(dfa: &Nfa, limits: &Limits) -> Result<Vec<Separation>, LimitError> {
    let mut pairs = Pairs::new(dfa, limits)?;
    partition::refine(&mut pairs, &mut Trace::quiet(*limits))?;
    pairs.between(&pairs.blocks(), limits)
}
