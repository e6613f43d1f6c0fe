//! Splitting a `show:` line into words.
//!
//! A shell's rules would eat the `\` of `\cup` and the `'` of the state `q'`, so these are simpler:
//! spaces separate words, except inside brackets, and quotes round a whole word are dropped.

use std::ops::Range;

/// A word of a line, and where it stands.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Word<'a> {
    pub(crate) text: &'a str,
    pub(crate) span: Range<usize>,
}

pub(crate) fn words(line: &str) -> Vec<Word<'_>> {
    let mut words = Vec::new();
    let mut rest = line.trim_start();
    while !rest.is_empty() {
        let (text, length) = quoted(rest).unwrap_or_else(|| bare(rest));
        let start = line.len() - rest.len();
        words.push(Word { text, span: start..start + length });
        rest = rest[length..].trim_start();
    }
    words
}

fn quoted(rest: &str) -> Option<(&str, usize)> {
    let pairs = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];
    let (inside, close) =
        pairs.into_iter().find_map(|(open, close)| Some((rest.strip_prefix(open)?, close)))?;
    let (text, after) = inside.split_once(close)?;
    after.chars().next().is_none_or(char::is_whitespace).then_some((text, rest.len() - after.len()))
}

fn bare(rest: &str) -> (&str, usize) {
    let end = outside_brackets(rest).find(|&(_, c)| c.is_whitespace());
    let end = end.map_or(rest.len(), |(at, _)| at);
    (&rest[..end], end)
}

/// The items of a list such as `q2,{q0,q1} q3`.
pub(crate) fn items(list: &str) -> Vec<&str> {
    let gaps = outside_brackets(list).filter(|&(_, c)| c == ',' || c.is_whitespace());
    let mut start = 0;
    let cut =
        |(at, gap): (usize, char)| &list[std::mem::replace(&mut start, at + gap.len_utf8())..at];
    gaps.chain([(list.len(), ',')]).map(cut).filter(|item| !item.is_empty()).collect()
}

fn outside_brackets(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0_usize;
    let mut escaped = false;
    text.char_indices().filter(move |&(_, c)| {
        match c {
            _ if escaped => {}
            '(' | '{' | '[' => depth += 1,
            ')' | '}' | ']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        escaped = c == '\\' && !escaped;
        depth == 0
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts(line: &str) -> Vec<&str> {
        words(line).into_iter().map(|word| word.text).collect()
    }

    #[test]
    fn quotes_count_only_round_a_whole_word() {
        assert_eq!(texts(r#"run "coin push" '' “a b”"#), ["run", "coin push", "", "a b"]);
        assert_eq!(
            texts(r#"union "coin"* --order p',q'"#),
            ["union", r#""coin"*"#, "--order", "p',q'"]
        );
    }

    #[test]
    fn brackets_hold_a_word_together() {
        assert_eq!(texts(r"equiv (a \cup b)* \( x"), ["equiv", r"(a \cup b)*", r"\(", "x"]);
        assert_eq!(items("q2,{q0, q1} (p,q),"), ["q2", "{q0, q1}", "(p,q)"]);
    }

    #[test]
    fn a_span_includes_the_quotes() {
        assert_eq!(words(" é 'b'")[1].span, 4..7);
    }
}
