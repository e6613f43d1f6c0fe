//! DOT's grammar, with Graphviz's rules for defaults, subgraphs and strict graphs.
//!
//! A node or edge takes the defaults in force where it is first named. Every mention of a node
//! inside a subgraph goes into one log, and a subgraph is ranges of that log, so nesting copies
//! nothing. Edges between subgraphs multiply, so all such work is counted against the limits.

use std::borrow::Cow;
use std::mem;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::attributes::{Attributes, Offset};
use super::lex::{self, Kind, Token};
use crate::diagnostic::{ReadError, Result, cite};
use crate::draft::{check_states, max_moves, too_many};
use crate::source::Source;

#[derive(Default)]
pub(super) struct Graph<'a> {
    pub nodes: Vec<Node<'a>>,
    pub edges: Vec<Edge>,
    pub alphabet: Option<Token<'a>>,
    pub label: Option<Token<'a>>,
}

pub(super) struct Node<'a> {
    pub id: Cow<'a, str>,
    pub at: Offset,
    pub attributes: Attributes,
}

pub(super) struct Edge {
    pub tail: u32,
    pub head: u32,
    pub at: Offset,
    pub attributes: Attributes,
}

#[derive(Clone, Copy, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

#[derive(Default)]
struct Subgraph {
    /// The same each time that a named subgraph is opened again.
    number: usize,
    own: Defaults,
    members: Vec<Range<usize>>,
}

/// An open subgraph, or the graph itself.
#[derive(Default)]
struct Scope {
    subgraph: Subgraph,
    inherited: Defaults,
}

/// Whether the text begins as only a graph does.
pub(crate) fn begins_graph(source: &Source<'_>) -> bool {
    Parser::new(source).and_then(|mut parser| parser.header()).is_ok()
}

pub(super) fn parse<'a>(source: &Source<'a>) -> Result<Graph<'a>> {
    let mut parser = Parser::new(source)?;
    let keyword = parser.header()?;
    if keyword.is_keyword("graph") {
        let error = source.error(keyword.raw, "this graph is undirected, so it is no automaton");
        return Err(error.hint("write `digraph`, and `->` for `--`"));
    }
    parser.statements()?;
    if parser.token.kind != Kind::End {
        let at = parser.token.raw;
        let stray =
            |_| source.error(at, "the graph has ended before this").hint("check the braces");
        parser.header().map_err(stray)?;
        source.warn(at, || ("only the first graph is read".into(), "give each a file".into()));
    }
    Ok(parser.graph)
}

struct Parser<'s, 'a> {
    source: &'s Source<'a>,
    token: Token<'a>,
    rest: &'a str,
    graph: Graph<'a>,
    ids: FxHashMap<Cow<'a, str>, u32>,
    scope: Scope,
    outer: Vec<Scope>,
    /// Closed subgraphs, by their parent's number and their name.
    named: FxHashMap<(usize, Cow<'a, str>), Subgraph>,
    subgraph_count: usize,
    mentions: Vec<u32>,
    /// In a strict graph, the one edge between two nodes.
    strict: Option<FxHashMap<(u32, u32), u32>>,
    work: usize,
}

impl<'s, 'a> Parser<'s, 'a> {
    fn new(source: &'s Source<'a>) -> Result<Self> {
        let mut rest = source.text;
        Ok(Self {
            source,
            token: lex::next(source, &mut rest)?,
            rest,
            graph: Graph::default(),
            ids: FxHashMap::default(),
            scope: Scope::default(),
            outer: Vec::new(),
            named: FxHashMap::default(),
            subgraph_count: 0,
            mentions: Vec::new(),
            strict: None,
            work: 0,
        })
    }

    fn advance(&mut self) -> Result<Token<'a>> {
        Ok(mem::replace(&mut self.token, lex::next(self.source, &mut self.rest)?))
    }

    fn take(&mut self, sign: &str) -> Result<bool> {
        let is_there = self.token.is(sign);
        if is_there {
            self.advance()?;
        }
        Ok(is_there)
    }

    fn id(&mut self, what: &str) -> Result<Token<'a>> {
        if self.token.is_id() { self.advance() } else { Err(self.expected(what)) }
    }

    fn expected(&self, what: &str) -> ReadError {
        let (found, hint) = match self.token.kind {
            Kind::End => ("the end of the file".into(), "the file is cut off, or a `}` is missing"),
            _ if self.token.is("--") => (cite("--"), "an automaton's edges are written `->`"),
            _ => {
                (cite(self.token.raw), "write edges as in `p -> q [label=\"a, b\"];`, with quotes")
            }
        };
        self.source.error(self.token.raw, format!("expected {what}, but found {found}")).hint(hint)
    }

    /// Counts what takes memory or time beyond the size of the text. An edge weighs three moves.
    fn spend(&mut self, amount: usize) -> Result<()> {
        self.work = self.work.saturating_add(amount);
        let limit = max_moves(self.source) / 3;
        match self.work > limit {
            true => Err(too_many(self.source, self.token.raw, limit, "edges and subgraph members")),
            false => Ok(()),
        }
    }

    /// Reads up to the graph's `{`, and returns its keyword.
    fn header(&mut self) -> Result<Token<'a>> {
        if self.token.is_keyword("strict") {
            self.advance()?;
            self.strict = Some(FxHashMap::default());
        }
        if !self.token.is_keyword("digraph") && !self.token.is_keyword("graph") {
            return Err(self.expected("`digraph`").hint("a DOT file begins `digraph {`"));
        }
        let keyword = self.advance()?;
        if self.token.is_id() {
            self.advance()?;
        }
        if self.token.is("{") { Ok(keyword) } else { Err(self.expected("`{`")) }
    }

    /// Reads from `{` to `}`.
    fn statements(&mut self) -> Result<()> {
        if !self.take("{")? {
            return Err(self.expected("`{`"));
        }
        while !self.take("}")? {
            if ["graph", "node", "edge"].iter().any(|keyword| self.token.is_keyword(keyword)) {
                self.defaults()?;
            } else if !self.take(";")? {
                self.nodes_or_edges()?;
            }
        }
        Ok(())
    }

    fn defaults(&mut self) -> Result<()> {
        let keyword = self.advance()?;
        if !self.token.is("[") {
            let hint = "a node with a keyword as its name needs double quotes";
            return Err(self.expected("`[`").hint(hint));
        }
        let given = self.attribute_lists(keyword.is_keyword("graph"))?;
        let own = &mut self.scope.subgraph.own;
        if keyword.is_keyword("node") {
            own.node = given.or(own.node);
        } else if keyword.is_keyword("edge") {
            own.edge = given.or(own.edge);
        }
        Ok(())
    }

    fn in_force(&self) -> Defaults {
        let (own, inherited) = (self.scope.subgraph.own, self.scope.inherited);
        Defaults { node: own.node.or(inherited.node), edge: own.edge.or(inherited.edge) }
    }

    fn attribute_lists(&mut self, is_of_graph: bool) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        while self.take("[")? {
            while !self.take("]")? {
                let name = self.id("an attribute or `]`")?;
                if !self.take("=")? {
                    return Err(self.expected(&format!("`=` after {}", cite(name.raw))));
                }
                let value = self.id("a value")?;
                attributes.set(self.source, &name.text, &value);
                if is_of_graph {
                    self.set_on_graph(&name.text, value);
                }
                let _ = self.take(",")? || self.take(";")?;
            }
        }
        Ok(attributes)
    }

    fn set_on_graph(&mut self, name: &str, value: Token<'a>) {
        match name {
            "alphabet" if self.outer.is_empty() => self.graph.alphabet = Some(value),
            "label" if self.outer.is_empty() => self.graph.label = Some(value),
            _ => {}
        }
    }

    /// Reads `name = value`, nodes, a subgraph, or edges between those.
    fn nodes_or_edges(&mut self) -> Result<()> {
        // The nodes of all ends in a row, and where each arrow stands in it.
        let (mut ends, mut arrows) = (Vec::new(), Vec::new());
        loop {
            if self.token.is("{") || self.token.is_keyword("subgraph") {
                self.subgraph(!arrows.is_empty(), &mut ends)?;
            } else {
                let id =
                    self.id(if arrows.is_empty() { "a statement or `}`" } else { "a node" })?;
                if arrows.is_empty() && self.take("=")? {
                    let value = self.id("a value")?;
                    self.set_on_graph(&id.text, value);
                    return Ok(());
                }
                self.node_list(id, &mut ends)?;
            }
            if !self.token.is("->") {
                return self.apply_attributes(&ends, &arrows);
            }
            arrows.push((ends.len(), Offset::of(self.source, &self.advance()?)));
            self.check_statement(arrows.len())?;
        }
    }

    fn check_statement(&self, length: usize) -> Result<()> {
        check_states(self.source, self.token.raw, length / 4)
    }

    fn apply_attributes(&mut self, ends: &[u32], arrows: &[(usize, Offset)]) -> Result<()> {
        let given = self.attribute_lists(false)?;
        if arrows.is_empty() {
            for &node in ends {
                let attributes = &mut self.graph.nodes[node as usize].attributes;
                *attributes = given.or(*attributes);
            }
        }
        let mut start = 0;
        for (index, &(middle, at)) in arrows.iter().enumerate() {
            let end = arrows.get(index + 1).map_or(ends.len(), |next| next.0);
            self.spend((middle - start).saturating_mul(end - middle))?;
            for &tail in &ends[start..middle] {
                ends[middle..end].iter().for_each(|&head| self.add_edge(tail, head, at, given));
            }
            start = middle;
        }
        Ok(())
    }

    fn add_edge(&mut self, tail: u32, head: u32, at: Offset, given: Attributes) {
        let count = self.graph.edges.len() as u32;
        let index =
            self.strict.as_mut().map_or(count, |edges| *edges.entry((tail, head)).or_insert(count));
        if index == count {
            let attributes = given.or(self.in_force().edge);
            return self.graph.edges.push(Edge { tail, head, at, attributes });
        }
        let earlier = &mut self.graph.edges[index as usize].attributes;
        if earlier.label.is_some() && given.label.is_some() {
            self.source.warn(at.at(self.source), || {
                let message = "in a strict graph this label replaces the earlier edge's";
                (message.into(), "remove `strict` to keep both".into())
            });
        }
        *earlier = given.or(*earlier);
    }

    fn node_list(&mut self, mut id: Token<'a>, ends: &mut Vec<u32>) -> Result<()> {
        loop {
            ends.push(self.node(id)?);
            self.check_statement(ends.len())?;
            for _port_and_compass_point in 0..2 {
                if self.take(":")? {
                    self.id("a port")?;
                }
            }
            if !self.take(",")? {
                return Ok(());
            }
            id = self.id("a node")?;
        }
    }

    fn node(&mut self, id: Token<'a>) -> Result<u32> {
        let count = self.graph.nodes.len();
        let node = *self.ids.entry(id.text.clone()).or_insert(count as u32);
        if node as usize == count {
            // Each state may have a node for its start arrow too.
            check_states(self.source, id.raw, count.div_ceil(2))?;
            let (at, attributes) = (Offset::of(self.source, &id), self.in_force().node);
            self.graph.nodes.push(Node { id: id.text, at, attributes });
        }
        if !self.outer.is_empty() {
            self.mentions.push(node);
            self.spend(1)?;
        }
        Ok(node)
    }

    /// Reads a subgraph. If it is an end of an edge, its nodes are added to `ends`.
    fn subgraph(&mut self, follows_arrow: bool, ends: &mut Vec<u32>) -> Result<()> {
        self.source.check_nesting(self.token.raw, self.outer.len() + 1)?;
        let key = self.open_subgraph()?;
        let first_mention = self.mentions.len();
        self.statements()?;
        let mut closed =
            mem::replace(&mut self.scope, self.outer.pop().unwrap_or_default()).subgraph;
        closed
            .members
            .extend(Some(first_mention..self.mentions.len()).filter(|new| !new.is_empty()));
        if follows_arrow || self.token.is("->") {
            self.spend(closed.members.iter().map(Range::len).sum())?;
            let members = closed.members.iter().flat_map(|range| &self.mentions[range.clone()]);
            let mut members: Vec<u32> = members.copied().collect();
            members.sort_unstable();
            members.dedup();
            ends.extend(members);
        }
        self.named.extend(key.map(|key| (key, closed)));
        check_states(self.source, self.token.raw, self.named.len())
    }

    /// Enters a subgraph, and returns its key if it has a name.
    fn open_subgraph(&mut self) -> Result<Option<(usize, Cow<'a, str>)>> {
        let mut key = None;
        if self.token.is_keyword("subgraph") {
            self.advance()?;
            if self.token.is_id() {
                key = Some((self.scope.subgraph.number, self.advance()?.text));
            }
        }
        self.subgraph_count += 1;
        let earlier = key.as_ref().and_then(|key| self.named.remove(key));
        let subgraph =
            earlier.unwrap_or(Subgraph { number: self.subgraph_count, ..Subgraph::default() });
        let inner = Scope { subgraph, inherited: self.in_force() };
        self.outer.push(mem::replace(&mut self.scope, inner));
        Ok(key)
    }
}
