use automata_render::story::Proof;
use automata_render::{Deck, DeckFormat, FigureFormat, Painter, Theme};

use crate::decks::{self, AWKWARD, result, text, themed, whole};
use crate::tools::{pages, pdflatex};

/// A document that loads only what a picture's header asks for, with a page for each picture.
fn article(pictures: impl IntoIterator<Item = String>) -> String {
    let body: String = (pictures.into_iter())
        .map(|picture| format!("\\noindent\\resizebox{{8cm}}{{8cm}}{{{picture}}}\\newpage\n"))
        .collect();
    format!(
        "\\documentclass{{article}}\\usepackage{{amssymb,tikz}}\\usetikzlibrary{{automata,arrows.meta}}\n\
         \\begin{{document}}\n{body}\\end{{document}}\n"
    )
}

#[test]
fn tikz_uses_the_words_of_the_automata_library() {
    let nfa = decks::automaton(&["q0", "q1"], &[(0, "a", 0), (0, "b", 1), (1, "", 0)]);
    let tikz = text(result(&decks::shown(nfa, "Two states"), FigureFormat::Tikz));
    for statement in [
        r"\node[state, initial] (q0) at (0,0) {$q_0$};",
        r"\node[state, accepting] (q1) at (",
        r"\path[->] (q0) edge[loop ",
        r"\path[->] (q1) edge[bend left",
        r"] {$\varepsilon$} (q0);",
    ] {
        assert!(tikz.contains(statement), "{statement} is not in\n{tikz}");
    }
}

#[test]
#[ignore = "needs pdflatex and poppler-utils"]
fn beamer_has_a_frame_for_each_sequence_and_a_page_for_each_step() {
    let decks = decks::all();
    let source = text(whole(&decks, DeckFormat::Tex));
    assert_eq!(source.matches(r"\begin{frame}").count(), decks.len());
    let pages = pages(&pdflatex(&source));
    assert_eq!(pages.len(), decks.iter().map(Deck::frame_count).sum::<usize>());
    assert!(pages.windows(2).all(|pair| pair[0] != pair[1]), "two steps read the same");
    let page = pages.last().unwrap();
    for name in AWKWARD.into_iter().chain(["</title>\\end{frame} 100% #1"]) {
        assert!(page.contains(name), "{name} is not in {page}");
    }
}

#[test]
#[ignore = "needs pdflatex and poppler-utils"]
fn frames_and_results_compile_in_a_plain_article() {
    let mut pictures = Vec::new();
    let proofs = [Proof::Star, Proof::Eliminate, Proof::Pump].map(decks::proof);
    for (deck, &theme) in decks::all().iter().chain(&proofs).zip(Theme::ALL.iter().cycle()) {
        let painter = Painter::new(deck, &themed(theme));
        let count = deck.frame_count();
        for figure in [painter.frame(count / 2), painter.frame(count - 1), painter.result()] {
            pictures.push(text(figure.paint(FigureFormat::Tikz).unwrap()));
        }
    }
    assert_eq!(pages(&pdflatex(&article(pictures.clone()))).len(), pictures.len());
}

#[test]
#[ignore = "needs pdflatex and poppler-utils"]
fn no_character_stops_a_compile() {
    let ranges = ['\0'..='\u{460}', '\u{2000}'..='\u{2310}', '\u{2423}'..='\u{2423}', '■'..='⟺'];
    let characters: Vec<char> =
        ranges.into_iter().flatten().chain("中😀\u{feff}".chars()).collect();
    let mut names: Vec<String> = characters.chunks(60).map(String::from_iter).collect();
    names.extend(["q0'", "q0''", "'", "q'0", "q²'", "{é,ε}", "x y  z", "Ωą"].map(String::from));
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let decks: Vec<Deck> =
        names.chunks(12).map(|few| decks::shown(decks::chain(few), few[0])).collect();
    let pictures = decks.iter().map(|deck| text(result(deck, FigureFormat::Tikz)));
    assert_eq!(pages(&pdflatex(&article(pictures))).len(), decks.len());
}

#[test]
#[ignore = "needs pdflatex, its Spanish, and poppler-utils"]
fn a_figure_survives_a_document_in_spanish() {
    let decks = [decks::awkward(), decks::shown(decks::chain(&["<", ">", "a<b", "~", "\""]), "<")];
    let pictures = decks.each_ref().map(|deck| text(result(deck, FigureFormat::Tikz)));
    // The preamble is the one that the picture itself asks for.
    let needs = pictures[0].lines().find_map(|line| line.strip_prefix("% Needs ")).unwrap();
    let needs = needs.trim_end_matches('.').replace(" and ", "");
    let body =
        pictures.map(|picture| format!("\\noindent\\resizebox{{8cm}}{{!}}{{{picture}}}\\newpage"));
    let pages = pages(&pdflatex(&format!(
        "\\documentclass{{article}}\\usepackage[T1]{{fontenc}}\\usepackage{{lmodern}}\
         \\usepackage[spanish]{{babel}}{needs}\n\\begin{{document}}\n{}\\end{{document}}\n",
        body.concat()
    )));
    // Spanish sets a thin space before a per cent sign.
    let names = pages[0].replace(" %", "%");
    assert!(AWKWARD.iter().all(|name| names.contains(name)), "{names}");
    assert!(pages[1].replace(' ', "").contains("a<b"), "{}", pages[1]);
}
