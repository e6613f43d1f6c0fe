//! The outline that all states of a diagram share: a circle, or a box with rounded corners.
//!
//! Both are the points within `radius` of a core rectangle, which for a circle is its centre.

use crate::geometry::{Point, Rect, Size};
use crate::scene::RING_GAP;

const LEAST_RADIUS: f64 = 20.0;
/// A name that needs a larger circle gets a box.
const GREATEST_RADIUS: f64 = 31.0;
const BOX_CORNER: f64 = 16.0;
/// From a name to the outline: the accepting ring, and some air inside it.
const PADDING: f64 = RING_GAP + 3.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Outline {
    pub(crate) size: Size,
    pub(crate) radius: f64,
}

impl Outline {
    /// The outline for names of at most this size.
    pub(super) fn holding(name: Size) -> Self {
        // The corners of a name's box hold little ink.
        let corner = Point::new(name.width / 2.0, name.height / 2.0 - 4.0);
        let radius = (corner.length() + PADDING).ceil().max(LEAST_RADIUS);
        if radius <= GREATEST_RADIUS {
            return Self { size: Size { width: 2.0 * radius, height: 2.0 * radius }, radius };
        }
        let width = (name.width + 2.0 * PADDING + 4.0).ceil();
        let height = (name.height + 2.0 * PADDING + 7.0).ceil();
        Self { size: Size { width, height }, radius: BOX_CORNER }
    }

    /// From the centre to the core's lower right corner.
    fn half_core(self) -> Point {
        Point::new(self.size.width / 2.0 - self.radius, self.size.height / 2.0 - self.radius)
    }

    pub(super) fn core(self, centre: Point) -> Rect {
        Rect { min: centre - self.half_core(), max: centre + self.half_core() }
    }

    pub(super) fn bounds(self, centre: Point) -> Rect {
        Rect::centred(centre, self.size)
    }

    /// Where a ray from the centre along the unit vector `direction` leaves the outline.
    pub(super) fn port(self, centre: Point, direction: Point) -> Point {
        let (core, ray) = (self.half_core(), Point::new(direction.x.abs(), direction.y.abs()));
        let to_side = (self.size.width / 2.0 / ray.x).min(self.size.height / 2.0 / ray.y);
        let reach = if ray.x * to_side <= core.x || ray.y * to_side <= core.y {
            to_side
        } else {
            let along = ray.dot(core);
            along + (along * along - core.dot(core) + self.radius * self.radius).max(0.0).sqrt()
        };
        centre + direction * reach
    }

    /// The point of the outline that faces along `direction`: the middle of a side, or on a corner.
    pub(super) fn facing(self, centre: Point, direction: Point) -> Point {
        let core = self.half_core();
        let side = |part: f64| if part.abs() < 0.01 { 0.0 } else { part.signum() };
        let corner = Point::new(core.x * side(direction.x), core.y * side(direction.y));
        centre + corner + direction * self.radius
    }

    /// The point of the outline nearest to `point`, which lies outside the core.
    pub(super) fn nearest(self, centre: Point, point: Point) -> Point {
        let Rect { min, max } = self.core(centre);
        let foot = Point::new(point.x.max(min.x).min(max.x), point.y.max(min.y).min(max.y));
        foot + (point - foot).unit() * self.radius
    }
}
