//! Setting questions as a problem sheet.
//!
//! A question with a `show:` line asks for that construction: the sheet shows what it starts from,
//! and the solution its steps. Any other question's fixture is the answer, and only a solution has it.

use std::path::Path;

use automata_diagnostic::{Diagnostic, Result};
use automata_formats::Located;
use automata_render::story::{self, Pace, Runs, Telling, Worked};
use automata_render::{self as render, DeckFormat};

use crate::answer::{Answer, Word};
use crate::commands::{Detail, Gives};
use crate::files::Files;
use crate::flags::with_flags;
use crate::input::{Input, Loader};
use crate::job::{Job, Plan};
use crate::language::Language;
use crate::marking::{Kind, Terms};
use crate::settings::Settings;

/// A problem sheet, with or without the worked solutions.
pub struct Sheet {
    sheet: render::Sheet,
    settings: Settings,
    has_solutions: bool,
}

impl Sheet {
    /// A sheet with no question yet.
    ///
    /// # Errors
    /// If the font or the wording that `settings` name cannot be read.
    pub fn new(
        files: &dyn Files,
        title: Option<&str>,
        has_solutions: bool,
        settings: &Settings,
    ) -> Result<Self> {
        let settings = Loader::new(files).with_looks(settings)?;
        let sheet = render::Sheet::new(
            title,
            has_solutions,
            settings.wording(),
            settings.drawing.deck_options(),
        );
        Ok(Self { sheet, settings, has_solutions })
    }

    /// Begins a copy on a new page, for one student or for all.
    pub fn begin(&mut self, student: Option<&str>) {
        self.sheet.begin(student);
    }

    /// Adds the question at `path`, which students know as `name`.
    ///
    /// # Errors
    /// If it cannot be read or drawn.
    pub fn add(
        &mut self,
        files: &dyn Files,
        path: &Path,
        name: &str,
        settings: &Settings,
    ) -> Result<()> {
        self.question(&mut Loader::new(files), path, name, settings)
            .map_err(|error| with_flags(error.in_file(path)))
    }

    /// The contents of a file with this extension.
    ///
    /// # Errors
    /// Unless that is `pdf`, `tex` or `html`.
    pub fn paint(&self, extension: &str) -> Result<Vec<u8>> {
        let options = self.settings.drawing.paint_options();
        let painted = DeckFormat::from_extension(extension)
            .and_then(|format| self.sheet.paint(format, &options));
        let refusal = || {
            Diagnostic::error("a sheet is PDF, LaTeX or HTML")
                .with_hint("end the name in .pdf, .tex or .html")
        };
        Ok(painted.ok_or_else(refusal)??)
    }

    fn question(
        &mut self,
        loader: &mut Loader<'_>,
        path: &Path,
        name: &str,
        settings: &Settings,
    ) -> Result<()> {
        let settings = loader.with_looks(settings)?;
        let document = loader.document(path, &settings, None)?;
        let (lines, title) = (document.shows.clone(), document.title.clone());
        let input = loader.resolve(document, path, &settings)?;
        let (terms, mut telling) = (Terms::read(&input, path)?, settings.telling(input.notation));
        // A description's sentence, or a borrowed file's title, can stand in for the text.
        let text = match (&terms.text[..], &title) {
            ([], None) => input.title.as_slice(),
            (own, _) => own,
        };
        if text.is_empty() && title.is_none() {
            let error = Diagnostic::error("this question has no text");
            return Err(error.with_hint("add a line such as `question: Minimise this DFA.`"));
        }
        telling.pace = Pace::Brief;
        self.sheet.question(name, title.as_deref(), terms.points, text);
        if terms.is_given {
            self.language(&input.language, &telling)?;
        }
        let asked = (terms.require == Some(Kind::Words)).then_some(&terms.words);
        if let Some(words) = asked {
            self.sheet.words(words.iter().map(Word::symbols), &telling.style.notation);
        }
        if !self.has_solutions {
            return Ok(());
        }
        self.sheet.solution();
        match (asked, terms.conversion(&input.language)) {
            (Some(words), _) => self.runs(&input.language, words, &telling),
            _ if !lines.is_empty() => {
                lines.iter().try_for_each(|line| self.worked(line, &input, path, &settings, loader))
            }
            (_, None) => self.language(&input.language, &telling),
            (_, Some(command)) => {
                let mut job = Job::of_show_line(command)?;
                job.settings = settings;
                match Plan::new(&job, input, path, loader)?
                    .perform(&job, Detail::Answer, &mut Vec::new())?
                    .answer
                {
                    Answer::Regex(made) => {
                        self.language(&Language::regex(made.regex, made.alphabet), &telling)
                    }
                    Answer::Automaton(made) => {
                        self.language(&Language::Automaton(made.0), &telling)
                    }
                    _ => Ok(()),
                }
            }
        }
    }

    fn language(&mut self, language: &Language, telling: &Telling) -> Result<()> {
        match language {
            Language::Regex { regex, .. } => self.sheet.regex(regex, &telling.style.notation),
            Language::Automaton(subject) => self.sheet.picture(story::shown(subject, telling)?)?,
        }
        Ok(())
    }

    fn runs(&mut self, language: &Language, words: &[Word], telling: &Telling) -> Result<()> {
        let subject = language.subject(telling.style.limits, true)?;
        let runs =
            Runs::new(subject.clone(), words.iter().map(|word| word.symbols().to_vec()).collect());
        self.sheet.steps(Worked::new(runs, telling.style.limits)?.tell(telling)?, |_, _| false)?;
        let accepted = words.iter().map(Word::symbols).filter(|word| subject.nfa().accepts(*word));
        self.sheet.words(accepted, &telling.style.notation);
        Ok(())
    }

    /// The steps of a `show:` line, at the brief pace unless another is asked for.
    fn worked(
        &mut self,
        line: &Located<String>,
        input: &Input,
        path: &Path,
        settings: &Settings,
        loader: &mut Loader<'_>,
    ) -> Result<()> {
        let mut job =
            Job::of_show_line(&line.value).map_err(|error| error.on_line(path, &line.place))?;
        job.settings = job.settings.written_in(path).over(settings);
        job.settings.story.pace.get_or_insert(Pace::Brief);
        let plan = loader.on_line(path, &line.place, |loader, folder| {
            Plan::new(&job, input.clone(), folder, loader)
        })?;
        let done = plan.perform(&job, Detail::Steps, &mut Vec::new())?;
        for (stage, stories) in job.stages.iter().zip(done.stories) {
            // The work of finding a regex is on the arrows. Other steps are told by their captions.
            let draws_all = stage.entry.gives == Gives::Regex;
            for story in stories {
                self.sheet.steps(story, |number, total| {
                    if draws_all { number < total } else { number == total }
                })?;
            }
        }
        if let Answer::Regex(made) = done.answer {
            self.sheet.regex(&made.regex, &job.settings.notation());
        }
        Ok(())
    }
}
