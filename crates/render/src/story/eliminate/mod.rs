//! State elimination: the states stay put, while arrows come and go and their regexes grow.

mod frames;
mod labels;
mod tidying;

use automata_conversions::Trace;
use automata_conversions::eliminate::{Gnfa, Step, Strategy, eliminate, eliminate_generalised};
use automata_core::{Alphabet, LimitError, Names, Nfa, NfaBuilder, StateId};
use automata_regex_syntax::Regex;

use self::frames::Story;
use self::labels::Labels;
use super::condensed::Condensed;
use super::worked::Construction;
use crate::board::{Board, Cue, Finale, Role, Stage, Storyboard};
use crate::shape::Shape;
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::Text;
use crate::wording::say;

/// State elimination.
#[derive(Clone, Debug)]
pub struct Eliminate {
    source: Condensed,
    /// The source, if it spells out a generalised NFA.
    spelled_out: Option<Subject>,
    strategy: Strategy,
}

impl Eliminate {
    /// The construction on this automaton.
    pub fn new(source: Subject, strategy: Strategy) -> Self {
        let spelled_out = source.generalised().is_some().then(|| source.clone());
        Self { source: Condensed::new(source), spelled_out, strategy }
    }

    /// That generalised NFA with its regexes, and the states that go first, unless the strategy
    /// needs the states that spell it out.
    fn as_written(&self) -> Option<(Subject, &[Regex], &[StateId])> {
        let (written, regexes) = self.spelled_out.as_ref()?.generalised()?;
        let order: &[StateId] = match &self.strategy {
            Strategy::Search => &[],
            Strategy::Order(order) => order,
            _ => return None,
        };
        order
            .iter()
            .all(|state| state.index() < written.nfa().state_count())
            .then_some((written, regexes, order))
    }
}

impl Construction for Eliminate {
    type Step = Step;
    type Made = Regex;

    fn carry_out(&self, trace: &mut Trace<Step>) -> Result<Regex, LimitError> {
        if let Some((written, regexes, order)) = self.as_written() {
            return eliminate_generalised(written.nfa(), regexes, order, trace);
        }
        self.source.regex(*trace.limits(), |nfa| eliminate(nfa, &self.strategy, trace))
    }

    fn tell(&self, _: &Regex, steps: &[Step], telling: &Telling) -> Result<Storyboard, LimitError> {
        if let (Some((written, ..)), Some(result)) = (self.as_written(), self.spelled_out.clone()) {
            return Ok(Storyboard { result, ..told(&written, true, steps, telling)? });
        }
        self.source.story(telling, |source, telling| tell(source, steps, telling))
    }
}

pub(super) fn tell(
    source: &Subject,
    steps: &[Step],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    told(source, false, steps, telling)
}

/// If the source `is_generalised`, its symbols only stand for the regexes that the steps begin with.
fn told(
    source: &Subject,
    is_generalised: bool,
    steps: &[Step],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let (stand_in, gnfa, steps) = match steps {
        [Step::Begin(gnfa), rest @ ..] => (None, gnfa, rest),
        [Step::Replace { automaton, source }, Step::Begin(gnfa), rest @ ..] => {
            (Some((Subject::new(automaton.clone()), *source)), gnfa, rest)
        }
        _ => panic!("the steps are not those of a whole construction"),
    };
    let Some(Step::Done { regex } | Step::Rewrite { after: regex, .. }) = steps.last() else {
        panic!("the steps are not those of a whole construction")
    };
    let automaton = stand_in.as_ref().map_or(source, |(automaton, _)| automaton);
    let mut board = Board::new(telling);
    if stand_in.is_some() {
        board.stage(say!(telling, "given"), Role::Side, Stage::whole(source));
    }
    let stage =
        board.stage(say!(telling, "gnfa"), Role::Main, Stage::empty(&pictured(automaton, gnfa)));
    let labels = Labels::new(telling, (gnfa.start(), gnfa.accept()), regex);
    let last = last_arrow(gnfa, labels.spelled(regex));
    let mut story = Story { board, telling, stage, gnfa, labels };
    story.open(automaton.nfa(), is_generalised, stand_in.as_ref().map(|(_, source)| *source))?;
    for steps in steps.split_inclusive(|step| matches!(step, Step::Remove { .. })) {
        match steps {
            [Step::Mark { state, useless: false }, ..] if telling.is_brief() => {
                story.eliminate_at_once(*state, steps)?
            }
            _ => steps.iter().try_for_each(|step| story.tell(step))?,
        }
    }
    let finale = story.board.still(say!(telling, "gnfa"), last);
    Ok(story.board.finish(
        say!(telling, "eliminate-title"),
        source.clone(),
        Finale::Still(Box::new(finale)),
    ))
}

/// The automaton as it was arranged, between any new start and accepting state.
fn pictured(automaton: &Subject, gnfa: &Gnfa) -> Subject {
    let new = |state: StateId| gnfa.is_new(state).then(|| Shape::State(state.index()));
    let row = new(gnfa.start()).into_iter().chain([automaton.shape()]).chain(new(gnfa.accept()));
    let states = bare(automaton.nfa().alphabet(), gnfa.states().count(), gnfa.names().clone());
    Subject::structured(states, Shape::Row(row.collect()))
}

fn last_arrow(gnfa: &Gnfa, regex: Text) -> Stage {
    let names = Names::listed([gnfa.start(), gnfa.accept()].map(|state| gnfa.names().get(state)));
    let row = Shape::Row(vec![Shape::State(0), Shape::State(1)]);
    let mut stage = Stage::whole(&Subject::structured(bare(&Alphabet::default(), 2, names), row));
    let [start, accept] = [0, 1].map(StateId::new);
    stage.cue(Cue::Start(start, true));
    stage.cue(Cue::Accepting(accept, true));
    stage.cue(Cue::Arrow(start, accept, regex));
    stage
}

fn bare(alphabet: &Alphabet, states: usize, names: Names) -> Nfa {
    let mut builder = NfaBuilder::over(alphabet);
    for _ in 0..states {
        builder.add_state();
    }
    builder.build(names)
}
