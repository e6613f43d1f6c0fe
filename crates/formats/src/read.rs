//! The entry points for reading.

use automata_core::Alphabet;

use crate::decode::decode;
use crate::source::Source;
use crate::{Document, Format, ReadError, ReadOptions, att, fa, regex, symbols};

/// The largest input that is read. Whoever loads a file needs to load only one byte more.
pub const MAX_INPUT_BYTES: usize = 512 << 20;

/// Reads a file's bytes, in whatever format and encoding they turn out to be.
///
/// # Errors
/// If they are some other kind of file, are broken, or are over a limit.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Document, ReadError> {
    let decoded = decode(bytes)?;
    let source = Source::new(&decoded.text, options);
    let mut lines = source.text.lines().filter(|line| fa::classify(line).is_some());
    let document = match (lines.next(), lines.next()) {
        (Some(line), _) if att::is_line(line) == Some(true) => att::read(&source),
        (Some(line), None) if !line.contains(':') => {
            regex::read(&source, line, line, options.alphabet.clone(), Format::Regex)
        }
        _ => fa::read(&source),
    }?;
    Ok(source.finish(document))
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
