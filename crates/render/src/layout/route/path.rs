//! A curve as routing handles it: with a polyline to measure, and a price for its looks.

use crate::geometry::{Curve, Point, Rect, Route};

/// How far the polyline may stray from the curve.
const TOLERANCE: f64 = 0.5;
/// Arrows within these distances of each other look like one, and look crowded.
const MERGED: f64 = 2.4;
pub(super) const CROWDED: f64 = 9.0;
const TURNING: f64 = 0.9;
const SHARPNESS: f64 = 50.0;

#[derive(Clone, Debug)]
pub(in crate::layout) struct Path {
    pub(in crate::layout) curve: Curve,
    pub(in crate::layout) route: Route,
    /// What it costs even with nothing in its way.
    pub(super) price: f64,
    pub(super) bounds: Rect,
    pub(super) length: f64,
    pieces: Vec<Piece>,
}

/// A segment of the polyline.
#[derive(Clone, Copy, Debug)]
pub(super) struct Piece {
    pub(super) from: Point,
    pub(super) to: Point,
    direction: Point,
    pub(super) length: f64,
    bounds: Rect,
}

/// How two paths get on.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Meeting {
    pub(super) crossings: u32,
    /// For how long they run within [`MERGED`] and within [`CROWDED`] of each other.
    pub(super) merged: f64,
    pub(super) crowded: f64,
}

impl Path {
    pub(super) fn new(curve: Curve, route: Route, price: f64) -> Self {
        let points = curve.flattened(TOLERANCE);
        let mut pieces: Vec<Piece> = Vec::with_capacity(points.len());
        let distinct = points.windows(2).filter(|two| two[0] != two[1]);
        pieces.extend(distinct.map(|two| Piece::new(two[0], two[1])));
        let length = pieces.iter().map(|piece| piece.length).sum();
        Self { curve, route, price, bounds: Rect::around(points), length, pieces }
    }

    pub(super) fn pieces(&self) -> &[Piece] {
        &self.pieces
    }

    /// The tail and the tip.
    pub(in crate::layout) fn ends(&self) -> [Point; 2] {
        [self.curve.0.first(), self.curve.0.last()].map(|end| end.copied().unwrap_or_default())
    }

    /// The point at a share of the length, and the direction there.
    pub(super) fn at(&self, share: f64) -> (Point, Point) {
        let point = |mut distance: f64| {
            for piece in &self.pieces {
                if distance <= piece.length {
                    return piece.from + piece.direction * distance;
                }
                distance -= piece.length;
            }
            self.ends()[1]
        };
        let distance = share * self.length;
        (point(distance), (point(distance + 4.0) - point(distance - 4.0)).unit())
    }

    /// The price of its turns: of how far it turns in all, and of how sharply.
    pub(super) fn turning_price(&self) -> f64 {
        let turn = |two: &[Piece]| {
            let angle = two[0].direction.distance(two[1].direction);
            TURNING * angle + SHARPNESS * angle * angle / (two[0].length.min(two[1].length) + 2.0)
        };
        self.pieces.windows(2).map(turn).sum()
    }

    /// The distance to a box, or `horizon` if that is less.
    pub(super) fn distance(&self, rect: Rect, horizon: f64) -> f64 {
        let near = rect.grown(horizon);
        let pieces = self.pieces.iter().filter(|piece| piece.bounds.overlaps(near));
        pieces.map(|piece| rect.distance_to_segment(piece.from, piece.to)).fold(horizon, f64::min)
    }

    pub(super) fn meeting(&self, other: &Self) -> Meeting {
        let mut meeting = Meeting::default();
        for piece in &self.pieces {
            let near = piece.bounds.grown(CROWDED);
            if near.overlaps(other.bounds) {
                let others = other.pieces.iter().filter(|other| other.bounds.overlaps(near));
                others.for_each(|other| piece.meet(other, &mut meeting));
            }
        }
        meeting
    }
}

impl Piece {
    fn new(from: Point, to: Point) -> Self {
        let (direction, length) = ((to - from).unit(), from.distance(to));
        Self { from, to, direction, length, bounds: Rect::around([from, to]) }
    }

    fn meet(&self, other: &Self, meeting: &mut Meeting) {
        // In this piece's frame: x along it, y aside.
        let [start, end] = [other.from, other.to].map(|point| {
            let offset = point - self.from;
            Point::new(offset.dot(self.direction), offset.dot(self.direction.left()))
        });
        if start.y.min(end.y) > CROWDED || start.y.max(end.y) < -CROWDED {
            return;
        }
        if (start.y < 0.0) != (end.y < 0.0) {
            let along = start.x + (end.x - start.x) * start.y / (start.y - end.y);
            meeting.crossings += u32::from((0.0..self.length).contains(&along));
        }
        let beside = shares_within(start.x, end.x, 0.0, self.length);
        let within = |distance: f64| {
            let near = shares_within(start.y, end.y, -distance, distance);
            (beside.1.min(near.1) - beside.0.max(near.0)).max(0.0) * other.length
        };
        meeting.merged += within(MERGED);
        meeting.crowded += within(CROWDED);
    }
}

/// The part of the way from `start` to `end` that lies between `low` and `high`.
fn shares_within(start: f64, end: f64, low: f64, high: f64) -> (f64, f64) {
    if (end - start).abs() < 1e-9 {
        return (0.0, if (low..=high).contains(&start) { 1.0 } else { 0.0 });
    }
    let [a, b] = [low, high].map(|bound| (bound - start) / (end - start));
    (a.min(b).max(0.0), a.max(b).min(1.0))
}
