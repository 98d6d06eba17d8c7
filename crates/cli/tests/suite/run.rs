//! Runs the binary on a command line in shell quoting.

use std::io::Write;
use std::process::{Child, Command, Stdio};

pub(crate) struct Run {
    pub(crate) status: i32,
    pub(crate) out: String,
    pub(crate) err: String,
}

pub(crate) fn spawn(line: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_girard"));
    command.args(shlex::split(line).unwrap());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

pub(crate) fn fed(line: &str, input: impl AsRef<[u8]> + Send) -> Run {
    let mut child = spawn(line);
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // A refusal may come before the input is read.
        scope.spawn(move || stdin.write_all(input.as_ref()));
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

impl Run {
    /// The answer, without its last line break. Nothing else may have been said.
    #[track_caller]
    pub(crate) fn answer(self) -> String {
        assert_eq!((self.status, self.err.as_str()), (0, ""));
        self.out.strip_suffix('\n').unwrap().into()
    }
}

#[track_caller]
pub(crate) fn girard(line: &str) -> String {
    fed(line, "").answer()
}

/// Checks that each command line prints its answer.
#[track_caller]
pub(crate) fn assert_answers(cases: &[(&str, &str)]) {
    for (line, answer) in cases {
        let run = fed(line, "");
        assert_eq!((run.status, run.out.trim_end(), run.err.as_str()), (0, *answer, ""), "{line}");
    }
}

/// Checks that each command line prints no answer, ends with `status`, and names its cause.
#[track_caller]
pub(crate) fn assert_refusals(status: i32, cases: &[(&str, &str)]) {
    for (line, cause) in cases {
        let run = fed(line, "");
        assert_eq!((run.status, run.out.as_str()), (status, ""), "{line}: {}", run.err);
        assert!(run.err.contains(cause), "{line}: {}", run.err);
    }
}
