//! The closure operations, each against its definition.

use std::collections::BTreeSet;

use automata_conversions::Trace;
use automata_conversions::combine::{self, Step, concat, power, star, union};
use automata_conversions::complement::complement;
use automata_conversions::product::{self, Operation, product};
use automata_conversions::reverse::reverse;
use automata_core::{LimitError, Nfa};

use crate::support::*;

fn in_power(nfa: &Nfa, exponent: usize, word: &str) -> bool {
    match exponent {
        0 => word.is_empty(),
        _ => (0..=word.len())
            .any(|cut| accepts(nfa, &word[..cut]) && in_power(nfa, exponent - 1, &word[cut..])),
    }
}

/// Runs a combination, and checks that its steps add up to its result.
fn replayed(operation: impl Fn(&mut Trace<Step>) -> Result<Nfa, LimitError>) -> Nfa {
    let mut trace = recording();
    let result = operation(&mut trace).unwrap();
    let (mut states, mut all_moves) = (Vec::new(), BTreeSet::new());
    for step in trace.steps() {
        match step {
            Step::Operands(operands) => {
                for combine::Operand { states: own, moves, .. } in operands {
                    states.extend(own);
                    all_moves.extend(moves);
                }
            }
            Step::NewStart { state, moves } => {
                states.insert(0, state);
                all_moves.extend(moves);
            }
            Step::LoopBack { moves } | Step::Link { moves, .. } => all_moves.extend(moves),
            Step::StopAccepting { .. } => {}
            other => panic!("{other:?}"),
        }
    }
    assert!(result.states().eq(states.into_iter().copied()));
    assert!(result.transitions().eq(all_moves.into_iter().copied()));
    assert_eq!(describe(&result), describe(&operation(&mut quiet()).unwrap()));
    result
}

#[test]
fn union_and_concatenation() {
    for (a, b) in operand_pairs() {
        let either = replayed(|trace| union(&a, &b, trace));
        assert_language(&either, |word| accepts(&a, word) || accepts(&b, word));
        assert_eq!(*either.alphabet(), a.alphabet().union(b.alphabet()));
        assert_language(&replayed(|trace| concat(&a, &b, trace)), |word| {
            (0..=word.len()).any(|cut| accepts(&a, &word[..cut]) && accepts(&b, &word[cut..]))
        });
    }
}

#[test]
fn star_and_power() {
    for nfa in operands(100) {
        let starred = replayed(|trace| star(&nfa, trace));
        assert_language(&starred, |word| (0..=word.len()).any(|n| in_power(&nfa, n, word)));
        for n in 0..4 {
            assert_language(&replayed(|trace| power(&nfa, n, trace)), |word| {
                in_power(&nfa, n, word)
            });
        }
    }
}

#[test]
fn products() {
    for (a, b) in operand_pairs() {
        let of = |operation| product(&a, &b, operation, &mut quiet()).unwrap();
        assert!(of(Operation::Union).is_complete());
        assert_language(of(Operation::Union).as_nfa(), |w| accepts(&a, w) || accepts(&b, w));
        assert_language(of(Operation::Intersection).as_nfa(), |w| accepts(&a, w) && accepts(&b, w));
        assert_language(of(Operation::Difference).as_nfa(), |w| accepts(&a, w) && !accepts(&b, w));
    }
}

#[test]
fn a_product_is_built_pair_by_pair() {
    let (a, b) = (nfa("e", "e", "e a o, o a e"), nfa("0", "0", "0 a 1, 1 a 2, 2 a 0"));
    let mut trace = recording();
    let dfa = product(&a, &b, Operation::Intersection, &mut trace).unwrap();
    assert_eq!(names(dfa.as_nfa()), ["(e,0)", "(o,1)", "(e,2)", "(o,0)", "(e,1)", "(o,2)"]);
    let news = trace.steps().iter().filter_map(|step| match step {
        product::Step::Move { is_new, .. } => Some(*is_new),
        _ => None,
    });
    assert_eq!(Vec::from_iter(news), [true, true, true, true, true, false]);
}

#[test]
fn complement_and_reverse() {
    for nfa in operands(200) {
        let others = complement(&nfa, &mut recording()).unwrap();
        assert!(others.is_complete());
        let is_over_alphabet = |word: &str| word.chars().all(|c| symbols_of(&nfa).contains(c));
        assert_language(others.as_nfa(), |word| is_over_alphabet(word) && !accepts(&nfa, word));
        let reversed = reverse(&nfa, &mut recording()).unwrap();
        assert_language(&reversed, |word| accepts(&nfa, &String::from_iter(word.chars().rev())));
    }
}

#[test]
fn the_recipes_to_the_letter_with_clashing_names() {
    let a = nfa("s", "t", "s a t");
    let told = |result: Result<Nfa, LimitError>| describe(&result.unwrap());
    assert_eq!(told(union(&a, &a, &mut quiet())), "s''; t t'; s'' ε s, s'' ε s', s a t, s' a t'");
    assert_eq!(told(concat(&a, &a, &mut quiet())), "s; t'; s a t, t ε s', s' a t'");
    assert_eq!(told(star(&a, &mut quiet())), "s'; s' t; s' ε s, s a t, t ε s");
    assert_eq!(told(power(&a, 0, &mut quiet())), "s; s; ");
    assert_eq!(told(reverse(&a, &mut quiet())), "s'; s; s' ε t, t a s");
}

#[test]
fn a_huge_power_is_refused_before_it_is_built() {
    for nfa in [nfa("p", "q", "p a q"), nfa("", "", "")] {
        assert!(power(&nfa, usize::MAX, &mut quiet()).is_err());
    }
    let a = nfa("p", "q", "p a q");
    assert!(power(&a, 5, &mut limited(10)).is_ok() && power(&a, 5, &mut limited(9)).is_err());
}
