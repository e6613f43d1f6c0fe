//! Styled text as LaTeX: formulas between dollars, and whatever a user typed as that text.
//!
//! Only characters known to pdflatex are let through. Any other is set as its code point, such as
//! `[U+4E2D]`, so that no name can stop a compile.

use automata_core::latex::{is_known_text, needs_t1, sign, text_command};

use super::names::colour_name;
use crate::font::visible;
use crate::paint::number::put;
use crate::text::{Face, Mark, Script, Span, Text};

/// What may follow a `%`.
pub(super) fn comment(text: &str) -> String {
    visible(text).chars().take(200).collect()
}

/// A line, for text mode.
pub(in crate::paint) fn text(text: &Text) -> String {
    let mut tex = String::new();
    for stretch in text.spans().chunk_by(|a, b| a.mark == b.mark) {
        let (body, colour) = (unmarked(stretch), colour_name(stretch[0].mark));
        let boxed = match stretch[0].mark {
            Mark::Plain => {
                tex += &body;
                continue;
            }
            Mark::Faded => format!(r"\color{{{colour}}}{body}"),
            Mark::Block(_) => format!(r"\fboxsep0pt\colorbox{{{colour}Tint}}{{\strut {body}}}"),
            Mark::New | Mark::Accept | Mark::Pointed => {
                format!(r"\fboxsep0pt\colorbox{{{colour}Tint}}{{\underline{{\vphantom({body}}}}}")
            }
            Mark::Source | Mark::Both | Mark::Reject => {
                format!(r"\fboxsep0pt\fcolorbox{{{colour}}}{{{colour}Tint}}{{\strut {body}}}")
            }
        };
        put!(tex, "{{{boxed}}}");
    }
    tex
}

fn unmarked(spans: &[Span]) -> String {
    let is_prose = |span: &Span| (span.face, span.script) == (Face::Prose, Script::Base);
    let mut tex = String::new();
    for stretch in spans.chunk_by(|a, b| is_prose(a) == is_prose(b)) {
        if is_prose(&stretch[0]) {
            stretch.iter().for_each(|span| prose(&mut tex, &visible(&span.text)));
        } else {
            put!(tex, "${}$", formula(stretch));
        }
    }
    tex
}

fn prose(tex: &mut String, text: &str) {
    let mut previous = None;
    for character in text.chars() {
        let is_repeat = previous.replace(character) == Some(character);
        match character {
            ' ' if is_repeat => *tex += r"\ ",
            // Pairs of these are ligatures.
            '-' | '\'' | ',' if is_repeat => put!(tex, "{{}}{character}"),
            _ if let Some(command) = text_command(character) => *tex += command,
            _ if needs_t1(character) => {
                put!(tex, r"{{\fontencoding{{T1}}\selectfont {character}}}")
            }
            _ if is_known_text(character) => tex.push(character),
            _ if let Some(sign) = sign(character) => put!(tex, "${}$", sign.command),
            _ => put!(tex, r"\texttt{{[U+{:04X}]}}", u32::from(character)),
        }
    }
}

/// Spans in mathematics mode.
fn formula(spans: &[Span]) -> String {
    let texts: Vec<_> = spans.iter().map(|span| visible(&span.text)).collect();
    let mut tex = String::new();
    for (at, (span, text)) in spans.iter().zip(&texts).enumerate() {
        if span.script == Script::Base {
            if text.starts_with('\'') && at > 0 && !is_bare_subscript(spans, at - 1) {
                separate_scripts(&mut tex, spans[at - 1].script != Script::Base);
            }
            let before = at.checked_sub(1).and_then(|at| texts[at].chars().next_back());
            let after = texts.get(at + 1).and_then(|text| text.chars().next());
            mathematics(&mut tex, span.face, [before, after], text);
            continue;
        }
        // The spans of one index, such as the `n` and the `−1`, share its braces.
        let is_index = |other: &&Span| span.script == Script::Sub && other.script == Script::Sub;
        if spans[..at].last().is_some_and(|before| is_index(&before)) {
            continue;
        }
        let length = spans[at..].iter().take_while(is_index).count().max(1);
        let follows_script = at > 0 && spans[at - 1].script != Script::Base;
        let may_join = span.script == Script::Sup && at > 0 && is_bare_subscript(spans, at - 1);
        let is_unsafe = (follows_script && !may_join) || tex.ends_with('\'');
        separate_scripts(&mut tex, is_unsafe || (at > 0 && ends_in_script(&texts[at - 1])));
        tex.push(if span.script == Script::Sub { '_' } else { '^' });
        match text.as_bytes() {
            [b'*' | b'+' | b'0'..=b'9'] if length == 1 => tex += text,
            _ => {
                tex.push('{');
                for (part, text) in spans[at..].iter().zip(&texts[at..]).take(length) {
                    mathematics(&mut tex, part.face, [None, None], text);
                }
                tex.push('}');
            }
        }
    }
    tex
}

/// Whether a span is the only script of its letter, and a lowered one, so that a raised one fits.
fn is_bare_subscript(spans: &[Span], at: usize) -> bool {
    let before = spans[..at].iter().rfind(|span| span.script != Script::Sub);
    spans[at].script == Script::Sub && before.is_none_or(|span| span.script == Script::Base)
}

/// Whether the text ends in a character such as ² that is itself spelled as a script.
fn ends_in_script(text: &str) -> bool {
    text.chars().next_back().and_then(sign).is_some_and(|sign| sign.command.starts_with("{}"))
}

/// TeX allows a letter one script of each kind, so a further one goes on an empty group.
fn separate_scripts(tex: &mut String, is_needed: bool) {
    if is_needed {
        *tex += "{}";
    }
}

/// Appends characters in mathematics mode. `around` holds the neighbours of the text.
fn mathematics(tex: &mut String, face: Face, around: [Option<char>; 2], text: &str) {
    let characters: Vec<Option<char>> =
        [around[0]].into_iter().chain(text.chars().map(Some)).chain([around[1]]).collect();
    let is_operator = |c: Option<char>| {
        c.is_some_and(|c| c == '|' || sign(c).is_some_and(|sign| sign.is_operator))
    };
    for window in characters.windows(3) {
        let &[before, Some(character), after] = window else { continue };
        // The layout made room for an operator's spaces only where the text has them.
        let is_spaced = before == Some(' ') || after == Some(' ');
        let piece = match character {
            ' ' if before.is_none() || after.is_none() => r"\ ".into(),
            ',' if after.is_some_and(|c| c != ' ') => "{,}".into(),
            ' ' if before == Some(',') || is_operator(before) || is_operator(after) => " ".into(),
            ' ' => r"\ ".into(),
            '|' if is_spaced => r"\mid".into(),
            '\'' if before.is_some_and(|c| ends_in_script(&c.to_string())) => "{}'".into(),
            // Babel's Spanish makes a command of each, unless it is passed through `\string`.
            '<' | '>' if is_spaced && before.is_some() => format!(r"\string{character}"),
            '<' | '>' => format!(r"{{\string{character}}}"),
            '{' | '}' => format!(r"\{character}"),
            'a'..='z' | 'A'..='Z' if face != Face::Variable => format!(r"\mathrm{{{character}}}"),
            _ if character.is_ascii_alphanumeric() || "()[],.;!?/|*'".contains(character) => {
                character.to_string()
            }
            _ if let Some(sign) = sign(character) => match (sign.is_operator, before) {
                (true, _) if !is_spaced => format!("{{{}}}", sign.command),
                // With no operand before it, a sign gets no space after it.
                (true, None) => format!(r"{{{}}}\", sign.command),
                _ => sign.command.to_owned(),
            },
            _ => {
                let mut inner = String::new();
                prose(&mut inner, &character.to_string());
                format!(r"\{}{{{inner}}}", if face == Face::Variable { "textit" } else { "textrm" })
            }
        };
        if ends_in_command(tex) && piece.starts_with(|c: char| c.is_ascii_alphabetic()) {
            tex.push(' ');
        }
        *tex += &piece;
    }
}

fn ends_in_command(tex: &str) -> bool {
    // No command is longer than this, and looking no further keeps a long word linear.
    let letters = tex.bytes().rev().take(24).take_while(u8::is_ascii_alphabetic).count();
    letters > 0 && tex[..tex.len() - letters].ends_with('\\')
}

#[cfg(test)]
mod tests {
    use super::*;

    fn script(text: &str, script: Script) -> Text {
        Text::styled(text, Face::Maths, script)
    }

    #[test]
    fn formulas_read_as_a_person_would_type_them() {
        let q = |index| Text::variable("q") + script(index, Script::Sub);
        let step = Text::maths("δ({") + q("0") + Text::maths("}, ε) = ") + q("12") + ": new";
        assert_eq!(text(&step), r"$\delta(\{q_0\}, \varepsilon) = q_{12}$: new");
        let regex = Text::maths("(ε") + Text::variable("a") + Text::maths("+0)");
        assert_eq!(text(&(regex + script("*", Script::Sup))), r"$(\varepsilon a{+}0)^*$");
    }

    #[test]
    fn no_letter_gets_two_scripts_of_a_kind() {
        let (star, index) = (script("*", Script::Sup), script("1", Script::Sub));
        assert_eq!(text(&(Text::variable("R") + &index + &star)), "$R_1^*$");
        assert_eq!(text(&(Text::maths("0") + &star + &index + &star)), "$0^*{}_1{}^*$");
        assert_eq!(text(&(Text::maths("0") + &star + Text::maths("'"))), "$0^*{}'$");
        assert_eq!(text(&(Text::maths("0²") + &star)), "$0{}^2{}^*$");
    }

    #[test]
    fn commands_and_unknown_characters_stay_text() {
        assert_eq!(text(&Text::prose(r"\input{x}%")), r"\textbackslash{}input\{x\}\%");
        assert_eq!(text(&Text::prose("é--中\n")), r"é-{}-\texttt{[U+4E2D]}\textbackslash{}n");
        assert_eq!(text(&Text::maths("$")), r"$\textrm{\$}$");
    }
}
