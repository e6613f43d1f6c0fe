//! A titled Markdown table, and how figures are written in it.

use std::fmt;

pub(super) struct Table<const COLUMNS: usize> {
    text: String,
}

impl<const COLUMNS: usize> Table<COLUMNS> {
    /// The first column is text, and the others are figures.
    pub(super) fn new(title: &str, header: [&str; COLUMNS]) -> Self {
        let rule = " ---: |".repeat(COLUMNS - 1);
        Self { text: format!("### {title}\n\n| {} |\n| --- |{rule}\n", header.join(" | ")) }
    }

    pub(super) fn row(&mut self, cells: [&dyn fmt::Display; COLUMNS]) {
        let cells = cells.map(|cell| cell.to_string().replace('|', "\\|"));
        self.text += &format!("| {} |\n", cells.join(" | "));
    }

    pub(super) fn finish(self) -> String {
        self.text
    }
}

pub(super) fn time(seconds: f64) -> String {
    match seconds {
        ..0.01 => format!("{:.1} ms", seconds * 1e3),
        ..1.0 => format!("{:.0} ms", seconds * 1e3),
        _ => format!("{seconds:.2} s"),
    }
}

pub(super) fn memory(megabytes: f64) -> String {
    format!("{megabytes:.0} MB")
}

pub(super) fn times(ratio: f64) -> String {
    format!("{ratio:.1}×")
}
