//! Running a job on its own: what is printed, and what goes to the path after `-o`.

use std::io::{self, Write};
use std::path::Path;

use automata_core::Limit;
use automata_diagnostic::{Diagnostic, Result, Severity, counted};
use automata_render::{Deck, DeckFormat, FigureFormat, document};

use super::chain::Job;
use super::plan::{Performance, Plan};
use super::stage::folder_names;
use crate::answer::Answer;
use crate::answer::print::{Printer, comments};
use crate::commands::{Detail, Gives, Takes};
use crate::files::{Files, folder_of};
use crate::flags::with_flags;
use crate::frames::{Sequence, frame, picture};
use crate::input::{Input, Loader, Operand};
use crate::outlet::Outlet;
use crate::output::{Target, Text};
use crate::settings::Settings;
use crate::settings::Shown;
use crate::touches::{Naming, Touches};

/// The commands that can draw their operands as boxes.
const ON_BOXES: [&str; 8] =
    ["show", "union", "concat", "star", "power", "reverse", "complement", "proof"];

impl Job {
    /// Does the job, streaming what it gives to `outlet`. Beside the answer comes a line on each output.
    ///
    /// # Errors
    /// If an operand cannot be read, a limit is passed, or the outlet fails.
    pub fn run_into(
        mut self,
        files: &dyn Files,
        outlet: &mut dyn Outlet,
    ) -> Result<(Answer, Vec<String>)> {
        let mut notes = Vec::new();
        let plan = self.plan(files, outlet);
        let done =
            plan.and_then(|plan| self.deliver(plan, &self.targets(files)?, outlet, &mut notes));
        notes.into_iter().for_each(|note| outlet.report(with_flags(note)));
        done.map_err(with_flags)
    }

    fn plan(&mut self, files: &dyn Files, outlet: &mut dyn Outlet) -> Result<Plan> {
        let targets = self.targets(files)?;
        self.check(&targets)?;
        if self.settings.drawing.names_formats()
            && !targets.iter().any(|&(_, target)| self.formats_fit(target))
        {
            let error = Diagnostic::error("--format picks the kinds of file in a folder of steps");
            return Err(error
                .with_hint("add -o FOLDER, or leave it out and write -o NAME.png for one file"));
        }
        let is_latex = |&(_, target): &(&Path, Target)| {
            matches!(target, Target::Figure(FigureFormat::Tikz) | Target::Deck(DeckFormat::Tex))
        };
        let writes = !targets.is_empty();
        if self.settings.drawing.font.is_some() && writes && targets.iter().all(is_latex) {
            let error =
                Diagnostic::error("--font has no effect on LaTeX, which uses the document's fonts");
            return Err(
                error.with_hint("choose the font in the document's preamble, or write a .pdf")
            );
        }
        self.check_figures(&targets, outlet)?;
        let home = match Operand::of(&self.operand) {
            Operand::File(path) => folder_of(path),
            _ => Path::new("."),
        };
        self.settings = self.settings.over(&Settings::for_folder(files, home, &mut Vec::new())?);
        let (mut loader, here) = (Loader::new(files), Path::new(""));
        if writes {
            loader.font(&mut self.settings)?;
        }
        loader.wording(&mut self.settings)?;
        let first = match self.stages[0].entry.takes {
            Takes::Nothing => Ok(Input::nothing(None)),
            _ => loader.operand(&self.operand, here, &self.settings, None),
        };
        let plan = first.and_then(|first| Plan::new(self, first, here, &mut loader));
        loader.warnings.into_iter().for_each(|warning| outlet.report(with_flags(warning)));
        self.output.paths.iter().try_for_each(|path| outlet.check(path, &loader.paths))?;
        plan
    }

    /// Refuses a typed option that needs a figure where there is none, or warns if it is merely idle.
    fn check_figures(&self, targets: &[(&Path, Target)], outlet: &mut dyn Outlet) -> Result<()> {
        if self.last().entry.takes == Takes::Nothing
            && matches!(self.settings.drawing.panels, Some(Shown::Table | Shown::Tuple))
        {
            return Err(Diagnostic::error(
                "a proof is about no particular automaton, so it has no table or tuple",
            )
            .with_hint("leave out --panels"));
        }
        let has_boxes = self.stages.iter().any(|stage| ON_BOXES.contains(&stage.entry.name));
        if self.settings.story.schematic == Some(true) && !has_boxes {
            let message = format!(
                "`{}` needs the inside of its operand, which --schematic leaves out",
                self.last().entry.name
            );
            return Err(
                Diagnostic::error(message).with_hint(format!("it is for {}", ON_BOXES.join(", ")))
            );
        }
        if targets.iter().any(|(_, target)| !matches!(target, Target::Text(_))) {
            return Ok(());
        }
        let (story, steps) = (&self.settings.story, self.output.steps);
        let any =
            |holds: fn(&Touches) -> bool| self.stages.iter().any(|stage| holds(&stage.touches));
        let has_words =
            steps || matches!(self.last().entry.takes, Takes::ReferenceAndAnswer | Takes::Nothing);
        let options = [
            ("--frames", any(|touches| touches.frames.is_some()) && !steps, true),
            ("--mark", any(|touches| !touches.mark.is_empty()), true),
            ("--path", any(|touches| touches.path.is_some()), true),
            ("--blank", story.blank == Some(true) && !steps, true),
            (
                "--panels",
                matches!(self.settings.drawing.panels, Some(Shown::Table | Shown::Tuple)),
                true,
            ),
            ("--names none", any(|touches| touches.names == Some(Naming::None)), false),
            ("--hide-dead", story.hide_dead == Some(true), false),
            ("--schematic", story.schematic == Some(true) && !steps, false),
            (
                "--pace",
                story.pace.is_some() && !steps && self.last().entry.takes != Takes::Nothing,
                false,
            ),
            ("--language", story.language.is_some() && !has_words, false),
            ("--wording", story.wording.is_some() && !has_words, false),
        ];
        for (option, _, is_refused) in options.into_iter().filter(|&(_, is_idle, _)| is_idle) {
            let error =
                Diagnostic::error(format!("{option} is about figures, and this job draws none"))
                    .with_hint("add -o NAME.svg, -o NAME.pdf or -o FOLDER");
            if is_refused {
                return Err(error);
            }
            outlet.report(error.with_severity(Severity::Warning));
        }
        Ok(())
    }

    /// False if `--format` asks for something that `-o` does not give.
    fn formats_fit(&self, target: Target) -> bool {
        let (figures, decks) = self.settings.drawing.formats();
        match target {
            Target::Frames => true,
            Target::Figure(format) => figures == [format],
            Target::Deck(DeckFormat::Pdf) if figures == [FigureFormat::Pdf] => true,
            Target::Deck(DeckFormat::Tex) if figures == [FigureFormat::Tikz] => true,
            Target::Deck(format) => decks == [format],
            Target::Text(_) => false,
        }
    }

    fn deliver(
        &self,
        plan: Plan,
        targets: &[(&Path, Target)],
        outlet: &mut dyn Outlet,
        notes: &mut Vec<Diagnostic>,
    ) -> Result<(Answer, Vec<String>)> {
        let done = plan.perform(self, self.detail(targets), notes)?;
        let captions = if self.output.steps { done.captions() } else { Vec::new() };
        let mut written = Vec::new();
        for &(path, target) in targets {
            written.push(match target {
                Target::Frames => self.write_frames(path, &done, outlet)?,
                _ => {
                    outlet.file(path, &mut |file| self.write_file(target, &done, file))?;
                    format!("wrote {}", path.display())
                }
            });
        }
        // Beside pictures, a short answer is still printed, and an automaton only if asked for.
        let prints_answer = match &done.answer {
            _ if targets.is_empty() => true,
            _ if targets.iter().any(|(_, target)| matches!(target, Target::Text(_))) => false,
            Answer::Automaton(_) | Answer::Proof { .. } => self.output.to.is_some(),
            _ => true,
        };
        if let Answer::Automaton(automaton) = &done.answer {
            let texts = self.texts(targets);
            let has_symbols = texts.contains(&Text::Symbols);
            // The only note is the advice to write a symbol table.
            let is_needed = |found: &Diagnostic| !has_symbols || found.severity() != Severity::Note;
            let writers = texts.into_iter().filter_map(Text::writer);
            notes.extend(
                writers.filter_map(|writer| writer.check(automaton.nfa()).ok()?).filter(is_needed),
            );
        }
        // Any line added to a format without comments would be read as data.
        if prints_answer
            && self.output.to.is_some_and(|to| to != Text::Json && to.comment("").is_none())
        {
            notes.extend(captions.iter().map(Diagnostic::note));
        }
        outlet.print(&mut |out| match prints_answer {
            true => {
                self.printer(self.output.to, &done).print_with_steps(&captions, &done.answer, out)
            }
            false => comments(&captions, Text::Fa, out),
        })?;
        Ok((done.answer, written))
    }

    /// The least work that gives all that is asked for.
    fn detail(&self, targets: &[(&Path, Target)]) -> Detail {
        let makes_automaton = self.last().entry.gives == Gives::Automaton;
        let is_of_steps = self.last().touches.frames.is_some()
            || self.settings.story.blank == Some(true)
            || self.settings.drawing.panels == Some(Shown::Table);
        let needed = targets.iter().map(|(_, target)| match target {
            Target::Text(_) => Detail::Answer,
            Target::Figure(_) if makes_automaton && !is_of_steps => Detail::Arrangement,
            Target::Figure(_) | Target::Frames | Target::Deck(_) => Detail::Steps,
        });
        let least = match self.output.steps {
            true => Detail::Steps,
            false if makes_automaton && self.texts(targets).contains(&Text::Jff) => {
                Detail::Arrangement
            }
            false => Detail::Answer,
        };
        needed.fold(least, Detail::max)
    }

    fn printer<'a>(&'a self, to: Option<Text>, done: &'a Performance) -> Printer<'a> {
        Printer { to, settings: &self.settings, title: done.title.as_deref() }
    }

    fn write_frames(
        &self,
        path: &Path,
        done: &Performance,
        outlet: &mut dyn Outlet,
    ) -> Result<String> {
        let drawing = &self.settings.drawing;
        let mut sequences: Vec<(String, Sequence)> = Vec::new();
        for ((stories, stage), name) in
            done.stories.iter().zip(&self.stages).zip(folder_names(&self.stages))
        {
            let prefix = if self.stages.len() == 1 { String::new() } else { name + "/" };
            for (story, (subfolder, _)) in stories.iter().zip(stage.subfolders()) {
                sequences
                    .push((format!("{prefix}{subfolder}"), Sequence::new(story.clone(), drawing)?));
            }
        }
        outlet.folder(path, &mut |folder| {
            sequences
                .iter()
                .try_for_each(|(prefix, sequence)| sequence.write(folder, prefix, drawing))
        })?;
        let steps = counted(sequences.iter().map(|(_, sequence)| sequence.len()).sum(), "step");
        Ok(format!("wrote {steps} to {}", path.display()))
    }

    /// Writes what a single file gets.
    pub(crate) fn write_file(
        &self,
        target: Target,
        done: &Performance,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let bytes = match target {
            Target::Text(to) => return self.printer(to, done).print(&done.answer, out),
            Target::Figure(format) => self.figure(done, format),
            Target::Deck(format) => self.decks(done).and_then(|decks| {
                Ok(document(&decks, format, &self.settings.drawing.paint_options())?)
            }),
            Target::Frames => unreachable!("a folder is not a single file"),
        };
        out.write_all(&bytes?)
    }

    fn decks(&self, done: &Performance) -> Result<Vec<Deck>> {
        let options = self.settings.drawing.deck_options();
        done.stories.iter().flatten().map(|story| Ok(Deck::new(story.clone(), &options)?)).collect()
    }

    /// The result alone, or the one frame that is asked for.
    fn figure(&self, done: &Performance, format: FigureFormat) -> Result<Vec<u8>> {
        if let Answer::Automaton(automaton) = &done.answer
            && self.settings.story.schematic != Some(true)
            && let Err(limit) =
                self.settings.limits().check(Limit::Drawn, automaton.nfa().state_count())
        {
            return if format == FigureFormat::Dot {
                Ok(automaton.subject().to_dot().into())
            } else {
                Err(limit.into())
            };
        }
        let story = done.stories.last().and_then(|stories| stories.last()).ok_or_else(|| {
            Diagnostic::error(format!("`{}` draws no figure here", self.last().entry.name))
                .with_hint("leave out -o to print its answer")
        })?;
        let draw = if self.last().touches.frames.is_some() { frame } else { picture };
        draw(story.clone(), &self.settings.drawing, format)
    }
}
