//! Where the states, arrows and labels of one diagram go, decided once for all its frames.

use crate::diagram::Diagram;
use crate::geometry::{Point, Size};
use crate::scene::{ArrowScene, StateScene};

/// A placed diagram, with its top left corner at the origin.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    /// Holds everything that any frame shows.
    pub(crate) size: Size,
}

impl Layout {
    /// The builtin engine.
    pub(crate) fn new(_diagram: &Diagram) -> Self {
        Self { size: Size { width: 400.0, height: 200.0 } }
    }

    /// What one frame shows, moved to `origin`.
    pub(crate) fn view(
        &self,
        _diagram: &Diagram,
        _frame: usize,
        _origin: Point,
    ) -> (Vec<StateScene>, Vec<ArrowScene>) {
        (Vec::new(), Vec::new())
    }
}
