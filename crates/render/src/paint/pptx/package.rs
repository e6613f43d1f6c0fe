//! The archive, and the parts round the slides that PowerPoint insists on.

use std::io::Write;

use flate2::Compression;
use flate2::write::DeflateEncoder;
use rawzip::time::UtcDateTime;
use rawzip::{CompressionMethod, ZipArchiveWriter};

use super::slide::{self, HEIGHT, NAMESPACES, TREE, WIDTH};
use super::words::family;
use crate::deck::Deck;
use crate::paint::escape::Markup;
use crate::paint::figure::Figure;
use crate::paint::number::put;
use crate::paint::options::{PaintError, PaintOptions};
use crate::paint::palette::Palette;
use crate::text::Mark;

const SCHEMAS: &str = "http://schemas.openxmlformats.org";
const PRESENTATION: &str = "application/vnd.openxmlformats-officedocument.presentationml";
/// The first of January 1980. With no time at all, an entry has a date that is in no calendar.
const ZIP_EPOCH: i64 = 315_532_800;
/// The ids below this one are reserved.
const FIRST_SLIDE_ID: usize = 256;

pub(in crate::paint) fn write(
    decks: &[&Deck],
    options: &PaintOptions,
) -> Result<Vec<u8>, PaintError> {
    pack(decks, options)
        .map_err(|error| PaintError::Encoding { format: "PPTX", reason: error.to_string() })
}

fn add_part(
    archive: &mut ZipArchiveWriter<Vec<u8>>,
    name: &str,
    xml: &str,
) -> Result<(), rawzip::Error> {
    let file = archive.new_file(name).last_modified(UtcDateTime::from_unix(ZIP_EPOCH));
    let (mut entry, checks) = file.compression_method(CompressionMethod::DEFLATE).start()?;
    let mut part = checks.wrap(DeflateEncoder::new(&mut entry, Compression::default()));
    part.write_all(b"<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n")?;
    part.write_all(xml.as_bytes())?;
    let (encoder, summary) = part.finish()?;
    encoder.finish()?;
    entry.finish(summary).map(drop)
}

fn pack(decks: &[&Deck], options: &PaintOptions) -> Result<Vec<u8>, rawzip::Error> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    let mut add = |name: &str, xml: String| add_part(&mut archive, name, &xml);
    let count: usize = decks.iter().map(|deck| Figure::slides(deck, options).len()).sum();
    let title = decks.first().map(|deck| deck.title().plain()).unwrap_or_default();
    let font = family(decks.first().map(|deck| deck.typeface()).unwrap_or_default());

    add("[Content_Types].xml", content_types(count))?;
    let top = [("officeDocument", "ppt/presentation.xml"), ("core", "docProps/core.xml")];
    add("_rels/.rels", relationships(top))?;
    add("docProps/core.xml", format!(include_str!("core.xml"), title = Markup(&title)))?;

    let master = ("slideMaster", "/ppt/slideMasters/slideMaster1.xml");
    let layout = ("slideLayout", "/ppt/slideLayouts/slideLayout1.xml");
    let theme = ("theme", "/ppt/theme/theme1.xml");
    let slides: Vec<String> = (1..=count).map(|n| format!("slides/slide{n}.xml")).collect();
    let parts = [master, theme].into_iter().chain(slides.iter().map(|name| ("slide", &**name)));
    add("ppt/presentation.xml", presentation(count))?;
    add("ppt/_rels/presentation.xml.rels", relationships(parts))?;
    add(&master.1[1..], format!(include_str!("master.xml"), names = NAMESPACES, tree = TREE))?;
    add("ppt/slideMasters/_rels/slideMaster1.xml.rels", relationships([layout, theme]))?;
    add(&layout.1[1..], format!(include_str!("layout.xml"), names = NAMESPACES, tree = TREE))?;
    add("ppt/slideLayouts/_rels/slideLayout1.xml.rels", relationships([master]))?;
    add(&theme.1[1..], theme_part(&Palette::of(options), font))?;

    let figures = decks.iter().flat_map(|deck| Figure::slides(deck, options));
    for (number, figure) in (1..).zip(figures) {
        add(&format!("ppt/slides/slide{number}.xml"), slide::write(&figure))?;
        add(&format!("ppt/slides/_rels/slide{number}.xml.rels"), relationships([layout]))?;
    }
    archive.finish()
}

fn content_types(slides: usize) -> String {
    let mut xml = format!("<Types xmlns=\"{SCHEMAS}/package/2006/content-types\">");
    let package = "application/vnd.openxmlformats-package";
    put!(xml, r#"<Default Extension="rels" ContentType="{package}.relationships+xml"/>"#);
    xml += r#"<Default Extension="xml" ContentType="application/xml"/>"#;
    let mut part = |name: &str, family: &str, kind: &str| {
        put!(xml, r#"<Override PartName="/{name}.xml" ContentType="{family}.{kind}+xml"/>"#);
    };
    part("docProps/core", package, "core-properties");
    part("ppt/theme/theme1", "application/vnd.openxmlformats-officedocument", "theme");
    part("ppt/presentation", PRESENTATION, "presentation.main");
    part("ppt/slideMasters/slideMaster1", PRESENTATION, "slideMaster");
    part("ppt/slideLayouts/slideLayout1", PRESENTATION, "slideLayout");
    (1..=slides).for_each(|n| part(&format!("ppt/slides/slide{n}"), PRESENTATION, "slide"));
    xml + "</Types>"
}

/// Each link is a kind and a target. Their ids are `rId1`, `rId2` and so on.
fn relationships<'a>(links: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    let mut xml = format!("<Relationships xmlns=\"{SCHEMAS}/package/2006/relationships\">");
    for (id, (kind, target)) in (1..).zip(links) {
        let kind = match kind {
            "core" => "package/2006/relationships/metadata/core-properties".to_owned(),
            _ => format!("officeDocument/2006/relationships/{kind}"),
        };
        put!(xml, r#"<Relationship Id="rId{id}" Type="{SCHEMAS}/{kind}" Target="{target}"/>"#);
    }
    xml + "</Relationships>"
}

fn presentation(slides: usize) -> String {
    let mut xml = format!("<p:presentation {NAMESPACES}><p:sldMasterIdLst>");
    xml += r#"<p:sldMasterId id="2147483648" r:id="rId1"/></p:sldMasterIdLst><p:sldIdLst>"#;
    for at in 0..slides {
        // The master and the theme come first among the relationships.
        put!(xml, r#"<p:sldId id="{}" r:id="rId{}"/>"#, FIRST_SLIDE_ID + at, at + 3);
    }
    put!(xml, r#"</p:sldIdLst><p:sldSz cx="{WIDTH}" cy="{HEIGHT}"/>"#);
    xml + r#"<p:notesSz cx="6858000" cy="9144000"/></p:presentation>"#
}

/// With the figure's colours and font, so that what a lecturer adds matches it.
fn theme_part(palette: &Palette, font: &str) -> String {
    let line = |mark| palette.look(mark).pen.colour;
    let scheme = [
        ("dk1", palette.ink),
        ("lt1", palette.paper),
        ("dk2", palette.rule),
        ("lt2", palette.look(Mark::Plain).fill),
        ("accent1", line(Mark::New)),
        ("accent2", line(Mark::Source)),
        ("accent3", line(Mark::Accept)),
        ("accent4", line(Mark::Reject)),
        ("accent5", line(Mark::Faded)),
        ("accent6", palette.rule),
        ("hlink", line(Mark::Source)),
        ("folHlink", line(Mark::Reject)),
    ];
    let colours = scheme.map(|(name, colour)| {
        format!(r#"<a:{name}><a:srgbClr val="{}"/></a:{name}>"#, colour.hex())
    });
    // The format demands three of each style.
    let fill = r#"<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>"#;
    format!(
        include_str!("theme.xml"),
        colours = colours.concat(),
        font = font,
        fills = fill.repeat(3),
        lines = format!(r#"<a:ln w="19050">{fill}</a:ln>"#).repeat(3),
        effects = "<a:effectStyle><a:effectLst/></a:effectStyle>".repeat(3),
    )
}
