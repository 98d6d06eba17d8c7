//! Expressions that mix bases, functions, parameters and alternants.

use girard_poly::PolynomialRing;
use girard_ring::laws::Search;
use girard_ring::{Error, ErrorKind, Integers, PrimeField, Rationals, Ring};
use girard_symmetric::{Basis, BasisOver, Complete, Elementary, Monomial, PowerSum, Schur, SymmetricAlgebra};
use itertools::Itertools;

use crate::products::{Seed, function};

fn text<B: Basis>(sym: &SymmetricAlgebra<impl Ring>, expression: &str) -> String {
    sym.parse::<B>(expression).map_or_else(|error| error.to_string(), |f| f.to_string())
}

#[test]
fn mixed_sums_and_products_read_back_in_every_basis() {
    fn check<B: BasisOver<Rationals>>(sym: SymmetricAlgebra<Rationals>) {
        let holds = |[m, e, p, h, s]: &[Seed; 5]| {
            let (m, e) = (function::<_, Monomial>(&sym, m), function::<_, Elementary>(&sym, e));
            let (p, h) = (function::<_, PowerSum>(&sym, p), function::<_, Complete>(&sym, h));
            let s = function::<_, Schur>(&sym, s);
            let written = format!("({m} + ({h}))*({e}) - ({p})*({s}) + ({h})^2 + ({s})*({s})");
            let (m, p, h, s) = (m.to::<Elementary>(), p.to::<Elementary>(), h.to::<Elementary>(), s.to::<Elementary>());
            let expected = ((m + &h) * e - p * &s + h.pow(2) + s.pow(2)).to::<B>();
            text::<B>(&sym, &written) == expected.to_string() && sym.parse(&expected.to_string()) == Ok(expected)
        };
        assert_eq!(Search::new().with_size(4).with_cases(10).for_all("the text means the value", holds), Ok(()));
    }
    for sym in [SymmetricAlgebra::new(Rationals), SymmetricAlgebra::with_variables(Rationals, 2)] {
        check::<Monomial>(sym);
        check::<Elementary>(sym);
        check::<PowerSum>(sym);
        check::<Complete>(sym);
        check::<Schur>(sym);
    }
}

#[test]
fn no_term_is_converted_without_need() {
    let sym = SymmetricAlgebra::new(Integers);
    assert_eq!(text::<Elementary>(&sym, "p[1000] + e[2] - p[1000]"), "e[2]");
    assert_eq!(text::<Elementary>(&sym, "omega(h[1000])*s[1,1]"), "e[1000,2]");
    assert_eq!(text::<Schur>(&sym, "scalar(p[1]^40, s[9,7,6,5,4,3,2,2,1,1]) - 58965081685061803130880"), "0");
    assert_eq!(text::<PowerSum>(&sym, "plethysm(p[100], p[7,3])"), "p[700,300]");
    assert_eq!(sym.parse::<Schur>("s[1]*p[300]").unwrap().term_count(), 300);
}

#[test]
fn long_sums_are_read() {
    let sum = (1..=20_000).map(|k| format!("{k}*m[{k},1]")).join(" + ");
    assert_eq!(SymmetricAlgebra::new(Integers).parse::<Monomial>(&sum).unwrap().term_count(), 20_000);
}

#[test]
fn a_quotient_is_needed_only_if_the_whole_needs_it() {
    let sym = SymmetricAlgebra::new(Integers);
    assert_eq!(text::<PowerSum>(&sym, "e[2] + h[2]"), "p[1,1]");
    assert_eq!(text::<PowerSum>(&sym, "2*(e[2]*s[1])"), "-p[2,1] + p[1,1,1]");
    assert_eq!(text::<Monomial>(&sym, "(p[1,1] - p[2])/2"), "m[1,1]");
    assert_eq!(text::<PowerSum>(&sym, "e[2]"), "2 has no inverse in Z");
    assert_eq!(text::<Schur>(&sym, "s[2]/2"), "2 has no inverse in Z");
    assert_eq!(text::<Schur>(&sym, "s[2]/0"), "division by zero");
    assert!(matches!(sym.parse::<Schur>("s[2]/s[1]"), Err(Error::Syntax(_))));
}

#[test]
fn functions_act_before_the_variables_are_bounded() {
    let plane = SymmetricAlgebra::with_variables(Integers, 2);
    assert_eq!(text::<Schur>(&plane, "omega(s[1,1,1])"), "s[3]");
    assert_eq!(text::<Schur>(&plane, "omega(s[3])"), "0");
    assert_eq!(text::<Schur>(&plane, "skew(s[1,1,1], s[1])"), "s[1,1]");
    assert_eq!(text::<Schur>(&plane, "s[1,1,1/1]"), "s[1,1]");
    assert_eq!(text::<Schur>(&plane, "kronecker(s[1,1,1], e[3])"), "s[3]");
    assert_eq!(text::<Schur>(&plane, "scalar(e[3], e[3])*s[1]"), "s[1]");
    assert_eq!(text::<Schur>(&plane, "plethysm(e[3], s[2])"), "s[3,3]");
    assert_eq!(text::<Schur>(&plane, "omega(plethysm(s[2], omega(s[2])))"), "s[4] + s[2,2]");
}

#[test]
fn an_inner_function_written_with_integers_is_taken_over_z() {
    let binary = SymmetricAlgebra::new(PrimeField::new(2).unwrap());
    assert_eq!(text::<Schur>(&binary, "plethysm(h[2], 2*s[1])"), "s[2] + s[1,1]");
    assert_eq!(text::<Schur>(&binary, "plethysm(h[2], -p[1])"), "s[1,1]");
}

#[test]
fn parameters_come_from_the_ring() {
    let sym = SymmetricAlgebra::new(PolynomialRing::new(Integers, ["q", "t"]));
    assert_eq!(text::<Schur>(&sym, "(q*h[1] + t)*e[1]"), "q*s[2] + q*s[1,1] + t*s[1]");
    assert_eq!(
        text::<Schur>(&sym, "kronecker(q*s[2] + t*s[1,1], s[1,1] + q*s[2])"),
        "(q^2 + t)*s[2] + (q*t + q)*s[1,1]"
    );
    assert!(matches!(sym.parse::<Schur>("u*s[1]"), Err(Error::Syntax(_))));
}

#[test]
fn alternants_multiply_by_parity() {
    let plane = SymmetricAlgebra::with_variables(Integers, 2);
    assert_eq!(text::<Elementary>(&plane, "a[1,0]^2"), "-4*e[2] + e[1,1]");
    assert_eq!(text::<Monomial>(&plane, "a[7,1]*a[6,1]"), "m[13,2] - m[8,7]");
    assert_eq!(text::<Schur>(&plane, "a[4,1]/a[1,0]"), "s[3,1]");
    assert_eq!(text::<Schur>(&plane, "(a[1,0] + 1)*(a[0,1] + 1) + a[1,0]^2"), "1");
    assert_eq!(plane.parse_alternating("a[1,0]^3 + h[1]*a[0,2]").unwrap().to_string(), "-4*a[2,1]");
    assert_eq!(plane.parse::<Schur>("a[1,0]").unwrap_err().kind(), ErrorKind::Undefined);
    assert_eq!(plane.parse_alternating("a[1,0] + 1").unwrap_err().kind(), ErrorKind::Undefined);
    assert_eq!(plane.parse::<Schur>("omega(a[1,0])").unwrap_err().kind(), ErrorKind::Invalid);
    assert_eq!(SymmetricAlgebra::new(Integers).parse_alternating("a[1,0]").unwrap_err().kind(), ErrorKind::Invalid);
}
