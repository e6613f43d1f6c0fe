//! A page for each student, with their points and each repair drawn.

use std::io::{self, Write};

use automata_engine::marking::{Marker, Verdict};
use automata_render::{Argument, Markup, Wording};

use super::gradebook::{Answer, Gradebook, Student};
use super::report::image;
use super::tally::Tally;
use crate::html::head;

const STYLE: &str = "\
body { max-width: 58rem; }
h2, h3 { display: flex; gap: 1rem; justify-content: space-between; }
h2 span, h3 span { white-space: nowrap; }
article { margin-block: 1rem; break-inside: avoid; }
article > p, article > ol { margin-block: .5rem; overflow-wrap: anywhere; }
.asked, .file { color: var(--soft); }
.thumbnail { margin-block: .6rem; border-top: 1px solid var(--rule); }
.thumbnail img { margin: auto; width: auto; max-width: 100%; height: auto; max-height: 22rem; }
table { margin-top: 1.5rem; border-collapse: collapse; }
th, td { padding: .25rem .8rem; text-align: right; border-bottom: 1px solid var(--rule); }
tr > :first-child { text-align: left; }
main > section { break-before: page; }
";

pub(super) struct Pages {
    is_dark: bool,
    wording: Wording,
}

impl Pages {
    /// Pages in the look and language of this question.
    pub(super) fn new(marker: &Marker) -> Self {
        Self { is_dark: marker.is_dark(), wording: marker.wording() }
    }

    pub(super) fn no_file(&self, question: &str) -> String {
        self.wording.plain("marks-no-file", &[("name", Argument::Text(question))])
    }

    pub(super) fn stray(&self, file: &str) -> String {
        self.wording.plain("marks-stray", &[("file", Argument::Text(file))])
    }

    pub(super) fn verdict(&self, verdict: Verdict) -> String {
        self.wording.plain("marks-verdict", &[("verdict", Argument::Choice(verdict.name()))])
    }

    /// The class's table, and then all students' pages.
    pub(super) fn of_class(&self, book: &Gradebook, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{}", head("Grades", STYLE))?;
        writeln!(
            out,
            "<header><div><h1>Grades</h1><p>{}</p></div></header>\n<main>",
            Tally::of(book.rows())
        )?;
        write!(out, "<table><tr><th>student")?;
        book.questions.iter().try_for_each(|name| write!(out, "<th>{}", Markup(name)))?;
        writeln!(out, "<th>total")?;
        for (index, student) in book.students.iter().enumerate() {
            write!(out, "<tr><td><a href=\"#student-{index}\">{}</a>", Markup(&student.name))?;
            for name in &book.questions {
                match student.answer(name).filter(|answer| answer.row.is_some()) {
                    Some(answer) => write!(out, "<td>{}", answer.points())?,
                    None => write!(out, "<td>–")?,
                }
            }
            writeln!(out, "<td>{}", student.total())?;
        }
        writeln!(out, "</table>")?;
        self.strays(&book.strays, out)?;
        for (index, student) in book.students.iter().enumerate() {
            writeln!(
                out,
                "<section id=\"student-{index}\" lang=\"{}\">",
                self.wording.language().code()
            )?;
            self.student(student, out)?;
            writeln!(out, "</section>")?;
        }
        writeln!(out, "</main>")
    }

    /// One student's page alone, to be handed back.
    pub(super) fn of_student(&self, student: &Student, out: &mut dyn Write) -> io::Result<()> {
        writeln!(
            out,
            "{}<main lang=\"{}\">",
            head(&student.name, STYLE),
            self.wording.language().code()
        )?;
        self.student(student, out)?;
        writeln!(out, "</main>")
    }

    fn student(&self, student: &Student, out: &mut dyn Write) -> io::Result<()> {
        writeln!(
            out,
            "<h2>{}<span>{} / {}</span></h2>",
            Markup(&student.name),
            student.total(),
            student.most_points()
        )?;
        student.answers.iter().try_for_each(|answer| self.answer(answer, out))?;
        self.strays(&student.strays, out)
    }

    fn answer(&self, answer: &Answer, out: &mut dyn Write) -> io::Result<()> {
        let name = Markup(&answer.question);
        write!(
            out,
            "<article><h3>{name}<span>{} / {}</span></h3>",
            answer.points(),
            answer.most_points
        )?;
        answer.text.iter().try_for_each(|line| {
            write!(out, "<p class=\"asked\">{}</p>", Markup(&line.replace('$', "")))
        })?;
        let Some((file, mark)) = &answer.row else {
            return writeln!(
                out,
                "<p class=\"failed\">{}</p></article>",
                Markup(&self.no_file(&answer.question))
            );
        };
        write!(
            out,
            "<p class=\"file\"><code>{}</code>: {}</p>",
            Markup(file),
            Markup(&self.verdict(mark.verdict))
        )?;
        let class = if mark.verdict == Verdict::Right { "" } else { " class=\"failed\"" };
        mark.note.iter().try_for_each(|note| write!(out, "<p{class}>{}</p>", Markup(note)))?;
        let mut hint = mark
            .hint
            .iter()
            .filter(|&hint| !mark.note.as_ref().is_some_and(|note| note.starts_with(hint)));
        hint.try_for_each(|hint| write!(out, "<p>{}</p>", Markup(hint)))?;
        write!(out, "{}", image(&answer.question, &mark.exhibit, self.is_dark))?;
        if !mark.edits.is_empty() {
            write!(out, "<ol>")?;
            mark.edits.iter().try_for_each(|edit| write!(out, "<li>{}", Markup(edit)))?;
            write!(out, "</ol>")?;
        }
        writeln!(out, "</article>")
    }

    fn strays(&self, files: &[String], out: &mut dyn Write) -> io::Result<()> {
        files.iter().try_for_each(|file| writeln!(out, "<p>{}</p>", Markup(&self.stray(file))))
    }
}
