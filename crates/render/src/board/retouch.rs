//! What a lecturer changes about a diagram, whatever the story that it belongs to.
//!
//! States are meant by name, so one change holds for the frames and for the result.

use crate::diagram::Diagram;
use crate::text::{Mark, Text};

#[derive(Clone, Debug, Default)]
pub(crate) struct Retouch {
    pub(crate) pointers: Vec<Pointer>,
    /// Grid cells for states.
    pub(crate) pins: Vec<(String, [f64; 2])>,
    /// The main diagrams have blank states.
    pub(crate) is_nameless: bool,
}

/// A state, or with `to` an arrow, that is highlighted in every frame.
#[derive(Clone, Debug)]
pub(crate) struct Pointer {
    pub(crate) state: String,
    pub(crate) to: Option<String>,
    /// It is meant for the side diagrams, as no main one has the state.
    pub(crate) is_aside: bool,
}

impl Retouch {
    pub(crate) fn apply(&self, diagram: &mut Diagram, is_main: bool) {
        let find = |name: &str| diagram.states.iter().position(|own| own == name);
        let (mut states, mut arrows) = (Vec::new(), Vec::new());
        for pointer in self.pointers.iter().filter(|pointer| pointer.is_aside != is_main) {
            match &pointer.to {
                None => states.extend(find(&pointer.state)),
                Some(to) => arrows.extend(
                    diagram
                        .arrows
                        .iter()
                        .position(|&ends| Some(ends) == find(&pointer.state).zip(find(to))),
                ),
            }
        }
        let pins: Vec<(usize, [f64; 2])> =
            self.pins.iter().filter_map(|(name, cell)| Some((find(name)?, *cell))).collect();
        // A step's own marks come first, as its caption speaks of them.
        let point = |mark: &mut Mark| {
            if matches!(mark, Mark::Plain | Mark::Block(_)) {
                *mark = Mark::Pointed
            }
        };
        for view in &mut diagram.views {
            states.iter().for_each(|&state| {
                view.states[state].iter_mut().for_each(|look| point(&mut look.mark))
            });
            arrows.iter().for_each(|&arrow| {
                view.arrows[arrow].iter_mut().for_each(|look| point(&mut look.mark))
            });
            if self.is_nameless && is_main {
                view.states.iter_mut().flatten().for_each(|look| look.label = Text::default());
            }
        }
        if is_main && !pins.is_empty() {
            diagram.pin(pins);
        }
    }
}
