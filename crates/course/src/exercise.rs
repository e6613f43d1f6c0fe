//! Writing generated questions into a folder.

use std::collections::HashSet;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use automata_diagnostic::{Diagnostic, Result, counted};
use automata_engine::exercise::{Exercises, Kind, Level};
use automata_engine::{Files, Settings};
use clap::{Arg, Args, value_parser};

use crate::disk::{Disk, failed};
use crate::job::unless_closed;
use crate::names::file_name;
use crate::observer::Observer;
use crate::output::atomic;
use crate::walk::as_text;

/// Questions to generate. The comments on the fields are their `--help`.
#[derive(Clone, Debug, Args)]
#[command(about = None, long_about = None)]
#[command(mut_args(hide_if_for_figures))]
pub struct Exercise {
    /// What the student is to do
    #[arg(value_name = "KIND", value_enum, ignore_case = true)]
    kind: Kind,
    /// The same seed gives the same questions, on every machine
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// How many questions
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = value_parser!(u16).range(1..=1000))]
    count: u16,
    /// How much work each is
    #[arg(long, value_enum, default_value = "medium", ignore_case = true)]
    level: Level,
    /// Give each name in this file, one to a line, a folder with questions of its own
    #[arg(long, value_name = "FILE", requires = "folder")]
    students: Option<PathBuf>,
    /// The folder of questions; without it, one question is printed
    #[arg(short = 'o', long = "output", alias = "out", value_name = "DIR")]
    folder: Option<PathBuf>,
    #[command(flatten)]
    settings: Settings,
}

impl Exercise {
    /// Writes the questions beside any that are there, and says what it wrote.
    ///
    /// # Errors
    /// If the list of students cannot be read, or a question cannot be written.
    pub fn run(&self, out: &mut dyn Write, observer: &dyn Observer) -> Result<Option<String>> {
        let here = Path::new(".");
        let home =
            self.folder.iter().flat_map(|folder| folder.ancestors()).find(|above| above.is_dir());
        let settings = self.settings.over(&Settings::for_folder(
            &Disk,
            home.unwrap_or(here),
            &mut Vec::new(),
        )?);
        let mut exercises = Exercises::new(&Disk, self.kind, self.level, self.seed, &settings)?;
        let Some(folder) = &self.folder else {
            if self.count > 1 {
                return Err(Diagnostic::error("only one question can be printed")
                    .with_hint("add -o FOLDER"));
            }
            return unless_closed(out.write_all(exercises.draw().as_bytes())).map(|()| None);
        };
        let homes = match &self.students {
            Some(list) => students(list)?.iter().map(|name| folder.join(name)).collect(),
            None => vec![folder.clone()],
        };
        // Student by student, so that one more name at the end changes no one's questions.
        let texts: Vec<Vec<String>> =
            homes.iter().map(|_| (0..self.count).map(|_| exercises.draw()).collect()).collect();

        // A question that is there may have been handed out, so a new one takes the next free name.
        let (mut names, mut number) = (Vec::new(), 0);
        while names.len() < usize::from(self.count) {
            number += 1;
            let name = format!("{}{number}.fa", self.kind.name());
            let is_free = |(home, own): (&PathBuf, &Vec<String>)| {
                let path = home.join(&name);
                path.symlink_metadata().is_err()
                    || fs::read(&path).is_ok_and(|old| old == own[names.len()].as_bytes())
            };
            if homes.iter().zip(&texts).all(is_free) {
                names.push(name);
            }
        }
        for (home, own) in homes.iter().zip(&texts) {
            for (name, text) in names.iter().zip(own) {
                let path = home.join(name);
                atomic::save(&path, |file| file.write_all(text.as_bytes()))
                    .map_err(|error| failed("write", &path, &error))?;
            }
        }
        if exercises.repeats() > 0 {
            let message = format!(
                "the level has too few languages, so {} had to repeat one",
                counted(exercises.repeats(), "question")
            );
            observer.report(&Diagnostic::warning(message).with_hint("a higher --level has more"));
        }
        let range = if let [first, .., last] = &names[..] {
            format!("{first} to {last}")
        } else {
            names.concat()
        };
        let each =
            self.students.as_ref().map(|_| format!(" for {}", counted(homes.len(), "student")));
        Ok(Some(format!("wrote {range}{} in {}", each.unwrap_or_default(), folder.display())))
    }
}

/// The name of each student's folder.
fn students(list: &Path) -> Result<Vec<String>> {
    let refuse =
        |message: String, hint: &str| Err(Diagnostic::error(message).with_hint(hint).in_file(list));
    let bytes = Disk.read(list)?;
    if bytes.contains(&0) {
        return refuse(
            "this is not UTF-8 text".into(),
            "save it as plain text, with a name on each line",
        );
    }
    let lines = bytes.split(|byte| b"\r\n".contains(byte)).map(|line| as_text(line.trim_ascii()));
    let lines = lines.map(|line| line.trim_start_matches('\u{feff}').trim_matches('"').to_owned());
    let names: Vec<String> = lines
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
        .map(|line| file_name(&line))
        .collect();
    let mut taken = HashSet::new();
    match names.iter().find(|name| !taken.insert(name.to_lowercase())) {
        Some(name) => refuse(
            format!("{name} is listed twice"),
            "list students of one name by their ids on the platform",
        ),
        None if names.is_empty() => {
            refuse("no student is listed".into(), "write a name on each line")
        }
        None => Ok(names),
    }
}

/// Of the settings, only the language and the signs matter to a question's file.
fn hide_if_for_figures(argument: Arg) -> Arg {
    let used =
        ["seed", "count", "level", "students", "output", "language", "wording", "union", "epsilon"];
    let is_unused = argument.get_long().is_some_and(|flag| !used.contains(&flag));
    argument.hide(is_unused)
}
