//! A course's own font and colours.

use std::fs;

use crate::support::Desk;

const UPRIGHT: &[u8] = include_bytes!("../../../render/fonts/AutomataSerif-Regular.ttf");
const ITALIC: &[u8] = include_bytes!("../../../render/fonts/AutomataSerif-Italic.ttf");

#[test]
fn a_font_is_found_from_where_it_is_named_and_counts_as_an_input() {
    let desk = Desk::with(&[
        ("c/automata.toml", "font = 'type\\own.ttf'"),
        ("c/type/own.ttf", ""),
        ("c/w/a.fa", "regex: a\nshow: show"),
        ("d/b.fa", "regex: a\nshow: show --font ../c/type/own.ttf"),
    ]);
    desk.ends(2, "show a --font c/type/own.ttf -o x.svg").says("not a TrueType").says("own.ttf");
    fs::write(desk.path("c/type/own.ttf"), UPRIGHT).unwrap();
    desk.ok("show a -o plain");
    desk.ok("show a --font c/type/own.ttf -o own");
    desk.ok("batch c -o c-out");
    desk.ok("batch d -o d-out");
    let own = desk.read("own/step-01.svg");
    assert_ne!(own, desk.read("plain/step-01.svg"));
    assert_eq!(own, desk.read("c-out/w/a/show/step-01.svg"));
    assert_eq!(own, desk.read("d-out/b/show/step-01.svg"));

    desk.ok("batch c -o c-out").says("1 unchanged");
    fs::write(desk.path("c/type/own.ttf"), ITALIC).unwrap();
    desk.ok("batch c -o c-out").says("1 drawn");
    desk.ends(2, "show a --font c/type/own.ttf -o x.tikz").says("preamble");
}

#[test]
fn colours_are_laid_over_one_another_name_by_name() {
    let settings = "[colours]\npaper = '#fffdf5'\nnew = '#111111'";
    let desk = Desk::with(&[("automata.toml", settings)]);
    desk.ok("nfa a --colours new=8c1515 -o out --format svg,pptx");
    let svg = desk.read("out/step-01.svg");
    assert!(svg.contains("#fffdf5") && svg.contains("#8c1515") && !svg.contains("#111111"));
    assert!(desk.has("out/slides.pptx"));

    desk.write("automata.toml", "[colours]\nnew = 'reddish'");
    desk.ends(2, "nfa a -o out").says("`reddish` is not a colour").says("automata.toml");
}
