//! A table with a row for each move: from, symbol, to.

use super::cell::{self, Marks, each_target};
use super::rows::Row;
use crate::diagnostic::Result;
use crate::draft::Draft;
use crate::{arrow_text, symbols};

/// Reads rows that a shape has put in that order. One without a state goes on from the row above.
pub(super) fn read<'a>(
    draft: &mut Draft<'_, 'a>,
    rows: impl Iterator<Item = Row<'a>>,
) -> Result<()> {
    let mut from = None;
    for row in rows {
        let at = row.line.trim();
        let state = |draft: &mut Draft<'_, 'a>, text: &str| {
            let mut marks = Marks::default();
            let state = draft.state(cell::name(marks.strip_all(text)).into_owned().into(), at)?;
            marks.apply(draft, state);
            Result::<_>::Ok(state)
        };
        if !row.text(0).is_empty() {
            from = Some(state(draft, row.text(0))?);
        }
        let (Some(from), 0..=3) = (from, row.cells.len()) else {
            let error = draft.source.error(at, "this row is not a state, a symbol and a target");
            return Err(error.hint("write several targets as a set, `{p,q}`"));
        };
        let mut labels = Vec::new();
        for item in arrow_text::items(row.text(1), true) {
            symbols::expand(draft, &item, at, &mut labels)?;
        }
        let mut targets = Vec::new();
        let is_state = |name: &str| draft.find(name).is_some() || name.ends_with(')');
        each_target(row.text(2), is_state, |name| {
            targets.push(name.to_owned());
            Result::<()>::Ok(())
        })?;
        if labels.is_empty() && !targets.is_empty() {
            return Err(draft
                .source
                .error(at, "this move has no symbol")
                .hint("write `ε` for the empty word"));
        }
        for name in targets {
            let to = state(draft, &name)?;
            labels.iter().try_for_each(|&label| draft.add_move(from, label, to, at))?;
        }
    }
    Ok(())
}
