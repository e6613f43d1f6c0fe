//! The computation tree, growing to the right beside its automaton.

use std::ops::Range;

use automata_conversions::Trace;
use automata_conversions::tree::{Node, Step, Tree, tree};
use automata_core::{LimitError, Names, Nfa, NfaBuilder, StateId, Transition};

use super::word::Word;
use super::worked::{Construction, untold};
use crate::board::{Board, Cue, Finale, Role, Stage, StageId, Storyboard};
use crate::shape::{self, Shape, TreeNode};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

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

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        tree(self.source.nfa(), &self.word, trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        tell(&self.source, &self.word, made, steps, telling)
    }
}

/// A frame for each level, then the verdict with an accepting path if there is one.
pub(super) fn tell(
    subject: &Subject,
    word: &[String],
    tree: &Tree,
    steps: &[Step],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let (nfa, nodes) = (subject.nfa(), tree.nodes());
    let mut board = Board::new(telling);
    let mut story = Story {
        automaton: board.stage(telling.kind(nfa), Role::Side, Stage::whole(subject)),
        tree: board.stage(
            say!(telling, "tree-panel"),
            Role::Main,
            Stage::empty(&pictured(nfa, nodes)),
        ),
        board,
        nfa,
        nodes,
    };
    let text = Word::new(word, telling);
    let mut last: Range<usize> = 0..0;
    for step in steps {
        let caption = match step {
            Step::Level { level, nodes, dead } => {
                story.board.banner = text.with_cursor(*level);
                last = nodes.clone();
                story.grow(nodes.clone(), dead);
                story.level_caption(
                    level.checked_sub(1).map(|index| &*word[index]),
                    nodes.clone(),
                    dead,
                )
            }
            Step::Verdict { accepting } => {
                story.board.banner = text.with_verdict(!accepting.is_empty());
                story.verdict(&text.text(), last.clone(), tree.accepting_path())
            }
            other => untold(other),
        };
        story.board.frame(caption)?;
    }
    let title = say!(telling, "tree-title", word = text.text());
    Ok(story.board.finish(title, subject.clone(), Finale::LastFrame))
}

struct Story<'a> {
    board: Board,
    automaton: StageId,
    tree: StageId,
    nfa: &'a Nfa,
    nodes: &'a [Node],
}

impl Story<'_> {
    fn grow(&mut self, level: Range<usize>, dead: &[usize]) {
        dead.iter().for_each(|&index| {
            self.board[self.tree].cue(Cue::Tint(StateId::new(index), Mark::Reject))
        });
        for index in level {
            let (id, state) = (StateId::new(index), self.nodes[index].state);
            self.board[self.tree].add([id]);
            self.board[self.tree].cue(Cue::Rename(id, typeset::state(self.nfa, state)));
            self.board[self.tree].add_moves(branch(self.nodes, index));
            let taken = self.taken(index);
            self.board[self.automaton].mark([state], Mark::New);
            self.board[self.automaton].mark_moves(taken, Mark::New);
        }
    }

    fn level_caption(&self, symbol: Option<&str>, level: Range<usize>, dead: &[usize]) -> Text {
        let (telling, states) = (&self.board.telling, typeset::set(self.nfa, &self.states(level)));
        match symbol {
            None => say!(telling, "tree-start", states = states),
            Some(symbol) => say!(
                telling,
                "tree-read",
                symbol = typeset::symbol(symbol),
                states = states,
                dead = dead.len()
            ),
        }
    }

    fn verdict(&mut self, word: &Text, last: Range<usize>, path: Option<&[usize]>) -> Text {
        let Some(path @ [.., end]) = path else {
            self.board[self.tree].mark(last.map(StateId::new), Mark::Reject);
            return say!(self.board.telling, "tree-rejected", word = word);
        };
        for &index in path {
            self.board[self.tree].mark_moves(branch(self.nodes, index), Mark::Accept);
            let taken = self.taken(index);
            self.board[self.automaton].mark_moves(taken, Mark::Accept);
        }
        self.board[self.tree].mark([StateId::new(*end)], Mark::Accept);
        self.board[self.automaton].mark([self.nodes[*end].state], Mark::Accept);
        say!(self.board.telling, "tree-accepted", word = word)
    }

    /// The automaton's move that leads to a node, unless it is a root.
    fn taken(&self, index: usize) -> Option<Transition> {
        let (parent, label) = self.nodes[index].parent?;
        Some(Transition { from: self.nodes[parent].state, label, to: self.nodes[index].state })
    }

    fn states(&self, nodes: impl Iterator<Item = usize>) -> Vec<StateId> {
        let mut states: Vec<StateId> = nodes.map(|index| self.nodes[index].state).collect();
        states.sort_unstable();
        states.dedup();
        states
    }
}

/// The arrow into a node, unless it is a root.
fn branch(nodes: &[Node], index: usize) -> Option<Transition> {
    let (parent, label) = nodes[index].parent?;
    Some(Transition { from: StateId::new(parent), label, to: StateId::new(index) })
}

/// The tree as an automaton with a state for each node.
fn pictured(nfa: &Nfa, nodes: &[Node]) -> Subject {
    let mut builder = NfaBuilder::over(nfa.alphabet());
    let mut placed: Vec<TreeNode> = Vec::new();
    for (index, node) in nodes.iter().enumerate() {
        let state = builder.add_state();
        builder.set_accepting(state, nfa.is_accepting(node.state));
        let is_fork = node.parent.is_some_and(|(_, label)| label.is_epsilon());
        let parent = node
            .parent
            .and_then(|(parent, _)| if is_fork { placed[parent].parent } else { Some(parent) });
        placed.push(TreeNode { state: index, parent, level: node.level, is_fork });
        if node.parent.is_none() {
            builder.add_start(state);
        }
    }
    let names = nodes.iter().map(|node| format!("{} after {}", nfa.name(node.state), node.level));
    let levels = vec![Text::default(); nodes.last().map_or(0, |node| node.level + 1)];
    let tree = shape::Tree { nodes: placed, levels, is_sideways: false };
    Subject::structured(builder.build(Names::listed(names)), Shape::Tree(tree))
}
