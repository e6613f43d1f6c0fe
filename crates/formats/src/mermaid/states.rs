//! The lines of a `stateDiagram`, in which `[*]` is where words begin and end.

use super::text::{apply_class, shown};
use crate::arrow_text::says_start;
use crate::diagnostic::Result;
use crate::drawing::Drawing;

const FORM: &str = "write a move as `p --> q : a`, the start as `[*] --> p`, and an accepting state as `q --> [*]`";

pub(super) fn read_line<'a>(drawing: &mut Drawing<'_, 'a>, line: &'a str) -> Result<()> {
    let (head, text) = split_text(line);
    if let Some((from, to)) = head.split_once("-->") {
        let (from, mut to) = (state(drawing, from)?, state(drawing, to)?);
        let text = shown(text);
        let is_remark =
            ["", "accept", "accepting", "final", "end"].contains(&text.to_lowercase().as_str());
        // A symbol on the way to the end leads to a state there.
        if to.is_none() && !is_remark {
            let end = drawing.node("end", line)?;
            drawing.nodes[end].accepts = true;
            to = Some(end);
        }
        let is_mark = to.is_none() || (from.is_none() && says_start(&text));
        return drawing.add_arrow([from, to], if is_mark { "" } else { &text }, line);
    }
    if line.ends_with('{') {
        let error = drawing.source.error(line, "a finite automaton has no states within states");
        return Err(error.hint("draw the inner states on their own, with their arrows"));
    }
    let declared = line.strip_prefix("state ").map(|rest| rest.trim_end_matches("<<choice>>"));
    match declared.map(|rest| rest.rsplit_once(" as ").ok_or(rest)) {
        Some(Ok((text, id))) => {
            if let Some(node) = state(drawing, id)? {
                drawing.nodes[node].text = Some(shown(text));
            }
            Ok(())
        }
        Some(Err(id)) => state(drawing, id).map(drop),
        None => state(drawing, head).map(drop),
    }
}

/// What stands before and after the `:` that is not part of a `:::`.
fn split_text(line: &str) -> (&str, &str) {
    let is_lone =
        |&(at, _): &(usize, &str)| !line[..at].ends_with(':') && !line[at..].starts_with(":::");
    line.match_indices(':')
        .find(is_lone)
        .map_or((line, ""), |(at, _)| (&line[..at], &line[at + 1..]))
}

/// The node that `typed` names, or `None` for `[*]`.
fn state<'a>(drawing: &mut Drawing<'_, 'a>, typed: &'a str) -> Result<Option<usize>> {
    let (id, class) = typed.split_once(":::").unwrap_or((typed, ""));
    let id = id.trim();
    if id == "[*]" {
        return Ok(None);
    }
    if id.is_empty() || id.contains(|c: char| c.is_whitespace() || "-><".contains(c)) {
        return Err(drawing
            .source
            .error(typed.trim(), "this is not the name of one state")
            .hint(FORM));
    }
    let node = drawing.node(id, id)?;
    apply_class(&mut drawing.nodes[node], class.trim());
    Ok(Some(node))
}
