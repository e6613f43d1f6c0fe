//! The shortest regex that a bounded search finds.
//!
//! The given automaton and its stand-ins each get a quick elimination, the best few a wide search,
//! and the winner's regex is then rewritten part by part. The given automaton wins a tie, because
//! it is the one that the reader knows.

use automata_core::{Limit, LimitError, Limits, Nfa};
use automata_regex_syntax::Regex;

use super::order::{Effort, search};
use super::rewrite;
use super::stand_in::stand_ins;
use super::step::{Source, Step};
use super::work::Work;
use crate::Trace;

const THINNINGS: u64 = 24;
const THINNING_WORK: usize = 1_000_000;
const FINALISTS: usize = 3;

/// Only the last few states are searched, so a larger automaton is not worth a second run.
const LARGEST_FINALIST: usize = 1_000;

/// An automaton, and what an elimination made of it.
struct Candidate<'a> {
    nfa: &'a Nfa,
    source: Option<Source>,
    effort: Effort,
    regex: Regex,
}

impl<'a> Candidate<'a> {
    fn new(
        nfa: &'a Nfa,
        source: Option<Source>,
        effort: Effort,
        limits: Limits,
    ) -> Result<Self, LimitError> {
        let regex = search(nfa, effort, &mut Trace::quiet(limits))?;
        Ok(Self { nfa, source, effort, regex })
    }

    fn rank(&self) -> (usize, bool, usize) {
        (self.regex.width(), self.source.is_some(), self.regex.size())
    }
}

pub(super) fn shortest(nfa: &Nfa, trace: &mut Trace<Step>) -> Result<Regex, LimitError> {
    let others = stand_ins(nfa, THINNINGS, &mut Work(THINNING_WORK));
    let winner = best_candidate(nfa, &others, *trace.limits())?;
    if trace.is_recording() {
        if let Some(source) = winner.source {
            trace.record(|| Step::Replace { automaton: winner.nfa.clone(), source })?;
        }
        search(winner.nfa, winner.effort, trace)?;
    }
    let (after, before) = (rewrite::shorten(&winner.regex), winner.regex);
    if after.width() == before.width() {
        return Ok(before);
    }
    trace.record(|| Step::Rewrite { before, after: after.clone() })?;
    Ok(after)
}

fn best_candidate<'a>(
    nfa: &'a Nfa,
    others: &'a [(Source, Nfa)],
    limits: Limits,
) -> Result<Candidate<'a>, LimitError> {
    // Each result lowers the limit, so small automata go first and a large one is given up early.
    let mut others: Vec<&(Source, Nfa)> = others.iter().collect();
    others.sort_by_key(|(_, other)| other.move_count());
    let mut tightened = limits;
    let mut candidates: Vec<Candidate<'a>> = Vec::new();
    for (source, other) in others {
        if let Ok(candidate) = Candidate::new(other, Some(*source), Effort::QUICK, tightened) {
            tightened =
                limits.with(Limit::Regex, candidate.regex.width().min(tightened.get(Limit::Regex)));
            candidates.push(candidate);
        }
    }
    match Candidate::new(nfa, None, Effort::PLAIN, tightened) {
        Ok(candidate) => candidates.push(candidate),
        Err(error) if candidates.is_empty() => return Err(error),
        Err(_) => {}
    }
    candidates.sort_by_key(Candidate::rank);
    candidates.truncate(FINALISTS);
    let finalists =
        candidates.iter().filter(|candidate| candidate.nfa.state_count() <= LARGEST_FINALIST);
    let widened: Vec<Candidate<'a>> = finalists
        .flat_map(|candidate| Candidate::new(candidate.nfa, candidate.source, Effort::WIDE, limits))
        .collect();
    candidates.extend(widened);
    candidates.sort_by_key(Candidate::rank);
    Ok(candidates.swap_remove(0))
}
