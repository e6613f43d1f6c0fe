//! A file that was handed in, wherever it is kept.

use std::path::{Path, PathBuf};

use automata_diagnostic::Diagnostic;
use automata_engine::MemoryFiles;
use automata_engine::marking::{Mark, Marker};

use crate::disk::Disk;

#[derive(Clone, Debug)]
pub(super) struct Submission {
    /// What its row calls it.
    pub(super) label: String,
    /// The name of the folder or archive that it was found in, without any `.zip`.
    pub(super) source: String,
    /// Its path below that, with an archive counted as a folder. It is never empty.
    pub(super) parts: Vec<String>,
    /// In seconds, to tell the later of two.
    pub(super) modified: i64,
    pub(super) content: Content,
}

#[derive(Clone, Debug)]
pub(super) enum Content {
    OnDisk(PathBuf),
    Unpacked(Vec<u8>),
    /// The text of an answer that was typed into a platform's page.
    Typed(String),
    Refused(Diagnostic),
}

impl Submission {
    pub(super) fn name(&self) -> &str {
        self.parts.last().map_or("", String::as_str)
    }

    pub(super) fn mark(&self, marker: &Marker) -> Mark {
        let in_memory = |name: &str, bytes: &[u8]| {
            marker.mark(&MemoryFiles::default().with(name, bytes), Path::new(name))
        };
        match &self.content {
            Content::OnDisk(path) => marker.mark(&Disk, path),
            Content::Unpacked(bytes) => in_memory(self.name(), bytes),
            Content::Typed(text) => in_memory("typed.txt", text.as_bytes()),
            Content::Refused(error) => Mark::unreadable(error),
        }
    }
}

pub(super) fn has_extension(name: &str, extensions: &[&str]) -> bool {
    let (_, own) = name.rsplit_once('.').unwrap_or_default();
    extensions.iter().any(|extension| own.eq_ignore_ascii_case(extension))
}
