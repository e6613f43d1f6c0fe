//! The pictures of the proofs.

use automata_diagnostic::Result;
use automata_render::story::{self, Proof};
use clap::{Args, ValueEnum};

use super::entry::{Entry, Gives, Operation, Takes};
use super::work::{Product, Work};
use crate::answer::Answer;

pub(super) const ENTRIES: &[Entry] = &[Entry::of::<General>(
    "proof",
    Takes::Nothing,
    Gives::FINDING,
    &["proof star -o slides.pdf", "proof pump -o pump.tikz"],
)];

/// Draw the general picture of a proof
#[derive(Debug, Args)]
struct General {
    /// Which proof
    #[arg(index = 1, value_enum, ignore_case = true)]
    proof: Name,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Name {
    Union,
    #[value(alias = "concatenation")]
    Concat,
    Star,
    Reverse,
    Complement,
    SingleAccept,
    Eliminate,
    Pump,
}

impl Operation for General {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product> {
        let proof = match self.proof {
            Name::Union => Proof::Union,
            Name::Concat => Proof::Concat,
            Name::Star => Proof::Star,
            Name::Reverse => Proof::Reverse,
            Name::Complement => Proof::Complement,
            Name::SingleAccept => Proof::SingleAccept,
            Name::Eliminate => Proof::Eliminate,
            Name::Pump => Proof::Pump,
        };
        let story = story::proof(proof, work.telling)?;
        Ok(Product { answer: Answer::Proof { steps: story.captions() }, stories: vec![story] })
    }
}
