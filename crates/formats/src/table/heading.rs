//! What the words over a column say: which symbol it is for, or that it is for something else.

use super::cell::{Marks, is_among};
use crate::{symbols, token};

/// The words that people put round a symbol.
const FILLERS: &str = "input inputs i/p symbol symbols letter next new state states on for of with when if \
    read reading under upon after is transition transitions move moves successor go goto to δ σ \
    eingabe eingabezeichen folgezustand bei entrada símbolo entrée symbole";

/// A column that is not for a symbol.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// The state whose row it is.
    State,
    /// In a table with a row for each move, its symbol and its target.
    Symbol,
    Target,
    /// What a "yes" in the column marks the state as. It may name the marks instead.
    Marks(Marks),
    Notes,
}

pub(super) fn role(heading: &str) -> Option<Role> {
    const STATE: &str = "state states name statename currentstate presentstate current present from \
        fromstate source sourcestate origin zustand von état etat estado stato origen origem de";
    const SYMBOL: &str = "symbol input inputsymbol read reads on label letter char character event \
        eingabe zeichen symbole entrée entrada símbolo simbolo";
    const TARGET: &str = "to tostate tostates next nextstate nextstates newstate target targets targetstate \
        destination destinationstate dest goesto result folgezustand nach destino para vers";
    const NOTES: &str = "meaning description comment comments note notes remark remarks explanation \
        interpretation invariant purpose represents subset nfastates nfastate no row bedeutung kommentar \
        signification commentaire significado descripción descrição";
    let before_remark = heading
        .split('(')
        .next()
        .filter(|_| heading.len() < 48 && !heading.starts_with(token::is_quote))?;
    let word: String = before_remark
        .chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect();
    let unprefixed = word.strip_prefix("is").unwrap_or(&word);
    let marks =
        Marks::of_words(before_remark).or(Marks::of_words(unprefixed)).filter(|marks| marks.any());
    Some(match () {
        () if is_among(&word, STATE) => Role::State,
        () if is_among(&word, SYMBOL) => Role::Symbol,
        () if is_among(&word, TARGET) => Role::Target,
        () if is_among(&word, NOTES)
            || heading == "#"
            || word.contains("closure")
            || heading == "ε*" =>
        {
            Role::Notes
        }
        () if is_among(&word, "type status kind") => Role::Marks(Marks::default()),
        () if ["F?", "∈ F", "∈ F?", "in F", "in F?"].contains(&heading) => {
            Role::Marks(Marks { starts: false, accepts: true })
        }
        () => Role::Marks(marks?),
    })
}

fn is_filler(word: &str) -> bool {
    word.len() < 20 && is_among(&word.to_lowercase(), FILLERS)
}

/// Whether a heading only says that symbols follow, as "Input" and "Next state" do.
pub(super) fn is_over_symbols(heading: &str) -> bool {
    let mut words = heading.split([' ', '(', ')', '/']).filter(|word| !word.is_empty());
    heading.len() > 3 && words.all(is_filler)
}

/// The symbol in `δ(q, a)`, `Input a`, `next state on 'a'` or `ε-moves`, if there are such words.
pub(super) fn without_words(heading: &str) -> Option<&str> {
    if let Some((function, arguments)) =
        heading.strip_suffix(')').and_then(|call| call.split_once('('))
        && let Some((_, symbol)) = arguments.split_once(',')
        && !function.is_empty()
        && !function.trim_end().contains(' ')
        && !is_over_symbols(function.trim_end())
    {
        return Some(symbol.trim());
    }
    let is_gap = |c: char| " :=()-→".contains(c);
    if heading.starts_with(['-', '=', ':']) {
        return None;
    }
    let mut rest = heading;
    while let Some((_, after)) =
        rest.split_once(is_gap).filter(|(word, _)| word.is_empty() || is_filler(word))
    {
        if after.is_empty() {
            break;
        }
        rest = after;
    }
    while let Some((before, _)) = rest
        .rsplit_once(is_gap)
        .filter(|(before, word)| !before.is_empty() && (word.is_empty() || is_filler(word)))
    {
        rest = before;
    }
    let rest = rest
        .strip_prefix(['\'', '‘'])
        .and_then(|inside| inside.strip_suffix(['\'', '’']))
        .unwrap_or(rest);
    (rest.len() < heading.len() && !rest.is_empty()).then_some(rest)
}

/// The symbols' own text in each heading. Words are taken off a symbol that is itself a word, as
/// in "on hook", only if every heading has some.
pub(super) fn symbol_texts<'h>(headings: impl Iterator<Item = &'h str> + Clone) -> Vec<&'h str> {
    let variable = |heading: &'h str| {
        let (name, value) = without_words(heading).unwrap_or(heading).split_once('=')?;
        let is_letter = name.trim().parse::<char>().is_ok_and(char::is_alphabetic);
        (is_letter && !value.trim().is_empty()).then(|| (name.trim(), value.trim()))
    };
    let first = headings.clone().next().and_then(variable).map(|(name, _)| name);
    let share_variable = headings
        .clone()
        .all(|heading| variable(heading).is_some_and(|(name, _)| Some(name) == first));
    let all_have_words = headings.clone().all(|heading| without_words(heading).is_some());
    let is_short = |text: &&str| {
        let is_single = |item: &str| item.trim().chars().count() == 1;
        symbols::is_epsilon(text)
            || symbols::range(text).is_some()
            || text.split(',').all(is_single)
    };
    let text = |heading: &'h str| match () {
        () if token::unquote(heading).is_quoted => None,
        () if share_variable => variable(heading).map(|(_, value)| value),
        () => without_words(heading).filter(|text| all_have_words || is_short(text)),
    };
    headings.clone().map(|heading| text(heading).unwrap_or(heading)).collect()
}

/// Whether a symbol would be read as something else if it stood bare over a column.
pub(super) fn needs_quotes(symbol: &str) -> bool {
    role(symbol).is_some()
        || is_over_symbols(symbol)
        || symbol_texts([symbol].into_iter()) != [symbol]
}
