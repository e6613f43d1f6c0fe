//! The way round, for an arrow that no simple curve serves.
//!
//! The sheet near the arrow is painted onto a raster of tolls, A* finds the cheapest way across,
//! and that is pulled taut to a few corners. The raster has a bounded number of squares.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::curves::Ends;
use super::path::Path;
use super::sheet::Sheet;
use crate::geometry::{Point, Rect};

const FINEST_STEP: f64 = 12.0;
const MOST_SQUARES: f64 = 9000.0;
/// How far a detour may stray from the box round its ends, and from the box round all states.
const STRAY: f64 = 320.0;
const OUTSIDE: f64 = 84.0;
/// Tolls for a square, as lengths that are worth going round to avoid it.
const ON_STATE: u32 = 20_000;
const NEAR_STATE: u32 = 22;
const ON_ARROW: u32 = 260;
const NEAR_ARROW: u32 = 12;
const ON_LABEL: u32 = 400;
/// How far corners are cut, and how far they are moved, pass by pass.
const REACHES: [f64; 4] = [20.0, 45.0, 100.0, 400.0];
const STRIDES: [f64; 5] = [24.0, 40.0, 24.0, 14.0, 8.0];
/// Easing seldom saves more than this.
const MOST_SAVED: f64 = 10.0;

impl Sheet<'_> {
    /// A smooth way round for the connector `index`, if one might cost less than `limit`.
    pub(super) fn detour(&self, index: usize, ends: Ends, limit: f64) -> Option<Path> {
        let price = |corners: &[Point], reach: f64, limit: f64| {
            let path = ends.detour(corners, reach)?;
            self.spend(40 + 4 * path.pieces().len());
            let cost = self.path_cost(index, &path, limit);
            (cost < limit - 0.05).then_some((cost, path))
        };
        let mut corners = self.way_round(index);
        let roundings = REACHES
            .into_iter()
            .filter_map(|reach| Some((reach, price(&corners, reach, limit + MOST_SAVED)?)));
        let (mut reach, mut best) = roundings.min_by(|a, b| a.1.0.total_cmp(&b.1.0))?;
        // The raster's way hugs what it passes. Ease it: fewer corners, wider turns, more air.
        for stride in STRIDES {
            for at in (0..corners.len()).rev() {
                for changed in variations(&corners, at, stride) {
                    let wider = REACHES.into_iter().filter(|&wider| wider >= reach).take(2);
                    if let Some(found) = wider
                        .filter_map(|wider| Some((wider, price(&changed, wider, best.0)?)))
                        .last()
                    {
                        ((reach, best), corners) = (found, changed);
                        break;
                    }
                }
            }
        }
        Some(best.1)
    }

    /// The corners of a cheap way for the connector `index`: none if the straight way is best.
    fn way_round(&self, index: usize) -> Vec<Point> {
        let connector = &self.connectors[index];
        let (from, to) = (self.centres[connector.from], self.centres[connector.to]);
        let (near, all) = (Rect::around([from, to]).grown(STRAY), self.frame.grown(OUTSIDE));
        let window = Rect {
            min: Point::new(near.min.x.max(all.min.x), near.min.y.max(all.min.y)),
            max: Point::new(near.max.x.min(all.max.x), near.max.y.min(all.max.y)),
        };
        let mut raster = Raster::new(window);
        let radius = self.states.outline.radius;
        for (other, drawn) in self.drawn_near(window, connector.lifetime) {
            drawn.path.pieces().iter().for_each(|piece| raster.paint_line(piece.from, piece.to));
            for (label, spot) in self.connectors[other].labels.iter().zip(&drawn.spots) {
                if label.lifetime.meets(connector.lifetime) {
                    raster.paint(spot.bounds, 8.0, |toll| toll.max(ON_LABEL));
                }
            }
            self.spend((drawn.path.length / raster.step) as usize * 4);
        }
        for (state, core) in self.cores_near(window, connector.lifetime) {
            if state == connector.from || state == connector.to {
                raster.paint(core, radius, |_| 0);
            } else {
                raster.paint(core, radius + 22.0, |toll| toll + NEAR_STATE);
                raster.paint(core, radius + 9.0, |_| ON_STATE);
            }
        }
        let (squares, visited) = raster.cheapest_way(raster.square(from), raster.square(to));
        self.spend(raster.tolls.len() / 4 + 12 * visited);
        let mut way: Vec<Point> = squares.into_iter().map(|square| raster.centre(square)).collect();
        way.retain(|&point| {
            [from, to]
                .iter()
                .all(|&end| self.states.outline.core(end).distance_to_point(point) > radius + 4.0)
        });
        raster.corners(&[&[from], &way[..], &[to]].concat())
    }
}

/// A way without the corner `at`, and with that corner moved.
fn variations(corners: &[Point], at: usize, stride: f64) -> Vec<Vec<Point>> {
    let with = |corner: &[Point]| [&corners[..at], corner, &corners[at + 1..]].concat();
    let moves = [(1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0)];
    let moved = moves.map(|(x, y)| with(&[corners[at] + Point::new(x, y) * stride]));
    std::iter::once(with(&[])).chain(moved).collect()
}

struct Raster {
    origin: Point,
    step: f64,
    columns: usize,
    rows: usize,
    tolls: Vec<u32>,
}

impl Raster {
    fn new(window: Rect) -> Self {
        let size = window.size();
        let step = (size.width * size.height / MOST_SQUARES).sqrt().max(FINEST_STEP);
        let (columns, rows) = ((size.width / step) as usize + 3, (size.height / step) as usize + 3);
        let origin = window.min - Point::new(step, step);
        Self { origin, step, columns, rows, tolls: vec![0; columns * rows] }
    }

    /// The square that holds a point, or the nearest one. The outermost squares are never used,
    /// so every square in use has eight neighbours.
    fn square(&self, point: Point) -> usize {
        let offset = (point - self.origin) * (1.0 / self.step);
        (offset.y as usize).clamp(1, self.rows - 2) * self.columns
            + (offset.x as usize).clamp(1, self.columns - 2)
    }

    fn centre(&self, square: usize) -> Point {
        let (column, row) = (square % self.columns, square / self.columns);
        self.origin + Point::new(column as f64 + 0.5, row as f64 + 0.5) * self.step
    }

    /// Changes the toll of the squares within `reach` of a box.
    fn paint(&mut self, rect: Rect, reach: f64, change: impl Fn(u32) -> u32) {
        let (first, last) =
            (self.square(rect.grown(reach).min), self.square(rect.grown(reach).max));
        for row in first / self.columns..=last / self.columns {
            for column in first % self.columns..=last % self.columns {
                let square = row * self.columns + column;
                if rect.distance_to_point(self.centre(square)) <= reach {
                    self.tolls[square] = change(self.tolls[square]);
                }
            }
        }
    }

    /// The squares along a line, each touching the one before at a side or a corner.
    fn squares_along(&self, from: Point, to: Point) -> impl Iterator<Item = usize> + use<'_> {
        let span = to - from;
        let steps = (span.x.abs().max(span.y.abs()) / self.step).ceil().max(1.0);
        (0..=steps as u32).map(move |step| self.square(from + span * (f64::from(step) / steps)))
    }

    fn paint_line(&mut self, from: Point, to: Point) {
        for square in self.squares_along(from, to).collect::<Vec<_>>() {
            for near in [square - 1, square + 1, square - self.columns, square + self.columns] {
                self.tolls[near] = self.tolls[near].max(NEAR_ARROW);
            }
            self.tolls[square] = self.tolls[square].max(ON_ARROW);
        }
    }

    /// The toll for moving to a neighbouring square. Slipping diagonally between two squares
    /// costs what the cheaper of them does.
    fn toll(&self, from: usize, to: usize) -> u32 {
        let (from_column, to_column) = (from % self.columns, to % self.columns);
        let between = self.tolls[from - from_column + to_column]
            .min(self.tolls[to - to_column + from_column]);
        self.tolls[to].max(between)
    }

    /// The squares of the cheapest way, and how many were visited to find it.
    fn cheapest_way(&self, from: usize, to: usize) -> (Vec<usize>, usize) {
        let (side, diagonal) = (self.step as u32, (self.step * std::f64::consts::SQRT_2) as u32);
        let (goal_column, goal_row) = (to % self.columns, to / self.columns);
        let mut best = vec![(u32::MAX, from); self.tolls.len()];
        let mut open = BinaryHeap::from([Reverse((0, 0, from))]);
        best[from].0 = 0;
        let mut visited = 0;
        while let Some(Reverse((_, cost, square))) = open.pop().filter(|_| best[to].0 == u32::MAX) {
            if cost > best[square].0 {
                continue;
            }
            visited += 1;
            let (here_column, here_row) = (square % self.columns, square / self.columns);
            for row in (here_row - 1).max(1)..=(here_row + 1).min(self.rows - 2) {
                for column in (here_column - 1).max(1)..=(here_column + 1).min(self.columns - 2) {
                    let next = row * self.columns + column;
                    let length =
                        if row == here_row || column == here_column { side } else { diagonal };
                    let between = self.tolls[here_row * self.columns + column]
                        .min(self.tolls[row * self.columns + here_column]);
                    let cost = cost.saturating_add(length + self.tolls[next].max(between));
                    if cost < best[next].0 {
                        best[next] = (cost, square);
                        let (across, down) =
                            (column.abs_diff(goal_column) as u32, row.abs_diff(goal_row) as u32);
                        let rest = side * across.max(down) + (diagonal - side) * across.min(down);
                        open.push(Reverse((cost.saturating_add(rest), cost, next)));
                    }
                }
            }
        }
        let back =
            std::iter::successors(Some(to), |&square| (square != from).then(|| best[square].1));
        let mut way: Vec<usize> = back.collect();
        way.reverse();
        (way, visited)
    }

    fn toll_along(&self, from: Point, to: Point) -> u64 {
        let mut previous = self.square(from);
        let toll = |square| match std::mem::replace(&mut previous, square) {
            previous if previous == square => 0,
            previous => u64::from(self.toll(previous, square)),
        };
        self.squares_along(from, to).map(toll).sum()
    }

    /// The inner corners that remain when a way is straightened wherever that costs little more.
    fn corners(&self, way: &[Point]) -> Vec<Point> {
        let mut paid = vec![0];
        for two in way.windows(2) {
            paid.push(paid[paid.len() - 1] + self.toll_along(two[0], two[1]));
        }
        let mut corners = Vec::new();
        let mut stretches = vec![(0, way.len() - 1)];
        while let Some((first, last)) = stretches.pop() {
            let aside = |at: &usize| way[*at].distance_to_segment(way[first], way[last]);
            let Some(farthest) = (first + 1..last).max_by(|a, b| aside(a).total_cmp(&aside(b)))
            else {
                continue;
            };
            let allowed = paid[last] - paid[first] + u64::from(5 * NEAR_ARROW);
            if aside(&farthest) > 0.7 * self.step
                && self.toll_along(way[first], way[last]) > allowed
            {
                corners.push(farthest);
                stretches.extend([(first, farthest), (farthest, last)]);
            }
        }
        corners.sort_unstable();
        corners.into_iter().map(|at| way[at]).collect()
    }
}
