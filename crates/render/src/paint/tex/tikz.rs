//! A TikZ file.

use super::escape;
use super::picture::Picture;
use crate::paint::figure::Figure;

pub(in crate::paint) const PACKAGES: &str = r"\usepackage{amssymb,tikz}";
/// Without `babel`, the `<` and `>` of arrow tips stop a document in Spanish.
pub(in crate::paint) const LIBRARIES: &str = r"\usetikzlibrary{automata,arrows.meta,babel}";

/// One `tikzpicture`, to `\input` or paste.
pub(in crate::paint) fn write(figure: &Figure) -> String {
    let mut picture = Picture::new(figure);
    picture.add(&figure.scene);
    let title = escape::comment(&figure.title);
    format!("% {title}\n% Needs {PACKAGES} and {LIBRARIES}.\n{}", picture.source())
}
