//! What a question asks of an answer besides its language, and what it pays.

use std::path::Path;

use automata_core::Nfa;
use automata_diagnostic::{Diagnostic, Result, counted};
use automata_formats::{Located, split_word};
use clap::ValueEnum;

use crate::answer::Word;
use crate::input::Input;
use crate::language::Language;

/// What a right answer must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
#[expect(missing_docs, reason = "a comment on a value would be shown in `--help`")]
pub enum Kind {
    Dfa,
    Nfa,
    Regex,
    // A list of those words of the `accepts:` and `rejects:` lines that are accepted.
    #[value(hide = true)]
    Words,
}

#[derive(Clone, Debug)]
pub(crate) struct Terms {
    /// A paragraph to a line.
    pub(crate) text: Vec<String>,
    pub(crate) points: f64,
    pub(crate) require: Option<Kind>,
    pub(crate) max_size: Option<usize>,
    /// Whether students are shown the fixture's automaton or regex. Otherwise it is the answer.
    pub(crate) is_given: bool,
    /// The words that a list is chosen from, in an order that gives nothing away.
    pub(crate) words: Vec<Word>,
}

impl Terms {
    /// The terms that the lines of the file at `path` set.
    pub(crate) fn read(input: &Input, path: &Path) -> Result<Self> {
        fn value<T>(
            line: Option<&Located<String>>,
            path: &Path,
            hint: &str,
            read: impl Fn(&str) -> Option<T>,
        ) -> Result<Option<T>> {
            let refuse = |line: &Located<String>| {
                let error = Diagnostic::error(format!("`{}` does not fit here", line.value));
                error.with_hint(hint).on_line(path, &line.place)
            };
            line.map(|line| read(&line.value).ok_or_else(|| refuse(line))).transpose()
        }
        let points = |text: &str| {
            text.replace(',', ".").parse().ok().filter(|points| (0.0..=1e6).contains(points))
        };
        let kind = |text: &str| Kind::from_str(text, true).ok();
        let (lines, alphabet) = (&input.question, input.language.alphabet());
        let require =
            value(lines.require.as_ref(), path, "the choices are dfa, nfa, regex, words", kind)?;
        let mut words: Vec<Word> = input
            .test_words
            .iter()
            .map(|word| Word::new(split_word(word, alphabet), alphabet))
            .collect();
        words.sort_by_cached_key(|word| (word.symbols().len(), word.symbols().to_vec()));
        words.dedup();
        if let (Some(Kind::Words), [], Some(line)) = (require, &words[..], &lines.require) {
            let error = Diagnostic::error("there are no words to choose from");
            return Err(error
                .with_hint("add `accepts:` and `rejects:` lines")
                .on_line(path, &line.place));
        }
        Ok(Self {
            text: lines.text.clone(),
            is_given: input.has_jobs || require == Some(Kind::Words),
            words,
            points: value(lines.points.as_ref(), path, "give a number, such as 2 or 0.5", points)?
                .unwrap_or(1.0),
            require,
            max_size: value(
                lines.max_size.as_ref(),
                path,
                "give a whole number, such as 5",
                |text| text.parse().ok(),
            )?,
        })
    }

    /// Why an answer is not of the required kind.
    pub(super) fn wrong_kind(&self, language: &Language) -> Option<String> {
        let (wanted, found) = match (self.require?, language) {
            (Kind::Regex, Language::Regex { .. })
            | (Kind::Nfa, Language::Automaton(_))
            | (Kind::Words, _) => return None,
            (Kind::Regex, Language::Automaton(_)) => ("a regex", "it is an automaton".to_owned()),
            (Kind::Nfa, Language::Regex { .. }) => ("an NFA", "it is a regex".to_owned()),
            (Kind::Dfa, Language::Regex { .. }) => ("a DFA", "it is a regex".to_owned()),
            (Kind::Dfa, Language::Automaton(subject)) => ("a DFA", choice_in(subject.nfa())?),
        };
        Some(format!("not {wanted}: {found}"))
    }

    /// The command that makes a right answer of the fixture, unless it is one already.
    pub(crate) fn conversion(&self, fixture: &Language) -> Option<&'static str> {
        self.wrong_kind(fixture).or_else(|| self.too_large(fixture))?;
        Some(if self.require == Some(Kind::Regex) { "regex" } else { "minimize --names numbers" })
    }

    /// By how much an answer is too large.
    pub(super) fn too_large(&self, language: &Language) -> Option<String> {
        let ((size, unit), most) = (size_of(language), self.max_size?);
        (size > most)
            .then(|| format!("too large: it has {}, and may have {most}", counted(size, unit)))
    }
}

pub(super) fn size_of(language: &Language) -> (usize, &'static str) {
    match language {
        Language::Automaton(subject) => (subject.nfa().state_count(), "state"),
        Language::Regex { regex, .. } => (regex.width(), "symbol"),
    }
}

/// The first thing that keeps an automaton from being deterministic.
fn choice_in(nfa: &Nfa) -> Option<String> {
    if nfa.starts().len() != 1 {
        return Some(format!("it has {} start states", nfa.starts().len()));
    }
    nfa.states().find_map(|state| {
        nfa.moves(state).chunk_by(|a, b| a.label == b.label).find_map(|moves| {
            match moves[0].label.symbol() {
                None => Some(format!("{} has an ε-move", nfa.name(state))),
                Some(symbol) => (moves.len() > 1).then(|| {
                    format!(
                        "{} has {} moves on {}",
                        nfa.name(state),
                        moves.len(),
                        nfa.alphabet().name(symbol)
                    )
                }),
            }
        })
    })
}
