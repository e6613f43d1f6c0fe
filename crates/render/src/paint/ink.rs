//! A scene as strokes: shapes and lines of text with their colours, back to front.
//!
//! Whatever a mark looks like is decided here, once for SVG, PNG and PDF. A state's first shape is
//! its outline and its widest, and an arrow's first shape is its curve, as in Graphviz's SVG.

use super::colour::Colour;
use super::outline::{Outline, shortened};
use super::palette::{Dash, Palette, Pen};
use crate::font::{self, Run};
use crate::geometry::{Curve, Point, Rect};
use crate::scene::{
    Anchor, ArrowScene, Backdrop, CellScene, DiagramScene, GROUP_CORNER, HEAD_LENGTH, LABEL_SIZE,
    Line, RING_GAP, Scene, StateScene, TableScene,
};
use crate::text::Mark;

/// At the type size of labels. Rules and borders grow with their text.
pub(super) const RULE_WIDTH: f64 = 0.9;
/// Of a box round states.
pub(super) const GROUP_WIDTH: f64 = 1.1;
/// The width of a cell's border and a span's underline, as a share of the mark's own.
pub(super) const BORDER_SHARE: f64 = 0.65;
const BADGE_RADIUS: f64 = 7.5;
/// How far a cell's highlight lies inside the cell, in type sizes, so that neighbours stay apart.
const CELL_INSET: f64 = 0.12;

#[derive(Clone, Debug)]
pub(super) enum Ink {
    Shape { outline: Outline, fill: Option<Colour>, pen: Option<Pen> },
    Text(Lettering),
}

/// A line of text, ready to be set.
#[derive(Clone, Debug)]
pub(super) struct Lettering {
    pub(super) at: Point,
    pub(super) anchor: Anchor,
    pub(super) size: f64,
    pub(super) colour: Colour,
    /// The colour of runs that are marked as faded.
    faded: Colour,
    pub(super) runs: Vec<Run>,
}

impl Lettering {
    pub(super) fn colour_of(&self, run: &Run) -> Colour {
        if run.mark == Mark::Faded { self.faded } else { self.colour }
    }

    /// Each run with the left end of its baseline.
    pub(super) fn placed(&self) -> impl Iterator<Item = (Point, &Run)> {
        let width = self.runs.iter().map(|run| run.width).sum::<f64>() * self.size;
        let mut x = self.at.x - width * self.anchor.share_before();
        self.runs.iter().map(move |run| {
            let origin = Point::new(x, self.at.y - run.rise * self.size);
            x += run.width * self.size;
            (origin, run)
        })
    }
}

/// Collects strokes.
pub(super) struct Inker<'a> {
    palette: &'a Palette,
    strokes: Vec<Ink>,
}

impl<'a> Inker<'a> {
    pub(super) fn new(palette: &'a Palette) -> Self {
        Self { palette, strokes: Vec::new() }
    }

    /// Hands over what has been drawn since the last call.
    pub(super) fn take(&mut self) -> Vec<Ink> {
        std::mem::take(&mut self.strokes)
    }

    /// All of a scene, with its caption.
    #[cfg(any(feature = "png", feature = "pdf"))]
    pub(super) fn scene(&mut self, scene: &Scene) -> &mut Self {
        self.strokes = self.parts(scene).into_iter().flat_map(|(_, strokes)| strokes).collect();
        self.lines(&scene.caption)
    }

    /// The name and the strokes of each thing in a scene, but for the caption.
    pub(super) fn parts(&mut self, scene: &Scene) -> Vec<(String, Vec<Ink>)> {
        let mut parts = Vec::new();
        for diagram in &scene.diagrams {
            parts.push((diagram.title.clone(), self.backdrop(&diagram.backdrop).take()));
            for state in &diagram.states {
                let strokes =
                    self.state(state, badge_place(state, diagram)).start_arrow(state).take();
                parts.push((state.name.clone(), strokes));
            }
            for arrow in &diagram.arrows {
                let [from, to] = [arrow.from, arrow.to].map(|at| &diagram.states[at].name);
                parts.push((format!("{from} → {to}"), self.arrow(arrow).take()));
            }
        }
        for table in &scene.tables {
            parts.push((table.title.clone(), self.table(table).take()));
        }
        for line in scene.lines.chunks(1) {
            parts.push((line[0].text.plain(), self.lines(line).take()));
        }
        parts
    }

    pub(super) fn backdrop(&mut self, backdrop: &Backdrop) -> &mut Self {
        for &bounds in &backdrop.boxes {
            let pen = Pen::solid(self.palette.rule, GROUP_WIDTH);
            self.shape(Outline::Box { bounds, radius: GROUP_CORNER }, None, Some(pen));
        }
        for rule in &backdrop.rules {
            let pen = Pen { width: RULE_WIDTH, ..self.palette.look(Mark::Faded).pen };
            self.shape(Outline::Polyline(rule.to_vec()), None, Some(pen));
        }
        self.lines(&backdrop.lines)
    }

    /// `badge` is what [`badge_place`] gives.
    pub(super) fn state(&mut self, state: &StateScene, badge: Option<Point>) -> &mut Self {
        let look = self.palette.look(state.mark);
        if !state.is_bare {
            self.shape(state_outline(state, 0.0), Some(look.fill), Some(look.pen));
        }
        if state.accepting {
            // The ring stays thin and whole, so that no mark can hide that a state accepts.
            let dash = if state.mark == Mark::Faded { look.pen.dash } else { Dash::Solid };
            let pen = Pen { width: self.palette.look(Mark::Plain).pen.width, dash, ..look.pen };
            let gap = RING_GAP + (look.pen.width - pen.width) / 4.0;
            self.shape(state_outline(state, gap), None, Some(pen));
        }
        if let Some(centre) = badge {
            self.badge(centre, state.mark);
        }
        self.text(&state.label, look.text)
    }

    /// The start arrow, if the state has one.
    pub(super) fn start_arrow(&mut self, state: &StateScene) -> &mut Self {
        if let Some([tail, tip]) = state.start {
            let pen = self.palette.look(start_mark(state)).pen;
            self.pointed(&Curve::line(tail, tip).0, pen);
        }
        self
    }

    pub(super) fn arrow(&mut self, arrow: &ArrowScene) -> &mut Self {
        let look = self.palette.look(arrow.mark);
        self.pointed(&arrow.curve.0, look.pen);
        self.text(&arrow.label, self.palette.look(label_mark(arrow)).label)
    }

    fn table(&mut self, table: &TableScene) -> &mut Self {
        table.rows.iter().flatten().fold(self.table_lines(table), Self::cell_text)
    }

    /// A table's highlights and rules.
    pub(super) fn table_lines(&mut self, table: &TableScene) -> &mut Self {
        let size = type_size(table);
        for (bounds, mark) in table.rows.iter().flat_map(|row| highlights(row)) {
            let outline = Outline::Box { bounds, radius: 0.2 * size };
            self.shape(outline, Some(self.palette.look(mark).fill), self.border(mark, size));
        }
        for rule in &table.rules {
            let pen = Pen::solid(self.palette.rule, RULE_WIDTH * size / LABEL_SIZE);
            self.shape(Outline::Polyline(rule.to_vec()), None, Some(pen));
        }
        self
    }

    pub(super) fn cell_text(&mut self, cell: &CellScene) -> &mut Self {
        self.text(std::slice::from_ref(&cell.line), self.palette.look(cell.mark).text)
    }

    pub(super) fn lines(&mut self, lines: &[Line]) -> &mut Self {
        self.text(lines, self.palette.ink)
    }

    fn shape(&mut self, outline: Outline, fill: Option<Colour>, pen: Option<Pen>) {
        self.strokes.push(Ink::Shape { outline, fill, pen });
    }

    /// A curve with an arrowhead. The curve stops inside the head, which keeps the tip sharp.
    fn pointed(&mut self, curve: &[Point], pen: Pen) {
        let length = HEAD_LENGTH * (0.8 + pen.width / 7.0);
        let shaft = shortened(curve, length * 0.7);
        let (Some(&tip), Some(&notch)) = (curve.last(), shaft.last()) else { return };
        let along = (tip - notch).unit() * length;
        let across = along.left() * 0.4;
        let head = vec![tip, tip - along + across, tip - along * 0.75, tip - along - across];
        self.shape(Outline::Curve(shaft), None, Some(pen));
        self.shape(Outline::Polygon(head), Some(pen.colour), None);
    }

    /// A disc with a tick or a cross.
    fn badge(&mut self, centre: Point, mark: Mark) {
        let (paper, colour) = (self.palette.paper, self.palette.look(mark).pen.colour);
        let disc = Outline::Circle { centre, radius: BADGE_RADIUS };
        self.shape(disc, Some(colour), Some(Pen::solid(paper, 1.0)));
        let strokes: &[&[(f64, f64)]] = match mark {
            Mark::Accept => &[&[(-3.4, 0.3), (-1.0, 2.8), (3.4, -2.6)]],
            _ => &[&[(-2.7, -2.7), (2.7, 2.7)], &[(-2.7, 2.7), (2.7, -2.7)]],
        };
        for stroke in strokes {
            let points = stroke.iter().map(|&(x, y)| centre + Point::new(x, y)).collect();
            self.shape(Outline::Polyline(points), None, Some(Pen::solid(paper, 1.8)));
        }
    }

    /// The pen for the border of a cell and the underline of a span, at a type size.
    fn border(&self, mark: Mark, size: f64) -> Option<Pen> {
        let pen = self.palette.look(mark).pen;
        has_border(mark)
            .then_some(Pen { width: pen.width * BORDER_SHARE * size / LABEL_SIZE, ..pen })
    }

    fn text(&mut self, lines: &[Line], colour: Colour) -> &mut Self {
        let faded = self.palette.look(Mark::Faded).text;
        for &Line { ref text, at, anchor, size } in lines {
            if !text.is_empty() {
                let runs = font::runs(text);
                let lettering = Lettering { at, anchor, size, colour, faded, runs };
                self.span_marks(&lettering);
                self.strokes.push(Ink::Text(lettering));
            }
        }
        self
    }

    /// A tint behind each marked stretch of a line, and a stroke under it.
    fn span_marks(&mut self, line: &Lettering) {
        if !line.runs.iter().any(|run| has_tint(run.mark)) {
            return;
        }
        let placed: Vec<(Point, &Run)> = line.placed().collect();
        for stretch in placed.chunk_by(|a, b| a.1.mark == b.1.mark) {
            let (left, mark) = (stretch[0].0.x, stretch[0].1.mark);
            if !has_tint(mark) {
                continue;
            }
            let right = left + stretch.iter().map(|(_, run)| run.width).sum::<f64>() * line.size;
            let (top, bottom) = (line.at.y - 0.84 * line.size, line.at.y + 0.33 * line.size);
            let bounds = Rect { min: Point::new(left, top), max: Point::new(right, bottom) };
            let tint = self.palette.look(mark).fill;
            self.shape(Outline::Box { bounds, radius: 2.0 }, Some(tint), None);
            if let Some(pen) = self.border(mark, line.size) {
                let ends = vec![Point::new(left + 1.0, bottom), Point::new(right - 1.0, bottom)];
                self.shape(Outline::Polyline(ends), None, Some(pen));
            }
        }
    }
}

pub(super) fn has_border(mark: Mark) -> bool {
    matches!(mark, Mark::New | Mark::Source | Mark::Accept | Mark::Reject)
}

pub(super) fn has_tint(mark: Mark) -> bool {
    !matches!(mark, Mark::Plain | Mark::Faded)
}

/// A start arrow comes and goes with its state, but takes no other mark from it.
pub(super) fn start_mark(state: &StateScene) -> Mark {
    if state.mark == Mark::Faded { Mark::Faded } else { Mark::Plain }
}

/// A label takes its arrow's colour, unless it singles out some of its own symbols.
pub(super) fn label_mark(arrow: &ArrowScene) -> Mark {
    let mut spans = arrow.label.iter().flat_map(|line| line.text.spans());
    if spans.any(|span| has_tint(span.mark)) { Mark::Plain } else { arrow.mark }
}

pub(super) fn type_size(table: &TableScene) -> f64 {
    table.rows.iter().flatten().next().map_or(LABEL_SIZE, |cell| cell.line.size)
}

/// The boxes behind a row's marked cells. Neighbours with the same mark share one.
pub(super) fn highlights(row: &[CellScene]) -> impl Iterator<Item = (Rect, Mark)> {
    let stretches = row.chunk_by(|a, b| a.mark == b.mark).filter(|cells| has_tint(cells[0].mark));
    stretches.map(|cells| {
        let (first, last) = (&cells[0], &cells[cells.len() - 1]);
        (first.bounds.union(last.bounds).grown(-CELL_INSET * first.line.size), first.mark)
    })
}

pub(super) fn is_round(state: &StateScene) -> bool {
    (state.size.width - state.size.height).abs() < 0.01
}

fn state_outline(state: &StateScene, inset: f64) -> Outline {
    if is_round(state) {
        return Outline::Circle { centre: state.centre, radius: state.size.width / 2.0 - inset };
    }
    let bounds = Rect::centred(state.centre, state.size).grown(-inset);
    Outline::Box { bounds, radius: (state.corner_radius - inset).max(0.0) }
}

/// The corner of a state that arrows leave most free, the upper right one if it will do.
pub(super) fn badge_place(state: &StateScene, diagram: &DiagramScene) -> Option<Point> {
    if !matches!(state.mark, Mark::Accept | Mark::Reject) {
        return None;
    }
    let radius = if is_round(state) { state.size.width / 2.0 } else { state.corner_radius };
    let cut = radius - (radius + 2.0) * std::f64::consts::FRAC_1_SQRT_2;
    let (x, y) = (state.size.width / 2.0 - cut, state.size.height / 2.0 - cut);
    let curves = diagram.arrows.iter().map(|arrow| &arrow.curve.0);
    let ends = curves.flat_map(|curve| [curve.first(), curve.last()]).flatten();
    let ends = ends.chain(state.start.iter().flatten());
    let room = |corner: Point| {
        ends.clone().map(|&end| end.distance(corner)).fold(2.0 * BADGE_RADIUS, f64::min)
    };
    let corners =
        [(x, -y), (x, y), (-x, -y), (-x, y)].map(|(x, y)| state.centre + Point::new(x, y));
    corners.into_iter().reduce(|best, next| if room(next) > room(best) { next } else { best })
}
