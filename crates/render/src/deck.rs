//! A storyboard laid out once, ready to be painted in any format.

use automata_core::Nfa;

use crate::board::{Board, Finale, Role, Stage, Storyboard};
use crate::compose::{Canvas, Composition};
use crate::engine::{self, Engine};
use crate::error::DrawError;
use crate::scene::Scene;
use crate::story::kind;
use crate::subject::Subject;
use crate::text::Text;
use crate::typeface::Typeface;

/// Which panels the frames show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Panels {
    /// The result, its source and any table.
    #[default]
    All,
    /// Only the automaton that is being built.
    Result,
}

/// How a storyboard is laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DeckOptions {
    /// What places the states and arrows.
    pub engine: Engine,
    /// With captions, frames are 16:9. Without, they are cropped.
    pub caption: bool,
    /// Which panels the frames show.
    pub panels: Panels,
    /// The font of all text.
    pub typeface: Typeface,
}

impl Default for DeckOptions {
    fn default() -> Self {
        Self {
            engine: Engine::default(),
            caption: true,
            panels: Panels::default(),
            typeface: Typeface::default(),
        }
    }
}

/// The frames of one sequence and its result, placed.
#[derive(Clone, Debug)]
pub struct Deck {
    title: Text,
    captions: Vec<Text>,
    frames: Option<Composition>,
    /// The picture of the result, and its frame.
    finale: (Composition, usize),
    subject: Subject,
    /// A board of the subject alone, unless the finale is that.
    playground: Option<Board>,
    engine: Engine,
    typeface: Typeface,
}

impl Deck {
    /// Lays out every frame and the result.
    pub fn new(storyboard: Storyboard, options: &DeckOptions) -> Result<Self, DrawError> {
        Self::build(storyboard, options, true)
    }

    /// Lays out the result alone. The deck has no frames.
    pub fn of_result(storyboard: Storyboard, options: &DeckOptions) -> Result<Self, DrawError> {
        Self::build(storyboard, options, false)
    }

    fn build(story: Storyboard, options: &DeckOptions, framed: bool) -> Result<Self, DrawError> {
        let Storyboard { title, mut board, result, finale } = story;
        let typeface = options.typeface;
        board.typeface = typeface;
        if options.panels == Panels::Result {
            board.stages.retain(|panel| panel.role == Role::Main);
            board.tables.retain(|panel| panel.role == Role::Main);
        }
        let alone = board.still(kind(result.nfa()), Stage::whole(&result));
        let (still, playground) = match finale {
            Finale::Automaton => (Some(alone), None),
            Finale::Still(picture) => (Some(Board { typeface, ..picture }), Some(alone)),
            Finale::LastFrame => (None, Some(alone)),
        };
        if !framed && still.is_some() {
            board.stages.clear();
        }

        let stages = board.stages.iter().chain(still.iter().flat_map(|still| &still.stages));
        let mut figures = engine::lay_out(stages, &board, options.engine)?;
        let last = figures.split_off(board.stages.len());
        let finale = match &still {
            Some(still) => (Composition::new(still, last, Canvas::Cropped), 0),
            None => {
                (Composition::new(&board, figures.clone(), Canvas::Cropped), board.frames.len() - 1)
            }
        };
        let canvas = if options.caption { Canvas::Slide } else { Canvas::Cropped };
        let frames = framed.then(|| Composition::new(&board, figures, canvas));
        let captions = board.frames.into_iter().filter(|_| framed).map(|frame| frame.caption);
        let (captions, engine) = (captions.collect(), options.engine);
        Ok(Self { title, captions, frames, finale, subject: result, playground, engine, typeface })
    }

    /// The number of frames.
    pub fn frame_count(&self) -> usize {
        self.captions.len()
    }

    pub(crate) fn engine(&self) -> Engine {
        self.engine
    }

    pub(crate) fn typeface(&self) -> Typeface {
        self.typeface
    }

    pub(crate) fn title(&self) -> &Text {
        &self.title
    }

    /// A frame's caption, whether or not it is drawn.
    pub(crate) fn caption_text(&self, frame: usize) -> &Text {
        &self.captions[frame]
    }

    /// One frame. All frames have the same size.
    pub(crate) fn scene(&self, frame: usize) -> Scene {
        self.frames.as_ref().map(|frames| frames.scene(frame)).unwrap_or_default()
    }

    /// The result alone, tightly cropped, with no caption.
    pub(crate) fn result_scene(&self) -> Scene {
        self.finale.0.scene(self.finale.1)
    }

    /// An automaton on which a reader can try words, and its figure, whose state ids are its own.
    pub(crate) fn playground(&self) -> Option<(&Nfa, Scene)> {
        let scene = match &self.playground {
            None => self.result_scene(),
            Some(board) => {
                let figures = engine::lay_out(board.stages.iter(), board, Engine::Builtin).ok()?;
                Composition::new(board, figures, Canvas::Cropped).scene(0)
            }
        };
        Some((self.subject.nfa(), scene))
    }
}
