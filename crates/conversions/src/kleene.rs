//! From an automaton to a regex by Kleene's tables.
//!
//! With the states numbered from 1, the cell Rᵢⱼᵏ has the words that lead from i to j through states
//! up to k. Each table comes from the one before, in O(n²) cells. In a large one only the cells that
//! the answer needs are worked out: those from a start state or a state above k, to an accepting
//! state or a state above k.

use automata_core::{Limit, LimitError, Nfa, StateId};
use automata_regex_syntax::{Kind, Regex, Tidy};

use crate::Trace;
use crate::budget::Budget;

/// Without its rules, such as (ε|a)(ε|a)*b = a*b, the cells would be four times longer each round.
const TIDY: Tidy = Tidy::Thorough;

/// The most states whose tables are worked out in full.
const MOST_IN_FULL: usize = 3;

/// The cost of working out one cell.
const PER_CELL: usize = 2_000;

/// One step of the construction.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// The table for k = 0, by row and column: the labels of the moves, and ε on the diagonal.
    Base(Vec<Vec<Regex>>),
    /// The next table begins.
    Round {
        /// The state that paths may now go through too.
        through: StateId,
        /// The rows that are worked out from now on.
        rows: Vec<StateId>,
        /// The columns, likewise.
        columns: Vec<StateId>,
    },
    /// A cell changes.
    Cell {
        /// Its row.
        from: StateId,
        /// Its column.
        to: StateId,
        /// Rᵢⱼ, Rᵢₖ, Rₖₖ and Rₖⱼ of the table before.
        parts: [Regex; 4],
        /// Rᵢⱼ ∪ Rᵢₖ(Rₖₖ)*Rₖⱼ, tidied.
        value: Regex,
    },
}

/// A regex for the language of `nfa`: the union of the last table's cells from a start state to an
/// accepting state.
pub fn to_regex(nfa: &Nfa, trace: &mut Trace<Step>) -> Result<Regex, LimitError> {
    let limits = *trace.limits();
    let mut budget = Budget::new(&limits);
    let count = nfa.state_count();
    budget.spend(count.saturating_pow(2), 2 * size_of::<u64>())?;
    budget.spend(nfa.move_count(), PER_CELL / 8)?;
    let mut table = base(nfa);
    trace.record(|| Step::Base(table.clone()))?;

    let (reachable, live) = (nfa.reachable(), nfa.live());
    for through in nfa.states() {
        let needed = |is_end: fn(&Nfa, StateId) -> bool| -> Vec<StateId> {
            let is_useful = |state: StateId| reachable[state.index()] && live[state.index()];
            let is_needed = |state| is_useful(state) && (state > through || is_end(nfa, state));
            nfa.states().filter(|&state| count <= MOST_IN_FULL || is_needed(state)).collect()
        };
        let (rows, columns) = (needed(Nfa::is_start), needed(Nfa::is_accepting));
        trace.record(|| Step::Round { through, rows: rows.clone(), columns: columns.clone() })?;

        let k = through.index();
        let is_path = |regex: &Regex| *regex.kind() != Kind::EmptySet;
        let inward = rows.into_iter().map(|from| (from, table[from.index()][k].clone()));
        let inward: Vec<_> = inward.filter(|(_, regex)| is_path(regex)).collect();
        let outward = columns.into_iter().map(|to| (to, table[k][to.index()].clone()));
        let outward: Vec<_> = outward.filter(|(_, regex)| is_path(regex)).collect();
        budget.spend(inward.len() * outward.len(), PER_CELL)?;
        let round = table[k][k].clone();
        let rounds = TIDY.star(&round);
        for (from, first) in inward {
            let before = TIDY.concat(&first, &rounds);
            for (to, last) in &outward {
                let cell = &mut table[from.index()][to.index()];
                // On row and column k the old words are among the new, as Rₖₖ holds ε.
                let value = match (from == through, *to == through) {
                    (true, true) => rounds.clone(),
                    (true, false) => TIDY.concat(&rounds, last),
                    (false, true) => before.clone(),
                    (false, false) => TIDY.union(cell, &TIDY.concat(&before, last)),
                };
                limits.check(Limit::Regex, value.width())?;
                if value != *cell {
                    let old = std::mem::replace(cell, value.clone());
                    let parts = [old, first.clone(), round.clone(), last.clone()];
                    trace.record(|| Step::Cell { from, to: *to, parts, value })?;
                }
            }
        }
    }
    let mut regex = Regex::empty_set();
    for (start, end) in nfa.starts().iter().flat_map(|q| nfa.accepting().map(move |end| (q, end))) {
        budget.spend(1, PER_CELL)?;
        regex = TIDY.union(&regex, &table[start.index()][end.index()]);
    }
    limits.check(Limit::Regex, regex.width())?;
    Ok(regex)
}

fn base(nfa: &Nfa) -> Vec<Vec<Regex>> {
    let mut table = vec![vec![Regex::empty_set(); nfa.state_count()]; nfa.state_count()];
    nfa.states().for_each(|state| table[state.index()][state.index()] = Regex::epsilon());
    for t in nfa.transitions() {
        let name = t.label.symbol().map_or("", |symbol| nfa.alphabet().name(symbol));
        let cell = &mut table[t.from.index()][t.to.index()];
        *cell = Tidy::Light.union(cell, &Regex::symbol(name));
    }
    table
}
