//! Finding a diagram, and passing over the lines that only style it.

use super::text::apply_class;
use super::{flowchart, states};
use crate::diagnostic::Result;
use crate::document::{Document, Format};
use crate::drawing::Drawing;
use crate::source::{Source, offset_in};

const HOW_TO_START: &str = "write `[*] --> q0`, or in a flowchart `start(( )) --> q0`";

/// The first words of lines that say nothing about states and moves.
const STYLING: [&str; 11] = [
    "direction",
    "classDef",
    "style",
    "linkStyle",
    "click",
    "subgraph",
    "end",
    "accTitle",
    "accDescr",
    "hide",
    "title",
];

pub(crate) struct Diagram<'a> {
    is_flowchart: bool,
    /// What follows the keyword, up to the end of the code block.
    body: &'a str,
    /// The next diagram of the file.
    next: Option<&'a str>,
}

impl<'a> Diagram<'a> {
    /// The diagram that the text is, or the first of its code blocks that may be an automaton.
    pub(crate) fn find(source: &Source<'a>) -> Option<Self> {
        let blocks =
            source.text.split("```mermaid").skip(1).filter_map(|rest| rest.split("```").next());
        let in_blocks = blocks.filter_map(Self::of).filter(Self::has_states);
        let is_meant = source.options.is_named || source.is_meant_for_us();
        let alone = Self::of(source.text).filter(|diagram| is_meant || diagram.has_states());
        let mut all = alone.into_iter().chain(in_blocks);
        let first = all.next()?;
        Some(Self { next: all.next().map(|next| next.body), ..first })
    }

    fn of(text: &'a str) -> Option<Self> {
        let front_matter =
            text.trim_start().strip_prefix("---\n").and_then(|rest| rest.split_once("\n---"));
        let text = front_matter.map_or(text, |(_, rest)| rest);
        let is_comment =
            |line: &str| line.is_empty() || line.starts_with("%%") || line.starts_with('#');
        let first = text.lines().map(str::trim).find(|line| !is_comment(line))?;
        let keyword = first.split(';').next()?.trim_end();
        let is_flowchart = match keyword.split_once(' ').unwrap_or((keyword, "")) {
            ("stateDiagram" | "stateDiagram-v2", "") => false,
            ("graph" | "flowchart", "" | "LR" | "RL" | "TD" | "TB" | "BT") => true,
            _ => return None,
        };
        Some(Self {
            is_flowchart,
            body: &text[offset_in(text, keyword)? + keyword.len()..],
            next: None,
        })
    }

    /// A README's flowchart has boxes, and its state diagram may have no labels.
    fn has_states(&self) -> bool {
        if self.is_flowchart {
            self.body.contains("((") || self.body.contains("circ")
        } else {
            self.body.contains(':')
        }
    }

    pub(crate) fn read(&self, source: &Source<'a>) -> Result<Document> {
        let mut drawing = Drawing::new(source);
        let mut lines =
            self.body.lines().map(|line| line.split("%%").next().unwrap_or(line).trim());
        while let Some(line) = lines.next() {
            let line = line.trim_start_matches(';').trim_start();
            let line = if line.contains(['#', '&']) { line } else { line.trim_end_matches(';') };
            let (first, rest) = line.split_once([' ', ':']).unwrap_or((line, ""));
            match first {
                _ if line.is_empty() || line.starts_with('#') => {}
                "note" if !self.is_flowchart && !rest.starts_with('-') => {
                    if !line.contains(':') {
                        lines.find(|line| *line == "end note");
                    }
                }
                _ if STYLING.contains(&first) && !rest.starts_with('-') => {}
                "class" if !rest.starts_with('-') => {
                    let (ids, class) =
                        rest.trim_end_matches(';').rsplit_once(' ').unwrap_or_default();
                    for id in ids.split(',').map(str::trim).filter(|id| !id.is_empty()) {
                        let node = drawing.node(id, id)?;
                        apply_class(&mut drawing.nodes[node], class);
                    }
                }
                _ if self.is_flowchart => flowchart::read_line(&mut drawing, line)?,
                _ => states::read_line(&mut drawing, line)?,
            }
        }
        if let Some(next) = self.next {
            source.warn(&next[..0], || {
                ("only the first diagram is read".into(), "give each a file".into())
            });
        }
        drawing.read(Format::Mermaid, HOW_TO_START)
    }
}
