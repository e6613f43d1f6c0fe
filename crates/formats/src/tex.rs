//! A little LaTeX: its groups, its environments, and the text that a name or a label shows.

use std::borrow::Cow;

use automata_core::latex;
use unicode_normalization::UnicodeNormalization;

/// The commands that put an accent on a letter, and the combining marks for them.
pub(crate) const ACCENT_COMMANDS: &str = "`'^~=u.\"rHvc";
pub(crate) const ACCENT_MARKS: &str =
    "\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}\u{308}\u{30A}\u{30B}\u{30C}\u{327}";

/// The places and characters of `text`, but for those that a backslash escapes.
fn unescaped(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut is_escaped = false;
    text.char_indices().filter(move |&(_, c)| {
        let was_escaped = is_escaped;
        is_escaped = c == '\\' && !was_escaped;
        !was_escaped
    })
}

/// `text` with spaces in place of its comments, so that all else keeps its place.
pub(crate) fn without_comments(text: &str) -> Cow<'_, str> {
    if !text.contains('%') {
        return text.into();
    }
    let lines = text.split('\n').map(|line| match unescaped(line).find(|&(_, c)| c == '%') {
        Some((at, _)) => Cow::Owned(line[..at].to_owned() + &" ".repeat(line.len() - at)),
        None => line.into(),
    });
    lines.collect::<Vec<_>>().join("\n").into()
}

/// Where the first character that is `wanted` stands outside all braces.
pub(crate) fn find_outside(
    text: &str,
    mut wanted: impl FnMut(usize, char) -> bool,
) -> Option<usize> {
    let mut depth = 0usize;
    let found = unescaped(text).find(|&(at, c)| {
        let is_found = depth == 0 && wanted(at, c);
        depth = (depth + usize::from(c == '{')).saturating_sub(usize::from(c == '}'));
        is_found
    });
    found.map(|(at, _)| at)
}

/// The trimmed pieces between the separators that stand outside all braces.
pub(crate) fn split(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest?;
        let end = find_outside(text, |_, c| c == separator);
        rest = end.map(|end| &text[end + separator.len_utf8()..]);
        Some(text[..end.unwrap_or(text.len())].trim())
    })
}

/// What is inside the `{…}`, `[…]` or `(…)` that opens `text` after any spaces, and what follows.
/// One that is never closed runs to the end.
pub(crate) fn group(text: &str, open: char) -> Option<(&str, &str)> {
    let inside = text.trim_start().strip_prefix(open)?;
    let close = match open {
        '{' => '}',
        '[' => ']',
        _ => ')',
    };
    let mut depth = 1;
    let end = find_outside(inside, |_, c| {
        depth += isize::from(c == open && c != '{') - isize::from(c == close);
        depth == 0
    });
    Some(end.map_or((inside, &inside[inside.len()..]), |end| (&inside[..end], &inside[end + 1..])))
}

/// `text` after the group that it may begin with.
pub(crate) fn skip_group(text: &str, open: char) -> &str {
    group(text, open).map_or(text, |(_, rest)| rest)
}

/// The letters that `text` begins with, and the rest.
pub(crate) fn word(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len()))
}

/// The bodies of the environments that have one of these names.
pub(crate) fn environments<'t>(mut rest: &'t str, names: &[&str]) -> impl Iterator<Item = &'t str> {
    std::iter::from_fn(move || {
        loop {
            let (name, body) = group(rest.split_once("\\begin")?.1, '{').unwrap_or(("", ""));
            if name.is_empty() {
                rest = rest.split_once("\\begin")?.1;
                continue;
            }
            rest = body;
            if names.contains(&name) {
                let end = body.find(&format!("\\end{{{name}}}")).unwrap_or(body.len());
                rest = &body[end..];
                return Some(&body[..end]);
            }
        }
    })
}

/// The text that LaTeX source shows, with `\n` between lines: `$\to q_{0}$` is `→ q0`.
///
/// A subscript that is no number keeps its `_`. An unknown command stays as it is.
pub(crate) fn plain(source: &str) -> String {
    let (mut text, mut rest) = (String::new(), source);
    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        match c {
            '\\' => rest = command(rest, &mut text),
            '_' => {
                // Looking no further than a subscript is long keeps this linear.
                let near = &rest[..rest.floor_char_boundary(64)];
                let closed = group(near, '{').filter(|(inside, _)| {
                    !inside.is_empty() && near.trim_start().len() > inside.len() + 1
                });
                let (inside, after) = closed.map_or(("", rest), |(inside, after)| {
                    (inside, &rest[near.len() - after.len()..])
                });
                let first = inside.chars().chain(after.chars()).next();
                let is_number = inside.chars().chain(first).all(|c| c.is_ascii_digit());
                if !is_number && inside.len() > 1 && !inside.contains('_') {
                    let shown = plain(inside);
                    let is_word = shown.chars().all(char::is_alphanumeric);
                    text += &if is_word { format!("_{shown}") } else { format!("_{{{shown}}}") };
                    rest = after;
                } else if !is_number {
                    text.push('_');
                } else {
                    rest = if inside.is_empty() { rest } else { after };
                    text += inside;
                }
            }
            '{' | '}' | '$' | '^' => {}
            '~' | '\n' | '\t' => text.push(' '),
            _ => text.push(c),
        }
    }
    with_code_points(text.trim()).nfc().collect()
}

/// Adds what the command at the start of `source` shows, and returns what follows it.
fn command<'t>(source: &'t str, text: &mut String) -> &'t str {
    let (name, after) = word(source);
    let first = source.chars().next().unwrap_or('\\');
    if name.len() <= 1
        && let Some(accent) = ACCENT_COMMANDS.chars().position(|known| known == first)
        && let Some((letter, after)) = accented_letter(&source[1..], name.is_empty())
    {
        text.push(letter);
        text.extend(ACCENT_MARKS.chars().nth(accent));
        return after;
    }
    if name.is_empty() {
        match first {
            '\\' => text.push('\n'),
            ',' | ';' | ':' | ' ' | '\n' => text.push(' '),
            '!' | '(' | ')' | '[' | ']' => {}
            _ => text.push(first),
        }
        return source.get(first.len_utf8()..).unwrap_or_default();
    }
    if name == "begin"
        && group(after, '{').is_some_and(|(name, _)| matches!(name, "array" | "tabular"))
    {
        return skip_group(skip_group(skip_group(after, '{'), '['), '{');
    }
    // What follows is the lower part of a state, which is no part of its name.
    if name == "nodepart" {
        return "";
    }
    if name == "cmidrule" {
        return skip_group(skip_group(after, '('), '{');
    }
    if let Some(count) = unseen_arguments(name) {
        let after = if count > 0 { skip_group(after, '[') } else { after.trim_start() };
        return (0..count).fold(after, |rest, _| skip_group(rest, '{'));
    }
    match name {
        "char" | "fboxsep" => {
            let (digits, after) =
                after.split_at(after.find(|c: char| !c.is_ascii_digit()).unwrap_or(after.len()));
            text.extend(digits.parse().ok().filter(|_| name == "char").and_then(char::from_u32));
            return after.strip_prefix("pt").unwrap_or(after);
        }
        _ => match sign(name) {
            Some(sign) => text.push(sign),
            None => text.extend(["\\", name]),
        },
    }
    after
}

fn accented_letter(source: &str, may_be_bare: bool) -> Option<(char, &str)> {
    match *source.as_bytes() {
        [b'{', letter, b'}', ..] if letter.is_ascii_alphabetic() => {
            Some((letter.into(), &source[3..]))
        }
        [letter, ..] if may_be_bare && letter.is_ascii_alphabetic() => {
            Some((letter.into(), &source[1..]))
        }
        _ => None,
    }
}

/// For a command that shows nothing of its own, how many of its arguments show nothing either.
fn unseen_arguments(name: &str) -> Option<usize> {
    const FONTS_AND_RULES: &str = "tt rm it bf sf sc em cal bm emph mbox hbox ensuremath boldsymbol \
        operatorname underline ttfamily sffamily rmfamily bfseries itshape selectfont tiny small \
        scriptsize footnotesize normalsize large Large LARGE huge displaystyle scriptstyle left right \
        big Big bigl bigr string strut centering noindent par medskip smallskip bigskip item hline \
        toprule midrule bottomrule hfill shortstack substack makecell thead text textrm texttt textit \
        textbf textsf textsc textnormal mathrm mathtt mathit mathbf mathsf mathcal mathbb mathnormal";
    Some(match name {
        "color" | "textcolor" | "colorbox" | "cellcolor" | "rowcolor" | "hspace" | "vspace"
        | "cline" | "phantom" | "hphantom" | "vphantom" | "fontencoding" | "begin" | "end"
        | "label" => 1,
        "fcolorbox" | "multicolumn" | "multirow" | "fontsize" | "rule" => 2,
        _ if FONTS_AND_RULES.split(' ').any(|known| known == name) => 0,
        _ => return None,
    })
}

fn sign(name: &str) -> Option<char> {
    Some(match name {
        "epsilon" | "eps" | "emptyword" | "emptystring" => 'ε',
        "rightarrow" | "longrightarrow" | "textrightarrow" => '→',
        "gets" => '←',
        "emptyset" => '∅',
        "ast" | "star" | "textasteriskcentered" => '*',
        "mid" | "vert" | "textbar" => '|',
        "backslash" | "textbackslash" => '\\',
        "lbrace" => '{',
        "rbrace" => '}',
        "prime" => '\'',
        "dots" => '…',
        "quad" | "qquad" | "enspace" | "thinspace" => ' ',
        "textless" => '<',
        "textgreater" => '>',
        "textasciicircum" => '^',
        "textasciitilde" => '~',
        "textasciigrave" => '`',
        "textvisiblespace" => '␣',
        "diagbox" | "backslashbox" => 'δ',
        _ => latex::signs().find(|sign| sign.command.strip_prefix('\\') == Some(name))?.character,
    })
}

/// Undoes the `U+65E5` or `[U+65E5]` that we write for a character that pdflatex lacks.
fn with_code_points(mut rest: &str) -> String {
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once("U+") {
        let bracketed =
            before.strip_suffix('[').zip(after.bytes().take(7).position(|byte| byte == b']'));
        let (kept, length, end) =
            bracketed.map_or((before, 4, 4), |(kept, end)| (kept, end, end + 1));
        let code = after.get(..length).and_then(|digits| u32::from_str_radix(digits, 16).ok());
        rest = match code.and_then(char::from_u32) {
            Some(c) => {
                text.push_str(kept);
                text.push(c);
                &after[end..]
            }
            None => {
                text.extend([before, "U+"]);
                after
            }
        };
    }
    text + rest
}
