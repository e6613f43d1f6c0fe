//! One frame, fully placed. Painters see nothing else, so they know no automata theory.

use crate::geometry::{Curve, Point, Rect, Route, Size};
use crate::text::{Mark, Text};

/// The type size of state names and arrow labels.
pub(crate) const LABEL_SIZE: f64 = 20.0;
/// The distance between the baselines of a wrapped text, in type sizes.
pub(crate) const LEADING: f64 = 1.25;
/// How far the second ring of an accepting state lies inside its outline.
pub(crate) const RING_GAP: f64 = 4.0;
/// The radius of the corners of a box round states.
pub(crate) const GROUP_CORNER: f64 = 12.0;
/// The length of an arrowhead.
pub(crate) const HEAD_LENGTH: f64 = 10.0;

/// All coordinates are on the canvas, whose top left corner is the origin.
#[derive(Clone, Debug, Default)]
pub(crate) struct Scene {
    pub(crate) size: Size,
    pub(crate) diagrams: Vec<DiagramScene>,
    pub(crate) tables: Vec<TableScene>,
    /// Headings, the regex or word above the figure, and named labels spelled out.
    pub(crate) lines: Vec<Line>,
    /// The caption, wrapped below everything else. Empty if it is not drawn.
    pub(crate) caption: Vec<Line>,
}

#[derive(Clone, Debug)]
pub(crate) struct DiagramScene {
    /// Names the panel: `NFA`, `DFA`.
    pub(crate) title: String,
    /// The panel's position in the storyboard, the same in every frame.
    pub(crate) id: usize,
    pub(crate) bounds: Rect,
    pub(crate) states: Vec<StateScene>,
    pub(crate) arrows: Vec<ArrowScene>,
    pub(crate) backdrop: Backdrop,
}

/// What is drawn behind a diagram's states and arrows.
#[derive(Clone, Debug, Default)]
pub(crate) struct Backdrop {
    /// The boxes round groups of states, with corners of [`GROUP_CORNER`].
    pub(crate) boxes: Vec<Rect>,
    /// The faint lines between the levels of a tree.
    pub(crate) rules: Vec<[Point; 2]>,
    /// The labels of boxes and levels, and the notes beside states.
    pub(crate) lines: Vec<Line>,
    /// The same in words, for those who cannot see it.
    pub(crate) description: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StateScene {
    /// Unique in the panel, and the same in every frame.
    pub(crate) id: usize,
    pub(crate) name: String,
    pub(crate) centre: Point,
    /// The outer outline: a circle if square, else a box with rounded corners.
    pub(crate) size: Size,
    pub(crate) corner_radius: f64,
    pub(crate) label: Vec<Line>,
    pub(crate) accepting: bool,
    /// It stands for states that are left out, and only its label of dots is drawn.
    pub(crate) is_bare: bool,
    /// The start arrow, from its tail to its tip on the outline.
    pub(crate) start: Option<[Point; 2]>,
    pub(crate) mark: Mark,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ArrowScene {
    /// Unique in the panel, and the same in every frame.
    pub(crate) id: usize,
    /// Positions in the scene's list of states.
    pub(crate) from: usize,
    pub(crate) to: usize,
    /// From the source's outline to the tip of the head, on the target's outline.
    pub(crate) curve: Curve,
    pub(crate) route: Route,
    pub(crate) label: Vec<Line>,
    pub(crate) mark: Mark,
}

#[derive(Clone, Debug)]
pub(crate) struct TableScene {
    pub(crate) title: String,
    pub(crate) bounds: Rect,
    /// Row by row, the header first. Rows that have not appeared yet are left out.
    pub(crate) rows: Vec<Vec<CellScene>>,
    pub(crate) rules: Vec<[Point; 2]>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct CellScene {
    pub(crate) bounds: Rect,
    pub(crate) line: Line,
    pub(crate) mark: Mark,
}

/// A line of text at a point of its baseline.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Line {
    pub(crate) text: Text,
    pub(crate) at: Point,
    pub(crate) anchor: Anchor,
    pub(crate) size: f64,
}

/// Which point of the baseline a [`Line`] gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

impl Anchor {
    /// The share of a line's width that lies to the left of this point.
    pub(crate) fn share_before(self) -> f64 {
        match self {
            Self::Start => 0.0,
            Self::Middle => 0.5,
            Self::End => 1.0,
        }
    }
}
