//! A figure in words, complete enough to rebuild it without seeing it.

use super::figure::Figure;
use crate::scene::{DiagramScene, Line, Scene, StateScene, TableScene};
use crate::text::{Mark, Text};

/// The caption, then a paragraph for each line, diagram and table.
pub(super) fn figure(figure: &Figure) -> Vec<String> {
    let scene = &figure.scene;
    std::iter::once(figure.caption.plain())
        .chain(loose_lines(scene).map(|line| marked_text(&line.text)))
        .chain(scene.diagrams.iter().map(diagram))
        .chain(scene.diagrams.iter().flat_map(|panel| panel.backdrop.description.clone()))
        .chain(scene.tables.iter().map(table))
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
        Mark::Faded => Some("faded"),
        Mark::Accept => Some("accepted"),
        Mark::Reject => Some("rejected"),
        Mark::Block(_) => Some("block"),
    }
}

fn remark(mark: Mark) -> &'static str {
    match mark {
        // A block's tint repeats what the text says.
        Mark::Plain | Mark::Block(_) => "",
        Mark::New => " (highlighted)",
        Mark::Source => " (used in this step)",
        Mark::Faded => " (greyed out)",
        Mark::Accept => " (marked as accepted)",
        Mark::Reject => " (marked as rejected)",
    }
}

pub(super) fn diagram(diagram: &DiagramScene) -> String {
    let title = if diagram.title.is_empty() { "Automaton" } else { &diagram.title };
    let states = &diagram.states;
    if states.is_empty() {
        return format!("{title}: no states.");
    }
    let names = |wanted: fn(&StateScene) -> bool| -> Vec<String> {
        states.iter().filter(|state| wanted(state)).map(|state| state.name.clone()).collect()
    };
    let arrows = diagram.arrows.iter().map(|arrow| {
        let (from, to) = (&states[arrow.from].name, &states[arrow.to].name);
        match joined(&arrow.label) {
            label if label.is_empty() => format!("from {from} to {to}{}", remark(arrow.mark)),
            label => format!("from {from} to {to} on {label}{}", remark(arrow.mark)),
        }
    });
    format!(
        "{title}. {} {} {} {}",
        list("state", states.iter().map(state).collect()),
        list("start state", names(|state| state.start.is_some())),
        list("accepting state", names(|state| state.accepting)),
        list("arrow", arrows.collect()),
    )
}

fn state(state: &StateScene) -> String {
    let (name, label) = (&state.name, joined(&state.label));
    let letters = |text: &str| text.replace(' ', "");
    if label.is_empty() || letters(&label) == letters(name) {
        format!("{name}{}", remark(state.mark))
    } else {
        format!("{name}, labelled {label}{}", remark(state.mark))
    }
}

/// Items are parted by semicolons, since names and labels hold commas.
fn list(noun: &str, items: Vec<String>) -> String {
    match items.len() {
        0 => format!("No {noun}."),
        1 => format!("1 {noun}: {}.", items[0]),
        count => format!("{count} {noun}s: {}.", items.join("; ")),
    }
}

fn table(table: &TableScene) -> String {
    let mut words = format!("{}.", if table.title.is_empty() { "Table" } else { &table.title });
    for (number, row) in table.rows.iter().enumerate() {
        let cells = row.iter().map(|cell| match cell.line.text.plain() {
            text if text.is_empty() => format!("blank{}", remark(cell.mark)),
            text => text + remark(cell.mark),
        });
        let cells = cells.collect::<Vec<_>>().join("; ");
        words += &match number {
            0 => format!(" Columns: {cells}."),
            _ => format!(" Row {number}: {cells}."),
        };
    }
    words
}

fn joined(lines: &[Line]) -> String {
    lines.iter().map(|line| line.text.plain()).collect::<Vec<_>>().join(" ")
}

/// A line, then each of its marked parts.
fn marked_text(text: &Text) -> String {
    let mut words = text.plain();
    for stretch in text.spans().chunk_by(|a, b| a.mark == b.mark) {
        let remark = remark(stretch[0].mark);
        if !remark.is_empty() {
            let part: Text = stretch.iter().cloned().collect();
            words += &format!("; the part {}{remark}", part.plain());
        }
    }
    words
}
