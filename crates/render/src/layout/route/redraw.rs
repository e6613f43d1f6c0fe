//! Redrawing a connector: it is taken off the sheet, and put back on the cheapest of its candidates.
//!
//! Candidates come cheapest kind first, and a kind is skipped once it cannot win, so an arrow with
//! nothing in its way costs one trial.

use super::clash::FAULT;
use super::curves::{self, BEND_PRICE, DETOUR_PRICE, Ends, LANE_PRICE};
use super::labels::{self, Slot, Spot};
use super::path::Path;
use super::sheet::{Drawn, Sheet};
use crate::geometry::{Point, Rect, Route};
use crate::layout::measure::{Connector, Label, Lifetime, Purpose};

/// How far lanes lie from the outlines of a row of states, and how many of them are tried.
const LANE_OFFSETS: [f64; 4] = [20.0, 46.0, 72.0, 98.0];
const LANES_TRIED: usize = 18;

/// What redrawing may change.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Freedom {
    pub(super) with_labels: bool,
    /// The cost above which a way round is sought.
    pub(super) detour_above: f64,
}

/// The cheapest candidate so far.
struct Choice {
    cost: f64,
    drawn: Option<Drawn>,
}

impl Sheet<'_> {
    /// Puts a connector's labels on their best spots along its curve.
    pub(super) fn relabel(&mut self, index: usize) {
        if let Some(Drawn { path, .. }) = self.take(index) {
            let (_, spots) = self.spots(index, &path, f64::INFINITY);
            self.put(index, Drawn { path, spots });
        }
    }

    /// Puts a connector on its cheapest candidate, and returns the cost.
    pub(super) fn redraw(&mut self, index: usize, freedom: Freedom) -> f64 {
        let mut best = Choice { cost: f64::INFINITY, drawn: None };
        if let Some(Drawn { path, .. }) = self.take(index) {
            self.consider(index, freedom, [path], &mut best);
        }
        let Connector { purpose, is_wavy, from, to, .. } = self.connectors[index];
        let (outline, centre) = (self.states.outline, self.centres[from]);
        let (middle, below) = (self.frame.centre(), best.cost);
        match purpose {
            Purpose::Note(_) => {
                self.consider(index, freedom, curves::note_pegs(outline, centre), &mut best)
            }
            Purpose::Start => {
                let arrows = curves::start_arrows(outline, centre, self.runs_left(from), below);
                self.consider(index, freedom, arrows, &mut best);
            }
            Purpose::Arrow(_) if from == to => {
                let loops = curves::loops(outline, centre, middle, is_wavy, below);
                self.consider(index, freedom, loops, &mut best);
            }
            Purpose::Arrow(_) => self.consider_links(index, freedom, &mut best),
        }
        if let Some(drawn) = best.drawn {
            self.put(index, drawn);
        }
        best.cost
    }

    /// Whether all arrows out of a state lead to the left, as after a reversal.
    fn runs_left(&self, state: usize) -> bool {
        self.spend(self.connectors.len() / 4);
        let onward = self
            .connectors
            .iter()
            .filter(|connector| connector.from == state && connector.to != state);
        let mut leftwards =
            onward.map(|connector| self.centres[connector.to].x < self.centres[state].x).peekable();
        leftwards.peek().is_some() && leftwards.all(|is_left| is_left)
    }

    pub(super) fn ends(&self, index: usize) -> Ends {
        let Connector { from, to, .. } = self.connectors[index];
        let (from, to) = (self.centres[from], self.centres[to]);
        Ends { outline: self.states.outline, from, to, style: self.styles[index] }
    }

    /// Puts an arrow on its plain curve, if that suits it and is no fault.
    pub(super) fn draw_plain(&mut self, index: usize) {
        if self.connectors[index].from != self.connectors[index].to {
            let path = self.ends(index).plain();
            if path.price == 0.0 && self.path_cost(index, &path, FAULT) < FAULT {
                self.put(index, Drawn { path, spots: Vec::new() });
            }
        }
    }

    fn consider_links(&self, index: usize, freedom: Freedom, best: &mut Choice) {
        let connector = &self.connectors[index];
        let ends = self.ends(index);
        let is_worth = |price: f64, best: &Choice| best.cost > price && self.work_left() > 0;
        self.consider(index, freedom, [ends.plain()], best);
        if is_worth(BEND_PRICE, best) {
            self.consider(index, freedom, ends.bends(best.cost), best);
        }
        if is_worth(LANE_PRICE, best) {
            for y in self.lane_heights(ends, connector.lifetime) {
                if is_worth(LANE_PRICE, best) {
                    self.consider(index, freedom, ends.lanes(y, best.cost), best);
                }
            }
        }
        if is_worth(DETOUR_PRICE.max(freedom.detour_above), best) {
            self.consider(index, freedom, self.detour(index, ends, best.cost), best);
        }
    }

    fn consider(
        &self,
        index: usize,
        freedom: Freedom,
        paths: impl IntoIterator<Item = Path>,
        best: &mut Choice,
    ) {
        for path in paths {
            self.spend(8 + 2 * path.pieces().len());
            if path.price >= best.cost {
                continue;
            }
            let mut cost = self.path_cost(index, &path, best.cost);
            let mut spots = Vec::new();
            // A loop has few slots for its label, so it always brings it along.
            if cost < best.cost && (freedom.with_labels || matches!(path.route, Route::Loop(_))) {
                let (label_cost, found) = self.spots(index, &path, best.cost - cost);
                cost += label_cost;
                spots = if freedom.with_labels { found } else { spots };
            }
            if cost < best.cost - 1e-6 {
                *best = Choice { cost, drawn: Some(Drawn { path, spots }) };
            }
            if best.cost == 0.0 || self.work_left() == 0 {
                break;
            }
        }
    }

    /// The heights of the level lanes that an arrow might follow, nearest first.
    fn lane_heights(&self, ends: Ends, lifetime: Lifetime) -> Vec<f64> {
        let between = Rect::around([ends.from, ends.to]);
        let half = ends.outline.size.height / 2.0;
        if between.size().width < 2.5 * ends.outline.size.width {
            return Vec::new();
        }
        let tall = Point::new(0.0, 300.0);
        let rows =
            self.cores_near(Rect { min: between.min - tall, max: between.max + tall }, lifetime);
        let beside = |y: f64| {
            LANE_OFFSETS.into_iter().flat_map(move |offset| [y - half - offset, y + half + offset])
        };
        let mut heights: Vec<f64> = rows.flat_map(|(_, core)| beside(core.centre().y)).collect();
        heights.retain(|y| (y - ends.from.y).abs().min((y - ends.to.y).abs()) > half + 10.0);
        if between.size().height > half {
            heights.extend([ends.from.y, ends.to.y]);
        }
        let middle = between.centre().y;
        heights.sort_by(f64::total_cmp);
        heights.dedup_by(|a, b| (*a - *b).abs() < 6.0);
        heights.sort_by(|a, b| (a - middle).abs().total_cmp(&(b - middle).abs()));
        heights.truncate(LANES_TRIED);
        heights
    }

    /// The best spots for a connector's labels along a path, and their cost if below `limit`.
    /// A label keeps the slot of the one that follows it, where it can.
    fn spots(&self, index: usize, path: &Path, limit: f64) -> (f64, Vec<Spot>) {
        let (mut cost, mut spots, mut kept) = (0.0, Vec::new(), None);
        for label in self.connectors[index].labels.iter().rev() {
            let Some((label_cost, slot, spot)) = self.best_spot(label, path, kept, limit - cost)
            else {
                return (f64::INFINITY, spots);
            };
            cost += label_cost;
            kept = Some(Slot { price: 0.0, ..slot });
            spots.push(spot);
        }
        spots.reverse();
        (cost, spots)
    }

    fn best_spot(
        &self,
        label: &Label,
        path: &Path,
        kept: Option<Slot>,
        mut limit: f64,
    ) -> Option<(f64, Slot, Spot)> {
        let mut best = None;
        for slot in kept.into_iter().chain(labels::slots(path, self.frame.centre())) {
            if slot.price >= limit {
                continue;
            }
            self.spend(8 + path.pieces().len());
            let spot = Spot::at(path, slot, &label.block);
            let price = slot.price + self.overhang(spot.bounds);
            let cost = price + self.spot_cost(&spot, label.lifetime, path, limit - price);
            if cost < limit {
                (best, limit) = (Some((cost, slot, spot)), cost);
            }
            if self.work_left() == 0 {
                break;
            }
        }
        best
    }
}
