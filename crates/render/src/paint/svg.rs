//! SVG with Graphviz's structure: `g.graph`, `g.node` and `g.edge`, each with a `<title>`.
//!
//! Colours are presentation attributes, which any CSS rule overrides and every viewer reads.
//! Scripts are shifted with `dy`, since several viewers ignore `baseline-shift`. Each file embeds
//! just the glyphs that it and its sequence's captions use.

use std::fmt;
use std::hash::Hash;

use super::colour::Colour;
use super::describe::{self, mark_name};
use super::dot::plain;
use super::escape::Markup;
use super::figure::Figure;
use super::ink::{Ink, Inker, Lettering, badge_place};
use super::number::{Number, Pair, put};
use super::outline::Outline;
use super::palette::{Dash, Palette, Pen};
use crate::font::{self, Embedding, Style};
use crate::geometry::Point;
use crate::memo::memo;
use crate::scene::{Anchor, ArrowScene, CellScene, DiagramScene, Line, StateScene, TableScene};
use crate::text::{Mark, Text};
use crate::typeface::Typeface;

/// `ready_made` holds a `g.graph` to use in place of each diagram, or is empty.
pub(super) fn write(figure: &Figure, ready_made: &[String]) -> String {
    let scene = &figure.scene;
    let mut body = Writer::new(figure.palette(), 24_000);
    for (at, diagram) in scene.diagrams.iter().enumerate() {
        match ready_made.get(at) {
            Some(group) => body.ready_made(group, diagram, figure.typeface),
            None => body.add(&diagrams(figure)[at]),
        }
    }
    if scene.diagrams.is_empty() {
        // Graphviz always writes one, so scripts and styles count on it.
        body.markup += "<g id=\"graph0\" class=\"graph\"></g>\n";
    }
    scene.tables.iter().for_each(|table| body.table(table));
    body.lines("lines", &scene.lines);
    body.lines("caption", &scene.caption);
    figure.shared_glyphs.iter().for_each(|glyphs| body.glyphs.add_all(glyphs));

    let (width, height) = (Number(scene.size.width), Number(scene.size.height));
    let mut svg = String::with_capacity(body.markup.len() + 20_000);
    svg += "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"";
    put!(svg, r#" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img""#);
    put!(svg, " font-family=\"{}\" text-rendering=\"geometricPrecision\"", body.glyphs.families());
    svg += " stroke-linecap=\"round\" stroke-linejoin=\"round\">\n";
    put!(svg, "<title>{}</title>\n<desc>", Markup(&figure.title));
    for paragraph in describe::figure(figure) {
        Markup(&paragraph).push_to(&mut svg);
        svg.push('\n');
    }
    svg += "</desc>\n";
    if let Some(paper) = figure.background() {
        put!(
            svg,
            "<rect class=\"paper\" width=\"{width}\" height=\"{height}\" fill=\"{paper}\"/>\n"
        );
    }
    svg += &body.markup;
    // The font comes last, to keep the start of the file readable.
    svg += "<style>\n";
    body.glyphs.write_css(&mut svg);
    svg + "</style>\n</svg>\n"
}

/// Each of a figure's diagrams.
pub(super) fn diagrams(figure: &Figure) -> &[(String, Embedding)] {
    let draw = |one: &DiagramScene| diagram(one, &format!("graph{}", one.id), figure.palette());
    figure.drawings.get_or_init(|| figure.scene.diagrams.iter().map(draw).collect())
}

/// A `g.graph` with the id `graph`, which also starts the ids of its parts; and its glyphs.
pub(super) fn diagram(
    diagram: &DiagramScene,
    graph: &str,
    palette: &Palette,
) -> (String, Embedding) {
    let mut writer = Writer::new(palette, 800 * (diagram.states.len() + diagram.arrows.len()));
    writer.diagram(diagram, graph);
    (writer.markup, writer.glyphs)
}

/// Something that frames repeat, with all that its markup depends on but the palette.
#[derive(PartialEq)]
enum Part {
    /// With the place of its badge.
    State(StateScene, Option<Point>),
    StartArrow(StateScene),
    Arrow(ArrowScene),
    Cell(CellScene),
}

memo!(PARTS: (Part, Palette) => (String, Embedding), 1021 slots);

/// Writes the groups inside an `<svg>`, one element a line.
struct Writer<'a> {
    palette: &'a Palette,
    inker: Inker<'a>,
    markup: String,
    glyphs: Embedding,
}

impl<'a> Writer<'a> {
    fn new(palette: &'a Palette, room: usize) -> Self {
        let (markup, glyphs) = (String::with_capacity(room), Embedding::default());
        Self { palette, inker: Inker::new(palette), markup, glyphs }
    }

    fn add(&mut self, (markup, glyphs): &(String, Embedding)) {
        self.markup += markup;
        self.glyphs.add_all(glyphs);
    }

    fn diagram(&mut self, diagram: &DiagramScene, graph: &str) {
        self.backdrop(diagram);
        let title = if diagram.title.is_empty() { "automaton" } else { &diagram.title };
        put!(self.markup, "<g id=\"{graph}\" class=\"graph\">\n");
        put!(self.markup, "<title>{}</title>\n", Markup(title));
        for state in &diagram.states {
            self.open([graph, "-node"], state.id, "node", state.mark, &[&state.name]);
            let part = Part::State(state.clone(), badge_place(state, diagram));
            self.part((diagram.id, state.id, state.mark), part);
            self.markup += "</g>\n";
            if state.start.is_some() {
                self.open([graph, "-start"], state.id, "edge", Mark::Plain, &["", &state.name]);
                self.part((diagram.id, state.id, state.mark), Part::StartArrow(state.clone()));
                self.markup += "</g>\n";
            }
        }
        for arrow in &diagram.arrows {
            let ends = [arrow.from, arrow.to].map(|at| diagram.states[at].name.as_str());
            self.open([graph, "-edge"], arrow.id, "edge", arrow.mark, &ends);
            // These are positions among the frame's states, which shift as states appear.
            let part = Part::Arrow(ArrowScene { from: 0, to: 0, ..arrow.clone() });
            self.part((diagram.id, arrow.id, arrow.mark), part);
            self.markup += "</g>\n";
        }
        self.markup += "</g>\n";
    }

    /// Graphviz's drawing of a diagram, whose labels are plain and upright.
    fn ready_made(&mut self, group: &str, diagram: &DiagramScene, typeface: Typeface) {
        self.backdrop(diagram);
        self.markup += group;
        let names = diagram.states.iter().map(|state| state.name.clone() + &plain(&state.label));
        for label in names.chain(diagram.arrows.iter().map(|arrow| plain(&arrow.label))) {
            font::runs(&Text::prose(&label).set_in(typeface))
                .iter()
                .for_each(|run| self.glyphs.add(run));
        }
    }

    fn backdrop(&mut self, diagram: &DiagramScene) {
        if !diagram.backdrop.lines.is_empty() {
            self.markup += "<g class=\"backdrop\">\n";
            self.inker.backdrop(&diagram.backdrop);
            self.close_group();
        }
    }

    fn table(&mut self, table: &TableScene) {
        put!(self.markup, "<g class=\"table\"><title>{}</title>\n", Markup(&table.title));
        write_strokes(&mut self.markup, &mut self.glyphs, self.inker.table_lines(table).take());
        for cell in table.rows.iter().flatten() {
            let Point { x, y } = cell.bounds.min;
            self.part((x as i64, y as i64), Part::Cell(cell.clone()));
        }
        self.markup += "</g>\n";
    }

    fn lines(&mut self, class: &str, lines: &[Line]) {
        if !lines.is_empty() {
            put!(self.markup, "<g class=\"{class}\">\n");
            self.inker.lines(lines);
            self.close_group();
        }
    }

    /// Opens the group of a state or an arrow, whose title is the names joined by arrows.
    fn open(&mut self, id: [&str; 2], number: usize, class: &str, mark: Mark, names: &[&str]) {
        let out = &mut self.markup;
        out.extend(["<g id=\"", id[0], id[1], itoa::Buffer::new().format(number)]);
        out.extend(["\" class=\"", class]);
        if let Some(name) = mark_name(mark) {
            out.extend(["\" data-mark=\"", name]);
        }
        *out += "\"><title>";
        for (index, name) in names.iter().enumerate() {
            *out += if index == 0 { "" } else { "-&gt;" };
            Markup(name).push_to(out);
        }
        *out += "</title>\n";
    }

    fn part(&mut self, summary: impl Hash, part: Part) {
        let inker = &mut self.inker;
        let draw = |(part, _): &(Part, Palette)| {
            match part {
                Part::State(state, badge) => inker.state(state, *badge),
                Part::StartArrow(state) => inker.start_arrow(state),
                Part::Arrow(arrow) => inker.arrow(arrow),
                Part::Cell(cell) => inker.cell_text(cell),
            };
            let (mut markup, mut glyphs) = (String::with_capacity(600), Embedding::default());
            write_strokes(&mut markup, &mut glyphs, inker.take());
            (markup, glyphs)
        };
        let summary = (std::mem::discriminant(&part), summary);
        let drawn = PARTS.with(|memo| memo.recall(summary, (part, self.palette.clone()), draw));
        self.add(&drawn);
    }

    /// Writes what the inker holds, and ends its group.
    fn close_group(&mut self) {
        write_strokes(&mut self.markup, &mut self.glyphs, self.inker.take());
        self.markup += "</g>\n";
    }
}

fn write_strokes(out: &mut String, glyphs: &mut Embedding, strokes: Vec<Ink>) {
    for ink in strokes {
        match ink {
            Ink::Shape { outline, fill, pen } => shape(out, &outline, fill, pen),
            Ink::Text(line) => {
                line.runs.iter().for_each(|run| glyphs.add(run));
                text(out, &line);
            }
        }
    }
}

fn shape(out: &mut String, outline: &Outline, fill: Option<Colour>, pen: Option<Pen>) {
    match outline {
        Outline::Circle { centre, radius } => {
            let [x, y, r] = [centre.x, centre.y, *radius].map(Number);
            put!(out, r#"<ellipse cx="{x}" cy="{y}" rx="{r}" ry="{r}""#);
        }
        Outline::Box { bounds, radius } => {
            let (min, size) = (bounds.min, bounds.max - bounds.min);
            let [x, y, width, height, r] = [min.x, min.y, size.x, size.y, *radius].map(Number);
            put!(out, r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{r}""#);
        }
        Outline::Curve(points) if points.len() > 1 => {
            put!(out, r#"<path d="M{}C{}""#, Points(&points[..1]), Points(&points[1..]));
        }
        Outline::Curve(points) | Outline::Polyline(points) => {
            put!(out, r#"<path d="M{}""#, Points(points));
        }
        Outline::Polygon(points) => put!(out, r#"<polygon points="{}""#, Points(points)),
    }
    match fill {
        Some(colour) => put!(out, r#" fill="{colour}""#),
        None => *out += r#" fill="none""#,
    }
    if let Some(pen @ Pen { colour, width, dash }) = pen {
        put!(out, r#" stroke="{colour}" stroke-width="{}""#, Number(width));
        if dash != Dash::Solid {
            put!(out, r#" stroke-dasharray="{}""#, pen.dash_array());
        }
    }
    *out += "/>\n";
}

struct Points<'a>(&'a [Point]);

impl fmt::Display for Points<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().enumerate().try_for_each(|(at, point)| {
            f.write_str(if at == 0 { "" } else { " " })?;
            Pair(*point).fmt(f)
        })
    }
}

fn text(out: &mut String, line: &Lettering) {
    // LibreOffice applies `text-anchor` to each `tspan`, which prints them over one another.
    let (x, anchor) = match (line.runs.len(), line.placed().next()) {
        (2.., Some((left, _))) => (left.x, Anchor::Start),
        _ => (line.at.x, line.anchor),
    };
    let [x, y, size] = [x, line.at.y, line.size].map(Number);
    put!(out, r#"<text x="{x}" y="{y}" font-size="{size}" fill="{}""#, line.colour);
    *out += match anchor {
        Anchor::Start => "",
        Anchor::Middle => r#" text-anchor="middle""#,
        Anchor::End => r#" text-anchor="end""#,
    };
    // Otherwise viewers drop spaces in a row, and some drop those at the edge of a `tspan`.
    let has_spaces = line.runs.iter().any(|run| run.text.contains(' '));
    *out += if has_spaces { r#" xml:space="preserve">"# } else { ">" };
    let mut rise = 0.0;
    let mut attributes = String::with_capacity(64);
    for run in &line.runs {
        attributes.clear();
        if run.style == Style::Italic {
            attributes += r#" font-style="italic""#;
        }
        if run.scale != 1.0 {
            put!(attributes, r#" font-size="{}""#, Number(run.scale * line.size));
        }
        if run.rise != rise {
            put!(attributes, r#" dy="{}""#, Number((rise - run.rise) * line.size));
            rise = run.rise;
        }
        if line.colour_of(run) != line.colour {
            put!(attributes, r#" fill="{}""#, line.colour_of(run));
        }
        if attributes.is_empty() {
            Markup(&run.text).push_to(out);
        } else {
            out.extend(["<tspan", &attributes, ">"]);
            Markup(&run.text).push_to(out);
            *out += "</tspan>";
        }
    }
    *out += "</text>\n";
}
