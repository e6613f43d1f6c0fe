//! Why a storyboard could not be laid out.

use automata_core::LimitError;
use automata_diagnostic::{Diagnostic, Kind};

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
                 `winget install graphviz`",
            ),
            Self::GraphvizNotBuilt | Self::TooTangled | Self::GraphvizFailed(_) => {
                Some("try a smaller automaton")
            }
        }
    }
}

impl From<DrawError> for Diagnostic {
    fn from(error: DrawError) -> Self {
        if let DrawError::Limit(limit) = error {
            return limit.into();
        }
        Self::new(error.to_string())
            .with_kind(Kind::Graphviz)
            .with_hint(error.hint().unwrap_or_default())
    }
}
