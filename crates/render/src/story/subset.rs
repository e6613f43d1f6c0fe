//! The subset construction: the NFA beside the growing DFA and its growing table.

use automata_conversions::Trace;
use automata_conversions::closure::Arrival;
use automata_conversions::subset::{Options, Step, determinize};
use automata_core::{Dfa, Label, LimitError, Nfa, StateId, SymbolId, Transition};

use super::worked::{Construction, untold};
use crate::board::{Board, Cue, Finale, Role, Ruling, Stage, StageId, Storyboard, Table, TableId};
use crate::subject::Subject;
use crate::telling::{Telling, sentences};
use crate::text::{Mark, Text};
use crate::wording::say;
use crate::{transitions, typeset};

/// The subset construction.
#[derive(Clone, Debug)]
pub struct Subset {
    source: Subject,
    options: Options,
}

impl Subset {
    /// The construction on these operands.
    pub fn new(source: Subject, options: Options) -> Self {
        Self { source, options }
    }
}

impl Construction for Subset {
    type Step = Step;
    type Made = Dfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        determinize(self.source.nfa(), self.options, trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        tell(&self.source, made, steps, telling)
    }

    fn by_classes(&mut self) -> &mut [Subject] {
        std::slice::from_mut(&mut self.source)
    }
}

pub(super) fn tell(
    source: &Subject,
    result: &Dfa,
    steps: &[Step],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let Some(Step::Done { subsets, .. }) = steps.last() else {
        panic!("the steps are not those of a whole construction")
    };
    let (nfa, dfa) = (source.nfa(), result.as_nfa());
    let subject = Subject::new(dfa.clone());
    let lettered = dfa.states().any(|state| !dfa.name(state).starts_with(['{', '∅']));
    let mut board = Board::new(telling);
    let source_title = say!(telling, if nfa.is_deterministic() { "given" } else { "nfa" });
    let mut story = Story {
        source: board.stage(source_title, Role::Side, Stage::whole(source)),
        target: board.stage(say!(telling, "dfa"), Role::Main, Stage::empty(&subject)),
        table: board.table(
            say!(telling, "transition-table"),
            Table::new(Ruling::Stub(1 + usize::from(lettered)), []),
        ),
        board,
        telling,
        nfa,
        dfa,
        subsets,
        lettered,
    };
    match steps.first() {
        _ if telling.is_brief() => {}
        Some(Step::Closures(closures)) => story.closures(closures)?,
        _ => story.board.frame(say!(telling, "subset-opening"))?,
    }
    story.head_table();
    for step in steps {
        if telling.is_brief() { story.tell_briefly(step) } else { story.tell(step) }?;
    }
    Ok(story.board.finish(say!(telling, "subset-title"), subject, Finale::Automaton))
}

struct Story<'a> {
    board: Board,
    telling: &'a Telling,
    source: StageId,
    target: StageId,
    table: TableId,
    nfa: &'a Nfa,
    dfa: &'a Nfa,
    subsets: &'a [Vec<StateId>],
    /// Whether names hide their subsets, which then get a column.
    lettered: bool,
}

impl Story<'_> {
    fn tell(&mut self, step: &Step) -> Result<(), LimitError> {
        let caption = match step {
            Step::Closures(_) => return Ok(()),
            Step::AllSubsets => self.all_subsets(),
            Step::Start { state, arrival } => self.start(*state, arrival),
            &Step::Move { from, symbol, ref arrival, to, is_new } => {
                self.cell(from, symbol, arrival, to, is_new)?
            }
            Step::Accepting(_) => self.accepting(),
            Step::Done { unreachable, .. } => self.done(unreachable),
            other => untold(other),
        };
        self.board.frame(caption)
    }

    /// A frame for each row.
    fn tell_briefly(&mut self, step: &Step) -> Result<(), LimitError> {
        let telling = self.telling;
        let caption = match step {
            &Step::Move { from, symbol, ref arrival, to, is_new } => {
                self.board[self.source]
                    .mark(self.subsets[from.index()].iter().copied(), Mark::Source);
                self.board[self.source].mark_moves(
                    arrival.moves.iter().chain(&arrival.epsilon_moves).copied(),
                    Mark::New,
                );
                self.enter(from, symbol, to, is_new);
                if symbol.index() + 1 < self.dfa.alphabet().len() {
                    return Ok(());
                }
                let moves = self.dfa.moves(from).iter().filter_map(|each| {
                    Some(say!(
                        telling,
                        "row-move",
                        symbol = telling.symbol(self.dfa, each.label.symbol()?),
                        state = self.name(each.to)
                    ))
                });
                let moves: Vec<Text> = moves.collect();
                say!(
                    telling,
                    "subset-row",
                    state = self.name(from),
                    count = moves.len(),
                    moves = telling.listed(moves.into_iter())
                )
            }
            Step::Accepting(_) => return Ok(()),
            Step::Done { unreachable, .. } => {
                self.accepting();
                self.done(unreachable);
                say!(
                    telling,
                    "subset-closing-brief",
                    needed = self.dfa.state_count() - unreachable.len(),
                    power = self.power()
                )
            }
            other => return self.tell(other),
        };
        self.board.frame(caption)
    }

    /// The closures have a table of their own, in the room that the DFA takes later.
    fn closures(&mut self, closures: &[Vec<StateId>]) -> Result<(), LimitError> {
        let (telling, nfa) = (self.telling, self.nfa);
        let larger: Vec<_> =
            nfa.states().zip(closures).filter(|(_, closure)| closure.len() > 1).collect();
        if larger.is_empty() || telling.blank {
            return self.board.frame(say!(telling, "subset-opening"));
        }
        let header = [say!(telling, "closure-column-of"), say!(telling, "closure-name")];
        let table =
            self.board.table(say!(telling, "closure-title"), Table::new(Ruling::Stub(1), header));
        (1..).zip(&larger).for_each(|(row, &(state, _))| {
            self.board[table].set(row, 0, typeset::state(nfa, state))
        });
        self.board.frame(sentences([
            say!(telling, "subset-opening"),
            say!(telling, "subset-closures-first"),
        ]))?;
        for (row, &(state, closure)) in (1..).zip(&larger) {
            let stage = &mut self.board[self.source];
            stage.mark_reached(&[state], closure);
            for &from in closure {
                let label = Label::EPSILON;
                stage.mark_moves(
                    nfa.targets(from, label).map(|to| Transition { from, label, to }),
                    Mark::New,
                );
            }
            let (name, set) = (typeset::state(nfa, state), typeset::set(nfa, closure));
            let formula = typeset::equation(telling.closure_of(name.clone()), &set);
            self.board[table].add(row, 1, set);
            let rest = (row == larger.len() && row < closures.len())
                .then(|| say!(telling, "subset-closures-rest"));
            self.board.frame(sentences(
                [say!(telling, "closure-whole", formula = formula, set = name)]
                    .into_iter()
                    .chain(rest),
            ))?;
        }
        self.board[table].make_way();
        Ok(())
    }

    fn head_table(&mut self) {
        let stub = [Text::default()]
            .into_iter()
            .chain(self.lettered.then(|| say!(self.telling, "subset-column")));
        for (column, text) in stub.chain(transitions::symbols(self.dfa, self.telling)).enumerate() {
            self.board[self.table].set(0, column, text);
        }
    }

    fn all_subsets(&mut self) -> Text {
        for state in self.dfa.states() {
            self.add_state(state);
            self.board[self.target].cue(Cue::Start(state, false));
            self.board[self.table].set(state.index() + 1, 0, typeset::state(self.dfa, state));
        }
        say!(
            self.telling,
            "subset-all",
            count = self.nfa.state_count(),
            power = self.power(),
            every = Some(self.dfa.state_count()) == self.possible()
        )
    }

    fn start(&mut self, state: StateId, arrival: &Arrival) -> Text {
        let stage = &mut self.board[self.source];
        stage.mark(arrival.closure.iter().copied(), Mark::New);
        stage.mark_moves(arrival.epsilon_moves.iter().copied(), Mark::New);
        self.add_state(state);
        self.board[self.target].cue(Cue::Start(state, true));
        let set = self.closed(arrival);
        let formula = if self.lettered { typeset::equation(self.name(state), &set) } else { set };
        say!(
            self.telling,
            "subset-start",
            formula = formula,
            closed = arrival.closure != arrival.moved
        )
    }

    /// Where ε-moves add to the move, they get a frame of their own, so that the set, its move and the
    /// closure can be told apart.
    fn cell(
        &mut self,
        from: StateId,
        symbol: SymbolId,
        arrival: &Arrival,
        to: Option<StateId>,
        is_new: bool,
    ) -> Result<Text, LimitError> {
        let (telling, members) = (self.telling, &self.subsets[from.index()]);
        let cell = say!(
            telling,
            "move-of-result",
            state = self.name(from),
            symbol = telling.symbol(self.dfa, symbol)
        );
        self.board[self.source].mark_reached(members, &arrival.moved);
        self.board[self.source].mark_moves(arrival.moves.iter().copied(), Mark::New);
        let mut reason = self.moves(members, symbol, arrival);
        if arrival.closure != arrival.moved {
            self.mark_row(from);
            self.board
                .frame(sentences([say!(telling, "subset-read-first", cell = &cell), reason]))?;
            self.board[self.source].mark(arrival.closure.iter().copied(), Mark::New);
            self.board[self.source].mark(arrival.moved.iter().copied(), Mark::Source);
            self.board[self.source].mark_moves(arrival.epsilon_moves.iter().copied(), Mark::New);
            reason = Text::default();
        }
        self.enter(from, symbol, to, is_new);
        let mut formula = typeset::equation(cell, &self.closed(arrival));
        if let Some(to) = to.filter(|_| self.lettered) {
            formula = typeset::equation(formula, &self.name(to));
        }
        let outcome = match to {
            None => "dead",
            Some(_) if is_new => "new",
            Some(_) => "known",
        };
        Ok(sentences([say!(telling, "subset-move", formula = formula, outcome = outcome), reason]))
    }

    /// Fills a cell of the table, and draws its move.
    fn enter(&mut self, from: StateId, symbol: SymbolId, to: Option<StateId>, is_new: bool) {
        self.mark_row(from);
        let column = self.stub() + symbol.index();
        self.board[self.table].add(
            from.index() + 1,
            column,
            to.map_or(Text::prose("–"), |to| typeset::state(self.dfa, to)),
        );
        let Some(to) = to else { return };
        if is_new {
            self.add_state(to);
        }
        self.board[self.target].add_moves([Transition { from, label: symbol.into(), to }]);
    }

    fn mark_row(&mut self, state: StateId) {
        self.board[self.target].mark([state], Mark::Source);
        (0..self.stub())
            .for_each(|stub| self.board[self.table].mark(state.index() + 1, stub, Mark::Source));
    }

    /// Says where a symbol takes the members of a subset.
    fn moves(&self, members: &[StateId], symbol: SymbolId, arrival: &Arrival) -> Text {
        let (telling, nfa) = (self.telling, self.nfa);
        let symbol = telling.symbol(nfa, symbol);
        let groups: Vec<&[Transition]> = arrival.moves.chunk_by(|a, b| a.from == b.from).collect();
        let clause = |group: &&[Transition]| {
            let targets: Vec<StateId> = group.iter().map(|each| each.to).collect();
            say!(
                telling,
                "subset-from-to",
                state = typeset::state(nfa, group[0].from),
                set = typeset::set(nfa, &targets)
            )
        };
        match groups.len() {
            0 if members.is_empty() => say!(telling, "subset-from-nothing"),
            0 => say!(telling, "subset-no-move", set = typeset::set(nfa, members), symbol = symbol),
            1..=3 => say!(
                telling,
                "subset-moves",
                symbol = symbol,
                moves = telling.listed(groups.iter().map(clause))
            ),
            _ => say!(
                telling,
                "subset-many-moves",
                symbol = symbol,
                set = typeset::set(nfa, &arrival.moved)
            ),
        }
    }

    /// The set arrived at, after the closure that gives it if that adds anything.
    fn closed(&self, arrival: &Arrival) -> Text {
        let set = typeset::set(self.nfa, &arrival.closure);
        match arrival.closure == arrival.moved {
            true => set,
            false => typeset::equation(
                self.telling.closure_of(typeset::set(self.nfa, &arrival.moved)),
                &set,
            ),
        }
    }

    fn accepting(&mut self) -> Text {
        let (telling, accepting) = (self.telling, Vec::from_iter(self.dfa.accepting()));
        self.board[self.source].mark(self.nfa.accepting(), Mark::Source);
        for &state in &accepting {
            self.board[self.target].cue(Cue::Accepting(state, true));
            self.board[self.target].mark([state], Mark::New);
            self.board[self.table].add(
                state.index() + 1,
                0,
                transitions::row_name(self.dfa, state, true),
            );
        }
        let finals = Vec::from_iter(self.nfa.accepting());
        sentences([
            say!(
                telling,
                "subset-accepting",
                count = finals.len(),
                state = telling.states(self.nfa, &finals)
            ),
            telling.so_accept(self.dfa, &accepting),
        ])
    }

    fn done(&mut self, unreachable: &[StateId]) -> Text {
        for &state in unreachable {
            self.board[self.target].cue(Cue::Tint(state, Mark::Faded));
            self.board[self.target].mark([state], Mark::Faded);
            for column in 0..self.stub() + self.dfa.alphabet().len() {
                self.board[self.table].mark(state.index() + 1, column, Mark::Faded);
            }
        }
        let needed = self.dfa.state_count() - unreachable.len();
        say!(
            self.telling,
            "subset-closing",
            all = Some(needed) == self.possible(),
            needed = needed,
            power = self.power(),
            faded = unreachable.len()
        )
    }

    /// Shows a state, which does not accept until that is explained, and its row.
    fn add_state(&mut self, state: StateId) {
        self.board[self.target].add([state]);
        self.board[self.target].cue(Cue::Accepting(state, false));
        let (row, table) = (state.index() + 1, &mut self.board[self.table]);
        table.add(row, 0, transitions::row_name(self.dfa, state, false));
        if self.lettered {
            table.add(row, 1, typeset::set(self.nfa, &self.subsets[state.index()]));
        }
    }

    fn name(&self, state: StateId) -> Text {
        match self.lettered {
            true => typeset::state(self.dfa, state),
            false => typeset::set(self.nfa, &self.subsets[state.index()]),
        }
    }

    fn stub(&self) -> usize {
        1 + usize::from(self.lettered)
    }

    /// The number of subsets, if it is small enough to be worth spelling out.
    fn possible(&self) -> Option<usize> {
        (self.nfa.state_count() < 30).then(|| 1 << self.nfa.state_count())
    }

    /// `2⁴ = 16`.
    fn power(&self) -> Text {
        let power = Text::maths("2") + typeset::raised(&self.nfa.state_count().to_string());
        self.possible().map_or(power.clone(), |value| {
            typeset::equation(power, &Text::maths(&value.to_string()))
        })
    }
}
