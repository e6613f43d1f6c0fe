use automata_engine::{Diagnostic, Job, MemoryFiles, Outcome};

/// An NFA for the words whose second last symbol is `a`.
pub(crate) const SECOND_LAST: &str = "start: p\naccept: r\np -> p: a, b\np -> q: a\nq -> r: a, b\n";

pub(crate) fn try_with(line: &str, files: &[(&str, &str)]) -> Result<Outcome, Diagnostic> {
    let files =
        files.iter().fold(MemoryFiles::default(), |all, (name, text)| all.with(name, *text));
    Job::from_line(line)?.run(&files)
}

/// Runs a command line, in which `m.fa` is [`SECOND_LAST`].
pub(crate) fn try_run(line: &str) -> Result<Outcome, Diagnostic> {
    try_with(line, &[("m.fa", SECOND_LAST)])
}

pub(crate) fn run(line: &str) -> Outcome {
    try_run(line).unwrap_or_else(|error| panic!("{line}: {error}"))
}

pub(crate) fn file<'a>(outcome: &'a Outcome, name: &str) -> &'a str {
    let found = outcome.files.iter().find(|(own, _)| own == name);
    str::from_utf8(&found.unwrap_or_else(|| panic!("there is no {name}")).1).unwrap()
}
