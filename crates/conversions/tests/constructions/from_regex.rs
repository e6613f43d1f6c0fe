//! From regexes to NFAs.

use std::collections::BTreeSet;

use automata_conversions::from_regex::{Method, Rule, Step, to_nfa};
use automata_conversions::{Trace, subset};
use automata_core::{Alphabet, LimitError, Nfa, StateId, Transition};
use automata_regex_syntax::{Kind, ParseOptions, Regex, parse};

use crate::support::*;

const METHODS: [Method; 3] = [Method::Sipser, Method::Thompson, Method::Glushkov];

fn build(text: &str, method: Method, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
    let regex = parse(text, &ParseOptions::default()).unwrap().regex;
    to_nfa(&regex, &Alphabet::default(), method, trace)
}

/// Every regex over {a, b} of up to so many nodes, with two or three operands to an operation.
pub(crate) fn all_regexes(largest: usize) -> Vec<Regex> {
    let leaves = vec![Regex::symbol("a"), Regex::symbol("b"), Regex::epsilon(), Regex::empty_set()];
    let mut by_size = vec![Vec::new(), leaves];
    for size in 2..=largest {
        let mut all = Vec::from_iter(by_size[size - 1].iter().cloned().map(Regex::star));
        for left in 1..size - 1 {
            for (a, b) in by_size[left]
                .iter()
                .flat_map(|a| by_size[size - 1 - left].iter().map(move |b| (a, b)))
            {
                all.extend([
                    Regex::union([a.clone(), b.clone()]),
                    Regex::concat([a.clone(), b.clone()]),
                ]);
                match a.kind() {
                    Kind::Union(parts) => all.push(Regex::union(parts.iter().chain([b]).cloned())),
                    Kind::Concat(parts) => {
                        all.push(Regex::concat(parts.iter().chain([b]).cloned()))
                    }
                    _ => {}
                }
            }
        }
        by_size.push(all);
    }
    by_size.concat()
}

pub(crate) fn matches(regex: &Regex, word: &str) -> bool {
    let sequence = |first: &Regex, rest: &Regex, shortest: usize| {
        (shortest..=word.len())
            .any(|cut| matches(first, &word[..cut]) && matches(rest, &word[cut..]))
    };
    match regex.kind() {
        Kind::EmptySet => false,
        Kind::Epsilon => word.is_empty(),
        Kind::Symbol(symbol) => word == symbol,
        Kind::Union(parts) => parts.iter().any(|part| matches(part, word)),
        Kind::Concat(parts) => sequence(&parts[0], &Regex::concat(parts[1..].iter().cloned()), 0),
        Kind::Star(inner) => word.is_empty() || sequence(inner, regex, 1),
        shorthand => unreachable!("{shorthand:?} is not generated"),
    }
}

#[test]
fn every_small_regex_against_every_short_word() {
    let words = words_over("ab", 4);
    for regex in all_regexes(6) {
        let nfas = METHODS.map(|m| to_nfa(&regex, &Alphabet::default(), m, &mut quiet()).unwrap());
        let dfa = subset::determinize(&nfas[0], Default::default(), &mut quiet()).unwrap();
        for word in &words {
            let expected = matches(&regex, word);
            let mut all = nfas.iter().chain([dfa.as_nfa()]);
            assert!(all.all(|nfa| nfa.accepts(split(word)) == expected), "{regex} on {word:?}");
        }
        assert!(nfas.iter().all(|nfa| nfa.starts() == [StateId::new(0)]));
        assert_eq!(nfas[1].accepting().count(), 1);
        assert!(nfas[2].state_count() == regex.width() + 1 && !nfas[2].has_epsilon());
    }
}

/// The states, moves and accepting states that someone who follows the steps ends with.
fn replay(steps: &[Step]) -> (Set, BTreeSet<Transition>, Vec<StateId>) {
    let (mut states, mut all_moves, mut accepting) = (Set::new(), BTreeSet::new(), Vec::new());
    for step in steps {
        match step {
            Step::Begin { .. } => {}
            Step::Build(build) => {
                assert!(build.states.iter().all(|&state| states.insert(state)));
                assert!(
                    build.moves.iter().all(|t| states.contains(&t.from) && states.contains(&t.to))
                );
                all_moves.extend(&build.moves);
                if let Rule::Merge { kept, gone } = build.rule {
                    assert!(states.remove(&gone));
                    let merge = |t: Transition| {
                        if t.from == gone { Transition { from: kept, ..t } } else { t }
                    };
                    all_moves = all_moves.into_iter().map(merge).collect();
                }
                accepting.clone_from(&build.accepting);
            }
            Step::Positions(all) => {
                states.extend(all.iter().map(|p| p.state).chain([StateId::new(0)]))
            }
            Step::Follow { moves, .. } | Step::First { moves, .. } => all_moves.extend(moves),
            Step::Last { last, nullable } => {
                accepting.extend(nullable.then_some(StateId::new(0)).iter().chain(last));
            }
            other => panic!("{other:?}"),
        }
    }
    (states, all_moves, accepting)
}

#[test]
fn the_steps_add_up_to_the_result() {
    for regex in all_regexes(6) {
        for method in METHODS {
            let mut trace = recording();
            let nfa = to_nfa(&regex, &Alphabet::default(), method, &mut trace).unwrap();
            let whole =
                (nfa.states().collect(), nfa.transitions().collect(), nfa.accepting().collect());
            assert_eq!(replay(trace.steps()), whole, "{regex} by {method:?}");
        }
    }
}

#[test]
fn the_textbook_examples_state_for_state() {
    let told = |text, method| describe(&build(text, method, &mut quiet()).unwrap());
    assert_eq!(
        told("10*", Method::Sipser),
        "q0; q2 q4; q0 1 q1, q1 ε q2, q2 ε q3, q3 0 q4, q4 ε q3"
    );
    assert_eq!(
        told("a|b|c", Method::Sipser),
        "q0; q3 q5 q7; q0 ε q1, q0 ε q6, q1 ε q2, q1 ε q4, q2 a q3, q4 b q5, q6 c q7"
    );
    assert_eq!(
        told("(a|b)*abb", Method::Thompson),
        "q0; q10; q0 ε q1, q0 ε q7, q1 ε q2, q1 ε q4, q2 a q3, q3 ε q6, q4 b q5, q5 ε q6, \
         q6 ε q1, q6 ε q7, q7 a q8, q8 b q9, q9 b q10"
    );
    assert_eq!(told("a*b", Method::Glushkov), "q0; q2; q0 a q1, q0 b q2, q1 a q1, q1 b q2");
}

#[test]
fn each_step_names_its_part_of_the_spelled_out_regex() {
    let mut trace = recording();
    build("a^+", Method::Sipser, &mut trace).unwrap();
    let told = trace.steps().iter().map(|step| match step {
        Step::Begin { regex, spelled_out } => format!("{regex} {spelled_out}"),
        Step::Build(b) => {
            format!("{:?} {} accepts {}", b.part.path, b.part.joined, b.accepting.len())
        }
        other => panic!("{other:?}"),
    });
    let expected = [
        "aa* true",
        "[0] 0 accepts 1",
        "[1, 0] 0 accepts 1",
        "[1] 1 accepts 1",
        "[1] 1 accepts 2",
        "[] 2 accepts 3",
        "[] 2 accepts 2",
    ];
    assert_eq!(Vec::from_iter(told), expected);
}

#[test]
fn a_symbol_under_a_zeroth_power_stays_in_the_alphabet() {
    assert_eq!(symbols_of(&build("a^0 b", Method::Sipser, &mut quiet()).unwrap()), "ab");
}

#[test]
fn deep_and_wide_regexes_need_no_stack() {
    let a = Regex::symbol("a");
    let deep = (0..50_000).fold(a.clone(), |rest, _| Regex::union([a.clone(), rest]));
    let wide = Regex::concat(std::iter::repeat_n(a, 50_000));
    for method in METHODS {
        let nfa = |regex| to_nfa(regex, &Alphabet::default(), method, &mut quiet()).unwrap();
        assert!(nfa(&deep).accepts(["a"]) && nfa(&wide).accepts(vec!["a"; 50_000]));
    }
}

#[test]
fn huge_results_are_refused() {
    for method in METHODS {
        assert!(build("((a^{1000})^{1000})^{1000}", method, &mut quiet()).is_err());
        assert!(build("(ε^{100000})^{100000}", method, &mut quiet()).is_err());
    }
    assert!(build("a^{5}", Method::Sipser, &mut limited(10)).is_ok());
    assert!(build("a^{5}", Method::Sipser, &mut limited(9)).is_err());
    assert!(build("(a*)^{3000}", Method::Glushkov, &mut limited(10_000)).is_err());
}
