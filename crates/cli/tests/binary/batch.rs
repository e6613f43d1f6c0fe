//! What a batch draws, and when it draws again.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::Child;
use std::sync::mpsc;
use std::time::Duration;

use crate::support::{Desk, ENDS_IN_BB, EVEN_ONES};

const BATCH: &str = "batch c -o out";

#[test]
fn the_output_mirrors_the_input_and_jobs_default_to_the_obvious() {
    let desk = Desk::with(&[
        ("c/r.fa", "regex: a"),
        ("c/week 1/né.fa", ENDS_IN_BB),
        ("c/week 1/d.fa", EVEN_ONES),
    ]);
    desk.ok(BATCH).says("3 fixtures: 3 drawn");
    assert_eq!(desk.list("out/r"), ["nfa", "nfa-dfa", "nfa-dfa-minimize"]);
    assert_eq!(desk.list("out/week 1/né"), ["dfa"]);
    assert_eq!(desk.list("out/week 1/d"), ["minimize", "regex"]);
}

#[test]
fn every_link_in_the_gallery_leads_to_a_file() {
    let fixture = "title: <script>\"&\nregex: a\nshow: nfa\nshow: dfa --format svg,html\n";
    let desk = Desk::with(&[("c/50% #1/a.fa", fixture)]);
    desk.ok(BATCH);
    let page = desk.read("out/index.html");
    assert!(page.contains("<h3>&lt;script&gt;&quot;&amp;</h3>"));
    let links = [" href=\"50", " src=\"50"].into_iter().flat_map(|start| page.split(start).skip(1));
    let links: Vec<&str> = links.map(|rest| rest.split('"').next().unwrap()).collect();
    assert!(links.iter().any(|link| link.ends_with("dfa/slides.html")));
    for link in links {
        assert!(
            desk.has(&format!("out/50% #1/{}", link.strip_prefix("%25%20%231/").unwrap())),
            "{link}"
        );
    }
}

#[test]
fn show_lines_take_any_command_with_its_options() {
    let lines = "show: dfa\nshow: dfa then minimize\nshow: dfa --theme dark\nshow: run a --tree\n\
                 show: union ../other.fa -o both.pdf\nshow: words --limit 1\nshow: show --to markdown\n";
    let desk = Desk::with(&[("c/m.fa", &format!("{ENDS_IN_BB}{lines}")), ("other.fa", "regex: c")]);
    desk.ok(BATCH);
    assert_eq!(
        desk.list("out/m"),
        ["dfa", "dfa-2", "dfa-minimize", "run-a-tree", "show", "union-other", "words"]
    );
    assert!(desk.read("out/m/union-other/both.pdf").starts_with("%PDF"));
    assert_eq!(desk.read("out/m/words/answer.txt"), "bb\n");
    assert!(desk.read("out/m/show/answer.md").starts_with('|'));
}

#[test]
fn a_false_claim_fails_its_fixture_alone() {
    for (claim, report) in [
        ("accepts: aa, ab", "bad.fa:2:14"),
        ("rejects: ε", "ε should be rejected"),
        ("equals: a^+", "the fixture accepts ε"),
        ("show: dfa --names x", "bad.fa:2:19"),
        ("show: union a(b", "bad.fa:2:14"),
        ("show: dfa -o ../x.svg", "plain name"),
    ] {
        let good = "regex: a*\nshow: run b\naccepts: ε, aa\nrejects: b\nequals: ε|aa*\n";
        let desk = Desk::with(&[("c/bad.fa", &format!("regex: a*\n{claim}")), ("c/good.fa", good)]);
        for _ in 0..2 {
            desk.ends(1, BATCH).says(report).says("1 failed");
        }
        assert_eq!(desk.list("out"), ["good", "index.html"]);
    }
}

#[test]
fn other_files_are_passed_over() {
    let desk = Desk::with(&[
        ("c/table.csv", "state,a\n->*p,p\n"),
        ("c/README.md", "# Week 1\n\nRead chapter one.\n"),
        ("c/VERSION", "v1"),
        ("c/package.json", "{\"name\": \"x\"}"),
        ("c/photo.png", "\u{89}PNG\0\0"),
        ("c/table.csv~", "state,a\n->*p,p\n"),
        ("c/.git/x.fa", "broken ->"),
    ]);
    desk.ok(BATCH).says("1 fixture: 1 drawn, 0 unchanged; 4 other files passed over");
    desk.write("c/photo.fa", "\u{89}PNG\0\0");
    desk.ends(1, BATCH).says("photo.fa");
}

#[test]
fn a_flag_beats_a_fixture_and_that_beats_the_course() {
    let desk = Desk::with(&[
        ("c/automata.toml", "formats = [\"tikz\"]\ntheme = \"dark\"\n"),
        ("c/w/automata.toml", "formats = [\"svg\"]\n"),
        ("c/a.fa", "regex: a\nshow: show"),
        ("c/b.fa", "regex: a\nshow: show --format dot"),
        ("c/w/c.fa", "regex: a\nshow: show"),
    ]);
    desk.ok(BATCH);
    assert_eq!(desk.list("out/a/show"), ["result.tikz", "step-01.tikz", "steps.json"]);
    assert_eq!(desk.list("out/b/show"), ["result.dot", "step-01.dot", "steps.json"]);
    desk.ok("show a --theme dark -o dark");
    assert_eq!(desk.read("out/w/c/show/step-01.svg"), desk.read("dark/step-01.svg"));
    desk.ok("batch c -o out --format beamer");
    assert_eq!(desk.list("out/b/show"), ["slides.tex", "steps.json"]);
}

#[test]
fn an_unchanged_rerun_touches_nothing() {
    let desk = Desk::with(&[("c/m.fa", ENDS_IN_BB), ("c/w/r.fa", "regex: a")]);
    desk.ok(BATCH);
    let before = desk.times("out");
    desk.ok(BATCH).says("0 drawn, 2 unchanged");
    desk.ok("batch c -o out --check");
    assert_eq!(desk.times("out"), before);
}

#[test]
fn every_change_fails_the_check_and_is_drawn_as_if_afresh() {
    let changes: [fn(&Desk); 9] = [
        |desk| desk.write("c/m.fa", "from: ../from.fa\nshow: reverse"),
        |desk| desk.write("from.fa", "regex: b"),
        |desk| desk.write("second.fa", "regex: bb"),
        |desk| desk.write("c/automata.toml", "theme = \"print\""),
        |desk| desk.write("automata.toml", "caption = false"),
        |desk| desk.write("out/m/concat-second/step-01.svg", ""),
        |desk| fs::remove_file(desk.path("out/m/concat-second/result.dot")).unwrap(),
        |desk| fs::remove_file(desk.path("out/index.html")).unwrap(),
        |desk| fs::remove_dir_all(desk.path("c/w")).unwrap(),
    ];
    for (index, change) in changes.iter().enumerate() {
        let desk = Desk::with(&[
            ("c/m.fa", "from: ../from.fa\nshow: concat ../second.fa"),
            ("c/w/x/r.fa", "regex: a\nshow: show"),
            ("from.fa", "regex: a"),
            ("second.fa", "regex: a"),
        ]);
        desk.ok(BATCH);
        change(&desk);
        let before = desk.tree("out");
        desk.ends(1, "batch c -o out --check").says("out of date");
        assert!(desk.tree("out") == before, "change {index}: the check wrote");
        desk.ok(BATCH);
        desk.ok("batch c -o fresh");
        assert!(desk.tree("out") == desk.tree("fresh"), "change {index}");
    }
}

#[test]
fn another_build_draws_again_but_its_check_goes_by_the_bytes() {
    let desk = Desk::with(&[("c/m.fa", "regex: a\nshow: show")]);
    desk.ok(BATCH);
    let record = desk.read("out/m/.automata-files");
    desk.write("out/m/.automata-files", &format!("{record}done 1\n"));
    desk.ok("batch c -o out --check");
    desk.ok(BATCH);
    assert_eq!(desk.read("out/m/.automata-files"), record);
}

#[test]
fn the_number_of_threads_changes_no_byte() {
    let desk = Desk::with(&[]);
    for n in 0..12 {
        desk.write(&format!("c/{n}.fa"), &format!("regex: a^{n}\nshow: show\nrejects: aa, aaa"));
    }
    let run = |threads| {
        let _ = fs::remove_dir_all(desk.path("out"));
        let output = desk.command(BATCH).env("RAYON_NUM_THREADS", threads).output().unwrap();
        (output.stderr, desk.tree("out"))
    };
    assert!(run("1") == run("5"));
}

#[test]
fn the_starter_course_draws_and_is_never_overwritten() {
    let desk = Desk::with(&[]);
    desk.ok("init c");
    desk.ok("batch c -o out --format svg").says("3 fixtures: 3 drawn, 0 unchanged; open");
    desk.write("c/even-ones.fa", "mine");
    desk.ends(2, "init c");
    assert_eq!(desk.read("c/even-ones.fa"), "mine");
}

struct Watching(Child);

impl Drop for Watching {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

#[test]
fn watching_survives_a_half_typed_file_and_sees_borrowed_ones() {
    let desk = Desk::with(&[("c/m.fa", "regex: a\nshow: words"), ("lib/other.fa", "regex: bb")]);
    let mut watching = Watching(desk.command("batch c -o c/out --watch").spawn().unwrap());
    let (sender, lines) = mpsc::channel();
    let printed = BufReader::new(watching.0.stderr.take().unwrap());
    std::thread::spawn(move || {
        printed.lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
    });
    let wait_for =
        |part| while !lines.recv_timeout(Duration::from_secs(60)).unwrap().contains(part) {};
    let words = || desk.read("c/out/m/words/answer.txt");

    wait_for("1 drawn");
    desk.write("c/m.fa", "regex: (a|");
    wait_for("1 failed");
    assert_eq!(words(), "a\n");
    desk.write("c/m.fa", "from: ../lib/other.fa\nshow: words");
    wait_for("1 drawn");
    assert_eq!(words(), "bb\n");
    desk.write("lib/other.fa", "regex: ccc");
    wait_for("1 drawn");
    assert_eq!(words(), "ccc\n");
}
