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
    pub(crate) annotations: Annotations,
    /// One view per frame.
    pub(crate) views: Vec<View>,
}

impl Diagram {
    /// The same diagram in this font.
    pub(crate) fn set_in(mut self, typeface: Typeface) -> Self {
        let Annotations { notes, groups, .. } = &mut self.annotations;
        let levels =
            if let Shape::Tree(tree) = &mut self.shape { &mut tree.levels[..] } else { &mut [] };
        let labels = groups.iter_mut().map(|group| &mut group.label).chain(levels);
        notes
            .iter_mut()
            .map(|(_, note)| note)
            .chain(labels)
            .for_each(|text| *text = text.set_in(typeface));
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

/// What a diagram shows besides states and arrows. Each comes and goes with its states.
#[derive(Clone, Debug, Default)]
pub(crate) struct Annotations {
    /// Small text beside a state.
    pub(crate) notes: Vec<(usize, Text)>,
    /// From the smallest. Two share no state, unless the later holds the earlier.
    pub(crate) groups: Vec<Group>,
    /// The arrows that stand for a whole path, by source and target. They are drawn wavy.
    pub(crate) paths: Vec<(usize, usize)>,
}

/// A labelled box round some states.
#[derive(Clone, Debug)]
pub(crate) struct Group {
    pub(crate) label: Text,
    /// Ascending, and not empty.
    pub(crate) states: Vec<usize>,
}

impl Group {
    pub(crate) fn has(&self, state: usize) -> bool {
        self.states.binary_search(&state).is_ok()
    }
}
