//! Making a figure one's own.

use std::path::Path;

use automata_engine::{Diagnostic, MemoryFiles, Settings, fixture};

use crate::support::{SECOND_LAST, file, run, try_run, try_with};

fn steps(line: &str) -> usize {
    run(&format!("{line} --steps")).printed.lines().filter(|line| line.starts_with("# ")).count()
}

fn refusal(line: &str) -> String {
    let error = try_run(line).unwrap_err();
    format!("{} / {}", error.message(), error.hint().unwrap())
}

/// The files of the fixture that is `SECOND_LAST` and these lines, and its diagnostics.
fn drawn(lines: &str) -> (Vec<(String, Vec<u8>)>, Vec<Diagnostic>) {
    let (files, mut drawn) =
        (MemoryFiles::default().with("m.fa", format!("{SECOND_LAST}{lines}")), Vec::new());
    let loaded =
        fixture::load(&files, Path::new("m.fa"), &Settings::default(), &Ok(Settings::default()))
            .unwrap();
    let notes = loaded.fixture.unwrap().draw(&mut drawn);
    (drawn, notes)
}

#[test]
fn a_brief_sequence_has_a_frame_a_row_or_a_state() {
    assert_eq!(
        (steps("dfa m.fa --pace brief"), steps("regex m.fa --order p,q,r --pace brief")),
        (6, 5)
    );
    assert_eq!(steps("nfa (a|b)*abb --pace brief"), 5);
}

#[test]
fn kept_frames_keep_their_numbers_and_their_looks() {
    let (all, some) = (run("dfa m.fa -o f"), run("dfa m.fa --frames 1,4-5,last --format svg -o f"));
    let names: Vec<&str> = some.files.iter().map(|(name, _)| &name[2..]).collect();
    assert_eq!(
        names,
        ["step-01.svg", "step-04.svg", "step-05.svg", "step-12.svg", "result.svg", "steps.json"]
    );
    assert_eq!(file(&some, "f/step-04.svg"), file(&all, "f/step-04.svg"));
    assert_eq!(file(&some, "f/steps.json").matches("caption").count(), 4);
    assert_eq!(file(&run("dfa m.fa --frames 4 -o x.svg"), "x.svg"), file(&all, "f/step-04.svg"));
    assert!(refusal("dfa m.fa --frames 13 -o f").contains("the sequence has 12 frames"));
    assert!(refusal("dfa m.fa --frames 1-2 -o x.svg").contains("holds one"));
    assert!(refusal("dfa m.fa --frames 0 -o f").contains("from 1"));
}

#[test]
fn names_hold_in_results_and_in_captions() {
    assert!(
        run("minimize m.fa --names letters").printed.contains("states: A, B, C, D\nstart: A\n")
    );
    assert!(run("reverse m.fa --names numbers --rename q0=go").printed.contains("start: go\n"));
    assert!(run("show m.fa --rename p=q --rename q=p").printed.contains("start: q\n"));
    assert!(run("intersect m.fa m.fa --names numbers --steps").printed.contains("δ(q0, a) = q1"));
}

#[test]
fn a_renaming_reaches_the_operand_or_the_result() {
    assert!(run("dfa m.fa --rename p=s").printed.contains("start: {s}\n"));
    assert!(run("dfa m.fa --rename {p}=home --steps").printed.contains("δ(home, a)"));
    assert!(run("run m.fa ab --rename p=home --steps").printed.contains("starts in {home}"));
    assert!(refusal("show m.fa --rename p=q").contains("would merge two states"));
    assert!(refusal("show m.fa --rename pp=x").contains("did you mean p?"));
}

#[test]
fn marks_and_paths_are_drawn() {
    let pointed = |line: &str| {
        file(&run(&format!("{line} -o x.svg")), "x.svg").matches("data-mark=\"pointed\"").count()
    };
    let (plain, state) = (pointed("show m.fa"), pointed("show m.fa --mark q"));
    assert_eq!((plain, state, pointed("show m.fa --mark q --mark q->r")), (0, 1, 2));
    assert!(pointed("show m.fa --path bab") >= 6);
    assert!(refusal("show m.fa --mark r->p -o x.svg").contains("no arrow from r to p"));
    assert!(refusal("show m.fa --mark Q -o x.svg").contains("did you mean q?"));
    assert!(refusal("show m.fa --path c -o x.svg").contains("not in the alphabet"));
}

#[test]
fn dead_states_leave_the_drawing_only() {
    let outcome = run("minimize ab --hide-dead -o x.svg --to fa");
    assert_eq!(file(&outcome, "x.svg").matches("class=\"node\"").count(), 3);
    assert!(outcome.printed.contains("states: q0, q1, q2, q3\n"));
}

#[test]
fn a_table_or_a_tuple_stands_alone() {
    for (line, words) in [
        ("show m.fa --panels table", "Row 1: → p; {p, q}; {p}"),
        ("show m.fa --panels tuple", "F = {r}"),
        ("dfa m.fa --panels table", "Row 4"),
    ] {
        let outcome = run(&format!("{line} -o x.svg -o x.tikz -o x.dot -o x.html"));
        assert!(
            file(&outcome, "x.svg").contains(words)
                && !file(&outcome, "x.svg").contains("class=\"node\""),
            "{line}"
        );
    }
}

#[test]
fn a_worksheet_gives_nothing_away() {
    for (line, given, secret) in [
        ("dfa m.fa", "p", "p,q"),
        ("minimize m.fa", "p", "q3"),
        ("nfa ab*", "ab", "q1"),
        ("regex m.fa", "p", "|"),
        ("equiv m.fa ab", "p", "aa"),
    ] {
        let outcome = run(&format!("{line} --blank --format svg,dot,tikz,html -o f"));
        assert_eq!(
            outcome.files.iter().filter(|(name, _)| name.starts_with("f/step-")).count(),
            3,
            "{line}"
        );
        for (name, bytes) in &outcome.files {
            // Fonts are long runs of letters, and a page's scripts hold any sign.
            let text = str::from_utf8(bytes).unwrap();
            let text = text
                .split_once("type=\"application/json\">")
                .map_or(text, |(_, data)| data.split("</script>").next().unwrap());
            assert!(
                text.split([' ', '"', '\n'])
                    .filter(|run| run.len() < 200)
                    .all(|run| !run.contains(secret)),
                "{line}: {name}"
            );
        }
        assert!(file(&outcome, "f/step-01.svg").contains(given));
    }
}

#[test]
fn an_option_that_makes_no_sense_is_refused() {
    for line in [
        "words m.fa --names letters",
        "minimize m.fa --names sets",
        "show m.fa --mark p",
        "dfa m.fa --frames 2",
        "dfa m.fa --blank",
        "regex [a-z] --classes --union +",
    ] {
        assert!(try_run(line).is_err(), "{line}");
    }
    assert_eq!(run("dfa m.fa --pace brief").diagnostics.len(), 1);
    let error = try_with("dfa ab", &[("automata.toml", "mark = 'q0'")]).unwrap_err();
    assert!(error.hint().unwrap().contains("`show:` line"));
}

#[test]
fn words_and_notation_can_be_replaced() {
    let words = "closure-of = `E({ $set })`\r\ndelta-of-result = `δ′`\r\n";
    let files =
        [("w.ftl", words), ("automata.toml", "language = 'de'\nwording = 'w.ftl'\npace = 'fine'")];
    let outcome = try_with("dfa a*b --steps -o x.html", &files).unwrap();
    assert!(
        outcome.printed.contains("Der DEA startet in E({q0})") && outcome.printed.contains("δ′(")
    );
    assert!(
        file(&outcome, "x.html").contains("<html lang=\"de\">")
            && file(&outcome, "x.html").contains("Startzustand")
    );
    let error = try_with("dfa a --steps --wording w.ftl", &[("w.ftl", "\ndelat = x")]).unwrap_err();
    assert_eq!(
        (error.file(), error.place().unwrap().line(), error.hint()),
        (Some("w.ftl"), 2, Some("did you mean `delta`?"))
    );
}

#[test]
fn a_fixture_has_captions_and_places_of_its_own() {
    let text = |files: &[(String, Vec<u8>)], name: &str| {
        String::from_utf8(files.iter().find(|(own, _)| own == name).unwrap().1.clone()).unwrap()
    };
    let (files, notes) = drawn(
        "show: dfa --frames 2\ncaption 2: We <begin> in `q0`\nplace {p}: 0, 3\nplace {p,q}: 0, 0\n",
    );
    assert_eq!(notes, []);
    assert!(
        text(&files, "dfa/steps.json").contains("We <begin> in q0")
            && text(&files, "dfa/step-02.svg").contains("We &lt;begin&gt;")
    );
    let height = |name: &str| {
        text(&files, "dfa/result.svg")
            .split_once(&format!("<title>{name}</title>"))
            .unwrap()
            .1
            .split_once(" y=\"")
            .unwrap()
            .1
            .split('"')
            .next()
            .unwrap()
            .parse::<f64>()
            .unwrap()
    };
    assert!(height("{p}") > height("{p,q}") + 100.0);
    for (lines, message) in [
        ("show: dfa\ncaption 40: x", "the sequence has 12 frames"),
        ("show: dfa\nplace {x}: 0, 0", "not a state"),
    ] {
        let (_, notes) = drawn(lines);
        assert!(
            notes[0].message().contains(message) && notes[0].place().unwrap().line() == 7,
            "{notes:?}"
        );
    }
}
