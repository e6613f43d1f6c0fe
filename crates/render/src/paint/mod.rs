//! A file per output format.
//!
//! SVG, PNG and PDF all draw the same strokes, which `ink` makes from a scene, so they cannot
//! disagree. DOT and TikZ are source for people to edit, and are written from the scene itself.

// Some strokes and glyph data serve PNG or PDF alone.
#![cfg_attr(not(all(feature = "png", feature = "pdf")), allow(dead_code))]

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
mod svg;
mod tex;

pub use colour::{ColourError, Colours};
pub use escape::Markup;
pub use figure::Figure;
pub use options::{DeckFormat, FigureFormat, PaintError, PaintOptions, Theme};
pub use painter::{Painter, document};
