//! Proofs, boxes, notes, titles and generalised NFAs, from the command to the figure.

use crate::support::{file, run, try_run, try_with};

const GENERALISED: &str = "start: s\naccept: f\ns => q: a*b\nq => q: (ab)+\nq => f: c|ε\n";

/// The text that a figure draws, a line each.
fn drawn(line: &str, source: &str) -> Vec<String> {
    let outcome = try_with(&format!("{line} -o x.svg"), &[("m.fa", source)]).unwrap();
    let lines = file(&outcome, "x.svg").lines().filter(|line| line.starts_with("<text"));
    lines
        .map(|line| line.split('<').filter_map(|tag| Some(tag.split_once('>')?.1)).collect())
        .collect()
}

#[test]
fn a_proof_takes_no_operand() {
    assert_eq!(run("proof union").printed.lines().count(), 3);
    assert!(file(&run("proof eliminate -o x.tikz"), "x.tikz").contains(r"R_1R_2^*R_3 \cup R_4"));
    assert!(try_run("proof star m.fa").is_err());
    assert!(
        try_run("dfa m.fa then proof star").unwrap_err().message().contains("takes no operand")
    );
    let refusal = try_with("dfa p.fa", &[("p.fa", "show: proof star\n")]).unwrap_err();
    assert!(refusal.message().contains("describes no automaton"));
}

#[test]
fn schematic_changes_the_figure_and_not_the_answer() {
    let [plain, boxed] =
        ["", "--schematic"].map(|flag| run(&format!("star m.fa {flag} --to fa -o x.svg")));
    assert_eq!(plain.printed, boxed.printed);
    assert!(
        file(&plain, "x.svg").contains("<title>q</title>")
            && !file(&boxed, "x.svg").contains("<title>q</title>")
    );
    assert!(try_run("dfa m.fa --schematic -o x.svg").is_err());
}

#[test]
fn titles_notes_boxes_and_dots_are_drawn() {
    let source = "title: A <family>\nstart: q0\naccept: q_n\nq0 -> ...: a\n... -> q_n: a\nnote q0: at first\ngroup M1: q0, ...\n";
    assert_eq!(
        drawn("show m.fa", source),
        ["M1", "at first", "q0", "⋯", "qn", "a", "a", "A &lt;family&gt;"]
    );
    for command in ["star m.fa", "reverse m.fa", "union m.fa b"] {
        assert_eq!(drawn(command, source)[..2], ["M1", "at first"], "{command}");
    }
}

#[test]
fn a_generalised_nfa_is_drawn_and_eliminated_as_written() {
    assert_eq!(drawn("show m.fa", GENERALISED), ["s", "q", "f", "a*b", "(ab)+", "c|ε"]);
    let printed = |line: &str| try_with(line, &[("m.fa", GENERALISED)]).unwrap().printed;
    assert!(!printed("regex m.fa --steps").contains("m1"));
    for command in ["show", "regex", "regex --shortest", "dfa", "reverse then reverse"] {
        let (name, rest) = command.split_once(' ').unwrap_or((command, ""));
        assert_eq!(
            printed(&format!("{name} m.fa {rest} then equiv a*b(ab)*c?")),
            "equal\n",
            "{command}"
        );
    }
}
