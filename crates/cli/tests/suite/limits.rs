//! Hopeless jobs are refused, and cheap ones are not.

use crate::run::{assert_answers, assert_refusals, fed};

#[test]
fn hopeless_jobs_are_refused_with_the_way_to_lift_the_limit() {
    let linear: Vec<_> = (1..30).map(|i| format!("{i}*x{i}")).collect();
    let orbit = format!("resolvent x^30-x-1 --by {}", linear.join("+"));
    let lines = [
        "convert p[1000] --to e",
        "convert e[4000000000] --to m",
        "convert s[1]^500 --to s",
        "convert plethysm(s[50],s[50]) --to s",
        "convert (a+b+c+1)^100000*s[1] --to s",
        "expand (x+y+z+1)^100000",
        "expand 9^9^9",
        "expand h[1000] --vars a,b,c,d,e,f,g,h",
        "expand (1+i)^1000000000000 --ring Q[i]/(i^2+1)",
        "factor x^1000000000000-1",
        "cauchy x^100-1",
        "characters 200",
        "partitions 1000",
        &orbit,
    ];
    assert_refusals(3, &lines.map(|line| (line, "--no-limits")));
}

#[test]
fn no_exponent_wraps() {
    let lines = [
        "expand (x^4000000000000)^4000000000000 --no-limits",
        "expand x^18446744073709551615*x",
        "resolvent x^2-a^10000000000000000000 --by x1^4",
        "convert s[4294967295]*s[1] --to s",
    ];
    assert_refusals(3, &lines.map(|line| (line, "limit")));
}

#[test]
fn sparse_input_of_high_degree_is_cheap() {
    assert_answers(&[
        ("expand (x^1000000000+1)^2", "x^2000000000 + 2*x^1000000000 + 1"),
        ("convert m[100000,1] --to p", "-p[100001] + p[100000,1]"),
        ("reduce x^1000000000001 --modulo x^2+1", "x"),
    ]);
}

#[test]
fn deep_input_is_refused_until_the_limits_are_lifted() {
    let deep = format!("{}x{}", "(".repeat(100_000), ")".repeat(100_000));
    assert_eq!(fed("expand -", &deep).status, 3);
    assert_eq!(fed("expand - --no-limits", &deep).answer(), "x");
}

#[test]
fn a_time_out_ends_the_job() {
    assert_refusals(3, &[("convert s[1]^90 --to m --no-limits --timeout 0.05", "time limit")]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_job_that_outgrows_memory_ends_with_status_3() {
    for job in ["convert e[1^4000000000] --to e", "expand 2^100000000000", "factor x^100000000000-x-1"] {
        let script = format!("set -f; ulimit -v 1000000; exec \"$0\" {job} --no-limits");
        let run =
            std::process::Command::new("sh").args(["-c", &script, env!("CARGO_BIN_EXE_girard")]).output().unwrap();
        let message = String::from_utf8_lossy(&run.stderr);
        assert!(run.status.code() == Some(3) && message.contains("over the limit"), "{job}: {message}");
    }
}

#[test]
fn a_power_is_reduced_and_a_product_factored_without_being_expanded() {
    assert_answers(&[
        ("reduce (x+1)^1000000000 --modulo x^3", "499999999500000000*x^2 + 1000000000*x + 1"),
        ("factor -(x^2-1)^1000000000*(2*x+2)/3", "-2/3*(x - 1)^1000000000*(x + 1)^1000000001"),
        ("factor (2*x+2)*(x+1)/2 --ring Z", "(x + 1)^2"),
    ]);
}
