//! Drawing every fixture under a folder.
//!
//! Each fixture has a folder of its own in the output, with a record of what it was drawn from, so
//! fixtures are independent: they run in parallel, and an unchanged one is only read and compared.

mod fixture;
mod gallery;
mod places;
mod report;
mod watch;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::{env, fmt, fs};

use automata_diagnostic::{Diagnostic, Result, counted};
use automata_engine::Settings;
use clap::Args;
use xxhash_rust::xxh3::xxh3_128;

use self::fixture::Context;
use self::gallery::Gallery;
use self::places::Candidate;
use self::report::Report;
use crate::disk::{Disk, failed};
use crate::observer::Observer;
use crate::output::folder::{Changes, Folder, Mode};
use crate::output::{atomic, manifest};
use crate::{walk, workers};

/// A folder of fixtures, and where their figures go. The comments on the fields are their `--help`.
#[derive(Clone, Debug, Args)]
#[command(about = None, long_about = None)]
#[group(skip)]
pub struct Batch {
    /// The folder of fixtures
    #[arg(value_name = "DIR", default_value = "fixtures")]
    fixtures: PathBuf,
    /// The folder for the figures
    #[arg(
        short = 'o',
        long = "output",
        alias = "out",
        value_name = "OUT",
        default_value = "figures"
    )]
    out: PathBuf,
    /// Write nothing, and fail if the figures are out of date
    #[arg(long)]
    check: bool,
    #[command(flatten)]
    settings: Settings,
}

/// What a batch did. It prints as one line.
#[derive(Clone, Debug, Default)]
pub struct Summary {
    /// Fixtures whose files were changed or, in a check, would be.
    changed: usize,
    unchanged: usize,
    failed: usize,
    passed_over: usize,
    /// Files written or removed, with the gallery and those of fixtures that are gone.
    files: usize,
    is_check: bool,
    /// Where the gallery is, unless it could not be written.
    gallery: Option<PathBuf>,
    /// Inputs other than the fixtures themselves.
    borrowed: BTreeSet<PathBuf>,
}

impl Batch {
    /// A batch with the default settings.
    pub fn new(fixtures: impl Into<PathBuf>, out: impl Into<PathBuf>) -> Self {
        Self {
            fixtures: fixtures.into(),
            out: out.into(),
            check: false,
            settings: Settings::default(),
        }
    }

    /// Brings the figures up to date. A bad fixture is reported, and the others are still drawn.
    ///
    /// # Errors
    /// If the folder of fixtures cannot be read, or the output is not a folder.
    pub fn run(&self, observer: &dyn Observer) -> Result<Summary> {
        let listing = walk::list(&self.fixtures, Some(&self.out))?;
        if self.out.exists() && !self.out.is_dir() {
            let error = Diagnostic::error(format!(
                "{} is a file, and a batch writes a folder",
                self.out.display()
            ));
            return Err(error.with_hint("give -o another name"));
        }
        listing.errors.iter().for_each(|error| observer.report(error));
        let mode = if self.check { Mode::Check } else { Mode::Write };
        let root = Mutex::new(Folder::open(&self.out, manifest::BATCH, mode));
        let mut summary = Summary {
            failed: listing.errors.len(),
            is_check: self.check,
            gallery: Some(self.out.join(places::GALLERY)),
            ..Summary::default()
        };
        let courses = self.course_settings(&listing.files, &mut summary);
        let context = Context {
            fixtures: &self.fixtures,
            out: &self.out,
            flags: &self.settings,
            mode,
            root: &root,
            build: build(),
        };
        // A fault in these files is reported with the fixtures that they hold for.
        let course =
            Settings::for_folder(&Disk, &self.fixtures, &mut Vec::new()).unwrap_or_default();
        let mut gallery =
            Gallery::new(self.settings.over(&course).read_wording(&Disk).unwrap_or_default());
        let mut last: Vec<Diagnostic> = Vec::new();
        let draw = |candidate: &Candidate| context.draw(candidate, &courses[candidate.topic]);
        workers::for_each(&places::assign(listing.files), observer, draw, |candidate, drawn| {
            let crashed = |error: Diagnostic| Some(context.failure(candidate, error));
            let Some(mut report) = drawn.unwrap_or_else(crashed) else {
                summary.passed_over += 1;
                return Ok(());
            };
            // A fault in automata.toml is the same for each fixture below it.
            report
                .diagnostics
                .iter()
                .filter(|new| !last.contains(new))
                .for_each(|new| observer.report(new));
            gallery
                .add(candidate, &report)
                .map_err(|e| failed("write in", &env::temp_dir(), &e))?;
            last = std::mem::take(&mut report.diagnostics);
            summary.add(report, &self.fixtures.join(&candidate.file), observer);
            Ok(())
        })?;

        let mut root = root.into_inner().unwrap_or_else(PoisonError::into_inner);
        let written = root.put_streamed(places::GALLERY, |out| gallery.write(out));
        // Fixtures that could not be listed are not gone, so their figures stay.
        let finished = if listing.errors.is_empty() { root.finish(0) } else { Ok(()) };
        summary.note(root.into_changes(), None, observer);
        if summary.changed + summary.unchanged + summary.failed == 0 {
            let warning =
                Diagnostic::warning(format!("there is no fixture in {}", self.fixtures.display()));
            observer.report(&warning.with_hint("`automata init DIR` writes some to start from"));
        }
        if let Err(error) = written.and(finished) {
            observer.report(&error);
            summary.gallery = None;
        }
        Ok(summary)
    }

    /// What `automata.toml` says, for each run of files that share a folder.
    fn course_settings(&self, files: &[PathBuf], summary: &mut Summary) -> Vec<Result<Settings>> {
        let mut sources = Vec::new();
        let of_folder = |files: &[PathBuf]| {
            Settings::for_folder(
                &Disk,
                atomic::parent(&self.fixtures.join(&files[0])),
                &mut sources,
            )
            .map(|course| course.over(&Settings::of_gallery()))
        };
        let settings = places::topics(files).map(of_folder).collect();
        summary.borrowed.extend(sources);
        settings
    }
}

/// Tells this program from any other version or build of it, without reading all of it.
fn build() -> manifest::Digest {
    let program = env::current_exe().and_then(fs::metadata).ok();
    let stamp = program.map(|file| (file.len(), file.modified().ok()));
    xxh3_128(format!("{} {stamp:?}", env!("CARGO_PKG_VERSION")).as_bytes())
}

impl Summary {
    /// Whether every fixture passed and, in a check, all the output was up to date.
    pub fn is_success(&self) -> bool {
        self.failed == 0 && self.gallery.is_some() && !(self.is_check && self.files > 0)
    }

    fn add(&mut self, report: Report, fixture: &Path, observer: &dyn Observer) {
        match (&report.failure, report.changes.files.is_empty()) {
            (Some(_), _) => self.failed += 1,
            (None, true) => self.unchanged += 1,
            (None, false) => self.changed += 1,
        }
        self.borrowed.extend(report.inputs.into_iter().filter(|input| input != fixture));
        self.note(report.changes, Some(fixture), observer);
    }

    fn note(&mut self, changes: Changes, fixture: Option<&Path>, observer: &dyn Observer) {
        changes.warnings.iter().for_each(|warning| observer.report(warning));
        self.files += changes.files.len();
        if let (true, [first, others @ ..]) = (self.is_check, &changes.files[..]) {
            let others = match others.len() {
                0 => "is".to_owned(),
                count => format!("and {} are", counted(count, "other file")),
            };
            let error = Diagnostic::error(format!("{} {others} out of date", first.display()))
                .with_hint("run the batch without --check");
            observer.report(&fixture.into_iter().fold(error, Diagnostic::in_file));
        }
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (changed, unchanged) =
            if self.is_check { ("stale", "up to date") } else { ("drawn", "unchanged") };
        let total = counted(self.changed + self.unchanged + self.failed, "fixture");
        write!(f, "{total}: {} {changed}, {} {unchanged}", self.changed, self.unchanged)?;
        if self.failed > 0 {
            write!(f, ", {} failed", self.failed)?;
        }
        if self.passed_over > 0 {
            write!(f, "; {} passed over", counted(self.passed_over, "other file"))?;
        }
        match &self.gallery {
            Some(gallery) if !self.is_check => write!(f, "; open {}", gallery.display()),
            _ => Ok(()),
        }
    }
}
