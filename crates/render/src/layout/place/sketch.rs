//! Placements that an author has a hand in: pinned states, and drawings made in another tool.

use super::graph::Graph;
use super::taken::Taken;
use crate::geometry::Point;
use crate::shape::Cluster;

/// Wider empty stretches are closed up to this many cells, so that labels stay legible.
const WIDEST_PINNED_GAP: f64 = 6.0;
const WIDEST_DRAWN_GAP: f64 = 2.0;
/// Drawn states this close to one row or column, in cells, were meant to be on it.
const ALIGNED: f64 = 0.3;
/// Spreading a drawing takes up to the cube of the number of states.
const MOST_SPREAD_STATES: usize = 300;

/// The cells of the pinned states. Pins closer than a cell are spread, all by the same factor;
/// of two pins on one spot, the first counts.
pub(super) fn pins(cluster: &Cluster) -> Vec<(usize, Point)> {
    let mut pins: Vec<(usize, Point)> = Vec::new();
    let mut closest: f64 = 1.0;
    for &(state, [x, y]) in cluster.pins.iter().filter(|(_, [x, y])| (x - y).is_finite()) {
        let cell = Point::new(x, y);
        let nearest = pins.iter().map(|&(_, other)| apart(cell, other)).fold(1.0, f64::min);
        if nearest >= 0.05 && pins.iter().all(|&(other, _)| other != state) {
            closest = closest.min(nearest);
            pins.push((state, cell));
        }
    }
    let cells: Vec<Point> = pins.iter().map(|&(_, cell)| cell).collect();
    let cells = regap(&cells, 0.0, |gap| (gap / closest).min(WIDEST_PINNED_GAP));
    pins.iter().zip(cells).map(|(&(state, _), cell)| (state, cell)).collect()
}

/// A placement with every state that is not pinned on a free cell near a neighbour.
pub(super) fn around_pins(graph: &Graph, pins: &[(usize, Point)]) -> Vec<Point> {
    let mut cells = vec![None; graph.len()];
    let mut taken = Taken::default();
    for &(state, cell) in pins {
        cells[state] = Some(cell);
        taken.cover(cell);
    }
    let mut last = Point::default();
    for &state in &graph.order {
        let near = graph.neighbours(state).find_map(|other| cells[other]).unwrap_or(last);
        last = *cells[state].get_or_insert_with(|| taken.claim_near(near + Point::new(1.0, 0.0)));
    }
    cells.into_iter().flatten().collect()
}

/// The author's drawing on the grid: near rows and columns are aligned, gaps evened out, and
/// states that were drawn on top of each other moved apart. `None` if there is no drawing.
pub(super) fn tidied(cluster: &Cluster) -> Option<Vec<Point>> {
    let drawn: Vec<Point> = cluster.drawn_at.iter().map(|&[x, y]| Point::new(x, y)).collect();
    if drawn.len() != cluster.states.len() || drawn.iter().any(|at| !at.length().is_finite()) {
        return None;
    }
    let cell = usual_distance(&drawn)?;
    let snapped = |gap: f64| ((2.0 * gap / cell).round() / 2.0).clamp(0.5, WIDEST_DRAWN_GAP);
    let mut cells = regap(&drawn, ALIGNED * cell, snapped);
    if cells.len() <= MOST_SPREAD_STATES {
        spread(&mut cells);
    }
    let mut taken = Taken::default();
    Some(cells.into_iter().map(|cell| taken.claim_near(cell)).collect())
}

/// How far apart two cells are along the axis on which they differ more.
fn apart(a: Point, b: Point) -> f64 {
    (a.x - b.x).abs().max((a.y - b.y).abs())
}

/// The median distance from a state to the nearest one elsewhere, over a sample of the states.
fn usual_distance(drawn: &[Point]) -> Option<f64> {
    let nearest = |&at: &Point| {
        drawn
            .iter()
            .map(|&other| apart(at, other))
            .filter(|&distance| distance > 1e-9)
            .reduce(f64::min)
    };
    let mut distances: Vec<f64> =
        drawn.iter().step_by(1 + drawn.len() / 64).filter_map(nearest).collect();
    distances.sort_by(f64::total_cmp);
    distances.get(distances.len().saturating_sub(1) / 2).copied()
}

/// Along each axis, joins the coordinates within `tolerance` and resizes the gaps that remain.
fn regap(points: &[Point], tolerance: f64, resize: impl Fn(f64) -> f64) -> Vec<Point> {
    let along = |coordinate: fn(Point) -> f64| {
        let value = |index: usize| coordinate(points[index]);
        let mut sorted: Vec<usize> = (0..points.len()).collect();
        sorted.sort_by(|&a, &b| value(a).total_cmp(&value(b)));
        let mut result = vec![0.0; points.len()];
        let (mut rest, mut at, mut previous) = (&sorted[..], 0.0, None);
        while let Some(&first) = rest.first() {
            let line;
            (line, rest) = rest
                .split_at(rest.partition_point(|&next| value(next) - value(first) <= tolerance));
            let middle = value(line[line.len() / 2]);
            at += previous.replace(middle).map_or(0.0, |previous| resize(middle - previous));
            line.iter().for_each(|&index| result[index] = at);
        }
        result
    };
    along(|at| at.x).into_iter().zip(along(|at| at.y)).map(|(x, y)| Point::new(x, y)).collect()
}

/// Opens a gap across the whole drawing between any two states that are half a cell apart.
fn spread(cells: &mut [Point]) {
    for a in 0..cells.len() {
        for b in 0..a {
            let (a, b) = (cells[a], cells[b]);
            if apart(a, b) != 0.5 {
                continue;
            }
            for cell in cells.iter_mut() {
                if a.x != b.x && cell.x >= a.x.max(b.x) {
                    cell.x += 0.5;
                } else if a.x == b.x && cell.y >= a.y.max(b.y) {
                    cell.y += 0.5;
                }
            }
        }
    }
}
