//! The disk and standard input, as the engine reads them.

use std::fs::{self, File};
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use automata_diagnostic::{Diagnostic, Kind, Result};
use automata_engine::{Files, Found, SETTINGS_FILE};
use automata_formats::MAX_INPUT_BYTES;

use crate::console;

pub(crate) struct Disk;

impl Files for Disk {
    fn read(&self, path: &Path) -> Result<Vec<u8>> {
        let bytes = File::open(path).and_then(|file| read_all(file.metadata()?.len(), file, path));
        bytes.map_err(|error| failed("read", path, &error))
    }

    fn find(&self, path: &Path) -> Found {
        match fs::metadata(path) {
            Ok(found) if found.is_file() => Found::File,
            Ok(found) if found.is_dir() => Found::Folder,
            Ok(_) => Found::Device,
            Err(_) => Found::Nothing,
        }
    }

    fn names_in(&self, folder: &Path) -> Vec<String> {
        let entries = fs::read_dir(folder).into_iter().flatten().flatten().take(10_000);
        entries.filter_map(|entry| entry.file_name().into_string().ok()).collect()
    }

    fn standard_input(&self) -> Result<Vec<u8>> {
        if io::stdin().is_terminal() {
            let error = Diagnostic::error("`-` reads standard input, and nothing is piped in");
            return Err(error.with_hint(
                "pipe an automaton in, as in: automata dfa x.fa | automata minimize -",
            ));
        }
        let path = Path::new("<stdin>");
        read_all(0, io::stdin().lock(), path).map_err(|error| failed("read", path, &error))
    }

    fn settings_for(&self, folder: &Path) -> Vec<PathBuf> {
        // A folder that is not there is for whoever reads from it to report.
        let Ok(real) = fs::canonicalize(folder) else { return Vec::new() };
        let folders = [folder].into_iter().chain(real.ancestors().skip(1));
        folders.map(|folder| folder.join(SETTINGS_FILE)).filter(|path| path.is_file()).collect()
    }
}

/// Reads to the end, or refuses an input that is too large before it has filled the memory.
fn read_all(size: u64, input: impl Read, path: &Path) -> io::Result<Vec<u8>> {
    let most = MAX_INPUT_BYTES as u64;
    if size <= most {
        let mut bytes = Vec::with_capacity(size as usize + 1);
        input.take(most + 1).read_to_end(&mut bytes)?;
        if bytes.len() <= MAX_INPUT_BYTES {
            return Ok(console::restored(bytes));
        }
    }
    let error = Diagnostic::error(format!("this is larger than the limit of {} MiB", most >> 20));
    Err(error
        .with_kind(Kind::TooLarge)
        .with_hint("check that it is the right file")
        .in_file(path)
        .into())
}

/// A failure to do `verb` to `path`.
pub(crate) fn failed(verb: &str, path: &Path, error: &io::Error) -> Diagnostic {
    use io::ErrorKind as Why;
    if let Some(own) = Diagnostic::inside(error) {
        return own;
    }
    let (reason, hint) = match error.kind() {
        Why::NotFound => ("it does not exist", "check the name, and the folder you are in"),
        Why::PermissionDenied | Why::ReadOnlyFilesystem => (
            "permission is denied",
            "check its permissions, and close any program that has it open",
        ),
        Why::StorageFull | Why::QuotaExceeded => {
            ("the disk is full", "free some space and try again")
        }
        Why::IsADirectory => {
            ("it is a folder", "name a file; `automata batch` draws a whole folder")
        }
        Why::NotADirectory | Why::AlreadyExists => {
            ("a file stands where a folder should be", "move that file, or choose another name")
        }
        _ => (&*error.kind().to_string(), "check the name and the disk, and try again"),
    };
    Diagnostic::error(format!("cannot {verb} {}: {reason}", path.display())).with_hint(hint)
}
