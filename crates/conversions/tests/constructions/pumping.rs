//! Pumping and the Myhill–Nerode classes against brute force.

use automata_conversions::classes::classes;
use automata_conversions::pump::{Refusal, Step, dfa_for, least_length, split};
use automata_core::{Dfa, Limit, Limits, Nfa, StateId, SymbolId};

use crate::support::*;

fn ids(nfa: &Nfa, word: &str) -> Vec<SymbolId> {
    word.chars().map(|symbol| nfa.alphabet().id(&symbol.to_string()).unwrap()).collect()
}

/// The run on `y` repeats within as many copies as there are states.
fn can_pump(dfa: &Dfa, word: &str, within: usize) -> bool {
    let stays = |from: usize, to: usize| {
        (0..=dfa.state_count()).all(|times| {
            let pumped = [&word[..from], &word[from..to].repeat(times), &word[to..]].concat();
            dfa.as_nfa().accepts(pumped.split_terminator("").skip(1))
        })
    };
    (1..=within).any(|to| (0..to).any(|from| stays(from, to)))
}

#[test]
fn the_least_length_pumps_every_word_and_one_less_does_not() {
    for nfa in operands(400) {
        let mut trace = recording();
        let least = least_length(&nfa, &mut trace).unwrap();
        let (p, spell) = (least.length, |word: &[SymbolId]| nfa.alphabet().spell(word));
        for word in words_over(&symbols_of(&nfa), 8).iter().filter(|word| word.len() >= p) {
            assert!(!accepts(&nfa, word) || can_pump(&least.dfa, word, p), "{}", describe(&nfa));
        }
        assert_eq!(matches!(trace.steps().first(), Some(Step::Witness(_))), p > 1);
        for step in trace.steps() {
            match step {
                Step::Witness(word) => {
                    assert!(word.len() >= p - 1 && accepts(&nfa, &spell(word)));
                    assert!(!can_pump(&least.dfa, &spell(word), p - 1), "{}", describe(&nfa));
                }
                Step::Fails(failure) => {
                    assert!(!accepts(&nfa, &spell(&failure.split.pumped(failure.times))));
                }
                Step::Pumps(split) => {
                    assert!(split.x.len() + split.y.len() <= p);
                    assert!((0..8).all(|times| accepts(&nfa, &spell(&split.pumped(times)))));
                }
                _ => unreachable!(),
            }
        }
    }
}

#[test]
fn long_and_wide_languages_are_answered_or_refused() {
    let chain = |n: usize| (0..n).flat_map(|q| [(q, "a", q + 1), (q, "b", q + 1)]);
    let finite = numbered(5001, |q| q == 5000, chain(5000));
    assert_eq!(least_length(&finite, &mut quiet()).unwrap().length, 5001);
    let looped = |n: usize| numbered(n + 1, |q| q == n, chain(n).chain([(n, "c", n)]));
    assert_eq!(least_length(&looped(60), &mut quiet()).unwrap().length, 61);
    assert_eq!(least_length(&kth_from_end(4), &mut quiet()).unwrap().length, 5);
    let error = least_length(&looped(3000), &mut limited(5000)).unwrap_err();
    assert_eq!(error.limit(), Limit::States);
}

#[test]
fn a_word_is_cut_at_the_first_repeat() {
    for nfa in operands(100) {
        let dfa = dfa_for(&nfa, &Limits::default()).unwrap();
        for word in words_over(&symbols_of(&nfa), 5) {
            let at = |length| after(dfa.as_nfa(), dfa.as_nfa().starts(), &word[..length]);
            let mut cuts = (1..=word.len()).flat_map(|to| (0..to).map(move |from| (from, to)));
            let expected = match cuts.find(|&(from, to)| at(from) == at(to)) {
                _ if !accepts(&nfa, &word) => Err(Refusal::Rejected),
                None => Err(Refusal::NoRepeat),
                Some((from, to)) => {
                    Ok([&word[..from], &word[from..to], &word[to..]].map(String::from))
                }
            };
            let found = split(&dfa, &ids(&nfa, &word));
            assert_eq!(
                found.map(|s| [s.x, s.y, s.z].map(|part| nfa.alphabet().spell(&part))),
                expected
            );
        }
    }
}

#[test]
fn classes_have_their_first_words_and_are_told_apart() {
    for nfa in operands(120) {
        let mut trace = recording();
        let found = classes(&nfa, &mut trace).unwrap();
        let (dfa, spell) = (found.dfa.as_nfa(), |word: &[SymbolId]| nfa.alphabet().spell(word));
        assert_eq!(found.words.len(), minimal_size(&nfa));
        assert_language(dfa, |word| accepts(&nfa, word));
        let first = |class: StateId| spell(&found.words[class.index()]);
        let mut met = Vec::new();
        for word in words_over(&symbols_of(&nfa), 6) {
            let class = after(dfa, dfa.starts(), &word).pop_first().unwrap();
            if !met.contains(&class) {
                assert_eq!((class.index(), first(class)), (met.len(), word));
                met.push(class);
            }
        }
        let mut pairs = 0;
        for step in trace.steps() {
            for (earlier, apart) in step.separations.iter().enumerate() {
                assert_eq!(apart.pair, (StateId::new(earlier), step.to));
                for class in [apart.pair.0, apart.pair.1] {
                    let word = first(class) + &spell(&apart.word);
                    assert_eq!(accepts(&nfa, &word), class == apart.accepted_from);
                }
                pairs += 1;
            }
        }
        assert_eq!(pairs, found.words.len() * (found.words.len() - 1) / 2);
    }
}
