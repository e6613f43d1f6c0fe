//! The engine on large automata: against foma, and against itself at ten times the size.

use std::fs;

use anyhow::{Result, ensure};

use super::inputs::{cycle, random_dfa, random_nfa, state_count, suffix, word_list};
use super::measure::{Bench, Cost, Job};
use super::table::{Table, memory, time, times};

pub(super) fn against_foma(bench: &Bench<'_>, seed: u64) -> Result<String> {
    let header = ["input", "states", "automata", "foma", "faster", "memory", "foma's memory"];
    let mut table = Table::new("Minimising, against foma", header);
    let mut ratios = Vec::new();
    for (name, text) in [
        ("17th symbol from the end", suffix(17)),
        ("20th symbol from the end", suffix(20)),
        ("random NFA, 100 states", random_nfa(100, seed)),
        ("random DFA, 1,000,000 states", random_dfa(1_000_000, seed)),
        ("100,000 words", word_list(100_000, seed)),
    ] {
        bench.write("in.att", &text)?;
        // foma exits with 0 whatever happens, so only its output shows that it did the job.
        bench.write("foma.att", "")?;
        let script = ["read att in.att", "determinize net", "minimize net", "write att foma.att"];
        let script = script.map(|command| ["-e", command]).concat();
        let foma = Job::new("foma", &[&["-q"], &*script, &["-s"]].concat());
        let [ours, foma] = bench.costs([minimize(bench, "in.att"), foma])?;

        let count = |name| fs::read_to_string(bench.path(name)).map(|text| state_count(&text));
        let (states, foma_states) = (count("out.att")?, count("foma.att")?);
        ensure!(states == foma_states, "{name}: {states} states, but foma has {foma_states}");
        ratios.push(foma.seconds / ours.seconds);
        table.row([
            &name,
            &states,
            &time(ours.seconds),
            &time(foma.seconds),
            &times(foma.seconds / ours.seconds),
            &memory(ours.megabytes),
            &memory(foma.megabytes),
        ]);
    }
    let mean = ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64);
    table.row([&"geometric mean", &"", &"", &"", &times(mean), &"", &""]);
    Ok(table.finish())
}

fn minimize(bench: &Bench<'_>, input: &str) -> Job {
    bench.automata(&["minimize", input, "--partial", "-o", "out.att"])
}

pub(super) fn growth(bench: &Bench<'_>, seed: u64) -> Result<String> {
    let header = ["job", "time", "at 10×", "growth", "memory", "at 10×", "growth"];
    let mut table = Table::new("Ten times the input", header);
    let mut compare = |name: &str, jobs| -> Result<()> {
        let [small, large]: [Cost; 2] = bench.costs(jobs)?;
        table.row([
            &name,
            &time(small.seconds),
            &time(large.seconds),
            &times(large.seconds / small.seconds),
            &memory(small.megabytes),
            &memory(large.megabytes),
            &times(large.megabytes / small.megabytes),
        ]);
        Ok(())
    };
    let inputs: [(&str, &dyn Fn(usize) -> String); 3] = [
        ("`minimize` a random DFA of 100,000 states", &|size| random_dfa(size, seed)),
        ("`minimize` a cycle of 100,000 states", &cycle),
        ("`minimize` 10,000 words", &|size| word_list(size / 10, seed)),
    ];
    for (name, make) in inputs {
        bench.write("small.att", &make(100_000))?;
        bench.write("large.att", &make(1_000_000))?;
        compare(name, ["small.att", "large.att"].map(|input| minimize(bench, input)))?;
    }
    for command in ["nfa", "dfa"] {
        let job = |copies| bench.automata(&[command, &format!("(a|b)^{{{copies}}}")]);
        compare(&format!("`{command} '(a|b)^{{30000}}'`"), [30_000, 300_000].map(job))?;
    }
    Ok(table.finish())
}
