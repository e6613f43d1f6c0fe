//! The parser, printer and simplifier against a naive matcher.

mod descriptions;
mod fuzz;
mod large;
mod naive;
mod notation;
mod pasted;
mod printing;
mod refusals;
mod tidying;

use automata_regex_syntax::{ParseOptions, Regex, parse};

fn read(text: &str) -> Regex {
    read_with(text, &ParseOptions::default())
}

fn read_with(text: &str, options: &ParseOptions) -> Regex {
    parse(text, options).unwrap_or_else(|error| panic!("{text}: {error}")).regex
}

fn over(alphabet: &[&str]) -> ParseOptions {
    ParseOptions::default().with_alphabet(alphabet.iter().copied())
}
