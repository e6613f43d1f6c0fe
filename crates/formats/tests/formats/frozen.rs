//! Files of format version 1, which every later release must open. Never edit them.

use automata_formats::{Body, Document};

use crate::support::{automaton, read};

fn check(document: Document) {
    assert_eq!(document.title.as_deref(), Some("A turnstile"));
    let nfa = automaton(Ok(document));
    let names: Vec<_> = nfa.states().map(|state| nfa.name(state)).collect();
    assert_eq!(names, ["locked", "{open,paid}", "say \"hi\"", "spare"]);
    assert!(nfa.alphabet().names().eq(["0", "1", "coin", "push", "unused"]));
    assert_eq!((nfa.starts().len(), nfa.accepting().count(), nfa.move_count()), (2, 1, 5));
    assert!(nfa.accepts(["coin", "push"]) && nfa.accepts(["1", "0"]) && !nfa.accepts(["coin"]));
}

#[test]
fn fa_version_1() {
    let document = read(include_bytes!("frozen/version-1.fa")).unwrap();
    assert_eq!(document.shows[0].value, "dfa then minimize");
    assert_eq!(document.accepts[1].value, "coin push");
    assert_eq!((document.rejects.len(), document.equals.len(), document.pins.len()), (1, 1, 1));
    check(document);
}

#[test]
fn json_version_1() {
    check(read(include_bytes!("frozen/version-1.json")).unwrap());
}

#[test]
fn json_version_1_with_a_regex() {
    let document = read(include_bytes!("frozen/version-1-regex.json")).unwrap();
    let Body::Regex(parsed) = document.body else { panic!("no regex") };
    assert_eq!(parsed.regex.to_string(), "(0|\"coin\")*");
    assert!(document.declared_alphabet.unwrap().names().eq(["0", "1", "coin"]));
}
