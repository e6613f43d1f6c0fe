//! Commands that draw nothing: grading, questions about huge languages, and refusals.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};

use super::inputs::random_dfa;
use super::measure::{Bench, Job};
use super::table::{Table, memory, time};

/// A row for each job, with its time and memory.
fn cost_table(
    bench: &Bench<'_>,
    title: &str,
    jobs: impl IntoIterator<Item = (String, Job)>,
) -> Result<String> {
    let mut table = Table::new(title, ["job", "time", "memory"]);
    for (name, job) in jobs {
        let [cost] = bench.costs([job])?;
        table.row([&name, &time(cost.seconds), &memory(cost.megabytes)]);
    }
    Ok(table.finish())
}

/// A job that is named by its command line.
fn typed(bench: &Bench<'_>, args: &[&str], status: i32) -> (String, Job) {
    let quoted =
        args.iter().map(|arg| if arg.contains('(') { format!("'{arg}'") } else { (*arg).into() });
    (format!("`{}`", quoted.collect::<Vec<_>>().join(" ")), bench.automata(args).exiting(status))
}

pub(super) fn grade(bench: &Bench<'_>, seed: u64) -> Result<String> {
    const SUBMISSIONS: usize = 1_000;
    for index in 0..SUBMISSIONS {
        let (extension, text) = match index % 2 {
            0 => ("fa", format!("regex: (a|b)*abb | (a|b)^{{{}}}abb\n", index % 7)),
            _ => ("att", random_dfa(10, seed.wrapping_add(index as u64))),
        };
        bench.write(Path::new("class").join(format!("{index}.{extension}")), &text)?;
    }
    let job = bench.automata(&["grade", "(a|b)*abb", "class", "-o", "grades.csv"]);
    let name = "`grade` 500 regexes and 500 DFAs, to CSV".to_owned();
    let table = cost_table(bench, "Grading", [(name, job)])?;
    let rows = fs::read_to_string(bench.path("grades.csv"))?.lines().count();
    ensure!(rows == 1 + SUBMISSIONS, "the grades have {rows} lines");
    Ok(table)
}

pub(super) fn queries(bench: &Bench<'_>) -> Result<String> {
    let equiv = typed(bench, &["equiv", "(a|b)*a(a|b)^{40}", "(a|b)*a(a|b)^{40}|babab"], 1);
    // One argument can be only so long, so the symbols come as ten words.
    let run = |symbols: usize| {
        let word = "a".repeat(symbols / 10);
        let args = [&["run", "(a|b)*a(a|b)^{20}"][..], &[word.as_str(); 10]].concat();
        (format!("`run '{}'` on {symbols} symbols", args[1]), bench.automata(&args))
    };
    cost_table(bench, "Questions that need no DFA", [equiv, run(100_000), run(1_000_000)])
}

pub(super) fn refusals(bench: &Bench<'_>) -> Result<String> {
    let commands: [&[&str]; 6] = [
        &["nfa", "((a^{1000})^{1000})^{1000}"],
        &["nfa", "(a*)^{100000}", "--method", "glushkov"],
        &["dfa", "(a|b)*a(a|b)^{30}"],
        &["dfa", "(a|b)*a(a|b)^{1000}"],
        &["dfa", "(a?)^{100000}"],
        &["equiv", "(a|b)*a(a|b)^{30}", "(a|b)*a(a|b)^{31}"],
    ];
    cost_table(bench, "Refusals at the default limits", commands.map(|args| typed(bench, args, 2)))
}
