//! The grades as rows: an aligned table, CSV or JSON.

use std::io::{self, Write};

use automata_engine::marking::Mark;
use automata_formats::guard_csv_cell;
use serde_json::json;

pub(super) const COLUMNS: [&str; 5] =
    ["file", "verdict", "wrongly accepted", "wrongly rejected", "size"];
pub(super) const JSON_OPENING: &str = "{\"submissions\": [";

/// A cell longer than this sticks out of its column, and does not widen it for all the others.
const WIDEST_COLUMN: usize = 48;

fn cells(file: &str, mark: &Mark) -> [String; 5] {
    [
        file.to_owned(),
        mark.verdict.name().to_owned(),
        mark.wrongly_accepted.clone().unwrap_or_default(),
        mark.wrongly_rejected.clone().unwrap_or_default(),
        mark.size.map(|(size, _)| size.to_string()).unwrap_or_default(),
    ]
}

pub(super) fn table(marks: &[(String, Mark)], out: &mut dyn Write) -> io::Result<()> {
    let has_notes = marks.iter().any(|(_, mark)| mark.note.is_some());
    let header = (COLUMNS.map(str::to_owned), has_notes.then_some("note"));
    let rows = marks.iter().map(|(file, mark)| (cells(file, mark), mark.note.as_deref()));
    let rows: Vec<_> = std::iter::once(header).chain(rows).collect();
    let widths: [usize; 5] = std::array::from_fn(|column| {
        let lengths = rows.iter().map(|(cells, _)| cells[column].chars().count());
        lengths.max().unwrap_or(0).min(WIDEST_COLUMN)
    });
    rows.iter().try_for_each(|(cells, note)| {
        let line: String =
            cells.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}  ")).collect();
        let line = line + note.unwrap_or_default();
        // A student's text must not steer the terminal.
        writeln!(out, "{}", line.trim_end().replace(char::is_control, " "))
    })
}

pub(super) fn csv(marks: &[(String, Mark)], out: &mut dyn Write) -> io::Result<()> {
    let mut sheet = csv::Writer::from_writer(Vec::new());
    sheet.write_record(COLUMNS)?;
    for (file, mark) in marks {
        sheet.write_record(cells(file, mark).map(|cell| guard_csv_cell(&cell).into_owned()))?;
    }
    out.write_all(&sheet.into_inner().map_err(csv::IntoInnerError::into_error)?)
}

pub(super) fn json(marks: &[(String, Mark)], out: &mut dyn Write) -> io::Result<()> {
    let rows = marks.iter().map(|(file, mark)| {
        let row = json!({
            "file": file,
            "verdict": mark.verdict.name(),
            "wrongly_accepted": mark.wrongly_accepted,
            "wrongly_rejected": mark.wrongly_rejected,
            "size": mark.size.map(|(size, _)| size),
            "note": mark.note,
        });
        row.to_string()
    });
    writeln!(out, "{JSON_OPENING}\n{}\n]}}", rows.collect::<Vec<_>>().join(",\n"))
}
