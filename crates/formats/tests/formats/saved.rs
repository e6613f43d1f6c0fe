//! Files as people save them give what the clean file gives.

use automata_formats::{Body, Document, ErrorKind, Output, read};

use crate::samples::FORMATS;
use crate::support::{self, automaton, samples, written};

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn variants(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{FEFF}{text}");
    let mut variants = vec![
        ("byte-order mark", marked.clone().into_bytes()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16LE without a mark", utf16(text, u16::to_le_bytes)),
        ("UTF-16BE without a mark", utf16(text, u16::to_be_bytes)),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("line separators", text.replace('\n', "\u{2028}").into()),
        ("no last line end", text.trim_end_matches('\n').into()),
        ("blank lines round it", format!("\n \n{text}\n\n").into()),
        ("a code fence round it", format!("```text\n{text}```\n").into()),
        ("DOS end of file", format!("{text}\u{1A}").into()),
        ("zero-width spaces", text.replace('q', "q\u{200B}").into()),
        ("decomposed accents", text.replace('é', "e\u{301}").into()),
    ];
    let (legacy, _, is_lossy) = encoding_rs::WINDOWS_1252.encode(text);
    variants.extend((!is_lossy).then(|| ("Windows-1252", legacy.into_owned())));
    variants
}

fn gist(document: Document) -> String {
    match document.body {
        Body::Automaton(nfa) => written(&nfa, Output::Fa),
        Body::Regex(parsed) => parsed.regex.to_string(),
        Body::From(path) => path.value,
    }
}

#[test]
fn encodings_and_line_ends() {
    for sample in FORMATS.iter().flat_map(|format| samples(&format!("{format}/good"))) {
        let clean = gist(read(&sample.bytes, &sample.options).unwrap());
        for (variant, bytes) in variants(str::from_utf8(&sample.bytes).unwrap()) {
            let found = read(&bytes, &sample.options).map(gist);
            assert_eq!(found, Ok(clean.clone()), "{} with {variant}", sample.name);
        }
    }
}

#[test]
fn a_word_processors_quotes_and_spaces() {
    let curl = |text: &str| -> String {
        let pieces = text.split('"').enumerate().skip(1);
        let quoted = pieces.map(|(index, piece)| format!("{}{piece}", ["”", "“"][index % 2]));
        text.split('"').take(1).map(String::from).chain(quoted).collect()
    };
    let nfa = automaton(support::read("start: p\naccept: \"q*\"\np -> \"q*\": a, b"));
    let dot = "digraph { i [shape=\"point\"]; i -> p; p -> \"q*\" [label=\"a, b\"]; \"q*\" [shape=\"doublecircle\"] }";
    let texts = [Output::Fa, Output::Json, Output::Jff].map(|output| written(&nfa, output));
    for text in texts.iter().map(String::as_str).chain([dot]) {
        for typed in [curl(text), text.replace(' ', "\u{A0}")] {
            assert_eq!(support::read(&typed).map(gist), Ok(written(&nfa, Output::Fa)), "{typed}");
        }
    }
}

#[test]
fn a_guessed_code_page_is_named() {
    let (bytes, ..) =
        encoding_rs::WINDOWS_1251.encode("start: начало\naccept: конец\nначало -> конец: a");
    let document = support::read(bytes).unwrap();
    assert!(document.warnings[0].message().contains("windows-1251"));
    assert!(automaton(Ok(document)).find("конец").is_some());
}

#[test]
fn one_stray_byte_does_not_garble_the_rest() {
    let bytes = ["start: été\naccept:\n# ".as_bytes(), b"\xEB"].concat();
    let document = support::read(bytes).unwrap();
    assert_eq!(document.warnings.len(), 1);
    assert!(automaton(Ok(document)).find("été").is_some());
}

#[test]
fn xml_may_declare_its_code_page() {
    let xml = r#"<?xml version="1.0" encoding="ISO-8859-7"?>
        <structure><type>fa</type><state id="0" name="α"><initial/><final/></state></structure>"#;
    let document = support::read(encoding_rs::ISO_8859_7.encode(xml).0).unwrap();
    assert!(document.warnings.is_empty());
    assert!(automaton(Ok(document)).find("α").is_some());
}

#[test]
fn binary_files_are_named() {
    for (bytes, what) in [
        (&b"PK\x03\x04\x14"[..], "Office"),
        (b"\x89PNG\r\n", "picture"),
        (b"\x7FELF\x02\x01\0\0\0", "binary"),
    ] {
        let error = support::read(bytes).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::NotAnAutomaton);
        assert!(error.to_string().contains(what), "{error}");
    }
}
