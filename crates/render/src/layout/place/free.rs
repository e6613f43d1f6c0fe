//! Placement of a cluster with no known structure. It follows its author's [`sketch`] if there is
//! one, and is otherwise placed by [`search`], or if huge in [`layers`].

use super::graph::Graph;
use super::{layers, patterns, search, sketch};
use crate::geometry::{Point, Rect};
use crate::memo::memo;
use crate::shape::Cluster;

/// Past these sizes a search no longer pays, and states are put in layers.
const MOST_SEARCHED_STATES: usize = 300;
const MOST_SEARCHED_LINKS: usize = 900;

memo!(ARRANGED: Cluster => Vec<Point>, 61 slots);

/// The cell of each state of a cluster, from (0, 0).
pub(in crate::layout) fn cluster(cluster: &Cluster) -> Vec<Point> {
    if cluster.states.len() > MOST_SEARCHED_STATES {
        return arrange(cluster);
    }
    let key = Cluster { states: vec![0; cluster.states.len()], ..cluster.clone() };
    let summary = (cluster.states.len(), &cluster.arrows);
    ARRANGED.with(|memo| memo.recall(summary, key, |_| arrange(cluster)).to_vec())
}

/// The cell of a further state that all accepting states of a cluster lead to, as in a generalised NFA.
pub(super) fn way_out(cluster: &Cluster, cells: &[Point]) -> Point {
    let last = cluster.states.len();
    let mut whole = Cluster { states: vec![0; last + 1], accepting: vec![last], ..cluster.clone() };
    whole.arrows.extend(cluster.accepting.iter().map(|&state| (state, last)));
    search::beside(&Graph::new(&whole), cells)
}

fn arrange(cluster: &Cluster) -> Vec<Point> {
    let count = cluster.states.len();
    if count <= 1 {
        return vec![Point::default(); count];
    }
    let graph = Graph::new(cluster);
    let is_small = count <= MOST_SEARCHED_STATES && graph.links.len() <= MOST_SEARCHED_LINKS;
    let pins = sketch::pins(cluster);
    let cells = if !pins.is_empty() {
        let cells = sketch::around_pins(&graph, &pins);
        if is_small { search::around_pins(&graph, cells, &pins) } else { cells }
    } else if let Some(cells) = sketch::tidied(cluster) {
        cells
    } else if !is_small {
        layers::for_slide(&graph)
    } else if let Some(cells) =
        patterns::ring(&graph).or_else(|| patterns::chain_with_skips(&graph))
    {
        cells
    } else {
        upright(&graph, search::best(&graph))
    };
    let corner = Rect::around(cells.iter().copied()).min;
    cells.into_iter().map(|cell| cell - corner).collect()
}

/// Turns a placement upside down if that puts dead states at the bottom, or else the states that
/// are read first at the top.
fn upright(graph: &Graph, mut cells: Vec<Point>) -> Vec<Point> {
    let middle = Rect::around(cells.iter().copied()).centre().y;
    let dead = (0..graph.len()).filter(|&state| graph.is_dead[state]);
    let heights = dead.map(|state| cells[state].y - middle);
    let mut heights = heights.chain(graph.order.iter().map(|&state| middle - cells[state].y));
    if heights.find(|&height| height != 0.0).is_some_and(|height| height < 0.0) {
        cells.iter_mut().for_each(|cell| cell.y = -cell.y);
    }
    cells
}
