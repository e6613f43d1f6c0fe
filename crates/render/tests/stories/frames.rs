//! What the frames show, read back from their SVG.

use std::collections::{BTreeMap, BTreeSet};

use automata_conversions::from_regex::Method;
use automata_render::{Deck, DeckOptions, DrawError, Engine, FigureFormat, Panels, Storyboard};
use roxmltree::{Document, Node};

use crate::told::{
    CONSTRUCTIONS, automaton, deterministic, nondeterministic, of_regex, painted, random, told,
};

#[derive(Debug, Default)]
pub(crate) struct Panel {
    /// Where each state's name stands, and whether it has a second ring.
    pub(crate) states: BTreeMap<String, ([f64; 2], bool)>,
    /// Each arrow's title and label, start arrows included.
    pub(crate) arrows: BTreeSet<(String, String)>,
}

fn title(group: Node<'_, '_>) -> String {
    group.first_element_child().unwrap().text().unwrap_or_default().to_owned()
}

fn of_class<'a>(root: Node<'a, 'a>, class: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    root.descendants().filter(move |node| node.attribute("class") == Some(class))
}

pub(crate) fn read(svg: &str) -> ([f64; 2], Vec<Panel>) {
    let document = Document::parse(svg).unwrap();
    let number = |node: Node<'_, '_>, name: &str| {
        node.attribute(name).map_or(0.0, |n| n.parse::<f64>().unwrap())
    };
    let panels = of_class(document.root(), "graph").map(|graph| {
        let mut panel = Panel::default();
        for node in of_class(graph, "node") {
            // A blank state has only its circle.
            let centre = match node.children().find(|child| child.has_tag_name("text")) {
                Some(label) => ["x", "y"].map(|axis| number(label, axis)),
                None => ["cx", "cy"].map(|axis| {
                    number(
                        node.children().find(|child| child.has_tag_name("ellipse")).unwrap(),
                        axis,
                    )
                }),
            };
            let is_ring = |shape: Node<'_, '_>| {
                shape.has_attribute("rx") && shape.attribute("fill") == Some("none")
            };
            let accepts = node.children().any(is_ring);
            panel.states.insert(title(node), (centre, accepts));
        }
        for edge in of_class(graph, "edge") {
            let labels = edge.children().filter(|child| child.has_tag_name("text"));
            let label = labels.flat_map(|text| text.descendants()).filter(Node::is_text);
            panel.arrows.insert((title(edge), label.filter_map(|text| text.text()).collect()));
        }
        panel
    });
    (["width", "height"].map(|side| number(document.root_element(), side)), panels.collect())
}

pub(crate) fn assert_nothing_moves(frames: &[String], what: &str) {
    let mut places: BTreeMap<(usize, String), [f64; 2]> = BTreeMap::new();
    let canvas = read(&frames[0]).0;
    assert!((canvas[0] / canvas[1] - 16.0 / 9.0).abs() < 0.01, "{what}");
    for (size, panels) in frames.iter().map(|frame| read(frame)) {
        assert_eq!(size, canvas, "{what}");
        for (index, panel) in panels.into_iter().enumerate() {
            for (name, (centre, _)) in panel.states {
                let first = *places.entry((index, name.clone())).or_insert(centre);
                assert!(
                    (0..2).all(|axis| (first[axis] - centre[axis]).abs() < 0.05),
                    "{name} in {what}"
                );
            }
        }
    }
}

/// The last panel of the last frame is the automaton that the construction made.
fn assert_ends_with_the_result(frames: &[String], result: &str, what: &str) {
    let [last, result] =
        [frames.last().unwrap().as_str(), result].map(|svg| read(svg).1.pop().unwrap());
    let accepting = |panel: &Panel| -> Vec<(String, bool)> {
        panel.states.iter().map(|(name, state)| (name.clone(), state.1)).collect()
    };
    assert_eq!(accepting(&last), accepting(&result), "{what}");
    assert_eq!(last.arrows, result.arrows, "{what}");
}

pub(crate) fn check(storyboard: Storyboard, makes_an_automaton: bool, what: &str) {
    let mut frames = painted(storyboard, &DeckOptions::default(), FigureFormat::Svg);
    let result = frames.pop().unwrap();
    assert_nothing_moves(&frames, what);
    if makes_an_automaton {
        assert_ends_with_the_result(&frames, &result, what);
    }
}

#[test]
fn constructions_on_random_automata_stay_put_and_end_with_their_result() {
    let mut rng = fastrand::Rng::with_seed(7);
    for round in 0..16 {
        let (a, b) = (random(&mut rng), random(&mut rng));
        for name in CONSTRUCTIONS {
            let makes_an_automaton = !matches!(name, "regex" | "shortest");
            check(told(name, &a, &b), makes_an_automaton, &format!("{name} in round {round}"));
        }
    }
}

#[test]
fn regex_recipes_stay_put_and_end_with_their_result() {
    for regex in
        ["a", "ε", "∅", "∅*a∅", "abc", "a(bc)d*", "a(b|c|ε)(d|e)*", "((ab)*c)^2", "(a*)*|a?"]
    {
        for method in [Method::Sipser, Method::Thompson, Method::Glushkov] {
            check(of_regex(regex, method), true, &format!("{regex} by {method:?}"));
        }
    }
}

#[test]
fn an_automaton_looks_the_same_in_the_next_sequence() {
    let offsets = |panel: &Panel| -> Vec<[i64; 2]> {
        let origin = panel.states.values().next().unwrap().0;
        let offset = |centre: [f64; 2]| {
            [0, 1].map(|axis| (centre[axis] - origin[axis] + 0.25).round() as i64)
        };
        panel.states.values().map(|state| offset(state.0)).collect()
    };
    let mut made = of_regex("a*b|ba", Method::Sipser);
    for next in ["dfa", "partition"] {
        let used = told(next, made.result(), made.result());
        let [before, after] = [made, used.clone()]
            .map(|story| painted(story, &DeckOptions::default(), FigureFormat::Svg));
        let (made_as, used_as) =
            (read(&before[before.len() - 2]).1.pop().unwrap(), read(&after[0]).1.remove(0));
        assert_eq!(offsets(&made_as), offsets(&used_as), "{next}");
        made = used;
    }
}

#[test]
fn side_panels_and_captions_can_be_left_out() {
    let mut options = DeckOptions::default();
    (options.caption, options.panels) = (false, Panels::Result);
    let subject = nondeterministic();
    for frame in painted(told("dfa", &subject, &subject), &options, FigureFormat::Svg) {
        assert_eq!(read(&frame).1.len(), 1);
        assert!(!frame.contains("class=\"table\"") && !frame.contains("class=\"caption\""));
    }
}

#[test]
fn a_long_label_is_named_and_spelled_out_below() {
    let from = |state| {
        [(state, "a", (state + 1) % 5), (state, "b", (state + 3) % 5), (state, "c", 2 * state % 5)]
    };
    let moves = Vec::from_iter((0..5).flat_map(from));
    let subject = automaton(&["p", "q", "r", "s", "t"], &[0], &moves);
    let frames =
        painted(told("regex", &subject, &subject), &DeckOptions::default(), FigureFormat::Svg);
    let mut named = std::collections::BTreeSet::new();
    for frame in &frames {
        let arrows = read(frame).1.remove(0).arrows;
        for (_, name) in arrows.iter().filter(|(_, label)| label.starts_with('E')) {
            assert!(!named.insert(name.clone()) || frame.contains(&format!("{name} = ")), "{name}");
        }
    }
    assert!(named.len() > 3);
}

#[test]
fn graphviz_is_not_handed_what_would_take_it_minutes() {
    let names: Vec<String> = (0..200).map(|index| format!("q{index}")).collect();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let moves = (0..200).flat_map(|from| [(from, "a", (from + 1) % 200), (from, "b", from / 3)]);
    let subject = automaton(&names, &[0], &moves.collect::<Vec<_>>());
    let mut options = DeckOptions::default();
    options.engine = Engine::Graphviz;
    let refusal = Deck::new(told("show", &subject, &subject), &options).unwrap_err();
    assert!(matches!(refusal, DrawError::TooTangled));
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_keeps_states_in_place_too() {
    let mut options = DeckOptions::default();
    options.engine = Engine::Graphviz;
    let subject = deterministic();
    for name in ["partition", "regex", "tree", "union", "reverse"] {
        let mut frames =
            painted(told(name, &subject, &nondeterministic()), &options, FigureFormat::Svg);
        frames.pop();
        assert!(frames.iter().all(|frame| frame.contains("font-size=\"20.00\"")), "{name}");
        assert_nothing_moves(&frames, name);
    }
}
