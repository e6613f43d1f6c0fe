//! Other programs agree with us.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

use automata_core::{Alphabet, Names, NfaBuilder};
use automata_formats::{Markup, Output, RegexOutput, regex_to_string};
use automata_regex_syntax::{Notation, Regex};

use crate::support::{AWKWARD, automaton, facts, read, samples, short_words, written};

fn run(program: &str, arguments: &[&str], folder: &Path) -> Vec<u8> {
    let output = Command::new(program).args(arguments).current_dir(folder).output().expect(program);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    output.stdout
}

#[test]
#[ignore = "needs pdflatex, its Spanish, and pdftotext"]
fn latex_compiles_and_text_stays_text() {
    let mut body = String::new();
    let signs: Vec<char> = automata_core::latex::signs().map(|sign| sign.character).collect();
    let signs: Vec<String> = signs.chunks(20).map(String::from_iter).collect();
    for text in AWKWARD
        .iter()
        .copied()
        .chain(signs.iter().map(String::as_str))
        .chain(["<", ">", "αβγ", "Straße", "ça", "q₁", "x'y''", "a1b2"])
    {
        let mut builder = NfaBuilder::new();
        let (state, symbol) = (builder.add_state(), builder.symbol(text));
        builder.add_start(state);
        builder.add_move(state, symbol, state);
        body += &written(&builder.build(Names::listed([text])), Output::Tuple(Markup::Latex));
        let regex = Regex::union([Regex::symbol(text).star(), Regex::epsilon()]);
        let (alphabet, notation) = (Alphabet::new([text]), Notation::default());
        body += &regex_to_string(&regex, &alphabet, RegexOutput::Latex, &notation).unwrap();
        body += "\n";
    }
    let folder = tempfile::tempdir().unwrap();
    for babel in ["", "\\usepackage[spanish]{babel}"] {
        let document = format!(
            "\\documentclass{{article}}{babel}\\begin{{document}}\n{body}\\end{{document}}"
        );
        fs::write(folder.path().join("all.tex"), document).unwrap();
        run("pdflatex", &["-interaction=nonstopmode", "-halt-on-error", "all.tex"], folder.path());
        let shown = String::from_utf8(run("pdftotext", &["all.pdf", "-"], folder.path())).unwrap();
        for text in ["<script>", "\\input{x}", "#&$^~{"] {
            assert!(shown.replace(' ', "").contains(text), "{text} is not in {shown}");
        }
    }
}

/// Graphviz's canonical form spells out defaults, lists and subgraph edges by its own rules.
#[test]
#[ignore = "needs Graphviz"]
fn dot_means_to_us_what_it_means_to_graphviz() {
    let folder = tempfile::tempdir().unwrap();
    for sample in samples("dot/good") {
        fs::write(folder.path().join("in.dot"), &sample.bytes).unwrap();
        let canonical = run("dot", &["-Tcanon", "in.dot"], folder.path());
        let [theirs, ours]: [BTreeSet<String>; 2] =
            [canonical, sample.bytes].map(|dot| facts(&automaton(read(dot))));
        assert_eq!(ours, theirs, "{}", sample.name);
    }
}

const SPACED: &str = "start: p\naccept: r\np -> q: 0, \" \", \"a b\"\nq -> q: ε\nq -> r: 1\n";

#[test]
#[ignore = "needs foma"]
fn foma_reads_what_we_write_and_we_what_it_writes() {
    let (folder, nfa) = (tempfile::tempdir().unwrap(), automaton(read(SPACED)));
    fs::write(folder.path().join("ours.att"), written(&nfa, Output::Att)).unwrap();
    let commands = [
        "read att ours.att",
        "minimize net",
        r#"regex ["0" | " " | "a b"] 1;"#,
        "write att theirs.att",
        "test equivalent",
    ];
    let arguments: Vec<&str> =
        commands.iter().flat_map(|command| ["-e", command]).chain(["-s"]).collect();
    let said = String::from_utf8(run("foma", &arguments, folder.path())).unwrap();
    assert!(said.lines().any(|line| line.starts_with("1 (1 = TRUE")), "{said}");
    let theirs = automaton(read(fs::read(folder.path().join("theirs.att")).unwrap()));
    assert_eq!(short_words(&theirs), short_words(&nfa));
}

#[test]
#[ignore = "needs OpenFst"]
fn with_the_symbol_table_openfst_keeps_the_symbol_zero() {
    let (folder, nfa) = (tempfile::tempdir().unwrap(), automaton(read(SPACED)));
    fs::write(folder.path().join("m.att"), written(&nfa, Output::Att)).unwrap();
    fs::write(folder.path().join("m.syms"), written(&nfa, Output::Symbols)).unwrap();
    let tables = ["--isymbols=m.syms", "--osymbols=m.syms", "--fst_field_separator=\t"];
    run("fstcompile", &[&tables[..], &["m.att", "m.fst"]].concat(), folder.path());
    run("fstrmepsilon", &["m.fst", "n.fst"], folder.path());
    let back = automaton(read(run("fstprint", &[&tables[..], &["n.fst"]].concat(), folder.path())));
    assert!(!back.has_epsilon());
    assert_eq!(short_words(&back), short_words(&nfa));
}
