//! The flag that mends each kind of diagnostic. The libraries below know no flags.

use automata_core::Limit;
use automata_diagnostic::{Diagnostic, Kind};

/// What to do about a kind of diagnostic, if a flag can mend it.
pub(crate) fn remedy(kind: Kind) -> Option<&'static str> {
    Some(match kind {
        Kind::OverLimit(Limit::Drawn) => {
            "raise it with --max-drawn, or leave out -o to print the result as text"
        }
        Kind::OverLimit(Limit::Steps) => {
            "raise it with --max-steps, or draw only the result with -o NAME.svg"
        }
        Kind::OverLimit(Limit::Regex) => {
            "raise it with --max-regex, or minimize the automaton first"
        }
        Kind::OverLimit(_) => "raise it with --max-states",
        Kind::NeedsAlphabet => "give --alphabet a,b",
        Kind::NeedsStart => "name one with --start STATE",
        Kind::NeedsAccepting => "name them with --accept STATES",
        Kind::DoubtfulSymbol => "declare Σ with --alphabet",
        Kind::AmbiguousPlus => "give --plus union or --plus repeat",
        Kind::Graphviz => "use `--engine builtin`, which needs nothing",
        _ => return None,
    })
}

/// The diagnostic with its flag in the hint. It is called once, as a diagnostic leaves the engine.
pub(crate) fn with_flags(diagnostic: Diagnostic) -> Diagnostic {
    let hint = match (remedy(diagnostic.kind()), diagnostic.kind(), diagnostic.hint()) {
        (None, ..) => return diagnostic,
        (Some(remedy), Kind::OverLimit(_), _) | (Some(remedy), _, None) => remedy.to_owned(),
        (Some(remedy), _, Some(own)) => format!("{own}, or {remedy}"),
    };
    diagnostic.with_hint(hint)
}
