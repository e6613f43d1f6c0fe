//! The spots beside a curve where its label may stand.

use super::path::Path;
use crate::geometry::{Point, Rect, Route};
use crate::layout::measure::Block;
use crate::scene::Anchor;

/// From a curve to its label.
pub(super) const LABEL_GAP: f64 = 3.5;
/// Shares of a curve's length, from the best.
const SHARES: [f64; 15] =
    [0.5, 0.43, 0.57, 0.36, 0.64, 0.29, 0.71, 0.22, 0.78, 0.17, 0.83, 0.12, 0.88, 0.08, 0.92];
const OFF_MIDDLE: f64 = 3.0;

/// Where a label stands.
#[derive(Clone, Copy, Debug)]
pub(in crate::layout) struct Spot {
    pub(in crate::layout) bounds: Rect,
    /// The side on which its lines are flush, which is the side of the arrow.
    pub(in crate::layout) anchor: Anchor,
    /// How far its ink is from its own arrow.
    pub(super) reach: f64,
}

/// A place along a curve, and its price.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Slot {
    pub(super) share: f64,
    pub(super) is_left: bool,
    pub(super) price: f64,
}

/// The slots along a path. Labels go outside a bend, above a level line, and on the side of any
/// other line that faces away from `middle`.
pub(super) fn slots(path: &Path, middle: Point) -> impl Iterator<Item = Slot> {
    let (point, ahead) = path.at(0.5);
    let [tail, tip] = path.ends();
    let bulge = (point - tail.lerp(tip, 0.5)).dot(ahead.left());
    let (is_left, wrong_side) = if bulge.abs() > 2.0 {
        (bulge > 0.0, 0.9)
    } else if ahead.y.abs() < 0.01 {
        (ahead.x > 0.0, 0.7)
    } else {
        // Up and to the right, if it runs through the middle.
        let outwards = point - middle + Point::new(1.0, -2.0);
        let is_flat = ahead.y.abs() < 0.6;
        (if is_flat { ahead.left().y * outwards.y } else { ahead.left().dot(outwards) } > 0.0, 0.2)
    };
    let is_loop = matches!(path.route, Route::Loop(_));
    let shares = SHARES.into_iter().take(if is_loop { 7 } else { SHARES.len() });
    shares.flat_map(move |share| {
        let price = (share - 0.5).abs() * OFF_MIDDLE * if is_loop { 3.0 } else { 1.0 };
        let other = Slot { share, is_left: !is_left, price: price + wrong_side };
        [Some(Slot { share, is_left, price }), Some(other).filter(|_| !is_loop)]
            .into_iter()
            .flatten()
    })
}

impl Spot {
    /// The spot of a label that just clears the curve's tangent at a slot.
    pub(super) fn at(path: &Path, slot: Slot, block: &Block) -> Self {
        let (point, ahead) = path.at(slot.share);
        let mut away = ahead.left() * if slot.is_left { 1.0 } else { -1.0 };
        if let (Route::Loop(angle), 0.5) = (path.route, slot.share) {
            away = Point::towards(angle);
        }
        let half = Point::new(block.size.width, block.size.height) * 0.5;
        // Beside a slanting curve it is the label's corner that points at the slot.
        let lean = |part: f64| (1.6 * part).clamp(-1.0, 1.0);
        let offset = Point::new(half.x * lean(away.x), half.y * lean(away.y));
        let overhang = half.x * away.x.abs() + half.y * away.y.abs() - offset.dot(away);
        // A line's box fits its ink more closely at the sides than above and below.
        let gap = LABEL_GAP + 1.5 * away.x * away.x * away.x * away.x;
        let bounds = Rect::centred(point + offset + away * (gap + overhang), block.size);
        let anchor = match away.x {
            _ if block.room.is_none() => Anchor::Middle,
            0.3.. => Anchor::Start,
            ..-0.3 => Anchor::End,
            _ => Anchor::Middle,
        };
        let reach = block.line_boxes(bounds, anchor).map(|line| path.distance(line, 40.0));
        Self { bounds, anchor, reach: reach.fold(f64::INFINITY, f64::min) }
    }

    /// Whether its arrow has no label, as in a tree, so that it is in nothing's way.
    pub(super) fn is_blank(&self) -> bool {
        self.bounds.size().width == 0.0
    }

    /// A spot that another engine chose.
    pub(super) fn centred(centre: Point, block: &Block) -> Self {
        Self { bounds: Rect::centred(centre, block.size), anchor: Anchor::Middle, reach: LABEL_GAP }
    }
}
