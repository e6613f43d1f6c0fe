//! The ways to cut a slide into panels: side by side, one above the other, or both.

use crate::geometry::{Point, Rect, Size};

/// The least space between panels, in slide pixels.
const GAP: Size = Size { width: 56.0, height: 30.0 };
/// The most that spare room adds to a gap, so that panels still read as one figure.
const STRETCH: Size = Size { width: 130.0, height: 50.0 };

#[derive(Clone, Debug)]
pub(super) enum Split {
    Panel(usize),
    /// Two parts that are never shown together.
    Shared(Box<[Split; 2]>),
    Beside(Box<[Split; 2]>),
    Above(Box<[Split; 2]>),
}

impl Split {
    /// Every split that keeps the parts in this reading order.
    pub(super) fn all(order: &[Self]) -> Vec<Self> {
        if order.len() == 1 {
            return order.to_vec();
        }
        let mut splits: Vec<Self> = Vec::new();
        for cut in 1..order.len() {
            for first in Self::all(&order[..cut]) {
                for second in Self::all(&order[cut..]) {
                    let pair = Box::new([first.clone(), second]);
                    splits.extend([Self::Beside(pair.clone()), Self::Above(pair)]);
                }
            }
        }
        splits
    }

    /// The room that the panels need together.
    pub(super) fn size(&self, panel: &impl Fn(usize) -> Size) -> Size {
        match self {
            Self::Panel(index) => panel(*index),
            Self::Shared(pair) => {
                let (a, b) = (pair[0].size(panel), pair[1].size(panel));
                Size { width: a.width.max(b.width), height: a.height.max(b.height) }
            }
            Self::Beside(pair) => {
                let (a, b) = (pair[0].size(panel), pair[1].size(panel));
                Size { width: a.width + GAP.width + b.width, height: a.height.max(b.height) }
            }
            Self::Above(pair) => {
                let (a, b) = (pair[0].size(panel), pair[1].size(panel));
                Size { width: a.width.max(b.width), height: a.height + GAP.height + b.height }
            }
        }
    }

    /// Gives each panel a slot in `room`. Panels side by side get slots of one height.
    pub(super) fn place(&self, room: Rect, panel: &impl Fn(usize) -> Size, slots: &mut [Rect]) {
        let size = self.size(panel);
        let spare = room.max - room.min - Point::new(size.width, size.height);
        let (pair, stretch) = match self {
            Self::Panel(index) => return slots[*index] = room,
            Self::Shared(pair) => {
                return pair.iter().for_each(|part| part.place(room, panel, slots));
            }
            Self::Beside(pair) => (pair, Point::new((spare.x / 3.0).min(STRETCH.width), 0.0)),
            Self::Above(pair) => (pair, Point::new(0.0, (spare.y / 3.0).min(STRETCH.height))),
        };
        let margin = (spare - stretch) * 0.5;
        let whole = Rect { min: room.min + margin, max: room.max - margin };
        let (a, b) = (pair[0].size(panel), pair[1].size(panel));
        let (mut first, mut second) = (whole, whole);
        if let Self::Beside(_) = self {
            (first.max.x, second.min.x) = (whole.min.x + a.width, whole.max.x - b.width);
        } else {
            (first.max.y, second.min.y) = (whole.min.y + a.height, whole.max.y - b.height);
        }
        pair[0].place(first, panel, slots);
        pair[1].place(second, panel, slots);
    }
}
