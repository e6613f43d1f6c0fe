//! Putting a caption together from a template and typeset pieces.

use crate::text::Text;
use crate::typeset;

/// Like `format!`, for [`Text`]: each `{}` takes the next piece, and `$…$` is set as mathematics.
macro_rules! say {
    ($template:expr $(, $piece:expr)* $(,)?) => {
        $crate::story::phrase::fill($template, &[$($crate::story::phrase::Piece::text(&$piece)),*])
    };
}
pub(super) use say;

/// Something that can fill a hole in a template.
pub(super) trait Piece {
    fn text(&self) -> Text;
}

impl Piece for Text {
    fn text(&self) -> Text {
        self.clone()
    }
}

impl Piece for str {
    fn text(&self) -> Text {
        Text::prose(self)
    }
}

impl Piece for usize {
    fn text(&self) -> Text {
        Text::prose(&self.to_string())
    }
}

impl<T: Piece + ?Sized> Piece for &T {
    fn text(&self) -> Text {
        (*self).text()
    }
}

pub(super) fn fill(template: &'static str, pieces: &[Text]) -> Text {
    debug_assert_eq!(template.matches("{}").count(), pieces.len(), "{template}");
    let mut pieces = pieces.iter();
    let mut text = Text::default();
    for (index, stretch) in template.split('$').enumerate() {
        for (hole, literal) in stretch.split("{}").enumerate() {
            if hole > 0 {
                text = text + pieces.next().unwrap_or(&Text::default());
            }
            text = text + if index % 2 == 1 { formula(literal) } else { Text::prose(literal) };
        }
    }
    text
}

fn formula(source: &str) -> Text {
    source.chars().fold(Text::default(), |text, character| {
        let sign = character.to_string();
        text + match character {
            '*' => typeset::raised(&sign),
            'a'..='z' | 'A'..='Z' | 'δ' => Text::variable(&sign),
            _ => Text::maths(&sign),
        }
    })
}

/// `1 state`, `3 states`, `no states`.
pub(super) fn count(number: usize, noun: &str) -> Text {
    Text::prose(&match number {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{number} {noun}s"),
    })
}
