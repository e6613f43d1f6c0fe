//! The constructions of a theory-of-computation course, with their steps as data.

mod trace;

pub use trace::Trace;
