//! Applying the options to a storyboard.

use std::collections::BTreeSet;
use std::path::PathBuf;

use automata_conversions::run;
use automata_core::Limits;
use automata_diagnostic::{Diagnostic, Result};
use automata_formats::{Caption, Located, split_word};
use automata_render::Storyboard;

use super::options::{Naming, Touches, no_such_step};
use crate::answer::set;
use crate::language::no_such_state;

impl Touches {
    /// Each of the `captions` comes with the path of its fixture.
    pub(crate) fn apply(
        &self,
        story: &mut Storyboard,
        captions: &[(Located<Caption>, PathBuf)],
        limits: &Limits,
    ) -> Result<()> {
        self.mark.iter().try_for_each(|typed| mark(story, typed))?;
        if let Some(word) = &self.path {
            path(story, word, limits)?;
        }
        if self.names == Some(Naming::None) {
            story.hide_names();
        }
        for (Located { value: Caption { step, text, .. }, place, .. }, file) in captions {
            if !story.set_caption(*step, text) {
                return Err(no_such_step(*step, story.step_count()).on_line(file, place));
            }
        }
        self.frames.iter().try_for_each(|frames| frames.select(story))
    }
}

fn mark(story: &mut Storyboard, typed: &str) -> Result<()> {
    let is_known =
        |story: &Storyboard, name: &str| story.automata().any(|nfa| nfa.find(name).is_some());
    let arrow =
        typed.split_once("->").or(typed.split_once('→')).filter(|_| !is_known(story, typed));
    let (from, to) =
        arrow.map_or((typed.trim(), None), |(from, to)| (from.trim(), Some(to.trim())));
    if let Some(unknown) = [from].into_iter().chain(to).find(|name| !is_known(story, name)) {
        return Err(no_such_state(story.result().nfa(), unknown));
    }
    if story.point_at(from, to) {
        return Ok(());
    }
    let what = to.map_or(format!("state {from}"), |to| format!("arrow from {from} to {to}"));
    Err(Diagnostic::error(format!("the figure has no {what}"))
        .with_hint("--mark takes a state, or an arrow as in 'q0->q1'"))
}

fn path(story: &mut Storyboard, typed: &str, limits: &Limits) -> Result<()> {
    let subject = story.result().clone();
    let (nfa, alphabet) = (subject.nfa(), subject.nfa().alphabet());
    let word = split_word(typed, alphabet);
    if let Some(symbol) = word.iter().find(|symbol| alphabet.id(symbol).is_none()) {
        let hint = format!("Σ is {}", set(alphabet.names()));
        return Err(Diagnostic::error(format!("`{symbol}` in --path is not in the alphabet"))
            .with_hint(hint));
    }
    let states = run::path(nfa, &word, limits)?;
    let arrows = states.windows(2).map(|pair| (pair[0], Some(pair[1])));
    let parts: BTreeSet<_> = states.iter().map(|&state| (state, None)).chain(arrows).collect();
    for (from, to) in parts {
        story.point_at(&nfa.name(from), to.map(|to| nfa.name(to)).as_deref());
    }
    Ok(())
}
