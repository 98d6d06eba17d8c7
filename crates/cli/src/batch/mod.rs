//! One command a line: lines are read as they come, run on all cores, and answered in order.

mod lines;
mod worker;

use std::io::{self, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::Instant;

use girard::Error;
use girard::syntax::FORMAT_VERSION;
use girard_calculator::{Format, Options};

use crate::failure::Failure;
use worker::{Deadline, Event, Pool, Task};

/// How many lines each thread may be ahead of the output. With [`EVENTS_AHEAD`], it keeps memory flat.
const LINES_AHEAD: usize = 64;

/// How many pieces of one answer may wait for their turn.
const EVENTS_AHEAD: usize = 4;

/// A line's number, and where news of it comes from, unless it is empty or a remark.
type Ticket = (u64, Option<Receiver<Event>>);

pub(crate) fn run(options: &Options, keep_lines: bool, out: &mut dyn Write) -> Result<(), Failure> {
    let threads = options.threads().unwrap_or_else(|| thread::available_parallelism().map_or(1, Into::into));
    let (tasks, queue) = mpsc::channel();
    let (tickets, in_order) = mpsc::sync_channel(threads * LINES_AHEAD);
    let pool = Pool::new(queue, options.clone());
    (0..threads).try_for_each(|_| pool.add_thread())?;
    // No thread is scoped, so that a closed pipe need not wait for them.
    let reader = thread::Builder::new().spawn(move || read(&tasks, &tickets)).map_err(Failure::Threads)?;
    let mut writer = Writer { out, pool, keep_lines, format: options.format(), open_line: OpenLine::None };
    let (mut lines, mut failed, mut status) = (0, 0, 0);
    while let Ok((number, events)) = writer.receive(&in_order, None)? {
        writer.format = options.format();
        let Some(events) = events else {
            writer.stand_in("skipped", "")?;
            continue;
        };
        lines += 1;
        if let Err(failure) = writer.answer(number, &events)? {
            writer.fail(number, &failure)?;
            (failed, status) = (failed + 1, status.max(failure.status()));
        }
    }
    match reader.join() {
        Ok(Err(error)) => Err(Error::Invalid(format!("cannot read standard input: {error}")).into()),
        _ if failed > 0 => Err(Failure::Batch { failed, lines, status }),
        _ => Ok(()),
    }
}

fn read(tasks: &mpsc::Sender<Task>, tickets: &SyncSender<Ticket>) -> io::Result<()> {
    for (number, line) in (1..).zip(lines::lines(io::stdin().lock())?) {
        let line = line?.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{1a}')).to_owned();
        let (news, events) = mpsc::sync_channel(EVENTS_AHEAD);
        let is_command = !line.is_empty() && !line.starts_with('#');
        if is_command && tasks.send((line, news)).is_err()
            || tickets.send((number, is_command.then_some(events))).is_err()
        {
            break;
        }
    }
    Ok(())
}

struct Writer<'a> {
    out: &'a mut dyn Write,
    pool: Pool,
    keep_lines: bool,
    /// That of the line in hand.
    format: Format,
    open_line: OpenLine,
}

/// How the output stands within a line.
#[derive(Clone, Copy, PartialEq)]
enum OpenLine {
    None,
    Unfinished,
    /// `--keep-lines` holds back a line break, in case the answer goes on.
    Finished,
}

impl Writer<'_> {
    /// Prints one answer as it comes, and gives up on it at its deadline.
    fn answer(&mut self, number: u64, events: &Receiver<Event>) -> Result<Result<(), Failure>, Failure> {
        let mut deadline: Option<Deadline> = None;
        loop {
            match (self.receive(events, deadline.map(Deadline::with_grace))?, deadline) {
                (Ok(Event::Started(format, limit)), _) => (self.format, deadline) = (format, limit),
                (Ok(Event::Warning(warning)), _) => self.report(format_args!("warning: line {number}: {warning}"))?,
                (Ok(Event::Text(text)), _) => {
                    // From here on the line's own thread keeps the time, since writing takes short steps.
                    deadline = None;
                    self.text(&text)?;
                }
                (Ok(Event::Ended(Ok(text))), _) => {
                    self.text(&text)?;
                    self.open_line = OpenLine::None;
                    if self.keep_lines {
                        writeln!(self.out)?;
                    }
                    return Ok(Ok(()));
                }
                (Ok(Event::Ended(Err(failure))), _) => return Ok(Err(failure)),
                (Err(RecvTimeoutError::Timeout), Some(deadline)) => {
                    // Its thread is in a step that cannot be interrupted, and ends after that step.
                    self.pool.add_thread()?;
                    return Ok(Err(Error::TimedOut(deadline.allowed).into()));
                }
                (Err(_), _) => return Ok(Err(Failure::Internal("its thread stopped".into()))),
            }
        }
    }

    /// Prints a piece of an answer.
    fn text(&mut self, text: &[u8]) -> io::Result<()> {
        if !self.keep_lines {
            self.open_line = text
                .last()
                .map_or(self.open_line, |&last| if last == b'\n' { OpenLine::None } else { OpenLine::Unfinished });
            return self.out.write_all(text);
        }
        for line in text.split_inclusive(|&byte| byte == b'\n') {
            if self.open_line == OpenLine::Finished {
                self.out.write_all(if self.format == Format::Latex { b" " } else { b"; " })?;
            }
            let finished = line.strip_suffix(b"\n");
            self.open_line = if finished.is_some() { OpenLine::Finished } else { OpenLine::Unfinished };
            self.out.write_all(finished.unwrap_or(line))?;
        }
        Ok(())
    }

    fn fail(&mut self, number: u64, failure: &Failure) -> io::Result<()> {
        let message = failure.to_string();
        if std::mem::replace(&mut self.open_line, OpenLine::None) != OpenLine::None {
            // What is printed of a long answer cannot be taken back.
            writeln!(self.out, "{}", if self.keep_lines { " error: cut short" } else { "" })?;
        } else if self.format == Format::Json {
            let (status, message) = (failure.status(), serde_json::Value::from(message.as_str()));
            self.stand_in("error", &format!(r#","line":{number},"status":{status},"message":{message}"#))?;
        } else {
            let mark = if self.format == Format::Latex { "% " } else { "" };
            self.stand_in("error", &format!("{mark}error: {}", message.lines().next().unwrap_or_default()))?;
        }
        self.report(format_args!("error: line {number}: {message}"))
    }

    /// With `--keep-lines`, prints `text` for a line that has no answer: in JSON, it is the fields after `kind`.
    fn stand_in(&mut self, kind: &str, text: &str) -> io::Result<()> {
        match self.format {
            _ if !self.keep_lines => Ok(()),
            Format::Json => writeln!(self.out, r#"{{"version":{FORMAT_VERSION},"kind":"{kind}"{text}}}"#),
            _ => writeln!(self.out, "{text}"),
        }
    }

    fn report(&mut self, message: std::fmt::Arguments<'_>) -> io::Result<()> {
        self.out.flush()?;
        let _ = writeln!(io::stderr(), "{message}");
        Ok(())
    }

    /// The next message. Before waiting for it, the answers so far go out.
    fn receive<T>(&mut self, channel: &Receiver<T>, until: Option<Instant>) -> io::Result<Result<T, RecvTimeoutError>> {
        if let Ok(message) = channel.try_recv() {
            return Ok(Ok(message));
        }
        self.out.flush()?;
        Ok(match until {
            Some(until) => channel.recv_timeout(until.saturating_duration_since(Instant::now())),
            None => channel.recv().map_err(Into::into),
        })
    }
}
