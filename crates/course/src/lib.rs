//! Jobs, fixtures, batches and grading for a course on finite automata.
//!
//! This crate joins the readers, the constructions and the painters, and knows the disk. It knows
//! no terminal: results go to a writer, and all else to an [`Observer`].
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
mod config;
mod diagnostic;
mod grade;
mod html;
mod input;
mod job;
mod language;
mod observer;
mod output;
mod settings;
mod starter;
mod usage;
mod walk;
mod workers;

pub use batch::{Batch, Summary};
pub use diagnostic::{Diagnostic, Place, Severity};
pub use grade::{Grading, Tally};
pub use job::{Done, Job, Request};
pub use observer::{Observer, Silent};
pub use starter::init;
pub use usage::explain;
pub use workers::STACK_SIZE;
