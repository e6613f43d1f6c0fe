//! Rows of text and numbers, as an aligned table, CSV or a workbook.

use std::io::{self, Write};

use automata_formats::guard_csv_cell;
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, XlsxError};

/// A cell longer than this sticks out of its column, and does not widen it for all the others.
const WIDEST_COLUMN: usize = 48;
/// The characters that a workbook's cell can hold.
const LONGEST_TEXT: usize = 32_767;

pub(super) enum Cell {
    Text(String),
    Number(f64),
    Empty,
}

impl Cell {
    pub(super) fn text(text: Option<impl Into<String>>) -> Self {
        text.map(Into::into).filter(|text| !text.is_empty()).map_or(Self::Empty, Self::Text)
    }

    fn shown(&self) -> String {
        match self {
            // A student's text must not steer the terminal.
            Self::Text(text) => text.replace(char::is_control, " "),
            Self::Number(number) => number.to_string(),
            Self::Empty => String::new(),
        }
    }
}

/// The first row is the header.
pub(super) struct Cells(pub(super) Vec<Vec<Cell>>);

impl Cells {
    pub(super) fn aligned(&self, out: &mut dyn Write) -> io::Result<()> {
        let rows: Vec<Vec<String>> =
            self.0.iter().map(|row| row.iter().map(Cell::shown).collect()).collect();
        let width =
            |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        let widths: Vec<usize> =
            (0..rows[0].len()).map(|column| width(column).min(WIDEST_COLUMN)).collect();
        rows.iter().try_for_each(|row| {
            let line: String =
                row.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}  ")).collect();
            writeln!(out, "{}", line.trim_end())
        })
    }

    /// Every text is quoted, so that no choice of separator can cut a formula out of it.
    pub(super) fn csv(&self, out: &mut dyn Write) -> io::Result<()> {
        let field = |cell: &Cell| match cell {
            Cell::Text(text) => format!("\"{}\"", guard_csv_cell(text).replace('"', "\"\"")),
            other => other.shown(),
        };
        self.0.iter().try_for_each(|row| {
            writeln!(out, "{}", row.iter().map(field).collect::<Vec<_>>().join(","))
        })
    }

    pub(super) fn xlsx(&self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(&self.workbook().map_err(io::Error::other)?)
    }

    fn workbook(&self) -> Result<Vec<u8>, XlsxError> {
        let mut workbook = Workbook::new();
        // With no clock in it, equal marks give equal files.
        workbook.set_properties(
            &DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?),
        );
        let sheet = workbook.add_worksheet().set_name("marks")?.set_freeze_panes(1, 1)?;
        // The format `@` keeps a word text even when its cell is edited.
        let plain = Format::new().set_num_format("@");
        let bold = plain.clone().set_bold();
        for (row, cells) in (0..).zip(&self.0) {
            for (column, cell) in (0..=u16::MAX).zip(cells) {
                match cell {
                    Cell::Text(text) => {
                        let text: String = text.chars().take(LONGEST_TEXT).collect();
                        sheet.write_string_with_format(
                            row,
                            column,
                            text,
                            if row == 0 { &bold } else { &plain },
                        )?
                    }
                    Cell::Number(number) => sheet.write_number(row, column, *number)?,
                    Cell::Empty => continue,
                };
            }
        }
        sheet.set_autofit_max_width(400).autofit();
        workbook.save_to_buffer()
    }
}
