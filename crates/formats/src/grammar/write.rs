//! Writing a right-linear grammar: `p -> a q` for each move and `p -> ε` where `p` accepts.

use std::io::{self, Write};

use automata_core::{Nfa, StateId};

use crate::decode::is_fragile;
use crate::symbols::{is_epsilon, spell_symbol};
use crate::token;
use crate::writing::{Spelling, WriteOptions, uses_every_symbol, with_one_start, write_list};

pub(crate) fn write(nfa: &Nfa, options: &WriteOptions, out: &mut impl Write) -> io::Result<()> {
    let nfa = &*with_one_start(nfa);
    let terminals = Spelling::with(nfa, "", |symbol| terminal(symbol) + " ");
    if !uses_every_symbol(nfa) {
        write!(out, "alphabet: ")?;
        write_list(out, ", ", nfa.alphabet().names().map(spell_symbol))?;
        writeln!(out)?;
    }
    let start = nfa.starts()[0];
    for state in [start].into_iter().chain(nfa.states().filter(|&state| state != start)) {
        let moves = nfa.moves(state);
        let rules =
            moves.iter().map(|m| terminals.label(m.label).to_owned() + &variable(nfa, m.to));
        let last = match nfa.is_accepting(state) {
            true => Some(options.epsilon_sign()),
            false => moves.is_empty().then_some("∅"),
        };
        write!(out, "{} -> ", variable(nfa, state))?;
        write_list(out, " | ", rules.chain(last.map(str::to_owned)))?;
        writeln!(out)?;
    }
    Ok(())
}

/// A word or a capital is quoted, as it would be read as several terminals or as a variable.
fn terminal(symbol: &str) -> String {
    let is_plain = symbol.chars().count() == 1 && !symbol.starts_with(char::is_uppercase);
    if is_plain { spell_symbol(symbol).into_owned() } else { token::quote(symbol) }
}

/// A state's name, in angle brackets unless it is like a variable and unlike every symbol.
fn variable(nfa: &Nfa, state: StateId) -> String {
    let name = nfa.name(state);
    let is_plain = name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '\''))
        && !name.contains(is_fragile)
        && !is_epsilon(&name)
        && nfa.alphabet().id(&name).is_none();
    if is_plain { name.into_owned() } else { format!("<{}>", token::spell_name(name)) }
}
