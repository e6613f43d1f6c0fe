//! Finding the picture that holds an automaton, and going through its statements.

use super::foreach;
use super::macros::Macros;
use super::options::{Look, Styles};
use super::path::Picture;
use super::placement::Spacing;
use crate::diagnostic::{ErrorKind, ReadError, Result, cite};
use crate::document::{Document, Format};
use crate::drawing::{Arrow, Drawing};
use crate::source::Source;
use crate::tex;

const HOW_TO_START: &str = "give the start state the option `initial`";
const FORM: &str =
    r"write states as `\node[state] (p) {$p$};` and moves as `\path[->] (p) edge node {a} (q);`";
/// How deep loops may nest.
const MAX_LOOPS: usize = 4;

/// Reads the first picture that has states.
pub(crate) fn read(source: &Source<'_>) -> Result<Document> {
    let mut bodies: Vec<&str> = tex::environments(source.text, &["tikzpicture"]).collect();
    if bodies.is_empty() {
        bodies.push(source.text);
    }
    let mut picture = Picture {
        drawing: Drawing::new(source),
        styles: Styles::of(source.text),
        macros: Macros::of(source.text),
        spacing: Spacing::default(),
        look: Look::default(),
        blamed: &source.text[..0],
        unlabelled: None,
        is_ours: source.text.contains("color=faInk"),
    };
    let settings = source.text.split("\\tikzset").skip(1).filter_map(|rest| tex::group(rest, '{'));
    let spacing = settings.fold(picture.spacing, |spacing, (options, _)| spacing.with(options));
    let (mut room, mut found) = (foreach::MAX_BYTES, None);
    for body in bodies {
        let (options, statements) = tex::group(body, '[').unwrap_or(("", body));
        picture.spacing = spacing.with(options);
        picture.look = Look { tips: picture.styles.look(options).tips, ..Look::default() };
        picture.unlabelled = None;
        let outcome = read_statements(&mut picture, statements, 0, &mut room);
        let drawing = std::mem::replace(&mut picture.drawing, Drawing::new(source));
        if !is_automaton(&drawing, statements) {
            continue;
        }
        if found.is_some() {
            let at = &body[..0];
            source.warn(at, || {
                ("only the first automaton's picture is read".into(), "give each a file".into())
            });
            break;
        }
        outcome?;
        let starts = drawing.nodes.iter().filter(|node| node.starts).count();
        if starts > 1 && statements.matches("\\begin{scope}").count() > 1 {
            let message =
                "the scopes of this picture are read as one automaton with several starts";
            source.warn(&body[..0], || (message.into(), "give each automaton a file".into()));
        }
        found = Some(drawing);
    }
    found.ok_or_else(|| no_states(source))?.read(Format::Tikz, HOW_TO_START)
}

/// Trees and other graphs have circles too, but no marked state and no labelled arrow.
fn is_automaton(drawing: &Drawing<'_, '_>, statements: &str) -> bool {
    let is_move = |arrow: &Arrow<'_>| !arrow.text.is_empty() && !arrow.ends.contains(&None);
    drawing.nodes.iter().any(|node| node.starts || node.accepts)
        || drawing.arrows.iter().any(is_move)
        || statements.contains("[state")
}

fn no_states(source: &Source<'_>) -> ReadError {
    match source.text.match_indices("circle (").next() {
        Some((at, word)) => {
            let message =
                "this TikZ picture is bare circles and lines, which do not say what joins what";
            let hint = format!("give the JSON of the editor that exported it, or {FORM}");
            source.error(&source.text[at..at + word.len() - 2], message).hint(hint)
        }
        None => ReadError::new(
            ErrorKind::NotAnAutomaton,
            "this LaTeX has no TikZ picture with states, and no transition table",
        )
        .hint(FORM),
    }
}

/// `room` is how many bytes loops may still give.
fn read_statements(
    picture: &mut Picture<'_, '_>,
    mut rest: &str,
    depth: usize,
    room: &mut usize,
) -> Result<()> {
    let source = picture.drawing.source;
    while let Some((_, command)) = rest.split_once('\\') {
        let (name, after) = tex::word(command);
        rest = match name {
            "node" | "coordinate" | "path" | "draw" => {
                let path = if matches!(name, "path" | "draw") { after } else { command };
                let Some(end) = tex::find_outside(path, |_, c| c == ';') else {
                    let error = source.error(picture.at(name), "this statement never ends");
                    return Err(error.hint("close its braces, and end it with `;`"));
                };
                picture.path(&path[..end])?;
                &path[end + 1..]
            }
            "foreach" => {
                picture.blamed = picture.at(name);
                let Some((statements, after)) =
                    foreach::expand(after, *room).filter(|_| depth < MAX_LOOPS)
                else {
                    let error = source
                        .error(picture.blamed, "this loop is too long, or computes its values");
                    return Err(error.hint(
                        r"list them, as in `\foreach \p/\q in {0/1, 1/2}`, or write the loop out",
                    ));
                };
                *room = room.saturating_sub(statements.len().max(64));
                read_statements(picture, &statements, depth + 1, room)?;
                after
            }
            "tikzset" => tex::skip_group(after, '{'),
            "newcommand" | "renewcommand" => {
                tex::skip_group(tex::skip_group(tex::skip_group(after, '{'), '['), '{')
            }
            "" | "begin" | "end" | "matrix" => after,
            _ => skip_macro(picture, name, after),
        };
    }
    Ok(())
}

/// A macro whose first argument is a node's name probably draws an arrow.
fn skip_macro<'t>(picture: &Picture<'_, '_>, name: &str, after: &'t str) -> &'t str {
    let arguments = after.trim_start().trim_start_matches(['{', '(']);
    let first = arguments.char_indices().take(64).find(|(_, c)| "})".contains(*c));
    let is_node = first.is_some_and(|(end, _)| picture.drawing.find(&arguments[..end]).is_some());
    if is_node || ["Edge", "edge", "Loop", "graph", "chainin"].contains(&name) {
        let message =
            format!("{} is not expanded, so what it draws is not read", cite(&format!("\\{name}")));
        picture.drawing.source.warn(picture.at(name), || (message, FORM.into()));
    }
    after
}
