//! A regex written in each format that can hold one.

use automata_core::Alphabet;
use automata_formats::{Body, ErrorKind, RegexOutput, regex_to_string};
use automata_regex_syntax::{Notation, ParseOptions, Regex, UnionSign, parse};
use fastrand::Rng;

use crate::support::{AWKWARD, read};

fn written(text: &str, output: RegexOutput) -> Result<String, String> {
    let parsed = parse(text, &ParseOptions::default()).unwrap();
    let alphabet = Alphabet::new(parsed.regex.symbols());
    regex_to_string(&parsed.regex, &alphabet, output, &parsed.notation).map_err(|e| e.to_string())
}

fn random_regex(rng: &mut Rng, symbols: &[&str], depth: usize) -> Regex {
    let kind = if depth == 0 { rng.usize(3..12) } else { rng.usize(..4) };
    let mut part = || random_regex(rng, symbols, depth - 1);
    match kind {
        0 => Regex::union([part(), part()]),
        1 => Regex::concat([part(), part()]),
        2 => part().star(),
        4 => Regex::epsilon(),
        5 => Regex::empty_set(),
        _ => Regex::symbol(symbols[rng.usize(..symbols.len())]),
    }
}

#[test]
fn a_regex_reads_back_with_its_alphabet() {
    let mut jflap_files = 0;
    for seed in 0..3000 {
        let rng = &mut Rng::with_seed(seed);
        let symbols = rng.choose_multiple(AWKWARD.iter().copied().chain(["!", "ø", "`"]), 2);
        let (regex, alphabet) = (random_regex(rng, &symbols, 3), Alphabet::new(symbols));
        let mut notation = Notation::default();
        notation.union = [UnionSign::Bar, UnionSign::Plus, UnionSign::Cup][rng.usize(..3)];
        for output in [RegexOutput::Fa, RegexOutput::Json, RegexOutput::Markdown, RegexOutput::Jff]
        {
            let Ok(text) = regex_to_string(&regex, &alphabet, output, &notation) else {
                assert_eq!(output, RegexOutput::Jff);
                continue;
            };
            jflap_files += usize::from(output == RegexOutput::Jff);
            let text = if rng.bool() { format!("# a caption\n{text}") } else { text };
            let document = read(&text).unwrap_or_else(|error| panic!("{error} in {text}"));
            let Body::Regex(parsed) = &document.body else { panic!("no regex in {text}") };
            // JFLAP has no sign for the empty set, which is worked out.
            if output != RegexOutput::Jff || !regex.to_string().contains('∅') {
                assert_eq!(parsed.regex.to_string(), regex.to_string(), "{text}");
            }
            let found = (document.declared_alphabet.clone())
                .unwrap_or_else(|| Alphabet::new(parsed.regex.symbols()));
            assert!(found.names().eq(alphabet.names()), "{text}");
        }
    }
    assert!(jflap_files > 300, "{jflap_files}");
}

#[test]
fn latex_keeps_the_notation_and_tells_symbols_from_operators() {
    for (text, latex) in [
        ("(0|10*1)*", r"$(0 \mid 10^*1)^*$"),
        ("a1 ∪ λ", r"$a1 \cup {\lambda}$"),
        ("(a*)* + ∅", r"$(a^*)^* + {\emptyset}$"),
        (r#"%\+"coin"^{12}"#, r"$\%\mbox{``}{+}\mbox{''}\mbox{``}\mathit{coin}\mbox{''}^{12}$"),
    ] {
        assert_eq!(written(text, RegexOutput::Latex).unwrap().trim_end(), latex);
    }
}

#[test]
fn a_latex_formula_reads_back_after_comments() {
    let text = format!("% a caption\n{}", written("(0|10*1)*", RegexOutput::Latex).unwrap());
    let Body::Regex(parsed) = read(text).unwrap().body else { panic!("no regex") };
    assert_eq!(parsed.regex.to_string(), "(0|10*1)*");
}

#[test]
fn jflap_gets_its_own_notation_or_a_refusal() {
    let file = written("(a|ε)<^2", RegexOutput::Jff).unwrap();
    assert!(file.contains("<type>re</type>\n\t<expression>(a+!)&lt;&lt;</expression>"), "{file}");
    assert!(written("a∅|b∅*", RegexOutput::Jff).unwrap().contains("<expression>b!</expression>"));
    for (text, what) in [
        ("a∅", "empty language"),
        ("😀", "`😀`"),
        (r"\[", "`[`"),
        (r"a\+", "`+`"),
        ("\"coin\"", "`coin`"),
        ("(a^{9999})^{9999}", "power"),
    ] {
        assert!(written(text, RegexOutput::Jff).unwrap_err().contains(what), "{text}");
    }
}

#[test]
fn another_programs_json_with_a_regex_is_passed_over() {
    assert!(matches!(read(r#"{"regex": "a*"}"#).unwrap().body, Body::Regex(_)));
    let settings = read(r#"{"regex": "^\\d+$", "severity": "warning"}"#);
    assert_eq!(settings.unwrap_err().kind(), ErrorKind::NotAnAutomaton);
}
