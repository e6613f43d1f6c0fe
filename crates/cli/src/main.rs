//! Turns a regular expression or a finite automaton into a lecture.

fn main() {}
