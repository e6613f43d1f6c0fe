//! The page's fields as a command line, and back. What has no field stays in the command.

use std::collections::BTreeMap;
use std::path::Path;

use automata_engine::Job;
use serde::{Deserialize, Serialize};

use crate::script::{Script, quoted};

/// The options that have a field.
const OPTIONS: [&str; 3] = ["alphabet", "pace", "language"];
/// Where operands go that do not fit on a command line. The extension says nothing of the format.
const FILES: [&str; 2] = ["input.txt", "second.txt"];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Form {
    /// The first command's name.
    pub(crate) construction: String,
    /// A regex, a description or the text of a file each. Those that it does not take are left out.
    pub(crate) operands: Vec<String>,
    /// A word to run on the result.
    pub(crate) word: String,
    /// A value for each of [`OPTIONS`] that is given.
    pub(crate) options: BTreeMap<String, String>,
    /// The command's other words, and the files that they name.
    pub(crate) rest: Script,
}

impl Form {
    pub(crate) fn script(&self) -> Script {
        let mut files = self.rest.files.clone();
        let mut words = vec![self.construction.clone()];
        let operands = self.operands.iter().take(Job::operand_count(&self.construction));
        for (text, name) in operands.zip(FILES) {
            words.push(inline(text).unwrap_or_else(|| {
                files.insert(name.to_owned(), text.clone());
                name.to_owned()
            }));
        }
        words.push(self.rest.command.clone());
        let word = |text: &str| quoted(text).unwrap_or_else(|| text.to_owned());
        if !self.word.is_empty() {
            words.push(format!("then run {}", word(&self.word)));
        }
        for name in OPTIONS {
            let value = self.options.get(name).map(|value| value.trim());
            let value = value.filter(|value| !value.is_empty());
            words.extend(value.map(|value| format!("--{name} {}", word(value))));
        }
        words.retain(|word| !word.is_empty());
        Script { command: words.join(" "), files }
    }

    pub(crate) fn of(script: &Script) -> Self {
        let mut words = script.words();
        let options = OPTIONS.into_iter().filter_map(|name| {
            Some((name.to_owned(), take_option(&mut words, &format!("--{name}"))?.to_owned()))
        });
        let mut form = Self { options: options.collect(), ..Self::default() };
        if let [_, .., "then", "run", word] = words[..] {
            form.word = if word.is_empty() { "ε" } else { word }.to_owned();
            words.truncate(words.len() - 3);
        }
        let mut words = words.into_iter().peekable();
        form.construction = words.next().unwrap_or_default().to_owned();
        for _ in 0..Job::operand_count(&form.construction) {
            let typed = words.next_if(|word| !word.starts_with('-'));
            form.operands.extend(typed.map(|typed| {
                let typed = typed.strip_prefix("re:").unwrap_or(typed);
                script.files.get(typed).map_or(typed, String::as_str).to_owned()
            }));
        }
        let rest: Vec<String> = words.map(|word| quoted(word).unwrap_or(word.into())).collect();
        form.rest = Script { command: rest.join(" "), files: script.files.clone() };
        form.rest.files.retain(|name, _| form.rest.command.contains(name));
        form
    }
}

/// Removes an option and its value from a command's words.
fn take_option<'a>(words: &mut Vec<&'a str>, flag: &str) -> Option<&'a str> {
    if let Some(at) = words.windows(2).position(|pair| pair[0] == flag) {
        return words.drain(at..at + 2).next_back();
    }
    let value = |word: &'a str| word.strip_prefix(flag)?.strip_prefix('=');
    let at = words.iter().position(|word| value(word).is_some())?;
    value(words.remove(at))
}

/// An operand as a word, unless it is a file's text or would be taken for a name or an option.
fn inline(text: &str) -> Option<String> {
    let text = text.trim();
    let is_description = text.starts_with("where:");
    let looks_like_file = text.starts_with(['-', '<'])
        || ["{\"", "digraph", "->", "/", ": "].iter().any(|sign| text.contains(sign))
        || automata_engine::fixture::rank(Path::new(text)).is_some();
    quoted(text).filter(|_| !text.contains('\n') && (is_description || !looks_like_file))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn script(command: &str, files: &[(&str, &str)]) -> Script {
        let files = files.iter().map(|&(name, text)| (name.to_owned(), text.to_owned()));
        Script { command: command.to_owned(), files: files.collect() }
    }

    #[test]
    fn a_command_fills_the_fields_and_is_made_from_them_again() {
        let line = "union 'a*' second.txt --method product then run ab --alphabet a,b --pace brief";
        let typed = script(line, &[("second.txt", "start: p\naccept: p")]);
        let form = Form::of(&typed);
        assert_eq!(form.operands, ["a*", "start: p\naccept: p"]);
        assert_eq!((&*form.word, &*form.options["pace"]), ("ab", "brief"));
        assert_eq!(form.rest, script("--method product", &[]));
        assert_eq!(form.script(), typed);
    }

    #[test]
    fn whatever_is_typed_stays_one_operand() {
        let texts =
            ["a b", "q' r", "\"a\" 'b' “c” d", "-a", "a/b", "x.fa", "then", "(a", "", "a\nb"];
        for text in texts {
            let operands = vec![text.to_owned(), "b".to_owned()];
            let form = Form { construction: "concat".into(), operands, ..Form::default() };
            assert_eq!(Form::of(&form.script()), form);
        }
    }

    #[test]
    fn a_line_from_a_terminal_is_understood() {
        let form = Form::of(&script("automata dfa \"a|b\" --language=de", &[]));
        assert_eq!(form.script().command, "dfa 'a|b' --language de");
    }
}
