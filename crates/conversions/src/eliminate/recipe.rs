//! Eliminating one state: mark it, fold its loop, bypass each pair, remove it.
//!
//! The automaton is changed only by applying the steps that are reported, so a replay of the steps
//! cannot differ from the run.

use automata_core::{Limit, LimitError, Limits, StateId};
use automata_regex_syntax::{Kind, Regex, Tidy};

use super::gnfa::Gnfa;
use super::step::{Folded, Step};
use crate::Trace;

/// After this much work the regex is far beyond what anyone reads, and light tidying will do.
const THOROUGH_WORK: usize = 400_000;

/// An elimination under way.
#[derive(Clone)]
pub(super) struct Elimination {
    pub(super) gnfa: Gnfa,
    pub(super) tidy: Tidy,
    /// A few for each bypass, and one for each alternative that its new way was compared with.
    work: usize,
}

impl Elimination {
    pub(super) fn new(gnfa: Gnfa, tidy: Tidy) -> Self {
        Self { gnfa, tidy, work: 0 }
    }

    pub(super) fn eliminate(
        &mut self,
        state: StateId,
        trace: &mut Trace<Step>,
    ) -> Result<(), LimitError> {
        self.take(Step::Mark { state, useless: false }, trace)?;
        self.fold_loop(state, trace)?;
        self.bypass(state, trace)?;
        self.take(Step::Remove { state }, trace)
    }

    /// Removes a state that no accepting path uses.
    pub(super) fn discard(
        &mut self,
        state: StateId,
        trace: &mut Trace<Step>,
    ) -> Result<(), LimitError> {
        self.take(Step::Mark { state, useless: true }, trace)?;
        self.take(Step::Remove { state }, trace)
    }

    fn fold_loop(&mut self, state: StateId, trace: &mut Trace<Step>) -> Result<(), LimitError> {
        let Some(label) = self.gnfa.label(state, state).cloned() else { return Ok(()) };
        let star = self.tidy.star(&label);
        let fold =
            |(from, before)| Folded { from, after: self.tidy.concat(&before, &star), before };
        let arrows = self.gnfa.incoming(state).into_iter().map(fold).collect();
        self.take(Step::FoldLoop { state, label, arrows }, trace)
    }

    fn bypass(&mut self, state: StateId, trace: &mut Trace<Step>) -> Result<(), LimitError> {
        let exits = self.gnfa.outgoing(state);
        for (from, incoming) in self.gnfa.incoming(state) {
            for (to, outgoing) in exits.iter().cloned() {
                let existing = self.gnfa.label(from, to).cloned();
                let way = self.tidy.concat(&incoming, &outgoing);
                let label = match &existing {
                    Some(existing) => self.tidy.union(existing, &way),
                    None => way,
                };
                self.spend(&label);
                let incoming = incoming.clone();
                self.take(
                    Step::Bypass { state, from, to, incoming, outgoing, existing, label },
                    trace,
                )?;
                check_total_length(trace.limits(), self.gnfa.total_length().max(self.work / 8))?;
            }
        }
        Ok(())
    }

    fn spend(&mut self, label: &Regex) {
        self.work += if let Kind::Union(all) = label.kind() { all.len().min(48) } else { 0 } + 4;
        if self.work > THOROUGH_WORK {
            self.tidy = Tidy::Light;
        }
    }

    fn take(&mut self, step: Step, trace: &mut Trace<Step>) -> Result<(), LimitError> {
        self.gnfa.apply(&step);
        trace.record(|| step)
    }
}

/// Stops work that is far beyond what a regex within the limit needs.
///
/// Every label ends up in the result, so their total shows early that it will be too long. Tidying
/// can still shrink them, hence the margin, and the floor for limits that are small.
pub(super) fn check_total_length(limits: &Limits, total_length: usize) -> Result<(), LimitError> {
    const MARGIN: usize = 4;
    const FLOOR: usize = 100_000;
    if total_length <= FLOOR { Ok(()) } else { limits.check(Limit::Regex, total_length / MARGIN) }
}
