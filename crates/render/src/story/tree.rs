//! The computation tree, growing to the right beside its automaton.

use std::ops::Range;

use automata_conversions::tree::{Node, Step, Tree};
use automata_core::{LimitError, Names, Nfa, NfaBuilder, StateId, Transition};

use super::phrase::{agree, say};
use super::run::Word;
use super::{Style, kind};
use crate::board::{Board, Cue, Finale, Role, Stage, StageId, Storyboard};
use crate::shape::{self, Shape, TreeNode};
use crate::subject::Subject;
use crate::text::{Mark, Text};
use crate::typeset;

/// A frame for each level, then the verdict with an accepting path if there is one.
pub fn tree(
    subject: &Subject,
    word: &[String],
    tree: &Tree,
    steps: &[Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    let (nfa, nodes) = (subject.nfa(), tree.nodes());
    let mut board = style.board();
    let mut story = Story {
        automaton: board.stage(kind(nfa), Role::Side, Stage::whole(subject)),
        tree: board.stage(
            say!("Computation tree"),
            Role::Main,
            Stage::empty(&pictured(nfa, nodes)),
        ),
        board,
        nfa,
        nodes,
    };
    let text = Word::new(word, style);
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
            _ => continue,
        };
        story.board.frame(caption)?;
    }
    let title = say!("Computation tree of {}", text.text());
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
        let is_fork =
            |index: usize| self.nodes[index].parent.is_some_and(|(_, label)| label.is_epsilon());
        let forks = match level.clone().any(is_fork) {
            true => say!(" A move on {} forks a branch without reading.", self.board.epsilon),
            false => Text::default(),
        };
        let reached = typeset::states(self.nfa, &self.states(level.clone()));
        let Some(symbol) = symbol.map(typeset::symbol) else {
            return match level.len() {
                0 => say!("There is no start state, so the tree is empty."),
                _ => say!(
                    "The tree follows every choice at once. It starts in {}.{}",
                    reached,
                    forks
                ),
            };
        };
        if level.is_empty() {
            return say!("Read {}: no branch has a move on it, so all of them die.", symbol);
        }
        let deaths = match dead.len() {
            0 => Text::default(),
            n => say!(
                " The {} in {} {} no move on {} and {}.",
                agree(n, "branch", "branches"),
                typeset::states(self.nfa, &self.states(dead.iter().copied())),
                agree(n, "has", "have"),
                symbol,
                agree(n, "dies", "die")
            ),
        };
        let branches = agree(level.len(), "one branch reaches", "branches reach");
        say!("Read {}: {} {}.{}{}", symbol, branches, reached, deaths, forks)
    }

    fn verdict(&mut self, word: &Text, last: Range<usize>, path: Option<&[usize]>) -> Text {
        let Some(path @ [.., end]) = path else {
            self.board[self.tree].mark(last.map(StateId::new), Mark::Reject);
            return say!(
                "{} is rejected: no branch reads all of it and ends in an accepting state.",
                word
            );
        };
        for &index in path {
            self.board[self.tree].mark_moves(branch(self.nodes, index), Mark::Accept);
            let taken = self.taken(index);
            self.board[self.automaton].mark_moves(taken, Mark::Accept);
        }
        self.board[self.tree].mark([StateId::new(*end)], Mark::Accept);
        self.board[self.automaton].mark([self.nodes[*end].state], Mark::Accept);
        say!(
            "{} is accepted: the marked branch reads all of it and ends in the accepting state {}. \
             One such branch is enough.",
            word,
            typeset::state(self.nfa, self.nodes[*end].state)
        )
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
