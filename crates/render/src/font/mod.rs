//! The bundled type: how wide a text is, where it may break, and which glyphs set it.
//!
//! The fonts have no kerning and no ligatures, so a line's width is the sum of its characters'
//! widths, here and in every viewer. Measuring is linear and allocates nothing for ordinary text.

mod embed;
mod faces;
#[cfg(any(feature = "png", feature = "pdf"))]
mod file;
#[cfg(any(feature = "png", feature = "pdf"))]
mod glyphs;
#[cfg(all(feature = "system-fonts", any(feature = "png", feature = "pdf")))]
mod installed;
mod runs;
mod wrap;

pub(crate) use embed::Embedding;
pub(crate) use faces::Style;
#[cfg(feature = "pdf")]
pub(crate) use file::Font;
#[cfg(any(feature = "png", feature = "pdf"))]
pub(crate) use glyphs::glyphs;
pub(crate) use runs::{Run, runs, visible, width};
pub(crate) use wrap::wrap;
