//! The readers and writers, through the public API.

mod figure_lines;
mod frozen;
mod fuzz;
mod limits;
mod options;
mod pasted;
mod regexes;
mod round_trip;
mod samples;
mod saved;
mod support;
mod tools;
mod writers;
