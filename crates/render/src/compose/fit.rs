//! Choosing the arrangement of panels that gives the largest type.
//!
//! All diagrams share one scale, so a state has one size across the slide. There are at most four
//! panels, so every split is tried with every setting of the table.

use super::grid::{Grid, Setting};
use super::split::Split;
use crate::geometry::Size;
use crate::scene::LABEL_SIZE;

// Type sizes in slide pixels.
/// A tiny automaton is not blown up beyond this.
const LARGEST_LABEL: f64 = 64.0;
const LEAST_HEADING: f64 = 34.0;
/// Legible from the back of a lecture hall.
const LEGIBLE: f64 = 24.5;
const TABLE_SIZES: [f64; 14] =
    [52.0, 46.0, 40.0, 36.0, 32.0, 28.0, 25.0, 22.0, 18.0, 14.0, 10.0, 6.0, 3.0, 1.0];

/// The type size of headings, which keep up with large labels.
pub(super) fn heading_type(scale: f64) -> f64 {
    (0.75 * LABEL_SIZE * scale).max(LEAST_HEADING)
}

/// The diagrams come first in the list of panels, then the tables.
pub(super) struct Panels<'a> {
    /// Each diagram's size in its own units, and its heading's in type sizes.
    pub(super) diagrams: Vec<(Size, Size)>,
    pub(super) grids: &'a [Grid],
}

#[derive(Clone, Debug)]
pub(super) struct Fit {
    pub(super) split: Split,
    /// Slide pixels to a diagram's unit.
    pub(super) scale: f64,
    pub(super) setting: Setting,
}

impl Panels<'_> {
    pub(super) fn size(&self, panel: usize, scale: f64, setting: Setting) -> Size {
        match self.diagrams.get(panel) {
            Some((diagram, heading)) => Size {
                width: (diagram.width * scale).max(heading.width * heading_type(scale)),
                height: diagram.height * scale + heading.height * heading_type(scale),
            },
            None => {
                let table = panel - self.diagrams.len();
                self.grids[table].size(self.own_setting(table, setting))
            }
        }
    }

    /// A table that makes way for another does not decide the size of everything else.
    pub(super) fn own_setting(&self, table: usize, setting: Setting) -> Setting {
        if self.is_aside(table) { self.grids[table].modest(setting.size) } else { setting }
    }

    fn is_aside(&self, table: usize) -> bool {
        table > 0 && self.grids[table].yields()
    }

    pub(super) fn best_fit(&self, room: Size) -> Fit {
        let mut best: Option<(f64, Fit)> = None;
        for split in self.splits() {
            for setting in self.settings() {
                let scale = self.largest_scale(&split, setting, room);
                let score =
                    score(scale * LABEL_SIZE, setting, self.filled(&split, scale, setting, room));
                // Among near equals the earlier split wins, as it follows the reading order.
                if best.as_ref().is_none_or(|(most, _)| score > most + 0.02) {
                    best = Some((score, Fit { split: split.clone(), scale, setting }));
                }
            }
        }
        best.expect("a board has a diagram").1
    }

    /// The share of the room that the panels span, across and down.
    fn filled(&self, split: &Split, scale: f64, setting: Setting, room: Size) -> f64 {
        let size = split.size(&|panel| self.size(panel, scale, setting));
        (size.width / room.width).min(1.0) * (size.height / room.height).min(1.0)
    }

    /// The diagrams keep their order, and the tables stand last or before the last diagram.
    fn splits(&self) -> Vec<Split> {
        let (diagrams, tables) = (self.diagrams.len(), self.grids.len());
        let mut order: Vec<Split> = (0..diagrams + tables).map(Split::Panel).collect();
        let mut splits = Vec::new();
        if let Some((passing, others)) = self.grids.split_last().filter(|(last, _)| last.yields()) {
            order.pop();
            let sharing =
                |part: Split| Split::Shared(Box::new([part, Split::Panel(diagrams + tables - 1)]));
            // It can have the room of all that comes after it.
            if !others.is_empty() && others.iter().all(|grid| grid.follows(passing)) {
                for later in Split::all(&order[diagrams - 1..]) {
                    splits
                        .extend(Split::all(&[&order[..diagrams - 1], &[sharing(later)]].concat()));
                }
            }
            order[diagrams - 1] = sharing(Split::Panel(diagrams - 1));
        }
        splits.extend(Split::all(&order));
        if diagrams > 1 && order.len() > diagrams {
            order[diagrams - 1..].rotate_left(1);
            splits.extend(Split::all(&order));
        }
        splits
    }

    fn settings(&self) -> impl Iterator<Item = Setting> {
        let tables = (0..self.grids.len()).filter(|&table| !self.is_aside(table));
        let folds = tables.map(|table| self.grids[table].max_folds()).min().unwrap_or(1);
        let sizes = if self.grids.is_empty() { &TABLE_SIZES[..1] } else { &TABLE_SIZES };
        (1..=folds).flat_map(|folds| sizes.iter().rev().map(move |&size| Setting { size, folds }))
    }

    fn largest_scale(&self, split: &Split, setting: Setting, room: Size) -> f64 {
        let fits = |scale: f64| {
            let size = split.size(&|panel| self.size(panel, scale, setting));
            size.width <= room.width && size.height <= room.height
        };
        let (mut low, mut high) = (1e-4, LARGEST_LABEL / LABEL_SIZE);
        if fits(high) {
            return high;
        }
        if fits(low) {
            for _ in 0..12 {
                let middle = (low * high).sqrt();
                *(if fits(middle) { &mut low } else { &mut high }) = middle;
            }
        }
        low
    }
}

/// Doubling a type size is worth the same at any size, and more below the legible one. A table
/// counts as much as the labels until it reaches two thirds of their size, and nothing once it is
/// as large. Of two arrangements with like type, the one that spans more of the slide wins.
fn score(label: f64, table: Setting, filled: f64) -> f64 {
    let worth = |size: f64| libm::log(size) + 1.5 * libm::log(size / LEGIBLE).min(0.0);
    let legible = if label >= LEGIBLE { 0.15 } else { 0.0 };
    let table_up_to = |most: f64| table.size.min(most.max(LEGIBLE));
    worth(label) + legible + worth(table_up_to(label * 0.66)) + 0.15 * libm::log(table_up_to(label))
        - 0.18 * (table.folds - 1) as f64
        + 0.3 * libm::log(filled.max(1e-6))
}
