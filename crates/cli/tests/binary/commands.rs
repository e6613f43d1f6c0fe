//! What each command prints, and how commands join.

use std::io::Read;

use serde_json::json;

use crate::support::{Desk, ENDS_IN_BB, EVEN_ONES};

#[test]
fn every_construction_has_its_language_with_and_without_steps() {
    let desk = Desk::with(&[("m.fa", ENDS_IN_BB)]);
    let cases = [
        ("show m.fa", "(a|b)*bb"),
        ("nfa ab* --method thompson", "ab*"),
        ("nfa ab* --method glushkov", "ab*"),
        ("remove-epsilon a*b*", "a*b*"),
        ("dfa m.fa --all-subsets --names compact", "(a|b)*bb"),
        ("minimize m.fa --method table --partial", "(a|b)*bb"),
        ("regex m.fa --order r,q,p", "(a|b)*bb"),
        ("regex m.fa --shortest", "(a|b)*bb"),
        ("union a c*", "a|c*"),
        ("union a c* --method product", "a|c*"),
        ("intersect m.fa b*", "bbb*"),
        ("difference b* m.fa", "ε|b"),
        ("concat c m.fa", "c(a|b)*bb"),
        ("complement a* --alphabet a,b", "a*b(a|b)*"),
        ("reverse m.fa", "bb(a|b)*"),
        ("star ab", "(ab)*"),
        ("power ab 2", "abab"),
    ];
    for (line, language) in cases {
        for steps in ["", " --steps"] {
            let printed = desk.ok(&format!("{line}{steps}")).out;
            assert_eq!(printed.starts_with("# "), !steps.is_empty(), "{line}");
            assert_eq!(
                desk.pipe(&printed, &format!("equiv - {language}")).out,
                "equal\n",
                "{line}"
            );
        }
    }
}

#[test]
fn a_chain_gives_what_a_pipe_gives() {
    let desk = Desk::with(&[("m.fa", ENDS_IN_BB)]);
    let piped = desk.pipe(&desk.ok("dfa m.fa --names letters").out, "minimize -").out;
    assert_eq!(desk.ok("dfa m.fa --names letters then minimize").out, piped);
    assert_eq!(desk.ok("regex m.fa then words --limit 2").out, "bb\nabb\n");
}

#[test]
fn every_printed_format_pipes_with_its_steps() {
    let desk = Desk::with(&[("m.fa", ENDS_IN_BB)]);
    for format in ["fa", "json", "table", "markdown", "csv", "grammar", "jff", "dot", "att"] {
        let printed = desk.ok(&format!("dfa m.fa --steps --to {format}")).out;
        let compared = desk.pipe(&printed, "equiv - m.fa");
        assert_eq!(compared.out, "equal\n", "{format}: {}", compared.err);
    }
}

#[test]
fn a_rejected_word_or_a_difference_is_status_1() {
    let desk = Desk::with(&[("m.fa", ENDS_IN_BB)]);
    assert_eq!(desk.ok("run m.fa abb").out, "accept abb\n");
    let ran = desk.ends(1, "run m.fa bb λ cbb");
    assert_eq!(ran.says("`c` is not in the alphabet").out, "accept bb\nreject ε\nreject cbb\n");
    assert_eq!(desk.ends(1, "equiv m.fa (a|b)*b").out, "different: only the second accepts b\n");
}

#[test]
fn answers_print_as_json() {
    let desk = Desk::with(&[("m.fa", "start: p\naccept: q\np -> q: ε\nq -> q: a\nr -> p: a\n")]);
    let json = |status, line: &str| desk.ends(status, &format!("{line} --to json")).json();
    assert_eq!(
        json(0, "closure m.fa r,p"),
        json!({"closures": [{"of": ["p", "r"], "closure": ["p", "q", "r"]}]})
    );
    assert_eq!(
        json(1, "equiv m.fa a?"),
        json!({"equal": false, "word": ["a", "a"], "accepted_by": "first"})
    );
    assert_eq!(json(0, "run m.fa a"), json!({"runs": [{"word": ["a"], "accepted": true}]}));
    assert_eq!(json(0, "words m.fa --limit 2"), json!({"words": [[], ["a"]]}));
    assert_eq!(json(0, "words a|bb --count"), json!({"finite": true, "count": 2}));
    assert_eq!(json(0, "regex m.fa")["regex"], "a*");
    let info = json(0, "info m.fa --steps");
    assert_eq!(
        (&info["unreachable"], &info["universal"], &info["finite"]),
        (&json!(["r"]), &json!(true), &json!(false))
    );
    assert_eq!(info["steps"].as_array().unwrap().len(), 1);
}

#[test]
fn notation_is_chosen_by_flag_or_by_the_course() {
    let desk = Desk::with(&[
        ("c/automata.toml", "union = \"+\"\nepsilon = \"λ\"\n"),
        ("c/week/m.fa", "regex: a|ε"),
    ]);
    let signs = |line| {
        desk.ok(line)
            .out
            .replace(['a', '\n'], "")
            .chars()
            .collect::<std::collections::BTreeSet<_>>()
    };
    assert_eq!(signs("regex a+λ"), ['|', 'ε'].into());
    assert_eq!(signs("regex c/week/m.fa"), ['+', 'λ'].into());
    assert_eq!(signs("regex c/week/m.fa --union ∪"), ['∪', 'λ'].into());
}

#[test]
fn a_regex_saved_as_a_fixture_keeps_its_alphabet() {
    let desk =
        Desk::with(&[("m.fa", "alphabet: a, \"\\\"\", coin\nstart: p\naccept: p\np -> p: a")]);
    desk.ok("regex m.fa -o r.fa");
    assert_eq!(desk.ok("show r.fa --to json").json()["alphabet"], json!(["\"", "a", "coin"]));
}

#[test]
fn a_regex_is_saved_in_every_format_that_holds_one() {
    let desk = Desk::with(&[("m.fa", "alphabet: a, b\nstart: p\naccept: p\np -> p: a")]);
    for file in ["r.json", "r.md", "r.jff"] {
        desk.ok(&format!("regex m.fa -o {file}"));
        assert_eq!(desk.ok(&format!("complement {file} then words --limit 1")).out, "b\n");
    }
    assert_eq!(desk.ok("regex m.fa --to latex").out, "$a^*$\n");
    desk.ends(2, "regex a! -o bang.jff").says("cannot hold the symbol `!`");
    assert!(!desk.has("bang.jff"));
}

#[test]
fn only_an_inferred_alphabet_is_noted() {
    let desk = Desk::with(&[]);
    desk.ok("complement a*").says("Σ = {a}");
    assert_eq!(desk.ok("complement a* --alphabet a").err, "");
}

#[test]
fn a_second_operand_may_use_the_declared_sigma_or_its_own_symbols() {
    let desk = Desk::with(&[("m.fa", &format!("alphabet: 0, 1\n{EVEN_ONES}"))]);
    assert_eq!(desk.ok("intersect m.fa ΣΣ then words").out, "00\n11\n");
    assert_eq!(desk.ok("concat m.fa x then words --limit 2").out, "x\n0x\n");
}

#[test]
fn a_closed_pipe_is_no_error() {
    let desk = Desk::with(&[]);
    let mut child = desk.command("words (a|b)* --limit 100000000").spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
fn nesting_to_the_limit_fits_the_stack() {
    let regex = format!("regex: {}a{}\nshow: words\n", "(".repeat(499), ")*".repeat(499));
    let desk = Desk::with(&[("c/m.fa", &regex)]);
    assert_eq!(desk.ok("regex c/m.fa").out, "a*\n");
    assert_eq!(desk.ok("grade a* c --to json").json()["submissions"][0]["verdict"], "right");
}

#[test]
fn the_manual_and_completions_cover_the_commands() {
    let desk = Desk::with(&[]);
    desk.ok("manual man");
    assert!(desk.read("man/automata-dfa.1").contains("subsets"));
    assert!(desk.ok("completions bash").out.contains("--all-subsets"));
}
