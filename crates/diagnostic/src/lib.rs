//! Errors, warnings and notes with a kind, a place and a hint.
//!
//! The message states the problem, and the hint the remedy. Code tells diagnostics apart by their
//! [`Kind`], never by their words. A library's hint names no flag: whoever has flags adds those,
//! by the kind. Drawing a diagnostic is the job of a terminal or a page.

mod diagnostic;
mod place;
mod words;

pub use diagnostic::{Diagnostic, Kind, Result, Severity};
pub use place::Place;
pub use words::{counted, nearest, sigma_is};
