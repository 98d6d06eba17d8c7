use std::io::{BufRead, BufReader, Write};

use crate::run::{fed, spawn};

#[test]
fn answers_keep_the_order_of_their_lines() {
    let lines: String = (1..=600).map(|n| format!("evaluate 'p[2]' --at \"{n}, 1\"\n")).collect();
    let answers: String = (1..=600).map(|n| format!("{}\n", n * n + 1)).collect();
    assert_eq!(fed("batch --threads 3", lines).out, answers);
}

#[test]
fn a_bad_line_is_reported_by_number_and_the_rest_go_on() {
    let run = fed("batch", "expand 1+1\n\n# a remark\nexpand 1/0\nexpand 'x\nfrobnicate\nbatch\nexpand -\nexpand 2+2");
    assert_eq!((run.status, run.out.as_str()), (2, "2\n4\n"));
    let reported: Vec<_> = (1..=9).filter(|n| run.err.contains(&format!("error: line {n}: "))).collect();
    assert_eq!(reported, [4, 5, 6, 7, 8]);
}

#[test]
fn the_flags_of_the_batch_are_the_defaults_of_its_lines() {
    assert_eq!(fed("batch --ring GF(7)", "expand 10\nexpand 10 --ring Z\n").answer(), "3\n10");
}

#[test]
fn a_line_that_times_out_stops_no_other() {
    let run = fed("batch", "convert 's[1]^90' --to m --no-limits --timeout 0.05\nexpand 1\n");
    assert_eq!((run.status, run.out.as_str()), (3, "1\n"));
}

#[test]
fn a_file_saved_on_windows_is_read() {
    let utf16: Vec<_> = "\u{feff}expand x²\r\nexpand 2\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [&utf16[..], &utf16[2..], b"expand x\xb2\r\nexpand 2\r\n"] {
        assert_eq!(fed("batch", bytes).answer(), "x^2\n2");
    }
}

#[test]
fn lines_are_counted_alike_whatever_ends_them() {
    for line_end in ["\n", "\r\n", "\r"] {
        let run = fed("batch", ["expand 1", "", "expand 1/0", "expand 2"].join(line_end));
        assert_eq!(run.out, "1\n2\n");
        assert!(run.err.starts_with("error: line 3: "), "{}", run.err);
    }
}

#[test]
fn each_answer_comes_before_the_next_line_is_given() {
    let mut child = spawn("batch");
    let (mut stdin, mut answers) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for n in 0..3 {
        writeln!(stdin, "expand 2*{n}").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), (2 * n).to_string());
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_line_is_given_up_inside_a_step_that_cannot_be_interrupted() {
    // One power of an integer is one step. With one thread, the next line needs a new one.
    let run = fed("batch --threads 1", "expand 3^200000000 --timeout 0.05\nexpand 1\n");
    assert_eq!((run.status, run.out.as_str()), (3, "1\n"));
    assert!(run.err.contains("line 1: over the time limit"), "{}", run.err);
}

#[test]
fn a_long_answer_comes_as_it_is_made_and_its_time_out_loses_no_later_line() {
    let mut child = spawn("batch");
    let mut stdin = child.stdin.take().unwrap();
    writeln!(stdin, "partitions 200 --no-limits").unwrap();
    assert_eq!(BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap(), "[200]");
    assert!(child.wait().unwrap().success());

    let run = fed("batch", "partitions 200 --no-limits --timeout 0.1\nexpand 1+1\n");
    assert!(run.status == 3 && run.out.lines().last() == Some("2"), "{}", run.err);
}

#[test]
fn long_answers_are_not_mixed() {
    let listing = fed("partitions 40", "").out;
    assert!(fed("batch --threads 3", "partitions 40\n".repeat(3)).out == listing.repeat(3));
}

#[test]
fn kept_lines_stand_beside_their_questions() {
    let questions = "expand 1/0\n\n# a remark\ncauchy x^2-2\npartitions 3 --length 4\nexpand 2";
    let run = fed("batch --keep-lines", questions);
    assert_eq!((run.status, run.out.as_str()), (1, "error: division by zero\n\n\nx1 + x2; x2^2 - 2\n\n2\n"));

    let json = fed("batch --keep-lines --format json", questions).out;
    let kind = |line| serde_json::from_str::<serde_json::Value>(line).unwrap()["kind"].as_str().unwrap().to_owned();
    let kinds: Vec<_> = json.lines().map(kind).collect();
    assert_eq!(kinds, ["error", "skipped", "skipped", "triangular-set", "partitions", "polynomial"]);
}

#[test]
fn a_warning_has_the_number_of_its_line() {
    let questions = "expand 1\ndiscriminant x^2+px\ndiscriminant x^2+px --quiet\n";
    let run = fed("batch", questions);
    assert_eq!((run.status, run.err.matches("warning: line").count()), (0, 1));
    assert!(run.err.starts_with("warning: line 2: "), "{}", run.err);
    assert_eq!(fed("batch --strict", questions).out, "1\n-4*px\n");
}
