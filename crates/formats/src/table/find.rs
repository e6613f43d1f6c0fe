//! Finding a transition table in a file, and its layout.
//!
//! Each layout is tried on the first lines. A transition table is unlike any other in that its
//! cells name its rows, so the first layout under which all do, or else most, is the right one.

use std::borrow::Cow;

use super::cell;
use super::header::{Evidence, find_corner, find_header, join_header};
use super::heading::{self, Role};
use super::rows::{self, Layout, Row, Setting};
use super::shape::Shape;
use crate::source::{Source, offset_in};
use crate::tex;
use crate::tuple::Tuple;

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
    /// How to put the rows in the usual order, as has been done with the header.
    pub(super) shape: Option<Shape>,
    /// The text after the header.
    pub(super) body: &'a str,
    /// The first line of prose above the header.
    pub(super) stray: Option<&'a str>,
    /// The header of the next LaTeX table.
    pub(super) next: Option<&'a str>,
    evidence: Evidence,
}

impl<'a> Table<'a> {
    pub(crate) fn find(source: &Source<'a>, setting: Setting) -> Option<Self> {
        let (sample, is_cut) = sample(source.text, setting);
        let tables = LAYOUTS
            .into_iter()
            .flat_map(|layout| Self::candidates(source.text, &sample, layout, setting));
        let convincing = tables.filter(|table| table.is_convincing(source, is_cut));
        convincing.reduce(|best, next| if next.rank() > best.rank() { next } else { best })
    }

    /// The first transition table among the `tabular` and `array` environments.
    pub(crate) fn find_in_latex(source: &Source<'a>) -> Option<Self> {
        let names = ["tabular", "tabular*", "tabularx", "longtable", "array", "tblr"];
        let mut tables = tex::environments(source.text, &names).filter_map(|body| {
            // The columns' format, and perhaps a width before it.
            let (argument, body) = tex::group(tex::skip_group(body, '['), '{')?;
            let body = if argument.ends_with("width") { tex::skip_group(body, '{') } else { body };
            let (sample, is_cut) = sample(body, Setting::Tabular);
            let tables = Self::candidates(body, &sample, Layout::Latex, Setting::Tabular);
            tables.into_iter().find(|table| table.is_convincing(source, is_cut))
        });
        let first = tables.next()?;
        Some(Self { next: tables.next().map(|next| next.header.line), ..first })
    }

    pub(crate) fn is_markdown(&self) -> bool {
        self.layout == Layout::Markdown
    }

    pub(super) fn lists_moves(&self) -> bool {
        self.shape.as_ref().is_some_and(|shape| shape.one_move.is_some())
    }

    /// Whether nothing but keys and comments stands above it.
    pub(crate) fn is_alone(&self) -> bool {
        self.stray.is_none()
    }

    /// A table for each block of rows. Only between pipes can prose be told from a short row.
    fn candidates(
        text: &'a str,
        sample: &[&'a str],
        layout: Layout,
        setting: Setting,
    ) -> Vec<Self> {
        let rows: Vec<Row<'a>> = rows::rows(sample.iter().copied(), layout).collect();
        let blocks = rows.chunk_by(|above, below| match layout {
            Layout::Markdown => above.is_split == below.is_split && !below.is_underlined,
            Layout::Pipes => above.is_split == below.is_split,
            Layout::Delimited(_) | Layout::Spaces | Layout::Latex => true,
        });
        let tables = blocks.filter_map(|block| {
            let shape_at = |header: &Row<'_>, body: &[Row<'_>]| {
                // Between spaces, a cell's column is sure only where no row has more or fewer.
                let is_grid = body.iter().all(|row| row.cells.len() == header.cells.len());
                Shape::of(header, body).filter(|_| layout != Layout::Spaces || is_grid)
            };
            let is_title =
                |row: &&Row<'_>| row.cells.iter().filter(|cell| !cell.text.is_empty()).count() <= 1;
            let titles = block.iter().take_while(is_title).count();
            let names_columns = |at: usize| {
                let Some((header, body)) = block[at..].split_first() else { return false };
                let says_state =
                    header.cells.iter().any(|cell| heading::role(&cell.text) == Some(Role::State));
                shape_at(header, body).is_some_and(|shape| {
                    says_state || (at == 0 && shape.name == header.cells.len())
                })
            };
            let index = match layout {
                Layout::Markdown => block[0].is_underlined.then_some(0)?,
                _ if !block[0].is_split && block.len() == 1 => return None,
                _ if titles > 0 && names_columns(titles) => titles,
                _ if names_columns(0) => 0,
                _ => find_header(block)?,
            };
            let (upper, body) = block[index..].split_first()?;
            let is_first = std::ptr::eq(rows[0].line, upper.line);
            let (mut header, body) = match body.first().and_then(|lower| join_header(upper, lower))
            {
                Some(joined) => (joined, &body[1..]),
                None => (upper.clone(), body),
            };
            if layout == Layout::Spaces {
                let widths =
                    body.iter().filter_map(|row| Some(row.cells.len() - cell::head(row)?.column));
                let (width, gapped) =
                    (widths.max().unwrap_or(0), rows::split_at_wide_gaps(&header));
                if header.cells.len() > width
                    && (width.saturating_sub(1).max(1)..=width).contains(&gapped.cells.len())
                {
                    header = gapped;
                }
            }
            let after = &text[offset_in(text, header.line)? + header.line.len()..];
            let (shape, mut body) = (shape_at(&header, body), Cow::Borrowed(body));
            if let Some(shape) = &shape {
                header = shape.apply_to_header(header);
                body = body.iter().map(|row| shape.apply(row.clone())).collect();
            }
            Some(Self {
                setting,
                layout,
                corner: if shape.is_some() { Some(0) } else { find_corner(&header, &body, layout) },
                header,
                shape,
                body: if layout == Layout::Latex { after } else { &after[after.find('\n')?..] },
                stray: (!is_first).then_some(rows[0].line),
                next: None,
                evidence: Evidence::of(&body),
            })
        });
        tables.collect()
    }

    fn rank(&self) -> (bool, usize) {
        let Evidence { resolved, unresolved, has_start, .. } = self.evidence;
        let is_flawless =
            self.lists_moves() || (unresolved == 0 && (resolved > 0 || self.has_corner()));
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
        let is_example = source.has_extension(&["md"])
            && !matches!(self.layout, Layout::Markdown | Layout::Latex)
            && !self.is_alone();
        match self.layout {
            _ if is_example => false,
            _ if self.lists_moves() => {
                let options = source.options;
                has_marks
                    || options.is_named
                    || options.start.is_some()
                    || source.is_meant_for_us()
                    || Tuple::of(source.text).start.is_some()
            }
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
