//! What each writer prints.

use std::io::{self, ErrorKind, Write};

use automata_formats::{Markup, Output, WriteOptions, to_string, write};
use fastrand::Rng;

use crate::support::{AWKWARD, automaton, facts, random_nfa, read, written};

fn outputs() -> impl Iterator<Item = Output> {
    let markups = [Markup::Text, Markup::Markdown, Markup::Latex, Markup::Csv];
    let tables = markups.map(Output::Table).into_iter().chain(markups.map(Output::Tuple));
    [Output::Fa, Output::Json, Output::Grammar, Output::Jff, Output::Att].into_iter().chain(tables)
}

#[test]
fn every_output() {
    let nfa = "start: q0\naccept: q2\nq0 -> q0: a, b\nq0 -> q1: b\nq1 -> q2: b, ε";
    let dfa = "start: {p}\naccept: {p}\n{p} -> ∅: 0\n{p} -> {p,q}: 1\n{p,q} -> {p}: 1";
    let mut options = WriteOptions::default();
    options.epsilon = Some("λ".into());
    for (name, text) in [("nfa", nfa), ("dfa", dfa)] {
        let nfa = automaton(read(text));
        let all = outputs()
            .map(|output| format!("=== {output:?}\n{}", to_string(&nfa, output, &options)));
        insta::assert_snapshot!(name, all.collect::<String>());
    }
}

#[test]
fn no_csv_cell_is_a_formula() {
    for seed in 0..500 {
        let text =
            written(&random_nfa(&mut Rng::with_seed(seed), AWKWARD), Output::Tuple(Markup::Csv));
        let mut reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .from_reader(text.as_bytes());
        for row in reader.records().map(Result::unwrap) {
            assert!(
                !row.iter().any(|cell| cell.trim_start().starts_with(['=', '+', '-', '@'])),
                "{text}"
            );
        }
    }
}

#[test]
fn a_closed_pipe_keeps_its_kind() {
    struct Closed;
    impl Write for Closed {
        fn write(&mut self, _: &[u8]) -> io::Result<usize> {
            Err(ErrorKind::BrokenPipe.into())
        }
        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let arcs: String = (0..20_000).map(|from| format!("{from} {} a\n", from + 1)).collect();
    let nfa = automaton(read(arcs));
    for output in outputs() {
        let error = write(&nfa, output, &WriteOptions::default(), Closed).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::BrokenPipe, "{output:?}");
    }
}

#[test]
fn what_jflap_cannot_read_is_spelled_otherwise_or_refused() {
    let over = |symbol: &str| automaton(read(format!("start: p\naccept: p\np -> p: \"{symbol}\"")));
    assert!(written(&over("["), Output::Jff).contains("<read>[[-[]</read>"));
    assert_eq!(Output::Jff.check(&over("[")), Ok(None));
    assert!(Output::Jff.check(&over("coin")).unwrap().is_some());
    assert!(
        Output::Jff.check(&over("a[0]")).is_err() && Output::Jff.check(&over("\\u{1}")).is_err()
    );
}

#[test]
fn a_comment_leaves_the_data_as_it_is() {
    let nfa = automaton(read("start: p\naccept: q\np -> q: a"));
    let tables = [Markup::Text, Markup::Markdown, Markup::Latex].map(Output::Table);
    for output in [Output::Fa, Output::Grammar, Output::Jff].into_iter().chain(tables) {
        for caption in
            AWKWARD.iter().chain(&["a ---> b", "x\u{2028}accept: p", r"\begin{tabular}{c}"])
        {
            let (comment, data) = (output.comment(caption).unwrap(), written(&nfa, output));
            assert!(output != Output::Jff || comment.matches("--").count() == 2, "{comment}");
            let text = if output == Output::Jff { data + &comment } else { comment + "\n" + &data };
            assert_eq!(facts(&automaton(read(&text))), facts(&nfa), "{text}");
        }
    }
    assert_eq!(
        [Output::Att, Output::Table(Markup::Csv)].map(|output| output.comment("x")),
        [None, None]
    );
}
