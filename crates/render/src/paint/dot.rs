//! DOT with every position set, so that `dot` and `neato -n2` redraw a frame in place.
//!
//! States and arrows have plain labels, which read back as the automaton. Words and tables are
//! `plain` nodes on no edge. Graphviz measures in points with y upwards, and sizes nodes in inches.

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
use crate::scene::{
    Anchor, ArrowScene, DiagramScene, HEAD_LENGTH, LABEL_SIZE, Line, StateScene, TableScene,
};
use crate::text::{Mark, Text};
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
        for state in &diagram.states {
            self.state(graph, diagram, state);
        }
        for state in &diagram.states {
            let Some([tail, tip]) = state.start else { continue };
            let (id, third) = (node_id(diagram, state), (tip - tail) * (1.0 / 3.0));
            set(graph.node_named(format!("start_{id}")).set("pos", &self.at(tail), true), &ANCHOR);
            let mut edge = graph.edge(format!("start_{id}"), id).attributes();
            edge.set("pos", &self.spline(&[tail, tail + third, tip - third, tip]), true);
            self.stroke(&mut edge, start_mark(state), "");
        }
        for arrow in &diagram.arrows {
            self.arrow(graph, diagram, arrow);
        }
    }

    fn state(&self, graph: &mut Scope<'_, '_>, diagram: &DiagramScene, state: &StateScene) {
        let mut node = graph.node_named(node_id(diagram, state));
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
        set(
            &mut *node,
            &[("label", &escape(&label)), ("shape", shape), ("pos", &self.at(state.centre))],
        );
        set(&mut *node, &[("width", &width), ("height", &height)]);
        // The outline was sized for lowered indexes, which a plain label does not have.
        let typeface = state.label.first().map(|line| line.text.typeface()).unwrap_or_default();
        let widths =
            label.lines().map(|line| font::width(&Text::prose(line).set_in(typeface), 1.0));
        let widest = widths.fold(0.0, f64::max);
        let fitting = (state.size.width - 3.0 * PERIPHERY) / widest;
        if fitting < LABEL_SIZE {
            node.set("fontsize", &Number(fitting).to_string(), true);
        }
        if state.accepting && !is_round(state) {
            node.set("peripheries", "2", true);
        }
        if state.is_bare {
            set(&mut *node, &[("color", "transparent"), ("fillcolor", "transparent")]);
        }
        let look = self.palette.look(state.mark);
        if state.mark != Mark::Plain {
            set(
                &mut *node,
                &[("fillcolor", &look.fill.to_string()), ("fontcolor", &look.text.to_string())],
            );
        }
        let style = if is_round(state) { "filled," } else { "filled,rounded," };
        self.stroke(&mut *node, state.mark, style);
    }

    fn arrow(&self, graph: &mut Scope<'_, '_>, diagram: &DiagramScene, arrow: &ArrowScene) {
        let [from, to] = [arrow.from, arrow.to].map(|at| node_id(diagram, &diagram.states[at]));
        let mut edge = graph.edge(from, to).attributes();
        set(
            &mut edge,
            &[("label", &escape(&plain(&arrow.label))), ("lp", &self.at(middle(&arrow.label)))],
        );
        edge.set("pos", &self.spline(&arrow.curve.0), true);
        if arrow.mark != Mark::Plain {
            edge.set("fontcolor", &self.palette.look(arrow.mark).label.to_string(), true);
        }
        self.stroke(&mut edge, arrow.mark, "");
    }

    /// `styles` are those that the stroke's own follows, each with a comma.
    fn stroke(&self, target: &mut impl Attributes, mark: Mark, styles: &str) {
        let Pen { colour, width, dash } = self.palette.look(mark).pen;
        let dash = match dash {
            Dash::Solid => "solid",
            Dash::Dashed => "dashed",
            Dash::Dotted | Dash::DotDashed => "dotted",
        };
        if mark != Mark::Plain {
            set(
                target,
                &[("color", &colour.to_string()), ("penwidth", &Number(width).to_string())],
            );
        }
        if mark != Mark::Plain || styles.contains("rounded") {
            target.set("style", &format!("{styles}{dash}"), true);
        }
    }

    /// The tip of the head, and then the curve up to the head.
    fn spline(&self, curve: &[Point]) -> String {
        let mut spline = format!("e,{}", self.at(curve.last().copied().unwrap_or_default()));
        shortened(curve, HEAD_LENGTH)
            .into_iter()
            .for_each(|point| put!(spline, " {}", self.pair(point)));
        spline
    }

    fn at(&self, point: Point) -> String {
        self.pair(point).to_string()
    }

    fn pair(&self, point: Point) -> Pair {
        Pair(Point::new(point.x, self.height - point.y))
    }

    fn line(&self, line: &Line) -> String {
        format!("<font point-size=\"{}\">{}</font>", Number(line.size), self.markup(&line.text))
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
        let mut html = format!("<font point-size=\"{size}\"><table border=\"0\" cellborder=\"1\"");
        put!(html, " cellspacing=\"0\" cellpadding=\"0\" color=\"{}\">", self.palette.rule);
        for row in &table.rows {
            html += "<tr>";
            for cell in row {
                let size = cell.bounds.size();
                put!(html, "<td width=\"{}\" height=\"{}\"", size.width as u32, size.height as u32);
                if has_tint(cell.mark) {
                    put!(html, " border=\"2\" bgcolor=\"{}\"", self.palette.look(cell.mark).fill);
                }
                put!(html, ">{}</td>", self.markup(&cell.line.text));
            }
            html += "</tr>";
        }
        html + "</table></font>"
    }

    /// Text for an HTML-like label, with marked stretches underlined.
    fn markup(&self, text: &Text) -> String {
        let mut html = String::new();
        for stretch in text.spans().chunk_by(|a, b| a.mark == b.mark) {
            // Graphviz expands `\N` and its like even here.
            let words = stretch.iter().cloned().collect::<Text>().plain().replace('\\', "\\\\");
            match stretch[0].mark {
                Mark::Plain => put!(html, "{}", Markup(&words)),
                mark => {
                    let colour = self.palette.look(mark).label;
                    put!(html, "<font color=\"{colour}\"><u>{}</u></font>", Markup(&words));
                }
            }
        }
        // An empty label is a syntax error.
        if html.trim().is_empty() { "&#160;".to_owned() } else { html }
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
