//! Writing to disk without ever losing a file or leaving half of one.

pub(crate) mod atomic;
pub(crate) mod folder;
pub(crate) mod manifest;
