//! What stands behind and beside the states: boxes, notes, and the levels of a tree.

use super::measure::{Block, typeset, typeset_note};
use super::route::{Boxed, Spot};
use crate::diagram::{Diagram, View};
use crate::geometry::{Point, Rect, Size};
use crate::scene::{Anchor, Backdrop, Line};
use crate::shape::{Shape, Tree};

/// From a tree to the labels of its levels.
const LEVEL_GAP: f64 = 16.0;

/// Pieces of backdrop, each on show while any of its states is.
#[derive(Clone, Debug, Default)]
pub(super) struct Pieces(Vec<Piece>);

#[derive(Clone, Debug, Default)]
struct Piece {
    states: Vec<usize>,
    outline: Option<Rect>,
    rule: Option<[Point; 2]>,
    lines: Vec<Line>,
    description: Option<String>,
}

impl Pieces {
    /// `boxes` are those of the diagram's groups.
    pub(super) fn add_boxes(&mut self, diagram: &Diagram, boxes: &[Boxed]) {
        // An outer box is drawn first.
        for (group, boxed) in diagram.annotations.groups.iter().zip(boxes).rev() {
            let names: Vec<&str> =
                group.states.iter().map(|&state| &*diagram.states[state]).collect();
            self.0.push(Piece {
                states: group.states.clone(),
                outline: Some(boxed.bounds),
                lines: typeset(&group.label, None, boxed.label, Anchor::Start),
                description: Some(format!("{} = {{{}}}", group.label.plain(), names.join("; "))),
                ..Piece::default()
            });
        }
    }

    /// The diagram's note at `index`, wrapped at `room`.
    pub(super) fn add_note(
        &mut self,
        diagram: &Diagram,
        index: usize,
        room: Option<f64>,
        spot: Spot,
    ) {
        let (state, text) = &diagram.annotations.notes[index];
        self.0.push(Piece {
            states: vec![*state],
            lines: typeset_note(text, room, spot.bounds, spot.anchor),
            description: Some(format!("{}: {}", diagram.states[*state], text.plain())),
            ..Piece::default()
        });
    }

    /// If the diagram is a tree: a label beside each level, and a rule between it and the one
    /// before. `bounds` hold the tree, and the bounds that hold these too are returned.
    pub(super) fn add_levels(
        &mut self,
        diagram: &Diagram,
        centres: &[Point],
        bounds: Rect,
    ) -> Rect {
        let Shape::Tree(Tree { nodes, levels, is_sideways }) = &diagram.shape else {
            return bounds;
        };
        let sizes = levels.iter().map(|label| Block::of(label, f64::INFINITY).size);
        let size = sizes.fold(Size::default(), Size::max);
        let (mut whole, mut before) = (bounds, None);
        for nodes in nodes.chunk_by(|a, b| a.level == b.level) {
            let centre = centres[nodes[0].state];
            let between = before.replace(centre).map(|before: Point| before.lerp(centre, 0.5));
            let label = Rect::centred(
                match is_sideways {
                    true => {
                        Point::new(centre.x, bounds.min.y - LEVEL_GAP / 2.0 - size.height / 2.0)
                    }
                    false => Point::new(bounds.min.x - LEVEL_GAP - size.width / 2.0, centre.y),
                },
                size,
            );
            whole = whole.union(label);
            let rule = |Point { x, y }| match is_sideways {
                true => [Point::new(x, label.min.y), Point::new(x, bounds.max.y)],
                false => [Point::new(label.min.x, y), Point::new(bounds.max.x, y)],
            };
            self.0.push(Piece {
                states: nodes.iter().map(|node| node.state).collect(),
                rule: between.map(rule),
                lines: typeset(&levels[nodes[0].level], None, label, Anchor::Middle),
                ..Piece::default()
            });
        }
        whole
    }

    /// What one frame shows, moved by `shift`.
    pub(super) fn view(&self, view: &View, shift: Point) -> Backdrop {
        let mut backdrop = Backdrop::default();
        let is_shown =
            |piece: &&Piece| piece.states.iter().any(|&state| view.states[state].is_some());
        for piece in self.0.iter().filter(is_shown) {
            backdrop.boxes.extend(piece.outline.map(|outline| outline.moved(shift)));
            backdrop.rules.extend(piece.rule.map(|ends| ends.map(|end| end + shift)));
            backdrop.lines.extend(
                piece.lines.iter().map(|line| Line { at: line.at + shift, ..line.clone() }),
            );
            backdrop.description.extend(piece.description.clone());
        }
        backdrop
    }
}
