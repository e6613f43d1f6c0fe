//! Homomorphisms: the automaton beside that of the image, or of the inverse image.

use automata_conversions::Trace;
use automata_conversions::map::{Homomorphism, Step, image, inverse};
use automata_core::{Label, LimitError, Nfa, StateId, Transition};

use super::maths;
use super::worked::Construction;
use crate::board::{Board, Cue, Finale, Role, Stage, StageId, Storyboard};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// The image under a homomorphism, arrow by arrow; or the inverse image, state by state.
#[derive(Clone, Debug)]
pub struct Map {
    source: Subject,
    map: Homomorphism,
    is_inverse: bool,
}

impl Map {
    /// The construction on these operands.
    pub fn new(source: Subject, map: Homomorphism, is_inverse: bool) -> Self {
        Self { source, map, is_inverse }
    }
}

impl Construction for Map {
    type Step = Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
        let construct = if self.is_inverse { inverse } else { image };
        construct(self.source.nfa(), &self.map, trace)
    }

    fn tell(
        &self,
        made: &Nfa,
        steps: &[Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        let (nfa, is_inverse) = (self.source.nfa(), self.is_inverse);
        let keeps_states = made.state_count() == nfa.state_count() && !is_inverse;
        let subject = if keeps_states {
            self.source.recast(made.clone())
        } else {
            Subject::new(made.clone())
        };
        let exponent = typeset::raised(if is_inverse { "−1" } else { "" });
        let language = Text::variable("h") + exponent + maths::parenthesised(Text::variable("L"));
        let heading = |language: &Text| say!(telling, "automaton-for", language = language);
        let mut board = Board::new(telling);
        let old =
            board.stage(heading(&Text::variable("L")), Role::Side, Stage::whole(&self.source));
        let new = board.stage(heading(&language), Role::Main, Stage::empty(&subject));
        let mut story = Story { board, old, new, given: self, made, telling };
        let images = self.map.keys().take(typeset::LISTED).map(|name| {
            let applied = Text::variable("h") + maths::parenthesised(typeset::symbol(name));
            typeset::equation(applied, &story.image(name))
        });
        let dots = (self.map.len() > typeset::LISTED).then(|| Text::maths("…"));
        story.board.banner = typeset::joined(images.chain(dots), &Text::maths(",   "));
        nfa.states().for_each(|state| story.board[new].cue(Cue::Show(state)));
        story.board.frame(say!(
            telling,
            "map-begin",
            language = &language,
            inverse = is_inverse
        ))?;

        let (kept, changed): (Vec<&Step>, Vec<&Step>) =
            steps.iter().partition(|step| !self.map.contains_key(story.name(step.arrow.label)));
        if !kept.is_empty() {
            kept.iter().for_each(|step| story.draw(step));
            story.board.frame(say!(telling, "map-kept"))?;
        }
        if is_inverse {
            story.follow_images(&changed)?
        } else {
            story.replace_arrows(changed)?
        }
        story.board.frame(say!(telling, "automaton-accepts", language = language))?;
        Ok(story.board.finish(
            say!(telling, "map-title", inverse = is_inverse),
            subject,
            Finale::Automaton,
        ))
    }
}

struct Story<'a> {
    board: Board,
    old: StageId,
    new: StageId,
    given: &'a Map,
    made: &'a Nfa,
    telling: &'a Telling,
}

impl<'a> Story<'a> {
    fn replace_arrows(&mut self, mut steps: Vec<&Step>) -> Result<(), LimitError> {
        let is_brief = self.telling.is_brief();
        steps.sort_by_key(|step| step.arrow.label);
        for group in steps.chunk_by(|a, b| is_brief && a.arrow.label == b.arrow.label) {
            group.iter().for_each(|step| self.draw(step));
            let Transition { from, label, to } = group[0].arrow;
            let (name, id) = (self.name(label), if is_brief { "map-symbol" } else { "map-arrow" });
            let (symbol, length) = (typeset::symbol(name), self.given.map[name].len());
            let [from, to] = [from, to].map(|state| typeset::state(self.made, state));
            let word = self.image(name);
            self.board.frame(say!(
                self.telling,
                id,
                symbol = symbol,
                word = word,
                length = length,
                from = from,
                to = to
            ))?;
        }
        Ok(())
    }

    fn follow_images(&mut self, steps: &[&Step]) -> Result<(), LimitError> {
        let (telling, made) = (self.telling, self.made);
        for state in made.states() {
            let from = typeset::state(made, state);
            let row: Vec<&Step> =
                steps.iter().copied().filter(|step| step.arrow.from == state).collect();
            if telling.is_brief() {
                self.leave(state, &row);
                self.board.frame(say!(
                    telling,
                    "map-follow-all",
                    from = from,
                    count = row.len()
                ))?;
                continue;
            }
            for symbol in made.alphabet().ids() {
                let cell: Vec<&Step> =
                    row.iter().copied().filter(|step| step.arrow.label == symbol.into()).collect();
                self.leave(state, &cell);
                let ends: Vec<StateId> = cell.iter().map(|step| step.arrow.to).collect();
                let (name, to) = (made.alphabet().name(symbol), telling.states(made, &ends));
                let (symbol, word) = (typeset::symbol(name), self.image(name));
                self.board.frame(say!(
                    telling,
                    "map-follow",
                    symbol = symbol,
                    word = word,
                    from = &from,
                    to = to,
                    count = ends.len()
                ))?;
            }
        }
        Ok(())
    }

    fn leave(&mut self, state: StateId, steps: &[&Step]) {
        self.board[self.old].mark([state], Mark::Source);
        self.board[self.new].mark([state], Mark::Source);
        steps.iter().for_each(|step| self.draw(step));
    }

    fn draw(&mut self, Step { arrow, path, .. }: &Step) {
        let arrow = std::slice::from_ref(arrow);
        let (old, new) =
            if self.given.is_inverse { (&path[..], arrow) } else { (arrow, &path[..]) };
        self.board[self.old].mark_moves(old.iter().copied(), Mark::Source);
        self.board[self.new].add(new.iter().skip(1).map(|step| step.from));
        self.board[self.new].add_moves(new.iter().copied());
    }

    /// The symbol that an arrow of a step reads, which is empty for ε.
    fn name(&self, label: Label) -> &'a str {
        let nfa = if self.given.is_inverse { self.made } else { self.given.source.nfa() };
        label.symbol().map_or("", |symbol| nfa.alphabet().name(symbol))
    }

    fn image(&self, name: &str) -> Text {
        let word = &self.given.map[name];
        let is_spaced = word.iter().any(|symbol| symbol.chars().nth(1).is_some());
        typeset::word(word.iter().map(String::as_str), is_spaced, &self.telling.epsilon())
    }
}
