//! Tests of the `girard` binary, run as a user runs it.

mod batch;
mod book;
mod commands;
mod formats;
mod input;
mod limits;
mod pitfalls;
mod process;
mod reading_back;
mod run;
mod word_boundaries;
