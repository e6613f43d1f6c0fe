use automata_engine::Answer;
use automata_engine::answer::Repair;
use serde_json::{Value, json};

use crate::support::{file, run, try_with};

/// Meant for the words that end in ab, but `C` goes astray on a.
const SLIP: &str =
    "start: A\naccept: C\nA -> B: a\nA -> A: b\nB -> B: a\nB -> C: b\nC -> A: a, b\n";

fn repair(line: &str) -> Repair {
    match try_with(line, &[("slip.fa", SLIP)]).unwrap().answer {
        Answer::Repair(repair) => repair,
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_slip_gets_a_word_a_hint_and_an_edit() {
    let found = repair("repair (a|b)*ab slip.fa");
    assert_eq!(found.counterexample.unwrap().word.spell("ε"), "abab");
    assert_eq!(
        found.hint.unwrap(),
        "The answer rejects abab, but should accept it. Look again at state C."
    );
    assert_eq!(found.edits.unwrap()[0].text, "Let the move from C on a lead to B instead of A.");
    assert!((0.5..1.0).contains(&found.score));
}

#[test]
fn the_result_is_printed_so_that_it_reads_back() {
    let files = [("slip.fa", SLIP)];
    for line in ["repair (a|b)*ab slip.fa", "repair (a|b)*ab a|b*ab"] {
        let fixed = try_with(line, &files).unwrap().printed;
        assert!(
            try_with("equiv (a|b)*ab f.fa", &[("f.fa", &fixed)]).unwrap().answer.is_yes(),
            "{fixed}"
        );
        assert!(try_with(&format!("{line} then equiv (a|b)*ab"), &files).unwrap().answer.is_yes());
    }
}

#[test]
fn json_tells_a_right_answer_from_one_beyond_repair() {
    let json = |line: &str| serde_json::from_str::<Value>(&run(line).printed).unwrap();
    let right = json("repair (a|b)*a(a|b) m.fa --to json");
    assert_eq!((&right["edits"], &right["states"]), (&json!([]), &json!(["p", "q", "r"])));
    let hopeless = "repair abbabaabbbabaaab a --to json";
    assert_eq!((&json(hopeless)["edits"], &json(hopeless)["regex"]), (&Value::Null, &json!("a")));
    assert!(!run(hopeless).answer.is_yes());
}

#[test]
fn the_frames_show_the_word_going_wrong_then_the_edit_then_the_word_going_right() {
    for answer in ["slip.fa", "(a|b)ab", "(a|b)*ab", "m.fa"] {
        let files = [("slip.fa", SLIP), ("m.fa", crate::support::SECOND_LAST)];
        let outcome =
            try_with(&format!("repair (a|b)*ab {answer} -o f --panels result"), &files).unwrap();
        let steps = file(&outcome, "f/steps.json");
        let Answer::Repair(repair) = &outcome.answer else { panic!() };
        for edit in repair.edits.as_ref().unwrap() {
            assert!(steps.find(&edit.text).unwrap() < steps.find("Now ").unwrap(), "{steps}");
        }
        assert!(file(&outcome, "f/result.svg").contains("<svg"));
    }
}

#[test]
fn every_kind_of_edit_is_told_in_every_language_at_both_paces() {
    let files = [("slip.fa", SLIP), ("m.fa", crate::support::SECOND_LAST)];
    let pairs = [
        "(a|b)*abb slip.fa",
        "b(a|b)*a|ε slip.fa",
        "a*bb m.fa",
        "(a|b)*a m.fa",
        "a*(b|ε) aab",
        "a|b ab*",
        "abbabaabbbabaaab a",
    ];
    for (pair, language) in
        pairs.into_iter().flat_map(|pair| ["en", "de", "es", "fr", "pt"].map(|code| (pair, code)))
    {
        let [fine, brief] = ["fine", "brief"].map(|pace| {
            let line =
                format!("repair {pair} --language {language} --pace {pace} --steps --to json");
            serde_json::from_str::<Value>(&try_with(&line, &files).unwrap().printed).unwrap()
        });
        let count = |told: &Value, key| told[key].as_array().map_or(0, Vec::len);
        assert_eq!(count(&brief, "steps"), count(&brief, "edits") + 2, "{pair}");
        assert!(count(&fine, "steps") >= count(&brief, "steps"));
        assert_eq!(fine["hint"].as_str().unwrap().starts_with("The answer"), language == "en");
    }
}
