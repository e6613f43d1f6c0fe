//! What the page's scripts read, as JSON.

use automata_core::Alphabet;
use memchr::memmem;
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::markup;
use crate::deck::Deck;
use crate::font::{self, Embedding};
use crate::paint::figure::Figure;
use crate::paint::options::PaintOptions;
use crate::paint::palette::Palette;
use crate::paint::{describe, svg};
use crate::scene::{DiagramScene, Line, Scene};
use crate::text::Text;
use crate::typeface::Typeface;
use crate::wording::{Argument, Wording, say};

/// Room round a diagram for its thickest strokes and its badges.
const MARGIN: f64 = 6.0;
const END_OF_GROUP: &str = "</g>\n";

/// The data, and the glyphs that its markup uses.
pub(super) fn gather(decks: &[&Deck], options: &PaintOptions) -> (Value, Embedding) {
    let palette = &Palette::of(options);
    let typeface = decks.first().map(|deck| deck.typeface()).unwrap_or_default();
    let mut page = Page {
        svg: svg::Writer::new(palette),
        wording: decks.first().map(|deck| deck.wording().clone()).unwrap_or_default(),
        position: (0, decks.iter().map(|deck| deck.frame_count().max(1)).sum()),
        pieces: Vec::new(),
        known: Default::default(),
        typeface,
    };
    // The words that are typed into the playground.
    page.text(&Text::prose(&(' '..='~').chain("ε∅✓✗“”".chars()).collect::<String>()));
    let sequences: Vec<Value> = decks.iter().map(|deck| page.sequence(deck, options)).collect();
    (object([("sequences", sequences.into()), ("pieces", page.pieces.into())]), page.svg.glyphs)
}

/// Unlike `json!`, this does not copy the values.
fn object<const N: usize>(entries: [(&str, Value); N]) -> Value {
    entries.into_iter().collect()
}

struct Page<'a> {
    svg: svg::Writer<'a>,
    wording: Wording,
    /// The steps so far, and in all.
    position: (usize, usize),
    pieces: Vec<String>,
    known: FxHashMap<String, usize>,
    typeface: Typeface,
}

impl Page<'_> {
    /// A piece's position in the list of all pieces.
    fn store(&mut self, piece: &str) -> usize {
        self.known.get(piece).copied().unwrap_or_else(|| {
            self.known.insert(piece.to_owned(), self.pieces.len());
            self.pieces.push(piece.to_owned());
            self.pieces.len() - 1
        })
    }

    fn text(&mut self, text: &Text) -> String {
        markup::text(&text.set_in(self.typeface), &mut self.svg.glyphs)
    }

    fn sequence(&mut self, deck: &Deck, options: &PaintOptions) -> Value {
        let mut table_width = 0.0_f64;
        let mut steps = Vec::new();
        for figure in Figure::slides(deck, options) {
            table_width = figure.scene.tables.iter().map(markup::width).fold(table_width, f64::max);
            steps.push(self.step(&figure));
        }
        object([
            ("title", self.text(deck.title()).into()),
            ("tableWidth", table_width.ceil().into()),
            ("steps", steps.into()),
            ("playground", self.playground(deck).into()),
        ])
    }

    fn step(&mut self, figure: &Figure) -> Value {
        let scene = &figure.scene;
        let (above, below) = loose_lines(scene);
        let diagrams = scene.diagrams.iter();
        let diagrams: Vec<Value> =
            diagrams.map(|d| self.diagram(d, &format!("graph{}", d.id))).collect();
        let rows = markup::tables(&scene.tables, &mut self.svg.glyphs);
        self.position.0 += 1;
        let (step, total) = self.position;
        let position = [("step", Argument::Number(step)), ("total", Argument::Number(total))];
        object([
            ("position", self.wording.plain("page-position", &position).into()),
            ("caption", self.text(&figure.caption).into()),
            ("spoken", font::visible(&figure.caption.plain()).into()),
            ("above", self.lines(&above).into()),
            ("below", self.lines(&below).into()),
            ("diagrams", diagrams.into()),
            ("tables", rows.iter().map(|row| self.store(row)).collect()),
        ])
    }

    fn lines(&mut self, lines: &[&Line]) -> Vec<usize> {
        let stored = lines.iter().map(|line| {
            let html = format!("<span>{}</span>", self.text(&line.text));
            self.store(&html)
        });
        stored.collect()
    }

    fn diagram(&mut self, diagram: &DiagramScene, id: &str) -> Value {
        self.svg.diagram(diagram, id);
        let mut drawing = std::mem::take(&mut self.svg.markup);
        let ends =
            memmem::find_iter(drawing.as_bytes(), END_OF_GROUP).map(|at| at + END_OF_GROUP.len());
        let mut start = 0;
        let groups: Value =
            ends.map(|end| self.store(&drawing[std::mem::replace(&mut start, end)..end])).collect();
        drawing.clear();
        self.svg.markup = drawing;
        let bounds = diagram.bounds.grown(MARGIN);
        let view = [bounds.min.x, bounds.min.y, bounds.size().width, bounds.size().height];
        let title = if diagram.states.is_empty() { "" } else { &diagram.title };
        let description = describe::Describer::new(&self.wording).diagram(diagram);
        object([
            ("title", self.text(&Text::prose(title)).into()),
            ("view", view.into_iter().map(|length| length.round() as i64).collect()),
            ("groups", groups),
            ("description", self.store(&font::visible(&description)).into()),
        ])
    }

    /// The playground's sentences as markup, in which `{0}`, `{1}` and so on are for the script to fill.
    fn playground_words(&mut self, alphabet: &Alphabet) -> Value {
        const SHOWN: usize = 16;
        const MESSAGES: [(&str, &[&str]); 11] = [
            ("list", &["most", "last"]),
            ("play-invite", &[]),
            ("play-at-start", &["where"]),
            ("play-after", &["symbol", "position", "length", "where"]),
            ("play-in", &["states"]),
            ("play-nowhere", &[]),
            ("play-foreign", &["symbol"]),
            ("play-accepts", &["word"]),
            ("play-rejects", &["word"]),
            ("play-word", &[]),
            ("play-empty-word", &[]),
        ];
        let mut words = serde_json::Map::new();
        for (id, variables) in MESSAGES {
            let text = self.wording.template(id, variables).fill(&["{0}", "{1}", "{2}", "{3}"]);
            words.insert(id.to_owned(), self.text(&Text::prose(&text)).into());
        }
        let shown: Vec<&str> =
            alphabet.names().take(SHOWN).chain((alphabet.len() > SHOWN).then_some("...")).collect();
        let over = say!(
            self.wording,
            "play-alphabet",
            alphabet = Text::prose(&format!("{{{}}}", shown.join(", "))),
            spaced = alphabet.has_word_symbols()
        );
        words.insert("play-alphabet".to_owned(), over.plain().into());
        words.into()
    }

    fn playground(&mut self, deck: &Deck) -> Option<Value> {
        let (nfa, scene) = deck.playground()?;
        let diagram = scene.diagrams.first()?;
        let mut names = vec![String::new(); nfa.state_count()];
        for state in &diagram.states {
            let label: Vec<String> = state.label.iter().map(|line| self.text(&line.text)).collect();
            *names.get_mut(state.id)? = label.join(" ");
        }
        let alphabet: Vec<&str> = nfa.alphabet().names().collect();
        self.text(&Text::prose(&alphabet.concat()));
        let moves = nfa.states().map(|state| {
            let moves = nfa.moves(state).iter();
            moves.map(|m| json!([m.label.symbol().map(|id| id.index()), m.to.index()])).collect()
        });
        let arrows = diagram.arrows.iter().map(|arrow| {
            let [from, to] = [arrow.from, arrow.to].map(|at| diagram.states[at].id);
            (format!("{from} {to}"), json!(arrow.id))
        });
        Some(object([
            ("words", self.playground_words(nfa.alphabet())),
            ("alphabet", alphabet.into()),
            ("names", names.into()),
            ("starts", nfa.starts().iter().map(|state| state.index()).collect()),
            ("accepting", nfa.accepting().map(|state| state.index()).collect()),
            ("moves", moves.collect::<Vec<Value>>().into()),
            ("arrows", arrows.collect()),
            ("diagram", self.diagram(diagram, "play")),
        ]))
    }
}

/// The lines above the panels and those below them, leaving out the panels' headings.
fn loose_lines(scene: &Scene) -> (Vec<&Line>, Vec<&Line>) {
    let panels = scene.diagrams.iter().map(|diagram| diagram.bounds);
    let panels = panels.chain(scene.tables.iter().map(|table| table.bounds));
    let top = panels.map(|bounds| bounds.min.y).fold(f64::INFINITY, f64::min);
    describe::loose_lines(scene).partition(|line| line.at.y < top)
}
