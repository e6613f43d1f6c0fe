//! Puts states on a grid, from the shape alone.
//!
//! Coordinates are in cells: neighbouring states are one apart, and most lie on half cells.
//! [`structure`] sets the parts of a shape in rows and stacks. A cluster with no
//! structure is placed by [`free`].

mod cost;
mod free;
mod graph;
mod layers;
mod patterns;
mod search;
mod segments;
mod sketch;
mod springs;
mod structure;
mod taken;
mod tree;

pub(super) use self::free::cluster;
pub(super) use self::structure::{Placement, shape};
