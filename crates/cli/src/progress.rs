//! A progress bar, for long work on a terminal.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use girard::ring::Progress;
use indicatif::{ProgressBar, ProgressStyle};

/// Work that ends sooner shows nothing.
const DELAY: Duration = Duration::from_millis(700);
const FRAME: Duration = Duration::from_millis(100);

/// Draws on standard error until it is dropped, and then clears its line.
pub(crate) struct Bar {
    latest: Arc<Mutex<Option<Progress>>>,
    painter: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Bar {
    /// A bar, unless standard error is a pipe or a file.
    pub(crate) fn on_terminal() -> Option<Self> {
        io::stderr().is_terminal().then(|| {
            let latest = Arc::new(Mutex::new(None));
            let (alive, ended) = mpsc::channel();
            let shown = Arc::clone(&latest);
            let painter = thread::spawn(move || {
                paint(&shown, |pause| ended.recv_timeout(pause) == Err(RecvTimeoutError::Timeout));
            });
            Self { latest, painter: Some((alive, painter)) }
        })
    }

    /// What the computation calls. It never waits for the painter.
    pub(crate) fn observer(&self) -> impl Fn(Progress) + use<> {
        let latest = Arc::clone(&self.latest);
        move |progress| {
            if let Ok(mut latest) = latest.try_lock() {
                *latest = Some(progress);
            }
        }
    }
}

impl Drop for Bar {
    fn drop(&mut self) {
        if let Some((alive, painter)) = self.painter.take() {
            drop(alive);
            let _ = painter.join();
        }
    }
}

fn paint(latest: &Mutex<Option<Progress>>, goes_on_after: impl Fn(Duration) -> bool) {
    let style = |template| ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::no_length().with_style(style("{spinner} working {elapsed}"));
    let mut pause = DELAY;
    while goes_on_after(pause) {
        if let Some(progress) = latest.lock().ok().and_then(|latest| *latest) {
            bar.set_style(style("{spinner} {msg} {wide_bar} {percent:>3}% {elapsed}"));
            bar.update(|state| {
                state.set_len(progress.total);
                state.set_pos(progress.done);
            });
            bar.set_message(progress.stage);
        }
        bar.tick();
        pause = FRAME;
    }
    bar.finish_and_clear();
}
