//! The options that every command shares. Each may be left open, so that flags, a `show:` line and
//! `automata.toml` can be laid over one another.
//!
//! The comments on the fields are their `--help`.

use std::path::{Path, PathBuf};
use std::str::FromStr;

use automata_core::{Alphabet, Limit, Limits};
use automata_regex_syntax::{EpsilonSign, Notation, PlusMeaning, UnionSign};
use automata_render::story::{Pace, Style, Telling};
use automata_render::{
    Colours, DeckFormat, DeckOptions, Engine, FigureFormat, PaintOptions, Panels, Theme, Typeface,
};
use automata_render::{Language, Wording};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};

use crate::files::beside;
use crate::touches::Touches;

/// How inputs are read, how results are written and drawn, and the limits.
#[derive(Clone, Debug, Default, PartialEq, Args)]
#[command(about = None, long_about = None)]
pub struct Settings {
    #[command(flatten, next_help_heading = "Making it your own")]
    pub(crate) touches: Touches,
    #[command(flatten)]
    pub(crate) story: Story,
    #[command(flatten, next_help_heading = "Drawing")]
    pub(crate) drawing: Drawing,
    #[command(flatten, next_help_heading = "Reading and notation")]
    pub(crate) reading: Reading,
    #[command(flatten)]
    signs: Signs,
    #[command(flatten, next_help_heading = "Limits")]
    limits: Bounds,
}

#[derive(Clone, Debug, Default, PartialEq, Args)]
pub(crate) struct Story {
    /// A frame for each idea, or for each operator, row, round or state
    #[arg(long, ignore_case = true, value_parser = one_of(&[(&["fine"], Pace::Fine), (&["brief"], Pace::Brief)]))]
    pub(crate) pace: Option<Pace>,
    /// Leave dead states out of the drawing
    #[arg(long, switch = ())]
    pub(crate) hide_dead: Option<bool>,
    /// Make a worksheet: what is given, and room for the rest
    #[arg(long, switch = ())]
    pub(crate) blank: Option<bool>,
    /// Draw each operand as a box that shows only its start and accepting states
    #[arg(long, switch = ())]
    pub(crate) schematic: Option<bool>,
    /// The language of captions, headings and pages
    #[arg(long, alias = "lang", value_name = "CODE", ignore_case = true, value_parser = language())]
    pub(crate) language: Option<Language>,
    /// Replace words and notation by those of this file; `automata wording` prints one to start from
    #[arg(long, value_name = "FILE")]
    pub(crate) wording: Option<PathBuf>,
    /// The language with that file's words, once it has been read.
    #[arg(skip)]
    pub(crate) replaced: Option<Wording>,
}

/// What a figure shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Shown {
    All,
    Result,
    Table,
    Tuple,
}

#[derive(Clone, Debug, Default, PartialEq, Args)]
pub(crate) struct Drawing {
    /// What a folder gets: frames as svg, dot, png, pdf or tikz, and whole sequences as slides
    /// (PDF), pptx, beamer or html [default: svg,dot; in a batch also html]
    #[arg(long, alias = "formats", value_name = "KINDS", value_enum, value_delimiter = ',')]
    #[arg(ignore_case = true, hide_possible_values = true)]
    format: Option<Vec<Kind>>,
    /// The set of colours
    #[arg(long, ignore_case = true)]
    #[arg(value_parser = one_of(&[(&["light"], Theme::Light), (&["dark"], Theme::Dark), (&["print"], Theme::Print)]))]
    theme: Option<Theme>,
    /// Colours in place of the theme's, as in new=#8c1515,paper=#fffdf5
    #[arg(long, alias = "colors", value_name = "LIST", value_parser = Colours::from_str)]
    colours: Option<Colours>,
    /// Set the text in this TrueType or OpenType font
    #[arg(long, value_name = "FILE")]
    pub(crate) font: Option<PathBuf>,
    /// That font, once it has been read.
    #[arg(skip)]
    pub(crate) typeface: Typeface,
    /// What places the states
    #[arg(long, ignore_case = true)]
    #[arg(value_parser = one_of(&[(&["auto"], Engine::Auto), (&["builtin"], Engine::Builtin), (&["graphviz"], Engine::Graphviz)]))]
    engine: Option<Engine>,
    /// `result` leaves out the side panels; `table` and `tuple` show that alone
    #[arg(long, value_enum, ignore_case = true)]
    pub(crate) panels: Option<Shown>,
    /// Leave the captions out of the frames
    #[arg(long, alias = "no-captions", switch = ())]
    no_caption: Option<bool>,
    /// Multiply the size of a PNG; at 1, a frame is 1920 by 1080
    #[arg(long, value_name = "FACTOR", value_parser = positive)]
    scale: Option<f64>,
    /// Leave the background unpainted
    #[arg(long, switch = ())]
    transparent: Option<bool>,
}

#[derive(Clone, Debug, Default, PartialEq, Args)]
pub(crate) struct Reading {
    /// Declare Σ, as in a,b or 0-9
    #[arg(long, value_name = "SYMBOLS", value_parser = alphabet)]
    pub(crate) alphabet: Option<Alphabet>,
    /// The start state of a file that marks none
    #[arg(long, value_name = "STATE")]
    pub(crate) start: Option<String>,
    /// The accepting states of a file that marks none, as in q1,q2
    #[arg(long, value_name = "STATES")]
    pub(crate) accept: Option<String>,
    /// What + means in a regex
    #[arg(long, value_name = "MEANING", ignore_case = true)]
    #[arg(value_parser = one_of(&[(&["union"], PlusMeaning::Union), (&["repeat"], PlusMeaning::Repeat)]))]
    pub(crate) plus: Option<PlusMeaning>,
    /// Draw a JFLAP file as its author placed it, tidied
    #[arg(long, switch = ())]
    pub(crate) keep_positions: Option<bool>,
}

#[derive(Clone, Debug, Default, PartialEq, Args)]
struct Signs {
    /// How union is written
    #[arg(long, value_name = "SIGN")]
    #[arg(value_parser = one_of(&[(&["|", "bar"], UnionSign::Bar), (&["+", "plus"], UnionSign::Plus), (&["∪", "cup", "U", "\\cup"], UnionSign::Cup)]))]
    union: Option<UnionSign>,
    /// How the empty word is written
    #[arg(long, value_name = "SIGN")]
    #[arg(value_parser = one_of(&[(&["ε", "epsilon", "eps", "ϵ"], EpsilonSign::Epsilon), (&["λ", "lambda", "\\lambda"], EpsilonSign::Lambda), (&["Λ", "Lambda"], EpsilonSign::CapitalLambda)]))]
    epsilon: Option<EpsilonSign>,
    /// Print a regex with classes such as [a-z]
    #[arg(long, switch = ())]
    classes: Option<bool>,
}

#[derive(Clone, Debug, Default, PartialEq, Args)]
struct Bounds {
    /// States of a result [default: 2000000]
    #[arg(long, value_name = "N", value_parser = count)]
    max_states: Option<usize>,
    /// States in one drawing [default: 300]
    #[arg(long, value_name = "N", value_parser = count)]
    max_drawn: Option<usize>,
    /// Frames in one sequence [default: 2000]
    #[arg(long, value_name = "N", value_parser = count)]
    max_steps: Option<usize>,
    /// Symbols in a produced regex [default: 1000000]
    #[arg(long, value_name = "N", value_parser = count)]
    max_regex: Option<usize>,
}

/// A kind of file in a folder of frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
enum Kind {
    Svg,
    Dot,
    Png,
    Pdf,
    Tikz,
    #[value(alias = "deck")]
    Slides,
    #[value(alias = "tex")]
    Beamer,
    Html,
    #[value(alias = "powerpoint")]
    Pptx,
}

/// Makes a flag that can also be turned off, as in `--transparent=false`.
trait Switch {
    fn switch(self, _: ()) -> Self;
}

impl Switch for clap::Arg {
    fn switch(self, (): ()) -> Self {
        let flag = self.num_args(0..=1).require_equals(true).default_missing_value("true");
        flag.value_name("BOOL").hide_possible_values(true)
    }
}

/// A parser for a few values, each with its name and then its other spellings.
fn one_of<T: Copy + Send + Sync + 'static>(
    choices: &'static [(&'static [&'static str], T)],
) -> impl TypedValueParser<Value = T> {
    let names = choices.iter().map(|(names, _)| PossibleValue::new(names[0]).aliases(&names[1..]));
    PossibleValuesParser::new(names).try_map(|typed| {
        let find = |name: &str| choices.iter().find(|(names, _)| names.contains(&name));
        let found = find(&typed).or_else(|| find(&typed.to_lowercase()));
        found.map(|&(_, value)| value).ok_or("it is not one of the choices")
    })
}

/// A parser for the code or the name of a language.
pub fn language() -> impl TypedValueParser<Value = Language> {
    one_of(&[
        (&["en", "english"], Language::English),
        (&["de", "german", "deutsch"], Language::German),
        (&["es", "spanish", "español"], Language::Spanish),
        (&["fr", "french", "français"], Language::French),
        (&["pt", "portuguese", "português"], Language::Portuguese),
    ])
}

fn alphabet(list: &str) -> Result<Alphabet, String> {
    automata_formats::read_alphabet(list).map_err(|error| error.diagnostic().message().to_owned())
}

fn positive(text: &str) -> Result<f64, &'static str> {
    let number = text.parse().ok().filter(|number: &f64| number.is_finite() && *number > 0.0);
    number.ok_or("give a number above 0, such as 2 or 0.5")
}

pub(crate) fn count(text: &str) -> Result<usize, &'static str> {
    text.replace([',', '_'], "").parse().map_err(|_| "give a whole number, such as 5")
}

impl Settings {
    /// What a batch falls back on: each sequence also gets a page, for the gallery to link to.
    pub fn of_gallery() -> Self {
        let mut settings = Self::default();
        settings.drawing.format = Some(vec![Kind::Svg, Kind::Dot, Kind::Html]);
        settings
    }

    /// These settings, with what they leave open taken from `weaker`.
    #[must_use]
    pub fn over(&self, weaker: &Self) -> Self {
        let mut merged = Self { touches: self.touches.over(&weaker.touches), ..self.clone() };
        macro_rules! fill {
            ($($group:ident: $($field:ident)*;)*) => {$($(
                if merged.$group.$field.is_none() {
                    merged.$group.$field.clone_from(&weaker.$group.$field);
                }
            )*)*};
        }
        fill! {
                    drawing: format theme colours font engine panels no_caption scale transparent;
                    reading: alphabet start accept plus keep_positions;
                    signs: union epsilon classes;
        story: pace hide_dead blank schematic language wording replaced;
                    limits: max_states max_drawn max_steps max_regex;
                }
        if let (Some(own), Some(weaker)) = (&mut merged.drawing.colours, weaker.drawing.colours) {
            *own = own.over(weaker);
        }
        merged
    }

    /// These settings as they stand in a file, whose paths start at its own folder.
    pub(crate) fn written_in(mut self, file: &Path) -> Self {
        for path in [&mut self.drawing.font, &mut self.story.wording].into_iter().flatten() {
            *path = beside(file, &path.to_string_lossy());
        }
        self
    }

    /// How to read a student's answer. A symbol outside Σ makes it
    /// wrong, not unreadable, and it is drawn as the student laid it out.
    pub(crate) fn for_answers(&self) -> Self {
        let mut settings = self.clone();
        settings.reading.alphabet = None;
        settings.reading.keep_positions.get_or_insert(true);
        settings
    }

    /// The words of figures and pages. Those of a file count once a job has read it.
    pub fn wording(&self) -> Wording {
        self.story
            .replaced
            .clone()
            .unwrap_or_else(|| Wording::of(self.story.language.unwrap_or_default()))
    }

    /// How stories are told, where the operand was `typed` in this notation.
    pub(crate) fn telling(&self, typed: Notation) -> Telling {
        let mut telling = Telling::new(Style::new(self.notation_over(typed), self.limits()));
        (telling.wording, telling.pace) = (self.wording(), self.story.pace.unwrap_or_default());
        (telling.hide_dead, telling.blank) =
            (self.story.hide_dead == Some(true), self.story.blank == Some(true));
        telling.schematic = self.story.schematic == Some(true);
        telling
    }

    /// Whether figures have a dark background.
    pub fn is_dark(&self) -> bool {
        self.drawing.theme == Some(Theme::Dark)
    }

    pub(crate) fn limits(&self) -> Limits {
        let Bounds { max_states, max_drawn, max_steps, max_regex } = self.limits;
        let given = [
            (Limit::States, max_states),
            (Limit::Drawn, max_drawn),
            (Limit::Steps, max_steps),
            (Limit::Regex, max_regex),
        ];
        given.into_iter().fold(Limits::default(), |limits, (limit, value)| {
            value.map_or(limits, |value| limits.with(limit, value))
        })
    }

    /// The limit on a drawing, if one was given.
    pub(crate) fn max_drawn(&self) -> Option<usize> {
        self.limits.max_drawn
    }

    /// The notation of results.
    pub(crate) fn notation(&self) -> Notation {
        self.notation_over(Notation::default())
    }

    /// The notation in which a regex was typed, but for the signs that were asked for.
    pub(crate) fn notation_over(&self, mut typed: Notation) -> Notation {
        typed.union = self.signs.union.unwrap_or(typed.union);
        typed.epsilon = self.signs.epsilon.unwrap_or(typed.epsilon);
        typed.classes = self.signs.classes == Some(true);
        typed
    }
}

impl Drawing {
    pub(crate) fn deck_options(&self) -> DeckOptions {
        let mut options = DeckOptions::default();
        options.engine = self.engine.unwrap_or_default();
        options.panels =
            if self.panels == Some(Shown::Result) { Panels::Result } else { Panels::All };
        options.caption = self.no_caption != Some(true);
        options.typeface = self.typeface;
        options
    }

    pub(crate) fn paint_options(&self) -> PaintOptions {
        let mut options = PaintOptions::default();
        options.theme = self.theme.unwrap_or_default();
        options.colours = self.colours.unwrap_or_default();
        options.scale = self.scale.unwrap_or(options.scale);
        options.transparent = self.transparent == Some(true);
        options
    }

    pub(crate) fn names_formats(&self) -> bool {
        self.format.is_some()
    }

    /// The formats of a folder's frames, and those of its whole sequence.
    pub(crate) fn formats(&self) -> (Vec<FigureFormat>, Vec<DeckFormat>) {
        let mut kinds = self.format.clone().unwrap_or_else(|| vec![Kind::Svg, Kind::Dot]);
        kinds.sort_unstable();
        kinds.dedup();
        let (mut figures, mut decks) = (Vec::new(), Vec::new());
        for kind in kinds {
            match kind {
                Kind::Svg => figures.push(FigureFormat::Svg),
                Kind::Dot => figures.push(FigureFormat::Dot),
                Kind::Png => figures.push(FigureFormat::Png),
                Kind::Pdf => figures.push(FigureFormat::Pdf),
                Kind::Tikz => figures.push(FigureFormat::Tikz),
                Kind::Slides => decks.push(DeckFormat::Pdf),
                Kind::Beamer => decks.push(DeckFormat::Tex),
                Kind::Html => decks.push(DeckFormat::Html),
                Kind::Pptx => decks.push(DeckFormat::Pptx),
            }
        }
        (figures, decks)
    }
}
