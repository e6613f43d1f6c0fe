//! A sheet as one page that needs no other file.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;

use super::part::figure;
use crate::paint::escape::Markup;
use crate::paint::number::put;
use crate::paint::options::PaintOptions;
use crate::paint::{describe, svg};
use crate::sheet::{Block, Sheet};
use crate::text::{Face, Script, Text};

/// Pixels on a screen to a point on paper.
const ZOOM: f64 = 1.6;

const STYLE: &str = "\
body { margin: 2rem auto; padding: 0 1rem; max-width: 46rem; background: #fff; color: #111;
  font: 1.1rem/1.45 'Latin Modern Roman', Cambria, Georgia, serif; overflow-wrap: anywhere; }
h1, h2 { display: flex; gap: 1rem; justify-content: space-between; align-items: baseline; break-after: avoid; }
h1 { border-bottom: 1px solid; font-size: 1.7rem; }
h1 ~ h1 { margin-top: 4rem; break-before: page; }
h2 { margin: 2rem 0 .4rem; font-size: 1.25rem; }
h3 { margin: 1rem 0 .3rem; font-size: 1.1rem; font-style: italic; break-after: avoid; }
small { font-size: 1rem; font-weight: normal; }
p, ol { margin-block: .4rem; }
.centred { text-align: center; }
img { display: block; margin: .6rem auto; max-width: 100%; }
";

pub(super) fn write(sheet: &Sheet, options: &PaintOptions) -> String {
    let (language, title) = (sheet.wording.language().code(), sheet.title.plain());
    let mut page = format!(
        "<!doctype html>\n<html lang=\"{language}\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <link rel=\"icon\" href=\"data:,\">\n<title>{}</title>\n<style>\n{STYLE}</style>\n",
        Markup(&title)
    );
    for block in &sheet.blocks {
        match block {
            Block::Title(left, right) => {
                put!(page, "<h1><span>{}</span><small>{}</small></h1>\n", set(left), set(right))
            }
            Block::Heading(left, right) => {
                put!(page, "<h2><span>{}</span><small>{}</small></h2>\n", set(left), set(right))
            }
            Block::Subheading(text) => put!(page, "<h3>{}</h3>\n", set(text)),
            Block::Paragraph(text) => put!(page, "<p>{}</p>\n", set(text)),
            Block::Centred(text) => put!(page, "<p class=\"centred\">{}</p>\n", set(text)),
            Block::Step(number, text) => {
                put!(page, "<ol start=\"{number}\"><li>{}</ol>\n", set(text))
            }
            Block::Picture(deck, frame) => {
                let (figure, scale) = figure(deck, *frame, options);
                let width = (figure.scene.size.width * scale * ZOOM).round();
                // As images, the figures' ids and fonts cannot clash with one another.
                let data = BASE64_STANDARD.encode(svg::write(&figure, &[]));
                put!(
                    page,
                    "<img alt=\"{}\" width=\"{width}\" src=\"data:image/svg+xml;base64,{data}\">\n",
                    Markup(&describe::figure(&figure).join(" "))
                );
            }
        }
    }
    page
}

fn set(text: &Text) -> String {
    let spans = text.spans().iter().map(|span| {
        let italic = (span.face == Face::Variable).then_some("i");
        let script = match span.script {
            Script::Sub => Some("sub"),
            // A typed star is raised already.
            Script::Sup if span.text != "*" => Some("sup"),
            _ => None,
        };
        italic
            .into_iter()
            .chain(script)
            .fold(Markup(&span.text).to_string(), |inside, tag| format!("<{tag}>{inside}</{tag}>"))
    });
    spans.collect()
}
