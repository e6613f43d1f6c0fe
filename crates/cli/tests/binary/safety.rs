//! A batch never loses a file that is not its own, and leaves no half of one that is.

use std::fs;
use std::time::Duration;

use crate::support::{Desk, ENDS_IN_BB};

const BATCH: &str = "batch c -o out";
const ONE_FRAME: &str = "regex: a\nshow: show";

#[test]
fn a_file_in_the_way_is_reported_and_kept() {
    let desk = Desk::with(&[
        ("c/a.fa", ONE_FRAME),
        ("c/b.fa", ONE_FRAME),
        ("out/a/show/step-01.svg", "mine"),
    ]);
    for _ in 0..2 {
        desk.ends(1, BATCH).says("step-01.svg is in the way");
    }
    assert!(desk.has("out/b/show/step-01.svg"));
    fs::remove_file(desk.path("c/a.fa")).unwrap();
    desk.ok(BATCH);
    assert_eq!(desk.read("out/a/show/step-01.svg"), "mine");
}

#[test]
fn somebody_elses_index_is_kept() {
    let desk = Desk::with(&[("c/a.fa", ONE_FRAME), ("out/index.html", "mine")]);
    desk.ends(1, BATCH).says("index.html is in the way");
    assert_eq!(desk.read("out/index.html"), "mine");
    assert!(desk.has("out/a/show/step-01.svg"));
}

#[test]
fn an_edited_frame_is_set_aside_or_left() {
    let desk = Desk::with(&[("c/a.fa", ONE_FRAME)]);
    desk.ok(BATCH);
    let drawn = desk.read("out/a/show/step-01.svg");
    desk.write("out/a/show/step-01.svg", "edited");
    desk.write("out/a/show/step-01.dot", "edited and stale");
    desk.ok("batch c -o out --format svg").says("step-01.svg.edited");
    assert_eq!(desk.read("out/a/show/step-01.svg"), drawn);
    assert_eq!(desk.read("out/a/show/step-01.svg.edited"), "edited");
    assert_eq!(desk.read("out/a/show/step-01.dot"), "edited and stale");
}

#[test]
fn files_with_one_stem_get_a_folder_each() {
    let desk = Desk::with(&[
        ("c/a.fa", "from: a.jff\nshow: reverse"),
        ("c/a/show.fa", ONE_FRAME),
        ("m.fa", ENDS_IN_BB),
    ]);
    desk.ok("show m.fa -o c/a.jff");
    desk.ok(BATCH).says("3 drawn");
    assert!(desk.has("out/a/reverse/result.svg") && desk.has("out/a-jff/dfa/result.svg"));
    assert!(desk.has("out/a/show/show/result.svg"));
}

#[test]
fn our_output_inside_the_input_is_no_fixture() {
    let desk = Desk::with(&[("c/a.fa", ONE_FRAME)]);
    desk.ok("show a -o c");
    for out in ["c/out", "c/other", "c", "c/out", "."] {
        desk.ok(&format!("batch c -o {out}")).says("1 fixture:");
    }
    assert_eq!(desk.read("c/a.fa"), ONE_FRAME);
}

#[cfg(unix)]
#[test]
fn links_are_followed_once_and_never_written_through() {
    use std::os::unix::fs::symlink;
    let desk = Desk::with(&[
        ("c/w/a.fa", ONE_FRAME),
        ("shared/b.fa", ONE_FRAME),
        ("beside.fa", ONE_FRAME),
    ]);
    for (target, link) in [
        (".", "c/here"),
        ("..", "c/up"),
        ("..", "c/w/up"),
        ("../shared", "c/s"),
        (".", "shared/loop"),
        ("me", "c/me"),
    ] {
        symlink(target, desk.path(link)).unwrap();
    }
    desk.ok(BATCH).says("2 fixtures: 2 drawn");
    fs::remove_file(desk.path("out/s/b/show/result.svg")).unwrap();
    symlink(desk.path("beside.fa"), desk.path("out/s/b/show/result.svg")).unwrap();
    desk.ends(1, BATCH).says("in the way");
    assert_eq!(desk.read("beside.fa"), ONE_FRAME);
}

#[test]
fn a_killed_batch_leaves_whole_files_and_the_next_one_tidies_up() {
    let desk = Desk::with(&[]);
    let fill = |word: &str, count| {
        (0..count).for_each(|n| {
            desk.write(&format!("c/{n}.fa"), &format!("regex: a*\nshow: run {word}"))
        });
    };
    fill(&"a".repeat(30), 40);
    let mut child = desk.command(BATCH).spawn().unwrap();
    while !desk.has("out/0") && child.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(1));
    }
    std::thread::sleep(Duration::from_millis(30));
    child.kill().unwrap();
    child.wait().unwrap();
    for (path, bytes) in
        desk.tree("out").iter().filter(|(path, _)| path.extension().is_some_and(|e| e == "svg"))
    {
        assert!(bytes.as_ref().unwrap().trim_ascii_end().ends_with(b"</svg>"), "{path:?}");
    }

    fs::remove_dir_all(desk.path("c")).unwrap();
    fill("a", 1);
    desk.ok(BATCH);
    desk.ok("batch c -o fresh");
    assert_eq!(
        desk.tree("out").keys().collect::<Vec<_>>(),
        desk.tree("fresh").keys().collect::<Vec<_>>()
    );
}
