//! Standard error: diagnostics with their carets, and a progress bar if someone is watching.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use automata_course::{Diagnostic, Observer, Severity};
use indicatif::{ProgressBar, ProgressStyle};

pub(crate) struct Terminal {
    /// It draws nothing unless standard error is a terminal.
    bar: ProgressBar,
}

impl Terminal {
    pub(crate) fn new() -> Self {
        let style = ProgressStyle::with_template("{bar:40} {pos}/{len} files, {eta} left");
        Self { bar: ProgressBar::no_length().with_style(style.expect("the template is valid")) }
    }

    /// Prints a line. If standard error is closed, there is nowhere left to complain.
    pub(crate) fn say(&self, line: impl Display) {
        let line = format!("{line}\n");
        let _ = self.bar.suspend(|| anstream::stderr().write_all(line.as_bytes()));
    }

    /// Prints a line that only a person needs.
    pub(crate) fn mention(&self, line: impl Display) {
        if io::stderr().is_terminal() {
            self.say(line);
        }
    }
}

impl Observer for Terminal {
    fn report(&self, diagnostic: &Diagnostic) {
        self.say(render(diagnostic));
    }

    fn progress(&self, done: usize, total: usize) {
        if self.bar.is_finished() && done == 1 {
            self.bar.reset();
        }
        self.bar.set_length(total as u64);
        self.bar.set_position(done as u64);
        if done == total {
            self.bar.finish_and_clear();
        }
    }
}

fn render(diagnostic: &Diagnostic) -> String {
    let level = match diagnostic.severity() {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        _ => Level::NOTE,
    };
    let mut group = Group::with_title(level.primary_title(diagnostic.message()));
    // The renderer would count columns in the excerpt, and a long line's excerpt starts late.
    if let Some(file) = diagnostic.file() {
        group = group.element(match diagnostic.place() {
            Some(place) => Origin::path(file).line(place.line()).char_column(place.column()),
            None => Origin::path(file),
        });
    }
    if let Some(place) = diagnostic.place() {
        let caret = AnnotationKind::Primary.span(place.span());
        group =
            group.element(Snippet::source(place.text()).line_start(place.line()).annotation(caret));
    }
    if let Some(hint) = diagnostic.hint() {
        let hint = hint.replace(char::is_control, " ");
        group = group.element(Level::HELP.with_name("hint").message(hint));
    }
    Renderer::styled().render(&[group])
}
