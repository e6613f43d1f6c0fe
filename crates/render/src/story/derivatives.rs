//! Derivatives: the DFA grows beside a table of its states' regexes.

use automata_conversions::derivatives::{Step, to_dfa};
use automata_conversions::from_regex::{Method, to_nfa};
use automata_conversions::{SymbolClasses, Trace};
use automata_core::{Alphabet, Dfa, LimitError, Limits, Nfa, StateId, Transition};
use automata_regex_syntax::{LEAST_CLASS, Regex};

use super::maths;
use super::worked::{Construction, untold};
use crate::board::{Board, Cue, Finale, Role, Ruling, Stage, StageId, Storyboard, Table, TableId};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::transitions::row_name;
use crate::typeset;
use crate::wording::say;

/// The most signs of a regex in the table, and in the working under the figure.
const IN_TABLE: usize = 36;
const IN_WORKING: usize = 64;

const LONGEST_WITH_CLASSES: usize = 2_000;

/// A DFA by derivatives: a frame for each state and symbol.
#[derive(Clone, Debug)]
pub struct Derivatives {
    regex: Regex,
    alphabet: Alphabet,
    partial: bool,
}

impl Derivatives {
    /// The construction on these operands.
    pub fn new(regex: Regex, alphabet: Alphabet, partial: bool) -> Self {
        Self { regex, alphabet, partial }
    }

    /// The symbols that the regex names only together, in its own classes. Its position automaton
    /// tells, but may be quadratic, so a long regex has none.
    fn classes(&self, limits: Limits) -> SymbolClasses {
        let positions = (self.regex.size() <= LONGEST_WITH_CLASSES).then(|| {
            to_nfa(&self.regex, &self.alphabet, Method::Glushkov, &mut Trace::quiet(limits)).ok()
        });
        positions.flatten().map(|nfa| SymbolClasses::of(&[&nfa], LEAST_CLASS)).unwrap_or_default()
    }
}

impl Construction for Derivatives {
    type Step = Step;
    type Made = Dfa;

    fn carry_out(&self, trace: &mut Trace<Step>) -> Result<Dfa, LimitError> {
        let classes = self.classes(*trace.limits());
        if classes.is_empty() {
            return to_dfa(&self.regex, &self.alphabet, self.partial, trace);
        }
        let is_first = |symbol: &str| classes.members(symbol)[0] == symbol;
        let regex = self.regex.replace_symbols(|symbol| (!is_first(symbol)).then(Regex::empty_set));
        let alphabet = Alphabet::new(self.alphabet.names().filter(|symbol| is_first(symbol)));
        let dfa = classes.expand(to_dfa(&regex, &alphabet, self.partial, trace)?.as_nfa());
        Ok(Dfa::try_from(dfa).expect("a class has one move at a state"))
    }

    fn tell(
        &self,
        made: &Dfa,
        steps: &[Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        tell(made, steps, &Telling { classes: self.classes(telling.limits()), ..telling.clone() })
    }
}

fn tell(made: &Dfa, steps: &[Step], telling: &Telling) -> Result<Storyboard, LimitError> {
    let subject = Subject::new(telling.classes.reduce(made.as_nfa()));
    let dfa = subject.nfa();
    let mut board = Board::new(telling);
    let stage = board.stage(telling.kind(dfa), Role::Main, Stage::empty(&subject));
    let symbols = dfa.alphabet().ids().map(|symbol| telling.class(dfa, symbol));
    let header =
        [Text::default(), say!(telling, "derivatives-regex-heading")].into_iter().chain(symbols);
    let title = say!(telling, "derivatives-title");
    let table = board.table(title.clone(), Table::new(Ruling::Stub(2), header));
    let mut story = Story { board, stage, table, dfa, regexes: Vec::new(), telling };
    let row_of = |step: &Step| if let Step::Move { from, .. } = step { Some(*from) } else { None };
    for row in steps.chunk_by(|a, b| telling.is_brief() && row_of(a) == row_of(b)) {
        let known = story.regexes.len();
        let mut caption =
            row.iter().map(|step| story.step(step)).fold(Text::default(), |_, last| last);
        if let Some(from) = row_of(&row[0]).filter(|_| telling.is_brief()) {
            let new: Vec<StateId> = (known..story.regexes.len()).map(StateId::new).collect();
            let (from, states) = (typeset::state(dfa, from), telling.states(dfa, &new));
            story.board.notes.clear();
            caption =
                say!(telling, "derivatives-row", from = from, states = states, count = new.len());
        }
        story.board.frame(caption)?;
    }
    let mut board = story.board;
    let accepting: Vec<StateId> = dfa.accepting().collect();
    board.notes.clear();
    for &state in &accepting {
        board[stage].cue(Cue::Accepting(state, true));
        board[stage].mark([state], Mark::New);
        board[table].add(state.index() + 1, 0, row_name(dfa, state, true));
        board[table].mark(state.index() + 1, 1, Mark::Source);
    }
    let states = telling.states(dfa, &accepting);
    board.frame(say!(
        telling,
        "derivatives-accepting",
        states = states,
        count = accepting.len()
    ))?;
    board.frame(say!(telling, "derivatives-done", count = dfa.state_count()))?;
    let story = board.finish(title, subject.clone(), Finale::Automaton);
    Ok(Storyboard { result: subject.extended(made.as_nfa().clone()), ..story })
}

struct Story<'a> {
    board: Board,
    stage: StageId,
    table: TableId,
    dfa: &'a Nfa,
    /// Those of the states so far.
    regexes: Vec<Regex>,
    telling: &'a Telling,
}

impl Story<'_> {
    fn step(&mut self, step: &Step) -> Text {
        let (telling, dfa) = (self.telling, self.dfa);
        let set = |regex: &Regex| maths::regex(regex, IN_WORKING, telling);
        match *step {
            Step::Start(ref regex) => {
                let state = typeset::state(dfa, self.add(regex));
                self.board.banner = typeset::equation(state.clone(), &set(regex));
                say!(telling, "derivatives-begin", state = state)
            }
            Step::Move { from, symbol, ref worked, ref tidied, to, is_new } => {
                let (letter, row) = (telling.symbol(dfa, symbol), from.index() + 1);
                let given = set(&self.regexes[from.index()]);
                let asked =
                    say!(telling, "derivative-of", symbol = maths::index(&letter), regex = given);
                let target = to.map(|to| typeset::state(dfa, to));
                let sides = [asked, set(worked), set(tidied)].into_iter();
                self.board.notes =
                    vec![maths::chain(sides.chain(target.iter().map(|to| to.marked(Mark::New))))];
                self.board[self.stage].mark([from], Mark::Source);
                self.board[self.table].mark(row, 1, Mark::Source);
                self.board[self.table].add(
                    row,
                    symbol.index() + 2,
                    target.clone().unwrap_or(Text::maths("∅")),
                );
                if is_new {
                    self.add(tidied);
                }
                self.board[self.stage].add_moves(to.map(|to| Transition {
                    from,
                    label: symbol.into(),
                    to,
                }));
                let outcome = if is_new { "new" } else { to.map_or("none", |_| "old") };
                let (from, to) = (typeset::state(dfa, from), target.unwrap_or_default());
                say!(
                    telling,
                    "derivatives-move",
                    from = from,
                    symbol = letter,
                    to = to,
                    outcome = outcome
                )
            }
            ref other => untold(other),
        }
    }

    fn add(&mut self, regex: &Regex) -> StateId {
        let state = StateId::new(self.regexes.len());
        self.regexes.push(regex.clone());
        self.board[self.stage].add([state]);
        self.board[self.stage].cue(Cue::Accepting(state, false));
        self.board[self.table].add(state.index() + 1, 0, row_name(self.dfa, state, false));
        self.board[self.table].add(
            state.index() + 1,
            1,
            maths::regex(regex, IN_TABLE, self.telling),
        );
        state
    }
}
