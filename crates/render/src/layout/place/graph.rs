//! A cluster as placement sees it: states joined by links, and the order in which it is read.

use crate::shape::Cluster;

/// The one or two arrows between two different states.
#[derive(Clone, Copy, Debug)]
pub(super) struct Link {
    /// For a link on the reading tree, the parent.
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) is_two_way: bool,
    pub(super) role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// How a reader first gets to `to`, and the only such way on from `from`.
    Trunk,
    /// The same, but one of several ways on.
    Branch,
    /// A branch that never meets the others again, except in a dead state.
    Fork,
    /// Another one-way link that closes no cycle, to a state that is not dead.
    Onward,
    Other,
}

pub(super) struct Graph {
    pub(super) links: Vec<Link>,
    /// The links at each state.
    pub(super) incident: Vec<Vec<usize>>,
    /// Ascending, loops included.
    pub(super) successors: Vec<Vec<usize>>,
    pub(super) starts: Vec<usize>,
    pub(super) is_start: Vec<bool>,
    pub(super) accepting: Vec<usize>,
    /// A rejecting state with several ways in and none out. It belongs below the rest.
    pub(super) is_dead: Vec<bool>,
    /// All states, breadth first from the starts. Unreachable states come after.
    pub(super) order: Vec<usize>,
    pub(super) depth: Vec<usize>,
    /// The reading tree. A dead state has no parent.
    pub(super) parents: Vec<Option<usize>>,
    /// The longest way to each state that closes no cycle. Only arrows back lead to a lower rank.
    pub(super) ranks: Vec<usize>,
}

impl Graph {
    pub(super) fn new(cluster: &Cluster) -> Self {
        let count = cluster.states.len();
        let mut successors = vec![Vec::new(); count];
        cluster.arrows.iter().for_each(|&(from, to)| successors[from].push(to));
        for targets in &mut successors {
            targets.sort_unstable();
            targets.dedup();
        }
        let mut graph = Self {
            links: Vec::new(),
            incident: vec![Vec::new(); count],
            successors,
            starts: cluster.starts.clone(),
            is_start: vec![false; count],
            accepting: cluster.accepting.clone(),
            is_dead: Vec::new(),
            order: Vec::new(),
            depth: vec![0; count],
            parents: vec![None; count],
            ranks: vec![0; count],
        };
        cluster.starts.iter().for_each(|&start| graph.is_start[start] = true);
        graph.is_dead = graph.dead_states();
        graph.read();
        graph.rank();
        graph.link();
        graph
    }

    pub(super) fn len(&self) -> usize {
        self.successors.len()
    }

    pub(super) fn has_arrow(&self, from: usize, to: usize) -> bool {
        self.successors[from].binary_search(&to).is_ok()
    }

    pub(super) fn neighbours(&self, state: usize) -> impl Iterator<Item = usize> {
        self.incident[state].iter().map(move |&link| self.far_end(link, state))
    }

    pub(super) fn far_end(&self, link: usize, state: usize) -> usize {
        self.links[link].from + self.links[link].to - state
    }

    /// A state and its descendants on the reading tree.
    pub(super) fn subtree(&self, root: usize) -> Vec<usize> {
        let mut states = vec![root];
        let mut next = 0;
        while let Some(&state) = states.get(next) {
            states.extend(
                self.successors[state].iter().filter(|&&to| self.parents[to] == Some(state)),
            );
            next += 1;
        }
        states
    }

    fn dead_states(&self) -> Vec<bool> {
        let mut ways_in = vec![0; self.len()];
        for (from, targets) in self.successors.iter().enumerate() {
            targets.iter().filter(|&&to| to != from).for_each(|&to| ways_in[to] += 1);
        }
        self.starts.iter().chain(&self.accepting).for_each(|&state| ways_in[state] = 0);
        let is_sink = |state: usize| self.successors[state].iter().all(|&to| to == state);
        (0..self.len()).map(|state| ways_in[state] >= 2 && is_sink(state)).collect()
    }

    /// Fills in the order, the depths and the parents.
    fn read(&mut self) {
        let mut seen = vec![false; self.len()];
        let mut is_new = |state: usize| !std::mem::replace(&mut seen[state], true);
        self.order.extend(self.starts.iter().filter(|&&start| is_new(start)));
        let mut roots = 0..self.len();
        for next in 0..self.len() {
            if next == self.order.len() {
                self.order.extend(roots.find(|&root| is_new(root)));
            }
            let from = self.order[next];
            for &to in self.successors[from].iter().filter(|&&to| is_new(to)) {
                self.parents[to] = Some(from).filter(|_| !self.is_dead[to]);
                self.depth[to] = self.depth[from] + 1;
                self.order.push(to);
            }
        }
    }

    /// Fills in the ranks, in the reverse of the order in which a depth-first walk leaves states.
    fn rank(&mut self) {
        let (mut left, mut seen) = (Vec::new(), vec![false; self.len()]);
        for &root in &self.order {
            let mut walk = Vec::new();
            if !std::mem::replace(&mut seen[root], true) {
                walk.push((root, self.successors[root].iter()));
            }
            while let Some((state, targets)) = walk.last_mut() {
                match targets.find(|&&to| !std::mem::replace(&mut seen[to], true)) {
                    Some(&to) => walk.push((to, self.successors[to].iter())),
                    None => {
                        left.push(*state);
                        walk.pop();
                    }
                }
            }
        }
        let mut is_ranked = vec![false; self.len()];
        for &from in left.iter().rev() {
            is_ranked[from] = true;
            for &to in self.successors[from].iter().filter(|&&to| !is_ranked[to]) {
                self.ranks[to] = self.ranks[to].max(self.ranks[from] + 1);
            }
        }
    }

    /// For each state, whether an arrow other than its parent's joins its subtree to the rest.
    fn rejoining(&self) -> Vec<bool> {
        let parents = &self.parents;
        // In preorder a subtree is a range, and an arrow leaves it if it reaches past that range.
        let mut sizes = vec![1; self.len()];
        for &state in self.order.iter().rev() {
            parents[state].into_iter().for_each(|parent| sizes[parent] += sizes[state]);
        }
        let (mut numbers, mut unused) = (vec![0; self.len()], vec![0; self.len() + 1]);
        for &state in &self.order {
            let next = &mut unused[parents[state].unwrap_or(self.len())];
            numbers[state] = *next;
            *next += sizes[state];
            unused[state] = numbers[state] + 1;
        }
        let mut reach: Vec<_> = numbers.iter().map(|&number| (number, number)).collect();
        let widen = |a: (usize, usize), b: (usize, usize)| (a.0.min(b.0), a.1.max(b.1));
        for (from, targets) in self.successors.iter().enumerate() {
            let is_extra = |&&to: &&usize| parents[to] != Some(from) && parents[from] != Some(to);
            for &to in targets.iter().filter(is_extra).filter(|&&to| !self.is_dead[to]) {
                reach[from] = widen(reach[from], (numbers[to], numbers[to]));
                reach[to] = widen(reach[to], (numbers[from], numbers[from]));
            }
        }
        for &state in self.order.iter().rev() {
            parents[state]
                .into_iter()
                .for_each(|parent| reach[parent] = widen(reach[parent], reach[state]));
        }
        let leaves = |state: usize| {
            reach[state].0 < numbers[state] || reach[state].1 >= numbers[state] + sizes[state]
        };
        (0..self.len()).map(leaves).collect()
    }

    fn link(&mut self) {
        let parents = &self.parents;
        let mut children = vec![0; self.len()];
        parents.iter().flatten().for_each(|&parent| children[parent] += 1);
        let rejoins = self.rejoining();
        let mut is_linked = vec![false; self.len()];
        for &from in &self.order {
            is_linked[from] = true;
            for &to in &self.successors[from] {
                let is_two_way = self.has_arrow(to, from);
                if is_two_way && is_linked[to] {
                    continue;
                }
                let role = match (parents[to] == Some(from), children[from]) {
                    (true, 1) => Role::Trunk,
                    (true, _) if rejoins[to] => Role::Branch,
                    (true, _) => Role::Fork,
                    (false, _) if is_two_way || self.is_dead[to] => Role::Other,
                    (false, _) if self.ranks[from] < self.ranks[to] => Role::Onward,
                    (false, _) => Role::Other,
                };
                self.incident[from].push(self.links.len());
                self.incident[to].push(self.links.len());
                self.links.push(Link { from, to, is_two_way, role });
            }
        }
    }
}
