//! The binary among other programs.

use std::io::Read;

use crate::run::{fed, girard, spawn};

#[test]
fn a_closed_pipe_is_a_quiet_exit() {
    for line in ["partitions 70", "characters 16 --format json"] {
        let mut child = spawn(line);
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &[][..]), "{line}");
    }
}

fn commands() -> Vec<String> {
    let help = girard("--help");
    let list = help.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap();
    let names = list.lines().filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    names.filter(|name| !["", "help"].contains(name)).map(String::from).collect()
}

#[test]
fn the_help_of_each_command_has_an_example_that_runs() {
    assert_eq!(commands().len(), 17);
    for command in commands() {
        let help = girard(&format!("{command} --help"));
        let example = help.split("Example: ").nth(1).unwrap().replace('\n', " ");
        let run = fed(example.rsplit("girard ").next().unwrap(), "");
        assert_eq!((run.status, run.err.as_str()), (0, ""), "{example}");
    }
}

#[test]
fn the_man_page_and_the_completions_know_every_command() {
    let (page, script) = (girard("man"), girard("completions zsh"));
    for command in commands() {
        assert!(page.contains(&format!(".SS {command}")) && script.contains(&command), "{command}");
    }
}
