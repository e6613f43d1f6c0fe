use automata_render::{FigureFormat, PaintOptions, Painter};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use roxmltree::{Document, Node};

use crate::decks::{self, AWKWARD, result, text};
use crate::tools::{libreoffice, poppler};

fn groups<'a>(svg: &'a Document<'_>, class: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    svg.descendants().filter(move |node| node.attribute("class") == Some(class))
}

/// All the text in a node's first child of this name.
fn child_text(node: Node<'_, '_>, name: &str) -> String {
    let child = node.children().find(|child| child.has_tag_name(name)).unwrap();
    child.descendants().filter(Node::is_text).filter_map(|text| text.text()).collect()
}

fn frames() -> Vec<String> {
    let decks = decks::all();
    let painters = decks.iter().map(|deck| Painter::new(deck, &PaintOptions::default()));
    let figures = painters.flat_map(|painter| painter.frames().collect::<Vec<_>>());
    figures.map(|figure| text(figure.paint(FigureFormat::Svg).unwrap())).collect()
}

#[test]
fn it_has_the_structure_of_graphviz() {
    let source = text(result(&decks::shown(decks::nfa(), "Ends"), FigureFormat::Svg));
    let svg = Document::parse(&source).unwrap();
    let titles =
        |class| Vec::from_iter(groups(&svg, class).map(|group| child_text(group, "title")));
    assert_eq!(child_text(svg.root_element(), "title"), "Ends");
    assert_eq!(titles("graph"), ["NFA"]);
    assert_eq!(titles("node"), ["q0", "q1", "q2", "q3"]);
    assert_eq!(titles("edge"), ["->q0", "q0->q0", "q0->q1", "q1->q2", "q1->q3", "q2->q3"]);
    let rings =
        groups(&svg, "node").map(|g| g.children().filter(|c| c.has_tag_name("ellipse")).count());
    assert_eq!(Vec::from_iter(rings), [1, 1, 1, 2]);
    for edge in groups(&svg, "edge") {
        assert!(edge.children().filter(Node::is_element).nth(1).unwrap().has_tag_name("path"));
    }
}

#[test]
fn the_description_is_the_whole_automaton() {
    let source = text(result(&decks::shown(decks::nfa(), "Ends"), FigureFormat::Svg));
    assert_eq!(
        child_text(Document::parse(&source).unwrap().root_element(), "desc").trim(),
        "Ends\nNFA. 4 states: q0; q1; q2; q3. 1 start state: q0. 1 accepting state: q3. 5 arrows: \
         from q0 to q0 on a, b; from q0 to q1 on a; from q1 to q2 on ε; from q1 to q3 on b; \
         from q2 to q3 on a."
    );
}

#[test]
fn awkward_names_stay_text() {
    let names = [&AWKWARD[..], &["\0\u{ffff}"]].concat();
    let source = text(result(&decks::shown(decks::chain(&names), "&"), FigureFormat::Svg));
    let svg = Document::parse(&source).unwrap();
    let expected = [&AWKWARD[..], &[r"\u{0}\u{ffff}"]].concat();
    for part in ["title", "text"] {
        assert_eq!(
            Vec::from_iter(groups(&svg, "node").map(|node| child_text(node, part))),
            expected
        );
    }
}

#[test]
fn every_frame_embeds_each_glyph_that_it_sets() {
    for source in frames() {
        let svg = Document::parse(&source).unwrap();
        let style = child_text(svg.root_element(), "style");
        let font = |name: &str| {
            let rule = style.lines().find(|rule| rule.contains(name))?;
            STANDARD.decode(rule.split_once("base64,")?.1.trim_end_matches(")}")).ok()
        };
        let fonts = [font("font-style:normal"), font("font-style:italic")];
        let labels = svg.descendants().filter(|node| node.has_tag_name("text"));
        for piece in labels.flat_map(|label| label.descendants()).filter(Node::is_text) {
            let is_italic = piece.parent().unwrap().has_attribute("font-style");
            let face = ttf_parser::Face::parse(fonts[usize::from(is_italic)].as_ref().unwrap(), 0)
                .unwrap();
            for character in piece.text().unwrap().chars() {
                assert!(face.glyph_index(character).is_some(), "{character:?} is not embedded");
            }
        }
    }
}

#[test]
fn every_format_is_the_same_bytes_each_time() {
    let [first, second] = [(); 2].map(|()| [decks::subsets(decks::nfa())]);
    for &format in FigureFormat::ALL {
        assert!(result(&first[0], format) == result(&second[0], format), "{format:?}");
    }
    for &format in automata_render::DeckFormat::ALL {
        assert!(decks::whole(&first, format) == decks::whole(&second, format), "{format:?}");
    }
}

#[test]
#[ignore = "needs LibreOffice and poppler-utils"]
fn libreoffice_prints_no_piece_of_a_caption_over_another() {
    let deck = decks::subsets(decks::nfa());
    let svg = Painter::new(&deck, &PaintOptions::default()).frame(2).paint(FigureFormat::Svg);
    let boxes = poppler("pdftotext", &libreoffice("step.svg", &svg.unwrap()), &["-bbox", "-"]);
    let words = boxes.lines().filter(|line| line.contains("<word")).map(|line| {
        let mut numbers = line.split('"').skip(1).step_by(2).map(|n| n.parse::<f64>().unwrap());
        [(); 4].map(|()| numbers.next().unwrap())
    });
    let mut words: Vec<[f64; 4]> = words.collect();
    let bottom = words.iter().map(|word| word[3]).fold(0.0, f64::max);
    words.retain(|&[_, top, _, low]| bottom - low < (low - top) / 2.0);
    words.sort_by(|a, b| a[0].total_cmp(&b[0]));
    assert!(words.len() > 4, "{boxes}");
    // The font that stands in for ours makes neighbours touch.
    let slack = (words[0][3] - words[0][1]) / 4.0;
    assert!(words.windows(2).all(|pair| pair[0][2] <= pair[1][0] + slack), "{boxes}");
}
