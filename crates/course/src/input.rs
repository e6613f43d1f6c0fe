//! Operands: telling a file from a regex, reading it, and following `from:` lines.

use std::fs::{self, File};
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use automata_core::{Alphabet, Limits};
use automata_formats::{self as formats, Body, Document, ErrorKind, MAX_INPUT_BYTES, ReadOptions};
use automata_regex_syntax::Notation;
use automata_render::Subject;
use xxhash_rust::xxh3::Xxh3Default;

use crate::diagnostic::{Diagnostic, Place, Result, Severity, nearest};
use crate::language::{Language, state_named};
use crate::output::atomic;
use crate::output::manifest::Digest;
use crate::settings::Settings;

/// The extensions that make an operand a file, the most telling first.
pub(crate) const EXTENSIONS: [&str; 12] =
    ["fa", "jff", "jflap", "att", "dot", "gv", "xml", "json", "csv", "tsv", "md", "txt"];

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
}

/// What an operand stands for.
#[derive(Debug, PartialEq)]
pub(crate) enum Operand<'a> {
    StandardInput,
    File(&'a Path),
    Regex(&'a str),
}

impl<'a> Operand<'a> {
    pub(crate) fn of(typed: &'a str) -> Self {
        match typed.strip_prefix("re:") {
            Some(regex) => Self::Regex(regex),
            None if typed == "-" => Self::StandardInput,
            None if typed.contains('/') || rank(Path::new(typed)).is_some() => {
                Self::File(Path::new(typed))
            }
            None => Self::Regex(typed),
        }
    }
}

/// The position of a file's extension in [`EXTENSIONS`].
pub(crate) fn rank(path: &Path) -> Option<usize> {
    let extension = path.extension()?;
    EXTENSIONS.iter().position(|known| extension.eq_ignore_ascii_case(known))
}

/// Whether a file's extension is used for nothing but automata.
pub(crate) fn is_meant_as_automaton(path: &Path) -> bool {
    rank(path).is_some_and(|rank| matches!(EXTENSIONS[rank], "fa" | "jff" | "jflap" | "att"))
}

/// A file that gave no document.
pub(crate) struct Unread {
    pub(crate) error: Diagnostic,
    /// Whether it seems to be some other kind of file, such as a README.
    pub(crate) is_foreign: bool,
}

impl From<Unread> for Diagnostic {
    fn from(unread: Unread) -> Self {
        unread.error
    }
}

/// Reads operands, and remembers all that went into them.
#[derive(Default)]
pub(crate) struct Loader {
    pub(crate) warnings: Vec<Diagnostic>,
    /// Every file that was asked for, found or not.
    pub(crate) files: Vec<PathBuf>,
    contents: Xxh3Default,
    is_standard_input_taken: bool,
}

impl Loader {
    /// A hash of all that has been read, and of `more`.
    pub(crate) fn digest(&self, more: &str) -> Digest {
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
        match Operand::of(typed) {
            Operand::StandardInput => self.standard_input(settings),
            Operand::File(path) => {
                self.file(&folder.join(path), settings, sigma).map_err(|error| {
                    match self.files.last() == Some(&folder.join(path)) && error.file().is_none() {
                        true => missing_operand(error, typed, &folder.join(path)),
                        false => error,
                    }
                })
            }
            Operand::Regex(regex) => {
                if regex == typed {
                    self.warnings.extend(mistaken_file(typed, folder)?);
                }
                let options = options(settings, None);
                let document = with_sigma(options, sigma, |o| formats::read_regex(regex, o))
                    .map_err(|error| Diagnostic::read(Severity::Error, error.diagnostic()))?;
                self.warnings.extend(warnings(&document));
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
        self.warnings.extend(new.into_iter().map(|warning| warning.at(path, place)));
        outcome.map_err(|error| error.at(path, place))
    }

    pub(crate) fn file(
        &mut self,
        path: &Path,
        settings: &Settings,
        sigma: Option<&Alphabet>,
    ) -> Result<Input> {
        let document = self.document(path, settings, sigma)?;
        self.resolve(document, path, settings)
    }

    /// Reads one file, without following its `from:` line.
    pub(crate) fn document(
        &mut self,
        path: &Path,
        settings: &Settings,
        sigma: Option<&Alphabet>,
    ) -> Result<Document, Unread> {
        self.files.push(path.to_owned());
        let bytes = File::open(path)
            .and_then(|file| read_all(file.metadata()?.len(), file, path))
            .map_err(|error| Unread {
                error: Diagnostic::io("read", path, &error),
                is_foreign: false,
            })?;
        self.parse(&bytes, path, options(settings, Some(path)), sigma)
    }

    fn standard_input(&mut self, settings: &Settings) -> Result<Input> {
        if std::mem::replace(&mut self.is_standard_input_taken, true) {
            let error =
                Diagnostic::error("standard input can be only one operand, on a command line");
            return Err(error.with_hint("name a file, or write a regex"));
        }
        if io::stdin().is_terminal() {
            let error = Diagnostic::error("`-` reads standard input, and nothing is piped in");
            return Err(error.with_hint(
                "pipe an automaton in, as in: automata dfa x.fa | automata minimize -",
            ));
        }
        let path = Path::new(STANDARD_INPUT);
        let bytes =
            read_all(0, io::stdin().lock(), path).map_err(|e| Diagnostic::io("read", path, &e))?;
        let document = self.parse(&bytes, path, options(settings, None), None)?;
        self.resolve(document, path, settings)
    }

    fn parse(
        &mut self,
        bytes: &[u8],
        path: &Path,
        options: ReadOptions,
        sigma: Option<&Alphabet>,
    ) -> Result<Document, Unread> {
        self.contents.update(&bytes.len().to_le_bytes());
        self.contents.update(bytes);
        let document =
            with_sigma(options, sigma, |o| formats::read(bytes, o)).map_err(|error| Unread {
                error: Diagnostic::read(Severity::Error, error.diagnostic()).in_file(path),
                is_foreign: error.kind() == ErrorKind::NotAnAutomaton,
            })?;
        for warning in warnings(&document).map(|warning| warning.in_file(path)) {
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
        let declared = document.declared_alphabet;
        let plain = |language, notation| Input {
            language,
            title: None,
            declared: declared.clone(),
            notation,
        };
        let mut input = match document.body {
            Body::Automaton(nfa) => {
                let mut subject = Subject::new(nfa);
                if settings.reading.keep_positions == Some(true) {
                    let points = document.positions.iter().flatten();
                    subject = subject.with_positions(points.map(|point| [point.x, point.y]));
                }
                plain(Language::Automaton(subject), Notation::default())
            }
            Body::Regex(parsed) => {
                let alphabet =
                    declared.clone().unwrap_or_else(|| Alphabet::new(parsed.regex.symbols()));
                plain(Language::regex(parsed.regex, alphabet), parsed.notation)
            }
            Body::From(from) => {
                let mut settings = settings.clone();
                settings.reading.alphabet = declared;
                self.borrow(&from.value, path, &settings, hops)
                    .map_err(|error| error.at(path, &Place::from(&from.place)))?
            }
        };
        input.title = document.title.or(input.title);
        if !document.pins.is_empty() {
            input.language = pinned(input.language, &document.pins, path, settings.limits())?;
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
        // Fixtures travel between systems, and every system understands `/`.
        let other = path.with_file_name(name.replace('\\', "/"));
        let document =
            self.document(&other, settings, None).map_err(|unread| match similar_file(&other) {
                Some(name) => unread.error.with_hint(format!("did you mean {name}?")),
                None if other.exists() => unread.error,
                None => unread.error.with_hint("a `from:` path starts at this file's own folder"),
            })?;
        self.follow(document, &other, settings, hops + 1)
    }
}

fn options(settings: &Settings, file: Option<&Path>) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.alphabet.clone_from(&settings.reading.alphabet);
    options.start.clone_from(&settings.reading.start);
    options.plus = settings.reading.plus;
    options.limits = settings.limits();
    options.extension =
        file.map(|path| path.extension().unwrap_or_default().to_string_lossy().to_lowercase());
    options
}

/// Declares `sigma` only for an input that says `Σ`, so that any other can have symbols of its own.
fn with_sigma(
    mut options: ReadOptions,
    sigma: Option<&Alphabet>,
    read: impl Fn(&ReadOptions) -> Result<Document, formats::ReadError>,
) -> Result<Document, formats::ReadError> {
    read(&options).or_else(|error| {
        let wants_sigma = error.diagnostic().message().contains("needs a declared alphabet");
        if sigma.is_none() || options.alphabet.is_some() || !wants_sigma {
            return Err(error);
        }
        options.alphabet = sigma.cloned();
        read(&options)
    })
}

fn warnings(document: &Document) -> impl Iterator<Item = Diagnostic> {
    document.warnings.iter().map(|warning| Diagnostic::read(Severity::Warning, warning))
}

/// Reads to the end, or refuses an input that is too large before it has filled the memory.
fn read_all(size: u64, input: impl Read, path: &Path) -> io::Result<Vec<u8>> {
    let most = MAX_INPUT_BYTES as u64;
    if size <= most {
        let mut bytes = Vec::with_capacity(size as usize + 1);
        input.take(most + 1).read_to_end(&mut bytes)?;
        if bytes.len() <= MAX_INPUT_BYTES {
            return Ok(bytes);
        }
    }
    let error = Diagnostic::error(format!("this is larger than the limit of {} MiB", most >> 20));
    Err(io::Error::other(error.with_hint("check that it is the right file").in_file(path)))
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
        let state = state.map_err(|error| error.at(path, &Place::from(&pin.place)))?;
        Ok((state, [pin.value.cell.x, pin.value.cell.y]))
    });
    let cells = cells.collect::<Result<Vec<_>>>()?;
    Ok(language.arranged(subject.with_pins(cells)))
}

/// Refuses a regex that names a file, and warns of one that was probably meant to.
fn mistaken_file(regex: &str, folder: &Path) -> Result<Option<Diagnostic>> {
    let path = folder.join(regex);
    if path.is_file() {
        let error =
            Diagnostic::error(format!("`{regex}` is a regex, and also the name of a file here"));
        return Err(
            error.with_hint(format!("write ./{regex} for the file, or re:{regex} for the regex"))
        );
    }
    let is_wordlike = regex.chars().all(|c| c.is_alphanumeric() || "._-".contains(c));
    let mut letters: Vec<char> = regex.chars().filter(|c| c.is_alphabetic()).collect();
    letters.sort_unstable();
    letters.dedup();
    if !is_wordlike || letters.len() < 3 {
        return Ok(None);
    }
    let file = similar_file(&path).filter(|name| rank(Path::new(name)).is_some());
    let remedy = match file {
        Some(name) => format!("for the file, write {name}"),
        None if path.is_dir() => format!("to draw the folder, write `automata batch {regex}`"),
        None => return Ok(None),
    };
    let warning = Diagnostic::warning(format!("`{regex}` is read as a regex"));
    Ok(Some(warning.with_hint(format!("{remedy}; for the regex, re:{regex}"))))
}

fn missing_operand(error: Diagnostic, typed: &str, path: &Path) -> Diagnostic {
    match similar_file(path) {
        Some(name) => error.with_hint(format!("did you mean {name}?")),
        None if path.exists() || !typed.contains(['*', '|', '(', '+']) => error,
        None => error.with_hint(format!("if it is a regex, write 're:{typed}'")),
    }
}

/// If there is no file at `path`, one beside it that has its stem or nearly its name.
fn similar_file(path: &Path) -> Option<String> {
    if path.is_file() {
        return None;
    }
    let entries = fs::read_dir(atomic::parent(path)).ok()?.flatten().take(10_000);
    let mut names: Vec<String> =
        entries.filter_map(|entry| entry.file_name().into_string().ok()).collect();
    names.retain(|name| rank(Path::new(name)).is_some());
    names.sort_unstable();
    let same_stem = names.iter().find(|name| Path::new(name).file_stem() == path.file_stem());
    same_stem.or_else(|| nearest(path.file_name()?.to_str()?, &names)).cloned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slash_or_an_extension_makes_a_file() {
        assert_eq!(Operand::of("M.JFF"), Operand::File(Path::new("M.JFF")));
        assert_eq!(Operand::of("./ab"), Operand::File(Path::new("./ab")));
        assert_eq!(Operand::of("a.b"), Operand::Regex("a.b"));
        assert_eq!(Operand::of("re:a/b.fa"), Operand::Regex("a/b.fa"));
        assert_eq!(Operand::of("-"), Operand::StandardInput);
    }
}
