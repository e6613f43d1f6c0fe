//! The faults of a figure, found the slow way: from points sampled along what a frame shows.
//! It shares no code with the router's own checks.

use crate::diagram::Diagram;
use crate::font;
use crate::geometry::{Curve, Point, Rect};
use crate::layout::Layout;
use crate::scene::{Anchor, Line, StateScene};

const STEP: f64 = 2.0;

/// An arrow or a start arrow.
struct Stroke {
    points: Vec<Point>,
    labels: Vec<Rect>,
}

/// One frame as a reader sees it.
pub(super) struct Figure {
    pub(super) states: Vec<StateScene>,
    strokes: Vec<Stroke>,
    canvas: Rect,
}

impl Figure {
    pub(super) fn new(diagram: &Diagram, layout: &Layout, frame: usize) -> Self {
        let (states, arrows) = layout.view(diagram, frame, Point::default());
        let starts = states.iter().filter_map(|state| state.start);
        let starts = starts.map(|[tail, tip]| Stroke {
            points: sample(&Curve::line(tail, tip)),
            labels: Vec::new(),
        });
        let arrows = arrows.iter().map(|arrow| Stroke {
            points: sample(&arrow.curve),
            labels: arrow.label.iter().map(ink).collect(),
        });
        let strokes = starts.chain(arrows).collect();
        let canvas =
            Rect { min: Point::default(), max: Point::new(layout.size.width, layout.size.height) };
        Self { states, strokes, canvas }
    }

    pub(super) fn faults(&self) -> Vec<&'static str> {
        let mut faults = Vec::new();
        let mut check = |is_fault: bool, name| faults.extend(is_fault.then_some(name));
        let is_clipped = |point: &Point| self.canvas.distance_to_point(*point) > 0.0;
        for (index, state) in self.states.iter().enumerate() {
            let bounds = Rect::centred(state.centre, state.size);
            check(rim(bounds).iter().any(is_clipped), "clipped");
            let mut name = state.label.iter().map(ink).flat_map(rim);
            check(name.any(|point| depth(state, point) < 4.0), "name spills");
            let touches = |other: &StateScene| {
                core(state).distance(core(other)) < state.corner_radius + other.corner_radius
            };
            check(self.states[..index].iter().any(touches), "state on state");
            for stroke in &self.strokes {
                check(
                    stroke.points.iter().any(|&point| depth(state, point) > 2.0),
                    "arrow through state",
                );
                let covers = |label: &Rect| core(state).distance(*label) < state.corner_radius;
                check(stroke.labels.iter().any(covers), "label on state");
            }
        }
        for (index, stroke) in self.strokes.iter().enumerate() {
            check(stroke.points.iter().any(is_clipped), "clipped");
            check(
                stroke.labels.iter().copied().flat_map(rim).any(|point| is_clipped(&point)),
                "clipped",
            );
            let own = reach(stroke, stroke);
            check(own == 0.0, "arrow on its label");
            for (other_index, other) in
                self.strokes.iter().enumerate().filter(|&(at, _)| at != index)
            {
                let distance = reach(stroke, other);
                check(distance == 0.0 || distance + 3.0 < own, "label at another arrow");
                let touches =
                    |label: &Rect| other.labels.iter().any(|other| other.overlaps(*label));
                check(stroke.labels.iter().any(touches), "label on label");
                check(other_index < index && shared_length(stroke, other) > 24.0, "arrows merge");
            }
        }
        faults
    }

    /// How many pairs of arrows cross.
    pub(super) fn crossings(&self) -> usize {
        let side =
            |line: &[Point], point: Point| (line[1] - line[0]).left().dot(point - line[0]) > 0.0;
        let parts = |a: &[Point], b: &[Point]| side(a, b[0]) != side(a, b[1]);
        let cross = |a: &Stroke, b: &Stroke| {
            a.points.windows(2).any(|a| {
                b.points
                    .windows(2)
                    .any(|b| a[0].distance(b[0]) < 3.0 * STEP && parts(a, b) && parts(b, a))
            })
        };
        let earlier = |(index, stroke)| {
            self.strokes[..index].iter().filter(|other| cross(stroke, other)).count()
        };
        self.strokes.iter().enumerate().map(earlier).sum()
    }
}

fn sample(curve: &Curve) -> Vec<Point> {
    let corners = curve.flattened(0.05);
    let along = |two: &[Point]| {
        let (from, to) = (two[0], two[1]);
        let steps = (from.distance(to) / STEP).ceil();
        (1..=steps as u32).map(move |step| from.lerp(to, f64::from(step) / steps))
    };
    corners[..1].iter().copied().chain(corners.windows(2).flat_map(along)).collect()
}

/// The box round the lower-case letters and digits of a line.
fn ink(line: &Line) -> Rect {
    let width = font::width(&line.text, line.size);
    let left = match line.anchor {
        Anchor::Start => line.at.x,
        Anchor::Middle => line.at.x - width / 2.0,
        Anchor::End => line.at.x - width,
    };
    Rect::around([
        Point::new(left, line.at.y - 0.6 * line.size),
        Point::new(left + width, line.at.y + 1.0),
    ])
}

fn rim(rect: Rect) -> [Point; 4] {
    [rect.min, rect.max, Point::new(rect.min.x, rect.max.y), Point::new(rect.max.x, rect.min.y)]
}

fn core(state: &StateScene) -> Rect {
    Rect::centred(state.centre, state.size).grown(-state.corner_radius)
}

/// How far a point lies inside a state's outline.
pub(super) fn depth(state: &StateScene, point: Point) -> f64 {
    state.corner_radius - core(state).distance_to_point(point)
}

/// From one stroke's label to a stroke's curve.
fn reach(labelled: &Stroke, stroke: &Stroke) -> f64 {
    let to_label = |label: &Rect| {
        stroke
            .points
            .iter()
            .map(|&point| label.distance_to_point(point))
            .fold(f64::INFINITY, f64::min)
    };
    labelled.labels.iter().map(to_label).fold(f64::INFINITY, f64::min)
}

fn shared_length(a: &Stroke, b: &Stroke) -> f64 {
    let near = Rect::around(b.points.iter().copied()).grown(2.0);
    let is_shared = |point: &&Point| {
        near.distance_to_point(**point) == 0.0
            && b.points.iter().any(|other| other.distance(**point) < 1.5)
    };
    STEP * a.points.iter().filter(is_shared).count() as f64
}
