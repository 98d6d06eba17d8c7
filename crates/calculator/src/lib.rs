//! The commands of girard, over a ring chosen at run time: text in, an answer and warnings out.
//!
//! A [`Question`] is a command line. The crate touches no process, file or terminal: a [`Front`] supplies the texts
//! that arguments refer to, and hears the warnings. Limits and cancellation are those of the current
//! [`Control`](girard::ring::Control).
//!
//! ```
//! use girard_calculator::Question;
//!
//! let mut warnings = Vec::new();
//! let question: Question = "discriminant 'x^3 + p*x + q' --ring Z/9".parse()?;
//! assert_eq!(question.answer(&mut warnings)?.to_string(), "5*p^3\n");
//! assert!(warnings.is_empty());
//!
//! Question::from_words(["discriminant", "x^3 + px + q"])?.answer(&mut warnings)?;
//! assert!(warnings[0].to_string().contains("p*x"));
//! # Ok::<(), girard::Error>(())
//! ```

mod answer;
mod any_ring;
mod commands;
mod doubts;
mod fractions;
mod grammar;
mod job;
mod question;
mod ring_name;
mod saved;
mod square_roots;

pub use answer::Answer;
pub use grammar::{Command, Format, Options, shield};
pub use question::{Front, Question, Source};
