//! `automata.toml`: a course's settings, given once.
//!
//! A key is the name of a flag, and is read by the flag's own parser. A file holds for its folder
//! and all below it, and a nearer file wins key by key.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use automata_diagnostic::{Diagnostic, Place, Result, nearest};
use clap::{Args, Command, FromArgMatches};
use toml::{Spanned, Value};

use crate::files::{Files, SETTINGS_FILE};
use crate::settings::Settings;
use crate::usage;

/// These describe one input, not a course.
const NOT_KEYS: [&str; 3] = ["alphabet", "start", "accept"];
/// And these name the states or words of one figure.
const OF_ONE_FIGURE: [&str; 3] = ["mark", "path", "rename"];

impl Settings {
    /// What the settings files say for `folder`. Their paths are added to `sources`.
    pub fn for_folder(
        files: &dyn Files,
        folder: &Path,
        sources: &mut Vec<PathBuf>,
    ) -> Result<Self> {
        files.settings_for(folder).into_iter().try_fold(Self::default(), |nearer, path| {
            sources.push(path.clone());
            Ok(nearer.over(&read(files, &path)?))
        })
    }
}

fn read(files: &dyn Files, path: &Path) -> Result<Settings> {
    let text = String::from_utf8(files.read(path)?).map_err(|_| {
        Diagnostic::error("this is not UTF-8 text").with_hint("save it as UTF-8").in_file(path)
    })?;
    let text = text.trim_start_matches('\u{feff}');
    let blame = |error: Diagnostic, span| error.on_line(path, &Place::within(text, span));
    let entries: BTreeMap<Spanned<String>, Value> = toml::from_str(text).map_err(|error| {
        let hint = r#"write each setting as in theme = "dark" or formats = ["svg", "png"]"#;
        blame(Diagnostic::error(error.message()).with_hint(hint), error.span().unwrap_or(0..0))
    })?;
    let mut grammar = Settings::augment_args(Command::new(SETTINGS_FILE).no_binary_name(true));
    let mut settings = Settings::default();
    for (key, value) in &entries {
        let one = setting(&mut grammar, key.get_ref(), value);
        settings = one.map_err(|error| blame(error, key.span()))?.over(&settings);
    }
    Ok(settings.written_in(path))
}

fn setting(grammar: &mut Command, key: &str, value: &Value) -> Result<Settings> {
    let (flag, value) = match (key.replace('_', "-").as_str(), value) {
        ("caption" | "captions", Value::Boolean(shown)) => {
            ("no-caption".into(), (!shown).to_string())
        }
        ("colors", _) => ("colours".into(), as_typed(value)),
        ("formats", _) => ("format".into(), as_typed(value)),
        (flag, _) => (flag.to_owned(), as_typed(value)),
    };
    let flags = grammar.get_arguments().filter_map(|argument| argument.get_long());
    let keys: Vec<&str> = flags
        .filter(|flag| *flag != "help" && !NOT_KEYS.contains(flag) && !OF_ONE_FIGURE.contains(flag))
        .collect();
    if !keys.contains(&flag.as_str()) {
        let hint = match nearest(&flag, &keys) {
            _ if NOT_KEYS.contains(&key) => format!("put a line `{key}: …` in each fixture"),
            _ if OF_ONE_FIGURE.contains(&key) => {
                format!("it is about one figure, so put --{key} on a `show:` line")
            }
            Some(known) => format!("did you mean `{known}`?"),
            None => format!("the settings are {}", keys.join(", ")),
        };
        return Err(Diagnostic::error(format!("there is no setting `{key}`")).with_hint(hint));
    }
    let matches = grammar.try_get_matches_from_mut([format!("--{flag}={value}")]);
    matches.and_then(|found| Settings::from_arg_matches(&found)).map_err(|e| usage::explain(&e))
}

fn as_typed(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(as_typed).collect::<Vec<_>>().join(","),
        Value::Table(entries) => {
            let entries = entries.iter().map(|(key, value)| format!("{key}={}", as_typed(value)));
            entries.collect::<Vec<_>>().join(",")
        }
        other => other.to_string(),
    }
}
