//! The cheapest casting, by trying one edit, then two, and so on.
//!
//! Roles spread along the moves. A move into a state with no role is either kept, which casts that
//! state, or edited. When nothing spreads and a role is still open, each free state is tried in it,
//! and then a new one. Keeping comes first, so of equal repairs the one found leaves most of the
//! answer's beginning alone.

use super::casting::{Casting, Stage};

/// So many edits are searched with the larger budget.
const FEW: usize = 3;
const WORK_FOR_FEW: u64 = 120_000_000;
const WORK_FOR_MORE: u64 = 4_000_000;

/// The cheapest casting; or, when the work runs out, the edits that any casting takes at least.
pub(super) fn search(stage: &Stage) -> Result<Casting, usize> {
    let mut search = Search {
        stage,
        casting: vec![None; stage.answer.len()],
        order: Vec::new(),
        refused: Vec::new(),
        players: vec![0; stage.dead + 1],
        open: stage.dead,
        work: WORK_FOR_FEW,
    };
    let mut edits = 1;
    loop {
        if edits == FEW + 1 {
            search.work = search.work.min(WORK_FOR_MORE);
        }
        if search.enter(stage.answer.start, stage.start_role(), 0, edits) {
            return Ok(search.casting);
        }
        if search.work == 0 {
            return Err(edits);
        }
        edits += 1;
    }
}

struct Search<'a> {
    stage: &'a Stage,
    casting: Casting,
    /// The states that have roles, as they got them. Their moves are numbered in this order.
    order: Vec<(usize, usize)>,
    /// States with the role that they must not get, since a move was edited to avoid it.
    refused: Vec<(usize, usize)>,
    /// For each role, how many states play it.
    players: Vec<u32>,
    /// The live roles that no one plays.
    open: usize,
    work: u64,
}

/// Each method says whether the casting can be finished with `spare` more edits, where the moves
/// before number `at` are settled. If not, it leaves all as it was.
impl Search<'_> {
    fn go_on(&mut self, mut at: usize, mut spare: usize) -> bool {
        let stage = self.stage;
        let symbols = stage.answer.symbols;
        let free = self.casting.len() - self.order.len();
        while at < self.order.len() * symbols {
            if self.work == 0 || self.open > free + spare {
                return false;
            }
            self.work -= 1;
            let ((state, role), symbol) = (self.order[at / symbols], at % symbols);
            at += 1;
            if let Some(to) = stage.answer.next(state, symbol)
                && self.casting[to].is_none()
            {
                return self.enter(to, stage.next_role(role, symbol), at, spare);
            }
            if stage.strays(&self.casting, state, role, symbol) {
                let Some(left) = spare.checked_sub(1) else { return false };
                spare = left;
            }
        }
        self.open == 0 || self.fill_role(at, spare)
    }

    /// A move, or the start arrow, leads to a free state and should lead to this role.
    fn enter(&mut self, state: usize, role: usize, at: usize, spare: usize) -> bool {
        if self.cast(state, role, at, spare) {
            return true;
        }
        self.refused.push((state, role));
        let is_found = spare > 0 && self.go_on(at, spare - 1);
        self.refused.pop();
        is_found
    }

    fn cast(&mut self, state: usize, role: usize, at: usize, spare: usize) -> bool {
        self.work = self.work.saturating_sub(1);
        let flips = usize::from(self.stage.needs_flip(state, role));
        if flips > spare || self.work == 0 || self.refused.contains(&(state, role)) {
            return false;
        }
        self.casting[state] = Some(role);
        self.order.push((state, role));
        if self.play(role, at, spare - flips) {
            return true;
        }
        self.order.pop();
        self.casting[state] = None;
        false
    }

    fn play(&mut self, role: usize, at: usize, spare: usize) -> bool {
        let fills = usize::from(role != self.stage.dead && self.players[role] == 0);
        self.players[role] += 1;
        self.open -= fills;
        let is_found = self.go_on(at, spare);
        self.open += fills;
        self.players[role] -= 1;
        is_found
    }

    fn fill_role(&mut self, at: usize, spare: usize) -> bool {
        self.work = self.work.saturating_sub((self.players.len() + self.casting.len()) as u64 / 8);
        let role = self.players.iter().position(|&count| count == 0).expect("a role is open");
        (0..self.casting.len())
            .any(|state| self.casting[state].is_none() && self.cast(state, role, at, spare))
            || (spare > 0 && self.work > 0 && self.play(role, at, spare - 1))
    }
}
