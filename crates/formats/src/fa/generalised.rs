//! Arrows that carry a regex, spelled out as moves so that every command can take the automaton.
//!
//! A union is parallel arrows, a concatenation a path through new states, and a star a loop on a
//! new state of its own, so that no way leads back into the arrow's source.

use std::collections::BTreeMap;

use automata_core::{Label, Names, Nfa, NfaBuilder, StateId};
use automata_regex_syntax::{Kind, Parsed, Regex};

use crate::diagnostic::{Result, cite};
use crate::document::{Body, Document, Format, Generalised};
use crate::draft::{check_states, max_moves, too_many};
use crate::regex;
use crate::source::Source;

/// `p => q: a*b`, with the regex as typed.
pub(super) struct Arrow<'a> {
    pub from: StateId,
    pub to: StateId,
    pub regex: &'a str,
}

/// Adds the arrows to a document that has all the states and the single arrows.
pub(super) fn add(
    source: &Source<'_>,
    document: &mut Document,
    arrows: &[Arrow<'_>],
) -> Result<()> {
    let (Body::Automaton(plain), [_, ..]) = (&document.body, arrows) else { return Ok(()) };
    let parsed: Vec<Parsed> = arrows
        .iter()
        .map(|arrow| parse(source, document, plain, arrow.regex))
        .collect::<Result<_>>()?;
    let mut spelled = with_states_of(plain);
    plain.alphabet().names().for_each(|symbol| _ = spelled.symbol(symbol));
    for each in plain.transitions() {
        let label = spelled.symbol(symbol_of(plain, each.label));
        spelled.add_move(each.from, label, each.to);
    }
    for (arrow, parsed) in arrows.iter().zip(&parsed) {
        let most = max_moves(source);
        let regex = parsed.regex.spell_out(most.saturating_sub(spelled.move_count()));
        let regex = regex.ok_or_else(|| too_many(source, arrow.regex, most, "moves"))?;
        parsed.regex.symbols().into_iter().for_each(|symbol| _ = spelled.symbol(symbol));
        spell(&mut spelled, arrow.from, &regex, arrow.to);
        check_states(source, arrow.regex, spelled.state_count())?;
    }
    let added =
        (1..=spelled.state_count() - plain.state_count()).map(|number| format!("m{number}"));
    let own = plain.states().map(|state| plain.name(state).into_owned());
    let nfa = spelled.build(Names::listed(own.chain(added)));
    document.generalised = Some(as_written(plain, arrows, &parsed));
    document.body = Body::Automaton(nfa);
    Ok(())
}

fn parse(source: &Source<'_>, document: &Document, plain: &Nfa, text: &str) -> Result<Parsed> {
    let is_split = |word: &&str| word.chars().nth(1).is_some() && text.contains(word);
    if document.declared_alphabet.is_none()
        && let Some(word) = plain.alphabet().names().find(is_split)
    {
        let message = format!("{} could be one symbol here, or several", cite(word));
        return Err(source.error(text, message).hint("declare the symbols on an `alphabet:` line"));
    }
    match regex::read(source, text, text, document.declared_alphabet.clone(), Format::Fa)?.body {
        Body::Regex(parsed) => Ok(parsed),
        _ => Err(source.error(text, "this is not a regex").hint("write it as in `p => q: a*b`")),
    }
}

fn symbol_of(nfa: &Nfa, label: Label) -> &str {
    label.symbol().map_or("", |id| nfa.alphabet().name(id))
}

fn with_states_of(nfa: &Nfa) -> NfaBuilder {
    let mut builder = NfaBuilder::new();
    for state in nfa.states() {
        builder.add_state();
        builder.set_accepting(state, nfa.is_accepting(state));
    }
    nfa.starts().iter().for_each(|&start| builder.add_start(start));
    builder
}

/// Adds ways from `from` to `to` that read the words of a regex with no shorthand.
fn spell(builder: &mut NfaBuilder, from: StateId, regex: &Regex, to: StateId) {
    let mut pending = vec![(from, regex, to)];
    while let Some((from, regex, to)) = pending.pop() {
        match regex.kind() {
            Kind::Epsilon => builder.add_move(from, Label::EPSILON, to),
            Kind::Symbol(name) => {
                let label = builder.symbol(name);
                builder.add_move(from, label, to);
            }
            Kind::Concat(parts) => {
                let mut stops = vec![from];
                stops.extend(parts[1..].iter().map(|_| builder.add_state()));
                stops.push(to);
                pending.extend(
                    parts
                        .iter()
                        .zip(stops.windows(2))
                        .rev()
                        .map(|(part, ends)| (ends[0], part, ends[1])),
                );
            }
            Kind::Star(body) => {
                let hub = builder.add_state();
                builder.add_move(from, Label::EPSILON, hub);
                builder.add_move(hub, Label::EPSILON, to);
                pending.push((hub, body, hub));
            }
            // A union, or ∅ as the union of nothing.
            _ => pending.extend(regex.children().iter().rev().map(|part| (from, part, to))),
        }
    }
}

fn as_written(plain: &Nfa, arrows: &[Arrow<'_>], parsed: &[Parsed]) -> Generalised {
    let single = plain
        .transitions()
        .map(|each| (each.from, Regex::symbol(symbol_of(plain, each.label)), each.to));
    let double = arrows
        .iter()
        .zip(parsed)
        .map(|(arrow, parsed)| (arrow.from, parsed.regex.clone(), arrow.to));
    let mut builder = with_states_of(plain);
    let mut by_name: BTreeMap<String, Regex> = BTreeMap::new();
    for (from, regex, to) in single.chain(double) {
        let name = if *regex.kind() == Kind::Epsilon { String::new() } else { regex.to_string() };
        let label = builder.symbol(&name);
        builder.add_move(from, label, to);
        by_name.insert(name, regex);
    }
    let skeleton = builder.build(plain.names().clone());
    let regexes = skeleton.alphabet().names().map(|name| by_name[name].clone()).collect();
    Generalised { skeleton, regexes, notation: parsed[0].notation }
}
