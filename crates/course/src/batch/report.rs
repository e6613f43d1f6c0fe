//! What came of one fixture.

use std::path::PathBuf;

use automata_diagnostic::Diagnostic;
use automata_engine::fixture::Sequence;

use crate::output::folder::Changes;

/// What came of a fixture.
#[derive(Default)]
pub(super) struct Report {
    pub(super) title: Option<String>,
    pub(super) regex: Option<String>,
    pub(super) sequences: Vec<Sequence>,
    /// The files in its folder, in order.
    pub(super) files: Vec<String>,
    /// The first error's message.
    pub(super) failure: Option<String>,
    pub(super) diagnostics: Vec<Diagnostic>,
    pub(super) changes: Changes,
    pub(super) inputs: Vec<PathBuf>,
}
