//! One offline page: the steps to click through, and an automaton to try words on.
//!
//! A frame is taken apart so that the page can arrange it for any screen: each diagram is an SVG
//! of its own, and text and tables are HTML. Every distinct piece of markup is stored once and a
//! step lists its pieces, so the file grows with what changes between steps.

mod data;
mod markup;

use super::escape::Markup;
use super::ink::BORDER_SHARE;
use super::number::{Number, put};
use super::options::PaintOptions;
use super::palette::{BLOCK_TINTS, Dash, Palette};
use crate::deck::Deck;
use crate::text::Mark;

pub(super) fn write(decks: &[&Deck], options: &PaintOptions) -> String {
    let (data, glyphs) = data::gather(decks, options);
    let mut theme = theme_css(&Palette::of(options), &glyphs.families());
    glyphs.write_css(&mut theme);
    let wording = decks.first().map(|deck| deck.wording().clone()).unwrap_or_default();
    let part = |slot: &str| match slot {
        "language" => wording.language().code().to_owned(),
        "title" => {
            Markup(&decks.first().map(|deck| deck.title().plain()).unwrap_or_default()).to_string()
        }
        "style" => include_str!("page.css").to_owned(),
        "theme" => theme.clone(),
        // With no `<`, nothing in the data can end its element.
        "data" => serde_json::to_string(&data).unwrap_or_default().replace('<', "\\u003c"),
        "steps" => include_str!("steps.js").to_owned(),
        "playground" => include_str!("playground.js").to_owned(),
        message => Markup(&wording.plain(message, &[])).to_string(),
    };
    // Every other stretch between braces is a slot.
    let stretches = include_str!("page.html").split(['{', '}']).enumerate();
    stretches
        .map(|(index, text)| if index % 2 == 1 { part(text) } else { text.to_owned() })
        .collect()
}

/// The palette as variables, for the whole page and for each mark.
fn theme_css(palette: &Palette, families: &str) -> String {
    let Palette { paper, ink, rule, .. } = palette;
    let scheme = if palette.is_dark { "dark" } else { "light" };
    let (soft, accent) = (palette.look(Mark::Plain).fill, palette.look(Mark::Source).pen.colour);
    let mut css = format!(
        ":root{{color-scheme:{scheme};--paper:{paper};--ink:{ink};--rule:{rule};--soft:{soft};\
         --accent:{accent};--serif:{families}}}\n"
    );
    let marks = [
        Mark::New,
        Mark::Source,
        Mark::Both,
        Mark::Pointed,
        Mark::Faded,
        Mark::Accept,
        Mark::Reject,
    ];
    for mark in marks.into_iter().chain((0..BLOCK_TINTS).map(Mark::Block)) {
        let look = palette.look(mark);
        let border = match (mark, look.pen.dash) {
            (Mark::Faded | Mark::Block(_), _) => "none",
            (Mark::Accept, _) => "double",
            (_, Dash::Solid) => "solid",
            (_, Dash::Dashed) => "dashed",
            _ => "dotted",
        };
        put!(css, ".{}{{--line:{};--tint:{};", markup::class(mark), look.pen.colour, look.fill);
        put!(css, "--text:{};--weight:{}px;", look.text, Number(look.pen.width));
        let width = if mark == Mark::Accept { 4.0 } else { look.pen.width * BORDER_SHARE };
        put!(css, "--border:{}px {border} {};", Number(width.round()), look.pen.colour);
        put!(css, "--dashes:{}}}\n", look.pen.dash_array());
    }
    css
}
