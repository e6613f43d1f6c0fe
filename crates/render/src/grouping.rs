//! The shape of an automaton that has boxes round some of its states.
//!
//! Each box is arranged as if it stood alone, and so is each connected piece of what is in no box.
//! These parts then stand in a column for each distance from the start.

use std::collections::{BTreeMap, VecDeque};

use crate::diagram::Group;
use crate::shape::{Cluster, Shape};

/// `groups` go from the smallest, and lie within the cluster, whose states are ascending.
pub(crate) fn shape(cluster: Cluster, groups: &[&Group]) -> Shape {
    if groups.is_empty() {
        return Shape::Free(cluster);
    }
    let (part_of, count) = parts(&cluster, groups);
    let mut columns: BTreeMap<usize, Vec<Shape>> = BTreeMap::new();
    for (part, depth) in depths(&cluster, &part_of, count) {
        let own = part_cluster(&cluster, |state| part_of[state] == part);
        let is_within = |group: &&Group| own.states.binary_search(&group.states[0]).is_ok();
        let mut within: Vec<&Group> = groups.iter().copied().filter(is_within).collect();
        columns.entry(depth).or_default().push(match within.pop() {
            Some(_) => Shape::Boxed(Box::new(shape(own, &within))),
            None if own.states.len() == 1 => Shape::State(own.states[0]),
            None => Shape::Free(own),
        });
    }
    Shape::Row(columns.into_values().map(Shape::Stack).collect())
}

/// The part of each state, and the number of parts: the outermost groups, then the rest.
fn parts(cluster: &Cluster, groups: &[&Group]) -> (Vec<usize>, usize) {
    let outermost = |&state: &usize| groups.iter().rposition(|group| group.has(state));
    let mut part_of: Vec<Option<usize>> = cluster.states.iter().map(outermost).collect();
    let mut neighbours = vec![Vec::new(); part_of.len()];
    for &(from, to) in &cluster.arrows {
        neighbours[from].push(to);
        neighbours[to].push(from);
    }
    let mut count = groups.len();
    for first in 0..part_of.len() {
        let mut pending = vec![first];
        while let Some(state) = pending.pop() {
            if part_of[state].is_none() {
                part_of[state] = Some(count);
                pending.extend(&neighbours[state]);
            }
        }
        count += usize::from(part_of[first] == Some(count));
    }
    (part_of.into_iter().flatten().collect(), count)
}

/// The parts that have states, in reading order, each with its distance from a start. One that no
/// start leads to stands in the first column.
fn depths(cluster: &Cluster, part_of: &[usize], count: usize) -> Vec<(usize, usize)> {
    let mut onward = vec![Vec::new(); count];
    cluster.arrows.iter().for_each(|&(from, to)| onward[part_of[from]].push(part_of[to]));
    let mut queue: VecDeque<_> = cluster.starts.iter().map(|&start| (part_of[start], 0)).collect();
    let (mut found, mut is_seen, mut others) = (Vec::new(), vec![false; count], part_of.iter());
    while let Some((part, depth)) = queue.pop_front().or_else(|| Some((*others.next()?, 0))) {
        if !std::mem::replace(&mut is_seen[part], true) {
            found.push((part, depth));
            queue.extend(onward[part].iter().map(|&next| (next, depth + 1)));
        }
    }
    found
}

/// Some of a cluster's states. Unless one of them starts, the first that an arrow enters does.
fn part_cluster(whole: &Cluster, is_in: impl Fn(usize) -> bool) -> Cluster {
    let members: Vec<usize> = (0..whole.states.len()).filter(|&state| is_in(state)).collect();
    let own = |state: &usize| members.binary_search(state).ok();
    let mut starts: Vec<usize> = whole.starts.iter().filter_map(own).collect();
    if starts.is_empty() {
        starts.extend(whole.arrows.iter().find_map(|(from, to)| own(to).filter(|_| !is_in(*from))));
    }
    Cluster {
        states: members.iter().map(|&state| whole.states[state]).collect(),
        arrows: whole.arrows.iter().filter_map(|(from, to)| Some((own(from)?, own(to)?))).collect(),
        starts,
        accepting: whole.accepting.iter().filter_map(own).collect(),
        ..Cluster::default()
    }
}
