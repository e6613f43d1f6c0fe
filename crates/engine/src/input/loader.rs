//! Reading operands, and following `from:` lines.

use std::path::{Path, PathBuf};

use automata_conversions::describe;
use automata_core::{Alphabet, Limits, Names, NfaBuilder};
use automata_diagnostic::{Diagnostic, Kind, Place, Result};
use automata_formats::{self as formats, Body, Document, QuestionLines, ReadOptions};
use automata_regex_syntax::{Notation, UnionSign};
use automata_render::{Subject, Typeface, Wording, story};
use xxhash_rust::xxh3::Xxh3Default;

use super::annotate::annotated;
use super::lookalike::{is_regex_with_slash, missing_operand, mistaken_file, similar_file};
use super::operand::Operand;
use crate::files::{Files, Found, beside};
use crate::language::{Language, state_named};
use crate::settings::Settings;

const STANDARD_INPUT: &str = "<stdin>";
/// More `from:` lines in a row than this can only be a circle.
const MAX_HOPS: usize = 32;

/// An operand that has been read.
#[derive(Clone, Debug)]
pub(crate) struct Input {
    pub(crate) language: Language,
    pub(crate) title: Option<String>,
    /// Σ, if it was declared and not inferred.
    pub(crate) declared: Option<Alphabet>,
    /// The signs that a regex was typed with.
    pub(crate) notation: Notation,
    /// The lines that make it a question.
    pub(crate) question: QuestionLines,
    /// Whether it has a `show:` line.
    pub(crate) has_jobs: bool,
    /// The words of its `accepts:` and `rejects:` lines.
    pub(crate) test_words: Vec<String>,
    /// The `place` lines that are for the states of results, and of a regex's NFA by any method.
    pub(crate) pins: Vec<formats::Located<formats::Pin>>,
}

impl Input {
    /// What stands in for the operand of a command that takes none.
    pub(crate) fn nothing(title: Option<String>) -> Self {
        // Proofs speak of unions of languages too, which are always written so.
        let mut notation = Notation::default();
        notation.union = UnionSign::Cup;
        Self {
            language: Language::Automaton(Subject::new(NfaBuilder::new().build(Names::letters()))),
            title,
            declared: None,
            notation,
            question: QuestionLines::default(),
            has_jobs: true,
            test_words: Vec::new(),
            pins: Vec::new(),
        }
    }
}

/// Reads operands, and remembers all that went into them.
pub(crate) struct Loader<'a> {
    files: &'a dyn Files,
    pub(crate) warnings: Vec<Diagnostic>,
    /// Every file that was asked for, found or not.
    pub(crate) paths: Vec<PathBuf>,
    contents: Xxh3Default,
    is_standard_input_taken: bool,
}

impl<'a> Loader<'a> {
    pub(crate) fn new(files: &'a dyn Files) -> Self {
        Self {
            files,
            warnings: Vec::new(),
            paths: Vec::new(),
            contents: Xxh3Default::new(),
            is_standard_input_taken: false,
        }
    }

    /// The bytes of a file, which from now on count in the [digest](Self::digest).
    pub(crate) fn bytes(&mut self, path: &Path) -> Result<Vec<u8>> {
        self.paths.push(path.to_owned());
        let bytes = self.files.read(path)?;
        self.contents.update(&(bytes.len() as u64).to_le_bytes());
        self.contents.update(&bytes);
        Ok(bytes)
    }

    /// These settings with the font and the wording that they name.
    pub(crate) fn with_looks(&mut self, settings: &Settings) -> Result<Settings> {
        let mut settings = settings.clone();
        self.font(&mut settings)?;
        self.wording(&mut settings)?;
        Ok(settings)
    }

    /// Reads the font that `settings` name into them.
    pub(crate) fn font(&mut self, settings: &mut Settings) -> Result<()> {
        let Some(path) = &settings.drawing.font else { return Ok(()) };
        settings.drawing.typeface = Typeface::new(&self.bytes(path)?).map_err(|error| {
            Diagnostic::error(error.to_string()).with_hint(error.hint()).in_file(path)
        })?;
        Ok(())
    }

    /// Reads the file of words that `settings` name into them.
    pub(crate) fn wording(&mut self, settings: &mut Settings) -> Result<()> {
        let Some(path) = &settings.story.wording else { return Ok(()) };
        let text = formats::decode_text(&self.bytes(path)?)
            .map_err(|error| Diagnostic::from(error).in_file(path))?;
        let wording = Wording::replacing(settings.story.language.unwrap_or_default(), &text);
        settings.story.replaced = Some(wording.map_err(|error| error.in_file(path))?);
        Ok(())
    }

    /// A hash of all that has been read, and of `more`.
    pub(crate) fn digest(&self, more: &str) -> u128 {
        let mut all = self.contents.clone();
        all.update(more.as_bytes());
        all.digest128()
    }

    /// Reads an operand that was typed in `folder`. If it needs a Σ, it gets `sigma`.
    pub(crate) fn operand(
        &mut self,
        typed: &str,
        folder: &Path,
        settings: &Settings,
        sigma: Option<&Alphabet>,
    ) -> Result<Input> {
        let operand = match Operand::of(typed) {
            Operand::File(_) if is_regex_with_slash(self.files, typed, folder) => {
                Operand::Regex(typed)
            }
            operand => operand,
        };
        match operand {
            Operand::StandardInput => self.standard_input(settings),
            Operand::File(path) => {
                // A `show:` line may have been written on Windows.
                let portable = PathBuf::from(typed.replace('\\', "/"));
                let is_portable = self.files.find(&folder.join(path)) == Found::Nothing
                    && self.files.find(&folder.join(&portable)) == Found::File;
                let path = if is_portable { &portable } else { path };
                self.file(&folder.join(path), settings, sigma).map_err(|error| {
                    match self.paths.last() == Some(&folder.join(path)) && error.file().is_none() {
                        true => missing_operand(self.files, error, typed, &folder.join(path)),
                        false => error,
                    }
                })
            }
            Operand::Description(text) => {
                let options = options(settings, None);
                let mut document =
                    with_sigma(options, sigma, |o| formats::read_description(text, o))?;
                self.warnings.append(&mut document.warnings);
                self.resolve(document, Path::new(""), settings)
            }
            Operand::Regex(regex) => {
                if regex == typed {
                    self.warnings.extend(mistaken_file(self.files, typed, folder)?);
                }
                let options = options(settings, None);
                let mut document = with_sigma(options, sigma, |o| formats::read_regex(regex, o))?;
                self.warnings.append(&mut document.warnings);
                self.resolve(document, Path::new(""), settings)
            }
        }
    }

    /// Reads operands that stand at `place` in the file `path`, which gets the blame for them.
    pub(crate) fn on_line<T>(
        &mut self,
        path: &Path,
        place: &Place,
        read: impl FnOnce(&mut Self, &Path) -> Result<T>,
    ) -> Result<T> {
        let earlier = self.warnings.len();
        // A batch has one standard input and many fixtures.
        self.is_standard_input_taken = true;
        let outcome = read(self, path.parent().unwrap_or(Path::new("")));
        let new = self.warnings.split_off(earlier);
        self.warnings.extend(new.into_iter().map(|warning| warning.on_line(path, place)));
        outcome.map_err(|error| error.on_line(path, place))
    }

    pub(crate) fn file(
        &mut self,
        path: &Path,
        settings: &Settings,
        sigma: Option<&Alphabet>,
    ) -> Result<Input> {
        let document = self.named_document(path, settings, sigma)?;
        self.resolve(document, path, settings)
    }

    /// Like [`document`](Self::document), for a file that the user named and so means to be read.
    fn named_document(
        &mut self,
        path: &Path,
        settings: &Settings,
        sigma: Option<&Alphabet>,
    ) -> Result<Document> {
        let (bytes, mut options) = (self.bytes(path)?, options(settings, Some(path)));
        options.is_named = true;
        self.parse(&bytes, path, options, sigma)
    }

    /// Reads one file, without following its `from:` line.
    pub(crate) fn document(
        &mut self,
        path: &Path,
        settings: &Settings,
        sigma: Option<&Alphabet>,
    ) -> Result<Document> {
        let bytes = self.bytes(path)?;
        self.parse(&bytes, path, options(settings, Some(path)), sigma)
    }

    fn standard_input(&mut self, settings: &Settings) -> Result<Input> {
        if std::mem::replace(&mut self.is_standard_input_taken, true) {
            let error =
                Diagnostic::error("standard input can be only one operand, on a command line");
            return Err(error.with_hint("name a file, or write a regex"));
        }
        let (path, bytes) = (Path::new(STANDARD_INPUT), self.files.standard_input()?);
        let document = self.parse(&bytes, path, options(settings, None), None)?;
        self.resolve(document, path, settings)
    }

    fn parse(
        &mut self,
        bytes: &[u8],
        path: &Path,
        options: ReadOptions,
        sigma: Option<&Alphabet>,
    ) -> Result<Document> {
        let document = with_sigma(options, sigma, |o| formats::read(bytes, o))
            .map_err(|error| error.in_file(path))?;
        for warning in document.warnings.iter().map(|warning| warning.clone().in_file(path)) {
            if !self.warnings.contains(&warning) {
                self.warnings.push(warning);
            }
        }
        Ok(document)
    }

    /// The language that the document from `path` describes, with its title and its placement.
    pub(crate) fn resolve(
        &mut self,
        document: Document,
        path: &Path,
        settings: &Settings,
    ) -> Result<Input> {
        self.follow(document, path, settings, 0)
    }

    fn follow(
        &mut self,
        document: Document,
        path: &Path,
        settings: &Settings,
        hops: usize,
    ) -> Result<Input> {
        if document.is_bodiless {
            let error = Diagnostic::error("the file shows proofs, and describes no automaton");
            return Err(error.with_hint("`batch` draws its `show:` lines").in_file(path));
        }
        let declared = document.declared_alphabet;
        let plain = |language, notation| Input {
            language,
            title: None,
            declared: declared.clone(),
            notation,
            question: QuestionLines::default(),
            has_jobs: false,
            test_words: Vec::new(),
            pins: Vec::new(),
        };
        let mut input = match document.body {
            Body::Automaton(nfa) => {
                let mut subject = Subject::new(nfa);
                if settings.reading.keep_positions == Some(true) {
                    let points = document.positions.iter().flatten();
                    subject = subject.with_positions(points.map(|point| [point.x, point.y]));
                }
                let mut notation = Notation::default();
                if let Some(written) = document.generalised {
                    (subject, notation) =
                        (subject.with_regexes(written.skeleton, written.regexes), written.notation);
                }
                plain(Language::Automaton(subject), notation)
            }
            Body::Regex(parsed) => {
                let alphabet =
                    declared.clone().unwrap_or_else(|| Alphabet::new(parsed.regex.symbols()));
                plain(Language::regex(parsed.regex, alphabet), parsed.notation)
            }
            Body::From(line) if let Some(parsed) = &document.description => {
                let alphabet = declared.clone().unwrap_or_default();
                let dfa = describe::to_dfa(&parsed.description, &alphabet, &settings.limits())
                    .map_err(|error| match path.as_os_str().is_empty() {
                        true => Diagnostic::from(error),
                        false => Diagnostic::from(error).on_line(path, &line.place),
                    })?;
                let telling = settings.telling(parsed.notation);
                let subject = story::described(&parsed.description, dfa, &telling);
                let title = Some(story::sentence(&parsed.description, &alphabet, &telling));
                Input { title, ..plain(Language::Automaton(subject), parsed.notation) }
            }
            Body::From(from) => {
                let mut settings = settings.clone();
                settings.reading.alphabet = declared;
                self.borrow(&from.value, path, &settings, hops)
                    .map_err(|error| error.on_line(path, &from.place))?
            }
        };
        input.title = document.title.or(input.title);
        (input.question, input.has_jobs) = (document.question, !document.shows.is_empty());
        input.test_words =
            document.accepts.into_iter().chain(document.rejects).map(|word| word.value).collect();
        input.pins.extend(document.result_pins);
        let mut pins = document.pins;
        if let (Language::Regex { .. }, false) = (&input.language, pins.is_empty()) {
            input.pins.extend(pins.clone());
            let subject = input.language.subject(settings.limits(), false)?;
            pins.retain(|pin| !input.has_jobs || subject.nfa().find(&pin.value.state).is_some());
        }
        if !pins.is_empty() {
            input.language = pinned(input.language, &pins, path, settings.limits())?;
        }
        if !(document.notes.is_empty() && document.groups.is_empty()) {
            let subject = input.language.subject(settings.limits(), true)?;
            input.language = input.language.arranged(annotated(
                subject,
                &document.notes,
                &document.groups,
                path,
            )?);
        }
        Ok(input)
    }

    /// Reads the file that a `from:` line in `path` names.
    fn borrow(
        &mut self,
        name: &str,
        path: &Path,
        settings: &Settings,
        hops: usize,
    ) -> Result<Input> {
        if hops == MAX_HOPS {
            let error = Diagnostic::error("the `from:` lines go round in a circle");
            return Err(error.with_hint("name a file that holds an automaton or a regex"));
        }
        let other = beside(path, name);
        let document = self.named_document(&other, settings, None).map_err(|error| {
            match similar_file(self.files, &other) {
                Some(name) => error.with_hint(format!("did you mean {name}?")),
                None if self.files.find(&other) != Found::Nothing => error,
                None => error.with_hint("a `from:` path starts at this file's own folder"),
            }
        })?;
        self.follow(document, &other, settings, hops + 1)
    }
}

fn options(settings: &Settings, file: Option<&Path>) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.alphabet.clone_from(&settings.reading.alphabet);
    options.start.clone_from(&settings.reading.start);
    options.accept.clone_from(&settings.reading.accept);
    options.plus = settings.reading.plus;
    options.limits = settings.limits();
    options.extension =
        file.map(|path| path.extension().unwrap_or_default().to_string_lossy().to_lowercase());
    options
}

/// Lets `sigma` settle doubts, but declares it only for an input that says `Σ`, so that any other can
/// have symbols of its own.
fn with_sigma(
    mut options: ReadOptions,
    sigma: Option<&Alphabet>,
    read: impl Fn(&ReadOptions) -> Result<Document, formats::ReadError>,
) -> Result<Document> {
    options.expected_alphabet = sigma.cloned();
    let document = read(&options).or_else(|error| {
        let wants_sigma = error.diagnostic().kind() == Kind::NeedsAlphabet;
        if sigma.is_none() || options.alphabet.is_some() || !wants_sigma {
            return Err(error);
        }
        options.alphabet = sigma.cloned();
        read(&options)
    });
    Ok(document?)
}

fn pinned(
    language: Language,
    pins: &[formats::Located<formats::Pin>],
    path: &Path,
    limits: Limits,
) -> Result<Language> {
    let subject = language.subject(limits, false)?;
    let cells = pins.iter().map(|pin| {
        let state = state_named(subject.nfa(), &pin.value.state);
        let state = state.map_err(|error| error.on_line(path, &pin.place))?;
        Ok((state, [pin.value.cell.x, pin.value.cell.y]))
    });
    let cells = cells.collect::<Result<Vec<_>>>()?;
    Ok(language.arranged(subject.with_pins(cells)))
}

impl Settings {
    /// The words of figures and pages, with those of the file that these settings name.
    ///
    /// # Errors
    /// If that file cannot be read.
    pub fn read_wording(mut self, files: &dyn Files) -> Result<Wording> {
        Loader::new(files).wording(&mut self)?;
        Ok(self.wording())
    }
}
