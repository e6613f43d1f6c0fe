//! From an automaton to a regex by equations, solved with Arden's rule.
//!
//! The variable of a state stands for the words that are accepted from it. X = AX ∪ B has the one
//! solution A*B if ε ∉ A, and only a cycle of ε-moves can put ε there, so those are removed first.
//! The variable that makes the fewest new terms goes next, and the start state's last.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use automata_core::{Limit, LimitError, Nfa, StateId};
use automata_regex_syntax::{Kind, Regex, Tidy};

use crate::Trace;
use crate::budget::Budget;
use crate::depth::longest_walks;
use crate::remove_epsilon::remove_epsilon;

/// Labels stay as they come out by hand.
const TIDY: Tidy = Tidy::Light;

/// The cost of working out one coefficient.
const PER_TERM: usize = 300;

/// The right side of an equation: A₁X₁ ∪ A₂X₂ ∪ … ∪ B.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sum {
    /// The coefficient of each variable that occurs.
    pub terms: BTreeMap<StateId, Regex>,
    /// The part with no variable, which may be ∅.
    pub constant: Regex,
}

/// One step of solving.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Step {
    /// The automaton had a cycle of ε-moves. This one, on the same states, has no ε-move.
    WithoutEpsilon(Nfa),
    /// The equation of each state.
    Equations(Vec<Sum>),
    /// These states reach no accepting state, so their variables are ∅ and their terms go.
    Dead {
        /// The states.
        states: Vec<StateId>,
        /// The other equations that change.
        changed: Vec<(StateId, Sum)>,
    },
    /// No start state leads to these, so their equations are not needed.
    Unreachable(Vec<StateId>),
    /// Arden's rule takes a variable out of its own equation.
    Solve {
        /// Its state.
        state: StateId,
        /// A, the coefficient that it had.
        repeated: Regex,
        /// Its new right side.
        sum: Sum,
    },
    /// A variable is replaced by its right side.
    Substitute {
        /// Its state.
        state: StateId,
        /// The state in whose equation it is replaced.
        into: StateId,
        /// That equation's new right side.
        sum: Sum,
    },
}

/// A regex for the language of `nfa`: the union of the solutions for its start states.
pub fn to_regex(nfa: &Nfa, trace: &mut Trace<Step>) -> Result<Regex, LimitError> {
    if longest_walks(nfa, |label| label.is_epsilon()).contains(&None) {
        let plain = remove_epsilon(nfa, &mut Trace::quiet(*trace.limits()))?;
        trace.record(|| Step::WithoutEpsilon(plain.clone()))?;
        return to_regex(&plain, trace);
    }
    let mut system = System::new(nfa, Budget::new(trace.limits()))?;
    trace.record(|| Step::Equations(system.sums.clone()))?;
    let useful = system.drop_useless(nfa, trace)?;

    let rank = |system: &System, state: StateId| {
        let growth = system.users[state.index()].len() * system.sums[state.index()].terms.len();
        (!nfa.is_start(state), Reverse(growth), state)
    };
    let mut open = vec![false; nfa.state_count()];
    useful.iter().for_each(|state| open[state.index()] = true);
    let mut queue: BinaryHeap<_> = useful.iter().map(|&state| rank(&system, state)).collect();
    while let Some(entry @ (.., state)) = queue.pop() {
        if open[state.index()] && entry == rank(&system, state) {
            open[state.index()] = false;
            let touched = system.eliminate(state, nfa.is_start(state), trace)?;
            queue.extend(touched.into_iter().map(|state| rank(&system, state)));
        }
    }
    let solutions = nfa.starts().iter().map(|start| &system.sums[start.index()].constant);
    let regex = solutions.fold(Regex::empty_set(), |all, own| TIDY.union(&all, own));
    trace.limits().check(Limit::Regex, regex.width())?;
    Ok(regex)
}

struct System {
    sums: Vec<Sum>,
    /// For each variable, the other equations that are still needed and in which it occurs.
    users: Vec<BTreeSet<StateId>>,
    budget: Budget,
}

impl Sum {
    fn add(&mut self, state: StateId, coefficient: Regex) {
        let old = self.terms.get(&state);
        self.terms
            .insert(state, old.map_or(coefficient.clone(), |old| TIDY.union(old, &coefficient)));
    }

    /// This with `factor` in front of each part.
    fn after(&self, factor: &Regex) -> Self {
        let terms = self.terms.iter().map(|(&state, own)| (state, TIDY.concat(factor, own)));
        Self { terms: terms.collect(), constant: TIDY.concat(factor, &self.constant) }
    }
}

impl System {
    fn new(nfa: &Nfa, mut budget: Budget) -> Result<Self, LimitError> {
        budget.spend(nfa.state_count() + nfa.move_count(), PER_TERM)?;
        let equation = |state| {
            let accepts = nfa.is_accepting(state);
            let constant = if accepts { Regex::epsilon() } else { Regex::empty_set() };
            let mut sum = Sum { terms: BTreeMap::new(), constant };
            for m in nfa.moves(state) {
                let name = m.label.symbol().map_or("", |symbol| nfa.alphabet().name(symbol));
                sum.add(m.to, Regex::symbol(name));
            }
            sum
        };
        let users = vec![BTreeSet::new(); nfa.state_count()];
        Ok(Self { sums: nfa.states().map(equation).collect(), users, budget })
    }

    /// Gives the states that are left.
    fn drop_useless(
        &mut self,
        nfa: &Nfa,
        trace: &mut Trace<Step>,
    ) -> Result<Vec<StateId>, LimitError> {
        let (reachable, live) = (nfa.reachable(), nfa.live());
        let (reached, unreachable): (Vec<_>, Vec<_>) =
            nfa.states().partition(|q| reachable[q.index()]);
        let (useful, dead): (Vec<_>, Vec<_>) = reached.into_iter().partition(|q| live[q.index()]);
        if !unreachable.is_empty() {
            trace.record(|| Step::Unreachable(unreachable))?;
        }
        let mut changed = Vec::new();
        for &state in &useful {
            let sum = &mut self.sums[state.index()];
            let before = sum.terms.len();
            sum.terms.retain(|to, _| live[to.index()]);
            if sum.terms.len() < before && trace.is_recording() {
                changed.push((state, sum.clone()));
            }
            for to in sum.terms.keys().filter(|&&to| to != state) {
                self.users[to.index()].insert(state);
            }
        }
        if !dead.is_empty() {
            trace.record(|| Step::Dead { states: dead, changed })?;
        }
        Ok(useful)
    }

    /// Solves for a variable and replaces it everywhere. Its own equation is kept up to date only if
    /// it `is_wanted`. Gives the states whose rank may have changed.
    fn eliminate(
        &mut self,
        state: StateId,
        is_wanted: bool,
        trace: &mut Trace<Step>,
    ) -> Result<Vec<StateId>, LimitError> {
        let mut own = self.sums[state.index()].clone();
        if let Some(repeated) = own.terms.remove(&state) {
            own = own.after(&TIDY.star(&repeated));
            self.check(&own)?;
            self.sums[state.index()] = own.clone();
            trace.record(|| Step::Solve { state, repeated, sum: own.clone() })?;
        }
        let users = std::mem::take(&mut self.users[state.index()]);
        for &into in &users {
            let sum = &mut self.sums[into.index()];
            let factor = sum.terms.remove(&state).expect("a user has the variable");
            let Sum { terms, constant } = own.after(&factor);
            if *constant.kind() != Kind::EmptySet {
                sum.constant = TIDY.union(&constant, &sum.constant);
            }
            let mut widest = sum.constant.width();
            for (to, coefficient) in terms {
                sum.add(to, coefficient);
                widest = widest.max(sum.terms[&to].width());
                if to != into {
                    self.users[to.index()].insert(into);
                }
            }
            trace.limits().check(Limit::Regex, widest)?;
            self.budget.spend(own.terms.len() + 1, PER_TERM)?;
            trace.record(|| Step::Substitute { state, into, sum: sum.clone() })?;
        }
        if !is_wanted {
            own.terms.keys().for_each(|to| _ = self.users[to.index()].remove(&state));
        }
        Ok(users.into_iter().chain(own.terms.into_keys()).collect())
    }

    fn check(&mut self, sum: &Sum) -> Result<(), LimitError> {
        self.budget.spend(sum.terms.len() + 1, PER_TERM)?;
        let widest = sum.terms.values().chain([&sum.constant]).map(Regex::width).max();
        self.budget.limits.check(Limit::Regex, widest.unwrap_or(0))
    }
}
