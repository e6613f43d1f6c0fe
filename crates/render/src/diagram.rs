//! A state diagram over a whole sequence: everything that any frame shows, and a view per frame.

use crate::shape::{Cluster, Shape, renumbering, retain};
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
    /// Gives up its shape for these grid cells, with the other states arranged round them.
    pub(crate) fn pin(&mut self, pins: Vec<(usize, [f64; 2])>) {
        let last = self.views.last().map_or(&[][..], |view| &view.states);
        let those = |holds: fn(&StateLook) -> bool| {
            (0..last.len()).filter(|&state| last[state].as_ref().is_some_and(holds)).collect()
        };
        self.shape = Shape::Free(Cluster {
            states: (0..self.states.len()).collect(),
            arrows: self.arrows.clone(),
            starts: those(|look| look.start),
            accepting: those(|look| look.accepting),
            pins,
            drawn_at: Vec::new(),
        });
    }

    /// Makes the last view a worksheet's: the first one, unmarked and, unless all of it `is_given`, without what is new in it.
    pub(crate) fn blank(&mut self, is_given: bool) {
        let mut view = self.views[0].clone();
        for state in &mut view.states {
            *state = state
                .take()
                .filter(|look| is_given || look.mark != Mark::New)
                .map(|look| StateLook { mark: Mark::Plain, ..look });
        }
        for (arrow, &(from, to)) in view.arrows.iter_mut().zip(&self.arrows) {
            let stays = view.states[from].is_some() && view.states[to].is_some();
            *arrow = arrow
                .take()
                .filter(|_| stays)
                .map(|look| ArrowLook { label: look.label.marked(Mark::Plain), mark: Mark::Plain });
        }
        *self.views.last_mut().expect("a diagram has a view") = view;
    }

    /// Takes out the states that are not `kept`, with their arrows.
    pub(crate) fn retain(&mut self, kept: &[bool]) {
        let numbers = renumbering(kept.iter().copied());
        let both = |(from, to): (usize, usize)| numbers[from].zip(numbers[to]);
        let kept_arrows: Vec<bool> = self.arrows.iter().map(|&ends| both(ends).is_some()).collect();
        for view in &mut self.views {
            retain(&mut view.states, kept);
            retain(&mut view.arrows, &kept_arrows);
        }
        retain(&mut self.states, kept);
        let Annotations { notes, groups, paths } = &mut self.annotations;
        for arrows in [&mut self.arrows, paths] {
            *arrows = arrows.drain(..).filter_map(both).collect();
        }
        *notes =
            notes.drain(..).filter_map(|(state, note)| Some((numbers[state]?, note))).collect();
        groups.iter_mut().for_each(|group| {
            group.states = group.states.iter().filter_map(|&state| numbers[state]).collect()
        });
        groups.retain(|group| !group.states.is_empty());
        self.shape.retain(&numbers);
    }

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
#[derive(Clone, Debug, PartialEq)]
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
