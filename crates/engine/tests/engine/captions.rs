//! Captions against their frames, on random automata.

use automata_engine::{Language, Outcome};

use crate::support::{file, run, try_with};

const COMMANDS: [&str; 29] = [
    "show",
    "closure",
    "remove-epsilon",
    "dfa",
    "dfa --all-subsets",
    "dfa --partial --names letters",
    "minimize",
    "minimize --partial --method table",
    "regex",
    "regex --shortest",
    "run ab",
    "union b.fa",
    "concat b.fa",
    "difference b.fa",
    "complement",
    "reverse",
    "star",
    "power 2",
    "equiv b.fa",
    "regex --method arden",
    "regex --method kleene",
    "minimize --method brzozowski",
    "classes",
    "pump",
    "substrings",
    "map a=bb",
    "quotient b.fa",
    "quotient b.fa --left",
    "shuffle b.fa",
];

/// Up to four states, named `letter` and a digit, with ε-moves and symbols that may behave alike.
fn random(rng: &mut fastrand::Rng, letter: char) -> String {
    let count = rng.u32(1..=4);
    let states: Vec<String> = (0..count).map(|number| format!("{letter}{number}")).collect();
    let mut any = || states[rng.u32(..count) as usize].clone();
    let mut text = format!(
        "alphabet: a, b, c\nstates: {}\nstart: {letter}0\naccept: {}\n",
        states.join(", "),
        any()
    );
    for label in
        ["a", "b, c", "ε", "a, b, c", "a", "b, c", "b"].into_iter().take(2 * count as usize - 1)
    {
        text += &format!("{} -> {}: {label}\n", any(), any());
    }
    text
}

fn job(command: &str, options: &str, files: &[String; 2]) -> Outcome {
    let (name, rest) = command.split_once(' ').unwrap_or((command, ""));
    let line = format!("{name} a.fa {rest} {options}");
    try_with(&line, &[("a.fa", &files[0]), ("b.fa", &files[1])])
        .unwrap_or_else(|error| panic!("{line}: {error}\n{}", files[0]))
}

/// The caption, and the description of all else in the frame.
fn described(svg: &[u8]) -> (&str, &str) {
    let description = str::from_utf8(svg)
        .unwrap()
        .split_once("<desc")
        .unwrap()
        .1
        .split_once("</desc>")
        .unwrap()
        .0;
    description.split_once('>').unwrap().1.trim_start().split_once('\n').unwrap()
}

#[test]
fn each_name_in_a_caption_is_in_its_picture() {
    let (mut rng, mut checked) = (fastrand::Rng::with_seed(12), 0);
    for _ in 0..8 {
        let files = [random(&mut rng, 'x'), random(&mut rng, 'y')];
        for (command, pace) in
            COMMANDS.into_iter().flat_map(|command| [(command, "fine"), (command, "brief")])
        {
            let outcome = job(command, &format!("--pace {pace} --format svg -o f"), &files);
            for (name, svg) in outcome.files.iter().filter(|(name, _)| name.starts_with("f/step-"))
            {
                let (caption, picture) = described(svg);
                let words = caption.split(|c: char| !c.is_alphanumeric());
                for state in words.filter(|word| {
                    matches!(word.as_bytes(), [b'x' | b'y' | b'q' | b'P' | b'E', b'0'..=b'9'])
                }) {
                    assert!(
                        picture.contains(state),
                        "{command} at {pace}, {name}: {caption}\n{picture}\n{}",
                        files[0]
                    );
                    checked += 1;
                }
            }
        }
    }
    assert!(checked > 1000, "{checked}");
}

#[test]
fn the_first_equation_shows_as_soon_as_it_is_written() {
    let files = ["start: p\naccept: q\np -> q: a".to_owned(), String::new()];
    let outcome = job("regex", "--method arden --frames 2 -o first.svg", &files);
    let (caption, picture) = described(file(&outcome, "first.svg").as_bytes());
    assert!(caption.starts_with("X_p has") && picture.contains("aX_q"), "{caption}\n{picture}");
}

#[test]
fn a_worksheet_without_side_panels_is_never_empty() {
    let files = ["start: x0\naccept: x1\nx0 -> x1: a".to_owned(), String::new()];
    let outcome = job("dfa", "--blank --panels result -o sheet.svg", &files);
    assert!(file(&outcome, "sheet.svg").contains("from x0 to x1"));
}

#[test]
fn neither_pace_nor_classes_nor_language_change_a_result() {
    let mut rng = fastrand::Rng::with_seed(13);
    for _ in 0..12 {
        let files = [random(&mut rng, 'x'), random(&mut rng, 'y')];
        for command in COMMANDS {
            let plain = job(command, "", &files).printed;
            for (language, pace) in
                Language::ALL.iter().flat_map(|language| [(language, "fine"), (language, "brief")])
            {
                let told = job(
                    command,
                    &format!("--steps --pace {pace} --language {}", language.code()),
                    &files,
                )
                .printed;
                let (captions, answer): (Vec<&str>, Vec<&str>) =
                    told.lines().partition(|line| line.starts_with("# "));
                assert_eq!(answer, plain.lines().collect::<Vec<_>>(), "{command}");
                assert!(
                    captions
                        .iter()
                        .all(|caption| caption.len() > 12 && !caption.contains(['`', '$'])),
                    "{command}: {captions:?}"
                );
            }
        }
    }
}

#[test]
fn reversal_keeps_the_states_in_their_places() {
    let mut rng = fastrand::Rng::with_seed(14);
    for _ in 0..12 {
        let files = [random(&mut rng, 'x'), String::new()];
        let outcome = job("reverse", "--frames 2 -o turned.svg", &files);
        // Each panel's states, by the rank of their labels from the left and from the top.
        let ranks = |panel: &str| {
            let number = |node: &str, key: &str| {
                node.split_once("<text")
                    .unwrap()
                    .1
                    .split_once(key)
                    .unwrap()
                    .1
                    .split('"')
                    .next()
                    .unwrap()
                    .parse::<f64>()
                    .unwrap()
            };
            let points: Vec<[f64; 2]> = panel
                .split("class=\"node\"")
                .skip(1)
                .map(|node| [number(node, " x=\""), number(node, " y=\"")])
                .collect();
            points
                .iter()
                .map(|point| {
                    [0, 1].map(|axis| {
                        points.iter().filter(|other| other[axis] < point[axis] - 5.0).count()
                    })
                })
                .collect::<Vec<_>>()
        };
        let panels: Vec<_> =
            file(&outcome, "turned.svg").split("class=\"graph\"").skip(1).map(ranks).collect();
        assert!(!panels[0].is_empty() && panels[0] == panels[1], "{panels:?}\n{}", files[0]);
    }
}

fn captions(line: &str) -> Vec<String> {
    run(&format!("{line} --steps"))
        .printed
        .lines()
        .filter_map(|line| Some(line.strip_prefix("# ")?.to_owned()))
        .collect()
}

#[test]
fn symbols_that_behave_alike_take_one_step() {
    assert!(captions("nfa [A-Z][a-z]*[0-9]? then dfa then minimize").len() <= 60);
    assert!(run("nfa [a-z][a-z0-9]*").printed.contains("states: q0, q1, q2, q3, q4\n"));
    assert_eq!(captions("dfa [0-9]x").len(), captions("dfa 0x").len());
    assert_eq!(run("regex [a-z][a-z0-9]* --classes").printed, "[a-z][a-z0-9]*\n");
    assert_eq!(run("regex [a-d]x").printed, "(a|b|c|d)x\n");
}

#[test]
fn captions_claim_no_more_than_is_so() {
    assert!(
        captions("minimize 1 --alphabet 0,1 --partial")
            .last()
            .unwrap()
            .starts_with("No smaller partial DFA")
    );
    assert!(run("minimize Σ*110Σ* --alphabet 0,1").printed.contains("states: q0, q1, q2, q3\n"));
    assert!(
        captions("nfa (10*)+(01*) then dfa then minimize")
            .iter()
            .all(|caption| !caption.contains("{{"))
    );
    let looped = "start: p\naccept: q\np -> q: a\nq -> q: a\nq -> r: b\nr -> r: b\nr -> q: a\n";
    assert!(
        try_with("regex a.fa --steps", &[("a.fa", looped)])
            .unwrap()
            .printed
            .contains("a|bb*a = (ε|bb*)a = b*a")
    );
}

#[test]
fn sets_are_sorted_unless_the_file_declares_an_order() {
    let arrows = "start: p\naccept: q\np -> r: a\np -> q: a\n";
    assert!(try_with("dfa a.fa", &[("a.fa", arrows)]).unwrap().printed.contains("{q,r}"));
    assert!(
        try_with("dfa a.fa", &[("a.fa", &format!("states: p, r, q\n{arrows}"))])
            .unwrap()
            .printed
            .contains("{r,q}")
    );
}
