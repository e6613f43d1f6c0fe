//! The bundled type: how wide a text is, where it may break, and which glyphs set it.
//!
//! The fonts have no kerning and no ligatures, so a line's width is the sum of its characters'
//! widths, here and in every viewer. Measuring is linear and allocates nothing for ordinary text.

mod embed;
mod faces;
mod glyphs;
mod runs;
mod wrap;

pub(crate) use embed::{Embedding, FAMILIES};
pub(crate) use faces::Style;
pub(crate) use glyphs::{Font, glyphs};
pub(crate) use runs::{Run, runs, visible};
pub(crate) use wrap::wrap;

use crate::text::Text;

/// The advance width of a line at a type size.
pub(crate) fn width(text: &Text, size: f64) -> f64 {
    text.spans().iter().map(runs::span_width).sum::<f64>() * size
}
