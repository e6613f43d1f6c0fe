//! What is peculiar to the files of two editors: Evan Wallace's designer, and Automatarium.

use automata_core::Label;
use automata_diagnostic::Kind;

use super::value::{FORM, Object, each_child, scalar};
use crate::diagnostic::Result;
use crate::document::{Document, Format};
use crate::draft::Draft;
use crate::drawing::Drawing;
use crate::source::Source;
use crate::{symbols, tex};

/// The designer's links refer to nodes by their index, and its texts are free, with LaTeX's
/// Greek letters and subscripts.
pub(super) fn read_designer<'a>(
    source: &Source<'a>,
    nodes: &'a str,
    links: &'a str,
) -> Result<Document> {
    let mut drawing = Drawing::new(source);
    let text = |object: &Object<'_>| -> Result<String> {
        let typed =
            object.get("text").map(|text| scalar(source, text)).transpose()?.unwrap_or_default();
        Ok(if typed.contains(['\\', '_']) { tex::plain(&typed) } else { typed.into_owned() })
    };
    each_child(source, nodes, |_, value| {
        let object = Object::of(source, value)?;
        let index = drawing.add_node(&format!("q{}", drawing.nodes.len()), value)?;
        let node = &mut drawing.nodes[index];
        (node.text, node.position) = (Some(text(&object)?), object.position());
        node.accepts = object.is_set("isacceptstate");
        Ok(())
    })?;
    each_child(source, links, |_, value| {
        let link = Object::of(source, value)?;
        let end = |names| {
            let index = link.get(names).and_then(|index| index.parse().ok());
            let missing = || source.error(value, "this link joins no nodes").hint(FORM);
            index.filter(|&index| index < drawing.nodes.len()).ok_or_else(missing)
        };
        let to = Some(end("nodeb node")?);
        match link.get("type") {
            Some("\"StartLink\"") => drawing.add_arrow([None, to], "", value),
            _ => drawing.add_arrow([Some(end("nodea node")?), to], &text(&link)?, value),
        }
    })?;
    drawing.read(Format::Json, "in the designer, shift-drag from the canvas to the start state")
}

/// Automatarium reads any one of a label's characters: `ab[0-9]`, or with `!` any other.
pub(super) fn automatarium_labels(
    draft: &mut Draft<'_, '_>,
    text: &str,
    at: &str,
) -> Result<Vec<Label>> {
    let excluded = text.strip_prefix('!').filter(|rest| !rest.is_empty());
    let mut rest = excluded.map_or(text, |list| list.trim_start_matches('(').trim_end_matches(')'));
    let mut named: Vec<String> = Vec::new();
    while let Some(c) = rest.chars().next() {
        let range = rest.get(..5).filter(|_| c == '[').and_then(symbols::range);
        rest = &rest[if range.is_some() { 5 } else { c.len_utf8() }..];
        let is_separator =
            text.len() > 1 && (c.is_whitespace() || c == ',' || (c == '&' && excluded.is_some()));
        if c == '!' && text.len() > 1 {
            let error = draft.source.error(at, "this label both lists and excludes symbols");
            return Err(error.hint("give each its own transition"));
        }
        named.extend(range.unwrap_or(c..=c).filter(|_| !is_separator).map(String::from));
    }
    if excluded.is_some() {
        let Some(alphabet) = draft.alphabet() else {
            let error = draft.source.error(at, "\"any other symbol\" needs a declared alphabet");
            return Err(error.with_kind(Kind::NeedsAlphabet).hint("list the symbols instead"));
        };
        let others =
            alphabet.ids().filter(|&id| !named.iter().any(|name| name == alphabet.name(id)));
        return Ok(others.map(Label::from).collect());
    }
    if named.is_empty() || symbols::is_epsilon(text) && text.chars().count() == 1 {
        return Ok(vec![Label::EPSILON]);
    }
    named.iter().map(|symbol| draft.label(symbol, at)).collect()
}
