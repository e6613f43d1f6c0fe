//! Placement from a shape: parts are boxes, set in rows and stacks like the parts of a formula.
//!
//! A part is entered at the height y = 0, which is where its start state stands.

use super::{free, tree};
use crate::geometry::{Point, Rect};
use crate::shape::{Cluster, Shape};

/// Rows up to this many cells long never wrap.
const LONGEST_UNWRAPPED: f64 = 14.0;
/// Proportions to aim for: an NFA usually has the regex above it, or another figure below.
const ASPECT: f64 = 2.4;
/// The room for a star's arch, and the extra room between wrapped lines for the arrows there.
const ARCH: f64 = 0.25;
const BETWEEN_LINES: f64 = 0.5;
/// The room on each side for a box round a part.
const BOX: Point = Point::new(0.375, 0.25);
/// How far below its row a passing state waits.
const WAITING: f64 = 0.875;

#[derive(PartialEq)]
pub(in crate::layout) struct Placement {
    pub(in crate::layout) cells: Vec<Point>,
    /// For each state of a free cluster, the first state of that cluster.
    pub(in crate::layout) clusters: Vec<Option<usize>>,
}

/// Places the states of a shape, which are numbered below `count`.
pub(in crate::layout) fn shape(shape: &Shape, count: usize) -> Placement {
    let mut clusters = vec![None; count];
    let mut best = Part::of(shape, f64::INFINITY, &mut clusters);
    let length = best.width();
    if length > LONGEST_UNWRAPPED {
        // Each further line has to earn its arrow back to the left.
        let mut least = best.width_on_slide();
        for lines in 2..=(length / 5.0).sqrt().ceil() as u32 + 1 {
            for slack in [0.0, 1.0, 2.0, 4.0] {
                let part = Part::of(shape, length / f64::from(lines) + slack, &mut clusters);
                let width = part.width_on_slide() + part.breaks;
                if width < least {
                    (best, least) = (part, width);
                }
            }
        }
    }
    let mut cells = vec![Point::default(); count];
    best.states.into_iter().for_each(|(state, cell)| cells[state] = cell);
    Placement { cells, clusters }
}

struct Part {
    states: Vec<(usize, Point)>,
    /// Round the states' centres, and the room for arches.
    bounds: Rect,
    /// What its line breaks cost, in cells of width.
    breaks: f64,
}

impl Part {
    fn new(states: Vec<(usize, Point)>) -> Self {
        let bounds = Rect::around(states.iter().map(|&(_, cell)| cell));
        Self { states, bounds, breaks: 0.0 }
    }

    /// Lays a shape out with rows no longer than `room`, where they can be broken.
    fn of(shape: &Shape, room: f64, clusters: &mut [Option<usize>]) -> Self {
        let mut parts = |shapes: &[Shape], room: f64| {
            let parts = shapes.iter().map(|shape| Self::of(shape, room, clusters));
            parts.filter(|part| !part.states.is_empty()).collect()
        };
        match shape {
            Shape::State(state) | Shape::Passing(state) => {
                Self::new(vec![(*state, Point::default())])
            }
            Shape::Row(shapes) => match &shapes[..] {
                [before @ .., Shape::Free(cluster), Shape::State(last)]
                    if !cluster.states.is_empty() =>
                {
                    let mut row: Vec<Self> = parts(before, room);
                    row.push(Self::free(cluster, Some(*last), clusters));
                    Self::wrapped(row, room)
                }
                // What stands below is built only after it has gone, so it takes no room.
                [Shape::Passing(state), rest @ ..] if !rest.is_empty() => {
                    let mut part = Self::wrapped(parts(rest, room), room);
                    part.states.push((*state, Point::new(part.bounds.min.x - 1.0, WAITING)));
                    part
                }
                _ => Self::wrapped(parts(shapes, room), room),
            },
            Shape::Stack(shapes) => Self::stack(parts(shapes, room - 1.0)),
            Shape::Repeat(body) => {
                let mut part = Self::of(body, room - 1.0, clusters);
                part.bounds.min.y -= ARCH;
                part.breaks *= 1.4;
                part
            }
            Shape::Free(cluster) => Self::free(cluster, None, clusters),
            Shape::Boxed(body) => {
                let mut part = Self::of(body, room - 1.0, clusters);
                part.bounds = Rect { min: part.bounds.min - BOX, max: part.bounds.max + BOX };
                part
            }
            Shape::Tree(tree) => {
                let states = tree.nodes.iter().map(|node| node.state);
                states.clone().for_each(|state| clusters[state] = Some(tree.nodes[0].state));
                Self::new(states.zip(tree::cells(tree)).collect())
            }
        }
    }

    /// A cluster, and perhaps the state that its accepting states lead to.
    fn free(cluster: &Cluster, last: Option<usize>, clusters: &mut [Option<usize>]) -> Self {
        let states = cluster.states.iter().copied().chain(last);
        states.clone().for_each(|state| clusters[state] = Some(cluster.states[0]));
        let mut cells = free::cluster(cluster);
        cells.extend(last.map(|_| free::way_out(cluster, &cells)));
        let starts = cluster.starts.iter().map(|&start| Rect::around([cells[start]]));
        let entry = starts.reduce(Rect::union).map_or(0.0, |starts| starts.centre().y);
        let cells = cells.iter().map(|&cell| cell - Point::new(0.0, entry));
        let mut part = Self::new(states.zip(cells).collect());
        // Loops and arches stand out above and below.
        part.bounds.min.y -= ARCH;
        part.bounds.max.y += ARCH;
        part
    }

    fn width(&self) -> f64 {
        self.bounds.size().width + 1.0
    }

    /// The width of the slide that it would just fit.
    fn width_on_slide(&self) -> f64 {
        self.width().max(ASPECT * (self.bounds.size().height + 1.5))
    }

    /// Takes in another part, with its left edge at `x` and its entry at `y`.
    fn add(&mut self, part: Self, x: f64, y: f64) {
        let by = Point::new(x - part.bounds.min.x, y);
        self.states.extend(part.states.into_iter().map(|(state, cell)| (state, cell + by)));
        self.bounds =
            self.bounds.union(Rect { min: part.bounds.min + by, max: part.bounds.max + by });
        self.breaks += part.breaks;
    }

    /// Takes in another part below, with `gap` between them, and returns the height of its entry.
    fn add_below(&mut self, part: Self, gap: f64) -> f64 {
        let y =
            if self.states.is_empty() { 0.0 } else { self.bounds.max.y + gap - part.bounds.min.y };
        self.add(part, 0.0, y);
        y
    }

    /// A row in lines that each run left to right. A lone state stays with its neighbour.
    fn wrapped(parts: Vec<Self>, room: f64) -> Self {
        let (mut whole, mut line) = (Self::new(Vec::new()), Self::new(Vec::new()));
        for part in parts {
            if line.states.len() > 1 && part.states.len() > 1 && line.width() + part.width() > room
            {
                whole.add_below(
                    std::mem::replace(&mut line, Self::new(Vec::new())),
                    1.0 + BETWEEN_LINES,
                );
                whole.breaks += 1.5;
            }
            let x = if line.states.is_empty() { 0.0 } else { line.bounds.max.x + 1.0 };
            line.add(part, x, 0.0);
        }
        if !line.states.is_empty() {
            whole.add_below(line, 1.0 + BETWEEN_LINES);
        }
        whole
    }

    fn stack(parts: Vec<Self>) -> Self {
        let mut stack = Self::new(Vec::new());
        let last_entry = parts.into_iter().fold(0.0, |_, part| stack.add_below(part, 1.0));
        let mut centred = Self::new(Vec::new());
        if !stack.states.is_empty() {
            centred.add(stack, 0.0, -last_entry / 2.0);
        }
        centred
    }
}
