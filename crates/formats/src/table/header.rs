//! Telling a table's header from the titles above it and the states below it.

use std::convert::Infallible;

use rustc_hash::FxHashSet;

use super::cell::{self, each_target};
use super::heading::{self, Role};
use super::rows::{Layout, Row};

/// How many titles may stand above the header.
const MAX_TITLES: usize = 20;

/// How much some rows look like those of states.
#[derive(Clone, Copy, Default)]
pub(super) struct Evidence {
    /// The targets that are the name of a row.
    pub resolved: usize,
    pub unresolved: usize,
    pub has_start: bool,
    pub has_marks: bool,
}

impl Evidence {
    pub(super) fn of(rows: &[Row<'_>]) -> Self {
        Self::among(rows, &names(rows))
    }

    fn among(rows: &[Row<'_>], names: &FxHashSet<String>) -> Self {
        let mut evidence = Self::default();
        let is_state = |name: &str| names.contains(name);
        for (row, head) in rows.iter().filter_map(|row| Some((row, cell::head(row)?))) {
            evidence.has_start |= head.marks.starts && row.is_split;
            evidence.has_marks |= head.marks.any();
            for cell in &row.cells[head.column + 1..] {
                let Ok(()) = each_target::<Infallible>(&cell.text, is_state, |name| {
                    // In a list of numbers, nearly any would be two others run together.
                    let is_respelled =
                        || name.parse::<f64>().is_err() && cell::respell(name, is_state).is_some();
                    evidence.resolved += usize::from(is_state(name));
                    evidence.unresolved += usize::from(!is_state(name) && !is_respelled());
                    Ok(())
                });
            }
        }
        evidence
    }
}

fn names(rows: &[Row<'_>]) -> FxHashSet<String> {
    rows.iter().filter_map(|row| Some(cell::head(row)?.name.into_owned())).collect()
}

/// The index of the header: the row that says "state" or nothing over the names, or else the one
/// above the first that looks like a state's.
pub(super) fn find_header(block: &[Row<'_>]) -> Option<usize> {
    let all_names = names(block);
    let weigh = |index: usize| Evidence::among(&block[index..=index], &all_names);
    let is_marked = |index: usize| block[index].is_split && weigh(index).has_marks;
    let surely_a_state =
        (1..block.len()).find(|&index| is_marked(index)).unwrap_or(block.len() - 1);
    let column = cell::head(&block[surely_a_state])?.column;
    let top = 0..surely_a_state.min(MAX_TITLES);

    let is_above_a_state = |index: usize| is_marked(index + 1) || weigh(index + 1).resolved > 0;
    let by_rows =
        top.clone().find(|&index| block[index].cells.len() > 1 && is_above_a_state(index));
    let has_corner = |index: usize| {
        let may_be_a_state = by_rows.is_some_and(|header| header < index);
        begins_with_corner(&block[index], column) && !(may_be_a_state && is_target(&block[index..]))
    };
    let Some(index) = top.clone().find(|&index| has_corner(index)) else {
        return by_rows.or((top.end == 1).then_some(0));
    };
    // One heading such as "Input" may span the symbols, which then stand in the next row.
    let spans = block[index].cells.len() == column + 2
        && top.contains(&(index + 1))
        && block[index + 1].text(column).is_empty();
    Some(index + usize::from(spans))
}

fn begins_with_corner(row: &Row<'_>, column: usize) -> bool {
    let is_part_of_tuple = row.text(column) == "Q" && row.text(column + 1).starts_with('{');
    row.cells.len() > column + 1 && cell::is_corner(row.text(column)) && !is_part_of_tuple
}

/// Whether later cells can only mean the first row, which is then a state, though called `state0`.
fn is_target(rows: &[Row<'_>]) -> bool {
    let (first, later) = rows.split_at(1);
    let is_named = cell::head(&first[0]).is_some_and(|head| cell::is_corner(&head.name));
    let name = names(first);
    is_named && name.is_disjoint(&names(later)) && Evidence::among(later, &name).resolved > 0
}

/// The header's column that stands over the names, unless the header begins with the symbols.
pub(super) fn find_corner(header: &Row<'_>, body: &[Row<'_>], layout: Layout) -> Option<usize> {
    let heads = || body.iter().filter_map(|row| Some((row, cell::head(row)?.column)));
    let symbols = heads().map(|(row, column)| row.cells.len() - column - 1).max().unwrap_or(0);
    let is_bare = header.cells.len() <= symbols && !cell::is_corner(header.text(0));
    match layout {
        _ if is_bare => None,
        Layout::Spaces => Some(0),
        _ => heads().next().map(|(_, column)| column),
    }
}

/// The header as one row, if the symbols stand in a second one under a heading such as "Input".
pub(super) fn join_header<'a>(upper: &Row<'a>, lower: &Row<'a>) -> Option<Row<'a>> {
    let first = upper
        .cells
        .iter()
        .position(|cell| heading::is_over_symbols(&cell.text) && !cell::is_corner(&cell.text))?;
    let corner = lower.text(first.checked_sub(1)?);
    if !(corner.is_empty() || heading::role(corner) == Some(Role::State))
        || lower.text(first).is_empty()
    {
        return None;
    }
    let mut joined = lower.clone();
    for (column, cell) in upper.cells.iter().enumerate() {
        match joined.cells.get_mut(column) {
            Some(own) if own.text.is_empty() => own.clone_from(cell),
            Some(_) => {}
            None => joined.cells.push(cell.clone()),
        }
    }
    Some(joined)
}
