//! The commands and their own options. The command line and `show:` lines are both read by this.
//!
//! The comments on the commands are their `--help`.

use std::fmt;

use clap::{Arg, ArgMatches, Args, Command, FromArgMatches, Subcommand, ValueEnum};

use super::output::Output;
use crate::settings::{Settings, count};

/// One command as it was typed, with its operands and options.
#[derive(Clone, Debug)]
pub struct Request {
    pub(crate) operand: String,
    pub(crate) operation: Operation,
    pub(crate) output: Output,
    pub(crate) settings: Settings,
}

// Every command's first operand is added by `Request`, so the positions here start at 2.
#[derive(Clone, Debug, PartialEq, Subcommand)]
pub(crate) enum Operation {
    /// Draw an automaton as it is, or change its format
    #[command(visible_alias = "draw", alias = "convert")]
    #[command(after_help = examples(&["show machine.jff -o machine.svg", "show machine.jff --to table"]))]
    Show,
    /// Turn a regex into an NFA
    #[command(after_help = examples(&["nfa '(10*)+(01*)' -o slides.pdf", "nfa '(a|b)*abb' then dfa then minimize -o frames"]))]
    Nfa {
        /// The recipe
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        method: NfaMethod,
    },
    /// Find the ε-closure of a set of states, or of each state
    #[command(after_help = examples(&["closure machine.fa", "closure machine.fa q0 q2 -o frames"]))]
    Closure {
        /// The set; with none, each state is taken in turn
        #[arg(index = 2, value_name = "STATE")]
        states: Vec<String>,
    },
    /// Remove the ε-moves from an NFA
    #[command(after_help = examples(&["remove-epsilon machine.fa -o slides.pdf"]))]
    RemoveEpsilon,
    /// Make a DFA by the subset construction
    #[command(aliases = ["determinize", "determinise"])]
    #[command(after_help = examples(&["dfa machine.fa --names letters -o slides.pdf", "dfa '(a|b)*abb' --steps"]))]
    Dfa {
        /// Build every subset, reachable or not
        #[arg(long)]
        all_subsets: bool,
        /// Leave out the dead state
        #[arg(long)]
        partial: bool,
        /// How states are named [default: sets, or letters where those grow long]
        #[arg(long, value_enum, ignore_case = true)]
        names: Option<Naming>,
    },
    /// Make the minimal DFA
    #[command(visible_alias = "minimise")]
    #[command(after_help = examples(&["minimize machine.jff --method table -o page.html"]))]
    Minimize {
        /// Leave out the dead state
        #[arg(long)]
        partial: bool,
        /// What the steps show; the result is the same
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        method: MinimizeMethod,
    },
    /// Make a regex by state elimination
    #[command(after_help = examples(&["regex machine.fa --order q2,q0,q1 -o slides.tex"]))]
    Regex {
        /// The order in which states go [default: the one that gives the shortest regex]
        #[arg(long, value_name = "STATES")]
        order: Option<String>,
        /// Also try whatever else keeps the language and may shorten the regex
        #[arg(long, conflicts_with = "order")]
        shortest: bool,
    },
    /// Run words; the exit status is 1 if one is rejected
    #[command(after_help = examples(&["run '(a|b)*bb' abb ab ε", "run machine.fa abb --tree -o frames"]))]
    Run {
        /// Words; ε or '' is the empty word, and symbols that are words go apart: 'coin push'
        #[arg(index = 2, value_name = "WORD", required = true, allow_negative_numbers = true)]
        words: Vec<String>,
        /// Draw the computation tree
        #[arg(long)]
        tree: bool,
    },
    /// Accept what either accepts
    #[command(after_help = examples(&["union '(00)*' '(000)*' --method product -o slides.pdf"]))]
    Union {
        #[command(flatten)]
        second: Second,
        /// The recipe
        #[arg(long, value_enum, default_value_t, ignore_case = true)]
        method: UnionMethod,
    },
    /// Accept what both accept
    #[command(alias = "intersection", after_help = examples(&["intersect even.fa 'a*b*' -o slides.pdf"]))]
    Intersect(Second),
    /// Accept what the first accepts and the second does not
    #[command(after_help = examples(&["difference 'a*' '(aa)*' then minimize"]))]
    Difference(Second),
    /// Accept a word of the first followed by a word of the second
    #[command(alias = "concatenate", after_help = examples(&["concat first.fa second.fa -o frames"]))]
    Concat(Second),
    /// Accept what it rejects
    #[command(after_help = examples(&["complement 'a*' --alphabet a,b"]))]
    Complement,
    /// Accept its words written backwards
    #[command(after_help = examples(&["reverse machine.fa -o slides.pdf"]))]
    Reverse,
    /// Accept any number of its words in a row
    #[command(after_help = examples(&["star machine.fa -o slides.pdf"]))]
    Star,
    /// Accept N of its words in a row
    #[command(after_help = examples(&["power 'a|bb' 3"]))]
    Power {
        /// How many
        #[arg(index = 2, value_name = "N", value_parser = count)]
        exponent: usize,
    },
    /// Compare two languages; the exit status is 1 if they differ
    #[command(aliases = ["equivalent", "equal", "compare"])]
    #[command(after_help = examples(&["equiv answer.jff '(a|b)*abb'"]))]
    Equiv(Second),
    /// List or count the accepted words, shortest first
    #[command(after_help = examples(&["words '(a|b)*b' --limit 5", "words machine.fa --length 100 --count"]))]
    Words {
        /// List at most so many [default: 20]
        #[arg(long, value_name = "N", value_parser = count)]
        limit: Option<usize>,
        /// Only words of this length
        #[arg(long, value_name = "N", value_parser = count)]
        length: Option<usize>,
        /// Print how many there are
        #[arg(long)]
        count: bool,
    },
    /// Describe an automaton: its kind, its 5-tuple, its useless states and its language
    #[command(after_help = examples(&["info machine.jff", "info machine.jff --to latex"]))]
    Info,
}

#[derive(Clone, Debug, PartialEq, Args)]
pub(crate) struct Second {
    /// The second regex or file
    #[arg(index = 2, value_name = "B")]
    pub(crate) second: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum NfaMethod {
    #[default]
    Sipser,
    Thompson,
    Glushkov,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Naming {
    Sets,
    Compact,
    Letters,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum MinimizeMethod {
    #[default]
    Partition,
    Table,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum UnionMethod {
    #[default]
    Nfa,
    Product,
}

fn examples(lines: &[&str]) -> String {
    let heading = if lines.len() == 1 { "Example:" } else { "Examples:" };
    lines.iter().fold(heading.to_owned(), |text, line| format!("{text}\n  automata {line}"))
}

impl Operation {
    /// The command's name.
    pub(crate) fn name(&self) -> &'static str {
        match self {
            Self::Show => "show",
            Self::Nfa { .. } => "nfa",
            Self::Closure { .. } => "closure",
            Self::RemoveEpsilon => "remove-epsilon",
            Self::Dfa { .. } => "dfa",
            Self::Minimize { .. } => "minimize",
            Self::Regex { .. } => "regex",
            Self::Run { .. } => "run",
            Self::Union { .. } => "union",
            Self::Intersect(_) => "intersect",
            Self::Difference(_) => "difference",
            Self::Concat(_) => "concat",
            Self::Complement => "complement",
            Self::Reverse => "reverse",
            Self::Star => "star",
            Self::Power { .. } => "power",
            Self::Equiv(_) => "equiv",
            Self::Words { .. } => "words",
            Self::Info => "info",
        }
    }

    /// The second operand as it was typed, if the command has one.
    pub(crate) fn second(&self) -> Option<&str> {
        match self {
            Self::Union { second, .. }
            | Self::Intersect(second)
            | Self::Difference(second)
            | Self::Concat(second)
            | Self::Equiv(second) => Some(&second.second),
            _ => None,
        }
    }

    /// Whether the result is an automaton or a regex, on which another command can work.
    pub(crate) fn makes_language(&self) -> bool {
        !matches!(
            self,
            Self::Closure { .. }
                | Self::Run { .. }
                | Self::Equiv(_)
                | Self::Words { .. }
                | Self::Info
        )
    }

    pub(crate) fn makes_automaton(&self) -> bool {
        self.makes_language() && !matches!(self, Self::Regex { .. })
    }

    pub(crate) fn is_tree(&self) -> bool {
        matches!(self, Self::Run { tree: true, .. })
    }

    /// What sets this apart from the plain command: operands, and options that are not the default.
    pub(crate) fn particulars(&self) -> Vec<String> {
        fn flag(given: bool, name: &str) -> Option<String> {
            given.then(|| format!("--{name}"))
        }
        fn choice(name: &str, value: Option<impl ValueEnum>) -> Option<String> {
            Some(format!("--{name} {}", value?.to_possible_value()?.get_name()))
        }
        fn method<M: ValueEnum + Default + PartialEq + Copy>(method: M) -> Option<String> {
            choice("method", (method != M::default()).then_some(method))
        }
        let (operands, options): (&[String], _) = match self {
            Self::Nfa { method: how } => (&[], vec![method(*how)]),
            Self::Closure { states } => (states, vec![]),
            Self::Dfa { all_subsets, partial, names } => {
                let subsets = flag(*all_subsets, "all-subsets");
                (&[], vec![subsets, flag(*partial, "partial"), choice("names", *names)])
            }
            Self::Minimize { partial, method: how } => {
                (&[], vec![method(*how), flag(*partial, "partial")])
            }
            Self::Regex { order, shortest } => {
                let order = order.as_ref().map(|order| format!("--order {order}"));
                (&[], vec![order, flag(*shortest, "shortest")])
            }
            Self::Run { words, tree } => (words, vec![flag(*tree, "tree")]),
            Self::Union { method: how, .. } => (&[], vec![method(*how)]),
            Self::Power { exponent } => (&[], vec![Some(exponent.to_string())]),
            Self::Words { length, count, .. } => {
                (&[], vec![length.map(|n| format!("--length {n}")), flag(*count, "count")])
            }
            _ => (&[], vec![]),
        };
        let operands = self.second().into_iter().chain(operands.iter().map(String::as_str));
        operands.map(str::to_owned).chain(options.into_iter().flatten()).collect()
    }
}

impl fmt::Display for Operation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())?;
        self.particulars().iter().try_for_each(|word| write!(f, " {word}"))
    }
}

const OPERAND: &str = "A";

/// Adds what all commands have in common.
fn complete(command: Command) -> Command {
    let operand = Arg::new(OPERAND)
        .index(1)
        .required(true)
        .help("A regex in single quotes, a file, or - for standard input");
    let about = command.get_about().cloned().unwrap_or_default();
    let command = Settings::augment_args(Output::augment_args(command.arg(operand)));
    command.about(about).long_about(None).args_override_self(true)
}

impl Subcommand for Request {
    fn augment_subcommands(command: Command) -> Command {
        let all = Operation::augment_subcommands(Command::new(""));
        command.subcommands(all.get_subcommands().cloned().map(complete))
    }

    fn augment_subcommands_for_update(command: Command) -> Command {
        Self::augment_subcommands(command)
    }

    fn has_subcommand(name: &str) -> bool {
        Operation::has_subcommand(name)
    }
}

impl FromArgMatches for Request {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let operation = Operation::from_arg_matches(matches)?;
        let (_, own) = matches.subcommand().expect("an operation was found in it");
        Ok(Self {
            operand: own.get_one::<String>(OPERAND).cloned().unwrap_or_default(),
            operation,
            output: Output::from_arg_matches(own)?,
            settings: Settings::from_arg_matches(own)?,
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
