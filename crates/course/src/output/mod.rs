//! Writing to disk without ever losing a file or leaving half of one.

pub(crate) mod atomic;
pub(crate) mod folder;
pub(crate) mod manifest;

/// A person's name as the name of a file, which every system allows.
pub(crate) fn file_name(name: &str) -> String {
    let is_barred = |c: char| c.is_control() || "/\\:*?\"<>|".contains(c);
    let name: String = name.chars().take(60).map(|c| if is_barred(c) { '_' } else { c }).collect();
    let name = name.trim_matches(['.', ' ']);
    if name.is_empty() { "_".to_owned() } else { name.to_owned() }
}
