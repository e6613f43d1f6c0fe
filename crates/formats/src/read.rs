//! The entry points for reading.

use automata_core::Alphabet;

use crate::decode::decode;
use crate::detect::{Content, detect};
use crate::source::Source;
use crate::{Diagnostic, Document, ErrorKind, Format, ReadError, ReadOptions};
use crate::{att, dot, fa, grammar, jflap, json, regex, symbols, token};

/// The largest input that is read. Whoever loads a file needs to load only one byte more.
pub const MAX_INPUT_BYTES: usize = 512 << 20;

/// Reads a file's bytes, in whatever format and encoding they turn out to be.
///
/// # Errors
/// If they are some other kind of file, are broken, or are over a limit.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Document, ReadError> {
    let decoded = decode(bytes)?;
    let mut document = read_text(&decoded.text, options).or_else(|error| {
        let retyped = straighten(&decoded.text).filter(|_| error.kind() == ErrorKind::Broken);
        retyped.and_then(|text| read_text(&text, options).ok()).ok_or(error)
    })?;
    if let Some(encoding) = decoded.guessed {
        let warning =
            Diagnostic::new(format!("the file is not UTF-8, so it is read as {encoding}"));
        document.warnings.push(warning.with_hint("if a name looks wrong, save the file as UTF-8"));
    }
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

/// JSON or XML without a word processor's quotes and spaces, if it has any. Their parsers are
/// strict, and such signs may be meant inside a string, so this is a second try.
fn straighten(text: &str) -> Option<String> {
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
    let document = regex::read(&source, text, text, options.alphabet.clone(), Format::Regex)?;
    Ok(source.finish(document))
}

/// Reads a list of symbols such as `a,b` or `0-9`, as it stands after `alphabet:`.
///
/// # Errors
/// If a quote is left open.
pub fn read_alphabet(list: &str) -> Result<Alphabet, ReadError> {
    symbols::alphabet(&Source::new(list, &ReadOptions::default()), list)
}
