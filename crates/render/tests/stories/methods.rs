//! Descriptions, pumping, classes, the other methods and the further closures.

use automata_conversions::map::Homomorphism;
use automata_conversions::quotient::End;
use automata_conversions::{pump, words};
use automata_core::{Alphabet, Limits, Nfa};
use automata_regex_syntax::{ParseOptions, description};
use automata_render::story::{self, Construction, Pace, Part, Telling, Worked};
use automata_render::{Language, Storyboard, Subject, Wording};

use crate::frames::check;
use crate::told::{deterministic, random};

fn telling(language: Language, pace: Pace) -> Telling {
    let mut telling = Telling::default();
    (telling.wording, telling.pace) = (Wording::of(language), pace);
    telling
}

fn tell(construction: impl Construction, telling: &Telling) -> Storyboard {
    Worked::new(construction, Limits::default()).unwrap().tell(telling).unwrap()
}

/// Each story, and whether its last panel ends as the automaton that it makes.
fn stories(a: &Subject, b: &Subject, telling: &Telling) -> Vec<(Storyboard, bool)> {
    let (a, both, limits) = (|| a.clone(), || [a.clone(), b.clone()], Limits::default());
    let map =
        Homomorphism::from([("a".into(), vec!["b".into(), "a".into()]), ("b".into(), vec![])]);
    let regex = Worked::new(story::Arden::new(a()), limits).unwrap().into_made();
    let mut all = vec![
        (tell(story::PumpingLength::new(a()), telling), false),
        (tell(story::Classes::new(a()), telling), true),
        (tell(story::Derivatives::new(regex, Alphabet::new(["a"]), false), telling), true),
        (tell(story::Arden::new(a()), telling), false),
        (tell(story::Kleene::new(a()), telling), false),
        (tell(story::Brzozowski::new(a(), false), telling), true),
        (tell(story::Map::new(a(), map.clone(), false), telling), true),
        (tell(story::Map::new(a(), map, true), telling), true),
        (tell(story::Parts::new(a(), Part::Substring), telling), true),
        (tell(story::Quotient::new(both(), End::Front), telling), true),
        (tell(story::Shuffle::new(both()), telling), true),
    ];
    let dfa = pump::dfa_for(a().nfa(), &limits).unwrap();
    let long = words::all(dfa.as_nfa(), &limits).take(40).map(Result::unwrap).last();
    if let Some(split) = long.and_then(|word| pump::split(&dfa, &word).ok()) {
        all.push((
            story::pump(&Subject::new(Nfa::from(dfa)), &split, true, telling).unwrap(),
            false,
        ));
    }
    all
}

#[test]
fn they_stay_put_and_end_with_their_result() {
    let mut rng = fastrand::Rng::with_seed(3);
    for round in 0..8 {
        let pace = if round % 2 == 0 { Pace::Fine } else { Pace::Brief };
        let all = stories(&random(&mut rng), &random(&mut rng), &telling(Language::English, pace));
        for (index, (story, makes_an_automaton)) in all.into_iter().enumerate() {
            check(story, makes_an_automaton, &format!("story {index} in round {round}"));
        }
    }
}

#[test]
fn each_language_has_its_own_captions_and_brief_has_no_more() {
    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..40 {
        let (a, b) = (random(&mut rng), random(&mut rng));
        let captions = |language, pace| -> Vec<Vec<String>> {
            stories(&a, &b, &telling(language, pace))
                .iter()
                .map(|(story, _)| story.captions())
                .collect()
        };
        let english =
            [Pace::Fine, Pace::Brief].map(|pace| (pace, captions(Language::English, pace)));
        assert!(
            english[0].1.iter().zip(&english[1].1).all(|(fine, brief)| brief.len() <= fine.len())
        );
        for (pace, english) in english.map(|(pace, all)| (pace, all.concat())) {
            for &language in &Language::ALL[1..] {
                let own = captions(language, pace).concat();
                assert_eq!(own.len(), english.len());
                own.iter().zip(&english).for_each(|(own, english)| assert_ne!(own, english));
            }
        }
    }
}

#[test]
fn what_they_say() {
    let dfa = deterministic();
    let all = stories(&dfa, &dfa, &Telling::default());
    let said = all.iter().map(|(story, _)| {
        let captions = story.captions();
        let shown = (0..captions.len()).filter(|at| *at < 4 || at + 3 > captions.len());
        shown.map(|at| captions[at].as_str()).collect::<Vec<_>>().join("\n")
    });
    insta::assert_snapshot!(said.collect::<Vec<_>>().join("\n\n"));
}

#[test]
fn descriptions_as_sentences() {
    let alphabet = Alphabet::new(["0", "1"]);
    let options = ParseOptions::default().with_alphabet(alphabet.names());
    let mut said = String::new();
    for text in [
        "contains 101 and not ends with 0",
        "starts with 0 and length odd or starts with 1*0 and length mod 3 = 1",
        "not (count 00 >= 2 and matches (01)*) and has subsequence 11",
        "symbol 2 is 1 or not symbol 3 from the end is 0 or count 1 even",
        "every 1 is followed by 00 and not every run of 0 has length < 3 and value mod 5 = 0",
    ] {
        let description = description::parse(text, &options).unwrap().description;
        said += &format!("{text}\n");
        for &language in Language::ALL {
            said += &format!(
                "  {}\n",
                story::sentence(&description, &alphabet, &telling(language, Pace::Fine))
            );
        }
    }
    insta::assert_snapshot!(said);
}
