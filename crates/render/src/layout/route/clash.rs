//! What it costs to put a curve or a label among the things already on a sheet.
//!
//! A fault is something that a reader could misread, and outweighs everything else. The rules are
//! those by which figures are checked, with a margin. Each sum stops once it is above `limit`.

use super::labels::{LABEL_GAP, Spot};
use super::path::{CROWDED, Path};
use super::sheet::Sheet;
use crate::geometry::Rect;
use crate::layout::measure::{Lifetime, Purpose};

pub(super) const FAULT: f64 = 10_000.0;
pub(super) const CROSSING: f64 = 12.0;
/// For a start arrow that reads as a move from a state, and how far behind it that state may be.
const FALSE_MOVE: f64 = 11.0;
const BEHIND_START: f64 = 45.0;
/// For a label that the border of a box runs through.
const ON_BORDER: f64 = 8.0;
/// For each unit of length that two arrows run close, and the most that they may run as one.
const CROWDING: f64 = 0.08;
const LONGEST_MERGE: f64 = 20.0;
/// The distances beyond which things no longer disturb each other.
const STATE_TO_CURVE: f64 = 14.0;
const STATE_TO_LABEL: f64 = 6.0;
const LABEL_TO_LABEL: f64 = 10.0;
const LABEL_TO_CURVE: f64 = 11.0;
const TAIL_TO_CURVE: f64 = 20.0;
const END_TO_END: f64 = 12.0;
/// For each unit by which something makes the figure taller, and wider.
const TALLER: f64 = 0.016;
const WIDER: f64 = 0.008;
/// Beyond this height an arch shrinks the whole slide, and its cost grows with the square.
const TALL_ARCH: f64 = 80.0;

/// Grows from nothing at the distance `clear` to `most` at `least`, and is a fault below that.
fn nearness(distance: f64, least: f64, clear: f64, most: f64) -> f64 {
    if distance < least {
        return FAULT;
    }
    let share = ((clear - distance) / (clear - least)).max(0.0);
    most * share * share
}

/// A label must be nearer to its own arrow than to any other.
fn label_beside(spot: &Spot, other: &Path) -> f64 {
    let clear = spot.reach + LABEL_TO_CURVE;
    if spot.is_blank() || !other.bounds.overlaps(spot.bounds.grown(clear)) {
        return 0.0;
    }
    nearness(other.distance(spot.bounds, clear), spot.reach.max(LABEL_GAP) + 0.5, clear, 6.0)
}

fn curves_together(path: &Path, other: &Path) -> f64 {
    let meeting = path.meeting(other);
    let mut cost = CROSSING * f64::from(meeting.crossings) + CROWDING * meeting.crowded;
    if meeting.merged > LONGEST_MERGE {
        cost += FAULT;
    }
    // Arrowheads need more room than tails.
    let ([tail, tip], [other_tail, other_tip]) = (path.ends(), other.ends());
    for (a, b, most) in [(tip, other_tip, 9.0), (tip, other_tail, 7.0), (tail, other_tip, 7.0)] {
        cost += nearness(a.distance(b), 0.0, END_TO_END, most);
    }
    cost
}

impl Sheet<'_> {
    /// The cost of a path for the connector `index`, which is not on the sheet.
    pub(super) fn path_cost(&self, index: usize, path: &Path, limit: f64) -> f64 {
        let connector = &self.connectors[index];
        let outline = self.states.outline;
        // A loop belongs on top whatever room it takes, but an arch can be flatter.
        let weight = if connector.from == connector.to { 1.0 } else { 1.7 };
        let mut cost = path.price + weight * self.overhang(path.bounds);
        if connector.purpose == Purpose::Start
            && self.seems_to_leave_a_state(path, connector.lifetime)
        {
            cost += FALSE_MOVE;
        }
        for (state, core) in self.cores_near(path.bounds.grown(STATE_TO_CURVE), connector.lifetime)
        {
            let distance = path.distance(core, outline.radius + STATE_TO_CURVE) - outline.radius;
            self.spend(path.pieces().len());
            cost += match state == connector.from || state == connector.to {
                true if distance < -1.0 => FAULT,
                true => 0.0,
                false => nearness(distance, 3.0, STATE_TO_CURVE, 7.0),
            };
            if cost > limit {
                return cost;
            }
        }
        for (other, drawn) in
            self.drawn_near(path.bounds.grown(CROWDED + LABEL_TO_CURVE), connector.lifetime)
        {
            self.spend(4 + path.pieces().len() + drawn.path.pieces().len());
            cost += curves_together(path, &drawn.path);
            if connector.purpose == Purpose::Start {
                // Nor should it seem to branch off another arrow.
                let distance = drawn.path.distance(Rect::around([path.ends()[0]]), TAIL_TO_CURVE);
                cost += nearness(distance, 0.0, TAIL_TO_CURVE, FALSE_MOVE);
            }
            let labels = self.connectors[other].labels.iter().zip(&drawn.spots);
            let shown = labels.filter(|(label, _)| label.lifetime.meets(connector.lifetime));
            cost += shown.map(|(_, spot)| label_beside(spot, path)).fold(0.0, f64::max);
            if cost > limit {
                return cost;
            }
        }
        cost
    }

    /// Whether a state stands close behind the tail of a start arrow.
    fn seems_to_leave_a_state(&self, path: &Path, lifetime: Lifetime) -> bool {
        let [tail, tip] = path.ends();
        let behind = tail + (tail - tip).unit() * BEHIND_START;
        let mut near = self.cores_near(Rect::around([tail, behind]), lifetime);
        near.any(|(_, core)| core.distance_to_segment(tail, behind) < self.states.outline.radius)
    }

    /// The cost of a spot for a label of `path`, which is not on the sheet.
    pub(super) fn spot_cost(
        &self,
        spot: &Spot,
        lifetime: Lifetime,
        path: &Path,
        limit: f64,
    ) -> f64 {
        if spot.is_blank() {
            return 0.0;
        }
        let mut cost = nearness(path.distance(spot.bounds, LABEL_GAP), 2.0, LABEL_GAP - 0.5, 1.0);
        cost += nearness(spot.bounds.distance_to_point(path.ends()[1]), 0.0, 10.0, 4.0);
        cost += 0.1 * (spot.reach - 2.0 * LABEL_GAP).max(0.0);
        for boxed in &self.boxes {
            let near = spot.bounds.grown(2.0);
            let is_on_border =
                near.overlaps(boxed.bounds) && boxed.bounds.union(near) != boxed.bounds;
            cost += if is_on_border { ON_BORDER } else { 0.0 };
            cost += if near.overlaps(boxed.label) { FAULT } else { 0.0 };
        }
        for (_, core) in self.cores_near(spot.bounds.grown(STATE_TO_LABEL), lifetime) {
            let distance = core.distance(spot.bounds) - self.states.outline.radius;
            cost += nearness(distance, 2.0, STATE_TO_LABEL, 2.0);
        }
        for (other, drawn) in
            self.drawn_near(spot.bounds.grown(spot.reach + LABEL_TO_CURVE), lifetime)
        {
            if cost > limit {
                return cost;
            }
            self.spend(4 + drawn.path.pieces().len());
            cost += label_beside(spot, &drawn.path);
            let labels = self.connectors[other].labels.iter().zip(&drawn.spots);
            let shown =
                labels.filter(|(label, other)| label.lifetime.meets(lifetime) && !other.is_blank());
            let distance = shown.map(|(_, other)| other.bounds.distance(spot.bounds));
            cost += nearness(distance.fold(LABEL_TO_LABEL, f64::min), 2.5, LABEL_TO_LABEL, 4.0);
        }
        cost
    }

    /// The cost of standing out from the box round the states.
    pub(super) fn overhang(&self, bounds: Rect) -> f64 {
        let (whole, states) = (self.frame.union(bounds).size(), self.frame.size());
        let height = whole.height - states.height;
        let excess = (height - TALL_ARCH).max(0.0) / 50.0;
        TALLER * height + excess * excess + WIDER * (whole.width - states.width)
    }
}
