//! A state diagram over a whole sequence: everything that any frame shows, and a view per frame.

use crate::shape::Shape;
use crate::text::{Mark, Text};
use crate::typeface::Typeface;

/// States and arrows are known by their positions in these lists.
#[derive(Clone, Debug)]
pub(crate) struct Diagram {
    /// Each state's name, which is the same in every frame.
    pub(crate) states: Vec<String>,
    /// Source and target. Parallel moves are already joined, so no pair stands twice.
    pub(crate) arrows: Vec<(usize, usize)>,
    pub(crate) shape: Shape,
    /// One view per frame.
    pub(crate) views: Vec<View>,
}

impl Diagram {
    /// The same diagram in this font.
    pub(crate) fn set_in(mut self, typeface: Typeface) -> Self {
        // Texts are made in the bundled font, and a long sequence has very many.
        if typeface == Typeface::default() {
            return self;
        }
        for view in &mut self.views {
            let states = view.states.iter_mut().flatten().map(|look| &mut look.label);
            let arrows = view.arrows.iter_mut().flatten().map(|look| &mut look.label);
            states.chain(arrows).for_each(|text| *text = text.set_in(typeface));
        }
        self
    }
}

/// What one frame shows of a diagram. `None` is hidden.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct View {
    pub(crate) states: Vec<Option<StateLook>>,
    pub(crate) arrows: Vec<Option<ArrowLook>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StateLook {
    pub(crate) label: Text,
    pub(crate) start: bool,
    pub(crate) accepting: bool,
    pub(crate) mark: Mark,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ArrowLook {
    pub(crate) label: Text,
    pub(crate) mark: Mark,
}
