//! Jobs on finite automata: a command in, and a typed answer and named bytes out.
//!
//! From a regex to an SVG of each step of its DFA:
//!
//! ```
//! use automata_engine::{Job, NoFiles};
//!
//! let outcome = Job::parse(&["dfa", "(a|b)*abb", "-o", "frames"])?.run(&NoFiles)?;
//! let (name, svg) = &outcome.files[0];
//! assert_eq!(name, "frames/step-01.svg");
//! assert!(String::from_utf8_lossy(svg).contains("<svg"));
//! # Ok::<(), automata_engine::Diagnostic>(())
//! ```
//!
//! The words are those of the `automata` command. This crate touches no disk, thread, process,
//! environment or clock: files reach it through [`Files`], and leave it in an [`Outcome`] or through
//! an [`Outlet`]. The Cargo features `graphviz` and `system-fonts` are the exceptions; they, `png`
//! and `pdf` are on by default.

pub mod answer;
mod commands;
mod config;
pub mod exercise;
mod files;
pub mod fixture;
mod flags;
mod frames;
mod input;
mod job;
mod language;
mod line;
pub mod marking;
mod outlet;
mod output;
mod settings;
mod sheet;
mod standard;
mod touches;
mod usage;

pub use answer::Answer;
pub use automata_diagnostic::{Diagnostic, Kind, Place, Severity};
pub use automata_render::{Language, Wording};
pub use commands::commands_by_topic;
pub use files::{Files, Found, MemoryFiles, NoFiles, SETTINGS_FILE};
pub use job::{Job, Outcome, Request};
pub use outlet::{Fill, Outlet, Painted, Sink};
pub use settings::{Settings, language as language_parser};
pub use sheet::Sheet;
pub use usage::explain;
