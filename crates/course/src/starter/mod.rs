//! A small course to start from.

use std::path::Path;

use automata_diagnostic::{Diagnostic, Result};

use crate::disk::failed;
use crate::output::atomic;

const FILES: [(&str, &str); 4] = [
    ("automata.toml", include_str!("files/settings.toml")),
    ("ends-in-abb.fa", include_str!("files/ends-in-abb.fa")),
    ("even-ones.fa", include_str!("files/even-ones.fa")),
    ("second-last-is-a.fa", include_str!("files/second-last-is-a.fa")),
];

/// Writes an `automata.toml` and three fixtures into `folder`, which is made if it is missing.
///
/// # Errors
/// If one of the files is there already, in which case none is written, or if writing fails.
pub fn init(folder: &Path) -> Result<()> {
    let files = FILES.map(|(name, text)| (folder.join(name), text));
    if let Some((path, _)) = files.iter().find(|(path, _)| path.symlink_metadata().is_ok()) {
        let error = Diagnostic::error(format!(
            "{} is there already, so nothing was written",
            path.display()
        ));
        return Err(error.with_hint("name a new folder; `automata batch` draws one that you have"));
    }
    files.iter().try_for_each(|(path, text)| {
        atomic::save(path, |out| out.write_all(text.as_bytes()))
            .map_err(|e| failed("write", path, &e))
    })
}
