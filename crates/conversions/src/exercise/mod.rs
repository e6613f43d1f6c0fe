//! Questions that are worth setting, drawn at random.
//!
//! Candidates are drawn until one is in its level's narrow band of work. Only 32-bit numbers are
//! drawn, so a seed gives the same questions on every machine.

mod automata;
mod dice;
mod expressions;

use std::collections::BTreeSet;

use automata_core::{Alphabet, Nfa};
use automata_regex_syntax::Regex;

use self::dice::Dice;
use crate::repair::Reference;

/// So many good candidates in a row that were set before mean that there are no others.
const PATIENCE: usize = 300;

/// What the student is asked to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    /// Turn a regex into an NFA.
    Nfa,
    /// Determinise an NFA.
    Dfa,
    /// Minimise a DFA.
    Minimize,
    /// Turn an automaton into a regex.
    Regex,
    /// Design a DFA from a description.
    Design,
    /// Say which words an NFA accepts.
    Words,
}

/// How much work it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the names say all")]
pub enum Level {
    Easy,
    Medium,
    Hard,
}

/// What a question starts from.
#[derive(Clone, Debug)]
pub enum Given {
    /// A regex.
    Regex(Regex),
    /// An automaton.
    Automaton(Nfa),
    /// A description, as it follows `where:`.
    Description(String),
}

/// One question.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Exercise {
    /// What it starts from.
    pub given: Given,
    /// Its alphabet.
    pub alphabet: Alphabet,
    /// The states of its language's minimal DFA, with any dead state.
    pub minimal_size: usize,
    /// For [`Task::Words`], the words and whether each is accepted.
    pub words: Vec<(String, bool)>,
    /// Whether an earlier question has its language, because no others are left.
    pub is_repeat: bool,
}

/// An endless row of questions, each on a language of its own while there are any.
pub struct Setter {
    task: Task,
    level: Level,
    dice: Dice,
    languages: BTreeSet<Vec<usize>>,
}

impl Setter {
    /// The questions for this seed.
    pub fn new(task: Task, level: Level, seed: u64) -> Self {
        // Questions of two kinds with one seed must not be about one automaton.
        let dice = Dice::new(seed.wrapping_mul(18).wrapping_add(3 * task as u64 + level as u64));
        Self { task, level, dice, languages: BTreeSet::new() }
    }

    /// The next question.
    pub fn draw(&mut self) -> Exercise {
        let mut repeats = 0;
        loop {
            let Some((mut exercise, language)) = self.candidate() else { continue };
            exercise.is_repeat = !self.languages.insert(language);
            repeats += 1;
            if !exercise.is_repeat || repeats == PATIENCE {
                return exercise;
            }
        }
    }

    fn candidate(&mut self) -> Option<(Exercise, Vec<usize>)> {
        let (dice, level) = (&mut self.dice, self.level as usize);
        let alphabet = Alphabet::new(dice.pick(&[["a", "b"], ["0", "1"]]));
        let automaton = |nfa: Nfa| (Given::Automaton(nfa.clone()), nfa);
        let (given, nfa) = match self.task {
            Task::Nfa => expressions::regex(dice, &alphabet, level)
                .map(|(regex, nfa)| (Given::Regex(regex), nfa))?,
            Task::Design => expressions::description(dice, &alphabet, level)
                .map(|(text, nfa)| (Given::Description(text), nfa))?,
            Task::Dfa | Task::Words => {
                automaton(automata::nondeterministic(dice, &alphabet, level)?)
            }
            Task::Minimize => automaton(automata::redundant(dice, &alphabet, level)?),
            Task::Regex => automaton(automata::to_eliminate(dice, &alphabet, level)?),
        };
        let words = match self.task {
            Task::Words => automata::words(dice, &nfa, level)?,
            _ => Vec::new(),
        };
        let reference = Reference::new(&nfa).ok().filter(|own| own.minimal().state_count() >= 3)?;
        let minimal_size = automata::minimal_size(&nfa)?;
        Some((
            Exercise { given, alphabet, minimal_size, words, is_repeat: false },
            canonical(reference.minimal()),
        ))
    }
}

/// Numbers that are equal for equal languages, if their symbols are taken in order: the minimal
/// DFA's table, with the states numbered as a search from the start meets them.
fn canonical(dfa: &Nfa) -> Vec<usize> {
    let mut table = Vec::new();
    let mut met = dfa.starts().to_vec();
    let mut done = 0;
    while let Some(&state) = met.get(done) {
        done += 1;
        table.push(usize::from(dfa.is_accepting(state)));
        for symbol in dfa.alphabet().ids() {
            let to = dfa.targets(state, symbol.into()).next();
            met.extend(to.filter(|to| !met.contains(to)));
            table.push(met.iter().position(|&own| Some(own) == to).map_or(0, |at| at + 1));
        }
    }
    table
}
