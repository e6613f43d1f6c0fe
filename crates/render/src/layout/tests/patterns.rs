use super::samples::{centres, clean, cluster, diagram, free};
use crate::diagram::Diagram;
use crate::geometry::{Point, Route};
use crate::layout::{Layout, cells};
use crate::shape::{Cluster, Shape};
use crate::text::Text;

fn routes(diagram: &Diagram) -> Vec<Route> {
    let (_, arrows) = Layout::new(diagram).view(diagram, 0, Point::default());
    arrows.iter().map(|arrow| arrow.route).collect()
}

fn grid(cluster: &Cluster) -> Vec<[f64; 2]> {
    cells(cluster).iter().map(|cell| [cell.x, cell.y]).collect()
}

#[test]
fn a_search_for_a_word_is_a_row_with_loops_above() {
    let contains_101 = cluster(4, [(0, 0), (0, 1), (1, 1), (1, 2), (2, 0), (2, 3), (3, 3)]);
    assert_eq!(grid(&contains_101), [[0.0, 0.0], [1.0, 0.0], [2.0, 0.0], [3.0, 0.0]]);
    let (above, straight) = (Route::Loop(90.0), Route::Straight);
    let routes = routes(&free(contains_101));
    assert_eq!(
        [&routes[..4], &routes[5..]].concat(),
        [above, straight, above, straight, straight, above]
    );
    assert!(matches!(routes[4], Route::Bend(20.0..)), "the way back goes below: {routes:?}");
}

#[test]
fn a_start_arrow_in_the_middle_of_a_row_does_not_come_from_its_neighbour() {
    let mut row = free(cluster(3, [(0, 1), (1, 0), (1, 2), (2, 1)]));
    row.views[0].states[1].as_mut().unwrap().start = true;
    let (states, _) = Layout::new(&row).view(&row, 0, Point::default());
    let [tail, tip] = states[1].start.unwrap();
    assert!(states[0].centre.y == states[1].centre.y && tail.y != tip.y);
}

#[test]
fn a_dead_state_is_below_the_chain() {
    let at = centres(&free(cluster(5, [(0, 1), (0, 2), (1, 1), (2, 1), (2, 3), (3, 1), (3, 4)])));
    assert!([2, 3, 4].iter().all(|&state| at[state].y == at[0].y));
    assert!(at[1].y > at[0].y);
}

#[test]
fn a_product_is_a_lattice() {
    let moves = |state: usize| [(state, state / 3 * 3 + (state + 1) % 3), (state, (state + 3) % 6)];
    let expected = [[0.0, 0.0], [1.0, 0.0], [2.0, 0.0], [0.0, 1.0], [1.0, 1.0], [2.0, 1.0]];
    assert_eq!(grid(&cluster(6, (0..6).flat_map(moves))), expected);
}

#[test]
fn a_counter_is_a_regular_polygon() {
    for count in 5..=8 {
        let at = cells(&cluster(count, (0..count).map(|state| (state, (state + 1) % count))));
        let middle =
            at.iter().fold(Point::default(), |sum, &cell| sum + cell) * (1.0 / count as f64);
        assert!(
            at.iter().all(|cell| (cell.distance(middle) - at[0].distance(middle)).abs() < 0.03)
        );
        assert_eq!(at[0].x, 0.0);
    }
}

#[test]
fn twin_branches_mirror_each_other() {
    let at = cells(&cluster(5, [(0, 1), (0, 2), (1, 3), (3, 1), (2, 4), (4, 2)]));
    for (upper, lower) in [(1, 2), (3, 4)] {
        assert_eq!(at[upper].x, at[lower].x);
        assert_eq!(at[0].y - at[upper].y, at[lower].y - at[0].y);
    }
}

#[test]
fn planar_automata_have_no_crossing() {
    let third_from_the_end =
        (0..8).flat_map(|state| [(state, 2 * state % 8), (state, (2 * state + 1) % 8)]);
    let multiples_of_five =
        (0..5).flat_map(|state| [(state, 2 * state % 5), (state, (2 * state + 1) % 5)]);
    for cluster in [cluster(8, third_from_the_end), cluster(5, multiples_of_five)] {
        assert_eq!(clean(&free(cluster)).crossings(), 0);
    }
}

#[test]
fn opposite_arrows_bend_apart_and_the_start_arrow_comes_from_the_left() {
    let diagram = free(cluster(2, [(0, 1), (1, 0)]));
    let routes = routes(&diagram);
    assert!(matches!(routes[0], Route::Bend(10.0..)) && routes[0] == routes[1], "{routes:?}");
    let [tail, tip] = clean(&diagram).states[0].start.unwrap();
    assert!(tail.x < tip.x && (tail.y - tip.y).abs() < 1e-9);
}

#[test]
fn a_stars_arrow_arches_back_over_its_body() {
    let body = Shape::Row(vec![Shape::State(1), Shape::State(2)]);
    let shape = Shape::Row(vec![Shape::State(0), Shape::Repeat(Box::new(body))]);
    let routes = routes(&diagram(3, vec![(0, 1), (1, 2), (2, 1)], shape));
    assert!(
        matches!(routes[..], [Route::Straight, Route::Straight, Route::Bend(..-20.0)]),
        "{routes:?}"
    );
}

#[test]
fn a_long_row_wraps_between_its_parts() {
    let symbol = |part: usize| Shape::Row(vec![Shape::State(2 * part), Shape::State(2 * part + 1)]);
    let arrows = (1..24).map(|state| (state - 1, state)).collect();
    let at = centres(&diagram(24, arrows, Shape::Row((0..12).map(symbol).collect())));
    assert!(at[23].y > at[0].y);
    assert!(at.chunks(2).all(|part| part[0].y == part[1].y && part[0].x < part[1].x));
}

#[test]
fn the_way_out_of_a_cluster_is_beside_its_accepting_state() {
    let with_way_out = |accepting: usize| {
        let inner = Cluster { accepting: vec![accepting], ..cluster(2, [(0, 1), (1, 0)]) };
        let shape = Shape::Row(vec![Shape::Free(inner), Shape::State(2)]);
        let at = centres(&diagram(3, vec![(0, 1), (1, 0), (accepting, 2)], shape));
        at[2] - at[accepting]
    };
    let (below, right) = (with_way_out(0), with_way_out(1));
    assert!(below.x == 0.0 && below.y > 0.0, "{below:?}");
    assert!(right.x > 0.0 && right.y == 0.0, "{right:?}");
}

#[test]
fn a_long_name_gets_a_box() {
    let mut diagram = free(cluster(2, [(0, 1)]));
    let circle = clean(&diagram).states[0].size;
    diagram.views[0].states[1].as_mut().unwrap().label = Text::maths("{q0,q1,q2}");
    let rounded = clean(&diagram).states[0].size;
    assert_eq!(circle.width, circle.height);
    assert!(rounded.width > 2.0 * rounded.height && rounded.height <= circle.height);
}

#[test]
fn pins_hold_even_against_the_reading_direction() {
    let pins = vec![(0, [2.0, 0.0]), (2, [0.0, 1.0])];
    let at = cells(&Cluster { pins, ..cluster(4, [(0, 1), (1, 2), (2, 3)]) });
    assert_eq!(at[2] - at[0], Point::new(-2.0, 1.0));
}

#[test]
fn a_drawing_is_tidied() {
    let drawn_at = vec![[203.0, 48.0], [97.0, 55.0], [104.0, 161.0], [210.0, 150.0]];
    let cluster = Cluster { drawn_at, ..cluster(4, [(0, 1), (1, 2), (2, 3)]) };
    assert_eq!(grid(&cluster), [[1.0, 0.0], [0.0, 0.0], [0.0, 1.0], [1.0, 1.0]]);
}
