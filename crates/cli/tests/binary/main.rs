//! The real binary, as users meet it.

mod batch;
mod commands;
mod errors;
mod grade;
mod homework;
mod look;
mod output;
mod reading;
mod safety;
mod support;
mod windows;
