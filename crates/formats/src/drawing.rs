//! From nodes and arrows, as TikZ, Mermaid and graphical editors have them, to an automaton.
//!
//! A node that does not look like a state, and whose arrows read nothing, only holds an arrow: one
//! from it marks a start, and one to it an accepting state. So does an arrow with a loose end.

use automata_core::StateId;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::arrow_text::{self, ArrowTexts, says_start};
use crate::diagnostic::{Result, cite};
use crate::document::{Document, Format, Point};
use crate::draft::{Draft, check_states, max_moves, too_many};
use crate::source::Source;

pub(crate) struct Node<'a> {
    /// What the file calls it.
    pub id: String,
    /// What it shows, if that is not its id.
    pub text: Option<String>,
    pub at: &'a str,
    pub looks_like_state: bool,
    pub starts: bool,
    pub accepts: bool,
    pub position: Option<Point>,
}

pub(crate) struct Arrow<'a> {
    /// The nodes at its tail and its head, or `None` for a loose end.
    pub ends: [Option<usize>; 2],
    pub text: String,
    pub at: &'a str,
}

impl Arrow<'_> {
    fn reads_symbols(&self) -> bool {
        !self.text.trim().is_empty() && !says_start(self.text.trim())
    }
}

pub(crate) struct Drawing<'s, 'a> {
    pub source: &'s Source<'a>,
    pub nodes: Vec<Node<'a>>,
    pub arrows: Vec<Arrow<'a>>,
    ids: FxHashMap<String, usize>,
    text_bytes: usize,
}

impl<'s, 'a> Drawing<'s, 'a> {
    pub(crate) fn new(source: &'s Source<'a>) -> Self {
        Self {
            source,
            nodes: Vec::new(),
            arrows: Vec::new(),
            ids: FxHashMap::default(),
            text_bytes: 0,
        }
    }

    pub(crate) fn find(&self, id: &str) -> Option<usize> {
        self.ids.get(id).copied()
    }

    /// Adds a node, which takes the id over from any earlier one.
    pub(crate) fn add_node(&mut self, id: &str, at: &'a str) -> Result<usize> {
        // Each state may have a node for its start arrow too.
        check_states(self.source, at, self.nodes.len().div_ceil(2))?;
        self.ids.insert(id.to_owned(), self.nodes.len());
        self.nodes.push(Node {
            id: id.to_owned(),
            text: None,
            at,
            looks_like_state: true,
            starts: false,
            accepts: false,
            position: None,
        });
        Ok(self.nodes.len() - 1)
    }

    /// The node of this id, which is added if it is new.
    pub(crate) fn node(&mut self, id: &str, at: &'a str) -> Result<usize> {
        self.find(id).map_or_else(|| self.add_node(id, at), Ok)
    }

    pub(crate) fn add_arrow(
        &mut self,
        ends: [Option<usize>; 2],
        text: &str,
        at: &'a str,
    ) -> Result<()> {
        // An arrow takes the memory of eight moves, and many may share one long text.
        let limit = max_moves(self.source) / 8;
        self.text_bytes += text.len();
        if self.arrows.len().max(self.text_bytes / 64) >= limit {
            return Err(too_many(self.source, at, limit, "arrows"));
        }
        self.arrows.push(Arrow { ends, text: text.to_owned(), at });
        Ok(())
    }

    /// For each node, whether it is a state.
    fn find_states(&self) -> Vec<bool> {
        let mut is_state: Vec<bool> = self.nodes.iter().map(|node| node.looks_like_state).collect();
        let mut is_end = vec![[false; 2]; self.nodes.len()];
        for arrow in &self.arrows {
            let is_move = arrow.reads_symbols() && !arrow.ends.contains(&None);
            for (side, node) in arrow.ends.iter().enumerate() {
                if let Some(node) = *node {
                    is_end[node][side] = true;
                    is_state[node] |= is_move || is_end[node] == [true; 2];
                }
            }
        }
        is_state
    }

    pub(crate) fn read(self, format: Format, how_to_start: &str) -> Result<Document> {
        let mut draft = Draft::new(self.source, None);
        let is_state = self.find_states();
        let drawn = || self.nodes.iter().zip(&is_state).filter(|(_, is_state)| **is_state);
        let mut taken = FxHashSet::default();
        // States on top of each other were placed by some means that we do not follow.
        let is_placed = drawn().all(|(node, _)| {
            let is_free = |point: Point| taken.insert([point.x as i64, point.y as i64]);
            node.position.filter(|point| point.x.abs() + point.y.abs() < 1e9).is_some_and(is_free)
        });
        let mut states: Vec<Option<StateId>> = Vec::new();
        for (node, is_state) in self.nodes.iter().zip(&is_state) {
            states.push(is_state.then(|| add_state(&mut draft, node, is_placed)).transpose()?);
        }
        let mut texts = ArrowTexts::default();
        for arrow in &self.arrows {
            match arrow.ends.map(|end| states[end?]) {
                [Some(from), Some(to)] => {
                    let items = arrow_text::items(&arrow.text, false);
                    for label in texts.labels(
                        &mut draft,
                        items,
                        arrow.at,
                        "label it, with ε if you mean that",
                    )? {
                        draft.add_move(from, label, to, arrow.at)?;
                    }
                }
                [None, None] => {}
                _ if arrow.reads_symbols() => self.source.warn(arrow.at, || {
                    let message = format!(
                        "the arrow {} has a loose end, so it is not read",
                        cite(&arrow.text)
                    );
                    (message, "draw it from one state to another".into())
                }),
                [None, Some(start)] => draft.add_start(start),
                [Some(accepting), None] => draft.accept(accepting),
            }
        }
        texts.warn_of_ambiguous_words(&mut draft);
        draft.finish(format, how_to_start)
    }
}

fn add_state(draft: &mut Draft<'_, '_>, node: &Node<'_>, is_placed: bool) -> Result<StateId> {
    let shown: Vec<&str> = node.text.iter().flat_map(|text| text.split_whitespace()).collect();
    let name = if shown.is_empty() { node.id.clone() } else { shown.join(" ") };
    let state = draft.add_keyed(node.id.clone().into(), name.into(), node.at)?;
    if node.starts {
        draft.add_start(state);
    }
    if node.accepts {
        draft.accept(state);
    }
    if let Some(point) = node.position.filter(|_| is_placed) {
        draft.place(state, point);
    }
    Ok(state)
}
