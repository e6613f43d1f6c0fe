//! The marks as JSON: our own, and the `results.json` of Gradescope.

use std::io::{self, Write};

use automata_engine::marking::Verdict;
use serde_json::{Map, Value, json};

use super::gradebook::{Answer, Gradebook, Row, Student, score};
use super::pages::Pages;

pub(super) const OPENING: &str = "{\"submissions\": [";

fn of_row((file, mark): &Row) -> Value {
    json!({
        "file": file,
        "verdict": mark.verdict.name(),
        "wrongly_accepted": mark.wrongly_accepted,
        "wrongly_rejected": mark.wrongly_rejected,
        "size": mark.size.map(|(size, _)| size),
        "note": mark.note,
        "score": score(mark),
        "hint": mark.hint,
    })
}

fn lines(values: impl Iterator<Item = Value>) -> String {
    values.map(|value| value.to_string()).collect::<Vec<_>>().join(",\n")
}

pub(super) fn of_files(rows: &[Row], out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{OPENING}\n{}\n]}}", lines(rows.iter().map(of_row)))
}

pub(super) fn of_students(book: &Gradebook, out: &mut dyn Write) -> io::Result<()> {
    let rows = book.students.iter().flat_map(|student| {
        student.answers.iter().filter_map(|answer| {
            let mut row = of_row(answer.row.as_ref()?);
            row["student"] = json!(student.name);
            row["question"] = json!(answer.question);
            row["points"] = json!(answer.points());
            Some(row)
        })
    });
    let students = book.students.iter().map(|student| {
        let answers = || student.answers.iter();
        let points: Map<String, Value> = answers().map(|own| (own.question.clone(), json!(own.points()))).collect();
        let missing: Vec<&String> = answers().filter(|own| own.row.is_none()).map(|own| &own.question).collect();
        json!({"student": student.name, "points": points, "total": student.total(), "missing": missing})
    });
    let unmatched = json!(book.all_strays().collect::<Vec<_>>());
    writeln!(
        out,
        "{OPENING}\n{}\n], \"students\": [\n{}\n], \"unmatched\": {unmatched}}}",
        lines(rows),
        lines(students)
    )
}

/// Gradescope strips markup, so all feedback is plain text.
pub(super) fn for_gradescope(
    student: &Student,
    pages: &Pages,
    out: &mut dyn Write,
) -> io::Result<()> {
    let test = |answer: &Answer| {
        let mark = answer.row.as_ref().map(|(_, mark)| mark);
        let is_right = mark.is_some_and(|mark| mark.verdict == Verdict::Right);
        let mut output = vec![match &answer.row {
            Some((file, mark)) => format!("{file}: {}", pages.verdict(mark.verdict)),
            None => pages.no_file(&answer.question),
        }];
        output
            .extend(mark.into_iter().flat_map(|mark| [&mark.note, &mark.hint]).flatten().cloned());
        output.dedup();
        json!({
            "name": answer.question,
            "score": answer.points(),
            "max_score": answer.most_points,
            "status": if is_right { "passed" } else { "failed" },
            "output": output.join("\n"),
            "output_format": "text",
        })
    };
    let strays: Vec<String> = student.strays.iter().map(|file| pages.stray(file)).collect();
    let tests: Vec<Value> = student.answers.iter().map(test).collect();
    let results = json!({"score": student.total(), "output": strays.join("\n"), "output_format": "text", "tests": tests});
    writeln!(out, "{results:#}")
}
