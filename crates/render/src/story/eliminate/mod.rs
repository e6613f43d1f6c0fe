//! State elimination: the states stay put, while arrows come and go and their regexes grow.

mod labels;

use automata_conversions::eliminate::{Folded, Gnfa, Source, Step};
use automata_core::{Alphabet, LimitError, Names, Nfa, NfaBuilder, StateId};
use automata_regex_syntax::{Kind, Regex};

use self::labels::{Labels, length};
use super::formula::union;
use super::phrase::{agree, count, say};
use super::{Style, kind};
use crate::board::{Board, Cue, Finale, Role, Stage, StageId, Storyboard};
use crate::shape::Shape;
use crate::subject::Subject;
use crate::text::{Mark, Text};
use crate::typeset;

/// The generalised NFA; then each state is marked, loses its loop, is bypassed and is removed.
///
/// The storyboard's result is the source, and its result's picture the last arrow.
pub fn eliminate(
    source: &Subject,
    steps: &[Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    let (stand_in, gnfa) = match steps {
        [Step::Begin(gnfa), ..] => (None, gnfa),
        [Step::Replace { automaton, source }, Step::Begin(gnfa), ..] => {
            (Some((Subject::new(automaton.clone()), *source)), gnfa)
        }
        _ => panic!("the steps are not those of a whole construction"),
    };
    let automaton = stand_in.as_ref().map_or(source, |(automaton, _)| automaton);
    let mut board = style.board();
    if stand_in.is_some() {
        board.stage(say!("Given {}", kind(source.nfa())), Role::Side, Stage::whole(source));
    }
    let pictured = pictured(automaton, gnfa);
    let stage = board.stage(say!("Generalised NFA"), Role::Main, Stage::empty(&pictured));
    let mut story = Story {
        board,
        stage,
        gnfa,
        labels: Labels::new(style.notation, (gnfa.start(), gnfa.accept())),
        union: union(style.notation.union.as_str()),
        regex: Text::default(),
    };
    story.open(automaton.nfa(), stand_in.as_ref().map(|(_, source)| *source))?;
    story.generalise()?;
    steps.iter().try_for_each(|step| story.tell(step))?;

    let finale = story.board.still(say!("Generalised NFA"), last_arrow(gnfa, story.regex));
    Ok(story.board.finish(say!("State elimination"), source.clone(), Finale::Still(finale)))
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

struct Story<'a> {
    board: Board,
    stage: StageId,
    gnfa: &'a Gnfa,
    labels: Labels,
    union: Text,
    /// The result, once it is known.
    regex: Text,
}

impl Story<'_> {
    fn open(&mut self, nfa: &Nfa, stand_in: Option<Source>) -> Result<(), LimitError> {
        for state in nfa.states() {
            self.cue(Cue::Show(state));
            self.cue(Cue::Start(state, nfa.is_start(state)));
            self.cue(Cue::Accepting(state, nfa.is_accepting(state)));
        }
        nfa.transitions().for_each(|each| self.cue(Cue::AddMove(each)));
        let Some(source) = stand_in else {
            return self.frame(say!(
                "To find a regex for this {}, we remove its states one by one, and let the arrows \
                 carry regexes that make up for them.",
                kind(nfa)
            ));
        };
        let what = match source {
            Source::Minimal => "its minimal DFA, without a dead state",
            Source::Reversed => {
                "the minimal DFA of the reversed language, with its arrows turned round"
            }
            Source::Thinned => {
                "an NFA on the states of its minimal DFA, with only the moves that some word needs"
            }
            Source::ReversedThinned => {
                "an NFA on the states of the reversed language’s minimal DFA, thinned out and turned round"
            }
            _ => "one found by search",
        };
        self.frame(say!("Another automaton for the same language gives a shorter regex: {}.", what))
    }

    fn generalise(&mut self) -> Result<(), LimitError> {
        let gnfa = self.gnfa;
        let (start, accept, epsilon) = (gnfa.start(), gnfa.accept(), self.board.epsilon.clone());
        for state in gnfa.states() {
            self.cue(Cue::Start(state, state == start));
            self.cue(Cue::Accepting(state, state == accept));
        }
        self.board[self.stage].add([start, accept].into_iter().filter(|&end| gnfa.is_new(end)));
        let is_added = |from: StateId, to: StateId| gnfa.is_new(from) || gnfa.is_new(to);
        for (from, to, regex) in gnfa.arrows().filter(|&(from, to, _)| is_added(from, to)) {
            self.relabel(from, to, regex);
        }
        let (first, last) = (self.name(start), self.name(accept));
        self.frame(match (gnfa.is_new(start), gnfa.is_new(accept)) {
            (true, true) => say!(
                "A new start {} has no arrow in, and a new accepting state {} has no arrow out. {}-moves join them to the old ones.",
                first, last, epsilon
            ),
            (true, false) => say!("The start must have no arrow in, so a new one, {}, moves on {} to the old.", first, epsilon),
            (false, true) => say!(
                "There must be one accepting state with no arrow out, so the old ones move on {} to a new one, {}.",
                epsilon, last
            ),
            (false, false) => say!(
                "The start {} has no arrow in, and the one accepting state {} has no arrow out, so no state need be added.",
                first, last
            ),
        })?;

        let mut joined = 0;
        for (from, to, regex) in gnfa.arrows().filter(|&(from, to, _)| !is_added(from, to)) {
            let is_union = matches!(regex.kind(), Kind::Union(_));
            self.relabel(from, to, regex);
            self.cue(Cue::MarkArrow(from, to, if is_union { Mark::New } else { Mark::Plain }));
            joined += usize::from(is_union);
        }
        if joined > 0 {
            self.frame(say!("Moves between the same two states are joined by union, so each arrow carries one regex."))?;
        }
        Ok(())
    }

    fn tell(&mut self, step: &Step) -> Result<(), LimitError> {
        let caption = match step {
            Step::Mark { state, useless } => self.mark(*state, *useless),
            Step::FoldLoop { state, arrows, .. } => self.fold_loop(*state, arrows),
            Step::Bypass { state, from, to, label, .. } => self.bypass(*state, *from, *to, label),
            Step::Remove { state } => {
                self.cue(Cue::Hide(*state));
                self.labels.remove(|from, to| from == *state || to == *state);
                say!(
                    "No path needs {} any more, so it is removed with its arrows. The language is the same.",
                    self.name(*state)
                )
            }
            Step::Done { regex } => {
                let lead = match self.labels.cite(self.gnfa.start(), self.gnfa.accept()) {
                    Some(_) => "One arrow is left, and its label is the regex",
                    None => "No path leads from start to accept, so the regex is the empty set",
                };
                self.conclude(say!("{}", lead), regex)
            }
            Step::Rewrite { before, after } => {
                self.labels.cite(self.gnfa.start(), self.gnfa.accept());
                self.relabel(self.gnfa.start(), self.gnfa.accept(), after);
                let sizes = [before, after].map(|regex| regex.width());
                self.conclude(
                    say!(
                        "Rewriting it keeps the language, with {} for {}",
                        count(sizes[1], "symbol"),
                        sizes[0]
                    ),
                    after,
                )
            }
            _ => return Ok(()),
        };
        self.frame(caption)
    }

    fn mark(&mut self, state: StateId, useless: bool) -> Text {
        let name = self.name(state);
        if useless {
            self.cue(Cue::Tint(state, Mark::Faded));
            return say!(
                "No path from start to accept passes through {}, so it needs no bypass.",
                name
            );
        }
        self.cue(Cue::MarkState(state, Mark::New));
        let own: Vec<(StateId, StateId)> =
            self.labels.arrows().filter(|&(from, to)| from == state || to == state).collect();
        own.iter().for_each(|&(from, to)| self.cue(Cue::MarkArrow(from, to, Mark::Source)));
        let ways_in = own.iter().filter(|(from, _)| *from != state).count();
        let ways_out = own.iter().filter(|(_, to)| *to != state).count();
        let pairs = ways_in * ways_out;
        say!(
            "Eliminate {}. It has {} in and {} out, so {} through it {} a bypass.",
            name,
            count(ways_in, "arrow"),
            ways_out,
            count(pairs, "way"),
            agree(pairs, "needs", "need")
        )
    }

    fn fold_loop(&mut self, state: StateId, arrows: &[Folded]) -> Text {
        let repeated = self.labels.cite(state, state).expect("the state has a loop").text;
        self.labels.remove(|from, to| from == state && to == state);
        self.cue(Cue::RemoveArrow(state, state));
        self.cue(Cue::MarkState(state, Mark::Source));
        let star = if length(&repeated) == 1 {
            say!("${}*$", repeated)
        } else {
            say!("$({})*$", repeated)
        };
        let mut formulas: Vec<Text> = Vec::new();
        for arrow in arrows {
            let before =
                self.labels.cite(arrow.from, state).expect("the arrow has a label").factor();
            let after = self.relabel(arrow.from, state, &arrow.after);
            formulas.push(say!("${} · {} = {}$", before, star, after));
        }
        let examples = match formulas.len() {
            1 | 2 => say!(": {}", typeset::listed(formulas.into_iter())),
            _ => Text::default(),
        };
        say!(
            "The loop on {} can be taken any number of times, so {} is folded into {} coming in{}.",
            self.name(state),
            star,
            agree(arrows.len(), "the arrow", "each arrow"),
            examples
        )
    }

    fn bypass(&mut self, state: StateId, from: StateId, to: StateId, label: &Regex) -> Text {
        let existing = self.labels.cite(from, to);
        let [incoming, outgoing] = [(from, state), (state, to)].map(|(from, to)| {
            self.cue(Cue::MarkArrow(from, to, Mark::Source));
            self.labels.cite(from, to).expect("the arrow has a label").factor()
        });
        self.cue(Cue::MarkState(state, Mark::Source));
        let label = self.relabel(from, to, label);
        let way = say!("${} → {} → {}$", self.name(from), self.name(state), self.name(to));
        let arrow = if from == to { "loop" } else { "arrow" };
        match existing {
            None => say!(
                "Bypass {} with a new {}: ${} · {} = {}$.",
                way,
                arrow,
                incoming,
                outgoing,
                label
            ),
            Some(old) => say!(
                "Bypass {}, joined by union to the {} that is there: ${}{}({} · {}) = {}$.",
                way,
                arrow,
                old.text,
                self.union,
                incoming,
                outgoing,
                label
            ),
        }
    }

    fn conclude(&mut self, lead: Text, regex: &Regex) -> Text {
        const QUOTED: usize = 40;
        let (start, accept) = (self.gnfa.start(), self.gnfa.accept());
        self.regex = self.labels.spelled(regex);
        if self.labels.cite(start, accept).is_none() {
            self.relabel(start, accept, regex);
        }
        self.cue(Cue::MarkArrow(start, accept, Mark::New));
        if length(&self.regex) <= QUOTED { say!("{}: {}.", lead, self.regex) } else { lead + "." }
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
