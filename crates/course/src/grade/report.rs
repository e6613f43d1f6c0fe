//! The grades as one page: each submission drawn, and those with the same wrong language together.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::io::{self, Write};

use automata_diagnostic::counted;
use automata_engine::marking::{Exhibit, Mark, Marker, Verdict};
use automata_render::Markup;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;

use super::gradebook::{Row, score};
use super::tally::Tally;
use crate::html::head;

const STYLE: &str = "\
h2 + p { margin: -.4rem 0 1rem; }
p code { padding: .1rem .35rem; font-size: .95rem; background: var(--card); border: 1px solid var(--rule); border-radius: .3rem; }
.cards { grid-template-columns: repeat(auto-fill, minmax(min(24rem, 100%), 1fr)); }
.thumbnail { cursor: zoom-in; }
.thumbnail img { height: 14rem; }
.thumbnail:focus { position: fixed; inset: 4vmin; z-index: 1; box-shadow: 0 0 0 4vmin #000a; pointer-events: none; }
.thumbnail:focus img { height: 100%; object-fit: contain; }
article > p { color: var(--soft); overflow-wrap: anywhere; }
";

pub(super) fn write(
    reference: &str,
    marker: &Marker,
    marks: &[Row],
    out: &mut dyn Write,
) -> io::Result<()> {
    let is_dark = marker.is_dark();
    let mut page = Page { out, is_dark };
    let with = |verdict| marks.iter().filter(move |(_, mark)| mark.verdict == verdict);
    let (other_language, other_kind): (Vec<&Row>, Vec<&Row>) = with(Verdict::Wrong)
        .partition(|(_, mark)| mark.wrongly_accepted.is_some() || mark.wrongly_rejected.is_some());

    write!(page.out, "{}", head("Grades", STYLE))?;
    writeln!(
        page.out,
        "<header><div><h1>Grades</h1><p>{}</p></div></header>\n<main>",
        Tally::of(marks.iter())
    )?;
    writeln!(page.out, "<section><h2>Reference</h2><div class=\"cards\">")?;
    page.open_card(reference, &marker.reference_exhibit())?;
    writeln!(page.out, "</article></div></section>")?;
    for (index, group) in by_language(&other_language).iter().enumerate() {
        page.section(&format!("Wrong language {}", index + 1), &mistake(&group[0].1), group)?;
    }
    page.section("Not of the required kind or size", "", &other_kind)?;
    page.section("Unreadable", "", &with(Verdict::Unreadable).collect::<Vec<_>>())?;
    page.section("Right", "", &with(Verdict::Right).collect::<Vec<_>>())?;
    writeln!(page.out, "</main>")
}

/// The commonest mistake comes first.
fn by_language<'a>(rows: &[&'a Row]) -> Vec<Vec<&'a Row>> {
    let mut groups: Vec<Vec<&Row>> = Vec::new();
    let mut positions = HashMap::new();
    for &row in rows {
        let language = row.1.exhibit.language;
        let position =
            language.map_or(groups.len(), |key| *positions.entry(key).or_insert(groups.len()));
        match groups.get_mut(position) {
            Some(group) => group.push(row),
            None => groups.push(vec![row]),
        }
    }
    groups.sort_by_key(|group| Reverse(group.len()));
    groups
}

fn mistake(mark: &Mark) -> String {
    let words = [("accepts", &mark.wrongly_accepted), ("rejects", &mark.wrongly_rejected)];
    let sentences = words.iter().filter_map(|(does, word)| {
        Some(format!("It wrongly {does} <code>{}</code>.", Markup(word.as_ref()?)))
    });
    format!("<p>{}</p>", sentences.collect::<Vec<_>>().join(" "))
}

struct Page<'a> {
    out: &'a mut dyn Write,
    is_dark: bool,
}

impl Page<'_> {
    /// `lead` is HTML. A section with no rows is left out.
    fn section(&mut self, heading: &str, lead: &str, rows: &[&Row]) -> io::Result<()> {
        if rows.is_empty() {
            return Ok(());
        }
        let count = counted(rows.len(), "submission");
        writeln!(self.out, "<section><h2>{heading}: {count}</h2>{lead}<div class=\"cards\">")?;
        for (file, mark) in rows {
            self.open_card(file, &mark.exhibit)?;
            if let Some((size, unit)) = mark.size {
                let undrawn = if mark.exhibit.svg.is_none() { ", too many to draw" } else { "" };
                write!(self.out, "<p>{}{undrawn}; score {}</p>", counted(size, unit), score(mark))?;
            }
            if let Some(note) = &mark.note {
                let class = if mark.verdict == Verdict::Right { "" } else { " class=\"failed\"" };
                write!(self.out, "<p{class}>{}</p>", Markup(note))?;
            }
            mark.edits.iter().try_for_each(|edit| write!(self.out, "<p>{}</p>", Markup(edit)))?;
            writeln!(self.out, "</article>")?;
        }
        writeln!(self.out, "</div></section>")
    }

    fn open_card(&mut self, name: &str, exhibit: &Exhibit) -> io::Result<()> {
        write!(self.out, "<article>{}", image(name, exhibit, self.is_dark))?;
        write!(self.out, "<h3>{}</h3>", Markup(name))?;
        let mut regex = exhibit.regex.iter().filter(|regex| *regex != name);
        regex.try_for_each(|regex| write!(self.out, "<code>{}</code>", Markup(regex)))
    }
}

/// An exhibit's figure, if it has one. As images, the figures' ids and fonts cannot clash.
pub(super) fn image(name: &str, exhibit: &Exhibit, is_dark: bool) -> String {
    let Some(svg) = &exhibit.svg else { return String::new() };
    let (theme, data) = (if is_dark { " dark" } else { "" }, BASE64_STANDARD.encode(svg));
    let image = format!("<img alt=\"{}\" src=\"data:image/svg+xml;base64,{data}\">", Markup(name));
    format!("<div class=\"thumbnail{theme}\" tabindex=\"0\">{image}</div>")
}
