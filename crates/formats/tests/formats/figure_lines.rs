//! The lines of `.fa` that shape a figure, and arrows with regexes.

use automata_formats::{Body, Document};

use crate::support::{automaton, read};

const MACHINE: &str = "start: p\naccept: r\np -> q: a\nq -> r: b\n";

fn with(lines: &str) -> Document {
    read(format!("{MACHINE}{lines}")).unwrap()
}

fn refusal(lines: &str) -> String {
    let error = read(format!("{MACHINE}{lines}")).unwrap_err();
    assert!(error.diagnostic().place().is_some() && error.diagnostic().hint().is_some(), "{error}");
    error.diagnostic().message().to_owned()
}

#[test]
fn notes_and_groups_name_their_states() {
    let document =
        with("note q: seen a -> b: once\ngroup even part: {p, q}\nGroup \"M: 2\": p q r\n");
    let note = &document.notes[0].value;
    assert_eq!((&*note.state, &*note.text), ("q", "seen a -> b: once"));
    let groups =
        document.groups.iter().map(|group| (&*group.value.label, group.value.states.join(" ")));
    assert_eq!(Vec::from_iter(groups), [("even part", "p q".into()), ("M: 2", "p q r".into())]);
}

#[test]
fn a_caption_belongs_to_the_show_line_above() {
    let document = with("show: dfa\ncaption 3: One\nshow: regex\nplace p: 0, 0\ncaption 3: Two\n");
    let captions = document.captions.iter().map(|caption| &caption.value);
    let captions: Vec<_> = captions.map(|own| (own.show, own.step, &*own.text)).collect();
    assert_eq!(captions, [(0, 3, "One"), (1, 3, "Two")]);
}

#[test]
fn a_file_with_show_lines_may_pin_the_states_of_results() {
    let document = with("place p: 0, 0\nplace {p, q}: 0, 0\nshow: dfa\n");
    assert_eq!((document.pins.len(), &*document.result_pins[0].value.state), (1, "{p,q}"));
    assert_eq!(refusal("place {p,q}: 0, 0\n"), "`{p,q}` is not a state");
}

#[test]
fn mistakes_are_refused_at_their_place() {
    for (lines, message) in [
        ("note z: x", "`z` is not a state"),
        ("note p q: x", "a note is for one state"),
        ("note p:", "nothing follows the `:`"),
        ("note p: x\nnote p: y", "there is such a line for `p` already"),
        ("note p x", "this `note` line is incomplete"),
        ("group A: p, q\ngroup B: q, r", "this group and `A` overlap"),
        ("caption 1: x", "there is no `show:` line above this caption"),
        ("show: dfa\ncaption 0: x", "`0` is not the number of a step"),
        ("p => q:", "this arrow has no regex"),
        ("p => q", "this arrow has no `:` and regex"),
        ("p -> r: coin\np => q: coin*", "`coin` could be one symbol here, or several"),
    ] {
        assert_eq!(refusal(lines), message, "{lines}");
    }
}

#[test]
fn states_named_like_the_new_lines_read_as_before() {
    let arrows =
        "start: note\naccept: a=>b\nnote -> group: x\ngroup, caption -> a=>b: y\na=>b -> note: x\n";
    assert!(automaton(read(arrows)).accepts(["x", "y", "x", "x", "y"]));
    let table = "title: t\n| x | y\n-> s | note | s\nnote | \"a:b\" | group\ngroup | s | s\n* \"a:b\" | s | s\n";
    assert!(automaton(read(table)).accepts(["x", "x"]));
}

#[test]
fn double_arrows_accept_what_their_regexes_match() {
    let document =
        read("start: s\naccept: f\ns => q: a*b\nq=>q: (ab)+|∅\nq -> f: c\nq ⇒ f: ε\n").unwrap();
    let Body::Automaton(nfa) = &document.body else { panic!("it has arrows") };
    let accepts = |word: &str| {
        nfa.accepts(word.chars().map(String::from).collect::<Vec<_>>().iter().map(String::as_str))
    };
    assert!(["b", "aab", "babab", "abc", "babc"].into_iter().all(accepts));
    assert!(!["", "a", "ba", "bb", "bcab", "baab"].into_iter().any(accepts));
    let written = document.generalised.unwrap();
    assert_eq!((written.skeleton.state_count(), written.regexes.len()), (3, 3));
}
