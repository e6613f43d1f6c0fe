//! A file per output format.
//!
//! SVG, PNG and PDF all draw the same strokes, which `ink` makes from a scene, so they cannot
//! disagree. DOT and TikZ are source for people to edit, and are written from the scene itself.

mod describe;
mod dot;
mod escape;
mod graphviz;
mod html;
mod ink;
mod number;
mod options;
mod outline;
mod painter;
pub(crate) mod palette;
mod pdf;
mod png;
mod svg;
mod tex;

pub use options::{DeckFormat, FigureFormat, PaintError, PaintOptions, Theme};
pub use painter::{Figure, Painter, document};
