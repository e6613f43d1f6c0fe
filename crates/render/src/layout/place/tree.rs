//! A tidy tree, growing to the right.
//!
//! Sibling subtrees are pushed together until their outlines meet in some column, so a branch that
//! dies early leaves its room to others, and a parent is centred on its children.

use crate::geometry::Point;
use crate::shape::TreeNode;

/// Siblings have no arrow between them, so they stand closer than a cell.
const ROW: f64 = 0.75;

/// For each column, the first and last row that a subtree uses there, relative to its root.
type Outline = Vec<Option<(f64, f64)>>;

/// The cell of each node.
pub(super) fn cells(nodes: &[TreeNode]) -> Vec<Point> {
    let columns = nodes.iter().map(|node| node.column + 1).max().unwrap_or(0);
    // The last entry holds the roots.
    let mut children = vec![Vec::new(); nodes.len() + 1];
    for (index, node) in nodes.iter().enumerate() {
        children[node.parent.unwrap_or(nodes.len())].push(index);
    }
    let mut outlines = vec![Outline::new(); nodes.len()];
    let mut rows = vec![0.0; nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        let mut outline = gather(&children[index], &mut outlines, &mut rows, columns);
        // The arrow from the parent takes room in the columns that it passes.
        let first = node.parent.map_or(node.column, |parent| nodes[parent].column + 1);
        outline[first.min(node.column)..=node.column].fill(Some((0.0, 0.0)));
        outlines[index] = outline;
    }
    gather(&children[nodes.len()], &mut outlines, &mut rows, columns);
    for (index, node) in nodes.iter().enumerate() {
        rows[index] += node.parent.map_or(0.0, |parent| rows[parent]);
    }
    nodes.iter().zip(rows).map(|(node, row)| Point::new(node.column as f64, row * ROW)).collect()
}

/// Gives siblings their rows relative to their parent, and returns their joint outline.
fn gather(
    siblings: &[usize],
    outlines: &mut [Outline],
    rows: &mut [f64],
    columns: usize,
) -> Outline {
    let mut joint: Outline = vec![None; columns];
    let mut row = -1.0;
    for &sibling in siblings {
        let outline = std::mem::take(&mut outlines[sibling]);
        let clearances =
            joint.iter().zip(&outline).filter_map(|(&above, &own)| Some(above?.1 - own?.0));
        row = clearances.fold(row, f64::max) + 1.0;
        rows[sibling] = row;
        for (joint, own) in joint.iter_mut().zip(outline) {
            if let Some((first, last)) = own {
                *joint = Some((joint.map_or(first + row, |(first, _)| first), last + row));
            }
        }
    }
    let middle = row / 2.0;
    siblings.iter().for_each(|&sibling| rows[sibling] -= middle);
    joint
        .into_iter()
        .map(|used| used.map(|(first, last)| (first - middle, last - middle)))
        .collect()
}
