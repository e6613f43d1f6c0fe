//! Telling a definition from prose and from a table, and reading it.

use automata_core::Alphabet;
use rustc_hash::FxHashSet;

use super::moves::{self, Move};
use crate::arrow_text::{self, ArrowTexts};
use crate::diagnostic::Result;
use crate::document::{Document, Format};
use crate::draft::Draft;
use crate::key::Key;
use crate::line::{self, Line};
use crate::source::Source;
use crate::tuple::{self, Tuple};
use crate::{symbols, token};

const FORM: &str = "write a move as `δ(p, a) = q`, and several targets as `{p, q}`";
/// How many lines are looked at to tell a definition.
const SAMPLE: usize = 200;

pub(crate) struct Definition {
    /// If the moves are bare rows, which of their three fields is the symbol.
    symbol_field: Option<usize>,
    /// Whether its name or lines such as `show:` make it a `.fa` file.
    pub is_fixture: bool,
}

/// The lines outside code blocks, each with whether only `.fa` gives it a meaning.
fn lines(text: &str) -> impl Iterator<Item = (&str, bool)> {
    let mut is_fenced = false;
    text.lines().filter_map(move |line| {
        let is_fence = line.trim_start().starts_with("```");
        is_fenced ^= is_fence;
        let is_ours = match line::classify(line).filter(|_| !is_fenced && !is_fence)? {
            Line::Other(_) | Line::Arrow(_) => false,
            Line::Entry { key, .. } => ![
                Key::Alphabet,
                Key::States,
                Key::Start,
                Key::Accept,
                Key::Transitions,
                Key::Machine,
            ]
            .contains(&key),
            _ => true,
        };
        Some((token::strip_comment(line).trim_start(), is_ours))
    })
}

impl Definition {
    pub(crate) fn find(source: &Source<'_>) -> Option<Self> {
        let (mut tuple, mut is_fixture) = (Tuple::default(), source.has_extension(&["fa"]));
        let (mut equations, mut triples, mut others) = (0, 0, Vec::new());
        for (line, is_ours) in lines(source.text).take(SAMPLE) {
            if matches!(line::classify(line), Some(Line::Arrow(_))) && line.contains(':') {
                return None;
            }
            is_fixture |= is_ours;
            let text = if is_ours { continue } else { tuple::plain(line) };
            match moves::parse(&text) {
                Some(moves) if text.contains(['=', '>', '→', '↦']) => equations += moves.len(),
                Some(moves) => triples += moves.len(),
                None if tuple.take(&text, line) => {}
                None => others.push(text),
            }
        }
        let has_start = tuple.start.is_some() || source.options.start.is_some();
        let has_parts = has_start || tuple.accept.is_some();
        if (has_parts && equations + triples > 0) || equations > others.len() {
            return Some(Self { symbol_field: None, is_fixture });
        }
        let rows: Vec<[&str; 3]> =
            others.iter().map(|text| moves::three_fields(text)).collect::<Option<_>>()?;
        // In a table for two symbols, both of the other columns hold states.
        let holds_symbols = |&field: &usize| {
            let sources: FxHashSet<&str> = rows.iter().map(|row| row[0]).collect();
            let states: FxHashSet<&str> =
                rows.iter().map(|row| row[3 - field]).chain(sources.clone()).collect();
            rows.iter().all(|row| !states.contains(row[field]))
                && rows.iter().any(|row| sources.contains(row[3 - field]))
        };
        let listed: Vec<&str> =
            tuple.alphabet.iter().flat_map(|part| part.list.split([',', ' '])).collect();
        let is_declared = |&field: &usize| {
            !rows.is_empty() && rows.iter().all(|row| listed.contains(&row[field]))
        };
        let symbol_field = [1, 2]
            .into_iter()
            .find(holds_symbols)
            .or(Some(1).filter(is_declared))
            .filter(|_| tuple.start.is_some())?;
        let is_header = |row: &[&str; 3]| {
            ["state", "from", "δ"].iter().any(|word| row[0].to_lowercase() == *word)
        };
        (!is_header(&rows[0])).then_some(Self { symbol_field: Some(symbol_field), is_fixture })
    }

    /// `declared` is the alphabet, if a `.fa` file's own reader has found one.
    pub(crate) fn read(
        &self,
        source: &Source<'_>,
        declared: Option<Alphabet>,
        format: Format,
    ) -> Result<Document> {
        let texts = || {
            lines(source.text).filter(|(_, is_ours)| !is_ours).map(|(at, _)| (tuple::plain(at), at))
        };
        let mut tuple = Tuple::default();
        for (text, at) in texts().filter(|(text, _)| moves::parse(text).is_none()) {
            tuple.take(&text, at);
        }
        let listed = tuple
            .alphabet
            .as_ref()
            .map(|part| symbols::alphabet(source, &part.list))
            .transpose()?;
        let mut draft = Draft::new(source, declared.or(listed));
        if let Some(states) = &tuple.states {
            for name in tuple::names(&draft, &states.list) {
                draft.state(name.into(), states.at)?;
            }
            draft.close_states();
        }
        let mut symbols = ArrowTexts::default();
        for (text, at) in texts() {
            match moves::parse(&text)
                .or_else(|| self.row(&text).filter(|_| !Tuple::default().take(&text, at)))
            {
                Some(moves) => {
                    moves.iter().try_for_each(|one| add_move(&mut draft, &mut symbols, one, at))?
                }
                None if Tuple::default().take(&text, at) => {}
                None if may_hold_moves(&draft, &text) || format == Format::Fa => {
                    let message = format!("line {} is not read", source.place(at).line());
                    source.warn(at, || (message, FORM.into()));
                }
                None => {}
            }
        }
        symbols.warn_of_ambiguous_words(&mut draft);
        draft.question_order_of_triples();
        tuple.mark(&mut draft)?;
        if format == Format::Fa && tuple.accept.is_none() && source.options.accept.is_none() {
            draft.warn_of_no_accepting("add a line such as `accept: q1`");
        }
        draft.finish(format, "add a line such as `start: q0`")
    }

    fn row<'t>(&self, text: &'t str) -> Option<Vec<Move<'t>>> {
        let (field, fields) = (self.symbol_field?, moves::three_fields(text)?);
        Some(vec![Move { from: fields[0], symbols: fields[field], targets: fields[3 - field] }])
    }
}

fn add_move<'a>(
    draft: &mut Draft<'_, '_>,
    symbols: &mut ArrowTexts<'a>,
    one: &Move<'_>,
    at: &'a str,
) -> Result<()> {
    let name = |text: &str| {
        token::name(text).ok().flatten().map_or(text.into(), |name| name.text.into_owned())
    };
    let from = draft.state(name(one.from).into(), at)?;
    let unquoted = one.symbols.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
    let items = arrow_text::items(unquoted.unwrap_or(one.symbols), true);
    let labels = symbols.labels(draft, items, at, FORM)?;
    // Where sets have moves of their own, they are the states of a subset construction.
    let is_one_state = one.from.starts_with('{') || draft.find(&name(one.targets)).is_some();
    let targets = match token::strip_braces(one.targets) {
        Some(list) if !is_one_state => tuple::names(draft, list),
        None if !is_one_state && ["∅", "Ø", "φ", "Φ", "ϕ", "-"].contains(&one.targets) => {
            Vec::new()
        }
        _ => vec![name(one.targets)],
    };
    for target in targets {
        let to = draft.state(target.into(), at)?;
        labels.iter().try_for_each(|&label| draft.add_move(from, label, to, at))?;
    }
    Ok(())
}

/// Whether a line applies δ or speaks of a state. `δ: Q × Σ → Q` does neither.
fn may_hold_moves(draft: &Draft<'_, '_>, text: &str) -> bool {
    let names = text
        .split(|c: char| !c.is_alphanumeric() && c != '_')
        .filter(|word| draft.find(word).is_some());
    ["δ(", "δ (", "delta("].iter().any(|call| text.contains(call))
        || names.count() > usize::from(!text.contains(['=', '>', '→']))
}
