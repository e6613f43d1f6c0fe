//! The engine behind the web page. `cargo xtask web` compiles it to WebAssembly, and puts it in one
//! file with the scripts of the folder `page`.
//!
//! Each function takes JSON, in the shapes that `page/types.d.ts` describes, and panics on anything
//! else. All that the page does is a command line, so it cannot differ from the program.

mod download;
mod drawing;
mod form;
mod menus;
mod problem;
mod script;

use serde::Serialize;
use serde::de::DeserializeOwned;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen::prelude::wasm_bindgen;

/// The page's words and menus in a language.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen)]
pub fn menus(language: &str) -> String {
    serve(language, |code: String| menus::Menus::in_language(&code))
}

/// The script that the page's fields stand for.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen)]
pub fn compose(form: &str) -> String {
    serve(form, |form: form::Form| form.script())
}

/// The fields that a script fills.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen)]
pub fn decompose(script: &str) -> String {
    serve(script, |script| form::Form::of(&script))
}

/// How many operands a command takes.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen)]
pub fn operands(command: &str) -> String {
    serve(command, |name: String| automata_engine::Job::operand_count(&name))
}

/// A script's steps and answer, or what is wrong with it.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen)]
pub fn draw(script: &str) -> String {
    serve(script, |script| drawing::Drawing::of(&script))
}

/// One file made from a script, or why there is none.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen)]
pub fn download(order: &str) -> String {
    serve(order, |order: download::Order| order.file())
}

fn serve<Q: DeserializeOwned, A: Serialize>(request: &str, answer: impl FnOnce(Q) -> A) -> String {
    let request = serde_json::from_str(request).expect("the page sends what its types say");
    serde_json::to_string(&answer(request)).expect("every key of an answer is a string")
}
