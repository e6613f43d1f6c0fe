//! Giving each file a folder of its own in the output.
//!
//! It is the file's path without the extension. Where two files would share one, also on a disk
//! that ignores letter case, the more telling extension keeps it and the other adds its own.
//! Names are those that Windows allows on every system, so that the output is the same on all.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use automata_engine::fixture::{rank, unused};

use crate::names::folder_name;
use crate::walk::portable;

pub(super) const GALLERY: &str = "index.html";

/// A file that may be a fixture.
pub(super) struct Candidate {
    /// Relative to the folder of fixtures.
    pub(super) file: PathBuf,
    /// Relative to the output, with `/` between its parts.
    pub(super) folder: String,
    /// The position of its folder among the [`topics`].
    pub(super) topic: usize,
}

/// The runs of files that share a folder.
pub(super) fn topics(files: &[PathBuf]) -> impl Iterator<Item = &[PathBuf]> {
    files.chunk_by(|a, b| a.parent() == b.parent())
}

pub(super) fn assign(files: Vec<PathBuf>) -> Vec<Candidate> {
    let sizes = topics(&files).map(<[_]>::len).enumerate();
    let topics: Vec<usize> =
        sizes.flat_map(|(topic, size)| std::iter::repeat_n(topic, size)).collect();
    let mut candidates: Vec<Candidate> = (files.into_iter().zip(topics))
        .map(|(file, topic)| Candidate { folder: String::new(), file, topic })
        .collect();
    let mut by_rank: Vec<&mut Candidate> = candidates.iter_mut().collect();
    by_rank.sort_by_cached_key(|candidate| {
        let stem = candidate.file.with_extension("");
        (folder_name(&stem) != portable(&stem), rank(&candidate.file).unwrap_or(usize::MAX))
    });
    let mut taken: HashSet<String> = HashSet::from([GALLERY.to_owned()]);
    // First those whose own name is free, so that no made-up name takes it from them.
    by_rank.retain_mut(|candidate| {
        candidate.folder = folder_name(&candidate.file.with_extension(""));
        !taken.insert(candidate.folder.to_lowercase())
    });
    for candidate in by_rank {
        let extension = candidate.file.extension().unwrap_or_default().to_string_lossy();
        let longer = format!("{}-{extension}", candidate.folder);
        candidate.folder =
            unused(&folder_name(Path::new(longer.trim_end_matches('-'))), &mut taken);
    }
    candidates
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_files_share_a_folder() {
        let files = ["a.jff", "a.fa", "A.fa", "a-jff.md", "a", "index.html.fa"];
        let assigned = assign(files.map(PathBuf::from).into());
        let folders: Vec<&str> = assigned.iter().map(|candidate| &*candidate.folder).collect();
        assert_eq!(folders, ["a-jff-2", "a", "A-fa", "a-jff", "a-2", "index.html-fa"]);
    }
}
