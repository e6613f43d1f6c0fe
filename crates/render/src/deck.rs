//! A storyboard laid out once, ready to be painted in any format.

use std::sync::Arc;

use automata_core::Nfa;

use crate::board::{Board, Finale, Retouch, Role, Stage, Storyboard};
use crate::compose::{Canvas, Composition};
use crate::engine::{self, Engine};
use crate::error::DrawError;
use crate::font::{self, Embedding};
use crate::scene::Scene;
use crate::subject::Subject;
use crate::text::Text;
use crate::typeface::Typeface;
use crate::wording::Wording;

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
    /// The steps that are kept, and how many there are in all.
    steps: Vec<Step>,
    step_count: usize,
    frames: Option<Composition>,
    /// What the captions are set with. If every frame embeds all these, most share their fonts.
    caption_glyphs: Arc<Embedding>,
    /// The picture of the result, and its frame.
    finale: (Composition, usize),
    subject: Subject,
    playground: Playground,
    wording: Wording,
    engine: Engine,
    typeface: Typeface,
}

#[derive(Clone, Debug)]
struct Step {
    frame: usize,
    number: usize,
    caption: Text,
}

/// The figure on which a reader tries words.
#[derive(Clone, Debug)]
enum Playground {
    None,
    Result,
    Own(Box<Board>),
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
        let (numbers, step_count) = (story.step_numbers(), story.step_count());
        let Storyboard { title, mut board, result, finale, mut kept } = story;
        let typeface = options.typeface;
        board.typeface = typeface;
        // A worksheet may have no result, and then keeps what it gives.
        let mut roles =
            board.stages.iter().map(|p| p.role).chain(board.tables.iter().map(|p| p.role));
        if options.panels == Panels::Result && roles.any(|role| role == Role::Main) {
            board.stages.retain(|panel| panel.role == Role::Main);
            board.tables.retain(|panel| panel.role == Role::Main);
        }
        let alone = board.still(board.telling.kind(result.nfa()), Stage::whole(&result));
        // A reader's word runs on the whole automaton, which a worksheet must not hold at all.
        let is_whole = !board.telling.hide_dead && !board.retouch.is_nameless;
        let mut whole = Board { retouch: Retouch::default(), ..alone.clone() };
        whole.telling.hide_dead = false;
        let playground = match finale {
            _ if board.telling.blank || result.nfa().starts().is_empty() => Playground::None,
            Finale::Automaton if is_whole => Playground::Result,
            _ => Playground::Own(Box::new(whole)),
        };
        let still = match finale {
            Finale::Automaton => Some(alone),
            Finale::Still(picture) => {
                Some(Board { typeface, retouch: board.retouch.clone(), ..*picture })
            }
            Finale::LastFrame => None,
        };
        if !framed && still.is_some() {
            board.stages.clear();
        }

        let stages = board.stages.iter().chain(still.iter().flat_map(|still| &still.stages));
        let mut figures = engine::lay_out(stages, &board, options.engine)?;
        let last = figures.split_off(board.stages.len());
        let finale = match &still {
            Some(still) => (Composition::new(still, last, Canvas::Cropped), 0),
            None => (
                Composition::new(&board, figures.clone(), Canvas::Cropped),
                kept.last().copied().unwrap_or(board.frames.len() - 1),
            ),
        };
        let canvas = if options.caption { Canvas::Slide } else { Canvas::Cropped };
        let frames = framed.then(|| Composition::new(&board, figures, canvas));
        if !framed {
            kept.clear();
        }
        let mut caption_glyphs = Embedding::default();
        for frame in board.frames.iter().filter(|_| framed && options.caption) {
            font::runs(&frame.caption.set_in(typeface))
                .iter()
                .for_each(|run| caption_glyphs.add(run));
        }
        let step = |(frame, number): (usize, usize)| Step {
            frame,
            number,
            caption: board.frames[frame].caption.clone(),
        };
        let (steps, wording, engine) = (
            kept.into_iter().zip(numbers).map(step).collect(),
            board.telling.wording.clone(),
            options.engine,
        );
        Ok(Self {
            title,
            steps,
            step_count,
            frames,
            caption_glyphs: Arc::new(caption_glyphs),
            finale,
            subject: result,
            playground,
            engine,
            typeface,
            wording,
        })
    }

    /// The number of frames.
    pub fn frame_count(&self) -> usize {
        self.steps.len()
    }

    pub(crate) fn engine(&self) -> Engine {
        self.engine
    }

    pub(crate) fn typeface(&self) -> Typeface {
        self.typeface
    }

    pub(crate) fn wording(&self) -> &Wording {
        &self.wording
    }

    /// A frame's step, from 1, and the number of steps in the whole sequence.
    pub(crate) fn step(&self, frame: usize) -> (usize, usize) {
        (self.steps[frame].number, self.step_count)
    }

    pub(crate) fn title(&self) -> &Text {
        &self.title
    }

    /// A frame's caption, whether or not it is drawn.
    pub(crate) fn caption_text(&self, frame: usize) -> &Text {
        &self.steps[frame].caption
    }

    pub(crate) fn caption_glyphs(&self) -> &Arc<Embedding> {
        &self.caption_glyphs
    }

    /// One frame. All frames have the same size.
    pub(crate) fn scene(&self, frame: usize) -> Scene {
        self.frames.as_ref().map(|frames| frames.scene(self.steps[frame].frame)).unwrap_or_default()
    }

    /// The result alone, tightly cropped, with no caption.
    pub(crate) fn result_scene(&self) -> Scene {
        self.finale.0.scene(self.finale.1)
    }

    /// An automaton on which a reader can try words, and its figure, whose state ids are its own.
    pub(crate) fn playground(&self) -> Option<(&Nfa, Scene)> {
        let scene = match &self.playground {
            Playground::None => return None,
            Playground::Result => self.result_scene(),
            Playground::Own(board) => {
                let figures = engine::lay_out(board.stages.iter(), board, Engine::Builtin).ok()?;
                Composition::new(board, figures, Canvas::Cropped).scene(0)
            }
        };
        Some((self.subject.nfa(), scene))
    }
}
