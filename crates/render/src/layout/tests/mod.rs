//! What holds of every layout, on seeded random diagrams, and what textbook figures look like.

mod annotations;
mod check;
mod invariants;
mod patterns;
mod samples;
