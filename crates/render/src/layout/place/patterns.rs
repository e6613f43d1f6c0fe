//! The patterns that a textbook would show: a chain, a lattice, a ring, a mirror image.

use std::ops::RangeInclusive;

use super::graph::Graph;
use super::layers::{self, put_dead_below};
use crate::geometry::Point;
use crate::layout::arches::arches;

/// A larger ring wastes the slide, and is drawn as a racetrack.
const LARGEST_POLYGON: usize = 8;
/// A longer chain runs to and fro.
const LONGEST_ROW: usize = 10;
/// Fewer states with skips make a simple figure in any case, and more a row that is too long.
const SKIPPING_ROW: RangeInclusive<usize> = 5..=9;
/// The pairings tried before the search for a mirror gives up.
const MIRROR_TRIES: usize = 2000;

/// One row, if each state is a step further from the start than the one before, as in an
/// automaton that looks for a word.
pub(super) fn chain(graph: &Graph) -> Option<Vec<Point>> {
    let mut cells = vec![Point::default(); graph.len()];
    let mut length = 0;
    for &state in graph.order.iter().filter(|&&state| !graph.is_dead[state]) {
        if graph.depth[state] != length {
            return None;
        }
        cells[state].x = length as f64;
        length += 1;
    }
    if length > LONGEST_ROW {
        return Some(layers::for_slide(graph));
    }
    put_dead_below(graph, &mut cells, length, 1.0);
    Some(cells)
}

/// One row, if one path leads through all the states, other arrows skip ahead on it or go back to
/// its beginning, and none of their arches need cross: an automaton that adds things up.
pub(super) fn chain_with_skips(graph: &Graph) -> Option<Vec<Point>> {
    let (count, ranks) = (graph.len(), &graph.ranks);
    if !(SKIPPING_ROW.contains(&count) && ranks.contains(&(count - 1)))
        || graph.is_dead.contains(&true)
    {
        return None;
    }
    let arrows = (0..count)
        .flat_map(|from| graph.successors[from].iter().map(move |&to| (ranks[from], ranks[to])));
    let long: Vec<(usize, usize)> = arrows.filter(|(from, to)| from.abs_diff(*to) > 1).collect();
    let skips = long.iter().filter(|(from, to)| from < to).count();
    let is_chain =
        skips >= 2 && 2 * skips > long.len() && long.iter().all(|&(from, to)| from < to || to == 0);
    (is_chain && arches(&long).is_some())
        .then(|| ranks.iter().map(|&rank| Point::new(rank as f64, 0.0)).collect())
}

/// Full rows and columns, if the automaton counts two things at once, as a product does: from the
/// start one way leads right and one down, and every other state closes a square.
pub(super) fn lattice(graph: &Graph) -> Option<Vec<Point>> {
    let mut places: Vec<Option<[usize; 2]>> = vec![None; graph.len()];
    let (mut live, mut far) = (0, [0, 0]);
    for &state in graph.order.iter().filter(|&&state| !graph.is_dead[state]) {
        let is_parent = |&other: &usize| {
            graph.depth[other] + 1 == graph.depth[state] && graph.has_arrow(other, state)
        };
        let parents: Vec<_> =
            graph.neighbours(state).filter(is_parent).filter_map(|other| places[other]).collect();
        let place = match parents[..] {
            [] => [0, 0],
            [[x, 0]] if x == far[0] => [x + 1, 0],
            [[0, y]] => [0, y + 1],
            [[x, y], [other_x, other_y]] if x.abs_diff(other_x) == 1 => {
                [x.max(other_x), y.max(other_y)]
            }
            _ => return None,
        };
        if places.contains(&Some(place)) {
            return None;
        }
        places[state] = Some(place);
        (live, far) = (live + 1, [far[0].max(place[0]), far[1].max(place[1])]);
    }
    if far.contains(&0) || live != (far[0] + 1) * (far[1] + 1) || live < 6 {
        return None;
    }
    let (across, down) = if far[0] >= far[1] { (0, 1) } else { (1, 0) };
    let cell = |place: [usize; 2]| Point::new(place[across] as f64, place[down] as f64);
    let mut cells: Vec<Point> =
        places.into_iter().map(|place| cell(place.unwrap_or_default())).collect();
    put_dead_below(graph, &mut cells, far[across] + 1, far[down] as f64 + 1.0);
    Some(cells)
}

/// The placement of a graph that is one cycle, clockwise from the start on the left.
pub(super) fn ring(graph: &Graph) -> Option<Vec<Point>> {
    let count = graph.len();
    if graph.incident.iter().any(|links| links.len() != 2) {
        return None;
    }
    let mut cycle = vec![graph.order[0], graph.order[1]];
    while cycle.len() < count {
        let next = graph.neighbours(cycle[cycle.len() - 1]).find(|next| !cycle.contains(next))?;
        cycle.push(next);
    }
    let leads_on = |at: usize| graph.has_arrow(cycle[at], cycle[(at + 1) % count]);
    let is_even = graph.successors.iter().all(|targets| targets.len() == graph.successors[0].len());
    // Three states that are met one by one, and differ, read better in a row.
    let is_ring =
        if count == 3 { is_even || graph.depth[cycle[2]] < 2 } else { (0..count).all(leads_on) };
    if !is_ring {
        return None;
    }
    if count == 3 && graph.is_dead[cycle[1]] {
        cycle.swap(1, 2);
    }
    let mut cells = vec![Point::default(); count];
    for (at, state) in cycle.into_iter().enumerate() {
        cells[state] = corner(at, count);
    }
    Some(cells)
}

fn corner(at: usize, count: usize) -> Point {
    if count == 3 {
        return [Point::new(0.0, 0.0), Point::new(1.25, 0.0), Point::new(0.625, 1.0)][at];
    }
    if count == 4 || count > LARGEST_POLYGON {
        let top = count.div_ceil(2);
        let x =
            if at < top { at as f64 } else { (count - 1 - at) as f64 + (count % 2) as f64 / 2.0 };
        return Point::new(x, if at < top { 0.0 } else { 1.0 });
    }
    let step = 360.0 / count as f64;
    let radius = 0.53 / Point::towards(step / 2.0).y.abs();
    let corner = Point::towards(180.0 - step * at as f64) * radius;
    // Rounded, so that mirror images share their column exactly.
    Point::new((corner.x * 64.0).round() / 64.0, (corner.y * 64.0).round() / 64.0)
}

/// Each state's twin, such that swapping all twins keeps the links and the starts, if at least
/// a third of the states have a twin other than themselves.
pub(super) fn mirror(graph: &Graph) -> Option<Vec<usize>> {
    let mut twins = vec![None; graph.len()];
    pair_up(graph, &mut twins, &mut { MIRROR_TRIES }).then(|| twins.into_iter().flatten().collect())
}

fn pair_up(graph: &Graph, twins: &mut [Option<usize>], tries: &mut usize) -> bool {
    let Some(&state) = graph.order.iter().find(|&&state| twins[state].is_none()) else {
        let paired = (0..graph.len()).filter(|&state| twins[state] != Some(state)).count();
        return 3 * paired >= graph.len();
    };
    let traits = |state: usize| (graph.depth[state], graph.incident[state].len());
    let alike = (0..graph.len()).filter(|&other| other != state && traits(other) == traits(state));
    for twin in alike.chain([state]) {
        if twins[twin].is_some() || *tries == 0 {
            continue;
        }
        *tries -= 1;
        (twins[state], twins[twin]) = (Some(twin), Some(state));
        let keeps_arrows = twins.iter().enumerate().all(|(other, image)| {
            image.filter(|_| other != state).is_none_or(|image| {
                graph.has_arrow(state, other) == graph.has_arrow(twin, image)
                    && graph.has_arrow(other, state) == graph.has_arrow(image, twin)
            })
        });
        if keeps_arrows && pair_up(graph, twins, tries) {
            return true;
        }
        (twins[state], twins[twin]) = (None, None);
    }
    false
}

/// A first placement with twins on either side of the row y = 0, and the other states on it.
pub(super) fn mirrored(graph: &Graph, twins: &[usize]) -> Vec<Point> {
    let mut cells: Vec<Option<Point>> = vec![None; graph.len()];
    for &state in &graph.order {
        if cells[state].is_some() {
            continue;
        }
        let is_free =
            |cell: &Point| cells.iter().flatten().all(|other| other.distance(*cell) >= 1.0);
        let above = |other: usize| cells[other].is_some_and(|cell| cell.y < 0.0);
        let twin = twins[state];
        let side = if graph.neighbours(twin).any(above) { 1.0 } else { -1.0 };
        let away = if twin == state { Point::new(1.0, 0.0) } else { Point::new(0.0, side) };
        let first = Point::new(graph.depth[state] as f64, away.y / 2.0);
        let mut tried = (0..).map(|step| first + away * (f64::from(step) / 2.0));
        let cell = tried.find(is_free).unwrap_or(first);
        cells[twin] = Some(Point::new(cell.x, -cell.y));
        cells[state] = Some(cell);
    }
    cells.into_iter().flatten().collect()
}
