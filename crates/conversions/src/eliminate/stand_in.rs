//! Other automata for the same language, which may give a shorter regex.

use automata_core::{Dfa, Limit, Limits, Names, Nfa};

use super::step::Source;
use super::thin::SmallNfa;
use super::work::Work;
use crate::reverse::backwards;
use crate::{Trace, minimize};

/// A subset of the reverse holds about half of all states, so only this many are ever built.
const MOST_REVERSED_STATES: usize = 2_000;

/// The minimal DFAs of the language and of its reverse, and up to `attempts` thinnings of each.
///
/// None is listed twice. Those with many more states than `nfa` are not built: they would not win.
pub(super) fn stand_ins(nfa: &Nfa, attempts: u64, work: &mut Work) -> Vec<(Source, Nfa)> {
    let forward = minimal(nfa, nfa.state_count());
    let smallest = forward.as_ref().map_or(nfa, Dfa::as_nfa);
    let backward = minimal(&turned(smallest), smallest.state_count().min(MOST_REVERSED_STATES));

    let mut found: Vec<(Source, Nfa)> = Vec::new();
    let mut offer = |source: Source, other: Option<Nfa>| {
        let is_new =
            |other: &Nfa| !is_same(nfa, other) && !found.iter().any(|(_, old)| is_same(old, other));
        found.extend(other.filter(is_new).map(|other| (source, other)));
    };
    offer(Source::Minimal, forward.clone().map(Nfa::from));
    offer(Source::Reversed, backward.as_ref().map(|dfa| turned(dfa.as_nfa())));
    let [forward, backward] = [&forward, &backward].map(|dfa| SmallNfa::saturated(dfa.as_ref()?));
    for attempt in 0..attempts {
        let mut thinned = |full: &Option<SmallNfa<'_>>| full.as_ref()?.thinned(attempt, work);
        offer(Source::Thinned, thinned(&forward));
        offer(Source::ReversedThinned, thinned(&backward).map(|lean| turned(&lean)));
    }
    found
}

/// The minimal DFA without its dead state, unless that takes far more than `states` states.
fn minimal(nfa: &Nfa, states: usize) -> Option<Dfa> {
    let limits = Limits::default().with(Limit::States, 2 * states + 32);
    let options = minimize::Options { partial: true, ..Default::default() };
    let dfa = minimize::minimize(nfa, options, &mut Trace::quiet(limits)).ok()?;
    Some(dfa.with_names(Names::numbered("q")))
}

/// The arrows turned round, and the start and accepting states swapped.
///
/// Unlike the course's recipe for the reverse, this adds no state.
fn turned(nfa: &Nfa) -> Nfa {
    backwards(nfa, &vec![true; nfa.state_count()])
}

/// Whether two automata over one alphabet differ in their names at most.
fn is_same(a: &Nfa, b: &Nfa) -> bool {
    a.starts() == b.starts()
        && a.accepting().eq(b.accepting())
        && a.transitions().eq(b.transitions())
}
