//! Running a job with everything kept in memory.

use std::path::Path;

use automata_diagnostic::{Diagnostic, Result};

use super::chain::Job;
use crate::answer::Answer;
use crate::files::Files;
use crate::outlet::{Fill, Outlet, Sink, in_memory};

/// All that came of a job.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// What the last command found.
    pub answer: Answer,
    /// What the command line would print.
    pub printed: String,
    /// The name and bytes of each file that `-o` asks for, in order.
    pub files: Vec<(String, Vec<u8>)>,
    /// Warnings and notes.
    pub diagnostics: Vec<Diagnostic>,
}

impl Job {
    /// Does the job.
    ///
    /// # Errors
    /// If an operand cannot be read, or a limit is passed.
    pub fn run(self, files: &dyn Files) -> Result<Outcome> {
        let mut kept = Kept::default();
        let (answer, _) = self.run_into(files, &mut kept)?;
        let printed = String::from_utf8_lossy(&kept.printed).into_owned();
        Ok(Outcome { answer, printed, files: kept.files, diagnostics: kept.diagnostics })
    }
}

#[derive(Default)]
struct Kept {
    printed: Vec<u8>,
    files: Vec<(String, Vec<u8>)>,
    diagnostics: Vec<Diagnostic>,
}

impl Outlet for Kept {
    fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    fn print(&mut self, fill: Fill<'_>) -> Result<()> {
        self.printed.extend(in_memory(fill)?);
        Ok(())
    }

    fn file(&mut self, path: &Path, fill: Fill<'_>) -> Result<()> {
        self.files.push((path.to_string_lossy().into_owned(), in_memory(fill)?));
        Ok(())
    }

    fn folder(
        &mut self,
        path: &Path,
        fill: &mut dyn FnMut(&mut dyn Sink) -> Result<()>,
    ) -> Result<()> {
        let (first, folder) = (self.files.len(), path.to_string_lossy());
        fill(&mut self.files)?;
        for (name, _) in &mut self.files[first..] {
            *name = format!("{}/{name}", folder.trim_end_matches('/'));
        }
        Ok(())
    }
}
