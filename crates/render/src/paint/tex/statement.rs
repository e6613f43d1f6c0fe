//! What a picture is made of: statements, in TikZ's units.

use crate::geometry::Point;
use crate::paint::number::Number;

/// Points per unit, which makes labels 10 points high.
pub(in crate::paint) const POINTS: f64 = 0.5;
pub(super) const CENTIMETRES: f64 = POINTS * 2.54 / 72.27;

/// Turns the canvas's points into TikZ's coordinates: centimetres, with y upwards.
#[derive(Clone, Copy)]
pub(super) struct Axes {
    pub(super) origin: Point,
}

impl Axes {
    pub(super) fn exact(self, point: Point) -> String {
        self.rounded(point, 0.01)
    }

    pub(super) fn rounded(self, point: Point, step: f64) -> String {
        let offset = (point - self.origin) * CENTIMETRES;
        let [x, y] = [offset.x, -offset.y].map(|part| Number((part / step).round() * step));
        format!("({x},{y})")
    }
}

/// A statement, and where it stands in its scope.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Statement {
    /// A layer, then a place in it. Statements of equal rank stay in order of appearance.
    pub(super) rank: (u8, usize),
    /// `node`, `path` or `draw`, which all take an overlay specification.
    pub(super) command: &'static str,
    pub(super) rest: String,
}
