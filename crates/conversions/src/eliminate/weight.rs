//! Guessing, from the lengths of labels alone, what eliminating a state will cost.
//!
//! Each label coming in is copied once for every arrow going out, and the other way round, and the
//! loop once for every pair. The growth is Delgado and Morais's weight of the state.

use super::Gnfa;

/// The arrows on one side of a state.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Side {
    arrows: f64,
    width: f64,
}

impl Side {
    pub(super) fn add(&mut self, arrows: f64, width: f64) {
        self.arrows += arrows;
        self.width += width;
    }
}

/// The arrows at a state. Floats hold these sums exactly, and their products cannot overflow.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Tally {
    pub(super) incoming: Side,
    pub(super) outgoing: Side,
    pub(super) loop_width: f64,
}

impl Tally {
    pub(super) fn pairs(&self) -> f64 {
        self.incoming.arrows * self.outgoing.arrows
    }

    fn weight(&self) -> f64 {
        self.incoming.width * (self.outgoing.arrows - 1.0)
            + self.outgoing.width * (self.incoming.arrows - 1.0)
            + self.loop_width * (self.pairs() - 1.0)
    }

    /// Smaller goes first. Short labels break ties, so that a long chain is joined up by halves.
    pub(super) fn priority(&self) -> [u64; 2] {
        let new_arrows = self.pairs() - self.incoming.arrows - self.outgoing.arrows + 1.0;
        [4.0 * self.weight() + new_arrows, self.incoming.width + self.outgoing.width]
            .map(|x| x as u64)
    }
}

/// The width of the result if the lightest state always went next and nothing were tidied.
///
/// It takes cubic time in `size`, which must be above every state's id.
pub(super) fn forecast(gnfa: &Gnfa, size: usize) -> f64 {
    let mut widths: Vec<Option<f64>> = vec![None; size * size];
    for (from, to, label) in gnfa.arrows() {
        widths[from.index() * size + to.index()] = Some(label.width() as f64);
    }
    let (start, accept) = (gnfa.start().index(), gnfa.accept().index());
    let mut inner: Vec<usize> = gnfa.inner_states().map(|state| state.index()).collect();
    while let Some(place) = lightest(&widths, size, &inner, [start, accept]) {
        let state = inner.swap_remove(place);
        let looped = widths[state * size + state].unwrap_or_default();
        for &from in inner.iter().chain([&start]) {
            let Some(incoming) = widths[from * size + state] else { continue };
            for &to in inner.iter().chain([&accept]) {
                if let Some(outgoing) = widths[state * size + to] {
                    *widths[from * size + to].get_or_insert_default() +=
                        incoming + looped + outgoing;
                }
            }
        }
    }
    widths[start * size + accept].unwrap_or_default()
}

fn lightest(
    widths: &[Option<f64>],
    size: usize,
    inner: &[usize],
    ends: [usize; 2],
) -> Option<usize> {
    let weight = |state: usize| {
        let loop_width = widths[state * size + state].unwrap_or_default();
        let mut tally = Tally { loop_width, ..Tally::default() };
        for &other in inner.iter().chain(&ends).filter(|&&other| other != state) {
            widths[other * size + state].inspect(|&width| tally.incoming.add(1.0, width));
            widths[state * size + other].inspect(|&width| tally.outgoing.add(1.0, width));
        }
        tally.weight()
    };
    let weights = inner.iter().map(|&state| weight(state)).enumerate();
    weights.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(place, _)| place)
}
