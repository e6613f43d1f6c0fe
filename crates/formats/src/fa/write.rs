//! Writing `.fa`. The alphabet and the states are always declared, which keeps unused symbols,
//! isolated states and the order of the states.

use std::borrow::Cow;
use std::io::{self, Write};

use automata_core::{Move, Nfa, StateId};

use crate::decode::is_fragile;
use crate::token::{self, spell_name};
use crate::writing::{Spelling, WriteOptions, write_list};

pub(crate) fn write(nfa: &Nfa, options: &WriteOptions, out: &mut impl Write) -> io::Result<()> {
    let spelling = Spelling::new(nfa, options);
    let name = |state: StateId| spell_name(nfa.name(state));
    if let Some(title) = &options.title {
        writeln!(out, "title: {}", spell_title(title))?;
    }
    entry(out, "alphabet", spelling.symbols())?;
    match nfa.states().map(name).next() {
        // Alone, a name in braces would be read as a set of names.
        Some(only) if nfa.state_count() == 1 && only.starts_with('{') => {
            writeln!(out, "states: {}", token::quote(&only))?;
        }
        _ => entry(out, "states", nfa.states().map(name))?,
    }
    match nfa.starts() {
        [] => writeln!(out, "start: {{}}")?,
        starts => entry(out, "start", starts.iter().copied().map(name))?,
    }
    entry(out, "accept", nfa.accepting().map(name))?;

    let mut moves: Vec<Move> = Vec::new();
    for state in nfa.states() {
        let from = name(state);
        nfa.moves(state).clone_into(&mut moves);
        moves.sort_unstable_by_key(|m| (m.to, m.label));
        let mut arrows: Vec<&[Move]> = moves.chunk_by(|a, b| a.to == b.to).collect();
        arrows.sort_by_key(|arrow| arrow[0].label);
        for arrow in arrows {
            write!(out, "{from} -> {}: ", name(arrow[0].to))?;
            write_list(out, ", ", arrow.iter().map(|m| spelling.label(m.label)))?;
            writeln!(out)?;
        }
    }
    Ok(())
}

fn entry(
    out: &mut impl Write,
    key: &str,
    items: impl Iterator<Item = impl AsRef<str>>,
) -> io::Result<()> {
    let mut items = items.peekable();
    write!(out, "{key}:{}", if items.peek().is_some() { " " } else { "" })?;
    write_list(out, ", ", items)?;
    writeln!(out)
}

fn spell_title(title: &str) -> Cow<'_, str> {
    let is_awkward = |c: char| c == '#' || token::is_quote(c) || is_fragile(c);
    let is_bare = title.trim() == title && !title.contains(is_awkward);
    if is_bare { title.into() } else { token::quote(title).into() }
}
