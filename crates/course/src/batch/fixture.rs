//! One fixture: reading it, checking it, and drawing its jobs unless they are up to date.
//!
//! Everything that the figures depend on is read first and hashed, so a fixture needs no list of
//! dependencies: if the hash and the files are as on record, there is nothing to do.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use automata_formats::{Document, Format, Located};
use automata_render::Theme;

use super::Batch;
use super::checks::{Checks, Claims};
use super::places::{Candidate, unused};
use crate::diagnostic::{Diagnostic, Place, Result, Severity};
use crate::input::{Input, Loader, is_meant_as_automaton, rank};
use crate::job::Job;
use crate::job::answer::Answer;
use crate::job::frames::Sequence;
use crate::job::output::{Target, Text};
use crate::job::perform::Detail;
use crate::job::plan::{Performance, Plan};
use crate::language::Language;
use crate::output::folder::{Changes, Folder, Mode};
use crate::output::manifest;
use crate::settings::Settings;

/// A file with an extension that says nothing is not even opened if it is larger than this.
const LARGEST_STRANGER: u64 = 1 << 20;

/// What all fixtures of a batch share.
pub(super) struct Context<'a> {
    pub(super) batch: &'a Batch,
    pub(super) mode: Mode,
    pub(super) root: &'a Mutex<Folder>,
    pub(super) build: String,
}

/// What came of a fixture.
#[derive(Default)]
pub(super) struct Report {
    pub(super) title: Option<String>,
    pub(super) regex: Option<String>,
    pub(super) stages: Vec<Stage>,
    /// The files in its folder, in order.
    pub(super) files: Vec<String>,
    /// The first error's message.
    pub(super) failure: Option<String>,
    pub(super) diagnostics: Vec<Diagnostic>,
    pub(super) changes: Changes,
    pub(super) inputs: Vec<PathBuf>,
}

/// One sequence of a fixture.
pub(super) struct Stage {
    pub(super) folder: String,
    /// The commands that lead to it.
    pub(super) commands: String,
    pub(super) is_dark: bool,
}

struct Fixture {
    input: Input,
    checks: Checks,
    shows: Vec<Show>,
}

/// One `show:` line, or what stands in for it.
struct Show {
    job: Job,
    plan: Plan,
    place: Option<Place>,
    /// Each stage's folder, and whether an earlier line has not drawn it already.
    folders: Vec<(String, bool)>,
}

impl Context<'_> {
    /// Draws a file, unless it is not a fixture.
    pub(super) fn draw(&self, candidate: &Candidate, course: &Result<Settings>) -> Option<Report> {
        let path = self.batch.fixtures.join(&candidate.file);
        let is_known = rank(&path).is_some();
        if !is_known && !path.metadata().is_ok_and(|file| file.len() <= LARGEST_STRANGER) {
            return None;
        }
        let settings = self.batch.settings.over(course.as_ref().unwrap_or(&Settings::default()));
        let mut loader = Loader::default();
        let fixture = match loader.document(&path, &settings, None) {
            Err(_) if !is_known => return None,
            // Nearly any single word is a regex, such as the one in a file called VERSION.
            Ok(document) if !is_known && document.format == Format::Regex => return None,
            Err(unread) if unread.is_foreign && !is_meant_as_automaton(&path) => return None,
            Err(unread) => Err(unread.error),
            Ok(document) => {
                course.clone().and_then(|course| self.read(document, &path, &course, &mut loader))
            }
        };
        let key = loader.digest(&format!("{} {settings:?} {:?}", self.build, self.batch.settings));
        let mut report =
            Report { diagnostics: loader.warnings, inputs: loader.files, ..Report::default() };
        if let Err(error) =
            fixture.and_then(|fixture| self.update(fixture, candidate, key, &settings, &mut report))
        {
            report.diagnostics.push(error);
        }
        Some(self.conclude(candidate, report))
    }

    /// The report on a fixture that failed as a whole.
    pub(super) fn failure(&self, candidate: &Candidate, error: Diagnostic) -> Report {
        self.conclude(candidate, Report { diagnostics: vec![error], ..Report::default() })
    }

    fn conclude(&self, candidate: &Candidate, mut report: Report) -> Report {
        let path = self.batch.fixtures.join(&candidate.file);
        report.diagnostics =
            report.diagnostics.into_iter().map(|found| found.in_file(&path)).collect();
        report.failure = first_error(&report.diagnostics).map(|error| error.message().to_owned());
        // A half-typed file must not cost its last good figures.
        self.root().spare(&candidate.folder);
        report
    }

    fn root(&self) -> MutexGuard<'_, Folder> {
        self.root.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Reads all that the fixture's lines name. A flag beats a line, and that beats the course.
    fn read(
        &self,
        mut document: Document,
        path: &Path,
        course: &Settings,
        loader: &mut Loader,
    ) -> Result<Fixture> {
        let flags = &self.batch.settings;
        let usual = flags.over(course);
        let claims = Claims::take_from(&mut document);
        let parse = |line: &Located<String>| {
            let place = Place::from(&line.place);
            let mut job = Job::of_show_line(&line.value).map_err(|error| error.at(path, &place))?;
            job.settings = flags.over(&job.settings).over(course);
            Ok((job, Some(place)))
        };
        let mut jobs: Vec<(Job, Option<Place>)> =
            document.shows.iter().map(parse).collect::<Result<_>>()?;
        // The checks are on the file as its first job reads it, which may need `--start` to read at all.
        let first = jobs.first().map_or(&usual, |(job, _)| &job.settings).clone();
        let input = match first.reading == usual.reading {
            true => loader.resolve(document, path, &first)?,
            false => loader.file(path, &first, None)?,
        };
        if jobs.is_empty() {
            for line in obvious_jobs(&input.language) {
                let mut job = Job::of_show_line(line)?;
                job.settings = usual.clone();
                jobs.push((job, None));
            }
        }
        let (mut shows, mut taken) = (Vec::new(), HashSet::new());
        for (job, place) in jobs {
            let own = match job.settings.reading == first.reading {
                true => input.clone(),
                false => loader.file(path, &job.settings, None)?,
            };
            let plan = match &place {
                Some(place) => loader
                    .on_line(path, place, |loader, folder| Plan::new(&job, own, folder, loader)),
                None => Plan::new(&job, own, path, loader),
            };
            shows.push(Show {
                folders: folders(&job, &shows, &mut taken),
                plan: plan?,
                job,
                place,
            });
        }
        Ok(Fixture { checks: claims.about(&input, path, &first, loader)?, input, shows })
    }

    fn update(
        &self,
        Fixture { input, checks, shows }: Fixture,
        candidate: &Candidate,
        key: manifest::Digest,
        settings: &Settings,
        report: &mut Report,
    ) -> Result<()> {
        let path = self.batch.fixtures.join(&candidate.file);
        report.title = input.title;
        if let Language::Regex { regex, .. } = &input.language {
            report.regex = Some(regex.print(&settings.notation_over(input.notation)));
        }
        report.stages = shows.iter().flat_map(Show::stages).collect();
        let home = manifest::locate(&self.batch.out, &candidate.folder);
        let mut folder = Folder::open(&home, manifest::FILES, self.mode);
        let is_current = folder.keep_if_current(key);
        if !is_current {
            report.diagnostics.extend(checks.failures(&path, settings.limits())?);
        }
        if first_error(&report.diagnostics).is_some() {
            return Ok(());
        }
        self.root().claim(&candidate.folder)?;
        if !is_current {
            report
                .diagnostics
                .extend(shows.into_iter().flat_map(|show| show.draw(&mut folder, &path)));
        }
        let finished =
            if first_error(&report.diagnostics).is_none() { folder.finish(key) } else { Ok(()) };
        report.files = folder.files().map(str::to_owned).collect();
        report.changes = folder.into_changes();
        finished
    }
}

fn first_error(diagnostics: &[Diagnostic]) -> Option<&Diagnostic> {
    diagnostics.iter().find(|diagnostic| diagnostic.severity() == Severity::Error)
}

fn obvious_jobs(language: &Language) -> &'static [&'static str] {
    match language {
        Language::Regex { .. } => &["nfa then dfa then minimize"],
        Language::Automaton(subject) if subject.nfa().is_deterministic() => &["minimize", "regex"],
        Language::Automaton(_) => &["dfa"],
    }
}

/// A folder for each stage. Chains that begin alike share the folders of their common beginning.
fn folders(job: &Job, earlier: &[Show], taken: &mut HashSet<String>) -> Vec<(String, bool)> {
    let folder = |(index, name): (usize, String)| {
        let is_twin = |show: &&Show| {
            show.job.settings == job.settings && show.job.stages.starts_with(&job.stages[..=index])
        };
        match earlier.iter().find(is_twin) {
            Some(twin) => (twin.folders[index].0.clone(), false),
            None => (unused(&name, taken), true),
        }
    };
    job.folder_names().into_iter().enumerate().map(folder).collect()
}

impl Show {
    fn stages(&self) -> impl Iterator<Item = Stage> {
        let is_dark = self.job.settings.drawing.paint_options().theme == Theme::Dark;
        let folders = self.folders.iter().enumerate().filter(|(_, (_, is_new))| *is_new);
        folders.flat_map(move |(index, (folder, _))| {
            let commands: Vec<String> =
                self.job.stages[..=index].iter().map(ToString::to_string).collect();
            self.job.stages[index].subfolders().into_iter().map(move |(subfolder, word)| Stage {
                folder: format!("{folder}/{subfolder}").trim_end_matches('/').to_owned(),
                commands: commands.join(" → ")
                    + &word.map(|word| format!(": {word}")).unwrap_or_default(),
                is_dark,
            })
        })
    }

    /// Draws the stages. The diagnostics are placed on the `show:` line.
    fn draw(self, folder: &mut Folder, path: &Path) -> Vec<Diagnostic> {
        let Self { job, plan, place, folders } = self;
        let mut notes = Vec::new();
        let drawn = plan.perform(Detail::Steps, &job.settings, &mut notes).and_then(|done| {
            let last = &folders[folders.len() - 1].0;
            for (name, target) in extra_files(&job, &done)? {
                let mut bytes = Vec::new();
                let written = job.write_file(target, &done, &mut notes, &mut bytes);
                written.map_err(|error| Diagnostic::io("write", Path::new(&name), &error))?;
                folder.put(&format!("{last}/{name}"), &bytes)?;
            }
            let drawing = &job.settings.drawing;
            let stages = done.stories.into_iter().zip(&job.stages).zip(&folders);
            for ((stories, stage), (name, _)) in stages.filter(|(_, (_, is_new))| *is_new) {
                for (story, (subfolder, _)) in stories.into_iter().zip(stage.subfolders()) {
                    Sequence::new(story, drawing)?.write(
                        folder,
                        &format!("{name}/{subfolder}"),
                        drawing,
                    )?;
                }
            }
            Ok(())
        });
        notes.extend(drawn.err());
        notes
            .into_iter()
            .map(|note| place.iter().fold(note, |note, place| note.at(path, place)))
            .collect()
    }
}

/// The files that a job has besides its frames: what it would print, and what `-o` names.
fn extra_files(job: &Job, done: &Performance) -> Result<Vec<(String, Target)>> {
    let named = job.target()?.map(|(path, target)| (path.to_string_lossy().into_owned(), target));
    let has_no_picture =
        matches!(done.answer, Answer::Words { .. } | Answer::Count(_) | Answer::Info(_));
    let to = job.output.to;
    let is_printed =
        (to.is_some() || has_no_picture) && !matches!(named, Some((_, Target::Text(_))));
    let printed = is_printed
        .then(|| (format!("answer.{}", to.map_or("txt", Text::extension)), Target::Text(to)));
    Ok(named.into_iter().chain(printed).collect())
}
