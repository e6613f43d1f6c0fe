//! Reading a table that has been found: first the rows' names, then the cells that refer to them.

use automata_core::{Label, StateId};
use automata_regex_syntax::may_be_empty_word;

use super::cell::{self, Head, each_target};
use super::find::Table;
use super::rows::{self, Cell, Layout, Row, Setting};
use super::{heading, moves};
use crate::diagnostic::{Result, cite};
use crate::document::{Document, Format};
use crate::draft::{Draft, check_states, check_symbols};
use crate::source::Source;
use crate::token::{self, Token};
use crate::tuple::Tuple;
use crate::{line, symbols};

const HOW_TO_START: &str = "put `->` before the start state's name";

impl<'a> Table<'a> {
    /// Reads a file that holds nothing else of ours.
    pub(crate) fn read(&self, source: &Source<'a>) -> Result<Document> {
        let mut draft = Draft::new(source, None);
        self.read_into(&mut draft)?;
        if !draft.has_start() || !draft.has_accepting() {
            Tuple::of(source.text).mark_the_rest(&mut draft);
        }
        if let Some(next) = self.next {
            source
                .warn(next, || ("only the first table is read".into(), "give each a file".into()));
        }
        draft.finish(Format::Table, HOW_TO_START)
    }

    pub(crate) fn read_into(&self, draft: &mut Draft<'_, 'a>) -> Result<()> {
        let source = draft.source;
        if let (Setting::Fixture, Some(line)) = (self.setting, self.stray) {
            return Err(line::not_understood(source, line.trim()));
        }
        if self.lists_moves() {
            self.read_moves(draft)?
        } else {
            self.read_grid(draft)?
        }
        let is_unmarked = !draft.has_accepting() && source.options.accept.is_none();
        if self.setting == Setting::Fixture
            && is_unmarked
            && Tuple::of(source.text).accept.is_none()
        {
            draft.warn_of_no_accepting("put `*` before each accepting state's name");
        }
        Ok(())
    }

    fn rows(&self) -> impl Iterator<Item = Row<'a>> {
        let rows = rows::rows(rows::lines(self.body, self.setting), self.layout);
        rows.map(|row| match &self.shape {
            Some(shape) => shape.apply(row),
            None => row,
        })
    }

    fn read_moves(&self, draft: &mut Draft<'_, 'a>) -> Result<()> {
        let mut rows = self.rows().peekable();
        moves::read(
            draft,
            std::iter::from_fn(|| rows.next_if(|row| row.is_split && !row.is_underlined)),
        )?;
        rows.next().map_or(Ok(()), |end| self.check_rest(draft.source, end.line.trim(), rows))
    }

    fn read_grid(&self, draft: &mut Draft<'_, 'a>) -> Result<()> {
        let (source, headings) = (draft.source, self.headings());
        let texts = heading::symbol_texts(headings.iter().map(|heading| &*heading.text));
        let headings = headings
            .iter()
            .zip(texts)
            .map(|(cell, text)| Cell { text: text.into(), raw: cell.raw });
        let mut columns = Columns { headings: headings.collect(), labels: Vec::new() };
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
        let mut rows = self.rows();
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
            Layout::Pipes | Layout::Latex => !row.is_split,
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
    head.marks.apply(draft, state);
    Ok(())
}

fn find_targets(draft: &Draft<'_, '_>, cell: &Cell<'_>, targets: &mut Vec<StateId>) -> Result<()> {
    targets.clear();
    let is_state = |name: &str| draft.find(name).is_some();
    each_target(&cell.text, is_state, |name| {
        match draft.find(name) {
            Some(state) => targets.push(state),
            None => {
                let unknown =
                    || draft.unknown(name, cell.raw, "give it a row, or write `-` for no move");
                let names = cell::respell(name, is_state).ok_or_else(unknown)?;
                if names.len() > 1 && names.concat() == name {
                    draft.source.warn(cell.raw, || {
                        let message = format!(
                            "{} is read as {}",
                            cite(name),
                            cite(&format!("{{{}}}", names.join(", ")))
                        );
                        (message, "write the set so, or give it a row if it is one state".into())
                    });
                }
                targets.extend(names.into_iter().filter_map(|name| draft.find(name)));
            }
        }
        check_states(draft.source, cell.raw, targets.len())
    })
}

/// The labels under each heading.
struct Columns<'t> {
    /// Without the words round the symbols.
    headings: Vec<Cell<'t>>,
    /// Empty for a symbol outside the declared alphabet, which is a fault only once it is used.
    labels: Vec<Vec<Label>>,
}

impl Columns<'_> {
    fn declare(&mut self, draft: &mut Draft<'_, '_>) -> Result<()> {
        draft.mark_alphabet_listed();
        let mut count = 0;
        for heading in &self.headings {
            let symbol = token::unquote(&heading.text);
            let is_outside = draft.alphabet().is_some()
                && symbols::is_literal(&symbol)
                && !draft.declares(&symbol.text)
                && !may_be_empty_word(&symbol.text)
                && symbol.text.chars().all(char::is_alphanumeric);
            let labels = if is_outside { Vec::new() } else { heading_labels(draft, heading)? };
            count += labels.len();
            check_symbols(draft.source, heading.raw, count)?;
            self.labels.push(labels);
        }
        self.question_lone_word(draft);
        Ok(())
    }

    /// A heading such as "Output" among single letters is hardly a symbol.
    fn question_lone_word(&self, draft: &mut Draft<'_, '_>) {
        let mut long = self
            .headings
            .iter()
            .filter(|cell| cell.text.chars().count() > 1 && !symbols::is_epsilon(&cell.text));
        let lone = long.next().filter(|_| long.next().is_none());
        let telling = || self.headings.iter().find(|cell| heading::is_over_symbols(&cell.text));
        if let Some(word) = lone.or_else(telling)
            && self.headings.len() > 1
            && word.text.starts_with(char::is_uppercase)
            && word.text.chars().all(char::is_alphabetic)
            && draft.is_unvouched(&word.text)
        {
            let hint =
                "leave the column out, or put the heading in double quotes if it is a symbol";
            draft.doubt(
                word.raw,
                &format!("the heading {} is read as a symbol", cite(&word.text)),
                hint,
            );
        }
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
        let words: Vec<&str> = text.split(' ').collect();
        let is_choice = |item: &Token<'_>| {
            words.len() > 2 && matches!(item.raw, "or" | "/" | "+") && !text.contains(',')
        };
        let mut is_split = false;
        symbols::items(draft.source, text, |item| {
            if is_choice(&item) {
                return Ok(());
            }
            is_split |= !item.is_quoted
                && item.raw.chars().nth(1).is_some()
                && symbols::is_literal(&item)
                && draft.is_unvouched(item.raw);
            symbols::expand(draft, &item, heading.raw, &mut labels)
        })?;
        if is_split && labels.len() > 1 && !text.contains([',', '|']) {
            let hint = "keep only the symbol; put commas between several, and quotes round one with a space";
            draft.doubt(
                heading.raw,
                &format!("the heading {} is read as several symbols", cite(text)),
                hint,
            );
        }
    }
    Ok(labels)
}
