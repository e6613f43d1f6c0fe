//! Standard error: diagnostics with their carets, and a progress bar if someone is watching.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use automata_course::{Diagnostic, Observer, Place, Severity};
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
    let title = Group::with_title(level.primary_title(diagnostic.message()));
    let problem = match (diagnostic.file(), diagnostic.place()) {
        (None, None) => title,
        (Some(file), None) => title.element(Origin::path(file)),
        (None, Some(place)) => title.element(excerpt(place)),
        (Some(file), Some(place)) if starts_its_line(place) => {
            title.element(excerpt(place).path(file))
        }
        (Some(file), Some(place)) => {
            let origin = Origin::path(file).line(place.line()).char_column(place.column());
            title.element(origin).element(excerpt(place))
        }
    };
    let remedy = diagnostic
        .hint()
        .map(|hint| Group::with_title(Level::HELP.with_name("hint").primary_title(hint)));
    let groups = [problem].into_iter().chain(remedy);
    groups.map(|group| Renderer::styled().render(&[group])).collect::<Vec<_>>().join("\n")
}

fn excerpt(place: &Place) -> Snippet<'_, Annotation<'_>> {
    let caret = AnnotationKind::Primary.span(place.span());
    Snippet::source(place.text()).line_start(place.line()).annotation(caret)
}

/// Whether columns can be counted in the excerpt, as the renderer does. A long line's starts late.
fn starts_its_line(place: &Place) -> bool {
    place.text()[..place.span().start].chars().count() + 1 == place.column()
}
