//! The lines of `.fa` that shape its figures: `place`, `note`, `group` and `caption`.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::outline::Outline;
use crate::diagnostic::{Result, cite, suggest};
use crate::document::{Body, Caption, Document, Group, Located, Note, Pin, Point};
use crate::line::{PLACE_FORM, Remark, RemarkKind};
use crate::source::Source;
use crate::token::{self, Token};

/// Further than this, a pin is a slip, and the drawing would be nothing but white.
const MAX_CELL: f64 = 1000.0;
/// Each group is compared with every other, and far fewer would fill a slide.
const MAX_GROUPS: usize = 100;

/// Adds those lines to a document that has its body and its `show:` lines.
pub(super) fn read(
    source: &Source<'_>,
    outline: &Outline<'_>,
    document: &mut Document,
) -> Result<()> {
    if outline.places.is_empty() && outline.remarks.is_empty() {
        return Ok(());
    }
    let states = States::of(document);
    read_pins(source, outline, &states, document)?;
    let (mut noted, mut captioned) = (FxHashSet::default(), FxHashSet::default());
    for &(remark, shows) in &outline.remarks {
        if remark.value.is_empty() {
            return Err(source
                .error(remark.value, "nothing follows the `:`")
                .hint(remark.kind.form()));
        }
        let is_first = match remark.kind {
            RemarkKind::Note => {
                let note = note(source, remark, &states)?;
                let is_first = noted.insert(note.state.clone());
                document.notes.push(source.locate(remark.about, note));
                is_first
            }
            RemarkKind::Caption => {
                let caption = caption(source, remark, shows)?;
                let is_first = captioned.insert((caption.show, caption.step));
                document.captions.push(source.locate(remark.about, caption));
                is_first
            }
            RemarkKind::Group => {
                let group = group(source, remark, &states, &document.groups)?;
                document.groups.push(source.locate(remark.about, group));
                true
            }
        };
        if !is_first {
            let message = format!("there is such a line for {} already", cite(remark.about));
            return Err(source.error(remark.about, message).hint("keep one of the two lines"));
        }
    }
    Ok(())
}

/// The names of the states, in order and as a set, if the file itself has an automaton.
struct States(Option<(Vec<String>, FxHashSet<String>)>);

impl States {
    fn of(document: &Document) -> Self {
        let nfa = match (&document.generalised, &document.body) {
            (Some(written), _) => &written.skeleton,
            (None, Body::Automaton(nfa)) => nfa,
            (None, _) => return Self(None),
        };
        let names: Vec<String> = nfa.states().map(|state| nfa.name(state).into_owned()).collect();
        Self(Some((names.clone(), names.into_iter().collect())))
    }

    fn check(&self, source: &Source<'_>, name: &Token<'_>) -> Result<()> {
        match &self.0 {
            Some((names, known)) if !known.contains(&*name.text) => {
                let hint =
                    suggest(&name.text, names.iter().map(|name| &**name), "remove this line");
                Err(source
                    .error(name.raw, format!("{} is not a state", cite(&name.text)))
                    .hint(hint))
            }
            _ => Ok(()),
        }
    }
}

fn note(source: &Source<'_>, remark: Remark<'_>, states: &States) -> Result<Note> {
    let name = token::name(remark.about).ok().flatten();
    let Some(name) = name.filter(|name| name.raw.len() == remark.about.len()) else {
        return Err(source.error(remark.about, "a note is for one state").hint(remark.kind.form()));
    };
    states.check(source, &name)?;
    Ok(Note { state: name.text.into_owned(), text: unquoted(remark.value) })
}

/// `shows` is the number of `show:` lines above it.
fn caption(source: &Source<'_>, remark: Remark<'_>, shows: usize) -> Result<Caption> {
    let Some(step) = remark.about.parse::<u32>().ok().filter(|&step| step > 0) else {
        let message = format!("{} is not the number of a step", cite(remark.about));
        return Err(source.error(remark.about, message).hint(remark.kind.form()));
    };
    let Some(show) = shows.checked_sub(1) else {
        let error = source.error(remark.about, "there is no `show:` line above this caption");
        return Err(error.hint("put it below the `show:` line whose step it is for"));
    };
    Ok(Caption { show, step: step as usize, text: unquoted(remark.value) })
}

fn group(
    source: &Source<'_>,
    remark: Remark<'_>,
    states: &States,
    earlier: &[Located<Group>],
) -> Result<Group> {
    if earlier.len() == MAX_GROUPS {
        let message = format!("the file has more than the limit of {MAX_GROUPS} groups");
        return Err(source.over_limit(remark.about, message).hint("draw fewer boxes"));
    }
    // As after `accept:`, braces hold a list unless they are the name of a state.
    let is_state = |name: &str| states.check(source, &Token::bare(name)).is_ok();
    let whole = token::name(remark.value).ok().flatten();
    let is_set =
        whole.is_some_and(|name| name.raw.len() == remark.value.len() && !is_state(&name.text));
    let list = token::strip_braces(remark.value).filter(|_| is_set).unwrap_or(remark.value);
    let mut members: Vec<Cow<'_, str>> = Vec::new();
    let mut own: FxHashSet<Cow<'_, str>> = FxHashSet::default();
    token::names(source, list, |name| {
        states.check(source, &name)?;
        members.extend(own.insert(name.text.clone()).then_some(name.text));
        Ok(())
    })?;
    if members.is_empty() {
        return Err(source.error(remark.value, "this group has no state").hint(remark.kind.form()));
    }
    for other in earlier.iter().map(|other| &other.value) {
        let shared = other.states.iter().filter(|state| own.contains(state.as_str())).count();
        if shared > 0 && shared < own.len().min(other.states.len()) {
            let message = format!("this group and {} overlap", cite(&other.label));
            let hint = "two groups share no state, unless one holds all of the other";
            return Err(source.error(remark.about, message).hint(hint));
        }
    }
    let states = members.into_iter().map(Cow::into_owned).collect();
    Ok(Group { label: unquoted(remark.about), states })
}

fn unquoted(text: &str) -> String {
    token::unquote(text).text.into_owned()
}

fn read_pins(
    source: &Source<'_>,
    outline: &Outline<'_>,
    states: &States,
    document: &mut Document,
) -> Result<()> {
    let (mut placed, mut taken) = (FxHashSet::default(), FxHashSet::default());
    for &line in &outline.places {
        let Some((name, cell)) = split_pin(line) else {
            return Err(source.error(line, "this is not a state and a grid cell").hint(PLACE_FORM));
        };
        let error =
            |problem: &str| source.error(name.raw, format!("{} {problem}", cite(&name.text)));
        let is_own = match states.check(source, &name) {
            Err(unknown) if document.shows.is_empty() => return Err(unknown),
            checked => checked.is_ok(),
        };
        if !placed.insert(name.text.clone()) {
            return Err(error("is placed twice").hint("keep one of the two lines"));
        }
        // The states of different results may share a cell. Adding zero makes -0 and 0 one cell.

        if is_own && !taken.insert([cell.x, cell.y].map(|value| (value + 0.0).to_bits())) {
            return Err(error("is placed on another state").hint("give it a cell of its own"));
        }
        let pins = if is_own { &mut document.pins } else { &mut document.result_pins };
        pins.push(source.locate(name.raw, Pin { state: name.text.into_owned(), cell }));
    }
    Ok(())
}

fn split_pin(line: &str) -> Option<(Token<'_>, Point)> {
    let name = token::name(line).ok()??;
    let cell = line[name.raw.len()..].trim_start().strip_prefix(':')?;
    let mut numbers = cell
        .split(|c: char| c.is_whitespace() || ",()".contains(c))
        .filter(|number| !number.is_empty())
        .map(|number| number.replace('−', "-").parse().ok().filter(|n: &f64| n.abs() <= MAX_CELL));
    let cell = Point { x: numbers.next()??, y: numbers.next()?? };
    numbers.next().is_none().then_some((name, cell))
}
