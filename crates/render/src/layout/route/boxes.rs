//! The boxes round groups of states, fitted once the arrows are drawn.

use super::sheet::{Boxed, Sheet};
use crate::diagram::Group;
use crate::geometry::{Point, Rect, Size};
use crate::layout::measure::{Block, Lifetime, Purpose};

/// From a box to what it holds, and to its label.
const PADDING: f64 = 12.0;
const LABEL_INSET: Point = Point::new(9.0, 7.0);
/// From the label to anything else, and between two boxes.
const CLEARANCE: f64 = 5.0;

impl Sheet<'_> {
    /// Fits a box round each group with its own arrows, and moves other labels off the borders.
    pub(in crate::layout) fn boxed(mut self, groups: &[Group]) -> Self {
        for group in groups {
            let boxed = self.fitted(group, groups);
            let is_foreign = |state: usize, core: Rect| {
                !group.has(state)
                    && core.distance(boxed.bounds) < self.states.outline.radius + CLEARANCE
            };
            let holds_stranger = self
                .cores_near(boxed.bounds.grown(CLEARANCE), Lifetime::ALWAYS)
                .any(|(state, core)| is_foreign(state, core));
            let touches = |(other, own): (&Group, &Boxed)| {
                !group.has(other.states[0]) && own.bounds.overlaps(boxed.bounds.grown(CLEARANCE))
            };
            self.box_faults +=
                usize::from(holds_stranger || groups.iter().zip(&self.boxes).any(touches));
            self.boxes.push(boxed);
        }
        for (index, connector) in self.connectors.iter().enumerate() {
            if groups.iter().any(|group| group.has(connector.from) != group.has(connector.to)) {
                self.relabel(index);
            }
        }
        self
    }

    /// The label takes the upper left corner, in a strip of its own if need be, or another corner.
    fn fitted(&self, group: &Group, groups: &[Group]) -> Boxed {
        let states =
            group.states.iter().map(|&state| self.states.outline.bounds(self.centres[state]));
        let arrows = self.connectors.iter().zip(&self.extents).filter(|(connector, _)| {
            connector.purpose != Purpose::Start
                && group.has(connector.from)
                && group.has(connector.to)
        });
        let inner = groups.iter().zip(&self.boxes).filter(|(other, _)| group.has(other.states[0]));
        let content =
            states.chain(arrows.map(|(_, &extent)| extent)).chain(inner.map(|(_, own)| own.bounds));
        let tight = content.fold(Rect::EMPTY, Rect::union).grown(PADDING);
        let label = Block::of(&group.label, f64::INFINITY).size;
        let least = Size { width: label.width + 2.0 * LABEL_INSET.x, height: 0.0 };
        let tight = tight.union(Rect::centred(tight.centre(), least));
        let tall = Rect { min: tight.min - Point::new(0.0, label.height + 3.0), ..tight };
        let at = |(bounds, across, down): (Rect, f64, f64)| {
            let (size, room) = (Point::new(label.width, label.height), bounds.max - bounds.min);
            let spare = room - size - LABEL_INSET * 2.0;
            let min = bounds.min + LABEL_INSET + Point::new(spare.x * across, spare.y * down);
            Boxed { bounds, label: Rect { min, max: min + size } }
        };
        let tried = [
            (tight, 0.0, 0.0),
            (tall, 0.0, 0.0),
            (tight, 0.0, 1.0),
            (tall, 0.5, 0.0),
            (tall, 1.0, 0.0),
        ]
        .map(at);
        tried.into_iter().find(|boxed| self.is_free(boxed.label)).unwrap_or(tried[1])
    }

    fn is_free(&self, label: Rect) -> bool {
        let (near, radius) = (label.grown(CLEARANCE), self.states.outline.radius);
        self.boxes.iter().all(|boxed| !boxed.bounds.overlaps(label))
            && self
                .cores_near(near, Lifetime::ALWAYS)
                .all(|(_, core)| core.distance(label) > radius + CLEARANCE)
            && self.drawn_near(near, Lifetime::ALWAYS).all(|(_, drawn)| {
                drawn.path.distance(label, CLEARANCE) >= CLEARANCE
                    && drawn.spots.iter().all(|spot| !spot.bounds.overlaps(near))
            })
    }
}
