//! Derivatives, Arden's equations, Kleene's tables and the other minimisations, step by step.

use automata_conversions::eliminate::{Strategy, eliminate};
use automata_conversions::{arden, brzozowski, derivatives, from_regex, kleene, minimize};
use automata_core::{Alphabet, Limit, Nfa, StateId};
use automata_regex_syntax::{ParseOptions, Regex, parse};

use crate::support::*;

fn matcher(regex: &Regex) -> impl Fn(&str) -> bool + use<> {
    let method = from_regex::Method::Glushkov;
    let nfa = from_regex::to_nfa(regex, &Alphabet::default(), method, &mut quiet()).unwrap();
    move |word| nfa.accepts(split(word))
}

fn read(text: &str) -> Regex {
    parse(text, &ParseOptions::default()).unwrap().regex
}

#[test]
fn each_derivative_is_what_may_follow_its_symbol() {
    let awkward =
        ["∅", "ε", "(a*b*)*", "((a|ε)*|∅*)*b", "(a*a*)*(aa|a)*", "(a|b){2,3}c?", "(a|∅b)^+"];
    let random =
        operands(80).into_iter().map(|nfa| eliminate(&nfa, &Strategy::Search, &mut quiet()));
    for regex in awkward.map(read).into_iter().chain(random.map(Result::unwrap)) {
        let (alphabet, mut trace) = (Alphabet::new(["a", "b"]), recording());
        let dfa = derivatives::to_dfa(&regex, &alphabet, false, &mut trace).unwrap();
        assert!(dfa.is_complete());
        assert_language(dfa.as_nfa(), matcher(&regex));
        let partial = derivatives::to_dfa(&regex, &alphabet, true, &mut quiet()).unwrap();
        assert_language(partial.as_nfa(), matcher(&regex));
        for step in trace.steps() {
            let derivatives::Step::Move { from, symbol, worked, tidied, to, .. } = step else {
                continue;
            };
            assert_eq!(dfa.next(*from, *symbol), *to);
            let (worked, tidied) = (matcher(worked), matcher(tidied));
            for word in words_over("abc", 3) {
                let longer = format!("{}{word}", dfa.alphabet().name(*symbol));
                let expected = accepts_from(dfa.as_nfa(), &[*from], &longer);
                assert_eq!((worked(&word), tidied(&word)), (expected, expected), "{regex}");
            }
        }
    }
}

#[test]
fn the_derivatives_of_a_textbook_regex_are_minimal() {
    let dfa = derivatives::to_dfa(&read("(a|b)*abb"), &Alphabet::default(), false, &mut quiet());
    assert_eq!(dfa.unwrap().state_count(), 4);
}

#[track_caller]
fn assert_equation(nfa: &Nfa, state: StateId, sum: &arden::Sum) {
    let constant = matcher(&sum.constant);
    let terms: Vec<_> = sum.terms.iter().map(|(&to, regex)| (to, matcher(regex))).collect();
    for word in words_over(&symbols_of(nfa), 4) {
        let by_term = terms.iter().any(|(to, coefficient)| {
            (0..=word.len())
                .any(|at| coefficient(&word[..at]) && accepts_from(nfa, &[*to], &word[at..]))
        });
        assert_eq!(
            by_term || constant(&word),
            accepts_from(nfa, &[state], &word),
            "{}",
            describe(nfa)
        );
    }
}

#[test]
fn every_line_of_ardens_method_is_true() {
    for operand in operands(200) {
        let mut trace = recording();
        assert_language(&operand, matcher(&arden::to_regex(&operand, &mut trace).unwrap()));
        let mut nfa = &operand;
        for step in trace.steps() {
            match step {
                arden::Step::WithoutEpsilon(plain) => nfa = plain,
                arden::Step::Equations(sums) => {
                    nfa.states()
                        .zip(sums)
                        .for_each(|(state, sum)| assert_equation(nfa, state, sum));
                }
                arden::Step::Dead { changed, .. } => {
                    changed.iter().for_each(|(state, sum)| assert_equation(nfa, *state, sum));
                }
                arden::Step::Solve { state, repeated, sum } => {
                    assert!(!repeated.is_nullable() && !sum.terms.contains_key(state));
                    assert_equation(nfa, *state, sum);
                }
                arden::Step::Substitute { into, sum, .. } => assert_equation(nfa, *into, sum),
                _ => {}
            }
        }
    }
}

/// Whether a word leads from one state to another, with none above `most` in between.
fn leads(nfa: &Nfa, from: StateId, to: StateId, most: StateId, word: &str) -> bool {
    let (mut reached, mut done) = (vec![(from, word)], 0);
    while let Some(&(state, rest)) = reached.get(done) {
        for m in nfa.moves(state).iter().filter(|_| done == 0 || state <= most) {
            let name = m.label.symbol().map_or("", |symbol| nfa.alphabet().name(symbol));
            let next = rest.strip_prefix(name).map(|rest| (m.to, rest));
            reached.extend(next.filter(|next| !reached.contains(next)));
        }
        done += 1;
    }
    reached.contains(&(to, ""))
}

#[test]
fn each_of_kleenes_cells_has_its_paths() {
    for nfa in operands(200) {
        let mut trace = recording();
        assert_language(&nfa, matcher(&kleene::to_regex(&nfa, &mut trace).unwrap()));
        let mut most = StateId::new(0);
        for step in trace.steps() {
            match step {
                kleene::Step::Round { through, .. } => most = *through,
                kleene::Step::Cell { from, to, value, .. } => {
                    let matches = matcher(value);
                    for word in words_over(&symbols_of(&nfa), 4) {
                        let expected = leads(&nfa, *from, *to, most, &word);
                        assert_eq!(matches(&word), expected, "{}", describe(&nfa));
                    }
                }
                _ => {}
            }
        }
    }
}

#[test]
fn a_regex_that_would_be_huge_is_refused() {
    let dfa = minimize::minimize(&kth_from_end(9), Default::default(), &mut quiet()).unwrap();
    assert!(arden::to_regex(dfa.as_nfa(), &mut quiet()).is_err());
    assert!(kleene::to_regex(dfa.as_nfa(), &mut limited(20_000)).is_err());
    let regex = read("(a|b)*a(a|b)^{30}");
    let error = derivatives::to_dfa(&regex, &Alphabet::default(), false, &mut limited(5000));
    assert_eq!(error.unwrap_err().limit(), Limit::States);
}

#[test]
fn reversing_twice_gives_the_minimal_dfa() {
    for nfa in operands(200) {
        let dfa = brzozowski::minimize(&nfa, false, &mut recording()).unwrap();
        assert!(dfa.is_complete());
        assert_eq!(dfa.state_count(), minimal_size(&nfa), "{}", describe(&nfa));
        assert_language(dfa.as_nfa(), |word| accepts(&nfa, word));
        let partial = brzozowski::minimize(&nfa, true, &mut quiet()).unwrap();
        let live = dfa.as_nfa().live().into_iter().filter(|&live| live).count();
        assert_eq!(partial.state_count(), live.max(1));
    }
}

#[test]
fn unreachable_states_can_be_kept_and_merged() {
    let futures = |nfa: &Nfa| -> Vec<Vec<bool>> {
        let words = words_over(&symbols_of(nfa), 6);
        nfa.states()
            .map(|q| words.iter().map(|word| accepts_from(nfa, &[q], word)).collect())
            .collect()
    };
    for nfa in operands(200).into_iter().filter(Nfa::is_deterministic) {
        for partial in [false, true] {
            let mut options = minimize::Options::default();
            (options.keep_unreachable, options.partial) = (true, partial);
            let dfa = minimize::minimize(&nfa, options, &mut quiet()).unwrap();
            let taught = minimize::minimize(&nfa, options, &mut recording()).unwrap();
            assert_eq!(describe(dfa.as_nfa()), describe(taught.as_nfa()));
            assert_language(dfa.as_nfa(), |word| accepts(&nfa, word));
            let (old, new) = (futures(&nfa), futures(dfa.as_nfa()));
            assert!(
                old.iter()
                    .all(|future| new.contains(future) || (partial && !future.contains(&true)))
            );
            assert!((0..new.len()).all(|index| !new[..index].contains(&new[index])));
        }
    }
}
