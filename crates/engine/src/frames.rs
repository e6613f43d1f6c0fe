//! A sequence as a folder: `step-01.svg` and so on, `result.svg`, and `steps.json`.

use automata_diagnostic::{Diagnostic, Result};
use automata_render::{
    Deck, DeckFormat, Figure, FigureFormat, Page, Painter, Storyboard, document,
};
use serde::Serialize;

use crate::outlet::{Painted, Sink};
use crate::settings::Drawing;

/// How many frames are painted before they are written, which bounds the memory.
const FRAMES_AT_ONCE: usize = 16;

/// A storyboard, laid out.
pub(crate) struct Sequence {
    deck: Deck,
    /// Each step that is kept.
    steps: Vec<Step>,
}

#[derive(Serialize)]
struct Index<'a> {
    steps: &'a [Step],
}

#[derive(Serialize)]
struct Step {
    file: String,
    caption: String,
}

/// The name of a step's files. All of a sequence's names are equally long, so that they sort.
fn step_name(number: usize, total: usize) -> String {
    format!("step-{number:0width$}", width = total.to_string().len().max(2))
}

/// A storyboard's result alone, as the contents of a file.
pub(crate) fn picture(
    story: Storyboard,
    drawing: &Drawing,
    format: FigureFormat,
) -> Result<Vec<u8>> {
    let deck = Deck::of_result(story, &drawing.deck_options())?;
    Ok(Painter::new(&deck, &drawing.paint_options()).result().paint(format)?)
}

/// The one frame that a storyboard keeps, as the contents of a file.
pub(crate) fn frame(story: Storyboard, drawing: &Drawing, format: FigureFormat) -> Result<Vec<u8>> {
    let deck = Deck::new(story, &drawing.deck_options())?;
    if deck.frame_count() != 1 {
        let error = Diagnostic::error(format!(
            "--frames keeps {} frames, and a .{} file holds one",
            deck.frame_count(),
            format.extension()
        ));
        return Err(error.with_hint("keep one frame, or write a folder or a deck such as NAME.pdf"));
    }
    Ok(Painter::new(&deck, &drawing.paint_options()).frame(0).paint(format)?)
}

impl Sequence {
    pub(crate) fn new(story: Storyboard, drawing: &Drawing) -> Result<Self> {
        let step =
            |(number, caption)| Step { file: step_name(number, story.step_count()), caption };
        let steps = story.step_numbers().into_iter().zip(story.captions()).map(step).collect();
        Ok(Self { steps, deck: Deck::new(story, &drawing.deck_options())? })
    }

    pub(crate) fn len(&self) -> usize {
        self.steps.len()
    }

    /// Writes the files, with `prefix` before each name.
    pub(crate) fn write(
        &self,
        folder: &mut dyn Sink,
        prefix: &str,
        drawing: &Drawing,
    ) -> Result<()> {
        let (figure_formats, deck_formats) = drawing.formats();
        let index = Index { steps: &self.steps };
        let options = drawing.paint_options();
        let mut page =
            deck_formats.contains(&DeckFormat::Html).then(|| Page::new(&self.deck, &options));
        if !figure_formats.is_empty() {
            let names = index.steps.iter().map(|step| step.file.as_str()).chain(["result"]);
            self.write_figures(
                folder,
                names.map(|name| format!("{prefix}{name}")),
                &figure_formats,
                drawing,
                &mut page,
            )?;
        }
        for format in deck_formats {
            let bytes = match page.take_if(|_| format == DeckFormat::Html) {
                Some(page) => page.finish(),
                None => document([&self.deck], format, &options)?,
            };
            folder.put(&format!("{prefix}slides.{}", format.extension()), &bytes)?;
        }
        let json = serde_json::to_string_pretty(&index).expect("strings always serialise") + "\n";
        folder.put(&format!("{prefix}steps.json"), json.as_bytes())
    }

    fn write_figures(
        &self,
        folder: &mut dyn Sink,
        names: impl Iterator<Item = String>,
        formats: &[FigureFormat],
        drawing: &Drawing,
        page: &mut Option<Page<'_>>,
    ) -> Result<()> {
        let painter = Painter::new(&self.deck, &drawing.paint_options());
        let steps: Vec<_> = (0..self.len()).map(Some).chain([None]).zip(names).collect();
        let paint = |figure: &Figure| -> Painted {
            formats.iter().map(|&format| Ok(figure.paint(format)?)).collect()
        };
        // The other formats take less time than it does to start a thread.
        let is_slow =
            formats.iter().any(|format| matches!(format, FigureFormat::Png | FigureFormat::Pdf));
        for some in steps.chunks(if is_slow { FRAMES_AT_ONCE } else { 1 }) {
            let figure = |(frame, _): &(Option<usize>, String)| {
                frame.map_or_else(|| painter.result(), |frame| painter.frame(frame))
            };
            let figures: Vec<Figure> = some.iter().map(figure).collect();
            let painted: Vec<_> = match is_slow {
                true => folder.paint_all(some.len(), &|index| paint(&figures[index])),
                false => figures.iter().map(paint).collect(),
            };
            for (((frame, name), figure), files) in some.iter().zip(&figures).zip(painted) {
                for (format, bytes) in formats.iter().zip(files?) {
                    folder.put(&format!("{name}.{}", format.extension()), &bytes)?;
                }
                if let (Some(page), Some(_)) = (page.as_mut(), frame) {
                    page.add(figure);
                }
            }
        }
        Ok(())
    }
}
