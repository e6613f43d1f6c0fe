//! Looking a message up.

use std::fmt;
use std::sync::{Arc, OnceLock};

use automata_diagnostic::Diagnostic;
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

use super::check;
use super::language::Language;
use super::template::{Argument, Piece, Template, hole, with_maths};
use crate::text::Text;

type Bundle = FluentBundle<FluentResource>;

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
        let pieces: Vec<(&str, Piece)> =
            arguments.iter().map(|&(name, value)| (name, value.into())).collect();
        self.say(id, &pieces).plain()
    }

    /// A message whose variables are all plain text, to be filled later.
    pub fn template(&self, id: &str, variables: &[&str]) -> Template {
        let pieces: Vec<(&str, Piece)> =
            variables.iter().map(|&name| (name, Text::default().into())).collect();
        Template(self.format(id, &pieces))
    }

    /// A message, typeset. It is called through `say!`.
    pub(crate) fn say(&self, id: &str, pieces: &[(&str, Piece)]) -> Text {
        with_maths(&self.format(id, pieces), pieces)
    }

    fn format(&self, id: &str, pieces: &[(&str, Piece)]) -> String {
        static BUILT_IN: [OnceLock<Bundle>; Language::ALL.len()] =
            [const { OnceLock::new() }; Language::ALL.len()];
        let bundle = self.replaced.as_deref().map(|(_, bundle)| bundle).unwrap_or_else(|| {
            BUILT_IN[self.language as usize].get_or_init(|| bundle(self.language))
        });
        let mut arguments = FluentArgs::with_capacity(pieces.len());
        for (index, (name, piece)) in pieces.iter().enumerate() {
            match *piece {
                Piece::Text(_) => arguments.set(*name, hole(index).to_string()),
                Piece::Number(number) => arguments.set(*name, number),
                Piece::Choice(choice) => arguments.set(*name, choice),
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
