//! Minimisation by all three algorithms.

use automata_conversions::minimize::{Method, Options, Separation, Step, minimize};
use automata_conversions::{equiv, info};
use automata_core::{Limit, Limits, Nfa};
use fastrand::Rng;

use crate::support::*;

fn options(partial: bool, method: Method) -> Options {
    let mut options = Options::default();
    (options.partial, options.method) = (partial, method);
    options
}

fn minimal(nfa: &Nfa, partial: bool) -> Nfa {
    minimize(nfa, options(partial, Method::Partition), &mut quiet()).unwrap().into()
}

/// A DFA whose states are mostly on a long path with few landmarks, so that telling them apart takes
/// long words: the case that fingerprints leave to Hopcroft's algorithm.
fn deep_dfa(rng: &mut Rng) -> Nfa {
    let (states, period) = (rng.usize(40..90), rng.usize(26..40));
    let mut moves: Vec<_> = (1..states).map(|index| (index - 1, "a", index)).collect();
    moves.extend(rng.bool().then(|| (states - 1, "a", rng.usize(..states))));
    let (offset, jump) = (rng.usize(..period), rng.usize(..states));
    moves.extend((offset..states).step_by(period).map(|from| (from, "b", (from + jump) % states)));
    numbered(states, |index| index % period == period - 1, moves)
}

#[test]
fn all_three_algorithms_give_the_same_minimal_dfa() {
    let mut rng = Rng::with_seed(3);
    let mut all = operands(300);
    all.extend((0..40).map(|_| random_dfa(&mut rng, 30, &["a", "b"])));
    all.extend((0..60).map(|_| deep_dfa(&mut rng)));
    for nfa in all {
        let complete = minimal(&nfa, false);
        let facts = info::facts(&complete);
        assert_eq!(facts.kind, info::Kind::CompleteDfa);
        assert_eq!(complete.state_count(), minimal_size(&nfa), "{}", describe(&nfa));
        let without_dead = (complete.state_count() - facts.dead.len()).max(1);
        assert_eq!(minimal(&nfa, true).state_count(), without_dead);
        for partial in [false, true] {
            let fast = minimal(&nfa, partial);
            assert_language(&fast, |word| accepts(&nfa, word));
            assert_eq!(equiv::distinguish(&nfa, &fast, &Limits::default()), Ok(None));
            for method in [Method::Partition, Method::Table] {
                let taught = minimize(&nfa, options(partial, method), &mut recording()).unwrap();
                assert_eq!(describe(taught.as_nfa()), describe(&fast));
                assert_eq!(names(taught.as_nfa()), names(&fast));
            }
        }
    }
}

fn assert_separates(dfa: &Nfa, separation: &Separation) {
    let ((p, q), word) = (separation.pair, dfa.alphabet().spell(&separation.word));
    let differ = |word: &String| accepts_from(dfa, &[p], word) != accepts_from(dfa, &[q], word);
    assert_eq!(
        words_over(&symbols_of(dfa), word.len()).into_iter().find(differ),
        Some(word.clone())
    );
    assert!(accepts_from(dfa, &[separation.accepted_from], &word));
}

#[test]
fn each_separating_word_is_the_first_shortest() {
    for (index, nfa) in operands(300).iter().enumerate() {
        let method = [Method::Partition, Method::Table][index % 2];
        let mut trace = recording();
        let result = minimize(nfa, options(index % 3 == 0, method), &mut trace).unwrap();
        let begin = |step: &_| if let Step::Begin(dfa) = step { Some(dfa.clone()) } else { None };
        let dfa = trace.steps().iter().find_map(begin).unwrap();
        let check = |round: usize, separation: &Separation| {
            assert_eq!(separation.word.len(), round);
            assert_separates(&dfa, separation);
        };
        for step in trace.steps() {
            match step {
                Step::Refine { round, splits, .. } => {
                    splits
                        .iter()
                        .flat_map(|split| &split.separations)
                        .for_each(|s| check(*round, s));
                }
                Step::Mark { round, pairs } => pairs.iter().for_each(|s| check(*round, s)),
                Step::Merge { classes, dropped } => {
                    assert_eq!(classes.len(), result.state_count());
                    assert_eq!(classes.concat().len() + dropped.len(), dfa.state_count());
                }
                Step::Minimal(pairs) => {
                    assert_eq!(2 * pairs.len(), result.state_count() * (result.state_count() - 1));
                    pairs.iter().for_each(|pair| assert_separates(result.as_nfa(), pair));
                }
                Step::Prepare(_) | Step::Begin(_) | Step::Stable { .. } => {}
                other => panic!("{other:?}"),
            }
        }
    }
}

#[test]
fn classes_are_named_for_their_members() {
    let dfa = nfa("p", "q r", "p a q, p b r, q a p, r a p, u a p");
    assert_eq!(describe(&minimal(&dfa, true)), "p; {q,r}; p a {q,r}, p b {q,r}, {q,r} a p");
    assert_eq!(names(&minimal(&dfa, false)), ["p", "{q,r}", "∅"]);
    let long =
        nfa("the-first", "the-first the-second", "the-first a the-second, the-second a the-first");
    assert_eq!(names(&minimal(&long, false)), ["A"]);
    assert_eq!(names(&minimal(&nfa("∅", "q", "∅ a q"), false)), ["∅", "q", "∅'"]);
}

/// Refining round by round would take 10¹⁰ steps here.
#[test]
fn a_long_cycle_is_minimised() {
    let moves = (0..200_000).map(|index| (index, "a", (index + 1) % 200_000));
    let cycle = numbered(200_000, |index| index % 100_000 == 0, moves);
    assert_eq!(minimal(&cycle, false).state_count(), 100_000);
}

#[test]
fn steps_are_refused_for_a_dfa_too_large_to_draw() {
    let nfa = kth_from_end(9);
    assert_eq!(minimal(&nfa, false).state_count(), 512);
    let error = minimize(&nfa, Options::default(), &mut recording()).unwrap_err();
    assert_eq!(error.limit(), Limit::Drawn);
}
