//! Step-by-step figures of automata constructions as SVG, DOT, PNG, PDF, TikZ and HTML.
//!
//! The Cargo features `graphviz`, `system-fonts`, `png` and `pdf` are on by default. Without the
//! first two, nothing here touches a disk, a process or the environment.

mod board;
mod compose;
mod deck;
mod diagram;
mod dot;
mod editing;
mod engine;
mod error;
mod font;
mod geometry;
mod graphviz;
mod grouping;
mod layout;
mod memo;
mod paint;
mod scene;
mod shape;
mod sheet;
pub mod story;
mod subject;
mod telling;
mod text;
mod transitions;
mod typeface;
mod typeset;
mod wording;

pub use board::Storyboard;
pub use deck::{Deck, DeckOptions, Panels};
pub use engine::Engine;
pub use error::DrawError;
pub use paint::{
    ColourError, Colours, DeckFormat, Figure, FigureFormat, Markup, Page, PaintError, PaintOptions,
    Painter, Theme, document,
};
pub use sheet::Sheet;
pub use subject::Subject;
pub use typeface::{FontError, Typeface};
pub use wording::{Argument, Language, Template, Wording};
