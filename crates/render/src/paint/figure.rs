//! One scene with all that a painter needs to know about it.

use std::sync::{Arc, OnceLock};

use super::colour::Colour;
use super::options::PaintOptions;
use super::palette::Palette;
use crate::deck::Deck;
use crate::error::DrawError;
use crate::font::Embedding;
use crate::scene::Scene;
use crate::text::Text;
use crate::typeface::Typeface;
use crate::wording::{Wording, say};

/// One frame or one result, which can be painted in several formats.
#[derive(Clone, Debug)]
pub struct Figure {
    pub(super) scene: Scene,
    pub(super) title: String,
    /// For readers who cannot see the figure, whether or not the scene draws it.
    pub(super) caption: Text,
    /// For each of the scene's diagrams, a `g.graph` in the canvas's coordinates that the SVG
    /// holds in place of its own drawing. Diagrams past the end of this list are drawn as usual.
    pub(super) ready_made: Result<Vec<String>, DrawError>,
    /// Glyphs to embed besides those that it uses.
    pub(super) shared_glyphs: Option<Arc<Embedding>>,
    pub(super) options: PaintOptions,
    pub(super) palette: Palette,
    pub(super) typeface: Typeface,
    pub(super) wording: Wording,
    /// Each diagram as SVG and in words, which the figure's own file and the page both need.
    pub(super) drawings: OnceLock<Vec<(String, Embedding)>>,
    pub(super) descriptions: OnceLock<Vec<String>>,
}

impl Figure {
    pub(super) fn frame(deck: &Deck, index: usize, options: &PaintOptions) -> Self {
        let title = match deck.step(index) {
            (_, 1) => deck.title().plain(),
            (step, total) => say!(
                deck.wording(),
                "figure-title",
                title = deck.title(),
                step = step,
                total = total
            )
            .plain(),
        };
        let caption = deck.caption_text(index).clone();
        let shared_glyphs = Some(Arc::clone(deck.caption_glyphs()));
        Self { caption, shared_glyphs, ..Self::new(deck, deck.scene(index), title, options) }
    }

    pub(super) fn result(deck: &Deck, options: &PaintOptions) -> Self {
        Self::new(deck, deck.result_scene(), deck.title().plain(), options)
    }

    /// What a document shows of a deck: its frames, or its result if it has none.
    pub(super) fn slides(
        deck: &Deck,
        options: &PaintOptions,
    ) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator {
        (0..deck.frame_count().max(1)).map(move |index| match deck.frame_count() {
            0 => Self::result(deck, options),
            _ => Self::frame(deck, index, options),
        })
    }

    fn new(deck: &Deck, scene: Scene, title: String, options: &PaintOptions) -> Self {
        let (caption, ready_made) = (Text::default(), Ok(Vec::new()));
        Self {
            scene,
            title,
            caption,
            ready_made,
            shared_glyphs: None,
            options: *options,
            palette: Palette::of(options),
            typeface: deck.typeface(),
            wording: deck.wording().clone(),
            drawings: OnceLock::new(),
            descriptions: OnceLock::new(),
        }
    }

    pub(super) fn palette(&self) -> &Palette {
        &self.palette
    }

    pub(super) fn background(&self) -> Option<Colour> {
        (!self.options.transparent).then_some(self.palette().paper)
    }
}
