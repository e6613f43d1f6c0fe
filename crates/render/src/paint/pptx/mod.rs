//! PowerPoint: a slide for each step, made of shapes and text that can be edited.
//!
//! A slide holds the same strokes as the SVG, in a group for each state, arrow and table. The
//! caption is the slide's title, so it also shows in the outline and to a screen reader.

mod package;
mod shapes;
mod slide;
mod words;

pub(super) use package::write;
