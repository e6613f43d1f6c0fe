//! Jobs, fixtures, batches and grading for a course on finite automata.
//!
//! This crate is the disk for [`automata_engine`]: it reads, writes, walks and watches. It knows no
//! terminal: results go to a writer, and all else to an [`Observer`].
//!
//! ```
//! use automata_course::{Job, Silent};
//!
//! let job = Job::parse(&["minimize", "(a|b)*abb", "then", "words", "--limit", "2"])?;
//! let mut printed = Vec::new();
//! job.run(&mut printed, &Silent)?;
//! assert_eq!(printed, b"abb\naabb\n");
//! # Ok::<(), automata_course::Diagnostic>(())
//! ```

mod batch;
mod console;
mod disk;
mod exercise;
mod grade;
mod html;
mod job;
mod names;
mod observer;
mod output;
mod questions;
mod sheet;
mod starter;
mod walk;
mod workers;

pub use automata_engine::{
    Diagnostic, Language, Place, Request, Severity, commands_by_topic, explain, language_parser,
};
pub use batch::{Batch, Summary};
pub use exercise::Exercise;
pub use grade::{Grading, Tally};
pub use job::{Done, Job};
pub use observer::{Observer, Silent};
pub use sheet::Sheet;
pub use starter::init;
pub use workers::STACK_SIZE;
