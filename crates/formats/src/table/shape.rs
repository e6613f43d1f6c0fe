//! Tables whose columns are not just the names and then the symbols.
//!
//! A shape puts each row into that usual order, with its marks before its name, so that nothing
//! else has to know where a column stood.

use rustc_hash::FxHashSet;

use super::cell::{self, Marks, is_among};
use super::heading::{self, Role};
use super::rows::{Cell, Row};

#[derive(Clone)]
pub(super) struct Shape {
    pub name: usize,
    /// The columns that mark a state, each with what a "yes" there means.
    marks: Vec<(usize, Marks)>,
    /// Whether a `T` opposes `F`, which otherwise is for "final".
    f_is_false: bool,
    /// Those, and the notes.
    left_out: Vec<usize>,
    /// If each row is one move, the columns of its symbol and its target.
    pub one_move: Option<[usize; 2]>,
}

impl Shape {
    /// `None` if the table is in the usual order.
    pub(super) fn of(header: &Row<'_>, body: &[Row<'_>]) -> Option<Self> {
        // No one arranges a wider table by hand.
        const WIDEST: usize = 200;
        let width = body
            .iter()
            .chain([header])
            .map(|row| row.cells.len())
            .max()
            .filter(|&width| width <= WIDEST)?;
        let texts = |column: usize| {
            body.iter().map(move |row| row.text(column)).filter(|text| !text.is_empty())
        };
        let roles: Vec<Option<Role>> =
            (0..width).map(|column| heading::role(header.text(column))).collect();
        let find = |role: Role| roles.iter().position(|own| *own == Some(role));

        let is_marked_name = |text: &str| {
            let mut marks = Marks::default();
            !marks.strip_all(text).is_empty() && marks.starts
        };
        // States may be called `start` and `final` too, but then no "State" stands over another column.
        let is_name = |text: &str| {
            Marks::of_cell(text).is_none()
                || (find(Role::State).is_none() && text.contains(char::is_alphabetic))
        };
        let first = (0..width).find(|&column| texts(column).any(is_name))?;
        let marked = (first..width).find(|&column| texts(column).any(is_marked_name));
        let name = marked
            .filter(|&column| column == first)
            .or(find(Role::State))
            .or(marked)
            .unwrap_or(first);
        let names: FxHashSet<_> =
            texts(name).map(|text| cell::name(Marks::default().strip_all(text))).collect();
        let holds_states =
            |column: usize| texts(column).all(|text| text == "-" || names.contains(text));

        let is_prose = |text: &str| {
            let mut words = text.split(|c: char| !c.is_alphanumeric());
            text.split(' ').count() > 2
                && words.any(|word| word.len() > 2)
                && !text.contains([',', '"', '{', '('])
                && !text.split(' ').next().is_some_and(|word| names.contains(word))
                && !names.contains(text)
        };

        let mut shape = Self {
            name,
            marks: Vec::new(),
            f_is_false: false,
            left_out: Vec::new(),
            one_move: None,
        };
        let mut is_unusual = name != first;
        for column in (0..width).filter(|&column| column != name) {
            let heading = header.text(column);
            // `start` and `note` are good symbols, where states stand under them.
            let is_symbol = || holds_states(column) && !heading.starts_with(char::is_uppercase);
            match roles[column] {
                None if heading.is_empty() && column < name => {
                    is_unusual |= texts(column).any(|text| text.contains(char::is_alphabetic));
                    shape.marks.push((column, Marks::default()));
                }
                None if heading.len() > 3
                    && texts(column).next().is_some()
                    && texts(column).all(is_prose) => {}
                Some(Role::Marks(yes))
                    if !is_symbol() && texts(column).all(|text| says(text, yes).is_some()) =>
                {
                    shape.f_is_false |= texts(column).any(|text| text.eq_ignore_ascii_case("t"));
                    shape.marks.push((column, yes));
                }
                Some(Role::Notes)
                    if texts(column)
                        .all(|text| !names.contains(text) && !text.starts_with('{'))
                        && !is_symbol() => {}
                Some(Role::Notes) if !is_symbol() && !heading.chars().all(char::is_lowercase) => {}
                _ => continue,
            }
            is_unusual |= !heading.is_empty();
            shape.left_out.push(column);
        }
        let lists_moves = |&[symbol, _]: &[usize; 2]| {
            shape.left_out.len() + 3 == width && (names.len() < body.len() || !holds_states(symbol))
        };
        shape.one_move =
            find(Role::Symbol).zip(find(Role::Target)).map(Into::into).filter(lists_moves);
        (is_unusual || shape.one_move.is_some()).then_some(shape)
    }

    pub(super) fn apply_to_header<'a>(&self, header: Row<'a>) -> Row<'a> {
        self.arrange(header, Marks::default())
    }

    pub(super) fn apply<'a>(&self, row: Row<'a>) -> Row<'a> {
        let said = self.marks.iter().filter_map(|&(column, yes)| match row.text(column) {
            "F" if !self.f_is_false => says("final", yes),
            text => says(text, yes),
        });
        let marks = said.fold(Marks::default(), Marks::or);
        if row.is_split { self.arrange(row, marks) } else { row }
    }

    fn arrange<'a>(&self, row: Row<'a>, marks: Marks) -> Row<'a> {
        let cell = |column: usize| {
            row.cells.get(column).cloned().unwrap_or(Cell { text: "".into(), raw: &row.line[..0] })
        };
        let mut name = cell(self.name);
        if marks.any() && !name.text.is_empty() {
            let signs = [if marks.starts { "→" } else { "" }, if marks.accepts { "*" } else { "" }];
            name.text = (signs.concat() + &name.text).into();
        }
        let others = (0..row.cells.len())
            .filter(|column| *column != self.name && !self.left_out.contains(column));
        let others: Vec<usize> = self.one_move.map_or_else(|| others.collect(), Vec::from);
        let mut cells: Vec<Cell<'a>> =
            [name].into_iter().chain(others.into_iter().map(cell)).collect();
        while cells.pop_if(|cell| cell.text.is_empty()).is_some() {}
        Row { cells, ..row }
    }
}

/// The marks that a cell gives in a column where "yes" means `yes`.
fn says(text: &str, yes: Marks) -> Option<Marks> {
    const YES: &str = "yes y true t 1 x + ja oui sí si sim ✓ ✔ ✔️ ✅ √ ☑ ● •";
    const NO: &str = "no n false f 0 - – — nein non não ✗ ✘ × ❌ ☐";
    let lower = text.to_lowercase();
    match () {
        () if is_among(&lower, YES) => yes.any().then_some(yes),
        () if is_among(&lower, NO) => Some(Marks::default()),
        () => Marks::of_cell(text),
    }
}
