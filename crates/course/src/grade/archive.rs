//! Reading zip archives in memory. Nothing is unpacked to the disk, so a path in one is only a name.

use std::io::{Cursor, Read, Seek};
use std::path::Path;

use automata_diagnostic::{Diagnostic, Result};
use zip::ZipArchive;

use super::submission::{Content, has_extension};
use crate::walk::{self, as_text};

// docs/homework.md states these.
const MOST_FILES: usize = 50_000;
const LARGEST_FILE: u64 = 16 << 20;
const LARGEST_TOTAL: u64 = 512 << 20;
const DEEPEST: usize = 3;

/// Scans and essays are most of a download's size, and are not unpacked.
const NEVER_ANSWERS: &[&str] = &[
    "pdf", "png", "jpg", "jpeg", "heic", "gif", "doc", "docx", "odt", "pptx", "mp4", "mov", "jar",
];

pub(super) struct Entry {
    pub(super) parts: Vec<String>,
    pub(super) modified: i64,
    pub(super) content: Content,
}

/// What is left of the limits, which hold for an archive together with those inside it.
pub(super) struct Unpacker {
    files: usize,
    bytes: u64,
}

impl Unpacker {
    pub(super) fn unpack(archive: impl Read + Seek) -> Result<Vec<Entry>> {
        let mut entries = Self { files: MOST_FILES, bytes: LARGEST_TOTAL }.entries(archive, 1)?;
        entries.sort_by_cached_key(|entry| {
            entry.parts.iter().map(|part| walk::sort_key(part)).collect::<Vec<_>>()
        });
        Ok(entries)
    }

    fn entries(&mut self, archive: impl Read + Seek, depth: usize) -> Result<Vec<Entry>> {
        let mut archive = ZipArchive::new(archive).map_err(|error| broken(&error))?;
        self.files = (self.files.checked_sub(archive.len())).ok_or_else(|| {
            too_much(format!("the archive holds more than the limit of {MOST_FILES} files"))
        })?;
        let mut entries = Vec::new();
        for index in 0..archive.len() {
            let file = archive.by_index_raw(index).map_err(|error| broken(&error))?;
            // Many archivers write UTF-8 without saying so.
            let name = match str::from_utf8(file.name_raw()) {
                Ok(name) => as_text(name.as_bytes()),
                Err(_) => file
                    .name()
                    .map_or_else(|_| as_text(file.name_raw()), |name| as_text(name.as_bytes())),
            };
            let parts: Vec<String> = name
                .split(['/', '\\'])
                .filter(|part| !matches!(*part, "" | "." | ".."))
                .map(Into::into)
                .collect();
            let is_clutter = parts.iter().any(|part| walk::is_clutter(Path::new(part)));
            if file.is_dir() || parts.is_empty() || is_clutter {
                continue;
            }
            let modified = file.last_modified().map_or(0, seconds);
            drop(file);
            let content = match self.bytes_of(&mut archive, index, &name) {
                Ok(bytes) if !has_extension(&name, &["zip"]) => Content::Unpacked(bytes),
                Ok(_) if depth == DEEPEST => Content::Refused(too_much(format!(
                    "archives are nested deeper than the limit of {DEEPEST}"
                ))),
                Ok(bytes) => match self.nested(bytes, depth + 1) {
                    Ok(inner) => {
                        let below = |entry: Entry| Entry {
                            parts: [&parts[..], &entry.parts].concat(),
                            ..entry
                        };
                        entries.extend(inner.into_iter().map(below));
                        continue;
                    }
                    Err(error) => Content::Refused(error),
                },
                Err(error) => Content::Refused(error),
            };
            entries.push(Entry { parts, modified, content });
        }
        Ok(entries)
    }

    /// An archive inside another gets a share of what is left, so one student cannot use it all up.
    fn nested(&mut self, bytes: Vec<u8>, depth: usize) -> Result<Vec<Entry>> {
        let (files, share) = (self.files / 2, self.bytes / 4);
        let mut inner = Self { files, bytes: share };
        let entries = inner.entries(Cursor::new(bytes), depth)?;
        self.files -= files - inner.files;
        self.bytes -= share - inner.bytes;
        if entries.is_empty() {
            return Err(
                Diagnostic::error("the archive is empty").with_hint("pack the answers again")
            );
        }
        Ok(entries)
    }

    fn bytes_of(
        &mut self,
        archive: &mut ZipArchive<impl Read + Seek>,
        index: usize,
        name: &str,
    ) -> Result<Vec<u8>> {
        if has_extension(name, NEVER_ANSWERS) {
            let error = Diagnostic::error("this is a document or a picture, not an automaton");
            return Err(error.with_hint("hand in the automaton's own file"));
        }
        let file = archive.by_index(index).map_err(|error| broken(&error))?;
        let (most, mut bytes) = (LARGEST_FILE.min(self.bytes), Vec::new());
        // The size that an archive declares may be false.
        let is_small = file.size() <= most;
        if is_small {
            let read = file.take(most + 1).read_to_end(&mut bytes);
            self.bytes = self.bytes.saturating_sub(bytes.len() as u64);
            read.map_err(|error| broken(&error))?;
        }
        match (is_small && bytes.len() as u64 <= most, most) {
            (true, _) => Ok(bytes),
            (_, LARGEST_FILE) => {
                Err(too_much(format!("this unpacks to more than the limit of {} MiB", most >> 20)))
            }
            _ => Err(too_much(format!(
                "the archive unpacks to more than its share of {} MiB",
                LARGEST_TOTAL >> 20
            ))),
        }
    }
}

/// Seconds since 1970, to within a day or two. Times from archives keep their order.
fn seconds(time: zip::DateTime) -> i64 {
    let months = (i64::from(time.year()) - 1970) * 12 + i64::from(time.month()) - 1;
    let clock =
        (i64::from(time.hour()) * 60 + i64::from(time.minute())) * 60 + i64::from(time.second());
    let in_month = (i64::from(time.day()) - 1) * 86_400 + clock;
    // A mean month has 30.44 days, into which 31 must fit.
    months * 2_629_746 + in_month * 98 / 100
}

fn broken(reason: &dyn std::fmt::Display) -> Diagnostic {
    Diagnostic::error(format!("the archive cannot be read: {reason}"))
        .with_hint("download it again, or unpack it and name the folder")
}

fn too_much(message: String) -> Diagnostic {
    Diagnostic::error(message).with_hint("unpack it and name the folder")
}
