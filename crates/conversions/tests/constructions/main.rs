//! Each construction against its definition, on awkward and on seeded random operands.

mod eliminate;
mod epsilon;
mod from_regex;
mod language;
mod minimize;
mod operations;
mod repair;
mod runs;
mod subset;
mod support;
