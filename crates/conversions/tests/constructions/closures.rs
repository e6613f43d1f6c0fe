//! Homomorphisms, quotients and the shuffle against their definitions.

use automata_conversions::map::{Homomorphism, image, inverse};
use automata_conversions::quotient::{End, prefixes, quotient, substrings, suffixes};
use automata_conversions::shuffle::shuffle;
use automata_core::{Nfa, StateId};

use crate::support::*;

const MAPS: [[(char, &str); 2]; 3] =
    [[('a', "bc"), ('b', "a")], [('a', ""), ('c', "aab")], [('b', "bb"), ('c', "")]];

fn homomorphism(map: [(char, &str); 2]) -> Homomorphism {
    map.iter().map(|(symbol, word)| (symbol.to_string(), split(word))).collect()
}

fn apply(map: [(char, &str); 2], word: &str) -> String {
    let named = |symbol| map.iter().find(|own| own.0 == symbol).map(|own| own.1.to_owned());
    word.chars().map(|symbol| named(symbol).unwrap_or(symbol.to_string())).collect()
}

/// All that `next` leads to from `start`.
fn flood<T: PartialEq>(start: T, next: impl Fn(&T) -> Vec<T>) -> Vec<T> {
    let (mut all, mut done) = (vec![start], 0);
    while let Some(item) = all.get(done) {
        for new in next(item) {
            if !all.contains(&new) {
                all.push(new);
            }
        }
        done += 1;
    }
    all
}

fn step(nfa: &Nfa, set: &Set, word: &str) -> Set {
    after(nfa, &Vec::from_iter(set.iter().copied()), word)
}

fn is_accepting(nfa: &Nfa, set: &Set) -> bool {
    set.iter().any(|&state| nfa.is_accepting(state))
}

/// The sets of states that the words of `divisor` lead to from some states.
fn after_words_of(divisor: &Nfa, nfa: &Nfa, from: Set) -> Vec<Set> {
    let pairs = flood((from, after(divisor, divisor.starts(), "")), |(own, other)| {
        ["a", "b", "c"].map(|symbol| (step(nfa, own, symbol), step(divisor, other, symbol))).into()
    });
    pairs.into_iter().filter(|pair| is_accepting(divisor, &pair.1)).map(|pair| pair.0).collect()
}

#[test]
fn images_and_inverse_images() {
    for (nfa, map) in operands(90).iter().flat_map(|nfa| MAPS.map(|map| (nfa, map))) {
        let result = image(nfa, &homomorphism(map), &mut recording()).unwrap();
        assert_language(&result, |word| {
            let reached = flood((after(nfa, nfa.starts(), ""), word), |(set, rest)| {
                let next = |a| Some((step(nfa, set, a), rest.strip_prefix(&apply(map, a))?));
                ["a", "b", "c"].into_iter().filter_map(next).collect()
            });
            reached.iter().any(|(set, rest)| rest.is_empty() && is_accepting(nfa, set))
        });
        let result = inverse(nfa, &homomorphism(map), &mut recording()).unwrap();
        assert!(result.is_deterministic() || !nfa.is_deterministic());
        assert_language(&result, |word| {
            word.chars().all(|a| map.iter().any(|own| own.0 == a))
                && accepts(nfa, &apply(map, word))
        });
    }
}

#[test]
fn quotients() {
    for (a, b) in operand_pairs() {
        let start = after(&a, a.starts(), "");
        assert_language(&quotient(&a, &b, End::Back, &mut quiet()).unwrap(), |word| {
            after_words_of(&b, &a, step(&a, &start, word)).iter().any(|set| is_accepting(&a, set))
        });
        let rests = after_words_of(&b, &a, start);
        assert_language(&quotient(&a, &b, End::Front, &mut quiet()).unwrap(), |word| {
            rests.iter().any(|set| is_accepting(&a, &step(&a, set, word)))
        });
    }
}

#[test]
fn the_path_of_a_quotient_spells_a_word_of_the_divisor() {
    for (a, b) in operand_pairs() {
        for end in [End::Front, End::Back] {
            let mut trace = recording();
            let result = quotient(&a, &b, end, &mut trace).unwrap();
            for (state, path) in
                trace.steps().iter().filter_map(|s| Some((s.state, s.path.as_ref()?)))
            {
                let symbols: Vec<_> = path.iter().filter_map(|t| t.label.symbol()).collect();
                let word = result.alphabet().spell(&symbols);
                assert!(accepts(&b, &word) && path.windows(2).all(|two| two[0].to == two[1].from));
                assert!(match end {
                    End::Front => after(&a, a.starts(), &word).contains(&state),
                    End::Back => accepts_from(&a, &[state], &word),
                });
            }
        }
    }
}

#[test]
fn prefixes_suffixes_and_substrings() {
    let anything = nfa("p", "p", "p a p, p b p, p c p");
    for nfa in operands(120) {
        let start = after(&nfa, nfa.starts(), "");
        let goes_on =
            |set| after_words_of(&anything, &nfa, set).iter().any(|set| is_accepting(&nfa, set));
        let middles = after_words_of(&anything, &nfa, start.clone());
        let middle: Vec<StateId> = middles.into_iter().flatten().collect();
        assert_language(&prefixes(&nfa, &mut quiet()).unwrap(), |w| goes_on(step(&nfa, &start, w)));
        assert_language(&suffixes(&nfa, &mut quiet()).unwrap(), |w| accepts_from(&nfa, &middle, w));
        assert_language(&substrings(&nfa, &mut quiet()).unwrap(), |w| {
            goes_on(after(&nfa, &middle, w))
        });
    }
}

#[test]
fn a_shuffle_interleaves() {
    for (a, b) in operand_pairs().into_iter().step_by(2) {
        assert_language(&shuffle(&a, &b, &mut recording()).unwrap(), |word| {
            (0..1 << word.len()).any(|mask: usize| {
                let side = |bit| -> String {
                    word.char_indices()
                        .filter(|(at, _)| mask >> at & 1 == bit)
                        .map(|c| c.1)
                        .collect()
                };
                accepts(&a, &side(0)) && accepts(&b, &side(1))
            })
        });
    }
}
