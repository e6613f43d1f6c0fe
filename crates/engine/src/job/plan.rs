//! A job whose operands have been read, so that nothing more depends on files.

use std::path::Path;

use automata_diagnostic::{Diagnostic, Result};
use automata_render::Storyboard;
use automata_render::story::Style;

use super::chain::Job;
use crate::answer::{Answer, Repair, Repaired};
use crate::commands::{Detail, Takes, Work};
use crate::input::{Input, Loader};
use crate::language::Language;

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
        let Input { language, title, declared, notation, .. } = self.first;
        let mut style = Style::new(job.settings.notation_over(notation), job.settings.limits());
        let (mut first, mut answer, mut stories) = (Some(language), None, Vec::new());
        for (stage, second) in job.stages.iter().zip(self.seconds) {
            if let (Takes::ReferenceAndAnswer, Some(answer)) = (stage.entry.takes, &second) {
                style.notation = job.settings.notation_over(answer.notation);
            }
            let operand = first.take().or_else(|| language_of(answer.take()?));
            let operands: Vec<Language> =
                operand.into_iter().chain(second.map(|input| input.language)).collect();
            let mut work =
                Work { operands: &operands, declared: declared.as_ref(), detail, style, notes };
            let product = stage.operation.perform(&mut work)?;
            // Typed parentheses belong to the typed regex, not to those made from it.
            style.notation.typed_parentheses = false;
            answer = Some(product.answer);
            let titled = |story: Storyboard| {
                title.iter().fold(story, |story, title| story.with_title(title))
            };
            stories.push(product.stories.into_iter().map(titled).collect());
        }
        let keeps_title =
            job.stages.iter().all(|stage| matches!(stage.entry.name, "show" | "info"));
        let answer = answer.expect("a job has a command");
        Ok(Performance { answer, stories, title: title.filter(|_| keeps_title) })
    }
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
