//! A job whose operands have been read, so that nothing more depends on the disk.

use std::path::Path;

use automata_core::Alphabet;
use automata_render::Storyboard;
use automata_render::story::Style;

use super::Job;
use super::answer::{Answer, set};
use super::grammar::Operation;
use super::perform::{Detail, Performer};
use crate::diagnostic::{Diagnostic, Result};
use crate::input::{Input, Loader};
use crate::language::Language;
use crate::settings::Settings;

pub(crate) struct Plan {
    first: Input,
    /// Each command, with its second operand.
    stages: Vec<(Operation, Option<Input>)>,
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
    pub(crate) fn new(job: &Job, first: Input, folder: &Path, loader: &mut Loader) -> Result<Self> {
        let stages = job.stages.iter().map(|operation| {
            let read =
                |typed| loader.operand(typed, folder, &job.settings, first.declared.as_ref());
            Ok((operation.clone(), operation.second().map(read).transpose()?))
        });
        Ok(Self { stages: stages.collect::<Result<_>>()?, first })
    }

    /// Runs the stages in turn. Each one's operand is freed as soon as it has been used.
    pub(crate) fn perform(
        self,
        detail: Detail,
        settings: &Settings,
        notes: &mut Vec<Diagnostic>,
    ) -> Result<Performance> {
        let Input { language, title, declared, notation } = self.first;
        let style = Style::new(settings.notation_over(notation), settings.limits());
        let mut performer = Performer { detail, style, notes };
        let (mut answer, mut stories) = (Answer::Language(language), Vec::new());
        let is_unchanged =
            |operation: &Operation| matches!(operation, Operation::Show | Operation::Info);
        let keeps_title = self.stages.iter().all(|(operation, _)| is_unchanged(operation));
        for (operation, second) in self.stages {
            let Answer::Language(operand) = answer else {
                unreachable!("`then` follows only languages")
            };
            let second = second.map(|input| input.language);
            let outcome = performer.perform(&operation, &operand, second.as_ref())?;
            // Typed parentheses belong to the typed regex, not to those made from it.
            performer.style.notation.typed_parentheses = false;
            answer = outcome.answer;
            if let (Operation::Complement, None, Answer::Language(Language::Automaton(result))) =
                (&operation, &declared, &answer)
            {
                performer.notes.push(inferred(result.nfa().alphabet()));
            }
            let titled = outcome.stories.into_iter().map(|story| match &title {
                Some(title) => story.with_title(title),
                None => story,
            });
            stories.push(titled.collect());
        }
        Ok(Performance { answer, stories, title: title.filter(|_| keeps_title) })
    }
}

fn inferred(alphabet: &Alphabet) -> Diagnostic {
    let sigma = set(alphabet.names());
    Diagnostic::note(format!("the alphabet is inferred from the symbols used: Σ = {sigma}"))
        .with_hint(
            "the complement depends on it; declare another with --alphabet or an `alphabet:` line",
        )
}

impl Performance {
    pub(crate) fn captions(&self) -> Vec<String> {
        self.stories.iter().flatten().flat_map(Storyboard::captions).collect()
    }
}
