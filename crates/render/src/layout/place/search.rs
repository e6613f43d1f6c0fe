//! Seeded annealing on the half-cell grid.
//!
//! Several runs set out from different first placements, and the cheapest result wins. The number
//! of steps depends on the graph's size alone.

use fastrand::Rng;

use super::cost::Grid;
use super::graph::Graph;
use super::segments::{Cell, minus};
use super::springs::Springs;
use super::{layers, patterns};
use crate::geometry::{Point, Rect};

const SEED: u64 = 1959;
/// Temperatures: one that forgets the first placement, one that mends it, one that keeps it, and
/// the last of every run.
const HOT: f32 = 4.5;
const MILD: f32 = 2.2;
const WARM: f32 = 0.9;
const COLD: f32 = 0.18;
/// The cells tried for a state each time that it is lifted.
const TRIES: usize = 8;
/// What it is worth, for each state, that a reader knows the figure's pattern at a glance.
const CHAIN_BONUS: f32 = 1.2;
const LATTICE_BONUS: f32 = 1.0;
const MIRROR_BONUS: f32 = 0.45;
/// How many first placements are made from springs, and how many of those are annealed.
const SPRING_TRIES: usize = 12;
const SPRINGS_KEPT: usize = 3;
/// The segment tests allowed for a graph of the usual size. A larger one may keep its user waiting.
const USUAL_WORK: usize = 3_000_000;
const USUAL_STATES: usize = 48;
const FEW_STATES: usize = 16;
/// Moving a group costs the square of the number of links.
const MOST_POLISHED_LINKS: usize = 100;
/// A placement with this few crossings may well have a rival with none.
const FEW_CROSSINGS: u32 = 3;

/// Where a state is tried, relative to a neighbour.
#[rustfmt::skip]
const BESIDE: [Cell; 16] = [
    [1.0, 0.0], [1.0, 0.0], [1.0, 0.0], [0.0, 1.0], [0.0, 1.0], [1.0, 1.0], [1.0, 1.0], [1.0, 1.0],
    [1.0, 0.5], [1.0, 0.5], [0.5, 1.0], [0.5, 1.0], [2.0, 0.0], [1.5, 1.0], [0.0, 1.5], [0.5, 1.5],
];
/// Where a state is tried, relative to where it was.
const NUDGES: [Cell; 6] = [[0.5, 0.0], [0.0, 0.5], [0.5, 0.5], [1.0, 0.0], [0.0, 1.0], [1.0, 1.0]];

/// How a group slides, and where a subtree's root is tried relative to its parent.
const SLIDES: [Cell; 6] =
    [[-0.5, 0.0], [0.5, 0.0], [0.0, -0.5], [0.0, 0.5], [0.0, -1.0], [0.0, 1.0]];
const GRAFTS: [Cell; 7] =
    [[1.0, 0.0], [1.0, 0.5], [1.0, -0.5], [1.0, 1.0], [1.0, -1.0], [0.0, 1.0], [0.0, -1.0]];

/// A cost, and the cell of each state.
type Placed = (f32, Vec<Cell>);

/// The best placement found for a graph of two states or more.
pub(super) fn best(graph: &Graph) -> Vec<Point> {
    let mut search = Search::new(graph, (0..graph.len()).collect());
    let mut results = vec![search.best_of_several()];
    let rewarded = |bonus: f32, (cost, cells)| (cost - bonus * graph.len() as f32, cells);
    for (bonus, pattern) in
        [(CHAIN_BONUS, patterns::chain(graph)), (LATTICE_BONUS, patterns::lattice(graph))]
    {
        if let Some(cells) = pattern {
            let dead: Vec<usize> = (0..graph.len()).filter(|&state| graph.is_dead[state]).collect();
            let steps = 20 * dead.len();
            results.push(rewarded(
                bonus,
                Search::new(graph, dead).run(&to_cells(&cells), WARM, steps),
            ));
        }
    }
    if let Some(twins) = patterns::mirror(graph) {
        let mirrored = to_cells(&patterns::mirrored(graph, &twins));
        search.twins = Some(twins);
        for heat in [WARM, HOT] {
            let placed = search.run(&mirrored, heat, search.steps() / 8);
            let placed = rewarded(MIRROR_BONUS, search.polish(placed));
            // A second try is for a mirror image that came close.
            let best = results.iter().map(|other| other.0).fold(f32::INFINITY, f32::min);
            let is_settled = placed.0 < best || placed.0 > 2.0 * best;
            results.push(placed);
            if is_settled {
                break;
            }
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

/// The best cell for the last state, when the others stand on `cells`: to their right, below or above.
pub(super) fn beside(graph: &Graph, cells: &[Point]) -> Point {
    let Rect { min, max } = Rect::around(cells.iter().copied());
    let halves = |from: f64, to: f64| {
        (0..=(2.0 * (to - from)) as u32).map(move |half| from + f64::from(half) / 2.0)
    };
    let right = halves(min.y, max.y).map(|y| Point::new(max.x + 1.0, y));
    let row = |y: f64| halves(min.x, max.x + 1.0).map(move |x| Point::new(x, y));
    let places: Vec<Point> = right.chain(row(max.y + 1.0)).chain(row(min.y - 1.0)).collect();
    let mut grid = Grid::new(graph);
    grid.reset(&to_cells(&[cells, &places[..1]].concat()));
    grid.lift(&[cells.len()]);
    // The arrows that bypass states later find most room if it is off to the right, or else
    // squarely under the one state that leads to it.
    let bias = |place: Point| match graph.neighbours(cells.len()).collect::<Vec<_>>()[..] {
        _ if place.x > max.x => 0.0,
        [only] if place.x == cells[only].x && place.y > max.y => -1.0,
        _ => 2.0,
    };
    let priced = to_cells(&places).into_iter().zip(places).map(|(cell, place)| {
        (grid.price(&[cell], f32::INFINITY).unwrap_or(f32::INFINITY) + bias(place), place)
    });
    priced.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(max, |(_, place)| place)
}

fn to_cells(points: &[Point]) -> Vec<Cell> {
    points.iter().map(|point| [point.x as f32, point.y as f32]).collect()
}

fn keep_best(field: &mut Vec<Placed>, count: usize) {
    field.sort_by(|a, b| a.0.total_cmp(&b.0));
    field.truncate(count);
}

fn cheapest(results: impl IntoIterator<Item = Placed>) -> Vec<Point> {
    let (_, cells) = results.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
    cells.into_iter().map(|[x, y]| Point::new(x.into(), y.into())).collect()
}

struct Search<'a> {
    graph: &'a Graph,
    grid: Grid<'a>,
    movable: Vec<usize>,
    /// If set, each state's twin mirrors it in the row y = 0.
    twins: Option<Vec<usize>>,
    rng: Rng,
}

impl<'a> Search<'a> {
    fn new(graph: &'a Graph, movable: Vec<usize>) -> Self {
        Self { graph, grid: Grid::new(graph), movable, twins: None, rng: Rng::with_seed(SEED) }
    }

    /// Grows with the square of the size for small graphs, and keeps the work bounded for large
    /// or dense ones, where a step costs more.
    fn steps(&self) -> usize {
        let (states, links) = (self.graph.len(), self.graph.links.len());
        let step_cost = (states + links) * (1 + 2 * links / states);
        let allowed = if states <= USUAL_STATES { USUAL_WORK } else { 4 * USUAL_WORK };
        (7 * states * links.max(states - 1)).min(allowed / step_cost)
    }

    /// Anneals several first placements. Each round, the better half goes on with more steps.
    fn best_of_several(&mut self) -> Placed {
        let graph = self.graph;
        let mut springs = Springs::new(graph);
        let mut field: Vec<Placed> = (0..graph.len().min(SPRING_TRIES))
            .map(|_| to_cells(&springs.relaxed(graph, &mut self.rng)))
            .map(|cells| (self.grid.reset(&cells), cells))
            .collect();
        keep_best(&mut field, SPRINGS_KEPT.min(graph.len() / 2));
        let layered = [Some(layers::for_slide(graph)), layers::flow(graph)];
        field.extend(layered.iter().flatten().map(|points| (0.0, to_cells(points))));
        for heat in [WARM, MILD, MILD] {
            let (steps, half) = (self.steps() / (3 * field.len()), field.len().div_ceil(2));
            field = field.iter().map(|(_, cells)| self.run(cells, heat, steps)).collect();
            keep_best(&mut field, half);
            field = field.into_iter().map(|placed| self.polish(placed)).collect();
            // On a small graph, runs from different beginnings that agree have found the best.
            let agree = matches!(&field[..], [a, b, ..] if (a.0 - b.0).abs() < 1e-3);
            if agree && graph.len() <= FEW_STATES {
                break;
            }
        }
        keep_best(&mut field, 1);
        let mut best = field.swap_remove(0);
        for _ in 0..3 {
            self.grid.reset(&best.1);
            if !(1..=FEW_CROSSINGS).contains(&self.grid.crossings()) {
                break;
            }
            let rival = self.run(&best.1, HOT, self.steps() / 4);
            best = if rival.0 < best.0 { self.polish(rival) } else { best };
        }
        best
    }

    fn run(&mut self, first: &[Cell], mut heat: f32, steps: usize) -> Placed {
        let first_cost = self.grid.reset(first);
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
        self.no_worse_than((first_cost, first.to_vec()))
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
        let here = states.map(|state| self.grid.cell(state));
        self.choose(&states, here, slack, tries.map(spread));
    }

    fn swap(&mut self, state: usize, slack: f32) {
        let near = self.neighbour(state);
        let other = if self.rng.bool() { near } else { self.neighbour(near) };
        if other != state && self.movable.binary_search(&other).is_ok() {
            let (a, b) = (self.grid.cell(state), self.grid.cell(other));
            self.choose(&[state, other], [a, b], slack, [[b, a]]);
        }
    }

    /// Makes the cheapest of some moves, unless that costs `slack` more than staying `here`.
    /// Returns whether it moved.
    fn choose<Cells: AsRef<[Cell]> + PartialEq>(
        &mut self,
        states: &[usize],
        here: Cells,
        slack: f32,
        moves: impl IntoIterator<Item = Cells>,
    ) -> bool {
        self.grid.lift(states);
        let mut limit =
            self.grid.price(here.as_ref(), f32::INFINITY).map_or(f32::MAX, |cost| cost + slack);
        let mut best = None;
        for cells in moves.into_iter().filter(|cells| *cells != here) {
            if let Some(cost) = self.grid.price(cells.as_ref(), limit) {
                (best, limit) = (Some(cells), cost);
            }
        }
        self.grid.put(best.as_ref().unwrap_or(&here).as_ref());
        best.is_some()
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
        let [x, y] = self.grid.cell(base);
        [x + dx * sign(4), y + dy * sign(8)]
    }

    /// Moves groups of states for as long as that helps. Moving one state at a time can neither
    /// close a gap nor straighten a kink.
    fn polish(&mut self, (cost, cells): Placed) -> Placed {
        if self.graph.links.len() > MOST_POLISHED_LINKS {
            return (cost, cells);
        }
        self.grid.reset(&cells);
        for _ in 0..3 {
            let has_moved = match self.twins {
                Some(_) => self.slide(0, &SLIDES[..2]),
                None => self.graft() | self.slide(0, &SLIDES) | self.slide(1, &SLIDES[..3]),
            };
            if !has_moved {
                break;
            }
        }
        self.no_worse_than((cost, cells))
    }

    /// The grid's placement, or the given one if that is cheaper. Arches are laid greedily, so a
    /// series of cheap moves can end dearer than it began.
    fn no_worse_than(&mut self, other: Placed) -> Placed {
        let cells = self.grid.cells();
        let cost = self.grid.reset(&cells);
        if cost <= other.0 { (cost, cells) } else { other }
    }

    /// Tries to slide all the states from each column on, or from each row down.
    fn slide(&mut self, axis: usize, slides: &[Cell]) -> bool {
        let mut sorted = self.movable.clone();
        let mut has_moved = false;
        for first in 1..sorted.len() {
            let at = |state: usize| self.grid.cell(state)[axis];
            sorted.sort_by(|&a, &b| at(a).total_cmp(&at(b)));
            if at(sorted[first - 1]) < at(sorted[first]) {
                has_moved |= self.shift(&sorted[first..], slides.iter().map(|&by| (by, 1.0)));
            }
        }
        has_moved
    }

    /// Tries each state's descendants at other places beside its parent, and upside down.
    fn graft(&mut self) -> bool {
        let mut has_moved = false;
        for &state in &self.graph.order {
            let Some(parent) = self.graph.parents[state] else { continue };
            let offset = minus(self.grid.cell(state), self.grid.cell(parent));
            let places = GRAFTS.into_iter().chain([offset]).map(|place| minus(place, offset));
            let moves = places.flat_map(|by| [(by, 1.0), (by, -1.0)]);
            has_moved |= self.shift(&self.graph.subtree(state), moves);
        }
        has_moved
    }

    /// Makes the best of some moves of a group, if it helps. A move is a step, and a factor that
    /// keeps or flips heights relative to the group's first state.
    fn shift(&mut self, states: &[usize], moves: impl Iterator<Item = (Cell, f32)>) -> bool {
        let here: Vec<Cell> = states.iter().map(|&state| self.grid.cell(state)).collect();
        let level = here[0][1];
        let moved = |([dx, dy], flip): (Cell, f32)| {
            here.iter().map(|&[x, y]| [x + dx, level + dy + flip * (y - level)]).collect()
        };
        self.choose(states, here.clone(), -0.01, moves.map(moved))
    }
}
