//! What `info` prints: a few facts, and the 5-tuple.

use std::borrow::Cow;
use std::io::{self, Write};

use automata_conversions::info::{Facts, Kind, facts, shortest_rejected};
use automata_core::{Nfa, StateId};
use automata_formats::{self as formats, Markup};
use serde_json::{Map, Value, json};

use super::answer::{Printer, output, set};
use super::output::Text;
use crate::diagnostic::{Diagnostic, counted};

pub(super) fn print(nfa: &Nfa, printer: &mut Printer<'_>, out: &mut dyn Write) -> io::Result<()> {
    let options = printer.write_options();
    if let Some(formats::Output::Table(markup)) = printer.to.and_then(output)
        && printer.to != Some(Text::Table)
    {
        return formats::write(nfa, formats::Output::Tuple(markup), &options, out);
    }
    let facts = facts(nfa);
    // The only fact that may take exponential work. The others are worth having without it.
    let universal = match shortest_rejected(nfa, &printer.settings.limits()) {
        Ok(rejected) => Some(rejected.is_none()),
        Err(limit) => {
            let warning =
                Diagnostic::warning(format!("cannot tell whether it is universal: {limit}"));
            printer.notes.push(warning.with_hint("raise it with --max-states"));
            None
        }
    };
    if printer.to == Some(Text::Json) {
        let automaton = formats::to_string(nfa, formats::Output::Json, &options);
        let mut object: Map<String, Value> = serde_json::from_str(&automaton)?;
        object.extend(as_json(nfa, &facts, universal).map(|(key, value)| (key.to_owned(), value)));
        return writeln!(out, "{}", Value::Object(object));
    }
    for (name, value) in as_text(nfa, &facts, universal) {
        writeln!(out, "{:<13}{value}", format!("{name}:"))?;
    }
    writeln!(out)?;
    formats::write(nfa, formats::Output::Tuple(Markup::Text), &options, out)
}

fn as_text(nfa: &Nfa, facts: &Facts, universal: Option<bool>) -> [(&'static str, String); 7] {
    let yes_no = |yes| if yes { "yes" } else { "no" }.to_owned();
    let states = |states: &[StateId]| {
        if states.is_empty() { "none".into() } else { set(names(nfa, states)) }
    };
    let sizes = [
        counted(nfa.state_count(), "state"),
        counted(nfa.move_count(), "transition"),
        counted(nfa.alphabet().len(), "symbol"),
    ];
    [
        ("kind", kind(facts).to_owned()),
        ("size", sizes.join(", ")),
        ("unreachable", states(&facts.unreachable)),
        ("dead", states(&facts.dead)),
        ("empty", yes_no(facts.is_empty)),
        ("finite", yes_no(facts.is_finite)),
        ("universal", universal.map_or("unknown".to_owned(), yes_no)),
    ]
}

fn as_json(nfa: &Nfa, facts: &Facts, universal: Option<bool>) -> [(&'static str, Value); 6] {
    [
        ("kind", json!(kind(facts))),
        ("unreachable", json!(names(nfa, &facts.unreachable))),
        ("dead", json!(names(nfa, &facts.dead))),
        ("empty", json!(facts.is_empty)),
        ("finite", json!(facts.is_finite)),
        ("universal", json!(universal)),
    ]
}

fn kind(facts: &Facts) -> &'static str {
    match facts.kind {
        Kind::CompleteDfa => "complete DFA",
        Kind::PartialDfa => "partial DFA",
        Kind::Nfa => "NFA",
        Kind::EpsilonNfa => "NFA with ε-moves",
    }
}

fn names<'a>(nfa: &'a Nfa, states: &[StateId]) -> Vec<Cow<'a, str>> {
    states.iter().map(|&state| nfa.name(state)).collect()
}
