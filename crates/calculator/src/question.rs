//! A command with its options, and what it needs of the program that asks it.

use std::cell::RefCell;
use std::io;
use std::str::FromStr;

use clap::{CommandFactory, FromArgMatches, Parser};
use girard::{Error, Result};

use crate::job::Job;
use crate::{Answer, Command, Options, commands, shield};

/// What a [`Question`] needs of the program that asks it. A `Vec` is the front that collects the warnings.
pub trait Front {
    /// Hears of input that is read as documented but was probably meant otherwise, before the work starts.
    /// Under `--strict`, the warning is the question's error instead.
    fn warn(&mut self, warning: Error);

    /// The bytes that an argument refers to, of which no more than `limit` are needed.
    ///
    /// # Errors
    /// The source cannot be read. By default none can.
    fn read(&mut self, _source: Source<'_>, _limit: u64) -> io::Result<Vec<u8>> {
        Err(io::Error::other("there are no files or standard input here"))
    }
}

impl Front for Vec<Error> {
    fn warn(&mut self, warning: Error) {
        self.push(warning);
    }
}

/// Where the text of an argument is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Source<'a> {
    /// The argument is `-`.
    StandardInput,
    /// The argument is `@` and this path.
    File(&'a str),
}

/// One command line. It [parses](str::parse) from its text in shell quoting, with or without the word `girard`.
#[derive(Clone, Debug)]
pub struct Question {
    command: Command,
    options: Options,
}

#[derive(Parser)]
#[command(name = "girard", version, no_binary_name = true)]
struct Line {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    options: Options,
}

thread_local! {
    /// Building the grammar takes longer than a small job does.
    static GRAMMAR: RefCell<clap::Command> = RefCell::new(Line::command());
}

impl Question {
    /// The question of a front that has parsed the arguments within a grammar of its own.
    pub fn new(command: Command, options: Options) -> Self {
        Self { command, options }
    }

    /// The question whose command and arguments are `words`.
    ///
    /// # Errors
    /// [`Error::Invalid`] for an unknown command, or arguments that do not fit it.
    pub fn from_words(words: impl IntoIterator<Item = impl Into<String>>) -> Result<Self> {
        let mut words = words.into_iter().map(|word| shield(word.into()));
        let matches = GRAMMAR.with_borrow_mut(|grammar| grammar.try_get_matches_from_mut(&mut words));
        let line = matches.and_then(|matches| Line::from_arg_matches(&matches)).map_err(|error| {
            // The first paragraph has the cause, and the usage follows it.
            let message = error.to_string();
            Error::Invalid(message.split("\n\n").next().unwrap_or_default().trim_start_matches("error: ").into())
        })?;
        Ok(Self::new(line.command, line.options))
    }

    /// The same question, with `defaults` for the options that it leaves out, apart from the time-out.
    #[must_use]
    pub fn with_defaults(self, defaults: &Options) -> Self {
        Self { options: self.options.or(defaults), ..self }
    }

    /// The options.
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// Computes the answer, under the current control. [`Options::control`] is the one that the question asks for.
    ///
    /// # Errors
    /// Input that cannot be read, and the errors of the library's function for the command.
    pub fn answer(&self, front: &mut dyn Front) -> Result<Answer> {
        let job = Job::new(&self.options, front)?;
        Ok(Answer::new(commands::run(&self.command.0, &job)?, self.options.format(), job.scalars))
    }
}

impl FromStr for Question {
    type Err = Error;

    fn from_str(line: &str) -> Result<Self> {
        let words =
            shlex::split(&for_shell(line)).ok_or_else(|| Error::Invalid("a quotation is never closed".into()))?;
        let skipped = usize::from(words.first().is_some_and(|word| word == "girard"));
        Self::from_words(words.into_iter().skip(skipped))
    }
}

/// `line` with an editor's curly quotation marks straightened, and the backslashes of `\frac` and `C:\data` kept: a
/// shell would drop them, though a letter needs no escape.
fn for_shell(line: &str) -> String {
    let (mut plain, mut quote, mut characters) = (String::with_capacity(line.len()), None, line.chars());
    while let Some(c) = characters.next() {
        let c = match (c, quote) {
            ('‘', None) | ('’', Some('\'')) => '\'',
            ('“' | '„', None) | ('”' | '“', Some('"')) => '"',
            _ => c,
        };
        plain.push(c);
        match (c, quote) {
            ('\\', None) if characters.as_str().starts_with(|next: char| next.is_alphanumeric() || next == ',') => {
                plain.push(c);
            }
            ('\\', None | Some('"')) => plain.extend(characters.next()),
            ('\'' | '"', None) => quote = Some(c),
            _ if quote == Some(c) => quote = None,
            _ => {}
        }
    }
    plain
}
