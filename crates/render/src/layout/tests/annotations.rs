use fastrand::Rng;

use super::samples::{clean, cluster, diagram, free, random_cluster};
use crate::diagram::{Diagram, Group};
use crate::geometry::{Point, Rect};
use crate::layout::Layout;
use crate::scene::Line;
use crate::shape::Cluster;
use crate::text::Text;
use crate::{font, grouping};

fn grouped(cluster: Cluster, groups: Vec<Vec<usize>>) -> Diagram {
    let groups: Vec<Group> =
        groups.into_iter().map(|states| Group { label: Text::maths("M"), states }).collect();
    let (count, arrows) = (cluster.states.len(), cluster.arrows.clone());
    let mut diagram = diagram(count, arrows, grouping::shape(cluster, &Vec::from_iter(&groups)));
    diagram.annotations.groups = groups;
    diagram
}

fn ink(line: &Line) -> Rect {
    let width = font::width(&line.text, line.size);
    let left = line.at.x - width * line.anchor.share_before();
    Rect::around([
        Point::new(left, line.at.y - 0.6 * line.size),
        Point::new(left + width, line.at.y),
    ])
}

#[test]
fn a_box_holds_its_states_and_no_other() {
    let mut rng = Rng::with_seed(3);
    for count in 5..12 {
        let cut = rng.u32(2..count as u32 - 1) as usize;
        let groups = vec![vec![1], (1..=cut).collect(), (cut + 1..count).collect()];
        let diagram = grouped(random_cluster(&mut rng, count), groups.clone());
        let states = clean(&diagram).states;
        let boxes = Layout::new(&diagram).backdrop(&diagram, 0, Point::default()).boxes;
        for (group, bounds) in groups.iter().rev().zip(boxes) {
            for state in &states {
                let outline = Rect::centred(state.centre, state.size);
                match group.contains(&state.id) {
                    true => assert_eq!(bounds.union(outline), bounds),
                    false => assert!(bounds.distance_to_point(state.centre) > state.corner_radius),
                }
            }
        }
    }
}

#[test]
fn notes_touch_no_state_arrow_or_other_note() {
    let mut rng = Rng::with_seed(5);
    for count in 2..8 {
        let mut diagram = free(random_cluster(&mut rng, count));
        diagram.annotations.notes =
            (0..count).map(|state| (state, Text::prose("seen a 0"))).collect();
        let layout = Layout::new(&diagram);
        let (states, arrows) = layout.view(&diagram, 0, Point::default());
        let notes: Vec<Rect> =
            layout.backdrop(&diagram, 0, Point::default()).lines.iter().map(ink).collect();
        assert_eq!(notes.len(), count);
        for (index, note) in notes.iter().enumerate() {
            assert!(
                states
                    .iter()
                    .all(|state| note.distance_to_point(state.centre) > state.corner_radius)
            );
            assert!(
                note.distance_to_point(states[index].centre) < states[index].corner_radius + 20.0
            );
            assert!(notes[..index].iter().all(|other| !other.overlaps(*note)));
            for arrow in &arrows {
                let points = arrow.curve.flattened(0.1);
                assert!(
                    points.windows(2).all(|two| note.distance_to_segment(two[0], two[1]) > 0.0)
                );
                assert!(arrow.label.iter().all(|label| !ink(label).overlaps(*note)));
            }
        }
    }
}

#[test]
fn a_chain_with_skips_is_one_row_with_no_crossing() {
    let coins = (0..5).flat_map(|sum: usize| [1, 2, 5].map(|coin| (sum, (sum + coin).min(5))));
    let figure = clean(&free(cluster(6, coins.chain([(5, 0)]))));
    let is_level = |two: &[Point]| two[0].y == two[1].y && two[0].x < two[1].x;
    assert!(
        Vec::from_iter(figure.states.iter().map(|state| state.centre)).windows(2).all(is_level)
    );
    assert_eq!(figure.crossings(), 0);
}
