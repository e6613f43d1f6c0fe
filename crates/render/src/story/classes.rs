//! The Myhill–Nerode classes: their DFA grows beside the table of the suffixes that separate them.

use automata_conversions::Trace;
use automata_conversions::classes::{self, Step};
use automata_conversions::minimize::Separation;
use automata_core::{LimitError, Nfa, StateId, Transition};
use automata_regex_syntax::Regex;

use super::maths;
use super::worked::Construction;
use crate::board::{Board, Cue, Finale, Role, Ruling, Stage, StageId, Storyboard, Table, TableId};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// The most separations that are spelled out under the figure.
const SPELLED: usize = 4;

/// The most signs of the regex above the figure.
const IN_BANNER: usize = 80;

/// The Myhill–Nerode classes: a frame for each word that is tried.
#[derive(Clone, Debug)]
pub struct Classes {
    source: Subject,
    regex: Option<Regex>,
}

impl Classes {
    /// The construction on these operands.
    pub fn new(source: Subject) -> Self {
        Self { source, regex: None }
    }

    /// The same, where the frames give the language by this regex and not by the automaton.
    #[must_use]
    pub fn with_regex(self, regex: Regex) -> Self {
        Self { regex: Some(regex), ..self }
    }
}

impl Construction for Classes {
    type Step = Step;
    type Made = classes::Classes;

    fn carry_out(&self, trace: &mut Trace<Step>) -> Result<classes::Classes, LimitError> {
        classes::classes(self.source.nfa(), trace)
    }

    fn tell(
        &self,
        made: &classes::Classes,
        steps: &[Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        let subject = Subject::new(made.dfa.as_nfa().clone());
        let (dfa, count) = (subject.nfa(), made.words.len());
        let mut board = Board::new(telling);
        if let Some(regex) = &self.regex {
            board.banner =
                typeset::equation(Text::variable("L"), &maths::whole(regex, IN_BANNER, telling));
        } else {
            let heading =
                say!(telling, "machine-for-language", kind = telling.kind(self.source.nfa()));
            board.stage(heading, Role::Side, Stage::whole(&self.source));
        }
        let stage =
            board.stage(say!(telling, "classes-heading"), Role::Main, Stage::empty(&subject));
        let heading = say!(telling, "classes-table-heading");
        let table = (count > 1).then(|| board.table(heading, Table::new(Ruling::Staircase, [])));
        let mut story = Story { board, stage, table, dfa, made, telling };
        story.open(made.dfa.start());
        story
            .board
            .notes
            .extend((!telling.classes.is_empty()).then(|| say!(telling, "classes-alike")));
        story.board.frame(say!(telling, "classes-begin"))?;
        story.board.notes.clear();
        for row in steps.chunk_by(|a, b| telling.is_brief() && a.from == b.from) {
            row.iter().for_each(|step| story.draw(step));
            let caption = if telling.is_brief() { story.row(row) } else { story.step(&row[0]) };
            story.board.frame(caption)?;
        }
        let mut board = story.board;
        board.notes.clear();
        dfa.accepting().for_each(|state| board[stage].cue(Cue::Accepting(state, true)));
        board[stage].mark(dfa.accepting(), Mark::New);
        board.frame(say!(telling, "classes-closed"))?;
        board.frame(say!(telling, "classes-done", count = count))?;
        Ok(board.finish(say!(telling, "classes-title"), subject.clone(), Finale::LastFrame))
    }

    fn by_classes(&mut self) -> &mut [Subject] {
        std::slice::from_mut(&mut self.source)
    }
}

struct Story<'a> {
    board: Board,
    stage: StageId,
    table: Option<TableId>,
    dfa: &'a Nfa,
    made: &'a classes::Classes,
    telling: &'a Telling,
}

impl Story<'_> {
    fn open(&mut self, class: StateId) {
        let name = self.name(class);
        self.board[self.stage].add([class]);
        self.board[self.stage].cue(Cue::Rename(class, name));
        self.board[self.stage].cue(Cue::Accepting(class, false));
    }

    fn draw(&mut self, &Step { from, symbol, to, ref separations, .. }: &Step) {
        self.board[self.stage].mark([to], Mark::New);
        self.board[self.stage].mark([from].into_iter().filter(|&from| from != to), Mark::Source);
        self.board[self.stage].add_moves([Transition { from, label: symbol.into(), to }]);
        let (Some(table), Some(last)) = (self.table, separations.last()) else { return };
        self.open(to);
        let (row, [earlier, own]) = (to.index(), [last.pair.0, to].map(|class| self.first(class)));
        self.board[table].set(0, row, if self.telling.blank { Text::default() } else { earlier });
        self.board[table].set(row, 0, own);
        for (separation, column) in separations.iter().zip(1..) {
            self.board[table].add(
                row,
                column,
                maths::word(self.dfa, &separation.word, self.telling),
            );
        }
    }

    fn step(&mut self, step: &Step) -> Text {
        self.board.notes =
            step.separations.iter().take(SPELLED).map(|own| self.reason(own)).collect();
        self.board.notes.extend((step.separations.len() > SPELLED).then(|| Text::maths("…")));
        let (word, class) = (self.tried(step), self.name(step.to));
        match step.separations.is_empty() {
            true => say!(
                self.telling,
                "classes-joins",
                word = word,
                first = self.first(step.to),
                class = class
            ),
            false => say!(self.telling, "classes-opens", word = word),
        }
    }

    fn row(&self, row: &[Step]) -> Text {
        let outcomes = row.iter().map(|step| {
            let (class, is_new) = (self.name(step.to), !step.separations.is_empty());
            say!(
                self.telling,
                "classes-outcome",
                word = self.tried(step),
                class = class,
                new = is_new
            )
        });
        say!(
            self.telling,
            "classes-row",
            first = self.first(row[0].from),
            outcomes = self.telling.listed(outcomes)
        )
    }

    /// `ab·b ∈ L, a·b ∉ L`
    fn reason(&self, Separation { pair, word, accepted_from, .. }: &Separation) -> Text {
        let suffix = maths::word(self.dfa, word, self.telling).marked(Mark::New);
        let verdicts = [pair.1, pair.0].map(|class| {
            let sign = Text::maths(if class == *accepted_from { " ∈ " } else { " ∉ " });
            self.first(class) + Text::maths("·") + &suffix + sign + Text::variable("L")
        });
        typeset::joined(verdicts, &Text::maths(", "))
    }

    /// A class that is named after its word has that set as a word.
    fn name(&self, class: StateId) -> Text {
        match self.dfa.name(class).starts_with('[') {
            true => Text::maths("[") + self.first(class) + Text::maths("]"),
            false => typeset::state(self.dfa, class),
        }
    }

    fn first(&self, class: StateId) -> Text {
        maths::word(self.dfa, &self.made.words[class.index()], self.telling)
    }

    fn tried(&self, step: &Step) -> Text {
        let word = [&self.made.words[step.from.index()][..], &[step.symbol]].concat();
        maths::word(self.dfa, &word, self.telling)
    }
}
