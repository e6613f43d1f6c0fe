//! Drawing one fixture, unless its figures are up to date.
//!
//! If the hash of its inputs and its files are as on record, there is nothing to do.

use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

use automata_diagnostic::{Diagnostic, Result, Severity};
use automata_engine::Settings;
use automata_engine::fixture::{self, Fixture, rank};

use super::places::Candidate;
use super::report::Report;
use crate::disk::Disk;
use crate::output::folder::{Folder, Mode};
use crate::output::manifest::{self, Digest};

/// A file with an extension that says nothing is not even opened if it is larger than this.
const LARGEST_STRANGER: u64 = 1 << 20;

/// What all fixtures of a batch share.
pub(super) struct Context<'a> {
    pub(super) fixtures: &'a Path,
    pub(super) out: &'a Path,
    pub(super) flags: &'a Settings,
    pub(super) mode: Mode,
    pub(super) root: &'a Mutex<Folder>,
    /// Tells this program from any other build.
    pub(super) build: Digest,
}

impl Context<'_> {
    /// Draws a file, unless it is not a fixture.
    pub(super) fn draw(&self, candidate: &Candidate, course: &Result<Settings>) -> Option<Report> {
        let path = self.fixtures.join(&candidate.file);
        if rank(&path).is_none()
            && !path.metadata().is_ok_and(|file| file.len() <= LARGEST_STRANGER)
        {
            return None;
        }
        let loaded = fixture::load(&Disk, &path, self.flags, course)?;
        let mut report =
            Report { diagnostics: loaded.warnings, inputs: loaded.inputs, ..Report::default() };
        let key = loaded.digest ^ self.build;
        let updated =
            loaded.fixture.and_then(|fixture| self.update(fixture, candidate, key, &mut report));
        report.diagnostics.extend(updated.err());
        Some(self.conclude(candidate, report))
    }

    /// The report on a fixture that failed as a whole.
    pub(super) fn failure(&self, candidate: &Candidate, error: Diagnostic) -> Report {
        self.conclude(candidate, Report { diagnostics: vec![error], ..Report::default() })
    }

    fn conclude(&self, candidate: &Candidate, mut report: Report) -> Report {
        let path = self.fixtures.join(&candidate.file);
        report.diagnostics =
            report.diagnostics.into_iter().map(|found| found.in_file(&path)).collect();
        report.failure = first_error(&report.diagnostics).map(|error| error.message().to_owned());
        // A half-typed file must not cost its last good figures.
        self.root().spare(&candidate.folder);
        report
    }

    fn root(&self) -> MutexGuard<'_, Folder> {
        self.root.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn update(
        &self,
        fixture: Fixture,
        candidate: &Candidate,
        key: Digest,
        report: &mut Report,
    ) -> Result<()> {
        report.title = fixture.title().map(str::to_owned);
        report.regex = fixture.regex().map(str::to_owned);
        report.sequences = fixture.sequences();
        let home = manifest::locate(self.out, &candidate.folder);
        let mut folder = Folder::open(&home, manifest::FILES, self.mode);
        let is_current = folder.keep_if_current(key);
        if !is_current {
            report.diagnostics.extend(fixture.failures());
        }
        if first_error(&report.diagnostics).is_some() {
            return Ok(());
        }
        self.root().claim(&candidate.folder)?;
        if !is_current {
            folder.stage_in(self.out);
            report.diagnostics.extend(fixture.draw(&mut folder));
        }
        let finished = if first_error(&report.diagnostics).is_none() {
            folder.finish(key)
        } else {
            folder.publish()
        };
        report.files = folder.files().map(str::to_owned).collect();
        report.changes = folder.into_changes();
        finished
    }
}

fn first_error(diagnostics: &[Diagnostic]) -> Option<&Diagnostic> {
    diagnostics.iter().find(|diagnostic| diagnostic.severity() == Severity::Error)
}
