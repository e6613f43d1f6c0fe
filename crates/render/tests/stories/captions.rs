//! What the captions say.

use automata_conversions::from_regex::Method;
use automata_core::{Limit, Limits, Names, NfaBuilder};
use automata_render::story::{self, Style};
use automata_render::{Deck, DeckOptions, DrawError, Subject};

use crate::told::{CONSTRUCTIONS, deterministic, nondeterministic, of_regex, told};

#[test]
fn of_each_construction() {
    let (nfa, dfa) = (nondeterministic(), deterministic());
    let sequences = CONSTRUCTIONS.map(|name| {
        let (a, b) = match name {
            "partition" | "pairs" | "regex" | "complement" => (&dfa, &nfa),
            _ => (&nfa, &dfa),
        };
        format!("## {name}\n{}", told(name, a, b).captions().join("\n"))
    });
    insta::assert_snapshot!(sequences.join("\n\n"));
}

#[test]
fn of_each_regex_recipe() {
    let sequences = [Method::Sipser, Method::Thompson, Method::Glushkov].map(|method| {
        format!("## {method:?}\n{}", of_regex("(a∪λ)b^+", method).captions().join("\n"))
    });
    insta::assert_snapshot!(sequences.join("\n\n"));
}

#[test]
fn sipser_takes_the_frames_of_the_recipe() {
    // Four symbols, two stars and two concatenations of two frames, a union, and the last frame.
    assert_eq!(of_regex("(10*)+(01*)", Method::Sipser).captions().len(), 4 + 4 + 4 + 1 + 1);
}

#[test]
fn an_automaton_too_large_to_draw_still_has_short_captions() {
    let mut builder = NfaBuilder::new();
    for _ in 0..5000 {
        let state = builder.add_state();
        builder.add_start(state);
    }
    let subject = Subject::new(builder.build(Names::numbered("q")));
    let storyboard = story::show(&subject, &Style::default()).unwrap();
    assert!(storyboard.captions()[0].ends_with("q11 and 4988 more; no state accepts."));
    let error = Deck::new(storyboard, &DeckOptions::default()).unwrap_err();
    assert!(matches!(error, DrawError::Limit(limit) if limit.limit() == Limit::Drawn));
}

#[test]
fn the_limit_on_frames_counts_those_that_a_story_adds() {
    let style = Style::new(Default::default(), Limits::default().with(Limit::Steps, 0));
    assert_eq!(story::show(&deterministic(), &style).unwrap_err().limit(), Limit::Steps);
}
