//! `cargo xtask web`: the engine, its scripts and its style as one page.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use anyhow::{Context, Result, ensure};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use flate2::Compression;
use flate2::write::GzEncoder;

use crate::binary::{self, output_of};
use crate::target::Target;

/// They share one scope, so each comes after those whose constants it reads.
const SCRIPTS: [&str; 7] = [
    "render/src/paint/html/steps.js",
    "web/page/elements.js",
    "web/page/link.js",
    "web/page/runner.js",
    "web/page/fields.js",
    "web/page/results.js",
    "web/page/main.js",
];

/// The default is too small for input that is nested to the limit.
const STACK: &str = "-Clink-arg=-zstack-size=8388608";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The file to write
    #[arg(short, long, value_name = "FILE", default_value = "automata.html")]
    output: PathBuf,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let what = ["--profile", "web", "--package", "automata-web", "--crate-type", "cdylib"];
    let mut cargo = Target::named("wasm32-unknown-unknown").cargo()?;
    let module = binary::product(cargo.args(what), &[STACK])?;
    let bound = tempfile::tempdir()?;
    let mut bind = binary::cargo();
    bind.args(["run", "--locked", "--package", "xtask", "--features", "bind", "--bin", "bind"]);
    output_of(bind.arg(module).arg(bound.path()).stderr(Stdio::inherit()))?;

    let page = assemble(bound.path())?;
    fs::create_dir_all(args.output.parent().unwrap_or(Path::new("")))
        .and_then(|()| fs::write(&args.output, &page))
        .with_context(|| format!("cannot write {}", args.output.display()))?;
    println!("{} ({} bytes)", args.output.display(), page.len());
    Ok(())
}

fn assemble(bound: &Path) -> Result<String> {
    let read = |name: &str| {
        let path = binary::root().join("crates").join(name);
        fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))
    };
    let mut engine = GzEncoder::new(Vec::new(), Compression::best());
    engine.write_all(&fs::read(bound.join("engine_bg.wasm"))?)?;
    let parts = [
        ("deck-style", read("render/src/paint/html/page.css")?),
        ("style", read("web/page/style.css")?),
        ("script", SCRIPTS.into_iter().map(read).collect::<Result<String>>()?),
        ("worker", read("web/page/worker.js")?),
        ("glue", fs::read_to_string(bound.join("engine.js"))?),
        ("engine", STANDARD.encode(engine.finish()?)),
    ];
    parts.into_iter().try_fold(read("web/page/index.html")?, |page, (name, part)| {
        ensure!(!part.contains("</script") && !part.contains("</style"), "{name} ends its element");
        let (before, after) =
            page.split_once(&format!("/*{name}*/")).context("the page lacks a slot")?;
        Ok([before, &part, after].concat())
    })
}
