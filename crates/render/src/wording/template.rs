//! A message with holes, and what fills them.

use crate::text::{Face, Script, Text};

/// The first of the private characters that stand for a message's pieces.
const FIRST_HOLE: u32 = 0xF_0000;

/// A message of the catalogue as [`Text`]: `say!(telling, "run-read", symbol = text, count = 2)`.
macro_rules! say {
    ($speaker:expr, $id:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $speaker.say($id, &[$((stringify!($name), $crate::wording::Piece::from($value))),*])
    };
}
pub(crate) use say;

/// The value of a variable in a message.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Argument<'a> {
    /// Any text, which stands as it is.
    Text(&'a str),
    /// A number, which may also choose a plural.
    Number(usize),
    /// The key of one of the message's variants.
    Choice(&'static str),
}

/// The same, with typeset text.
#[derive(Clone, Debug)]
pub(crate) enum Piece {
    Text(Text),
    Number(usize),
    Choice(&'static str),
}

impl Piece {
    /// What Fluent sees of it, which is never its text.
    pub(super) fn as_argument(&self) -> Argument<'static> {
        match *self {
            Self::Text(_) => Argument::Text(""),
            Self::Number(number) => Argument::Number(number),
            Self::Choice(choice) => Argument::Choice(choice),
        }
    }
}

impl From<Text> for Piece {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}

impl From<&Text> for Piece {
    fn from(text: &Text) -> Self {
        Self::Text(text.clone())
    }
}

impl From<usize> for Piece {
    fn from(number: usize) -> Self {
        Self::Number(number)
    }
}

impl From<&'static str> for Piece {
    fn from(choice: &'static str) -> Self {
        Self::Choice(choice)
    }
}

impl From<bool> for Piece {
    fn from(holds: bool) -> Self {
        Self::Choice(if holds { "yes" } else { "no" })
    }
}

impl From<Argument<'_>> for Piece {
    fn from(argument: Argument<'_>) -> Self {
        match argument {
            Argument::Text(text) => Self::Text(Text::prose(text)),
            Argument::Number(number) => Self::Number(number),
            Argument::Choice(choice) => Self::Choice(choice),
        }
    }
}

/// A message of plain text that is filled many times.
#[derive(Clone, Debug)]
pub struct Template(pub(super) String);

impl Template {
    /// The message with these values, in the order in which its variables were named.
    pub fn fill(&self, values: &[&str]) -> String {
        let mut text = String::with_capacity(self.0.len() + 16);
        self.fill_into(&mut text, values);
        text
    }

    pub(crate) fn fill_into(&self, out: &mut String, values: &[&str]) {
        fill(out, &self.0, |index| values.get(index).copied());
    }
}

/// Appends `source`, with a value in each of its holes that has one.
pub(super) fn fill<'a>(out: &mut String, source: &str, value: impl Fn(usize) -> Option<&'a str>) {
    let mut written = 0;
    for (at, character) in source.char_indices() {
        if let Some(value) = hole_index(character).and_then(&value) {
            out.extend([&source[written..at], value]);
            written = at + character.len_utf8();
        }
    }
    *out += &source[written..];
}

pub(super) fn hole(index: usize) -> char {
    char::from_u32(FIRST_HOLE + index as u32).unwrap_or_default()
}

fn hole_index(character: char) -> Option<usize> {
    u32::from(character).checked_sub(FIRST_HOLE).map(|index| index as usize)
}

/// Sets a text in which mathematics stands between backticks, and fills its holes.
pub(crate) fn with_maths(source: &str, pieces: &[(&str, Piece)]) -> Text {
    let mut text = Text::default();
    let stretches = source.split('`').count();
    for (index, stretch) in source.split('`').enumerate() {
        // A backtick that is never closed is just a character.
        let is_open = index % 2 == 1 && index + 1 == stretches;
        if is_open {
            text = text + "`";
        }
        let set = if index % 2 == 1 && !is_open { formula } else { Text::prose };
        let mut rest = stretch;
        let piece = |character: char| match pieces.get(hole_index(character)?) {
            Some((_, Piece::Text(piece))) => Some(piece),
            _ => None,
        };
        while let Some((at, character, piece)) =
            rest.char_indices().find_map(|(at, c)| Some((at, c, piece(c)?)))
        {
            text = text + set(&rest[..at]) + piece;
            rest = &rest[at + character.len_utf8()..];
        }
        text = text + set(rest);
    }
    text
}

/// Letters are italic, `*` is raised, and so is the sign after `^`. A number after a letter is an
/// index, as is the sign after `_`.
fn formula(source: &str) -> Text {
    let (mut text, mut takes_index) = (Text::default(), false);
    let mut characters = source.chars();
    while let Some(character) = characters.next() {
        let (character, script) = match (character, characters.clone().next()) {
            ('_' | '^', Some(next)) => {
                characters.next();
                (next, if character == '_' { Script::Sub } else { Script::Sup })
            }
            ('*', _) => (character, Script::Sup),
            ('0'..='9', _) if takes_index => (character, Script::Sub),
            _ => (character, Script::Base),
        };
        let is_letter = character.is_ascii_alphabetic() || ('α'..='ω').contains(&character);
        takes_index = (is_letter && script == Script::Base)
            || (script == Script::Sub && character.is_ascii_digit());
        let face = if is_letter { Face::Variable } else { Face::Maths };
        text = text + Text::styled(character.encode_utf8(&mut [0; 4]), face, script);
    }
    text
}
