//! The frames of state elimination. Whatever a caption speaks of is still there, if faded.

use automata_conversions::eliminate::{Folded, Gnfa, Source, Step};
use automata_core::{LimitError, Nfa, StateId};
use automata_regex_syntax::Regex;

use super::labels::Labels;
use super::tidying::{differ, factored, product, sum};
use crate::board::{Board, Cue, StageId};
use crate::story::formula::{length, union};
use crate::story::worked::untold;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// The most symbols of a regex that a caption works with.
const QUOTED: usize = 24;

pub(super) struct Story<'a> {
    pub(super) board: Board,
    pub(super) telling: &'a Telling,
    pub(super) stage: StageId,
    pub(super) gnfa: &'a Gnfa,
    pub(super) labels: Labels<'a>,
}

impl Story<'_> {
    /// The automaton, and then the generalised NFA.
    pub(super) fn open(
        &mut self,
        nfa: &Nfa,
        is_generalised: bool,
        stand_in: Option<Source>,
    ) -> Result<(), LimitError> {
        let (telling, gnfa) = (self.telling, self.gnfa);
        for state in nfa.states() {
            self.cue(Cue::Show(state));
            self.cue(Cue::Start(state, nfa.is_start(state)));
            self.cue(Cue::Accepting(state, nfa.is_accepting(state)));
        }
        let is_added = |from: StateId, to: StateId| gnfa.is_new(from) || gnfa.is_new(to);
        if is_generalised {
            for (from, to, regex) in gnfa.arrows().filter(|&(from, to, _)| !is_added(from, to)) {
                self.relabel(from, to, regex);
                self.cue(Cue::MarkArrow(from, to, Mark::Plain));
            }
        } else {
            nfa.transitions().for_each(|each| self.cue(Cue::AddMove(each)));
        }
        if let Some(source) = stand_in {
            let source = match source {
                Source::Minimal => "minimal",
                Source::Reversed => "reversed",
                Source::Thinned => "thinned",
                _ => "both",
            };
            if telling.blank {
                self.board[self.stage].mark(nfa.states(), Mark::New);
            }
            self.frame(say!(telling, "eliminate-stand-in", source = source))?;
        } else if !telling.is_brief() {
            self.frame(say!(telling, "eliminate-opening"))?;
        }

        let (start, accept) = (gnfa.start(), gnfa.accept());
        for state in gnfa.states() {
            self.cue(Cue::Start(state, state == start));
            self.cue(Cue::Accepting(state, state == accept));
        }
        self.board[self.stage].add([start, accept].into_iter().filter(|&end| gnfa.is_new(end)));
        for (from, to, regex) in gnfa.arrows().filter(|&(from, to, _)| is_added(from, to)) {
            self.relabel(from, to, regex);
        }
        let added = match (gnfa.is_new(start), gnfa.is_new(accept)) {
            (true, true) => "both",
            (true, false) => "start",
            (false, true) => "accept",
            (false, false) => "none",
        };
        let (start, accept) = (self.name(start), self.name(accept));
        if !telling.is_brief() {
            self.frame(say!(
                telling,
                "eliminate-ends",
                added = added,
                start = &start,
                accept = &accept
            ))?;
        }
        let mut joined = false;
        for (from, to, regex) in gnfa.arrows().filter(|&(from, to, _)| !is_added(from, to)) {
            let is_union = regex.size() > 1
                || regex.symbols().iter().any(|symbol| telling.classes.members(symbol).len() > 1);
            self.relabel(from, to, regex);
            self.cue(Cue::MarkArrow(from, to, if is_union { Mark::New } else { Mark::Plain }));
            joined |= is_union;
        }
        match (telling.is_brief(), joined) {
            (true, _) => {
                self.frame(say!(telling, "eliminate-opening-brief", start = start, accept = accept))
            }
            (_, true) => self.frame(say!(telling, "eliminate-joined")),
            _ => Ok(()),
        }
    }

    pub(super) fn tell(&mut self, step: &Step) -> Result<(), LimitError> {
        let (telling, start, accept) = (self.telling, self.gnfa.start(), self.gnfa.accept());
        let caption = match step {
            Step::Mark { state, useless: true } => {
                self.fade(*state);
                self.frame(say!(telling, "eliminate-useless", state = self.name(*state)))?;
                self.remove(*state);
                return Ok(());
            }
            Step::Mark { state, .. } => {
                self.cue(Cue::MarkState(*state, Mark::New));
                let [ins, outs] = self.mark_arrows(*state, Mark::Source);
                say!(
                    telling,
                    "eliminate-mark",
                    state = self.name(*state),
                    ins = ins,
                    outs = outs,
                    ways = ins * outs
                )
            }
            Step::FoldLoop { state, label, arrows } => {
                return self.fold_loop(*state, label, arrows);
            }
            Step::Bypass { state, from, to, incoming, outgoing, existing, label } => {
                let way = product([incoming, outgoing]);
                let plain = existing.as_ref().map_or(way.clone(), |old| sum([old, &way]));
                return self.bypass([*from, *state, *to], &plain, label);
            }
            Step::Remove { state } if !self.labels.is_there(*state) => return Ok(()),
            Step::Remove { state } => {
                self.fade(*state);
                self.frame(say!(telling, "eliminate-remove", state = self.name(*state)))?;
                self.remove(*state);
                return Ok(());
            }
            Step::Done { regex } => {
                let is_left = self.labels.cite(start, accept).is_some();
                if !is_left {
                    self.relabel(start, accept, regex);
                }
                self.cue(Cue::MarkArrow(start, accept, Mark::New));
                say!(
                    telling,
                    "eliminate-closing",
                    empty = !is_left,
                    short = regex.width() <= QUOTED,
                    regex = self.labels.spelled(regex)
                )
            }
            Step::Rewrite { before, after } => {
                self.relabel(start, accept, after);
                say!(telling, "eliminate-rewrite", before = before.width(), after = after.width())
            }
            other => untold(other),
        };
        self.frame(caption)
    }

    /// All the steps for one state, in one frame.
    pub(super) fn eliminate_at_once(
        &mut self,
        state: StateId,
        steps: &[Step],
    ) -> Result<(), LimitError> {
        self.fade(state);
        let mut ways = 0;
        for step in steps {
            if let Step::Bypass { from, to, label, .. } = step {
                self.relabel(*from, *to, label);
                ways += 1;
            }
        }
        self.frame(say!(
            self.telling,
            "eliminate-brief",
            state = self.name(state),
            ways = ways,
            union = self.union()
        ))?;
        self.remove(state);
        Ok(())
    }

    fn fold_loop(
        &mut self,
        state: StateId,
        label: &Regex,
        arrows: &[Folded],
    ) -> Result<(), LimitError> {
        let repeated = self.labels.cite(state, state).expect("the state has a loop").text;
        self.cue(Cue::MarkArrow(state, state, Mark::Source));
        self.cue(Cue::MarkState(state, Mark::Source));
        let is_whole = length(&repeated) == 1 || self.labels.is_one_sign(label);
        let star = if is_whole { repeated } else { Text::maths("(") + repeated + Text::maths(")") }
            + typeset::raised("*");
        let plain = |arrow: &Folded| product([&arrow.before, &label.clone().star()]);
        let mut formulas: Vec<Text> = Vec::new();
        for arrow in arrows {
            let before =
                self.labels.cite(arrow.from, state).expect("the arrow has a label").factor();
            let after = self.relabel(arrow.from, state, &worked_out(&plain(arrow), &arrow.after));
            formulas.push(typeset::equation(before + Text::maths(" · ") + &star, &after));
        }
        let formulas = self.telling.listed(formulas.into_iter());
        self.frame(say!(
            self.telling,
            "eliminate-fold",
            state = self.name(state),
            star = star,
            count = arrows.len(),
            few = arrows.len() <= 2,
            formulas = formulas
        ))?;
        self.labels.remove(|from, to| from == state && to == state);
        self.cue(Cue::RemoveArrow(state, state));
        arrows
            .iter()
            .try_for_each(|arrow| self.simplify(arrow.from, state, &plain(arrow), &arrow.after))
    }

    fn bypass(
        &mut self,
        [from, state, to]: [StateId; 3],
        plain: &Regex,
        tidy: &Regex,
    ) -> Result<(), LimitError> {
        let existing = self.labels.cite(from, to);
        let [incoming, outgoing] = [(from, state), (state, to)].map(|(from, to)| {
            self.cue(Cue::MarkArrow(from, to, Mark::Source));
            self.labels.cite(from, to).expect("the arrow has a label").factor()
        });
        self.cue(Cue::MarkState(state, Mark::Source));
        let label = self.relabel(from, to, &worked_out(plain, tidy));
        let way = incoming + Text::maths(" · ") + outgoing;
        let left = existing.as_ref().map_or(way.clone(), |old| {
            old.text.clone() + self.union() + Text::maths("(") + way + Text::maths(")")
        });
        let path =
            typeset::joined([from, state, to].map(|state| self.name(state)), &Text::maths(" → "));
        let id = if existing.is_some() { "eliminate-bypass-joined" } else { "eliminate-bypass" };
        self.frame(say!(
            self.telling,
            id,
            path = path,
            closed = from == to,
            formula = typeset::equation(left, &label)
        ))?;
        self.simplify(from, to, plain, tidy)
    }

    /// Tidying is a step of its own, where it does more than drop an ε.
    fn simplify(
        &mut self,
        from: StateId,
        to: StateId,
        plain: &Regex,
        tidy: &Regex,
    ) -> Result<(), LimitError> {
        if worked_out(plain, tidy) == *tidy {
            return Ok(());
        }
        let between =
            factored(plain).filter(|between| between != tidy && 2 * plain.width() <= QUOTED);
        let forms = [Some(plain), between.as_ref()]
            .into_iter()
            .flatten()
            .map(|regex| self.labels.spelled(regex));
        let formula =
            typeset::joined(forms.chain([self.labels.spelled(tidy)]), &Text::maths(" = "));
        self.relabel(from, to, tidy);
        self.frame(say!(self.telling, "eliminate-simplify", formula = formula))
    }

    /// Marks a state's arrows, and counts those from and to other states.
    fn mark_arrows(&mut self, state: StateId, mark: Mark) -> [usize; 2] {
        let own: Vec<(StateId, StateId)> =
            self.labels.arrows().filter(|&(from, to)| from == state || to == state).collect();
        own.iter().for_each(|&(from, to)| self.cue(Cue::MarkArrow(from, to, mark)));
        [
            own.iter().filter(|(from, _)| *from != state).count(),
            own.iter().filter(|(_, to)| *to != state).count(),
        ]
    }

    fn fade(&mut self, state: StateId) {
        self.cue(Cue::MarkState(state, Mark::Faded));
        self.mark_arrows(state, Mark::Faded);
    }

    fn remove(&mut self, state: StateId) {
        self.cue(Cue::Hide(state));
        self.labels.remove(|from, to| from == state || to == state);
    }

    fn union(&self) -> Text {
        union(self.telling.style.notation.union.as_str())
    }

    /// Draws an arrow as new, and returns its label for the caption.
    fn relabel(&mut self, from: StateId, to: StateId, regex: &Regex) -> Text {
        let text = self.labels.set(from, to, regex).text;
        self.labels.cite(from, to);
        self.cue(Cue::Arrow(from, to, text.clone()));
        self.cue(Cue::MarkArrow(from, to, Mark::New));
        text
    }

    fn cue(&mut self, cue: Cue) {
        self.board[self.stage].cue(cue);
    }

    fn frame(&mut self, caption: Text) -> Result<(), LimitError> {
        self.board.notes = self.labels.take_notes();
        self.board.frame(caption)
    }

    fn name(&self, state: StateId) -> Text {
        typeset::name(&self.gnfa.names().get(state))
    }
}

/// The label as the recipe gives it if that is short enough to show, and else the tidy one.
fn worked_out(plain: &Regex, tidy: &Regex) -> Regex {
    if plain.width() <= QUOTED && differ(plain, tidy) { plain.clone() } else { tidy.clone() }
}
