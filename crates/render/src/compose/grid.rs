//! The cells and rules of a table. Columns have the width of their widest text in any frame.

use crate::board::{Ruling, Table};
use crate::font;
use crate::geometry::{Point, Rect, Size};
use crate::scene::{Anchor, CellScene, Line, TableScene};

// Lengths are in type sizes.
const ROW: f64 = 1.4;
const BASELINE: f64 = 0.99;
const PADDING: f64 = 0.45;
const FOLD_GAP: f64 = 1.2;

/// For a table that is only an aside: its type size in slide pixels, and the rows of a fold.
const ASIDE_SIZE: f64 = 22.0;
const ASIDE_ROWS: usize = 12;

#[derive(Clone, Debug)]
pub(super) struct Grid {
    title: String,
    table: Table,
    widths: Vec<f64>,
    /// Not counting the header.
    rows: usize,
}

/// How a table is set: a long one is folded into several, side by side.
#[derive(Clone, Copy, Debug)]
pub(super) struct Setting {
    pub(super) size: f64,
    pub(super) folds: usize,
}

impl Grid {
    pub(super) fn new(title: String, table: Table) -> Self {
        let mut widths: Vec<f64> = Vec::new();
        let mut rows = 0;
        for (row, column, text) in table.texts() {
            widths.resize(widths.len().max(column + 1), 0.0);
            widths[column] = widths[column].max(font::width(text, 1.0) + 2.0 * PADDING);
            rows = rows.max(row);
        }
        if let (Ruling::Staircase, [_, cells @ ..]) = (table.ruling, widths.as_mut_slice()) {
            cells.fill(cells.iter().copied().fold(ROW, f64::max));
        }
        Self { title, table, widths, rows }
    }

    /// Whether the table shares its room with the last diagram.
    pub(super) fn yields(&self) -> bool {
        self.table.yields_at.is_some()
    }

    /// Whether it appears only once `earlier` has made way.
    pub(super) fn follows(&self, earlier: &Self) -> bool {
        let last = earlier.table.yields_at.and_then(|gone| gone.checked_sub(1));
        last.is_some_and(|frame| !self.has_begun(frame, self.rows.min(1)))
    }

    fn has_begun(&self, frame: usize, row: usize) -> bool {
        (0..self.widths.len()).any(|column| self.table.text_at(frame, row, column).is_some())
    }

    /// The least setting that will do for a table that is only an aside.
    pub(super) fn modest(&self, size: f64) -> Setting {
        Setting {
            size: size.min(ASIDE_SIZE),
            folds: self.rows.div_ceil(ASIDE_ROWS).clamp(1, self.max_folds()),
        }
    }

    /// The same folds in the largest type up to `most` that fits the room, or as it is.
    pub(super) fn grown(&self, setting: Setting, room: Size, most: f64) -> Setting {
        let own = self.size(setting);
        let fitting = setting.size * (room.width / own.width).min(room.height / own.height);
        Setting { size: fitting.min(most).max(setting.size), ..setting }
    }

    /// The most folds that leave each a fair number of rows.
    pub(super) fn max_folds(&self) -> usize {
        match self.table.ruling {
            Ruling::Stub(_) => (self.rows / 3).clamp(1, 6),
            Ruling::Staircase | Ruling::Equations | Ruling::Bare => 1,
        }
    }

    pub(super) fn size(&self, Setting { size, folds }: Setting) -> Size {
        let width = (self.fold_width() + FOLD_GAP) * folds as f64 - FOLD_GAP;
        let height = (self.rows.div_ceil(folds) + 1) as f64 * ROW;
        Size { width: width * size, height: height * size }
    }

    fn fold_width(&self) -> f64 {
        self.widths.iter().sum()
    }

    /// One frame, as a scene for each fold that has begun.
    pub(super) fn scenes(&self, frame: usize, origin: Point, setting: Setting) -> Vec<TableScene> {
        let has_begun = |&row: &usize| self.has_begun(frame, row);
        // A header alone says nothing yet.
        let first = if self.table.ruling == Ruling::Equations { 0 } else { self.rows.min(1) };
        if !has_begun(&first) || self.table.yields_at.is_some_and(|gone| frame >= gone) {
            return Vec::new();
        }
        let per_fold = self.rows.div_ceil(setting.folds);
        let fold = |fold: usize| {
            let first = fold * per_fold + 1;
            let rows: Vec<usize> = (first..first + per_fold).take_while(has_begun).collect();
            let shift = fold as f64 * (self.fold_width() + FOLD_GAP) * setting.size;
            let origin = origin + Point::new(shift, 0.0);
            (fold == 0 || !rows.is_empty()).then(|| self.scene(frame, &rows, origin, setting.size))
        };
        (0..setting.folds).filter_map(fold).collect()
    }

    fn scene(&self, frame: usize, rows: &[usize], origin: Point, size: f64) -> TableScene {
        let corner = |line: usize, column: usize| {
            origin + Point::new(self.widths[..column].iter().sum(), line as f64 * ROW) * size
        };
        let (lines, columns) = (rows.len() + 1, self.widths.len());
        let cell = |line: usize, row: usize, column: usize| {
            let bounds = Rect { min: corner(line, column), max: corner(line + 1, column + 1) };
            // Row names are flush right, so that the marks before them stand clear.
            let (x, anchor) = match column {
                0 => (bounds.max.x - PADDING * size, Anchor::End),
                _ if self.table.ruling == Ruling::Equations => {
                    (bounds.min.x + PADDING * size, Anchor::Start)
                }
                _ => ((bounds.min.x + bounds.max.x) / 2.0, Anchor::Middle),
            };
            let text = self.table.text_at(frame, row, column).cloned().unwrap_or_default();
            let line =
                Line { text, at: Point::new(x, bounds.min.y + BASELINE * size), anchor, size };
            CellScene { bounds, line, mark: self.table.mark_at(frame, row, column) }
        };
        let rules: Vec<[Point; 2]> = match self.table.ruling {
            Ruling::Stub(stub) => {
                let stub = stub.min(columns);
                vec![[corner(1, 0), corner(1, columns)], [corner(0, stub), corner(lines, stub)]]
            }
            Ruling::Equations | Ruling::Bare => Vec::new(),
            Ruling::Staircase if lines == 1 => Vec::new(),
            Ruling::Staircase => (1..=lines)
                .flat_map(|n| {
                    let across = [corner(n, 1), corner(n, (n + 1).min(columns).min(lines))];
                    let down = n.min(columns);
                    [across, [corner((down - 1).max(1), down), corner(lines, down)]]
                })
                .collect(),
        };
        TableScene {
            title: self.title.clone(),
            bounds: Rect { min: origin, max: corner(lines, columns) },
            rows: (std::iter::once(&0).chain(rows).enumerate())
                .map(|(line, &row)| (0..columns).map(|column| cell(line, row, column)).collect())
                .collect(),
            rules,
        }
    }
}
