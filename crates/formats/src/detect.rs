//! Finding a file's format from its content.
//!
//! XML, JSON and DOT show themselves by their first token. The formats of lines are told apart by
//! what most of their first lines look like, so that a README with an example in it is not taken
//! for an automaton. The extension only says how much doubt to resolve in favour of one.

use rustc_hash::FxHashSet;

use crate::diagnostic::{ErrorKind, ReadError, Result, broken};
use crate::key::Key;
use crate::line::{self, Line};
use crate::mermaid::Diagram;
use crate::source::Source;
use crate::table::{Setting, Table};
use crate::{att, dot, grammar, regex, token};

/// How many lines are looked at, not counting blank ones and comments.
const SAMPLE: usize = 200;

pub(crate) enum Content<'a> {
    Fa,
    Jflap(&'a str),
    Dot,
    Table(Table<'a>),
    Json(&'a str),
    Att,
    Grammar,
    Regex(&'a str),

    Mermaid(Diagram<'a>),
    Latex,
}

pub(crate) fn detect<'a>(source: &Source<'a>) -> Result<Content<'a>> {
    let content = token::skip_comments(source.text);
    if content.is_empty() && source.has_extension(&["att"]) {
        return Ok(Content::Att);
    }
    if content.is_empty() {
        let error = broken("the input is empty").hint("give it an automaton or a regex");
        return Err(if source.is_meant_for_us() {
            error
        } else {
            error.with_kind(ErrorKind::NotAnAutomaton)
        });
    }
    if content.starts_with("<?xml") || (content.starts_with('<') && content.contains("<structure"))
    {
        return Ok(Content::Jflap(content));
    }
    if is_json(content) {
        return Ok(Content::Json(content));
    }
    if dot::begins_graph(source) {
        return Ok(Content::Dot);
    }
    let significant = source.text.lines().filter_map(|text| Some((text, line::classify(text)?)));
    let lines: Vec<(&str, Line<'_>)> = significant.take(SAMPLE).collect();
    let drawn = Diagram::find(source)
        .map(Content::Mermaid)
        .or_else(|| is_latex(source).then_some(Content::Latex));
    if let Some(drawn) = drawn {
        // A table in the same Markdown says the same more exactly.
        let table = Table::find(source, Setting::Document).filter(|table| table.is_markdown());
        return Ok(table.map_or(drawn, Content::Table));
    }
    let is_broken_fa = source.is_meant_for_us() && !lines.iter().all(|(_, line)| is_other(line));
    by_lines(source, &lines)
        .or_else(|| by_extension(source, content))
        .or_else(|| is_wrapped_regex(source, &lines).then_some(Content::Regex(content)))
        .or(is_broken_fa.then_some(Content::Fa))
        .ok_or_else(|| unrecognised(source))
}

/// An object with a key, unlike the regex `{"coin","push"}*`.
fn is_json(content: &str) -> bool {
    let inside = content.strip_prefix('{').map(str::trim_start);
    let after_key = inside.and_then(|inside| Some(&inside[token::quoted_length(inside)?..]));
    after_key.is_some_and(|rest| rest.trim_start().starts_with(':'))
}

/// A picture or a table begins on a line that is no comment and no key's value.
fn is_latex(source: &Source<'_>) -> bool {
    const SIGNS: [&str; 6] = [
        r"\begin{tikzpicture}",
        r"\begin{tabular",
        r"\begin{array}",
        r"\begin{longtable}",
        r"\node[",
        r"\documentclass",
    ];
    let is_markup = |line: &&str| {
        SIGNS.iter().any(|sign| line.contains(sign))
            && (!line.contains('"') || line.trim_start().starts_with('\\'))
            && matches!(line::classify(line), Some(Line::Other(_)))
    };
    let backslashes = memchr::memchr(b'\\', source.text.as_bytes());
    backslashes.is_some() && source.text.lines().any(|line| is_markup(&line))
}

/// A regex broken over a few lines, each time beside a union sign or a delimiter.
fn is_wrapped_regex(source: &Source<'_>, lines: &[(&str, Line<'_>)]) -> bool {
    let is_joint = |pair: &[(&str, Line<'_>)]| {
        let (above, below) = (pair[0].0.trim(), pair[1].0.trim());
        above.ends_with(['+', '|', '∪', '(', '='])
            || below.starts_with(['+', '|', '∪', ')'])
            || [above, below].iter().any(|line| matches!(*line, "$$" | r"\[" | r"\]"))
    };
    let is_row = |(text, _): &(&str, Line<'_>)| {
        text.contains(['#', '-', '→']) || text.trim().starts_with('|') && text.trim().ends_with('|')
    };
    (source.options.is_named || source.is_meant_for_us())
        && (2..SAMPLE).contains(&lines.len())
        && lines.windows(2).all(is_joint)
        && !lines.iter().any(is_row)
}

fn by_lines<'a>(source: &Source<'a>, lines: &[(&'a str, Line<'a>)]) -> Option<Content<'a>> {
    match *lines {
        _ if is_att(source, lines) => Some(Content::Att),
        _ if is_grammar(source, lines) => Some(Content::Grammar),
        [(text, line)] if is_regex(source, text, &line) => {
            Some(Content::Regex(regex::without_comment(text)))
        }
        [ref comments @ .., (text, _)]
            if is_formula(text)
                && comments.iter().all(|(line, _)| line.starts_with('%'))
                && !comments.is_empty() =>
        {
            Some(Content::Regex(text))
        }
        _ if is_fa(source, lines) => Some(Content::Fa),
        _ => Table::find(source, Setting::Document).map(Content::Table),
    }
}

fn is_formula(line: &str) -> bool {
    line.starts_with('$') && line.trim_end().ends_with('$')
}

fn is_other(line: &Line<'_>) -> bool {
    matches!(line, Line::Other(_))
}

/// Most lines are keys and arrows, or they are keys round a table.
fn is_fa(source: &Source<'_>, lines: &[(&str, Line<'_>)]) -> bool {
    let count = |test: fn(&Line<'_>) -> bool| lines.iter().filter(|(_, line)| test(line)).count();
    let (others, distinctive) = (count(is_other), count(is_unlike_a_note));
    let is_fenced = lines.iter().any(|(text, _)| text.trim_start().starts_with("```"));
    if others == lines.len() || is_fenced {
        return false;
    }
    source.has_extension(&["fa"])
        || (distinctive > 0 && others == 0)
        || (distinctive > 1 && others <= lines.len() / 3)
        || Table::find(source, Setting::Fixture).is_some_and(|table| table.is_alone())
}

/// Notes have lines such as `Re: the quiz`, `From: the tutors` and `Start: after lunch` too.
fn is_unlike_a_note(line: &Line<'_>) -> bool {
    match *line {
        Line::Entry { key: Key::Regex | Key::States, name, .. } => name.len() > 2,
        Line::Entry { key: Key::Start | Key::Accept, value, .. } => !value.contains(' '),
        Line::Entry { key: Key::From, value, .. } => value.contains('.') && !value.contains('@'),
        Line::Entry { key: Key::Where, name, .. } => name == "where",
        Line::Arrow(arrow) => arrow.contains(':'),
        _ => false,
    }
}

/// All lines look like it, or in a pipe the first. A lone `0` is a regex.
fn is_att(source: &Source<'_>, lines: &[(&str, Line<'_>)]) -> bool {
    let shapes: Vec<Option<bool>> = lines.iter().map(|(text, _)| att::is_line(text)).collect();
    // One arc and no accepting state is no automaton, but `1 0 1*` is a regex.
    if lines.len() == 1 && !lines[0].0.contains('\t') && !source.has_extension(&["att"]) {
        return false;
    }
    let is_table = |(text, _): &(&str, Line<'_>)| text.contains(['→', '*']) || text.contains("->");
    match shapes.contains(&None) {
        false => shapes.contains(&Some(true)) || source.has_extension(&["att"]),
        true => shapes[0] == Some(true) && source.is_meant_for_us() && !lines.iter().any(is_table),
    }
}

/// Every line is a rule. Among notes, some rule must also go on to a variable or end the word.
fn is_grammar(source: &Source<'_>, lines: &[(&str, Line<'_>)]) -> bool {
    let is_heading =
        |line: &Line<'_>| matches!(line, Line::Entry { key: Key::Alphabet | Key::Title, .. });
    let texts = || lines.iter().filter(|(_, line)| !is_heading(line)).map(|(text, _)| text.trim());
    let rules: Option<Vec<(&str, &str)>> =
        texts().filter(|text| !text.starts_with('|')).map(grammar::is_rule).collect();
    let Some(rules) = rules else { return false };
    let is_unlike_prose = |&(left, right): &(&str, &str)| {
        let alternatives = right.split('|').map(str::trim);
        let is_capital = left.len() == 1 && left.starts_with(char::is_uppercase);
        left.starts_with('<')
            || (is_capital
                && (source.is_meant_for_us() || source.options.is_named || right.len() <= 3))
            || (rules.len() > SAMPLE / 2 && right.contains(" | "))
            || alternatives.take(SAMPLE).any(|alternative| {
                matches!(alternative, "ε" | "λ" | "∅")
                    || rules.iter().any(|(left, _)| alternative.ends_with(left) && left.len() < 64)
            })
    };
    // One line without spaces may be a regex in which the arrow is a symbol.
    let is_recursive = |(left, right): (&str, &str)| right.contains('|') && right.contains(left);
    let is_spaced = || lines.len() > 1 || texts().any(|text| text.contains(' '));
    rules.iter().any(is_unlike_prose) && (is_spaced() || is_recursive(rules[0]))
}

/// A lone line is a regex unless it reads as prose. In a text file it must also look like one.
fn is_regex(source: &Source<'_>, text: &str, kind: &Line<'_>) -> bool {
    let line = token::strip_comment(text);
    let is_fa = match kind {
        Line::Entry { key: Key::Regex | Key::Where | Key::From, .. } => true,
        Line::Entry { name, value, .. } if name.len() == 1 => {
            line.contains(' ') && !regex::has_operator(value)
        }
        Line::Entry { .. } => true,
        Line::Arrow(_) | Line::Place(_) => line.contains(": ") || line.contains(" -> "),
        Line::Remark(_) | Line::Other(_) => false,
    };
    let others = ["jff", "jflap", "att", "dot", "gv", "json", "xml", "csv", "tsv"];
    if is_fa || source.has_extension(&others) {
        return false;
    }
    if source.is_meant_for_us() || source.options.is_named {
        return true;
    }
    let is_answer = source.options.expected_alphabet.is_some();
    let is_word = |piece: &str| piece.len() > 1 && piece.chars().all(char::is_alphabetic);
    let letters: FxHashSet<char> = line.chars().filter(|c| c.is_alphanumeric()).collect();
    let is_prose = letters.len() > 4
        && line.split_whitespace().filter(|piece| is_word(piece)).count() > 1
        && !line.contains(")*")
        && !(is_answer && regex::has_operator(line));
    let known = source.options.alphabet.as_ref().or(source.options.expected_alphabet.as_ref());
    let is_known =
        |letter: &char| known.is_some_and(|known| known.id(&letter.to_string()).is_some());
    let is_over_few_letters =
        !letters.is_empty() && (letters.len() <= 2 || letters.iter().all(is_known));
    (source.has_extension(&["txt", ""]) || is_answer && source.has_extension(&["md", "tex"]))
        && !is_prose
        && (regex::has_operator(line) || is_over_few_letters)
}

/// For content that looks like nothing, the reader that the name promises tells best what is wrong.
fn by_extension<'a>(source: &Source<'a>, content: &'a str) -> Option<Content<'a>> {
    let is = |extensions| source.has_extension(extensions);
    match () {
        () if is(&["fa"]) => Some(Content::Fa),
        () if is(&["jff", "jflap"]) => Some(Content::Jflap(content)),
        () if is(&["dot", "gv"]) => Some(Content::Dot),
        () if is(&["att"]) => Some(Content::Att),
        () if is(&["json"]) && content.contains("transitions") => Some(Content::Json(content)),
        () => None,
    }
}

fn unrecognised(source: &Source<'_>) -> ReadError {
    let hint = match source.has_extension(&["csv", "tsv", "md"]) {
        true => {
            "a table has the symbols as its header and a row for each state, the start marked `->`"
        }
        false => {
            "the formats are .fa, JFLAP, DOT, tables, JSON, TikZ, Mermaid, AT&T and linear grammars"
        }
    };
    ReadError::new(ErrorKind::NotAnAutomaton, "there is no automaton or regex in this").hint(hint)
}
