//! From a deck to the bytes of a file.

use super::figure::Figure;
use super::options::{DeckFormat, FigureFormat, PaintError, PaintOptions};
use super::palette::Palette;
use super::{dot, graphviz, html, pptx, svg, tex};
use crate::deck::Deck;
use crate::engine::Engine;
use crate::error::DrawError;
use crate::scene::Scene;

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
            graphviz::groups(&scenes, &Palette::of(options))
        } else {
            Ok(Vec::new())
        };
        Self { deck, options: *options, drawn }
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
        self.with_drawing(index, Figure::frame(self.deck, index, &self.options))
    }

    /// The result alone, tightly cropped.
    pub fn result(&self) -> Figure {
        self.with_drawing(self.deck.frame_count(), Figure::result(self.deck, &self.options))
    }

    fn with_drawing(&self, index: usize, figure: Figure) -> Figure {
        let groups = |drawn: &Vec<Vec<String>>| drawn.get(index).cloned().unwrap_or_default();
        Figure { ready_made: self.drawn.as_ref().map(groups).map_err(DrawError::clone), ..figure }
    }
}

impl Figure {
    /// The contents of the figure's file.
    pub fn paint(&self, format: FigureFormat) -> Result<Vec<u8>, PaintError> {
        match format {
            FigureFormat::Svg => {
                let ready_made = self.ready_made.as_ref().map_err(DrawError::clone)?;
                Ok(svg::write(self, ready_made).into_bytes())
            }
            FigureFormat::Dot => Ok(dot::write(self).into_bytes()),
            #[cfg(feature = "png")]
            FigureFormat::Png => super::png::write(self),
            #[cfg(not(feature = "png"))]
            FigureFormat::Png => Err(PaintError::NotBuilt { feature: "png" }),
            #[cfg(feature = "pdf")]
            FigureFormat::Pdf => super::pdf::write_figure(self),
            #[cfg(not(feature = "pdf"))]
            FigureFormat::Pdf => Err(PaintError::NotBuilt { feature: "pdf" }),
            FigureFormat::Tikz => Ok(tex::write_tikz(self).into_bytes()),
        }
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
        #[cfg(feature = "pdf")]
        DeckFormat::Pdf => super::pdf::write_decks(&decks, options),
        #[cfg(not(feature = "pdf"))]
        DeckFormat::Pdf => Err(PaintError::NotBuilt { feature: "pdf" }),
        DeckFormat::Html => Ok(html::write(&decks, options).into_bytes()),
        DeckFormat::Pptx => pptx::write(&decks, options),
        DeckFormat::Tex => Ok(tex::write_beamer(&decks, options).into_bytes()),
    }
}
