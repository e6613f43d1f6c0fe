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
