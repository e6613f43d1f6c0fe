//! A table that is filled in as the frames go by.

use std::collections::{BTreeMap, BTreeSet};

use crate::text::{Mark, Text};
use crate::typeface::Typeface;

/// Row 0 is the header. A row appears with its first cell.
#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub(crate) ruling: Ruling,
    /// Each cell's texts, with the frame from which each stands.
    cells: BTreeMap<(usize, usize), Vec<(usize, Text)>>,
    /// By frame, row and column.
    marks: BTreeMap<(usize, usize, usize), Mark>,
    /// The lasting marks, by row and column, each with the frame from which it stands.
    tints: BTreeMap<(usize, usize), Vec<(usize, Mark)>>,
    /// The cells that a worksheet keeps, besides the header.
    given: BTreeSet<(usize, usize)>,
    frame: usize,
    /// The frame from which the last diagram stands in the table's place.
    pub(crate) yields_at: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ruling {
    /// A rule under the header, and one after this many columns, which name the rows.
    Stub(usize),
    /// A box round each cell on or below the diagonal: a cell for each unordered pair.
    Staircase,
    /// No rule and no header: left sides, and right sides that start in one line.
    Equations,
    /// No rule and no header.
    Bare,
}

impl Table {
    pub(crate) fn new(ruling: Ruling, header: impl IntoIterator<Item = Text>) -> Self {
        let mut table = Self {
            ruling,
            cells: BTreeMap::new(),
            marks: BTreeMap::new(),
            tints: BTreeMap::new(),
            given: BTreeSet::new(),
            frame: 0,
            yields_at: None,
        };
        header.into_iter().enumerate().for_each(|(column, text)| table.set(0, column, text));
        table
    }

    pub(crate) fn set(&mut self, row: usize, column: usize, text: Text) {
        let texts = self.cells.entry((row, column)).or_default();
        if texts.last().is_none_or(|(_, last)| *last != text) {
            texts.push((self.frame, text));
        }
    }

    /// Sets a cell that is part of the question, and not of the answer.
    pub(crate) fn give(&mut self, row: usize, column: usize, text: Text) {
        self.set(row, column, text);
        self.given.insert((row, column));
    }

    /// Marks a cell from this frame on.
    pub(crate) fn tint(&mut self, row: usize, column: usize, mark: Mark) {
        self.tints.entry((row, column)).or_default().push((self.frame, mark));
    }

    /// Empties all that is not given. Unless the rows are given, there are some to spare, as their number is part of the answer.
    pub(super) fn blank(&mut self) {
        let (rows, columns) = self
            .cells
            .keys()
            .fold((0, 0), |(rows, columns), &(row, column)| (rows.max(row), columns.max(column)));
        let has_spare_rows = self.given.is_empty() && self.ruling != Ruling::Staircase;
        let rows = if has_spare_rows { (rows + 1).next_multiple_of(4) } else { rows };
        // The header of a staircase is the name of a state.
        let (first, line) = match self.ruling {
            Ruling::Stub(_) => (1, "____"),
            Ruling::Staircase | Ruling::Equations | Ruling::Bare => (0, ""),
        };
        let line = Text::prose(line);
        for cell in (first..=rows).flat_map(|row| (0..=columns).map(move |column| (row, column))) {
            if !self.given.contains(&cell) {
                self.set(cell.0, cell.1, line.clone());
            }
        }
        (self.tints, self.yields_at) = (BTreeMap::new(), None);
    }

    /// Marks a cell in this frame.
    pub(crate) fn mark(&mut self, row: usize, column: usize, mark: Mark) {
        self.marks.insert((self.frame, row, column), mark);
    }

    /// Sets a cell, marked as new.
    pub(crate) fn add(&mut self, row: usize, column: usize, text: Text) {
        self.set(row, column, text);
        self.mark(row, column, Mark::New);
    }

    /// Takes the table away. It shares its room with the last diagram, which was hidden so far.
    pub(crate) fn make_way(&mut self) {
        self.yields_at = Some(self.frame);
    }

    /// The same table in this font.
    pub(crate) fn set_in(&self, typeface: Typeface) -> Self {
        let mut table = self.clone();
        table.cells.values_mut().flatten().for_each(|(_, text)| *text = text.set_in(typeface));
        table
    }

    pub(super) fn end_frame(&mut self) {
        self.frame += 1;
    }

    /// The frame in which it first appears.
    pub(crate) fn first_frame(&self) -> usize {
        self.cells.values().map(|texts| texts[0].0).min().unwrap_or(0)
    }

    /// The row, column and text of everything that any frame shows.
    pub(crate) fn texts(&self) -> impl Iterator<Item = (usize, usize, &Text)> {
        self.cells.iter().flat_map(|(&(row, column), texts)| {
            texts.iter().map(move |(_, text)| (row, column, text))
        })
    }

    pub(crate) fn text_at(&self, frame: usize, row: usize, column: usize) -> Option<&Text> {
        let texts = self.cells.get(&(row, column))?;
        texts.iter().rev().find(|(from, _)| *from <= frame).map(|(_, text)| text)
    }

    pub(crate) fn mark_at(&self, frame: usize, row: usize, column: usize) -> Mark {
        let tint = || {
            self.tints
                .get(&(row, column))?
                .iter()
                .rev()
                .find(|(from, _)| *from <= frame)
                .map(|&(_, mark)| mark)
        };
        self.marks.get(&(frame, row, column)).copied().or_else(tint).unwrap_or_default()
    }
}
