//! The threads that run the lines of a batch.

use std::io::{self, Write};
use std::sync::mpsc::{Receiver, SyncSender};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::{Duration, Instant};

use girard::Error;
use girard_calculator::{Format, Options, Question};

use crate::failure::{Failure, caught};
use crate::input::Files;
use crate::{GRACE, STACK_BYTES};

/// The size of the pieces in which a long answer is handed over.
const PIECE_BYTES: usize = 1 << 16;

/// A line to run, and where news of it goes.
pub(super) type Task = (String, SyncSender<Event>);

pub(super) enum Event {
    /// Sent only if the line has a format or a time-out of its own.
    Started(Format, Option<Deadline>),
    Warning(Error),
    Text(Vec<u8>),
    /// With the rest of the text.
    Ended(Result<Vec<u8>, Failure>),
}

#[derive(Clone, Copy)]
pub(super) struct Deadline {
    at: Instant,
    pub(super) allowed: Duration,
}

impl Deadline {
    pub(super) fn with_grace(self) -> Instant {
        self.at + GRACE
    }

    fn check(self) -> girard::Result<()> {
        if Instant::now() < self.at { Ok(()) } else { Err(Error::TimedOut(self.allowed)) }
    }
}

pub(super) struct Pool {
    queue: Arc<Mutex<Receiver<Task>>>,
    defaults: Options,
}

impl Pool {
    pub(super) fn new(queue: Receiver<Task>, defaults: Options) -> Self {
        Self { queue: Arc::new(Mutex::new(queue)), defaults }
    }

    /// Starts a thread. It ends with the input, or when the writer has given up on its line.
    pub(super) fn add_thread(&self) -> Result<(), Failure> {
        let (queue, defaults) = (Arc::clone(&self.queue), self.defaults.clone());
        let work = move || {
            while let Some((line, news)) = queue.lock().ok().and_then(|queue| queue.recv().ok()) {
                if news.send(Event::Ended(caught(|| run(&line, &defaults, &news)))).is_err() {
                    break;
                }
            }
        };
        thread::Builder::new().stack_size(STACK_BYTES).spawn(work).map(drop).map_err(Failure::Threads)
    }
}

fn run(line: &str, defaults: &Options, news: &SyncSender<Event>) -> Result<Vec<u8>, Failure> {
    let question = line.parse::<Question>()?.with_defaults(defaults);
    let options = question.options();
    let deadline = options.timeout().map(|allowed| Deadline { at: Instant::now() + allowed, allowed });
    if deadline.is_some() || options.format() != defaults.format() {
        let _ = news.send(Event::Started(options.format(), deadline));
    }
    let mut files = Files { is_stdin_free: false, warn: |warning| drop(news.send(Event::Warning(warning))) };
    let answer = options.control().run(|| question.answer(&mut files))?;
    let mut pieces = Pieces { piece: Vec::new(), news, deadline };
    pieces.check()?;
    match answer.write(&mut pieces) {
        Ok(()) => Ok(pieces.piece),
        Err(error) => Err(pieces.check().map_or_else(Failure::from, |()| error.into())),
    }
}

/// Hands an answer to the writer piece by piece, and waits while the writer is busy with earlier lines.
struct Pieces<'a> {
    piece: Vec<u8>,
    news: &'a SyncSender<Event>,
    deadline: Option<Deadline>,
}

impl Pieces<'_> {
    fn check(&self) -> girard::Result<()> {
        self.deadline.map_or(Ok(()), Deadline::check)
    }
}

impl Write for Pieces<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.piece.len() >= PIECE_BYTES {
            self.flush()?;
        }
        let taken = bytes.len().min(PIECE_BYTES);
        self.piece.extend_from_slice(&bytes[..taken]);
        Ok(taken)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.check().map_err(io::Error::other)?;
        let start = Instant::now();
        self.news.send(Event::Text(std::mem::take(&mut self.piece))).map_err(|_| io::ErrorKind::BrokenPipe)?;
        // Waiting for its turn is not the line's own time.
        self.deadline.iter_mut().for_each(|deadline| deadline.at += start.elapsed());
        Ok(())
    }
}
