//! Writing a folder of questions as a problem sheet.

use std::path::PathBuf;

use automata_diagnostic::{Result, counted};
use automata_engine::Settings;
use clap::Args;

use crate::disk::{Disk, failed};
use crate::grade::is_grades;
use crate::job::refuse_to_overwrite;
use crate::observer::Observer;
use crate::output::atomic;
use crate::questions::{self, Question};
use crate::walk;

/// A problem sheet to write. The comments on the fields are their `--help`.
#[derive(Clone, Debug, Args)]
#[command(about = None, long_about = None)]
pub struct Sheet {
    /// The folder of questions; each student's subfolder gets a copy of its own
    #[arg(value_name = "QUESTIONS")]
    questions: PathBuf,
    /// NAME.pdf, NAME.tex or NAME.html; may be repeated
    #[arg(short = 'o', long = "output", alias = "out", value_name = "PATH", required = true)]
    outputs: Vec<PathBuf>,
    /// Add the worked answers
    #[arg(long)]
    solutions: bool,
    /// The heading
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    #[command(flatten)]
    settings: Settings,
}

impl Sheet {
    /// Writes the sheet, and says what it wrote.
    ///
    /// # Errors
    /// If a question cannot be read or drawn, or an output cannot be written.
    pub fn run(&self, observer: &dyn Observer) -> Result<String> {
        let all =
            questions::list(&self.questions, &self.settings, |path| !is_grades(path), observer)?;
        let inputs: Vec<&PathBuf> = all.iter().map(|question| &question.path).collect();
        self.outputs.iter().try_for_each(|path| refuse_to_overwrite(path, &inputs))?;
        let settings =
            self.settings.over(&Settings::for_folder(&Disk, &self.questions, &mut Vec::new())?);
        let mut sheet =
            automata_engine::Sheet::new(&Disk, self.title.as_deref(), self.solutions, &settings)?;

        let mut students: Vec<Option<&str>> =
            all.iter().filter_map(|own| own.student.as_deref()).map(Some).collect();
        students.dedup();
        students.extend(students.is_empty().then_some(None));
        for &student in &students {
            let is_set = |question: &&Question| {
                question.student.is_none() || question.student.as_deref() == student
            };
            let mut own: Vec<&Question> = all.iter().filter(is_set).collect();
            // A student's own question stands in for everyone's of that name.
            own.sort_by_cached_key(|question| {
                (walk::sort_key(&question.name), question.student.is_none())
            });
            own.dedup_by_key(|question| &question.name);
            sheet.begin(student);
            own.iter().try_for_each(|question| {
                sheet.add(&Disk, &question.path, &question.name, &question.settings)
            })?;
        }
        for path in &self.outputs {
            let bytes = sheet
                .paint(&path.extension().unwrap_or_default().to_string_lossy().to_lowercase())?;
            atomic::save(path, |file| file.write_all(&bytes))
                .map_err(|error| failed("write", path, &error))?;
        }
        let names: Vec<String> =
            self.outputs.iter().map(|path| path.display().to_string()).collect();
        Ok(format!("wrote {} to {}", counted(all.len(), "question"), names.join(", ")))
    }
}
