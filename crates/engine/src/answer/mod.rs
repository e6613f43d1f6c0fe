//! What commands find, as typed values. With serde they give the keys of `--to json`.

mod automaton;
mod info;
mod kinds;
pub(crate) mod print;
mod repair;
mod spelling;
mod words;

pub use automaton::{Automaton, Expression};
pub use info::Info;
pub use kinds::{Answer, Class, Closure, Comparison, Run};
pub use repair::{Counterexample, Edit, Repair, Repaired};
pub use spelling::Word;
pub(crate) use spelling::set;
pub use words::{Count, Words};
