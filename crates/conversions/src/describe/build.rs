//! A minimal DFA for each part of a description, from the conditions up.

use std::hash::Hash;

use automata_core::{Alphabet, Dfa, LimitError, Limits, Names, Nfa, NfaBuilder, StateId, SymbolId};
use automata_regex_syntax::Regex;
use automata_regex_syntax::description::Description;

use super::tracker::Tracker;
use crate::budget::Budget;
use crate::explore::{canonical, explore};
use crate::{Trace, from_regex, subset};

/// The cost of making a move and minimising it.
const PER_MOVE: usize = 24;

/// The minimal complete DFA of the words over `alphabet` that fit the description. Its states are
/// `q0`, `q1`, … in the order of the first words that reach them.
pub fn to_dfa(
    description: &Description,
    alphabet: &Alphabet,
    limits: &Limits,
) -> Result<Dfa, LimitError> {
    Maker { alphabet, budget: Budget::new(limits) }.dfa(description)
}

/// Every DFA here is complete, over the one alphabet.
struct Maker<'a> {
    alphabet: &'a Alphabet,
    budget: Budget,
}

impl Maker<'_> {
    fn dfa(&mut self, description: &Description) -> Result<Dfa, LimitError> {
        if let Some(tracker) = Tracker::of(description, self.alphabet, &mut self.budget)? {
            return self.minimal((0, 0), tracker.next, tracker.accepts);
        }
        let anything = || Regex::union(self.alphabet.names().map(Regex::symbol)).star();
        match description {
            Description::Matches(regex) => self.of_regex([regex.clone()]),
            Description::StartsWith(regex) => self.of_regex([regex.clone(), anything()]),
            Description::EndsWith(regex) => self.of_regex([anything(), regex.clone()]),
            Description::Contains(regex) => self.of_regex([anything(), regex.clone(), anything()]),
            Description::FollowedBy(symbol, regex) => {
                let good_rest = self.of_regex([regex.clone(), anything()])?;
                let faulty = self.of_nfa(&with_bad_rest(symbol, &good_rest))?;
                self.opposite(&faulty)
            }
            Description::Not(inner) => self.dfa(inner).and_then(|dfa| self.opposite(&dfa)),
            Description::And(parts) => self.join(parts, false),
            Description::Or(parts) => self.join(parts, true),
            other => unreachable!("`{other}` has a tracker"),
        }
    }

    fn minimal<K: Copy + Eq + Hash>(
        &mut self,
        start: K,
        next: impl Fn(K, SymbolId) -> K,
        accepts: impl Fn(K) -> bool,
    ) -> Result<Dfa, LimitError> {
        let limits = self.budget.limits;
        let next =
            |&key: &K, symbol| self.budget.spend(1, PER_MOVE).map(|()| Some(next(key, symbol)));
        let (dfa, _) = explore(self.alphabet, &limits, start, next, |&key| accepts(key))?;
        canonical(dfa.as_nfa(), false, &limits)
    }

    fn of_regex(&mut self, parts: impl IntoIterator<Item = Regex>) -> Result<Dfa, LimitError> {
        let (regex, quiet) = (Regex::concat(parts), &mut Trace::quiet(self.budget.limits));
        self.of_nfa(&from_regex::to_nfa(
            &regex,
            self.alphabet,
            from_regex::Method::Thompson,
            quiet,
        )?)
    }

    /// The NFA may have further symbols, whose words are left out.
    fn of_nfa(&mut self, nfa: &Nfa) -> Result<Dfa, LimitError> {
        let quiet = &mut Trace::quiet(self.budget.limits);
        let dfa = subset::determinize(nfa, subset::Options::default(), quiet)?;
        self.budget.spend(dfa.state_count(), nfa.state_count().min(1 << 10))?;
        let own: Vec<SymbolId> =
            self.alphabet.names().filter_map(|name| dfa.alphabet().id(name)).collect();
        let next = |state, symbol: SymbolId| follow(&dfa, state, own[symbol.index()]);
        self.minimal(dfa.start(), next, |state| dfa.is_accepting(state))
    }

    fn opposite(&mut self, dfa: &Dfa) -> Result<Dfa, LimitError> {
        let next = |state, symbol| follow(dfa, state, symbol);
        self.minimal(dfa.start(), next, |state| !dfa.is_accepting(state))
    }

    /// The words that fit any of the parts, or all of them.
    fn join(&mut self, parts: &[Description], any: bool) -> Result<Dfa, LimitError> {
        let none_yet = self.minimal((), |(), _| (), |()| !any)?;
        parts.iter().try_fold(none_yet, |first, part| {
            let second = self.dfa(part)?;
            let next = |(p, q), symbol| (follow(&first, p, symbol), follow(&second, q, symbol));
            let accepts = |(p, q)| match first.is_accepting(p) {
                settled if settled == any => settled,
                _ => second.is_accepting(q),
            };
            self.minimal((first.start(), second.start()), next, accepts)
        })
    }
}

fn follow(dfa: &Dfa, state: StateId, symbol: SymbolId) -> StateId {
    dfa.next(state, symbol).expect("the DFA is complete")
}

/// The words in which what follows some `symbol` is not accepted by `good_rest`.
fn with_bad_rest(symbol: &str, good_rest: &Dfa) -> Nfa {
    let (rest, alphabet) = (good_rest.as_nfa(), good_rest.alphabet());
    let mut builder = NfaBuilder::over(alphabet);
    for state in rest.states() {
        builder.add_state();
        builder.set_accepting(state, !rest.is_accepting(state));
    }
    rest.transitions().for_each(|t| builder.add_move(t.from, t.label, t.to));
    let start = builder.add_state();
    builder.add_start(start);
    alphabet.ids().for_each(|any| builder.add_move(start, any.into(), start));
    if let Some(symbol) = alphabet.id(symbol) {
        builder.add_move(start, symbol.into(), good_rest.start());
    }
    builder.build(Names::numbered("q"))
}
