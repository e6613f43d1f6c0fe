//! A seeded mutator over each format's samples. No input may panic, every error has a hint and a
//! sound place, and whatever is read survives being written.
//!
//! `FUZZ_SEEDS=0..5000000` runs other and more seeds than the few thousand of an ordinary run.

use std::ops::Range;
use std::panic;

use automata_core::{Limit, Limits};
use automata_formats::{Body, Diagnostic, Output, ReadOptions, read};
use fastrand::Rng;

use crate::support::{self, AWKWARD, Sample, automaton, facts, samples, written};

#[rustfmt::skip]
const SYNTAX: &[&str] = &[
    "\n", "\r", "\0", "=", "[", "]", "/*", "//", "/>", "</", "<!--", "<![CDATA[", "<?", "&#", "&#x110000;",
    "subgraph ", "strict ", "node [", "\\N", "```", "|---|", "start: ", "states: ", "alphabet: ", "regex: ",
    "99999999999999999999", "1e999", "null", "\u{FEFF}", "\u{301}", "\u{10FFFF}", "::=", "\\u{",
    "\\node", "\\foreach \\i in {0,...,9}", " edge ", "\\\\", "\\'", "_{", "U+", "%", "> ", "-->", "(((", ":::", "[*]", "δ(",
];

fn mutate(rng: &mut Rng, bytes: &mut Vec<u8>, donors: &[Sample]) {
    let stretch = |rng: &mut Rng, length: usize| {
        let (start, longest) = (rng.usize(..=length), 1 << rng.usize(..7));
        start..length.min(start + rng.usize(..=longest))
    };
    let target = stretch(rng, bytes.len());
    let point = target.start..target.start;
    let donor = &donors[rng.usize(..donors.len())].bytes;
    let (range, new) = match rng.usize(..16) {
        0 => (target.start..bytes.len(), Vec::new()),
        1 => (point, vec![rng.u8(..)]),
        2..5 => (target, Vec::new()),
        5..7 => (point, bytes[target].repeat(rng.usize(1..4))),
        7..10 => (target, donor[stretch(rng, donor.len())].to_vec()),
        10..13 => (point, SYNTAX[rng.usize(..SYNTAX.len())].into()),
        _ => (point, AWKWARD[rng.usize(..AWKWARD.len())].into()),
    };
    bytes.splice(range, new);
}

fn check_diagnostic(diagnostic: &Diagnostic) {
    assert!(diagnostic.hint().is_some(), "{diagnostic}");
    if let Some(place) = diagnostic.place() {
        assert!(place.source_line().get(place.span()).is_some());
        assert!(!place.source_line().contains(char::is_control));
    }
}

fn check(bytes: &[u8], options: &ReadOptions) {
    match read(bytes, options) {
        Err(error) => check_diagnostic(error.diagnostic()),
        Ok(document) => {
            document.warnings.iter().for_each(check_diagnostic);
            if let Body::Automaton(nfa) = document.body {
                assert_eq!(
                    facts(&automaton(support::read(written(&nfa, Output::Fa)))),
                    facts(&nfa)
                );
            }
        }
    }
}

fn seeds() -> Range<u64> {
    let Ok(range) = std::env::var("FUZZ_SEEDS") else { return 0..3000 };
    let (start, end) = range.split_once("..").expect("a range such as 0..1000");
    start.parse().unwrap()..end.parse().unwrap()
}

fn fuzz(format: &str) {
    let folders = ["good", "bad"].map(|kind| samples(&format!("{format}/{kind}")));
    let inputs: Vec<Sample> = folders.into_iter().flatten().collect();
    for seed in seeds() {
        let rng = &mut Rng::with_seed(seed);
        let sample = &inputs[rng.usize(..inputs.len())];
        let mut bytes = sample.bytes.clone();
        for _ in 0..rng.usize(1..5) {
            mutate(rng, &mut bytes, &inputs);
        }
        let mut options = if rng.bool() { sample.options.clone() } else { ReadOptions::default() };
        options.limits = Limits::default().with(Limit::States, 1000);
        let outcome = panic::catch_unwind(|| check(&bytes, &options));
        assert!(outcome.is_ok(), "seed {seed}: {:?}", String::from_utf8_lossy(&bytes));
    }
}

macro_rules! fuzz_tests {
    ($($format:ident),*) => {$(
        #[test]
        fn $format() {
            fuzz(stringify!($format));
        }
    )*};
}

fuzz_tests!(fa, jflap, dot, table, json, att, grammar, regex, definition, tikz, mermaid);
