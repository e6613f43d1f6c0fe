//! A figure in words, complete enough to rebuild it without seeing it.

use super::figure::Figure;
use crate::scene::{DiagramScene, Line, Scene, StateScene, TableScene};
use crate::text::{Mark, Text};
use crate::wording::{Argument, Template, Wording};

/// The caption, then a paragraph for each line, diagram and table.
pub(super) fn figure(figure: &Figure) -> Vec<String> {
    let (scene, describer) = (&figure.scene, Describer::new(&figure.wording));
    std::iter::once(figure.caption.plain())
        .chain(loose_lines(scene).map(|line| describer.marked_text(&line.text)))
        .chain(scene.diagrams.iter().map(|diagram| describer.diagram(diagram)))
        .chain(scene.tables.iter().map(|table| describer.table(table)))
        .filter(|paragraph| !paragraph.is_empty())
        .collect()
}

/// The scene's lines, but for the headings of its diagrams.
pub(super) fn loose_lines(scene: &Scene) -> impl Iterator<Item = &Line> {
    scene.lines.iter().filter(|line| {
        let text = line.text.plain();
        !scene.diagrams.iter().any(|diagram| diagram.title == text)
    })
}

/// The word for a mark, in descriptions and in attributes for scripts.
pub(super) fn mark_name(mark: Mark) -> Option<&'static str> {
    match mark {
        Mark::Plain => None,
        Mark::New => Some("new"),
        Mark::Source => Some("source"),
        Mark::Both => Some("both"),
        Mark::Pointed => Some("pointed"),
        Mark::Faded => Some("faded"),
        Mark::Accept => Some("accepted"),
        Mark::Reject => Some("rejected"),
        Mark::Block(_) => Some("block"),
    }
}

/// The phrases that a description repeats, looked up once.
pub(super) struct Describer<'a> {
    wording: &'a Wording,
    arrow: Template,
    row: Template,
}

impl<'a> Describer<'a> {
    pub(super) fn new(wording: &'a Wording) -> Self {
        Self {
            wording,
            arrow: wording.template("alt-arrow", &["from", "to", "label"]),
            row: wording.template("alt-row", &["number", "cells"]),
        }
    }

    /// Some words, and what their mark means.
    fn remarked(&self, words: String, mark: Mark) -> String {
        // A block's tint repeats what the text says.
        match mark_name(mark).filter(|_| !matches!(mark, Mark::Block(_))) {
            Some(name) => format!(
                "{words} ({})",
                self.wording.plain("alt-mark", &[("mark", Argument::Choice(name))])
            ),
            None => words,
        }
    }

    pub(super) fn diagram(&self, diagram: &DiagramScene) -> String {
        let states = &diagram.states;
        let names = |wanted: fn(&StateScene) -> bool| -> Vec<String> {
            states.iter().filter(|state| wanted(state)).map(|state| state.name.clone()).collect()
        };
        let arrows = diagram.arrows.iter().map(|arrow| {
            self.remarked(
                self.arrow.fill(&[
                    &states[arrow.from].name,
                    &states[arrow.to].name,
                    &joined(&arrow.label),
                ]),
                arrow.mark,
            )
        });
        let mut lists =
            vec![("alt-states", states.iter().map(|state| self.state(state)).collect())];
        if !states.is_empty() {
            lists.extend([
                ("alt-starts", names(|state| state.start.is_some())),
                ("alt-accepting", names(|state| state.accepting)),
                ("alt-arrows", arrows.collect()),
            ]);
        }
        // Items are parted by semicolons, since names and labels hold commas.
        let list = |(id, items): (&str, Vec<String>)| {
            self.wording.plain(
                id,
                &[
                    ("count", Argument::Number(items.len())),
                    ("items", Argument::Text(&items.join("; "))),
                ],
            )
        };
        let title = (!diagram.title.is_empty()).then(|| format!("{}.", diagram.title));
        title.into_iter().chain(lists.into_iter().map(list)).collect::<Vec<_>>().join(" ")
    }

    fn state(&self, state: &StateScene) -> String {
        let (name, label) = (&state.name, joined(&state.label));
        let letters = |text: &str| text.replace(' ', "");
        let words = match label.is_empty() || letters(&label) == letters(name) {
            true => name.clone(),
            false => self.wording.plain(
                "alt-labelled",
                &[("name", Argument::Text(name)), ("label", Argument::Text(&label))],
            ),
        };
        self.remarked(words, state.mark)
    }

    fn table(&self, table: &TableScene) -> String {
        let blank = self.wording.plain("alt-blank", &[]);
        let rows = table.rows.iter().enumerate().map(|(number, row)| {
            let cells = row.iter().map(|cell| {
                let text = cell.line.text.plain();
                self.remarked(if text.is_empty() { blank.clone() } else { text }, cell.mark)
            });
            let cells = cells.collect::<Vec<_>>().join("; ");
            match number {
                0 => self.wording.plain("alt-columns", &[("cells", Argument::Text(&cells))]),
                _ => self.row.fill(&[&number.to_string(), &cells]),
            }
        });
        let title = (!table.title.is_empty()).then(|| format!("{}.", table.title));
        title.into_iter().chain(rows).collect::<Vec<_>>().join(" ")
    }

    /// A line, then each of its marked parts.
    fn marked_text(&self, text: &Text) -> String {
        let marked = text
            .spans()
            .chunk_by(|a, b| a.mark == b.mark)
            .filter(|stretch| !matches!(stretch[0].mark, Mark::Plain | Mark::Block(_)));
        marked.fold(text.plain(), |words, stretch| {
            let part = Text::from_iter(stretch.iter().cloned()).plain();
            words
                + "; "
                + &self.remarked(
                    self.wording.plain("alt-part", &[("part", Argument::Text(&part))]),
                    stretch[0].mark,
                )
        })
    }
}

fn joined(lines: &[Line]) -> String {
    lines.iter().map(|line| line.text.plain()).collect::<Vec<_>>().join(" ")
}
