//! Diagrams to lay out.

use fastrand::Rng;

use super::check::Figure;
use crate::diagram::{Annotations, ArrowLook, Diagram, StateLook, View};
use crate::geometry::Point;
use crate::layout::Layout;
use crate::shape::{Cluster, Shape};
use crate::text::{Mark, Text};

/// An automaton that starts in state 0 and accepts in its last.
pub(super) fn cluster(count: usize, arrows: impl IntoIterator<Item = (usize, usize)>) -> Cluster {
    let mut arrows: Vec<_> = arrows.into_iter().collect();
    arrows.sort_unstable();
    arrows.dedup();
    let (states, accepting) = ((0..count).collect(), vec![count - 1]);
    Cluster { states, arrows, starts: vec![0], accepting, ..Cluster::default() }
}

/// Every state is reachable, and has about two arrows out.
pub(super) fn random_cluster(rng: &mut Rng, count: usize) -> Cluster {
    let mut below = |bound: usize| rng.u32(..bound as u32) as usize;
    let mut arrows: Vec<_> = (1..count).map(|to| (below(to), to)).collect();
    arrows.extend((0..count).map(|from| (from, below(count))));
    cluster(count, arrows)
}

pub(super) fn label(text: &str) -> Option<ArrowLook> {
    Some(ArrowLook { label: Text::maths(text), mark: Mark::Plain })
}

/// One frame that shows everything.
pub(super) fn diagram(count: usize, arrows: Vec<(usize, usize)>, shape: Shape) -> Diagram {
    let states: Vec<String> = (0..count).map(|state| state.to_string()).collect();
    let look = |(state, name): (usize, &String)| {
        let (start, accepting) = (state == 0, state == count - 1);
        Some(StateLook { label: Text::maths(name), start, accepting, mark: Mark::Plain })
    };
    let view = View {
        states: states.iter().enumerate().map(look).collect(),
        arrows: vec![label("a"); arrows.len()],
    };
    Diagram { states, arrows, shape, annotations: Annotations::default(), views: vec![view] }
}

pub(super) fn free(cluster: Cluster) -> Diagram {
    diagram(cluster.states.len(), cluster.arrows.clone(), Shape::Free(cluster))
}

/// The first frame, once all frames are found to have no fault.
#[track_caller]
pub(super) fn clean(diagram: &Diagram) -> Figure {
    let layout = Layout::new(diagram);
    for frame in 0..diagram.views.len() {
        let faults = Figure::new(diagram, &layout, frame).faults();
        assert!(faults.is_empty(), "{faults:?} in frame {frame} of {:?}", diagram.arrows);
    }
    Figure::new(diagram, &layout, 0)
}

#[track_caller]
pub(super) fn centres(diagram: &Diagram) -> Vec<Point> {
    clean(diagram).states.iter().map(|state| state.centre).collect()
}
