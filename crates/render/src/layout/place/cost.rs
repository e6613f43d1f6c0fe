//! The cost of a placement, priced a few states at a time.
//!
//! To try a move, its states are lifted off the grid with their links, and putting them down is
//! priced against what stayed. Cheap terms come first, so most bad moves are dropped at once; the
//! rest cost a pass over the states and links for each lifted link.
//!
//! A link is a straight segment or, where a state is in the way, an arch of three.

use super::graph::{Graph, Link, Role};
use super::segments::{Cell, LANES, NOWHERE, NearMisses, Segments, dot, minus};

const CROSSING: f32 = 10.0;
const OVER_STATE: f32 = 11.0;
const NEAR_STATE: f32 = 0.5;
const ARCH: f32 = 1.3;
/// For a link that is neither level nor upright, and again if it is no common diagonal.
const SLANT: f32 = 0.22;
const START_NOT_LEFTMOST: f32 = 5.0;
/// For each row and each column in use, so that states line up.
const ROW: f32 = 0.3;
const COLUMN: f32 = 0.08;
/// A figure shares its slide with a caption, so it should be wider than the slide is.
const ASPECT: f32 = 2.0;
/// A figure up to this many cells wide has large labels anyway.
const AMPLE_WIDTH: f32 = 6.0;

pub(super) struct Grid<'a> {
    graph: &'a Graph,
    xs: Vec<f32>,
    ys: Vec<f32>,
    segments: Segments,
    lifted: Vec<usize>,
    lifted_links: Vec<usize>,
    /// For each link, and then for each state's start arrow.
    is_lifted: Vec<bool>,
    /// Of the states that stayed.
    extent: Extent,
}

impl<'a> Grid<'a> {
    pub(super) fn new(graph: &'a Graph) -> Self {
        Self {
            graph,
            xs: vec![NOWHERE; graph.len().next_multiple_of(LANES)],
            ys: vec![NOWHERE; graph.len().next_multiple_of(LANES)],
            segments: Segments::with_room_for(3 * graph.links.len() + graph.len()),
            lifted: Vec::new(),
            lifted_links: Vec::new(),
            is_lifted: vec![false; graph.links.len() + graph.len()],
            extent: Extent::EMPTY,
        }
    }

    pub(super) fn cell(&self, state: usize) -> Cell {
        [self.xs[state], self.ys[state]]
    }

    pub(super) fn cells(&self) -> Vec<Cell> {
        (0..self.graph.len()).map(|state| self.cell(state)).collect()
    }

    /// About how many arrows cross.
    pub(super) fn crossings(&self) -> u32 {
        self.segments.padded().map(|segment| self.segments.crossings(segment)).sum::<u32>() / 2
    }

    /// Puts every state down anew and returns the whole cost, which is infinite if states collide.
    pub(super) fn reset(&mut self, cells: &[Cell]) -> f32 {
        self.lift(&(0..cells.len()).collect::<Vec<_>>());
        // Short links first, so that arches see what they have to avoid.
        let links = &self.graph.links;
        let length = |link: usize| squared(minus(cells[links[link].to], cells[links[link].from]));
        self.lifted_links.sort_by(|&a, &b| length(a).total_cmp(&length(b)));
        self.put(cells)
    }

    /// Takes distinct states off the grid, until [`Self::put`].
    pub(super) fn lift(&mut self, states: &[usize]) {
        self.lifted.clear();
        self.lifted.extend(states);
        self.lifted_links.clear();
        self.is_lifted.fill(false);
        for &state in states {
            self.is_lifted[self.graph.links.len() + state] = true;
            for &link in &self.graph.incident[state] {
                if !std::mem::replace(&mut self.is_lifted[link], true) {
                    self.lifted_links.push(link);
                }
            }
        }
        self.segments.remove(&self.is_lifted);
        self.clear_lifted();
        let stayed = self.xs.iter().zip(&self.ys).filter(|(x, _)| !x.is_nan());
        self.extent = stayed.fold(Extent::EMPTY, |extent, (&x, &y)| extent.with([x, y]));
    }

    /// The cost of putting the lifted states on `cells`, if it is below `limit`.
    pub(super) fn price(&mut self, cells: &[Cell], limit: f32) -> Option<f32> {
        let laid = self.segments.len();
        let cost = self.lay(cells, limit);
        self.segments.truncate(laid);
        self.clear_lifted();
        (cost < limit).then_some(cost)
    }

    pub(super) fn put(&mut self, cells: &[Cell]) -> f32 {
        self.lay(cells, f32::INFINITY)
    }

    fn clear_lifted(&mut self) {
        for &state in &self.lifted {
            (self.xs[state], self.ys[state]) = (NOWHERE, NOWHERE);
        }
    }

    /// Puts the lifted states down, giving up once the cost is above `limit`.
    fn lay(&mut self, cells: &[Cell], limit: f32) -> f32 {
        for (&state, &[x, y]) in self.lifted.iter().zip(cells) {
            (self.xs[state], self.ys[state]) = (x, y);
        }
        let extent = cells.iter().fold(self.extent, |extent, &cell| extent.with(cell));
        let mut cost = self.frame_cost(extent);
        for &link in &self.lifted_links {
            let link = self.graph.links[link];
            cost += link_cost(link, minus(self.cell(link.to), self.cell(link.from)));
        }
        for &cell in cells {
            if cost > limit {
                return cost;
            }
            cost += if self.states_within_a_cell(cell) > 1 { f32::INFINITY } else { 0.0 };
        }
        for &cell in cells {
            if cost > limit {
                return cost;
            }
            cost += near_miss_cost(self.segments.near_misses(cell));
        }
        for (&state, &[x, y]) in self.lifted.iter().zip(cells) {
            if self.graph.is_start[state] {
                // Long enough to meet an arch that would shut the start arrow in.
                let arrow = [[x - 1.2, y], [x, y]];
                cost += self.cost_under(arrow) + CROSSING * self.segments.crossings(arrow) as f32;
                self.segments.push(arrow, 1, self.graph.links.len() + state);
            }
        }
        for index in 0..self.lifted_links.len() {
            if cost > limit {
                return cost;
            }
            cost += self.lay_link(self.lifted_links[index], limit - cost);
        }
        cost
    }

    /// The cost of the figure's proportions, and of where it starts and ends.
    fn frame_cost(&self, extent: Extent) -> f32 {
        let [width, height] = minus(extent.max, extent.min);
        let on_slide = (width + 1.2).max((height + 1.3) * ASPECT);
        let shrinking = ((on_slide * AMPLE_WIDTH).sqrt() - AMPLE_WIDTH).max(0.0)
            * (2.4 + self.graph.len() as f32 / 5.0);
        let lines =
            ROW * extent.rows.count_ones() as f32 + COLUMN * extent.columns.count_ones() as f32;
        let mut cost = shrinking + lines + 0.4 * height + 0.05 * width;
        for &start in &self.graph.starts {
            let indent = self.xs[start] - extent.min[0];
            // The more links there are, the more they would gain by closing round the start.
            let weight = (self.graph.links.len().pow(2) as f32 / 200.0).max(1.0);
            cost += if indent > 0.0 { START_NOT_LEFTMOST + 2.0 * weight * indent } else { 0.0 };
        }
        if let [accepting] = self.graph.accepting[..] {
            cost += 0.3 * (extent.max[0] - self.xs[accepting]).min(1.0);
        }
        cost
    }

    fn states_within_a_cell(&self, [x, y]: Cell) -> u32 {
        let is_close = |(a, b): (&f32, &f32)| ((a - x).abs() < 0.99) & ((b - y).abs() < 0.99);
        self.xs.iter().zip(&self.ys).map(|state| u32::from(is_close(state))).sum()
    }

    /// Lays a link straight or, if that runs over a state, as the better of two arches.
    fn lay_link(&mut self, index: usize, limit: f32) -> f32 {
        let link = self.graph.links[index];
        let arrows = 1 + u32::from(link.is_two_way);
        let straight = [self.cell(link.from), self.cell(link.to)];
        let crossings = |segment| CROSSING * (arrows * self.segments.crossings(segment)) as f32;
        let over = self.cost_under(straight);
        let mut best = (if over > limit { over } else { over + crossings(straight) }, None);
        let sides: &[f32] = if over >= OVER_STATE { &[1.0, -1.0] } else { &[] };
        for &side in sides {
            let [up, along, down] = arch(straight, side, index);
            let add = |cost: f32, segment| {
                (cost < best.0.min(limit))
                    .then(|| cost + self.cost_under(segment) + crossings(segment))
            };
            let cost = [along, up, down].into_iter().try_fold(ARCH * (arrows * arrows) as f32, add);
            if let Some(cost) = cost.filter(|&cost| cost < best.0) {
                best = (cost, Some([up, along, down]));
            }
        }
        match best.1 {
            None => self.segments.push(straight, arrows, index),
            Some(arch) => {
                arch.into_iter().for_each(|segment| self.segments.push(segment, arrows, index))
            }
        }
        best.0
    }

    /// The cost of the states that lie under a segment.
    fn cost_under(&self, segment: [Cell; 2]) -> f32 {
        near_miss_cost(NearMisses::count(
            self.xs.iter().zip(&self.ys).map(|(&x, &y)| (segment, [x, y])),
        ))
    }
}

/// Short links read best, and those by which states are first reached should point to the right.
fn link_cost(link: Link, [dx, dy]: Cell) -> f32 {
    // For a link that points backwards, steeply, forwards at a slant and straight ahead; then
    // for its length, and for the square of that.
    let weights: [f32; 6] = match link.role {
        Role::Trunk => [1.7, 1.1, 0.7, 0.0, 0.9, 0.3],
        Role::Fork => [2.2, 1.2, 0.0, 0.5, 0.9, 0.3],
        Role::Branch => [1.7, 0.5, 0.0, 0.0, 0.9, 0.3],
        Role::Other if link.is_two_way => [0.0, 0.0, 0.0, 0.0, 0.9, 0.2],
        Role::Onward => [0.8, 0.25, 0.0, 0.0, 0.45, 0.08],
        Role::Other => [0.0, 0.0, 0.0, 0.0, 0.45, 0.08],
    };
    let (across, down, square) = (dx.abs(), dy.abs(), dx * dx + dy * dy);
    let heading =
        usize::from(dx >= 0.0) + usize::from(dx >= 1.0) + usize::from((dx >= 1.0) & (dy == 0.0));
    let is_slanting = (across != 0.0) & (down != 0.0);
    let is_odd = is_slanting & (across != down) & (square != 1.25);
    let slant = SLANT * f32::from(u8::from(is_slanting) + u8::from(is_odd));
    slant + weights[heading] + weights[4] * square.sqrt() + weights[5] * square
}

/// The segments of an arch on one side of a link. A longer arch is higher, so that arches nest.
fn arch([from, to]: [Cell; 2], side: f32, link: usize) -> [[Cell; 2]; 3] {
    let (from, to) = if from < to { (from, to) } else { (to, from) };
    let span = minus(to, from);
    let length = squared(span).sqrt();
    let [x, y] = [span[0] / length, span[1] / length];
    // No two arches have quite the same height, or they would touch without crossing.
    let rise = side * (0.42 + 0.045 * length + 0.0001 * (link % 128) as f32);
    let shoulder =
        |end: Cell, inset: f32| [end[0] + inset * x + rise * y, end[1] + inset * y - rise * x];
    let (first, last) = (shoulder(from, 0.5), shoulder(to, -0.5));
    [[from, first], [first, last], [last, to]]
}

fn squared(span: Cell) -> f32 {
    dot(span, span)
}

fn near_miss_cost(near_misses: NearMisses) -> f32 {
    NEAR_STATE * near_misses.near as f32 + OVER_STATE * near_misses.over as f32
}

/// The box round some states, and a bit for each half row and half column that they use.
#[derive(Clone, Copy)]
struct Extent {
    min: Cell,
    max: Cell,
    rows: u64,
    columns: u64,
}

impl Extent {
    const EMPTY: Self = Self { min: [f32::MAX; 2], max: [f32::MIN; 2], rows: 0, columns: 0 };

    fn with(self, [x, y]: Cell) -> Self {
        let bit = |coordinate: f32| 1 << ((2.0 * coordinate) as i32 & 63);
        Self {
            min: [x.min(self.min[0]), y.min(self.min[1])],
            max: [x.max(self.max[0]), y.max(self.max[1])],
            rows: self.rows | bit(y),
            columns: self.columns | bit(x),
        }
    }
}
