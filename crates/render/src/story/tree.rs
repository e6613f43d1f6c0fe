//! The computation tree beside its automaton: a level for each symbol read, with the branches
//! that fork by ε-moves on the same line.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use automata_conversions::Trace;
use automata_conversions::tree::{Node, Step, Tree, tree};
use automata_core::{LimitError, Names, Nfa, NfaBuilder, StateId, Transition};

use super::word::Word;
use super::worked::{Construction, untold};
use crate::board::{Board, Cue, Finale, Role, Stage, StageId, Storyboard};
use crate::shape::{self, Shape, TreeNode};
use crate::subject::Subject;
use crate::telling::{Telling, sentences};
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// A narrow tree with more levels than this grows to the right, where a slide has more room.
const MOST_LEVELS_DOWN: usize = 8;
/// A caption spells out the moves of up to this many states.
const MOST_MOVES_TOLD: usize = 3;

/// The computation tree of a word.
#[derive(Clone, Debug)]
pub struct ComputationTree {
    source: Subject,
    word: Vec<String>,
}

impl ComputationTree {
    /// The construction on these operands.
    pub fn new(source: Subject, word: Vec<String>) -> Self {
        Self { source, word }
    }
}

impl Construction for ComputationTree {
    type Step = Step;
    type Made = Tree;

    fn carry_out(&self, trace: &mut Trace<Step>) -> Result<Tree, LimitError> {
        tree(self.source.nfa(), &self.word, trace)
    }

    fn tell(
        &self,
        made: &Tree,
        steps: &[Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        tell(&self.source, &self.word, made, steps, telling)
    }
}

pub(super) fn tell(
    subject: &Subject,
    word: &[String],
    tree: &Tree,
    steps: &[Step],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let (nfa, nodes, mut board) = (subject.nfa(), tree.nodes(), Board::new(telling));
    let automaton = board.stage(telling.kind(nfa), Role::Side, Stage::whole(subject));
    let picture = Stage::empty(&pictured(nfa, nodes, word, telling));
    let tree = board.stage(say!(telling, "tree-panel"), Role::Main, picture);
    let mut story = Story { board, telling, automaton, tree, nfa, nodes };
    let (text, mut last) = (Word::new(word, telling), 0..0);
    for step in steps {
        match step {
            Step::Level { level, nodes, dead } => {
                story.board.banner = text.with_cursor(*level);
                let symbol = level.checked_sub(1).map(|index| typeset::symbol(&word[index]));
                story.level(symbol, nodes.clone(), dead)?;
                last = nodes.clone();
            }
            Step::Verdict { accepting } => {
                story.board.banner = text.with_verdict(!accepting.is_empty());
                story.verdict(&text.text(), last.clone(), accepting)?;
            }
            other => story.board.frame(untold(other))?,
        }
    }
    let title = say!(telling, "tree-title", word = text.text());
    Ok(story.board.finish(title, subject.clone(), Finale::LastFrame))
}

struct Story<'a> {
    board: Board,
    telling: &'a Telling,
    automaton: StageId,
    tree: StageId,
    nfa: &'a Nfa,
    nodes: &'a [Node],
}

impl Story<'_> {
    /// The branches that `symbol` leads to, and then their forks. The `dead` are leaves of the level
    /// above: a node that has forked lives on in its forks.
    fn level(
        &mut self,
        symbol: Option<Text>,
        level: Range<usize>,
        dead: &[usize],
    ) -> Result<(), LimitError> {
        let (forks, reached): (Vec<usize>, Vec<usize>) =
            level.partition(|&index| is_fork(&self.nodes[index]));
        dead.iter().for_each(|&index| {
            self.board[self.tree].cue(Cue::Tint(StateId::new(index), Mark::Reject))
        });
        self.grow(&reached);
        let mut caption = match symbol {
            None => say!(
                self.telling,
                "tree-start",
                count = reached.len(),
                states = self.states(&reached)
            ),
            Some(symbol) => self.reading(&symbol, &reached, dead),
        };
        if !forks.is_empty() {
            if !self.telling.is_brief() {
                self.board.frame(std::mem::take(&mut caption))?;
            }
            self.grow(&forks);
            let forking =
                say!(self.telling, "tree-forks", count = forks.len(), states = self.states(&forks));
            caption = sentences([caption, forking]);
        }
        self.board.frame(caption)
    }

    fn grow(&mut self, nodes: &[usize]) {
        if !self.telling.is_brief() {
            let parents: Vec<usize> =
                nodes.iter().filter_map(|&index| self.parent(index)).collect();
            self.board[self.tree].mark(parents.into_iter().map(StateId::new), Mark::Source);
        }
        for &index in nodes {
            let (id, node) = (StateId::new(index), self.nodes[index]);
            self.board[self.tree].add([id]);
            self.board[self.tree].cue(Cue::Rename(id, typeset::state(self.nfa, node.state)));
            if let Some(parent) = self.parent(index) {
                // The symbol stands beside the level.
                let label = if is_fork(&node) { self.telling.epsilon() } else { Text::default() };
                self.board[self.tree].cue(Cue::Arrow(StateId::new(parent), id, label));
            }
            self.mark_way_into(index, Mark::New);
            self.board[self.automaton].mark([node.state], Mark::New);
        }
    }

    fn reading(&self, symbol: &Text, reached: &[usize], dead: &[usize]) -> Text {
        let mut targets: BTreeMap<StateId, Vec<usize>> = BTreeMap::new();
        for (index, parent) in
            reached.iter().filter_map(|&index| Some((index, self.parent(index)?)))
        {
            targets.entry(self.nodes[parent].state).or_default().push(index);
        }
        let moves = targets.iter().map(|(&from, to)| {
            say!(
                self.telling,
                "tree-move",
                from = typeset::state(self.nfa, from),
                to = self.states(to)
            )
        });
        let read = match targets.len() {
            0 => return say!(self.telling, "tree-all-die", symbol = symbol),
            1..=MOST_MOVES_TOLD => {
                say!(
                    self.telling,
                    "tree-read",
                    symbol = symbol,
                    moves = typeset::joined(moves, &Text::prose("; "))
                )
            }
            _ => say!(self.telling, "tree-read-many", symbol = symbol, count = reached.len()),
        };
        let deaths = || {
            say!(
                self.telling,
                "tree-deaths",
                symbol = symbol,
                count = dead.len(),
                states = self.states(dead)
            )
        };
        sentences([read].into_iter().chain((!dead.is_empty()).then(deaths)))
    }

    /// Every branch that is left gets a tick or a cross.
    fn verdict(
        &mut self,
        word: &Text,
        last: Range<usize>,
        accepting: &[usize],
    ) -> Result<(), LimitError> {
        let forked: BTreeSet<usize> = last.clone().filter_map(|index| self.parent(index)).collect();
        let leaves = last.clone().filter(|index| !forked.contains(index));
        self.board[self.tree].mark(leaves.map(StateId::new), Mark::Reject);
        for &leaf in accepting {
            self.board[self.tree].mark([StateId::new(leaf)], Mark::Accept);
            self.board[self.automaton].mark([self.nodes[leaf].state], Mark::Accept);
            let way: Vec<usize> =
                std::iter::successors(Some(leaf), |&index| self.parent(index)).collect();
            way.into_iter().for_each(|index| self.mark_way_into(index, Mark::Accept));
        }
        self.board.frame(match accepting.len() {
            0 => say!(self.telling, "tree-rejected", word = word, count = last.len()),
            count => say!(self.telling, "tree-accepted", word = word, count = count),
        })
    }

    /// Marks the arrow into a node, and the automaton's move that it stands for.
    fn mark_way_into(&mut self, index: usize, mark: Mark) {
        if let Some((parent, label)) = self.nodes[index].parent {
            self.board[self.tree].cue(Cue::MarkArrow(
                StateId::new(parent),
                StateId::new(index),
                mark,
            ));
            let taken =
                Transition { from: self.nodes[parent].state, label, to: self.nodes[index].state };
            self.board[self.automaton].mark_moves([taken], mark);
        }
    }

    fn parent(&self, index: usize) -> Option<usize> {
        self.nodes[index].parent.map(|(parent, _)| parent)
    }

    fn states(&self, nodes: &[usize]) -> Text {
        let states: BTreeSet<StateId> =
            nodes.iter().map(|&index| self.nodes[index].state).collect();
        self.telling.states(self.nfa, &Vec::from_iter(states))
    }
}

fn is_fork(node: &Node) -> bool {
    node.parent.is_some_and(|(_, label)| label.is_epsilon())
}

/// The tree as an automaton with a state for each node.
fn pictured(nfa: &Nfa, nodes: &[Node], word: &[String], telling: &Telling) -> Subject {
    let mut builder = NfaBuilder::over(nfa.alphabet());
    for node in nodes {
        let state = builder.add_state();
        builder.set_accepting(state, nfa.is_accepting(node.state));
        if node.parent.is_none() {
            builder.add_start(state);
        }
    }
    let name = |node: &Node| {
        say!(telling, "tree-node", state = Text::prose(&nfa.name(node.state)), level = node.level)
            .plain()
    };
    let depth = nodes.last().map_or(0, |node| node.level);
    let symbols = word[..depth].iter().map(|symbol| typeset::symbol(symbol));
    let widest = nodes.chunk_by(|a, b| a.level == b.level).map(<[Node]>::len).max().unwrap_or(0);
    let tree = shape::Tree {
        nodes: in_reading_order(nodes),
        levels: [say!(telling, "tree-root")].into_iter().chain(symbols).collect(),
        is_sideways: depth >= MOST_LEVELS_DOWN && depth > widest,
    };
    Subject::structured(builder.build(Names::listed(nodes.iter().map(name))), Shape::Tree(tree))
}

/// Level by level, with each node's forks right after it, so that their arrows do not cross.
fn in_reading_order(nodes: &[Node]) -> Vec<TreeNode> {
    // The last entry holds the roots.
    let mut children = vec![Vec::new(); nodes.len() + 1];
    for (index, node) in nodes.iter().enumerate() {
        children[node.parent.map_or(nodes.len(), |(parent, _)| parent)].push(index);
    }
    let forks = |index: usize, wanted: bool| {
        children[index].iter().rev().copied().filter(move |&child| is_fork(&nodes[child]) == wanted)
    };
    let mut placed: Vec<TreeNode> = Vec::new();
    for parent in std::iter::once(None).chain((0..nodes.len()).map(Some)) {
        let mut pending =
            Vec::from_iter(forks(parent.map_or(nodes.len(), |at| placed[at].state), false));
        while let Some(state) = pending.pop() {
            placed.push(TreeNode {
                state,
                parent,
                level: nodes[state].level,
                is_fork: is_fork(&nodes[state]),
            });
            pending.extend(forks(state, true));
        }
    }
    placed
}
