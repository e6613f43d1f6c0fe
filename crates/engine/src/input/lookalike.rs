//! Hints for an operand that was probably meant as another file, or as a file at all.

use std::path::Path;

use automata_diagnostic::{Diagnostic, Result, nearest};

use super::operand::rank;
use crate::files::{Files, Found, folder_of};

/// Refuses a regex that names a file, and warns of one that was probably meant to.
pub(super) fn mistaken_file(
    files: &dyn Files,
    regex: &str,
    folder: &Path,
) -> Result<Option<Diagnostic>> {
    let path = folder.join(regex);
    if files.find(&path) == Found::File {
        let error =
            Diagnostic::error(format!("`{regex}` is a regex, and also the name of a file here"));
        return Err(
            error.with_hint(format!("write ./{regex} for the file, or re:{regex} for the regex"))
        );
    }
    let is_wordlike = regex.chars().all(|c| c.is_alphanumeric() || "._-".contains(c));
    let mut letters: Vec<char> = regex.chars().filter(|c| c.is_alphabetic()).collect();
    letters.sort_unstable();
    letters.dedup();
    if !is_wordlike || letters.len() < 3 {
        return Ok(None);
    }
    let file = similar_file(files, &path).filter(|name| rank(Path::new(name)).is_some());
    let remedy = match file {
        Some(name) => format!("for the file, write {name}"),
        None if files.find(&path) == Found::Folder => {
            format!("to draw the folder, write `automata batch {regex}`")
        }
        None => return Ok(None),
    };
    let warning = Diagnostic::warning(format!("`{regex}` is read as a regex"));
    Ok(Some(warning.with_hint(format!("{remedy}; for the regex, re:{regex}"))))
}

pub(super) fn missing_operand(
    files: &dyn Files,
    error: Diagnostic,
    typed: &str,
    path: &Path,
) -> Diagnostic {
    match similar_file(files, path) {
        Some(name) => error.with_hint(format!("did you mean {name}?")),
        None if files.find(path) != Found::Nothing || !typed.contains(['*', '|', '(', '+']) => {
            error
        }
        None => error.with_hint(format!("if it is a regex, write 're:{typed}'")),
    }
}

/// If there is no file at `path`, one beside it that has its stem or nearly its name.
pub(super) fn similar_file(files: &dyn Files, path: &Path) -> Option<String> {
    if files.find(path) == Found::File {
        return None;
    }
    let mut names = files.names_in(folder_of(path));
    names.retain(|name| rank(Path::new(name)).is_some());
    names.sort_unstable();
    let same_stem = names.iter().find(|name| Path::new(name).file_stem() == path.file_stem());
    same_stem.or_else(|| nearest(path.file_name()?.to_str()?, &names)).cloned()
}

/// Whether what looks like a path is a regex such as `(a/b)*`: it has an operator and no extension,
/// and not even its folder is there.
pub(super) fn is_regex_with_slash(files: &dyn Files, typed: &str, folder: &Path) -> bool {
    let path = folder.join(typed);
    let is_delimited = typed.starts_with('/') && (typed.ends_with('/') || typed.ends_with("/g"));
    let has_extension = path
        .extension()
        .is_some_and(|ending| ending.to_string_lossy().chars().all(char::is_alphanumeric));
    (typed.contains(['*', '|', '∪']) || typed.starts_with('(') || typed.starts_with("/^"))
        && !has_extension
        && !typed.starts_with(['.', '~'])
        && !typed.contains("/*")
        && files.find(&path) == Found::Nothing
        && (is_delimited || files.find(folder_of(&path)) == Found::Nothing)
}
