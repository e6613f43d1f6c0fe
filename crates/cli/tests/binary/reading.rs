//! What the engine adds to the readers: flags, operands, captions and the gallery.

use crate::support::{Desk, ENDS_IN_BB};

#[test]
fn accept_is_the_twin_of_start() {
    let desk = Desk::with(&[("m.csv", "state,a\np,q\nq,q\n")]);
    desk.ok("show m.csv --start p").says("no state is marked as accepting").says("--accept");
    assert_eq!(desk.ok("equiv m.csv aa* --start p --accept q").err, "");
    desk.ends(2, "show m.csv --start p --accept r").says("`r`");
}

#[test]
fn a_regex_with_a_slash_is_no_path() {
    let desk = Desk::with(&[]);
    desk.ok("equiv (a/b)* (a|b)* --alphabet a,b");
    desk.ok("nfa (a/b)*").says("union").says("Σ = {/, a, b}").says("--alphabet");
    desk.ends(2, "nfa week/one").says("week/one");
}

#[test]
fn source_code_is_named() {
    let desk = Desk::with(&[("m.py", "from automata.fa.dfa import DFA\nm = DFA(states={'p'})\n")]);
    desk.ends(2, "show m.py").says("Python").says("JSON");
}

#[test]
fn our_own_tikz_reads_back() {
    let dense = "start: s\naccept: {p,q}, é\ns -> {p,q}, é: 0-9, ε\n{p,q} -> s, é, t: coin\né -> s, é, t: a, b\nt -> s, t, é: \"#\"\n";
    let desk = Desk::with(&[("a.fa", ENDS_IN_BB), ("b.fa", dense)]);
    for source in ["a.fa", "b.fa", "(a|b)*a(a|b)(a|b)"] {
        for command in ["nfa", "dfa"] {
            desk.ok(&format!("{command} {source} -o m.tikz"));
            assert_eq!(desk.ok(&format!("equiv m.tikz {source}")).err, "", "{command} {source}");
        }
    }
}

#[test]
fn captions_leave_the_data_as_it_is() {
    let desk = Desk::with(&[("m.fa", ENDS_IN_BB)]);
    for format in ["att", "csv"] {
        let told = desk.ok(&format!("dfa m.fa --steps --to {format}"));
        assert_eq!(told.out, desk.ok(&format!("dfa m.fa --to {format}")).out);
        assert!(told.err.lines().count() > 3, "{}", told.err);
    }
    let xml = desk.ok("dfa m.fa --steps --to jff").out;
    let (data, comments) = xml.split_once("</structure>\n").unwrap();
    assert!(data.starts_with("<?xml") && comments.lines().count() > 3);
    assert!(comments.lines().all(|line| line.starts_with("<!-- ") && line.ends_with(" -->")));
}

#[test]
fn other_tools_get_what_they_need_or_a_refusal() {
    let desk = Desk::with(&[]);
    desk.ok("dfa 01 -o m.att").says("OpenFst");
    assert!(!desk.ok("dfa 01 -o m.att -o m.syms").err.contains("OpenFst"));
    assert!(desk.read("m.syms").ends_with("0\t1\n1\t2\n"));
    desk.ends(2, "nfa \"a[0]\" -o m.jff --alphabet \"a[0]\"").says("JFLAP");
    assert!(!desk.has("m.jff"));
}

#[test]
fn a_warning_reaches_the_gallery_each_time() {
    let desk = Desk::with(&[("in/m.fa", "regex: (a+∈)b\n")]);
    for _ in 0..2 {
        desk.ok("batch in -o out");
        assert!(desk.read("out/index.html").contains("Σ = {a, b, ∈}"));
    }
}
