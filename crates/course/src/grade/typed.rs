//! Answers that were typed into a platform's editor, which hands them out as HTML.

/// Elements whose content is not the student's. Canvas puts a heading above the answer.
const SKIPPED: [&str; 5] = ["head", "title", "script", "style", "h1"];
const BLOCKS: [&str; 11] = ["p", "div", "br", "li", "tr", "pre", "h2", "h3", "h4", "h5", "hr"];

/// The text of a page, with a line for each paragraph and raised text as an exponent.
pub(super) fn text_of(html: &str) -> String {
    let (mut text, mut rest, mut skipping) = (String::new(), html, None);
    let mut raised_from = 0;
    while let Some((before, tag, after)) = next_tag(rest) {
        if skipping.is_none() {
            text += &html_escape::decode_html_entities(before);
        }
        rest = after;
        let name = tag.trim_start_matches('/').split([' ', '\t', '\r', '\n', '/']).next();
        let (name, is_end) = (name.unwrap_or_default().to_ascii_lowercase(), tag.starts_with('/'));
        match (name.as_str(), is_end) {
            (_, true) if skipping.as_ref() == Some(&name) => skipping = None,
            _ if skipping.is_some() => {}
            (_, false) if SKIPPED.contains(&name.as_str()) => skipping = Some(name),
            ("sup", false) => raised_from = text.len(),
            ("sup", true) => {
                let raised = text.split_off(raised_from);
                text += &match raised.trim() {
                    plain @ ("" | "*" | "∗") => plain.to_owned(),
                    exponent => format!("^{{{exponent}}}"),
                };
                raised_from = text.len();
            }
            ("td" | "th", true) => text.push('\t'),
            _ if BLOCKS.contains(&name.as_str()) => text.push('\n'),
            _ => {}
        }
    }
    text += &html_escape::decode_html_entities(rest);
    let lines = text
        .lines()
        .map(|line| line.replace('\u{a0}', " ").trim_matches(' ').trim_end().to_owned());
    lines.filter(|line| !line.is_empty()).map(|line| line + "\n").collect()
}

/// The text before the next tag or comment, what stands inside that, and the rest.
fn next_tag(html: &str) -> Option<(&str, &str, &str)> {
    let opens = |&(at, _): &(usize, &str)| {
        html[at + 1..].starts_with(|c: char| c.is_ascii_alphabetic() || "/!?".contains(c))
    };
    let (at, _) = html.match_indices('<').find(opens)?;
    let end = if html[at..].starts_with("<!--") { "-->" } else { ">" };
    let (tag, after) = html[at + 1..].split_once(end)?;
    Some((&html[..at], tag, after))
}

/// The parts of a text that begin with a question's name, as in `q2: a*b`, each with that name's index.
pub(super) fn sections(text: &str, names: &[&str]) -> Vec<(usize, String)> {
    let mut sections: Vec<(usize, String)> = Vec::new();
    for line in text.lines() {
        let opened = names.iter().enumerate().filter_map(|(index, name)| {
            let (head, rest) = line.split_at_checked(name.len())?;
            let rest = rest.trim_start();
            let rest = if rest.is_empty() { rest } else { rest.strip_prefix([':', ')', '.'])? };
            (head.to_lowercase() == name.to_lowercase()).then_some((index, rest.trim_start()))
        });
        let rest = match opened.max_by_key(|&(index, _)| names[index].len()) {
            Some((index, rest)) => {
                sections.push((index, String::new()));
                rest
            }
            None => line,
        };
        if let Some((_, section)) = sections.last_mut() {
            section.extend([rest, "\n"]);
        }
    }
    sections
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_page_becomes_what_was_typed() {
        let page = "<html><head><title>x</title></head><h1>Week 1: A</h1><!-- a > b -->\
                    <p>(a&cup;b)<sup>*</sup>a<sup>2</sup>&nbsp;</p><p>p -&gt; q: a<br>1 < 2</p>";
        assert_eq!(text_of(page), "(a∪b)*a^{2}\np -> q: a\n1 < 2\n");
    }

    #[test]
    fn a_text_is_split_at_the_names_of_questions() {
        let found = sections("Hello\nQ1: a*\nq10\nstart: q1\nq1 -> q1: a\n", &["q1", "q10"]);
        assert_eq!(found, [(0, "a*\n".into()), (1, "\nstart: q1\nq1 -> q1: a\n".into())]);
    }
}
