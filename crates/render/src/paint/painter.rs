//! From a deck to the bytes of a file.

use super::palette::{Colour, Palette};
use super::{
    DeckFormat, FigureFormat, PaintError, PaintOptions, dot, graphviz, html, pdf, png, svg, tex,
};
use crate::deck::Deck;
use crate::engine::Engine;
use crate::error::DrawError;
use crate::scene::Scene;
use crate::text::Text;

/// Paints the figures of one deck.
#[derive(Clone, Debug)]
pub struct Painter<'a> {
    deck: &'a Deck,
    options: PaintOptions,
    /// With Graphviz as the engine, its groups for each frame and then for the result.
    drawn: Result<Vec<Vec<String>>, DrawError>,
}

impl<'a> Painter<'a> {
    /// A painter for this deck.
    pub fn new(deck: &'a Deck, options: &PaintOptions) -> Self {
        let drawn = if deck.engine() == Engine::Graphviz {
            let frames = (0..deck.frame_count()).map(|index| deck.scene(index));
            let scenes: Vec<Scene> = frames.chain([deck.result_scene()]).collect();
            graphviz::groups(&scenes, Palette::of(options.theme))
        } else {
            Ok(Vec::new())
        };
        Self { deck, options: *options, drawn }
    }

    /// A painter for a document, which holds none of Graphviz's own drawing.
    pub(super) fn for_document(deck: &'a Deck, options: &PaintOptions) -> Self {
        Self { deck, options: *options, drawn: Ok(Vec::new()) }
    }

    /// Every frame in order, each made when it is asked for.
    pub fn frames(&self) -> impl ExactSizeIterator<Item = Figure> {
        (0..self.deck.frame_count()).map(|index| self.frame(index))
    }

    /// One frame, counted from 0.
    ///
    /// # Panics
    ///
    /// If the deck has no such frame.
    pub fn frame(&self, index: usize) -> Figure {
        let (title, count) = (self.deck.title().plain(), self.deck.frame_count());
        let title = match count {
            1 => title,
            _ => format!("{title}, step {} of {count}", index + 1),
        };
        let caption = self.deck.caption_text(index).clone();
        Figure { caption, ..self.figure(index, self.deck.scene(index), title) }
    }

    /// The result alone, tightly cropped.
    pub fn result(&self) -> Figure {
        self.figure(self.deck.frame_count(), self.deck.result_scene(), self.deck.title().plain())
    }

    /// What a document shows of the deck: its frames, or its result if it has none.
    pub(super) fn slides(&self) -> impl Iterator<Item = Figure> {
        (0..self.slide_count()).map(|index| self.slide(index))
    }

    pub(super) fn slide_count(&self) -> usize {
        self.deck.frame_count().max(1)
    }

    pub(super) fn slide(&self, index: usize) -> Figure {
        if self.deck.frame_count() == 0 { self.result() } else { self.frame(index) }
    }

    fn figure(&self, index: usize, scene: Scene, title: String) -> Figure {
        let groups = |drawn: &Vec<Vec<String>>| drawn.get(index).cloned().unwrap_or_default();
        let ready_made = self.drawn.as_ref().map(groups).map_err(DrawError::clone);
        Figure { scene, title, caption: Text::default(), ready_made, options: self.options }
    }
}

/// One frame or one result, which can be painted in several formats.
#[derive(Clone, Debug)]
pub struct Figure {
    pub(super) scene: Scene,
    pub(super) title: String,
    /// For readers who cannot see the figure, whether or not the scene draws it.
    pub(super) caption: Text,
    /// For each of the scene's diagrams, a `g.graph` in the canvas's coordinates that the SVG
    /// holds in place of its own drawing. Diagrams past the end of this list are drawn as usual.
    ready_made: Result<Vec<String>, DrawError>,
    pub(super) options: PaintOptions,
}

impl Figure {
    /// The contents of the figure's file.
    pub fn paint(&self, format: FigureFormat) -> Result<Vec<u8>, PaintError> {
        match format {
            FigureFormat::Svg => {
                let ready_made = self.ready_made.as_ref().map_err(DrawError::clone)?;
                Ok(svg::write(self, ready_made).into_bytes())
            }
            FigureFormat::Dot => Ok(dot::write(&self.scene, self.palette()).into_bytes()),
            FigureFormat::Png => png::write(self),
            FigureFormat::Pdf => pdf::write_figure(self),
            FigureFormat::Tikz => Ok(tex::write_tikz(self).into_bytes()),
        }
    }

    pub(super) fn palette(&self) -> &'static Palette {
        Palette::of(self.options.theme)
    }

    pub(super) fn background(&self) -> Option<Colour> {
        (!self.options.transparent).then_some(self.palette().paper)
    }
}

/// One file that holds these sequences, one after another.
pub fn document<'a>(
    decks: impl IntoIterator<Item = &'a Deck>,
    format: DeckFormat,
    options: &PaintOptions,
) -> Result<Vec<u8>, PaintError> {
    let decks: Vec<&Deck> = decks.into_iter().collect();
    match format {
        DeckFormat::Pdf => pdf::write_decks(&decks, options),
        DeckFormat::Html => Ok(html::write(&decks, options).into_bytes()),
        DeckFormat::Tex => Ok(tex::write_beamer(&decks, options).into_bytes()),
    }
}
