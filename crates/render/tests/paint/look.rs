//! A course's own font and colours.

use std::collections::BTreeSet;

use automata_render::{
    Deck, DeckFormat, DeckOptions, FigureFormat, FontError, PaintOptions, Painter, Typeface,
    document,
};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::decks::{self, text};
use crate::tools::poppler;

const BUNDLED: &[u8] = include_bytes!("../../fonts/AutomataSerif-Regular.ttf");

fn set_in(file: &[u8]) -> Deck {
    let mut options = DeckOptions::default();
    options.typeface = Typeface::new(file).unwrap();
    Deck::new(decks::subset_story(decks::nfa()), &options).unwrap()
}

fn frame(deck: &Deck, format: FigureFormat) -> Vec<u8> {
    Painter::new(deck, &PaintOptions::default()).frame(4).paint(format).unwrap()
}

#[test]
fn a_font_sets_all_that_it_has_and_the_bundled_one_the_rest() {
    let ascii: BTreeSet<char> = (' '..='~').collect();
    let file = font_subset::Font::opentype(BUNDLED).unwrap().subset(&ascii).unwrap().to_opentype();
    assert_eq!(Typeface::new(&file), Typeface::new(&file));
    let svg = text(frame(&set_in(&file), FigureFormat::Svg));
    let fonts: Vec<Vec<u8>> = (svg.lines().filter_map(|line| line.split_once("base64,")))
        .map(|(_, data)| STANDARD.decode(data.trim_end_matches(")}")).unwrap())
        .collect();
    let has = |font: &[u8], c| ttf_parser::Face::parse(font, 0).unwrap().glyph_index(c).is_some();
    let (own, bundled) = fonts.split_last().unwrap();
    assert!(has(own, 'q') && !has(own, 'ε'));
    assert!(bundled.iter().any(|font| has(font, 'ε')));
    for character in ascii {
        assert!(!bundled.iter().any(|font| has(font, character)), "{character} is not in the font");
    }
}

#[test]
fn a_file_that_is_no_font_is_refused() {
    for file in [&b""[..], b"wOF2 and more", &BUNDLED[..40]] {
        assert_eq!(Typeface::new(file), Err(FontError::Unreadable));
    }
}

#[test]
#[ignore = "needs poppler-utils, and Debian's DejaVu and Latin Modern fonts"]
fn truetype_and_postscript_outlines_reach_every_format() {
    let fonts = [
        ("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", "DejaVu Sans", "DejaVuSans"),
        (
            "/usr/share/texmf/fonts/opentype/public/lm/lmsans10-regular.otf",
            "LM Sans 10",
            "LMSans10",
        ),
    ];
    let usual = frame(&decks::subsets(decks::nfa()), FigureFormat::Png);
    for (path, family, name) in fonts {
        let deck = set_in(&std::fs::read(path).unwrap());
        assert!(poppler("pdffonts", &frame(&deck, FigureFormat::Pdf), &[]).contains(name));
        assert!(text(frame(&deck, FigureFormat::Svg)).contains(&format!("family=\"'{family}',")));
        assert!(text(frame(&deck, FigureFormat::Dot)).contains(family));
        assert!(frame(&deck, FigureFormat::Png) != usual);
    }
}

#[test]
fn own_colours_reach_every_format_that_is_text() {
    let (deck, mut options) = (decks::subsets(decks::nfa()), PaintOptions::default());
    options.colours = "new=#8c1515".parse().unwrap();
    let figure = Painter::new(&deck, &options).frame(2);
    let figures = [FigureFormat::Svg, FigureFormat::Dot, FigureFormat::Tikz];
    let decks = [DeckFormat::Html, DeckFormat::Tex].map(|f| document([&deck], f, &options));
    for file in figures.map(|format| figure.paint(format)).into_iter().chain(decks) {
        let file = text(file.unwrap()).to_lowercase();
        assert!(file.contains("8c1515") && !file.contains("c44e00"));
    }
}
