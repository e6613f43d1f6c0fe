//! Descriptions and the further constructions, as commands.

use crate::support::{file, run, try_run, try_with};

#[test]
fn answers_are_printed() {
    for (line, printed) in [
        ("pump a(bc)*d abcbcd", "x = a\ny = bc\nz = bcd\n"),
        ("pump 001|0*1* --to json", "{\"length\": 1}\n"),
        ("classes 0*10*", "reject [ε]\naccept [1]\nreject [11]\n"),
        ("map ab|c a=01 b=ε then words", "c\n01\n"),
        ("map ab 'a=coin push' b= then words", "coin push\n"),
        ("map 0110 a=01 b=10 --inverse then words", "ab\n"),
        ("substrings ab then words", "ε\na\nb\nab\n"),
        ("quotient abc a|c --left then words", "bc\n"),
        ("shuffle ab c then words", "abc\nacb\ncab\n"),
        ("regex m.fa --method arden", "(a|b)*a(a|b)\n"),
        ("regex m.fa --method kleene then equiv m.fa", "equal\n"),
        ("dfa [a-z]*x[0-9] --method derivatives then equiv [a-z]*x[0-9]", "equal\n"),
        ("equiv m.fa 'where: symbol 2 from the end is a' --alphabet a,b", "equal\n"),
    ] {
        assert_eq!(run(line).printed, printed, "{line}");
    }
}

#[test]
fn symbols_that_behave_alike_take_one_step_and_change_no_answer() {
    for command in [
        "dfa --method derivatives",
        "regex --method arden",
        "regex --method kleene",
        "minimize --method brzozowski",
        "classes",
        "suffixes",
        "shuffle x",
    ] {
        let (name, options) = command.split_once(' ').unwrap_or((command, ""));
        let printed =
            |class: &str, steps: &str| run(&format!("{name} {class}*x {options} {steps}")).printed;
        let (steps, answer): (Vec<String>, Vec<String>) = printed("[0-9]", "--steps")
            .lines()
            .map(String::from)
            .partition(|line| line.starts_with('#'));
        assert_eq!(answer, Vec::from_iter(printed("[0-9]", "").lines()), "{command}");
        let fewer =
            printed("[0-4]", "--steps").lines().filter(|line| line.starts_with('#')).count();
        assert_eq!(steps.len(), fewer, "{command}");
    }
}

#[test]
fn a_description_is_titled_by_its_sentence_and_its_states_have_notes() {
    let line = "show 'where: contains 10' --alphabet 0,1";
    assert!(run(line).printed.contains("The words over {0, 1} that contain 10"));
    let outcome = run(&format!("{line} -o m.svg --language de"));
    assert!(file(&outcome, "m.svg").contains("zuletzt"));
}

#[test]
fn a_mistake_in_a_description_has_its_line_and_column() {
    let error =
        try_with("show d.fa", &[("d.fa", "alphabet: a, b\nwhere: length odd and endz with a\n")]);
    let error = error.unwrap_err();
    assert_eq!(error.place().map(|place| (place.line(), place.column())), Some((2, 23)));
}

#[test]
fn what_cannot_be_done_has_a_hint() {
    for (line, hint) in [
        ("pump ab ab", "3 symbols"),
        ("pump ab ba", "`words`"),
        ("pump ab ac", "{a, b}"),
        ("map ab a", "a=01"),
        ("map ab a=0,b=1", "a=01"),
        ("map ab a=0 a=1", "keep one"),
        ("dfa m.fa --method derivatives", "regex A then"),
        ("regex m.fa --method arden --shortest", "--method eliminate"),
        ("minimize m.fa --method brzozowski --keep-unreachable", "--method partition"),
        ("show 'where: length odd'", "--alphabet"),
    ] {
        let error = try_run(line).unwrap_err();
        assert!(error.hint().is_some_and(|own| own.contains(hint)), "{line}: {error:?}");
    }
}
