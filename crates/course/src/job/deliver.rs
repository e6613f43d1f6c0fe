//! Running a job on its own: what is printed, and what goes to the path after `-o`.

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use automata_core::Limit;
use automata_render::story::{self, Style};
use automata_render::{Deck, DeckFormat, FigureFormat, Storyboard, document};

use super::Job;
use super::answer::{Answer, Printer, comments};
use super::frames::{Sequence, picture};
use super::output::{Target, Text};
use super::perform::Detail;
use super::plan::{Performance, Plan};
use crate::diagnostic::{Diagnostic, Result, counted};
use crate::input::{Loader, Operand};
use crate::language::Language;
use crate::output::folder::{Folder, Mode};
use crate::output::{atomic, manifest};
use crate::{Observer, config};

/// What came of a job.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Done {
    /// False if a word was rejected or two languages differ.
    pub is_yes: bool,
    /// One line on what was written to disk, if anything was.
    pub written: Option<String>,
}

impl Job {
    /// Does the job, printing to `out`. A reader that closes `out` early is not an error.
    ///
    /// # Errors
    /// If an operand cannot be read, a limit is passed, or the output cannot be written.
    pub fn run(mut self, out: &mut dyn Write, observer: &dyn Observer) -> Result<Done> {
        let mut notes = Vec::new();
        let done = self.plan(observer).and_then(|plan| self.deliver(plan, out, &mut notes));
        notes.iter().for_each(|note| observer.report(note));
        done
    }

    fn plan(&mut self, observer: &dyn Observer) -> Result<Plan> {
        self.check()?;
        if !self.formats_fit(self.target()?.map(|(_, target)| target)) {
            let error = Diagnostic::error("--format picks the kinds of file in a folder of steps");
            return Err(error
                .with_hint("add -o FOLDER, or leave it out and write -o NAME.png for one file"));
        }
        let home = match Operand::of(&self.operand) {
            Operand::File(path) => atomic::parent(path),
            _ => Path::new("."),
        };
        self.settings = self.settings.over(&config::for_folder(home, &mut Vec::new())?);
        let (mut loader, here) = (Loader::default(), Path::new(""));
        let first = loader.operand(&self.operand, here, &self.settings, None);
        let plan = first.and_then(|first| Plan::new(self, first, here, &mut loader));
        loader.warnings.iter().for_each(|warning| observer.report(warning));
        if let Some(path) = &self.output.path {
            refuse_to_overwrite(path, &loader.files)?;
        }
        plan
    }

    /// False if `--format` asks for something that `-o` does not give.
    fn formats_fit(&self, target: Option<Target>) -> bool {
        let (figures, decks) = self.settings.drawing.formats();
        match target {
            _ if !self.settings.drawing.names_formats() => true,
            Some(Target::Frames) => true,
            Some(Target::Figure(format)) => figures == [format],
            Some(Target::Deck(DeckFormat::Pdf)) if figures == [FigureFormat::Pdf] => true,
            Some(Target::Deck(DeckFormat::Tex)) if figures == [FigureFormat::Tikz] => true,
            Some(Target::Deck(format)) => decks == [format],
            Some(Target::Text(_)) | None => false,
        }
    }

    fn deliver(
        &self,
        plan: Plan,
        out: &mut dyn Write,
        notes: &mut Vec<Diagnostic>,
    ) -> Result<Done> {
        let target = self.target()?;
        let detail = self.detail(target.map(|(_, target)| target));
        let mut done = plan.perform(detail, &self.settings, notes)?;
        let captions = if self.output.steps { done.captions() } else { Vec::new() };
        let written = match target {
            Some((path, Target::Frames)) => Some(self.write_frames(path, &mut done, notes)?),
            Some((path, target)) => {
                atomic::save(path, |file| self.write_file(target, &done, notes, file))
                    .map_err(|error| Diagnostic::io("write", path, &error))?;
                Some(format!("wrote {}", path.display()))
            }
            None => None,
        };
        // Beside pictures, a short answer is still printed, and an automaton only if asked for.
        let prints_answer = match (target, &done.answer) {
            (None, _) => true,
            (Some((_, Target::Text(_))), _) => false,
            (_, Answer::Language(Language::Automaton(_))) => self.output.to.is_some(),
            _ => true,
        };
        let mut out = BufWriter::with_capacity(1 << 16, out);
        let printed = match prints_answer {
            true => self.printer(self.output.to, &done, notes).print_with_steps(
                &captions,
                &done.answer,
                &mut out,
            ),
            false => comments(&captions, '#', &mut out),
        };
        unless_closed(printed.and_then(|()| out.flush()))?;
        if target.is_none() && !self.output.steps && self.stages.iter().any(|stage| stage.is_tree())
        {
            notes.push(
                Diagnostic::note("the tree is a picture").with_hint("add -o tree.svg to draw it"),
            );
        }
        Ok(Done { is_yes: done.answer.is_yes(), written })
    }

    /// The least work that gives all that is asked for.
    fn detail(&self, target: Option<Target>) -> Detail {
        let to = if let Some(Target::Text(to)) = target { to } else { self.output.to };
        match target {
            _ if self.output.steps => Detail::Steps,
            Some(Target::Frames | Target::Deck(_)) => Detail::Steps,
            Some(Target::Figure(_)) if !self.last().makes_automaton() => Detail::Steps,
            Some(Target::Figure(_)) => Detail::Arrangement,
            _ if to == Some(Text::Jff) && self.last().makes_automaton() => Detail::Arrangement,
            _ => Detail::Answer,
        }
    }

    fn printer<'a>(
        &'a self,
        to: Option<Text>,
        done: &'a Performance,
        notes: &'a mut Vec<Diagnostic>,
    ) -> Printer<'a> {
        Printer { to, settings: &self.settings, title: done.title.as_deref(), notes }
    }

    fn write_frames(
        &self,
        path: &Path,
        done: &mut Performance,
        notes: &mut Vec<Diagnostic>,
    ) -> Result<String> {
        let drawing = &self.settings.drawing;
        let mut sequences: Vec<(String, Sequence)> = Vec::new();
        for ((stories, stage), name) in
            done.stories.drain(..).zip(&self.stages).zip(self.folder_names())
        {
            let prefix = if self.stages.len() == 1 { String::new() } else { name + "/" };
            for (story, (subfolder, _)) in stories.into_iter().zip(stage.subfolders()) {
                sequences.push((format!("{prefix}{subfolder}"), Sequence::new(story, drawing)?));
            }
        }
        let mut folder = Folder::open(path, manifest::FILES, Mode::Write);
        for (prefix, sequence) in &sequences {
            sequence.write(&mut folder, prefix, drawing)?;
        }
        folder.finish(0)?;
        notes.extend(folder.into_changes().warnings);
        let steps = counted(sequences.iter().map(|(_, sequence)| sequence.len()).sum(), "step");
        Ok(format!("wrote {steps} to {}", path.display()))
    }

    /// Writes what a single file gets.
    pub(crate) fn write_file(
        &self,
        target: Target,
        done: &Performance,
        notes: &mut Vec<Diagnostic>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let bytes = match target {
            Target::Text(to) => return self.printer(to, done, notes).print(&done.answer, out),
            Target::Figure(format) => self.figure(done, format),
            Target::Deck(format) => self.decks(done).and_then(|decks| {
                Ok(document(&decks, format, &self.settings.drawing.paint_options())?)
            }),
            Target::Frames => unreachable!("a folder is not a single file"),
        };
        out.write_all(&bytes.map_err(io::Error::other)?)
    }

    fn decks(&self, done: &Performance) -> Result<Vec<Deck>> {
        let options = self.settings.drawing.deck_options();
        done.stories.iter().flatten().map(|story| Ok(Deck::new(story.clone(), &options)?)).collect()
    }

    /// The result alone.
    fn figure(&self, done: &Performance, format: FigureFormat) -> Result<Vec<u8>> {
        let limits = self.settings.limits();
        let told: Option<&Storyboard> = done.stories.last().and_then(|stories| stories.last());
        let story = match (&done.answer, told) {
            (Answer::Language(Language::Automaton(subject)), told) => {
                match (limits.check(Limit::Drawn, subject.nfa().state_count()), told) {
                    (Err(_), _) if format == FigureFormat::Dot => {
                        return Ok(subject.to_dot().into());
                    }
                    (Err(limit), _) => return Err(limit.into()),
                    (Ok(()), Some(story)) => story.clone(),
                    (Ok(()), None) => {
                        let style = Style::new(self.settings.notation(), limits);
                        let story = story::show(subject, &style)?;
                        done.title.iter().fold(story, |story, title| story.with_title(title))
                    }
                }
            }
            (_, told) => told.expect("any other answer is drawn from its steps").clone(),
        };
        picture(story, &self.settings.drawing, format)
    }
}

/// A failure to print, unless the reader has merely had enough.
pub(crate) fn unless_closed(printed: io::Result<()>) -> Result<()> {
    match printed {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Diagnostic::io("write to", Path::new("standard output"), &error))
        }
        _ => Ok(()),
    }
}

/// An input holds comments and checks that its result does not, so it is never written over.
pub(crate) fn refuse_to_overwrite(output: &Path, inputs: &[impl AsRef<Path>]) -> Result<()> {
    let Ok(real) = fs::canonicalize(output) else { return Ok(()) };
    if real.is_file()
        && inputs.iter().any(|input| fs::canonicalize(input).is_ok_and(|input| input == real))
    {
        let error = Diagnostic::error(format!(
            "{} is an input, so it is not overwritten",
            output.display()
        ));
        return Err(error.with_hint("give -o another name"));
    }
    Ok(())
}
