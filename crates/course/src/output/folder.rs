//! A folder of output that we share with its owner.
//!
//! Invariant: bytes are replaced or removed only if the folder's [`Manifest`] says that we wrote
//! them. A file of ours that someone has edited is set aside, any other file in the way is an
//! error, and a file that is already right is not touched.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use automata_diagnostic::{Diagnostic, Result};
use automata_engine::{Painted, Sink};
use rayon::prelude::*;
use tempfile::TempDir;
use xxhash_rust::xxh3::{Xxh3Default, xxh3_128};

use super::atomic;
use super::manifest::{self, Digest, Entry, HEADER, Manifest, locate};
use crate::disk::failed;

/// Whether differences are mended or only listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    Write,
    Check,
}

/// What a run did to a folder, or would have done.
#[derive(Debug, Default)]
pub(crate) struct Changes {
    /// The files written or removed.
    pub(crate) files: Vec<PathBuf>,
    pub(crate) warnings: Vec<Diagnostic>,
}

pub(crate) struct Folder {
    root: PathBuf,
    record: PathBuf,
    mode: Mode,
    old: Manifest,
    new: Manifest,
    journal: Option<File>,
    /// The last folder known to exist, which spares a system call for most files.
    made: PathBuf,
    /// Where a new folder is filled. Nothing there can be someone else's, and it arrives together
    /// with its record, so no file has to be looked for or announced first.
    staging: Option<TempDir>,
    changes: Changes,
}

impl Folder {
    /// The folder `root`, which need not exist yet, under the record of that name.
    pub(crate) fn open(root: &Path, record: &str, mode: Mode) -> Self {
        let record = root.join(record);
        Self {
            root: root.to_owned(),
            old: Manifest::load(&record),
            record,
            mode,
            new: Manifest::default(),
            journal: None,
            made: PathBuf::new(),
            staging: None,
            changes: Changes::default(),
        }
    }

    /// Keeps every file, if all were made from `key` and are still as we wrote them.
    pub(crate) fn keep_if_current(&mut self, key: Digest) -> bool {
        let current = self.old.done == Some(key)
            && self.old.files().all(|name| self.is_ours(name, &locate(&self.root, name)));
        if current {
            self.new = self.old.clone();
        }
        current
    }

    /// If this folder is new, gathers its files in a hidden one in `scratch` until the run ends.
    pub(crate) fn stage_in(&mut self, scratch: &Path) {
        if self.mode == Mode::Write && fs::symlink_metadata(&self.root).is_err() {
            self.staging = atomic::partial_folder(scratch).ok();
        }
    }

    /// Puts the files that were gathered in place, with their record.
    pub(crate) fn publish(&mut self) -> Result<()> {
        let Some(mut staging) = self.staging.take().filter(|_| !self.new.files.is_empty()) else {
            return Ok(());
        };
        let record = staging.path().join(self.record.file_name().unwrap_or_default());
        let moved =
            atomic::replace(&record, |file| file.write_all(self.new.to_string().as_bytes()))
                .and_then(|()| fs::create_dir_all(atomic::parent(&self.root)))
                .and_then(|()| fs::rename(staging.path(), &self.root));
        if moved.is_ok() {
            staging.disable_cleanup(true);
            self.changes.files.extend(self.new.files().map(|name| locate(&self.root, name)));
            self.old = self.new.clone();
            return Ok(());
        }
        // The place was taken meanwhile, or lies on another disk.
        for name in std::mem::take(&mut self.new.files).keys() {
            let path = locate(staging.path(), name);
            self.put(name, &fs::read(&path).map_err(|error| failed("read", &path, &error))?)?;
        }
        Ok(())
    }

    /// The files of this run so far, in order.
    pub(crate) fn files(&self) -> impl Iterator<Item = &str> {
        self.new.files()
    }

    /// Like [`Sink::put`] for contents that are not in memory. `fill` may be called twice.
    pub(crate) fn put_streamed(
        &mut self,
        name: &str,
        mut fill: impl FnMut(&mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        let mut hasher = Hasher::default();
        fill(&mut hasher).map_err(|error| failed("write", &self.root, &error))?;
        self.install(name, hasher.0.digest128(), |file| fill(file))
    }

    /// Records that a folder below this one is about to get files and a record of its own.
    pub(crate) fn claim(&mut self, name: &str) -> Result<()> {
        let entry = Entry::Folder(name);
        self.new.add(&entry);
        if self.old.folders.contains(name) { Ok(()) } else { self.announce(&entry) }
    }

    /// Keeps a folder below this one as it is, if an earlier run claimed it.
    pub(crate) fn spare(&mut self, name: &str) {
        if self.old.folders.contains(name) {
            self.new.add(&Entry::Folder(name));
        }
    }

    /// Removes what earlier runs wrote and this one did not, and records that it came from `key`.
    ///
    /// Dropping the folder instead keeps both, on record, for the next run to sort out.
    pub(crate) fn finish(&mut self, key: Digest) -> Result<()> {
        self.new.done = Some(key);
        self.publish()?;
        if self.new == self.old && self.journal.is_none() {
            return Ok(());
        }
        self.remove_stale()?;
        if self.mode == Mode::Write {
            self.journal = None;
            let text = self.new.to_string();
            fs::create_dir_all(&self.root)
                .and_then(|()| {
                    atomic::replace(&self.record, |file| file.write_all(text.as_bytes()))
                })
                .map_err(|error| failed("write", &self.record, &error))?;
        }
        Ok(())
    }

    pub(crate) fn into_changes(self) -> Changes {
        self.changes
    }

    fn install(
        &mut self,
        name: &str,
        digest: Digest,
        fill: impl FnOnce(&mut File) -> io::Result<()>,
    ) -> Result<()> {
        let path = locate(&self.root, name);
        let unwritten = |error: io::Error| failed("write", &path, &error);
        if let Some(staging) = &self.staging {
            self.write(&locate(staging.path(), name), fill).map_err(unwritten)?;
            self.new.files.insert(name.to_owned(), vec![digest]);
            return Ok(());
        }
        let found = Found::at(&path).map_err(unwritten)?;
        self.new.files.insert(name.to_owned(), vec![digest]);
        if found == Found::File(digest) {
            return Ok(());
        }
        let edited = match (found, self.old.files.get(name)) {
            (Found::Nothing, _) => false,
            (Found::File(found), Some(ours)) => !ours.contains(&found) && found != xxh3_128(b""),
            _ => return Err(in_the_way(&path)),
        };
        self.changes.files.push(path.clone());
        if self.mode == Mode::Check {
            return Ok(());
        }
        self.announce(&Entry::File(digest, name))?;
        if edited {
            self.changes.warnings.push(set_aside(&path).map_err(unwritten)?);
        }
        self.write(&path, fill).map_err(unwritten)
    }

    /// Puts an entry on record before it becomes true.
    fn announce(&mut self, entry: &Entry<'_>) -> Result<()> {
        if self.mode == Mode::Check {
            return Ok(());
        }
        let line = format!("{entry}\n");
        self.journal()
            .and_then(|journal| journal.write_all(line.as_bytes()))
            .map_err(|error| failed("write in", &self.root, &error))
    }

    fn journal(&mut self) -> io::Result<&mut File> {
        let journal = match self.journal.take() {
            Some(journal) => journal,
            None => {
                fs::create_dir_all(&self.root)?;
                let mut journal = File::options().append(true).create(true).open(&self.record)?;
                // The line break ends whatever a full disk may have cut short.
                journal.write_all(format!("\n{HEADER}\n").as_bytes())?;
                journal
            }
        };
        Ok(self.journal.insert(journal))
    }

    fn write(
        &mut self,
        path: &Path,
        fill: impl FnOnce(&mut File) -> io::Result<()>,
    ) -> io::Result<()> {
        let folder = atomic::parent(path);
        if self.made != folder {
            fs::create_dir_all(folder)?;
            folder.clone_into(&mut self.made);
        }
        atomic::replace(path, fill)
    }

    fn is_ours(&self, name: &str, path: &Path) -> bool {
        matches!(Found::at(path), Ok(Found::File(digest)) if self.old.files[name].contains(&digest))
    }

    fn remove_stale(&mut self) -> Result<()> {
        let mut folders: BTreeSet<PathBuf> = BTreeSet::from([self.root.clone()]);
        for name in self.old.files() {
            let path = locate(&self.root, name);
            folders.insert(atomic::parent(&path).to_owned());
            if !self.new.files.contains_key(name) && self.is_ours(name, &path) {
                if self.mode == Mode::Write {
                    fs::remove_file(&path).map_err(|e| failed("remove", &path, &e))?;
                }
                self.changes.files.push(path);
            }
        }
        for name in self.old.folders.difference(&self.new.folders) {
            let mut orphan = Self::open(&locate(&self.root, name), manifest::FILES, self.mode);
            orphan.remove_stale()?;
            self.changes.files.append(&mut orphan.changes.files);
            if self.mode == Mode::Write {
                // A record that stays claims only files that are gone.
                let _ = fs::remove_file(&orphan.record);
            }
            folders.insert(orphan.root);
        }
        if self.mode == Mode::Write {
            folders.iter().for_each(|folder| self.tidy(folder));
        }
        Ok(())
    }

    /// Removes a killed run's leavings from a folder, and the folder if that empties it.
    fn tidy(&self, folder: &Path) {
        atomic::remove_partial_files(folder);
        for folder in folder.ancestors().take_while(|&folder| folder != self.root) {
            if fs::remove_dir(folder).is_err() {
                break;
            }
        }
    }
}

impl Sink for Folder {
    fn put(&mut self, name: &str, bytes: &[u8]) -> Result<()> {
        self.install(name, xxh3_128(bytes), |file| file.write_all(bytes))
    }

    fn paint_all(&self, count: usize, paint: &(dyn Fn(usize) -> Painted + Sync)) -> Vec<Painted> {
        (0..count).into_par_iter().map(paint).collect()
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Found {
    Nothing,
    File(Digest),
    Other,
}

impl Found {
    fn at(path: &Path) -> io::Result<Self> {
        match fs::symlink_metadata(path) {
            Ok(found) if found.is_file() => {
                let mut hasher = Hasher::default();
                io::copy(
                    &mut io::BufReader::with_capacity(1 << 16, File::open(path)?),
                    &mut hasher,
                )?;
                Ok(Self::File(hasher.0.digest128()))
            }
            Ok(_) => Ok(Self::Other),
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Self::Nothing),
            Err(error) => Err(error),
        }
    }
}

#[derive(Default)]
struct Hasher(Xxh3Default);

impl Write for Hasher {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.update(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn in_the_way(path: &Path) -> Diagnostic {
    Diagnostic::error(format!("{} is in the way, and automata did not write it", path.display()))
        .with_hint("move it away, or choose another folder with -o")
}

/// Renames an edited file to a name that is free, and says so.
fn set_aside(path: &Path) -> io::Result<Diagnostic> {
    let mut aside = path.with_added_extension("edited");
    let mut copies = 1;
    while fs::symlink_metadata(&aside).is_ok() {
        copies += 1;
        aside = path.with_added_extension(format!("edited-{copies}"));
    }
    fs::rename(path, &aside)?;
    Ok(Diagnostic::warning(format!("{} had been edited, and is drawn afresh", path.display()))
        .with_hint(format!("the edited file is now {}", aside.display())))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn write(root: &Path, files: &[(&str, &str)]) -> Result<Folder> {
        let mut folder = Folder::open(root, manifest::FILES, Mode::Write);
        files.iter().try_for_each(|(name, text)| folder.put(name, text.as_bytes()))?;
        Ok(folder)
    }

    fn listing(root: &Path) -> Vec<String> {
        let files = walkdir::WalkDir::new(root).min_depth(1).sort_by_file_name().into_iter();
        files.map(|entry| entry.unwrap().file_name().to_string_lossy().into_owned()).collect()
    }

    #[test]
    fn what_a_killed_run_left_is_removed_by_the_next() {
        let root = tempfile::tempdir().unwrap();
        write(root.path(), &[("job/a", "1")]).unwrap().finish(1).unwrap();
        drop(write(root.path(), &[("job/a", "2"), ("gone/b", "2")]).unwrap());
        fs::write(root.path().join("gone").join(".automata-partial-x"), "half").unwrap();
        fs::create_dir_all(root.path().join(".automata-partial-y/new")).unwrap();

        let mut folder = write(root.path(), &[("job/a", "3")]).unwrap();
        folder.finish(3).unwrap();
        assert!(folder.into_changes().warnings.is_empty());
        assert_eq!(listing(root.path()), [manifest::FILES, "job", "a"]);
    }

    #[test]
    fn a_new_folder_arrives_at_once_or_beside_what_came_meanwhile() {
        for is_taken in [false, true] {
            let out = tempfile::tempdir().unwrap();
            let root = out.path().join("new");
            let mut folder = Folder::open(&root, manifest::FILES, Mode::Write);
            folder.stage_in(out.path());
            folder.put("job/a", b"1").unwrap();
            assert!(!root.exists());
            if is_taken {
                fs::create_dir_all(root.join("other")).unwrap();
            }
            folder.publish().unwrap();
            let permissions = |path: &Path| path.metadata().unwrap().permissions();
            assert_eq!(permissions(&root), permissions(&root.join("job")));
            assert_eq!(folder.into_changes().files, [root.join("job/a")]);
            let expected = ["new", manifest::FILES, "job", "a", "other"];
            assert_eq!(listing(out.path()), expected[..4 + usize::from(is_taken)]);
            // It is on record as ours, though the run never finished.
            write(&root, &[("job/a", "2")]).unwrap();
        }
    }

    #[test]
    fn a_killed_run_is_not_current() {
        let root = tempfile::tempdir().unwrap();
        write(root.path(), &[("a", "1")]).unwrap().finish(1).unwrap();
        assert!(write(root.path(), &[]).unwrap().keep_if_current(1));
        drop(write(root.path(), &[("a", "2")]).unwrap());
        assert!(!write(root.path(), &[]).unwrap().keep_if_current(1));
    }

    #[test]
    fn a_name_that_a_killed_run_announced_gives_no_right_to_other_bytes() {
        let root = tempfile::tempdir().unwrap();
        drop(write(root.path(), &[("a", "1"), ("b", "1")]).unwrap());
        fs::write(root.path().join("a"), "mine").unwrap();
        fs::write(root.path().join("b"), "mine").unwrap();
        write(root.path(), &[("a", "2")]).unwrap().finish(2).unwrap();
        for name in ["a.edited", "b"] {
            assert_eq!(fs::read_to_string(root.path().join(name)).unwrap(), "mine");
        }
    }
}
