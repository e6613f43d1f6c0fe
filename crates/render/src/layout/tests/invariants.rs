use fastrand::Rng;

use super::check::{Figure, depth};
use super::samples::{centres, clean, cluster, diagram, free, label, random_cluster};
use crate::diagram::Diagram;
use crate::geometry::{Curve, Point, Rect, Route};
use crate::layout::{Layout, Sizes, cells};
use crate::shape::{Cluster, Shape, Tree, TreeNode};
use crate::text::Text;

#[test]
fn the_checker_sees_faults_and_crossings() {
    let diagram = free(cluster(4, [(0, 2), (1, 3)]));
    let given = |centres: [(f64, f64); 4], label: Point| {
        let centres = centres.map(|(x, y)| Point::new(x, y));
        let arrows =
            [(0, 2), (1, 3)].map(|(from, to)| (Curve::line(centres[from], centres[to]), label));
        Figure::new(&diagram, &Layout::from_geometry(&diagram, centres.to_vec(), &arrows), 0)
    };
    let row =
        given([(0.0, 0.0), (30.0, 0.0), (200.0, 0.0), (300.0, 0.0)], Point::default()).faults();
    for fault in [
        "state on state",
        "arrow through state",
        "label on state",
        "label on label",
        "arrows merge",
    ] {
        assert!(row.contains(&fault), "{fault}");
    }
    let square =
        given([(0.0, 0.0), (99.0, 0.0), (99.0, 99.0), (0.0, 99.0)], Point::new(30.0, 30.0));
    assert!(square.faults().contains(&"label at another arrow"));
    assert_eq!(square.crossings(), 1);
}

#[test]
fn random_automata_have_no_fault() {
    let mut rng = Rng::with_seed(1);
    for count in (1..=9).cycle().take(90).chain([12, 16, 20, 30]) {
        clean(&free(random_cluster(&mut rng, count)));
    }
}

#[test]
fn the_start_is_at_the_left_of_a_large_automaton() {
    let mut rng = Rng::with_seed(10);
    for count in [20, 30, 45, 45, 60] {
        let cells = cells(&random_cluster(&mut rng, count));
        assert!(cells[0].x <= 0.2 * Rect::around(cells.iter().copied()).max.x, "{count} states");
    }
}

#[test]
fn complete_graphs_have_no_fault() {
    for count in 2..=7 {
        clean(&free(cluster(count, (0..count * count).map(|pair| (pair / count, pair % count)))));
    }
}

#[test]
fn long_names_and_labels_have_no_fault() {
    let mut rng = Rng::with_seed(2);
    for round in 0..40 {
        let mut diagram = free(random_cluster(&mut rng, 1 + round % 6));
        let view = &mut diagram.views[0];
        for look in view.states.iter_mut().flatten() {
            look.label = Text::maths(&"q1,".repeat(rng.u32(1..=1 + round as u32 / 3) as usize));
        }
        view.arrows.fill_with(|| label(&"ab|".repeat(1 << rng.u32(0..5))));
        let figure = clean(&diagram);
        assert!(figure.states.iter().all(|state| state.size == figure.states[0].size));
    }
}

#[test]
fn arrows_run_from_outline_to_outline() {
    let mut rng = Rng::with_seed(3);
    for name in ["q", "{q0,q1,q2}"].repeat(6) {
        let mut diagram = free(random_cluster(&mut rng, 10));
        diagram.views[0]
            .states
            .iter_mut()
            .flatten()
            .for_each(|look| look.label = Text::maths(name));
        let (states, arrows) = Layout::new(&diagram).view(&diagram, 0, Point::new(7.0, 11.0));
        assert_eq!(arrows.len(), diagram.arrows.len());
        for arrow in arrows {
            let ends = [
                (arrow.from, arrow.curve.0[0]),
                (arrow.to, arrow.curve.0[arrow.curve.0.len() - 1]),
            ];
            assert!(ends.iter().all(|&(state, end)| depth(&states[state], end).abs() < 0.01));
        }
    }
}

/// States go one by one, and the arrows that bypass them get ever longer labels.
fn elimination(rng: &mut Rng, count: usize) -> Diagram {
    let inner = random_cluster(rng, count);
    let (start, end, all) = (count, count + 1, count + 2);
    let pairs = (0..all * all).map(|pair| (pair / all, pair % all)).collect();
    let mut lengths = vec![0; all * all];
    for &(from, to) in inner.arrows.iter().chain(&[(start, 0), (count - 1, end)]) {
        lengths[from * all + to] = 1;
    }
    let shape = Shape::Row(vec![Shape::State(start), Shape::Free(inner), Shape::State(end)]);
    let mut diagram = diagram(all, pairs, shape);
    let mut view = diagram.views.remove(0);
    view.states
        .iter_mut()
        .flatten()
        .enumerate()
        .for_each(|(state, look)| look.start = state == start);
    let mut show = |lengths: &[usize], gone: usize| {
        view.states[..gone].fill(None);
        view.arrows = lengths
            .iter()
            .map(|&length| label(&"a".repeat(length.min(16))).filter(|_| length > 0))
            .collect();
        diagram.views.push(view.clone());
    };
    for state in 0..count {
        show(&lengths, state);
        for (from, to) in
            (state + 1..all).flat_map(|from| (state + 1..all).map(move |to| (from, to)))
        {
            let (way_in, way_out) = (lengths[from * all + state], lengths[state * all + to]);
            if way_in > 0 && way_out > 0 {
                lengths[from * all + to] += way_in + way_out;
                show(&lengths, state);
            }
        }
        for other in 0..all {
            (lengths[state * all + other], lengths[other * all + state]) = (0, 0);
        }
    }
    show(&lengths, count);
    diagram
}

#[test]
fn states_stay_put_while_arrows_come_and_go() {
    let mut rng = Rng::with_seed(4);
    for count in (1..=5).cycle().take(25) {
        let diagram = elimination(&mut rng, count);
        let (first, layout) = (centres(&diagram), Layout::new(&diagram));
        for (frame, view) in diagram.views.iter().enumerate() {
            let (states, arrows) = layout.view(&diagram, frame, Point::default());
            assert!(states.iter().all(|state| state.centre == first[state.id]));
            assert_eq!(arrows.len(), view.arrows.iter().flatten().count());
        }
        let (_, last) = layout.view(&diagram, diagram.views.len() - 1, Point::default());
        assert_eq!(last[0].route, Route::Straight);
    }
}

#[test]
fn a_layout_does_not_depend_on_what_came_before() {
    let scene = || {
        let diagram = free(random_cluster(&mut Rng::with_seed(5), 9));
        format!("{:?}", Layout::new(&diagram).view(&diagram, 0, Point::default()))
    };
    let first = scene();
    assert_eq!(first, scene());
    assert_eq!(first, std::thread::spawn(scene).join().unwrap());
}

#[test]
fn a_cluster_keeps_its_arrangement_as_a_part() {
    let alone = random_cluster(&mut Rng::with_seed(6), 6);
    let part = Cluster { states: (1..7).collect(), ..alone.clone() };
    let arrows =
        alone.arrows.iter().map(|&(from, to)| (from + 1, to + 1)).chain([(0, 1)]).collect();
    let whole = centres(&diagram(7, arrows, Shape::Row(vec![Shape::State(0), Shape::Free(part)])));
    let alone = centres(&free(alone));
    let bearing = |a: Point, b: Point| (a.x.total_cmp(&b.x), a.y.total_cmp(&b.y));
    for (a, b) in (0..36).map(|pair| (pair / 6, pair % 6)) {
        assert_eq!(bearing(alone[a], alone[b]), bearing(whole[a + 1], whole[b + 1]));
    }
}

#[test]
fn random_trees_have_no_fault_and_no_crossing() {
    let mut rng = Rng::with_seed(7);
    for count in (2..40).step_by(3) {
        let mut nodes = vec![TreeNode { state: 0, parent: None, level: 0, is_fork: false }];
        for state in 1..count {
            let earliest = nodes[state - 1].parent.unwrap_or(0) as u32;
            let parent = rng.u32(earliest..state as u32) as usize;
            nodes.push(TreeNode {
                state,
                parent: Some(parent),
                level: nodes[parent].level + 1,
                is_fork: false,
            });
        }
        let arrows = nodes.iter().filter_map(|node| Some((node.parent?, node.state))).collect();
        let levels = vec![Text::maths("a"); nodes[count - 1].level + 1];
        let tree = Tree { nodes, levels, is_sideways: count % 2 == 0 };
        assert_eq!(clean(&diagram(count, arrows, Shape::Tree(tree))).crossings(), 0);
    }
}

#[test]
fn any_pins_and_any_drawing_give_no_fault() {
    let mut rng = Rng::with_seed(8);
    for round in 0..60 {
        let mut cluster = random_cluster(&mut rng, 2 + round % 6);
        let unit = [0.0, 1e-12, 0.3, 1.0, 70.0, 1e300][round / 10];
        let mut spot = || [0, 1].map(|_| f64::from(rng.i32(-2..3)) * unit);
        if round % 2 == 0 {
            cluster.drawn_at = cluster.states.iter().map(|_| spot()).collect();
        } else {
            cluster.pins = cluster.states.iter().skip(1).map(|&state| (state, spot())).collect();
        }
        clean(&free(cluster));
    }
}

#[test]
fn large_automata_fit_a_slide_without_fault() {
    let chain =
        cluster(300, (0..300).flat_map(|state| [(state, state), (state, (state + 1).min(299))]));
    let tree = cluster(127, (1..127).map(|state| ((state - 1) / 2, state)));
    for cluster in [chain, tree] {
        let figure = clean(&free(cluster));
        let size = Rect::around(figure.states.iter().map(|state| state.centre)).size();
        assert!((0.5..4.0).contains(&(size.width / size.height)), "{size:?}");
    }
}

#[test]
fn every_arrow_is_drawn_when_the_work_runs_out() {
    let diagram = free(cluster(8, (0..64).map(|pair| (pair / 8, pair % 8))));
    for work in [0, 1_000, 100_000] {
        let (_, arrows) = Layout::within(&diagram, work).view(&diagram, 0, Point::default());
        assert_eq!(arrows.iter().filter(|arrow| arrow.label.len() == 1).count(), 64);
    }
}

#[test]
fn cells_are_distinct_at_any_size() {
    for count in [2, 40, 20_000] {
        let cells = cells(&random_cluster(&mut Rng::with_seed(9), count));
        let mut halves: Vec<_> =
            cells.iter().map(|cell| [cell.x, cell.y].map(|at| (2.0 * at) as i64)).collect();
        halves.sort_unstable();
        halves.dedup();
        assert_eq!(halves.len(), count);
    }
}

#[test]
fn an_empty_diagram_has_a_small_size() {
    let empty = diagram(0, Vec::new(), Shape::Row(vec![Shape::Free(Cluster::default())]));
    assert!(Layout::new(&empty).size.width < 20.0);
}

#[test]
fn sizes_hold_the_widest_label_of_any_frame() {
    let mut diagram = free(cluster(2, [(0, 1)]));
    let narrow = Sizes::of(&diagram).labels[0];
    diagram.views.insert(0, diagram.views[0].clone());
    diagram.views[0].arrows[0] = label("aaaa");
    assert!((Sizes::of(&diagram).labels[0].width - 4.0 * narrow.width).abs() < 1e-6);
}
