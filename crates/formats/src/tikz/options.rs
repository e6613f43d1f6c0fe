//! What the options in `[…]` say about a node or an arrow, with the author's own styles resolved.

use rustc_hash::FxHashMap;

use crate::tex;

#[derive(Clone, Copy, Default)]
pub(super) struct Look {
    pub is_state: bool,
    /// Whether it has no outline, by `draw=none` or the like.
    pub is_unseen: bool,
    pub starts: bool,
    pub accepts: bool,
    /// Whether there is an arrowhead at the path's beginning, and at its end.
    pub tips: Option<[bool; 2]>,
}

impl Look {
    /// This look, with what `later` says on top.
    pub(super) fn and(self, later: Self) -> Self {
        Self {
            is_state: self.is_state || later.is_state,
            is_unseen: self.is_unseen || later.is_unseen,
            starts: self.starts || later.starts,
            accepts: self.accepts || later.accepts,
            tips: later.tips.or(self.tips),
        }
    }

    fn of(key: &str, value: &str) -> Self {
        let mut words = key.split_whitespace();
        let (first, second) = (words.next().unwrap_or_default(), words.next());
        // `initial text` and its like only set a parameter.
        let is_switch = matches!(second, None | Some("by" | "above" | "below" | "left" | "right"));
        let is_shape = |name: &str| matches!(name, "circle" | "ellipse");
        Self {
            is_state: first == "state" || is_shape(key) || (key == "shape" && is_shape(value)),
            is_unseen: key == "coordinate"
                || matches!((key, value), ("draw", "none") | ("opacity", "0")),
            starts: first == "initial" && is_switch,
            accepts: (first == "accepting" && is_switch) || (first == "double" && value != "none"),
            tips: tips(if key == "arrows" { value } else { key }),
        }
    }
}

/// `->`, `<-`, `latex-latex`, `-{Stealth[length=2mm]}`.
fn tips(option: &str) -> Option<[bool; 2]> {
    let dash = tex::find_outside(option, |_, c| c == '-')?;
    let tip = |side: &str| {
        let name = side.trim().to_ascii_lowercase();
        let is_head = ["<", ">", "{", "latex", "stealth", "to", "triangle", "angle"]
            .iter()
            .any(|tip| name.starts_with(tip));
        (is_head || matches!(name.as_str(), "" | "|" | "*" | "o")).then_some(is_head)
    };
    Some([tip(&option[..dash])?, tip(&option[dash + 1..])?])
}

/// The keys of a list of options, each with its value, which may be empty.
pub(super) fn each(options: &str) -> impl Iterator<Item = (&str, &str)> {
    tex::split(options, ',').map(|option| match tex::find_outside(option, |_, c| c == '=') {
        Some(at) => {
            let value = option[at + 1..].trim_start();
            (option[..at].trim_end(), tex::group(value, '{').map_or(value, |(inside, _)| inside))
        }
        None => (option, ""),
    })
}

/// The label that an arrow has among its options: `"a, b"`, `edge label=a`, `edge node={node {a}}`.
pub(super) fn label(options: &str) -> Option<&str> {
    let quoted = || {
        let start = tex::find_outside(options, |_, c| c == '"')? + 1;
        Some(&options[start..start + tex::find_outside(&options[start..], |_, c| c == '"')?])
    };
    quoted().or_else(|| {
        each(options).find_map(|(key, value)| match key {
            "edge label" | "edge label'" => Some(value),
            "edge node" => {
                Some(tex::group(tex::skip_group(value.trim().strip_prefix("node")?, '['), '{')?.0)
            }
            _ => None,
        })
    })
}

/// The styles that a document defines.
#[derive(Default)]
pub(super) struct Styles<'a>(FxHashMap<&'a str, Look>);

impl<'a> Styles<'a> {
    /// From each `\tikzstyle{name}=[…]` and `name/.style={…}`, wherever it stands.
    pub(super) fn of(document: &'a str) -> Self {
        let mut styles = Self::default();
        for definition in document.split("\\tikzstyle").skip(1) {
            if let Some((name, value)) = definition.split_once('=') {
                styles.define(name.trim_matches(|c| " {}+".contains(c)), tex::group(value, '['));
            }
        }
        let pieces = document.split("/.");
        for (before, after) in pieces.clone().zip(pieces.skip(1)) {
            let name = before.rsplit([',', '{', '[', '\n']).next().unwrap_or(before);
            if let Some((handler, value)) = after.split_once('=')
                && matches!(handler.trim(), "style" | "append style")
            {
                let bare = value.split([',', '}', ']']).next().map(|option| (option, ""));
                styles.define(name.trim(), tex::group(value, '{').or(bare));
            }
        }
        styles
    }

    fn define(&mut self, name: &'a str, group: Option<(&str, &str)>) {
        let look = self.look(name).and(self.look(group.map_or("", |(options, _)| options)));
        self.0.insert(name, look);
    }

    pub(super) fn look(&self, options: &str) -> Look {
        each(options).fold(Look::default(), |look, (key, value)| {
            look.and(Look::of(key, value)).and(self.0.get(key).copied().unwrap_or_default())
        })
    }
}
