//! Comparing a folder of submissions with a reference.

mod report;
mod sheet;
mod tally;

use automata_engine::Settings;
use automata_engine::marking::{Kind, Mark, Marker, Pictures};
use std::fs::File;
use std::io::{BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use clap::{Arg, Args, ValueEnum};

pub use self::tally::Tally;
use crate::disk::{Disk, failed};
use crate::job::{refuse_to_overwrite, unless_closed};
use crate::output::atomic;
use crate::{Observer, html, walk, workers};
use automata_diagnostic::{Diagnostic, Result};

/// A reference and a folder of submissions. The comments on the fields are their `--help`.
#[derive(Clone, Debug, Args)]
#[command(about = None, long_about = None)]
#[command(mut_args(hide_if_for_frames))]
pub struct Grading {
    /// The right answer: a regex in single quotes, or a file
    #[arg(value_name = "REFERENCE")]
    reference: String,
    /// The folder of submissions
    #[arg(value_name = "DIR")]
    submissions: PathBuf,
    /// What a right answer must be; a DFA is an NFA too, and may be partial
    #[arg(long, value_name = "KIND", value_enum, ignore_case = true)]
    require: Option<Kind>,
    /// Also write NAME.csv, NAME.json, or NAME.html with each submission drawn; may be repeated
    #[arg(short = 'o', long = "output", alias = "out", value_name = "PATH")]
    outputs: Vec<PathBuf>,
    /// Print the grades in this format
    #[arg(long, value_name = "FORMAT", value_enum, default_value = "table", ignore_case = true)]
    to: Format,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Format {
    Table,
    Csv,
    Json,
    Html,
}

impl Grading {
    /// Grading with the default settings, which prints a table.
    pub fn new(reference: impl Into<String>, submissions: impl Into<PathBuf>) -> Self {
        let (reference, submissions) = (reference.into(), submissions.into());
        let settings = Settings::default();
        Self {
            reference,
            submissions,
            require: None,
            outputs: Vec::new(),
            to: Format::Table,
            settings,
        }
    }

    /// Marks every submission, and prints the grades to `out`.
    ///
    /// # Errors
    /// If the reference or the folder cannot be read, or an output cannot be written.
    pub fn run(&self, out: &mut dyn Write, observer: &dyn Observer) -> Result<Tally> {
        let formats: Vec<Format> =
            self.outputs.iter().map(|path| format_of(path)).collect::<Result<_>>()?;
        let mut files = self.list(observer)?;
        let settings =
            self.settings.over(&Settings::for_folder(&Disk, &self.submissions, &mut Vec::new())?);
        let draws = self.to == Format::Html || formats.contains(&Format::Html);
        let mut warnings = Vec::new();
        let marker = Marker::new(
            &Disk,
            &self.reference,
            &settings,
            self.require,
            if draws { Pictures::All } else { Pictures::None },
            &mut warnings,
        );
        warnings.iter().for_each(|warning| observer.report(warning));
        let marker = marker?;
        files.retain(|file| {
            !marker.sources().iter().any(|own| is_same_file(own, &self.submissions.join(file)))
        });
        let inputs: Vec<PathBuf> = files
            .iter()
            .map(|file| self.submissions.join(file))
            .chain(marker.sources().iter().cloned())
            .collect();
        self.outputs.iter().try_for_each(|path| refuse_to_overwrite(path, &inputs))?;
        if files.is_empty() {
            let error = Diagnostic::error(format!(
                "there is no submission in {}",
                self.submissions.display()
            ));
            return Err(error.with_hint("name the folder that holds the students' files"));
        }

        let mut marks: Vec<(String, Mark)> = Vec::with_capacity(files.len());
        let mark = |file: &PathBuf| marker.mark(&Disk, &self.submissions.join(file));
        workers::for_each(&files, observer, mark, |file, mark| {
            marks.push((
                walk::portable(file),
                mark.unwrap_or_else(|error| Mark::unreadable(&error)),
            ));
            Ok(())
        })?;
        let write = |format, out: &mut dyn Write| match format {
            Format::Table => sheet::table(&marks, out),
            Format::Csv => sheet::csv(&marks, out),
            Format::Json => sheet::json(&marks, out),
            Format::Html => report::write(&self.reference, &marker, &marks, out),
        };
        for (path, &format) in self.outputs.iter().zip(&formats) {
            atomic::save(path, |file| write(format, file))
                .map_err(|e| failed("write", path, &e))?;
        }
        let mut out = BufWriter::new(out);
        unless_closed(write(self.to, &mut out).and_then(|()| out.flush()))?;
        Ok(Tally::of(&marks))
    }

    /// The files in the folder, but for the grades of an earlier run.
    fn list(&self, observer: &dyn Observer) -> Result<Vec<PathBuf>> {
        let walk::Listing { mut files, errors } = walk::list(&self.submissions, None)?;
        errors.iter().for_each(|error| observer.report(error));
        files.retain(|file| !is_grades(&self.submissions.join(file)));
        Ok(files)
    }
}

/// Grading draws no sequences, so its help leaves out the settings for them.
fn hide_if_for_frames(argument: Arg) -> Arg {
    let unused = ["format", "panels", "no-caption", "scale", "union", "max-steps", "max-regex"];
    let is_unused = argument.get_long().is_some_and(|flag| unused.contains(&flag));
    argument.hide(is_unused)
}

fn format_of(path: &Path) -> Result<Format> {
    let extension = path.extension().unwrap_or_default().to_string_lossy();
    Format::from_str(&extension, true).map_err(|_| {
        Diagnostic::error(format!("grades cannot be written as {}", path.display()))
            .with_hint("write -o grades.csv, -o grades.json or -o report.html")
    })
}

fn is_grades(path: &Path) -> bool {
    let opening = match format_of(path) {
        Ok(Format::Csv) => sheet::COLUMNS.join(","),
        Ok(Format::Json) => sheet::JSON_OPENING.to_owned(),
        Ok(Format::Html) => html::OPENING.to_owned(),
        _ => return false,
    };
    let mut start = vec![0; opening.len()];
    File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == opening.as_bytes()
}

fn is_same_file(a: &Path, b: &Path) -> bool {
    a.file_name() == b.file_name()
        && a.canonicalize().is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}
