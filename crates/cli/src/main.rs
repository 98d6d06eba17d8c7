//! The `girard` command: arguments in, text out.

mod arguments;
mod batch;
mod failure;
mod input;
mod manual;
mod memory;
mod progress;

use std::io::{self, BufWriter, Write};
use std::mem::ManuallyDrop;
use std::process::ExitCode;
use std::thread;
use std::time::Duration;

use arguments::{Arguments, Command};
use failure::{Failure, caught};
use girard::ring::Quantity;
use girard_calculator::Question;

/// Polynomials are trees as deep as their variables are many. The pages of a stack cost nothing until used.
const STACK_BYTES: usize = 64 << 20;

/// What a Unix main thread has, which is enough within the limits.
const MAIN_STACK_BYTES: usize = 8 << 20;

/// How long after its time-out a job may take to stop by itself.
const GRACE: Duration = Duration::from_millis(100);

fn main() -> ExitCode {
    let arguments = Arguments::from_command_line();
    let is_limited = arguments.options.control().limit(Quantity::Nesting).is_finite();
    let is_shallow = is_limited && matches!(arguments.command, Command::Algebra(_));
    // Rayon starts its pool when it is first needed, with the stacks that this variable gives every new thread.
    #[expect(unsafe_code, reason = "the environment is unsafe to change")]
    // SAFETY: there is no other thread yet.
    unsafe {
        std::env::set_var("RUST_MIN_STACK", if is_shallow { MAIN_STACK_BYTES } else { STACK_BYTES }.to_string());
    }
    memory::watch();
    failure::quieten_overflows();
    let job = || caught(|| run(arguments));
    // A thread costs a tenth of a small job.
    let outcome = if cfg!(unix) && is_limited { job() } else { on_new_thread(job) };
    outcome.map_or_else(|failure| failure.report().into(), |()| ExitCode::SUCCESS)
}

fn on_new_thread(job: impl FnOnce() -> Result<(), Failure> + Send + 'static) -> Result<(), Failure> {
    let ended = thread::Builder::new().spawn(job).map_err(Failure::Threads)?.join();
    ended.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

fn run(Arguments { command, options }: Arguments) -> Result<(), Failure> {
    if let Some(threads) = options.threads() {
        let pool = rayon_core::ThreadPoolBuilder::new().num_threads(threads);
        pool.build_global().map_err(|error| Failure::Threads(io::Error::other(error)))?;
    }
    if let Some(timeout) = options.timeout() {
        exit_after(timeout);
    }
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match command {
        Command::Algebra(command) => {
            let bar = progress::Bar::on_terminal();
            let control = bar.iter().fold(options.control(), |control, bar| control.with_progress(bar.observer()));
            let warn = |warning| drop(writeln!(io::stderr(), "warning: {warning}"));
            let mut files = input::Files { is_stdin_free: true, warn };
            let answer = control.run(|| Question::new(command, options).answer(&mut files));
            drop(bar);
            // The process is about to end, which frees a large answer faster than walking it does.
            ManuallyDrop::new(answer?).write(&mut out)?;
        }
        Command::Batch { keep_lines } => batch::run(&options, keep_lines, &mut out)?,
        Command::Completions { shell } => manual::completions(shell, &mut out)?,
        Command::Man => manual::man_page(&mut out)?,
    }
    Ok(out.flush()?)
}

/// Ends the process on time even inside a step that cannot be interrupted, such as one huge product.
fn exit_after(timeout: Duration) {
    thread::spawn(move || {
        thread::sleep(timeout + GRACE);
        std::process::exit(Failure::from(girard::Error::TimedOut(timeout)).report().into());
    });
}
