//! Why a storyboard could not be laid out.

use automata_core::LimitError;

/// A storyboard could not be laid out.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum DrawError {
    /// A panel has too many states.
    #[error(transparent)]
    Limit(#[from] LimitError),
    /// Graphviz was asked for, and its `dot` is not on the path.
    #[error("Graphviz is not installed: there is no `dot` on the path")]
    GraphvizMissing,
    /// Graphviz was asked for, and the Cargo feature `graphviz` is off.
    #[error("this build cannot run Graphviz: it lacks the Cargo feature `graphviz`")]
    GraphvizNotBuilt,
    /// Graphviz was asked for, and would take minutes.
    #[error("this automaton has too many long arrows for Graphviz to lay out in good time")]
    TooTangled,
    /// Graphviz ran and failed, with this message.
    #[error("Graphviz failed: {0}")]
    GraphvizFailed(String),
}

impl DrawError {
    /// What would mend it, unless a limit was passed.
    pub fn hint(&self) -> Option<&'static str> {
        match self {
            Self::Limit(_) => None,
            Self::GraphvizMissing => Some(
                "install it with `apt install graphviz`, `brew install graphviz` or \
                 `winget install graphviz`, or use `--engine builtin`, which needs nothing",
            ),
            Self::GraphvizNotBuilt | Self::TooTangled | Self::GraphvizFailed(_) => {
                Some("use `--engine builtin`")
            }
        }
    }
}
