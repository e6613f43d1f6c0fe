//! A job whose operands have been read, so that nothing more depends on files.

use std::path::Path;

use automata_diagnostic::{Diagnostic, Result};
use automata_formats::{Located, Pin};
use automata_render::Storyboard;

use super::chain::Job;
use crate::answer::{Answer, Automaton, Repair, Repaired};
use crate::commands::{Detail, Gives, Product, Takes, Work};
use crate::input::{Input, Loader};
use crate::language::Language;
use crate::settings::Shown;
use crate::touches::Renaming;

pub(crate) struct Plan {
    first: Input,
    /// Each stage's second operand.
    seconds: Vec<Option<Input>>,
}

pub(crate) struct Performance {
    /// The last stage's.
    pub(crate) answer: Answer,
    /// Each stage's storyboards, if they were wanted.
    pub(crate) stories: Vec<Vec<Storyboard>>,
    /// The states of results that `place` lines have pinned.
    pub(crate) placed: Vec<String>,
    /// The input's title, if the answer is still that input.
    pub(crate) title: Option<String>,
}

impl Plan {
    /// Reads the other operands of `job`, which was typed in `folder`.
    pub(crate) fn new(
        job: &Job,
        first: Input,
        folder: &Path,
        loader: &mut Loader<'_>,
    ) -> Result<Self> {
        let seconds = job.stages.iter().map(|stage| {
            let read = |typed| match stage.entry.takes {
                Takes::ReferenceAndAnswer => {
                    let sigma = first.language.alphabet();
                    loader.operand(typed, folder, &job.settings.for_answers(), Some(sigma))
                }
                _ => loader.operand(typed, folder, &job.settings, first.declared.as_ref()),
            };
            stage.second.as_deref().map(read).transpose()
        });
        Ok(Self { seconds: seconds.collect::<Result<_>>()?, first })
    }

    /// Runs the stages in turn. Each one's operand is freed as soon as it has been used.
    pub(crate) fn perform(
        self,
        job: &Job,
        detail: Detail,
        notes: &mut Vec<Diagnostic>,
    ) -> Result<Performance> {
        let Input { language, title, declared, notation, pins, .. } = self.first;
        let mut telling = job.settings.telling(notation);
        let (mut first, mut answer, mut stories) = (Some(language), None, Vec::new());
        let mut placed = Vec::new();
        for (index, (stage, second)) in job.stages.iter().zip(self.seconds).enumerate() {
            let is_last = index + 1 == job.stages.len();
            let touches = stage.touches.over(&job.settings.touches);
            if let (Takes::ReferenceAndAnswer, Some(answer)) = (stage.entry.takes, &second) {
                telling.style.notation = job.settings.notation_over(answer.notation);
            }
            let operand = first.take().or_else(|| language_of(answer.take()?));
            let mut operands: Vec<Language> =
                operand.into_iter().chain(second.map(|input| input.language)).collect();
            let mut renaming = Renaming { scheme: touches.names, pairs: touches.rename.clone() };
            let gives_automaton = stage.entry.gives == Gives::Automaton;
            if let Some(first) = operands.first_mut().filter(|first| {
                !renaming.pairs.is_empty()
                    && (matches!(first, Language::Automaton(_)) || !gives_automaton)
            }) {
                *first = Language::Automaton(renaming.operand(
                    &first.subject(job.settings.limits(), detail > Detail::Answer)?,
                    !gives_automaton,
                )?);
            }
            // The commands before the last only prepare what a worksheet gives.
            telling.blank = is_last && job.settings.story.blank == Some(true);
            let mut work = Work {
                operands: &operands,
                declared: declared.as_ref(),
                detail,
                telling: &telling,
                renaming,
                notes,
            };
            let mut product = stage.operation.perform(&mut work)?;
            if let (Answer::Automaton(Automaton(result)), false) =
                (&mut product.answer, work.renaming.is_empty())
            {
                *result = work.renaming.subject(result)?;
            }
            placed.extend(place(&mut product, &pins));
            // Typed parentheses belong to the typed regex, not to those made from it.
            telling.style.notation.typed_parentheses = false;
            answer = Some(product.answer);
            let mut own = Vec::new();
            for story in product.stories {
                let story = match job.settings.drawing.panels {
                    Some(Shown::Table) => story.table_alone(),
                    Some(Shown::Tuple) => story.tuple_alone(),
                    _ => story,
                };
                let mut story = title.iter().fold(story, |story, title| story.with_title(title));
                touches.apply(
                    &mut story,
                    if is_last { &job.captions } else { &[] },
                    &job.settings.limits(),
                )?;
                own.push(story);
            }
            stories.push(own);
        }
        let keeps_title =
            job.stages.iter().all(|stage| matches!(stage.entry.name, "show" | "info"));
        let answer = answer.expect("a job has a command");
        if job.settings.story.blank == Some(true) {
            stories.iter_mut().rev().skip(1).for_each(Vec::clear);
        }
        Ok(Performance { answer, stories, placed, title: title.filter(|_| keeps_title) })
    }
}

/// Pins the states of a result that `place` lines name, and returns those names.
fn place(product: &mut Product, pins: &[Located<Pin>]) -> Vec<String> {
    let (Answer::Automaton(Automaton(result)), [story]) =
        (&mut product.answer, &mut product.stories[..])
    else {
        return Vec::new();
    };
    let found = pins.iter().filter_map(|pin| {
        Some((
            pin.value.state.clone(),
            (result.nfa().find(&pin.value.state)?, [pin.value.cell.x, pin.value.cell.y]),
        ))
    });
    let (names, cells): (Vec<String>, Vec<_>) = found.unzip();
    if !cells.is_empty() {
        story.pin(&cells);
        *result = story.result().clone();
    }
    names
}

fn language_of(answer: Answer) -> Option<Language> {
    match answer {
        Answer::Automaton(automaton)
        | Answer::Repair(Repair { result: Repaired::Automaton(automaton), .. }) => {
            Some(Language::Automaton(automaton.0))
        }
        Answer::Regex(expression)
        | Answer::Repair(Repair { result: Repaired::Regex(expression), .. }) => {
            Some(Language::regex(expression.regex, expression.alphabet))
        }
        _ => None,
    }
}

impl Performance {
    pub(crate) fn captions(&self) -> Vec<String> {
        self.stories.iter().flatten().flat_map(Storyboard::captions).collect()
    }
}
