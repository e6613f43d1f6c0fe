//! What a chat, a forum or an e-mail puts round any format.

use std::borrow::Cow;

/// What is inside a file that is one Markdown code block, as pasted from a chat or a forum.
/// The first line end stays, so that lines keep their numbers.
pub(crate) fn without_fence(text: &str) -> &str {
    let block = text.strip_prefix("```").and_then(|rest| rest.trim_end().strip_suffix("\n```"));
    let inside = block.and_then(|block| Some(&block[block.find('\n')?..]));
    inside.filter(|inside| !inside.contains("\n```")).unwrap_or(text)
}

/// `text` with spaces in place of the `>` of its block quotes, so that all else keeps its place.
///
/// A `>` also marks a table's start state, so a quote has to begin a paragraph or hold a rule.
pub(crate) fn without_block_quotes(text: &str) -> Cow<'_, str> {
    const LARGEST: usize = 1 << 20;
    if text.len() > LARGEST || !(text.starts_with('>') || text.contains("\n>")) {
        return text.into();
    }
    let lines: Vec<&str> = text.split('\n').collect();
    let (mut unquoted, mut begins_paragraph) = (Vec::new(), true);
    for block in lines.chunk_by(|above, below| above.starts_with('>') == below.starts_with('>')) {
        let is_all = block.iter().map(|line| line.len() + 1).sum::<usize>() > text.trim().len();
        let is_spaced = block
            .iter()
            .all(|line| *line == ">" || line.starts_with("> ") || line.starts_with(">|"));
        let has_rule = block.len() > 1
            && block
                .iter()
                .any(|line| line.contains("--") && !line.contains(char::is_alphanumeric));
        let is_quote = block[0].starts_with('>')
            && (has_rule || (is_spaced && begins_paragraph && (is_all || block.len() > 2)));
        unquoted.extend(
            block
                .iter()
                .map(|line| if is_quote { format!(" {}", &line[1..]) } else { (*line).to_owned() }),
        );
        begins_paragraph =
            block.last().is_some_and(|line| line.trim().is_empty() || line.ends_with(':'));
    }
    unquoted.join("\n").into()
}
