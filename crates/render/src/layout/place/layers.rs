//! Layered placement: a column for each distance from the start.
//!
//! Within a column, states are sorted by where their neighbours are. A column too tall for a slide
//! is split, and too many columns fold into bands that run to and fro. It takes O(m + n log n).

use super::graph::Graph;
use crate::geometry::Point;

const SWEEPS: usize = 4;
/// Columns to rows.
const ASPECT: f64 = 2.6;

/// Layers in as many bands as suit a slide.
pub(super) fn for_slide(graph: &Graph) -> Vec<Point> {
    let columns = columns(graph, &graph.depth);
    let height = columns.iter().map(Vec::len).max().unwrap_or(1);
    let bands = (columns.len() as f64 / (ASPECT * height as f64)).sqrt().round().max(1.0);
    fold(graph, &columns, bands as usize)
}

/// One band in which only arrows that close a cycle point back, if the graph is sparse enough to
/// be read as a flow, like the NFA of a regex.
pub(super) fn flow(graph: &Graph) -> Option<Vec<Point>> {
    let is_sparse = 2 * graph.links.len() <= 3 * graph.len();
    (is_sparse && graph.len() > 5).then(|| fold(graph, &columns(graph, &graph.ranks), 1))
}

fn fold(graph: &Graph, columns: &[Vec<usize>], bands: usize) -> Vec<Point> {
    let mut cells = vec![Point::default(); graph.len()];
    let width = columns.len().div_ceil(bands).max(1);
    let mut top = 0.0;
    for (number, band) in columns.chunks(width).enumerate() {
        let height = band.iter().map(Vec::len).max().unwrap_or(0);
        for (step, column) in band.iter().enumerate() {
            let x = if number % 2 == 0 { step } else { width - 1 - step };
            let first = top + (height - column.len()) as f64 / 2.0;
            for (row, &state) in column.iter().enumerate() {
                cells[state] = Point::new(x as f64, first + row as f64);
            }
        }
        top += height as f64;
    }
    put_dead_below(graph, &mut cells, width, top);
    cells
}

/// Centres the dead states under a figure `width` columns wide, from the row `top` down.
pub(super) fn put_dead_below(graph: &Graph, cells: &mut [Point], width: usize, top: f64) {
    let dead: Vec<usize> = (0..graph.len()).filter(|&state| graph.is_dead[state]).collect();
    for (row, states) in dead.chunks(width).enumerate() {
        for (step, &state) in states.iter().enumerate() {
            let x = (width - states.len()) as f64 / 2.0 + step as f64;
            cells[state] = Point::new(x, top + row as f64);
        }
    }
}

/// The states of each column from top to bottom, without the dead ones.
fn columns(graph: &Graph, layer_of: &[usize]) -> Vec<Vec<usize>> {
    let mut layers = vec![Vec::new(); layer_of.iter().max().map_or(0, |deepest| deepest + 1)];
    for &state in graph.order.iter().filter(|&&state| !graph.is_dead[state]) {
        layers[layer_of[state]].push(state);
    }
    untangle(graph, &mut layers);
    let tallest = (1.2 * (graph.len() as f64).sqrt()).ceil() as usize;
    let split = |layer: &Vec<usize>| {
        let parts = layer.len().div_ceil(tallest);
        let part = |first| layer.iter().copied().skip(first).step_by(parts).collect();
        (0..parts).map(part).collect::<Vec<_>>()
    };
    layers.iter().flat_map(split).collect()
}

/// Sorts each layer by the mean height of its states' neighbours, sweeping to and fro.
fn untangle(graph: &Graph, layers: &mut [Vec<usize>]) {
    let mut heights = vec![0.0; graph.len()];
    let mut keys = vec![0.0; graph.len()];
    for sweep in 0..=SWEEPS {
        for index in 0..layers.len() {
            let index = if sweep % 2 == 0 { index } else { layers.len() - 1 - index };
            let layer = &mut layers[index];
            if sweep > 0 {
                for &state in layer.iter() {
                    let pull: f64 = graph.neighbours(state).map(|other| heights[other]).sum();
                    keys[state] = pull / graph.incident[state].len().max(1) as f64;
                }
                layer.sort_by(|&a, &b| keys[a].total_cmp(&keys[b]));
            }
            for (row, &state) in layer.iter().enumerate() {
                heights[state] = (row as f64 + 0.5) / layer.len() as f64 - 0.5;
            }
        }
    }
}
