//! From automata to regexes.

use automata_conversions::eliminate::{Gnfa, Source, Step, Strategy, eliminate};
use automata_conversions::equiv::distinguish;
use automata_conversions::from_regex::{Method, to_nfa};
use automata_conversions::{Trace, minimize, subset};
use automata_core::{Alphabet, Label, Limit, Limits, Names, Nfa, NfaBuilder, StateId};
use automata_regex_syntax::{Kind, Regex};
use fastrand::Rng;

use crate::from_regex::{all_regexes, matches};
use crate::support::{
    contains_101_or_11, describe, kth_from_end, nfa, numbered, operands, quiet, random_dfa,
    recording, words_over,
};

fn regex(nfa: &Nfa, strategy: &Strategy) -> Regex {
    eliminate(nfa, strategy, &mut quiet()).unwrap()
}

fn steps(nfa: &Nfa, strategy: &Strategy) -> Vec<Step> {
    let mut trace = recording();
    eliminate(nfa, strategy, &mut trace).unwrap();
    trace.steps().to_vec()
}

fn order(nfa: &Nfa, names: &str) -> Strategy {
    Strategy::Order(names.split(' ').map(|name| nfa.find(name).unwrap()).collect())
}

fn minimal(nfa: &Nfa) -> Nfa {
    minimize::minimize(nfa, minimize::Options::default(), &mut quiet()).unwrap().into()
}

fn of_regex(regex: &Regex) -> Nfa {
    to_nfa(regex, &Alphabet::default(), Method::Sipser, &mut quiet()).unwrap()
}

/// Each arrow replaced by the automaton of its label.
fn of_gnfa(gnfa: &Gnfa) -> Nfa {
    let mut builder = NfaBuilder::new();
    for _ in 0..=gnfa.states().last().unwrap().index() {
        builder.add_state();
    }
    builder.add_start(gnfa.start());
    builder.set_accepting(gnfa.accept(), true);
    for (from, to, label) in gnfa.arrows() {
        let part = of_regex(label);
        let ids: Vec<StateId> = part.states().map(|_| builder.add_state()).collect();
        builder.add_move(from, Label::EPSILON, ids[part.starts()[0].index()]);
        part.accepting().for_each(|end| builder.add_move(ids[end.index()], Label::EPSILON, to));
        for t in part.transitions() {
            let label = builder.symbol(t.label.symbol().map_or("", |id| part.alphabet().name(id)));
            builder.add_move(ids[t.from.index()], label, ids[t.to.index()]);
        }
    }
    builder.build(Names::numbered("q"))
}

#[track_caller]
fn assert_equivalent(given: &Nfa, other: &Nfa) {
    let witness = distinguish(given, other, &Limits::default()).unwrap();
    assert!(witness.is_none(), "{witness:?} on {}", describe(given));
}

/// No `εa`, `∅|a`, `ε*`, `(a*)*` or `a|a`, anywhere.
fn is_tidy(regex: &Regex) -> bool {
    let parts = regex.children();
    let allowed = |part: &Regex| match (regex.kind(), part.kind()) {
        (_, Kind::EmptySet) | (Kind::Star(_), Kind::Star(_)) => false,
        (Kind::Union(_), _) => parts.iter().filter(|other| *other == part).count() == 1,
        (_, kind) => *kind != Kind::Epsilon,
    };
    parts.iter().all(|part| allowed(part) && is_tidy(part))
}

/// Replays the steps, and gives the regex that they end with.
fn check_frames(given: &Nfa, steps: &[Step]) -> Regex {
    let (mut frame, mut result): (Option<Gnfa>, _) = (None, None);
    for step in steps {
        match (step, &frame) {
            (Step::Replace { automaton, .. }, None) => assert_equivalent(given, automaton),
            (Step::Begin(gnfa), None) => frame = Some(gnfa.clone()),
            (Step::Bypass { state, from, to, incoming, outgoing, existing, .. }, Some(gnfa)) => {
                assert_eq!(gnfa.label(*state, *state), None, "the loop is folded first");
                assert_eq!(gnfa.label(*from, *state), Some(incoming));
                assert_eq!(gnfa.label(*state, *to), Some(outgoing));
                assert_eq!(gnfa.label(*from, *to), existing.as_ref());
            }
            (Step::Done { regex }, Some(gnfa)) => {
                assert!(gnfa.states().count() == 2 && gnfa.arrows().count() <= 1);
                result = Some(regex.clone());
            }
            (Step::Rewrite { before, after }, _) => {
                assert_eq!(result.replace(after.clone()).as_ref(), Some(before));
            }
            _ => {}
        }
        if let Some(gnfa) = &mut frame {
            gnfa.apply(step);
            assert_equivalent(given, &of_gnfa(gnfa));
            for (from, to, label) in gnfa.arrows() {
                assert!(to != gnfa.start() && from != gnfa.accept() && is_tidy(label), "{label}");
            }
        }
    }
    result.unwrap()
}

#[test]
fn every_frame_keeps_the_language() {
    let mut rng = Rng::with_seed(3);
    for given in operands(250) {
        let mut some: Vec<StateId> = given.states().collect();
        rng.shuffle(&mut some);
        some.truncate(rng.usize(1..8));
        for strategy in [Strategy::Search, Strategy::Order(some), Strategy::Shortest] {
            let result = check_frames(&given, &steps(&given, &strategy));
            assert_eq!(result, regex(&given, &strategy), "recording changes nothing");
            assert_equivalent(&given, &of_regex(&result));
        }
    }
}

#[test]
fn every_small_regex_survives_the_round_trip() {
    let words = words_over("ab", 4);
    for original in all_regexes(6) {
        let nfa = of_regex(&original);
        let dfa = subset::determinize(&nfa, subset::Options::default(), &mut quiet()).unwrap();
        for back in [&nfa, dfa.as_nfa()].map(|automaton| regex(automaton, &Strategy::Search)) {
            let agree = |word: &String| matches(&back, word) == matches(&original, word);
            assert!(words.iter().all(agree), "{original} came back as {back}");
        }
    }
}

#[test]
fn shortest_is_right_and_never_longer_than_the_plain_search() {
    let mut rng = Rng::with_seed(5);
    for states in (5..10).cycle().take(15) {
        let given = random_dfa(&mut rng, states, &["a", "b"]);
        let shortest = regex(&given, &Strategy::Shortest);
        assert_equivalent(&given, &of_regex(&shortest));
        assert!(shortest.width() <= regex(&given, &Strategy::Search).width());
    }
}

fn even_ones() -> Nfa {
    nfa("e", "e", "e 0 e, e 1 o, o 0 o, o 1 e")
}

#[test]
fn the_recipe_on_an_even_number_of_ones() {
    let all = steps(&even_ones(), &Strategy::Search);
    let Step::Begin(gnfa) = &all[0] else { panic!("{:?}", all[0]) };
    let name = |state: &StateId| gnfa.names().get(*state);
    let line = |step: &Step| match step {
        Step::Mark { state, .. } => format!("mark {}", name(state)),
        Step::FoldLoop { label, arrows, .. } => format!("fold {label} into {}", arrows[0].after),
        Step::Bypass { from, to, label, .. } => format!("{} to {}: {label}", name(from), name(to)),
        Step::Remove { state } => format!("remove {}", name(state)),
        Step::Done { regex } => regex.to_string(),
        other => panic!("{other:?}"),
    };
    let expected = "mark o; fold 0 into 10*; e to e: 0|10*1; remove o; \
        mark e; fold 0|10*1 into (0|10*1)*; s to f: (0|10*1)*; remove e; (0|10*1)*";
    assert_eq!(all[1..].iter().map(line).collect::<Vec<_>>().join("; "), expected);
}

#[test]
fn a_given_order_matches_the_calculation_by_hand() {
    let given = even_ones();
    for names in ["e o", "e", "e e"] {
        assert_eq!(regex(&given, &order(&given, names)).to_string(), "0*|0*1(0|10*1)*10*");
    }
}

#[test]
fn states_are_added_only_when_needed_and_under_fresh_names() {
    let added = |given: &Nfa, strategy: &Strategy| -> Vec<String> {
        let Step::Begin(gnfa) = &steps(given, strategy)[0] else { panic!("it begins otherwise") };
        gnfa.states().filter(|&q| gnfa.is_new(q)).map(|q| gnfa.names().get(q).into()).collect()
    };
    let fitting = nfa("p", "r", "p a q, q b q, q a r");
    assert_eq!(added(&fitting, &Strategy::Search), [""; 0]);
    assert_eq!(added(&fitting, &order(&fitting, "p q")), ["s"]);
    assert_eq!(added(&nfa("p", "p", ""), &Strategy::Search), ["f"]);
    assert_eq!(added(&nfa("s", "f", "s a s', s' a f, f a s"), &Strategy::Search), ["s''", "f'"]);
}

#[test]
fn a_dead_state_is_simply_removed() {
    let all = steps(&nfa("p", "q", "p a q, p b d, d a d"), &Strategy::Search);
    assert!(matches!(
        all[1..],
        [Step::Mark { useless: true, .. }, Step::Remove { .. }, Step::Done { .. }]
    ));
}

fn multiples_of(modulus: usize) -> Nfa {
    let row = move |q: usize| [(q, "0", 2 * q % modulus), (q, "1", (2 * q + 1) % modulus)];
    numbered(modulus, |q| q == 0, (0..modulus).flat_map(row))
}

#[test]
fn textbook_languages_get_textbook_regexes() {
    let contains_010 = nfa("p", "s", "p 1 p, p 0 q, q 0 q, q 1 r, r 0 s, r 1 p, s 0 s, s 1 s");
    let cases = [
        (multiples_of(3), Strategy::Search, "(0|1(01*0)*1)*"),
        (contains_101_or_11(), Strategy::Search, "(0|1)*1(0|ε)1(0|1)*"),
        (contains_010, Strategy::Shortest, "(0|1)*010(0|1)*"),
        (minimal(&kth_from_end(3)), Strategy::Shortest, "(a|b)*a(a|b)(a|b)"),
    ];
    for (given, strategy, expected) in cases {
        assert_eq!(regex(&given, &strategy).to_string(), expected);
    }
    assert!(regex(&multiples_of(5), &Strategy::Shortest).width() <= 16);
}

#[test]
fn shortest_says_which_automaton_it_used() {
    let all = steps(&minimal(&kth_from_end(8)), &Strategy::Shortest);
    assert!(
        matches!(&all[0], Step::Replace { automaton, source: Source::Reversed } if automaton.state_count() == 9)
    );
    assert!(matches!(steps(&even_ones(), &Strategy::Shortest)[0], Step::Begin(_)));
}

#[test]
fn the_limit_is_on_the_symbols_of_the_result() {
    let within = |given: &Nfa, strategy: &Strategy, symbols: usize| {
        let mut trace = Trace::quiet(Limits::default().with(Limit::Regex, symbols));
        eliminate(given, strategy, &mut trace)
            .map(|regex| regex.width())
            .map_err(|e| (e.limit(), e.value()))
    };
    for strategy in [Strategy::Search, Strategy::Shortest] {
        assert_eq!(within(&even_ones(), &strategy, 4), Ok(4));
        assert_eq!(within(&even_ones(), &strategy, 3), Err((Limit::Regex, 3)));
        assert_eq!(within(&multiples_of(1001), &strategy, 50_000), Err((Limit::Regex, 50_000)));
    }
}

#[test]
fn long_automata_need_no_stack_and_no_quadratic_time() {
    let count = 20_000;
    let forwards = || (1..count).map(|q| (q - 1, "a", q));
    let chain = numbered(count, |q| q == count - 1, forwards());
    let prefixes = numbered(count, |_| true, forwards());
    let ladder = numbered(count, |q| q == 0, forwards().chain((1..count).map(|q| (q, "b", q - 1))));
    for (given, width) in [(chain, count - 1), (prefixes, count - 1), (ladder, 2 * (count - 1))] {
        let text = regex(&given, &Strategy::Search).to_string();
        assert_eq!(text.matches(['a', 'b']).count(), width);
    }
}
