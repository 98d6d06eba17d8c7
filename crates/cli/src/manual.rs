//! The shell completions and the man page, both made from the definition of the arguments.

use std::io::{self, Write};

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;

use crate::arguments::Arguments;

pub(crate) fn completions(shell: Shell, out: &mut impl Write) -> io::Result<()> {
    // The generator panics on a closed pipe, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "girard", &mut script);
    out.write_all(&script)
}

/// One page for the whole program, with a section for each command.
pub(crate) fn man_page(out: &mut impl Write) -> io::Result<()> {
    let program = Arguments::command().disable_help_subcommand(true);
    let page = Man::new(program.clone());
    page.render_title(out)?;
    for section in [Man::render_name_section, Man::render_synopsis_section, Man::render_options_section] {
        section(&page, out)?;
    }
    writeln!(out, ".SH COMMANDS")?;
    for command in program.get_subcommands() {
        writeln!(out, ".SS {}", command.get_name())?;
        let page = Man::new(command.clone().bin_name(format!("girard {}", command.get_name())).disable_help_flag(true));
        for section in [
            Man::render_synopsis_section,
            Man::render_description_section,
            Man::render_options_section,
            Man::render_extra_section,
        ] {
            write_under_own_heading(&page, section, ".PP", out)?;
        }
    }
    write_under_own_heading(&page, Man::render_extra_section, ".SH NOTES", out)
}

fn write_under_own_heading(
    page: &Man,
    section: fn(&Man, &mut dyn Write) -> io::Result<()>,
    heading: &str,
    out: &mut impl Write,
) -> io::Result<()> {
    let mut text = Vec::new();
    section(page, &mut text)?;
    let text = String::from_utf8_lossy(&text);
    text.lines().try_for_each(|line| writeln!(out, "{}", if line.starts_with(".SH") { heading } else { line }))
}
