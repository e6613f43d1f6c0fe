//! From a regex to SVG frames: `cargo run --example frames` writes them to `figures/example/`.

use automata_engine::{Job, NoFiles};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let job = Job::from_line("nfa (10*)+(01*) --format svg -o figures/example")?;
    std::fs::create_dir_all("figures/example")?;
    for (name, bytes) in job.run(&NoFiles)?.files {
        std::fs::write(name, bytes)?;
    }
    Ok(())
}
