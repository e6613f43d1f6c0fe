//! The operations under which regular languages are closed.

use automata_conversions::product::Operation as Pairing;
use automata_diagnostic::Result;
use automata_render::story;
use clap::{Args, ValueEnum};

use super::entry::{Entry, Gives, Operation, Takes};
use super::work::{Product, Work};
use crate::answer::{Answer, set};
use crate::settings::count;

pub(super) const ENTRIES: &[Entry] = &[
    Entry::of::<Union>(
        "union",
        Takes::Two,
        Gives::Automaton,
        &["union '(00)*' '(000)*' --method product -o slides.pdf"],
    ),
    Entry::of::<Intersect>(
        "intersect",
        Takes::Two,
        Gives::Automaton,
        &["intersect even.fa 'a*b*' -o slides.pdf"],
    ),
    Entry::of::<Difference>(
        "difference",
        Takes::Two,
        Gives::Automaton,
        &["difference 'a*' '(aa)*' then minimize"],
    ),
    Entry::of::<Concat>(
        "concat",
        Takes::Two,
        Gives::Automaton,
        &["concat first.fa second.fa -o frames"],
    ),
    Entry::of::<Complement>(
        "complement",
        Takes::One,
        Gives::Automaton,
        &["complement 'a*' --alphabet a,b"],
    ),
    Entry::of::<Reverse>(
        "reverse",
        Takes::One,
        Gives::Automaton,
        &["reverse machine.fa -o slides.pdf"],
    ),
    Entry::of::<Star>("star", Takes::One, Gives::Automaton, &["star machine.fa -o slides.pdf"]),
    Entry::of::<Power>("power", Takes::One, Gives::Automaton, &["power 'a|bb' 3"]),
];

/// Accept what either accepts
#[derive(Debug, Args)]
struct Union {
    /// The recipe
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    method: UnionMethod,
}

impl Operation for Union {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        match self.method {
            UnionMethod::Nfa => work.build(story::Union::new(work.both()?)),
            UnionMethod::Product => {
                if work.telling.schematic {
                    work.note(
                        "a product needs the insides of its operands, so they are drawn in full",
                        "--schematic is for `--method nfa`",
                    );
                }
                work.build(story::Product::new(work.both()?, Pairing::Union))
            }
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
enum UnionMethod {
    #[default]
    Nfa,
    Product,
}

/// Accept what both accept
#[derive(Debug, Args)]
#[command(alias = "intersection")]
struct Intersect;

impl Operation for Intersect {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        work.build(story::Product::new(work.both()?, Pairing::Intersection))
    }
}

/// Accept what the first accepts and the second does not
#[derive(Debug, Args)]
struct Difference;

impl Operation for Difference {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        work.build(story::Product::new(work.both()?, Pairing::Difference))
    }
}

/// Accept a word of the first followed by a word of the second
#[derive(Debug, Args)]
#[command(alias = "concatenate")]
struct Concat;

impl Operation for Concat {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        work.build(story::Concat::new(work.both()?))
    }
}

/// Accept what it rejects
#[derive(Debug, Args)]
struct Complement;

impl Operation for Complement {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let product = work.build(story::Complement::new(work.subject()?))?;
        if let (None, Answer::Automaton(result)) = (work.declared, &product.answer) {
            let sigma = set(result.nfa().alphabet().names());
            work.note(format!("the alphabet is inferred from the symbols used: Σ = {sigma}"), "the complement depends on it; declare another with --alphabet or an `alphabet:` line");
        }
        Ok(product)
    }
}

/// Accept its words written backwards
#[derive(Debug, Args)]
struct Reverse;

impl Operation for Reverse {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        work.build(story::Reverse::new(work.subject()?))
    }
}

/// Accept any number of its words in a row
#[derive(Debug, Args)]
struct Star;

impl Operation for Star {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        work.build(story::Star::new(work.subject()?))
    }
}

/// Accept N of its words in a row
#[derive(Debug, Args)]
struct Power {
    /// How many
    #[arg(index = 2, value_name = "N", value_parser = count)]
    exponent: usize,
}

impl Operation for Power {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        work.build(story::Power::new(work.subject()?, self.exponent))
    }
}
