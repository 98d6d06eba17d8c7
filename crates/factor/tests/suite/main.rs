//! Factors against planted ones, known polynomials and independent tests of irreducibility.

mod multivariate;
mod number_fields;

use girard_factor::{factor, factor_over_finite_field, roots, roots_over_finite_field};
use girard_poly::{GaloisField, QuotientRing, Univariate, UnivariateRing};
use girard_ring::laws::{Sample, Search};
use girard_ring::{
    BigInt, BigUint, Cancellation, Control, Error, ErrorKind, FiniteField, Integers, PrimeField, Rationals, Residues,
    Ring,
};
use itertools::Itertools;

type Integral = Univariate<Integers>;

fn degree<R: Ring>(f: &Univariate<R>) -> usize {
    f.degree().unwrap_or(0)
}

fn integral(text: &str) -> Integral {
    UnivariateRing::new(Integers, "x").parse(text).unwrap()
}

fn factored<R: Ring>(base: R, text: &str) -> String {
    factor(&UnivariateRing::new(base, "x").parse(text).unwrap()).unwrap().to_string()
}

/// The degrees of the factors, after a check that their product is `f`.
fn degrees(f: &Integral) -> Vec<usize> {
    let factorization = factor(f).unwrap();
    assert_eq!(factorization.expand(), *f);
    factorization.factors().iter().flat_map(|(g, m)| std::iter::repeat_n(degree(g), *m)).collect()
}

/// The product of `x ± √a ± √b ± …`, which has factors of degree at most 2 modulo every prime.
fn swinnerton_dyer(radicands: &[i64]) -> Integral {
    let ring = UnivariateRing::new(Integers, "x");
    radicands.iter().fold(ring.variable(), |f, &a| {
        // f(x + √a) = even + √a·odd, by Horner's rule.
        let (x, a) = (ring.variable(), ring.integer(a));
        let (even, odd) = f.coefficients().iter().rev().fold((ring.zero(), ring.zero()), |(even, odd), c| {
            (&even * &x + &odd * &a + ring.constant(c.clone()), even + odd * &x)
        });
        &even * &even - a * &odd * &odd
    })
}

#[test]
fn a_factorization_prints_as_a_product() {
    for (text, expected) in [
        ("x", "x"),
        ("-x^3", "-x^3"),
        ("-7", "-7"),
        ("1", "1"),
        ("x^2 + 1", "x^2 + 1"),
        ("-x^2 - 1", "-(x^2 + 1)"),
        ("4*x^4 - 4*x^2", "4*x^2*(x - 1)*(x + 1)"),
        ("x^2/3 - 1/12", "1/12*(2*x - 1)*(2*x + 1)"),
        ("x^4 + 4", "(x^2 - 2*x + 2)*(x^2 + 2*x + 2)"),
    ] {
        assert_eq!(factored(Rationals, text), expected);
    }
}

#[test]
fn zero_and_rings_that_are_no_fields_are_refused() {
    assert_eq!(factor(&integral("0")).unwrap_err().kind(), ErrorKind::Undefined);
    assert_eq!(roots(&integral("0")).unwrap_err().kind(), ErrorKind::Undefined);
    for modulus in [1, 4, 15] {
        let f = UnivariateRing::new(Residues::new(modulus).unwrap(), "x").from_integers([1, 0, 1]);
        assert_eq!(factor(&f).unwrap_err().kind(), ErrorKind::Unavailable);
    }
    let with_parameter = UnivariateRing::new(UnivariateRing::new(Residues::new(4).unwrap(), "a"), "x").variable();
    assert!(factor(&with_parameter).unwrap_err().to_string().ends_with("it has zero divisors"));
}

#[test]
fn products_of_eisenstein_polynomials_give_back_their_factors() {
    let ring = UnivariateRing::new(Integers, "x");
    let eisenstein = |(middle, leading, constant): &(Vec<<Integers as Sample>::Seed>, u8, i8)| {
        let even = middle.iter().map(|seed| 2 * Integers.sample(seed));
        let ends = [4 * i64::from(*constant) + 2, 2 * i64::from(*leading % 8) + 1].map(BigInt::from);
        ring.polynomial([ends[0].clone()].into_iter().chain(even).chain([ends[1].clone()])).primitive_part()
    };
    let law = |seeds: &Vec<_>| {
        let expected = seeds.iter().map(eisenstein).counts();
        let found = factor(&ring.product(seeds.iter().map(eisenstein))).unwrap().into_factors();
        found.len() == expected.len() && found.iter().all(|(g, m)| expected.get(g) == Some(m))
    };
    Search::new().for_all("the factors come back", law).unwrap();
}

#[test]
fn swinnerton_dyer_polynomials_are_irreducible() {
    assert_eq!(swinnerton_dyer(&[2, 3]), integral("x^4 - 10*x^2 + 1"));
    for count in 1..=7 {
        assert_eq!(degrees(&swinnerton_dyer(&[2, 3, 5, 7, 11, 13, 17][..count])), [1 << count]);
    }
}

#[test]
fn many_local_factors_are_recombined_into_several_true_ones() {
    let scaled = swinnerton_dyer(&[2, 3, 5, 7]).compose(&integral("6*x + 1"));
    let f = scaled * swinnerton_dyer(&[2, 3, 5, 11]) * swinnerton_dyer(&[-1, 2, 3]) * integral("(5*x - 3)^2");
    assert_eq!(degrees(&f), [1, 1, 8, 16, 16]);
    // √6 lies in the field of √2 and √3, so the sixteen sums fall into two orbits.
    assert_eq!(degrees(&swinnerton_dyer(&[2, 3, 6, 5])), [8, 8]);
}

#[test]
fn a_binomial_has_one_cyclotomic_factor_for_each_divisor() {
    let totient = |m: usize| (1..=m).filter(|&k| num_integer::gcd(k, m) == 1).count();
    for n in (1..=40).chain([105, 360]) {
        let expected = (1..=n).filter(|d| n % d == 0).map(totient).sorted().collect_vec();
        assert_eq!(degrees(&integral(&format!("x^{n} - 1"))), expected);
        if n <= 40 {
            assert_eq!(degrees(&integral(&format!("x^{n} - 2^{n}"))), expected);
        }
    }
    assert_eq!(degrees(&integral("(x^30 + 1)*(x^2 - 3*x + 1)*(2*x^2 + 5*x + 2)")), [1, 1, 2, 2, 4, 8, 16]);
}

#[test]
fn a_polynomial_in_a_power_may_split_further_than_the_one_in_x() {
    // By Capelli's theorem, x^n − a is reducible only for a p-th power a with p | n, or a = −4b⁴ with 4 | n.
    assert_eq!(degrees(&integral("(x^12 + 4)*(x^12 - 27)*(x^12 - 2)")), [4, 6, 6, 8, 12]);
    assert_eq!(degrees(&integral("(x^100 - 9)*(x^100 - 5)")), [50, 50, 100]);
}

#[test]
fn wilkinsons_polynomial_has_its_roots() {
    let expected = (-10..=30).map(BigInt::from).collect_vec();
    let f = UnivariateRing::new(Integers, "x").from_roots(&expected);
    assert_eq!(degrees(&f), [1; 41]);
    assert_eq!(roots(&f).unwrap(), expected.into_iter().map(|root| (root, 1)).collect_vec());
}

#[test]
fn rational_roots_may_be_huge() {
    let f = UnivariateRing::new(Rationals, "x").parse("(3^50*x + 2^90)^2*(x^2 - 2)*(x^2 - 3)*(x^2 - 6)*(x - 1/7)");
    let found = roots(&f.unwrap()).unwrap().into_iter().map(|(root, m)| (root.to_string(), m)).collect_vec();
    assert_eq!(found, [(format!("-{}/{}", 1_u128 << 90, 3_u128.pow(50)), 2), ("1/7".into(), 1)]);
}

fn factors_are_irreducible_and_multiply_back<F: FiniteField + Sample>(field: F, cases: usize) {
    let ring = UnivariateRing::new(field, "x");
    let law = |(f, g): &(Vec<F::Seed>, Vec<F::Seed>)| {
        let f: Univariate<F> = ring.sample(f) * ring.sample(g).pow(2);
        let Ok(found) = factor_over_finite_field(&f) else { return f.is_zero() };
        let factors = found.factors();
        let linear = factors.iter().filter(|(g, _)| degree(g) == 1);
        let roots = roots_over_finite_field(&f).unwrap();
        found.expand() == f
            && factor(&f).as_ref() == Ok(&found)
            && girard_factor::roots(&f).as_ref() == Ok(&roots)
            && factors.iter().all(|(g, _)| g.is_monic() && g.is_irreducible().unwrap())
            && factors.iter().tuple_combinations().all(|((g, _), (h, _))| g != h)
            && linear.clone().count() == roots.len()
            && linear.clone().all(|(g, m)| roots.contains(&(ring.base().neg(&g.coefficient(0)), *m)))
    };
    Search::new().with_cases(cases).for_all("a factorization is one", law).unwrap();
}

#[test]
fn factoring_works_over_every_kind_of_finite_field() {
    let prime = |p| PrimeField::new(p).unwrap();
    for p in [2, 3, 101, u64::MAX - 58] {
        factors_are_irreducible_and_multiply_back(prime(p), 20);
    }
    factors_are_irreducible_and_multiply_back(PrimeField::new((BigUint::from(1_u8) << 89) - 1_u8).unwrap(), 5);
    for (p, k) in [(2, 1), (2, 3), (3, 2)] {
        factors_are_irreducible_and_multiply_back(GaloisField::new(prime(p), k, "t").unwrap(), 20);
    }
}

#[test]
fn the_field_equation_holds_every_irreducible_of_dividing_degree() {
    // Over GF(4) there are 4 linear polynomials and (4³ − 4)/3 irreducible cubics.
    let ring = UnivariateRing::new(GaloisField::new(PrimeField::new(2).unwrap(), 2, "w").unwrap(), "x");
    let found = factor_over_finite_field(&ring.parse("x^64 - x").unwrap()).unwrap();
    assert_eq!(found.factors().iter().map(|(g, _)| degree(g)).dedup_with_count().collect_vec(), [(4, 1), (20, 3)]);
}

#[test]
fn a_tower_of_quotients_is_factored_over_if_it_is_a_field() {
    let prime = UnivariateRing::new(Residues::new(2).unwrap(), "a");
    let four = UnivariateRing::new(QuotientRing::new(&prime.parse("a^2 + a + 1").unwrap()).unwrap(), "b");
    let over = |relation| UnivariateRing::new(QuotientRing::new(&four.parse(relation).unwrap()).unwrap(), "x");
    let sixteen = over("b^2 + b + a");
    assert_eq!(roots(&sixteen.parse("x^16 - x").unwrap()).unwrap().len(), 16);
    // Over GF(16), the roots of an irreducible sextic over GF(2) have the degree 3.
    let f = sixteen.parse("(x^6 + x + 1)*(x + a*b)^4").unwrap();
    let found = factor(&f).unwrap();
    assert_eq!(found.expand(), f);
    assert_eq!(found.factors().iter().map(|(g, m)| (degree(g), *m)).collect_vec(), [(1, 4), (3, 1), (3, 1)]);
    for reducible in ["b^2 + b + 1", "b^2 + a", "b^2", "1"] {
        assert_eq!(factor(&over(reducible).variable()).unwrap_err().kind(), ErrorKind::Unavailable);
    }
}

#[test]
fn roots_increase_in_a_prime_field_of_any_size() {
    let p = (BigUint::from(1_u8) << 89) - 1_u8;
    let expected = [0_u8.into(), 1_u8.into(), 5_u8.into(), &p - 7_u8, &p - 1_u8];
    let f = UnivariateRing::new(PrimeField::new(p).unwrap(), "x").from_roots(&expected);
    assert_eq!(roots(&f).unwrap(), expected.map(|root| (root, 1)));
}

#[test]
fn products_and_powers_of_factorizations_are_those_of_the_polynomials() {
    fn check<R: Ring>(base: R) {
        let ring = UnivariateRing::new(base, "x");
        let texts = ["-6*x^3 + 6*x", "2*x^2 + 3*x + 1", "x^4 + 4", "-2"].map(|text| ring.parse(text).unwrap());
        for (f, g, n) in itertools::iproduct!(&texts, &texts, [0, 1, 5]) {
            let merged = factor(f).unwrap().checked_pow(n).unwrap().checked_mul(&factor(g).unwrap());
            assert_eq!(merged, factor(&(f.pow(n) * g)));
        }
        let square = factor(&ring.parse("x^2").unwrap()).unwrap();
        assert_eq!(square.checked_pow(u64::MAX).unwrap_err().kind(), ErrorKind::Limit);
    }
    check(Integers);
    check(Rationals);
    check(GaloisField::new(PrimeField::new(5).unwrap(), 2, "t").unwrap());
}

#[test]
fn a_hopeless_degree_is_refused() {
    assert_eq!(factor(&integral("x^300000 - 2")).unwrap_err().kind(), ErrorKind::Limit);
    let f = UnivariateRing::new(PrimeField::new(1_000_003).unwrap(), "x").parse("x^300000 + x + 1").unwrap();
    assert_eq!(factor(&f).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn factoring_can_be_cancelled() {
    let (switch, f) = (Cancellation::new(), swinnerton_dyer(&[2, 3, 5]));
    switch.cancel();
    let control = Control::new().with_cancellation(switch);
    assert_eq!(control.run(|| factor(&f)), Err(Error::Cancelled));
    let with_root = integral("(x - 1)*(x^2 - 5)");
    assert_eq!(control.run(|| roots(&with_root)), Err(Error::Cancelled));
    let modular = UnivariateRing::new(PrimeField::new(10_007).unwrap(), "x").parse("x^10000 - x - 1").unwrap();
    assert_eq!(control.run(|| factor(&modular)), Err(Error::Cancelled));
}
