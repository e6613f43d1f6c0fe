//! Typed answers, named bytes, and the kinds of error.

use automata_core::Limit;
use automata_engine::{Answer, Kind};
use serde_json::{Value, json};

use crate::support::{file, run, try_run, try_with};

#[test]
fn an_answer_is_typed_and_serialises_as_it_is_printed() {
    for line in [
        "minimize m.fa",
        "regex m.fa",
        "closure m.fa",
        "run m.fa ab b",
        "equiv m.fa a*",
        "words m.fa",
        "words m.fa --count",
        "info m.fa",
    ] {
        let outcome = run(&format!("{line} --to json"));
        let serialised: Value =
            serde_json::from_str(&serde_json::to_string(&outcome.answer).unwrap()).unwrap();
        assert_eq!(serialised, serde_json::from_str::<Value>(&outcome.printed).unwrap(), "{line}");
    }
    let Answer::Automaton(minimal) = run("minimize m.fa").answer else {
        panic!("it is an automaton")
    };
    assert_eq!(minimal.nfa().state_count(), 4);
    assert_eq!(
        json!(run("equiv m.fa a*").answer),
        json!({"equal": false, "word": [], "accepted_by": "second"})
    );
}

#[test]
fn every_output_is_written() {
    let outcome = run("dfa m.fa -o x.svg -o y.tex -o z.json");
    assert!(file(&outcome, "x.svg").contains("<svg"));
    assert!(file(&outcome, "y.tex").contains("beamer"));
    assert!(file(&outcome, "z.json").contains("transitions"));
}

#[test]
fn files_and_settings_come_through_the_trait() {
    let files = [
        ("week/a.fa", "from: b.fa"),
        ("week/b.fa", "regex: a|ε"),
        ("automata.toml", "epsilon = 'λ'"),
    ];
    assert_eq!(try_with("words week/a.fa", &files).unwrap().printed, "λ\na\n");
    assert_eq!(try_with("words week/c.fa", &files).unwrap_err().hint(), Some("did you mean a.fa?"));
}

#[test]
fn an_error_has_a_kind_and_names_its_flag_once() {
    let errors = [
        (try_run("dfa m.fa --max-states 3"), Kind::OverLimit(Limit::States), "--max-states"),
        (try_run("nfa Σ*"), Kind::NeedsAlphabet, "--alphabet"),
        (try_run("nfa (a+b)+"), Kind::AmbiguousPlus, "--plus repeat"),
        (try_with("show x.fa", &[("x.fa", "accept: q\np -> q: a")]), Kind::NeedsStart, "--start"),
    ];
    for (outcome, kind, flag) in errors {
        let error = outcome.unwrap_err();
        assert_eq!(
            (error.kind(), error.hint().unwrap().matches(flag).count()),
            (kind, 1),
            "{error}"
        );
    }
}
