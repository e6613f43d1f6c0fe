//! Drawing: a batch against Graphviz, one with nothing to do, a huge one, a sequence and a figure.

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::time::{Instant, SystemTime};

use anyhow::{Result, ensure};
use rayon::prelude::*;
use walkdir::WalkDir;

use super::inputs;
use super::measure::{Bench, Job};
use super::table::{Table, memory as megabytes, time, times};

const OUT: &str = "out";

fn batch(bench: &Bench<'_>, fixtures: &Path) -> Job {
    bench.automata(&[Path::new("batch"), fixtures, Path::new("-o"), Path::new(OUT)])
}

/// The time of a job that finds no earlier output.
fn from_scratch(bench: &Bench<'_>, job: &Job) -> Result<f64> {
    bench.remove(OUT)?;
    bench.seconds(job)
}

/// Every file of the output, with the time of its last change.
fn output(bench: &Bench<'_>) -> Result<BTreeMap<PathBuf, SystemTime>> {
    let mut files = BTreeMap::new();
    for entry in WalkDir::new(bench.path(OUT)) {
        let entry = entry?;
        if entry.file_type().is_file() {
            files.insert(entry.path().to_owned(), entry.metadata()?.modified()?);
        }
    }
    Ok(files)
}

/// The DOT file of each figure in the output.
fn frames(bench: &Bench<'_>) -> Result<Vec<PathBuf>> {
    let is_dot = |path: &PathBuf| path.extension() == Some(OsStr::new("dot"));
    let frames: Vec<PathBuf> = output(bench)?.into_keys().filter(is_dot).collect();
    ensure!(!frames.is_empty(), "no frame was drawn");
    Ok(frames)
}

pub(super) fn against_dot(bench: &Bench<'_>, fixtures: &Path) -> Result<String> {
    let job = batch(bench, fixtures);
    from_scratch(bench, &job)?;
    let frames = frames(bench)?;
    let [ours, dot] = bench.medians(|| {
        let ours = from_scratch(bench, &job)?;
        let start = Instant::now();
        frames.par_iter().try_for_each(|frame| {
            let dot = Job::new("dot", &[Path::new("-Tsvg"), Path::new("-O"), frame]);
            bench.seconds(&dot).map(drop)
        })?;
        Ok([ours, start.elapsed().as_secs_f64()])
    })?;

    let header = ["job", "frames", "cores", "automata", "`dot -Tsvg` per frame", "faster"];
    let mut table = Table::new("Drawing the fixtures, against Graphviz", header);
    let cores = rayon::current_num_threads();
    table.row([
        &"`batch fixtures`",
        &frames.len(),
        &cores,
        &time(ours),
        &time(dot),
        &times(dot / ours),
    ]);
    Ok(table.finish())
}

pub(super) fn rerun(bench: &Bench<'_>, fixtures: &Path) -> Result<String> {
    let job = batch(bench, fixtures);
    let [first, again] = bench.medians(|| {
        let first = from_scratch(bench, &job)?;
        let before = output(bench)?;
        let again = bench.seconds(&job)?;
        ensure!(output(bench)? == before, "a rerun with nothing changed touched a file");
        Ok([first, again])
    })?;
    let mut table = Table::new("Drawing them again", ["job", "first run", "unchanged", "faster"]);
    table.row([&"`batch fixtures`", &time(first), &time(again), &times(first / again)]);
    Ok(table.finish())
}

pub(super) fn sequences(bench: &Bench<'_>) -> Result<String> {
    let mut table = Table::new("One sequence, start to exit", ["command", "frames", "time"]);
    for [command, regex] in [
        ["nfa", "(10*)+(01*)"],
        ["dfa", "(a|b)*abb"],
        ["minimize", "(a|b)*a(a|b)(a|b)"],
        ["regex", "(0|10*1)*"],
    ] {
        let job = bench.automata(&[command, regex, "-o", OUT]);
        let [seconds] = bench.medians(|| Ok([from_scratch(bench, &job)?]))?;
        table.row([
            &format!("`{command} '{regex}' -o {OUT}`"),
            &frames(bench)?.len(),
            &time(seconds),
        ]);
    }
    Ok(table.finish())
}

pub(super) fn single(bench: &Bench<'_>, seed: u64) -> Result<String> {
    const SAMPLES: usize = 9;
    let mut table = Table::new("One figure of a random DFA, start to exit", ["states", "time"]);
    for states in [1, 10, 20, 40, 300] {
        let dfas = (seed..).map(|seed| inputs::random_dfa(states * 5 / 4, seed));
        let mut total = 0.0;
        for dfa in dfas.filter(|dfa| inputs::state_count(dfa) == states).take(SAMPLES) {
            bench.write("dfa.att", &dfa)?;
            let job = bench.automata(&["show", "dfa.att", "-o", "dfa.svg"]);
            total += bench.medians(|| Ok([bench.seconds(&job)?]))?[0];
        }
        table.row([&states, &time(total / SAMPLES as f64)]);
    }
    Ok(table.finish())
}

pub(super) fn memory(bench: &Bench<'_>) -> Result<String> {
    let mut table = Table::new("Memory of a batch", ["fixtures, one figure each", "memory"]);
    for count in [1_000, 10_000] {
        for index in 0..count {
            let text = format!("regex: ({:b})*\nshow: show\n", index % 16);
            bench.write(
                Path::new("in").join(format!("{}", index / 100)).join(format!("{index}.fa")),
                &text,
            )?;
        }
        bench.remove(OUT)?;
        table.row([&count, &megabytes(bench.megabytes(&batch(bench, Path::new("in")))?)]);
    }
    Ok(table.finish())
}
