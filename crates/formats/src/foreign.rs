//! Naming what holds an automaton in a form that we do not read, with the way out.

use crate::diagnostic::{ErrorKind, ReadError};
use crate::source::Source;

const AS_JSON: &str = r#"have the program print JSON such as {"start": "p", "accept": ["q"], "transitions": [["p", "a", "q"]]}"#;
const AS_ARROWS: &str =
    "write `start: p`, `accept: q`, and a line such as `p -> q: a` for each move";

/// What it is, how one of its lines begins, what one of them holds, and the way out.
const KINDS: [(&str, &[&str], &[&str], &str); 6] = [
    (
        "Python source",
        &["from automata", "from pyformlang", "from FAdo", "def ", "DFA(", "NFA(", "{'"],
        &["= DFA(", "= NFA(", "': {'", "'): '", "'): {", "= {'", "= ['"],
        AS_JSON,
    ),
    ("Racket source", &["#lang ", "(define "], &["(make-dfa", "(make-ndfa"], AS_ARROWS),
    ("a program's source", &["#include <", "public class ", "import ", "const "], &[], AS_JSON),
    ("an ω-automaton in the HOA format", &["HOA: v1"], &[], AS_ARROWS),
    (
        "a PlantUML diagram",
        &["@startuml"],
        &[],
        "put `stateDiagram-v2` in place of `@startuml`, and leave `@enduml` out",
    ),
    ("an HTML page", &["<table"], &[], "copy the table from the browser into a text file"),
];

/// The refusal for a text of one of these kinds. A batch passes over it.
pub(crate) fn refusal(source: &Source<'_>) -> Option<ReadError> {
    let is_comment = |line: &str| line.starts_with("# ");
    let lines = source.text.lines().map(str::trim).filter(|line| !is_comment(line)).take(200);
    let (line, (what, .., hint)) = KINDS.iter().find_map(|kind @ (_, beginnings, parts, _)| {
        let shows_it = |line: &&str| {
            beginnings.iter().any(|start| line.starts_with(start))
                || parts.iter().any(|part| line.contains(part))
        };
        Some((lines.clone().find(shows_it)?, kind))
    })?;
    let error = source.error(line, format!("this is {what}, which is not read")).hint(*hint);
    Some(error.with_kind(ErrorKind::NotAnAutomaton))
}
