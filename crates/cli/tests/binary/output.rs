//! What `-o` writes.

use serde_json::Value;

use crate::support::{Desk, ENDS_IN_BB};

#[test]
fn a_folder_gets_numbered_frames_the_result_and_an_index() {
    let desk = Desk::with(&[]);
    assert_eq!(desk.ok("run a a -o out").out, "accept a\n");
    let index: Value = serde_json::from_str(&desk.read("out/steps.json")).unwrap();
    let steps = index["steps"].as_array().unwrap();
    let mut names = vec!["result.dot".to_owned(), "result.svg".to_owned()];
    names.extend(
        (1..=steps.len()).flat_map(|n| ["dot", "svg"].map(|kind| format!("step-{n:02}.{kind}"))),
    );
    names.push("steps.json".to_owned());
    assert_eq!(desk.list("out"), names);
    assert_eq!(steps[0]["file"], "step-01");
    assert!(
        desk.ok("run a a --steps")
            .out
            .starts_with(&format!("# {}\n", steps[0]["caption"].as_str().unwrap()))
    );
}

#[test]
fn a_long_sequence_gets_more_digits() {
    let desk = Desk::with(&[]);
    desk.ok(&format!("run a* {} -o out --format dot", "a".repeat(100)));
    assert!(
        desk.has("out/step-001.dot")
            && desk.has("out/step-101.dot")
            && !desk.has("out/step-001.svg")
    );
}

#[test]
fn a_shorter_sequence_clears_only_our_stale_frames() {
    let desk = Desk::with(&[("out/step-77.svg", "mine")]);
    desk.ok("run a* aaaa -o out");
    desk.ok("show a -o out --format svg");
    assert_eq!(desk.list("out"), ["result.svg", "step-01.svg", "step-77.svg", "steps.json"]);
}

#[test]
fn each_stage_of_a_chain_gets_a_folder() {
    let desk = Desk::with(&[]);
    desk.ok("nfa ab then dfa -o out");
    assert_eq!(desk.list("out"), ["nfa", "nfa-dfa"]);
}

#[test]
fn the_trees_of_several_words_get_a_folder_each() {
    let desk = Desk::with(&[("c/m.fa", "regex: a*\nshow: run aa ε --tree")]);
    desk.ok("run a* aa aa --tree -o trees");
    assert_eq!(desk.list("trees"), ["1-aa", "2-aa"]);
    desk.ok("batch c -o out");
    assert_eq!(desk.list("out/m/run-aa-ε-tree"), ["1-aa", "2-ε"]);
    assert!(desk.read("out/index.html").contains("tree/1-aa/slides.html"));
}

#[test]
fn the_extension_picks_the_format() {
    let desk = Desk::with(&[("m.fa", ENDS_IN_BB)]);
    let marks = [
        ("svg", "<svg"),
        ("png", "PNG"),
        ("pdf", "%PDF"),
        ("tikz", "\\begin{tikzpicture}"),
        ("tex", "beamer"),
        ("html", "<html"),
        ("pptx", "ppt/slides/slide9.xml"),
    ];
    for (extension, mark) in marks {
        assert_eq!(desk.ok(&format!("dfa m.fa -o new/x.{extension}")).out, "");
        assert!(desk.read(&format!("new/x.{extension}")).contains(mark), "{extension}");
    }
    for extension in ["fa", "jff", "json", "csv", "md", "att", "dot"] {
        desk.ok(&format!("dfa m.fa -o x.{extension}"));
        desk.ok(&format!("equiv m.fa x.{extension}"));
    }
    desk.ok("show m.fa --format tikz -o x.tikz");
    desk.ends(2, "show m.fa --format png -o x.tikz");
    desk.ok("show m.fa --to latex -o table.tex");
    assert!(
        desk.read("table.tex").contains("tabular") && !desk.read("table.tex").contains("beamer")
    );
}

#[test]
fn a_small_result_is_drawn_though_its_steps_pass_the_limits() {
    let desk = Desk::with(&[]);
    desk.ok("minimize (a|a|a|a)* --max-drawn 3 --max-steps 2 -o x.svg");
    assert_eq!(desk.read("x.svg").matches("class=\"node").count(), 1);
}

#[test]
fn dot_is_written_past_the_limit_on_drawing() {
    let desk = Desk::with(&[]);
    desk.ok("nfa a^9 --max-drawn 3 -o x.dot");
    desk.ok("equiv a^9 x.dot");
}

#[test]
fn an_input_is_never_the_output() {
    let desk = Desk::with(&[("m.fa", ENDS_IN_BB), ("f.fa", "from: m.fa")]);
    desk.ends(2, "dfa m.fa -o ./m.fa");
    desk.ends(2, "dfa f.fa -o m.fa");
    assert_eq!(desk.read("m.fa"), ENDS_IN_BB);
}

#[test]
fn a_placement_is_kept_when_asked_for() {
    let state = |id, x, y, mark| {
        format!("<state id=\"{id}\" name=\"q{id}\"><x>{x}</x><y>{y}</y>{mark}</state>")
    };
    let states = state(0, 400, 400, "<initial/>") + &state(1, 400, 100, "<final/>");
    let arrow = "<transition><from>0</from><to>1</to><read>a</read></transition>";
    let desk = Desk::with(&[(
        "m.jff",
        &format!("<structure><type>fa</type><automaton>{states}{arrow}</automaton></structure>"),
    )]);
    let xs = |line| {
        let written = desk.ok(line).out;
        written
            .split("<x>")
            .skip(1)
            .map(|rest| rest.split('<').next().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    let (kept, free) = (xs("show m.jff --to jff --keep-positions"), xs("show m.jff --to jff"));
    assert!(kept[0] == kept[1] && free[0] != free[1], "{kept:?} {free:?}");
}
