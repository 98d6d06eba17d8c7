//! Every command that the book and the README show prints what they show.

use std::fs;
use std::path::{Path, PathBuf};

use crate::run::fed;

fn pages(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let paths = paths.flat_map(|path| if path.is_dir() { pages(&path) } else { vec![path] });
    paths.filter(|path| path.extension().is_some_and(|extension| extension == "md")).collect()
}

/// What a pipeline of `girard` commands prints. It may start with a `printf '%s\n'` of some lines.
fn shown_by(pipeline: &str) -> String {
    pipeline.split(" | ").fold(String::new(), |input, stage| {
        if let Some(lines) = stage.strip_prefix(r"printf '%s\n' ") {
            return shlex::split(lines).unwrap().join("\n");
        }
        let run = fed(stage.strip_prefix("girard ").expect(stage), input);
        run.out + &run.err
    })
}

#[test]
fn shown_commands_print_their_shown_output() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let mut checked = 0;
    for page in pages(&root.join("book/src")).into_iter().chain([root.join("README.md")]) {
        let text = fs::read_to_string(&page).unwrap();
        let blocks = text.split("```console").skip(1).map(|rest| rest.split("```").next().unwrap());
        for session in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (pipeline, output) = session.split_once('\n').unwrap_or((session, ""));
            assert_eq!(shown_by(pipeline).trim_end(), output.trim_end(), "{}: {pipeline}", page.display());
            checked += 1;
        }
    }
    assert!(checked > 30);
}
