//! Filling a new folder under a hidden name. One renaming then puts all its files in place, whole,
//! which takes a third fewer system calls than doing so for each.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::atomic::{self, PARTIAL};

/// A hidden folder, which is removed when this is dropped.
pub(super) struct Staging {
    hidden: TempDir,
    /// The last folder known to exist.
    made: PathBuf,
}

impl Staging {
    pub(super) fn within(folder: &Path) -> io::Result<Self> {
        let hidden = tempfile::Builder::new().prefix(PARTIAL).tempdir_in(folder)?;
        Ok(Self { hidden, made: PathBuf::new() })
    }

    pub(super) fn root(&self) -> &Path {
        self.hidden.path()
    }

    /// Creates a file below [`root`](Self::root).
    pub(super) fn create(&mut self, path: &Path) -> io::Result<File> {
        let folder = atomic::parent(path);
        if self.made != folder && folder != self.root() {
            fs::create_dir_all(folder)?;
            folder.clone_into(&mut self.made);
        }
        File::create(path)
    }

    /// Fails if something is at `place` by now, other than an empty folder.
    pub(super) fn move_to(&mut self, place: &Path) -> io::Result<()> {
        fs::create_dir_all(atomic::parent(place))?;
        fs::rename(self.root(), place)?;
        self.hidden.disable_cleanup(true);
        Ok(())
    }
}
