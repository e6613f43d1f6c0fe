//! One offline page: the steps to click through, and an automaton to try words on.
//!
//! A frame is taken apart so that the page can arrange it for any screen: each diagram is an SVG
//! of its own, and text and tables are HTML. Every distinct piece of markup is stored once and a
//! step lists its pieces, so the file grows with what changes between steps.

mod data;
mod markup;

use self::data::Data;
use super::escape::Markup;
use super::figure::Figure;
use super::ink::BORDER_SHARE;
use super::number::{Number, put};
use super::options::PaintOptions;
use super::palette::{BLOCK_TINTS, Dash, Palette};
use crate::deck::Deck;
use crate::text::Mark;

/// The page of one deck, made from frames that are painted anyway. That is quicker than
/// [`document`](crate::document), and gives the same file.
#[derive(Debug)]
pub struct Page<'a> {
    deck: &'a Deck,
    options: PaintOptions,
    data: Data,
    added: usize,
}

impl<'a> Page<'a> {
    /// A page with no frame yet.
    pub fn new(deck: &'a Deck, options: &PaintOptions) -> Self {
        Self { deck, options: *options, data: Data::new(&[deck], options), added: 0 }
    }

    /// Takes the deck's next frame.
    pub fn add(&mut self, frame: &Figure) {
        self.data.add_step(frame);
        self.added += 1;
    }

    /// The file, with any frames that were not added.
    pub fn finish(mut self) -> Vec<u8> {
        if self.added < self.deck.frame_count().max(1) {
            let rest = Figure::slides(self.deck, &self.options).skip(self.added);
            rest.for_each(|figure| self.data.add_step(&figure));
        }
        self.data.end_sequence(self.deck);
        file(self.data, &[self.deck], &self.options).into_bytes()
    }
}

pub(super) fn write(decks: &[&Deck], options: &PaintOptions) -> String {
    let mut data = Data::new(decks, options);
    for deck in decks {
        Figure::slides(deck, options).for_each(|figure| data.add_step(&figure));
        data.end_sequence(deck);
    }
    file(data, decks, options)
}

fn file(data: Data, decks: &[&Deck], options: &PaintOptions) -> String {
    let (data, glyphs) = data.finish();
    // With no `<`, nothing in the data can end its element.
    let data = serde_json::to_string(&data).unwrap_or_default().replace('<', "\\u003c");
    let mut theme = theme_css(&Palette::of(options), &glyphs.families());
    glyphs.write_css(&mut theme);
    let wording = decks.first().map(|deck| deck.wording().clone()).unwrap_or_default();
    let title = decks.first().map(|deck| deck.title().plain()).unwrap_or_default();
    let mut page = String::with_capacity(data.len() + theme.len() + 24_000);
    // Every other stretch between braces is a slot.
    for (index, stretch) in include_str!("page.html").split(['{', '}']).enumerate() {
        match stretch {
            text if index % 2 == 0 => page += text,
            "language" => page += wording.language().code(),
            "title" => Markup(&title).push_to(&mut page),
            "style" => page += include_str!("page.css"),
            "theme" => page += &theme,
            "data" => page += &data,
            "steps" => page += include_str!("steps.js"),
            "playground" => page += include_str!("playground.js"),
            message => Markup(&wording.plain(message, &[])).push_to(&mut page),
        }
    }
    page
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
