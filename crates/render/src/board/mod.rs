//! What a sequence shows and says, before anything has a place.

mod retouch;
mod stage;
mod table;

use std::ops::{Index, IndexMut};

use automata_core::{Limit, LimitError};

pub(crate) use retouch::{Pointer, Retouch};
pub(crate) use stage::{Cue, Stage};
pub(crate) use table::{Ruling, Table};

use crate::diagram::Diagram;
use crate::shape::Shape;
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::typeface::Typeface;
use crate::wording::say;

/// The frames of one construction: their captions, and what each panel shows.
///
/// The functions in [`story`](crate::story) make one, and [`Deck`](crate::Deck) lays it out.
#[derive(Clone, Debug)]
pub struct Storyboard {
    pub(crate) title: Text,
    pub(crate) board: Board,
    pub(crate) result: Subject,
    pub(crate) finale: Finale,
    /// The frames to draw, as indexes. All are laid out, so those kept look as they do among the rest.
    pub(crate) kept: Vec<usize>,
}

/// The picture of the result.
#[derive(Clone, Debug)]
pub(crate) enum Finale {
    /// The resulting automaton.
    Automaton,
    /// The last frame without its caption, where the result is a verdict.
    LastFrame,
    /// A board of one frame.
    Still(Box<Board>),
}

impl Storyboard {
    /// What each frame's caption says, as one line of plain text.
    pub fn captions(&self) -> Vec<String> {
        let one_line = |frame: &Frame| frame.caption.plain().replace(char::is_control, " ");
        self.kept.iter().map(|&frame| one_line(&self.board.frames[frame])).collect()
    }

    /// The automaton that the construction made or, if it makes none, the one that it was about.
    pub fn result(&self) -> &Subject {
        &self.result
    }

    /// Puts the name of the example before the name of the construction. An automaton that is only
    /// shown has it drawn above.
    #[must_use]
    pub fn with_title(mut self, title: &str) -> Self {
        if let ([frame], [_]) = (&mut self.board.frames[..], &self.board.stages[..])
            && frame.banner.is_empty()
        {
            (frame.banner, self.finale) = (Text::prose(title), Finale::LastFrame);
        }
        let title = match self.board.frames.len() {
            1 => Text::prose(title),
            _ => Text::prose(title) + ": " + self.title,
        };
        Self { title, ..self }
    }
}

/// The panels of a sequence, and the words round them.
#[derive(Clone, Debug)]
pub(crate) struct Board {
    pub(crate) stages: Vec<Panel<Stage>>,
    pub(crate) tables: Vec<Panel<Table>>,
    pub(crate) frames: Vec<Frame>,
    pub(crate) telling: Telling,
    pub(crate) retouch: Retouch,
    /// The names of the result's dead states, if they are to be hidden.
    pub(crate) dead: Vec<String>,
    /// All text is set in this when it is laid out.
    pub(crate) typeface: Typeface,
    /// Stands above the panels in the frames to come.
    pub(crate) banner: Text,
    /// Stand below the panels in the frames to come.
    pub(crate) notes: Vec<Text>,
}

#[derive(Clone, Debug)]
pub(crate) struct Panel<T> {
    pub(crate) title: Text,
    pub(crate) role: Role,
    pub(crate) content: T,
}

/// Side panels can be left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Main,
    Side,
}

#[derive(Clone, Debug)]
pub(crate) struct Frame {
    pub(crate) banner: Text,
    pub(crate) notes: Vec<Text>,
    pub(crate) caption: Text,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct StageId(usize);

#[derive(Clone, Copy, Debug)]
pub(crate) struct TableId(usize);

impl Board {
    pub(crate) fn new(telling: &Telling) -> Self {
        let (stages, tables, frames) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            stages,
            tables,
            frames,
            telling: telling.clone(),
            retouch: Retouch::default(),
            dead: Vec::new(),
            typeface: Typeface::default(),
            banner: Text::default(),
            notes: Vec::new(),
        }
    }

    /// A board of one frame with no caption, in this board's notation.
    pub(crate) fn still(&self, title: Text, mut stage: Stage) -> Self {
        stage.cue(Cue::EndFrame);
        let mut still = Self::new(&self.telling);
        (still.typeface, still.retouch) = (self.typeface, self.retouch.clone());
        still.stage(title, Role::Main, stage);
        let (banner, caption) = (Text::default(), Text::default());
        still.frames.push(Frame { banner, notes: Vec::new(), caption });
        still
    }

    /// Adds a diagram. All panels are added before the first frame ends.
    pub(crate) fn stage(&mut self, title: Text, role: Role, content: Stage) -> StageId {
        self.stages.push(Panel { title, role, content });
        StageId(self.stages.len() - 1)
    }

    /// Adds a table at the side.
    pub(crate) fn table(&mut self, title: Text, content: Table) -> TableId {
        self.tables.push(Panel { title, role: Role::Side, content });
        TableId(self.tables.len() - 1)
    }

    /// A panel's diagram, as the lecturer wants it.
    pub(crate) fn diagram(&self, panel: &Panel<Stage>) -> Diagram {
        let mut diagram = panel.content.diagram(&self.telling);
        if self.telling.blank {
            diagram.blank(panel.content.is_whole());
        }
        if self.telling.hide_dead && !matches!(diagram.shape, Shape::Tree(_)) {
            diagram.retain(&panel.content.shown_despite_dead(&self.dead));
        }
        self.retouch.apply(&mut diagram, panel.role == Role::Main);
        diagram
    }

    /// Ends a frame, which shows all that was cued since the last one.
    pub(crate) fn frame(&mut self, caption: Text) -> Result<(), LimitError> {
        self.telling.limits().check(Limit::Steps, self.frames.len() + 1)?;
        self.push(Frame { banner: self.banner.clone(), notes: self.notes.clone(), caption });
        Ok(())
    }

    /// Ends a frame that does not count against the limit.
    pub(crate) fn push(&mut self, frame: Frame) {
        self.stages.iter_mut().for_each(|panel| panel.content.cue(Cue::EndFrame));
        self.tables.iter_mut().for_each(|panel| panel.content.end_frame());
        self.frames.push(frame);
    }

    /// The frame that is step 1. Those before a worksheet's only keep their room free.
    pub(crate) fn first_step(&self) -> usize {
        if self.telling.blank { self.frames.len() - 1 } else { 0 }
    }

    pub(crate) fn finish(mut self, title: Text, result: Subject, finale: Finale) -> Storyboard {
        if self.telling.hide_dead {
            let (nfa, live) = (result.nfa(), result.nfa().live());
            self.dead = nfa
                .states()
                .filter(|state| !live[state.index()] && !nfa.is_start(*state))
                .map(|state| nfa.name(state).into_owned())
                .collect();
        }
        if !self.telling.blank {
            return Storyboard {
                title,
                kept: (0..self.frames.len()).collect(),
                board: self,
                result,
                finale,
            };
        }
        // A worksheet is one more frame, so it has room for all that the others show. A table needs
        // that room more, as it is filled in by hand.
        if !self.tables.is_empty() && self.stages.iter().any(|panel| panel.content.begins_shown()) {
            self.stages.retain(|panel| panel.content.begins_shown());
        }
        self.tables.iter_mut().for_each(|panel| panel.content.blank());
        let banner =
            self.frames.first().map(|frame| frame.banner.marked(Mark::Plain)).unwrap_or_default();
        self.push(Frame {
            banner,
            notes: Vec::new(),
            caption: say!(self.telling, "worksheet", title = &title),
        });
        Storyboard {
            title,
            kept: vec![self.frames.len() - 1],
            board: self,
            result,
            finale: Finale::LastFrame,
        }
    }
}

macro_rules! index_panels {
    ($id:ty, $content:ty, $list:ident) => {
        impl Index<$id> for Board {
            type Output = $content;

            fn index(&self, id: $id) -> &$content {
                &self.$list[id.0].content
            }
        }

        impl IndexMut<$id> for Board {
            fn index_mut(&mut self, id: $id) -> &mut $content {
                &mut self.$list[id.0].content
            }
        }
    };
}

index_panels!(StageId, Stage, stages);
index_panels!(TableId, Table, tables);
