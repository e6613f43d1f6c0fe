//! From bytes as people save them to text that every reader can rely on.
//!
//! The result is composed (NFC), has `\n` alone as its line end, and no byte-order marks or other
//! invisible characters. Clean UTF-8 is borrowed, not copied.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{CoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use crate::diagnostic::{ErrorKind, ReadError, Result};

/// The largest input that is read. Whoever loads a file needs to load only one byte more.
pub const MAX_INPUT_BYTES: usize = 512 << 20;
/// How many bytes are looked at to tell text from other data.
const SAMPLE: usize = 4096;

pub(crate) struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// What had to be guessed.
    pub doubt: Option<String>,
}

pub(crate) fn decode(bytes: &[u8]) -> Result<Decoded<'_>> {
    check_size(bytes.len())?;
    refuse_known_binary(bytes)?;
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess_width(bytes), 0));
    let bytes = &bytes[mark..];
    let (text, doubt) = if encoding != UTF_8 {
        (transcode(bytes, encoding)?.into(), None)
    } else if bytes.iter().take(SAMPLE).any(|&byte| byte == 0) {
        return Err(not_text("binary data", "give a text file: .fa, JFLAP, DOT, JSON or a table"));
    } else if let Ok(text) = str::from_utf8(bytes) {
        (text.into(), None)
    } else if let Some(declared) = declared_in_xml(bytes) {
        (transcode(bytes, declared)?.into(), None)
    } else if is_damaged_utf8(bytes) {
        let doubt = "some bytes of the file are not UTF-8, so they are read as `\u{FFFD}`";
        (transcode(bytes, UTF_8)?.into(), Some(doubt.to_owned()))
    } else {
        let guess = guess_code_page(bytes);
        let doubt = format!("the file is not UTF-8, so it is read as {}", guess.name());
        (transcode(bytes, guess)?.into(), Some(doubt))
    };
    Ok(Decoded { text: normalize(text), doubt })
}

fn check_size(bytes: usize) -> Result<()> {
    if bytes <= MAX_INPUT_BYTES {
        return Ok(());
    }
    let message = format!("the file is larger than the limit of {} MiB", MAX_INPUT_BYTES >> 20);
    Err(ReadError::new(ErrorKind::OverLimit, message).hint("AT&T text is the most compact format"))
}

fn not_text(what: &str, hint: &str) -> ReadError {
    ReadError::new(ErrorKind::NotAnAutomaton, format!("this is {what}, not text")).hint(hint)
}

fn refuse_known_binary(bytes: &[u8]) -> Result<()> {
    const EXPORT: &str = "unpack an archive; save a spreadsheet as CSV, a document as plain text";
    const ORIGINAL: &str = "give the file that the picture was made from";
    const UTF_8_PLEASE: &str = "save it as UTF-8";
    const KNOWN: [(&[u8], &str, &str); 9] = [
        (b"PK\x03\x04", "a ZIP archive or an Office file", EXPORT),
        (b"\xD0\xCF\x11\xE0", "an Office file", EXPORT),
        (b"{\\rtf", "a rich-text document", "save it as plain text"),
        (b"%PDF-", "a PDF", ORIGINAL),
        (b"\x89PNG", "a picture", ORIGINAL),
        (b"\xFF\xD8\xFF", "a picture", ORIGINAL),
        (b"\xAC\xED\x00\x05", "a serialised Java object", "open it in JFLAP and save it as .jff"),
        (b"\xFF\xFE\x00\x00", "UTF-32 data", UTF_8_PLEASE),
        (b"\x00\x00\xFE\xFF", "UTF-32 data", UTF_8_PLEASE),
    ];
    match KNOWN.iter().find(|(magic, ..)| bytes.starts_with(magic)) {
        Some((_, what, hint)) => Err(not_text(what, hint)),
        None => Ok(()),
    }
}

/// UTF-16 without a mark shows itself by the zero in every other byte of its ASCII.
fn guess_width(bytes: &[u8]) -> &'static Encoding {
    let (pairs, _) = bytes[..bytes.len().min(SAMPLE)].as_chunks::<2>();
    let zeros = |side: usize| pairs.iter().filter(|pair| pair[side] == 0).count();
    let mostly_on =
        |side: usize| zeros(side) > pairs.len() / 2 && zeros(1 - side) <= zeros(side) / 4;
    match (mostly_on(0), mostly_on(1)) {
        (true, _) => UTF_16BE,
        (_, true) => UTF_16LE,
        _ => UTF_8,
    }
}

/// The legacy encoding that an XML declaration names. Editors leave `UTF-8` there when it is not.
fn declared_in_xml(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes.strip_prefix(b"<?xml")?[..bytes.len().min(100) - 5];
    let after = &head[memchr::memmem::find(head, b"encoding")?..];
    let label = after.split(|byte| b"\"'".contains(byte)).nth(1)?;
    Encoding::for_label(label).filter(|encoding| encoding.output_encoding() != UTF_8)
}

/// Text in a code page forms valid UTF-8 only by accident, and seldom.
fn is_damaged_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    valid > invalid
}

fn guess_code_page(bytes: &[u8]) -> &'static Encoding {
    // A few accents are too little for statistics, which would take `é` for a Cyrillic letter.
    // Other scripts show themselves by whole words outside ASCII.
    let is_foreign = |run: &[u8]| run.iter().all(|&byte| byte > 0xA0);
    let Some(first) = bytes.windows(3).position(is_foreign) else { return WINDOWS_1252 };
    let sample = &bytes[first.saturating_sub(SAMPLE)..bytes.len().min(first + 16 * SAMPLE)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, false);
    detector.guess(None, Utf8Detection::Deny)
}

/// Decodes piece by piece, because decoding at once reserves three times the input.
fn transcode(mut bytes: &[u8], encoding: &'static Encoding) -> Result<String> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut text = String::new();
    let mut piece = String::with_capacity(16 * SAMPLE);
    loop {
        piece.clear();
        let (result, read, _) = decoder.decode_to_string(bytes, &mut piece, true);
        check_size(text.len() + piece.len())?;
        text.push_str(&piece);
        bytes = &bytes[read..];
        if result == CoderResult::InputEmpty {
            return Ok(text);
        }
    }
}

/// What is pasted along with text and never meant: marks of byte order, direction and hyphenation,
/// zero-width spaces, and the end-of-file character of DOS.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(
        c,
        '\u{1A}' | '\u{AD}' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{2060}' | '\u{FEFF}'
    ) || ('\u{202A}'..='\u{202E}').contains(&c)
}

fn is_other_line_end(c: char) -> bool {
    matches!(c, '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Whether decoding would drop or change this character, so that a writer must escape it.
pub(crate) fn is_fragile(c: char) -> bool {
    let may_compose = || is_nfc_quick(std::iter::once(c)) != IsNormalized::Yes;
    c.is_control()
        || is_invisible(c)
        || is_other_line_end(c)
        || matches!(c, '\u{FFFE}' | '\u{FFFF}')
        || may_compose()
}

fn normalize(text: Cow<'_, str>) -> Cow<'_, str> {
    let is_ascii = text.is_ascii();
    let is_composed = is_ascii || is_nfc_quick(text.chars()) == IsNormalized::Yes;
    let is_clean = if is_ascii {
        memchr::memchr2(b'\r', 0x1A, text.as_bytes()).is_none()
    } else {
        is_composed && !text.contains(|c| is_invisible(c) || is_other_line_end(c))
    };
    if is_clean {
        return text;
    }
    let mut previous = ' ';
    let kept = text.chars().filter_map(|c| {
        let ends_crlf = std::mem::replace(&mut previous, c) == '\r' && c == '\n';
        (!ends_crlf && !is_invisible(c)).then_some(if is_other_line_end(c) { '\n' } else { c })
    });
    let mut tidied = String::with_capacity(text.len());
    if is_composed {
        tidied.extend(kept);
    } else {
        tidied.extend(kept.stream_safe().nfc());
    }
    tidied.into()
}

/// Text as people save it, in any encoding and with any line ends, as plain Unicode.
///
/// # Errors
/// If it is not text, or is too large.
pub fn decode_text(bytes: &[u8]) -> Result<String> {
    Ok(decode(bytes)?.text.into_owned())
}
