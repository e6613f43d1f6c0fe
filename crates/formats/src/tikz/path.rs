//! Following one statement: `\node … ;`, `\path … ;` or `\draw … ;`.
//!
//! A path has a current point. `to`, `--` and curves move it on, and `edge` draws from it and leaves
//! it. A `node` after any of these is that arrow's label, and otherwise a node of its own.

use super::macros::Macros;
use super::options::{self, Look, Styles, label};
use super::placement::{self, Spacing};
use crate::diagnostic::{Result, cite, suggest};
use crate::document::Point;
use crate::drawing::Drawing;
use crate::source::{first_char, offset_in};
use crate::tex;

pub(super) struct Picture<'s, 'a> {
    pub drawing: Drawing<'s, 'a>,
    pub styles: Styles<'a>,
    pub macros: Macros<'a>,
    pub spacing: Spacing,
    /// The options of the whole picture.
    pub look: Look,
    /// Where to report what is no slice of the file, as a loop's statements are not.
    pub blamed: &'a str,
    /// The arrow of the last statement, if that has no label and a node by itself may give it one.
    pub unlabelled: Option<usize>,
    /// Whether we wrote the picture, so that such a node surely is the label.
    pub is_ours: bool,
}

/// A line being followed.
struct Line<'a> {
    from: Option<usize>,
    /// `Some` once its end has been read, which holds `None` if that is no node.
    to: Option<Option<usize>>,
    is_edge: bool,
    look: Look,
    texts: Vec<String>,
    at: &'a str,
}

/// The state of one statement.
#[derive(Default)]
struct Pen<'a> {
    node: Option<usize>,
    point: Option<Point>,
    look: Look,
    line: Option<Line<'a>>,
}

impl<'a> Picture<'_, 'a> {
    /// The same text as a slice of the file, if it is one.
    pub(super) fn at(&self, text: &str) -> &'a str {
        let whole = self.drawing.source.text;
        offset_in(whole, text).map_or(self.blamed, |start| &whole[start..start + text.len()])
    }

    /// Reads a path, which is all of `rest`.
    pub(super) fn path(&mut self, mut rest: &str) -> Result<()> {
        let mut pen = Pen { look: self.look, ..Pen::default() };
        let arrows = self.drawing.arrows.len();
        loop {
            rest = rest.trim_start();
            let (word, after) = tex::word(rest);
            rest = if rest.is_empty() {
                break;
            } else if let Some((options, after)) = tex::group(rest, '[') {
                let look = self.styles.look(options);
                match pen.line.as_mut().filter(|line| line.to.is_none()) {
                    Some(line) => {
                        line.look = line.look.and(look);
                        line.texts.extend(label(options).map(|label| self.macros.shown(label)));
                    }
                    None => pen.look = pen.look.and(look),
                }
                after
            } else if let Some((coordinate, after)) = tex::group(rest, '(') {
                self.reach(&mut pen, coordinate)?;
                after
            } else if matches!(word, "edge" | "to") {
                self.begin_line(&mut pen, word)?;
                after
            } else if ["--", "-|", "|-", ".."].iter().any(|sign| rest.starts_with(sign)) {
                self.begin_line(&mut pen, &rest[..2])?;
                match rest[2..].trim_start().strip_prefix("controls") {
                    Some(points) => after_controls(points),
                    None => &rest[2..],
                }
            } else if matches!(word, "node" | "coordinate") {
                self.node(&mut pen, word, after)?
            } else if word.is_empty() {
                tex::group(rest, '{').map_or(&rest[first_char(rest).len()..], |(_, after)| after)
            } else {
                // `circle`, `arc` and the like, whose parentheses hold no node.
                tex::skip_group(tex::skip_group(after, '['), '(')
            };
        }
        self.end_line(&mut pen)?;
        let is_bare = |index: &usize| {
            let arrow = &self.drawing.arrows[*index];
            arrow.text.is_empty() && !arrow.ends.contains(&None)
        };
        self.unlabelled = (arrows..self.drawing.arrows.len()).next_back().filter(is_bare);
        Ok(())
    }

    fn begin_line(&mut self, pen: &mut Pen<'a>, sign: &str) -> Result<()> {
        let is_edge = sign == "edge";
        // A line through points that are no nodes goes on.
        if let Some(line) =
            pen.line.as_mut().filter(|line| line.to == Some(None) && !line.is_edge && !is_edge)
        {
            line.to = None;
            return Ok(());
        }
        self.end_line(pen)?;
        let look = if is_edge { pen.look.and(self.styles.look("every edge")) } else { pen.look };
        let look = Look { tips: pen.look.tips.or(look.tips), ..look };
        pen.line = Some(Line {
            from: pen.node,
            to: None,
            is_edge,
            look,
            texts: Vec::new(),
            at: self.at(sign),
        });
        Ok(())
    }

    /// Moves to a coordinate, or ends the line there.
    fn reach(&mut self, pen: &mut Pen<'a>, coordinate: &str) -> Result<()> {
        let name = tex::skip_group(coordinate, '[').trim();
        let node = if name.is_empty() { pen.node } else { self.node_at(name)? };
        match pen.line.as_mut().filter(|line| line.to.is_none()) {
            Some(line) => {
                line.to = Some(node);
                if line.is_edge {
                    return Ok(());
                }
            }
            None => self.end_line(pen)?,
        }
        (pen.node, pen.point) = (node, self.point_at(name));
        Ok(())
    }

    fn find(&self, name: &str) -> Option<usize> {
        self.drawing.find(name).or_else(|| self.drawing.find(name.rsplit_once('.')?.0.trim_end()))
    }

    fn point_at(&self, name: &str) -> Option<Point> {
        self.find(name)
            .map_or_else(|| placement::coordinate(name), |node| self.drawing.nodes[node].position)
    }

    /// The node that a coordinate names, perhaps by an anchor. `None` for a mere point.
    fn node_at(&self, name: &str) -> Result<Option<usize>> {
        let is_point = name.contains([',', ':', '$', '|']) || name.starts_with("current ");
        match self.find(name) {
            None if !is_point => {
                let ids = self.drawing.nodes.iter().map(|node| node.id.as_str());
                let hint =
                    suggest(name, ids, "define it first, as in `\\node[state] (q0) {$q_0$};`");
                let message = format!("there is no node {}", cite(name));
                Err(self.drawing.source.error(self.at(name), message).hint(hint))
            }
            node => Ok(node),
        }
    }

    fn end_line(&mut self, pen: &mut Pen<'a>) -> Result<()> {
        let Some(Line { from, to, look, texts, at, .. }) = pen.line.take() else { return Ok(()) };
        let (to, text) = (to.flatten(), texts.join("\n"));
        let [backwards, forwards] = look.tips.unwrap_or_default();
        let is_arrow = backwards || forwards;
        // A plain line to something else, such as a remark, says nothing.
        let joins_states = [from, to]
            .iter()
            .all(|end| end.is_some_and(|end| self.drawing.nodes[end].looks_like_state));
        if look.is_unseen || !(is_arrow || joins_states || !text.is_empty()) {
            return Ok(());
        }
        if backwards {
            self.drawing.add_arrow([to, from], &text, at)?;
        }
        if forwards || !backwards {
            self.drawing.add_arrow([from, to], &text, at)?;
        }
        Ok(())
    }

    /// Reads what follows `node` or `coordinate`, and returns the rest.
    fn node<'t>(&mut self, pen: &mut Pen<'a>, keyword: &str, mut rest: &'t str) -> Result<&'t str> {
        let (mut options, mut name, mut point) =
            (String::new(), None, pen.point.or(Some(Point { x: 0.0, y: 0.0 })));
        loop {
            let (word, after) = tex::word(rest.trim_start());
            rest = if let Some((more, after)) = tex::group(rest, '[') {
                options.extend([more, ","]);
                after
            } else if let Some((coordinate, after)) =
                tex::group(after, '(').filter(|_| word == "at")
            {
                point = self.point_at(coordinate.trim());
                after
            } else if let Some((own, after)) = tex::group(rest, '(').filter(|_| name.is_none()) {
                name = Some(own.trim());
                after
            } else {
                break;
            };
        }
        let (content, rest) =
            tex::group(rest, '{').filter(|_| keyword == "node").unwrap_or(("", rest));
        let (text, own) = (self.macros.shown(content), self.styles.look(&options));
        let is_marked = own.starts || own.accepts;
        if let Some(line) =
            pen.line.as_mut().filter(|_| !is_marked && (name.is_none() || !own.is_state))
        {
            line.texts.extend(Some(text).filter(|text| !text.is_empty()));
            // Other nodes may be placed by a label's name.
            if let Some(name) = name {
                let node = self.drawing.add_node(name, self.at(name))?;
                self.drawing.nodes[node].looks_like_state = false;
            }
            return Ok(rest);
        }
        let look = self.styles.look("every node").and(own);
        let Some(name) = name.or_else(|| {
            options::each(&options).find(|(key, _)| *key == "name").map(|(_, name)| name)
        }) else {
            if !is_marked && !own.is_state {
                self.adopt_label(&text, content);
                return Ok(rest);
            }
            self.add_node(&text, &text, keyword, look, None)?;
            return Ok(rest);
        };
        let look = Look { is_unseen: look.is_unseen || keyword == "coordinate", ..look };
        let point = point
            .and_then(|point| self.spacing.place(&options, point, |other| self.point_at(other)));
        let node = self.add_node(name, &text, keyword, look, point)?;
        pen.node = pen.node.or(Some(node));
        Ok(rest)
    }

    fn add_node(
        &mut self,
        id: &str,
        text: &str,
        keyword: &str,
        look: Look,
        point: Option<Point>,
    ) -> Result<usize> {
        let index = self.drawing.add_node(id, self.at(keyword))?;
        let node = &mut self.drawing.nodes[index];
        node.looks_like_state = look.starts || look.accepts || (look.is_state && !look.is_unseen);
        (node.starts, node.accepts) = (look.starts, look.accepts);
        (node.text, node.position) = (Some(text.to_owned()), point);
        Ok(index)
    }

    /// A text by itself, right after an arrow that has none, is that arrow's label.
    fn adopt_label(&mut self, text: &str, at: &str) {
        let Some(index) = self.unlabelled.take() else { return };
        text.clone_into(&mut self.drawing.arrows[index].text);
        if !self.is_ours {
            self.drawing.source.warn(self.at(at), || {
                let message = format!("{} is read as the label of the arrow before it", cite(text));
                (message, "put a label on its arrow, as in `(p) edge node {a} (q)`".into())
            });
        }
    }
}

/// What follows the `(…) and (…) ..` of a curve.
fn after_controls(mut rest: &str) -> &str {
    for joiner in ["and", ".."] {
        rest = tex::skip_group(rest.trim_start().trim_start_matches('+'), '(').trim_start();
        rest = rest.strip_prefix(joiner).unwrap_or(rest);
    }
    rest
}
