//! A file per output format.
//!
//! SVG, PNG, PDF and PPTX all draw the same strokes, which `ink` makes from a scene, so they cannot
//! disagree. DOT and TikZ are source for people to edit, and are written from the scene itself.

mod colour;
mod describe;
mod dot;
mod escape;
mod figure;
mod graphviz;
mod html;
mod ink;
mod number;
mod options;
mod outline;
mod painter;
mod palette;
#[cfg(feature = "pdf")]
mod pdf;
#[cfg(feature = "png")]
mod png;
mod pptx;
mod sheet;
mod svg;
mod tex;

pub use colour::{ColourError, Colours};
pub use escape::Markup;
pub use figure::Figure;
pub use html::Page;
pub use options::{DeckFormat, FigureFormat, PaintError, PaintOptions, Theme};
pub use painter::{Painter, document};
