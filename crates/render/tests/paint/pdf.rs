use automata_render::{Deck, DeckFormat, FigureFormat};

use crate::decks::{self, AWKWARD, result, whole};
use crate::tools::{pages, poppler};

#[test]
#[ignore = "needs poppler-utils"]
fn a_deck_has_a_slide_for_each_step_with_its_caption() {
    let decks = decks::all();
    let pdf = whole(&decks, DeckFormat::Pdf);
    let pages = pages(&pdf);
    assert_eq!(pages.len(), decks.iter().map(Deck::frame_count).sum::<usize>());
    assert!(pages.last().unwrap().contains("with 7 states over Σ"), "{pages:?}");
    assert!(poppler("pdfinfo", &pdf, &[]).contains("960 x 540 pts"));
    let fonts = poppler("pdffonts", &pdf, &[]);
    let embedded = fonts.lines().skip(2).map(|font| font.contains("yes yes yes"));
    assert_eq!(Vec::from_iter(embedded), [true, true], "{fonts}");
}

#[test]
#[ignore = "needs poppler-utils"]
fn a_result_is_one_cropped_page_whose_names_can_be_copied() {
    let names = [&AWKWARD[..], &["état", "жук", "开始"]].concat();
    let pdf = result(&decks::shown(decks::chain(&names), "Names"), FigureFormat::Pdf);
    let [page] = &pages(&pdf)[..] else { panic!("a figure has one page") };
    // A narrower box stands in for a character that no font has, and poppler reads a space there.
    let page = page.replace(' ', "");
    for name in names {
        assert!(page.contains(name), "{name} is not in {page}");
    }
    assert!(!poppler("pdfinfo", &pdf, &[]).contains("960 x 540"));
}
