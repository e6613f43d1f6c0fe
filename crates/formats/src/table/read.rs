//! Reading a table that has been found: first the rows' names, then the cells that refer to them.

use automata_core::{Label, StateId};

use super::cell::{self, Head, each_target};
use super::find::Table;
use super::rows::{self, Cell, Layout, Row, Setting};
use crate::diagnostic::{Result, cite};
use crate::draft::{Draft, check_states, check_symbols};
use crate::source::Source;
use crate::token::{self, Token};
use crate::{Document, Format, line, symbols};

const HOW_TO_START: &str = "put `->` before the start state's name";

impl<'a> Table<'a> {
    /// Reads a file that holds nothing else of ours.
    pub(crate) fn read(&self, source: &Source<'a>) -> Result<Document> {
        let mut draft = Draft::new(source, None);
        self.read_into(&mut draft)?;
        draft.finish(Format::Table, HOW_TO_START)
    }

    pub(crate) fn read_into(&self, draft: &mut Draft<'_, 'a>) -> Result<()> {
        let source = draft.source;
        if let (Setting::Fixture, Some(line)) = (self.setting, self.stray) {
            return Err(line::not_understood(source, line.trim()));
        }
        let mut columns = Columns { headings: self.headings(), labels: Vec::new() };
        columns.declare(draft)?;
        let mut has_row: Vec<bool> = Vec::new();
        self.each_row(source, |row, head| add_state(draft, row, head, &mut has_row))?;
        let mut targets: Vec<StateId> = Vec::new();
        self.each_row(source, |row, head| {
            let at = row.cells[head.column].raw;
            let from = draft.state(head.name.clone().into_owned().into(), at)?;
            for (column, cell) in row.cells[head.column + 1..].iter().enumerate() {
                find_targets(draft, cell, &mut targets)?;
                for &to in &targets {
                    let labels = columns.labels(draft, column, cell)?;
                    labels
                        .iter()
                        .try_for_each(|&label| draft.add_move(from, label, to, cell.raw))?;
                }
            }
            Ok(())
        })
    }

    fn headings(&self) -> &[Cell<'a>] {
        self.header.cells.get(self.corner.map_or(0, |corner| corner + 1)..).unwrap_or(&[])
    }

    /// Visits the rows of states, down to the prose or the note that ends the table.
    fn each_row(
        &self,
        source: &Source<'_>,
        mut visit: impl FnMut(&Row<'a>, &Head<'_>) -> Result<()>,
    ) -> Result<()> {
        let mut rows = rows::rows(rows::lines(self.body, self.setting), self.layout);
        while let Some(row) = rows.next() {
            let Some(head) = cell::head(&row) else { continue };
            if self.is_note(&row, &head) {
                return self.check_rest(source, row.line.trim(), rows);
            }
            self.check_name(source, &row, &head)?;
            visit(&row, &head)?;
        }
        Ok(())
    }

    /// Nothing that looks like a state's row may be passed over in silence.
    fn check_rest(
        &self,
        source: &Source<'_>,
        end: &str,
        mut rest: impl Iterator<Item = Row<'a>>,
    ) -> Result<()> {
        if self.setting == Setting::Fixture {
            return Err(line::not_understood(source, end));
        }
        let is_like_a_state = |row: Row<'_>| {
            cell::head(&row).is_some_and(|head| {
                row.cells.len() > head.column + 1
                    && (head.marks.any() || self.layout != Layout::Markdown)
            })
        };
        if rest.any(is_like_a_state) {
            source.warn(end, || {
                let hint = "give each automaton a file, and put notes below the last row";
                ("the table ends here, and later rows are not read".into(), hint.into())
            });
        }
        Ok(())
    }

    fn is_note(&self, row: &Row<'_>, head: &Head<'_>) -> bool {
        match self.layout {
            Layout::Markdown => !row.is_split || row.is_underlined,
            Layout::Pipes => !row.is_split,
            Layout::Delimited(_) => {
                let text = row.text(head.column);
                row.cells.len() == head.column + 1
                    && !head.marks.any()
                    && !text.contains('"')
                    && head.name.split(' ').count() > 2
            }
            Layout::Spaces => false,
        }
    }

    /// In a row whose name is left out, the first target would pass for it.
    fn check_name(&self, source: &Source<'_>, row: &Row<'_>, head: &Head<'_>) -> Result<()> {
        if self.layout == Layout::Spaces || self.corner.is_none_or(|corner| head.column <= corner) {
            return Ok(());
        }
        let error = source.error(row.line.trim(), "this row has no state's name in its first cell");
        Err(error.hint("begin each row with its state, as in `->q0` or `*q2`"))
    }
}

fn add_state(
    draft: &mut Draft<'_, '_>,
    row: &Row<'_>,
    head: &Head<'_>,
    has_row: &mut Vec<bool>,
) -> Result<()> {
    let at = row.cells[head.column].raw;
    let state = draft.state(head.name.clone().into_owned().into(), at)?;
    has_row.resize(draft.state_count(), false);
    if std::mem::replace(&mut has_row[state.index()], true) {
        let error =
            draft.source.error(at, format!("the state {} has a second row", cite(&head.name)));
        return Err(error.hint("put several targets in one cell, as in `{p,q}`"));
    }
    if head.marks.starts {
        draft.add_start(state);
    }
    if head.marks.accepts {
        draft.accept(state);
    }
    Ok(())
}

fn find_targets(draft: &Draft<'_, '_>, cell: &Cell<'_>, targets: &mut Vec<StateId>) -> Result<()> {
    targets.clear();
    let is_state = |name: &str| draft.find(name).is_some();
    each_target(&cell.text, is_state, |name| {
        let unknown = || draft.unknown(name, cell.raw, "give it a row, or write `-` for no move");
        targets.push(draft.find(name).ok_or_else(unknown)?);
        check_states(draft.source, cell.raw, targets.len())
    })
}

/// The labels under each heading.
struct Columns<'t, 'a> {
    headings: &'t [Cell<'a>],
    /// Empty for a symbol outside the declared alphabet, which is a fault only once it is used.
    labels: Vec<Vec<Label>>,
}

impl Columns<'_, '_> {
    fn declare(&mut self, draft: &mut Draft<'_, '_>) -> Result<()> {
        draft.mark_alphabet_listed();
        let mut count = 0;
        for heading in self.headings {
            let symbol = token::unquote(&heading.text);
            let is_outside = draft.alphabet().is_some()
                && symbols::is_literal(&symbol)
                && !draft.declares(&symbol.text)
                && symbol.text.chars().all(char::is_alphanumeric);
            let labels = if is_outside { Vec::new() } else { heading_labels(draft, heading)? };
            count += labels.len();
            check_symbols(draft.source, heading.raw, count)?;
            self.labels.push(labels);
        }
        Ok(())
    }

    fn labels(
        &self,
        draft: &mut Draft<'_, '_>,
        column: usize,
        cell: &Cell<'_>,
    ) -> Result<&[Label]> {
        if let Some(labels) = self.labels.get(column).filter(|labels| !labels.is_empty()) {
            return Ok(labels);
        }
        self.headings.get(column).map(|heading| heading_labels(draft, heading)).transpose()?;
        let error = draft.source.error(cell.raw, "no symbol stands over this cell");
        Err(error.hint("give the column a heading; write several targets as a set, `{p,q}`"))
    }
}

/// A heading is a list as on an arrow, or else one symbol that would not survive as a list.
fn heading_labels(draft: &mut Draft<'_, '_>, heading: &Cell<'_>) -> Result<Vec<Label>> {
    let (text, mut labels) = (&*heading.text, Vec::new());
    let is_phrase = text.contains(' ')
        && text.split(' ').all(|word| word.len() > 1 && word.chars().all(char::is_alphabetic));
    if is_phrase || text.chars().count() == 1 {
        symbols::expand(draft, &Token::bare(text), heading.raw, &mut labels)?;
    } else {
        symbols::items(draft.source, text, |item| {
            symbols::expand(draft, &item, heading.raw, &mut labels)
        })?;
    }
    Ok(labels)
}
