use automata_render::{Deck, DeckFormat, Page, PaintOptions, Painter, document};
use serde_json::{Value, json};

use crate::decks::{self, AWKWARD, text, whole};
use crate::tools::browse;

#[test]
fn no_name_can_end_an_element_and_nothing_is_fetched() {
    let page = text(whole(&[decks::awkward()], DeckFormat::Html));
    let counts =
        ["<script", "</script", "</title", "<!--", "://"].map(|tag| page.matches(tag).count());
    assert_eq!(counts, [2, 2, 1, 0, 0]);
}

#[test]
fn a_page_is_the_same_however_many_frames_were_handed_to_it() {
    let options = PaintOptions::default();
    for deck in decks::all() {
        for handed in [0, 1, usize::MAX] {
            let mut page = Page::new(&deck, &options);
            Painter::new(&deck, &options).frames().take(handed).for_each(|frame| page.add(&frame));
            assert!(page.finish() == document([&deck], DeckFormat::Html, &options).unwrap());
        }
    }
}

/// Every word of up to four symbols, some of which are not in the alphabet.
fn words() -> Vec<String> {
    let mut words = vec![String::new()];
    for at in 0..40 {
        words.extend(['a', 'b', '<'].map(|symbol| format!("{}{symbol}", words[at])));
    }
    words
}

#[test]
#[ignore = "needs Chromium"]
fn a_reader_steps_through_the_page_and_runs_words() {
    let decks: Vec<Deck> =
        [decks::shown(decks::nfa(), "First")].into_iter().chain(decks::all()).collect();
    let (page, words) = (text(whole(&decks, DeckFormat::Html)), words());
    let script = format!("const WORDS = {};\n{}", json!(words), include_str!("page.js"));
    let page = format!("{page}<script type=\"module\">{script}</script>");
    let count: usize = decks.iter().map(Deck::frame_count).sum();
    let nfa = decks::nfa();
    let verdicts: Vec<bool> =
        words.iter().map(|w| nfa.accepts(w.chars().map(String::from))).collect();

    for window in ["1280,800", "500,900"] {
        let markup = browse(&page, "#step-3", window);
        let report = markup.split_once("<pre id=\"report\">").expect("the script did not finish").1;
        let report: Value = serde_json::from_str(report.split_once("</pre>").unwrap().0).unwrap();
        assert_eq!(report["opened"], format!("3 / {count}"));
        assert_eq!(report["verdicts"], json!(verdicts));
        assert_eq!(report["run"], json!(["q0", "q0 q1 q2", "q0 q3"]));
        assert_eq!(report["names"], json!(AWKWARD));
        assert_eq!(report["slid"], json!(["#step-2", 1]));
        assert_eq!(report["fonts"], json!(["loaded", "loaded"]));
        assert_eq!(report["overflows"], false);
        for step in 0..count {
            let announced = report["announced"][step].as_str().unwrap();
            let caption = announced.strip_prefix(&format!("Step {} of {count}. ", step + 1));
            assert!(caption.is_some_and(|caption| !caption.is_empty()), "{announced}");
        }
        let mut places = report["places"].as_array().unwrap().iter();
        for deck in &decks {
            let own: Vec<&Value> = places.by_ref().take(deck.frame_count()).collect();
            assert!(own.iter().all(|&place| place == own[0]), "a figure moves: {own:?}");
        }
    }
}
