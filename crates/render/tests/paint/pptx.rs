use std::collections::BTreeSet;
use std::io::read_to_string;
use std::process::Command;

use automata_render::{Deck, DeckFormat, DeckOptions};
use serde_json::{Value, json};

use crate::decks::{self, AWKWARD, whole};
use crate::tools::{libreoffice, pages, run};

#[test]
fn every_part_is_xml_and_no_two_shapes_share_an_id() {
    let file = whole(&[decks::awkward(), decks::subsets(decks::nfa())], DeckFormat::Pptx);
    let archive = rawzip::ZipArchive::from_slice(&file).unwrap();
    assert!(archive.entries_hint() > 20);
    for entry in archive.entries() {
        let entry = archive.get_entry(entry.unwrap().wayfinder()).unwrap();
        let inflated = flate2::read::DeflateDecoder::new(entry.data());
        let source = read_to_string(entry.verifying_reader(inflated)).unwrap();
        let part = roxmltree::Document::parse(&source).unwrap();
        let mut ids = BTreeSet::new();
        for shape in part.descendants().filter(|node| node.tag_name().name() == "cNvPr") {
            assert!(ids.insert(shape.attribute("id").unwrap()), "{source}");
        }
    }
}

#[test]
#[ignore = "needs python-pptx"]
fn each_step_has_its_caption_as_text_and_its_figure_as_shapes_with_alt_text() {
    let story = decks::subset_story(decks::nfa());
    let captions = story.captions();
    let decks = [Deck::new(story, &DeckOptions::default()).unwrap(), decks::awkward()];
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, whole(&decks, DeckFormat::Pptx)).unwrap();
    let script = include_str!("read_deck.py");
    let output = run(Command::new("python3").args(["-c", script]).arg(file.path()));
    let found: Value = serde_json::from_slice(&output.stdout).unwrap();

    assert_eq!(found["size"], json!([12_192_000, 6_858_000]));
    let (last, steps) = found["slides"].as_array().unwrap().split_last().unwrap();
    assert_eq!(steps.len(), captions.len());
    for (slide, caption) in steps.iter().zip(&captions) {
        // An exponent is a raised run, where plain text needs a sign.
        assert_eq!(slide["caption"], json!(caption.replace('^', "")));
        let alt = slide["alt"][0].as_str().unwrap();
        assert!(alt.starts_with(caption) && alt.contains("from q1 to q2 on ε"), "{alt}");
    }
    for name in AWKWARD {
        assert!(last["parts"].as_array().unwrap().contains(&json!(name)), "{name} in {last}");
    }
}

#[test]
#[ignore = "needs LibreOffice and poppler-utils"]
fn impress_shows_a_page_for_each_step() {
    let decks = [decks::subsets(decks::nfa()), decks::awkward()];
    let pages = pages(&libreoffice("deck.pptx", &whole(&decks, DeckFormat::Pptx)));
    assert_eq!(pages.len(), decks.iter().map(Deck::frame_count).sum::<usize>());
    assert!(pages.windows(2).all(|pair| pair[0] != pair[1]), "two steps read the same");
    let page = pages.last().unwrap();
    assert!(AWKWARD.iter().all(|name| page.contains(name)), "{page}");
}
