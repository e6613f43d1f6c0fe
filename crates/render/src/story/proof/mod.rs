//! The pictures of the proofs, which show no particular automaton, and the same pictures for
//! particular ones whose insides are left out.

mod on_boxes;
mod paths;
mod script;
mod sketch;

use automata_core::LimitError;

pub(super) use self::on_boxes::{OnBoxes, schematic};
use self::sketch::Outline;
use crate::board::Storyboard;
use crate::telling::Telling;

/// A proof whose general picture can be drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Proof {
    /// Closure under union.
    Union,
    /// Closure under concatenation.
    Concat,
    /// Closure under star.
    Star,
    /// Closure under reversal.
    Reverse,
    /// Closure under complement.
    Complement,
    /// One accepting state is enough for an NFA.
    SingleAccept,
    /// A state of a generalised NFA can be removed.
    Eliminate,
    /// The pumping lemma.
    Pump,
}

/// The frames of a proof, from before to after. The picture of its result shows the two together.
///
/// # Errors
/// If there would be more frames than the limit allows.
pub fn proof(proof: Proof, telling: &Telling) -> Result<Storyboard, LimitError> {
    // A sketch has no moves of its own, so all its states would count as dead.
    let telling = &Telling { hide_dead: false, ..telling.clone() };
    let one = || vec![Outline::general("N", 2, 0)];
    let two =
        |first, second| vec![Outline::general("N1", first, 0), Outline::general("N2", second, 0)];
    let script = match proof {
        Proof::Union => OnBoxes::Union.script(&two(2, 2), None, telling),
        Proof::Concat => OnBoxes::Concat.script(&two(3, 2), None, telling),
        Proof::Star => OnBoxes::Star.script(&one(), None, telling),
        Proof::Reverse => OnBoxes::Reverse.script(&one(), None, telling),
        Proof::Complement => {
            OnBoxes::Complement.script(&[Outline::general("M", 2, 1)], None, telling)
        }
        Proof::SingleAccept => {
            OnBoxes::SingleAccept.script(&[Outline::general("N", 3, 0)], None, telling)
        }
        Proof::Eliminate => paths::eliminate(telling),
        Proof::Pump => return paths::pump(telling),
    };
    script.compared(telling)
}
