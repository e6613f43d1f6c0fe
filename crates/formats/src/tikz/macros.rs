//! The author's own macros for symbols and names, such as `\newcommand{\emp}{\varepsilon}`.

use rustc_hash::FxHashMap;

use crate::tex;

/// A symbol or a name is shorter than this.
const LONGEST: usize = 64;

/// The short macros that take no argument.
pub(super) struct Macros<'a>(FxHashMap<&'a str, &'a str>);

impl<'a> Macros<'a> {
    pub(super) fn of(document: &'a str) -> Self {
        let definitions = ["\\newcommand", "\\renewcommand", "\\def"]
            .into_iter()
            .flat_map(|word| document.split(word).skip(1));
        let definition = |text: &'a str| {
            let (name, rest) =
                tex::word(text.trim_start_matches(['*', ' ', '{']).strip_prefix('\\')?);
            let (body, _) = tex::group(rest.strip_prefix('}').unwrap_or(rest), '{')?;
            (body.len() < LONGEST && !name.is_empty()).then_some((name, body))
        };
        Self(definitions.filter_map(definition).collect())
    }

    /// The text that a node's content shows.
    pub(super) fn shown(&self, content: &str) -> String {
        let mut pieces = content.split('\\');
        let mut expanded = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (name, after) = tex::word(piece);
            match self.0.get(name).filter(|_| content.len() < LONGEST * LONGEST) {
                Some(body) => expanded.extend(["{", body, "}", after]),
                None => expanded.extend(["\\", piece]),
            }
        }
        tex::plain(&expanded)
    }
}
