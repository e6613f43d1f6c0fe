//! Writing AT&T text as a stream, with no allocation per line.

use std::io::{self, Write};

use automata_core::{Nfa, StateId};

use super::labels::{DECLARING_LOOP, EPSILON, is_epsilon};
use crate::decode::is_fragile;
use crate::diagnostic::cite;
use crate::token;
use crate::writing::{Spelling, with_one_start};
use automata_diagnostic::Diagnostic;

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

/// OpenFst's symbol table for what [`write()`] gives. Number 0 is the empty word.
pub(crate) fn write_symbols(nfa: &Nfa, out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "{EPSILON}\t0\n{DECLARING_LOOP}\t0")?;
    let mut symbols = (1u64..).zip(nfa.alphabet().names());
    symbols.try_for_each(|(number, symbol)| writeln!(out, "{}\t{number}", spell(symbol)))
}

/// What another tool would get wrong without a word.
pub(crate) fn check(nfa: &Nfa) -> Option<Diagnostic> {
    let symbols = || nfa.alphabet().names();
    if let Some(symbol) = symbols().find(|symbol| is_awkward(symbol)) {
        let message = format!(
            "AT&T text has no spelling for the symbol {}, so it is put in quotes",
            cite(symbol)
        );
        return Some(
            Diagnostic::warning(message)
                .with_hint("other tools keep the quotes; rename the symbol for them"),
        );
    }
    let are_numbers = symbols().all(|symbol| symbol.parse::<u64>().is_ok());
    (are_numbers && nfa.alphabet().id("0").is_some()).then(|| {
        Diagnostic::note("without a symbol table, OpenFst reads the symbol `0` as the empty word")
            .with_hint("write one to a file named NAME.syms, and give it to `fstcompile`")
    })
}

/// A symbol as one field. What the format has no spelling for is quoted as in `.fa`.
fn spell(symbol: &str) -> String {
    if is_awkward(symbol) {
        token::quote(symbol).replace(' ', "\\u{20}")
    } else {
        symbol.to_owned()
    }
}

/// Between tabs, a space stands for itself.
fn is_awkward(symbol: &str) -> bool {
    symbol.contains(|c: char| is_fragile(c) || (c.is_whitespace() && c != ' '))
        || (symbol != " " && symbol.trim() != symbol)
        || is_epsilon(symbol)
        || symbol.contains("@_")
        || token::unquote(symbol).is_quoted
}
