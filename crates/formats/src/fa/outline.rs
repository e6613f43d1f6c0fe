//! One pass over a `.fa` file, which sorts its lines by kind.

use crate::diagnostic::{Result, cite};
use crate::key::Key;
use crate::line::{Line, Remark, lines};
use crate::source::Source;

/// The most `key:` lines, `place` lines and test words together, as each keeps its source line.
const MAX_ENTRIES: usize = 200_000;
pub(super) struct Entry<'a> {
    pub key: Key,
    pub name: &'a str,
    pub value: &'a str,
}

/// What one pass over a file finds.
#[derive(Default)]
pub(super) struct Outline<'a> {
    entries: Vec<Entry<'a>>,
    pub places: Vec<&'a str>,
    /// Each with the number of `show:` lines above it.
    pub remarks: Vec<(Remark<'a>, usize)>,
    pub first_arrow: Option<&'a str>,
    pub first_other: Option<&'a str>,
}

impl<'a> Outline<'a> {
    pub(super) fn of(source: &Source<'a>) -> Result<Self> {
        let (mut outline, mut shows) = (Self::default(), 0);
        for line in lines(source.text) {
            let at = match line {
                Line::Entry { key, name, value } => {
                    outline.entries.push(Entry { key, name, value });
                    shows += usize::from(key == Key::Show);
                    name
                }
                Line::Place(rest) => {
                    outline.places.push(rest);
                    rest
                }
                Line::Remark(remark) => {
                    outline.remarks.push((remark, shows));
                    remark.about
                }
                Line::Arrow(line) => *outline.first_arrow.get_or_insert(line),
                Line::Other(line) => *outline.first_other.get_or_insert(line.trim_start()),
            };
            let count = outline.entries.len() + outline.places.len() + outline.remarks.len();
            check_entries(source, at, count)?;
        }
        Ok(outline)
    }

    pub(super) fn all(&self, key: Key) -> impl Iterator<Item = &Entry<'a>> {
        self.entries.iter().filter(move |entry| entry.key == key)
    }

    /// The entry of a key that may stand once.
    pub(super) fn single(&self, source: &Source<'_>, key: Key) -> Result<Option<&Entry<'a>>> {
        match self.all(key).nth(1) {
            Some(second) => Err(source
                .error(second.name, format!("{} is given twice", cite(second.name)))
                .hint("keep one of the two lines")),
            None => Ok(self.all(key).next()),
        }
    }
}

pub(super) fn check_entries(source: &Source<'_>, at: &str, count: usize) -> Result<()> {
    if count <= MAX_ENTRIES {
        return Ok(());
    }
    let message = format!("the file has more than the limit of {MAX_ENTRIES} keys and test words");
    Err(source.over_limit(at, message).hint("split it into several fixtures"))
}
