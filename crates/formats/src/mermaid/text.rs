//! What both kinds of diagram spell alike: texts, and classes.

use crate::drawing::Node;
use crate::{html, tex};

/// The text that Mermaid draws, with `\n` between lines.
pub(super) fn shown(typed: &str) -> String {
    let typed = typed.trim();
    let text = typed.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(typed);
    if text.contains("$$") {
        return tex::plain(text);
    }
    let tags = [("<br>", "\n"), ("<br/>", "\n"), ("<br />", "\n"), ("<sub>", ""), ("</sub>", "")];
    let text = tags.iter().fold(text.to_owned(), |text, (tag, sign)| text.replace(tag, sign));
    // Mermaid's own entities begin with `#`, as in `#949;` and `#epsilon;`.
    let mut pieces = text.split('#');
    let mut resolved = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let is_entity = !resolved.ends_with('&') && piece.bytes().take(12).any(|byte| byte == b';');
        let is_number = piece.starts_with(|c: char| c.is_ascii_digit());
        resolved.extend([
            if is_entity { "&" } else { "" },
            if is_entity && !is_number { "" } else { "#" },
            piece,
        ]);
    }
    html::resolve_entities(&resolved).into_owned()
}

/// Mermaid has no accepting states, so authors make a class for them, and name it so.
pub(super) fn apply_class(node: &mut Node<'_>, class: &str) {
    let class = class.to_lowercase();
    let is_negated = ["non", "not"].iter().any(|prefix| class.starts_with(prefix));
    node.accepts |= !is_negated && (class.contains("accept") || class.contains("final"));
    node.starts |= node.looks_like_state
        && matches!(class.as_str(), "initial" | "startstate" | "initialstate");
}
