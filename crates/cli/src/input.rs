//! Files and standard input, and the front that reads them for the calculator.

use std::fs::File;
use std::io::{self, Read};

use girard::Error;
use girard_calculator::{Front, Source};

pub(crate) struct Files<W> {
    pub(crate) is_stdin_free: bool,
    pub(crate) warn: W,
}

impl<W: FnMut(Error)> Front for Files<W> {
    fn warn(&mut self, warning: Error) {
        (self.warn)(warning);
    }

    fn read(&mut self, source: Source<'_>, limit: u64) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        match source {
            Source::File(path) => File::open(path)?.take(limit).read_to_end(&mut bytes)?,
            _ if std::mem::take(&mut self.is_stdin_free) => io::stdin().lock().take(limit).read_to_end(&mut bytes)?,
            _ => return Err(io::Error::other("it is already in use: give '@path' instead of '-'")),
        };
        Ok(bytes)
    }
}
