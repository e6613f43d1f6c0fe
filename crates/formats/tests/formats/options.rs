//! `--alphabet`, `--start`, `--plus`, and typed words.

use automata_core::Alphabet;
use automata_formats::{
    Body, Markup, Output, ReadOptions, read, read_alphabet, read_regex, split_word,
};
use automata_regex_syntax::PlusMeaning;

use crate::support::{self, automaton, written};

#[test]
fn the_declared_alphabet_binds_every_reader() {
    let nfa = automaton(support::read("start: p\naccept: q\np -> q: a, b"));
    let outputs = [
        Output::Fa,
        Output::Json,
        Output::Jff,
        Output::Att,
        Output::Grammar,
        Output::Table(Markup::Text),
    ];
    let dot = "digraph { i [shape=point] i -> p p -> q [label=\"a,b\"] }".to_owned();
    for text in outputs.map(|output| written(&nfa, output)).into_iter().chain([dot]) {
        let mut options = ReadOptions::default();
        options.alphabet = Some(read_alphabet("a-c").unwrap());
        let document = read(text.as_bytes(), &options).unwrap();
        assert_eq!(document.declared_alphabet, Some(Alphabet::new(["a", "b", "c"])), "{text}");
        assert_eq!(automaton(Ok(document)).alphabet().len(), 3);

        options.alphabet = Some(read_alphabet("a").unwrap());
        let error = read(text.as_bytes(), &options).unwrap_err();
        assert_eq!(error.diagnostic().message(), "`b` is not in the alphabet", "{text}");
    }
}

#[test]
fn start_names_the_start_of_a_file_that_marks_none() {
    let mut options = ReadOptions::default();
    options.start = Some("q".into());
    for (text, start) in [
        ("accept: q\np -> q: a", "q"),
        ("start: p\naccept: q\np -> q: a", "p"),
        ("digraph { p -> q [label=a] }", "q"),
        ("digraph { q [label=shown] p -> q [label=a] }", "shown"),
        ("state,a\np,q\n*q,p", "q"),
        ("<structure><type>fa</type><state id='3' name='q'/></structure>", "q"),
    ] {
        let nfa = automaton(read(text.as_bytes(), &options));
        assert_eq!(nfa.starts(), [nfa.find(start).unwrap()], "{text}");
    }
    let error = read(b"digraph { q1 -> q1 [label=a] }", &options).unwrap_err();
    assert!(error.diagnostic().hint().unwrap().contains("`q1`"));
}

#[test]
fn plus_is_decided_for_a_typed_regex() {
    let mut options = ReadOptions::default();
    for (plus, meaning) in [(None, "a|b"), (Some(PlusMeaning::Repeat), "a^+b")] {
        options.plus = plus;
        let Body::Regex(parsed) = read_regex("a+b", &options).unwrap().body else { panic!() };
        assert_eq!(parsed.regex.to_string(), meaning);
    }
}

#[test]
fn words_are_split_as_the_alphabet_needs() {
    let (letters, words) = (Alphabet::new(["e", "p", "s"]), Alphabet::new(["coin", "x", "a b"]));
    assert_eq!(split_word("pxe", &letters), ["p", "x", "e"]);
    assert_eq!(split_word("eps", &letters), ["e", "p", "s"]);
    assert_eq!(split_word("coin,x  \"a b\" xx", &words), ["coin", "x", "a b", "xx"]);
    assert_eq!(split_word("a b", &words), ["a b"]);
    for empty in ["", "ε", "λ", "epsilon"] {
        assert!(split_word(empty, &letters).is_empty() && split_word(empty, &words).is_empty());
    }
}
