//! Every construction's storyboard: what it says, and what its frames show.

mod captions;
mod dot;
mod frames;
mod methods;
mod proofs;
mod told;
