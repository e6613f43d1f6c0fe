//! What has been drawn so far, and what is near a place.

use std::cell::Cell;

use super::curves::Style;
use super::labels::Spot;
use super::path::Path;
use crate::geometry::{Point, Rect};
use crate::layout::measure::{Connector, Lifetime, States};

/// A connector on the sheet.
#[derive(Clone, Debug)]
pub(in crate::layout) struct Drawn {
    pub(in crate::layout) path: Path,
    /// One for each label, or none while only curves are being chosen.
    pub(in crate::layout) spots: Vec<Spot>,
}

/// The box round a group of states, and the place of its label.
#[derive(Clone, Copy, Debug)]
pub(in crate::layout) struct Boxed {
    pub(in crate::layout) bounds: Rect,
    pub(in crate::layout) label: Rect,
}

/// A finished sheet.
pub(in crate::layout) struct Routing {
    /// The box round everything.
    pub(in crate::layout) bounds: Rect,
    pub(in crate::layout) centres: Vec<Point>,
    pub(in crate::layout) drawn: Vec<Drawn>,
    pub(in crate::layout) boxes: Vec<Boxed>,
}

/// States at their places, and the connectors drawn so far.
pub(in crate::layout) struct Sheet<'a> {
    pub(super) states: &'a States,
    pub(super) centres: Vec<Point>,
    /// The box round the states.
    pub(super) frame: Rect,
    pub(super) connectors: &'a [Connector],
    pub(super) styles: Vec<Style>,
    pub(super) drawn: Vec<Option<Drawn>>,
    /// The box round each connector with its labels; empty while it is off the sheet.
    pub(super) extents: Vec<Rect>,
    /// One for each group, once the arrows are drawn.
    pub(super) boxes: Vec<Boxed>,
    /// How many of them overlap another, or a state that is not theirs.
    pub(super) box_faults: usize,
    work_left: Cell<u64>,
}

impl<'a> Sheet<'a> {
    pub(in crate::layout) fn new(
        states: &'a States,
        centres: Vec<Point>,
        connectors: &'a [Connector],
        work: u64,
    ) -> Self {
        let shown = centres
            .iter()
            .zip(&states.lifetimes)
            .filter(|&(_, &lifetime)| lifetime != Lifetime::NEVER);
        let frame = shown.map(|(&centre, _)| states.outline.bounds(centre)).reduce(Rect::union);
        Self {
            states,
            frame: frame.unwrap_or_default(),
            centres,
            connectors,
            styles: vec![Style::Direct; connectors.len()],
            drawn: vec![None; connectors.len()],
            extents: vec![Rect::EMPTY; connectors.len()],
            boxes: Vec::new(),
            box_faults: 0,
            work_left: Cell::new(work),
        }
    }

    pub(in crate::layout) fn work_left(&self) -> u64 {
        self.work_left.get()
    }

    pub(in crate::layout) fn finish(self) -> Routing {
        let boxes = self.boxes.iter().map(|boxed| boxed.bounds);
        Routing {
            bounds: self.extents.iter().copied().chain(boxes).fold(self.frame, Rect::union),
            centres: self.centres,
            drawn: self.drawn.into_iter().flatten().collect(),
            boxes: self.boxes,
        }
    }

    pub(super) fn take(&mut self, index: usize) -> Option<Drawn> {
        self.extents[index] = Rect::EMPTY;
        self.drawn[index].take()
    }

    pub(super) fn put(&mut self, index: usize, drawn: Drawn) {
        self.extents[index] =
            drawn.spots.iter().map(|spot| spot.bounds).fold(drawn.path.bounds, Rect::union);
        self.drawn[index] = Some(drawn);
    }

    pub(super) fn spend(&self, work: usize) {
        self.work_left.set(self.work_left().saturating_sub(work as u64));
    }

    /// The states on show during `lifetime` that reach into `area`, with the cores of their outlines.
    pub(super) fn cores_near(
        &self,
        area: Rect,
        lifetime: Lifetime,
    ) -> impl Iterator<Item = (usize, Rect)> {
        self.spend(self.centres.len() / 4);
        let outline = self.states.outline;
        let area = area.grown(outline.radius);
        let cores = self.centres.iter().map(move |&centre| outline.core(centre)).enumerate();
        cores.filter(move |&(state, core)| {
            core.overlaps(area) && self.states.lifetimes[state].meets(lifetime)
        })
    }

    /// The connectors on show during `lifetime` that reach into `area`; none once the work is spent.
    pub(super) fn drawn_near(
        &self,
        area: Rect,
        lifetime: Lifetime,
    ) -> impl Iterator<Item = (usize, &Drawn)> {
        let extents = if self.work_left() > 0 { &self.extents[..] } else { &[] };
        self.spend(extents.len() / 4);
        let near = extents.iter().enumerate().filter(move |&(index, extent)| {
            extent.overlaps(area) && self.connectors[index].lifetime.meets(lifetime)
        });
        near.filter_map(|(index, _)| Some((index, self.drawn[index].as_ref()?)))
    }
}
