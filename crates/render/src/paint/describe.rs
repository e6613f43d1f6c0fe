//! A figure in words, complete enough to rebuild it without seeing it.

use super::figure::Figure;
use crate::scene::{DiagramScene, Line, Scene, StateScene, TableScene};
use crate::text::{Mark, Text, push_plain};
use crate::wording::{Argument, Template, Wording};

/// The caption, then a paragraph for each line, diagram and table.
pub(super) fn figure(figure: &Figure) -> Vec<String> {
    let (scene, describer) = (&figure.scene, Describer::new(&figure.wording));
    std::iter::once(figure.caption.plain())
        .chain(loose_lines(scene).map(|line| describer.marked_text(&line.text)))
        .chain(diagrams(figure).iter().cloned())
        .chain(scene.tables.iter().map(|table| describer.table(table)))
        .filter(|paragraph| !paragraph.is_empty())
        .collect()
}

/// A paragraph for each diagram.
pub(super) fn diagrams(figure: &Figure) -> &[String] {
    figure.descriptions.get_or_init(|| {
        let describer = Describer::new(&figure.wording);
        figure.scene.diagrams.iter().map(|diagram| describer.diagram(diagram)).collect()
    })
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

    /// Appends what a mark means.
    fn remark(&self, out: &mut String, mark: Mark) {
        // A block's tint repeats what the text says.
        if let Some(name) = mark_name(mark).filter(|_| !matches!(mark, Mark::Block(_))) {
            let meaning = self.wording.plain("alt-mark", &[("mark", Argument::Choice(name))]);
            out.extend([" (", &meaning, ")"]);
        }
    }

    pub(super) fn diagram(&self, diagram: &DiagramScene) -> String {
        let (states, mut label) = (&diagram.states, String::with_capacity(64));
        let mut out = opening(&diagram.title);
        let mut say = |id: &str, (count, items): (usize, String)| {
            let arguments = [("count", Argument::Number(count)), ("items", Argument::Text(&items))];
            out.extend([&self.wording.plain(id, &arguments), " "]);
        };
        let names = |wanted: fn(&StateScene) -> bool| {
            list(states.iter().filter(|state| wanted(state)), |out, state| *out += &state.name)
        };
        say("alt-states", list(states, |out, state| self.state(out, state, &mut label)));
        if !states.is_empty() {
            say("alt-starts", names(|state| state.start.is_some()));
            say("alt-accepting", names(|state| state.accepting));
            let arrows = list(&diagram.arrows, |out, arrow| {
                let [from, to] = [arrow.from, arrow.to].map(|at| states[at].name.as_str());
                self.arrow.fill_into(out, &[from, to, joined(&arrow.label, &mut label)]);
                self.remark(out, arrow.mark);
            });
            say("alt-arrows", arrows);
        }
        out.pop();
        out
    }

    fn state(&self, out: &mut String, state: &StateScene, buffer: &mut String) {
        let (name, label) = (state.name.as_str(), joined(&state.label, buffer));
        let is_letter = |&byte: &u8| byte != b' ';
        if label.is_empty() || label.bytes().filter(is_letter).eq(name.bytes().filter(is_letter)) {
            *out += name;
        } else {
            let arguments = [("name", Argument::Text(name)), ("label", Argument::Text(label))];
            *out += &self.wording.plain("alt-labelled", &arguments);
        }
        self.remark(out, state.mark);
    }

    fn table(&self, table: &TableScene) -> String {
        let (blank, mut out) = (self.wording.plain("alt-blank", &[]), opening(&table.title));
        for (number, row) in table.rows.iter().enumerate() {
            let (_, cells) = list(row, |out, cell| {
                match cell.line.text.is_empty() {
                    true => *out += &blank,
                    false => push_plain(cell.line.text.spans(), out),
                }
                self.remark(out, cell.mark);
            });
            match number {
                0 => {
                    out += &self.wording.plain("alt-columns", &[("cells", Argument::Text(&cells))])
                }
                _ => self.row.fill_into(&mut out, &[&number.to_string(), &cells]),
            }
            out.push(' ');
        }
        out.pop();
        out
    }

    /// A line, then each of its marked parts.
    fn marked_text(&self, text: &Text) -> String {
        let mut out = text.plain();
        let stretches = text.spans().chunk_by(|a, b| a.mark == b.mark);
        for stretch in stretches.filter(|all| !matches!(all[0].mark, Mark::Plain | Mark::Block(_)))
        {
            let part = Text::from_iter(stretch.iter().cloned()).plain();
            out.extend(["; ", &self.wording.plain("alt-part", &[("part", Argument::Text(&part))])]);
            self.remark(&mut out, stretch[0].mark);
        }
        out
    }
}

/// The start of a paragraph, in which a space follows each sentence.
fn opening(title: &str) -> String {
    let mut out = String::with_capacity(1000);
    if !title.is_empty() {
        out.extend([title, ". "]);
    }
    out
}

/// The number of items, and the items parted by semicolons, since names and labels hold commas.
fn list<T>(
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(&mut String, T),
) -> (usize, String) {
    let (mut count, mut out) = (0, String::with_capacity(1000));
    for item in items {
        out += if count == 0 { "" } else { "; " };
        write(&mut out, item);
        count += 1;
    }
    (count, out)
}

/// Some lines as one, written into `buffer`.
fn joined<'a>(lines: &[Line], buffer: &'a mut String) -> &'a str {
    buffer.clear();
    for line in lines {
        push_plain(line.text.spans(), buffer);
        buffer.push(' ');
    }
    buffer.pop();
    buffer
}
