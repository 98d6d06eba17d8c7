//! The calculator's commands and the binary's own. The comments here are the text of `--help` and of the man page.

use clap::{Parser, Subcommand};
use girard_calculator::{Options, shield};

/// Exact computation with symmetric polynomials and resolvents over any coefficient ring
#[derive(Debug, Parser)]
#[command(name = "girard", version, after_help = AFTER_HELP)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
    #[command(flatten)]
    pub(crate) options: Options,
}

const AFTER_HELP: &str = "\
An expression may be '-' for standard input, or '@path' for a file.

Exit status: 0 on success, 1 when the answer does not exist, 2 for unreadable input, 3 for a limit.

Example: girard resolvent 'x^7 - 7*x + 3' --by 'x1 + x2 + x3'";

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    #[command(flatten)]
    Algebra(girard_calculator::Command),
    /// Run one command from each line of standard input, and print the answers in that order
    #[command(after_help = "Example: printf '%s\\n' 'galois x^5-2' 'factor x^4-1' | girard batch")]
    Batch {
        /// Print exactly one line for each line of input, a failed or an empty one too
        #[arg(long)]
        keep_lines: bool,
    },
    /// Print the completion script for a shell
    #[command(after_help = "Example: girard completions bash")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the man page
    #[command(after_help = "Example: girard man")]
    Man,
}

impl Arguments {
    /// The process's arguments. On a usage error, or after `--help`, it exits.
    pub(crate) fn from_command_line() -> Self {
        Self::parse_from(
            std::env::args_os().map(|word| word.into_string().map_or_else(|raw| raw, |text| shield(text).into())),
        )
    }
}
