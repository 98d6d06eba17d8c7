//! The kernels and the images, against the same ring without its presentation.

use girard_poly::ResultantMethod::{DivisionFree, Modular};
use girard_poly::{GaloisField, PolynomialRing, QuotientRing, Univariate, UnivariateRing, newton};
use girard_ring::{BigUint, DivisionFailure, Field, Integers, PrimeField, Rationals, Residues, Ring};

#[derive(Clone, Debug, PartialEq)]
struct Silent<R>(R);

impl<R: Ring> Ring for Silent<R> {
    type Element = R::Element;

    fn zero(&self) -> R::Element {
        self.0.zero()
    }

    fn one(&self) -> R::Element {
        self.0.one()
    }

    fn add(&self, a: &R::Element, b: &R::Element) -> R::Element {
        self.0.add(a, b)
    }

    fn neg(&self, a: &R::Element) -> R::Element {
        self.0.neg(a)
    }

    fn mul(&self, a: &R::Element, b: &R::Element) -> R::Element {
        self.0.mul(a, b)
    }

    fn inverse(&self, a: &R::Element) -> Result<R::Element, DivisionFailure> {
        self.0.inverse(a)
    }
}

impl<R: Field> Field for Silent<R> {}

fn quotient<R: Ring>(base: R, name: &str, relation: &str) -> QuotientRing<R> {
    QuotientRing::new(&UnivariateRing::new(base, name).parse(relation).unwrap()).unwrap()
}

/// Sums of a few of the `pieces`, with small multipliers and some zeros.
fn elements<R: Ring>(ring: &R, pieces: &[&str], count: usize, random: &mut fastrand::Rng) -> Vec<R::Element> {
    let line = UnivariateRing::new(ring.clone(), "x");
    let pieces: Vec<_> = pieces.iter().map(|piece| line.parse(piece).unwrap().coefficient(0)).collect();
    let mut element = || {
        let mut sum = ring.zero();
        (0..random.usize(..4))
            .for_each(|_| ring.add_multiple(&mut sum, &pieces[random.usize(..pieces.len())], random.i64(-9..=9)));
        sum
    };
    (0..count).map(|_| element()).collect()
}

fn check_field<F: Field>(field: F, pieces: &[&str]) {
    let (fast, slow, mut random) = (
        UnivariateRing::new(field.clone(), "x"),
        UnivariateRing::new(Silent(field.clone()), "x"),
        fastrand::Rng::with_seed(14),
    );
    let silent = |f: &Univariate<F>| slow.polynomial(f.coefficients().to_vec());
    let [a, b, c] = [70, 45, 20].map(|len| fast.polynomial(elements(&field, pieces, len, &mut random)));
    let (f, g) = (&a * &c, &b * &c);
    assert_eq!(silent(&f), silent(&a) * silent(&c));
    let (quotient, remainder) = f.try_div_rem(&b).unwrap();
    assert_eq!((silent(&quotient), silent(&remainder)), silent(&f).try_div_rem(&silent(&b)).unwrap());
    let (gcd, u, v) = f.extended_gcd(&g);
    assert_eq!((silent(&gcd), silent(&u), silent(&v)), silent(&f).extended_gcd(&silent(&g)));
    assert_eq!(f.gcd(&g), gcd);
    assert_eq!(a.resultant(&b).unwrap(), silent(&a).resultant(&silent(&b)).unwrap());
    let exponent = BigUint::from(1001_u32);
    assert_eq!(silent(&b.try_pow_mod(&exponent, &c).unwrap()), silent(&b).try_pow_mod(&exponent, &silent(&c)).unwrap());
    let sums = elements(&field, pieces, 150, &mut random);
    assert_eq!(newton::from_power_sums(&field, &sums).ok(), newton::from_power_sums(slow.base(), &sums).ok());
}

#[test]
fn finite_fields_agree_with_their_plain_arithmetic() {
    let over = |p: u64, degree| GaloisField::new(PrimeField::new(p).unwrap(), degree, "g").unwrap();
    for (p, degree) in [(2, 8), (3, 5), (1_000_003, 2), (u64::MAX - 58, 3)] {
        check_field(over(p, degree), &["1", "g", "g^100", "g^7 + 1"]);
    }
    check_field(GaloisField::new(over(2, 2), 3, "h").unwrap(), &["1", "g", "h^11", "g*h"]);
    check_field(PrimeField::new((BigUint::from(1_u8) << 127) - 1_u8).unwrap(), &["1", "3^100"]);
}

fn check_resultants<R: Ring>(ring: R, pieces: &[&str]) {
    let (line, mut random) = (UnivariateRing::new(ring.clone(), "x"), fastrand::Rng::with_seed(1971));
    for _ in 0..25 {
        let [f, g] = [6, 5].map(|most| line.polynomial(elements(&ring, pieces, random.usize(2..=most), &mut random)));
        assert_eq!(f.resultant_with(&g, Modular).unwrap(), f.resultant_with(&g, DivisionFree).unwrap(), "{f} and {g}");
    }
}

#[test]
fn resultants_through_images_are_the_determinants() {
    let field = quotient(Rationals, "a", "a^3 - a/2 + 5/3");
    check_resultants(field.clone(), &["1", "a/7", "10^20*a^2"]);
    check_resultants(quotient(Rationals, "a", "a^7 - a - 1"), &["1", "a", "a^6"]);
    check_resultants(quotient(Rationals, "a", "a^2 - 1"), &["a + 1", "a - 1"]);
    check_resultants(quotient(field.clone(), "b", "b^2 - a/3"), &["1/2", "a", "b", "a*b"]);
    check_resultants(PolynomialRing::new(field, ["t"]), &["1", "a*t", "t^2/5"]);
    let (integers, names) = (PolynomialRing::new(Integers, ["r", "s", "t"]), ["s", "t"]);
    check_resultants(integers.clone(), &["1", "r", "s*t", "t^2"]);
    check_resultants(integers.clone(), &["r^2", "r*s", "s^2"]);
    check_resultants(integers, &["t^500", "t^2000"]);
    for modulus in [2_u64, 7, 12, u64::MAX - 58] {
        check_resultants(PolynomialRing::new(Residues::new(modulus).unwrap(), names), &["1", "s", "t^3", "s^2*t^6"]);
    }
    let bytes = GaloisField::new(PrimeField::new(2).unwrap(), 2, "g").unwrap();
    check_resultants(PolynomialRing::new(bytes, names), &["g", "s", "g*t"]);
}

#[test]
fn a_polynomial_in_the_square_has_the_resultant_of_the_plain_method() {
    let line = UnivariateRing::new(Integers, "x");
    let g = line.parse("4*x^53 - 2*x^30 + 7*x^29 + x^17 - x^16 + 5*x^3 + x^2 + 3").unwrap();
    for f in ["x^64 + 1", "x^48 - 3", "x^40 + 5*x^12 - 2", "x^34 - x^2", "3*x^64 + 1"] {
        let f = line.parse(f).unwrap();
        assert_eq!(f.resultant(&g).unwrap(), f.resultant_with(&g, Modular).unwrap());
        assert_eq!(g.resultant(&f).unwrap(), g.resultant_with(&f, Modular).unwrap());
    }
}
