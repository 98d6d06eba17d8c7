//! What girard prints, it reads back.

use girard::ring::laws::Search;

use crate::run::fed;

const RINGS: [&str; 6] = ["Q", "Z", "Z/4", "GF(101)", "GF(9)", "Q[i]/(i^2+1)"];
const COEFFICIENTS: [&str; 7] = ["1", "-1", "3^50", "q", "(1-q)", "(i+g)", "-2*e1*q^2"];

/// A sum of products of a coefficient and two of `factors`.
fn expression(factors: &[&str], picks: &[[u8; 3]]) -> String {
    let pick = |list: &[&str], pick: u8| list[usize::from(pick) % list.len()].to_owned();
    let term = |&[c, a, b]: &[u8; 3]| format!("+{}*{}*{}", pick(&COEFFICIENTS, c), pick(factors, a), pick(factors, b));
    picks.iter().map(term).fold("0".into(), |sum, term| sum + &term)
}

/// Checks that `command` leaves its own output as it is, whichever of `formats` that was saved in.
fn check(command: &str, factors: &[&str], formats: &[&str]) {
    let reads_back = |(ring, picks): &(u8, Vec<[u8; 3]>)| {
        let command = format!("{command} --quiet --ring {}", RINGS[usize::from(*ring) % RINGS.len()]);
        let input = expression(factors, picks);
        let text = fed(&command, &input).answer();
        formats
            .iter()
            .all(|format| fed(&command, fed(&format!("{command} --format {format}"), &input).answer()).answer() == text)
    };
    Search::new().with_cases(12).for_all(command, reads_back).unwrap();
}

#[test]
fn polynomials_read_back() {
    check("expand -", &["x", "(x-y)", "x10^3", "(x2+alpha)^2", "my_t"], &["text", "json", "latex"]);
}

#[test]
fn symmetric_functions_read_back() {
    for basis in ["m", "e", "h", "s"] {
        check(
            &format!("convert - --to {basis}"),
            &["s[2,1]", "e[2]", "m[1,1]", "p[2]", "1"],
            &["text", "json", "latex"],
        );
    }
    check("convert - --to p", &["p[2,1]", "p[3]", "1"], &["text", "json", "latex"]);
    check("convert - --to e -n 2", &["e[1]#e[2]", "h[2]#p[1]"], &["text", "json", "latex"]);
}

#[test]
fn alternants_and_factorizations_read_back() {
    let alternants = fed("convert - --to a", "(1/2*m[2,1] - q)*a[3,1,0]").answer();
    assert_eq!(fed("convert - --to a", &alternants).answer(), alternants);
    assert_eq!(fed("expand -", fed("factor -", "-x^6/2 + 1/2").answer()).answer(), "-1/2*x^6 + 1/2");
}
