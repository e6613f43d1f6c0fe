//! Writing JSON, with a line for each key and each transition.

use std::fmt::Write as _;
use std::io::{self, Write};

use automata_core::{Nfa, StateId};

use crate::decode::is_fragile;
use crate::writing::{Spelling, WriteOptions, write_list};

pub(crate) fn write(nfa: &Nfa, options: &WriteOptions, out: &mut impl Write) -> io::Result<()> {
    let spelling = Spelling::with(nfa, "\"\"", string);
    let name = |state: StateId| string(&nfa.name(state));
    writeln!(out, "{{")?;
    if let Some(title) = &options.title {
        writeln!(out, "  \"title\": {},", string(title))?;
    }
    array(out, "alphabet", spelling.symbols())?;
    array(out, "states", nfa.states().map(name))?;
    array(out, "start", nfa.starts().iter().copied().map(name))?;
    array(out, "accept", nfa.accepting().map(name))?;
    write!(out, "  \"transitions\": [")?;
    let triples = nfa
        .transitions()
        .map(|t| format!("\n    [{}, {}, {}]", name(t.from), spelling.label(t.label), name(t.to)));
    write_list(out, ",", triples)?;
    writeln!(out, "{}]\n}}", if nfa.move_count() > 0 { "\n  " } else { "" })
}

fn array(
    out: &mut impl Write,
    key: &str,
    items: impl Iterator<Item = impl AsRef<str>>,
) -> io::Result<()> {
    write!(out, "  \"{key}\": [")?;
    write_list(out, ", ", items)?;
    writeln!(out, "],")
}

/// A JSON string, in which what decoding would drop is escaped too.
pub(crate) fn string(text: &str) -> String {
    let mut json = String::with_capacity(text.len() + 2);
    for c in serde_json::Value::from(text).to_string().chars() {
        if is_fragile(c) {
            for unit in c.encode_utf16(&mut [0; 2]) {
                let _ = write!(json, "\\u{unit:04x}");
            }
        } else {
            json.push(c);
        }
    }
    json
}
