//! The marks of one run, in each form that they can take.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use automata_diagnostic::{Diagnostic, Result};
use automata_engine::Sink;
use automata_engine::fixture::unused;
use automata_engine::marking::Marker;
use clap::ValueEnum;

use super::columns::{self, Extra};
use super::gradebook::{Answer, Gradebook, Row, Student};
use super::pages::Pages;
use super::tally::Tally;
use super::{json, report};
use crate::html;
use crate::names::file_name;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Format {
    Table,
    Csv,
    Json,
    Html,
    Gradescope,
    #[value(skip)]
    Xlsx,
    /// A folder with a page for each student.
    #[value(skip)]
    Pages,
}

impl Format {
    pub(super) fn of(path: &Path) -> Result<Self> {
        let extension = path.extension().map(|own| own.to_string_lossy().to_lowercase());
        Ok(match extension.as_deref() {
            _ if path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator) => {
                Self::Pages
            }
            None => Self::Pages,
            Some("csv") => Self::Csv,
            Some("json") => Self::Json,
            Some("html") => Self::Html,
            Some("xlsx") => Self::Xlsx,
            Some("table") => Self::Table,
            Some(_) => {
                let error =
                    Diagnostic::error(format!("grades cannot be written as {}", path.display()));
                return Err(error.with_hint(
                    "write -o marks.xlsx, -o grades.csv, -o grades.json or -o report.html",
                ));
            }
        })
    }

    pub(super) fn is_drawn(self) -> bool {
        matches!(self, Self::Html | Self::Pages)
    }
}

/// Whether a file holds the grades of an earlier run.
pub(crate) fn is_grades(path: &Path) -> bool {
    let openings: &[&str] = match Format::of(path) {
        Ok(Format::Csv) => &["\"file\",\"verdict\",", "file,verdict,", "\"student\",\""],
        Ok(Format::Json) => &[json::OPENING],
        Ok(Format::Html) => &[html::OPENING],
        _ => return false,
    };
    let mut start = Vec::new();
    File::open(path).and_then(|file| file.take(256).read_to_end(&mut start)).is_ok()
        && openings.iter().any(|opening| start.starts_with(opening.as_bytes()))
}

pub(super) enum Results<'a> {
    /// Against one reference, which was typed as `reference`.
    Files {
        reference: &'a str,
        marker: Box<Marker>,
        rows: Vec<Row>,
    },
    Class {
        book: Gradebook,
        pages: Pages,
    },
}

impl Results<'_> {
    pub(super) fn tally(&self) -> Tally {
        match self {
            Self::Files { rows, .. } => Tally::of(rows.iter()),
            Self::Class { book, .. } => Tally::of(book.rows()),
        }
    }

    pub(super) fn write(
        &self,
        format: Format,
        has_feedback: bool,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let cells = |usual| {
            let extra = if has_feedback { Extra::Feedback } else { usual };
            match self {
                Self::Files { rows, .. } => columns::of_files(rows, extra),
                Self::Class { book, .. } => columns::of_students(book, extra),
            }
        };
        match (format, self) {
            (Format::Table, _) => cells(Extra::Notes).aligned(out),
            (Format::Csv, _) => cells(Extra::Nothing).csv(out),
            (Format::Xlsx, _) => cells(Extra::Nothing).xlsx(out),
            (Format::Json, Self::Files { rows, .. }) => json::of_files(rows, out),
            (Format::Json, Self::Class { book, .. }) => json::of_students(book, out),
            (Format::Html | Format::Pages, Self::Files { reference, marker, rows }) => {
                report::write(reference, marker, rows, out)
            }
            (Format::Html | Format::Pages, Self::Class { book, pages }) => {
                pages.of_class(book, out)
            }
            (Format::Gradescope, Self::Files { marker, rows, .. }) => {
                json::for_gradescope(&as_student("", marker, rows), &Pages::new(marker), out)
            }
            (Format::Gradescope, Self::Class { book, pages }) => book
                .students
                .iter()
                .try_for_each(|student| json::for_gradescope(student, pages, out)),
        }
    }

    /// A page for each student, or for each file.
    pub(super) fn write_pages(&self, folder: &mut dyn Sink) -> Result<()> {
        let mut taken = HashSet::new();
        let mut put = |pages: &Pages, student: &Student| {
            let mut page = Vec::new();
            pages.of_student(student, &mut page).expect("memory takes any bytes");
            folder.put(&format!("{}.html", unused(&file_name(&student.name), &mut taken)), &page)
        };
        match self {
            Self::Class { book, pages } => {
                book.students.iter().try_for_each(|student| put(pages, student))
            }
            Self::Files { marker, rows, .. } => rows
                .chunks(1)
                .try_for_each(|row| put(&Pages::new(marker), &as_student(&row[0].0, marker, row))),
        }
    }
}

/// Files that answer one reference, taken as one student's answers.
fn as_student(name: &str, marker: &Marker, rows: &[Row]) -> Student {
    let answer = |row: &Row| Answer {
        question: row.0.clone(),
        text: marker.question().to_vec(),
        most_points: marker.points(),
        row: Some(row.clone()),
    };
    Student {
        name: name.to_owned(),
        answers: rows.iter().map(answer).collect(),
        strays: Vec::new(),
    }
}
