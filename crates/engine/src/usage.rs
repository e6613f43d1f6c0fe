//! Mistakes in a command's words, wherever they were typed, as diagnostics that say what to do.

use automata_diagnostic::Diagnostic;
use clap::error::{ContextKind, ContextValue, ErrorKind};

/// What went wrong in reading a command, and the likeliest remedy.
pub fn explain(error: &clap::Error) -> Diagnostic {
    let rendered = error.render().to_string();
    let paragraph = rendered.split("\n\n").next().unwrap_or_default();
    let paragraph = paragraph.split("\n  [").next().unwrap_or_default();
    let message = paragraph.trim_start_matches("error:").split_whitespace().collect::<Vec<_>>();
    let message = match error.kind() {
        ErrorKind::InvalidSubcommand => {
            format!(
                "there is no command `{}`",
                context(error, ContextKind::InvalidSubcommand).concat()
            )
        }
        ErrorKind::MissingRequiredArgument => {
            let missing = context(error, ContextKind::InvalidArg);
            let missing: Vec<&str> = missing.iter().map(|name| in_words(name)).collect();
            format!("the command needs {}", missing.join(" and "))
        }
        ErrorKind::DisplayHelp => "help is not a job".to_owned(),
        _ => message.join(" "),
    };
    Diagnostic::error(message).with_hint(remedy(error).unwrap_or_else(|| usage(error)))
}

/// Whether the word that was too many is neither an option nor `then`.
pub(crate) fn is_surplus_operand(error: &clap::Error) -> bool {
    let word = context(error, ContextKind::InvalidArg).concat();
    error.kind() == ErrorKind::UnknownArgument
        && word != "then"
        && (word == "-" || !word.starts_with('-'))
}

fn in_words(operand: &str) -> &str {
    match operand {
        "<A>" => "a regex or a file",
        "<B>" => "a second regex or file",
        "<WORD>..." => "a word to run",
        "<N>" => "a number",
        "<REFERENCE>" => "the right answer",
        "<DIR>" | "<QUESTIONS>" => "a folder",
        "<SUBMISSIONS>..." => "a folder, file or archive of submissions",
        other => other,
    }
}

fn remedy(error: &clap::Error) -> Option<String> {
    let argument = context(error, ContextKind::InvalidArg).concat();
    let value = context(error, ContextKind::InvalidValue).concat();
    let command = context(error, ContextKind::InvalidSubcommand).concat();
    let valid = context(error, ContextKind::ValidValue);
    let suggestions = [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg];
    let suggestion = suggestions.into_iter().find_map(|kind| context(error, kind).pop());
    Some(match (argument.split(' ').next().unwrap_or_default(), value.as_str()) {
        ("--to", "svg" | "png" | "pdf" | "tikz" | "html")
        | ("--svg" | "--png" | "--pdf" | "--tikz" | "--html", _) => {
            let extension = if value.is_empty() { &argument[2..] } else { &value };
            format!("pictures go to files: write -o NAME.{extension}")
        }
        ("--format", "fa" | "json" | "table" | "markdown" | "latex" | "csv" | "jff" | "att") => {
            format!("--format is for pictures; to print text, write --to {value}")
        }
        ("then", _) => "after `then` comes a command, such as dfa, minimize or regex".into(),

        _ if looks_like_operand(&command) => {
            format!("say what to do with it, as in: automata show '{command}' -o figure.svg")
        }
        _ if suggestion.is_some() => format!("did you mean `{}`?", suggestion?),
        _ if !valid.is_empty() => format!("the choices are {}", valid.join(", ")),
        _ if is_surplus_operand(error) => {
            "put a regex in single quotes, name the output with -o, and join commands with `then`"
                .into()
        }
        _ => return None,
    })
}

fn looks_like_operand(word: &str) -> bool {
    word.contains(['.', '/', '*', '|', '+', '('])
}

fn usage(error: &clap::Error) -> String {
    let usage = context(error, ContextKind::Usage).concat();
    match usage.split_whitespace().nth(2).filter(|word| word.starts_with(char::is_lowercase)) {
        Some(command) => {
            format!("`automata {command} --help` shows its operands, options and an example")
        }
        None => "`automata --help` lists the commands, and `automata COMMAND --help` their options"
            .into(),
    }
}

fn context(error: &clap::Error, kind: ContextKind) -> Vec<String> {
    match error.get(kind) {
        Some(ContextValue::Strings(words)) => words.clone(),
        Some(ContextValue::None) | None => Vec::new(),
        Some(other) => vec![other.to_string()],
    }
}

/// The typed words that an error is about, the likeliest first.
pub(crate) fn culprits(error: &clap::Error) -> Vec<String> {
    let kinds =
        [ContextKind::InvalidValue, ContextKind::InvalidSubcommand, ContextKind::InvalidArg];
    kinds.into_iter().flat_map(|kind| context(error, kind)).collect()
}
