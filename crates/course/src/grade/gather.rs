//! Finding the submissions in folders, files and archives.

use std::fs::{self, File};
use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;

use automata_diagnostic::Result;
use automata_engine::Files;

use super::archive::{Entry, Unpacker};
use super::submission::{Content, Submission, has_extension};
use super::{platform, typed};
use crate::disk::{Disk, failed};
use crate::observer::Observer;
use crate::walk;
use crate::walk::as_text;

/// Everything under `sources` for which `is_wanted` holds, and the files on disk that it is read from.
pub(super) fn gather(
    sources: &[PathBuf],
    is_wanted: impl Fn(&Path) -> bool,
    observer: &dyn Observer,
) -> Result<(Vec<Submission>, Vec<PathBuf>)> {
    let (mut submissions, mut inputs) = (Vec::new(), Vec::new());
    for source in sources {
        let real = fs::canonicalize(source).map_err(|error| failed("read", source, &error))?;
        let typed = as_text(source.as_os_str().as_encoded_bytes()).replace('\\', "/");
        let (entries, home) = if real.is_dir() {
            let walk::Listing { mut files, errors } = walk::list(source, None)?;
            errors.iter().for_each(|error| observer.report(error));
            files.retain(|file| is_wanted(&source.join(file)));
            inputs.extend(files.iter().map(|file| source.join(file)));
            (files.iter().flat_map(|file| in_folder(source, file)).collect(), &*real)
        } else if !is_wanted(source) {
            continue;
        } else if has_extension(&typed, &["zip"]) {
            inputs.push(source.clone());
            (unpack(source).map_err(|error| error.in_file(source))?, &*real)
        } else {
            inputs.push(source.clone());
            let name = Path::new(source.file_name().unwrap_or_default());
            (vec![plain(source, name)], real.parent().unwrap_or(&real))
        };
        let name = as_text(home.file_name().unwrap_or_default().as_encoded_bytes());
        for Entry { parts, modified, content } in entries {
            let label = match (home == real, sources.len()) {
                (false, _) => typed.clone(),
                (true, 1) => parts.join("/"),
                (true, _) => format!("{}/{}", typed.trim_end_matches('/'), parts.join("/")),
            };
            let content = if platform::is_typed(&parts) { as_typed(content) } else { content };
            let source = platform::without_zip(&name).to_owned();
            submissions.push(Submission { label, source, parts, modified, content });
        }
    }
    Ok((submissions, inputs))
}

/// A broken archive in a folder is some student's, and costs only its own row.
fn in_folder(folder: &Path, file: &Path) -> Vec<Entry> {
    let path = folder.join(file);
    let entry = plain(&path, file);
    if !has_extension(&file.to_string_lossy(), &["zip"]) {
        return vec![entry];
    }
    let below = |inner: Entry| Entry { parts: [&entry.parts[..], &inner.parts].concat(), ..inner };
    match unpack(&path) {
        Ok(inner) if !inner.is_empty() => inner.into_iter().map(below).collect(),
        Ok(_) => vec![entry],
        Err(error) => vec![Entry { content: Content::Refused(error), ..entry }],
    }
}

fn plain(path: &Path, below: &Path) -> Entry {
    let modified = fs::metadata(path).and_then(|found| found.modified()).ok();
    let seconds =
        modified.and_then(|time| time.duration_since(UNIX_EPOCH).ok()).map(|age| age.as_secs());
    Entry {
        parts: below.iter().map(|part| as_text(part.as_encoded_bytes())).collect(),
        modified: seconds.and_then(|seconds| seconds.try_into().ok()).unwrap_or(0),
        content: Content::OnDisk(path.to_owned()),
    }
}

fn unpack(path: &Path) -> Result<Vec<Entry>> {
    Unpacker::unpack(BufReader::new(
        File::open(path).map_err(|error| failed("read", path, &error))?,
    ))
}

fn as_typed(content: Content) -> Content {
    let bytes = match content {
        Content::OnDisk(path) => Disk.read(&path),
        Content::Unpacked(bytes) => Ok(bytes),
        other => return other,
    };
    bytes.map_or_else(Content::Refused, |html| {
        Content::Typed(typed::text_of(&String::from_utf8_lossy(&html)))
    })
}
