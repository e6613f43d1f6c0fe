//! The `automata` command: it reads the arguments, hands the work to `automata-course`, and reports.

mod arguments;
mod terminal;

use std::ffi::OsString;
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs, thread};

use automata_course::{Batch, Diagnostic, Job, Observer, STACK_SIZE, explain, init};
use clap::error::ErrorKind;
use clap::{CommandFactory, FromArgMatches};

use crate::arguments::{Arguments, Command, grammar};
use crate::terminal::Terminal;

const NO: u8 = 1;
const ERROR: u8 = 2;

fn main() -> ExitCode {
    let terminal = Terminal::new();
    let words: Vec<OsString> = env::args_os().collect();
    let work = || run(&words, &terminal);
    // Some systems give the main thread too little stack for input that is nested to the limit.
    let outcome = thread::scope(|scope| {
        match thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, work) {
            Ok(worker) => worker.join().unwrap_or_else(|_| Err(crashed())),
            Err(_) => work(),
        }
    });
    match outcome {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(NO),
        Err(error) => {
            terminal.report(&error);
            ExitCode::from(ERROR)
        }
    }
}

/// Does what the words say, and tells whether the answer was yes.
fn run(words: &[OsString], terminal: &Terminal) -> Result<bool, Diagnostic> {
    let (first, chained) = Job::split(words);
    let command = match grammar()
        .try_get_matches_from(first)
        .and_then(|found| Arguments::from_arg_matches(&found))
    {
        Ok(arguments) => arguments.command,
        Err(error) if error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => {
            error.exit()
        }
        Err(error) if error.use_stderr() => return Err(explain(&error)),
        Err(help) => help.exit(),
    };
    let out = &mut io::stdout().lock();
    match command {
        Command::Job(request) => {
            let done = Job::from(request).then(chained)?.run(out, terminal)?;
            done.written.iter().for_each(|line| terminal.mention(line));
            return Ok(done.is_yes);
        }
        _ if !chained.is_empty() => {
            let error = Diagnostic::error("this command makes no automaton for `then` to work on");
            return Err(error.with_hint("run the two commands one after the other"));
        }
        Command::Batch { batch, watch: true } => watch(&batch, terminal)?,
        Command::Batch { batch, watch: false } => {
            let summary = batch.run(terminal)?;
            terminal.say(&summary);
            return Ok(summary.is_success());
        }
        Command::Grade(grading) => terminal.say(grading.run(out, terminal)?),
        Command::Exercise(exercise) => {
            exercise.run(out, terminal)?.iter().for_each(|line| terminal.say(line))
        }
        Command::Sheet(sheet) => terminal.say(sheet.run(terminal)?),
        Command::Init { folder } => {
            init(&folder)?;
            let name = folder.display().to_string();
            let name = if name.contains(' ') { format!("\"{name}\"") } else { name };
            terminal.say(format!(
                "wrote a course to start from; draw it with: automata batch {name} -o figures"
            ));
        }
        // A closed pipe is no fault.
        Command::Wording { language } => _ = out.write_all(language.catalogue().as_bytes()),
        Command::Completions { shell } => {
            // The generator panics on a closed pipe, which is no fault.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "automata", &mut script);
            let _ = out.write_all(&script);
        }
        Command::Manual { folder } => manual(&folder)?,
    }
    Ok(true)
}

fn watch(batch: &Batch, terminal: &Terminal) -> Result<(), Diagnostic> {
    terminal.say("watching for changes; Ctrl-C stops");
    batch.watch(terminal, |outcome| {
        match outcome {
            Ok(summary) => terminal.say(summary),
            Err(error) => terminal.report(&error),
        }
        ControlFlow::Continue(())
    })
}

fn manual(folder: &Path) -> Result<(), Diagnostic> {
    let written = fs::create_dir_all(folder)
        .and_then(|()| clap_mangen::generate_to(Arguments::command(), folder));
    written.map_err(|error| {
        Diagnostic::error(format!("cannot write in {}: {error}", folder.display()))
            .with_hint("name another folder")
    })
}

fn crashed() -> Diagnostic {
    Diagnostic::error("automata failed")
        .with_hint("this is a bug; please report it with the command and its input")
}
