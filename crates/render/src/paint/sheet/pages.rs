//! A sheet broken into A4 pages. Lengths are in points.

use super::part::{TEXT_WIDTH, figure};
use crate::font;
use crate::geometry::{Point, Size};
use crate::paint::options::{PaintError, PaintOptions};
use crate::paint::palette::Palette;
use crate::paint::pdf::{self, Placed};
use crate::scene::{Anchor, Line, Scene};
use crate::sheet::{Block, Sheet};
use crate::text::Text;

const PAPER: Size = Size { width: 595.0, height: 842.0 };
const MARGIN: f64 = (PAPER.width - TEXT_WIDTH) / 2.0;
const TYPE: f64 = 11.0;
const LEADING: f64 = 1.35;
const INDENT: f64 = 22.0;

/// A line or a figure: what a page break cannot cut.
struct Strip {
    scene: Scene,
    scale: f64,
    /// The space above it, unless it opens a page.
    gap: f64,
    /// Whether it stays on the page of the strip before it, if that can be.
    clings: bool,
    opens_page: bool,
}

impl Strip {
    fn height(&self) -> f64 {
        self.gap + self.scene.size.height * self.scale
    }
}

pub(super) fn write(sheet: &Sheet, options: &PaintOptions) -> Result<Vec<u8>, PaintError> {
    let mut strips: Vec<Strip> = Vec::new();
    let mut is_under_heading = false;
    for block in &sheet.blocks {
        let mut own = strips_of(block, sheet, options);
        own[0].clings |= is_under_heading;
        is_under_heading =
            matches!(block, Block::Title(..) | Block::Heading(..) | Block::Subheading(_));
        strips.extend(own);
    }
    let bottom = PAPER.height - MARGIN;
    let (mut pages, mut y): (Vec<Vec<Placed<'_>>>, f64) = (Vec::new(), bottom);
    for group in strips.chunk_by(|_, next| next.clings) {
        let height: f64 = group.iter().map(Strip::height).sum();
        for (index, strip) in group.iter().enumerate() {
            let needed =
                if index == 0 && height <= bottom - MARGIN { height } else { strip.height() };
            if strip.opens_page || y + needed > bottom {
                pages.push(Vec::new());
                y = MARGIN - strip.gap;
            }
            let corner = Point::new(
                (PAPER.width - strip.scene.size.width * strip.scale) / 2.0,
                y + strip.gap,
            );
            let last = pages.len() - 1;
            pages[last].push(Placed { scene: &strip.scene, corner, scale: strip.scale });
            y += strip.height();
        }
    }
    pdf::write_pages(
        &pages,
        PAPER,
        &Palette::of(options),
        &sheet.title.plain(),
        sheet.wording.language(),
    )
}

/// At least one strip.
fn strips_of(block: &Block, sheet: &Sheet, options: &PaintOptions) -> Vec<Strip> {
    let line = |text: &Text, x: f64, anchor, size: f64, tallest: f64| Line {
        text: text.set_in(sheet.options.typeface),
        at: Point::new(x, tallest),
        anchor,
        size,
    };
    let wrapped = |text: &Text, (x, anchor): (f64, Anchor), room: f64, size: f64, gap: f64| {
        let lines = font::wrap(&text.set_in(sheet.options.typeface), size, room);
        let strip = |(index, text): (usize, &Text)| {
            let area = Size { width: TEXT_WIDTH, height: size * LEADING };
            let scene = Scene {
                size: area,
                lines: vec![line(text, x, anchor, size, size)],
                ..Scene::default()
            };
            Strip {
                scene,
                scale: 1.0,
                gap: if index == 0 { gap } else { 0.0 },
                clings: index > 0,
                opens_page: false,
            }
        };
        lines.iter().enumerate().map(strip).collect::<Vec<Strip>>()
    };
    let heading = |left: &Text, right: &Text, size: f64| {
        let room = (TEXT_WIDTH - font::width(right, TYPE) - INDENT).max(TEXT_WIDTH / 3.0);
        let mut strips = wrapped(left, (0.0, Anchor::Start), room, size, 18.0);
        strips[0].scene.lines.push(line(right, TEXT_WIDTH, Anchor::End, TYPE, size));
        strips
    };
    let mut strips = match block {
        Block::Title(left, right) => heading(left, right, 20.0),
        Block::Heading(left, right) => heading(left, right, 14.0),
        Block::Subheading(text) => wrapped(text, (0.0, Anchor::Start), TEXT_WIDTH, 12.5, 8.0),
        Block::Paragraph(text) => wrapped(text, (0.0, Anchor::Start), TEXT_WIDTH, TYPE, 4.0),
        Block::Centred(text) => {
            wrapped(text, (TEXT_WIDTH / 2.0, Anchor::Middle), TEXT_WIDTH, 12.5, 6.0)
        }
        Block::Step(number, text) => {
            let mut strips = wrapped(text, (INDENT, Anchor::Start), TEXT_WIDTH - INDENT, TYPE, 3.0);
            strips[0].scene.lines.insert(
                0,
                line(&Text::prose(&format!("{number}.")), 0.0, Anchor::Start, TYPE, TYPE),
            );
            strips
        }
        Block::Picture(deck, frame) => {
            let (figure, scale) = figure(deck, *frame, options);
            vec![Strip { scene: figure.scene, scale, gap: 4.0, clings: true, opens_page: false }]
        }
    };
    strips[0].opens_page = matches!(block, Block::Title(..));
    strips[0].clings |= matches!(block, Block::Centred(_));
    strips
}
