//! Keeping text from acting as a formula when a spreadsheet opens it.

use std::borrow::Cow;

fn is_formula(cell: &str) -> bool {
    cell.starts_with(['\t', '\r', '\n'])
        || cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// A CSV cell that no spreadsheet takes for a formula: if need be, an apostrophe goes in front.
///
/// This is not CSV's quoting, which comes afterwards.
///
/// ```
/// assert_eq!(automata_formats::guard_csv_cell("=1+1"), "'=1+1");
/// assert_eq!(automata_formats::guard_csv_cell("a+b"), "a+b");
/// ```
pub fn guard_csv_cell(cell: &str) -> Cow<'_, str> {
    if is_formula(cell) { format!("'{cell}").into() } else { cell.into() }
}

/// The text of a cell, without CSV's quoting and without the guard.
pub(super) fn unquote(raw: &str) -> Cow<'_, str> {
    let is_opener = |c: char| matches!(c, '"' | '“' | '„');
    let inside =
        raw.strip_prefix(is_opener).and_then(|rest| rest.strip_suffix(crate::token::is_quote));
    let text = inside.unwrap_or(raw).trim();
    let text = text.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(text);
    match inside.is_some() && text.contains("\"\"") {
        true => text.replace("\"\"", "\"").into(),
        false => text.into(),
    }
}
