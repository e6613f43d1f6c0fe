//! A scratch folder to run the binary in.

use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::SystemTime;

use serde_json::Value;
use tempfile::TempDir;
use walkdir::WalkDir;

pub(crate) const ENDS_IN_BB: &str = "start: p\naccept: r\np -> p: a, b\np -> q: b\nq -> r: b\n";
pub(crate) const EVEN_ONES: &str =
    "start: e\naccept: e\ne -> e: 0\ne -> o: 1\no -> o: 0\no -> e: 1\n";

pub(crate) struct Desk(TempDir);

#[derive(Debug)]
pub(crate) struct Ran {
    pub(crate) status: i32,
    pub(crate) out: String,
    pub(crate) err: String,
}

impl Desk {
    pub(crate) fn with(files: &[(&str, &str)]) -> Self {
        let desk = Self(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| desk.write(name, text));
        desk
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        name.split('/').fold(self.0.path().to_owned(), |path, part| path.join(part))
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    #[track_caller]
    pub(crate) fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.path(name)).expect(name)).into_owned()
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.path(name).exists()
    }

    /// The names in a folder that are not hidden, in order.
    pub(crate) fn list(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).expect(folder);
        let mut names: Vec<String> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.retain(|name| !name.starts_with('.'));
        names.sort();
        names
    }

    /// Everything under a folder, hidden files too, with the contents of the files.
    pub(crate) fn tree(&self, folder: &str) -> BTreeMap<PathBuf, Option<Vec<u8>>> {
        let root = self.path(folder);
        let entries = WalkDir::new(&root).into_iter().map(|entry| entry.unwrap().into_path());
        entries
            .map(|path| (path.strip_prefix(&root).unwrap().to_owned(), fs::read(&path).ok()))
            .collect()
    }

    pub(crate) fn times(&self, folder: &str) -> Vec<SystemTime> {
        let entries = WalkDir::new(self.path(folder)).sort_by_file_name().into_iter();
        entries.map(|entry| entry.unwrap().metadata().unwrap().modified().unwrap()).collect()
    }

    /// The binary with the words of `line`, which are split at spaces.
    pub(crate) fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_automata"));
        command.args(line.split(' ')).current_dir(self.0.path()).env("NO_COLOR", "1");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub(crate) fn pipe(&self, input: &str, line: &str) -> Ran {
        let mut child = self.command(line).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Ran {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    /// Runs a command that must end with `status`.
    #[track_caller]
    pub(crate) fn ends(&self, status: i32, line: &str) -> Ran {
        let ran = self.pipe("", line);
        assert_eq!(ran.status, status, "automata {line}\n{}", ran.err);
        ran
    }

    #[track_caller]
    pub(crate) fn ok(&self, line: &str) -> Ran {
        self.ends(0, line)
    }
}

impl Ran {
    pub(crate) fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }

    #[track_caller]
    pub(crate) fn says(&self, part: &str) -> &Self {
        assert!(self.err.contains(part), "{part:?} is not in:\n{}", self.err);
        self
    }
}
