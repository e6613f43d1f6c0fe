//! Finding a transition table in a file, and its layout.
//!
//! Each layout is tried on the first lines. A transition table is unlike any other in that its
//! cells name its rows, so the first layout under which all do, or else most, is the right one.

use super::cell;
use super::header::{Evidence, find_corner, find_header};
use super::rows::{self, Layout, Row, Setting};
use crate::source::{Source, offset_in};

const SAMPLE_LINES: usize = 2000;
const SAMPLE_BYTES: usize = 1 << 20;
/// The header and two rows are tried even if they are this long.
const WIDEST_SAMPLE: usize = 16 << 20;

const LAYOUTS: [Layout; 6] = [
    Layout::Markdown,
    Layout::Pipes,
    Layout::Delimited('\t'),
    Layout::Delimited(';'),
    Layout::Delimited(','),
    Layout::Spaces,
];

pub(crate) struct Table<'a> {
    pub(super) setting: Setting,
    pub(super) layout: Layout,
    pub(super) header: Row<'a>,
    /// The header's column that stands over the states' names, unless it begins with the symbols.
    pub(super) corner: Option<usize>,
    /// The text after the header.
    pub(super) body: &'a str,
    /// The first line of prose above the header.
    pub(super) stray: Option<&'a str>,
    evidence: Evidence,
}

impl<'a> Table<'a> {
    pub(crate) fn find(source: &Source<'a>, setting: Setting) -> Option<Self> {
        let (sample, is_cut) = sample(source.text, setting);
        let tables = LAYOUTS
            .into_iter()
            .flat_map(|layout| Self::candidates(source, &sample, layout, setting));
        let convincing = tables.filter(|table| table.is_convincing(source, is_cut));
        convincing.reduce(|best, next| if next.rank() > best.rank() { next } else { best })
    }

    /// Whether nothing but keys and comments stands above it.
    pub(crate) fn is_alone(&self) -> bool {
        self.stray.is_none()
    }

    /// A table for each block of rows. Only between pipes can prose be told from a short row.
    fn candidates(
        source: &Source<'a>,
        sample: &[&'a str],
        layout: Layout,
        setting: Setting,
    ) -> Vec<Self> {
        let rows: Vec<Row<'a>> = rows::rows(sample.iter().copied(), layout).collect();
        let blocks = rows.chunk_by(|above, below| match layout {
            Layout::Markdown => above.is_split == below.is_split && !below.is_underlined,
            Layout::Pipes => above.is_split == below.is_split,
            Layout::Delimited(_) | Layout::Spaces => true,
        });
        let tables = blocks.filter_map(|block| {
            let index = match layout {
                Layout::Markdown => block[0].is_underlined.then_some(0)?,
                _ => find_header(block)?,
            };
            let (header, body) = block[index..].split_first()?;
            let after = &source.text[offset_in(source.text, header.line)?..];
            let is_first = std::ptr::eq(rows[0].line, header.line);
            Some(Self {
                setting,
                layout,
                corner: find_corner(header, body, layout),
                header: header.clone(),
                body: &after[after.find('\n')?..],
                stray: (!is_first).then_some(rows[0].line),
                evidence: Evidence::of(body),
            })
        });
        tables.collect()
    }

    fn rank(&self) -> (bool, usize) {
        let Evidence { resolved, unresolved, has_start, .. } = self.evidence;
        let is_flawless = unresolved == 0 && (resolved > 0 || self.has_corner());
        (has_start, if is_flawless { usize::MAX } else { resolved })
    }

    fn has_corner(&self) -> bool {
        self.corner.is_none_or(|column| cell::is_corner(self.header.text(column)))
    }

    /// If the sample `is_cut` short, cells may name rows that it does not hold.
    fn is_convincing(&self, source: &Source<'_>, is_cut: bool) -> bool {
        let Evidence { resolved, unresolved, has_start, has_marks } = self.evidence;
        let has_corner = self.has_corner();
        let mostly_resolves = resolved > 0 && resolved >= unresolved;
        let is_example =
            source.has_extension(&["md"]) && self.layout != Layout::Markdown && !self.is_alone();
        match self.layout {
            _ if is_example => false,
            Layout::Spaces => mostly_resolves && (has_start || (has_corner && unresolved == 0)),
            // Keys may mark the states, so there the shape is enough.
            _ if self.setting == Setting::Fixture
                && self.header.is_split
                && has_corner
                && unresolved == 0 =>
            {
                true
            }
            _ if has_corner && is_cut => has_marks || resolved > 0,
            _ if has_start => {
                resolved > 0
                    || (has_corner && unresolved == 0)
                    || source.has_extension(&["csv", "tsv", "fa"])
            }
            _ if has_marks || has_corner => mostly_resolves,
            _ => resolved > 1 && unresolved == 0,
        }
    }
}

/// The first lines, and whether there are more.
fn sample(text: &str, setting: Setting) -> (Vec<&str>, bool) {
    let (mut sample, mut bytes) = (Vec::new(), 0);
    for line in rows::lines(text, setting) {
        bytes += line.len();
        let most = if sample.len() < 3 { WIDEST_SAMPLE } else { SAMPLE_BYTES };
        if sample.len() == SAMPLE_LINES || bytes > most {
            return (sample, true);
        }
        sample.push(line);
    }
    (sample, false)
}
