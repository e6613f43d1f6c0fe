//! Folders of good and bad inputs, each folder with one snapshot of all that is read from it.

use std::fmt::Write;

use automata_formats::{Body, Diagnostic, Document, ErrorKind, Output, read};

use crate::support::{self, Sample, samples, written};

pub(crate) const FORMATS: [&str; 11] = [
    "fa",
    "jflap",
    "dot",
    "table",
    "json",
    "att",
    "grammar",
    "regex",
    "definition",
    "tikz",
    "mermaid",
];

fn snapshot(folder: &str, expected: Option<ErrorKind>) {
    let mut report = String::new();
    for Sample { name, bytes, options } in samples(folder) {
        let result = read(&bytes, &options);
        assert_eq!(result.as_ref().err().map(|error| error.kind()), expected, "{name}: {result:?}");
        writeln!(report, "=== {name}").unwrap();
        report += &result.map_or_else(|error| diagnostic("error", error.diagnostic()), describe);
    }
    insta::assert_snapshot!(folder.replace('/', "-"), report);
}

fn describe(document: Document) -> String {
    let declared = if document.declared_alphabet.is_some() { "declared" } else { "inferred" };
    let mut text = format!("{:?}, alphabet {declared}\n", document.format);
    text += &match &document.body {
        Body::Automaton(nfa) => written(nfa, Output::Fa),
        Body::Regex(parsed) => format!("regex: {}\n", parsed.regex),
        Body::From(path) => format!("from: {}\n", path.value),
    };
    text.extend(document.title.map(|title| format!("title: {title}\n")));
    for (index, point) in document.positions.iter().enumerate() {
        text.extend(
            point.map(|point| format!("state {index} is drawn at {}, {}\n", point.x, point.y)),
        );
    }
    for pin in document.pins.iter().map(|pin| &pin.value) {
        writeln!(text, "place {}: {}, {}", pin.state, pin.cell.x, pin.cell.y).unwrap();
    }
    let keys = ["show", "accepts", "rejects", "equals"];
    let lists = [document.shows, document.accepts, document.rejects, document.equals];
    for (key, entries) in keys.into_iter().zip(lists) {
        for entry in entries {
            let (line, column) = (entry.place.line(), entry.place.column());
            writeln!(text, "{key} at {line}:{column}: {}", entry.value).unwrap();
        }
    }
    text.extend(document.warnings.iter().map(|warning| diagnostic("warning", warning)));
    text
}

fn diagnostic(level: &str, diagnostic: &Diagnostic) -> String {
    let mut text = format!("{level}: {diagnostic}\n");
    if let Some(place) = diagnostic.place() {
        let (line, span) = (place.source_line(), place.span());
        let indent = " ".repeat(line[..span.start].chars().count());
        let carets = "^".repeat(line[span].chars().count().max(1));
        writeln!(text, "  | {line}\n  | {indent}{carets}").unwrap();
    }
    text + &format!("  hint: {}\n", diagnostic.hint().expect("every diagnostic has a hint"))
}

#[test]
fn good_inputs() {
    FORMATS.iter().for_each(|format| snapshot(&format!("{format}/good"), None));
}

#[test]
fn bad_inputs() {
    FORMATS.iter().for_each(|format| snapshot(&format!("{format}/bad"), Some(ErrorKind::Broken)));
}

#[test]
fn other_files_are_passed_over() {
    snapshot("other", Some(ErrorKind::NotAnAutomaton));
}

#[test]
fn the_content_alone_tells_the_format() {
    for sample in FORMATS.iter().flat_map(|format| samples(&format!("{format}/good"))) {
        let expected = describe(read(&sample.bytes, &sample.options).unwrap());
        for extension in [None, Some("txt")] {
            let found = read(&sample.bytes, &support::options_for(extension)).map(describe);
            assert_eq!(found, Ok(expected.clone()), "{} as {extension:?}", sample.name);
        }
    }
}
