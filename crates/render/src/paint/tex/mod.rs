//! TikZ and Beamer source, written for people to edit.
//!
//! A scene becomes a list of statements, one for each state, arrow, row and line. A TikZ file
//! prints that list. A Beamer frame prints each distinct statement of a sequence once, with the
//! overlays that show it, so its length grows with what changes and not with the number of steps.

mod beamer;
mod diagram;
mod escape;
mod names;
mod picture;
mod statement;
mod styles;
mod tikz;

pub(super) use beamer::write as write_beamer;
pub(super) use tikz::write as write_tikz;

pub(super) use escape::text as escape_text;
pub(super) use tikz::{LIBRARIES, PACKAGES};

pub(super) use statement::POINTS;
