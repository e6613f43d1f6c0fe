//! From one description of a language to another.

use automata_conversions::{eliminate, from_regex, minimize, subset};
use automata_core::{Nfa, StateId};
use automata_diagnostic::{Diagnostic, Result};
use automata_regex_syntax::UnionSign;
use automata_render::story;
use clap::{Args, ValueEnum};

use super::entry::{Entry, Gives, Operation, Takes};
use super::work::{Product, Work};
use crate::answer::{Answer, Expression};
use crate::language::{Language, states_in};
use crate::touches::Naming;

pub(super) const ENTRIES: &[Entry] = &[
    Entry::of::<Show>(
        "show",
        Takes::One,
        Gives::Automaton,
        &["show machine.jff -o machine.svg", "show machine.jff --to table"],
    ),
    Entry::of::<ToNfa>(
        "nfa",
        Takes::One,
        Gives::Automaton,
        &["nfa '(10*)+(01*)' -o slides.pdf", "nfa '(a|b)*abb' then dfa then minimize -o frames"],
    ),
    Entry::of::<RemoveEpsilon>(
        "remove-epsilon",
        Takes::One,
        Gives::Automaton,
        &["remove-epsilon machine.fa -o slides.pdf"],
    ),
    Entry::of::<ToDfa>(
        "dfa",
        Takes::One,
        Gives::Automaton,
        &["dfa machine.fa --names letters -o slides.pdf", "dfa '(a|b)*abb' --steps"],
    ),
    Entry::of::<Minimize>(
        "minimize",
        Takes::One,
        Gives::Automaton,
        &["minimize machine.jff --method table -o page.html"],
    ),
    Entry::of::<ToRegex>(
        "regex",
        Takes::One,
        Gives::Regex,
        &["regex machine.fa --order q2,q0,q1 -o slides.tex"],
    ),
];

/// Draw an automaton as it is, or change its format
#[derive(Debug, Args)]
#[command(visible_alias = "draw", alias = "convert")]
struct Show;

impl Operation for Show {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let subject = std::mem::take(&mut work.renaming).subject(&work.subject()?)?;
        work.shown_as_it_is(subject)
    }
}

/// Turn a regex into an NFA
#[derive(Debug, Args)]
struct ToNfa {
    /// The recipe
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    method: NfaMethod,
}

impl Operation for ToNfa {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let Language::Regex { regex, alphabet, .. } = &work.operands[0] else {
            work.note(
                "this is an automaton already, so it stays as it is",
                "`nfa` takes a regex; `dfa` makes a DFA",
            );
            return Show.perform(work);
        };
        let method = match self.method {
            NfaMethod::Sipser => from_regex::Method::Sipser,
            NfaMethod::Thompson => from_regex::Method::Thompson,
            NfaMethod::Glushkov => from_regex::Method::Glushkov,
        };
        work.build(story::FromRegex::new(regex.clone(), alphabet.clone(), method))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
enum NfaMethod {
    #[default]
    Sipser,
    Thompson,
    Glushkov,
}

/// Remove the ε-moves from an NFA
#[derive(Debug, Args)]
struct RemoveEpsilon;

impl Operation for RemoveEpsilon {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        work.build(story::RemoveEpsilon::new(work.subject()?))
    }
}

/// Make a DFA, by subsets or by derivatives
#[derive(Debug, Args)]
#[command(aliases = ["determinize", "determinise"])]
struct ToDfa {
    /// The recipe; derivatives need a regex
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    method: DfaMethod,
    /// Build every subset, reachable or not
    #[arg(long)]
    all_subsets: bool,
    /// Leave out the dead state
    #[arg(long)]
    partial: bool,
}

impl Operation for ToDfa {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        if self.method == DfaMethod::Derivatives {
            only_with(self.all_subsets, "--all-subsets", "--method subset")?;
            let Language::Regex { regex, alphabet, .. } = &work.operands[0] else {
                let error =
                    Diagnostic::error("derivatives are taken of a regex, and this is an automaton");
                return Err(
                    error.with_hint("make one first: `regex A then dfa --method derivatives`")
                );
            };
            return work.build(story::Derivatives::new(
                regex.clone(),
                alphabet.clone(),
                self.partial,
            ));
        }
        let mut options = subset::Options::default();
        options.all_subsets = self.all_subsets;
        options.partial = self.partial;
        options.naming = match work.renaming.scheme {
            Some(Naming::Sets) => subset::Naming::Sets,
            Some(Naming::Compact) => subset::Naming::Compact,
            Some(Naming::Letters | Naming::Numbers) => subset::Naming::Letters,
            Some(Naming::None) | None => subset::Naming::Auto,
        };
        // The construction's letters follow the rows of its table.
        work.renaming.scheme.take_if(|scheme| *scheme == Naming::Letters);
        work.build(story::Subset::new(work.subject()?, options))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
enum DfaMethod {
    #[default]
    Subset,
    Derivatives,
}

/// Refuses a flag that `is_given` with a method that has no use for it.
fn only_with(is_given: bool, flag: &str, method: &str) -> Result<()> {
    if !is_given {
        return Ok(());
    }
    let error = Diagnostic::error(format!("{flag} means nothing to this method"));
    Err(error.with_hint(format!("leave it out, or use {method}")))
}

/// Make the minimal DFA
#[derive(Debug, Args)]
#[command(visible_alias = "minimise")]
struct Minimize {
    /// The recipe; each gives the same DFA but for its names
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    method: MinimizeMethod,
    /// Leave out the dead state
    #[arg(long)]
    partial: bool,
    /// Keep a DFA's unreachable states, and merge them like any other
    #[arg(long)]
    keep_unreachable: bool,
}

impl Operation for Minimize {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let mut options = minimize::Options::default();
        options.partial = self.partial;
        options.keep_unreachable = self.keep_unreachable;
        options.method = match self.method {
            MinimizeMethod::Brzozowski => {
                only_with(self.keep_unreachable, "--keep-unreachable", "--method partition")?;
                return work.build(story::Brzozowski::new(work.subject()?, self.partial));
            }
            MinimizeMethod::Partition => minimize::Method::Partition,
            MinimizeMethod::Table => minimize::Method::Table,
        };
        let subject = work.subject()?;
        if self.keep_unreachable && !subject.nfa().is_deterministic() {
            work.note(
                "this is no DFA, so only its reachable subsets are built",
                "to keep the others, start with `dfa --all-subsets then`",
            );
        }
        work.build(story::Minimize::new(subject, options))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
enum MinimizeMethod {
    #[default]
    Partition,
    Table,
    Brzozowski,
}

/// Make a regex, by state elimination or another method
#[derive(Debug, Args)]
struct ToRegex {
    /// The recipe
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    method: RegexMethod,
    /// The order in which states go [default: the one that gives the shortest regex]
    #[arg(long, value_name = "STATES")]
    order: Option<String>,
    /// Also try whatever else keeps the language and may shorten the regex
    #[arg(long, conflicts_with = "order")]
    shortest: bool,
}

impl Operation for ToRegex {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let alphabet = work.operands[0].alphabet().clone();
        if self.method != RegexMethod::Eliminate {
            only_with(self.order.is_some(), "--order", "--method eliminate")?;
            only_with(self.shortest, "--shortest", "--method eliminate")?;
        }
        let (regex, stories) = match self.method {
            RegexMethod::Arden => work.carry_out(story::Arden::new(work.compact(0)?))?,
            RegexMethod::Kleene => work.carry_out(story::Kleene::new(work.compact(0)?))?,
            RegexMethod::Eliminate => {
                let subject = work.subject()?;
                let strategy = match &self.order {
                    Some(list) => {
                        eliminate::Strategy::Order(elimination_order(subject.nfa(), list)?)
                    }
                    None if self.shortest => eliminate::Strategy::Shortest,
                    None => eliminate::Strategy::Search,
                };
                work.carry_out(story::Eliminate::new(subject, strategy))?
            }
        };
        let notation = work.telling.style.notation;
        if notation.classes && notation.union == UnionSign::Plus {
            return Err(Diagnostic::error("beside a class, `+` would read back as one-or-more")
                .with_hint("leave out --classes, or give --union '|'"));
        }
        let regex = if notation.classes { regex.with_classes() } else { regex };
        Ok(Product { answer: Answer::Regex(Expression { regex, alphabet }), stories })
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
enum RegexMethod {
    #[default]
    Eliminate,
    Arden,
    Kleene,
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
