//! Finds a free cell near a wanted one, in constant time.

use rustc_hash::FxHashSet;

use crate::geometry::Point;

/// The half cells that are less than a cell from some state.
#[derive(Default)]
pub(super) struct Taken {
    halves: FxHashSet<(i64, i64)>,
    /// The right edge of all that is taken.
    edge: i64,
}

impl Taken {
    pub(super) fn cover(&mut self, cell: Point) {
        let range = |at: f64| (2.0 * at).floor() as i64 - 1..=(2.0 * at).ceil() as i64 + 1;
        for x in range(cell.x) {
            self.halves.extend(range(cell.y).map(|y| (x, y)));
            self.edge = self.edge.max(x);
        }
    }

    /// Takes the nearest free half cell, or one at the right edge if all nearby are taken.
    pub(super) fn claim_near(&mut self, wanted: Point) -> Point {
        let (x, y) = ((2.0 * wanted.x).round() as i64, (2.0 * wanted.y).round() as i64);
        let ring = |reach: i64| {
            let sides =
                move |along| [(reach, along), (along, reach), (along, -reach), (-reach, along)];
            (0..=reach).flat_map(|along| [along, -along]).flat_map(sides)
        };
        let mut nearby = (0..16).flat_map(ring).map(|(dx, dy)| (x + dx, y + dy));
        let (x, y) = nearby.find(|half| !self.halves.contains(half)).unwrap_or((self.edge + 1, y));
        let cell = Point::new(x as f64 / 2.0, y as f64 / 2.0);
        self.cover(cell);
        cell
    }
}
