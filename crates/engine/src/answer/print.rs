//! Printing an answer.

use std::io::{self, Write};

use automata_core::Limit;
use automata_diagnostic::{Diagnostic, Kind};
use automata_formats::{self as formats, Markup, Point, WriteOptions};
use automata_render::Subject;
use serde::Serialize;
use serde_json::ser::Formatter;

use super::automaton::Expression;
use super::info::Info;
use super::kinds::{Answer, Closure, Comparison};
use super::repair::{Repair, Repaired};
use super::spelling::set;
use crate::output::Text;
use crate::settings::Settings;

/// Prints answers. A failure that is not the writer's is a [`Diagnostic`] inside the I/O error.
pub(crate) struct Printer<'a> {
    pub(crate) to: Option<Text>,
    pub(crate) settings: &'a Settings,
    pub(crate) title: Option<&'a str>,
}

impl Printer<'_> {
    /// Prints the captions as comments, then the answer. JSON has no comments, so there they are a key.
    pub(crate) fn print_with_steps(
        &self,
        captions: &[String],
        answer: &Answer,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        if self.to == Some(Text::Json) && !captions.is_empty() {
            let mut object = Vec::new();
            self.print(answer, &mut object)?;
            write!(out, "{{\"steps\": {},", serde_json::json!(captions))?;
            return out.write_all(&object[1..]);
        }
        let to = self.to.unwrap_or(Text::Fa);
        // XML must begin with its declaration.
        if to == Text::Jff {
            self.print(answer, out)?;
            return comments(captions, to, out);
        }
        comments(captions, to, out)?;
        self.print(answer, out)
    }

    pub(crate) fn print(&self, answer: &Answer, out: &mut dyn Write) -> io::Result<()> {
        let empty = self.settings.notation().epsilon.as_str();
        match answer {
            // These two are files that read back, so their formats' own writers print them.
            Answer::Automaton(automaton) => self.automaton(automaton.subject(), out),
            Answer::Regex(expression) => self.regex(expression, out),
            _ if self.to == Some(Text::Json) => self.json(answer, out),
            Answer::Info(info) => self.info(info, out),
            Answer::Repair(repair) => self.repair(repair, out),
            Answer::Closures { closures } => {
                closures.iter().try_for_each(|Closure { of, closure }| {
                    let of = if of.len() == 1 { of.concat() } else { set(of) };
                    writeln!(out, "{empty}-closure({of}) = {}", set(closure))
                })
            }
            Answer::Words { words } => words.iter().try_for_each(|word| {
                writeln!(out, "{}", word.map_err(Diagnostic::from)?.spell(empty))
            }),
            Answer::Runs { runs } => runs.iter().try_for_each(|run| {
                let verdict = if run.accepted { "accept" } else { "reject" };
                writeln!(out, "{verdict} {}", run.word.spell(empty))
            }),
            Answer::Comparison(Comparison {
                word: Some(word), accepted_by: Some(side), ..
            }) => {
                writeln!(out, "different: only the {side} accepts {}", word.spell(empty))
            }
            Answer::Proof { steps } => steps.iter().try_for_each(|step| writeln!(out, "{step}")),
            Answer::Comparison(_) => writeln!(out, "equal"),
            Answer::Split { x, y, z } => {
                let [x, y, z] = [x, y, z].map(|part| part.spell(empty));
                writeln!(out, "x = {x}\ny = {y}\nz = {z}")
            }
            Answer::PumpingLength { length } => writeln!(out, "{length}"),
            Answer::Classes { classes } => classes.iter().try_for_each(|class| {
                let verdict = if class.accepting { "accept" } else { "reject" };
                writeln!(out, "{verdict} [{}]", class.word.spell(empty))
            }),
            Answer::Count(count) => match count.finite() {
                Some(count) => writeln!(out, "{count}"),
                None => writeln!(out, "infinite"),
            },
        }
    }

    fn json(&self, answer: &Answer, out: &mut dyn Write) -> io::Result<()> {
        #[derive(Serialize)]
        struct Titled<'a> {
            #[serde(skip_serializing_if = "Option::is_none")]
            title: Option<&'a str>,
            #[serde(flatten)]
            answer: &'a Answer,
        }

        let mut serializer =
            serde_json::Serializer::with_formatter(&mut *out, SpacedOutside::default());
        Titled { title: self.title, answer }.serialize(&mut serializer).map_err(
            |error| match error.is_io() {
                true => io::Error::from(error),
                // Only a list of words does work as it is written.
                false => Diagnostic::error(error.to_string())
                    .with_kind(Kind::OverLimit(Limit::States))
                    .into(),
            },
        )?;
        writeln!(out)
    }

    fn write_options(&self) -> WriteOptions {
        let mut options = WriteOptions::default();
        options.title = self.title.map(str::to_owned);
        options.epsilon = Some(self.settings.notation().epsilon.as_str().to_owned());
        options
    }

    fn automaton(&self, subject: &Subject, out: &mut dyn Write) -> io::Result<()> {
        let Some(output) = self.to.unwrap_or(Text::Fa).writer() else {
            return out.write_all(subject.to_dot().as_bytes());
        };
        output.check(subject.nfa())?;
        let mut options = self.write_options();
        if output == formats::Output::Jff {
            options.positions =
                subject.positions().into_iter().map(|[x, y]| Some(Point { x, y })).collect();
        }
        formats::write(subject.nfa(), output, &options, out)
    }

    fn regex(
        &self,
        Expression { regex, alphabet }: &Expression,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let notation = self.settings.notation();
        match self.to.and_then(Text::regex_writer) {
            Some(output) => out.write_all(
                formats::regex_to_string(regex, alphabet, output, &notation)?.as_bytes(),
            ),
            None => writeln!(out, "{}", regex.print(&notation)),
        }
    }

    /// The repaired answer as a file, after the edits as comments where the format has any.
    fn repair(&self, repair: &Repair, out: &mut dyn Write) -> io::Result<()> {
        if matches!(self.to, None | Some(Text::Fa)) {
            let lines = match repair.edits.as_deref() {
                None => repair.hint.iter().cloned().collect(),
                Some([]) => vec!["right as it is".to_owned()],
                Some(edits) => edits.iter().map(|edit| edit.text.clone()).collect(),
            };
            comments(&lines, Text::Fa, out)?;
        }
        match &repair.result {
            Repaired::Automaton(automaton) => self.automaton(automaton.subject(), out),
            Repaired::Regex(expression) => self.regex(expression, out),
        }
    }

    /// The 5-tuple, and in plain text the facts before it.
    fn info(&self, info: &Info, out: &mut dyn Write) -> io::Result<()> {
        let markup = match self.to.and_then(Text::writer) {
            Some(formats::Output::Table(markup)) => markup,
            _ => Markup::Text,
        };
        if markup == Markup::Text {
            for (name, value) in info.lines() {
                writeln!(out, "{:<13}{value}", format!("{name}:"))?;
            }
            writeln!(out)?;
        }
        formats::write(
            info.automaton.nfa(),
            formats::Output::Tuple(markup),
            &self.write_options(),
            out,
        )
    }
}

/// One line of JSON, with spaces between the parts of the outermost object only.
#[derive(Default)]
struct SpacedOutside {
    depth: usize,
}

impl Formatter for SpacedOutside {
    fn begin_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(b"{")
    }

    fn end_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth -= 1;
        out.write_all(b"}")
    }

    fn begin_object_key<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        out.write_all(match (first, self.depth) {
            (true, _) => b"",
            (_, 1) => b", ",
            _ => b",",
        })
    }

    fn begin_object_value<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(if self.depth == 1 { b": " } else { b":" })
    }
}

pub(crate) fn comments(captions: &[String], to: Text, out: &mut dyn Write) -> io::Result<()> {
    captions.iter().filter_map(|text| to.comment(text)).try_for_each(|line| writeln!(out, "{line}"))
}
