//! Marking submissions against a reference, or against a folder of questions.

mod archive;
mod assignment;
mod cells;
mod columns;
mod gather;
mod gradebook;
mod json;
mod matching;
mod pages;
mod platform;
mod report;
mod results;
mod submission;
mod tally;
mod typed;

use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use automata_diagnostic::{Diagnostic, Result, counted};
use automata_engine::marking::{Kind, Mark, Marker, Pictures};
use automata_engine::{Files, Settings};
use clap::{Arg, Args};
use glob::{MatchOptions, Pattern};

use self::assignment::Assignment;
use self::gradebook::Gradebook;
use self::pages::Pages;
use self::platform::Roster;
pub(crate) use self::results::is_grades;
use self::results::{Format, Results};
use self::submission::{Content, Submission};
pub use self::tally::Tally;
use crate::disk::{Disk, failed};
use crate::job::{refuse_to_overwrite, unless_closed};
use crate::observer::Observer;
use crate::output::folder::{Folder, Mode};
use crate::output::{atomic, manifest};
use crate::{questions, workers};

/// The names that a warning lists. The marks have them all.
const LISTED: usize = 20;

/// A reference and its submissions. The comments on the fields are their `--help`.
#[derive(Clone, Debug, Args)]
#[command(about = None, long_about = None)]
#[command(mut_args(hide_if_for_frames))]
pub struct Grading {
    /// The right answer, as a regex in single quotes or a file; or a folder of questions
    #[arg(value_name = "REFERENCE")]
    reference: String,
    /// Folders, files, or the zip archives of Canvas, Moodle or Gradescope
    #[arg(value_name = "SUBMISSIONS", required = true)]
    submissions: Vec<PathBuf>,
    /// Only the files with such a name, as in 'q2*'; may be repeated
    #[arg(long, value_name = "PATTERN")]
    only: Vec<Pattern>,
    /// What a right answer must be; a DFA is an NFA too, and may be partial
    #[arg(long, value_name = "KIND", value_enum, ignore_case = true)]
    require: Option<Kind>,
    /// Add the score, the note and the hint to the columns
    #[arg(long)]
    feedback: bool,
    /// Also write NAME.xlsx, NAME.csv, NAME.json, NAME.html with each repair drawn, or a folder
    /// with a page for each student; may be repeated
    #[arg(short = 'o', long = "output", alias = "out", value_name = "PATH")]
    outputs: Vec<PathBuf>,
    /// Print the grades in this format
    #[arg(long, value_name = "FORMAT", value_enum, default_value = "table", ignore_case = true)]
    to: Format,
    #[command(flatten)]
    settings: Settings,
}

impl Grading {
    /// Grading with the default settings, which prints a table.
    pub fn new(reference: impl Into<String>, submissions: impl Into<PathBuf>) -> Self {
        Self {
            reference: reference.into(),
            submissions: vec![submissions.into()],
            only: Vec::new(),
            require: None,
            feedback: false,
            outputs: Vec::new(),
            to: Format::Table,
            settings: Settings::default(),
        }
    }

    /// Marks every submission, and prints the grades to `out`.
    ///
    /// # Errors
    /// If the reference or the submissions cannot be read, or an output cannot be written.
    pub fn run(&self, out: &mut dyn Write, observer: &dyn Observer) -> Result<Tally> {
        let format_of = |path: &PathBuf| match (Format::of(path)?, self.to) {
            (Format::Json, Format::Gradescope) => Ok(Format::Gradescope),
            (format, _) => Ok(format),
        };
        let formats: Vec<Format> = self.outputs.iter().map(format_of).collect::<Result<_>>()?;
        let draws = formats.iter().chain([&self.to]).any(|format| format.is_drawn());
        let results = match self.is_assignment() {
            true => self.mark_class(draws, observer)?,
            false => self.mark_files(draws, observer)?,
        };
        for (path, &format) in self.outputs.iter().zip(&formats) {
            if format == Format::Pages {
                let mut folder = Folder::open(path, manifest::FILES, Mode::Write);
                results.write_pages(&mut folder)?;
                folder.finish(0)?;
                folder.into_changes().warnings.iter().for_each(|warning| observer.report(warning));
            } else {
                atomic::save(path, |file| results.write(format, self.feedback, file))
                    .map_err(|e| failed("write", path, &e))?;
            }
        }
        let mut out = BufWriter::new(out);
        unless_closed(results.write(self.to, self.feedback, &mut out).and_then(|()| out.flush()))?;
        Ok(results.tally())
    }

    fn is_assignment(&self) -> bool {
        Path::new(&self.reference).is_dir()
    }

    fn mark_files(&self, draws: bool, observer: &dyn Observer) -> Result<Results<'_>> {
        let first = &self.submissions[0];
        let home = if first.is_dir() { first } else { atomic::parent(first) };
        let settings = self.settings.over(&Settings::for_folder(&Disk, home, &mut Vec::new())?);
        let (pictures, mut warnings) =
            (if draws { Pictures::All } else { Pictures::None }, Vec::new());
        let marker =
            Marker::new(&Disk, &self.reference, &settings, self.require, pictures, &mut warnings);
        warnings.iter().for_each(|warning| observer.report(warning));
        let marker = marker?;
        let (submissions, _) = self.gather(marker.sources(), observer)?;
        let mut rows = Vec::with_capacity(submissions.len());
        workers::for_each(
            &submissions,
            observer,
            |submission| submission.mark(&marker),
            |submission, mark| {
                rows.push((
                    submission.label.clone(),
                    mark.unwrap_or_else(|error| Mark::unreadable(&error)),
                ));
                Ok(())
            },
        )?;
        Ok(Results::Files { reference: &self.reference, marker: marker.into(), rows })
    }

    fn mark_class(&self, draws: bool, observer: &dyn Observer) -> Result<Results<'_>> {
        let pictures = if draws { Pictures::Wrong } else { Pictures::None };
        let folder = Path::new(&self.reference);
        // The submissions may be kept in the questions' folder.
        let below: Vec<PathBuf> =
            self.submissions.iter().filter_map(|path| path.canonicalize().ok()).collect();
        let below: Vec<&PathBuf> = below
            .iter()
            .filter(|path| !folder.canonicalize().is_ok_and(|own| own.starts_with(path)))
            .collect();
        let is_wanted = |path: &Path| {
            !is_grades(path)
                && !path
                    .canonicalize()
                    .is_ok_and(|real| below.iter().any(|own| real.starts_with(own)))
        };
        let mut questions = Vec::new();
        for question in questions::list(folder, &self.settings, is_wanted, observer)? {
            let marker =
                Marker::of_file(&Disk, &question.path, &question.settings, self.require, pictures)?;
            questions.push((question, marker));
        }
        let keys: Vec<PathBuf> =
            questions.iter().flat_map(|(_, marker)| marker.sources()).cloned().collect();
        let (submissions, roster) = self.gather(&keys, observer)?;
        let pages = Pages::new(&questions[0].1);
        let assignment = Assignment { questions, is_one_student: self.to == Format::Gradescope };
        let mut book = assignment.mark(submissions, &roster, observer)?;
        if !self.only.is_empty() {
            book.keep_answered_questions();
        }
        report_gaps(&book, observer);
        Ok(Results::Class { book, pages })
    }

    /// The submissions that are asked for, without the `keys` and the grades of an earlier run.
    fn gather(
        &self,
        keys: &[PathBuf],
        observer: &dyn Observer,
    ) -> Result<(Vec<Submission>, Roster)> {
        let workbooks =
            self.outputs.iter().filter(|path| matches!(Format::of(path), Ok(Format::Xlsx)));
        let ours: Vec<PathBuf> =
            keys.iter().chain(workbooks).filter_map(|path| path.canonicalize().ok()).collect();
        let is_wanted = |path: &Path| {
            !is_grades(path) && !path.canonicalize().is_ok_and(|real| ours.contains(&real))
        };
        let (mut submissions, mut inputs) = gather::gather(&self.submissions, is_wanted, observer)?;
        inputs.extend_from_slice(keys);
        self.outputs.iter().try_for_each(|path| refuse_to_overwrite(path, &inputs))?;

        let mut roster = Roster::new();
        submissions.retain(|file| {
            // In a student's own folder it is no list of Gradescope's.
            let is_roster =
                file.name() == platform::ROSTER && platform::origin(&file.parts, &roster).is_none();
            let listed = match &file.content {
                Content::OnDisk(path) if is_roster => {
                    Disk.read(path).ok().and_then(|yaml| platform::read_roster(&yaml))
                }
                Content::Unpacked(yaml) if is_roster => platform::read_roster(yaml),
                _ => None,
            };
            listed.map(|listed| roster.extend(listed)).is_none()
        });
        let found = submissions.len();
        submissions.retain(|file| self.is_picked(file));
        if submissions.is_empty() && !(self.to == Format::Gradescope && self.is_assignment()) {
            let places: Vec<String> =
                self.submissions.iter().map(|path| path.display().to_string()).collect();
            let error =
                Diagnostic::error(format!("there is no submission in {}", places.join(", ")));
            return Err(error.with_hint(match found {
                0 => "name the folder or archive that holds the students' files".to_owned(),
                _ => format!(
                    "--only fits none of its {}; `*` stands for any text",
                    counted(found, "file")
                ),
            }));
        }
        Ok((submissions, roster))
    }

    /// A pattern may fit the path, the name, or the name without a platform's prefix.
    fn is_picked(&self, file: &Submission) -> bool {
        let own = platform::origin(&file.parts, &Roster::new()).map(|origin| origin.name);
        let names = [&file.label, file.name(), own.as_deref().unwrap_or(file.name())];
        let stems = names.map(|name| name.rsplit_once('.').map_or(name, |(stem, _)| stem));
        let options = MatchOptions {
            case_sensitive: false,
            require_literal_separator: true,
            ..MatchOptions::new()
        };
        let fits = |pattern: &Pattern| {
            names.iter().chain(&stems).any(|name| pattern.matches_with(name, options))
        };
        self.only.is_empty() || self.only.iter().any(fits)
    }
}

fn report_gaps(book: &Gradebook, observer: &dyn Observer) {
    let warn = |heading: &str, all: Vec<String>, hint: &str| {
        if !all.is_empty() {
            let more = all.len().saturating_sub(LISTED);
            let more = if more > 0 {
                format!(" and {more} more, which --to json lists")
            } else {
                String::new()
            };
            let listed = all[..all.len().min(LISTED)].join(", ");
            observer
                .report(&Diagnostic::warning(format!("{heading}: {listed}{more}")).with_hint(hint));
        }
    };
    let hint = format!("a file's name must end in one of {}", book.questions.join(", "));
    warn("these files answer no question", book.all_strays().cloned().collect(), &hint);
    let missing = book.students.iter().flat_map(|student| {
        let open = student.answers.iter().filter(|answer| answer.row.is_none());
        open.map(|answer| format!("{} of {}", answer.question, student.name))
    });
    warn("these questions have no file", missing.collect(), "each counts as 0 points");
}

/// Grading draws no sequences, so its help leaves out the settings for them.
fn hide_if_for_frames(argument: Arg) -> Arg {
    let unused = ["format", "panels", "no-caption", "scale", "union", "max-steps", "max-regex"];
    let is_unused = argument.get_long().is_some_and(|flag| unused.contains(&flag));
    argument.hide(is_unused)
}
