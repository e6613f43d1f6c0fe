//! Merging each class of equivalent states into one state.

use automata_core::{Dfa, DfaBuilder, LimitError, Limits, Names, Nfa, StateId};

use super::classes::{Classes, DEAD};
use crate::budget::check_dfa;
use crate::naming;
use crate::rows::{filled, is_complete, row};

/// Above this many states nobody reads which were merged, and finding names would cost time.
const MOST_NAMED_AS_SETS: usize = 300;

pub(super) struct Quotient<'a> {
    dfa: &'a Nfa,
    partial: bool,
    /// For each state, the state of the result that a move to it becomes, if there is to be one.
    merged: Vec<Option<StateId>>,
    /// For each state of the result but an added dead one, the first state of its class.
    firsts: Vec<StateId>,
    /// The dead state of the result, if it has one that moves lead to.
    dead: Option<StateId>,
    start: StateId,
}

impl<'a> Quotient<'a> {
    pub(super) fn new(dfa: &'a Nfa, classes: Classes, partial: bool) -> Self {
        let mut numbers: Vec<Option<StateId>> = vec![None; dfa.state_count() + 1];
        let mut firsts = Vec::new();
        let start_class = classes[dfa.starts()[0].index()];
        let number = |(state, class): (StateId, u32)| {
            let is_wanted = !partial || class != DEAD;
            // Even if the language is empty, a DFA needs a start.
            if (is_wanted || class == start_class) && numbers[class as usize].is_none() {
                numbers[class as usize] = Some(StateId::new(firsts.len()));
                firsts.push(state);
            }
            numbers[class as usize].filter(|_| is_wanted)
        };
        let merged = dfa.states().zip(classes).map(number).collect();
        let added = (!is_complete(dfa)).then(|| StateId::new(firsts.len()));
        let dead = numbers[DEAD as usize].or(added).filter(|_| !partial);
        let start = numbers[start_class as usize].expect("the start's class has a number");
        if partial && start_class == DEAD {
            firsts[start.index()] = dfa.starts()[0];
        }
        Self { dfa, partial, merged, firsts, dead, start }
    }

    pub(super) fn build(self, limits: &Limits) -> Result<Dfa, LimitError> {
        let Self { dfa, dead, start, .. } = self;
        let alphabet = dfa.alphabet();
        let added = dead.filter(|dead| dead.index() == self.firsts.len());
        let count = self.firsts.len() + usize::from(added.is_some());
        check_dfa(
            limits,
            count,
            if self.partial { 0 } else { count.saturating_mul(alphabet.len()) },
        )?;

        let mut builder = DfaBuilder::new(alphabet.clone());
        for &first in &self.firsts {
            let accepts = dfa.is_accepting(first);
            let moves = row(dfa, first).filter_map(|(a, to)| Some((a, self.merged[to.index()]?)));
            match dead {
                Some(dead) => builder.add_state(accepts, filled(moves, alphabet, dead)),
                None => builder.add_state(accepts, moves),
            };
        }
        if let Some(dead) = added {
            builder.add_state(false, alphabet.ids().map(|symbol| (symbol, dead)));
        }

        let names = self.names();
        let names = if added.is_some() { naming::with_dead(names, count - 1) } else { names };
        Ok(builder.build(start, names))
    }

    fn names(self) -> Names {
        if self.firsts.len() == self.merged.iter().flatten().count() {
            let (names, firsts) = (self.dfa.names().clone(), self.firsts);
            return Names::computed(move |state| names.get(firsts[state.index()]).into_owned());
        }
        self.set_names().unwrap_or_else(|| {
            // The new names stand beside the old in a figure, so they must look different.
            let old =
                || naming::first(self.dfa.names(), self.dfa.state_count().min(MOST_NAMED_AS_SETS));
            match old().any(|name| name.bytes().all(|byte| byte.is_ascii_uppercase())) {
                true => Names::numbered("q"),
                false => Names::letters(),
            }
        })
    }

    fn set_names(&self) -> Option<Names> {
        if self.dfa.state_count() > MOST_NAMED_AS_SETS {
            return None;
        }
        let mut classes: Vec<Vec<StateId>> = vec![Vec::new(); self.firsts.len()];
        for (state, merged) in self.dfa.states().zip(&self.merged) {
            merged.iter().for_each(|merged| classes[merged.index()].push(state));
        }
        let name = |(class, &first): (&Vec<StateId>, &StateId)| match class.len() {
            ..=1 => Some(self.dfa.name(first).into_owned()),
            _ => Some(naming::set(self.dfa.names(), class))
                .filter(|name| naming::is_short(name) && !name[1..].contains('{')),
        };
        classes.iter().zip(&self.firsts).map(name).collect::<Option<Vec<_>>>().map(Names::listed)
    }
}
