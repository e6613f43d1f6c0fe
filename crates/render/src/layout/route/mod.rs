//! Picks a curve for each arrow and a spot for each label, once the states stand.
//!
//! Connectors take turns to pick what is cheapest for them, given all the others. Curves are settled
//! first and labels after, as a label can give way more easily; then whatever is still in trouble
//! may change both. When the work allowed is spent, the remaining arrows take their plain curves.

mod boxes;
mod clash;
mod curves;
mod detour;
mod labels;
mod path;
mod redraw;
mod sheet;

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use self::clash::{CROSSING, FAULT};
use self::curves::{BEND_PRICE, Style};
pub(super) use self::labels::Spot;
use self::path::Path;
use self::redraw::Freedom;
pub(super) use self::sheet::{Boxed, Drawn, Routing, Sheet};
use super::arches::arches;
use super::measure::{Connector, Lifetime, Purpose};
use crate::geometry::{Curve, Point, Route};

/// An arrow that costs less than this is left alone once its label stands.
const GOOD_ENOUGH: f64 = 2.5;
const MANY_CONNECTORS: usize = 150;
const LONGEST_PLANNED_ROW: usize = 16;

#[derive(Clone, Copy, Debug)]
pub(super) struct Quality {
    /// How many connectors and boxes have a fault.
    pub(super) faults: usize,
    /// The mean cost that more room would lower: of crowded labels, and of uneven pairs.
    pub(super) crowding: f64,
}

impl Sheet<'_> {
    /// Draws every connector. Opposite arrows within one of the `clusters` bend apart evenly;
    /// elsewhere an arrow forwards stays straight, and one back arches.
    pub(super) fn routed(mut self, clusters: &[Option<usize>]) -> Self {
        self.set_styles(clusters);
        let order = self.order();
        let mut costs = vec![f64::INFINITY; order.len()];
        let curves = Freedom { with_labels: false, detour_above: FAULT };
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
            self.settle(
                &order,
                &mut costs,
                Freedom { detour_above: CROSSING, ..curves },
                CROSSING,
                1,
            );
        }
        for _ in 0..2 {
            order.iter().for_each(|&index| self.relabel(index));
        }
        self.reprice(&mut costs);
        let good_enough = if order.len() <= MANY_CONNECTORS { GOOD_ENOUGH } else { FAULT };
        self.settle(
            &order,
            &mut costs,
            Freedom { with_labels: true, detour_above: FAULT },
            good_enough,
            3,
        );
        self
    }

    /// Takes the arrows' curves and label centres as given, and adds the start arrows and notes.
    pub(super) fn traced(mut self, arrows: &[(Curve, Point)]) -> Self {
        let mut connectors: Vec<_> = self.connectors.iter().enumerate().collect();
        connectors.sort_by_key(|(_, connector)| !matches!(connector.purpose, Purpose::Arrow(_)));
        for (index, connector) in connectors {
            if let Purpose::Arrow(arrow) = connector.purpose {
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
                self.redraw(index, Freedom { with_labels: true, detour_above: f64::INFINITY });
            }
        }
        self
    }

    /// How well the connectors came out.
    pub(super) fn quality(&mut self) -> Quality {
        let mut quality = Quality { faults: self.box_faults, crowding: 0.0 };
        for index in 0..self.connectors.len() {
            let (path, labels) = self.costs(index);
            let uneven = self.drawn[index]
                .as_ref()
                .filter(|_| self.styles[index] == Style::Paired)
                .map_or(0.0, |drawn| drawn.path.price);
            quality.faults += usize::from(path + labels >= FAULT);
            quality.crowding += (labels % FAULT + uneven) / self.connectors.len() as f64;
        }
        quality
    }

    fn set_styles(&mut self, clusters: &[Option<usize>]) {
        let mut lifetimes: FxHashMap<_, Vec<Lifetime>> = FxHashMap::default();
        for connector in self.connectors {
            lifetimes.entry((connector.from, connector.to)).or_default().push(connector.lifetime);
        }
        let style = |&Connector { from, to, lifetime, .. }: &Connector| {
            let is_two_way = lifetimes
                .get(&(to, from))
                .into_iter()
                .flatten()
                .any(|opposite| opposite.meets(lifetime));
            match clusters[from].is_some() && clusters[from] == clusters[to] {
                true if is_two_way => Style::Paired,
                false if self.centres[to].x < self.centres[from].x => Style::Arching,
                _ => Style::Direct,
            }
        };
        self.styles = self.connectors.iter().map(style).collect();
        let mut members: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for (state, cluster) in clusters.iter().enumerate() {
            cluster.iter().for_each(|&cluster| members.entry(cluster).or_default().push(state));
        }
        members.into_values().for_each(|states| self.nest_arches(states));
    }

    /// Plans the arches of states that stand in one row, if several arrows skip ahead on it. Taken
    /// one by one, the first arches would leave the last no side without a crossing.
    fn nest_arches(&mut self, mut row: Vec<usize>) {
        if row.len() > LONGEST_PLANNED_ROW
            || row.iter().any(|&state| self.centres[state].y != self.centres[row[0]].y)
        {
            return;
        }
        row.sort_by(|&a, &b| self.centres[a].x.total_cmp(&self.centres[b].x));
        let position = |state: usize| row.iter().position(|&other| other == state);
        let (indexes, arrows): (Vec<usize>, Vec<(usize, usize)>) =
            (self.connectors.iter().enumerate())
                .filter_map(|(index, connector)| {
                    Some((index, (position(connector.from)?, position(connector.to)?)))
                })
                .filter(|(_, (from, to))| from.abs_diff(*to) > 1)
                .unzip();
        let has_skips = arrows.iter().filter(|(from, to)| from < to).count() >= 2;
        // Where states go, arrows come and go too, and one plan would keep room for them all.
        let is_steady =
            self.states.lifetimes.iter().all(|own| own.last == self.states.lifetimes[0].last);
        if has_skips && is_steady {
            for (index, arch) in indexes.into_iter().zip(arches(&arrows).unwrap_or_default()) {
                self.styles[index] = Style::Nested(arch);
                // They are as low as they can be, so their height is no reason to change them.
                self.frame = self.frame.union(self.ends(index).plain().bounds);
            }
        }
    }

    /// Start arrows, then arrows from the shortest, forwards before back, then loops and notes.
    fn order(&self) -> Vec<usize> {
        let rank = |&index: &usize| {
            let Connector { purpose, from, to, .. } = self.connectors[index];
            let span = self.centres[to] - self.centres[from];
            match purpose {
                Purpose::Start => 0,
                Purpose::Note(_) => u64::MAX,
                Purpose::Arrow(_) if from == to => u64::MAX - 1,
                Purpose::Arrow(_) => 2 * span.length() as u64 + u64::from(span.x < 0.0),
            }
        };
        let mut order: Vec<usize> = (0..self.connectors.len()).collect();
        order.sort_by_cached_key(rank);
        order
    }

    /// Redraws the connectors that cost more than `good_enough`, until none changes.
    fn settle(
        &mut self,
        order: &[usize],
        costs: &mut [f64],
        freedom: Freedom,
        good_enough: f64,
        rounds: usize,
    ) {
        for _ in 0..rounds {
            let mut has_changed = false;
            for &index in order {
                if costs[index] > good_enough {
                    let cost = self.redraw(index, freedom);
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
            .map(|(label, spot)| self.spot_cost(spot, label.lifetime, &drawn.path, f64::INFINITY));
        let costs = (self.path_cost(index, &drawn.path, f64::INFINITY), labels.sum());
        self.put(index, drawn);
        costs
    }
}
