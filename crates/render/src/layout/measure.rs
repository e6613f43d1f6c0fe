//! What a diagram's frames show, gathered into things to place: how large each is, and when it
//! is on show. Two things that are never on show together need not avoid each other.

use std::ops::Range;

use super::outline::Outline;
use crate::diagram::{Diagram, View};
use crate::font;
use crate::geometry::{Point, Rect, Size};
use crate::scene::{Anchor, LABEL_SIZE, LEADING, Line};
use crate::text::Text;

/// How far a line's ink reaches above and below its baseline.
const ASCENT: f64 = 0.74 * LABEL_SIZE;
const DESCENT: f64 = 0.2 * LABEL_SIZE;
const LINE_PITCH: f64 = LEADING * LABEL_SIZE;
/// The widths at which a state's name, and the label of a short arrow, wrap.
pub(super) const NAME_ROOM: f64 = 150.0;
pub(super) const LABEL_ROOM: f64 = 170.0;

const NOTE_ROOM: f64 = 120.0;
/// The type size of a note, as a share of that of labels.
const NOTE_SCALE: f64 = 0.8;
/// Routing afresh repeats all its work, so it is done only for the last states that go.
const MOST_ROUTINGS: usize = 8;

/// The frames from a thing's first appearance to its last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Lifetime {
    pub(super) first: usize,
    pub(super) last: usize,
}

impl Lifetime {
    pub(super) const NEVER: Self = Self { first: usize::MAX, last: 0 };

    pub(super) const ALWAYS: Self = Self { first: 0, last: usize::MAX - 1 };

    fn of(diagram: &Diagram, shows: impl Fn(&View) -> bool) -> Option<Self> {
        let first = diagram.views.iter().position(&shows)?;
        Some(Self { first, last: diagram.views.iter().rposition(shows)? })
    }

    pub(super) fn meets(self, other: Self) -> bool {
        self.first.max(other.first) <= self.last.min(other.last)
    }
}

/// The extent of a text once it is wrapped.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Block {
    pub(super) size: Size,
    pub(super) line_widths: Vec<f64>,
    /// The width at which it wraps, if it does.
    pub(super) room: Option<f64>,
}

impl Block {
    /// The same in smaller type. It still wraps at `room` in the type of labels.
    fn scaled(self, by: f64) -> Self {
        let size = Size { width: self.size.width * by, height: self.size.height * by };
        Self {
            size,
            line_widths: self.line_widths.iter().map(|width| width * by).collect(),
            ..self
        }
    }

    pub(super) fn of(text: &Text, room: f64) -> Self {
        let width = font::width(text, LABEL_SIZE);
        // A very long text grows both ways, or it would become a tower.
        let room = room.max((2.5 * width * LINE_PITCH).sqrt());
        let room = (width > room).then(|| even_room(text, width, room));
        let line_widths: Vec<f64> = match room {
            None => vec![width],
            Some(_) => lines(text, room).iter().map(|line| font::width(line, LABEL_SIZE)).collect(),
        };
        let width = line_widths.iter().copied().fold(0.0, f64::max);
        Self { size: Size { width, height: height(line_widths.len()) }, line_widths, room }
    }

    /// The box of each line, when the block fills `bounds`.
    pub(super) fn line_boxes(&self, bounds: Rect, anchor: Anchor) -> impl Iterator<Item = Rect> {
        let scale = self.size.height / height(self.line_widths.len());
        self.line_widths.iter().enumerate().map(move |(row, &width)| {
            let indent = (self.size.width - width) * anchor.share_before();
            let min = bounds.min + Point::new(indent, row as f64 * LINE_PITCH * scale);
            Rect { min, max: min + Point::new(width, height(1) * scale) }
        })
    }
}

/// The narrowest of a few widths that takes no more lines than `room`, so that lines are even.
fn even_room(text: &Text, width: f64, room: f64) -> f64 {
    let count = lines(text, Some(room)).len();
    let mut tighter = [1.1, 1.25, 1.4].into_iter().map(|slack| slack * width / count as f64);
    tighter.find(|&tight| tight < room && lines(text, Some(tight)).len() <= count).unwrap_or(room)
}

fn lines(text: &Text, room: Option<f64>) -> Vec<Text> {
    room.map_or_else(|| vec![text.clone()], |room| font::wrap(text, LABEL_SIZE, room))
}

fn height(lines: usize) -> f64 {
    ASCENT + DESCENT + lines.saturating_sub(1) as f64 * LINE_PITCH
}

/// Sets a text, wrapped at `room`, about the middle height of `bounds`.
pub(super) fn typeset(text: &Text, room: Option<f64>, bounds: Rect, anchor: Anchor) -> Vec<Line> {
    let lines = lines(text, room);
    let x = bounds.min.x + bounds.size().width * anchor.share_before();
    let baseline = bounds.centre().y - height(lines.len()) / 2.0 + ASCENT;
    let set = |(row, text)| {
        let at = Point::new(x, baseline + row as f64 * LINE_PITCH);
        Line { text, at, anchor, size: LABEL_SIZE }
    };
    lines.into_iter().enumerate().map(set).collect()
}

/// The same in the small type of a note.
pub(super) fn typeset_note(
    text: &Text,
    room: Option<f64>,
    bounds: Rect,
    anchor: Anchor,
) -> Vec<Line> {
    let middle = bounds.centre().y;
    let shrunk = |line: Line| Line {
        at: Point::new(line.at.x, middle + (line.at.y - middle) * NOTE_SCALE),
        size: line.size * NOTE_SCALE,
        ..line
    };
    typeset(text, room, bounds, anchor).into_iter().map(shrunk).collect()
}

/// An arrow's label, for as long as it keeps its extent.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Label {
    pub(super) block: Block,
    pub(super) lifetime: Lifetime,
}

/// What a connector is drawn for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Purpose {
    /// The arrow at this position in the diagram.
    Arrow(usize),
    Start,
    /// The note at this position, as the label of a curve that is too short to draw.
    Note(usize),
}

/// An arrow, a start arrow or a note, for as long as it keeps its curve.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Connector {
    pub(super) purpose: Purpose,
    pub(super) is_wavy: bool,
    /// A start arrow and a note go from their state to their state.
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) lifetime: Lifetime,
    pub(super) labels: Vec<Label>,
}

impl Connector {
    /// A size that holds each of its labels.
    pub(super) fn label_size(&self) -> Size {
        self.labels.iter().map(|label| label.block.size).fold(Size::default(), Size::max)
    }
}

/// The states of a diagram, measured.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct States {
    pub(super) outline: Outline,
    /// The width at which names wrap, if any does.
    pub(super) room: Option<f64>,
    pub(super) lifetimes: Vec<Lifetime>,
}

impl States {
    pub(super) fn of(diagram: &Diagram) -> Self {
        let mut names: Vec<&Text> = Vec::new();
        for state in 0..diagram.states.len() {
            names.extend(
                diagram.views.iter().filter_map(|view| Some(&view.states[state].as_ref()?.label)),
            );
            names.dedup();
        }
        let widest = names.iter().map(|name| font::width(name, LABEL_SIZE)).fold(0.0, f64::max);
        let room = (widest > NAME_ROOM).then(|| NAME_ROOM.max((2.5 * widest * LINE_PITCH).sqrt()));
        let wrapped = |name: &&Text| {
            let lines = lines(name, room);
            let width = lines.iter().map(|line| font::width(line, LABEL_SIZE)).fold(0.0, f64::max);
            Size { width, height: height(lines.len()) }
        };
        let name = match room {
            None => Size { width: widest, height: height(1) },
            Some(_) => names.iter().map(wrapped).fold(Size::default(), Size::max),
        };
        let lifetime = |state: usize| Lifetime::of(diagram, |view| view.states[state].is_some());
        let lifetimes =
            (0..diagram.states.len()).map(|state| lifetime(state).unwrap_or(Lifetime::NEVER));
        Self { outline: Outline::holding(name), room, lifetimes: lifetimes.collect() }
    }
}

/// The start arrows, arrows and notes that any frame shows. `room` gives the width at which the
/// label between two states wraps.
pub(super) fn connectors(diagram: &Diagram, room: impl Fn(usize, usize) -> f64) -> Vec<Connector> {
    let starts = (0..diagram.states.len()).filter_map(|state| {
        let starts = |view: &View| view.states[state].as_ref().is_some_and(|look| look.start);
        let lifetime = Lifetime::of(diagram, starts)?;
        Some(Connector {
            purpose: Purpose::Start,
            is_wavy: false,
            from: state,
            to: state,
            lifetime,
            labels: Vec::new(),
        })
    });
    let cuts = routing_frames(diagram);
    let stretches = (0..diagram.arrows.len())
        .flat_map(|arrow| cuts.windows(2).map(move |cut| (arrow, cut[0]..cut[1])));
    let arrows = stretches.filter_map(|(arrow, frames)| {
        let (from, to) = diagram.arrows[arrow];
        let labels = labels(diagram, arrow, frames, room(from, to));
        let lifetime =
            Lifetime { first: labels.first()?.lifetime.first, last: labels.last()?.lifetime.last };
        let is_wavy = diagram.annotations.paths.contains(&(from, to));
        Some(Connector { purpose: Purpose::Arrow(arrow), is_wavy, from, to, lifetime, labels })
    });
    let notes =
        diagram.annotations.notes.iter().enumerate().filter_map(|(index, &(state, ref text))| {
            let lifetime = Lifetime::of(diagram, |view| view.states[state].is_some())?;
            let labels =
                vec![Label { block: Block::of(text, NOTE_ROOM).scaled(NOTE_SCALE), lifetime }];
            Some(Connector {
                purpose: Purpose::Note(index),
                is_wavy: false,
                from: state,
                to: state,
                lifetime,
                labels,
            })
        });
    starts.chain(arrows).chain(notes).collect()
}

/// The frames at which arrows are routed afresh, and the number of frames. When a state goes, the
/// arrows that went round it straighten, as they would on a blackboard.
fn routing_frames(diagram: &Diagram) -> Vec<usize> {
    let views = &diagram.views;
    let loses_state = |&frame: &usize| {
        let mut states = views[frame - 1].states.iter().zip(&views[frame].states);
        states.any(|(before, now)| before.is_some() && now.is_none())
    };
    let mut cuts: Vec<usize> =
        (1..views.len()).rev().filter(loses_state).take(MOST_ROUTINGS - 1).collect();
    cuts.push(0);
    cuts.reverse();
    cuts.push(views.len());
    cuts
}

fn labels(diagram: &Diagram, arrow: usize, frames: Range<usize>, room: f64) -> Vec<Label> {
    let mut labels: Vec<Label> = Vec::new();
    let mut previous = None;
    for frame in frames {
        let Some(look) = &diagram.views[frame].arrows[arrow] else { continue };
        if previous.replace(&look.label) != Some(&look.label) {
            let block = Block::of(&look.label, room);
            if labels.last().is_none_or(|label| label.block != block) {
                labels.push(Label { block, lifetime: Lifetime { first: frame, last: frame } });
            }
        }
        if let Some(label) = labels.last_mut() {
            label.lifetime.last = frame;
        }
    }
    labels
}
