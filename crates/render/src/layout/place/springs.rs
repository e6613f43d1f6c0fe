//! A first placement that gets the overall shape right, which annealing is slow to find.
//!
//! Every two states are pulled towards their distance in the graph (stress minimisation by
//! stochastic descent). The result is turned to lie along the slide with the start on the left,
//! and snapped to the grid. It takes O(n²) for each seed.

use fastrand::Rng;

use super::graph::Graph;
use super::taken::Taken;
use crate::geometry::{Point, Rect};

const PASSES: u32 = 12;
/// The length of a link, in cells. Snapping needs some slack.
const LINK: f64 = 1.25;

/// Every two states with their distance in the graph.
pub(super) struct Springs(Vec<(usize, usize, f64)>);

impl Springs {
    pub(super) fn new(graph: &Graph) -> Self {
        let mut springs = Vec::new();
        for from in 0..graph.len() {
            let mut distances = vec![None; graph.len()];
            let mut queue = std::collections::VecDeque::from([(from, 0.0)]);
            while let Some((state, distance)) = queue.pop_front() {
                if distances[state].is_none() {
                    distances[state] = Some(distance);
                    // A dead state is next to everything, and would crumple the rest.
                    let step = |next: usize| {
                        if graph.is_dead[state] || graph.is_dead[next] { 2.0 } else { 1.0 }
                    };
                    let onward =
                        graph.neighbours(state).filter(|_| state == from || !graph.is_dead[state]);
                    queue.extend(onward.map(|next| (next, distance + step(next))));
                }
            }
            let apart = distances.iter().flatten().copied().fold(1.0, f64::max) + 1.0;
            springs.extend((0..from).map(|to| (from, to, LINK * distances[to].unwrap_or(apart))));
        }
        Self(springs)
    }

    /// One of the placements at which the springs come to rest.
    pub(super) fn relaxed(&mut self, graph: &Graph, rng: &mut Rng) -> Vec<Point> {
        for last in 1..self.0.len() {
            self.0.swap(last, rng.u32(..=last as u32) as usize);
        }
        let scattered = |&depth: &usize| Point::new(depth as f64 + rng.f64(), 4.0 * rng.f64());
        let mut points: Vec<Point> = graph.depth.iter().map(scattered).collect();
        let mut pull = 30.0;
        for _ in 0..PASSES {
            for &(a, b, length) in &self.0 {
                let span = points[b] - points[a];
                let share = (pull / (length * length)).min(1.0) / 2.0;
                let shift = span * (share * (1.0 - length / span.length().max(0.01)));
                (points[a], points[b]) = (points[a] + shift, points[b] - shift);
            }
            pull *= 0.62;
        }
        snapped(graph, &points, rng)
    }
}

fn snapped(graph: &Graph, points: &[Point], rng: &mut Rng) -> Vec<Point> {
    let middle = points.iter().fold(Point::default(), |sum, &point| sum + point)
        * (1.0 / points.len() as f64);
    let ahead = (middle - points[graph.order[0]]).unit().turned(60.0 * (rng.f64() - 0.5));
    // From the middle outwards, so that states give way to where there is room.
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.sort_by(|&a, &b| points[a].distance(middle).total_cmp(&points[b].distance(middle)));
    let crowding = (graph.links.len() as f64 / graph.len() as f64).clamp(1.0, 1.5);
    let (mut cells, mut taken) = (points.to_vec(), Taken::default());
    for state in order {
        let offset = (points[state] - middle) * crowding;
        cells[state] =
            taken.claim_near(Point::new(1.1 * offset.dot(ahead), offset.dot(ahead.left())));
    }
    // Springs draw a busy start state into the middle, and annealing would not get it out.
    let (start, left) = (graph.order[0], Rect::around(cells.iter().copied()).min.x);
    if cells[start].x > left + 1.0 {
        cells[start].x = left - 1.0;
    }
    cells
}
