//! Guessing, from the lengths of labels alone, how long the regex will be.

use automata_core::StateId;

use super::gnfa::{Gnfa, only};
use super::tally::Tally;

/// The width of the result if the lightest state always went next and nothing were tidied.
///
/// A state that every path begins or ends with looks light, yet removing it early copies nearly the
/// whole regex. So each such state is also tried last. This takes cubic time in `size`, which must
/// be above every state's id.
pub(super) fn forecast(gnfa: &Gnfa, size: usize) -> f64 {
    let widths = Widths::of(gnfa, size);
    let [start, accept] = widths.ends;
    let first = widths.only(|state| widths.get(start, state));
    let last = widths.only(|state| widths.get(state, accept)).filter(|&last| Some(last) != first);
    let tried_last = first.into_iter().chain(last).map(|kept| widths.clone().finish(Some(kept)));
    tried_last.fold(widths.clone().finish(None), f64::min)
}

/// A generalised NFA with only the width of each label.
#[derive(Clone)]
struct Widths {
    size: usize,
    cells: Vec<Option<f64>>,
    inner: Vec<usize>,
    /// The start and the accepting state.
    ends: [usize; 2],
}

impl Widths {
    fn of(gnfa: &Gnfa, size: usize) -> Self {
        let mut cells: Vec<Option<f64>> = vec![None; size * size];
        for (from, to, label) in gnfa.arrows() {
            cells[from.index() * size + to.index()] = Some(label.width() as f64);
        }
        let inner = gnfa.inner_states().map(StateId::index).collect();
        Self { size, cells, inner, ends: [gnfa.start().index(), gnfa.accept().index()] }
    }

    fn get(&self, from: usize, to: usize) -> Option<f64> {
        self.cells[from * self.size + to]
    }

    /// The inner state that has this arrow, if just one does.
    fn only(&self, arrow: impl Fn(usize) -> Option<f64>) -> Option<usize> {
        only(self.inner.iter().copied().filter(|&state| arrow(state).is_some()))
    }

    fn finish(mut self, kept_for_last: Option<usize>) -> f64 {
        let weight = |widths: &Self, state: usize| {
            if Some(state) == kept_for_last { f64::INFINITY } else { widths.tally(state).weight() }
        };
        loop {
            let weights = self.inner.iter().map(|&state| weight(&self, state)).enumerate();
            match weights.min_by(|a, b| a.1.total_cmp(&b.1)) {
                Some((lightest, _)) => self.eliminate(lightest),
                None => return self.get(self.ends[0], self.ends[1]).unwrap_or_default(),
            }
        }
    }

    fn tally(&self, state: usize) -> Tally {
        let loop_width = self.get(state, state).unwrap_or_default();
        let mut tally = Tally { loop_width, ..Tally::default() };
        for &other in self.inner.iter().chain(&self.ends).filter(|&&other| other != state) {
            self.get(other, state).inspect(|&width| tally.incoming.add(1.0, width));
            self.get(state, other).inspect(|&width| tally.outgoing.add(1.0, width));
        }
        tally
    }

    fn eliminate(&mut self, place: usize) {
        let state = self.inner.swap_remove(place);
        let looped = self.get(state, state).unwrap_or_default();
        for &from in self.inner.iter().chain(&self.ends) {
            let Some(incoming) = self.get(from, state) else { continue };
            for &to in self.inner.iter().chain(&self.ends) {
                if let Some(outgoing) = self.get(state, to) {
                    let cell = self.cells[from * self.size + to].get_or_insert_default();
                    *cell += incoming + looped + outgoing;
                }
            }
        }
    }
}
