//! TikZ and Beamer source, written for people to edit.
//!
//! A scene becomes a list of statements, one for each state, arrow, row and line. A TikZ file
//! prints that list. A Beamer frame prints each distinct statement of a sequence once, with the
//! overlays that show it, so its length grows with what changes and not with the number of steps.

mod beamer;
mod diagram;
mod escape;
mod picture;
mod styles;
mod symbols;

pub(super) use beamer::write as write_beamer;

use super::Figure;
use picture::Picture;

const PACKAGES: &str = r"\usepackage{amssymb,tikz}";
const LIBRARIES: &str = r"\usetikzlibrary{automata,arrows.meta}";

/// One `tikzpicture`, to `\input` or paste.
pub(super) fn write_tikz(figure: &Figure) -> String {
    let mut picture = Picture::new(figure);
    picture.add(&figure.scene);
    let title = escape::comment(&figure.title);
    format!("% {title}\n% Needs {PACKAGES} and {LIBRARIES}.\n{}", picture.source())
}
