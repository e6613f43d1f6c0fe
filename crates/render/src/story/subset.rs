//! The subset construction: the NFA beside the growing DFA and its growing table.

use automata_conversions::closure::Arrival;
use automata_conversions::subset::{Naming, Step};
use automata_core::{Dfa, Label, LimitError, Nfa, StateId, SymbolId, Transition};

use super::phrase::{agree, closure_of, count, say};
use super::{Style, kind, transitions};
use crate::board::{Board, Cue, Finale, Role, Ruling, Stage, StageId, Storyboard, Table, TableId};
use crate::subject::Subject;
use crate::text::{Mark, Text};
use crate::typeset;

/// The ε-closures, the start subset, and then a frame for each subset and symbol.
pub fn subset(
    source: &Subject,
    result: &Dfa,
    steps: &[Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    let Some(Step::Done { subsets, naming, .. }) = steps.last() else {
        panic!("the steps are not those of a whole construction");
    };
    let (nfa, dfa) = (source.nfa(), result.as_nfa());
    let subject = Subject::new(dfa.clone());
    let lettered = *naming != Naming::Sets;
    let stub = [Text::default()].into_iter().chain(lettered.then(|| say!("subset")));
    let ruling = Ruling::Stub(1 + usize::from(lettered));
    let table = Table::new(ruling, stub.chain(transitions::symbols(dfa)));

    let mut board = style.board();
    let source_title = if nfa.is_deterministic() { say!("Source") } else { kind(nfa) };
    let mut story = Story {
        source: board.stage(source_title, Role::Side, Stage::whole(source)),
        target: board.stage(say!("DFA"), Role::Main, Stage::empty(&subject)),
        table: board.table(say!("Transition table"), table),
        epsilon: style.epsilon(),
        has_epsilon: nfa.has_epsilon(),
        board,
        nfa,
        dfa,
        subsets,
        lettered,
    };
    story.board.frame(say!(
        "The subset construction: each state of the DFA will stand for a set of states that \
         the NFA can be in."
    ))?;
    steps.iter().try_for_each(|step| story.tell(step))?;
    Ok(story.board.finish(say!("Subset construction"), subject, Finale::Automaton))
}

struct Story<'a> {
    board: Board,
    source: StageId,
    target: StageId,
    table: TableId,
    nfa: &'a Nfa,
    dfa: &'a Nfa,
    subsets: &'a [Vec<StateId>],
    /// Whether names hide their subsets, which then get a column.
    lettered: bool,
    has_epsilon: bool,
    epsilon: Text,
}

impl Story<'_> {
    fn tell(&mut self, step: &Step) -> Result<(), LimitError> {
        let caption = match step {
            Step::Closures(closures) => return self.closures(closures),
            Step::AllSubsets => self.all_subsets(),
            Step::Start { state, arrival } => self.start(*state, arrival),
            Step::Move { from, symbol, arrival, to, is_new } => {
                self.draw_move(*from, *symbol, arrival, *to, *is_new);
                self.move_caption(*from, *symbol, arrival, *to, *is_new)
            }
            Step::Accepting(accepting) => self.accepting(accepting),
            Step::Done { unreachable, .. } => self.done(unreachable),
            _ => return Ok(()),
        };
        self.board.frame(caption)
    }

    fn closures(&mut self, closures: &[Vec<StateId>]) -> Result<(), LimitError> {
        let larger = self.nfa.states().zip(closures).filter(|(_, closure)| closure.len() > 1);
        let total = larger.clone().count();
        for (index, (state, closure)) in larger.enumerate() {
            let stage = &mut self.board[self.source];
            stage.mark(closure.iter().copied(), Mark::New);
            stage.mark([state], Mark::Source);
            for &from in closure {
                let label = Label::EPSILON;
                let moves = self.nfa.targets(from, label).map(|to| Transition { from, label, to });
                stage.mark_moves(moves, Mark::New);
            }
            let (name, set) = (typeset::state(self.nfa, state), typeset::set(self.nfa, closure));
            let epsilon = &self.epsilon;
            let lead = if index == 0 { "First the closures. " } else { "" };
            let others = index + 1 == total && total < closures.len();
            let rest = if others { " Every other state is its own closure." } else { "" };
            self.board.frame(say!(
                "{}${} = {}$: {} itself and all that {}-moves reach from it.{}",
                lead,
                closure_of(epsilon, &name),
                set,
                name,
                epsilon,
                rest
            ))?;
        }
        Ok(())
    }

    fn all_subsets(&mut self) -> Text {
        for state in self.dfa.states() {
            self.add_state(state);
            self.board[self.target].cue(Cue::Start(state, false));
        }
        self.dfa.starts().iter().for_each(|&start| {
            let name = typeset::state(self.dfa, start);
            self.board[self.table].set(start.index() + 1, 0, name);
        });
        let states = count(self.nfa.state_count(), "state");
        let left_out = Some(self.dfa.state_count()) != self.possible();
        let which = if left_out { "Each from which a word is accepted" } else { "Each" };
        say!(
            "The NFA has {}, so there are {} subsets. {} is a state of the DFA.",
            states,
            self.power(),
            which
        )
    }

    fn start(&mut self, state: StateId, arrival: &Arrival) -> Text {
        self.mark_arrival(arrival);
        self.add_state(state);
        self.board[self.target].cue(Cue::Start(state, true));
        let starts = agree(arrival.moved.len(), "start state", "start states");
        let name = if self.lettered { say!("${} = $", self.name(state)) } else { say!("") };
        let set = typeset::set(self.nfa, &arrival.closure);
        if self.has_epsilon {
            let moved = typeset::set(self.nfa, &arrival.moved);
            say!(
                "The DFA starts in ${}{} = {}$: the NFA’s {} and all that {}-moves reach.",
                name,
                closure_of(&self.epsilon, &moved),
                set,
                starts,
                self.epsilon
            )
        } else {
            say!("The DFA starts in {}{}, the set of the NFA’s {}.", name, set, starts)
        }
    }

    fn draw_move(
        &mut self,
        from: StateId,
        symbol: SymbolId,
        arrival: &Arrival,
        to: Option<StateId>,
        is_new: bool,
    ) {
        self.board[self.source].mark(self.subsets[from.index()].iter().copied(), Mark::Source);
        self.mark_arrival(arrival);
        self.board[self.target].mark([from], Mark::Source);
        let cell = to.map_or(Text::prose("–"), |to| typeset::state(self.dfa, to));
        let (row, column) = (from.index() + 1, self.stub() + symbol.index());
        (0..self.stub()).for_each(|stub| self.board[self.table].mark(row, stub, Mark::Source));
        self.board[self.table].add(row, column, cell);
        if let Some(to) = to {
            if is_new {
                self.add_state(to);
            }
            self.board[self.target].add_moves([Transition { from, label: symbol.into(), to }]);
        }
    }

    fn move_caption(
        &self,
        from: StateId,
        symbol: SymbolId,
        arrival: &Arrival,
        to: Option<StateId>,
        is_new: bool,
    ) -> Text {
        let members = &self.subsets[from.index()];
        let letter = transitions::symbol(self.dfa, symbol);
        let mut formula = say!("$δ({}, {}) = $", self.name(from), letter);
        if arrival.closure != arrival.moved {
            formula = formula
                + say!(
                    "${} = $",
                    closure_of(&self.epsilon, &typeset::set(self.nfa, &arrival.moved))
                );
        }
        formula = formula + typeset::set(self.nfa, &arrival.closure);
        let verdict = match to {
            None => say!(": nothing is accepted from there, so the move is left out"),
            Some(to) if is_new && self.lettered => say!(": a new state, {}", self.name(to)),
            Some(_) if is_new => say!(": a new state"),
            Some(to) if self.lettered => say!("$ = {}$", self.name(to)),
            Some(_) => Text::default(),
        };
        let reason = if members.is_empty() {
            say!("With no state to be in, the NFA never recovers")
        } else if let ([only], []) = (members.as_slice(), arrival.moves.as_slice()) {
            say!("{} has no move on {}", typeset::state(self.nfa, *only), letter)
        } else if arrival.moves.is_empty() {
            say!("No state in {} has a move on {}", self.name(from), letter)
        } else {
            say!("On {}, {}", letter, self.moves(arrival))
        };
        say!("{}{}. {}.", formula, verdict, reason)
    }

    /// `q₀ goes to q₀ and q₁; q₁ to q₂; ε-moves add q₃`.
    fn moves(&self, arrival: &Arrival) -> Text {
        let groups: Vec<&[Transition]> = arrival.moves.chunk_by(|a, b| a.from == b.from).collect();
        let mut clauses: Vec<Text> = Vec::new();
        if groups.len() > 4 {
            clauses.push(say!("its states go to {}", typeset::states(self.nfa, &arrival.moved)));
        } else {
            for group in groups {
                let targets: Vec<StateId> = group.iter().map(|each| each.to).collect();
                let verb = if clauses.is_empty() { "goes to" } else { "to" };
                let from = typeset::state(self.nfa, group[0].from);
                clauses.push(say!("{} {} {}", from, verb, typeset::states(self.nfa, &targets)));
            }
        }
        let is_added = |state: &StateId| arrival.moved.binary_search(state).is_err();
        let added: Vec<StateId> = arrival.closure.iter().copied().filter(is_added).collect();
        match added.len() {
            0 => {}
            1..=4 => clauses.push(say!(
                "{}-moves add {}",
                self.epsilon,
                typeset::states(self.nfa, &added)
            )),
            _ => clauses.push(say!("{}-moves add the rest", self.epsilon)),
        }
        typeset::joined(clauses, &say!("; "))
    }

    fn accepting(&mut self, accepting: &[(StateId, Vec<StateId>)]) -> Text {
        self.board[self.source].mark(self.nfa.accepting(), Mark::Source);
        for &(state, _) in accepting {
            self.board[self.target].cue(Cue::Accepting(state, true));
            self.board[self.target].mark([state], Mark::New);
            self.board[self.table].add(
                state.index() + 1,
                0,
                transitions::row_name(self.dfa, state, true),
            );
        }
        let finals: Vec<StateId> = self.nfa.accepting().collect();
        let rule = match finals.as_slice() {
            [only] => say!("the NFA’s accepting state {}", typeset::state(self.nfa, *only)),
            _ => say!("an accepting state of the NFA"),
        };
        let outcome = match accepting.len() {
            0 => say!("None of these does"),
            n @ 1..=4 => {
                let names = typeset::listed(accepting.iter().map(|(state, _)| self.name(*state)));
                say!("So {} {}", names, agree(n, "accepts", "accept"))
            }
            n => say!("{} of these do", n),
        };
        say!("A subset accepts if it holds {}. {}.", rule, outcome)
    }

    fn done(&mut self, unreachable: &[StateId]) -> Text {
        for &state in unreachable {
            self.board[self.target].cue(Cue::Tint(state, Mark::Faded));
            for column in 0..self.stub() + self.dfa.alphabet().len() {
                self.board[self.table].mark(state.index() + 1, column, Mark::Faded);
            }
        }
        let needed = self.dfa.state_count() - unreachable.len();
        if Some(needed) == self.possible() {
            return say!(
                "Every row is filled, so the DFA is done. All {} subsets were needed.",
                self.power()
            );
        }
        let rest = if unreachable.is_empty() { "" } else { " No word reaches the faded ones." };
        say!(
            "Every row is filled, so the DFA is done. Only {} of the {} subsets {} needed.{}",
            needed,
            self.power(),
            agree(needed, "was", "were"),
            rest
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

    fn mark_arrival(&mut self, arrival: &Arrival) {
        let stage = &mut self.board[self.source];
        stage.mark(arrival.closure.iter().copied(), Mark::New);
        stage.mark_moves(arrival.moves.iter().chain(&arrival.epsilon_moves).copied(), Mark::New);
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
        self.possible().map_or(power.clone(), |value| say!("${} = {}$", power, value))
    }
}
