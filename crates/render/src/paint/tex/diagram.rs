//! States and arrows in the words of TikZ's `automata` library.
//!
//! Arrows and labels hang on their states, so moving a state takes them along. Only what those
//! words cannot say, such as a detour round other states, is written as coordinates.

use rustc_hash::FxHashSet;

use super::escape;
use super::names::{colour_name, style_name};
use super::statement::{Axes, CENTIMETRES, POINTS, Statement};
use crate::font;
use crate::geometry::{Point, Rect, Route};
use crate::paint::ink::{is_round, label_mark, start_mark};
use crate::paint::number::{Number, put};
use crate::paint::outline::head_of;
use crate::scene::{Anchor, ArrowScene, DiagramScene, Line, StateScene};
use crate::text::Mark;

/// States stand on multiples of this many centimetres.
const GRID: f64 = 0.05;
/// The `inner sep` of a label, in units.
const LABEL_MARGIN: f64 = 2.5 / POINTS;
/// How far, in units, a label may land from its place for the sake of hanging on its arrow.
const LABEL_DRIFT: f64 = 7.0;

/// The size and shape that a diagram's states share.
pub(super) fn scope_options(state: &StateScene) -> String {
    let [width, height] = [state.size.width, state.size.height].map(|side| Number(side * POINTS));
    let shape = if is_round(state) {
        format!("minimum size={width}pt")
    } else {
        format!(
            "rectangle, rounded corners=6pt, minimum width={width}pt, minimum height={height}pt"
        )
    };
    format!("every state/.append style={{{shape}}}")
}

pub(super) fn statements(
    diagram: &DiagramScene,
    is_one_of_many: bool,
    axes: Axes,
) -> Vec<Statement> {
    let names = node_names(diagram, is_one_of_many);
    let mut writer = Writer { diagram, names, axes, statements: Vec::new() };
    (0..diagram.states.len()).for_each(|at| writer.state(at));
    diagram.arrows.iter().for_each(|arrow| writer.arrow(arrow));
    writer.statements
}

/// The letters and digits of each state's name, with its id added where those do not tell it apart.
fn node_names(diagram: &DiagramScene, is_one_of_many: bool) -> Vec<String> {
    let panel = char::from(b'a' + (diagram.id % 26) as u8);
    let prefix = if is_one_of_many { format!("{panel}-") } else { String::new() };
    let mut taken = FxHashSet::default();
    let names = diagram.states.iter().map(|state| {
        let name: String =
            state.name.chars().filter(char::is_ascii_alphanumeric).take(24).collect();
        match name.as_str() {
            "" => format!("{prefix}state-{}", state.id),
            _ if taken.insert(name.clone()) => format!("{prefix}{name}"),
            _ => format!("{prefix}{name}-{}", state.id),
        }
    });
    names.collect()
}

struct Writer<'a> {
    diagram: &'a DiagramScene,
    names: Vec<String>,
    axes: Axes,
    statements: Vec<Statement>,
}

impl Writer<'_> {
    fn push(&mut self, rank: (u8, usize), command: &'static str, rest: String) {
        self.statements.push(Statement { rank, command, rest });
    }

    fn state(&mut self, at: usize) {
        let (state, name) = (&self.diagram.states[at], self.names[at].clone());
        let mut options = vec!["state".to_owned()];
        if let Some([tail, tip]) = state.start {
            match (side(angle(tail - tip)), start_mark(state)) {
                (Some("left"), Mark::Plain) => options.push("initial".to_owned()),
                (Some(side), Mark::Plain) => options.push(format!("initial {side}")),
                (_, mark) => {
                    let options = bracketed(["<-".to_owned()].into_iter().chain(style(mark)));
                    let length = Number(tail.distance(tip) * CENTIMETRES);
                    let (port, way) = (angle(tip - state.centre), angle(tail - tip));
                    let rest = format!("{options} ({name}.{port}) -- ++({way}:{length})");
                    self.push((1, state.id), "draw", rest);
                }
            }
        }
        options.extend(state.is_bare.then(|| "draw=none, fill=none".to_owned()));
        options.extend(state.accepting.then(|| "accepting".to_owned()));
        options.extend(style(state.mark).map(|style| style + " state"));
        options.extend(alignment(&state.label));
        let (options, place) = (bracketed(options), self.axes.rounded(state.centre, GRID));
        let rest = format!("{options} ({name}) at {place} {}", content(&state.label));
        self.push((0, state.id), "node", rest);
    }

    fn arrow(&mut self, arrow: &ArrowScene) {
        let rank = (2, arrow.id);
        let mut unplaced = bounds(&arrow.label);
        if let Some(route) = route(arrow, &self.diagram.states[arrow.from]) {
            let options = bracketed(route.into_iter().chain(style(arrow.mark)));
            let mut rest = format!("[->] ({}) edge{options}", self.names[arrow.from]);
            if let Some(seat) = unplaced.and_then(|bounds| seat(&arrow.curve.0, bounds)) {
                let ink = (label_mark(arrow) != arrow.mark).then(|| "text=faInk".to_owned());
                let options = bracketed(seat.into_iter().chain(ink).chain(alignment(&arrow.label)));
                put!(rest, " node{options} {}", content(&arrow.label));
                unplaced = None;
            }
            put!(rest, " ({})", self.names[arrow.to]);
            self.push(rank, "path", rest);
        } else {
            let options = bracketed(["->".to_owned()].into_iter().chain(style(arrow.mark)));
            self.push(rank, "draw", format!("{options} {}", self.spline(arrow)));
        }
        if let Some(bounds) = unplaced {
            let colour =
                style(label_mark(arrow)).map(|_| format!("text={}", colour_name(arrow.mark)));
            let options = bracketed(colour.into_iter().chain(alignment(&arrow.label)));
            let place = self.axes.exact(bounds.centre());
            self.push(rank, "node", format!("{options} at {place} {}", content(&arrow.label)));
        }
    }

    fn spline(&self, arrow: &ArrowScene) -> String {
        let points = &arrow.curve.0;
        let place = |at: usize| {
            let state = match at {
                0 => arrow.from,
                _ if at + 1 == points.len() => arrow.to,
                // The many short pieces of a wave would not survive rounding.
                _ if points.len() > 16 => return self.axes.exact(points[at]),
                _ => return self.axes.rounded(points[at], GRID),
            };
            let port = angle(points[at] - self.diagram.states[state].centre);
            format!("({}.{port})", self.names[state])
        };
        let mut path = place(0);
        for end in (3..points.len()).step_by(3) {
            let is_level =
                |at: usize| points[at].distance_to_segment(points[end - 3], points[end]) < 0.1;
            if is_level(end - 2) && is_level(end - 1) {
                put!(path, " -- {}", place(end));
            } else {
                put!(
                    path,
                    " .. controls {} and {} .. {}",
                    place(end - 2),
                    place(end - 1),
                    place(end)
                );
            }
        }
        path
    }
}

/// The options of an `edge` that follows this arrow, if there are such.
fn route(arrow: &ArrowScene, from: &StateScene) -> Option<Vec<String>> {
    let option = match arrow.route {
        Route::Straight => return Some(Vec::new()),
        Route::Bend(by) => {
            let way = if by > 0.0 { "left" } else { "right" };
            match by.abs().round() as i32 {
                30 => format!("bend {way}"),
                by => format!("bend {way}={by}"),
            }
        }
        Route::Loop(at) => match (at.round() as i32, side(at.round() as i32)) {
            (_, Some(side @ ("above" | "below"))) => format!("loop {side}"),
            // On a box, TikZ's angles would spread the loop's feet along the whole side.
            _ if !is_round(from) => return None,
            (_, Some(side)) => format!("loop {side}"),
            (at, None) => format!("loop, out={}, in={}", at + 15, at - 15),
        },
        Route::Spline => return None,
    };
    Some(vec![option])
}

/// The options that hang a label on a one-piece curve so that it fills about `bounds`.
fn seat(curve: &[Point], bounds: Rect) -> Option<Vec<String>> {
    #[rustfmt::skip]
    const SIDES: [(&str, f64, f64); 8] = [
        ("above", 0.0, 1.0), ("below", 0.0, -1.0), ("left", 1.0, 0.0), ("right", -1.0, 0.0),
        ("above left", 1.0, 1.0), ("above right", -1.0, 1.0),
        ("below left", 1.0, -1.0), ("below right", -1.0, -1.0),
    ];
    let piece: [Point; 4] = curve.try_into().ok()?;
    let size = bounds.grown(LABEL_MARGIN).size();
    let seats = SIDES.into_iter().flat_map(|(side, x, y)| {
        let hook = bounds.centre() + Point::new(x * size.width, y * size.height) * 0.5;
        (2..=18).map(move |twentieths| {
            let time = f64::from(twentieths) / 20.0;
            let drift = head_of(piece, time)[3].distance(hook);
            // The middle needs no `pos`, which is worth a little drift.
            (drift + if twentieths == 10 { 0.0 } else { 3.0 }, drift, side, time)
        })
    });
    let (_, drift, side, time) = seats.min_by(|a, b| a.0.total_cmp(&b.0))?;
    let position = (time != 0.5).then(|| format!("pos={}", Number(time)));
    (drift <= LABEL_DRIFT).then(|| [side.to_owned()].into_iter().chain(position).collect())
}

/// About the box that TeX makes for a label.
fn bounds(label: &[Line]) -> Option<Rect> {
    let boxes = label.iter().filter(|line| !line.text.is_empty()).map(|line| {
        let width = font::width(&line.text, line.size);
        let left = line.at.x - width * line.anchor.share_before();
        let min = Point::new(left, line.at.y - 0.68 * line.size);
        Rect { min, max: Point::new(left + width, line.at.y + 0.1 * line.size) }
    });
    boxes.reduce(Rect::union)
}

pub(super) fn content(label: &[Line]) -> String {
    let lines: Vec<String> = label.iter().map(|line| escape::text(&line.text)).collect();
    format!("{{{}}}", lines.join(r" \\ "))
}

pub(super) fn alignment(label: &[Line]) -> Option<String> {
    let side = match label.get(1)?.anchor {
        Anchor::Start => "left",
        Anchor::Middle => "center",
        Anchor::End => "right",
    };
    Some(format!("align={side}"))
}

fn style(mark: Mark) -> Option<String> {
    (mark != Mark::Plain).then(|| style_name(mark))
}

pub(super) fn bracketed(options: impl IntoIterator<Item = String>) -> String {
    let options: Vec<String> = options.into_iter().collect();
    if options.is_empty() { String::new() } else { format!("[{}]", options.join(", ")) }
}

/// A direction in whole degrees, as TikZ counts them.
fn angle(direction: Point) -> i32 {
    (libm::atan2(-direction.y, direction.x).to_degrees().round() as i32).rem_euclid(360)
}

fn side(angle: i32) -> Option<&'static str> {
    match angle.rem_euclid(360) {
        0 => Some("right"),
        90 => Some("above"),
        180 => Some("left"),
        270 => Some("below"),
        _ => None,
    }
}
