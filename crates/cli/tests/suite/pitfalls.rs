//! Kinds of fault that users have reported against other systems.

use girard::prelude::*;
use itertools::Itertools;

use crate::run::{assert_answers, assert_refusals, fed, girard};

/// The answers to many command lines, from one process.
fn batch(lines: impl IntoIterator<Item = String>) -> Vec<String> {
    fed("batch", lines.into_iter().join("\n")).answer().lines().map(String::from).collect()
}

#[test]
fn a_resultant_is_the_product_of_the_differences_of_roots_whatever_the_degrees() {
    let degrees = (0..5_u32).cartesian_product(0..5_u32);
    let found = batch(degrees.clone().map(|(m, n)| format!("resultant 2*(x-1)^{m} 3*(x-4)^{n}")));
    let expected = degrees.map(|(m, n)| (2_i64.pow(n) * 3_i64.pow(m) * (-3_i64).pow(m * n)).to_string());
    assert_eq!(found, expected.collect_vec());
}

#[test]
fn a_discriminant_is_the_square_of_the_differences_of_roots_whatever_the_degree() {
    let found = batch((1..7).map(|n| format!("discriminant -{}", (1..=n).map(|i| format!("(x-{i})")).join("*"))));
    let square = |n| (1..=n).tuple_combinations().map(|(i, j): (i64, i64)| (i - j).pow(2)).product::<i64>();
    assert_eq!(found, (1..7).map(|n| square(n).to_string()).collect_vec());
    assert_eq!(girard("discriminant a*x^2+b*x+c"), "-4*a*c + b^2");
}

#[test]
fn constants_and_zero_are_operands_like_any_other() {
    assert_answers(&[
        ("resultant 7 x^2+b", "49"),
        ("resultant x^3+b a", "a^3"),
        ("resultant 0 x^2+1", "0"),
        ("resultant x 0", "0"),
    ]);
}

#[test]
fn discriminants_commute_with_reduction_when_the_derivative_drops_or_vanishes() {
    let cases = [2, 3, 4, 5, 9].into_iter().cartesian_product([
        "x^2+1",
        "x^3+1",
        "x^4+x^2+1",
        "x^5+2*x^2+1",
        "x^6+x^3+x+1",
        "x^9+x",
    ]);
    let over_z = batch(cases.clone().map(|(_, f)| format!("discriminant {f}")));
    let reduced = batch(cases.clone().zip(over_z).map(|((n, _), value)| format!("expand {value} --ring Z/{n}")));
    assert_eq!(batch(cases.map(|(n, f)| format!("discriminant {f} --ring Z/{n}"))), reduced);
}

#[test]
fn resultants_commute_with_reduction_when_leading_coefficients_divide_zero() {
    for (n, f, g) in [(9, "3*x^2+x+1", "3*x^3+2"), (12, "4*x^3+x+5", "6*x^2+3*x+1"), (8, "2*x^4+a*x+1", "4*x^2+x+a")] {
        let reduced = fed(&format!("expand - --ring Z/{n}"), girard(&format!("resultant {f} {g}"))).answer();
        assert_eq!(girard(&format!("resultant {f} {g} --ring Z/{n}")), reduced);
    }
}

#[test]
fn counts_go_on_past_64_and_128_bits() {
    // The coefficient of m[1^n] in p[1]^n is n!, and that of s[n,n] in p[1]^2n is Catalan's number.
    let factorial = |n: u32| (1..=n).map(BigInt::from).product::<BigInt>();
    for n in [20, 21, 34, 35, 40] {
        assert_eq!(girard(&format!("convert scalar(p[1]^{n},p[1]^{n}) --to s")), factorial(n).to_string());
        let catalan = factorial(4 * n) / factorial(2 * n) / factorial(2 * n + 1);
        let two_rows = girard(&format!("convert p[1]^{} --to s -n 2", 4 * n));
        assert!(two_rows.ends_with(&format!(" + {catalan}*s[{0},{0}]", 2 * n)), "{two_rows}");
    }
}

#[test]
fn a_coefficient_that_becomes_zero_leaves_no_term() {
    assert_answers(&[
        ("convert 2*s[2,1] --to s --ring GF(2)", "0"),
        ("convert p[1,1] --to m --ring GF(2)", "m[2]"),
        ("convert (2*s[1])^2 --to s --ring Z/4", "0"),
        ("convert (q-q)*e[1]+e[2] --to e", "e[2]"),
        ("expand (2*x+1)^2 --ring Z/4", "1"),
        ("symmetrize 3*x+y*x --vars x,y --ring GF(3)", "e[2]"),
    ]);
}

#[test]
fn a_negative_index_is_refused_in_every_basis() {
    let lines = ["m[-1]", "e[2,-1]", "p[-3]", "h[1^-2]", "s[2/-1]", "a[1,-1]"].map(|f| format!("convert {f} --to m"));
    assert_refusals(2, &lines.each_ref().map(|line| (line.as_str(), "negative")));
}

#[test]
fn the_empty_partition_is_one_in_every_operation() {
    assert_answers(&[
        ("convert plethysm(s[],s[2,1]) --to s", "1"),
        ("convert plethysm(s[2],s[]) --to s", "1"),
        ("convert plethysm(s[1,1],s[]) --to s", "0"),
        ("convert plethysm(3+s[2],0) --to s", "3"),
        ("convert kronecker(s[],e[])+scalar(m[],p[])+omega(h[]) --to p", "3"),
        ("convert skew(s[2],s[])*s[2,1/2,1] --to s", "s[2]"),
    ]);
}

#[test]
fn alphabets_are_kept_apart() {
    assert_answers(&[
        ("symmetrize x+y+u+v --vars x,y --vars u,v", "e[1]#e[] + e[]#e[1]"),
        ("symmetrize x*y*t+u+v --vars x,y --vars t --vars u,v", "e[2]#e[1]#e[] + e[]#e[]#e[1]"),
    ]);
    assert_refusals(1, &[("symmetrize x*u+y*v --vars x,y --vars u,v", "not symmetric")]);
}

#[test]
fn a_galois_group_belongs_to_the_splitting_field_however_the_polynomial_is_written() {
    let orders = [
        ("x^3-1", 2),
        ("x^4", 1),
        ("(x^2-2)^3*(x^2-8)", 2),
        ("(x^2-2)*(x^2-3)*(x^2-6)", 4),
        ("(x^3-2)*(x^2+3)", 6),
        ("3*x^7-1/2", 42),
        ("-7/5*x^4+14/5", 8),
        ("x^8+2^1024", 8),
        ("x^5-2*10^500", 20),
    ];
    let found = batch(orders.iter().map(|(f, _)| format!("galois {f}")));
    for ((f, order), line) in orders.iter().zip(found) {
        assert!(format!("{line} ").contains(&format!("order {order} ")), "{f}: {line}");
    }
}
