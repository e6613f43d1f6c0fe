//! Making a storyboard one's own: fewer frames, other captions, highlights, a table alone.

use automata_core::{Nfa, StateId};

use crate::board::{Board, Finale, Frame, Pointer, Role, Storyboard};
use crate::text::Text;
use crate::wording::{say, with_maths};
use crate::{transitions, typeset};

impl Storyboard {
    /// The number of steps, whether or not all are kept.
    pub fn step_count(&self) -> usize {
        self.board.frames.len() - self.board.first_step()
    }

    /// The number of each step that is kept, from 1.
    pub fn step_numbers(&self) -> Vec<usize> {
        self.kept.iter().map(|frame| frame + 1 - self.board.first_step()).collect()
    }

    /// Keeps only the steps for whose number `keeps` holds. They keep their numbers and their looks.
    pub fn retain_steps(&mut self, keeps: impl Fn(usize) -> bool) {
        let first = self.board.first_step();
        self.kept.retain(|frame| keeps(frame + 1 - first));
    }

    /// Gives a step, counted from 1, a caption in which mathematics stands between backticks.
    /// False if there is no such step.
    pub fn set_caption(&mut self, step: usize, caption: &str) -> bool {
        let first = self.board.first_step();
        let frame = step
            .checked_sub(1)
            .and_then(|index| self.board.frames.get_mut(first.saturating_add(index)));
        frame.map(|frame| frame.caption = with_maths(caption, &[])).is_some()
    }

    /// The automata whose states can be [pointed at](Self::point_at), the result first.
    pub fn automata(&self) -> impl Iterator<Item = &Nfa> {
        [self.result.nfa()]
            .into_iter()
            .chain(self.board.stages.iter().map(|panel| panel.content.subject().nfa()))
    }

    /// Highlights the state of this name in every frame or, given `to`, the arrow to that state.
    /// False if no diagram has it.
    pub fn point_at(&mut self, state: &str, to: Option<&str>) -> bool {
        let has = |role: Role| {
            let mut panels = self.board.stages.iter().filter(|panel| panel.role == role);
            panels.any(|panel| panel.content.has(state, to))
        };
        let (is_main, is_aside) = (has(Role::Main), has(Role::Side));
        self.board.retouch.pointers.push(Pointer {
            state: state.to_owned(),
            to: to.map(str::to_owned),
            is_aside: !is_main,
        });
        is_main || is_aside
    }

    /// Draws the states of the main diagrams with no names.
    pub fn hide_names(&mut self) {
        self.board.retouch.is_nameless = true;
    }

    /// Pins states of the result to grid cells, in the frames too.
    pub fn pin(&mut self, pins: &[(StateId, [f64; 2])]) {
        let nfa = self.result.nfa();
        let known = pins.iter().filter(|(state, cell)| {
            state.index() < nfa.state_count() && cell.iter().all(|value| value.is_finite())
        });
        self.board.retouch.pins =
            known.map(|&(state, cell)| (nfa.name(state).into_owned(), cell)).collect();
        self.result = self.result.clone().with_pins(pins.iter().copied());
    }

    /// The construction's own table without the diagrams, or if it has none, the result's transition table.
    #[must_use]
    pub fn table_alone(mut self) -> Self {
        let Some(table) = self.board.tables.first_mut() else { return self.of_result(false) };
        table.role = Role::Main;
        let (end, steps) = (table.content.yields_at.take(), table.content.first_frame()..);
        self.kept.retain(|frame| steps.contains(frame) && end.is_none_or(|end| *frame < end));
        self.board.tables.truncate(1);
        self.board.stages.clear();
        Self { finale: Finale::LastFrame, ..self }
    }

    /// The result as a 5-tuple, in one frame.
    #[must_use]
    pub fn tuple_alone(self) -> Self {
        self.of_result(true)
    }

    fn of_result(self, is_tuple: bool) -> Self {
        let (nfa, telling) = (self.result.nfa(), &self.board.telling);
        let mut board = Board::new(telling);
        board.table(say!(telling, "transition-table"), transitions::table(nfa, telling));
        board.tables[0].role = Role::Main;
        let mut frame = Frame {
            banner: Text::default(),
            notes: Vec::new(),
            caption: say!(telling, "table-caption"),
        };
        if is_tuple {
            let set = |states: Vec<StateId>| match states.len() {
                0 => Text::maths("∅"),
                _ => {
                    Text::maths("{")
                        + typeset::joined(
                            nfa.names()
                                .in_order(&states)
                                .into_iter()
                                .map(|state| typeset::state(nfa, state)),
                            &Text::maths(", "),
                        )
                        + Text::maths("}")
                }
            };
            let start = if let [only] = *nfa.starts() {
                typeset::state(nfa, only)
            } else {
                set(nfa.starts().to_vec())
            };
            frame = Frame {
                banner: say!(telling, "tuple", start = start),
                notes: vec![
                    say!(telling, "tuple-states", set = set(nfa.states().collect())),
                    say!(telling, "tuple-alphabet", set = telling.alphabet(nfa)),
                    say!(telling, "tuple-accepting", set = set(nfa.accepting().collect())),
                ],
                caption: say!(telling, "tuple-caption"),
            };
        }
        board.push(frame);
        board.finish(
            say!(telling, if is_tuple { "tuple-title" } else { "transition-table" }),
            self.result.clone(),
            Finale::LastFrame,
        )
    }
}
