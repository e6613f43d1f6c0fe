//! Generated questions are worth setting, and differ.

use std::collections::BTreeSet;

use automata_conversions::exercise::{Given, Level, Setter, Task};
use automata_conversions::subset;

use crate::support::{accepts, describe, minimal_size, quiet};

#[test]
fn thirty_students_get_thirty_questions_of_about_equal_work() {
    for task in [Task::Nfa, Task::Dfa, Task::Minimize, Task::Regex, Task::Design, Task::Words] {
        let mut last_level = 0;
        for level in [Level::Easy, Level::Medium, Level::Hard] {
            let mut setter = Setter::new(task, level, 7);
            let (mut texts, mut sizes) = (BTreeSet::new(), BTreeSet::new());
            for exercise in (0..30).map(|_| setter.draw()) {
                assert!(!exercise.is_repeat, "{task:?} {level:?}");
                let (text, size) = match &exercise.given {
                    Given::Regex(regex) => (regex.to_string(), regex.width()),
                    Given::Description(text) => (text.clone(), exercise.minimal_size),
                    Given::Automaton(nfa) => {
                        assert_eq!(
                            nfa.is_deterministic(),
                            matches!(task, Task::Minimize | Task::Regex)
                        );
                        assert!(
                            task != Task::Minimize || minimal_size(nfa) + 2 <= nfa.state_count()
                        );
                        assert!(
                            exercise
                                .words
                                .iter()
                                .all(|(word, verdict)| accepts(nfa, word) == *verdict)
                        );
                        let subsets =
                            subset::determinize(nfa, Default::default(), &mut quiet()).unwrap();
                        (
                            describe(nfa),
                            if task == Task::Regex {
                                nfa.state_count()
                            } else {
                                subsets.state_count()
                            },
                        )
                    }
                };
                texts.insert(text);
                sizes.insert(size);
            }
            assert_eq!(texts.len(), 30);
            assert!(
                sizes.len() <= 3 && sizes.first() > Some(&last_level),
                "{task:?} {level:?}: {sizes:?}"
            );
            last_level = *sizes.last().unwrap();
        }
    }
}
