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
    Other,
}

pub(super) struct Graph {
    pub(super) links: Vec<Link>,
    /// The links at each state.
    pub(super) incident: Vec<Vec<usize>>,
    /// Ascending, loops included.
    pub(super) successors: Vec<Vec<usize>>,
    pub(super) starts: Vec<usize>,
    pub(super) accepting: Vec<usize>,
    /// A rejecting state with several ways in and none out. It belongs below the rest.
    pub(super) is_dead: Vec<bool>,
    /// All states, breadth first from the starts. Unreachable states come after.
    pub(super) order: Vec<usize>,
    pub(super) depth: Vec<usize>,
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
            accepting: cluster.accepting.clone(),
            is_dead: Vec::new(),
            order: Vec::new(),
            depth: vec![0; count],
        };
        graph.is_dead = graph.dead_states();
        let parents = graph.read();
        graph.link(&parents);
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

    fn dead_states(&self) -> Vec<bool> {
        let mut ways_in = vec![0; self.len()];
        for (from, targets) in self.successors.iter().enumerate() {
            targets.iter().filter(|&&to| to != from).for_each(|&to| ways_in[to] += 1);
        }
        self.starts.iter().chain(&self.accepting).for_each(|&state| ways_in[state] = 0);
        let is_sink = |state: usize| self.successors[state].iter().all(|&to| to == state);
        (0..self.len()).map(|state| ways_in[state] >= 2 && is_sink(state)).collect()
    }

    /// Fills in the order and the depths, and returns each state's parent.
    fn read(&mut self) -> Vec<Option<usize>> {
        let mut parents = vec![None; self.len()];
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
                parents[to] = Some(from).filter(|_| !self.is_dead[to]);
                self.depth[to] = self.depth[from] + 1;
                self.order.push(to);
            }
        }
        parents
    }

    fn link(&mut self, parents: &[Option<usize>]) {
        let mut children = vec![0; self.len()];
        parents.iter().flatten().for_each(|&parent| children[parent] += 1);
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
                    (true, _) => Role::Branch,
                    (false, _) => Role::Other,
                };
                self.incident[from].push(self.links.len());
                self.incident[to].push(self.links.len());
                self.links.push(Link { from, to, is_two_way, role });
            }
        }
    }
}
