//! Filling a new folder under a hidden name. Nothing in it can be someone else's, and it arrives
//! together with its record, so no file has to be looked for or announced first.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::atomic::{self, PARTIAL};
use super::manifest::locate;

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

    /// Writes a whole file below [`root`](Self::root).
    pub(super) fn write(
        &mut self,
        name: &str,
        fill: impl FnOnce(&mut File) -> io::Result<()>,
    ) -> io::Result<()> {
        let path = locate(self.root(), name);
        let folder = atomic::parent(&path);
        if self.made != folder && folder != self.root() {
            fs::create_dir_all(folder)?;
            folder.clone_into(&mut self.made);
        }
        let partial = folder.join(PARTIAL);
        let written = fill(&mut File::create(&partial)?).and_then(|()| fs::rename(&partial, &path));
        written.inspect_err(|_| drop(fs::remove_file(&partial)))
    }

    /// Fails if something is at `place` by now, other than an empty folder.
    pub(super) fn move_to(&mut self, place: &Path) -> io::Result<()> {
        fs::create_dir_all(atomic::parent(place))?;
        fs::rename(self.root(), place)?;
        self.hidden.disable_cleanup(true);
        Ok(())
    }
}
