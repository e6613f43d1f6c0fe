//! Reading `.fa`: the entries first, as they may stand anywhere, and then the body.

use automata_core::Alphabet;
use rustc_hash::FxHashSet;

use super::automaton;
use crate::diagnostic::{Result, broken, cite, suggest};
use crate::key::Key;
use crate::line::{Line, PLACE_FORM, lines, not_understood};
use crate::source::Source;
use crate::{
    Body, Document, Format, Located, Pin, Point, QuestionLines, description, regex, symbols, token,
};

/// The most `key:` lines, `place` lines and test words together, as each keeps its source line.
const MAX_ENTRIES: usize = 200_000;
/// Further than this, a pin is a slip, and the drawing would be nothing but white.
const MAX_CELL: f64 = 1000.0;

pub(super) struct Entry<'a> {
    pub key: Key,
    pub name: &'a str,
    pub value: &'a str,
}

/// What one pass over a file finds.
#[derive(Default)]
pub(super) struct Outline<'a> {
    entries: Vec<Entry<'a>>,
    places: Vec<&'a str>,
    pub first_arrow: Option<&'a str>,
    pub first_other: Option<&'a str>,
}

impl<'a> Outline<'a> {
    fn of(source: &Source<'a>) -> Result<Self> {
        let mut outline = Self::default();
        for line in lines(source.text) {
            let at = match line {
                Line::Entry { key, name, value } => {
                    outline.entries.push(Entry { key, name, value });
                    name
                }
                Line::Place(rest) => {
                    outline.places.push(rest);
                    rest
                }
                Line::Arrow(line) => *outline.first_arrow.get_or_insert(line),
                Line::Other(line) => *outline.first_other.get_or_insert(line.trim_start()),
            };
            check_entries(source, at, outline.entries.len() + outline.places.len())?;
        }
        Ok(outline)
    }

    pub(super) fn all(&self, key: Key) -> impl Iterator<Item = &Entry<'a>> {
        self.entries.iter().filter(move |entry| entry.key == key)
    }

    /// The entry of a key that may stand once.
    fn single(&self, source: &Source<'_>, key: Key) -> Result<Option<&Entry<'a>>> {
        match self.all(key).nth(1) {
            Some(second) => Err(source
                .error(second.name, format!("{} is given twice", cite(second.name)))
                .hint("keep one of the two lines")),
            None => Ok(self.all(key).next()),
        }
    }
}

fn check_entries(source: &Source<'_>, at: &str, count: usize) -> Result<()> {
    if count <= MAX_ENTRIES {
        return Ok(());
    }
    let message = format!("the file has more than the limit of {MAX_ENTRIES} keys and test words");
    Err(source.over_limit(at, message).hint("split it into several fixtures"))
}

pub(crate) fn read(source: &Source<'_>) -> Result<Document> {
    let outline = Outline::of(source)?;
    if let Some(version) = outline.single(source, Key::Version)?.filter(|entry| entry.value != "1")
    {
        let message = format!("this program reads version 1, not {}", cite(version.value));
        return Err(source.error(version.value, message).hint("update the program"));
    }
    let declared = outline.single(source, Key::Alphabet)?;
    let declared = declared.map(|entry| symbols::alphabet(source, entry.value)).transpose()?;
    let mut document = body(source, &outline, declared)?;
    if let Some(title) = outline.single(source, Key::Title)?.filter(|entry| !entry.value.is_empty())
    {
        document.title = Some(token::unquote(title.value).text.into_owned());
    }
    document.pins = pins(source, &outline, &document.body)?;
    document.shows = as_typed(source, &outline, Key::Show, "show: dfa then minimize")?;
    document.equals = as_typed(source, &outline, Key::Equals, "equals: (a|b)*bb")?;
    document.accepts = words(source, &outline, Key::Accepts)?;
    document.rejects = words(source, &outline, Key::Rejects)?;
    document.question = question(source, &outline)?;
    Ok(document)
}

fn question(source: &Source<'_>, outline: &Outline<'_>) -> Result<QuestionLines> {
    let single = |key, example| -> Result<_> {
        outline.single(source, key)?;
        Ok(as_typed(source, outline, key, example)?.pop())
    };
    let text =
        outline.all(Key::Question).map(|entry| token::unquote(entry.value).text.into_owned());
    Ok(QuestionLines {
        text: text.collect(),
        points: single(Key::Points, "points: 2")?,
        require: single(Key::Require, "require: dfa")?,
        max_size: single(Key::MaxSize, "max-size: 4")?,
    })
}

fn body<'a>(
    source: &Source<'a>,
    outline: &Outline<'a>,
    declared: Option<Alphabet>,
) -> Result<Document> {
    let single = |key| outline.single(source, key);
    let mut bodies =
        [single(Key::Regex)?, single(Key::Where)?, single(Key::From)?].into_iter().flatten();
    let mut keys = [Key::Start, Key::Accept, Key::States].into_iter();
    let own = keys.find_map(|key| outline.all(key).next()).map(|entry| entry.name);
    let own = own.or(outline.first_arrow);
    let Some(entry) = bodies.next() else {
        if own.or(outline.first_other).is_none() {
            let error = broken("the file describes no automaton");
            return Err(
                error.hint("add `start:` and arrows such as `p -> q: a`, or a `regex:` line")
            );
        }
        return automaton::read(source, outline, declared);
    };
    if let Some(line) = outline.first_other {
        return Err(not_understood(source, line));
    }
    if let Some(second) = own.or(bodies.next().map(|other| other.name)) {
        let message = format!("this cannot stand beside {}", cite(&format!("{}:", entry.name)));
        let hint = "a file has one of `regex:`, `where:`, `from:` and an automaton; test words go in `accepts:`";
        return Err(source.error(second, message).hint(hint));
    }
    if entry.key == Key::Regex {
        let text = value(source, entry, "regex: (a|b)*bb")?;
        return regex::read(source, text, text, declared, Format::Fa);
    }
    if entry.key == Key::Where {
        return description::read(source, value(source, entry, "where: ends with ab")?, declared);
    }
    let path = token::unquote(value(source, entry, "from: other.jff")?);
    let body = Body::From(source.locate(path.raw, path.text.into_owned()));
    Ok(Document::new(body, Format::Fa, source.alphabet(declared)))
}

fn value<'a>(source: &Source<'_>, entry: &Entry<'a>, example: &str) -> Result<&'a str> {
    if entry.value.is_empty() {
        let error = source.error(entry.value, format!("nothing follows {}", cite(entry.name)));
        return Err(error.hint(format!("write it as in `{example}`")));
    }
    Ok(entry.value)
}

fn as_typed(
    source: &Source<'_>,
    outline: &Outline<'_>,
    key: Key,
    example: &str,
) -> Result<Vec<Located<String>>> {
    let locate = |text: &str| source.locate(text, text.to_owned());
    outline.all(key).map(|entry| value(source, entry, example).map(locate)).collect()
}

fn words(source: &Source<'_>, outline: &Outline<'_>, key: Key) -> Result<Vec<Located<String>>> {
    let mut words = Vec::new();
    for entry in outline.all(key) {
        symbols::items(source, entry.value, |word| {
            words.push(source.locate(word.raw, word.text.into_owned()));
            check_entries(source, word.raw, words.len())
        })?;
    }
    Ok(words)
}

fn pins(source: &Source<'_>, outline: &Outline<'_>, body: &Body) -> Result<Vec<Located<Pin>>> {
    let names: Vec<_> = match body {
        Body::Automaton(nfa) if !outline.places.is_empty() => {
            nfa.states().map(|state| nfa.name(state)).collect()
        }
        _ => Vec::new(),
    };
    let known: FxHashSet<&str> = names.iter().map(|name| &**name).collect();
    let (mut placed, mut taken) = (FxHashSet::default(), FxHashSet::default());
    let mut pins = Vec::new();
    for &line in &outline.places {
        let Some((name, cell)) = split_pin(line) else {
            return Err(source.error(line, "this is not a state and a grid cell").hint(PLACE_FORM));
        };
        let error =
            |problem: &str| source.error(name.raw, format!("{} {problem}", cite(&name.text)));
        if matches!(body, Body::Automaton(_)) && !known.contains(&*name.text) {
            let hint = suggest(&name.text, names.iter().map(|name| &**name), "remove this line");
            return Err(error("is not a state").hint(hint));
        }
        if !placed.insert(name.text.clone()) {
            return Err(error("is placed twice").hint("keep one of the two lines"));
        }
        // Adding zero makes -0 and 0 one cell.
        if !taken.insert([cell.x, cell.y].map(|value| (value + 0.0).to_bits())) {
            return Err(error("is placed on another state").hint("give it a cell of its own"));
        }
        pins.push(source.locate(name.raw, Pin { state: name.text.into_owned(), cell }));
    }
    Ok(pins)
}

fn split_pin(line: &str) -> Option<(token::Token<'_>, Point)> {
    let name = token::name(line).ok()??;
    let cell = line[name.raw.len()..].trim_start().strip_prefix(':')?;
    let mut numbers = cell
        .split(|c: char| c.is_whitespace() || ",()".contains(c))
        .filter(|number| !number.is_empty())
        .map(|number| number.replace('−', "-").parse().ok().filter(|n: &f64| n.abs() <= MAX_CELL));
    let cell = Point { x: numbers.next()??, y: numbers.next()?? };
    numbers.next().is_none().then_some((name, cell))
}
