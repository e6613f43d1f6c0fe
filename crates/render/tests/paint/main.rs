//! Every output format, read back by an independent reader.

mod decks;
mod look;
mod page;
mod pdf;
mod png;
mod pptx;
mod svg;
mod tex;
mod tools;
