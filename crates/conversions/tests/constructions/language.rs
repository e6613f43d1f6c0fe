//! Questions about languages: equivalence, words, counts and facts.

use automata_conversions::equiv::{distinguish, only_in_first};
use automata_conversions::info::{Kind, facts, shortest_rejected};
use automata_conversions::{Side, combine, words};
use automata_core::{Limit, Limits, Nfa};

use crate::support::*;

/// Checks a found word, or the lack of one, against trying every word in order.
#[track_caller]
fn assert_first(found: Option<Vec<String>>, symbols: &str, wanted: impl Fn(&str) -> bool) {
    let found = found.map(|word| word.concat());
    let longest = found.as_ref().map_or(5, String::len);
    assert_eq!(found, words_over(symbols, longest).into_iter().find(|word| wanted(word)));
}

#[test]
fn separating_words_are_the_first_shortest() {
    let limits = Limits::default();
    let mut pairs = operand_pairs();
    // A language and its union with another often differ only late, or not at all.
    let unions =
        pairs.iter().map(|(a, b)| (combine::union(a, b, &mut quiet()).unwrap(), a.clone()));
    pairs.extend(Vec::from_iter(unions));
    for (a, b) in pairs {
        let witness = distinguish(&a, &b, &limits).unwrap();
        if let Some(witness) = &witness {
            assert_eq!(witness.accepted_by == Side::First, accepts(&a, &witness.word.concat()));
        }
        assert_first(witness.map(|w| w.word), "abc", |word| accepts(&a, word) != accepts(&b, word));
        let extra = only_in_first(&a, &b, &limits).unwrap();
        assert_first(extra, "abc", |word| accepts(&a, word) && !accepts(&b, word));
    }
}

#[test]
fn a_short_word_is_found_without_the_dfas() {
    let limits = Limits::default().with(Limit::States, 100);
    let huge = kth_from_end(40);
    let more = combine::union(&huge, &nfa("p", "s", "p b q, q a r, r b s"), &mut quiet()).unwrap();
    let witness = distinguish(&huge, &more, &limits).unwrap().unwrap();
    assert_eq!((witness.word.concat().as_str(), witness.accepted_by), ("bab", Side::Second));
    assert!(distinguish(&huge, &kth_from_end(41), &limits).is_err());
}

#[test]
fn equal_dfas_are_compared_without_their_product() {
    let cycle = |n: usize| numbered(n, |_| true, (0..n).map(|index| (index, "a", (index + 1) % n)));
    let limits = Limits::default().with(Limit::States, 3000);
    assert_eq!(distinguish(&cycle(1000), &cycle(1001), &limits), Ok(None));
}

fn spelled<'a>(nfa: &'a Nfa, words: words::Words<'a>) -> impl Iterator<Item = String> {
    words.map(|word| nfa.alphabet().spell(&word.unwrap()))
}

#[test]
fn words_are_listed_in_order_and_counted() {
    let limits = Limits::default();
    for nfa in operands(200) {
        let mut expected = words_over(&symbols_of(&nfa), 6);
        expected.retain(|word| accepts(&nfa, word));
        let listed = spelled(&nfa, words::all(&nfa, &limits)).take_while(|word| word.len() <= 6);
        assert_eq!(Vec::from_iter(listed), expected);
        for length in 0..=6 {
            let expected = Vec::from_iter(expected.iter().filter(|w| w.len() == length).cloned());
            assert_eq!(
                Vec::from_iter(spelled(&nfa, words::of_length(&nfa, length, &limits))),
                expected
            );
            let count = words::count_of_length(&nfa, length, &limits).unwrap();
            assert_eq!(count.to_string(), expected.len().to_string());
        }
        // With six states or fewer, a finite language has no word of six symbols.
        let is_finite = !spelled(&nfa, words::all(&nfa, &limits)).any(|word| word.len() >= 6);
        assert_eq!(facts(&nfa).is_finite, is_finite, "{}", describe(&nfa));
        assert_eq!(facts(&nfa).is_empty, expected.is_empty());
        let total = words::count(&nfa, &limits).unwrap().map(|count| count.to_string());
        assert_eq!(total, is_finite.then(|| expected.len().to_string()));
    }
}

#[test]
fn counts_go_past_64_bits_and_lists_need_no_dfa() {
    let limits = Limits::default();
    let count = words::count_of_length(&nfa("p", "p", "p a p, p b p"), 100, &limits).unwrap();
    assert_eq!(count.to_string(), (1u128 << 100).to_string());
    let huge = kth_from_end(60);
    assert_eq!(spelled(&huge, words::all(&huge, &limits)).nth(1), Some("a".repeat(59) + "b"));
}

#[test]
fn a_huge_length_is_refused_unless_no_word_is_that_long() {
    let limits = Limits::default().with(Limit::States, 1000);
    let (infinite, finite) = (nfa("p", "p", "p a p"), nfa("p", "q", "p a q"));
    let mut listed = words::of_length(&infinite, usize::MAX, &limits);
    assert!(listed.next().unwrap().is_err() && listed.next().is_none());
    assert!(words::count_of_length(&infinite, usize::MAX, &limits).is_err());
    assert!(words::of_length(&finite, usize::MAX, &limits).next().is_none());
    assert_eq!(words::count_of_length(&finite, usize::MAX, &limits).unwrap().to_string(), "0");
}

#[test]
fn universality() {
    for nfa in operands(200) {
        let rejected = shortest_rejected(&nfa, &Limits::default()).unwrap();
        assert_first(rejected, &symbols_of(&nfa), |word| !accepts(&nfa, word));
    }
}

#[test]
fn kinds_and_useless_states() {
    let kind = |moves| facts(&nfa("p", "p", moves)).kind;
    assert_eq!(kind("p a p"), Kind::CompleteDfa);
    assert_eq!(kind("p a q"), Kind::PartialDfa);
    assert_eq!(kind("p a p, p a q"), Kind::Nfa);
    assert_eq!(kind("p ε q"), Kind::EpsilonNfa);

    let nfa = nfa("p", "q", "p ε r, r ε p, r a q, q a d, d a d, u a u, u a q");
    let facts = facts(&nfa);
    assert_eq!(
        (named(&nfa, &facts.unreachable), named(&nfa, &facts.dead)),
        ("u".into(), "d".into())
    );
    assert!(facts.is_finite);
}
