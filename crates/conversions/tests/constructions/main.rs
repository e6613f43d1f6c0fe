//! Each construction against its definition, on awkward and on seeded random operands.

mod closures;
mod describe;
mod eliminate;
mod epsilon;
mod exercise;
mod from_regex;
mod language;
mod methods;
mod minimize;
mod operations;
mod pumping;
mod repair;
mod runs;
mod subset;
mod support;
