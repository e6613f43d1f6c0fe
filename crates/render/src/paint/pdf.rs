//! PDF: vector pages whose text can be searched and copied, with the fonts embedded once.

use krilla::Document;
use krilla::color::rgb;
use krilla::destination::XyzDestination;
use krilla::geom::{PathBuilder, Point, Transform};
use krilla::metadata::Metadata;
use krilla::outline::{Outline as Bookmarks, OutlineNode as Bookmark};
use krilla::page::PageSettings;
use krilla::paint::{Fill, LineCap, LineJoin, Stroke, StrokeDash};
use krilla::surface::Surface;
use krilla::text::{GlyphId, KrillaGlyph};

use super::colour::Colour;
use super::figure::Figure;
use super::ink::{Ink, Inker, Lettering};
use super::options::{PaintError, PaintOptions};
use super::outline::{Outline, Segment};
use super::palette::{Palette, Pen};
use crate::deck::Deck;
use crate::font::{self, Font};
use crate::geometry::{self, Rect, Size};
use crate::scene::Scene;
use crate::wording::Language;

/// A slide in points, as PowerPoint and Keynote make it.
const SLIDE: Size = Size { width: 960.0, height: 540.0 };
/// Points per unit in a cropped figure, whose labels then match an 11-point document.
const CROPPED_SCALE: f64 = 0.55;
/// The longest side that PDF viewers must open, in points.
const LONGEST_SIDE: f64 = 14_400.0;

pub(super) fn write_figure(figure: &Figure) -> Result<Vec<u8>, PaintError> {
    let mut pdf = Pdf::default();
    // A frame without a caption is cropped, like a result.
    pdf.page(figure, !figure.scene.caption.is_empty());
    pdf.finish(&figure.title, figure.wording.language())
}

/// A page for each frame, and a bookmark for each sequence and step.
pub(super) fn write_decks(decks: &[&Deck], options: &PaintOptions) -> Result<Vec<u8>, PaintError> {
    let mut pdf = Pdf::default();
    let mut bookmarks = Bookmarks::new();
    for deck in decks {
        let mut sequence = pdf.bookmark(&deck.title().plain());
        for (number, figure) in (1..).zip(Figure::slides(deck, options)) {
            sequence.push_child(pdf.bookmark(&format!("{number}. {}", figure.caption.plain())));
            pdf.page(&figure, true);
        }
        bookmarks.push_child(sequence);
    }
    pdf.document.set_outline(bookmarks);
    let (title, language) = decks
        .first()
        .map(|deck| (deck.title().plain(), deck.wording().language()))
        .unwrap_or_default();
    pdf.finish(&title, language)
}

/// A scene on a page, with its top left corner in points and its points to a unit.
pub(super) struct Placed<'a> {
    pub(super) scene: &'a Scene,
    pub(super) corner: geometry::Point,
    pub(super) scale: f64,
}

/// Pages of one size, each with any number of scenes.
pub(super) fn write_pages(
    pages: &[Vec<Placed<'_>>],
    paper: Size,
    palette: &Palette,
    title: &str,
    language: Language,
) -> Result<Vec<u8>, PaintError> {
    let mut pdf = Pdf::default();
    pages.iter().for_each(|page| pdf.paper(paper, None, palette, page));
    pdf.finish(title, language)
}

#[derive(Default)]
struct Pdf {
    document: Document,
    pages: usize,
    fonts: Fonts,
}

impl Pdf {
    /// A bookmark for the next page.
    fn bookmark(&self, text: &str) -> Bookmark {
        let top = XyzDestination::new(self.pages, Point::from_xy(0.0, 0.0));
        Bookmark::new(font::visible(text).into_owned(), top)
    }

    fn page(&mut self, figure: &Figure, is_slide: bool) {
        let (width, height) = (figure.scene.size.width.max(8.0), figure.scene.size.height.max(8.0));
        let (paper, scale) = if is_slide {
            (SLIDE, (SLIDE.width / width).min(SLIDE.height / height))
        } else {
            let scale = CROPPED_SCALE.min(LONGEST_SIDE / width.max(height));
            (Size { width: width * scale, height: height * scale }, scale)
        };
        let corner =
            geometry::Point::new(paper.width - width * scale, paper.height - height * scale) * 0.5;
        let placed = Placed { scene: &figure.scene, corner, scale };
        self.paper(paper, figure.background(), figure.palette(), &[placed]);
    }

    fn paper(
        &mut self,
        paper: Size,
        background: Option<Colour>,
        palette: &Palette,
        all: &[Placed<'_>],
    ) {
        let settings = PageSettings::from_wh(paper.width as f32, paper.height as f32);
        let mut page = self.document.start_page_with(settings.unwrap_or_default());
        let mut surface = page.surface();
        let max = geometry::Point::new(paper.width, paper.height);
        let whole = Outline::Box { bounds: Rect { max, ..Rect::default() }, radius: 0.0 };
        shape(&mut surface, &whole, background, None);
        for &Placed { scene, corner, scale } in all {
            let [left, top, scale] = [corner.x, corner.y, scale].map(|length| length as f32);
            surface.push_transform(&Transform::from_row(scale, 0.0, 0.0, scale, left, top));
            for ink in Inker::new(palette).scene(scene).take() {
                match ink {
                    Ink::Shape { outline, fill, pen } => shape(&mut surface, &outline, fill, pen),
                    Ink::Text(line) => text(&mut surface, &line, &mut self.fonts),
                }
            }
            surface.pop();
        }
        self.pages += 1;
    }

    fn finish(mut self, title: &str, language: Language) -> Result<Vec<u8>, PaintError> {
        let metadata =
            Metadata::new().creator("automata".to_owned()).language(language.code().to_owned());
        self.document.set_metadata(metadata.title(font::visible(title).into_owned()));
        let file = self.document.finish();
        file.map_err(|error| PaintError::Encoding { format: "PDF", reason: format!("{error:?}") })
    }
}

/// The fonts used so far, each loaded once.
#[derive(Default)]
struct Fonts(Vec<(Font, Option<krilla::text::Font>)>);

impl Fonts {
    fn get(&mut self, font: Font) -> Option<krilla::text::Font> {
        let at = self.0.iter().position(|(known, _)| *known == font).unwrap_or_else(|| {
            self.0.push((font, krilla::text::Font::new(font.bytes().into(), font.index)));
            self.0.len() - 1
        });
        self.0[at].1.clone()
    }
}

fn shape(surface: &mut Surface<'_>, outline: &Outline, colour: Option<Colour>, pen: Option<Pen>) {
    let mut path = PathBuilder::new();
    for segment in outline.segments() {
        match segment {
            Segment::Move([x, y]) => path.move_to(x, y),
            Segment::Line([x, y]) => path.line_to(x, y),
            Segment::Cubic([[a, b], [c, d], [x, y]]) => path.cubic_to(a, b, c, d, x, y),
            Segment::Close => path.close(),
        }
    }
    // With neither fill nor stroke, the library would fill the path in black.
    if let Some(path) = path.finish().filter(|_| colour.is_some() || pen.is_some()) {
        surface.set_fill(colour.map(fill));
        surface.set_stroke(pen.map(stroke));
        surface.draw_path(&path);
    }
}

fn text(surface: &mut Surface<'_>, line: &Lettering, fonts: &mut Fonts) {
    surface.set_stroke(None);
    for (origin, run) in line.placed() {
        surface.set_fill(Some(fill(line.colour_of(run))));
        let (size, slant) = (line.size * run.scale, run.slant());
        surface.push_transform(&Transform::from_row(
            1.0,
            0.0,
            -slant,
            1.0,
            slant * origin.y as f32,
            0.0,
        ));
        for stretch in font::glyphs(run).chunk_by(|a, b| a.font == b.font) {
            let placed = stretch.iter().map(|glyph| {
                let id = GlyphId::new(glyph.id.0.into());
                KrillaGlyph::new(id, glyph.advance as f32, 0.0, 0.0, 0.0, glyph.text.clone(), None)
            });
            if let Some(font) = fonts.get(stretch[0].font) {
                let start =
                    Point::from_xy((origin.x + stretch[0].x * size) as f32, origin.y as f32);
                surface.draw_glyphs(
                    start,
                    &Vec::from_iter(placed),
                    font,
                    &run.text,
                    size as f32,
                    false,
                );
            }
        }
        surface.pop();
    }
}

fn fill(colour: Colour) -> Fill {
    let [red, green, blue] = colour.rgb();
    Fill { paint: rgb::Color::new(red, green, blue).into(), ..Fill::default() }
}

fn stroke(pen: Pen) -> Stroke {
    let array = pen.dashes();
    Stroke {
        paint: fill(pen.colour).paint,
        width: pen.width as f32,
        line_cap: LineCap::Round,
        line_join: LineJoin::Round,
        dash: (!array.is_empty()).then_some(StrokeDash { array, offset: 0.0 }),
        ..Stroke::default()
    }
}
