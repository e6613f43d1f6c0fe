//! Each condition of a description against a plain predicate on words.

use automata_conversions::describe::{Memory, memories, to_dfa};
use automata_core::{Alphabet, Dfa, Limit, LimitError, Limits};
use automata_regex_syntax::ParseOptions;
use automata_regex_syntax::description::{Description, parse};

use crate::support::{accepts, after, minimal_size, words_over};

fn build(text: &str, symbols: &str) -> Result<(Description, Dfa), LimitError> {
    let alphabet = Alphabet::new(symbols.chars());
    let options = ParseOptions::default().with_alphabet(alphabet.names());
    let description = parse(text, &options).unwrap().description;
    to_dfa(&description, &alphabet, &Limits::default()).map(|dfa| (description, dfa))
}

fn count(word: &str, part: &str) -> u64 {
    (0..word.len()).filter(|&at| word[at..].starts_with(part)).count() as u64
}

fn has_subsequence(word: &str, part: &str) -> bool {
    let mut rest = word.chars();
    part.chars().all(|wanted| rest.any(|symbol| symbol == wanted))
}

fn value(word: &str, symbols: &str) -> u64 {
    word.bytes().fold(0, |value, digit| value * symbols.len() as u64 + u64::from(digit - b'0'))
}

/// The DFA is minimal and right, and what each state remembers is true of the words that reach it.
#[track_caller]
fn check(text: &str, symbols: &str, predicate: impl Fn(&str) -> bool) {
    let (description, dfa) = build(text, symbols).unwrap();
    let (nfa, memories) = (dfa.as_nfa(), memories(&description, &dfa));
    assert!(dfa.is_complete() && dfa.state_count() == minimal_size(nfa), "{text}");
    for word in words_over(symbols, if symbols.len() < 3 { 7 } else { 5 }) {
        assert_eq!(accepts(nfa, &word), predicate(&word), "{text} on {word:?}");
        let state = after(nfa, nfa.starts(), &word).pop_first().unwrap();
        for memory in &memories[state.index()] {
            let is_true = match memory {
                Memory::Start(part) => word.starts_with(&part.concat()),
                Memory::End(part) => word.ends_with(&part.concat()),
                Memory::Found(part) => word.contains(&part.concat()),
                Memory::Subsequence(part) => has_subsequence(&word, &part.concat()),
                Memory::Length(test) => test.holds(word.len() as u64),
                Memory::Count(part, test) => test.holds(count(&word, &part.concat())),
                Memory::Value(test) => test.holds(value(&word, symbols)),
                Memory::Run(symbol, test) => {
                    let run = word.len() - word.trim_end_matches(symbol).len();
                    run > 0 && test.holds(run as u64)
                }
            };
            assert!(is_true, "{text}: {memory:?} after {word:?}");
        }
    }
}

#[test]
fn conditions_on_words() {
    for symbols in ["01", "012"] {
        for part in words_over("01", 4).iter().skip(1) {
            check(&format!("starts with {part}"), symbols, |w| w.starts_with(part));
            check(&format!("ends with {part}"), symbols, |w| w.ends_with(part));
            check(&format!("contains {part}"), symbols, |w| w.contains(part));
            check(&format!("matches {part}"), symbols, |w| w == part);
            check(&format!("has subsequence {part}"), symbols, |w| has_subsequence(w, part));
            check(&format!("count {part} = 2"), symbols, |w| count(w, part) == 2);
            check(&format!("every 1 is followed by {part}"), symbols, |w| {
                w.match_indices('1').all(|(at, _)| w[at + 1..].starts_with(part))
            });
        }
    }
}

#[test]
fn conditions_on_regexes() {
    check("starts with 0*1", "012", |w| w.trim_start_matches('0').starts_with('1'));
    check("ends with 1Σ", "012", |w| w.bytes().nth_back(1) == Some(b'1'));
    check("contains 00|12", "012", |w| w.contains("00") || w.contains("12"));
    check("contains ε and ends with ε and starts with ε", "01", |_| true);
    check("contains ∅", "01", |_| false);
    check("every 1 is followed by ∅", "01", |w| !w.contains('1'));
}

#[test]
fn conditions_on_numbers() {
    type Passes = Box<dyn Fn(u64) -> bool>;
    let mut tests: Vec<(String, Passes)> =
        vec![("even".into(), Box::new(|n| n % 2 == 0)), ("odd".into(), Box::new(|n| n % 2 == 1))];
    for bound in [0, 1, 2, 5, 11] {
        tests.push((format!("= {bound}"), Box::new(move |n| n == bound)));
        tests.push((format!("!= {bound}"), Box::new(move |n| n != bound)));
        tests.push((format!("< {bound}"), Box::new(move |n| n < bound)));
        tests.push((format!("<= {bound}"), Box::new(move |n| n <= bound)));
        tests.push((format!("> {bound}"), Box::new(move |n| n > bound)));
        tests.push((format!(">= {bound}"), Box::new(move |n| n >= bound)));
        tests.push((
            format!("mod {} = {bound}", bound + 1),
            Box::new(move |n| n % (bound + 1) == bound),
        ));
    }
    for symbols in ["0", "01", "012"] {
        for (test, passes) in &tests {
            check(&format!("length {test}"), symbols, |w| passes(w.len() as u64));
            check(&format!("count 00 {test}"), symbols, |w| passes(count(w, "00")));
            check(&format!("value {test}"), symbols, |w| passes(value(w, symbols)));
            check(&format!("every run of 0 has length {test}"), symbols, |w| {
                w.split(['1', '2']).all(|run| run.is_empty() || passes(run.len() as u64))
            });
        }
        for k in 1..5 {
            check(&format!("symbol {k} is 0"), symbols, |w| w.as_bytes().get(k - 1) == Some(&b'0'));
            check(&format!("symbol {k} from the end is 0"), symbols, |w| {
                w.bytes().nth_back(k - 1) == Some(b'0')
            });
        }
    }
}

#[test]
fn not_binds_before_and_before_or() {
    check("not contains 11 and length odd or ends with 10", "01", |w| {
        (!w.contains("11") && w.len() % 2 == 1) || w.ends_with("10")
    });
    check("not (count 0 even and (value mod 3 = 1 or starts with 00))", "01", |w| {
        !(count(w, "0").is_multiple_of(2) && (value(w, "01") % 3 == 1 || w.starts_with("00")))
    });
}

#[test]
fn states_remember_their_progress() {
    let (description, dfa) = build("contains 10", "01").unwrap();
    let word = |text: &str| text.chars().map(String::from).collect();
    let expected = [vec![], vec![Memory::End(word("1"))], vec![Memory::Found(word("10"))]];
    assert_eq!(memories(&description, &dfa), expected);
}

#[test]
fn only_a_large_dfa_is_refused() {
    for text in ["symbol 40 from the end is 0", "length = 9999999999", "symbol 9999999999 is 1"] {
        assert_eq!(build(text, "01").unwrap_err().limit(), Limit::States);
    }
    assert!(build("value < 1000000000000", "01").unwrap().1.state_count() < 100);
    assert_eq!(build("symbol 40 from the end is 0", "0").unwrap().1.state_count(), 41);
}
