//! How files reach the engine.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use automata_diagnostic::{Diagnostic, Result};

/// The name of the file that holds a course's settings.
pub const SETTINGS_FILE: &str = "automata.toml";

/// What stands at a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Found {
    /// Nothing.
    Nothing,
    /// An ordinary file.
    File,
    /// A folder.
    Folder,
    /// A device or a pipe.
    Device,
}

/// The files that jobs may read.
pub trait Files: Sync {
    /// The bytes of a file.
    fn read(&self, path: &Path) -> Result<Vec<u8>>;

    /// What stands at a path.
    fn find(&self, path: &Path) -> Found;

    /// The names in a folder, from which a mistyped one gets its hint.
    fn names_in(&self, _folder: &Path) -> Vec<String> {
        Vec::new()
    }

    /// What the operand `-` stands for.
    fn standard_input(&self) -> Result<Vec<u8>> {
        let error = Diagnostic::error("`-` reads standard input, and there is none here");
        Err(error.with_hint("name a file, or write a regex"))
    }

    /// The settings files that hold for a folder, the nearest first.
    fn settings_for(&self, folder: &Path) -> Vec<PathBuf> {
        let paths = folder.ancestors().map(|above| above.join(SETTINGS_FILE));
        paths.filter(|path| self.find(path) == Found::File).collect()
    }
}

/// No files at all, for jobs whose operands are typed.
#[derive(Clone, Copy, Debug)]
pub struct NoFiles;

impl Files for NoFiles {
    fn read(&self, path: &Path) -> Result<Vec<u8>> {
        MemoryFiles::default().read(path)
    }

    fn find(&self, _: &Path) -> Found {
        Found::Nothing
    }
}

/// Files that are held in memory.
#[derive(Clone, Debug, Default)]
pub struct MemoryFiles(BTreeMap<PathBuf, Vec<u8>>);

impl MemoryFiles {
    /// These files and one more.
    #[must_use]
    pub fn with(mut self, path: impl AsRef<Path>, bytes: impl Into<Vec<u8>>) -> Self {
        self.0.insert(without_dot(path.as_ref()).to_owned(), bytes.into());
        self
    }
}

impl Files for MemoryFiles {
    fn read(&self, path: &Path) -> Result<Vec<u8>> {
        self.0.get(without_dot(path)).cloned().ok_or_else(|| {
            Diagnostic::error(format!("cannot read {}: it does not exist", path.display()))
                .with_hint("check the name")
        })
    }

    fn find(&self, path: &Path) -> Found {
        if self.0.contains_key(without_dot(path)) { Found::File } else { Found::Nothing }
    }

    fn names_in(&self, folder: &Path) -> Vec<String> {
        let inside = self.0.keys().filter(|path| path.parent() == Some(without_dot(folder)));
        inside.filter_map(|path| Some(path.file_name()?.to_str()?.to_owned())).collect()
    }
}

fn without_dot(path: &Path) -> &Path {
    path.strip_prefix(".").unwrap_or(path)
}

/// The folder that holds `path`, which is `.` for a bare name.
pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The path that `name` means inside `file`. Files travel between systems, so `\` stands for `/`.
pub(crate) fn beside(file: &Path, name: &str) -> PathBuf {
    file.with_file_name(name.replace('\\', "/"))
}
