//! Pieces that many messages need.

/// The candidate that `typed` is most likely a slip for.
pub fn nearest<C: AsRef<str>>(typed: &str, candidates: impl IntoIterator<Item = C>) -> Option<C> {
    let typed = typed.to_lowercase();
    let slips = typed.chars().count().div_ceil(4).min(3);
    let distance = |candidate: &C| strsim::osa_distance(&typed, &candidate.as_ref().to_lowercase());
    let similar = candidates.into_iter().filter(|c| c.as_ref().len().abs_diff(typed.len()) <= 8);
    similar.take(10_000).min_by_key(distance).filter(|best| distance(best) <= slips)
}

/// `1 step`, `2 steps`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `Σ = {a, b}`, cut short if it is long. Symbols that would not show as they are get quotes.
pub fn sigma_is<'s>(symbols: impl IntoIterator<Item = &'s str>) -> String {
    const MOST: usize = 16;
    let show = |(index, symbol): (usize, &str)| {
        let short: String = symbol.chars().take(24).collect();
        match short.contains(|c: char| c.is_whitespace() || c.is_control() || c == ',') {
            _ if index == MOST => "…".to_owned(),
            true => format!("{short:?}"),
            false => short,
        }
    };
    let shown: Vec<String> = symbols.into_iter().take(MOST + 1).enumerate().map(show).collect();
    format!("Σ = {{{}}}", shown.join(", "))
}
