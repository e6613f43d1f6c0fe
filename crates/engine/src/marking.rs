//! Marking one submission.
//!
//! The two languages are compared on the fly, once in each direction, so a wrong answer is caught
//! without building its DFA. Only the drawn report minimises, to find the equal languages.

use std::path::{Path, PathBuf};

use automata_conversions::{Trace, equiv, minimize};
use automata_core::{Limit, Nfa};
use automata_diagnostic::{Diagnostic, Result};
use automata_formats::Body;
use automata_render::story::{self, Style};
use automata_render::{FigureFormat, Subject};
use clap::ValueEnum;
use xxhash_rust::xxh3::Xxh3Default;

use crate::answer::Word;
use crate::files::Files;
use crate::flags::{remedy, with_flags};
use crate::frames::picture;
use crate::input::{Input, Loader};
use crate::language::Language;
use crate::settings::Settings;

/// A larger automaton is not drawn in the report, where it could not be read anyway.
const LARGEST_DRAWN: usize = 40;
/// A submission whose DFA is larger than this is not grouped with others.
const LARGEST_GROUPED: usize = 20_000;
/// The characters of a regex that the report shows.
const LONGEST_REGEX: usize = 400;

/// What a right answer must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
#[expect(missing_docs, reason = "a comment on a value would be shown in `--help`")]
pub enum Kind {
    Dfa,
    Nfa,
    Regex,
}

/// Whether a submission is right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// It has the reference's language, and is of the required kind.
    Right,
    /// It has another language, or is of another kind.
    Wrong,
    /// It is broken, over a limit, or not an automaton.
    #[default]
    Unreadable,
}

impl Verdict {
    /// The verdict in a word.
    pub fn name(self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Wrong => "wrong",
            Self::Unreadable => "unreadable",
        }
    }
}

/// What is found about one submission.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Mark {
    /// Whether it is right.
    pub verdict: Verdict,
    /// The shortest word that only the submission accepts.
    pub wrongly_accepted: Option<String>,
    /// The shortest word that only the reference accepts.
    pub wrongly_rejected: Option<String>,
    /// A number, and what it counts: an automaton's states or a regex's symbols.
    pub size: Option<(usize, &'static str)>,
    /// Why it is unreadable or of the wrong kind, or else a doubt about how it was read.
    pub note: Option<String>,
    /// Empty unless the marker draws.
    pub exhibit: Exhibit,
}

/// What only the drawn report needs.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Exhibit {
    /// The automaton, unless it is too large.
    pub svg: Option<Vec<u8>>,
    /// The regex, if it is one and is short.
    pub regex: Option<String>,
    /// Equal for equal languages.
    pub language: Option<u128>,
}

impl Mark {
    /// The mark for a submission that fails with this error.
    pub fn unreadable(error: &Diagnostic) -> Self {
        Self { note: Some(describe(error)), ..Self::default() }
    }
}

fn describe(diagnostic: &Diagnostic) -> String {
    let line = diagnostic.place().map(|place| format!("line {}: ", place.line()));
    // Other hints are for the student, but a flag is for whoever marks.
    let flag = remedy(diagnostic.kind())
        .and(with_flags(diagnostic.clone()).hint().map(|hint| format!(" ({hint})")));
    format!("{}{}{}", line.unwrap_or_default(), diagnostic.message(), flag.unwrap_or_default())
}

/// Marks submissions against one reference.
pub struct Marker {
    reference: Input,
    sources: Vec<PathBuf>,
    /// The reference's minimal DFA if it is small, which makes every comparison cheaper.
    standard: Subject,
    settings: Settings,
    require: Option<Kind>,
    draws: bool,
}

impl Marker {
    /// Reads `reference`, a regex or a file. With `draws`, each mark has its [`Exhibit`].
    ///
    /// # Errors
    /// If the reference cannot be read. Doubts about it are added to `warnings`.
    pub fn new(
        files: &dyn Files,
        reference: &str,
        mut settings: Settings,
        require: Option<Kind>,
        draws: bool,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self> {
        let mut loader = Loader::new(files);
        let reference =
            loader.operand(reference, Path::new(""), &settings, None).map_err(with_flags);
        warnings.extend(loader.warnings.into_iter().map(with_flags));
        let (reference, sources) = (reference?, loader.paths);
        // A symbol outside Σ makes a submission wrong, not unreadable.
        settings.reading.alphabet = None;
        let given = reference
            .language
            .subject(settings.limits(), false)
            .map_err(|limit| with_flags(limit.into()))?;
        let standard = minimal(given.nfa(), &settings).map_or(given, Subject::new);
        Ok(Self { reference, sources, standard, settings, require, draws })
    }

    /// The files that the reference was read from.
    pub fn sources(&self) -> &[PathBuf] {
        &self.sources
    }

    /// Whether the exhibits have a dark background.
    pub fn is_dark(&self) -> bool {
        self.settings.is_dark()
    }

    /// Marks the submission at `path`.
    pub fn mark(&self, files: &dyn Files, path: &Path) -> Mark {
        let mut loader = Loader::new(files);
        let mark = self.read(path, &mut loader).and_then(|input| self.judge(&input));
        let mut mark = mark.unwrap_or_else(|error| Mark::unreadable(&error));
        mark.note = mark.note.or(loader.warnings.first().map(describe));
        mark
    }

    /// The reference, drawn.
    pub fn reference_exhibit(&self) -> Exhibit {
        self.exhibit(&self.reference)
    }

    fn read(&self, path: &Path, loader: &mut Loader<'_>) -> Result<Input> {
        let document =
            loader.document(path, &self.settings, Some(self.standard.nfa().alphabet()))?;
        if document.description.is_some() {
            // It could repeat the question.
            return Err(Diagnostic::error("a submission cannot be a `where:` description"));
        }
        if matches!(document.body, Body::From(_)) {
            // It could name the reference.
            return Err(Diagnostic::error("a submission cannot borrow another file with `from:`"));
        }
        loader.resolve(document, path, &self.settings)
    }

    fn judge(&self, input: &Input) -> Result<Mark> {
        let limits = self.settings.limits();
        let subject = input.language.subject(limits, false)?;
        let (nfa, standard) = (subject.nfa(), self.standard.nfa());
        let accepted = equiv::only_in_first(nfa, standard, &limits);
        let rejected = equiv::only_in_first(standard, nfa, &limits);
        let unfinished = accepted.as_ref().err().or(rejected.as_ref().err()).copied();
        let alphabet = nfa.alphabet().union(standard.alphabet());
        let empty = self.settings.notation().epsilon.as_str();
        let [wrongly_accepted, wrongly_rejected] = [accepted, rejected]
            .map(|word| word.ok().flatten().map(|word| Word::new(word, &alphabet).spell(empty)));
        let wrong_kind = self.require.and_then(|kind| wrong_kind(kind, &input.language));
        let verdict = match (
            wrongly_accepted.is_some() || wrongly_rejected.is_some() || wrong_kind.is_some(),
            unfinished,
        ) {
            (true, _) => Verdict::Wrong,
            (false, None) => Verdict::Right,
            (false, Some(limit)) => return Err(limit.into()),
        };
        let size = match &input.language {
            Language::Automaton(_) => (nfa.state_count(), "state"),
            Language::Regex { regex, .. } => (regex.width(), "symbol"),
        };
        let mut exhibit = if self.draws { self.exhibit(input) } else { Exhibit::default() };
        if self.draws && verdict == Verdict::Wrong {
            exhibit.language = minimal(nfa, &self.settings).as_ref().map(fingerprint);
        }
        let note = wrong_kind.or(unfinished.map(|limit| describe(&limit.into())));
        Ok(Mark { verdict, wrongly_accepted, wrongly_rejected, size: Some(size), note, exhibit })
    }

    fn exhibit(&self, input: &Input) -> Exhibit {
        let regex = match &input.language {
            Language::Regex { regex, .. } => Some(regex.print(&input.notation)),
            Language::Automaton(_) => None,
        };
        let regex = regex.filter(|text| text.chars().count() <= LONGEST_REGEX);
        Exhibit { svg: self.draw(&input.language).ok(), regex, language: None }
    }

    fn draw(&self, language: &Language) -> Result<Vec<u8>> {
        let limits = self.settings.limits();
        let limits = limits.with(Limit::Drawn, self.settings.max_drawn().unwrap_or(LARGEST_DRAWN));
        let subject = language.subject(limits, true)?;
        limits.check(Limit::Drawn, subject.nfa().state_count())?;
        let story = story::show(&subject, &Style::new(self.settings.notation(), limits))?;
        picture(story, &self.settings.drawing, FigureFormat::Svg)
    }
}

/// Why a submission is not of the required kind.
fn wrong_kind(required: Kind, language: &Language) -> Option<String> {
    let found = match (required, language) {
        (Kind::Regex, Language::Regex { .. }) | (Kind::Nfa, Language::Automaton(_)) => return None,
        (Kind::Regex, Language::Automaton(_)) => {
            return Some("not a regex: it is an automaton".into());
        }
        (_, Language::Regex { .. }) => "it is a regex".to_owned(),
        (Kind::Dfa, Language::Automaton(subject)) => choice_in(subject.nfa())?,
    };
    Some(format!("not {}: {found}", if required == Kind::Dfa { "a DFA" } else { "an NFA" }))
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

/// The minimal DFA without its dead state, unless that takes long to find.
fn minimal(nfa: &Nfa, settings: &Settings) -> Option<Nfa> {
    let mut options = minimize::Options::default();
    options.partial = true;
    let mut trace = Trace::quiet(settings.limits().with(Limit::States, LARGEST_GROUPED));
    minimize::minimize(nfa, options, &mut trace).ok().map(Nfa::from)
}

/// A hash of a minimal DFA's useful part, with the states numbered as a search from the start meets them.
fn fingerprint(dfa: &Nfa) -> u128 {
    let live = dfa.live();
    let mut hash = Xxh3Default::new();
    let mut met = dfa.starts().to_vec();
    let mut numbers: Vec<Option<usize>> =
        dfa.states().map(|state| dfa.is_start(state).then_some(0)).collect();
    let mut next = 0;
    while let Some(&state) = met.get(next) {
        next += 1;
        hash.update(if dfa.is_accepting(state) { b"\naccepts" } else { b"\nrejects" });
        for step in dfa.moves(state).iter().filter(|step| live[step.to.index()]) {
            let number = *numbers[step.to.index()].get_or_insert_with(|| {
                met.push(step.to);
                met.len() - 1
            });
            let symbol = step.label.symbol().map(|symbol| dfa.alphabet().name(symbol));
            hash.update(format!(" {symbol:?} {number}").as_bytes());
        }
    }
    hash.digest128()
}
