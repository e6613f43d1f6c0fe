//! Generated questions, as the text of fixtures.

use automata_conversions::exercise::{self, Exercise, Given, Setter, Task};
use automata_diagnostic::Result;
use automata_formats::{self as formats, Output, WriteOptions};
use automata_regex_syntax::{Notation, ParseOptions, description};
use automata_render::Argument;
use automata_render::story::{self, Telling};
use clap::ValueEnum;

use crate::files::Files;
use crate::input::Loader;
use crate::settings::Settings;

/// What a question asks. The comments on the values are their `--help`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
pub enum Kind {
    /// Turn a regex into an NFA
    Nfa,
    /// Carry out the subset construction
    Dfa,
    /// Minimise a DFA
    #[value(alias = "minimise")]
    Minimize,
    /// Turn an automaton into a regex
    Regex,
    /// Design a DFA from a description
    Design,
    /// Say which words an NFA accepts
    Words,
}

/// How much work a question is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
#[expect(missing_docs, reason = "a comment on a value would be shown in `--help`")]
pub enum Level {
    Easy,
    Medium,
    Hard,
}

/// An endless row of questions, which is the same for one seed on every machine.
pub struct Exercises {
    kind: Kind,
    setter: Setter,
    telling: Telling,
    repeats: usize,
}

impl Kind {
    /// Its name, as it is typed.
    pub fn name(self) -> &'static str {
        self.parts().0
    }

    /// Its name, its task, and the lines that say what is wanted and how it is worked out.
    fn parts(self) -> (&'static str, Task, &'static str) {
        match self {
            Self::Nfa => ("nfa", Task::Nfa, "require: nfa\nshow: nfa"),
            Self::Dfa => ("dfa", Task::Dfa, "require: dfa\nshow: dfa"),
            Self::Minimize => ("minimize", Task::Minimize, "require: dfa\nshow: minimize"),
            Self::Regex => ("regex", Task::Regex, "require: regex\nshow: regex"),
            Self::Design => ("design", Task::Design, "require: dfa"),
            Self::Words => ("words", Task::Words, "require: words"),
        }
    }
}

impl Exercises {
    /// The questions for this seed, in the language and notation of `settings`.
    ///
    /// # Errors
    /// If the wording that `settings` name cannot be read.
    pub fn new(
        files: &dyn Files,
        kind: Kind,
        level: Level,
        seed: u64,
        settings: &Settings,
    ) -> Result<Self> {
        let level = match level {
            Level::Easy => exercise::Level::Easy,
            Level::Medium => exercise::Level::Medium,
            Level::Hard => exercise::Level::Hard,
        };
        let telling = Loader::new(files).with_looks(settings)?.telling(Notation::default());
        Ok(Self { kind, setter: Setter::new(kind.parts().1, level, seed), telling, repeats: 0 })
    }

    /// How many questions so far have an earlier one's language, because no others were left.
    pub fn repeats(&self) -> usize {
        self.repeats
    }

    /// The next question, as an `.fa` file.
    pub fn draw(&mut self) -> String {
        let exercise = self.setter.draw();
        self.repeats += usize::from(exercise.is_repeat);
        let symbols = exercise.alphabet.names().collect::<Vec<_>>().join(", ");
        let notation = self.telling.style.notation;
        let mut lines = vec![
            format!("question: {}", quoted(&self.question(&exercise))),
            self.kind.parts().2.to_owned(),
        ];
        if self.kind == Kind::Minimize {
            lines.push(format!("max-size: {}", exercise.minimal_size));
        }
        for (key, verdict) in [("accepts", true), ("rejects", false)] {
            let words: Vec<&str> = exercise
                .words
                .iter()
                .filter(|word| word.1 == verdict)
                .map(|word| &*word.0)
                .collect();
            lines.extend((!words.is_empty()).then(|| format!("{key}: {}", words.join(", "))));
        }
        let body = match &exercise.given {
            Given::Regex(regex) => {
                format!("alphabet: {symbols}\nregex: {}\n", regex.print(&notation))
            }
            Given::Description(text) => format!("alphabet: {symbols}\nwhere: {text}\n"),
            Given::Automaton(nfa) => {
                let mut options = WriteOptions::default();
                options.epsilon = Some(notation.epsilon.as_str().to_owned());
                formats::to_string(nfa, Output::Fa, &options)
            }
        };
        format!("{}\n\n{body}", lines.join("\n"))
    }

    fn question(&self, exercise: &Exercise) -> String {
        let language = match &exercise.given {
            Given::Description(text) => {
                let mut options = ParseOptions::default();
                options.alphabet = Some(exercise.alphabet.names().map(Into::into).collect());
                let parsed =
                    description::parse(text, &options).expect("it was read when it was drawn");
                story::sentence(&parsed.description, &exercise.alphabet, &self.telling)
            }
            _ => String::new(),
        };
        self.telling.wording.plain(
            &format!("exercise-{}", self.kind.name()),
            &[("language", Argument::Text(&language))],
        )
    }
}

/// A course's own wording may have a `#`, which would open a comment.
fn quoted(text: &str) -> String {
    match text.contains(['#', '"']) {
        true => format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"")),
        false => text.to_owned(),
    }
}
