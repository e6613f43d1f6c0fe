//! DOT with every position set, so that `dot` and `neato -n2` redraw a frame in place.
//!
//! States and arrows have plain labels, which read back as the automaton. Words and tables are
//! `plain` nodes on no edge. Graphviz measures in points with y upwards, and sizes nodes in inches.

use std::rc::Rc;

use dot_writer::{Attributes, Scope};

use super::escape::Markup;
use super::figure::Figure;
use super::ink::{has_tint, is_round, start_mark};
use super::number::{Number, Pair, put};
use super::outline::shortened;
use super::palette::{Dash, Palette, Pen};
use crate::dot::{digraph, escape, inches, set};
use crate::font;
use crate::geometry::{Point, Rect};
use crate::memo::memo;
use crate::scene::{
    Anchor, ArrowScene, DiagramScene, HEAD_LENGTH, LABEL_SIZE, Line, StateScene, TableScene,
};
use crate::text::{Mark, Text, push_plain};
use crate::typeset;

/// How far outside a node's size Graphviz draws its second outline.
const PERIPHERY: f64 = 4.0;
/// From a baseline up to where Graphviz takes the middle of the line to be, in type sizes.
const MIDDLE: f64 = 0.26;
/// A node that only holds a place.
const ANCHOR: [(&str, &str); 3] = [("shape", "point"), ("style", "invis"), ("width", "0.01")];

pub(super) fn write(figure: &Figure) -> String {
    let (scene, palette) = (&figure.scene, figure.palette());
    let sheet = Sheet { height: scene.size.height, palette };
    digraph(|graph| {
        sheet.defaults(graph);
        // `nop2` is the layout that keeps every position, whichever program is run.
        set(graph, &[("layout", "nop2"), ("bgcolor", &palette.paper.to_string())]);
        if let Some(family) = figure.typeface.family() {
            graph.node_attributes().set("fontname", family, true);
            graph.edge_attributes().set("fontname", family, true);
        }
        // Empty margins would be cropped, and the frames of a sequence would differ in size.
        let corners = [Point::default(), Point::new(scene.size.width, scene.size.height)];
        for (index, corner) in corners.into_iter().enumerate() {
            set(
                graph.node_named(format!("corner{index}")).set("pos", &sheet.at(corner), true),
                &ANCHOR,
            );
        }
        scene.diagrams.iter().for_each(|diagram| sheet.diagram(graph, diagram));
        let tables = scene.tables.iter().map(|table| (table.bounds.centre(), sheet.table(table)));
        let backdrops = scene.diagrams.iter().map(|diagram| &diagram.backdrop);
        let outlines = backdrops.clone().flat_map(|backdrop| {
            backdrop
                .boxes
                .iter()
                .copied()
                .chain(backdrop.rules.iter().map(|&ends| Rect::around(ends)))
        });
        let tables = tables.chain(outlines.map(|bounds| (bounds.centre(), sheet.outline(bounds))));
        let lines = scene
            .lines
            .iter()
            .chain(&scene.caption)
            .chain(backdrops.flat_map(|backdrop| &backdrop.lines));
        let lines = lines.map(|line| (middle(std::slice::from_ref(line)), sheet.line(line)));
        for (index, (centre, label)) in tables.chain(lines).enumerate() {
            let mut node = graph.node_named(format!("text{index}"));
            set(&mut *node, &[("shape", "plain"), ("fixedsize", "false"), ("style", "")]);
            node.set("pos", &sheet.at(centre), true).set("label", &format!("<{label}>"), false);
        }
    })
}

/// One diagram alone, on a canvas whose top edge is y = 0.
pub(super) fn write_diagram(diagram: &DiagramScene, palette: &Palette) -> String {
    let sheet = Sheet { height: 0.0, palette };
    digraph(|graph| {
        sheet.defaults(graph);
        sheet.diagram(graph, diagram);
    })
}

/// The generated id of a state's node.
pub(super) fn node_id(diagram: &DiagramScene, state: &StateScene) -> String {
    match diagram.id {
        0 => format!("n{}", state.id),
        panel => format!("p{panel}n{}", state.id),
    }
}

/// The attributes of a node or an edge.
struct Settings(Vec<(&'static str, String)>);

impl Settings {
    fn new() -> Self {
        Self(Vec::with_capacity(10))
    }

    fn add(&mut self, name: &'static str, value: impl ToString) -> &mut Self {
        self.0.push((name, value.to_string()));
        self
    }

    fn apply(&self, target: &mut impl Attributes) {
        for (name, value) in &self.0 {
            target.set(name, value, true);
        }
    }
}

/// Something that frames repeat.
#[derive(PartialEq)]
enum Part {
    State(StateScene),
    StartArrow(StateScene),
    Arrow(ArrowScene),
}

// With the sheet's height.
memo!(PARTS: (Part, f64, Palette) => Settings, 509 slots);

struct Sheet<'a> {
    height: f64,
    palette: &'a Palette,
}

impl Sheet<'_> {
    fn defaults(&self, graph: &mut Scope<'_, '_>) {
        let (size, plain) = (Number(LABEL_SIZE).to_string(), self.palette.look(Mark::Plain));
        let [ink, fill] = [plain.pen.colour, plain.fill].map(|colour| colour.to_string());
        let width = Number(plain.pen.width).to_string();
        let shared =
            [("fontsize", &*size), ("fontcolor", &ink), ("color", &ink), ("penwidth", &width)];
        set(graph, &[("rankdir", "LR"), ("splines", "true"), ("notranslate", "true")]);
        let filled = [("fixedsize", "shape"), ("style", "filled"), ("fillcolor", &*fill)];
        set(&mut graph.node_attributes(), &[&shared[..], &filled].concat());
        set(&mut graph.edge_attributes(), &shared);
    }

    fn diagram(&self, graph: &mut Scope<'_, '_>, diagram: &DiagramScene) {
        let ids: Vec<String> = diagram.states.iter().map(|state| node_id(diagram, state)).collect();
        for (state, id) in diagram.states.iter().zip(&ids) {
            let settings =
                self.settings((diagram.id, state.id, state.mark), Part::State(state.clone()));
            settings.apply(&mut *graph.node_named(id));
        }
        for (state, id) in diagram.states.iter().zip(&ids) {
            let Some([tail, _]) = state.start else { continue };
            let anchor = format!("start_{id}");
            set(graph.node_named(&anchor).set("pos", &self.at(tail), true), &ANCHOR);
            let settings =
                self.settings((diagram.id, state.id, state.mark), Part::StartArrow(state.clone()));
            settings.apply(&mut graph.edge(anchor, id).attributes());
        }
        for arrow in &diagram.arrows {
            let part = Part::Arrow(ArrowScene { from: 0, to: 0, ..arrow.clone() });
            let settings = self.settings((diagram.id, arrow.id, arrow.mark), part);
            settings.apply(&mut graph.edge(&ids[arrow.from], &ids[arrow.to]).attributes());
        }
    }

    fn settings(&self, summary: (usize, usize, Mark), part: Part) -> Rc<Settings> {
        let summary = (std::mem::discriminant(&part), summary);
        let work_out = |(part, ..): &(Part, f64, Palette)| match part {
            Part::State(state) => self.state(state),
            Part::StartArrow(state) => self.start_arrow(state),
            Part::Arrow(arrow) => self.arrow(arrow),
        };
        PARTS.with(|memo| memo.recall(summary, (part, self.height, self.palette.clone()), work_out))
    }

    fn start_arrow(&self, state: &StateScene) -> Settings {
        let [tail, tip] = state.start.unwrap_or_default();
        let (mut edge, third) = (Settings::new(), (tip - tail) * (1.0 / 3.0));
        edge.add("pos", self.spline(&[tail, tail + third, tip - third, tip]));
        self.stroke(edge, start_mark(state), "")
    }

    fn state(&self, state: &StateScene) -> Settings {
        let mut node = Settings::new();
        // A name that is set as usual is written as it was typed, so that it reads back.
        let label = match state.label.as_slice() {
            _ if state.is_bare && typeset::is_dots(&state.name) => state.name.clone(),
            [only] if only.text.spans() == typeset::name(&state.name).spans() => state.name.clone(),
            lines => plain(lines),
        };
        let shape = match (is_round(state), state.accepting) {
            (true, true) => "doublecircle",
            (true, false) => "circle",
            (false, _) => "box",
        };
        let ring = if state.accepting { 2.0 * PERIPHERY } else { 0.0 };
        let [width, height] = [state.size.width, state.size.height].map(|side| inches(side - ring));
        node.add("label", escape(&label)).add("shape", shape).add("pos", self.at(state.centre));
        node.add("width", width).add("height", height);
        // The outline was sized for lowered indexes, which a plain label does not have.
        let typeface = state.label.first().map(|line| line.text.typeface()).unwrap_or_default();
        let widths =
            label.lines().map(|line| font::width(&Text::prose(line).set_in(typeface), 1.0));
        let widest = widths.fold(0.0, f64::max);
        let fitting = (state.size.width - 3.0 * PERIPHERY) / widest;
        if fitting < LABEL_SIZE {
            node.add("fontsize", Number(fitting));
        }
        if state.accepting && !is_round(state) {
            node.add("peripheries", "2");
        }
        if state.is_bare {
            node.add("color", "transparent").add("fillcolor", "transparent");
        }
        let look = self.palette.look(state.mark);
        if state.mark != Mark::Plain {
            node.add("fillcolor", look.fill).add("fontcolor", look.text);
        }
        let style = if is_round(state) { "filled," } else { "filled,rounded," };
        self.stroke(node, state.mark, style)
    }

    fn arrow(&self, arrow: &ArrowScene) -> Settings {
        let mut edge = Settings::new();
        edge.add("label", escape(&plain(&arrow.label))).add("lp", self.at(middle(&arrow.label)));
        edge.add("pos", self.spline(&arrow.curve.0));
        if arrow.mark != Mark::Plain {
            edge.add("fontcolor", self.palette.look(arrow.mark).label);
        }
        self.stroke(edge, arrow.mark, "")
    }

    /// `styles` are those that the stroke's own follows, each with a comma.
    fn stroke(&self, mut target: Settings, mark: Mark, styles: &str) -> Settings {
        let Pen { colour, width, dash } = self.palette.look(mark).pen;
        let dash = match dash {
            Dash::Solid => "solid",
            Dash::Dashed => "dashed",
            Dash::Dotted | Dash::DotDashed => "dotted",
        };
        if mark != Mark::Plain {
            target.add("color", colour).add("penwidth", Number(width));
        }
        if mark != Mark::Plain || styles.contains("rounded") {
            target.add("style", format!("{styles}{dash}"));
        }
        target
    }

    /// The tip of the head, and then the curve up to the head.
    fn spline(&self, curve: &[Point]) -> String {
        let mut spline = String::with_capacity(16 * curve.len() + 20);
        put!(spline, "e,{}", self.pair(curve.last().copied().unwrap_or_default()));
        shortened(curve, HEAD_LENGTH)
            .into_iter()
            .for_each(|point| put!(spline, " {}", self.pair(point)));
        spline
    }

    fn at(&self, point: Point) -> String {
        let mut at = String::with_capacity(16);
        put!(at, "{}", self.pair(point));
        at
    }

    fn pair(&self, point: Point) -> Pair {
        Pair(Point::new(point.x, self.height - point.y))
    }

    fn line(&self, line: &Line) -> String {
        let mut html = String::with_capacity(400);
        put!(html, "<font point-size=\"{}\">", Number(line.size));
        self.markup(&mut html, &line.text);
        html + "</font>"
    }

    /// An empty box, or a rule if it is flat.
    fn outline(&self, bounds: Rect) -> String {
        let [width, height] = [bounds.size().width, bounds.size().height].map(|side| side as u32);
        let look = match (width, height) {
            (0, _) => "sides=\"l\" style=\"dotted\"",
            (_, 0) => "sides=\"t\" style=\"dotted\"",
            _ => "style=\"rounded\"",
        };
        let size = format!("width=\"{}\" height=\"{}\"", width.max(1), height.max(1));
        let table =
            format!("<table {look} {size} cellborder=\"0\" cellspacing=\"0\" cellpadding=\"0\"");
        format!("{table} color=\"{}\"><tr><td></td></tr></table>", self.palette.rule)
    }

    fn table(&self, table: &TableScene) -> String {
        let size = Number(table.rows[0].first().map_or(LABEL_SIZE, |cell| cell.line.size));
        let mut html = String::with_capacity(4000);
        put!(html, "<font point-size=\"{size}\"><table border=\"0\" cellborder=\"1\"");
        put!(html, " cellspacing=\"0\" cellpadding=\"0\" color=\"{}\">", self.palette.rule);
        for row in &table.rows {
            html += "<tr>";
            for cell in row {
                let size = cell.bounds.size();
                put!(html, "<td width=\"{}\" height=\"{}\"", size.width as u32, size.height as u32);
                if has_tint(cell.mark) {
                    put!(html, " border=\"2\" bgcolor=\"{}\"", self.palette.look(cell.mark).fill);
                }
                html += ">";
                self.markup(&mut html, &cell.line.text);
                html += "</td>";
            }
            html += "</tr>";
        }
        html + "</table></font>"
    }

    /// Text for an HTML-like label, with marked stretches underlined.
    fn markup(&self, html: &mut String, text: &Text) {
        let (start, mut words) = (html.len(), String::with_capacity(200));
        for stretch in text.spans().chunk_by(|a, b| a.mark == b.mark) {
            words.clear();
            push_plain(stretch, &mut words);
            // Graphviz expands `\N` and its like even here.
            if words.contains('\\') {
                words = words.replace('\\', "\\\\");
            }
            match stretch[0].mark {
                Mark::Plain => Markup(&words).push_to(html),
                mark => {
                    let colour = self.palette.look(mark).label;
                    put!(html, "<font color=\"{colour}\"><u>{}</u></font>", Markup(&words));
                }
            }
        }
        // An empty label is a syntax error.
        if html[start..].trim().is_empty() {
            html.replace_range(start.., "&#160;");
        }
    }
}

pub(super) fn plain(lines: &[Line]) -> String {
    lines.iter().map(|line| line.text.plain()).collect::<Vec<String>>().join("\n")
}

/// The middle of a block of lines.
fn middle(lines: &[Line]) -> Point {
    let (Some(first), Some(last)) = (lines.first(), lines.last()) else { return Point::default() };
    let half =
        || lines.iter().map(|line| font::width(&line.text, line.size)).fold(0.0, f64::max) / 2.0;
    let x = match first.anchor {
        Anchor::Start => first.at.x + half(),
        Anchor::Middle => first.at.x,
        Anchor::End => first.at.x - half(),
    };
    Point::new(x, (first.at.y + last.at.y) / 2.0 - MIDDLE * first.size)
}
