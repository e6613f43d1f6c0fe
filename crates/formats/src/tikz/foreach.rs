//! Writing a `\foreach` loop out.

use crate::tex;

/// The most bytes that the loops of one picture may give.
pub(super) const MAX_BYTES: usize = 1 << 20;

/// The statements that the loop at the start of `text` stands for, and what follows it. `None` if
/// it computes anything, or gives more than `room` bytes.
pub(super) fn expand(text: &str, room: usize) -> Option<(String, &str)> {
    let (head, rest) = text.split_at(text.find('{')?);
    let names =
        head.trim().strip_suffix("in")?.split('/').map(|name| name.trim().strip_prefix('\\'));
    let names: Vec<&str> = names.collect::<Option<_>>()?;
    if names.len() > 9 || names.iter().any(|name| !tex::word(name).1.is_empty()) {
        return None;
    }
    let (list, rest) = tex::group(rest, '{')?;
    let statement = || Some(rest.split_at(tex::find_outside(rest, |_, c| c == ';')? + 1));
    let (body, rest) = tex::group(rest, '{').or_else(statement)?;
    let (mut statements, mut work) = (String::new(), 0);
    for item in items(list)? {
        let values: Vec<&str> = tex::split(&item, '/').collect();
        let mut pieces = body.split('\\');
        statements.extend(pieces.next());
        for piece in pieces {
            let (name, after) = tex::word(piece);
            match names.iter().position(|own| *own == name) {
                Some(index) => statements.extend([*values.get(index).or(values.last())?, after]),
                None => statements.extend(["\\", piece]),
            }
            if statements.len() > room {
                return None;
            }
        }
        work += body.len();
        if work > room {
            return None;
        }
    }
    Some((statements, rest))
}

/// The items of a list, with `0, ..., 3` counted out.
fn items(list: &str) -> Option<Vec<String>> {
    let (mut items, mut typed): (Vec<String>, _) = (Vec::new(), tex::split(list, ','));
    while let Some(item) = typed.next() {
        if item != "..." {
            items.push(item.to_owned());
            continue;
        }
        let number = |back: usize| items.get(items.len().checked_sub(back)?)?.parse::<u16>().ok();
        let (from, to) = (number(1)?, typed.next()?.parse::<u16>().ok()?);
        let step = number(2).map_or(Some(1), |before| from.checked_sub(before))?;
        if step == 0 || to < from || items.len() > usize::from(u16::MAX) {
            return None;
        }
        items.extend((from..=to).step_by(step.into()).skip(1).map(|number| number.to_string()));
    }
    Some(items)
}
