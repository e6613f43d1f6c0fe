//! Names that every system allows.

use std::path::Path;

use crate::walk::portable;

/// A relative path, with `/` between its parts, as a folder that Windows neither refuses nor renames.
pub(crate) fn folder_name(path: &Path) -> String {
    portable(path).split('/').map(allowed).collect::<Vec<_>>().join("/")
}

/// A person's name as the name of a file that is not hidden.
pub(crate) fn file_name(name: &str) -> String {
    let name: String = name.chars().take(60).collect();
    allowed(name.replace(|c: char| c == '/' || c.is_control(), "_").trim_start_matches(['.', ' ']))
}

fn allowed(name: &str) -> String {
    // Windows drops dots and spaces at the end, which would merge two folders.
    let name = name.trim_end_matches(['.', ' ']);
    let mut name = name.replace(['<', '>', ':', '"', '\\', '|', '?', '*'], "_");
    let stem = name.split('.').next().unwrap_or_default().trim_end_matches(' ');
    if name.is_empty() || is_device(&stem.to_ascii_lowercase()) {
        name.insert(stem.len(), '_');
    }
    name
}

/// Whether Windows takes a name for a device, whatever extension follows it.
fn is_device(stem: &str) -> bool {
    let port = stem.strip_prefix("com").or_else(|| stem.strip_prefix("lpt"));
    ["con", "prn", "aux", "nul", "conin$", "conout$"].contains(&stem)
        || port.is_some_and(|port| port.chars().count() == 1 && "0123456789¹²³".contains(port))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_windows_would_refuse_or_rename_changes() {
        let names = [
            ("week 1/ε-moves.v2", "week 1/ε-moves.v2"),
            ("console/com10/null", "console/com10/null"),
            ("AUX/con", "AUX_/con_"),
            ("nul .old/LPT¹", "nul_ .old/LPT¹_"),
            ("a ./b.. ", "a/b"),
            ("(a|b)*?", "(a_b)__"),
            ("a/ ", "a/_"),
        ];
        for (name, folder) in names {
            assert_eq!(folder_name(Path::new(name)), folder);
        }
        assert_eq!(["Con", "../a/b.", ".."].map(file_name), ["Con_", "_a_b", "_"]);
    }
}
