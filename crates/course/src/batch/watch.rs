//! Running a batch again whenever one of its inputs changes.

use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use std::{fs, path};

use automata_diagnostic::{Diagnostic, Result};
use notify::{Event, EventKind, RecursiveMode, Watcher};

use super::{Batch, Summary};
use crate::disk::failed;
use crate::observer::Observer;
use crate::output::atomic;
use crate::walk;

/// Editors save in several moves; the batch waits until they have been quiet for this long.
const QUIET: Duration = Duration::from_millis(60);

impl Batch {
    /// Runs the batch now and after every save, until `finished` says to stop.
    ///
    /// A fixture that does not read is reported and keeps its last figures.
    ///
    /// # Errors
    /// If the folder cannot be watched.
    pub fn watch(
        &self,
        observer: &dyn Observer,
        mut finished: impl FnMut(Result<Summary>) -> ControlFlow<()>,
    ) -> Result<()> {
        let root = fs::canonicalize(&self.fixtures)
            .map_err(|error| failed("read", &self.fixtures, &error))?;
        let cannot_watch = |error: notify::Error| {
            Diagnostic::error(format!("cannot watch {}: {error}", self.fixtures.display()))
                .with_hint("leave out --watch, and run the batch again after each change")
        };
        let (sender, events) = mpsc::channel();
        let mut watcher = notify::recommended_watcher(move |event: notify::Result<Event>| {
            // Reading the fixtures is an event too. The send fails only once nobody listens.
            if !event.as_ref().is_ok_and(|event| matches!(event.kind, EventKind::Access(_))) {
                let _ = sender.send(event);
            }
        })
        .map_err(cannot_watch)?;
        watcher.watch(&root, RecursiveMode::Recursive).map_err(cannot_watch)?;

        let mut inputs = Inputs { root, out: None, outside: BTreeSet::new() };
        loop {
            let summary = self.run(observer);
            inputs.out =
                fs::canonicalize(&self.out).ok().filter(|out| !inputs.root.starts_with(out));
            for file in summary.iter().flat_map(|summary| &summary.borrowed) {
                let Some(file) = real_place(file) else { continue };
                if !file.starts_with(&inputs.root) && inputs.outside.insert(file.clone()) {
                    // Its folder, as a save may replace the file. The fixtures are watched even so.
                    let _ = watcher.watch(atomic::parent(&file), RecursiveMode::NonRecursive);
                }
            }
            if finished(summary).is_break() || !inputs.wait(&events) {
                return Ok(());
            }
        }
    }
}

/// The path under which a change to `file` is reported, even if it does not exist yet.
fn real_place(file: &Path) -> Option<PathBuf> {
    fs::canonicalize(file).or_else(|_| path::absolute(file)).ok()
}

struct Inputs {
    root: PathBuf,
    out: Option<PathBuf>,
    /// Files that fixtures use from outside the root.
    outside: BTreeSet<PathBuf>,
}

impl Inputs {
    fn include(&self, path: &Path) -> bool {
        let is_output = self.out.as_ref().is_some_and(|out| path.starts_with(out));
        let is_fixture = path.strip_prefix(&self.root).is_ok_and(|inside| {
            inside.file_name().is_some() && !inside.ancestors().any(walk::is_clutter)
        });
        self.outside.contains(path) || (is_fixture && !is_output)
    }

    /// Waits for a change and for the quiet after it. False if no more can come.
    fn wait(&self, events: &Receiver<notify::Result<Event>>) -> bool {
        let changed = events.iter().any(|event| match event {
            Ok(event) => event.need_rescan() || event.paths.iter().any(|path| self.include(path)),
            Err(_) => true,
        });
        // Bounded, so that a file which never stops changing cannot hold the others up.
        for _ in 0..1000 {
            if events.recv_timeout(QUIET).is_err() {
                break;
            }
        }
        changed
    }
}
