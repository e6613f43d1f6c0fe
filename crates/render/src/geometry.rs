//! Points, boxes and curves, with y growing downwards. A label's type is 20 units high.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Point {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

impl Point {
    pub(crate) const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub(crate) fn length(self) -> f64 {
        // `hypot` is not exactly rounded, and output must be the same bytes everywhere.
        (self.x * self.x + self.y * self.y).sqrt()
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Size {
    pub(crate) width: f64,
    pub(crate) height: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Rect {
    pub(crate) min: Point,
    pub(crate) max: Point,
}

/// Cubic Bézier pieces: a first point, then two controls and an end for each piece.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Curve(pub(crate) Vec<Point>);

/// The kind of an arrow's curve, for painters whose source people edit. Angles are in degrees,
/// anticlockwise as seen on the page, which is how TikZ counts them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Route {
    Straight,
    /// TikZ's `bend left` by this angle; negative for `bend right`.
    Bend(f64),
    /// A loop on the side at this angle: 0 is right, 90 above.
    Loop(f64),
    /// Only the curve itself describes it.
    Spline,
}
