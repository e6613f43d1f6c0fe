//! Where a job's result goes, and in what form. The comments on the fields are their `--help`.

use std::path::{self, Path, PathBuf};

use automata_diagnostic::{Diagnostic, Result};
use automata_formats::{self as formats, Markup, RegexOutput};
use automata_render::{DeckFormat, FigureFormat};
use clap::{Args, ValueEnum};

use crate::files::{Files, Found};

#[derive(Clone, Debug, Default, PartialEq, Args)]
#[command(next_help_heading = "Output")]
pub(crate) struct Output {
    /// A folder gets every step; NAME.pdf, .pptx, .html or .tex the steps as one deck; NAME.svg, .png,
    /// .dot, .tikz, .jff, .fa, .json, .csv, .md or .att the result alone; may be repeated
    #[arg(short = 'o', long = "output", alias = "out", value_name = "PATH")]
    pub(crate) paths: Vec<PathBuf>,
    /// Print the result in this format
    #[arg(long, value_name = "FORMAT", value_enum, ignore_case = true)]
    pub(crate) to: Option<Text>,
    /// Also print each step's caption, as a comment
    #[arg(long)]
    pub(crate) steps: bool,
}

/// A way to print a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Text {
    Fa,
    Json,
    #[value(alias = "text")]
    Table,
    #[value(alias = "md")]
    Markdown,
    #[value(alias = "tex")]
    Latex,
    Csv,
    Grammar,
    #[value(alias = "jflap")]
    Jff,
    #[value(alias = "gv")]
    Dot,
    Att,
    #[value(alias = "syms")]
    Symbols,
}

impl Text {
    /// The writer for an automaton. DOT has none there, as it is drawn.
    pub(crate) fn writer(self) -> Option<formats::Output> {
        Some(match self {
            Self::Fa => formats::Output::Fa,
            Self::Json => formats::Output::Json,
            Self::Table => formats::Output::Table(Markup::Text),
            Self::Markdown => formats::Output::Table(Markup::Markdown),
            Self::Latex => formats::Output::Table(Markup::Latex),
            Self::Csv => formats::Output::Table(Markup::Csv),
            Self::Grammar => formats::Output::Grammar,
            Self::Jff => formats::Output::Jff,
            Self::Att => formats::Output::Att,
            Self::Symbols => formats::Output::Symbols,
            Self::Dot => return None,
        })
    }

    /// A line of comment, if this format has any. Graphviz passes over the same lines as `.fa`.
    pub(crate) fn comment(self, text: &str) -> Option<String> {
        self.writer().unwrap_or(formats::Output::Fa).comment(text)
    }

    pub(crate) fn regex_writer(self) -> Option<RegexOutput> {
        Some(match self {
            Self::Fa => RegexOutput::Fa,
            Self::Json => RegexOutput::Json,
            Self::Markdown => RegexOutput::Markdown,
            Self::Latex => RegexOutput::Latex,
            Self::Jff => RegexOutput::Jff,
            _ => return None,
        })
    }

    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Fa => "fa",
            Self::Json => "json",
            Self::Table | Self::Grammar => "txt",
            Self::Markdown => "md",
            Self::Latex => "tex",
            Self::Csv => "csv",
            Self::Jff => "jff",
            Self::Dot => "dot",
            Self::Att => "att",
            Self::Symbols => "syms",
        }
    }
}

/// What the path after `-o` gets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Target {
    Frames,
    /// The printed result; with `None`, in the command's own form.
    Text(Option<Text>),
    Figure(FigureFormat),
    Deck(DeckFormat),
}

impl Output {
    /// This output, with what it leaves open taken from `weaker`.
    pub(crate) fn over(self, weaker: Self) -> Self {
        let steps = self.steps || weaker.steps;
        Self { paths: [weaker.paths, self.paths].concat(), to: self.to.or(weaker.to), steps }
    }

    /// Each path and what it gets. `-` stands for standard output, which is no target.
    pub(crate) fn targets(&self, files: &dyn Files) -> Result<Vec<(&Path, Target)>> {
        let paths = self.paths.iter().map(PathBuf::as_path).filter(|path| *path != Path::new("-"));
        paths.map(|path| Ok((path, self.target(path, files.find(path))?))).collect()
    }

    fn target(&self, path: &Path, found: Found) -> Result<Target> {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let text = |usual| Target::Text(self.to.or(usual));
        let is_folder =
            found == Found::Folder || path.to_string_lossy().ends_with(path::is_separator);
        let target = match extension.as_str() {
            _ if is_folder => Target::Frames,
            _ if self.to.is_some_and(|to| to.extension() == extension) => text(None),
            "txt" => text(None),
            "xml" => text(Some(Text::Jff)),
            "gv" => Target::Figure(FigureFormat::Dot),
            "fa" | "json" | "md" | "csv" | "jff" | "jflap" | "att" | "syms" => {
                text(Text::from_str(&extension, true).ok())
            }
            other => match (DeckFormat::from_extension(other), FigureFormat::from_extension(other))
            {
                (Some(deck), _) => Target::Deck(deck),
                (_, Some(figure)) => Target::Figure(figure),
                // A device, or a file whose format has been named.
                _ if found == Found::Device => text(None),
                _ if self.to.is_some() && !other.is_empty() => text(None),
                _ if is_extension(other) => return Err(unknown_extension(path, other)),
                _ => Target::Frames,
            },
        };
        Ok(target)
    }
}

/// Tells `out.jpg` from folders such as `week.3` and `v1.final-draft`.
fn is_extension(ending: &str) -> bool {
    (2..=4).contains(&ending.len()) && ending.chars().all(|c| c.is_ascii_alphabetic())
}

fn unknown_extension(path: &Path, extension: &str) -> Diagnostic {
    let known = "svg, png, dot, tikz, pdf, pptx, html, tex, fa, jff, json, csv, md or att";
    Diagnostic::error(format!("automata does not write .{extension} files"))
        .with_hint(format!("end the name in {known}; for a folder, write {}/", path.display()))
}
