//! A strip of centred text across the slide: the banner, the notes or the caption.

use crate::font;
use crate::geometry::Point;
use crate::scene::{Anchor, LEADING, Line};
use crate::text::Text;

/// The space between two items on one line, in type sizes.
const GAP: f64 = 2.0;
/// From the top of a line to its baseline, in type sizes.
const ASCENT: f64 = 0.92;

/// Has the room of its fullest frame in all frames. Lengths are in slide pixels.
#[derive(Clone, Debug, Default)]
pub(super) struct Band {
    pub(super) width: f64,
    pub(super) height: f64,
    size: f64,
    /// For each frame, its lines.
    frames: Vec<Vec<Row>>,
}

/// The items of a line, each with its width.
type Row = Vec<(Text, f64)>;

impl Band {
    /// Sets each frame's items at `size`, or as much smaller as it takes to fit the room.
    pub(super) fn fit(frames: &[&[Text]], mut size: f64, width: f64, height: f64) -> Self {
        loop {
            let frames: Vec<Vec<Row>> =
                frames.iter().map(|items| flow(items, size, width)).collect();
            let needed = frames.iter().map(Vec::len).max().unwrap_or(0) as f64 * LEADING * size;
            if needed <= height {
                let widths = frames.iter().flatten().map(|row| row_width(row, size));
                return Self { width: widths.fold(0.0, f64::max), height: needed, size, frames };
            }
            size *= (height / needed).sqrt().min(0.92);
        }
    }

    /// One frame's lines below the middle of the band's top edge, at `scale` pixels to a unit.
    pub(super) fn lines(&self, frame: usize, top: Point, scale: f64) -> Vec<Line> {
        let mut lines: Vec<Line> = Vec::new();
        for (index, row) in self.frames.get(frame).into_iter().flatten().enumerate() {
            let y = top.y + (index as f64 * LEADING + ASCENT) * self.size;
            let mut x = top.x - row_width(row, self.size) / 2.0;
            for (text, width) in row {
                let at = Point::new(x + width / 2.0, y) * (1.0 / scale);
                let size = self.size / scale;
                lines.push(Line { text: text.clone(), at, anchor: Anchor::Middle, size });
                x += width + GAP * self.size;
            }
        }
        lines
    }
}

fn row_width(row: &Row, size: f64) -> f64 {
    row.iter().map(|(_, width)| width + GAP * size).sum::<f64>() - GAP * size
}

/// Short items share a line, and a long one is wrapped on lines of its own.
fn flow(items: &[Text], size: f64, room: f64) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    let mut used = room;
    for item in items.iter().filter(|item| !item.is_empty()) {
        let width = font::width(item, size);
        if width > room {
            let measured = |line: Text| vec![(line.clone(), font::width(&line, size))];
            rows.extend(balanced(item, width, size, room).into_iter().map(measured));
            used = room;
        } else if let Some(row) = rows.last_mut().filter(|_| used + GAP * size + width <= room) {
            row.push((item.clone(), width));
            used += GAP * size + width;
        } else {
            rows.push(vec![(item.clone(), width)]);
            used = width;
        }
    }
    rows
}

/// Lines of about equal length, so that the last is not a lone word.
fn balanced(text: &Text, width: f64, size: f64, room: f64) -> Vec<Text> {
    let full = font::wrap(text, size, room);
    let even = font::wrap(text, size, room.min(width / full.len() as f64 + 5.0 * size));
    if even.len() == full.len() { even } else { full }
}
