//! The entry points for reading.

use automata_core::Alphabet;

use crate::decode::decode;
use crate::detect::{Content, detect};
use crate::source::Source;
use crate::{Diagnostic, Document, ErrorKind, Format, ReadError, ReadOptions};
use crate::{att, description, dot, fa, grammar, jflap, json, regex, symbols, token};

/// Reads a file's bytes, in whatever format and encoding they turn out to be.
///
/// # Errors
/// If they are some other kind of file, are broken, or are over a limit.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Document, ReadError> {
    let decoded = decode(bytes)?;
    let text = without_fence(&decoded.text);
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
    let document = match detect(source)? {
        Content::Fa => fa::read(source),
        Content::Jflap(xml) => jflap::read(source, xml),
        Content::Dot => dot::read(source),
        Content::Table(table) => table.read(source),
        Content::Json(object) => json::read(source, object),
        Content::Att => att::read(source),
        Content::Grammar => grammar::read(source),
        Content::Regex(line) => regex::read_alone(source, line),
    }?;
    Ok(source.finish(document))
}

/// What is inside a file that is one Markdown code block, as pasted from a chat or a forum.
/// The first line end stays, so that lines keep their numbers.
fn without_fence(text: &str) -> &str {
    let block = text.strip_prefix("```").and_then(|rest| rest.trim_end().strip_suffix("\n```"));
    let inside = block.and_then(|block| Some(&block[block.find('\n')?..]));
    inside.filter(|inside| !inside.contains("\n```")).unwrap_or(text)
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
