//! Writing JFLAP 7's schema.
//!
//! JFLAP knows no alphabet, and reads a label of several characters as a string. An alphabet
//! that the arrows do not imply goes in a processing instruction, which JFLAP passes over.

use std::fmt::Write as _;
use std::io::{self, Write};

use automata_core::Nfa;

use super::{ALPHABET_INSTRUCTION, is_epsilon};
use crate::decode::is_fragile;
use crate::write::{Spelling, WriteOptions, uses_every_symbol, with_one_start};
use crate::{Point, token};

/// JFLAP's states are 40 pixels wide, and its canvas has no negative coordinates.
const MARGIN: f64 = 80.0;
const GRID_STEP: f64 = 140.0;

pub(crate) fn write(nfa: &Nfa, options: &WriteOptions, out: &mut impl Write) -> io::Result<()> {
    let nfa = &*with_one_start(nfa);
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?>"#)?;
    let is_awkward = |symbol: &str| is_epsilon(symbol) || symbol.trim().is_empty();
    let alphabet = nfa.alphabet();
    if !uses_every_symbol(nfa) || alphabet.has_word_symbols() || alphabet.names().any(is_awkward) {
        let symbols: Vec<String> = alphabet.names().map(token::quote).collect();
        let list = symbols.join(", ").replace('>', "\\u{3E}");
        writeln!(out, "<?{ALPHABET_INSTRUCTION} {list}?>")?;
    }
    writeln!(out, "<structure>\n\t<type>fa</type>\n\t<automaton>")?;
    for (state, Point { x, y }) in nfa.states().zip(positions(nfa, &options.positions)) {
        writeln!(
            out,
            "\t\t<state id=\"{}\" name=\"{}\">",
            state.index(),
            escape(&nfa.name(state))
        )?;
        writeln!(out, "\t\t\t<x>{x:.1}</x>\n\t\t\t<y>{y:.1}</y>")?;
        if nfa.is_start(state) {
            writeln!(out, "\t\t\t<initial/>")?;
        }
        if nfa.is_accepting(state) {
            writeln!(out, "\t\t\t<final/>")?;
        }
        writeln!(out, "\t\t</state>")?;
    }
    let reads = Spelling::with(nfa, "<read/>", |symbol| format!("<read>{}</read>", escape(symbol)));
    for t in nfa.transitions() {
        let (from, to) = (t.from.index(), t.to.index());
        writeln!(out, "\t\t<transition>\n\t\t\t<from>{from}</from>\n\t\t\t<to>{to}</to>")?;
        writeln!(out, "\t\t\t{}\n\t\t</transition>", reads.label(t.label))?;
    }
    writeln!(out, "\t</automaton>\n</structure>")
}

/// The given positions, moved onto the canvas if they are off it, and the rest on a grid below.
fn positions(nfa: &Nfa, given: &[Option<Point>]) -> impl Iterator<Item = Point> {
    let shift = |coordinate: fn(&Point) -> f64| {
        let least = given.iter().flatten().map(coordinate).fold(f64::INFINITY, f64::min);
        if least <= 0.0 { MARGIN - least } else { 0.0 }
    };
    let (right, down) = (shift(|point| point.x), shift(|point| point.y));
    let top = given.iter().flatten().map(|point| point.y + down + GRID_STEP).fold(MARGIN, f64::max);
    let columns = nfa.state_count().isqrt() + 1;
    let mut cells = (0..).map(move |index: usize| Point {
        x: MARGIN + (index % columns) as f64 * GRID_STEP,
        y: top + (index / columns) as f64 * GRID_STEP,
    });
    (0..nfa.state_count()).filter_map(move |index| match given.get(index) {
        Some(Some(point)) => Some(Point { x: point.x + right, y: point.y + down }),
        _ => cells.next(),
    })
}

/// Text for an element or an attribute. XML has no way to write most control characters.
fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in quick_xml::escape::escape(text).chars() {
        match c {
            '\0'..='\x08' | '\x0B' | '\x0C' | '\x0E'..='\x1F' | '\u{FFFE}' | '\u{FFFF}' => {
                escaped.push(char::REPLACEMENT_CHARACTER);
            }
            _ if is_fragile(c) => _ = write!(escaped, "&#{};", u32::from(c)),
            _ => escaped.push(c),
        }
    }
    escaped
}
