//! `cargo xtask dist`: one archive with all that a user or a packager needs.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use flate2::Compression;
use flate2::write::{DeflateEncoder, GzEncoder};
use rawzip::time::UtcDateTime;
use rawzip::{CompressionMethod, ZipArchiveWriter};
use walkdir::WalkDir;

use crate::binary::{self, output_of};
use crate::target::Target;

/// The first of January 1980, the earliest date that a ZIP archive can give.
const ZIP_EPOCH: i64 = 315_532_800;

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
    /// The system to build for: `windows`, `linux` or a target of Rust's [default: this one]
    #[arg(long)]
    target: Option<String>,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let host = Target::host()?;
    let target = args.target.as_deref().map_or_else(|| host.clone(), Target::named);
    let program = build(&target)?;
    let runnable = if target == host { program.clone() } else { binary::build()? };

    let name = format!("automata-{}-{}", env!("CARGO_PKG_VERSION"), target.label());
    let scratch = tempfile::tempdir()?;
    gather(&program, &runnable, &scratch.path().join(&name))?;
    let folder = args.output.clone().unwrap_or_else(|| binary::root().join("dist"));
    fs::create_dir_all(&folder)?;
    let archive = folder.join(name + if target.is_windows() { ".zip" } else { ".tar.gz" });
    let pack = if target.is_windows() { pack_zip } else { pack_tar };
    pack(scratch.path(), &archive)
        .with_context(|| format!("cannot write {}", archive.display()))?;
    println!("{}", archive.display());
    Ok(())
}

/// With the C library inside, so that it runs on an older Linux or a bare Windows. macOS forbids that.
fn build(target: &Target) -> Result<PathBuf> {
    let mut flags = vec!["-Cstrip=symbols"];
    if !target.0.contains("-apple-") {
        flags.push("-Ctarget-feature=+crt-static");
    }
    let what = ["--release", "--package", "automata-cli", "--bin", "automata"];
    binary::product(target.cargo()?.args(what), &flags)
}

/// `runnable` is the same program for this machine, which writes the manual and the completions.
fn gather(program: &Path, runnable: &Path, top: &Path) -> Result<()> {
    let root = binary::root();
    for folder in ["completions", "font-licences"] {
        fs::create_dir_all(top.join(folder))?;
    }
    let fonts = root.join("crates").join("render").join("fonts");
    let copies = [
        (program.to_owned(), top.join(program.file_name().unwrap_or_default())),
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
    output_of(Command::new(runnable).arg("manual").arg(top.join("man1")))?;
    for (shell, name) in COMPLETIONS {
        let script = output_of(Command::new(runnable).args(["completions", shell]))?;
        fs::write(top.join("completions").join(name), script)?;
    }
    Ok(())
}

/// In order and without times or owners, so that the same files give the same archive.
fn pack_tar(folder: &Path, archive: &Path) -> Result<()> {
    let mut tar = tar::Builder::new(GzEncoder::new(File::create(archive)?, Compression::default()));
    tar.mode(tar::HeaderMode::Deterministic);
    for entry in WalkDir::new(folder).min_depth(1).sort_by_file_name() {
        let path = entry?.into_path();
        tar.append_path_with_name(&path, path.strip_prefix(folder)?)?;
    }
    tar.into_inner()?.finish()?;
    Ok(())
}

fn pack_zip(folder: &Path, archive: &Path) -> Result<()> {
    let mut zip = ZipArchiveWriter::new(File::create(archive)?);
    for entry in WalkDir::new(folder).sort_by_file_name() {
        let path = entry?.into_path();
        if path.is_file() {
            let name = path.strip_prefix(folder)?.to_string_lossy().replace('\\', "/");
            let file = zip.new_file(name.as_str()).compression_method(CompressionMethod::DEFLATE);
            let (mut entry, checks) =
                file.last_modified(UtcDateTime::from_unix(ZIP_EPOCH)).start()?;
            let mut contents = checks.wrap(DeflateEncoder::new(&mut entry, Compression::default()));
            io::copy(&mut File::open(&path)?, &mut contents)?;
            let (encoder, summary) = contents.finish()?;
            encoder.finish()?;
            entry.finish(summary)?;
        }
    }
    zip.finish()?;
    Ok(())
}
