//! Finding the files under a folder, in the order in which a person would list them.
//!
//! Hidden files, editors' backups, `automata.toml` and our own output are left out. Links are
//! followed, but no folder is entered twice, so a loop ends.

use std::cmp::Ordering;
use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use automata_diagnostic::{Diagnostic, Result};
use automata_engine::SETTINGS_FILE;
use unicode_normalization::UnicodeNormalization;
use walkdir::{DirEntry, WalkDir};

use crate::disk::failed;
use crate::output::manifest::{self, Manifest};

/// The result of a walk.
#[derive(Debug, Default)]
pub(crate) struct Listing {
    /// Relative to the root. A folder's files stand together, before its subfolders'.
    pub(crate) files: Vec<PathBuf>,
    /// Folders that could not be listed.
    pub(crate) errors: Vec<Diagnostic>,
}

/// Lists the files under `root`, but for those under the folder `skip`.
pub(crate) fn list(root: &Path, skip: Option<&Path>) -> Result<Listing> {
    let real_root = fs::canonicalize(root).map_err(|e| failed("read", root, &e))?;
    if !real_root.is_dir() {
        return Err(Diagnostic::error(format!("{} is not a folder", root.display()))
            .with_hint("name the folder that holds the files"));
    }
    let skip = skip.and_then(|path| fs::canonicalize(path).ok());
    let mut filter = Filter { real_root, skip, entered: HashSet::new(), ours: Vec::new() };
    let mut listing = Listing::default();
    let walk = WalkDir::new(root).follow_links(true).sort_by(in_order).into_iter();
    for entry in walk.filter_entry(|entry| filter.admits(entry)) {
        let file = match entry {
            Ok(entry) if entry.file_type().is_file() => entry.into_path(),
            Ok(_) => continue,
            Err(error) => match (error.path(), error.io_error()) {
                (Some(path), Some(error)) if path.is_dir() => {
                    listing.errors.push(failed("read", path, error));
                    continue;
                }
                // A link that leads nowhere matters only if its reader says so.
                (Some(path), Some(_)) if !is_clutter(path) => path.to_owned(),
                _ => continue,
            },
        };
        listing.files.extend(file.strip_prefix(root).map(Path::to_owned));
    }
    Ok(listing)
}

struct Filter {
    real_root: PathBuf,
    skip: Option<PathBuf>,
    /// The folders outside the root that links have led to.
    entered: HashSet<PathBuf>,
    /// For each folder on the way to the current entry, the files that its record claims.
    ours: Vec<HashSet<PathBuf>>,
}

impl Filter {
    fn admits(&mut self, entry: &DirEntry) -> bool {
        let path = entry.path();
        self.ours.truncate(entry.depth());
        if entry.depth() > 0 && is_clutter(path) {
            return false;
        }
        if !entry.file_type().is_dir() {
            return entry.file_name() != SETTINGS_FILE
                && !self.ours.iter().any(|files| files.contains(path));
        }
        let record = Manifest::load(&path.join(manifest::FILES));
        self.ours.push(record.files().map(|name| manifest::locate(path, name)).collect());
        entry.depth() == 0 || self.is_new_folder(entry)
    }

    fn is_new_folder(&mut self, entry: &DirEntry) -> bool {
        let Ok(real) = fs::canonicalize(entry.path()) else { return true };
        if self.skip.as_ref() == Some(&real) || self.real_root.starts_with(&real) {
            false
        } else if real.starts_with(&self.real_root) {
            !entry.path_is_symlink()
        } else {
            self.entered.insert(real)
        }
    }
}

/// Whether this is a hidden file, or what an editor or an archiver leaves behind.
pub(crate) fn is_clutter(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.starts_with('.')
        || name.starts_with("~$")
        || name == "__MACOSX"
        || ["~", "#", ".bak", ".orig", ".swp", ".tmp"].iter().any(|end| name.ends_with(end))
}

/// A relative path as one line of text, with `/` between its parts on every system.
pub(crate) fn portable(path: &Path) -> String {
    let parts: Vec<_> = path.iter().map(|part| part.to_string_lossy()).collect();
    parts.join("/").replace(char::is_control, "_")
}

fn in_order(a: &DirEntry, b: &DirEntry) -> Ordering {
    let is_folder = |entry: &DirEntry| {
        entry.file_type().is_dir() || (entry.path_is_symlink() && entry.path().is_dir())
    };
    let key = |entry: &DirEntry| (is_folder(entry), sort_key(&entry.file_name().to_string_lossy()));
    key(a).cmp(&key(b)).then_with(|| a.file_name().cmp(b.file_name()))
}

/// Ignores letter case, and puts each number's length before it, so that `week2` is before `week10`.
pub(crate) fn sort_key(name: &str) -> Vec<u8> {
    let mut key = Vec::with_capacity(name.len() + 8);
    for run in name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
        if run[0].is_ascii_digit() {
            let digits = &run[run.iter().take_while(|&&digit| digit == b'0').count()..];
            key.extend([b'0', u8::try_from(digits.len()).unwrap_or(u8::MAX)]);
            key.extend(digits);
        } else {
            key.extend(run.iter().map(u8::to_ascii_lowercase));
        }
    }
    key
}

/// A name as one line of text. Bytes that are not UTF-8 are read as Latin-1, so that names which
/// differ stay apart.
pub(crate) fn as_text(name: &[u8]) -> String {
    let chunks = name.utf8_chunks();
    let all = chunks.flat_map(|chunk| {
        chunk.valid().chars().chain(chunk.invalid().iter().map(|&byte| byte.into()))
    });
    all.nfc().map(|c| if c.is_control() { '_' } else { c }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_sort_by_value() {
        let mut names = ["week10", "Week3", "week02", "a", "week1b"];
        names.sort_by_key(|name| sort_key(name));
        assert_eq!(names, ["a", "week1b", "week02", "Week3", "week10"]);
    }
}
