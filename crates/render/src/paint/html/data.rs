//! What the page's scripts read, as JSON.

use std::mem::{replace, take};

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

/// Unlike `json!`, this does not copy the values.
fn object<const N: usize>(entries: [(&str, Value); N]) -> Value {
    entries.into_iter().collect()
}

/// Gathers the steps of some sequences, one after another.
#[derive(Debug)]
pub(super) struct Data {
    palette: Palette,
    wording: Wording,
    typeface: Typeface,
    /// The steps so far, and in all.
    position: (usize, usize),
    /// Each distinct piece of markup, with its position in the list of all.
    pieces: FxHashMap<String, usize>,
    glyphs: Embedding,
    sequences: Vec<Value>,
    /// Of the sequence that has not ended yet.
    steps: Vec<Value>,
    table_width: f64,
}

impl Data {
    pub(super) fn new(decks: &[&Deck], options: &PaintOptions) -> Self {
        let mut data = Self {
            palette: Palette::of(options),
            wording: decks.first().map(|deck| deck.wording().clone()).unwrap_or_default(),
            typeface: decks.first().map(|deck| deck.typeface()).unwrap_or_default(),
            position: (0, decks.iter().map(|deck| deck.frame_count().max(1)).sum()),
            pieces: FxHashMap::default(),
            glyphs: Embedding::default(),
            sequences: Vec::new(),
            steps: Vec::new(),
            table_width: 0.0,
        };
        // The words that are typed into the playground, and signs that let most pages share a font.
        data.text(&Text::prose(
            &(' '..='~').chain("ε∅✓✗“”’–·→∗∈∪≠≤≥Σ".chars()).collect::<String>(),
        ));
        data
    }

    pub(super) fn add_step(&mut self, figure: &Figure) {
        let widths = figure.scene.tables.iter().map(markup::width);
        self.table_width = widths.fold(self.table_width, f64::max);
        let step = self.step(figure);
        self.steps.push(step);
    }

    pub(super) fn end_sequence(&mut self, deck: &Deck) {
        let sequence = object([
            ("title", self.text(deck.title()).into()),
            ("tableWidth", take(&mut self.table_width).ceil().into()),
            ("steps", take(&mut self.steps).into()),
            ("playground", self.playground(deck).into()),
        ]);
        self.sequences.push(sequence);
    }

    /// The JSON, and the glyphs that its markup uses.
    pub(super) fn finish(self) -> (Value, Embedding) {
        let mut pieces = vec![Value::Null; self.pieces.len()];
        self.pieces.into_iter().for_each(|(piece, at)| pieces[at] = piece.into());
        (object([("sequences", self.sequences.into()), ("pieces", pieces.into())]), self.glyphs)
    }

    /// A piece's position in the list of all pieces.
    fn store(&mut self, piece: &str) -> usize {
        let next = self.pieces.len();
        self.pieces
            .get(piece)
            .copied()
            .unwrap_or_else(|| *self.pieces.entry(piece.to_owned()).or_insert(next))
    }

    fn text(&mut self, text: &Text) -> String {
        markup::text(&text.set_in(self.typeface), &mut self.glyphs)
    }

    fn step(&mut self, figure: &Figure) -> Value {
        let scene = &figure.scene;
        let (above, below) = loose_lines(scene);
        let drawn =
            scene.diagrams.iter().zip(svg::diagrams(figure)).zip(describe::diagrams(figure));
        let diagrams: Vec<Value> = drawn
            .map(|((diagram, drawing), words)| self.diagram(diagram, drawing, words))
            .collect();
        let rows = markup::tables(&scene.tables, &mut self.glyphs);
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

    fn diagram(
        &mut self,
        diagram: &DiagramScene,
        (drawing, glyphs): &(String, Embedding),
        description: &str,
    ) -> Value {
        self.glyphs.add_all(glyphs);
        let ends =
            memmem::find_iter(drawing.as_bytes(), END_OF_GROUP).map(|at| at + END_OF_GROUP.len());
        let mut start = 0;
        let groups: Value =
            ends.map(|end| self.store(&drawing[replace(&mut start, end)..end])).collect();

        let bounds = diagram.bounds.grown(MARGIN);
        let view = [bounds.min.x, bounds.min.y, bounds.size().width, bounds.size().height];
        let title = if diagram.states.is_empty() { "" } else { &diagram.title };

        object([
            ("title", self.text(&Text::prose(title)).into()),
            ("view", view.into_iter().map(|length| length.round() as i64).collect()),
            ("groups", groups),
            ("description", self.store(&font::visible(description)).into()),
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
        let drawing = svg::diagram(diagram, "play", &self.palette);
        let description = describe::Describer::new(&self.wording).diagram(diagram);
        Some(object([
            ("words", self.playground_words(nfa.alphabet())),
            ("alphabet", alphabet.into()),
            ("names", names.into()),
            ("starts", nfa.starts().iter().map(|state| state.index()).collect()),
            ("accepting", nfa.accepting().map(|state| state.index()).collect()),
            ("moves", moves.collect::<Vec<Value>>().into()),
            ("arrows", arrows.collect()),
            ("diagram", self.diagram(diagram, &drawing, &description)),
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
