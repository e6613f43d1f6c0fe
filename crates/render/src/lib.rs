//! Step-by-step figures of automata constructions as SVG, DOT, PNG, PDF, TikZ and HTML.

mod deck;
mod diagram;
mod font;
mod geometry;
mod layout;
mod paint;
mod scene;
mod shape;
pub mod story;
mod text;

pub use deck::Deck;
pub use paint::{DeckFormat, Figure, FigureFormat, PaintError, PaintOptions, Painter, Theme, document};
