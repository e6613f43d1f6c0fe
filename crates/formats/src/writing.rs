//! What the writers share.

use std::borrow::Cow;
use std::io::{self, Write};

use automata_core::{Label, Names, Nfa, NfaBuilder};

use crate::document::Point;
use crate::symbols::{is_epsilon, spell_symbol};

/// The language that a table or a 5-tuple is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Markup {
    /// Aligned plain text.
    Text,
    /// Markdown with pipe tables.
    Markdown,
    /// A LaTeX fragment that needs no package.
    Latex,
    /// Comma-separated values.
    Csv,
}

/// What is written besides the automaton itself.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct WriteOptions {
    /// The title, for `.fa` and JSON.
    pub title: Option<String>,
    /// The sign for the empty word, such as `λ`. One that would not read back counts as `ε`.
    pub epsilon: Option<String>,
    /// Where JFLAP should draw each state, in pixels and by state index. Others go on a grid.
    pub positions: Vec<Option<Point>>,
}

/// The text of each label in one format, worked out once.
pub(crate) struct Spelling {
    epsilon: String,
    symbols: Vec<String>,
}

impl Spelling {
    /// As `.fa` spells them.
    pub(crate) fn new(nfa: &Nfa, options: &WriteOptions) -> Self {
        Self::with(nfa, options.epsilon_sign(), |symbol| spell_symbol(symbol).into_owned())
    }

    pub(crate) fn with(nfa: &Nfa, epsilon: &str, spell: impl FnMut(&str) -> String) -> Self {
        Self { epsilon: epsilon.to_owned(), symbols: nfa.alphabet().names().map(spell).collect() }
    }

    #[inline]
    pub(crate) fn label(&self, label: Label) -> &str {
        label.symbol().map_or(&self.epsilon, |id| &self.symbols[id.index()])
    }

    pub(crate) fn symbols(&self) -> impl Iterator<Item = &str> {
        self.symbols.iter().map(String::as_str)
    }
}

impl WriteOptions {
    pub(crate) fn epsilon_sign(&self) -> &str {
        self.epsilon.as_deref().filter(|sign| is_epsilon(sign)).unwrap_or("ε")
    }
}

pub(crate) fn write_list(
    out: &mut impl Write,
    separator: &str,
    items: impl Iterator<Item = impl AsRef<str>>,
) -> io::Result<()> {
    for (index, item) in items.enumerate() {
        if index > 0 {
            out.write_all(separator.as_bytes())?;
        }
        out.write_all(item.as_ref().as_bytes())?;
    }
    Ok(())
}

/// For formats that have one start state: unless `nfa` has, a new last state `S` leads to its
/// starts by ε-moves.
pub(crate) fn with_one_start(nfa: &Nfa) -> Cow<'_, Nfa> {
    if nfa.starts().len() == 1 {
        return Cow::Borrowed(nfa);
    }
    let mut builder = NfaBuilder::over(nfa.alphabet());
    for state in nfa.states() {
        builder.add_state();
        builder.set_accepting(state, nfa.is_accepting(state));
    }
    for t in nfa.transitions() {
        builder.add_move(t.from, t.label, t.to);
    }
    let start = builder.add_state();
    builder.add_start(start);
    for &old in nfa.starts() {
        builder.add_move(start, Label::EPSILON, old);
    }
    let names = nfa.states().map(|state| nfa.name(state)).chain(["S".into()]);
    Cow::Owned(builder.build(Names::listed(names)))
}

/// Whether the moves imply the whole alphabet.
pub(crate) fn uses_every_symbol(nfa: &Nfa) -> bool {
    let mut is_used = vec![false; nfa.alphabet().len()];
    nfa.transitions().filter_map(|t| t.label.symbol()).for_each(|id| is_used[id.index()] = true);
    !is_used.contains(&false)
}
