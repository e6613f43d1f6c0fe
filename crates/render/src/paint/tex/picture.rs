//! A `tikzpicture` that holds one scene, or several as overlays.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::diagram::{alignment, bracketed, content};
use super::names::style_name;
use super::statement::{Axes, Statement};
use super::styles::Styles;
use super::{diagram, escape};
use crate::geometry::{Point, Size};
use crate::paint::colour::Colour;
use crate::paint::figure::Figure;
use crate::paint::ink::{highlights, type_size};
use crate::paint::number::{Number, put};
use crate::scene::{Anchor, Backdrop, LABEL_SIZE, Line, Scene, TableScene};
use crate::text::Mark;

/// In units. TeX's arithmetic overflows soon after, so a larger picture is shrunk.
const LONGEST_SIDE: f64 = 8000.0;

/// The parts of a picture, in the order in which they are drawn.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    Backdrop,
    Diagram(usize),
    Table,
    Lines,
    Caption,
}

#[derive(Default)]
struct Scope {
    comment: String,
    /// The overlays that show each statement, counted from 1.
    statements: FxHashMap<Statement, Vec<RangeInclusive<usize>>>,
}

pub(super) struct Picture {
    axes: Axes,
    size: Size,
    has_paper: bool,
    styles: Styles,
    /// By part and options.
    scopes: BTreeMap<(Part, String), Scope>,
    overlays: usize,
}

impl Picture {
    /// An empty picture of this figure's size, with its first state at the origin.
    pub(super) fn new(figure: &Figure) -> Self {
        let mut states = figure.scene.diagrams.iter().flat_map(|diagram| &diagram.states);
        Self {
            axes: Axes { origin: states.next().map(|state| state.centre).unwrap_or_default() },
            size: figure.scene.size,
            has_paper: figure.background().is_some_and(|paper| paper != Colour::WHITE),
            styles: Styles::new(figure.palette().clone()),
            scopes: BTreeMap::new(),
            overlays: 0,
        }
    }

    /// Adds a scene as the next overlay.
    pub(super) fn add(&mut self, scene: &Scene) {
        self.overlays += 1;
        self.styles.note(scene);
        for panel in &scene.diagrams {
            let backdrop = backdrop_statements(&panel.backdrop, self.axes);
            self.show(Part::Backdrop, String::new(), "Boxes, notes and levels", backdrop);
            if let Some(state) = panel.states.first() {
                let statements = diagram::statements(panel, scene.diagrams.len() > 1, self.axes);
                let options = diagram::scope_options(state);
                self.show(Part::Diagram(panel.id), options, &panel.title, statements);
            }
        }
        for table in &scene.tables {
            let options = format!("nodes={{scale={}}}", Number(type_size(table) / LABEL_SIZE));
            self.show(Part::Table, options, &table.title, table_statements(table, self.axes));
        }
        let axes = self.axes;
        let lines = scene.lines.chunks(1).filter_map(|line| text_statement(line, axes));
        self.show(Part::Lines, String::new(), "Text", lines);
        self.show(Part::Caption, String::new(), "Caption", text_statement(&scene.caption, axes));
    }

    fn show(
        &mut self,
        part: Part,
        options: String,
        comment: &str,
        statements: impl IntoIterator<Item = Statement>,
    ) {
        let (scope, now) = (self.scopes.entry((part, options)).or_default(), self.overlays);
        comment.clone_into(&mut scope.comment);
        for statement in statements {
            let shown = scope.statements.entry(statement).or_default();
            match shown.last_mut() {
                Some(range) if range.end() + 1 >= now => *range = *range.start()..=now,
                _ => shown.push(now..=now),
            }
        }
    }

    /// The colours' definitions, then the environment.
    pub(super) fn source(&self) -> String {
        let mut tex = self.styles.colours() + "\\begin{tikzpicture}[\n";
        // TikZ's library for babel comes too late for a picture in an argument, as of `\resizebox`.
        tex += "  /utils/exec={\\ifdefined\\languageshorthands\\languageshorthands{none}\\fi},\n";
        let shrink = LONGEST_SIDE / self.size.width.max(self.size.height);
        if shrink < 1.0 {
            put!(tex, "  x={shrink:.4}cm, y={shrink:.4}cm, nodes={{scale={shrink:.4}}},\n");
        }
        tex += &self.styles.options();
        tex += "]\n";
        let corners = [Point::default(), Point::new(self.size.width, self.size.height)];
        let [from, to] = corners.map(|corner| self.axes.exact(corner));
        // A lone figure finds its own bounds, which then follow the edits that are made to it.
        if self.has_paper {
            put!(tex, "  \\fill[faPaper, use as bounding box] {from} rectangle {to};\n");
        } else if self.overlays > 1 || self.scopes.values().filter(|s| s.is_used()).count() > 1 {
            put!(tex, "  \\useasboundingbox {from} rectangle {to};\n");
        }
        for ((_, options), scope) in self.scopes.iter().filter(|(_, scope)| scope.is_used()) {
            scope.write(&mut tex, options, self.overlays);
        }
        tex + "\\end{tikzpicture}%\n"
    }
}

impl Scope {
    fn is_used(&self) -> bool {
        !self.statements.is_empty()
    }

    fn write(&self, tex: &mut String, options: &str, overlays: usize) {
        let mut statements: Vec<_> = self.statements.iter().collect();
        statements.sort_by_key(|&(statement, shown)| (statement.rank, shown[0].start(), statement));
        put!(tex, "  % {}\n", escape::comment(&self.comment));
        let indent = if options.is_empty() { "  " } else { "    " };
        if !options.is_empty() {
            put!(tex, "  \\begin{{scope}}[{options}]\n");
        }
        for (Statement { command, rest, .. }, shown) in statements {
            put!(tex, "{indent}\\{command}{}{rest};\n", specification(shown, overlays));
        }
        if !options.is_empty() {
            *tex += "  \\end{scope}\n";
        }
    }
}

/// Beamer's `<2,4-6,9->`, or nothing for what is always shown.
fn specification(shown: &[RangeInclusive<usize>], overlays: usize) -> String {
    if matches!(shown, [all] if *all == (1..=overlays)) {
        return String::new();
    }
    let ranges = shown.iter().map(|range| match (range.start(), range.end()) {
        (first, last) if first == last => first.to_string(),
        (first, &last) if last == overlays => format!("{first}-"),
        (first, last) => format!("{first}-{last}"),
    });
    format!("<{}>", ranges.collect::<Vec<_>>().join(","))
}

fn anchor(line: &Line) -> &'static str {
    match line.anchor {
        Anchor::Start => "flush left",
        Anchor::Middle => "centred",
        Anchor::End => "flush right",
    }
}

/// Lines as one node, which stands on the baseline of the last.
fn text_statement(lines: &[Line], axes: Axes) -> Option<Statement> {
    let last = lines.last()?;
    let scale = format!("scale={}", Number(last.size / LABEL_SIZE));
    let options = bracketed([anchor(last).to_owned(), scale].into_iter().chain(alignment(lines)));
    let rest = format!("{options} at {} {}", axes.exact(last.at), content(lines));
    Some(Statement { rank: (0, 0), command: "node", rest })
}

fn backdrop_statements(backdrop: &Backdrop, axes: Axes) -> Vec<Statement> {
    let boxes = backdrop.boxes.iter().map(|bounds| {
        let [from, to] = [bounds.min, bounds.max].map(|corner| axes.exact(corner));
        format!("[group box] {from} rectangle {to}")
    });
    let rules = backdrop
        .rules
        .iter()
        .map(|ends| format!("[level rule] {} -- {}", axes.exact(ends[0]), axes.exact(ends[1])));
    let shapes = boxes.chain(rules).map(|rest| Statement { rank: (0, 0), command: "draw", rest });
    let lines = backdrop.lines.chunks(1).filter(|line| !line[0].text.is_empty());
    shapes.chain(lines.filter_map(|line| text_statement(line, axes))).collect()
}

/// The highlights, the rules, then a statement for each row.
fn table_statements(table: &TableScene, axes: Axes) -> Vec<Statement> {
    let mut statements = Vec::new();
    for (bounds, mark) in table.rows.iter().flat_map(|row| highlights(row)) {
        let [from, to] = [bounds.min, bounds.max].map(|corner| axes.exact(corner));
        let rest = format!("[{} cell] {from} rectangle {to}", style_name(mark));
        statements.push(Statement { rank: (0, 0), command: "path", rest });
    }
    for rule in &table.rules {
        let [from, to] = rule.map(|end| axes.exact(end));
        let rest = format!("[table rule] {from} -- {to}");
        statements.push(Statement { rank: (1, 0), command: "draw", rest });
    }
    for (number, row) in table.rows.iter().enumerate() {
        let mut rest = String::new();
        for cell in row.iter().filter(|cell| !cell.line.text.is_empty()) {
            let faded = if cell.mark == Mark::Faded { ", text=faFaded" } else { "" };
            let (at, text) = (axes.exact(cell.line.at), escape::text(&cell.line.text));
            put!(rest, " {at} node[{}{faded}] {{{text}}}", anchor(&cell.line));
        }
        if !rest.is_empty() {
            statements.push(Statement { rank: (2, number), command: "path", rest });
        }
    }
    statements
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn overlays_are_written_as_beamer_users_write_them() {
        assert_eq!(specification(&[2..=2, 4..=6, 8..=9], 9), "<2,4-6,8->");
        assert_eq!(specification(&[1..=9], 9), "");
    }
}
