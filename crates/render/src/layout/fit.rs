//! Widening the spacing until the arrows and labels fit.

use std::rc::Rc;

use super::measure::{Connector, Lifetime, States};
use super::place::Placement;
use super::route::{Routing, Sheet};
use super::spacing::Spacing;
use crate::diagram::Group;
use crate::memo::memo;

const MOST_WIDENINGS: usize = 12;
/// A figure with no fault is widened too, if its crowding is above the first and falls to the second
/// share of what it was.
const UNCROWDED: f64 = 0.35;
const WORTH_WIDENING: f64 = 0.7;

/// All that a routing depends on.
#[derive(PartialEq)]
struct Task {
    states: States,
    placement: Placement,
    connectors: Vec<Connector>,
    groups: Vec<Group>,
    allowed: u64,
}

memo!(ROUTINGS: Task => Routing, 13 slots);

/// The best routing that the `allowed` work finds.
pub(super) fn routing(
    states: &States,
    placement: Placement,
    connectors: &[Connector],
    groups: &[Group],
    allowed: u64,
) -> Rc<Routing> {
    let (states, connectors, groups) = (states.clone(), connectors.to_vec(), groups.to_vec());
    let mut task = Task { states, placement, connectors, groups, allowed };
    task.shorten_lifetimes();
    let summary = (task.placement.cells.len(), task.connectors.len());
    ROUTINGS.with(|memo| memo.recall(summary, task, Task::solve))
}

impl Task {
    /// Counts only the frames on which something is last seen. The same things still meet, and an
    /// automaton that grows has the same task as its finished picture.
    fn shorten_lifetimes(&mut self) {
        let of_connectors = self.connectors.iter_mut().flat_map(|connector| {
            let labels = connector.labels.iter_mut().map(|label| &mut label.lifetime);
            labels.chain([&mut connector.lifetime])
        });
        let all = self.states.lifetimes.iter_mut().chain(of_connectors);
        let lifetimes: Vec<&mut Lifetime> = all.filter(|own| **own != Lifetime::NEVER).collect();
        let mut ends: Vec<usize> = lifetimes.iter().map(|lifetime| lifetime.last).collect();
        ends.sort_unstable();
        ends.dedup();
        let rank = |frame: usize| ends.partition_point(|&end| end < frame);
        for lifetime in lifetimes {
            *lifetime = Lifetime { first: rank(lifetime.first), last: rank(lifetime.last) };
        }
    }

    fn solve(&self) -> Routing {
        let Self { states, placement, connectors, groups, allowed } = self;
        let mut spacing = Spacing::new(&placement.cells, states.outline, connectors);
        let route = |spacing: &Spacing, work| {
            Sheet::new(states, spacing.centres(), connectors, work)
                .routed(&placement.clusters)
                .boxed(groups)
        };

        let mut best = route(&spacing, *allowed);
        let (mut quality, mut work) = (best.quality(), best.work_left());
        let one_try = allowed - work;
        for _ in 0..MOST_WIDENINGS {
            if (quality.faults == 0 && quality.crowding < UNCROWDED) || work < one_try {
                break;
            }
            spacing.widen(quality.faults);
            let mut sheet = route(&spacing, work);
            let wider = sheet.quality();
            work = sheet.work_left();
            if work == 0 {
                // Its last arrows went unchecked.
                break;
            }
            let is_roomier = wider.crowding < WORTH_WIDENING * quality.crowding;
            if wider.faults < quality.faults || (wider.faults == quality.faults && is_roomier) {
                (best, quality) = (sheet, wider);
            } else if quality.faults == 0 {
                break;
            }
        }
        best.finish()
    }
}
