//! The columns of the marks: a row for each file, or for each student.

use automata_engine::marking::Mark;

use super::cells::{Cell, Cells};
use super::gradebook::{Gradebook, Row, Student, score};

const OF_FILES: [&str; 8] =
    ["file", "verdict", "wrongly accepted", "wrongly rejected", "size", "score", "note", "hint"];

/// The columns beyond those that scripts rely on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extra {
    Nothing,
    /// All but the hints, for a terminal.
    Notes,
    Feedback,
}

pub(super) fn of_files(rows: &[Row], extra: Extra) -> Cells {
    let cells = |(file, mark): &Row| {
        vec![
            Cell::text(Some(file)),
            Cell::text(Some(mark.verdict.name())),
            Cell::text(mark.wrongly_accepted.as_ref()),
            Cell::text(mark.wrongly_rejected.as_ref()),
            mark.size.map_or(Cell::Empty, |(size, _)| Cell::Number(size as f64)),
            Cell::Number(score(mark)),
            Cell::text(mark.note.as_ref()),
            Cell::text(mark.hint.as_ref()),
        ]
    };
    trimmed(&OF_FILES, rows.iter().map(cells), 5, extra)
}

pub(super) fn of_students(book: &Gradebook, extra: Extra) -> Cells {
    let questions = book.questions.iter().map(String::as_str);
    let header: Vec<&str> =
        ["student"].into_iter().chain(questions).chain(["total", "note", "hint"]).collect();
    let cells = |student: &Student| {
        let points = book
            .questions
            .iter()
            .map(|name| student.answer(name).map_or(Cell::Empty, |own| Cell::Number(own.points())));
        let mut notes =
            per_question(student, |mark| mark.map_or(Some("no file"), |mark| mark.note.as_deref()));
        notes.extend(student.strays.iter().map(|file| format!("{file} answers no question")));
        let hints = per_question(student, |mark| mark?.hint.as_deref());
        let rest = [
            Cell::Number(student.total()),
            Cell::text(Some(notes.join("; "))),
            Cell::text(Some(hints.join(" "))),
        ];
        [Cell::text(Some(&student.name))].into_iter().chain(points).chain(rest).collect()
    };
    trimmed(&header, book.students.iter().map(cells), header.len() - 2, extra)
}

fn per_question(student: &Student, text: fn(Option<&Mark>) -> Option<&str>) -> Vec<String> {
    let texts = student.answers.iter().filter_map(|answer| {
        Some(format!("{}: {}", answer.question, text(answer.row.as_ref().map(|(_, mark)| mark))?))
    });
    texts.collect()
}

/// The last two columns are the note and the hint.
fn trimmed(
    header: &[&str],
    rows: impl Iterator<Item = Vec<Cell>>,
    fixed: usize,
    extra: Extra,
) -> Cells {
    let mut rows: Vec<Vec<Cell>> = rows.collect();
    let has_notes = rows.iter().any(|row| !matches!(row[header.len() - 2], Cell::Empty));
    let kept = match extra {
        Extra::Nothing => fixed,
        Extra::Notes => header.len() - 2 + usize::from(has_notes),
        Extra::Feedback => header.len(),
    };
    rows.insert(0, header.iter().map(|&name| Cell::text(Some(name))).collect());
    rows.iter_mut().for_each(|row| row.truncate(kept));
    Cells(rows)
}
