//! Wavy lines, for arrows that stand for a whole path.

use crate::geometry::{Curve, Point, Rect};

/// How far a wave strays from the curve that it follows.
pub(super) const AMPLITUDE: f64 = 4.5;
const HALF_WAVE: f64 = 15.0;
/// The stretches that stay calm: at the tail, and under the arrowhead.
const CALM: [f64; 2] = [6.0, 15.0];

/// A curve that winds along `curve`, with a cubic piece for each half wave.
pub(super) fn along(curve: &Curve) -> Curve {
    let points = curve.flattened(0.05);
    let length: f64 = points.windows(2).map(|two| two[0].distance(two[1])).sum();
    let winding = length - CALM[0] - CALM[1];
    let halves = (winding / HALF_WAVE).round().min(200.0);
    if halves < 2.0 {
        return curve.clone();
    }
    let at = |halves_gone: f64| point_at(&points, CALM[0] + winding * halves_gone / halves);
    let mut wave = Curve::line(points[0], at(0.0).0);
    for half in 0..halves as u32 {
        // A cubic piece reaches three quarters of the way to its controls.
        let aside = AMPLITUDE / 0.75 * if half % 2 == 0 { 1.0 } else { -1.0 };
        let [first, second, end] = [0.36, 0.64, 1.0].map(|share| at(f64::from(half) + share));
        wave.0.extend([
            first.0 + first.1.left() * aside,
            second.0 + second.1.left() * aside,
            end.0,
        ]);
    }
    wave.line_to(points[points.len() - 1]);
    wave
}

/// A label of `curve`, moved clear of the waves.
pub(super) fn clear_of(curve: &Curve, label: Rect) -> Rect {
    let centre = label.centre();
    let distance = |two: &&[Point]| centre.distance_to_segment(two[0], two[1]);
    let points = curve.flattened(0.05);
    let nearest = points.windows(2).min_by(|a, b| distance(a).total_cmp(&distance(b)));
    let Some(&[from, to]) = nearest else { return label };
    let across = (to - from).unit().left();
    label.moved(across * AMPLITUDE.copysign(across.dot(centre - from)))
}

/// The point at a distance along a polyline, and the direction there.
fn point_at(points: &[Point], mut distance: f64) -> (Point, Point) {
    let mut found = (points[0], Point::new(1.0, 0.0));
    for two in points.windows(2) {
        let ahead = (two[1] - two[0]).unit();
        found = (two[0] + ahead * distance, ahead);
        distance -= two[0].distance(two[1]);
        if distance <= 0.0 {
            break;
        }
    }
    found
}
