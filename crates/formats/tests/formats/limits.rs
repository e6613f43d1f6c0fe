//! Inputs that are large, deep, or small and made to grow.

use automata_core::{Limit, Limits};
use automata_formats::{ErrorKind, Markup, Output, ReadError, ReadOptions};

use crate::support::{automaton, read, written};

fn with_ten_states(text: &str) -> ReadError {
    let mut options = ReadOptions::default();
    options.limits = Limits::default().with(Limit::States, 10);
    automata_formats::read(text.as_bytes(), &options).unwrap_err()
}

#[track_caller]
fn assert_over(error: &ReadError, words: &str) {
    assert_eq!(error.kind(), ErrorKind::OverLimit, "{error}");
    assert!(format!("{error} {}", error.diagnostic().hint().unwrap()).contains(words), "{error}");
}

#[test]
fn every_reader_counts_states() {
    let arcs: String = (0..30).map(|from| format!("{from} {} a\n", from + 1)).collect();
    let chain = automaton(read(arcs + "30"));
    let dot = (0..30).map(|from| format!("{from} -> ")).collect::<String>();
    let outputs = [
        Output::Fa,
        Output::Json,
        Output::Jff,
        Output::Att,
        Output::Grammar,
        Output::Table(Markup::Csv),
    ];
    for text in outputs
        .map(|output| written(&chain, output))
        .into_iter()
        .chain([format!("digraph {{ {dot} x }}")])
    {
        assert_over(&with_ten_states(&text), "raise the limit on states");
    }
}

#[test]
fn nesting_stops_after_500_levels() {
    let dot = |depth| {
        format!("digraph {{ i [shape=point] i -> {}p{} }}", "{".repeat(depth), "}".repeat(depth))
    };
    let xml = |depth: usize| {
        let (open, close) = ("<a>".repeat(depth - 1), "</a>".repeat(depth - 1));
        format!(
            "<structure><type>fa</type><state id='0'><initial/></state>{open}{close}</structure>"
        )
    };
    let regex = |depth| format!("regex: {}a{}", "(".repeat(depth), ")".repeat(depth));
    for nested in [&dot as &dyn Fn(usize) -> String, &xml, &regex] {
        assert!(read(nested(500)).is_ok());
        assert_over(&read(nested(501)).unwrap_err(), "500");
        assert_over(&read(nested(100_000)).unwrap_err(), "500");
    }
}

#[test]
fn deep_json_needs_no_stack() {
    let (open, close) = ("[".repeat(1_000_000), "]".repeat(1_000_000));
    let json = format!(r#"{{"x": {open}{close}, "start": "p", "accept": [], "transitions": []}}"#);
    assert_eq!(automaton(read(json)).state_count(), 1);
}

#[test]
fn what_multiplies_is_counted_first() {
    let nodes: String = (0..20_000).map(|node| format!("n{node} ")).collect();
    assert_over(&read(format!("digraph {{ {{{nodes}}} -> {{{nodes}}} }}")).unwrap_err(), "edges");

    let (label, edges) = ("x".repeat(1 << 20), "p -> p\n".repeat(100_000));
    assert_over(&read(format!("digraph {{ edge [label={label}] {edges} }}")).unwrap_err(), "label");

    let ranges = "p -> p: a-z\n".repeat(50_000);
    assert_over(&with_ten_states(&format!("start: p\n{ranges}")), "moves");
}

#[test]
fn a_huge_state_number_costs_nothing() {
    let nfa = automaton(read("18446744073709551615 7 a\n7\n"));
    assert_eq!(nfa.state_count(), 2);
    assert_eq!(nfa.name(nfa.starts()[0]), "18446744073709551615");
}

#[test]
fn a_long_line_is_shown_round_its_fault() {
    let states = "p, ".repeat(10_000);
    let error = read(format!("states: p\nstart: {states}é, {states}")).unwrap_err();
    let place = error.diagnostic().place().unwrap();
    assert_eq!((place.line(), place.column()), (2, 30_008));
    assert_eq!(&place.source_line()[place.span()], "é");
    assert!(place.source_line().len() < 200);
}

#[test]
fn drawings_and_definitions_count_their_states() {
    let lines = |line: fn(usize) -> String| (0..30).map(line).collect::<String>();
    for text in [
        format!("\\begin{{tikzpicture}}{}", lines(|n| format!("\\node[state] ({n}) {{}};"))),
        format!("stateDiagram\n{}", lines(|n| format!("p --> q{n} : a\n"))),
        format!("start: p\n{}", lines(|n| format!("δ(p, a) = q{n}\n"))),
        r#"{"states": 4000000000, "start": 0, "transitions": []}"#.to_owned(),
    ] {
        assert_over(&with_ten_states(&text), "raise the limit on states");
    }
}

#[test]
fn loops_and_lists_in_drawings_cannot_multiply_without_end() {
    let loops = r"\foreach \i in {0,...,9999} ".repeat(4);
    let error =
        read(format!("\\begin{{tikzpicture}} {loops} \\node[state] (p) {{}};")).unwrap_err();
    assert!(error.to_string().contains("too long"), "{error}");

    let nodes = "p & ".repeat(2_000);
    assert_over(&with_ten_states(&format!("graph LR\n{nodes} p -->|a| {nodes} p")), "arrows");
}
