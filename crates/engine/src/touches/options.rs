//! The options as they are typed. The comments on the fields are their `--help`.

use automata_diagnostic::{Diagnostic, Result, counted};
use automata_render::Storyboard;
use clap::{Args, ValueEnum};

/// In a chain, these hold for the command that they follow.
#[derive(Clone, Debug, Default, PartialEq, Args)]
pub(crate) struct Touches {
    /// Keep only these steps, as in 1,4-6,last
    #[arg(long, value_name = "LIST", value_parser = frames)]
    pub(crate) frames: Option<Frames>,
    /// How the result's states are named; sets and compact are for dfa
    #[arg(long, value_enum, ignore_case = true)]
    pub(crate) names: Option<Naming>,
    /// Give a state another name; may be repeated
    #[arg(long, value_name = "OLD=NEW", value_parser = renaming)]
    pub(crate) rename: Vec<(String, String)>,
    /// Highlight a state, or an arrow as in 'q0->q1'; may be repeated
    #[arg(long, value_name = "STATE")]
    pub(crate) mark: Vec<String>,
    /// Highlight the way that a word takes
    #[arg(long, value_name = "WORD", allow_negative_numbers = true)]
    pub(crate) path: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Naming {
    Letters,
    Numbers,
    None,
    Sets,
    Compact,
}

/// Ranges of steps. An end that is `None` is the last step.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Frames(Vec<[Option<usize>; 2]>);

fn frames(list: &str) -> Result<Frames, &'static str> {
    const FORM: &str = "list steps from 1, as in 1,4-6,last";
    let end = |text: &str| match text.trim() {
        "last" => Ok(None),
        number => number.parse().ok().filter(|&step| step > 0).map(Some).ok_or(FORM),
    };
    let range = |item: &str| {
        let (first, last) = item.split_once(['-', '–']).unwrap_or((item, item));
        match [end(first)?, if last.is_empty() { None } else { end(last)? }] {
            [first, Some(last)] if first.is_none_or(|first| first > last) => {
                Err("a range goes upwards, as in 4-6")
            }
            range => Ok(range),
        }
    };
    list.split(',').map(range).collect::<Result<_, _>>().map(Frames)
}

fn renaming(typed: &str) -> Result<(String, String), &'static str> {
    let pair =
        typed.rsplit_once('=').map(|(old, new)| (old.trim().to_owned(), new.trim().to_owned()));
    pair.filter(|(old, new)| !old.is_empty() && !new.is_empty())
        .ok_or("write the old name and the new, as in q0=start")
}

impl Frames {
    pub(super) fn select(&self, story: &mut Storyboard) -> Result<()> {
        let count = story.step_count();
        let ranges: Vec<[usize; 2]> =
            self.0.iter().map(|range| range.map(|end| end.unwrap_or(count))).collect();
        if let Some(step) = ranges.iter().flatten().find(|&&step| step > count) {
            return Err(no_such_step(*step, count));
        }
        story.retain_steps(|step| {
            ranges.iter().any(|&[first, last]| (first..=last).contains(&step))
        });
        match story.step_numbers().is_empty() {
            true => Err(Diagnostic::error("the table is in none of those frames")
                .with_hint("leave out --frames to see which it is in")),
            false => Ok(()),
        }
    }
}

pub(super) fn no_such_step(step: usize, count: usize) -> Diagnostic {
    Diagnostic::error(format!(
        "there is no frame {step}: the sequence has {}",
        counted(count, "frame")
    ))
    .with_hint("--steps lists them")
}

impl Touches {
    /// These, with what they leave open taken from `weaker`.
    pub(crate) fn over(&self, weaker: &Self) -> Self {
        Self {
            frames: self.frames.clone().or_else(|| weaker.frames.clone()),
            names: self.names.or(weaker.names),
            rename: if self.rename.is_empty() {
                weaker.rename.clone()
            } else {
                self.rename.clone()
            },
            mark: if self.mark.is_empty() { weaker.mark.clone() } else { self.mark.clone() },
            path: self.path.clone().or_else(|| weaker.path.clone()),
        }
    }
}
