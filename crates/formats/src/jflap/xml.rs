//! An XML document as a flat tree of offsets into its text, 16 bytes an element.
//!
//! Everything is checked while the tree is built, so walking it cannot fail. Only the five
//! predefined entities and character references are resolved: nothing is fetched or expanded.

use std::borrow::Cow;

use quick_xml::events::attributes::Attributes;
use quick_xml::events::{BytesRef, Event};
use quick_xml::{Reader, escape};

use crate::diagnostic::{ReadError, Result, cite};
use crate::draft::{max_moves, too_many};
use crate::source::{Source, first_char};

pub(super) struct Tree<'a> {
    text: &'a str,
    /// In document order, so an element's descendants follow it.
    nodes: Vec<Node>,
    /// The processing instructions before the root, without `<?` and `?>`.
    pub instructions: Vec<&'a str>,
}

#[derive(Clone, Copy)]
struct Node {
    tag_start: u32,
    content_start: u32,
    content_end: u32,
    /// The index after its last descendant.
    next: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Element<'t, 'a> {
    tree: &'t Tree<'a>,
    index: usize,
}

const RESAVE: &str = "the file is damaged: save it again from JFLAP";

impl<'a> Tree<'a> {
    pub(super) fn parse(source: &Source<'_>, text: &'a str) -> Result<Self> {
        let mut tree = Self { text, nodes: Vec::new(), instructions: Vec::new() };
        let mut reader = Reader::from_str(text);
        let mut open: Vec<usize> = Vec::new();
        let limit = max_moves(source);
        while tree.nodes.is_empty() || !open.is_empty() {
            let start = reader.buffer_position() as usize;
            let event =
                reader.read_event().map_err(|error| malformed(source, text, start, &error))?;
            let end = reader.buffer_position() as usize;
            let at = &text[start..end];
            match event {
                Event::Start(_) | Event::Empty(_) if tree.nodes.len() == limit => {
                    return Err(too_many(source, at, limit, "XML elements"));
                }
                Event::Start(_) | Event::Empty(_) => {
                    source.check_nesting(at, open.len() + 1)?;
                    check_attributes(source, at)?;
                    open.extend(matches!(event, Event::Start(_)).then_some(tree.nodes.len()));
                    let (tag_start, end, next) =
                        (start as u32, end as u32, tree.nodes.len() as u32 + 1);
                    tree.nodes.push(Node { tag_start, content_start: end, content_end: end, next });
                }
                Event::End(_) => {
                    let next = tree.nodes.len() as u32;
                    if let Some(node) = open.pop().map(|index| &mut tree.nodes[index]) {
                        (node.content_end, node.next) = (start as u32, next);
                    }
                }
                Event::GeneralRef(reference) if resolve(&reference).is_none() => {
                    return Err(unknown_entity(source, at));
                }
                Event::PI(_) if tree.nodes.is_empty() && tree.instructions.len() < 16 => {
                    tree.instructions.extend(at.get(2..at.len() - 2));
                }
                Event::Eof if tree.nodes.is_empty() => {
                    let error = source.error(first_char(text), "this is not a JFLAP file");
                    return Err(error.hint("one is XML with a <structure> element; save it again"));
                }
                Event::Eof => return Err(cut_off(source, text)),
                _ => {}
            }
        }
        Ok(tree)
    }

    pub(super) fn root(&self) -> Element<'_, 'a> {
        Element { tree: self, index: 0 }
    }
}

fn cut_off(source: &Source<'_>, text: &str) -> ReadError {
    source.error(&text[text.trim_end().len()..], "the XML is cut off").hint(RESAVE)
}

fn malformed(source: &Source<'_>, text: &str, start: usize, error: &quick_xml::Error) -> ReadError {
    let rest = &text[text.floor_char_boundary(start)..];
    if !rest.contains('>') {
        return cut_off(source, text);
    }
    let problem: String =
        error.to_string().chars().take(120).map(crate::diagnostic::printable).collect();
    source.error(first_char(rest), format!("this is not valid XML: {problem}")).hint(RESAVE)
}

fn unknown_entity(source: &Source<'_>, at: &str) -> ReadError {
    let error = source.error(at, format!("the XML entity in {} is not expanded", cite(at)));
    error.hint("write the character itself, and `&` as `&amp;`")
}

fn resolve(reference: &BytesRef<'_>) -> Option<char> {
    let predefined = || escape::resolve_xml_entity(reference)?.chars().next();
    reference.resolve_char_ref().ok().flatten().or_else(predefined)
}

/// The name in a start tag, and its attributes.
fn split_tag(tag: &str) -> (&str, Attributes<'_>) {
    let inside = tag[1..tag.len() - 1].trim_end_matches('/');
    let end = inside.find(char::is_whitespace).unwrap_or(inside.len());
    let mut attributes = Attributes::new(inside[end..].trim(), 0);
    // The check for repeated names is quadratic.
    attributes.with_checks(false);
    (&inside[..end], attributes)
}

fn check_attributes(source: &Source<'_>, tag: &str) -> Result<()> {
    for attribute in split_tag(tag).1 {
        let malformed =
            |_| source.error(tag, "this tag's attributes are not valid XML").hint(RESAVE);
        let value = attribute.map_err(malformed)?.value;
        escape::unescape(&value).map_err(|_| unknown_entity(source, &value))?;
    }
    Ok(())
}

impl<'t, 'a> Element<'t, 'a> {
    fn node(self) -> Node {
        self.tree.nodes[self.index]
    }

    /// The start tag, to report at.
    pub(super) fn tag(self) -> &'a str {
        &self.tree.text[self.node().tag_start as usize..self.node().content_start as usize]
    }

    /// What stands between the tags, as it is written.
    pub(super) fn content(self) -> &'a str {
        &self.tree.text[self.node().content_start as usize..self.node().content_end as usize]
    }

    pub(super) fn is(self, name: &str) -> bool {
        let after = self.tag()[1..].strip_prefix(name);
        after.is_some_and(|rest| {
            rest.starts_with(|c: char| c == '>' || c == '/' || c.is_whitespace())
        })
    }

    pub(super) fn attribute(self, name: &str) -> Option<Cow<'a, str>> {
        let found =
            split_tag(self.tag()).1.flatten().find(|attribute| attribute.key.0.trim() == name)?;
        match found.value {
            Cow::Borrowed(value) => escape::unescape(value).ok(),
            Cow::Owned(value) => Some(escape::unescape(&value).ok()?.into_owned().into()),
        }
    }

    /// All the text inside.
    pub(super) fn text(self) -> Cow<'a, str> {
        if !self.content().contains(['<', '&']) {
            return self.content().into();
        }
        let (mut reader, mut text) = (Reader::from_str(self.content()), String::new());
        loop {
            match reader.read_event() {
                Ok(Event::Text(part)) => text.push_str(&part.into_inner()),
                Ok(Event::CData(part)) => text.push_str(&part.into_inner()),
                Ok(Event::GeneralRef(reference)) => text.extend(resolve(&reference)),
                Ok(Event::Eof) | Err(_) => return text.into(),
                Ok(_) => {}
            }
        }
    }

    pub(super) fn trimmed_text(self) -> Cow<'a, str> {
        match self.text() {
            Cow::Borrowed(text) => text.trim().into(),
            Cow::Owned(text) => text.trim().to_owned().into(),
        }
    }

    pub(super) fn children(self) -> impl Iterator<Item = Self> {
        let (tree, end) = (self.tree, self.node().next as usize);
        let within = move |index: usize| (index < end).then_some(Self { tree, index });
        std::iter::successors(within(self.index + 1), move |child| {
            within(child.node().next as usize)
        })
    }

    pub(super) fn child(self, name: &str) -> Option<Self> {
        self.children().find(|child| child.is(name))
    }

    /// The elements of this name inside it, or itself, but none that is inside another of them.
    pub(super) fn outermost(self, name: &str) -> impl Iterator<Item = Self> {
        let (tree, end, mut index) = (self.tree, self.node().next as usize, self.index);
        std::iter::from_fn(move || {
            let found = (index..end).map(|index| Self { tree, index }).find(|e| e.is(name))?;
            index = found.node().next as usize;
            Some(found)
        })
    }

    /// The child `<structure type="…">` in which JFLAP 8 keeps one part of a definition.
    pub(super) fn part(self, kind: &str) -> Option<Self> {
        self.children().find(|child| child.attribute("type").is_some_and(|own| own == kind))
    }
}
