//! Reading `.fa`: the entries first, as they may stand anywhere, and then the body.

use automata_core::{Alphabet, Names, NfaBuilder};

use super::outline::{Entry, Outline, check_entries};
use super::{automaton, figure};
use crate::diagnostic::{Result, broken, cite};
use crate::document::{Body, Document, Format, Located, QuestionLines};
use crate::key::Key;
use crate::line::not_understood;
use crate::source::Source;
use crate::{description, regex, symbols, token};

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

    document.shows = as_typed(source, &outline, Key::Show, "show: dfa then minimize")?;
    figure::read(source, &outline, &mut document)?;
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
            if shows_only_proofs(outline) {
                let nothing = Body::Automaton(NfaBuilder::new().build(Names::letters()));
                return Ok(Document {
                    is_bodiless: true,
                    ..Document::new(nothing, Format::Fa, None)
                });
            }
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

/// `proof` is the one command that takes no operand.
fn shows_only_proofs(outline: &Outline<'_>) -> bool {
    let is_proof = |entry: &Entry<'_>| entry.value.split_whitespace().next() == Some("proof");
    let claims = [Key::Accepts, Key::Rejects, Key::Equals];
    outline.all(Key::Show).next().is_some()
        && outline.all(Key::Show).all(is_proof)
        && claims.into_iter().all(|key| outline.all(key).next().is_none())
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
