//! Reading AT&T text in one pass over its bytes.
//!
//! Tools number their states 0, 1, 2, …, so a number is first taken as the state's id, and no name
//! is stored. Only a file with gaps is read again, with each number's rank as its id.

use std::borrow::Cow;

use automata_core::{Label, Limit, Names, StateId};
use automata_diagnostic::Kind;
use rustc_hash::{FxHashMap, FxHashSet};

use super::labels::{DECLARING_LOOP, SPACE, is_epsilon, is_wildcard};
use crate::diagnostic::{Result, broken, cite};
use crate::document::{Document, Format};
use crate::draft::{Draft, check_states};
use crate::source::Source;
use crate::token;

const FORM: &str = "a line is `from to symbol`, or an accepting state alone; states are numbers";

enum Line<'a> {
    Blank,
    Arc { from: u64, to: u64, symbol: &'a str },
    State { state: u64, accepts: bool },
}

pub(crate) fn read(source: &Source<'_>) -> Result<Document> {
    // That is how foma and OpenFst write the empty language.
    if token::skip_comments(source.text).is_empty() {
        let mut draft = Draft::new(source, None);
        let start = draft.add_nameless("")?;
        draft.add_start(start);
        source.warn("", || {
            ("the file is empty, and so is its language".into(), "check that it was saved".into())
        });
        return Ok(draft.finish_as(Format::Att, Names::numbered("")));
    }
    // A file cannot mention more states than it has bytes.
    let bound = source.options.limits.get(Limit::States).min(source.text.len()) as u64;
    let dense = read_numbered(source, |number| (number < bound).then_some(number as usize))?;
    if let Some(draft) = dense {
        return Ok(draft.finish_as(Format::Att, Names::numbered("")));
    }
    let numbers = sorted_numbers(source)?;
    let draft = read_numbered(source, |number| numbers.binary_search(&number).ok())?;
    let draft = draft.ok_or_else(|| broken("the file has no states").hint(FORM))?;
    let names = Names::computed(move |state| numbers[state.index()].to_string());
    Ok(draft.finish_as(Format::Att, names))
}

/// The automaton, unless `index_of` fails or leaves gaps.
fn read_numbered<'s, 'a>(
    source: &'s Source<'a>,
    index_of: impl Fn(u64) -> Option<usize>,
) -> Result<Option<Draft<'s, 'a>>> {
    let mut draft = Draft::new(source, None);
    let mut labels = Labels {
        ascii: [None; 128],
        others: FxHashMap::default(),
        zero: None,
        has_zero_loop: false,
    };
    let mut mentioned: Vec<bool> = Vec::new();
    let mut wildcards = Vec::new();
    let (mut rest, is_acceptor) = (source.text, has_three_columns(source));
    while !rest.is_empty() {
        let (at, line) = next_line(source, &mut rest, is_acceptor)?;
        let (first, second) = match line {
            Line::Blank => continue,
            Line::Arc { from, to, .. } => (from, to),
            Line::State { state, .. } => (state, state),
        };
        let (Some(first), Some(second)) = (index_of(first), index_of(second)) else {
            return Ok(None);
        };
        let is_first_line = mentioned.is_empty();
        while mentioned.len() <= first.max(second) {
            draft.add_nameless(at)?;
            mentioned.push(false);
        }
        (mentioned[first], mentioned[second]) = (true, true);
        let (first, second) = (StateId::new(first), StateId::new(second));
        if is_first_line {
            draft.add_start(first);
        }
        match line {
            Line::Arc { symbol, .. } if is_wildcard(symbol) => {
                wildcards.push((first, second, symbol))
            }
            Line::Arc { symbol, .. } if symbol != DECLARING_LOOP || first != second => {
                let label = labels.get(&mut draft, symbol)?;
                labels.has_zero_loop |= first == second && symbol == "0";
                draft.add_move(first, label, second, at)?;
            }
            Line::State { accepts: true, .. } => draft.accept(first),
            _ => {}
        }
    }
    if mentioned.is_empty() || mentioned.contains(&false) {
        return Ok(None);
    }
    add_wildcards(&mut draft, &labels, &wildcards)?;
    labels.question_zero(&mut draft);
    Ok(Some(draft))
}

/// A wildcard reads each declared symbol that no line names.
fn add_wildcards(
    draft: &mut Draft<'_, '_>,
    labels: &Labels<'_>,
    arcs: &[(StateId, StateId, &str)],
) -> Result<()> {
    let Some(&(.., at)) = arcs.first() else { return Ok(()) };
    let Some(alphabet) = draft.alphabet() else {
        let error = draft
            .source
            .error(at, "this wildcard stands for any symbol that the file does not name");
        return Err(error
            .with_kind(Kind::NeedsAlphabet)
            .hint("name each symbol in the regex that made the file"));
    };
    let named: FxHashSet<&Label> =
        labels.ascii.iter().chain(labels.others.values()).flatten().collect();
    let others: Vec<Label> =
        alphabet.ids().map(Label::from).filter(|label| !named.contains(label)).collect();
    arcs.iter().try_for_each(|&(from, to, at)| {
        others.iter().try_for_each(|&label| draft.add_move(from, label, to, at))
    })
}

/// Whether an early arc has one symbol, which makes a fourth column a weight.
fn has_three_columns(source: &Source<'_>) -> bool {
    source.text.lines().take(1000).any(|line| fields(line).1 == 3)
}

fn sorted_numbers(source: &Source<'_>) -> Result<Vec<u64>> {
    let mut numbers = FxHashSet::default();
    let (mut rest, is_acceptor) = (source.text, has_three_columns(source));
    while !rest.is_empty() {
        let (at, line) = next_line(source, &mut rest, is_acceptor)?;
        match line {
            Line::Blank => {}
            Line::Arc { from, to, .. } => numbers.extend([from, to]),
            Line::State { state, .. } => numbers.extend([state]),
        }
        check_states(source, at, numbers.len())?;
    }
    let mut numbers: Vec<u64> = numbers.into_iter().collect();
    numbers.sort_unstable();
    Ok(numbers)
}

/// The label of each field seen so far.
struct Labels<'a> {
    ascii: [Option<Label>; 128],
    others: FxHashMap<&'a str, Option<Label>>,
    /// Where the symbol `0` is first read.
    zero: Option<&'a str>,
    has_zero_loop: bool,
}

impl<'a> Labels<'a> {
    #[inline]
    fn get(&mut self, draft: &mut Draft<'_, '_>, field: &'a str) -> Result<Label> {
        let known = match field.as_bytes() {
            &[byte] => &mut self.ascii[usize::from(byte & 0x7F)],
            _ => self.others.entry(field).or_default(),
        };
        match *known {
            Some(label) => Ok(label),
            None if field == "0" && draft.lacks(field) => Ok(*known.insert(Label::EPSILON)),
            None => {
                self.zero = self.zero.or((field == "0").then_some(field));
                Ok(*known.insert(draft.label(&symbol(field), field)?))
            }
        }
    }

    /// Without a symbol table, OpenFst prints numbers, and 0 for ε. No one means an ε-loop.
    fn question_zero(&self, draft: &mut Draft<'_, '_>) {
        let are_numbers = self.others.keys().all(|field| field.parse::<u64>().is_ok())
            && (0u8..)
                .zip(&self.ascii)
                .all(|(byte, label)| label.is_none() || byte.is_ascii_digit());
        if let Some(at) =
            self.zero.filter(|_| are_numbers && !self.has_zero_loop && draft.known().is_none())
        {
            let hint =
                "if `fstprint` wrote this, give it the symbol table; else declare the alphabet";
            draft.doubt(at, "`0` is read as a symbol, not as OpenFst's empty word", hint);
        }
    }
}

fn symbol(field: &str) -> Cow<'_, str> {
    match token::unquote(field) {
        quoted if quoted.is_quoted => quoted.text,
        _ if is_epsilon(field) => "".into(),
        _ => field.replace(SPACE, " ").replace("@_TAB_@", "\t").into(),
    }
}

/// Takes the next line off `rest`.
#[inline]
fn next_line<'a>(
    source: &Source<'_>,
    rest: &mut &'a str,
    is_acceptor: bool,
) -> Result<(&'a str, Line<'a>)> {
    let (length, line) = match usual_line(rest) {
        Some(found) => found,
        None => {
            let text = rest.split_inclusive('\n').next().unwrap_or(rest);
            (text.len(), any_line(source, text, is_acceptor)?)
        }
    };
    let (at, after) = rest.split_at(length);
    *rest = after;
    Ok((at, line))
}

/// The length and content of a line exactly as tools write it, with a symbol of one byte.
#[inline]
fn usual_line(text: &str) -> Option<(usize, Line<'_>)> {
    let (from, rest) = leading_number(text.as_bytes())?;
    let rest = match rest.split_first()? {
        (b'\n', rest) => {
            return Some((text.len() - rest.len(), Line::State { state: from, accepts: true }));
        }
        (b'\t', rest) => rest,
        _ => return None,
    };
    let (to, rest) = leading_number(rest)?;
    let end = text.len() - rest.len();
    match *rest {
        [b'\t', input, b'\t', output, b'\n', ..] if input == output && input >= b' ' => {
            Some((end + 5, Line::Arc { from, to, symbol: text.get(end + 1..end + 2)? }))
        }
        _ => None,
    }
}

#[inline]
fn leading_number(bytes: &[u8]) -> Option<(u64, &[u8])> {
    let (mut number, mut length) = (0u64, 0);
    while let Some(digit @ b'0'..=b'9') = bytes.get(length) {
        number = number.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
        length += 1;
    }
    (1..=19).contains(&length).then(|| (number, &bytes[length..]))
}

/// Whether `line` has the shape of an arc (`Some(true)`) or of an accepting state.
pub(crate) fn is_line(line: &str) -> Option<bool> {
    let is_number = |field: &str| field.parse::<u64>().is_ok();
    match fields(line) {
        ([from, to, ..], 3..=5) if is_number(from) && is_number(to) => Some(true),
        ([state, weight, ..], count @ 1..=2) if is_number(state) => {
            (count == 1 || weight.parse::<f64>().is_ok()).then_some(false)
        }
        _ => None,
    }
}

/// The first six fields, and how many of them there are.
fn fields(line: &str) -> ([&str; 6], usize) {
    let (mut fields, mut count) = ([""; 6], 0);
    let is_comment = line.trim_start().starts_with('#');
    // Between tabs, a space may be a symbol or part of one.
    let is_tabbed = line.trim_end_matches(['\t', '\n']).matches('\t').count() >= 3;
    let is_separator = |c: char| if is_tabbed { c == '\t' || c == '\n' } else { c.is_whitespace() };
    let pieces = line.split(is_separator).filter(|piece| !piece.is_empty());
    for piece in pieces.take(if is_comment { 0 } else { 6 }) {
        let field = if piece.trim().is_empty() { piece } else { piece.trim() };
        fields[count] = field;
        count += 1;
    }
    (fields, count)
}

fn any_line<'a>(source: &Source<'_>, line: &'a str, is_acceptor: bool) -> Result<Line<'a>> {
    let number = |field: &str| {
        let error = || source.error(field, format!("{} is not a state's number", cite(field)));
        field.parse::<u64>().map_err(|_| error().hint(FORM))
    };
    let (fields, count) = fields(line);
    let [first, second, input, output, fifth, sixth] = fields;
    let arc = || Ok(Line::Arc { from: number(first)?, to: number(second)?, symbol: input });
    let is_number = |field: &str| field.parse::<f64>().is_ok();
    // An arc of infinite weight is on no path.
    let weighted = |field| match weight(source, field)?.is_finite() {
        true => arc(),
        false => Ok(Line::State { state: number(first)?, accepts: false }),
    };
    match count {
        0 => Ok(Line::Blank),
        1 => Ok(Line::State { state: number(first)?, accepts: true }),
        2 => {
            Ok(Line::State { state: number(first)?, accepts: weight(source, second)?.is_finite() })
        }
        3 => arc(),
        4 if input == output || symbol(input) == symbol(output) => arc(),
        5 if input == output || symbol(input) == symbol(output) => weighted(fifth),
        4 if is_number(output) && (is_acceptor || output.contains('.') || !is_number(input)) => {
            if output == "0" && !is_acceptor {
                source.warn(output, || {
                    ("this `0` is read as a weight, not as an output".into(), FORM.into())
                });
            }
            weighted(output)
        }
        4 | 5 => {
            arc()?;
            let error = source.error(output, "this is a transducer: it writes another symbol");
            Err(error.hint("an automaton has the same symbol in both columns"))
        }
        _ => Err(source.error(sixth, "this line has too many columns").hint(FORM)),
    }
}

/// A weight, where 0 means nothing and infinity "not accepting".
fn weight(source: &Source<'_>, field: &str) -> Result<f64> {
    let error = || source.error(field, format!("{} is not a weight", cite(field))).hint(FORM);
    let weight: f64 = field.parse().map_err(|_| error())?;
    if weight != 0.0 && weight.is_finite() {
        source.warn(field, || {
            let hint = "if this is an arrow's target, its symbol is missing";
            ("weights are ignored".into(), hint.into())
        });
    }
    Ok(weight)
}
