//! The entry points for reading.

use automata_core::Alphabet;

use crate::decode::decode;
use crate::definition::Definition;
use crate::detect::{Content, detect};
use crate::diagnostic::{ErrorKind, ReadError};
use crate::document::{Document, Format, ReadOptions};
use crate::pasted::{without_block_quotes, without_fence};
use crate::source::Source;
use crate::table::Table;
use crate::{att, description, dot, fa, grammar, jflap, json, regex, symbols, token};
use crate::{foreign, tex, tikz};
use automata_diagnostic::Diagnostic;

/// Reads a file's bytes, in whatever format and encoding they turn out to be.
///
/// # Errors
/// If they are some other kind of file, are broken, or are over a limit.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Document, ReadError> {
    let decoded = decode(bytes)?;
    let unquoted = without_block_quotes(&decoded.text);
    let text = without_fence(&unquoted);
    let mut document = read_text(text, options).or_else(|error| {
        let retyped = with_plain_quotes(text).filter(|_| error.kind() == ErrorKind::Broken);
        retyped.and_then(|text| read_text(&text, options).ok()).ok_or(error)
    })?;
    let hint = "if a name looks wrong, save the file as UTF-8";
    document.warnings.extend(decoded.doubt.map(|doubt| Diagnostic::warning(doubt).with_hint(hint)));
    Ok(document)
}

fn read_text(text: &str, options: &ReadOptions) -> Result<Document, ReadError> {
    let source = &Source::new(text, options);
    match detect(source).and_then(|content| read_content(source, content)) {
        Ok(document) => Ok(source.finish(document)),
        Err(error) if error.kind() == ErrorKind::OverLimit => Err(error),
        Err(error) => read_last_resorts(&Source::new(text, options), error),
    }
}

/// A definition may stand among any prose, and source code may look like a broken file of ours. So
/// neither is looked for until the format that was detected has failed with `error`.
fn read_last_resorts(source: &Source<'_>, error: ReadError) -> Result<Document, ReadError> {
    let may_be_foreign = !source.has_extension(&["fa", "md", "dot", "gv", "jff"]);
    if let Some(refusal) = foreign::refusal(source).filter(|_| may_be_foreign) {
        return Err(refusal);
    }
    let document = match Definition::find(source).ok_or(error)? {
        definition if definition.is_fixture => fa::read(source),
        definition => definition.read(source, None, Format::Definition),
    }?;
    Ok(source.finish(document))
}

fn read_content<'a>(source: &Source<'a>, content: Content<'a>) -> Result<Document, ReadError> {
    match content {
        Content::Fa => fa::read(source),
        Content::Jflap(xml) => jflap::read(source, xml),
        Content::Dot => dot::read(source),
        Content::Table(table) => table.read(source),
        Content::Json(object) => json::read(source, object),
        Content::Att => att::read(source),
        Content::Grammar => grammar::read(source),
        Content::Regex(line) => regex::read_alone(source, line),

        Content::Mermaid(diagram) => diagram.read(source),
        Content::Latex => {
            read_latex(&Source::new(&tex::without_comments(source.text), source.options))
        }
    }
}

/// The picture of a LaTeX document, or else its table or its equations.
fn read_latex(source: &Source<'_>) -> Result<Document, ReadError> {
    let table = Table::find_in_latex(source);
    let document = match (tikz::read(source), table) {
        (Ok(picture), Some(_)) => {
            source.warn("", || {
                ("the picture is read, and the table is not".into(), "give each a file".into())
            });
            picture
        }
        (Err(_), Some(table)) => table.read(source)?,
        (Err(error), None) if error.kind() == ErrorKind::NotAnAutomaton => {
            Definition::find(source).ok_or(error)?.read(source, None, Format::Definition)?
        }
        (picture, None) => picture?,
    };
    Ok(source.finish(document))
}

/// JSON or XML without a word processor's quotes and spaces, if it has any. Their parsers are
/// strict, and such signs may be meant inside a string, so this is a second try.
fn with_plain_quotes(text: &str) -> Option<String> {
    let plain = |c: char| match c {
        '‘' | '’' => '\'',
        _ if token::is_quote(c) => '"',
        _ if c.is_whitespace() && !c.is_ascii() => ' ',
        _ => c,
    };
    let is_strict = text.trim_start().starts_with(['{', '<']);
    (is_strict && text.contains(|c| plain(c) != c)).then(|| text.chars().map(plain).collect())
}

/// Reads a regex that was typed as an argument.
///
/// # Errors
/// If it is malformed, could mean two things, or is over a limit.
pub fn read_regex(text: &str, options: &ReadOptions) -> Result<Document, ReadError> {
    let source = Source::new(text, options);
    let document = regex::read(&source, text, text, None, Format::Regex)?;
    Ok(source.finish(document))
}

/// Reads a description that was typed as an argument, with or without `where:` in front.
///
/// # Errors
/// If it is malformed or over a limit, or the options declare no alphabet.
pub fn read_description(text: &str, options: &ReadOptions) -> Result<Document, ReadError> {
    let source = Source::new(text, options);
    let conditions = text.strip_prefix("where:").unwrap_or(text).trim_start();
    Ok(source.finish(description::read(&source, conditions, None)?))
}

/// Reads a list of symbols such as `a,b` or `0-9`, as it stands after `alphabet:`.
///
/// # Errors
/// If a quote is left open.
pub fn read_alphabet(list: &str) -> Result<Alphabet, ReadError> {
    symbols::alphabet(&Source::new(list, &ReadOptions::default()), list)
}
