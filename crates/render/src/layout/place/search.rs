//! Seeded annealing on the half-cell grid.
//!
//! Several runs set out from different first placements, and the cheapest result wins. The number
//! of steps depends on the graph's size alone.

use fastrand::Rng;

use super::board::{Board, Cell};
use super::graph::Graph;
use super::{layers, symmetry};
use crate::geometry::Point;

const SEED: u64 = 1959;
/// Temperatures: one that forgets the first placement, one that mends it, and the last.
const HOT: f32 = 3.5;
const WARM: f32 = 0.7;
const COLD: f32 = 0.12;
/// The cells tried for a state each time that it is lifted.
const TRIES: usize = 8;
/// A mirror-symmetric placement wins even if it costs somewhat more.
const SYMMETRY_DISCOUNT: f32 = 0.85;

/// Where a state is tried, relative to a neighbour.
#[rustfmt::skip]
const BESIDE: [Cell; 16] = [
    [1.0, 0.0], [1.0, 0.0], [1.0, 0.0], [0.0, 1.0], [0.0, 1.0], [1.0, 1.0], [1.0, 1.0], [1.0, 1.0],
    [1.0, 0.5], [1.0, 0.5], [0.5, 1.0], [0.5, 1.0], [2.0, 0.0], [1.5, 1.0], [0.0, 1.5], [0.5, 1.5],
];
/// Where a state is tried, relative to where it was.
const NUDGES: [Cell; 6] = [[0.5, 0.0], [0.0, 0.5], [0.5, 0.5], [1.0, 0.0], [0.0, 1.0], [1.0, 1.0]];

/// The best placement found for a graph of two states or more.
pub(super) fn best(graph: &Graph) -> Vec<Point> {
    let mut search = Search::new(graph, (0..graph.len()).collect());
    let steps = search.steps();
    let layered = to_cells(&layers::folded(graph, 1));
    let mut results = vec![search.run(&layered, WARM, steps / 10)];
    let folded = to_cells(&layers::for_slide(graph));
    if folded != layered {
        results.push(search.run(&folded, WARM, steps / 10));
    }
    let restarts = (48 / graph.len()).clamp(1, 4);
    results.extend((0..restarts).map(|_| search.run(&folded, HOT, steps / restarts)));
    if let Some(twins) = symmetry::mirror(graph) {
        let mirrored = to_cells(&symmetry::mirrored(graph, &twins));
        search.twins = Some(twins);
        for heat in [WARM, HOT] {
            let (cost, cells) = search.run(&mirrored, heat, steps / 8);
            results.push((cost * SYMMETRY_DISCOUNT, cells));
        }
    }
    cheapest(results)
}

/// Improves a placement, leaving the pinned states where they are.
pub(super) fn around_pins(graph: &Graph, cells: Vec<Point>, pins: &[(usize, Point)]) -> Vec<Point> {
    let is_free = |state: &usize| pins.iter().all(|(pinned, _)| pinned != state);
    let mut search = Search::new(graph, (0..graph.len()).filter(is_free).collect());
    if search.movable.is_empty() {
        return cells;
    }
    let (first, steps) = (to_cells(&cells), search.steps() / 3);
    cheapest([WARM, HOT, HOT].map(|heat| search.run(&first, heat, steps)))
}

fn to_cells(points: &[Point]) -> Vec<Cell> {
    points.iter().map(|point| [point.x as f32, point.y as f32]).collect()
}

fn cheapest(results: impl IntoIterator<Item = (f32, Vec<Cell>)>) -> Vec<Point> {
    let (_, cells) = results.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
    cells.into_iter().map(|[x, y]| Point::new(x.into(), y.into())).collect()
}

struct Search<'a> {
    graph: &'a Graph,
    board: Board<'a>,
    movable: Vec<usize>,
    /// If set, each state's twin mirrors it in the row y = 0.
    twins: Option<Vec<usize>>,
    rng: Rng,
}

impl<'a> Search<'a> {
    fn new(graph: &'a Graph, movable: Vec<usize>) -> Self {
        Self { graph, board: Board::new(graph), movable, twins: None, rng: Rng::with_seed(SEED) }
    }

    /// Grows with the square of the size for small graphs, and keeps the work bounded for large
    /// or dense ones, where a step costs more.
    fn steps(&self) -> usize {
        let (states, links) = (self.graph.len(), self.graph.links.len());
        let step_cost = (states + links) * (1 + 2 * links / states);
        (12 * states * links.max(states - 1)).min(9_000_000 / step_cost)
    }

    fn run(&mut self, first: &[Cell], mut heat: f32, steps: usize) -> (f32, Vec<Cell>) {
        let first_cost = self.board.reset(first);
        let cooling = libm::powf(COLD / heat, 1.0 / steps.max(1) as f32);
        for step in 0..steps {
            let slack = -heat * libm::logf(1.0 - self.rng.f32());
            let state = self.movable[step % self.movable.len()];
            match self.twins.as_ref().map(|twins| twins[state]) {
                Some(twin) if twin == state => self.relocate([state], slack, |[x, _]| [[x, 0.0]]),
                Some(twin) => self.relocate([state, twin], slack, |[x, y]| [[x, y], [x, -y]]),
                None if self.below(4) == 0 => self.swap(state, slack),
                None => self.relocate([state], slack, |cell| [cell]),
            }
            heat *= cooling;
        }
        let cells = self.board.cells();
        let cost = self.board.reset(&cells);
        self.slide(if cost <= first_cost { (cost, cells) } else { (first_cost, first.to_vec()) })
    }

    /// The same on 32-bit and 64-bit machines, which `Rng::usize` is not.
    fn below(&mut self, bound: usize) -> usize {
        self.rng.u32(..bound as u32) as usize
    }

    /// Tries a few cells for the first of `states`; `spread` says where that puts them all.
    fn relocate<const N: usize>(
        &mut self,
        states: [usize; N],
        slack: f32,
        spread: impl Fn(Cell) -> [Cell; N],
    ) {
        let tries: [Cell; TRIES] = std::array::from_fn(|_| self.propose(states[0]));
        self.choose(states, slack, tries.map(spread));
    }

    fn swap(&mut self, state: usize, slack: f32) {
        let near = self.neighbour(state);
        let other = if self.rng.bool() { near } else { self.neighbour(near) };
        if other != state && self.movable.binary_search(&other).is_ok() {
            self.choose([state, other], slack, [[self.board.cell(other), self.board.cell(state)]]);
        }
    }

    /// Makes the cheapest of some moves, unless that costs `slack` more than staying.
    fn choose<const N: usize>(
        &mut self,
        states: [usize; N],
        slack: f32,
        moves: impl IntoIterator<Item = [Cell; N]>,
    ) {
        let here = states.map(|state| self.board.cell(state));
        self.board.lift(&states);
        let mut limit =
            self.board.price(&here, f32::INFINITY).map_or(f32::MAX, |cost| cost + slack);
        let mut best = here;
        for cells in moves.into_iter().filter(|&cells| cells != here) {
            if let Some(cost) = self.board.price(&cells, limit) {
                (best, limit) = (cells, cost);
            }
        }
        self.board.put(&best);
    }

    /// A state linked to this one, or any state if there is none.
    fn neighbour(&mut self, state: usize) -> usize {
        match &self.graph.incident[state][..] {
            [] => self.below(self.graph.len()),
            links => self.graph.far_end(links[self.below(links.len())], state),
        }
    }

    fn propose(&mut self, state: usize) -> Cell {
        let bits = self.rng.u32(..) as usize;
        let (base, [dx, dy]) = match bits & 3 {
            0 => (state, NUDGES[(bits >> 4) % NUDGES.len()]),
            _ => (self.neighbour(state), BESIDE[(bits >> 4) % BESIDE.len()]),
        };
        let sign = |bit: usize| if bits & bit == 0 { 1.0 } else { -1.0 };
        let [x, y] = self.board.cell(base);
        [x + dx * sign(4), y + dy * sign(8)]
    }

    /// Slides all states beyond some column or row together, for as long as that helps. Moving
    /// one state at a time can neither close a gap nor straighten a kink.
    fn slide(&mut self, mut best: (f32, Vec<Cell>)) -> (f32, Vec<Cell>) {
        if self.movable.len() < self.graph.len() {
            return best;
        }
        let all = [
            (0, [-0.5, 0.0]),
            (0, [0.5, 0.0]),
            (0, [0.0, 0.5]),
            (0, [0.0, -0.5]),
            (1, [0.0, -0.5]),
            (1, [0.5, 0.0]),
            (1, [-0.5, 0.0]),
        ];
        let slides = if self.twins.is_some() { &all[..2] } else { &all[..] };
        for _ in 0..3 {
            let before = best.0;
            for &(axis, by) in slides {
                let mut lines: Vec<f32> = best.1.iter().map(|cell| cell[axis]).collect();
                lines.sort_by(f32::total_cmp);
                lines.dedup();
                for &line in &lines[1..] {
                    let slid = |&cell: &Cell| {
                        if cell[axis] >= line { [cell[0] + by[0], cell[1] + by[1]] } else { cell }
                    };
                    let cells: Vec<Cell> = best.1.iter().map(slid).collect();
                    if let Some(cost) = self.board.price_all(&cells, best.0 - 0.01) {
                        best = (cost, cells);
                    }
                }
            }
            if best.0 == before {
                break;
            }
        }
        best
    }
}
