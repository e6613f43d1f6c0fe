//! A problem sheet: questions as running text and figures, perhaps with their worked solutions.

use std::sync::Arc;

use automata_regex_syntax::{Notation, Regex};

use crate::board::Storyboard;
use crate::deck::{Deck, DeckOptions};
use crate::error::DrawError;
use crate::story::formula::formula;
use crate::telling::sentences;
use crate::text::Text;
use crate::typeset;
use crate::wording::{Language, Wording, say, with_maths};

/// Blocks from top to bottom. [`Sheet::paint`] makes a file of them.
#[derive(Clone, Debug)]
pub struct Sheet {
    pub(crate) title: Text,
    pub(crate) blocks: Vec<Block>,
    pub(crate) wording: Wording,
    pub(crate) options: DeckOptions,
    questions: usize,
}

#[derive(Clone, Debug)]
pub(crate) enum Block {
    /// Begins a page. The second text stands at the right, as in a heading.
    Title(Text, Text),
    Heading(Text, Text),
    Subheading(Text),
    Paragraph(Text),
    Centred(Text),
    /// A numbered step of a solution.
    Step(usize, Text),
    /// A frame of a deck, or else its result.
    Picture(Arc<Deck>, Option<usize>),
}

impl Sheet {
    /// A sheet with nothing on it. Without a `title` it says what it is.
    pub fn new(
        title: Option<&str>,
        has_solutions: bool,
        wording: Wording,
        mut options: DeckOptions,
    ) -> Self {
        options.caption = false;
        let kind = say!(wording, "sheet-title", solutions = has_solutions);
        let title = match title {
            Some(title) if has_solutions => Text::prose(title) + " – " + kind,
            Some(title) => Text::prose(title),
            None => kind,
        };
        Self { title, blocks: Vec::new(), wording, options, questions: 0 }
    }

    /// Begins a copy on a new page, for one student or for all.
    pub fn begin(&mut self, student: Option<&str>) {
        self.blocks
            .push(Block::Title(self.title.clone(), Text::prose(student.unwrap_or_default())));
        self.questions = 0;
    }

    /// Begins a question. In its paragraphs, mathematics stands between dollar signs.
    pub fn question(
        &mut self,
        name: &str,
        title: Option<&str>,
        points: f64,
        paragraphs: &[String],
    ) {
        self.questions += 1;
        let heading = say!(self.wording, "sheet-question", number = self.questions);
        let heading = title.iter().fold(heading, |heading, title| heading + " – " + *title);
        let comma = if self.wording.language() == Language::English { "." } else { "," };
        let points = say!(
            self.wording,
            "sheet-points",
            points = Text::prose(&points.to_string().replace('.', comma)),
            one = points == 1.0
        );
        self.blocks.push(Block::Heading(heading, Text::prose(name) + ", " + points));
        for text in paragraphs.iter().filter(|text| !text.is_empty()) {
            let is_paired = text.matches('$').count() % 2 == 0;
            let text = if is_paired {
                with_maths(&text.replace('$', "`"), &[])
            } else {
                Text::prose(text)
            };
            self.blocks.push(Block::Paragraph(text));
        }
    }

    /// A regex on a line of its own.
    pub fn regex(&mut self, regex: &Regex, notation: &Notation) {
        self.blocks.push(Block::Centred(formula(regex, notation)));
    }

    /// Words on a line of their own.
    pub fn words<'a>(&mut self, words: impl Iterator<Item = &'a [String]>, notation: &Notation) {
        let epsilon = Text::variable(notation.epsilon.as_str());
        let words = words.map(|word| {
            let spaced = word.iter().any(|symbol| symbol.chars().nth(1).is_some());
            typeset::word(word.iter().map(String::as_str), spaced, &epsilon)
        });
        let list = typeset::joined(words, &Text::prose(",  "));
        self.blocks.push(Block::Centred(if list.is_empty() { Text::maths("∅") } else { list }));
    }

    /// The picture of a storyboard's result.
    pub fn picture(&mut self, story: Storyboard) -> Result<(), DrawError> {
        self.blocks.push(Block::Picture(Deck::of_result(story, &self.options)?.into(), None));
        Ok(())
    }

    /// Begins the solution of the question in hand.
    pub fn solution(&mut self) {
        self.blocks.push(Block::Subheading(say!(self.wording, "sheet-solution")));
    }

    /// A storyboard's captions as numbered steps, with the frames for which `is_drawn` holds, given
    /// their number from 1 and the number of all.
    pub fn steps(
        &mut self,
        story: Storyboard,
        is_drawn: impl Fn(usize, usize) -> bool,
    ) -> Result<(), DrawError> {
        let frames: Vec<_> =
            story.kept.iter().map(|&frame| story.board.frames[frame].clone()).collect();
        let total = frames.len();
        // A table that makes way for the result would else be missing from the solution.
        let last_with_table = story.board.tables.iter().find_map(|table| {
            story.kept.iter().rposition(|&frame| Some(frame) < table.content.yields_at)
        });
        let has_pictures = (1..=total).any(|number| is_drawn(number, total));
        let deck =
            has_pictures.then(|| Deck::new(story, &self.options).map(Arc::new)).transpose()?;
        for (index, frame) in frames.into_iter().enumerate() {
            let picture = deck
                .as_ref()
                .filter(|_| is_drawn(index + 1, total) || Some(index) == last_with_table);
            // What stands below a frame is lost with it.
            let notes = frame.notes.into_iter().filter(|_| picture.is_none());
            self.blocks
                .push(Block::Step(index + 1, sentences([frame.caption].into_iter().chain(notes))));
            self.blocks.extend(picture.map(|deck| Block::Picture(deck.clone(), Some(index))));
        }
        Ok(())
    }
}
