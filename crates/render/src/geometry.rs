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
        self.dot(self).sqrt()
    }

    /// The unit vector at an angle in degrees, anticlockwise from the right as seen on the page.
    pub(crate) fn towards(degrees: f64) -> Self {
        let (sin, cos) = libm::sincos(degrees.to_radians());
        Self::new(cos, -sin)
    }

    pub(crate) fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub(crate) fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    /// The same direction at length 1. No direction at all counts as rightwards.
    pub(crate) fn unit(self) -> Self {
        let length = self.length();
        if length > 0.0 { self * (1.0 / length) } else { Self::new(1.0, 0.0) }
    }

    /// A quarter turn anticlockwise.
    pub(crate) fn left(self) -> Self {
        Self::new(self.y, -self.x)
    }

    /// Turned anticlockwise.
    pub(crate) fn turned(self, degrees: f64) -> Self {
        let turn = Self::towards(degrees);
        self * turn.x - self.left() * turn.y
    }

    /// The point that lies `share` of the way to `other`.
    pub(crate) fn lerp(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    pub(crate) fn distance_to_segment(self, from: Self, to: Self) -> f64 {
        let along = to - from;
        let share = (self - from).dot(along) / along.dot(along).max(f64::MIN_POSITIVE);
        self.distance(from + along * share.clamp(0.0, 1.0))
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

impl Size {
    /// The smallest size that holds both.
    pub(crate) fn max(self, other: Self) -> Self {
        Self { width: self.width.max(other.width), height: self.height.max(other.height) }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Rect {
    pub(crate) min: Point,
    pub(crate) max: Point,
}

impl Rect {
    /// Holds nothing, and adds nothing to a union.
    pub(crate) const EMPTY: Self = Self {
        min: Point::new(f64::INFINITY, f64::INFINITY),
        max: Point::new(f64::NEG_INFINITY, f64::NEG_INFINITY),
    };

    pub(crate) fn centred(centre: Point, size: Size) -> Self {
        let half = Point::new(size.width, size.height) * 0.5;
        Self { min: centre - half, max: centre + half }
    }

    /// The smallest box that holds all the points.
    pub(crate) fn around(points: impl IntoIterator<Item = Point>) -> Self {
        points
            .into_iter()
            .fold(Self::EMPTY, |rect, point| rect.union(Self { min: point, max: point }))
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    pub(crate) fn moved(self, by: Point) -> Self {
        Self { min: self.min + by, max: self.max + by }
    }

    pub(crate) fn grown(self, margin: f64) -> Self {
        let margin = Point::new(margin, margin);
        Self { min: self.min - margin, max: self.max + margin }
    }

    pub(crate) fn size(self) -> Size {
        Size { width: self.max.x - self.min.x, height: self.max.y - self.min.y }
    }

    pub(crate) fn centre(self) -> Point {
        self.min.lerp(self.max, 0.5)
    }

    pub(crate) fn overlaps(self, other: Self) -> bool {
        (self.min.x <= other.max.x)
            & (other.min.x <= self.max.x)
            & (self.min.y <= other.max.y)
            & (other.min.y <= self.max.y)
    }

    /// The shortest distance between two boxes: zero if they overlap.
    pub(crate) fn distance(self, other: Self) -> f64 {
        let x = (self.min.x - other.max.x).max(other.min.x - self.max.x).max(0.0);
        let y = (self.min.y - other.max.y).max(other.min.y - self.max.y).max(0.0);
        Point::new(x, y).length()
    }

    pub(crate) fn distance_to_point(self, point: Point) -> f64 {
        self.distance(Self { min: point, max: point })
    }

    pub(crate) fn distance_to_segment(self, from: Point, to: Point) -> f64 {
        let (centre, half) = (self.centre(), (self.max - self.min) * 0.5);
        let across = (to - from).left();
        let offset = (from - centre).dot(across);
        let reach = half.x * across.x.abs() + half.y * across.y.abs();
        if offset.abs() <= reach && self.overlaps(Self::around([from, to])) {
            return 0.0;
        }
        // The nearest pair of points has an end of the segment, or the corner facing its line.
        let facing = across * offset;
        let corner = centre + Point::new(half.x.copysign(facing.x), half.y.copysign(facing.y));
        let ends = self.distance_to_point(from).min(self.distance_to_point(to));
        ends.min(corner.distance_to_segment(from, to))
    }
}

/// Cubic Bézier pieces: a first point, then two controls and an end for each piece.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Curve(pub(crate) Vec<Point>);

impl Curve {
    pub(crate) fn line(from: Point, to: Point) -> Self {
        let mut curve = Self(vec![from]);
        curve.line_to(to);
        curve
    }

    pub(crate) fn line_to(&mut self, to: Point) {
        let from = self.0.last().copied().unwrap_or(to);
        self.0.extend([from.lerp(to, 1.0 / 3.0), from.lerp(to, 2.0 / 3.0), to]);
    }

    /// Continues with a parabola that sets out towards `corner` and arrives from it.
    pub(crate) fn turn_to(&mut self, corner: Point, to: Point) {
        let from = self.0.last().copied().unwrap_or(corner);
        self.0.extend([from.lerp(corner, 2.0 / 3.0), to.lerp(corner, 2.0 / 3.0), to]);
    }

    pub(crate) fn moved(&self, by: Point) -> Self {
        Self(self.0.iter().map(|&point| point + by).collect())
    }

    /// The corners of a polyline that strays from the curve by at most `tolerance`.
    pub(crate) fn flattened(&self, tolerance: f64) -> Vec<Point> {
        let mut points = Vec::with_capacity(32);
        points.extend(self.0.first());
        for piece in self.0.windows(4).step_by(3) {
            let [a, b, c, d] = [piece[0], piece[1], piece[2], piece[3]];
            let bow = (a - b * 2.0 + c).length().max((b - c * 2.0 + d).length());
            let steps = (0.75 * bow / tolerance).sqrt().ceil().clamp(1.0, 64.0);
            points.extend((1..=steps as u32).map(|step| {
                let t = f64::from(step) / steps;
                let s = 1.0 - t;
                a * (s * s * s) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * (t * t * t)
            }));
        }
        points
    }
}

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
