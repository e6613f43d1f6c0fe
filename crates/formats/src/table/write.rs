//! Writing the transition table and the 5-tuple, a row at a time.
//!
//! A DFA's cells are states and an NFA's are sets. Names are spelled as in `.fa`, so that the table
//! reads back, except in LaTeX, where they have no quotes.

use std::borrow::Cow;
use std::io::{self, Write};

use automata_core::{Label, Nfa, StateId};
use unicode_width::UnicodeWidthStr;

use super::spreadsheet::guard_csv_cell;
use super::{cell, heading, latex};
use crate::markdown;
use crate::symbols::spell_symbol;
use crate::token::{self, spell_name};
use crate::writing::{Markup, Spelling, WriteOptions, with_one_start};

pub(crate) fn write(
    nfa: &Nfa,
    markup: Markup,
    options: &WriteOptions,
    out: &mut impl Write,
) -> io::Result<()> {
    let nfa = if nfa.starts().is_empty() { with_one_start(nfa) } else { Cow::Borrowed(nfa) };
    Table::new(&nfa, markup, options).write(out)
}

pub(crate) fn write_tuple(
    nfa: &Nfa,
    markup: Markup,
    options: &WriteOptions,
    out: &mut impl Write,
) -> io::Result<()> {
    let table = Table::new(nfa, markup, options);
    let (start, starts) = match nfa.starts() {
        &[only] => ("s", table.name(only)),
        several => ("S", table.set(several.iter().map(|&state| table.name(state)))),
    };
    let sign = |text: &str| if markup == Markup::Latex { latex::maths(text) } else { text.into() };
    let parts = [
        (sign("M"), sign(&format!("(Q, Σ, δ, {start}, F)")).replace("\\ ", " ")),
        (sign("Q"), table.set(nfa.states().map(|state| table.name(state)))),
        (sign("Σ"), table.set(table.spelling.symbols().map(str::to_owned))),
        (sign(start), starts),
        (sign("F"), table.set(nfa.accepting().map(|state| table.name(state)))),
    ];
    for (part, value) in parts {
        match markup {
            Markup::Text => writeln!(out, "{part} = {value}")?,
            Markup::Markdown => writeln!(out, "- {part} = {value}")?,
            Markup::Latex => writeln!(out, "\\noindent ${part} = {value}$\\par")?,
            Markup::Csv => write_csv(out, [vec![part, value]].into_iter())?,
        }
    }
    writeln!(out, "{}", if markup == Markup::Latex { "\\medskip" } else { "" })?;
    table.write(out)
}

struct Table<'n> {
    nfa: &'n Nfa,
    markup: Markup,
    spelling: Spelling,
    columns: Vec<Label>,
    /// Whether a cell is a set in braces. It is a plain list if a name could pass for such a set.
    has_sets: bool,
    has_accepting_start: bool,
    no_move: &'static str,
}

impl<'n> Table<'n> {
    fn new(nfa: &'n Nfa, markup: Markup, options: &WriteOptions) -> Self {
        let spell = |symbol: &str| match heading::needs_quotes(symbol) {
            true => escape(markup, symbol, &token::quote(symbol)),
            false => escape(markup, symbol, &spell_symbol(symbol)),
        };
        let epsilon = match options.epsilon_sign() {
            "λ" | "\\lambda" if markup == Markup::Latex => "λ",
            _ if markup == Markup::Latex => "ε",
            sign => sign,
        };
        let mut columns: Vec<Label> = nfa.alphabet().ids().map(Label::from).collect();
        if nfa.has_epsilon() || columns.is_empty() {
            columns.push(Label::EPSILON);
        }
        let any_name = |test: fn(&str) -> bool| nfa.states().any(|state| test(&nfa.name(state)));
        let is_dfa = nfa.is_deterministic();
        let no_move = match markup {
            Markup::Csv => "",
            _ if is_dfa || any_name(|name| name == "∅") => "-",
            Markup::Latex => "\\emptyset",
            _ => "∅",
        };
        Self {
            nfa,
            markup,
            spelling: Spelling::with(nfa, &escape(markup, epsilon, epsilon), spell),
            columns,
            has_sets: !is_dfa && !any_name(|name| name.starts_with('{')),
            has_accepting_start: nfa.starts().iter().any(|&start| nfa.is_accepting(start)),
            no_move,
        }
    }

    fn name(&self, state: StateId) -> String {
        let name = self.nfa.name(state);
        // `q(start)` would be read as a name and a remark.
        let has_remark =
            name.contains(['(', '[']) && cell::Marks::default().strip_all(&name) != name;
        let spelled =
            if has_remark { token::quote(&name).into() } else { spell_name(name.clone()) };
        escape(self.markup, &name, &spelled)
    }

    fn set(&self, items: impl Iterator<Item = String>) -> String {
        self.braced(&items.collect::<Vec<_>>().join(", "))
    }

    fn braced(&self, list: &str) -> String {
        match (self.markup, list) {
            (Markup::Latex, "") => "\\emptyset".into(),
            (Markup::Latex, _) => format!("\\{{{list}\\}}"),
            _ => format!("{{{list}}}"),
        }
    }

    fn marker(&self, state: StateId) -> &'static str {
        let markers = match self.markup {
            Markup::Text if self.has_accepting_start => ["   ", "  *", "-> ", "->*"],
            Markup::Text => ["  ", "* ", "->", "->*"],
            Markup::Markdown => ["", "\\*", "→", "→\\*"],
            Markup::Latex => ["", "{*}\\,", "\\rightarrow ", "\\rightarrow {*}\\,"],
            Markup::Csv => ["", "*", "→", "→*"],
        };
        markers
            [2 * usize::from(self.nfa.is_start(state)) + usize::from(self.nfa.is_accepting(state))]
    }

    fn cell(&self, state: StateId, label: Label) -> String {
        let targets: Vec<String> = self.nfa.targets(state, label).map(|to| self.name(to)).collect();
        match targets.is_empty() {
            true => self.no_move.into(),
            false if self.has_sets => self.braced(&targets.join(",")),
            false => targets.join(", "),
        }
    }

    /// The header, and then a row for each state.
    fn rows(&self) -> impl Iterator<Item = Vec<String>> {
        let corner = match self.markup {
            Markup::Text => "",
            Markup::Markdown => "δ",
            Markup::Latex => "\\delta",
            Markup::Csv => "state",
        };
        let symbols = self.columns.iter().map(|&label| self.spelling.label(label));
        let header = [corner].into_iter().chain(symbols).map(str::to_owned).collect();
        let rows = self.nfa.states().map(|state| {
            let cells = self.columns.iter().map(|&label| self.cell(state, label));
            [self.marker(state).to_owned() + &self.name(state)].into_iter().chain(cells).collect()
        });
        [header].into_iter().chain(rows)
    }

    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        match self.markup {
            Markup::Text | Markup::Markdown => self.write_aligned(out),
            Markup::Latex => self.write_latex(out),
            Markup::Csv => write_csv(out, self.rows()),
        }
    }

    fn write_aligned(&self, out: &mut impl Write) -> io::Result<()> {
        // One huge cell must not pad every other row to its width.
        const WIDEST: usize = 60;
        let mut widths = vec![1; self.columns.len() + 1];
        for row in self.rows() {
            for (width, cell) in widths.iter_mut().zip(&row) {
                *width = cell.width().clamp(*width, WIDEST);
            }
        }
        for (index, mut row) in self.rows().enumerate() {
            for (cell, width) in row.iter_mut().zip(&widths) {
                *cell += &" ".repeat(width.saturating_sub(cell.width()));
            }
            if self.markup == Markup::Text {
                writeln!(out, "{}", row.join(" | ").trim_end())?;
                continue;
            }
            writeln!(out, "| {} |", row.join(" | "))?;
            if index == 0 {
                let rules: Vec<String> = widths.iter().map(|width| "-".repeat(width + 2)).collect();
                writeln!(out, "|{}|", rules.join("|"))?;
            }
        }
        Ok(())
    }

    fn write_latex(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "\\begin{{tabular}}{{r|{}}}", "c".repeat(self.columns.len()))?;
        for (index, row) in self.rows().enumerate() {
            let cells: Vec<String> = row.iter().map(|cell| format!("${cell}$")).collect();
            writeln!(
                out,
                "  {} \\\\{}",
                cells.join(" & "),
                if index == 0 { " \\hline" } else { "" }
            )?;
        }
        writeln!(out, "\\end{{tabular}}")
    }
}

/// A name or symbol in a markup, given as it is and as `.fa` spells it.
fn escape(markup: Markup, plain: &str, spelled: &str) -> String {
    match markup {
        Markup::Text | Markup::Csv => spelled.to_owned(),
        Markup::Markdown => markdown::escape(spelled),
        Markup::Latex if plain.is_empty() => "{}".into(),
        Markup::Latex => latex::maths(plain),
    }
}

fn write_csv(out: &mut impl Write, rows: impl Iterator<Item = Vec<String>>) -> io::Result<()> {
    let mut writer = csv::Writer::from_writer(out);
    for row in rows {
        let cells = row.iter().map(|cell| guard_csv_cell(cell).into_owned());
        // Callers tell a closed pipe by the error's kind, which `csv`'s own conversion hides.
        writer.write_record(cells).map_err(|error| match error.into_kind() {
            csv::ErrorKind::Io(error) => error,
            other => io::Error::other(format!("{other:?}")),
        })?;
    }
    writer.flush()
}
