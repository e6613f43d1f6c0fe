//! Carrying one command out: its construction and, if steps are wanted, its storyboard.

use automata_conversions::{
    Trace, closure, combine, complement, eliminate, equiv, from_regex, minimize, product,
    remove_epsilon, reverse, run, subset, tree, words,
};
use automata_core::{Limit, LimitError, Limits, Nfa, StateId};
use automata_formats::split_word;
use automata_render::story::{self, Style};
use automata_render::{Storyboard, Subject};

use super::answer::{Answer, Verdict, set};
use super::grammar::{MinimizeMethod, Naming, NfaMethod, Operation, UnionMethod};
use super::line;
use crate::diagnostic::{Diagnostic, Result};
use crate::language::{Language, state_named};

/// How much of a construction is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Detail {
    /// The answer alone, as fast as it can be had.
    Answer,
    /// The storyboard if it is within the limits, since it knows best how to arrange the result.
    Arrangement,
    /// The storyboard.
    Steps,
}

pub(crate) struct Outcome {
    pub(crate) answer: Answer,
    /// None unless they were wanted, and several only for the trees of several words.
    pub(crate) stories: Vec<Storyboard>,
}

pub(crate) struct Performer<'a> {
    pub(crate) detail: Detail,
    pub(crate) style: Style,
    pub(crate) notes: &'a mut Vec<Diagnostic>,
}

type Limited<T> = Result<T, LimitError>;

impl Performer<'_> {
    /// Applies `operation` to `first`, and to `second` if it takes two operands.
    pub(crate) fn perform(
        &mut self,
        operation: &Operation,
        first: &Language,
        second: Option<&Language>,
    ) -> Result<Outcome> {
        if let (Operation::Nfa { method }, Language::Regex { regex, alphabet, pinned }) =
            (operation, first)
        {
            if pinned.is_some() && self.detail > Detail::Answer {
                let note = Diagnostic::note(
                    "`nfa` arranges its states by the regex, not by `place` lines",
                );
                self.notes.push(note.with_hint("the other commands, such as `show`, keep to them"));
            }
            let method = match method {
                NfaMethod::Sipser => from_regex::Method::Sipser,
                NfaMethod::Thompson => from_regex::Method::Thompson,
                NfaMethod::Glushkov => from_regex::Method::Glushkov,
            };
            return self.build(
                |trace| from_regex::to_nfa(regex, alphabet, method, trace),
                |nfa, steps, style| story::nfa(regex, method, nfa, steps, style),
            );
        }
        let subject =
            |language: &Language| language.subject(self.limits(), self.detail > Detail::Answer);
        let first = subject(first)?;
        let second = second.map(subject).transpose()?;
        self.on_automata(operation, [&first, second.as_ref().unwrap_or(&first)])
    }

    fn on_automata(&mut self, operation: &Operation, both: [&Subject; 2]) -> Result<Outcome> {
        let [subject, _] = both;
        let [nfa, other] = both.map(Subject::nfa);
        match operation {
            Operation::Show => self.shown(subject, Answer::automaton(subject.clone())),
            Operation::Nfa { .. } => {
                let note = Diagnostic::note("this is an automaton already, so it stays as it is");
                self.notes.push(note.with_hint("`nfa` takes a regex; `dfa` makes a DFA"));
                self.on_automata(&Operation::Show, both)
            }
            Operation::Closure { states } => self.closure(subject, states),
            Operation::RemoveEpsilon => self.build(
                |trace| remove_epsilon::remove_epsilon(nfa, trace),
                |result, steps, style| story::remove_epsilon(subject, result, steps, style),
            ),
            &Operation::Dfa { all_subsets, partial, names } => self.build(
                |trace| {
                    subset::determinize(nfa, subset_options(all_subsets, partial, names), trace)
                },
                |result, steps, style| story::subset(subject, result, steps, style),
            ),
            &Operation::Minimize { partial, method } => self.build(
                |trace| minimize::minimize(nfa, minimize_options(partial, method), trace),
                |result, steps, style| story::minimize(subject, result, steps, style),
            ),
            Operation::Regex { order, shortest } => {
                self.regex(subject, order.as_deref(), *shortest)
            }
            Operation::Run { words, tree } => self.run(subject, words, *tree),
            Operation::Union { method: UnionMethod::Nfa, .. } => self.build(
                |trace| combine::union(nfa, other, trace),
                |result, steps, style| story::union(both, result, steps, style),
            ),
            Operation::Union { .. } => self.product(both, product::Operation::Union),
            Operation::Intersect(_) => self.product(both, product::Operation::Intersection),
            Operation::Difference(_) => self.product(both, product::Operation::Difference),
            Operation::Concat(_) => self.build(
                |trace| combine::concat(nfa, other, trace),
                |result, steps, style| story::concat(both, result, steps, style),
            ),
            Operation::Complement => self.build(
                |trace| complement::complement(nfa, trace),
                |result, steps, style| story::complement(subject, result, steps, style),
            ),
            Operation::Reverse => self.build(
                |trace| reverse::reverse(nfa, trace),
                |result, steps, style| story::reverse(subject, result, steps, style),
            ),
            Operation::Star => self.build(
                |trace| combine::star(nfa, trace),
                |result, steps, style| story::star(subject, result, steps, style),
            ),
            &Operation::Power { exponent } => self.build(
                |trace| combine::power(nfa, exponent, trace),
                |result, steps, style| story::power(subject, result, steps, style),
            ),
            Operation::Equiv(_) => self.equiv(both),
            &Operation::Words { limit, length, count } => self.words(subject, limit, length, count),
            Operation::Info => self.shown(subject, Answer::Info(subject.clone())),
        }
    }

    fn limits(&self) -> Limits {
        self.style.limits
    }

    fn trace<S>(&self) -> Trace<S> {
        match self.detail {
            Detail::Answer => Trace::quiet(self.limits()),
            _ => Trace::recording(self.limits()),
        }
    }

    /// An outcome with the storyboard that `tell` makes, if one is wanted.
    fn told(
        &self,
        answer: Answer,
        tell: impl FnOnce(&Style) -> Limited<Storyboard>,
    ) -> Result<Outcome> {
        let story = (self.detail > Detail::Answer).then(|| tell(&self.style)).transpose()?;
        Ok(Outcome { answer, stories: story.into_iter().collect() })
    }

    fn shown(&self, subject: &Subject, answer: Answer) -> Result<Outcome> {
        match self.detail {
            Detail::Steps => self.told(answer, |style| story::show(subject, style)),
            _ => Ok(Outcome { answer, stories: Vec::new() }),
        }
    }

    /// Carries out a construction that makes an automaton.
    fn build<S, A: Into<Nfa>>(
        &self,
        construct: impl Fn(&mut Trace<S>) -> Limited<A>,
        tell: impl FnOnce(&A, &[S], &Style) -> Limited<Storyboard>,
    ) -> Result<Outcome> {
        if self.detail > Detail::Answer {
            let mut trace = self.trace();
            match construct(&mut trace).and_then(|result| tell(&result, trace.steps(), &self.style))
            {
                Ok(story) => {
                    let answer = Answer::automaton(story.result().clone());
                    return Ok(Outcome { answer, stories: vec![story] });
                }
                Err(error) if self.detail == Detail::Steps || error.limit() == Limit::States => {
                    return Err(error.into());
                }
                Err(_) => {}
            }
        }
        let nfa: Nfa = construct(&mut Trace::quiet(self.limits()))?.into();
        Ok(Outcome { answer: Answer::automaton(Subject::new(nfa)), stories: Vec::new() })
    }

    fn product(&self, both: [&Subject; 2], operation: product::Operation) -> Result<Outcome> {
        self.build(
            |trace| product::product(both[0].nfa(), both[1].nfa(), operation, trace),
            |result, steps, style| story::product(both, operation, result, steps, style),
        )
    }

    fn closure(&self, subject: &Subject, typed: &[String]) -> Result<Outcome> {
        let nfa = subject.nfa();
        let mut trace = self.trace();
        let closures = if typed.is_empty() {
            nfa.states().map(|state| vec![state]).zip(closure::of_each(nfa, &mut trace)?).collect()
        } else {
            let sets = typed.iter().map(|list| states_in(nfa, list)).collect::<Result<Vec<_>>>()?;
            let mut states = sets.concat();
            states.sort_unstable();
            states.dedup();
            let closure = closure::of_set(nfa, &states, &mut trace)?;
            vec![(states, closure)]
        };
        let answer = Answer::Closures { subject: subject.clone(), closures };
        self.told(answer, |style| story::closure(subject, trace.steps(), style))
    }

    fn regex(&self, subject: &Subject, order: Option<&str>, shortest: bool) -> Result<Outcome> {
        let nfa = subject.nfa();
        let strategy = match order {
            Some(list) => eliminate::Strategy::Order(elimination_order(nfa, list)?),
            None if shortest => eliminate::Strategy::Shortest,
            None => eliminate::Strategy::Search,
        };
        let mut trace = self.trace();
        let regex = eliminate::eliminate(nfa, &strategy, &mut trace)?;
        let answer = Answer::Language(Language::regex(regex, nfa.alphabet().clone()));
        self.told(answer, |style| story::eliminate(subject, trace.steps(), style))
    }

    fn run(&mut self, subject: &Subject, typed: &[String], as_tree: bool) -> Result<Outcome> {
        let nfa = subject.nfa();
        let (mut verdicts, mut traces, mut stories) = (Vec::new(), Vec::new(), Vec::new());
        for word in typed {
            let word: Vec<String> =
                split_word(word, nfa.alphabet()).into_iter().map(Into::into).collect();
            self.notes.extend(foreign_symbol(nfa, &word));
            let mut trace = if as_tree { Trace::quiet(self.limits()) } else { self.trace() };
            let accepted = run::run(nfa, &word, &mut trace)?;
            if as_tree && self.detail > Detail::Answer {
                let mut trace = self.trace();
                let grown = tree::tree(nfa, &word, &mut trace)?;
                stories.push(story::tree(subject, &word, &grown, trace.steps(), &self.style)?);
            }
            traces.push(trace);
            verdicts.push(Verdict { word, accepted });
        }
        if !as_tree && self.detail > Detail::Answer {
            let runs =
                verdicts.iter().zip(&traces).map(|(run, trace)| (&run.word[..], trace.steps()));
            stories.push(story::run(subject, &runs.collect::<Vec<_>>(), &self.style)?);
        }
        Ok(Outcome { answer: Answer::Runs { alphabet: nfa.alphabet().clone(), verdicts }, stories })
    }

    fn equiv(&self, both: [&Subject; 2]) -> Result<Outcome> {
        let [first, second] = both.map(Subject::nfa);
        let witness = equiv::distinguish(first, second, &self.limits())?;
        let alphabet = first.alphabet().union(second.alphabet());
        let answer = Answer::Comparison { alphabet, witness: witness.clone() };
        self.told(answer, |style| story::equiv(both, witness.as_ref(), style))
    }

    fn words(
        &self,
        subject: &Subject,
        limit: Option<usize>,
        length: Option<usize>,
        count: bool,
    ) -> Result<Outcome> {
        let (nfa, limits) = (subject.nfa(), &self.limits());
        let answer = match length {
            _ if !count => Answer::Words { subject: subject.clone(), limit, length },
            Some(length) => Answer::Count(Some(words::count_of_length(nfa, length, limits)?)),
            None => Answer::Count(words::count(nfa, limits)?),
        };
        self.shown(subject, answer)
    }
}

fn subset_options(all_subsets: bool, partial: bool, names: Option<Naming>) -> subset::Options {
    let mut options = subset::Options::default();
    options.all_subsets = all_subsets;
    options.partial = partial;
    options.naming = match names {
        None => subset::Naming::Auto,
        Some(Naming::Sets) => subset::Naming::Sets,
        Some(Naming::Compact) => subset::Naming::Compact,
        Some(Naming::Letters) => subset::Naming::Letters,
    };
    options
}

fn minimize_options(partial: bool, method: MinimizeMethod) -> minimize::Options {
    let mut options = minimize::Options::default();
    options.partial = partial;
    options.method = match method {
        MinimizeMethod::Partition => minimize::Method::Partition,
        MinimizeMethod::Table => minimize::Method::Table,
    };
    options
}

/// The states that an argument names: one, or a list that may stand in braces.
fn states_in(nfa: &Nfa, typed: &str) -> Result<Vec<StateId>> {
    if let Some(state) = nfa.find(typed) {
        return Ok(vec![state]);
    }
    let named = |list| line::items(list).into_iter().map(|name| state_named(nfa, name)).collect();
    match (
        line::items(typed).len(),
        typed.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')),
    ) {
        (1, Some(inside)) => named(inside),
        _ => named(typed),
    }
}

fn elimination_order(nfa: &Nfa, list: &str) -> Result<Vec<StateId>> {
    let order = states_in(nfa, list)?;
    match (1..order.len()).find(|&index| order[..index].contains(&order[index])) {
        Some(index) => {
            Err(Diagnostic::error(format!("--order names {} twice", nfa.name(order[index])))
                .with_hint("name each state once; those left out go last"))
        }
        None => Ok(order),
    }
}

fn foreign_symbol(nfa: &Nfa, word: &[String]) -> Option<Diagnostic> {
    let symbol = word.iter().find(|symbol| nfa.alphabet().id(symbol).is_none())?;
    let note =
        Diagnostic::note(format!("`{symbol}` is not in the alphabet, so its word is rejected"));
    let spelling = match (nfa.alphabet().has_word_symbols(), symbol.as_str()) {
        (true, _) => "; put spaces between symbols",
        (false, " " | ",") => "; write a word's symbols together, and put spaces between words",
        (false, _) => "",
    };
    Some(note.with_hint(format!("Σ is {}{spelling}", set(nfa.alphabet().names()))))
}
