//! Writing AT&T text as a stream, with no allocation per line.

use std::io::{self, Write};

use automata_core::{Nfa, StateId};

use super::labels::{DECLARING_LOOP, EPSILON, SPACE, is_epsilon};
use crate::decode::is_fragile;
use crate::token;
use crate::writing::{Spelling, with_one_start};

pub(crate) fn write(nfa: &Nfa, out: &mut impl Write) -> io::Result<()> {
    let nfa = &*with_one_start(nfa);
    let columns = |symbol: &str| format!("\t{symbol}\t{symbol}\n");
    let tails = Spelling::with(nfa, &columns(EPSILON), |symbol| columns(&spell(symbol)));
    // foma starts at 0 whatever the first line says, so the start trades numbers with state 0.
    let start = nfa.starts()[0];
    let swap = |state: StateId| match state.index() {
        0 => start,
        _ if state == start => StateId::new(0),
        _ => state,
    };
    let is_silent = |state: StateId| nfa.moves(state).is_empty();
    let mut is_target = Vec::new();
    if nfa.states().any(|state| is_silent(state) && !nfa.is_accepting(state)) {
        is_target.resize(nfa.state_count(), false);
        nfa.transitions().for_each(|t| is_target[t.to.index()] = true);
    }

    let (mut from, mut to) = (itoa::Buffer::new(), itoa::Buffer::new());
    for number in nfa.states() {
        let (state, from) = (swap(number), from.format(number.index() as u32));
        if is_silent(state)
            && (state == start || !(nfa.is_accepting(state) || is_target[state.index()]))
        {
            write!(out, "{from}\t{from}{}", columns(DECLARING_LOOP))?;
        }
        for m in nfa.moves(state) {
            out.write_all(from.as_bytes())?;
            out.write_all(b"\t")?;
            out.write_all(to.format(swap(m.to).index() as u32).as_bytes())?;
            out.write_all(tails.label(m.label).as_bytes())?;
        }
    }
    for number in nfa.states().filter(|&number| nfa.is_accepting(swap(number))) {
        out.write_all(from.format(number.index() as u32).as_bytes())?;
        out.write_all(b"\n")?;
    }
    Ok(())
}

/// A symbol as one field. What the format has no spelling for is quoted as in `.fa`.
fn spell(symbol: &str) -> String {
    let is_awkward = symbol.contains(|c: char| is_fragile(c) || (c.is_whitespace() && c != ' '))
        || is_epsilon(symbol)
        || symbol.contains("@_")
        || token::unquote(symbol).is_quoted;
    match is_awkward {
        true => token::quote(symbol).replace(' ', "\\u{20}"),
        false => symbol.replace(' ', SPACE),
    }
}
