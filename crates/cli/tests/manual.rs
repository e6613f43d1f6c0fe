//! The manual and the fixtures, as a reader of the checkout meets them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use walkdir::WalkDir;

const AUTOMATA: &str = env!("CARGO_BIN_EXE_automata");

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join("..")
}

/// Each page with its text.
fn pages() -> Vec<(PathBuf, String)> {
    let docs = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = docs
        .chain([root().join("README.md")])
        .filter(|path| path.extension() == Some("md".as_ref()));
    pages.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

#[test]
fn every_fixture_passes_its_checks_and_is_drawn() {
    let (fixtures, out) = (root().join("fixtures"), tempfile::tempdir().unwrap());
    let ran = Command::new(AUTOMATA)
        .arg("batch")
        .arg(&fixtures)
        .arg("-o")
        .arg(out.path())
        .output()
        .unwrap();
    assert!(ran.status.success(), "{}", String::from_utf8_lossy(&ran.stderr));
    for entry in WalkDir::new(&fixtures).into_iter().map(Result::unwrap) {
        if entry.file_type().is_file() {
            let folder =
                out.path().join(entry.path().strip_prefix(&fixtures).unwrap().with_extension(""));
            let mut drawn = WalkDir::new(&folder).into_iter().map(Result::unwrap);
            assert!(drawn.any(|file| file.file_name() == "step-01.svg"), "{}", folder.display());
        }
    }
}

#[test]
#[cfg(unix)]
fn the_shell_blocks_of_each_page_run() {
    let mut blocks = 0;
    for (path, text) in pages() {
        let script: Vec<&str> =
            text.split("```sh\n").skip(1).filter_map(|rest| rest.split("```").next()).collect();
        blocks += script.len();
        let desk = tempfile::tempdir().unwrap();
        let setup = "cp -R \"$FIXTURES\" fixtures; PATH=$(dirname \"$AUTOMATA\"):$PATH\n";
        let ran = Command::new("sh")
            .args(["-exc", &(setup.to_owned() + &script.concat())])
            .envs([("FIXTURES", root().join("fixtures")), ("AUTOMATA", AUTOMATA.into())])
            .current_dir(&desk)
            .output()
            .unwrap();
        assert!(
            ran.status.success(),
            "{}:\n{}",
            path.display(),
            String::from_utf8_lossy(&ran.stderr)
        );
    }
    assert!(blocks >= 10, "only {blocks} blocks were found");
}

#[test]
fn links_lead_to_files_and_headings() {
    let anchor = |heading: &str| -> String {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.chars().filter(|&c| c.is_alphanumeric() || c == '-').collect()
    };
    for (path, text) in pages() {
        // Every second piece between backticks is code, in which brackets make no link.
        let prose: String = text.split('`').step_by(2).collect();
        let links = prose.split("](").skip(1).filter_map(|rest| rest.split(')').next());
        for link in links.filter(|link| !link.starts_with("http")) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            assert!(target.exists(), "{link} in {}", path.display());
            if !heading.is_empty() {
                let text = fs::read_to_string(target).unwrap();
                let mut headings = text.lines().filter(|line| line.starts_with('#'));
                assert!(
                    headings.any(|line| anchor(line) == heading),
                    "{link} in {}",
                    path.display()
                );
            }
        }
    }
}
