//! A submission as a report shows it.

use automata_conversions::repair::Reference;
use automata_core::{Limit, Nfa};
use automata_diagnostic::Result;
use automata_render::FigureFormat;
use automata_render::story::{self, Feedback};
use xxhash_rust::xxh3::Xxh3Default;

use crate::frames::picture;
use crate::input::Input;
use crate::language::Language;
use crate::settings::Settings;

/// A larger automaton is not drawn in the report, where it could not be read anyway.
const LARGEST_DRAWN: usize = 40;
/// The characters of a regex that the report shows.
const LONGEST_REGEX: usize = 400;

/// What only the drawn report needs.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Exhibit {
    /// The answer with its repair marked on it, unless it is too large.
    pub svg: Option<Vec<u8>>,
    /// The regex, if it is one and is short.
    pub regex: Option<String>,
    /// Equal for equal languages, unless they are large.
    pub language: Option<u128>,
}

impl Exhibit {
    /// `feedback` is there for a wrong answer.
    pub(super) fn new(input: &Input, feedback: Option<&Feedback>, settings: &Settings) -> Self {
        let regex = match &input.language {
            Language::Regex { regex, .. } => Some(regex.print(&input.notation)),
            Language::Automaton(_) => None,
        };
        let regex = regex.filter(|text| text.chars().count() <= LONGEST_REGEX);
        let minimal = feedback.and_then(|feedback| Reference::new(feedback.answer.nfa()).ok());
        let language = minimal.map(|reference| fingerprint(reference.minimal()));
        Self { svg: draw(input, feedback, settings).ok(), regex, language }
    }
}

fn draw(input: &Input, feedback: Option<&Feedback>, settings: &Settings) -> Result<Vec<u8>> {
    let limits =
        settings.limits().with(Limit::Drawn, settings.max_drawn().unwrap_or(LARGEST_DRAWN));
    let mut style = settings.telling(input.notation);
    style.style.limits = limits;
    let story = match feedback.filter(|feedback| feedback.repair.is_some()) {
        Some(feedback) => feedback.tell(&style)?,
        None => {
            let subject = input.language.subject(limits, true)?;
            limits.check(Limit::Drawn, subject.nfa().state_count())?;
            story::shown(&subject, &style)?
        }
    };
    picture(story, &settings.drawing, FigureFormat::Svg)
}

/// A hash of a minimal DFA's useful part, with the states numbered as a search from the start meets them.
fn fingerprint(dfa: &Nfa) -> u128 {
    let live = dfa.live();
    let mut hash = Xxh3Default::new();
    let mut met = dfa.starts().to_vec();
    let mut numbers: Vec<Option<usize>> =
        dfa.states().map(|state| dfa.is_start(state).then_some(0)).collect();
    let mut next = 0;
    while let Some(&state) = met.get(next) {
        next += 1;
        hash.update(if dfa.is_accepting(state) { b"\naccepts" } else { b"\nrejects" });
        for step in dfa.moves(state).iter().filter(|step| live[step.to.index()]) {
            let number = *numbers[step.to.index()].get_or_insert_with(|| {
                met.push(step.to);
                met.len() - 1
            });
            let symbol = step.label.symbol().map(|symbol| dfa.alphabet().name(symbol));
            hash.update(format!(" {symbol:?} {number}").as_bytes());
        }
    }
    hash.digest128()
}
