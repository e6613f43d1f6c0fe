//! Grading a folder of submissions.

use crate::support::{Desk, ENDS_IN_BB};

const DFA: &str =
    "start: 0\naccept: 2\n0 -> 0: a\n0 -> 1: b\n1 -> 0: a\n1 -> 2: b\n2 -> 0: a\n2 -> 2: b\n";

#[test]
fn each_submission_gets_a_row() {
    let desk = Desk::with(&[
        ("s/=1+1.fa", "regex: b*"),
        ("s/broken.fa", "start: p\np -> "),
        ("s/copy.fa", "from: key.fa"),
        ("s/huge.fa", "regex: ((a^{1000})^{1000})^{1000}"),
        ("s/key.fa", ENDS_IN_BB),
        ("s/sigma.txt", "Σ*bb"),
        ("s/group 2/extra.fa", "regex: (a|b|c)*bb"),
        ("s/.DS_Store", ""),
    ]);
    let rows = r#""file","verdict","wrongly accepted","wrongly rejected","size"
"'=1+1.fa","wrong","ε","abb",1
"broken.fa","unreadable",,,
"copy.fa","unreadable",,,
"huge.fa","unreadable",,,
"sigma.txt","right",,,4
"group 2/extra.fa","wrong","cbb",,5
"#;
    for _ in 0..2 {
        let ran = desk.ok("grade s/key.fa s -o s/grades.csv -o s/report.html");
        assert!(
            ran.says("6 submissions: 1 right, 2 wrong, 3 unreadable").out.contains("--max-states")
        );
        assert_eq!(desk.read("s/grades.csv"), rows);
    }
}

#[test]
fn a_required_kind_is_enforced_and_explained() {
    let desk = Desk::with(&[
        ("s/dfa.fa", DFA),
        ("s/nfa.fa", ENDS_IN_BB),
        ("s/regex.fa", "regex: (a|b)*bb"),
    ]);
    let cases = [
        ("dfa", "right wrong wrong"),
        ("nfa", "right right wrong"),
        ("regex", "wrong wrong right"),
    ];
    for (kind, verdicts) in cases {
        let grades = desk.ok(&format!("grade (a|b)*bb s --require {kind} --to json")).json();
        let rows = grades["submissions"].as_array().unwrap().iter();
        assert_eq!(
            rows.map(|row| row["verdict"].as_str().unwrap()).collect::<Vec<_>>().join(" "),
            verdicts
        );
    }
    assert!(
        desk.ok("grade (a|b)*bb s --require dfa").out.contains("not a DFA: p has 2 moves on b")
    );
}

#[test]
fn the_report_groups_by_language_and_not_by_shortest_word() {
    let desk = Desk::with(&[
        ("s/1.fa", "regex: a|bb"),
        ("s/2 & co.fa", "regex: a*"),
        ("s/3.fa", "alphabet: a, z\nstart: p\naccept: p\np -> p: a\np -> trap: z"),
        ("s/4.fa", "regex: ε|a"),
    ]);
    desk.ok("grade b s -o report.html");
    let page = desk.read("report.html");
    let groups: Vec<&str> = page.split("<h2>Wrong language").skip(1).collect();
    assert_eq!(groups.len(), 3);
    assert!(groups[0].contains("<h3>2 &amp; co.fa</h3>") && groups[0].contains("<h3>3.fa</h3>"));
    assert_eq!(page.matches("<img").count(), 5);
}

#[test]
fn a_submission_is_never_overwritten() {
    let desk = Desk::with(&[("s/table.csv", "state,a\n->*p,p\n")]);
    desk.ends(2, "grade a* s -o s/table.csv").says("is an input");
    assert_eq!(desk.read("s/table.csv"), "state,a\n->*p,p\n");
}
