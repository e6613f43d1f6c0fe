//! Lines and tables as HTML.

use crate::font::{self, Embedding, Style};
use crate::geometry::Point;
use crate::memo::memo;
use crate::paint::describe::mark_name;
use crate::paint::escape::Markup;
use crate::paint::number::{Number, put};
use crate::paint::palette::BLOCK_TINTS;
use crate::scene::{Anchor, CellScene, TableScene};
use crate::text::{Mark, Text};

/// The CSS class of a mark.
pub(super) fn class(mark: Mark) -> String {
    match mark {
        Mark::Block(block) => format!("block{}", block % BLOCK_TINTS),
        _ => mark_name(mark).unwrap_or_default().to_owned(),
    }
}

memo!(TEXTS: Text => (String, Embedding), 509 slots);

pub(super) fn text(text: &Text, glyphs: &mut Embedding) -> String {
    let set = TEXTS.with(|memo| memo.recall(text, text.clone(), set));
    glyphs.add_all(&set.1);
    set.0.clone()
}

fn set(text: &Text) -> (String, Embedding) {
    let (mut html, mut glyphs) = (String::with_capacity(256), Embedding::default());
    for stretch in font::runs(text).chunk_by(|a, b| a.mark == b.mark) {
        let mark = stretch[0].mark;
        if mark != Mark::Plain {
            put!(html, "<mark class=\"{}\">", class(mark));
        }
        for run in stretch {
            glyphs.add(run);
            let script = (run.rise != 0.0).then_some(if run.rise < 0.0 { "sub" } else { "sup" });
            let tags = [script, (run.style == Style::Italic).then_some("i")];
            tags.iter().flatten().for_each(|tag| html.extend(["<", tag, ">"]));
            Markup(&run.text).push_to(&mut html);
            tags.iter().flatten().rev().for_each(|tag| html.extend(["</", tag, ">"]));
        }
        if mark != Mark::Plain {
            html += "</mark>";
        }
    }
    (html, glyphs)
}

/// The tables, a row a piece. A table that the slide folds into several is whole again.
pub(super) fn tables(tables: &[TableScene], glyphs: &mut Embedding) -> Vec<String> {
    let mut pieces = Vec::new();
    for folds in tables.chunk_by(|a, b| a.title == b.title) {
        let (title, width) = (Markup(&folds[0].title), Number(width(&folds[0])));
        pieces.push(format!("<table aria-label=\"{title}\" style=\"width:{width}em\">"));
        for (number, fold) in folds.iter().enumerate() {
            for (line, cells) in fold.rows.iter().enumerate().skip(number.min(1)) {
                pieces.push(row(cells, line == 0, fold, glyphs));
            }
        }
        pieces.push("</table>".to_owned());
    }
    pieces
}

/// In type sizes.
pub(super) fn width(table: &TableScene) -> f64 {
    table.rows.first().into_iter().flatten().map(cell_width).sum()
}

fn cell_width(cell: &CellScene) -> f64 {
    cell.bounds.size().width / cell.line.size
}

fn row(cells: &[CellScene], is_header: bool, table: &TableScene, glyphs: &mut Embedding) -> String {
    let is_ruled = |point: Point| {
        table.rules.iter().any(|&[from, to]| point.distance_to_segment(from, to) < 0.1)
    };
    let mut html = "<tr>".to_owned();
    for (column, cell) in cells.iter().enumerate() {
        let (centre, corner) = (cell.bounds.centre(), cell.bounds.max);
        let classes = [
            (is_ruled(Point::new(corner.x, centre.y)), "rule-right".to_owned()),
            (is_ruled(Point::new(centre.x, corner.y)), "rule-below".to_owned()),
            (cell.line.anchor == Anchor::End, "flush-right".to_owned()),
            (cell.mark != Mark::Plain, format!("marked {}", class(cell.mark))),
        ];
        let classes: Vec<String> =
            classes.into_iter().filter_map(|(applies, class)| applies.then_some(class)).collect();
        let (tag, attributes) = match (is_header, column) {
            (true, _) => {
                ("th", format!(" scope=col style=\"width:{}em\"", Number(cell_width(cell))))
            }
            (false, 0) => ("th", " scope=row".to_owned()),
            _ => ("td", String::new()),
        };
        let content = text(&cell.line.text, glyphs);
        put!(html, "<{tag}{attributes} class=\"{}\">{content}</{tag}>", classes.join(" "));
    }
    html + "</tr>"
}
