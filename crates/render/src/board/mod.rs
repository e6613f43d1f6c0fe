//! What a sequence shows and says, before anything has a place.

mod stage;
mod table;

use std::ops::{Index, IndexMut};

use automata_core::{Limit, LimitError, Limits};

pub(crate) use stage::{Cue, Stage};
pub(crate) use table::{Ruling, Table};

use crate::subject::Subject;
use crate::text::Text;
use crate::typeface::Typeface;

/// The frames of one construction: their captions, and what each panel shows.
///
/// The functions in [`story`](crate::story) make one, and [`Deck`](crate::Deck) lays it out.
#[derive(Clone, Debug)]
pub struct Storyboard {
    pub(crate) title: Text,
    pub(crate) board: Board,
    pub(crate) result: Subject,
    pub(crate) finale: Finale,
}

/// The picture of the result.
#[derive(Clone, Debug)]
pub(crate) enum Finale {
    /// The resulting automaton.
    Automaton,
    /// The last frame without its caption, where the result is a verdict.
    LastFrame,
    /// A board of one frame.
    Still(Board),
}

impl Storyboard {
    /// What each frame's caption says, as one line of plain text.
    pub fn captions(&self) -> Vec<String> {
        let one_line = |frame: &Frame| frame.caption.plain().replace(char::is_control, " ");
        self.board.frames.iter().map(one_line).collect()
    }

    /// The automaton that the construction made or, if it makes none, the one that it was about.
    pub fn result(&self) -> &Subject {
        &self.result
    }

    /// Puts the name of the example before the name of the construction.
    #[must_use]
    pub fn with_title(self, title: &str) -> Self {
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
    /// How the empty word is written.
    pub(crate) epsilon: Text,
    pub(crate) limits: Limits,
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
    pub(crate) fn new(epsilon: Text, limits: Limits) -> Self {
        let (stages, tables, frames) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            stages,
            tables,
            frames,
            epsilon,
            limits,
            typeface: Typeface::default(),
            banner: Text::default(),
            notes: Vec::new(),
        }
    }

    /// A board of one frame with no caption, in this board's notation.
    pub(crate) fn still(&self, title: Text, mut stage: Stage) -> Self {
        stage.cue(Cue::EndFrame);
        let mut still = Self::new(self.epsilon.clone(), self.limits);
        still.typeface = self.typeface;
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

    /// Ends a frame, which shows all that was cued since the last one.
    pub(crate) fn frame(&mut self, caption: Text) -> Result<(), LimitError> {
        self.limits.check(Limit::Steps, self.frames.len() + 1)?;
        self.stages.iter_mut().for_each(|panel| panel.content.cue(Cue::EndFrame));
        self.tables.iter_mut().for_each(|panel| panel.content.end_frame());
        self.frames.push(Frame { banner: self.banner.clone(), notes: self.notes.clone(), caption });
        Ok(())
    }

    pub(crate) fn finish(self, title: Text, result: Subject, finale: Finale) -> Storyboard {
        Storyboard { title, board: self, result, finale }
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
