//! What a command found, and how that is printed.

use std::borrow::Cow;
use std::io::{self, Write};

use automata_conversions::equiv::Witness;
use automata_conversions::{Side, words};
use automata_core::{Alphabet, StateId};
use automata_formats::{self as formats, Markup, Point, RegexOutput, WriteOptions};
use automata_regex_syntax::Regex;
use automata_render::Subject;
use serde_json::json;

use super::info;
use super::output::Text;
use crate::diagnostic::{Diagnostic, Severity};
use crate::language::{Language, spell};
use crate::settings::Settings;

const USUAL_WORDS: usize = 20;

pub(crate) enum Answer {
    Language(Language),
    /// Sets of states, each with its closure.
    Closures {
        subject: Subject,
        closures: Vec<(Vec<StateId>, Vec<StateId>)>,
    },
    Runs {
        alphabet: Alphabet,
        verdicts: Vec<Verdict>,
    },
    Comparison {
        alphabet: Alphabet,
        witness: Option<Witness>,
    },
    /// The words are found as they are printed, so that any number of them can be piped.
    Words {
        subject: Subject,
        limit: Option<usize>,
        length: Option<usize>,
    },
    /// `None` stands for infinitely many.
    Count(Option<words::Count>),
    Info(Subject),
}

pub(crate) struct Verdict {
    pub(crate) word: Vec<String>,
    pub(crate) accepted: bool,
}

impl Answer {
    pub(crate) fn automaton(subject: Subject) -> Self {
        Self::Language(Language::Automaton(subject))
    }

    /// False if a word was rejected or the languages differ.
    pub(crate) fn is_yes(&self) -> bool {
        match self {
            Self::Runs { verdicts, .. } => verdicts.iter().all(|verdict| verdict.accepted),
            Self::Comparison { witness, .. } => witness.is_none(),
            _ => true,
        }
    }
}

/// Prints answers. A failure that is not the writer's is a [`Diagnostic`] inside the I/O error.
pub(crate) struct Printer<'a> {
    pub(crate) to: Option<Text>,
    pub(crate) settings: &'a Settings,
    pub(crate) title: Option<&'a str>,
    pub(crate) notes: &'a mut Vec<Diagnostic>,
}

impl Printer<'_> {
    /// Prints the captions as comments, then the answer. JSON has no comments, so there they are a key.
    pub(crate) fn print_with_steps(
        &mut self,
        captions: &[String],
        answer: &Answer,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        if self.to == Some(Text::Json) && !captions.is_empty() {
            let mut object = Vec::new();
            self.print(answer, &mut object)?;
            write!(out, "{{\"steps\": {},", json!(captions))?;
            return out.write_all(&object[1..]);
        }
        comments(captions, if self.to == Some(Text::Latex) { '%' } else { '#' }, out)?;
        self.print(answer, out)
    }

    pub(crate) fn print(&mut self, answer: &Answer, out: &mut dyn Write) -> io::Result<()> {
        let empty = self.settings.notation().epsilon.as_str();
        let is_json = self.to == Some(Text::Json);
        match answer {
            Answer::Language(Language::Automaton(subject)) => self.automaton(subject, out),
            Answer::Language(Language::Regex { regex, alphabet, .. }) => {
                self.regex(regex, alphabet, out)
            }
            Answer::Info(subject) => info::print(subject.nfa(), self, out),
            Answer::Closures { subject, closures } => self.closures(subject, closures, out),
            &Answer::Words { ref subject, limit, length } => {
                self.words(subject, limit, length, out)
            }
            Answer::Runs { verdicts, .. } if is_json => {
                let runs =
                    verdicts.iter().map(|run| json!({"word": run.word, "accepted": run.accepted}));
                writeln!(out, "{}", json!({"runs": runs.collect::<Vec<_>>()}))
            }
            Answer::Runs { alphabet, verdicts } => verdicts.iter().try_for_each(|run| {
                let verdict = if run.accepted { "accept" } else { "reject" };
                writeln!(out, "{verdict} {}", spell(&run.word, alphabet, empty))
            }),
            Answer::Comparison { witness: None, .. } => {
                writeln!(out, "{}", if is_json { r#"{"equal": true}"# } else { "equal" })
            }
            Answer::Comparison { alphabet, witness: Some(Witness { word, accepted_by, .. }) } => {
                let side = if *accepted_by == Side::First { "first" } else { "second" };
                match is_json {
                    true => writeln!(
                        out,
                        r#"{{"equal": false, "word": {}, "accepted_by": "{side}"}}"#,
                        json!(word)
                    ),
                    false => writeln!(
                        out,
                        "different: only the {side} accepts {}",
                        spell(word, alphabet, empty)
                    ),
                }
            }
            Answer::Count(Some(count)) if is_json => {
                writeln!(out, r#"{{"finite": true, "count": {count}}}"#)
            }
            Answer::Count(None) if is_json => {
                writeln!(out, r#"{{"finite": false, "count": null}}"#)
            }
            Answer::Count(Some(count)) => writeln!(out, "{count}"),
            Answer::Count(None) => {
                let note = Diagnostic::note("the language has words of ever greater length");
                self.notes.push(note.with_hint("--length N counts those of one length"));
                writeln!(out, "infinite")
            }
        }
    }

    pub(super) fn write_options(&self) -> WriteOptions {
        let mut options = WriteOptions::default();
        options.title = self.title.map(str::to_owned);
        options.epsilon = Some(self.settings.notation().epsilon.as_str().to_owned());
        options
    }

    fn automaton(&self, subject: &Subject, out: &mut dyn Write) -> io::Result<()> {
        let Some(output) = output(self.to.unwrap_or(Text::Fa)) else {
            return out.write_all(subject.to_dot().as_bytes());
        };
        let mut options = self.write_options();
        if output == formats::Output::Jff {
            options.positions =
                subject.positions().into_iter().map(|[x, y]| Some(Point { x, y })).collect();
        }
        formats::write(subject.nfa(), output, &options, out)
    }

    fn regex(&self, regex: &Regex, alphabet: &Alphabet, out: &mut dyn Write) -> io::Result<()> {
        let notation = self.settings.notation();
        let Some(output) = self.to.and_then(regex_output) else {
            return writeln!(out, "{}", regex.print(&notation));
        };
        let text = formats::regex_to_string(regex, alphabet, output, &notation)
            .map_err(|error| io::Error::other(Diagnostic::read(Severity::Error, &error)))?;
        out.write_all(text.as_bytes())
    }

    fn closures(
        &self,
        subject: &Subject,
        closures: &[(Vec<StateId>, Vec<StateId>)],
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let names = |states: &[StateId]| -> Vec<Cow<'_, str>> {
            states.iter().map(|&state| subject.nfa().name(state)).collect()
        };
        if self.to == Some(Text::Json) {
            let rows =
                closures.iter().map(|(of, all)| json!({"of": names(of), "closure": names(all)}));
            return writeln!(out, "{}", json!({"closures": rows.collect::<Vec<_>>()}));
        }
        let empty = self.settings.notation().epsilon.as_str();
        closures.iter().try_for_each(|(of, all)| {
            let of = if of.len() == 1 { names(of).concat() } else { set(names(of)) };
            writeln!(out, "{empty}-closure({of}) = {}", set(names(all)))
        })
    }

    fn words(
        &mut self,
        subject: &Subject,
        limit: Option<usize>,
        length: Option<usize>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let (nfa, limits) = (subject.nfa(), self.settings.limits());
        let mut words = match length {
            Some(length) => words::of_length(nfa, length, &limits),
            None => words::all(nfa, &limits),
        };
        let is_json = self.to == Some(Text::Json);
        let (open, close) = if is_json { ("{\"words\": [", "]}\n") } else { ("", "") };
        write!(out, "{open}")?;
        for (index, word) in words.by_ref().take(limit.unwrap_or(USUAL_WORDS)).enumerate() {
            let word = word.map_err(|limit| io::Error::other(Diagnostic::from(limit)))?;
            let word: Vec<&str> = word.iter().map(|&symbol| nfa.alphabet().name(symbol)).collect();
            if is_json {
                write!(out, "{}{}", if index == 0 { "" } else { "," }, json!(word))?;
            } else {
                writeln!(
                    out,
                    "{}",
                    spell(&word, nfa.alphabet(), self.settings.notation().epsilon.as_str())
                )?;
            }
        }
        if limit.is_none() && words.next().is_some() {
            let note = Diagnostic::note(format!("these are the first {USUAL_WORDS} words"));
            self.notes.push(note.with_hint("--limit N lists more, and --count counts them"));
        }
        write!(out, "{close}")
    }
}

/// The writer for a format. DOT has none here, as it is drawn.
pub(super) fn output(to: Text) -> Option<formats::Output> {
    Some(match to {
        Text::Fa => formats::Output::Fa,
        Text::Json => formats::Output::Json,
        Text::Table => formats::Output::Table(Markup::Text),
        Text::Markdown => formats::Output::Table(Markup::Markdown),
        Text::Latex => formats::Output::Table(Markup::Latex),
        Text::Csv => formats::Output::Table(Markup::Csv),
        Text::Grammar => formats::Output::Grammar,
        Text::Jff => formats::Output::Jff,
        Text::Att => formats::Output::Att,
        Text::Dot => return None,
    })
}

pub(super) fn regex_output(to: Text) -> Option<RegexOutput> {
    Some(match to {
        Text::Fa => RegexOutput::Fa,
        Text::Json => RegexOutput::Json,
        Text::Markdown => RegexOutput::Markdown,
        Text::Latex => RegexOutput::Latex,
        Text::Jff => RegexOutput::Jff,
        _ => return None,
    })
}

pub(super) fn comments(captions: &[String], sign: char, out: &mut dyn Write) -> io::Result<()> {
    // A line break in a state's name must not end the comment.
    captions
        .iter()
        .try_for_each(|text| writeln!(out, "{sign} {}", text.replace(char::is_control, " ")))
}

/// `{q0, q1}`, or `∅`.
pub(crate) fn set(names: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let names: Vec<String> = names.into_iter().map(|name| name.as_ref().to_owned()).collect();
    if names.is_empty() { "∅".to_owned() } else { format!("{{{}}}", names.join(", ")) }
}
