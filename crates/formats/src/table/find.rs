//! Finding a transition table in a file, and its layout.
//!
//! Each layout is tried on the first lines. A transition table is unlike any other in that its
//! cells name its rows, so the layout under which most of them do is the right one.

use rustc_hash::FxHashSet;

use super::cell::{self, each_target};
use super::rows::{self, Layout, Row};
use crate::detect::has_extension;
use crate::fa::{self, Line};
use crate::source::{Source, offset_in};
use crate::token;

/// How much of a file is tried: lines, and bytes if those are long.
const SAMPLE: (usize, usize) = (2000, 1 << 20);
/// How many titles may stand above the header.
const MAX_TITLES: usize = 20;

/// What surrounds a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Setting {
    /// The keys and comments of a `.fa` file.
    Fixture,
    /// Titles, prose and notes.
    Document,
}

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

#[derive(Clone, Copy, Default)]
struct Evidence {
    resolved: usize,
    unresolved: usize,
    has_start: bool,
    has_marks: bool,
}

/// The lines that may be rows: no blank ones, comments, keys or fenced code.
pub(super) fn lines(text: &str, setting: Setting) -> impl Iterator<Item = &str> + Clone {
    let mut is_fenced = false;
    text.lines().filter_map(move |line| {
        if setting == Setting::Fixture {
            return matches!(fa::classify(line)?, Line::Other(_))
                .then(|| token::strip_comment(line));
        }
        let trimmed = line.trim();
        let is_fence = trimmed.starts_with("```") || trimmed.starts_with("~~~");
        is_fenced ^= is_fence;
        let is_comment =
            trimmed.strip_prefix('#').is_some_and(|rest| !rest.starts_with([',', ';']));
        (!(is_fence || is_fenced || is_comment || trimmed.is_empty())).then_some(line)
    })
}

impl<'a> Table<'a> {
    pub(crate) fn find(source: &Source<'a>, setting: Setting) -> Option<Self> {
        let mut bytes = 0;
        let is_within = |(index, line): &(usize, &str)| {
            bytes += line.len();
            *index < SAMPLE.0 && (bytes <= SAMPLE.1 || (*index < 3 && bytes <= 16 * SAMPLE.1))
        };
        let sample = lines(source.text, setting).enumerate().take_while(is_within);
        let sample: Vec<&str> = sample.map(|(_, line)| line).collect();
        let is_cut = bytes > sample.iter().map(|line| line.len()).sum();

        let is_markdown = sample.iter().any(|line| {
            rows::is_rule(line) && line.contains('|') && line.contains('-') && !line.contains('+')
        });
        let pipes = if is_markdown { Layout::Markdown } else { Layout::Pipes };
        let delimited = ['\t', ';', ','].map(Layout::Delimited);
        let layouts = [pipes].into_iter().chain(delimited).chain([Layout::Spaces]);
        let tables = layouts.flat_map(|layout| Self::candidates(source, &sample, layout, setting));
        let rank = |table: &Self| (table.evidence.has_start, table.evidence.resolved);
        let convincing = tables.filter(|table| table.is_convincing(source, is_cut));
        convincing.reduce(|best, next| if rank(&next) > rank(&best) { next } else { best })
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
        let rows =
            sample.iter().filter(|line| !rows::is_rule(line)).map(|line| rows::split(line, layout));
        let rows: Vec<Row<'a>> = rows.filter(|row| !row.cells.is_empty()).collect();
        let has_pipes = matches!(layout, Layout::Pipes | Layout::Markdown);
        let blocks = rows.chunk_by(|a, b| !has_pipes || a.is_split == b.is_split);
        let tables = blocks.filter_map(|block| {
            let (header, body) = block[find_header(block)?..].split_first()?;
            let header_end = offset_in(source.text, header.line)? + header.line.len();
            let after = &source.text[header_end..];
            Some(Self {
                setting,
                layout,
                corner: find_corner(header, body, layout),
                header: header.clone(),
                body: &after[after.find('\n').unwrap_or(after.len())..],
                stray: rows
                    .first()
                    .map(|row| row.line)
                    .filter(|line| !std::ptr::eq(*line, header.line)),
                evidence: weigh(body),
            })
        });
        tables.collect()
    }

    fn is_convincing(&self, source: &Source<'_>, is_cut: bool) -> bool {
        let Evidence { resolved, unresolved, has_start, has_marks } = self.evidence;
        let has_corner = self.corner.is_none_or(|column| cell::is_corner(self.header.text(column)));
        let mostly_resolves = resolved > 0 && resolved >= unresolved;
        let is_example =
            has_extension(source, &["md"]) && self.layout != Layout::Markdown && !self.is_alone();
        match self.layout {
            _ if is_example => false,
            Layout::Spaces => mostly_resolves && (has_start || (has_corner && unresolved == 0)),
            _ if has_start => {
                resolved > 0
                    || (has_corner && (is_cut || unresolved == 0))
                    || has_extension(source, &["csv", "tsv", "fa"])
            }
            _ if has_marks || has_corner => mostly_resolves || (is_cut && has_marks && has_corner),
            _ => resolved > 1 && unresolved == 0,
        }
    }
}

fn names(rows: &[Row<'_>]) -> FxHashSet<String> {
    rows.iter().filter_map(|row| Some(cell::head(row)?.name.into_owned())).collect()
}

fn weigh(rows: &[Row<'_>]) -> Evidence {
    weigh_among(rows, &names(rows))
}

fn weigh_among(rows: &[Row<'_>], names: &FxHashSet<String>) -> Evidence {
    let mut evidence = Evidence::default();
    for (row, head) in rows.iter().filter_map(|row| Some((row, cell::head(row)?))) {
        evidence.has_start |= head.marks.starts && row.is_split;
        evidence.has_marks |= head.marks.any();
        for cell in &row.cells[head.column + 1..] {
            let Ok(()) = each_target::<std::convert::Infallible>(
                &cell.text,
                |name| names.contains(name),
                |name| {
                    *if names.contains(name) {
                        &mut evidence.resolved
                    } else {
                        &mut evidence.unresolved
                    } += 1;
                    Ok(())
                },
            );
        }
    }
    evidence
}

/// The index of the header among a block's rows, below any titles.
fn find_header(block: &[Row<'_>]) -> Option<usize> {
    let all_names = names(block);
    let weigh_row = |index: usize| weigh_among(&block[index..=index], &all_names);
    let is_marked = |index: usize| block[index].is_split && weigh_row(index).has_marks;
    let is_data = |index: usize| is_marked(index) || weigh_row(index).resolved > 0;
    let first_marked = (0..block.len()).find(|&index| is_marked(index) && index > 0);
    let top = 0..first_marked.unwrap_or(block.len() - 1).min(MAX_TITLES);

    let column = cell::head(&block[first_marked.unwrap_or(block.len() - 1)])?.column;
    let heads_symbols = |index: usize| block[index].cells.len() > column + 1;
    let corner = |index: usize| Some(block[index].text(column)).filter(|_| heads_symbols(index));
    let is_plain_corner = |index: usize| match corner(index) {
        Some("Q") => !block[index].text(column + 1).starts_with('{'),
        text => text.is_some_and(cell::is_corner),
    };
    let by_corner = top.clone().find(|&index| is_plain_corner(index));
    // Under a heading such as "Input", which spans the symbols, the corner is empty.
    let lowest = |index: usize| {
        index + usize::from(top.contains(&(index + 1)) && corner(index + 1) == Some(""))
    };
    let by_data = top.clone().find(|&index| block[index].cells.len() > 1 && is_data(index + 1));
    // A state may be called `state0`, but then it is named in a cell.
    let is_state =
        |index: usize| by_data.is_some_and(|above| above < index) && is_referred_to(block, index);
    let only_line = (top.end == 1).then_some(0);
    by_corner.filter(|&index| !is_state(index)).map(lowest).or(by_data).or(only_line)
}

fn is_referred_to(block: &[Row<'_>], index: usize) -> bool {
    let name = names(&block[index..=index]);
    let has_name = cell::head(&block[index]).is_some_and(|head| cell::is_corner(&head.name));
    has_name && weigh_among(&block[index..], &name).resolved > 0
}

fn find_corner(header: &Row<'_>, body: &[Row<'_>], layout: Layout) -> Option<usize> {
    let heads = || body.iter().filter_map(|row| Some((row, cell::head(row)?.column)));
    let symbols = heads().map(|(row, column)| row.cells.len() - column - 1).max().unwrap_or(0);
    let is_bare = header.cells.len() <= symbols && !cell::is_corner(header.text(0));
    match layout {
        _ if is_bare => None,
        Layout::Spaces => Some(0),
        _ => heads().next().map(|(_, column)| column),
    }
}
