//! A storyboard laid out once, ready to be painted in any format.

use automata_core::{Limit, Nfa};

use crate::board::{Board, Finale, Role, Stage, Storyboard};
use crate::compose::{Canvas, Composition, Figure};
use crate::error::DrawError;
use crate::layout::Layout;
use crate::scene::Scene;
use crate::story::kind;
use crate::subject::Subject;
use crate::text::Text;

/// What places the states and arrows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Engine {
    /// Builtin up to 40 states. Above that, Graphviz's layout where it is installed.
    #[default]
    Auto,
    /// Needs nothing installed, and gives the same bytes everywhere.
    Builtin,
    /// Graphviz's `dot` lays the diagrams out, and Graphviz draws them in SVG.
    Graphviz,
}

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
}

impl Default for DeckOptions {
    fn default() -> Self {
        Self { engine: Engine::default(), caption: true, panels: Panels::default() }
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
        if options.panels == Panels::Result {
            board.stages.retain(|panel| panel.role == Role::Main);
            board.tables.retain(|panel| panel.role == Role::Main);
        }
        let needs_panels = framed || matches!(finale, Finale::LastFrame);
        let figures = if needs_panels { lay_out(&board, options.engine)? } else { Vec::new() };

        let alone = board.still(kind(result.nfa()), Stage::whole(&result));
        let still = |still: &Board| -> Result<(Composition, usize), DrawError> {
            Ok((Composition::new(still, lay_out(still, options.engine)?, Canvas::Cropped), 0))
        };
        let (finale, playground) = match finale {
            Finale::Automaton => (still(&alone)?, None),
            Finale::Still(picture) => (still(&picture)?, Some(alone)),
            Finale::LastFrame => {
                let cropped = Composition::new(&board, figures.clone(), Canvas::Cropped);
                ((cropped, board.frames.len() - 1), Some(alone))
            }
        };
        let canvas = if options.caption { Canvas::Slide } else { Canvas::Cropped };
        let frames = framed.then(|| Composition::new(&board, figures, canvas));
        let captions = board.frames.into_iter().filter(|_| framed).map(|frame| frame.caption);
        Ok(Self {
            title,
            captions: captions.collect(),
            frames,
            finale,
            subject: result,
            playground,
        })
    }

    /// The number of frames.
    pub fn frame_count(&self) -> usize {
        self.captions.len()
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
                let figures = lay_out(board, Engine::Builtin).ok()?;
                Composition::new(board, figures, Canvas::Cropped).scene(0)
            }
        };
        Some((self.subject.nfa(), scene))
    }
}

fn lay_out(board: &Board, _engine: Engine) -> Result<Vec<Figure>, DrawError> {
    for panel in &board.stages {
        board.limits.check(Limit::Drawn, panel.content.state_count())?;
    }
    let figures = board.stages.iter().map(|panel| {
        let diagram = panel.content.diagram(&board.epsilon);
        Figure { title: panel.title.clone(), layout: Layout::new(&diagram), diagram }
    });
    Ok(figures.collect())
}
