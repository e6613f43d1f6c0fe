//! Arches over and under a row of states, so that none cross.
//!
//! Two arches cross if their ends alternate along the row, and must then take opposite sides. So
//! the sides are a colouring with two colours. Arches on one side nest, the longer the higher.

/// An arch's side, and how many arches lie inside it, one within the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Arch {
    pub(super) is_above: bool,
    pub(super) depth: u8,
}

/// The arch of each arrow, given by the positions of its source and target along the row.
/// `None` if some must cross. Arrows forwards go above where there is a choice, and those back below.
pub(super) fn arches(arrows: &[(usize, usize)]) -> Option<Vec<Arch>> {
    let span =
        |arrow: usize| (arrows[arrow].0.min(arrows[arrow].1), arrows[arrow].0.max(arrows[arrow].1));
    let cross = |(a, b): (usize, usize), (c, d): (usize, usize)| {
        (a < c && c < b && b < d) || (c < a && a < d && d < b)
    };
    let mut order: Vec<usize> = (0..arrows.len()).collect();
    order.sort_by_key(|&arrow| (span(arrow).1 - span(arrow).0, span(arrow).0));
    let mut sides = vec![None; arrows.len()];
    for &first in &order {
        let mut pending = Vec::from_iter(
            sides[first].is_none().then_some((first, arrows[first].0 < arrows[first].1)),
        );
        while let Some((arrow, is_above)) = pending.pop() {
            match sides[arrow].replace(is_above) {
                Some(side) if side != is_above => return None,
                Some(_) => {}
                None => {
                    let rivals = order.iter().filter(|&&other| cross(span(arrow), span(other)));
                    pending.extend(rivals.map(|&other| (other, !is_above)));
                }
            }
        }
    }
    let mut arches: Vec<Arch> =
        sides.into_iter().flatten().map(|is_above| Arch { is_above, depth: 0 }).collect();
    for (count, &arrow) in order.iter().enumerate() {
        let is_inside = |&&other: &&usize| {
            arches[other].is_above == arches[arrow].is_above
                && span(arrow).0 <= span(other).0
                && span(other).1 <= span(arrow).1
        };
        let inside = order[..count].iter().filter(is_inside);
        arches[arrow].depth =
            inside.map(|&other| arches[other].depth.saturating_add(1)).max().unwrap_or(0);
    }
    Some(arches)
}
