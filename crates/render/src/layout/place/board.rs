//! The cost of a placement, priced a few states at a time.
//!
//! To try a move, its states are lifted off the board with their links, and putting them down is
//! priced against what stayed. Cheap terms come first, so most bad moves are dropped at once; the
//! rest cost a pass over the states and links for each lifted link.
//!
//! A link is a straight segment or, where a state is in the way, an arch of three. The inner loops
//! are branch-free over columns of `f32`, which the compiler turns into vector code.

use super::graph::{Graph, Link, Role};

/// A position in cells.
pub(super) type Cell = [f32; 2];

const CROSSING: f32 = 7.0;
const OVER_STATE: f32 = 9.0;
const NEAR_STATE: f32 = 0.5;
const ARCH: f32 = 1.3;
const START_NOT_LEFTMOST: f32 = 5.0;
/// For each row and each column in use, so that states line up.
const ROW: f32 = 0.3;
const COLUMN: f32 = 0.08;
/// The squared distances within which a link runs over a state, and near it.
const OVER: f32 = 0.36 * 0.36;
const NEAR: f32 = 0.48 * 0.48;
/// A figure shares its slide with a caption, so it should be wider than the slide is.
const ASPECT: f32 = 2.0;
/// A figure up to this many cells wide has large labels anyway.
const AMPLE_WIDTH: f32 = 6.0;
/// Where a lifted state is: every comparison with it is false.
const LIFTED: f32 = f32::NAN;

pub(super) struct Board<'a> {
    graph: &'a Graph,
    xs: Vec<f32>,
    ys: Vec<f32>,
    segments: Segments,
    lifted: Vec<usize>,
    lifted_links: Vec<usize>,
    is_lifted_link: Vec<bool>,
    /// Of the states that stayed.
    extent: Extent,
}

impl<'a> Board<'a> {
    pub(super) fn new(graph: &'a Graph) -> Self {
        Self {
            graph,
            xs: vec![LIFTED; graph.len()],
            ys: vec![LIFTED; graph.len()],
            segments: Segments::default(),
            lifted: Vec::new(),
            lifted_links: Vec::new(),
            is_lifted_link: vec![false; graph.links.len()],
            extent: Extent::EMPTY,
        }
    }

    pub(super) fn cell(&self, state: usize) -> Cell {
        [self.xs[state], self.ys[state]]
    }

    pub(super) fn cells(&self) -> Vec<Cell> {
        (0..self.graph.len()).map(|state| self.cell(state)).collect()
    }

    /// Puts every state down anew and returns the whole cost, which is infinite if states collide.
    pub(super) fn reset(&mut self, cells: &[Cell]) -> f32 {
        self.lift_all(cells);
        self.put(cells)
    }

    /// The whole cost of a placement, if it is below `limit`. Leaves the board empty.
    pub(super) fn price_all(&mut self, cells: &[Cell], limit: f32) -> Option<f32> {
        self.lift_all(cells);
        self.price(cells, limit)
    }

    fn lift_all(&mut self, cells: &[Cell]) {
        self.lift(&(0..cells.len()).collect::<Vec<_>>());
        // Short links first, so that arches see what they have to avoid.
        let links = &self.graph.links;
        let length = |link: usize| squared(minus(cells[links[link].to], cells[links[link].from]));
        self.lifted_links.sort_by(|&a, &b| length(a).total_cmp(&length(b)));
    }

    /// Takes distinct states off the board, until [`Self::put`].
    pub(super) fn lift(&mut self, states: &[usize]) {
        self.lifted.clear();
        self.lifted.extend(states);
        self.lifted_links.drain(..).for_each(|link| self.is_lifted_link[link] = false);
        for &link in states.iter().flat_map(|&state| &self.graph.incident[state]) {
            if !std::mem::replace(&mut self.is_lifted_link[link], true) {
                self.lifted_links.push(link);
            }
        }
        self.segments.remove(&self.is_lifted_link);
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
            (self.xs[state], self.ys[state]) = (LIFTED, LIFTED);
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
            cost += self.segments.cost_over(cell);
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
        let shrinking = (on_slide - AMPLE_WIDTH).max(0.0) * (1.0 + self.graph.len() as f32 / 10.0);
        let lines =
            ROW * extent.rows.count_ones() as f32 + COLUMN * extent.columns.count_ones() as f32;
        let mut cost = shrinking + lines + 0.4 * height + 0.05 * width;
        for &start in &self.graph.starts {
            let indent = self.xs[start] - extent.min[0];
            cost += if indent > 0.0 { START_NOT_LEFTMOST + 2.0 * indent } else { 0.0 };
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
        let (from, to) = (self.cell(link.from), self.cell(link.to));
        let crossings = |a, b| CROSSING * (arrows * self.segments.crossings(a, b)) as f32;
        let over = self.cost_under(from, to);
        let mut best = (over + crossings(from, to), None);
        if over >= OVER_STATE {
            for side in [1.0, -1.0] {
                let corners = arch(from, to, side, index);
                let mut cost = ARCH * (arrows * arrows) as f32;
                for two in corners.windows(2) {
                    if cost < best.0.min(limit) {
                        cost += self.cost_under(two[0], two[1]) + crossings(two[0], two[1]);
                    } else {
                        cost = f32::INFINITY;
                    }
                }
                if cost < best.0 {
                    best = (cost, Some(corners));
                }
            }
        }
        match best.1 {
            None => self.segments.push(from, to, arrows, index),
            Some(arch) => {
                arch.windows(2).for_each(|two| self.segments.push(two[0], two[1], arrows, index))
            }
        }
        best.0
    }

    /// The cost of the states that lie under a segment.
    fn cost_under(&self, from: Cell, to: Cell) -> f32 {
        nearness_cost(self.xs.iter().zip(&self.ys).map(|(&x, &y)| nearness(from, to, [x, y])).sum())
    }
}

/// Short links read best, and those by which states are first reached should point to the right.
fn link_cost(link: Link, [dx, dy]: Cell) -> f32 {
    let (across, down) = (dx.abs(), dy.abs());
    let square = dx * dx + dy * dy;
    let slant = if across == 0.0 || down == 0.0 {
        0.0
    } else if across == down || square == 1.25 {
        0.2
    } else {
        0.45
    };
    let heading = |slanting: f32, upright: f32, backwards: f32| match dx {
        ..0.0 => backwards,
        0.0 => upright,
        _ if down == 0.0 => 0.0,
        _ => slanting,
    };
    let length = square.sqrt();
    slant
        + match link.role {
            Role::Trunk => 0.9 * length + 0.3 * square + heading(0.7, 1.1, 1.7),
            Role::Branch => 0.9 * length + 0.3 * square + heading(0.0, 0.6, 1.7),
            Role::Other if link.is_two_way => 0.9 * length + 0.2 * square,
            Role::Other => 0.45 * length + 0.08 * square,
        }
}

/// The corners of an arch on one side of a link. A longer arch is higher, so that arches nest.
fn arch(from: Cell, to: Cell, side: f32, link: usize) -> [Cell; 4] {
    let (from, to) = if from < to { (from, to) } else { (to, from) };
    let span = minus(to, from);
    let length = squared(span).sqrt();
    let [x, y] = [span[0] / length, span[1] / length];
    // No two arches have quite the same height, or they would touch without crossing.
    let rise = side * (0.42 + 0.045 * length + 0.0001 * (link % 128) as f32);
    let shoulder =
        |end: Cell, inset: f32| [end[0] + inset * x + rise * y, end[1] + inset * y - rise * x];
    [from, shoulder(from, 0.5), shoulder(to, -0.5), to]
}

fn minus(a: Cell, b: Cell) -> Cell {
    [a[0] - b[0], a[1] - b[1]]
}

fn squared([x, y]: Cell) -> f32 {
    x * x + y * y
}

fn cross(a: Cell, b: Cell) -> f32 {
    a[0] * b[1] - a[1] * b[0]
}

/// Counts a state that is near a segment in the low half, and one under it in the high half too.
fn nearness(from: Cell, to: Cell, state: Cell) -> u32 {
    let (span, offset) = (minus(to, from), minus(state, from));
    let (length, along) = (squared(span), span[0] * offset[0] + span[1] * offset[1]);
    let aside = cross(span, offset) * cross(span, offset);
    let is_between = (along > 0.01) & (along < length - 0.01);
    u32::from(is_between & (aside < NEAR * length))
        + (u32::from(is_between & (aside < OVER * length)) << 16)
}

fn nearness_cost(counts: u32) -> f32 {
    NEAR_STATE * (counts & 0xffff) as f32 + OVER_STATE * (counts >> 16) as f32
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

/// The pieces of the links on the board.
#[derive(Default)]
struct Segments {
    /// The x and y of one end, then of the other.
    ends: [Vec<f32>; 4],
    arrows: Vec<u32>,
    links: Vec<usize>,
}

impl Segments {
    fn len(&self) -> usize {
        self.links.len()
    }

    fn push(&mut self, from: Cell, to: Cell, arrows: u32, link: usize) {
        for (column, value) in self.ends.iter_mut().zip([from[0], from[1], to[0], to[1]]) {
            column.push(value);
        }
        self.arrows.push(arrows);
        self.links.push(link);
    }

    fn truncate(&mut self, len: usize) {
        self.ends.iter_mut().for_each(|column| column.truncate(len));
        self.arrows.truncate(len);
        self.links.truncate(len);
    }

    fn remove(&mut self, is_removed: &[bool]) {
        for index in (0..self.len()).rev() {
            if is_removed[self.links[index]] {
                for column in &mut self.ends {
                    column.swap_remove(index);
                }
                self.arrows.swap_remove(index);
                self.links.swap_remove(index);
            }
        }
    }

    fn iter(&self) -> impl Iterator<Item = (Cell, Cell)> {
        let [ax, ay, bx, by] = &self.ends;
        ax.iter()
            .zip(ay)
            .zip(bx.iter().zip(by))
            .map(|((&ax, &ay), (&bx, &by))| ([ax, ay], [bx, by]))
    }

    /// The cost of the segments that run over a state.
    fn cost_over(&self, state: Cell) -> f32 {
        nearness_cost(self.iter().map(|(from, to)| nearness(from, to, state)).sum())
    }

    /// How many arrows a segment crosses. Sharing an end is not crossing.
    fn crossings(&self, a: Cell, b: Cell) -> u32 {
        let parts = |from: Cell, to: Cell, p: Cell, q: Cell| {
            cross(minus(to, from), minus(p, from)) * cross(minus(to, from), minus(q, from)) < 0.0
        };
        let crossed =
            |((c, d), &arrows)| if parts(a, b, c, d) & parts(c, d, a, b) { arrows } else { 0 };
        self.iter().zip(&self.arrows).map(crossed).sum()
    }
}
