//! From grid cells to distances.
//!
//! Columns and rows are evenly spaced, so that a symmetric placement stays symmetric. Only a label
//! too long for that spacing pushes apart the columns or rows that its arrow spans.

use rustc_hash::FxHashSet;

use super::measure::{Connector, LABEL_ROOM, Purpose};
use super::outline::Outline;
use crate::geometry::{Point, Rect, Size};
use crate::scene::LABEL_SIZE;

/// The space between the outlines of neighbouring states, before any widening.
const GAP: Size = Size { width: 41.0, height: 38.0 };
/// Between the columns of a long figure.
const TIGHT_GAP: f64 = 34.0;
/// What an arrow needs beyond the extent of its label. A wide label needs a little more.
const LABEL_SLACK: f64 = 21.0;
const NOTE_GAP: f64 = 32.0;
/// All columns move apart for labels that need up to this gap, or more if the figure stays small.
const WIDEST_EVEN_GAP: f64 = 66.0;
/// More gap where arrows leave the level, and labels come to stand between them.
const ROOM_FOR_SLANTS: f64 = 4.0;
const ROOM_FOR_PAIRS: f64 = 14.0;
/// The length of arrow in a square cell, in cells, up to which labels usually find room.
const COMFORTABLE_DENSITY: f64 = 2.4;
const LEAST_ROWS: f64 = 3.0;
/// A figure within this size has large labels anyway. Beyond it, widening goes mostly to the side
/// that a slide has to spare.
const AMPLE: Size = Size { width: 720.0, height: 400.0 };

/// The width at which the label of an arrow between two cells wraps.
pub(super) fn label_room(outline: Outline, from: Point, to: Point) -> f64 {
    let run = (to.x - from.x).abs() - (to.y - from.y).abs();
    LABEL_ROOM.max(run * (outline.size.width + GAP.width) - outline.size.width)
}

pub(super) struct Spacing {
    across: Axis,
    down: Axis,
    widenings: usize,
}

impl Spacing {
    pub(super) fn new(cells: &[Point], outline: Outline, connectors: &[Connector]) -> Self {
        let state = outline.size;
        let mut across = Axis::new(cells.iter().map(|cell| cell.x), state.width, GAP.width);
        if across.extent() > AMPLE.width {
            across.gap = TIGHT_GAP;
        }
        let mut down = Axis::new(cells.iter().map(|cell| cell.y), state.height, GAP.height);
        let arrows: FxHashSet<_> =
            connectors.iter().map(|connector| (connector.from, connector.to)).collect();
        let mut roomier: f64 = 0.0;
        for connector in connectors.iter().filter(|connector| connector.from != connector.to) {
            let span = cells[connector.to] - cells[connector.from];
            let label = connector.label_size();
            if label.width == 0.0 {
                continue;
            }
            let is_two_way = arrows.contains(&(connector.to, connector.from));
            if span.y != 0.0 {
                roomier = roomier.max(if is_two_way { ROOM_FOR_PAIRS } else { ROOM_FOR_SLANTS });
            }
            if span.x.abs() > span.y.abs() {
                // A label of several lines also has to clear the arrows that leave at a slant.
                let is_tall = label.height > 1.5 * LABEL_SIZE;
                across.demand(
                    connector,
                    label.width + if is_tall { label.height } else { 0.0 },
                    AMPLE.width,
                );
            } else {
                down.demand(connector, label.height, AMPLE.height / 2.0);
            }
        }
        // Notes below neighbouring states need room side by side.
        for note in
            connectors.iter().filter(|connector| matches!(connector.purpose, Purpose::Note(_)))
        {
            across.gap = across.gap.max(note.label_size().width + NOTE_GAP - state.width);
        }
        // Only a small figure can spare it.
        if across.extent() < AMPLE.width && down.extent() < AMPLE.height {
            across.gap = across.gap.max(GAP.width + roomier);
            down.gap = down.gap.max(GAP.height + roomier);
        }
        let crowding = crowding(cells, connectors);
        (across.scale, down.scale) = (crowding, crowding);
        // Beside boxes, a slanting arrow would be too flat to carry its label.
        down.gap += (state.width - state.height).clamp(0.0, 100.0) * 0.15;
        Self { across, down, widenings: 0 }
    }

    pub(super) fn centres(&self) -> Vec<Point> {
        let (xs, ys) = (self.across.positions(), self.down.positions());
        xs.into_iter().zip(ys).map(|(x, y)| Point::new(x, y)).collect()
    }

    /// Makes more room: the more faults there are, and the more often it was asked, the more.
    pub(super) fn widen(&mut self, faults: usize) {
        let growth = 0.07 + 0.02 * (faults.min(10) + self.widenings) as f64;
        let (width, height) =
            (self.across.extent() / AMPLE.width, self.down.extent() / AMPLE.height);
        let share = |own: f64, other: f64| if own > other.max(1.0) { 0.5 } else { 1.0 };
        self.across.scale *= 1.0 + growth * share(width, height);
        self.down.scale *= 1.0 + growth * share(height, width);
        self.widenings += 1;
    }
}

/// How many times too small the grid is for the length of the arrows that are on show together.
fn crowding(cells: &[Point], connectors: &[Connector]) -> f64 {
    let grid = Rect::around(cells.iter().copied()).grown(0.5).size();
    let last = connectors.iter().map(|connector| connector.lifetime.last).max();
    let lasting = connectors.iter().filter(|connector| Some(connector.lifetime.last) == last);
    let length: f64 =
        lasting.map(|connector| cells[connector.from].distance(cells[connector.to])).sum();
    // Arches over and under a flat figure have room outside its rows.
    (length / (grid.width * grid.height.max(LEAST_ROWS)) / COMFORTABLE_DENSITY).clamp(1.0, 8.0)
}

/// The columns, or the rows.
struct Axis {
    /// The coordinates in use, ascending, and which of them each state has.
    lines: Vec<f64>,
    line_of: Vec<usize>,
    /// A state's extent along this axis.
    state: f64,
    gap: f64,
    /// Two lines, and the least distance between them.
    demands: Vec<(usize, usize, f64)>,
    scale: f64,
}

impl Axis {
    fn new(cells: impl Iterator<Item = f64> + Clone, state: f64, gap: f64) -> Self {
        let mut lines: Vec<f64> = cells.clone().collect();
        lines.sort_by(f64::total_cmp);
        lines.dedup();
        let line_of = cells.map(|cell| lines.partition_point(|&line| line < cell)).collect();
        Self { lines, line_of, state, gap, demands: Vec::new(), scale: 1.0 }
    }

    /// Makes room along a connector for a label of this extent.
    fn demand(&mut self, connector: &Connector, label: f64, ample: f64) {
        let (from, to) = (self.line_of[connector.from], self.line_of[connector.to]);
        let (first, last) = (from.min(to), from.max(to));
        let gap = label + LABEL_SLACK + (0.25 * label).min(14.0);
        let cells = self.lines[self.lines.len() - 1] - self.lines[0] + 1.0;
        let is_even = gap <= WIDEST_EVEN_GAP || cells * (self.state + gap) <= ample;
        if is_even && self.lines[last] - self.lines[first] <= 1.0 {
            self.gap = self.gap.max(gap);
        } else if first < last {
            self.demands.push((first, last, self.state + gap));
        }
    }

    /// The distance from each line to the next.
    fn steps(&self) -> Vec<f64> {
        let pitch = self.state + self.gap;
        let mut steps: Vec<f64> =
            self.lines.windows(2).map(|two| (two[1] - two[0]) * pitch).collect();
        let mut demands = self.demands.clone();
        demands.sort_by_key(|&(first, last, _)| last - first);
        for (first, last, distance) in demands {
            let stretch = distance / steps[first..last].iter().sum::<f64>();
            steps[first..last].iter_mut().for_each(|step| *step *= stretch.max(1.0));
        }
        steps.into_iter().map(|step| step * self.scale).collect()
    }

    fn positions(&self) -> Vec<f64> {
        let mut at = vec![0.0];
        for step in self.steps() {
            at.push(at[at.len() - 1] + step);
        }
        self.line_of.iter().map(|&line| at[line]).collect()
    }

    fn extent(&self) -> f64 {
        self.steps().iter().sum::<f64>() + self.state + self.gap
    }
}
