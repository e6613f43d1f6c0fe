//! The lines of a `graph` or `flowchart`, in which a double circle accepts.

use super::text::{apply_class, shown};
use crate::arrow_text::says_start;
use crate::diagnostic::Result;
use crate::drawing::Drawing;
use crate::source::first_char;

const FORM: &str = "write a move as `p((p)) -->|a| q(((q)))`";

/// The brackets round a node's text, the longer ones first.
const SHAPES: [(&str, &str); 11] = [
    ("(((", ")))"),
    ("((", "))"),
    ("([", "])"),
    ("[[", "]]"),
    ("[(", ")]"),
    ("{{", "}}"),
    ("@{", "}"),
    ("(", ")"),
    ("[", "]"),
    ("{", "}"),
    (">", "]"),
];

struct Link<'a> {
    /// Whether there is an arrowhead at its beginning.
    is_two_way: bool,
    is_invisible: bool,
    text: &'a str,
}

/// Reads statements such as `p -->|a| q & r -- b --> s;`.
pub(super) fn read_line<'a>(drawing: &mut Drawing<'_, 'a>, mut rest: &'a str) -> Result<()> {
    let mut tails = nodes(drawing, &mut rest)?;
    while !rest.is_empty() {
        if let Some(next) = rest.strip_prefix(';') {
            rest = next.trim_start();
            tails = if rest.is_empty() { Vec::new() } else { nodes(drawing, &mut rest)? };
            continue;
        }
        let at = first_char(rest);
        let link = link(&mut rest)
            .ok_or_else(|| drawing.source.error(at, "an arrow should stand here").hint(FORM))?;
        let (heads, text) = (nodes(drawing, &mut rest)?, shown(link.text));
        let at = if link.text.is_empty() { at } else { link.text };
        for &tail in tails.iter().filter(|_| !link.is_invisible) {
            for &head in &heads {
                drawing.add_arrow([Some(tail), Some(head)], &text, at)?;
                if link.is_two_way {
                    drawing.add_arrow([Some(head), Some(tail)], &text, at)?;
                }
            }
        }
        tails = heads;
    }
    Ok(())
}

/// Takes `p` or `p & q` off `rest`.
fn nodes<'a>(drawing: &mut Drawing<'_, 'a>, rest: &mut &'a str) -> Result<Vec<usize>> {
    let mut nodes = vec![node(drawing, rest)?];
    while let Some(next) = rest.strip_prefix('&') {
        *rest = next.trim_start();
        nodes.push(node(drawing, rest)?);
    }
    Ok(nodes)
}

fn take_name<'a>(rest: &mut &'a str) -> &'a str {
    let end = rest.find(|c: char| !(c.is_alphanumeric() || "_'".contains(c)));
    let (name, after) = rest.split_at(end.unwrap_or(rest.len()));
    *rest = after;
    name
}

fn node<'a>(drawing: &mut Drawing<'_, 'a>, rest: &mut &'a str) -> Result<usize> {
    let source = drawing.source;
    let id = take_name(rest);
    if id.is_empty() {
        return Err(source.error(first_char(rest), "a node should stand here").hint(FORM));
    }
    let index = drawing.node(id, id)?;
    let node = &mut drawing.nodes[index];
    if let Some((open, close)) = SHAPES.iter().find(|(open, _)| rest.starts_with(open)) {
        let unclosed = || {
            source.error(&rest[..open.len()], "this is never closed").hint(format!("add `{close}`"))
        };
        let (text, after) = enclosed(&rest[open.len()..], close).ok_or_else(unclosed)?;
        node.accepts |= *open == "((("
            || (*open == "@{" && (text.contains("dbl-circ") || text.contains("double-circle")));
        node.text = match *open {
            "@{" if ["sm-circ", "f-circ", "start"].iter().any(|dot| text.contains(dot)) => {
                Some(String::new())
            }
            "@{" => text.split('"').nth(1).map(shown),
            _ => Some(shown(text)),
        };
        *rest = after;
    }
    let name = node.text.as_deref().unwrap_or(id).trim();
    node.looks_like_state = node.accepts || !(name.is_empty() || says_start(name));
    if let Some(after) = rest.strip_prefix(":::") {
        *rest = after;
        apply_class(node, take_name(rest));
    }
    *rest = rest.trim_start();
    Ok(index)
}

/// The text up to `close`, which does not count inside quotes, and what follows that.
fn enclosed<'a>(text: &'a str, close: &str) -> Option<(&'a str, &'a str)> {
    let quoted = text.strip_prefix('"').map_or(Some(0), |inside| Some(inside.find('"')? + 2))?;
    let end = quoted + text[quoted..].find(close)?;
    Some((&text[..end], &text[end + close.len()..]))
}

/// Takes `-->`, `-->|a|`, `-- a -->` or one of their dotted and thick kin off `rest`.
fn link<'a>(rest: &mut &'a str) -> Option<Link<'a>> {
    let is_stroke = |c: char| "-=.~".contains(c);
    let is_two_way = rest.starts_with('<');
    let line = &rest[usize::from(is_two_way)..];
    let mut after = line.trim_start_matches(is_stroke);
    let (strokes, mut text) = (&line[..line.len() - after.len()], "");
    if strokes.len() < 2 {
        return None;
    }
    if strokes.len() == 2 && !after.starts_with('>') {
        let closer = if strokes == "-." { ".-" } else { strokes };
        (text, after) = enclosed(after.trim_start(), closer)?;
        after = after.trim_start_matches(is_stroke);
    }
    after = after.strip_prefix('>').unwrap_or(after).trim_start();
    if let Some(label) = after.strip_prefix('|') {
        (text, after) = enclosed(label, "|")?;
    }
    *rest = after.trim_start();
    Some(Link { is_two_way, is_invisible: strokes.starts_with('~'), text: text.trim() })
}
