//! Operands to test with, and slow references that share no code with the library.

use std::collections::{BTreeMap, BTreeSet};

use automata_conversions::Trace;
use automata_core::{Limit, Limits, Names, Nfa, NfaBuilder, StateId};
use fastrand::Rng;

pub(crate) fn quiet<S>() -> Trace<S> {
    Trace::quiet(Limits::default())
}

pub(crate) fn recording<S>() -> Trace<S> {
    Trace::recording(Limits::default().with(Limit::Steps, 100_000))
}

pub(crate) fn limited<S>(states: usize) -> Trace<S> {
    Trace::quiet(Limits::default().with(Limit::States, states))
}

/// An automaton from lists such as `"p"`, `"q r"` and `"p a q, q ε r"`. States are numbered as the
/// moves first mention them.
pub(crate) fn nfa(starts: &str, accepting: &str, moves: &str) -> Nfa {
    let moves: Vec<Vec<&str>> =
        moves.split_terminator(',').map(|m| m.split_whitespace().collect()).collect();
    let mut names: Vec<&str> = Vec::new();
    let mut builder = NfaBuilder::new();
    let ends = moves.iter().flat_map(|m| [m[0], m[2]]);
    for name in ends.chain(starts.split_whitespace()).chain(accepting.split_whitespace()) {
        if !names.contains(&name) {
            names.push(name);
            builder.add_state();
        }
    }
    let id = |name: &str| StateId::new(names.iter().position(|own| *own == name).unwrap());
    for m in &moves {
        let label = builder.symbol(m[1].trim_start_matches('ε'));
        builder.add_move(id(m[0]), label, id(m[2]));
    }
    starts.split_whitespace().for_each(|name| builder.add_start(id(name)));
    accepting.split_whitespace().for_each(|name| builder.set_accepting(id(name), true));
    builder.build(Names::listed(names))
}

/// An automaton with states `q0`, `q1`, … that starts in the first.
pub(crate) fn numbered(
    states: usize,
    accepts: impl Fn(usize) -> bool,
    moves: impl IntoIterator<Item = (usize, &'static str, usize)>,
) -> Nfa {
    let mut builder = NfaBuilder::new();
    for index in 0..states {
        let state = builder.add_state();
        builder.set_accepting(state, accepts(index));
    }
    for (from, symbol, to) in moves {
        let label = builder.symbol(symbol);
        builder.add_move(StateId::new(from), label, StateId::new(to));
    }
    builder.add_start(StateId::new(0));
    builder.build(Names::numbered("q"))
}

/// The `k`-th symbol from the end is a: `k + 1` states, but 2ᵏ for a DFA.
pub(crate) fn kth_from_end(k: usize) -> Nfa {
    let chain = (1..k).flat_map(|index| [(index, "a", index + 1), (index, "b", index + 1)]);
    numbered(k + 1, |index| index == k, chain.chain([(0, "a", 0), (0, "b", 0), (0, "a", 1)]))
}

pub(crate) fn contains_101_or_11() -> Nfa {
    let moves = "q0 0 q0, q0 1 q0, q0 1 q1, q1 0 q2, q1 ε q2, q2 1 q3, q3 0 q3, q3 1 q3";
    nfa("q0", "q3", moves)
}

/// The awkward cases, then seeded random NFAs and DFAs over various parts of {a, b, c}.
pub(crate) fn operands(count: usize) -> Vec<Nfa> {
    let mut all = vec![
        nfa("", "", ""),
        nfa("p", "", ""),
        nfa("p", "p", ""),
        nfa("p", "", "p a q, q b p"),
        nfa("", "q", "p a q"),
        nfa("p", "q u", "p a q, u b p"),
        nfa("p", "r", "p ε q, q ε p, p a p, q b r, r ε r"),
        nfa("p q", "r", "p a r, q b q, q b r"),
        nfa("p", "p", "p a p, p b p"),
    ];
    let mut rng = Rng::with_seed(7);
    while all.len() < count {
        let symbols: &[&str] =
            rng.choice([&["a", "b"][..], &["a", "b"], &["a"], &["b", "c"]]).unwrap();
        let states = rng.usize(1..7);
        let make = if rng.bool() { random_nfa } else { random_dfa };
        all.push(make(&mut rng, states, symbols));
    }
    all
}

fn random_nfa(rng: &mut Rng, states: usize, symbols: &[&'static str]) -> Nfa {
    let mut builder = NfaBuilder::new();
    let ids: Vec<StateId> = (0..states).map(|_| builder.add_state()).collect();
    for _ in 0..rng.usize(states..=3 * states) {
        let label = builder.symbol(symbols.get(rng.usize(..=symbols.len())).unwrap_or(&""));
        builder.add_move(ids[rng.usize(..states)], label, ids[rng.usize(..states)]);
    }
    for _ in 0..rng.usize(1..3) {
        builder.add_start(ids[rng.usize(..states)]);
        builder.set_accepting(ids[rng.usize(..states)], true);
    }
    builder.build(Names::numbered("q"))
}

/// Half of these are partial.
pub(crate) fn random_dfa(rng: &mut Rng, states: usize, symbols: &[&'static str]) -> Nfa {
    let accepting: Vec<bool> = (0..states).map(|_| rng.u8(..3) == 0).collect();
    let missing = rng.u8(..2);
    let cells = (0..states).flat_map(|from| symbols.iter().map(move |&symbol| (from, symbol)));
    let kept: Vec<_> = cells.filter(|_| rng.u8(..5) >= missing).collect();
    let moves = kept.into_iter().map(|(from, symbol)| (from, symbol, rng.usize(..states)));
    numbered(states, |index| accepting[index], moves)
}

/// Every awkward case with every other, and the random ones in neighbouring pairs.
pub(crate) fn operand_pairs() -> Vec<(Nfa, Nfa)> {
    let all = operands(160);
    let awkward = all[..9].iter().flat_map(|a| all[..9].iter().map(move |b| (a, b)));
    awkward.chain(all.iter().zip(&all[1..])).map(|(a, b)| (a.clone(), b.clone())).collect()
}

/// Every word over these one-letter symbols up to a length, shortest first, then in order.
pub(crate) fn words_over(symbols: &str, longest: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut next = 0;
    while words.get(next).is_some_and(|word| word.len() < longest) {
        let stem = words[next].clone();
        words.extend(symbols.chars().map(|symbol| format!("{stem}{symbol}")));
        next += 1;
    }
    words
}

pub(crate) fn short_words() -> Vec<String> {
    words_over("abc", 4)
}

pub(crate) fn symbols_of(nfa: &Nfa) -> String {
    nfa.alphabet().names().collect()
}

pub(crate) fn split(word: &str) -> Vec<String> {
    word.chars().map(String::from).collect()
}

pub(crate) type Set = BTreeSet<StateId>;

pub(crate) fn close(nfa: &Nfa, mut set: Set) -> Set {
    let leaving = |set: &Set| {
        nfa.transitions()
            .find(|t| t.label.is_epsilon() && set.contains(&t.from) && !set.contains(&t.to))
    };
    while let Some(t) = leaving(&set) {
        set.insert(t.to);
    }
    set
}

/// The states in which a word can end, from some states.
pub(crate) fn after(nfa: &Nfa, from: &[StateId], word: &str) -> Set {
    word.chars().fold(close(nfa, from.iter().copied().collect()), |set, symbol| {
        let label = nfa.alphabet().id(&symbol.to_string()).map(Into::into);
        let moves = set.iter().flat_map(|&state| nfa.moves(state));
        close(nfa, moves.filter(|m| Some(m.label) == label).map(|m| m.to).collect())
    })
}

pub(crate) fn accepts_from(nfa: &Nfa, from: &[StateId], word: &str) -> bool {
    after(nfa, from, word).iter().any(|&state| nfa.is_accepting(state))
}

pub(crate) fn accepts(nfa: &Nfa, word: &str) -> bool {
    accepts_from(nfa, nfa.starts(), word)
}

#[track_caller]
pub(crate) fn assert_language(nfa: &Nfa, definition: impl Fn(&str) -> bool) {
    for word in short_words() {
        assert_eq!(accepts(nfa, &word), definition(&word), "on {word:?}: {}", describe(nfa));
    }
    assert_eq!(names(nfa).iter().collect::<BTreeSet<_>>().len(), nfa.state_count(), "names clash");
}

/// The number of states of the minimal complete DFA: textbook subsets, then Moore's refinement.
pub(crate) fn minimal_size(nfa: &Nfa) -> usize {
    let mut sets = vec![after(nfa, nfa.starts(), "")];
    let mut rows: Vec<Vec<usize>> = Vec::new();
    while let Some(set) = sets.get(rows.len()) {
        let members = Vec::from_iter(set.iter().copied());
        let row = nfa.alphabet().names().map(|symbol| {
            let next = after(nfa, &members, symbol);
            sets.iter().position(|known| *known == next).unwrap_or_else(|| {
                sets.push(next);
                sets.len() - 1
            })
        });
        rows.push(row.collect());
    }
    let mut class: Vec<usize> =
        sets.iter().map(|set| set.iter().any(|&q| nfa.is_accepting(q)).into()).collect();
    let mut count = 0;
    loop {
        let mut numbers = BTreeMap::new();
        let mut number = |(row, &own): (&Vec<usize>, &usize)| {
            let next = numbers.len();
            *numbers.entry((own, Vec::from_iter(row.iter().map(|&to| class[to])))).or_insert(next)
        };
        class = rows.iter().zip(&class).map(&mut number).collect();
        if std::mem::replace(&mut count, numbers.len()) == numbers.len() {
            return count;
        }
    }
}

pub(crate) fn names(nfa: &Nfa) -> Vec<String> {
    nfa.states().map(|state| nfa.name(state).into_owned()).collect()
}

/// The names of some states, with spaces between them.
pub(crate) fn named(nfa: &Nfa, states: &[StateId]) -> String {
    states.iter().map(|&state| nfa.name(state)).collect::<Vec<_>>().join(" ")
}

/// The three lists that [`nfa`] reads, with semicolons between them.
pub(crate) fn describe(nfa: &Nfa) -> String {
    let moves = nfa.transitions().map(|t| {
        let symbol = t.label.symbol().map_or("ε", |id| nfa.alphabet().name(id));
        format!("{} {symbol} {}", nfa.name(t.from), nfa.name(t.to))
    });
    let accepting: Vec<StateId> = nfa.accepting().collect();
    let moves = moves.collect::<Vec<_>>().join(", ");
    format!("{}; {}; {moves}", named(nfa, nfa.starts()), named(nfa, &accepting))
}
