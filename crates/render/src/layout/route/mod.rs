//! Picks a curve for each arrow and a spot for each label, once the states stand.
//!
//! Connectors take turns to pick what is cheapest for them, given all the others. Curves are settled
//! first and labels after, as a label can give way more easily; then whatever is still in trouble
//! may change both. When the work allowed is spent, the remaining arrows take their plain curves.

mod clash;
mod curves;
mod detour;
mod labels;
mod path;
mod turn;

use std::cell::Cell;

use rustc_hash::FxHashMap;

use self::clash::{CROSSING, FAULT};
use self::curves::{BEND_PRICE, Manner};
pub(super) use self::labels::Spot;
use self::path::Path;
use self::turn::Turn;
use super::measure::{Connector, States, Stay};
use crate::geometry::{Curve, Point, Rect, Route};

/// An arrow that costs less than this is left alone once its label stands.
const CONTENT: f64 = 2.5;
const MANY_CONNECTORS: usize = 150;

/// A connector on the sheet.
#[derive(Clone, Debug)]
pub(super) struct Drawn {
    pub(super) path: Path,
    /// One for each label, or none while only curves are being chosen.
    pub(super) spots: Vec<Spot>,
}

/// States at their places, and the connectors drawn so far.
pub(super) struct Sheet<'a> {
    states: &'a States,
    centres: Vec<Point>,
    /// The box round the states.
    frame: Rect,
    connectors: &'a [Connector],
    manners: Vec<Manner>,
    drawn: Vec<Option<Drawn>>,
    /// The box round each connector with its labels; empty while it is off the sheet.
    extents: Vec<Rect>,
    work_left: Cell<u64>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Verdict {
    /// How many connectors have a fault.
    pub(super) faults: usize,
    /// The mean cost that more room would lower: of crowded labels, and of uneven pairs.
    pub(super) unease: f64,
}

impl<'a> Sheet<'a> {
    pub(super) fn new(
        states: &'a States,
        centres: Vec<Point>,
        connectors: &'a [Connector],
        work: u64,
    ) -> Self {
        let shown = centres.iter().zip(&states.stays).filter(|&(_, &stay)| stay != Stay::NEVER);
        let frame = shown.map(|(&centre, _)| states.outline.bounds(centre)).reduce(Rect::union);
        Self {
            states,
            frame: frame.unwrap_or_default(),
            centres,
            connectors,
            manners: vec![Manner::Direct; connectors.len()],
            drawn: vec![None; connectors.len()],
            extents: vec![Rect::EMPTY; connectors.len()],
            work_left: Cell::new(work),
        }
    }

    /// Draws every connector. Opposite arrows within one of the `clusters` bend apart evenly;
    /// elsewhere an arrow forwards stays straight, and one back arches.
    pub(super) fn routed(mut self, clusters: &[Option<usize>]) -> Self {
        self.set_manners(clusters);
        let order = self.order();
        let mut costs = vec![f64::INFINITY; order.len()];
        let curves = Turn { with_labels: false, detour_above: FAULT };
        // Arrows that no state hinders come first, then loops, and the rest fit in round them.
        for &index in &order {
            self.draw_plain(index);
        }
        let mut rest: Vec<usize> =
            order.iter().copied().filter(|&index| self.drawn[index].is_none()).collect();
        rest.sort_by_key(|&index| self.connectors[index].from != self.connectors[index].to);
        self.settle(&rest, &mut costs, curves, 0.0, 1);
        // Among very many arrows, one crossing less is not worth the work.
        if order.len() <= MANY_CONNECTORS {
            self.reprice(&mut costs);
            self.settle(&order, &mut costs, curves, BEND_PRICE, 2);
            self.settle(&order, &mut costs, Turn { detour_above: CROSSING, ..curves }, CROSSING, 1);
        }
        for _ in 0..2 {
            order.iter().for_each(|&index| self.relabel(index));
        }
        self.reprice(&mut costs);
        let content = if order.len() <= MANY_CONNECTORS { CONTENT } else { FAULT };
        self.settle(
            &order,
            &mut costs,
            Turn { with_labels: true, detour_above: FAULT },
            content,
            3,
        );
        self
    }

    /// Takes the arrows' curves and label centres as given, and adds the start arrows.
    pub(super) fn traced(mut self, arrows: &[(Curve, Point)]) -> Self {
        for (index, connector) in self.connectors.iter().enumerate().rev() {
            if let Some(arrow) = connector.arrow {
                let (curve, centre) = &arrows[arrow];
                let spots =
                    connector.labels.iter().map(|label| Spot::centred(*centre, &label.block));
                self.put(
                    index,
                    Drawn {
                        path: Path::new(curve.clone(), Route::Spline, 0.0),
                        spots: spots.collect(),
                    },
                );
            } else {
                self.redraw(index, Turn { with_labels: true, detour_above: f64::INFINITY });
            }
        }
        self
    }

    /// How well the connectors came out.
    pub(super) fn verdict(&mut self) -> Verdict {
        let mut verdict = Verdict { faults: 0, unease: 0.0 };
        for index in 0..self.connectors.len() {
            let (path, labels) = self.costs(index);
            let uneven = self.drawn[index]
                .as_ref()
                .filter(|_| self.manners[index] == Manner::Paired)
                .map_or(0.0, |drawn| drawn.path.price);
            verdict.faults += usize::from(path + labels >= FAULT);
            verdict.unease += (labels % FAULT + uneven) / self.connectors.len() as f64;
        }
        verdict
    }

    pub(super) fn work_left(&self) -> u64 {
        self.work_left.get()
    }

    /// The box round everything.
    pub(super) fn bounds(&self) -> Rect {
        self.extents.iter().copied().fold(self.frame, Rect::union)
    }

    /// The states' centres, and each connector as drawn.
    pub(super) fn finish(self) -> (Vec<Point>, Vec<Drawn>) {
        (self.centres, self.drawn.into_iter().flatten().collect())
    }

    fn set_manners(&mut self, clusters: &[Option<usize>]) {
        let mut stays: FxHashMap<_, Vec<Stay>> = FxHashMap::default();
        for connector in self.connectors {
            stays.entry((connector.from, connector.to)).or_default().push(connector.stay);
        }
        let manner = |&Connector { from, to, stay, .. }: &Connector| {
            let is_two_way =
                stays.get(&(to, from)).into_iter().flatten().any(|opposite| opposite.meets(stay));
            match clusters[from].is_some() && clusters[from] == clusters[to] {
                true if is_two_way => Manner::Paired,
                false if self.centres[to].x < self.centres[from].x => Manner::Arching,
                _ => Manner::Direct,
            }
        };
        self.manners = self.connectors.iter().map(manner).collect();
    }

    /// Start arrows, then arrows from the shortest, forwards before back, then loops.
    fn order(&self) -> Vec<usize> {
        let rank = |&index: &usize| {
            let Connector { arrow, from, to, .. } = self.connectors[index];
            let span = self.centres[to] - self.centres[from];
            match arrow {
                None => 0,
                Some(_) if from == to => u64::MAX,
                Some(_) => 2 * span.length() as u64 + u64::from(span.x < 0.0),
            }
        };
        let mut order: Vec<usize> = (0..self.connectors.len()).collect();
        order.sort_by_cached_key(rank);
        order
    }

    /// Redraws the connectors that cost more than `content`, until none changes.
    fn settle(
        &mut self,
        order: &[usize],
        costs: &mut [f64],
        turn: Turn,
        content: f64,
        rounds: usize,
    ) {
        for _ in 0..rounds {
            let mut has_changed = false;
            for &index in order {
                if costs[index] > content {
                    let cost = self.redraw(index, turn);
                    has_changed |= (cost - costs[index]).abs() > 0.01;
                    costs[index] = cost;
                }
            }
            if !has_changed {
                break;
            }
        }
    }

    fn reprice(&mut self, costs: &mut [f64]) {
        for (index, cost) in costs.iter_mut().enumerate() {
            let (path, labels) = self.costs(index);
            *cost = path + labels;
        }
    }

    /// What a connector's curve costs where it is, and what its labels do.
    fn costs(&mut self, index: usize) -> (f64, f64) {
        let Some(drawn) = self.take(index) else { return (f64::INFINITY, 0.0) };
        let labels = self.connectors[index].labels.iter().zip(&drawn.spots);
        let labels = labels
            .map(|(label, spot)| self.spot_cost(spot, label.stay, &drawn.path, f64::INFINITY));
        let costs = (self.path_cost(index, &drawn.path, f64::INFINITY), labels.sum());
        self.put(index, drawn);
        costs
    }

    fn take(&mut self, index: usize) -> Option<Drawn> {
        self.extents[index] = Rect::EMPTY;
        self.drawn[index].take()
    }

    fn put(&mut self, index: usize, drawn: Drawn) {
        self.extents[index] =
            drawn.spots.iter().map(|spot| spot.bounds).fold(drawn.path.bounds, Rect::union);
        self.drawn[index] = Some(drawn);
    }

    fn spend(&self, work: usize) {
        self.work_left.set(self.work_left().saturating_sub(work as u64));
    }

    /// The states on show during `stay` that reach into `area`, with the cores of their outlines.
    fn cores_near(&self, area: Rect, stay: Stay) -> impl Iterator<Item = (usize, Rect)> {
        self.spend(self.centres.len() / 4);
        let outline = self.states.outline;
        let area = area.grown(outline.radius);
        let cores = self.centres.iter().map(move |&centre| outline.core(centre)).enumerate();
        cores.filter(move |&(state, core)| {
            core.overlaps(area) && self.states.stays[state].meets(stay)
        })
    }

    /// The connectors on show during `stay` that reach into `area`; none once the work is spent.
    fn drawn_near(&self, area: Rect, stay: Stay) -> impl Iterator<Item = (usize, &Drawn)> {
        let extents = if self.work_left() > 0 { &self.extents[..] } else { &[] };
        self.spend(extents.len() / 4);
        let near = extents.iter().enumerate().filter(move |&(index, extent)| {
            extent.overlaps(area) && self.connectors[index].stay.meets(stay)
        });
        near.filter_map(|(index, _)| Some((index, self.drawn[index].as_ref()?)))
    }
}
