//! Seeing an automaton in a drawing: which nodes are states, which only hold a start arrow, and
//! which are decoration.

use automata_core::{Alphabet, Label, StateId};
use automata_diagnostic::{Diagnostic, Kind};

use super::attributes::{Direction, Offset, Shape};
use super::label;
use super::lex::Token;
use super::parse::{Edge, Graph, Node, parse};
use crate::arrow_text::{self, ArrowTexts, says_start};
use crate::decode::MAX_INPUT_BYTES;
use crate::diagnostic::Result;
use crate::document::{Document, Format};
use crate::draft::Draft;
use crate::source::Source;
use crate::symbols;

const SIGMA_HINT: &str = r#"for "any symbol", give the graph an attribute such as alphabet="a, b""#;
const HOW_TO_START: &str = "draw an arrow to it from a node with shape=point";

pub(crate) fn read(source: &Source<'_>) -> Result<Document> {
    let mut graph = parse(source)?;
    orient_edges(&mut graph.edges);
    let declared = graph.alphabet.as_ref().map(|list| alphabet(source, list)).transpose()?;
    let mut reader = Reader {
        draft: Draft::new(source, declared),
        has_quoting: graph.alphabet.is_some(),
        label_bytes: 0,
        texts: ArrowTexts::default(),
    };
    let links = reader.links(&graph)?;
    let mut roles = Vec::with_capacity(graph.nodes.len());
    for (node, links) in graph.nodes.iter().zip(links) {
        roles.push(reader.role(node, links)?);
    }
    for edge in &graph.edges {
        match (roles[edge.tail as usize], roles[edge.head as usize]) {
            (Role::State(from), Role::State(to)) => reader.add_moves(edge, from, to)?,
            (Role::Marker, Role::State(start)) => reader.draft.add_start(start),
            (Role::State(accepting), Role::Marker) => reader.draft.accept(accepting),
            (Role::Marker, Role::Marker) => {}
        }
    }
    reader.texts.warn_of_ambiguous_words(&mut reader.draft);
    let title = graph.label.map(|title| one_line(&label::drawn(&title, "", false)));
    let document = reader.draft.finish(Format::Dot, HOW_TO_START)?;
    Ok(Document { title: title.filter(|title| !title.is_empty()), ..document })
}

/// Drops the edges that are only for layout, and turns round those that are drawn backwards.
fn orient_edges(edges: &mut Vec<Edge>) {
    edges.retain(|edge| !edge.attributes.is_invisible());
    for edge in edges.iter_mut().filter(|edge| edge.attributes.drawn_direction() == Direction::Back)
    {
        (edge.tail, edge.head) = (edge.head, edge.tail);
    }
}

fn alphabet(source: &Source<'_>, list: &Token<'_>) -> Result<Alphabet> {
    let mut symbols = Vec::new();
    for item in arrow_text::items(&label::drawn(list, "", false), true) {
        symbols::declare(source, &item, &mut symbols)?;
    }
    Ok(Alphabet::new(symbols))
}

fn one_line(text: &str) -> String {
    let lines: Vec<&str> = text.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    lines.join(" ")
}

#[derive(Clone, Copy)]
enum Role {
    State(StateId),
    /// No state: an arrow from it marks a start, and an arrow to it an accepting state.
    Marker,
}

/// What the edges on one side of a node say, at the most.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum EdgeText {
    #[default]
    NoEdge,
    Nothing,
    Start,
    Symbol,
}

#[derive(Clone, Copy, Default)]
struct Links {
    incoming: EdgeText,
    outgoing: EdgeText,
    /// Whether an edge leads to a node of another shape.
    leads_to_other_shape: bool,
}

struct Reader<'s, 'a> {
    draft: Draft<'s, 'a>,
    /// Whether the file has our `alphabet` attribute, and so our way to quote awkward symbols.
    has_quoting: bool,
    label_bytes: usize,
    texts: ArrowTexts<'a>,
}

impl<'a> Reader<'_, 'a> {
    /// The value of an attribute. A default is lexed again for each use, so the total is bounded.
    fn value(&mut self, offset: Offset) -> Result<Token<'a>> {
        let source = self.draft.source;
        let (value, length) = offset.token(source)?;
        self.label_bytes += length;
        if self.label_bytes > 2 * source.text.len() + MAX_INPUT_BYTES / 8 {
            let error =
                source.over_limit(value.raw, "repeated, this label is over the limit on size");
            return Err(error.hint("use a shorter default label"));
        }
        Ok(value)
    }

    /// The text on an edge, and where it is given.
    fn edge_text(&mut self, edge: &Edge) -> Result<(String, &'a str)> {
        let attributes = &edge.attributes;
        for offset in [attributes.label, attributes.side_label].into_iter().flatten() {
            let value = self.value(offset)?;
            let text = label::drawn(&value, "", attributes.has_symbol_font == Some(true));
            if !text.trim().is_empty() {
                return Ok((text, value.raw));
            }
        }
        Ok((String::new(), edge.at.at(self.draft.source)))
    }

    fn links(&mut self, graph: &Graph<'_>) -> Result<Vec<Links>> {
        let mut links = vec![Links::default(); graph.nodes.len()];
        for edge in &graph.edges {
            let says = match self.edge_text(edge)?.0.trim() {
                "" => EdgeText::Nothing,
                text if says_start(text) => EdgeText::Start,
                _ => EdgeText::Symbol,
            };
            let (tail, head) = (edge.tail as usize, edge.head as usize);
            links[tail].outgoing = links[tail].outgoing.max(says);
            links[tail].leads_to_other_shape |=
                graph.nodes[tail].attributes.shape != graph.nodes[head].attributes.shape;
            links[head].incoming = links[head].incoming.max(says);
        }
        Ok(links)
    }

    fn role(&mut self, node: &Node<'a>, links: Links) -> Result<Role> {
        let attributes = &node.attributes;
        let label = match attributes.label {
            Some(offset) => self.value(offset)?,
            None => node.at.token(self.draft.source)?.0,
        };
        let name = one_line(&label::drawn(&label, &node.id, false));
        if is_marker(node, &name, links) {
            return Ok(Role::Marker);
        }
        let name = if name.is_empty() { node.id.clone() } else { name.into() };
        let state = self.draft.add_keyed(node.id.clone(), name, label.raw)?;
        if attributes.is_accepting() {
            self.draft.accept(state);
        }
        if attributes.style.is_some_and(|style| style.is_initial) {
            self.draft.add_start(state);
        }
        if let Some(offset) = attributes.position {
            let position = self.value(offset)?;
            let mut numbers = position.text.trim_end_matches('!').split(',');
            if let (Some(x), Some(y)) = (numbers.next(), numbers.next()) {
                self.draft.set_position(state, x, y, -1.0);
            }
        }
        Ok(Role::State(state))
    }

    fn add_moves(&mut self, edge: &Edge, from: StateId, to: StateId) -> Result<()> {
        let (text, at) = self.edge_text(edge)?;
        if edge.attributes.drawn_direction() == Direction::Neither && from != to {
            self.draft.source.warn(at, || {
                let message = "an edge without an arrowhead is read in the direction of its `->`";
                (
                    message.into(),
                    "give it an arrowhead, or style=invis if it is only for layout".into(),
                )
            });
        }
        for label in self.labels(&text, at)? {
            self.draft.add_move(from, label, to, at)?;
            if edge.attributes.drawn_direction() == Direction::Both {
                self.draft.add_move(to, label, from, at)?;
            }
        }
        Ok(())
    }

    fn labels(&mut self, text: &str, at: &'a str) -> Result<Vec<Label>> {
        let (source, is_declared) = (self.draft.source, self.draft.alphabet().is_some());
        let items = arrow_text::items(text, self.has_quoting).map(|mut item| {
            if !is_declared && !item.is_quoted && symbols::is_sigma(&item.text) {
                source.warn_with(at, || {
                    Diagnostic::new("`Σ` is read as a symbol, because no alphabet is declared")
                        .with_kind(Kind::NeedsAlphabet)
                        .with_hint(SIGMA_HINT)
                });
                item.is_quoted = true;
            }
            item
        });
        let if_blank = "label it, or give it style=invis if it is only for layout";
        self.texts.labels(&mut self.draft, items, at, if_blank)
    }
}

/// The less a node looks like a state, the more its edges may say without making it one.
fn is_marker(node: &Node<'_>, name: &str, links: Links) -> bool {
    let attributes = &node.attributes;
    let is_point = attributes.shape == Some(Shape::Point);
    let is_unseen = attributes.is_invisible() || (is_point && links.leads_to_other_shape);
    let is_outlined =
        !(is_point || attributes.shape == Some(Shape::Bare) || attributes.outlines == Some(0));
    let is_unlike_state =
        is_unseen || !is_outlined || node.id.is_empty() || node.id.starts_with("__start");
    match (links.incoming, links.outgoing) {
        (EdgeText::NoEdge, EdgeText::Symbol) => {
            is_unseen || (!is_outlined && name.is_empty() && links.leads_to_other_shape)
        }
        (EdgeText::NoEdge, EdgeText::NoEdge) => is_unlike_state,
        (EdgeText::NoEdge, EdgeText::Start) => is_unlike_state || name.is_empty(),
        (EdgeText::NoEdge, EdgeText::Nothing) => {
            is_unlike_state || name.is_empty() || says_start(name)
        }
        (EdgeText::Nothing, EdgeText::NoEdge) => {
            attributes.is_invisible() || (!is_outlined && (is_point || name.is_empty()))
        }
        _ => false,
    }
}
