//! `cargo xtask dist`: one archive with all that a user or a packager needs.

use std::env::consts::{ARCH, EXE_SUFFIX, OS};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use flate2::Compression;
use flate2::write::GzEncoder;
use walkdir::WalkDir;

use crate::binary;

/// Each shell, and the name under which it looks for the script.
const COMPLETIONS: [(&str, &str); 4] = [
    ("bash", "automata.bash"),
    ("zsh", "_automata"),
    ("fish", "automata.fish"),
    ("powershell", "_automata.ps1"),
];

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The folder for the archive [default: dist]
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let name = format!("automata-{}-{ARCH}-{OS}", env!("CARGO_PKG_VERSION"));
    let scratch = tempfile::tempdir()?;
    gather(&binary::build()?, &scratch.path().join(&name))?;
    let folder = args.output.clone().unwrap_or_else(|| binary::root().join("dist"));
    let archive = folder.join(format!("{name}.tar.gz"));
    fs::create_dir_all(&folder)?;
    pack(scratch.path(), &archive)
        .with_context(|| format!("cannot write {}", archive.display()))?;
    println!("{}", archive.display());
    Ok(())
}

fn gather(program: &Path, top: &Path) -> Result<()> {
    let root = binary::root();
    for folder in ["completions", "font-licences"] {
        fs::create_dir_all(top.join(folder))?;
    }
    let fonts = root.join("crates").join("render").join("fonts");
    let copies = [
        (program.to_owned(), top.join(format!("automata{EXE_SUFFIX}"))),
        (root.join("LICENSE"), top.join("LICENSE")),
        (root.join("README.md"), top.join("README.md")),
        (fonts.join("README.md"), top.join("font-licences").join("README.md")),
        (
            fonts.join("GUST-FONT-LICENSE.txt"),
            top.join("font-licences").join("GUST-FONT-LICENSE.txt"),
        ),
    ];
    for (from, to) in copies {
        fs::copy(&from, to).with_context(|| format!("cannot copy {}", from.display()))?;
    }
    output_of(Command::new(program).arg("manual").arg(top.join("man1")))?;
    for (shell, name) in COMPLETIONS {
        let script = output_of(Command::new(program).args(["completions", shell]))?;
        fs::write(top.join("completions").join(name), script)?;
    }
    Ok(())
}

fn output_of(command: &mut Command) -> Result<Vec<u8>> {
    let output = command.output()?;
    ensure!(
        output.status.success(),
        "{command:?} failed: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    Ok(output.stdout)
}

/// In order and without times or owners, so that the same files give the same archive.
fn pack(folder: &Path, archive: &Path) -> Result<()> {
    let mut tar = tar::Builder::new(GzEncoder::new(File::create(archive)?, Compression::default()));
    tar.mode(tar::HeaderMode::Deterministic);
    for entry in WalkDir::new(folder).min_depth(1).sort_by_file_name() {
        let path = entry?.into_path();
        tar.append_path_with_name(&path, path.strip_prefix(folder)?)?;
    }
    tar.into_inner()?.finish()?;
    Ok(())
}
