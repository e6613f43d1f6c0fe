//! What a file holds, whatever its format, and the options that it is read with.

use automata_core::{Alphabet, Limits, Nfa};
use automata_regex_syntax::{Notation, Parsed, PlusMeaning, Regex, description};

use automata_diagnostic::{Diagnostic, Place};

/// What the command line knows about an input.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Σ, in place of the one that the input declares or uses.
    pub alphabet: Option<Alphabet>,
    /// The symbols that are expected, such as those of the reference that an answer is compared
    /// with. Where no Σ is declared, they settle signs with two readings, as a declared Σ would.
    /// Other symbols are still allowed.
    pub expected_alphabet: Option<Alphabet>,
    /// The start state of a file that marks none.
    pub start: Option<String>,
    /// The accepting states of a file that marks none, as a list such as `q1, q2`.
    pub accept: Option<String>,
    /// What `+` means in a regex.
    pub plus: Option<PlusMeaning>,
    /// The limit on states, which also bounds the moves.
    pub limits: Limits,
    /// The file name's extension without the dot: empty if the name has none, `None` for a pipe.
    /// It only settles doubts, such as whether a line of text is a regex or a note.
    pub extension: Option<String>,
    /// Whether the user named this very file, so that a lone line in it is a regex whatever it
    /// looks like. A file that was only found in a folder may be a note.
    pub is_named: bool,
}

/// A format that can be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The `.fa` format.
    Fa,
    /// JFLAP's XML, versions 4 to 8.
    Jflap,
    /// Graphviz's DOT.
    Dot,
    /// A transition table as text, Markdown, CSV, TSV or LaTeX.
    Table,
    /// JSON.
    Json,
    /// AT&T text.
    Att,
    /// A right- or left-linear grammar.
    Grammar,
    /// A regex alone.
    Regex,
    /// A formal definition: the parts of the 5-tuple, and lines such as `δ(p, a) = q`.
    Definition,
    /// A TikZ picture.
    Tikz,
    /// A Mermaid state diagram or flowchart.
    Mermaid,
}

/// The language that a file describes.
#[derive(Clone, Debug)]
pub enum Body {
    /// An automaton, over the declared alphabet if there is one.
    Automaton(Nfa),
    /// A regex, with the notation that it was typed in.
    Regex(Parsed),
    /// The path of a `from:` line, as typed. If the document has a
    /// [description](Document::description), it is that line, whose automaton is still to be made.
    From(Located<String>),
}

/// A value and the place where the file gives it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Located<T> {
    /// The value.
    pub value: T,
    /// Its place.
    pub place: Place,
}

/// A position. `x` grows to the right and `y` downwards.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    /// From the left.
    pub x: f64,
    /// From the top.
    pub y: f64,
}

/// A `place` line.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pin {
    /// The state's name. If the body is an automaton, it has this state.
    pub state: String,
    /// The grid cell: column and row, which may be halves.
    pub cell: Point,
}

/// What follows `question:`, `points:`, `require:` and `max-size:`.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct QuestionLines {
    /// The question, a paragraph to a line.
    pub text: Vec<String>,
    /// What a right answer earns.
    pub points: Option<Located<String>>,
    /// The kind that an answer must be.
    pub require: Option<Located<String>>,
    /// The most states or symbols that it may have.
    pub max_size: Option<Located<String>>,
}

/// A `note` line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Note {
    /// The state's name. If the body is an automaton, it has this state.
    pub state: String,
    /// What stands beside the state.
    pub text: String,
}

/// A `group` line. Two groups share no state, unless one holds the other.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Group {
    /// The label of the box.
    pub label: String,
    /// The names of the states in it. If the body is an automaton, it has them.
    pub states: Vec<String>,
}

/// A `caption` line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Caption {
    /// The nearest `show:` line above, as an index into [`Document::shows`].
    pub show: usize,
    /// The number of the step, from 1.
    pub step: usize,
    /// The author's words.
    pub text: String,
}

/// An automaton with regexes on its arrows, as its file gives it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Generalised {
    /// The file's states and arrows. Each symbol stands for a regex.
    pub skeleton: Nfa,
    /// The regex of each of those symbols, by its index.
    pub regexes: Vec<Regex>,
    /// The signs that the first of them was typed with.
    pub notation: Notation,
}

/// All that was read from one input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Document {
    /// The automaton, the regex, or where to find it.
    pub body: Body,
    /// The `where:` line, which comes with a declared alphabet.
    pub description: Option<description::Parsed>,
    /// The file only shows proofs, and the automaton in its body has no state.
    pub is_bodiless: bool,
    /// The format that the content turned out to have.
    pub format: Format,
    /// The title.
    pub title: Option<String>,
    /// Σ, if the options or the input declare it. Otherwise it is the symbols that are used.
    pub declared_alphabet: Option<Alphabet>,
    /// The `place` lines.
    pub pins: Vec<Located<Pin>>,
    /// The `place` lines that name no state of the body's automaton, in a file with `show:` lines.
    /// They are for the results of those.
    pub result_pins: Vec<Located<Pin>>,
    /// The `note` lines.
    pub notes: Vec<Located<Note>>,
    /// The `group` lines.
    pub groups: Vec<Located<Group>>,
    /// The `caption` lines.
    pub captions: Vec<Located<Caption>>,
    /// The automaton as written, if it has `=>` arrows. The body then has the same states first,
    /// and further ones that spell the regexes out.
    pub generalised: Option<Generalised>,
    /// Where the author drew each state, in pixels and by state index. Empty if nowhere.
    pub positions: Vec<Option<Point>>,
    /// What follows each `show:`, as typed.
    pub shows: Vec<Located<String>>,
    /// The words of the `accepts:` lines, without their quotes, for [`split_word`](crate::split_word).
    pub accepts: Vec<Located<String>>,
    /// The words of the `rejects:` lines, likewise.
    pub rejects: Vec<Located<String>>,
    /// What follows each `equals:`, as typed.
    pub equals: Vec<Located<String>>,
    /// The lines that make it a question.
    pub question: QuestionLines,
    /// What was read in a way that the author may not have meant.
    pub warnings: Vec<Diagnostic>,
}

impl Document {
    pub(crate) fn new(body: Body, format: Format, declared_alphabet: Option<Alphabet>) -> Self {
        Self {
            body,
            description: None,
            format,
            is_bodiless: false,
            title: None,
            declared_alphabet,
            pins: Vec::new(),
            result_pins: Vec::new(),
            notes: Vec::new(),
            groups: Vec::new(),
            captions: Vec::new(),
            generalised: None,
            positions: Vec::new(),
            shows: Vec::new(),
            accepts: Vec::new(),
            rejects: Vec::new(),
            equals: Vec::new(),
            question: QuestionLines::default(),
            warnings: Vec::new(),
        }
    }
}
