//! How results leave the engine, for a caller that streams them to a disk or a terminal.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use automata_diagnostic::{Diagnostic, Result};

/// Writes one text or file. A failure that is not the writer's is [inside](Diagnostic::inside) the error.
pub type Fill<'a> = &'a mut dyn FnMut(&mut dyn Write) -> io::Result<()>;

/// One figure, in each of the formats asked for.
pub type Painted = Result<Vec<Vec<u8>>>;

/// Takes all that a job gives.
pub trait Outlet {
    /// A warning or a note.
    fn report(&mut self, diagnostic: Diagnostic);

    /// May refuse an output before any work is done, given the files that were read.
    fn check(&mut self, _output: &Path, _inputs: &[PathBuf]) -> Result<()> {
        Ok(())
    }

    /// What the job prints.
    fn print(&mut self, fill: Fill<'_>) -> Result<()>;

    /// A single file.
    fn file(&mut self, path: &Path, fill: Fill<'_>) -> Result<()>;

    /// A folder, all of whose files `fill` gives.
    fn folder(
        &mut self,
        path: &Path,
        fill: &mut dyn FnMut(&mut dyn Sink) -> Result<()>,
    ) -> Result<()>;
}

/// Takes the files of one folder.
pub trait Sink {
    /// One file, whose name may have `/` in it.
    fn put(&mut self, name: &str, bytes: &[u8]) -> Result<()>;

    /// Calls `paint` for `0..count`. These figures are slow, so whoever has threads may use them.
    fn paint_all(&self, count: usize, paint: &(dyn Fn(usize) -> Painted + Sync)) -> Vec<Painted> {
        (0..count).map(paint).collect()
    }
}

impl Sink for Vec<(String, Vec<u8>)> {
    fn put(&mut self, name: &str, bytes: &[u8]) -> Result<()> {
        self.push((name.to_owned(), bytes.to_vec()));
        Ok(())
    }
}

/// What `fill` writes.
pub(crate) fn in_memory(fill: Fill<'_>) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    fill(&mut bytes).map_err(|error| {
        Diagnostic::inside(&error).unwrap_or_else(|| Diagnostic::error(error.to_string()))
    })?;
    Ok(bytes)
}
