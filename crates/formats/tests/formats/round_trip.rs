//! What we write reads back, whatever the names and symbols.

use automata_core::Nfa;
use automata_formats::{Body, Markup, Output, Point, WriteOptions, to_string};
use automata_regex_syntax::{Notation, Regex};
use fastrand::Rng;

use crate::support::{AWKWARD, automaton, facts, random_nfa, read, short_words, written};

const PLAIN: &[&str] = &["0", "1", "2", "a", "b", "p", "q0", "q1", "A", "S", "coin"];

/// Checks the language, and all the facts of those automata that the format `holds`.
fn check(output: Output, holds: fn(&Nfa) -> bool) {
    for seed in 0..1500 {
        let nfa =
            random_nfa(&mut Rng::with_seed(seed), if seed % 3 == 0 { PLAIN } else { AWKWARD });
        if nfa.starts().is_empty()
            && matches!(output, Output::Tuple(Markup::Markdown | Markup::Csv))
        {
            continue;
        }
        let text = written(&nfa, output);
        let back = read(&text);
        assert!(back.is_ok(), "seed {seed}: {back:?}\n{text}");
        let back = automaton(back);
        if holds(&nfa) {
            assert_eq!(facts(&back), facts(&nfa), "seed {seed}:\n{text}");
        }
        assert_eq!(short_words(&back), short_words(&nfa), "seed {seed}:\n{text}");
        if output == Output::Att && nfa.starts().len() == 1 {
            assert_eq!(
                (back.state_count(), back.move_count()),
                (nfa.state_count(), nfa.move_count())
            );
        }
    }
}

#[test]
fn fa() {
    check(Output::Fa, |_| true);
}

#[test]
fn json() {
    check(Output::Json, |_| true);
}

#[test]
fn text_table() {
    check(Output::Table(Markup::Text), |nfa| !nfa.starts().is_empty());
}

#[test]
fn markdown_table() {
    check(Output::Table(Markup::Markdown), |nfa| !nfa.starts().is_empty());
}

#[test]
fn csv_table() {
    check(Output::Table(Markup::Csv), |nfa| !nfa.starts().is_empty());
}

#[test]
fn tuples() {
    for markup in [Markup::Text, Markup::Markdown, Markup::Csv] {
        check(Output::Tuple(markup), |_| true);
    }
}

#[test]
fn jflap() {
    check(Output::Jff, |nfa| nfa.starts().len() == 1);
}

#[test]
fn grammar() {
    check(Output::Grammar, |nfa| nfa.starts().len() == 1);
}

#[test]
fn att() {
    check(Output::Att, |_| false);
}

#[test]
fn a_printed_regex() {
    // A printed regex does not escape what decoding drops or composes.
    let visible =
        || AWKWARD.iter().filter(|text| !text.contains(['\u{200B}', '\u{301}', '\u{2F800}']));
    for (first, second) in visible().flat_map(|a| visible().map(move |b| (a, b))) {
        let word = Regex::concat([Regex::symbol(first), Regex::symbol(second)]);
        for regex in
            [Regex::symbol(first), word.clone(), Regex::union([word.star(), Regex::epsilon()])]
        {
            let text = format!("# a step's caption\n{}\n", regex.print(&Notation::default()));
            match read(&text).map(|document| document.body) {
                Ok(Body::Regex(back)) => assert_eq!(back.regex.to_string(), regex.to_string()),
                other => panic!("{text}{other:?}"),
            }
        }
    }
}

#[test]
fn titles_and_positions() {
    let nfa = automaton(read("start: p\naccept: q\np -> q: ε"));
    let mut options = WriteOptions::default();
    for title in AWKWARD {
        options.title = Some((*title).into());
        for output in [Output::Fa, Output::Json] {
            assert_eq!(read(to_string(&nfa, output, &options)).unwrap().title, options.title);
        }
    }
    options.positions = vec![Some(Point { x: 50.0, y: 60.5 }), Some(Point { x: 200.0, y: 10.0 })];
    assert_eq!(read(to_string(&nfa, Output::Jff, &options)).unwrap().positions, options.positions);
}

#[test]
fn captions_may_stand_before_and_after_any_format() {
    let nfa = automaton(read("start: p\naccept: q\np -> q: a, b\nq -> p: ε"));
    let tables = [Markup::Text, Markup::Markdown, Markup::Csv].map(Output::Table);
    for output in
        [Output::Fa, Output::Json, Output::Jff, Output::Att, Output::Grammar].iter().chain(&tables)
    {
        let caption = "# δ({p}, a) = {q}: <new> | \"state\n";
        let back = automaton(read(format!("{caption}{}{caption}", written(&nfa, *output))));
        assert_eq!(short_words(&back), short_words(&nfa), "{output:?}");
    }
}
