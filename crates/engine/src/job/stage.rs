//! One command of a chain, and the name of its folder.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use clap::parser::ValueSource;
use clap::{Arg, ArgMatches, Command, ValueEnum};

use crate::commands::{Entry, Operation};
use crate::input::Operand;
use crate::touches::Touches;

/// Where the name of a stage's folder is cut, in characters.
pub(super) const LONGEST_NAME: usize = 60;
/// Where the part of it that gives one command's operands and options is cut.
const LONGEST_PARTICULARS: usize = 32;

#[derive(Clone, Debug)]
pub(crate) struct Stage {
    pub(crate) entry: &'static Entry,
    pub(crate) operation: Arc<dyn Operation>,
    /// The second operand as it was typed, if the command has one.
    pub(crate) second: Option<String>,
    pub(crate) touches: Touches,
    /// What sets it apart from the plain command: operands, and options that are not the default.
    particulars: Vec<String>,
}

impl Stage {
    pub(super) fn read(
        entry: &'static Entry,
        second: Option<String>,
        touches: Touches,
        matches: &ArgMatches,
    ) -> Result<Self, clap::Error> {
        let own = (entry.declare)(Command::new(entry.name));
        // How much of an answer is printed changes no figure.
        let arguments = own.get_arguments().filter(|argument| argument.get_id() != "limit");
        let particulars = second
            .iter()
            .cloned()
            .chain(arguments.flat_map(|argument| particulars(argument, matches)))
            .chain(touches.names.and_then(|names| {
                Some(format!("--names {}", names.to_possible_value()?.get_name()))
            }))
            .collect();
        Ok(Self { entry, operation: (entry.read)(matches)?, second, touches, particulars })
    }

    /// For each storyboard, its folder within the stage's, with a final `/`, and what it is about.
    pub(crate) fn subfolders(&self) -> Vec<(String, Option<&str>)> {
        let name = |number, part| slug(&format!("{number} {part}"), LONGEST_PARTICULARS) + "/";
        match self.operation.parts() {
            [] => vec![(String::new(), None)],
            parts => (1..)
                .zip(parts)
                .map(|(number, part)| (name(number, part), Some(part.as_str())))
                .collect(),
        }
    }
}

fn particulars(argument: &Arg, matches: &ArgMatches) -> Vec<String> {
    let id = argument.get_id().as_str();
    if matches.value_source(id) != Some(ValueSource::CommandLine) {
        return Vec::new();
    }
    let choices = argument.get_possible_values();
    let values = matches.get_raw(id).into_iter().flatten().map(|value| {
        let typed = value.to_string_lossy();
        let choice = choices.iter().find(|choice| choice.matches(&typed, true));
        choice.map_or(&*typed, |choice| choice.get_name()).to_owned()
    });
    match argument.get_long() {
        None => values.collect(),
        Some(flag) if !argument.get_action().takes_values() => vec![format!("--{flag}")],
        Some(flag) => {
            let is_default = |value: &String| {
                argument.get_default_values().iter().any(|usual| usual == value.as_str())
            };
            values
                .filter(|value| !is_default(value))
                .map(|value| format!("--{flag} {value}"))
                .collect()
        }
    }
}

impl PartialEq for Stage {
    fn eq(&self, other: &Self) -> bool {
        let key = |stage: &Self| format!("{stage} {:?} {:?}", stage.operation, stage.touches);
        key(self) == key(other)
    }
}

impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.entry.name)?;
        self.particulars.iter().try_for_each(|word| write!(f, " {word}"))
    }
}

/// For each stage, a name made of the commands up to it: `nfa`, `nfa-dfa`, `nfa-dfa-run-abb`.
pub(crate) fn folder_names(stages: &[Stage]) -> Vec<String> {
    let (mut names, mut chain) = (Vec::new(), String::new());
    for stage in stages {
        let particulars = stage.particulars.iter().map(|word| {
            // Of `--method table` the value says enough, and of a file its stem.
            let word = ["--method ", "--names "]
                .iter()
                .fold(word.as_str(), |word, flag| word.trim_start_matches(flag));
            match Operand::of(word) {
                Operand::File(path) => {
                    let path = path.to_string_lossy().replace('\\', "/");
                    Path::new(&path).file_stem().unwrap_or_default().to_string_lossy().into_owned()
                }
                _ => word.to_owned(),
            }
        });
        let particulars = slug(&particulars.collect::<Vec<_>>().join(" "), LONGEST_PARTICULARS);
        chain = format!("{chain} {} {particulars}", stage.entry.name);
        let name = slug(&chain, LONGEST_NAME);
        let is_cut = name != slug(&chain, usize::MAX);
        names.push(if is_cut { format!("{name}-{}", names.len() + 1) } else { name });
    }
    names
}

/// The letters and digits of `text`, with a hyphen for each gap.
fn slug(text: &str, longest: usize) -> String {
    let words: Vec<&str> =
        text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    words.join("-").chars().take(longest).collect::<String>().trim_end_matches('-').to_owned()
}
