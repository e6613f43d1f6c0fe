//! A tidy tree.
//!
//! Sibling subtrees are pushed together until their outlines meet on some level, so a branch that
//! dies early leaves its room to others, and a parent is centred on the children that it points to.

use crate::geometry::Point;
use crate::shape::{Tree, TreeNode};

/// In cells: from one level to the next, and between neighbours with no arrow between them.
const LEVEL: f64 = 0.875;
const APART: f64 = 0.75;

/// For each level, the first and last place that a subtree uses there, relative to its root.
type Outline = Vec<Option<(f64, f64)>>;

/// The cell of each node.
pub(super) fn cells(tree: &Tree) -> Vec<Point> {
    let nodes = &tree.nodes;
    // The last entry holds the roots.
    let mut children = vec![Vec::new(); nodes.len() + 1];
    for (index, node) in nodes.iter().enumerate() {
        children[node.parent.unwrap_or(nodes.len())].push(index);
    }
    let mut outlines = vec![Outline::new(); nodes.len()];
    let mut places = vec![0.0; nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        let mut outline = gather(tree, &children[index], &mut outlines, &mut places);
        outline[node.level] = Some((0.0, 0.0));
        outlines[index] = outline;
    }
    gather(tree, &children[nodes.len()], &mut outlines, &mut places);
    for (index, node) in nodes.iter().enumerate() {
        places[index] += node.parent.map_or(0.0, |parent| places[parent]);
    }
    let cell = |(node, place): (&TreeNode, f64)| match (tree.is_sideways, node.level as f64 * LEVEL)
    {
        (true, depth) => Point::new(depth, place),
        (false, depth) => Point::new(place, depth),
    };
    nodes.iter().zip(places).map(cell).collect()
}

/// Gives siblings their places relative to their parent, and returns their joint outline.
fn gather(
    tree: &Tree,
    siblings: &[usize],
    outlines: &mut [Outline],
    places: &mut [f64],
) -> Outline {
    let mut joint: Outline = vec![None; tree.levels.len()];
    let (mut place, mut middle) = (-APART, 0.0);
    for &sibling in siblings {
        let (outline, is_fork) =
            (std::mem::take(&mut outlines[sibling]), tree.nodes[sibling].is_fork);
        let clearances = joint
            .iter()
            .zip(&outline)
            .filter_map(|(&before, &own)| Some(before?.1 - own?.0 + APART));
        place = clearances.fold(place + if is_fork { 1.0 } else { APART }, f64::max);
        places[sibling] = place;
        middle = if is_fork { middle } else { place / 2.0 };
        for (joint, own) in joint.iter_mut().zip(outline) {
            if let Some((first, last)) = own {
                *joint = Some((joint.map_or(first + place, |(first, _)| first), last + place));
            }
        }
    }
    siblings.iter().for_each(|&sibling| places[sibling] -= middle);
    joint
        .into_iter()
        .map(|used| used.map(|(first, last)| (first - middle, last - middle)))
        .collect()
}
