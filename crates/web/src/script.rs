//! A command line with the files that it names: all that a link holds.

use std::collections::BTreeMap;

use automata_engine::{Diagnostic, Job, MemoryFiles, Outcome};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Script {
    pub(crate) command: String,
    /// Each file's name and text.
    pub(crate) files: BTreeMap<String, String>,
}

impl Script {
    /// The command's words. A line copied from a terminal may still have the program's name.
    pub(crate) fn words(&self) -> Vec<&str> {
        let mut words = Job::words(&self.command);
        if words.first() == Some(&"automata") {
            words.remove(0);
        }
        words
    }

    fn disk(&self) -> MemoryFiles {
        let files = self.files.iter();
        files.fold(MemoryFiles::default(), |disk, (name, text)| disk.with(name, text.as_str()))
    }

    /// Runs the command with more options.
    pub(crate) fn run(&self, options: &[&str]) -> Result<Outcome, Diagnostic> {
        // Read alone first, so that an option left without its value cannot take one of ours.
        let mut words = self.words();
        Job::parse(&words)?;
        let end = words.iter().position(|word| *word == "--").unwrap_or(words.len());
        words.splice(end..end, options.iter().copied());
        Job::parse(&words)?.run(&self.disk())
    }
}

/// A text as one word of a command, if it can be one. Quotes are added where a shell needs them.
pub(crate) fn quoted(text: &str) -> Option<String> {
    let is_plain = text.chars().all(|c| c.is_alphanumeric() || "-_.,=/:".contains(c));
    let spellings =
        [text.to_owned(), format!("'{text}'"), format!("\"{text}\""), format!("“{text}”")];
    spellings.into_iter().skip(usize::from(!is_plain)).find(|word| Job::words(word) == [text])
}
