//! The batch's `index.html`: a card for each fixture, by topic, and a viewer for the frames.
//!
//! Cards go to a spool as they come, so the memory does not grow with their number.

use std::io::{self, Seek, Write};
use std::path::Path;

use automata_diagnostic::Severity;
use automata_engine::fixture;
use automata_render::{Argument, Markup, Wording};
use tempfile::SpooledTempFile;

use super::places::Candidate;
use super::report::Report;
use crate::html::{Link, head};
use crate::walk::portable;

/// The kinds of frame that a browser shows, the better first.
const PICTURES: [&str; 2] = ["svg", "png"];
/// The characters of a regex that fit on a card.
const LONGEST_REGEX: usize = 120;

const ACRONYMS: [&str; 6] = ["DFA", "DFAs", "NFA", "NFAs", "GNFA", "JFLAP"];

pub(super) struct Gallery {
    wording: Wording,
    cards: SpooledTempFile,
    /// The heading of each section so far, with the topic that it is for.
    topics: Vec<(usize, String)>,
    fixtures: usize,
    sequences: usize,
}

impl Gallery {
    pub(super) fn new(wording: Wording) -> Self {
        Self {
            wording,
            cards: SpooledTempFile::new(1 << 20),
            topics: Vec::new(),
            fixtures: 0,
            sequences: 0,
        }
    }

    pub(super) fn add(&mut self, candidate: &Candidate, report: &Report) -> io::Result<()> {
        let mut out = Vec::new();
        if self.topics.last().is_none_or(|(topic, _)| *topic != candidate.topic) {
            let parts = candidate.file.parent().into_iter().flatten();
            let heading =
                parts.map(|part| readable(Path::new(part))).collect::<Vec<_>>().join(" › ");
            let close = if self.topics.is_empty() { "" } else { "</div></section>\n" };
            write!(out, "{close}<section id=\"topic-{}\">", self.topics.len())?;
            if !heading.is_empty() {
                write!(out, "<h2>{}</h2>", Markup(&heading))?;
            }
            writeln!(out, "<div class=\"cards\">")?;
            self.topics.push((candidate.topic, heading));
        }
        let sequences: Vec<Sequence<'_>> = report
            .sequences
            .iter()
            .filter_map(|stage| Sequence::find(stage, candidate, report))
            .collect();
        card(candidate, report, &sequences, &self.wording, &mut out)?;
        self.fixtures += 1;
        self.sequences += sequences.len();
        self.cards.write_all(&out)
    }

    pub(super) fn write(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let word = |id: &str| Markup(&self.wording.plain(id, &[])).to_string();
        let (language, title, search) =
            (self.wording.language().code(), word("gallery-title"), word("gallery-search"));
        let counts = [
            ("sequences", Argument::Number(self.sequences)),
            ("examples", Argument::Number(self.fixtures)),
        ];
        let mut top = head(&self.wording.plain("gallery-title", &[]), include_str!("gallery.css"));
        top += &format!(
            "<body lang=\"{language}\">\n<header><div><h1>{title}</h1><p>{}</p></div>\n\
     <input id=\"search\" type=\"search\" placeholder=\"{search}\" aria-label=\"{search}\"></header>\n<nav>",
            Markup(&self.wording.plain("gallery-lead", &counts)),
        );
        for (index, (_, heading)) in
            self.topics.iter().enumerate().filter(|(_, (_, name))| !name.is_empty())
        {
            top += &format!("<a href=\"#topic-{index}\">{}</a>", Markup(heading));
        }
        out.write_all((top + "</nav>\n<main>\n").as_bytes())?;
        self.cards.rewind()?;
        io::copy(&mut self.cards, out)?;
        let close = if self.topics.is_empty() { "" } else { "</div></section>\n" };
        let position =
            self.wording.template("page-position", &["step", "total"]).fill(&["{0}", "{1}"]);
        let viewer = format!(
            include_str!("viewer.html"),
            position = Markup(&position),
            frame = word("gallery-frame"),
            close = word("gallery-close"),
            previous = word("page-previous"),
            step = word("page-step"),
            next = word("page-next")
        );
        writeln!(out, "{close}</main>\n{viewer}<script>\n{}</script>", include_str!("gallery.js"))
    }
}

/// `02-subset_construction` as `Subset construction`. A leading number only orders the folders.
fn readable(name: &Path) -> String {
    let name = portable(name).replace(['-', '_'], " ");
    let words = name.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix(' ');
    let mut letters =
        words.filter(|words| words.starts_with(char::is_alphabetic)).unwrap_or(&name).chars();
    let heading: String =
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect();
    let spell = |word: &str| {
        ACRONYMS
            .into_iter()
            .find(|known| known.eq_ignore_ascii_case(word))
            .unwrap_or(word)
            .to_owned()
    };
    heading.split(' ').map(spell).collect::<Vec<_>>().join(" ")
}

fn card(
    candidate: &Candidate,
    report: &Report,
    sequences: &[Sequence<'_>],
    wording: &Wording,
    out: &mut Vec<u8>,
) -> io::Result<()> {
    let name = Path::new(candidate.file.file_name().unwrap_or_default());
    let title = report.title.clone().unwrap_or_else(|| portable(&name.with_extension("")));
    write!(out, "<article>")?;
    if let Some((first, kind)) =
        sequences.iter().find_map(|sequence| Some((sequence, sequence.picture()?)))
    {
        let theme = if first.stage.is_dark { " dark" } else { "" };
        write!(out, "<a class=\"thumbnail{theme}\" {}>", first.opener())?;
        write!(
            out,
            "<img loading=\"lazy\" src=\"{}/result.{kind}\" alt=\"{}\"></a>",
            Link(&first.folder),
            Markup(&title)
        )?;
    }
    write!(out, "<h3>{}</h3><code>{}", Markup(&title), Markup(&portable(name)))?;
    if let Some(regex) = report
        .regex
        .as_ref()
        .filter(|regex| regex.chars().count() <= LONGEST_REGEX && **regex != title)
    {
        write!(out, " · {}", Markup(regex))?;
    }
    write!(out, "</code>")?;
    if let Some(failure) = &report.failure {
        let failure = wording.plain("gallery-failed", &[("reason", Argument::Text(failure))]);
        write!(out, "<p class=\"failed\">{}</p>", Markup(&failure))?;
    }
    for warning in report.diagnostics.iter().filter(|found| found.severity() == Severity::Warning) {
        let warning =
            wording.plain("gallery-warning", &[("reason", Argument::Text(warning.message()))]);
        write!(out, "<p class=\"warning\">{}</p>", Markup(&warning))?;
    }
    writeln!(out, "<ul>")?;
    sequences.iter().try_for_each(|sequence| sequence.row(wording, out))?;
    writeln!(out, "</ul></article>")
}

/// A stage that has been drawn.
struct Sequence<'a> {
    stage: &'a fixture::Sequence,
    /// Relative to the gallery.
    folder: String,
    files: Vec<&'a str>,
    /// The numbers in its frames' names. `--frames` may have left gaps.
    steps: Vec<&'a str>,
}

impl<'a> Sequence<'a> {
    fn find(
        stage: &'a fixture::Sequence,
        candidate: &Candidate,
        report: &'a Report,
    ) -> Option<Self> {
        let own = |file: &'a String| file.strip_prefix(&stage.folder)?.strip_prefix('/');
        let files: Vec<&str> = report.files.iter().filter_map(own).collect();
        let mut steps: Vec<&str> =
            files.iter().filter_map(|file| file.strip_prefix("step-")?.split('.').next()).collect();
        steps.dedup();
        let folder = format!("{}/{}", candidate.folder, stage.folder);
        files.contains(&"steps.json").then_some(Self { stage, folder, files, steps })
    }

    fn picture(&self) -> Option<&'static str> {
        PICTURES.into_iter().find(|kind| self.files.contains(&&*format!("result.{kind}")))
    }

    /// The attributes of a link that steps through it: to its own page, or else to the viewer.
    fn opener(&self) -> String {
        let (folder, Self { steps, stage, .. }) = (Link(&self.folder), self);
        match self.picture() {
            _ if self.files.contains(&"slides.html") => format!("href=\"{folder}/slides.html\""),
            Some(kind) => format!(
                "href=\"{folder}/step-{}.{kind}\" data-folder=\"{folder}\" data-steps=\"{}\" data-kind=\"{kind}\" data-job=\"{}\"{}",
                steps.first().unwrap_or(&""),
                steps.join(" "),
                Markup(&stage.commands),
                if stage.is_dark { " data-theme=\"dark\"" } else { "" },
            ),
            None => format!("href=\"{folder}/steps.json\""),
        }
    }

    fn row(&self, wording: &Wording, out: &mut Vec<u8>) -> io::Result<()> {
        write!(out, "<li><a {}>{}</a>", self.opener(), Markup(&self.stage.commands))?;
        if !self.steps.is_empty() {
            let steps =
                wording.plain("gallery-steps", &[("count", Argument::Number(self.steps.len()))]);
            write!(out, "<small>{}</small>", Markup(&steps))?;
        }
        write!(out, "<span class=\"files\">")?;
        for &file in &self.files {
            let label = match file {
                "steps.json" | "slides.html" => continue,
                _ if file.starts_with("step-") => continue,
                "slides.pdf" => wording.plain("gallery-slides", &[]),
                "slides.tex" => "Beamer".to_owned(),
                "result.tikz" => "TikZ".to_owned(),
                _ => file.strip_prefix("result.").map_or(file.to_owned(), str::to_uppercase),
            };
            write!(
                out,
                "<a href=\"{}/{}\" download>{}</a>",
                Link(&self.folder),
                Link(file),
                Markup(&label)
            )?;
        }
        writeln!(out, "</span></li>")
    }
}
