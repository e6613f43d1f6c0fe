//! Glushkov's recipe: a state for each position, and a move wherever one can follow another.

use automata_conversions::from_regex::Step;
use automata_core::{LimitError, Nfa, StateId};

use super::source::Source;
use crate::board::{Board, Cue, Role, Stage};
use crate::story::formula::Formula;
use crate::story::phrase::{agree, say};
use crate::story::transitions;
use crate::subject::Subject;
use crate::text::{Face, Mark, Script, Text};
use crate::typeset;

/// Tells the steps, and returns the result.
pub(super) fn tell(
    board: &mut Board,
    source: &Source<'_>,
    result: &Nfa,
    steps: &[Step],
) -> Result<Subject, LimitError> {
    let subject = Subject::new(result.clone());
    let id = board.stage(say!("NFA"), Role::Main, Stage::empty(&subject));
    source.open(board)?;

    let numbered = |symbol: Text, position: usize| symbol + typeset::lowered(&position.to_string());
    let formula = Formula::with_symbols(source.tokens.as_slice(), numbered);
    let mut names: Vec<Text> = Vec::new();
    let list = |names: &[Text], states: &[StateId]| {
        typeset::listed(states.iter().map(|state| names[state.index() - 1].clone()))
    };
    for step in steps {
        board.banner = formula.part(0..formula.len());
        let stage = &mut board[id];
        let caption = match step {
            Step::Positions(positions) => {
                names.extend(positions.iter().map(|position| {
                    numbered(transitions::symbol(result, position.symbol), position.state.index())
                }));
                stage.add(result.states());
                result.states().for_each(|state| stage.cue(Cue::Accepting(state, false)));
                let state = Text::variable("q") + Text::styled("i", Face::Variable, Script::Sub);
                say!(
                    "Number the symbols. Each gets a state: {} means that symbol $i$ was just read. The start is {}.",
                    state,
                    typeset::state(result, result.starts()[0])
                )
            }
            Step::Follow { part, last, first, moves } => {
                stage.mark(last.iter().chain(first).copied(), Mark::Source);
                stage.add_moves(moves.iter().copied());
                board.banner = formula.marking(source.range(part));
                let reason = if part.joined == 1 {
                    "When the star repeats"
                } else {
                    "In this concatenation"
                };
                say!(
                    "{}, {} can follow {}. An arrow reads the symbol of the state that it enters.",
                    reason,
                    list(&names, first),
                    list(&names, last)
                )
            }
            Step::First { first, moves } => {
                stage.mark(first.iter().chain(result.starts()).copied(), Mark::Source);
                stage.add_moves(moves.iter().copied());
                match first.len() {
                    0 => say!("No word begins with a symbol, so no arrow leaves the start."),
                    n => say!(
                        "{} can come first in a word, so the start leads to {}.",
                        list(&names, first),
                        agree(n, "its state", "their states")
                    ),
                }
            }
            Step::Last { last, nullable } => {
                result.accepting().for_each(|state| stage.cue(Cue::Accepting(state, true)));
                stage.mark(result.accepting(), Mark::New);
                let ends = match last.len() {
                    0 => say!("No word ends with a symbol."),
                    n => say!(
                        "{} can come last in a word, so {}.",
                        list(&names, last),
                        agree(n, "its state accepts", "their states accept")
                    ),
                };
                ends + if *nullable {
                    " The start accepts, as the regex holds the empty word."
                } else {
                    ""
                }
            }
            _ => continue,
        };
        board.frame(caption)?;
    }
    source.close(board, result)?;
    Ok(subject)
}
