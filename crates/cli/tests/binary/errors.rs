//! Mistakes, and what the program says about them.

use crate::support::{Desk, ENDS_IN_BB};

#[test]
fn an_error_has_its_place_a_caret_and_a_hint() {
    let desk = Desk::with(&[("m.fa", "title: x\nregex: a(b|c\n")]);
    let ran = desk.ends(2, "dfa m.fa");
    ran.says("m.fa:2:9").says("2 | regex: a(b|c\n  |         ^\n").says("hint: ");
    assert_eq!(ran.out, "");
}

#[test]
fn the_column_is_right_in_a_line_too_long_to_show() {
    let desk = Desk::with(&[("m.fa", &format!("regex: {})", "a".repeat(500)))]);
    desk.ends(2, "dfa m.fa").says("m.fa:1:508");
}

#[test]
fn each_stumble_is_told_what_to_do_next() {
    let desk =
        Desk::with(&[("machine.fa", ENDS_IN_BB), ("ab", ENDS_IN_BB), ("loop.fa", "from: loop.fa")]);
    let stumbles = [
        ("machine.fa", "automata show 'machine.fa'"),
        ("minimze a", "did you mean `minimize`?"),
        ("dfa", "needs a regex or a file"),
        ("union a", "needs a second regex or file"),
        ("dfa machne.fa", "did you mean machine.fa?"),
        ("dfa machine.jff", "did you mean machine.fa?"),
        ("dfa ab", "./ab for the file, or re:ab"),
        ("dfa a/b+", "'re:a/b+'"),
        ("dfa a out.svg", "name the output with -o"),
        ("dfa a --to svg", "-o NAME.svg"),
        ("dfa a --pdf", "-o NAME.pdf"),
        ("dfa a --format json", "--to json"),
        ("dfa a --format png", "-o FOLDER"),
        ("dfa a -o x.jpg", "x.jpg/"),
        ("dfa a --names leters", "letters, numbers, none"),
        ("dfa a then", "after `then` comes a command"),
        ("dfa a then minimize -", "leave it out"),
        ("run a a then dfa", "put it last"),
        ("run a a --to jff", "plain text and json"),
        ("closure machine.fa z", "states are p, q, r"),
        ("regex machine.fa --order p,p", "names p twice"),
        ("power a two", "whole number"),
        ("equiv - -", "name a file"),
        ("dfa loop.fa", "circle"),
        ("dfa ./", "automata batch"),
        ("batch machine.fa", "name the folder"),
        ("batch . -o machine.fa", "another name"),
        ("grade a . -o grades.ods", "grades.csv"),
    ];
    for (line, advice) in stumbles {
        let ran = desk.pipe(if line == "equiv - -" { ENDS_IN_BB } else { "" }, line);
        assert_eq!(ran.status, 2, "{line}");
        ran.says("hint: ").says(advice);
    }
    desk.ok("dfa machine").says("for the file, write machine.fa");
}

#[test]
fn a_limit_names_its_flag_and_leaves_no_file() {
    let desk = Desk::with(&[("m.fa", ENDS_IN_BB)]);
    let limits = [
        ("dfa (a|b)*a(a|b)^9 -o x.fa", "--max-states 100"),
        ("dfa m.fa -o x.svg", "--max-drawn 2"),
        ("dfa m.fa -o x", "--max-steps 3"),
        ("regex m.fa -o x.txt", "--max-regex 2"),
    ];
    for (line, limit) in limits {
        desk.ends(2, &format!("{line} {limit}")).says(limit.split(' ').next().unwrap());
    }
    assert_eq!(desk.list("."), ["m.fa"]);
}

#[test]
fn a_fault_in_the_course_settings_has_its_place() {
    let faults = [
        ("them = \"dark\"", "did you mean `theme`?"),
        ("theme = \"drak\"", "light, dark, print"),
        ("theme = dark", "theme = \"dark\""),
        ("alphabet = \"a\"", "in each fixture"),
        ("accept = \"q\"", "in each fixture"),
    ];
    for (line, advice) in faults {
        let desk = Desk::with(&[("automata.toml", &format!("# ours\r\n{line}\r\n"))]);
        desk.ends(2, "dfa a").says("automata.toml:2:").says(advice);
    }
}
