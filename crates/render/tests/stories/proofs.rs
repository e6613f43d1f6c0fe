//! The pictures of the proofs, operands as boxes, and the computation tree.

use std::collections::BTreeSet;

use automata_core::Limits;
use automata_render::story::{self, ComputationTree, Construction, Pace, Proof, Telling, Worked};
use automata_render::{DeckOptions, FigureFormat, Language, Storyboard, Wording};
use roxmltree::Document;

use crate::frames::{Panel, assert_nothing_moves, read};
use crate::told::{painted, random};

const PROOFS: [Proof; 8] = [
    Proof::Union,
    Proof::Concat,
    Proof::Star,
    Proof::Reverse,
    Proof::Complement,
    Proof::SingleAccept,
    Proof::Eliminate,
    Proof::Pump,
];

fn frames(story: Storyboard) -> Vec<String> {
    let mut frames = painted(story, &DeckOptions::default(), FigureFormat::Svg);
    frames.pop();
    frames
}

fn last_panel(frames: &[String]) -> Panel {
    read(frames.last().unwrap()).1.pop().unwrap()
}

fn accepting(panel: &Panel) -> BTreeSet<String> {
    panel.states.iter().filter(|(_, state)| state.1).map(|(name, _)| name.clone()).collect()
}

fn told(construction: impl Construction, telling: &Telling) -> Storyboard {
    Worked::new(construction, Limits::default()).unwrap().tell(telling).unwrap()
}

#[test]
fn each_proof_ends_with_the_picture_of_its_recipe() {
    let ends = [
        ("->s, s->N1.0 ε, s->N2.0 ε", "N1.1 N1.2 N2.1 N2.2"),
        ("->N1.0, N1.1->N2.0 ε, N1.2->N2.0 ε, N1.3->N2.0 ε", "N2.1 N2.2"),
        ("->s, N.1->N.0 ε, N.2->N.0 ε, s->N.0 ε", "N.1 N.2 s"),
        ("->s, N.1->⋯, N.2->⋯, s->N.1 ε, s->N.2 ε, ⋯->N.0", "N.0"),
        ("->M.0", "M.0 M.3"),
        ("->N.0, N.1->s ε, N.2->s ε, N.3->s ε", "s"),
        ("q_i->q_j R1R2*R3|R4", ""),
        ("->q0, q->f z, q->q y, q0->q x", "f"),
    ];
    for (proof, (arrows, accepts)) in PROOFS.into_iter().zip(ends) {
        let frames = frames(story::proof(proof, &Telling::default()).unwrap());
        assert_nothing_moves(&frames, &format!("{proof:?}"));
        let panel = last_panel(&frames);
        let drawn =
            panel.arrows.iter().map(|(ends, label)| format!("{ends} {label}").trim().to_owned());
        assert_eq!(Vec::from_iter(drawn).join(", "), arrows);
        assert_eq!(Vec::from_iter(accepting(&panel)).join(" "), accepts);
    }
}

#[test]
fn each_language_and_pace_tells_each_proof_in_words_of_its_own() {
    for (proof, pace) in
        PROOFS.into_iter().flat_map(|proof| [(proof, Pace::Fine), (proof, Pace::Brief)])
    {
        let mut captions = Vec::new();
        for &language in Language::ALL {
            let mut telling = Telling::default();
            (telling.wording, telling.pace) = (Wording::of(language), pace);
            captions.extend(story::proof(proof, &telling).unwrap().captions());
        }
        assert!(
            captions.iter().all(|caption| caption.ends_with('.') && !caption.contains(['`', '{'])),
            "{captions:?}"
        );
        assert_eq!(BTreeSet::from_iter(&captions).len(), captions.len());
    }
}

#[test]
fn a_schematic_starts_accepts_and_links_as_the_real_result_does() {
    let (mut rng, mut telling) = (fastrand::Rng::with_seed(11), Telling::default());
    telling.schematic = true;
    for _ in 0..12 {
        let (a, b) = (random(&mut rng), random(&mut rng));
        for story in [
            told(story::Union::new([a.clone(), b.clone()]), &telling),
            told(story::Concat::new([a.clone(), b]), &telling),
            told(story::Star::new(a.clone()), &telling),
            told(story::Reverse::new(a), &telling),
        ] {
            let nfa = story.result().nfa().clone();
            let panel = last_panel(&frames(story));
            assert_eq!(
                accepting(&panel),
                nfa.accepting().map(|state| nfa.name(state).into_owned()).collect()
            );
            let ends = panel
                .arrows
                .iter()
                .filter_map(|(ends, label)| Some((ends.split_once("->")?, label)));
            let starts = ends
                .clone()
                .filter(|((from, _), _)| from.is_empty())
                .map(|((_, to), _)| nfa.find(to).unwrap());
            assert_eq!(BTreeSet::from_iter(starts), nfa.starts().iter().copied().collect());
            for ((from, to), _) in ends.filter(|(_, label)| *label == "ε") {
                let [from, to] = [from, to].map(|name| nfa.find(name).unwrap());
                assert!(
                    nfa.moves(from).iter().any(|each| each.to == to && each.label.is_epsilon())
                );
            }
        }
    }
}

#[test]
fn a_tree_has_a_line_for_each_level_and_a_verdict_on_each_leaf() {
    let (mut rng, mut leaves) = (fastrand::Rng::with_seed(13), 0);
    for _ in 0..30 {
        let (subject, word) = (random(&mut rng), ["a", "b", "a"]);
        let tree = ComputationTree::new(subject.clone(), word.map(String::from).to_vec());
        let frames = frames(told(tree, &Telling::default()));
        let (panel, svg) = (last_panel(&frames), Document::parse(frames.last().unwrap()).unwrap());
        let level = |name: &str| {
            name.trim_end_matches('\'').split(['\'', ' ']).nth(2).unwrap().parse::<usize>().unwrap()
        };
        let nodes = svg
            .descendants()
            .filter(|node| node.attribute("id").is_some_and(|id| id.starts_with("graph1-node")));
        for node in nodes {
            let name = node.first_element_child().unwrap().text().unwrap();
            let ([_, y], accepts) = panel.states[name];
            for (other, ([_, other_y], _)) in &panel.states {
                assert_eq!(level(name).cmp(&level(other)), y.total_cmp(other_y));
            }
            let is_leaf =
                !panel.arrows.iter().any(|(ends, _)| ends.starts_with(&format!("{name}->")));
            let expected = match (accepts && level(name) == word.len(), is_leaf) {
                (true, _) => Some("accepted"),
                (false, true) => Some("rejected"),
                (false, false) => None,
            };
            assert_eq!(node.attribute("data-mark"), expected, "{name}");
            leaves += usize::from(is_leaf);
        }
    }
    assert!(leaves > 30);
}
