//! Marking any number of submissions against one reference.

use std::path::{Path, PathBuf};

use automata_conversions::equiv;
use automata_conversions::repair::Repair;
use automata_diagnostic::{Diagnostic, Result};
use automata_formats::Body;
use automata_render::story::Feedback;
use automata_render::{Subject, Wording};

use super::exhibit::Exhibit;
use super::mark::{Mark, Verdict, describe};
use super::terms::{Kind, Terms, size_of};
use super::word_list;
use crate::answer::Word;
use crate::files::Files;
use crate::flags::with_flags;
use crate::input::{Input, Loader};
use crate::language::Language;
use crate::settings::Settings;
use crate::standard::Standard;

/// Which marks get an [`Exhibit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pictures {
    /// None of them.
    None,
    /// Those of wrong answers.
    Wrong,
    /// All that can be read.
    All,
}

/// Marks submissions against one reference.
pub struct Marker {
    reference: Input,
    terms: Terms,
    sources: Vec<PathBuf>,
    standard: Standard,
    /// For reading answers.
    settings: Settings,
    pictures: Pictures,
}

impl Marker {
    /// Reads `reference`, a regex or a file. `require` beats its `require:` line.
    ///
    /// # Errors
    /// If the reference cannot be read. Doubts about it are added to `warnings`.
    pub fn new(
        files: &dyn Files,
        reference: &str,
        settings: &Settings,
        require: Option<Kind>,
        pictures: Pictures,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self> {
        let mut loader = Loader::new(files);
        let settings = loader.with_looks(settings)?;
        let input = loader.operand(reference, Path::new(""), &settings, None);
        warnings.extend(loader.warnings.into_iter().map(with_flags));
        Self::of_input(
            input.map_err(with_flags)?,
            Path::new(reference),
            loader.paths,
            &settings,
            require,
            pictures,
        )
    }

    /// Reads the question at `path`.
    ///
    /// # Errors
    /// If it cannot be read.
    pub fn of_file(
        files: &dyn Files,
        path: &Path,
        settings: &Settings,
        require: Option<Kind>,
        pictures: Pictures,
    ) -> Result<Self> {
        let mut loader = Loader::new(files);
        let settings = loader.with_looks(settings)?;
        let input = loader.file(path, &settings, None);
        Self::of_input(input.map_err(with_flags)?, path, loader.paths, &settings, require, pictures)
    }

    fn of_input(
        input: Input,
        path: &Path,
        sources: Vec<PathBuf>,
        settings: &Settings,
        require: Option<Kind>,
        pictures: Pictures,
    ) -> Result<Self> {
        let mut terms = Terms::read(&input, path)?;
        terms.require = require.or(terms.require);
        let standard = Standard::new(&input.language, settings.limits())
            .map_err(|limit| with_flags(limit.into()))?;
        let settings = settings.for_answers();
        Ok(Self { reference: input, terms, sources, standard, settings, pictures })
    }

    /// The files that the reference was read from.
    pub fn sources(&self) -> &[PathBuf] {
        &self.sources
    }

    /// The reference's `question:` lines.
    pub fn question(&self) -> &[String] {
        &self.terms.text
    }

    /// What a right answer earns.
    pub fn points(&self) -> f64 {
        self.terms.points
    }

    /// The words in which students are addressed.
    pub fn wording(&self) -> Wording {
        self.settings.wording()
    }

    /// Whether the exhibits have a dark background.
    pub fn is_dark(&self) -> bool {
        self.settings.is_dark()
    }

    /// The reference, drawn.
    pub fn reference_exhibit(&self) -> Exhibit {
        Exhibit::new(&self.reference, None, &self.settings)
    }

    /// Marks the submission at `path`.
    pub fn mark(&self, files: &dyn Files, path: &Path) -> Mark {
        let mut loader = Loader::new(files);
        let mark = match self.terms.require {
            Some(Kind::Words) => files.read(path).and_then(|text| {
                let empty = self.settings.notation().epsilon.as_str();
                word_list::mark(
                    &text,
                    &self.terms.words,
                    self.standard.nfa(),
                    empty,
                    &self.wording(),
                )
            }),
            _ => self.read(path, &mut loader).and_then(|input| self.judge(&input)),
        };
        let mut mark = mark.unwrap_or_else(|error| Mark::unreadable(&error));
        mark.note = mark.note.or(loader.warnings.first().map(describe));
        mark
    }

    fn read(&self, path: &Path, loader: &mut Loader<'_>) -> Result<Input> {
        let document = loader.document(path, &self.settings, Some(self.standard.alphabet()))?;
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
        let (limits, language) = (self.settings.limits(), &input.language);
        let (feedback, score) = self.standard.assess(language, limits)?;
        let style = self.settings.telling(input.notation);
        let breach = self.breach(language);
        let is_right = feedback.witness.is_none() && breach.is_none();
        let mut mark = Mark {
            verdict: if is_right { Verdict::Right } else { Verdict::Wrong },
            score: if breach.is_some() { self.reduced(score, language, &feedback) } else { score },
            size: Some(size_of(language)),
            hint: feedback.hint(&style).or(breach.clone()),
            note: breach,
            edits: feedback.edits(&style).unwrap_or_default(),
            ..Mark::default()
        };
        if feedback.witness.is_some() {
            let (nfa, standard) = (feedback.answer.nfa(), self.standard.nfa());
            let alphabet = nfa.alphabet().union(standard.alphabet());
            let empty = self.settings.notation().epsilon.as_str();
            [mark.wrongly_accepted, mark.wrongly_rejected] = [(nfa, standard), (standard, nfa)]
                .map(|(first, second)| {
                    let word = equiv::only_in_first(first, second, &limits);
                    let word = word
                        .inspect_err(|&limit| _ = mark.note.get_or_insert(describe(&limit.into())));
                    word.ok().flatten().map(|word| Word::new(word, &alphabet).spell(empty))
                });
        }
        if self.pictures == Pictures::All || (self.pictures == Pictures::Wrong && !is_right) {
            let feedback = feedback.witness.is_some().then_some(&feedback);
            mark.exhibit = Exhibit::new(input, feedback, &self.settings);
        }
        Ok(mark)
    }

    fn breach(&self, language: &Language) -> Option<String> {
        self.terms.wrong_kind(language).or_else(|| self.terms.too_large(language))
    }

    /// The score of an answer of the wrong kind or size.
    fn reduced(&self, score: u32, answer: &Language, feedback: &Feedback) -> u32 {
        if let Some(Repair::Automaton(repair)) = &feedback.repair
            && self.breach(&Language::Automaton(Subject::new(repair.repaired.clone()))).is_none()
        {
            // The slip that broke the terms has been paid for.
            return score;
        }
        let given = &self.reference.language;
        let is_no_better = match self.terms.wrong_kind(answer) {
            Some(_) => self.terms.wrong_kind(given).is_some(),
            None => size_of(answer).0 >= size_of(given).0,
        };
        // Handing back what the question gave is no part of the work.
        if self.terms.is_given && is_no_better { 0 } else { score / 2 }
    }
}
