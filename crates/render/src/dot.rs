//! Writing DOT: the one escaper, and an automaton with no positions.
//!
//! `dot-writer` quotes no id and escapes nothing, so ids are generated and all text passes
//! through [`escape`].

use std::collections::BTreeMap;

use automata_core::{Alphabet, Label, Nfa, StateId};
use dot_writer::{Attributes, DotWriter, Scope};

use crate::typeset::{needs_quotes, quoted};

pub(crate) const POINTS_PER_INCH: f64 = 72.0;

/// A node's size is given in inches, and everything else in points.
pub(crate) fn inches(points: f64) -> String {
    // Integers print several times faster than floats.
    let thousandths = (1000.0 * points / POINTS_PER_INCH).round() as u64;
    format!("{}.{:03}", thousandths / 1000, thousandths % 1000)
}

/// Text as it stands between the quotes of a label.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\\' => escaped += "\\\\",
            '"' => escaped += "\\\"",
            '&' => escaped += "&amp;",
            '\n' => escaped += "\\n",
            // Graphviz would copy these into its SVG, where XML forbids them.
            '\0'..='\x08' | '\x0b'..='\x1f' | '\u{fffe}' | '\u{ffff}' => escaped.push('\u{fffd}'),
            other => escaped.push(other),
        }
    }
    escaped
}

/// The text of a digraph with this body.
pub(crate) fn digraph(body: impl FnOnce(&mut Scope<'_, '_>)) -> String {
    // The writer aborts on an I/O error, which a vector never has.
    let mut bytes: Vec<u8> = Vec::with_capacity(16_000);
    body(&mut DotWriter::from(&mut bytes).digraph());
    String::from_utf8(bytes).expect("only text was written")
}

/// Sets attributes whose values are already escaped.
pub(crate) fn set(target: &mut impl Attributes, attributes: &[(&str, &str)]) {
    for (name, value) in attributes {
        target.set(name, value, true);
    }
}

/// An automaton for Graphviz to lay out, or for a reader to read back.
pub(crate) fn unplaced(nfa: &Nfa) -> String {
    let id = |state: StateId| format!("n{}", state.index());
    let alphabet = nfa.alphabet();
    digraph(|graph| {
        let symbols = list(alphabet, alphabet.ids().map(Label::from));
        set(graph, &[("rankdir", "LR"), ("alphabet", &symbols)]);
        for state in nfa.states() {
            let shape = if nfa.is_accepting(state) { "doublecircle" } else { "circle" };
            let name = escape(&nfa.name(state));
            set(&mut *graph.node_named(id(state)), &[("label", &name), ("shape", shape)]);
        }
        for &state in nfa.starts() {
            let tail = format!("start{}", state.index());
            set(&mut *graph.node_named(&tail), &[("shape", "point"), ("style", "invis")]);
            graph.edge(tail, id(state));
        }
        for from in nfa.states() {
            let mut arrows: BTreeMap<StateId, Vec<Label>> = BTreeMap::new();
            nfa.moves(from).iter().for_each(|m| arrows.entry(m.to).or_default().push(m.label));
            for (to, labels) in arrows {
                let label = list(alphabet, labels.into_iter());
                set(&mut graph.edge(id(from), id(to)).attributes(), &[("label", &label)]);
            }
        }
    })
}

/// Only plain letters and digits go unquoted, so that a reader never has to guess.
fn list(alphabet: &Alphabet, labels: impl Iterator<Item = Label>) -> String {
    let is_plain = |symbol: &str| {
        symbol.bytes().all(|byte| byte.is_ascii_alphanumeric()) && !needs_quotes(symbol)
    };
    let text = |label: Label| match label.symbol().map(|id| alphabet.name(id)) {
        None => "ε".to_owned(),
        Some(plain) if is_plain(plain) => plain.to_owned(),
        Some(awkward) => quoted(awkward),
    };
    escape(&labels.map(text).collect::<Vec<String>>().join(", "))
}
