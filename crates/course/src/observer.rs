//! How work in progress is told to whoever asked for it.

use automata_engine::Diagnostic;

/// Receives diagnostics and progress.
///
/// Diagnostics come in the same order on every run, whatever the number of threads.
pub trait Observer: Sync {
    /// A warning, a note, or an error that costs only one of many files.
    fn report(&self, diagnostic: &Diagnostic);

    /// `done` of `total` files are finished. It may be called from any thread.
    fn progress(&self, done: usize, total: usize) {
        let _ = (done, total);
    }
}

/// An observer that ignores everything.
#[derive(Clone, Copy, Debug)]
pub struct Silent;

impl Observer for Silent {
    fn report(&self, _: &Diagnostic) {}
}
