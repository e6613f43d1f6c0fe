//! Running a command in a scratch folder, for its wall time and its peak memory.
//!
//! Memory comes from GNU `time`, in a run of its own. Asking the kernel directly would report this
//! process's peak whenever that is the larger, since a child inherits it.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

/// A command, and the exit status that shows that it did its job.
pub(super) struct Job {
    program: PathBuf,
    args: Vec<PathBuf>,
    status: i32,
}

impl Job {
    pub(super) fn new(program: impl Into<PathBuf>, args: &[impl AsRef<OsStr>]) -> Self {
        Self { program: program.into(), args: args.iter().map(PathBuf::from).collect(), status: 0 }
    }

    pub(super) fn exiting(self, status: i32) -> Self {
        Self { status, ..self }
    }
}

/// What a job costs.
#[derive(Clone, Copy)]
pub(super) struct Cost {
    pub(super) seconds: f64,
    pub(super) megabytes: f64,
}

pub(super) struct Bench<'a> {
    program: &'a Path,
    runs: usize,
    folder: TempDir,
}

impl<'a> Bench<'a> {
    pub(super) fn new(program: &'a Path, runs: usize) -> Result<Self> {
        Ok(Self { program, runs, folder: TempDir::new()? })
    }

    pub(super) fn automata(&self, args: &[impl AsRef<OsStr>]) -> Job {
        Job::new(self.program, args)
    }

    pub(super) fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.folder.path().join(name)
    }

    pub(super) fn write(&self, name: impl AsRef<Path>, text: &str) -> Result<()> {
        let path = self.path(name);
        path.parent().map(fs::create_dir_all).transpose()?;
        Ok(fs::write(path, text)?)
    }

    /// Removes a folder of output, if it is there.
    pub(super) fn remove(&self, name: &str) -> Result<()> {
        let path = self.path(name);
        if path.exists() {
            fs::remove_dir_all(path)?;
        }
        Ok(())
    }

    /// The wall time of one run.
    pub(super) fn seconds(&self, job: &Job) -> Result<f64> {
        let start = Instant::now();
        self.execute(Command::new(&job.program), job)?;
        Ok(start.elapsed().as_secs_f64())
    }

    /// The peak resident memory of one run.
    pub(super) fn megabytes(&self, job: &Job) -> Result<f64> {
        let mut time = Command::new("time");
        time.args(["--quiet", "--format=%M", "--output=peak"]).arg(&job.program);
        self.execute(time, job)?;
        Ok(fs::read_to_string(self.path("peak"))?.trim().parse::<f64>()? * 1024.0 / 1e6)
    }

    /// The median of each of the times that `run` gives. Rivals that are timed in one call take
    /// turns, so a busy spell on the machine hits both.
    pub(super) fn medians<const N: usize>(
        &self,
        run: impl Fn() -> Result<[f64; N]>,
    ) -> Result<[f64; N]> {
        let mut runs: Vec<[f64; N]> = (0..self.runs).map(|_| run()).collect::<Result<_>>()?;
        Ok(std::array::from_fn(|index| {
            runs.sort_by(|a, b| a[index].total_cmp(&b[index]));
            runs[runs.len() / 2][index]
        }))
    }

    /// The cost of each job, with the jobs taking turns.
    pub(super) fn costs<const N: usize>(&self, jobs: [Job; N]) -> Result<[Cost; N]> {
        let seconds: [f64; N] = self.medians(|| each(|index| self.seconds(&jobs[index])))?;
        let megabytes: [f64; N] = each(|index| self.megabytes(&jobs[index]))?;
        Ok(std::array::from_fn(|index| Cost {
            seconds: seconds[index],
            megabytes: megabytes[index],
        }))
    }

    fn execute(&self, mut command: Command, job: &Job) -> Result<()> {
        command.args(&job.args).current_dir(self.folder.path()).stdout(Stdio::null());
        let output = command.output().with_context(|| {
            let program = command.get_program().display();
            format!("cannot run {program}; the peers are Debian's foma, graphviz and time")
        })?;
        ensure!(
            output.status.code() == Some(job.status),
            "{} ended with {}:\n{}",
            job.program.display(),
            output.status,
            String::from_utf8_lossy(&output.stderr)
        );
        Ok(())
    }
}

fn each<const N: usize>(measure: impl Fn(usize) -> Result<f64>) -> Result<[f64; N]> {
    let mut values = [0.0; N];
    for (index, value) in values.iter_mut().enumerate() {
        *value = measure(index)?;
    }
    Ok(values)
}
