//! The outside programs that read what is painted.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

pub(crate) fn run(command: &mut Command) -> Output {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let printed = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success(), "{command:?} failed:\n{printed}");
    output
}

/// What one of poppler's programs prints about a PDF.
pub(crate) fn poppler(program: &str, pdf: &[u8], arguments: &[&str]) -> String {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("in.pdf"), pdf).unwrap();
    let output = run(Command::new(program).arg("in.pdf").args(arguments).current_dir(&folder));
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    String::from_utf8(output.stdout).unwrap()
}

/// The text of each page.
pub(crate) fn pages(pdf: &[u8]) -> Vec<String> {
    poppler("pdftotext", pdf, &["-raw", "-"]).split_terminator('\u{c}').map(String::from).collect()
}

/// The PDF that pdflatex makes, which must set every character and overfill no slide.
pub(crate) fn pdflatex(source: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("in.tex"), source).unwrap();
    let flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "in.tex"];
    run(Command::new("pdflatex").args(flags).current_dir(&folder));
    let log =
        String::from_utf8_lossy(&fs::read(folder.path().join("in.log")).unwrap()).into_owned();
    let faults: Vec<&str> = (log.lines())
        .filter(|line| line.starts_with("Missing character") || line.starts_with("Overfull"))
        .collect();
    assert_eq!(faults, [""; 0]);
    fs::read(folder.path().join("in.pdf")).unwrap()
}

/// The PDF that LibreOffice makes of a file.
pub(crate) fn libreoffice(name: &str, bytes: &[u8]) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join(name);
    fs::write(&file, bytes).unwrap();
    let profile = format!("-env:UserInstallation=file://{}/profile", folder.path().display());
    let flags = [&profile, "--headless", "--convert-to", "pdf", name];
    run(Command::new("soffice").args(flags).current_dir(&folder));
    fs::read(file.with_extension("pdf")).unwrap()
}

/// The page's markup once its scripts have run in headless Chromium, whose console must stay empty.
pub(crate) fn browse(page: &str, fragment: &str, window: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("page.html");
    fs::write(&file, page).unwrap();
    let mut browser = Command::new(std::env::var_os("CHROMIUM").unwrap_or("chromium".into()));
    browser.args(["--headless", "--disable-gpu", "--disable-quic", "--no-first-run"]);
    browser.args([
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ]);
    browser.args(["--enable-logging=stderr", "--virtual-time-budget=60000", "--dump-dom"]);
    browser.args(is_owned_by_root(&file).then_some("--no-sandbox"));
    browser.arg(format!("--user-data-dir={}", folder.path().join("profile").display()));
    browser.arg(format!("--window-size={window}"));
    let output = run(browser.arg(format!("file://{}{fragment}", file.display())));
    let log = String::from_utf8_lossy(&output.stderr);
    assert_eq!(log.lines().filter(|line| line.contains(":CONSOLE")).collect::<Vec<_>>(), [""; 0]);
    String::from_utf8(output.stdout).unwrap()
}

/// Chromium will not start its sandbox as root.
#[cfg(unix)]
fn is_owned_by_root(file: &Path) -> bool {
    std::os::unix::fs::MetadataExt::uid(&fs::metadata(file).unwrap()) == 0
}

#[cfg(not(unix))]
fn is_owned_by_root(_: &Path) -> bool {
    false
}
