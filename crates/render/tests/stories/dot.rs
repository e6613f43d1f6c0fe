//! The DOT of frames and of automata, and what Graphviz makes of it.

use std::process::Command;

use automata_render::{DeckOptions, Engine, FigureFormat, Subject};

use crate::told::{CONSTRUCTIONS, automaton, deterministic, nondeterministic, painted, told};

const AWKWARD: [&str; 6] = ["<script>", "a\"b\\", "50%_#&$^~{", "\\N&lt;", "{q0,q1}", "&x;"];

fn awkward() -> Subject {
    automaton(&AWKWARD, &[5], &[(0, "<", 1), (1, "\"", 2), (2, "&", 3), (3, "\\", 4), (4, ",", 5)])
}

/// What Graphviz draws of these graphs. It must have no complaint.
fn graphviz(arguments: &[&str], graphs: &str) -> String {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, graphs).unwrap();
    let output =
        Command::new("dot").args(arguments).arg("-Tsvg").arg(file.path()).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    assert!(output.status.success());
    String::from_utf8(output.stdout).unwrap()
}

fn texts(svg: &str) -> Vec<String> {
    let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    let document = roxmltree::Document::parse_with_options(svg, options).unwrap();
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    texts.filter_map(|node| Some(node.text()?.to_owned())).collect()
}

#[test]
fn an_automaton_with_awkward_names() {
    insta::assert_snapshot!(awkward().to_dot());
}

#[test]
fn a_frame_without_its_measurements() {
    let subject = automaton(&["q0", "q1"], &[1], &[(0, "a", 0), (0, "a", 1)]);
    let frames =
        painted(told("dfa", &subject, &subject), &DeckOptions::default(), FigureFormat::Dot);
    let mut pieces: Vec<&str> = frames[2].split('"').collect();
    for index in 1..pieces.len() {
        let measures = ["pos=", "lp=", " width=", "height=", "point-size="];
        if measures.iter().any(|name| pieces[index - 1].ends_with(name)) {
            pieces[index] = "…";
        }
    }
    insta::assert_snapshot!(pieces.join("\""));
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_accepts_every_frame_and_redraws_it_in_place() {
    for name in CONSTRUCTIONS {
        let storyboard = told(name, &nondeterministic(), &deterministic());
        let frames = painted(storyboard, &DeckOptions::default(), FigureFormat::Dot);
        assert_eq!(graphviz(&[], &frames.concat()).matches("</svg>").count(), frames.len());

        let result = frames.last().unwrap();
        let redrawn = graphviz(&[], result);
        for line in result.lines().filter(|line| line.contains("circle")) {
            let position = line.split("pos=\"").nth(1).unwrap().split('"').next().unwrap();
            let (x, y) = position.split_once(',').unwrap();
            assert!(redrawn.contains(&format!("cx=\"{x}\" cy=\"-{y}\"")), "{line} in {name}");
        }
    }
}

#[test]
#[ignore = "needs Graphviz"]
fn names_stay_text_in_graphviz() {
    let subject = awkward();
    let shown = || told("show", &subject, &subject);
    let mut options = DeckOptions::default();
    let frame = painted(shown(), &options, FigureFormat::Dot).remove(0);
    options.engine = Engine::Graphviz;
    let engine = painted(shown(), &options, FigureFormat::Svg).remove(0);
    for svg in [graphviz(&[], &subject.to_dot()), graphviz(&["-Kneato", "-n2"], &frame), engine] {
        let texts = texts(&svg);
        assert!(AWKWARD.iter().all(|name| texts.iter().any(|text| text == name)), "{texts:?}");
    }
}

#[test]
#[ignore = "needs Graphviz"]
fn plain_dot_draws_what_neato_does() {
    let storyboard = told("dfa", &nondeterministic(), &deterministic());
    let frames = painted(storyboard, &DeckOptions::default(), FigureFormat::Dot).concat();
    let unnamed = frames.replace("layout=\"nop2\";", "");
    assert_ne!(unnamed, frames);
    assert!(graphviz(&[], &frames) == graphviz(&["-Kneato", "-n2"], &unnamed));
}
