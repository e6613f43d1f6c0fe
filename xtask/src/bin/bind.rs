//! `bind MODULE FOLDER` writes `engine_bg.wasm` and the script `engine.js` that calls it.
//!
//! It is a program of its own so that the other tasks need not wait for its library to compile.

use anyhow::{Context, Result};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let argument = |at| std::env::args_os().nth(at).context("usage: bind MODULE FOLDER");
    let mut bindgen = Bindgen::new();
    bindgen.input_path(argument(1)?).out_name("engine").no_modules(true)?;
    bindgen.remove_name_section(true).remove_producers_section(true).generate(argument(2)?)
}
