//! The options with which a lecturer makes one command's figures their own.

mod naming;
mod options;
mod pointing;

pub(crate) use naming::Renaming;
pub(crate) use options::{Naming, Touches};
