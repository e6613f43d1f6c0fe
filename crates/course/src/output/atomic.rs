//! Writing a file whole or not at all: under a hidden name beside it, then renamed.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use tempfile::TempDir;

/// How the hidden names begin, so that those left by a killed run can be found again.
const PARTIAL: &str = ".automata-partial-";

/// Puts a new file at `path`, in a folder that exists. A link there is replaced, not followed.
pub(super) fn replace(
    path: &Path,
    fill: impl FnOnce(&mut File) -> io::Result<()>,
) -> io::Result<()> {
    // Opened by hand for the usual permissions: a temporary file's are for its owner alone.
    let mut partial = tempfile::Builder::new()
        .prefix(PARTIAL)
        .make_in(parent(path), |at| File::create_new(at))?;
    fill(partial.as_file_mut())?;
    partial.persist(path)?;
    Ok(())
}

/// A hidden folder in `folder`, to be filled and then renamed. It is removed when it is dropped.
pub(super) fn partial_folder(folder: &Path) -> io::Result<TempDir> {
    tempfile::Builder::new().prefix(PARTIAL).tempdir_in(folder)
}

/// Writes to a place that the user named. Missing folders are made and a link is followed.
pub(crate) fn save(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let buffered = |file: &mut File| {
        let mut out = BufWriter::with_capacity(1 << 16, file);
        fill(&mut out)?;
        out.flush()
    };
    match fs::metadata(path) {
        Ok(old) if old.is_file() && old.permissions().readonly() => {
            Err(io::ErrorKind::PermissionDenied.into())
        }
        Ok(old) if old.is_file() => replace(&fs::canonicalize(path)?, |file| {
            file.set_permissions(old.permissions())?;
            buffered(file)
        }),
        // A device or a pipe must stay what it is.
        Ok(_) => buffered(&mut File::create(path)?),
        Err(_) => {
            fs::create_dir_all(parent(path))?;
            replace(path, buffered)
        }
    }
}

/// Removes what a killed run was writing in `folder`.
pub(super) fn remove_partial_files(folder: &Path) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if entry.file_name().to_str().is_some_and(|name| name.starts_with(PARTIAL)) {
            // One that stays is hidden and harms nothing.
            let _ = fs::remove_file(entry.path()).or_else(|_| fs::remove_dir_all(entry.path()));
        }
    }
}

/// The folder that holds `path`, which is `.` for a bare name.
pub(crate) fn parent(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_full_disk_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.svg");
        fs::write(&path, "old").unwrap();
        let outcome = save(&path, |out| {
            out.write_all(&[b'x'; 100_000])?;
            Err(io::ErrorKind::StorageFull.into())
        });
        assert_eq!(outcome.unwrap_err().kind(), io::ErrorKind::StorageFull);
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[test]
    fn a_new_file_has_the_usual_permissions() {
        let folder = tempfile::tempdir().unwrap();
        let (ours, usual) = (folder.path().join("new").join("a"), folder.path().join("b"));
        save(&ours, |out| out.write_all(b"a")).unwrap();
        fs::write(&usual, "b").unwrap();
        let permissions = |path| fs::metadata(path).unwrap().permissions();
        assert_eq!(permissions(ours), permissions(usual));
    }
}
