//! The record, kept beside the output, of what we wrote there.
//!
//! It is a text file with one entry a line. An entry is appended *before* its file is written, so
//! whatever a killed run leaves behind is on record. A finished run rewrites the record and ends it
//! with a `done` line. It holds no times, so the same output has the same record.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::fs;
use std::path::{Component, Path, PathBuf};

/// A hash of a file's bytes, or of everything that some output was made from.
pub(crate) type Digest = u128;

/// The record in a folder of frames.
pub(crate) const FILES: &str = ".automata-files";
/// The record at the top of a batch's output.
pub(crate) const BATCH: &str = ".automata-batch";

pub(super) const HEADER: &str = "# What automata wrote here. It replaces and removes nothing else.";

/// Names are relative to the record's folder, with `/` between their parts.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Manifest {
    /// Each file with the contents that we may have left in it: more than one after a kill.
    pub(super) files: BTreeMap<String, Vec<Digest>>,
    /// Folders that have a record of their own.
    pub(super) folders: BTreeSet<String>,
    /// What the files were made from, if the run that wrote them finished.
    pub(super) done: Option<Digest>,
}

/// One line of a record.
pub(super) enum Entry<'a> {
    File(Digest, &'a str),
    Folder(&'a str),
    Done(Digest),
}

impl Manifest {
    /// The record at `path`. A missing one is empty, and a damaged line claims nothing.
    pub(crate) fn load(path: &Path) -> Self {
        let mut manifest = Self::default();
        let bytes = fs::read(path).unwrap_or_default();
        for entry in String::from_utf8_lossy(&bytes).lines().filter_map(Entry::parse) {
            manifest.add(&entry);
        }
        manifest
    }

    pub(super) fn add(&mut self, entry: &Entry<'_>) {
        self.done = None;
        match *entry {
            Entry::File(digest, name) => self.files.entry(name.into()).or_default().push(digest),
            Entry::Folder(name) => drop(self.folders.insert(name.into())),
            Entry::Done(key) => self.done = Some(key),
        }
    }

    /// The names of the files, in order.
    pub(crate) fn files(&self) -> impl Iterator<Item = &str> {
        self.files.keys().map(String::as_str)
    }
}

impl fmt::Display for Manifest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{HEADER}")?;
        let files = self.files.iter().flat_map(|(name, digests)| {
            digests.iter().map(move |&digest| Entry::File(digest, name))
        });
        let folders = self.folders.iter().map(|name| Entry::Folder(name));
        let mut entries = files.chain(folders).chain(self.done.map(Entry::Done));
        entries.try_for_each(|entry| writeln!(f, "{entry}"))
    }
}

impl<'a> Entry<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let digest = |hex| Digest::from_str_radix(hex, 16).ok();
        match line.split_once(' ')? {
            ("file", rest) => {
                let (hex, name) = rest.split_once(' ')?;
                Some(Self::File(digest(hex)?, stays_inside(name).then_some(name)?))
            }
            ("folder", name) => stays_inside(name).then_some(Self::Folder(name)),
            ("done", hex) => digest(hex).map(Self::Done),
            _ => None,
        }
    }
}

impl fmt::Display for Entry<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(digest, name) => write!(f, "file {digest:032x} {name}"),
            Self::Folder(name) => write!(f, "folder {name}"),
            Self::Done(key) => write!(f, "done {key:032x}"),
        }
    }
}

/// Where a name from a record is on disk.
pub(crate) fn locate(root: &Path, name: &str) -> PathBuf {
    let mut path = root.to_owned();
    path.extend(name.split('/'));
    path
}

fn stays_inside(name: &str) -> bool {
    !name.is_empty() && Path::new(name).components().all(|c| matches!(c, Component::Normal(_)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn load(text: &str) -> Manifest {
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(file.path(), text).unwrap();
        Manifest::load(file.path())
    }

    #[test]
    fn a_record_reads_back() {
        let manifest = load("file 1 dfa/a b.svg\r\nfolder week 1/é\r\ndone ff\r\n");
        assert_eq!(manifest.files().collect::<Vec<_>>(), ["dfa/a b.svg"]);
        assert_eq!(manifest.done, Some(255));
        assert_eq!(load(&manifest.to_string()), manifest);
    }

    #[test]
    fn an_entry_after_the_end_means_an_unfinished_run() {
        let manifest = load("file 1 a\ndone ff\nfile 2 a\nfi");
        assert_eq!((manifest.done, &manifest.files["a"]), (None, &vec![1, 2]));
    }

    #[test]
    fn a_record_cannot_claim_what_is_outside_its_folder() {
        let manifest = load("file 1 ../a\nfile 1 /a\nfile 1 \nfolder a/../..\nfolder .\n");
        assert_eq!(manifest, Manifest::default());
    }
}
