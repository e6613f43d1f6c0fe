//! A cheap casting for an answer that is too far off for the exact search.
//!
//! Each state in turn takes the role that costs least, until none gains. Then a random state gets a
//! random role and passes it on along its moves, which shifts a whole part of the automaton at once.
//! That is kept unless it ends up dearer.

use fastrand::Rng;

use super::casting::{Casting, Stage};

const WORK: u64 = 4_000_000;

/// The best casting found. One that takes only `at_least` edits ends the search.
pub(super) fn search(stage: &Stage, at_least: usize) -> Casting {
    let (answer, mut rng) = (&stage.answer, Rng::with_seed(0));
    let mut incoming = vec![Vec::new(); answer.len()];
    for state in 0..answer.len() {
        for symbol in 0..answer.symbols {
            let to = answer.next(state, symbol).filter(|&to| to != state);
            to.into_iter().for_each(|to| incoming[to].push((state, symbol)));
        }
    }
    let mut climb = Climb { stage, incoming, work: 0 };
    let mut best = vec![None; answer.len()];
    let mut lowest = climb.cost(&best);
    let mut shift = (answer.start, stage.start_role(), answer.len());
    while climb.work < WORK && lowest > at_least {
        let mut casting = best.clone();
        climb.spread(&mut casting, shift);
        climb.settle(&mut casting);
        let cost = climb.cost(&casting);
        if cost <= lowest {
            (best, lowest) = (casting, cost);
        }
        let mut below = |bound: usize| rng.u32(..bound as u32) as usize;
        shift = (below(answer.len()), below(stage.dead + 1), 1 + below(answer.len()));
    }
    best
}

struct Climb<'a> {
    stage: &'a Stage,
    /// For each state, the moves into it from others.
    incoming: Vec<Vec<(usize, usize)>>,
    work: u64,
}

impl Climb<'_> {
    /// Casts a state, and after it up to `count - 1` that its moves lead to.
    fn spread(&self, casting: &mut Casting, (state, role, count): (usize, usize, usize)) {
        let mut met = vec![(state, role)];
        let mut is_met = vec![false; casting.len()];
        is_met[state] = true;
        for done in 0..count {
            let Some(&(state, role)) = met.get(done) else { break };
            casting[state] = Some(role);
            for symbol in 0..self.stage.answer.symbols {
                if let Some(to) = self.stage.answer.next(state, symbol)
                    && !std::mem::replace(&mut is_met[to], true)
                {
                    met.push((to, self.stage.next_role(role, symbol)));
                }
            }
        }
    }

    fn settle(&mut self, casting: &mut Casting) {
        let mut players = self.players(casting);
        let mut has_gained = true;
        while std::mem::take(&mut has_gained) && self.work < 2 * WORK {
            for state in 0..casting.len() {
                let old = casting[state];
                old.iter().for_each(|&role| players[role] -= 1);
                let mut cost_as = |role: Option<usize>| {
                    casting[state] = role;
                    let fills =
                        role.is_some_and(|role| role != self.stage.dead && players[role] == 0);
                    self.cost_round(casting, state) + usize::from(!fills)
                };
                let roles = [old, None].into_iter().chain((0..players.len()).map(Some));
                let new = roles.min_by_key(|&role| cost_as(role)).flatten();
                casting[state] = new;
                new.iter().for_each(|&role| players[role] += 1);
                has_gained |= new != old;
                let touched = 1 + self.stage.answer.symbols + self.incoming[state].len();
                self.work += (players.len() * touched) as u64;
            }
        }
    }

    /// The edits that depend on one state's role.
    fn cost_round(&self, casting: &Casting, state: usize) -> usize {
        let strays = |&&(from, symbol): &&(usize, usize)| {
            casting[from].is_some_and(|role| self.stage.strays(casting, from, role, symbol))
        };
        self.own_cost(casting, state) + self.incoming[state].iter().filter(strays).count()
    }

    fn own_cost(&self, casting: &Casting, state: usize) -> usize {
        let stage = self.stage;
        let start = state == stage.answer.start && casting[state] != Some(stage.start_role());
        let rest = casting[state].map_or(0, |role| {
            let strays =
                (0..stage.answer.symbols).filter(|&a| stage.strays(casting, state, role, a));
            usize::from(stage.needs_flip(state, role)) + strays.count()
        });
        usize::from(start) + rest
    }

    fn cost(&mut self, casting: &Casting) -> usize {
        self.work += (casting.len() * (1 + self.stage.answer.symbols)) as u64;
        let open = self.players(casting)[..self.stage.dead].iter().filter(|&&n| n == 0).count();
        open + (0..casting.len()).map(|state| self.own_cost(casting, state)).sum::<usize>()
    }

    fn players(&self, casting: &Casting) -> Vec<u32> {
        let mut players = vec![0; self.stage.dead + 1];
        casting.iter().flatten().for_each(|&role| players[role] += 1);
        players
    }
}
