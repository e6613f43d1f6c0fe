//! A job that reads from the disk and writes to it.

use std::ffi::OsStr;
use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use automata_diagnostic::{Diagnostic, Result};
use automata_engine::{self as engine, Fill, Outlet, Request, Sink};

use crate::disk::{Disk, failed};
use crate::observer::Observer;
use crate::output::folder::{Folder, Mode};
use crate::output::{atomic, manifest};

/// A command, or a chain of them in which each works on the result of the one before.
#[derive(Clone, Debug)]
pub struct Job(engine::Job);

/// What came of a job.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Done {
    /// False if a word was rejected or two languages differ.
    pub is_yes: bool,
    /// One line on what was written to disk, if anything was.
    pub written: Option<String>,
}

impl From<Request> for Job {
    fn from(request: Request) -> Self {
        Self(request.into())
    }
}

impl Job {
    /// The job for the words that follow `automata` on a command line.
    ///
    /// # Errors
    /// If they are not a command or a chain.
    pub fn parse(words: &[impl AsRef<OsStr>]) -> Result<Self> {
        engine::Job::parse(words).map(Self)
    }

    /// The words of the first command, and those from the first `then` on.
    pub fn split<W: AsRef<OsStr>>(words: &[W]) -> (&[W], &[W]) {
        engine::Job::split(words)
    }

    /// This job followed by the commands in `words`, the second half of a [`split`](Self::split).
    ///
    /// # Errors
    /// If they are not commands, or one has nothing to work on.
    pub fn then(self, words: &[impl AsRef<OsStr>]) -> Result<Self> {
        self.0.then(words).map(Self)
    }

    /// Does the job, printing to `out`. A reader that closes `out` early is not an error.
    ///
    /// # Errors
    /// If an operand cannot be read, a limit is passed, or the output cannot be written.
    pub fn run(self, out: &mut dyn Write, observer: &dyn Observer) -> Result<Done> {
        let (answer, written) = self.0.run_into(&Disk, &mut ToDisk { out, observer })?;
        Ok(Done {
            is_yes: answer.is_yes(),
            written: (!written.is_empty()).then(|| written.join("; ")),
        })
    }
}

struct ToDisk<'a> {
    out: &'a mut dyn Write,
    observer: &'a dyn Observer,
}

impl Outlet for ToDisk<'_> {
    fn report(&mut self, diagnostic: Diagnostic) {
        self.observer.report(&diagnostic);
    }

    fn check(&mut self, output: &Path, inputs: &[PathBuf]) -> Result<()> {
        refuse_to_overwrite(output, inputs)
    }

    fn print(&mut self, fill: Fill<'_>) -> Result<()> {
        let mut out = BufWriter::with_capacity(1 << 16, &mut *self.out);
        unless_closed(fill(&mut out).and_then(|()| out.flush()))
    }

    fn file(&mut self, path: &Path, fill: Fill<'_>) -> Result<()> {
        atomic::save(path, fill).map_err(|error| failed("write", path, &error))
    }

    fn folder(
        &mut self,
        path: &Path,
        fill: &mut dyn FnMut(&mut dyn Sink) -> Result<()>,
    ) -> Result<()> {
        let mut folder = Folder::open(path, manifest::FILES, Mode::Write);
        fill(&mut folder)?;
        folder.finish(0)?;
        folder.into_changes().warnings.iter().for_each(|warning| self.observer.report(warning));
        Ok(())
    }
}

/// A failure to print, unless the reader has merely had enough.
pub(crate) fn unless_closed(printed: io::Result<()>) -> Result<()> {
    match printed {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(failed("write to", Path::new("standard output"), &error))
        }
        _ => Ok(()),
    }
}

/// An input holds comments and checks that its result does not, so it is never written over.
pub(crate) fn refuse_to_overwrite(output: &Path, inputs: &[impl AsRef<Path>]) -> Result<()> {
    let Ok(real) = fs::canonicalize(output) else { return Ok(()) };
    if real.is_file()
        && inputs.iter().any(|input| fs::canonicalize(input).is_ok_and(|input| input == real))
    {
        let error = Diagnostic::error(format!(
            "{} is an input, so it is not overwritten",
            output.display()
        ));
        return Err(error.with_hint("give -o another name"));
    }
    Ok(())
}
