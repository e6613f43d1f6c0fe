//! Looking a message up.

use std::fmt;
use std::hash::BuildHasher;
use std::rc::Rc;
use std::sync::{Arc, OnceLock};

use automata_diagnostic::Diagnostic;
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use rustc_hash::FxBuildHasher;

use super::check;
use super::language::Language;
use super::template::{Argument, Piece, Template, fill, hole, with_maths};
use crate::memo::memo;
use crate::text::Text;

type Bundle = FluentBundle<FluentResource>;

memo!(MESSAGES: (Wording, String) => String, 1021 slots);

/// The words of figures and pages: a language's, perhaps with some replaced. Cloning is cheap.
#[derive(Clone, Default)]
pub struct Wording {
    language: Language,
    /// A file, and the bundle that stands in for the language's own. That one is parsed only when a word is needed.
    replaced: Option<Arc<(String, Bundle)>>,
}

impl Wording {
    /// A language's own words.
    pub fn of(language: Language) -> Self {
        Self { language, replaced: None }
    }

    /// A language's words, with the messages of a Fluent file in place of its own.
    ///
    /// # Errors
    /// If the file is malformed, or has a message or a variable that the catalogue lacks.
    pub fn replacing(language: Language, file: &str) -> Result<Self, Diagnostic> {
        let file = file.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        check::replacements(&file, language.catalogue())?;
        let mut bundle = bundle(language);
        bundle.add_resource_overriding(resource(file.clone()));
        Ok(Self { language, replaced: Some(Arc::new((file, bundle))) })
    }

    /// Its language.
    pub fn language(&self) -> Language {
        self.language
    }

    /// A message as plain text.
    pub fn plain(&self, id: &str, arguments: &[(&str, Argument<'_>)]) -> String {
        let source = self.format(id, arguments.iter().copied());
        if source.contains('`') {
            let pieces: Vec<(&str, Piece)> =
                arguments.iter().map(|&(name, value)| (name, value.into())).collect();
            return with_maths(&source, &pieces).plain();
        }
        let length = |(_, argument): &(&str, Argument<'_>)| {
            if let Argument::Text(text) = argument { text.len() } else { 0 }
        };
        let mut text =
            String::with_capacity(source.len() + arguments.iter().map(length).sum::<usize>());
        fill(&mut text, &source, |index| match arguments.get(index)? {
            (_, Argument::Text(value)) => Some(value),
            _ => None,
        });
        text
    }

    /// A message whose variables are all plain text, to be filled later.
    pub fn template(&self, id: &str, variables: &[&str]) -> Template {
        let source = self.format(id, variables.iter().map(|&name| (name, Argument::Text(""))));
        Template(source.replace('`', ""))
    }

    /// A message, typeset. It is called through `say!`.
    pub(crate) fn say(&self, id: &str, pieces: &[(&str, Piece)]) -> Text {
        let arguments = pieces.iter().map(|(name, piece)| (*name, piece.as_argument()));
        with_maths(&self.format(id, arguments), pieces)
    }

    /// A message with a hole for each argument that is text.
    fn format<'a>(
        &self,
        id: &str,
        arguments: impl Iterator<Item = (&'a str, Argument<'a>)> + Clone,
    ) -> Rc<String> {
        let mut call = String::with_capacity(64) + id;
        for (name, argument) in arguments.clone() {
            call.extend([" ", name, "="]);
            match argument {
                Argument::Text(_) => {}
                Argument::Number(number) => call += itoa::Buffer::new().format(number),
                Argument::Choice(choice) => call.extend(["'", choice]),
            }
        }
        let summary = FxBuildHasher.hash_one(&call);
        let look_up = |_: &_| self.look_up(id, arguments);
        MESSAGES.with(|memo| memo.recall(summary, (self.clone(), call), look_up))
    }

    fn look_up<'a>(
        &self,
        id: &str,
        given: impl Iterator<Item = (&'a str, Argument<'a>)>,
    ) -> String {
        static BUILT_IN: [OnceLock<Bundle>; Language::ALL.len()] =
            [const { OnceLock::new() }; Language::ALL.len()];
        let bundle = self.replaced.as_deref().map(|(_, bundle)| bundle).unwrap_or_else(|| {
            BUILT_IN[self.language as usize].get_or_init(|| bundle(self.language))
        });
        let mut arguments = FluentArgs::new();
        for (index, (name, argument)) in given.enumerate() {
            match argument {
                Argument::Text(_) => arguments.set(name, hole(index).to_string()),
                Argument::Number(number) => arguments.set(name, number),
                Argument::Choice(choice) => arguments.set(name, choice),
            }
        }
        let mut errors = Vec::new();
        let pattern = bundle.get_message(id).and_then(|message| message.value());
        let text =
            pattern.map(|pattern| bundle.format_pattern(pattern, Some(&arguments), &mut errors));
        debug_assert!(
            self.replaced.is_some() || (text.is_some() && errors.is_empty()),
            "{id}: {errors:?}"
        );
        // A message may run over several lines of its file, and an empty variant leaves a gap.
        text.as_deref()
            .unwrap_or(id)
            .split([' ', '\n'])
            .filter(|word| !word.is_empty())
            .collect::<Vec<_>>()
            .join(" ")
    }
}

impl PartialEq for Wording {
    fn eq(&self, other: &Self) -> bool {
        let [own, others] =
            [self, other].map(|wording| wording.replaced.as_deref().map(|(file, _)| file));
        self.language == other.language && own == others
    }
}

impl fmt::Debug for Wording {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Wording").field("language", &self.language).finish_non_exhaustive()
    }
}

fn bundle(language: Language) -> Bundle {
    let mut bundle = Bundle::new_concurrent(language.code().parse().into_iter().collect());
    bundle.set_use_isolating(false);
    bundle.add_resource_overriding(resource(language.catalogue().to_owned()));
    bundle
}

/// Faults have been looked for already: in a user's file when it was read, and in ours by a test.
fn resource(file: String) -> FluentResource {
    FluentResource::try_new(file).unwrap_or_else(|(resource, _)| resource)
}
