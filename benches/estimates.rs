//! The cost models of all the layers, beside the times that they predict.
//!
//! A step stands for a nanosecond on one core, so run it with `RAYON_NUM_THREADS=1`. A ratio far from 1 across a
//! group of lines calls for a change to the constant that they name, in that crate's `cost` module.

use std::hint::black_box;
use std::time::{Duration, Instant};

use girard::poly::{ResultantMethod, characteristic_coefficients};
use girard::prelude::*;
use girard::ring::Quantity;
use girard::{Error, Result};
use girard_modular::{Modulus, cost, dense, integer};

/// The least time of some runs, in nanoseconds.
fn measure<T>(job: impl Fn() -> T) -> f64 {
    let (start, mut least) = (Instant::now(), Duration::MAX);
    while start.elapsed() < Duration::from_millis(100) {
        let run = Instant::now();
        black_box(job());
        least = least.min(run.elapsed());
    }
    least.as_nanos() as f64
}

fn report(constant: &str, job: &str, estimate: f64, measured: f64) {
    println!("{constant:<24}{job:<44}{estimate:>10.1e}{measured:>10.1e}{:>8.2}", estimate / measured);
}

/// A job gives away an estimate when it is refused. The greatest is the one that it is admitted with.
fn compare<T>(constant: &str, name: &str, job: impl Fn() -> Result<T>) {
    let mut limit = 0.0;
    while let Err(error) = Control::new().with_limit(Quantity::Steps, limit).run(&job) {
        let Error::Limit { quantity: Quantity::Steps, estimate, .. } = error else { panic!("{name}: {error}") };
        limit = estimate;
    }
    report(constant, name, limit, measure(job));
}

/// Where routes are priced within a budget, the estimate is the least limit under which the job is done.
fn compare_budget<T>(constant: &str, name: &str, job: impl Fn() -> Result<T>) {
    let mut limit = 1e4;
    while let Err(error) = Control::new().with_limit(Quantity::Steps, limit).run(&job) {
        assert!(matches!(error, Error::Limit { quantity: Quantity::Steps, .. }), "{name}: {error}");
        limit *= 1.25;
    }
    report(constant, name, limit, measure(job));
}

/// A monic polynomial with coefficients of up to 20 bits that follow no pattern.
fn monic<R: Ring>(base: R, degree: u64, seed: u64) -> Univariate<R> {
    let p = Modulus::new(1_000_003);
    UnivariateRing::new(base, "x").from_integers((0..degree).map(|k| p.signed(p.pow(seed, k * k + 20))).chain([1]))
}

fn kernels() {
    for (degree, bits) in [(100, 1000), (10_000, 20), (3000, 3000)] {
        let [f, g] =
            [3, 5].map(|seed| monic(Integers, degree, seed).scale(&(BigInt::from(3).pow(bits) >> (bits * 3 / 5))));
        let estimate = cost::packed_product(2.0 * degree as f64, 2.0 * f64::from(bits + 20));
        let measured = measure(|| integer::mul_polynomials(f.coefficients(), g.coefficients()));
        report("PACKED_BIT", &format!("product over Z, degree {degree}, {bits} bits"), estimate, measured);
    }
    for (degree, p) in [(150, 1009), (2000, 2003), (300, (1 << 61) - 1)] {
        let ([f, g], modulus) = ([3, 5].map(|seed| monic(PrimeField::new(p).unwrap(), degree, seed)), Modulus::new(p));
        let (divisor, name) = (
            dense::Barrett::new(&modulus, f.coefficients(), &girard::ring::Control::new()).unwrap(),
            format!("degree {degree}, {} bits", p.ilog2()),
        );
        let measured = measure(|| {
            divisor.mul(&modulus, &g.coefficients()[1..], &f.coefficients()[1..], &girard::ring::Control::new())
        });
        report(
            "PRODUCTS_PER_REDUCTION",
            &format!("product modulo f, {name}"),
            cost::product_modulo(degree as usize, modulus),
            measured,
        );
        compare("FACTORING_PRODUCTS", &format!("factoring, {name}"), || factor(&f));
    }
}

fn polynomials() -> Result<()> {
    let ring = PolynomialRing::new(Integers, ["x", "y", "z", "t", "u"]);
    for (constant, name, texts) in [
        ("STAIRCASE_PASS", "dense in four variables", ["(1 + x + y + z + t)^20", "(1 + x + y + z + t)^20 + 1"]),
        ("WINDOW_PRODUCT", "dense and short", ["(1 + x + y + z + t)^20", "(1 + x + y + z + t)^4"]),
        (
            "WINDOW_PRODUCT",
            "sparse",
            ["(1 + x + y + 2*z^2 + 3*t^3 + 5*u^5)^8", "(1 + u + t + 2*z^2 + 3*y^3 + 5*x^5)^8"],
        ),
        ("TRANSFORM_WORD", "in one variable", ["(x + 1)^2000", "(x - 3)^2000"]),
    ] {
        let (f, g) = (ring.parse(texts[0])?, ring.parse(texts[1])?);
        compare(constant, &format!("product, {name}"), || f.checked_mul(&g));
    }
    for degree in [50, 400] {
        let [f, g] = [3, 5].map(|seed| monic(Integers, degree, seed));
        compare("LANE_PAIR", &format!("resultant over Z, degree {degree}"), || f.resultant(&g));
    }
    let (f, g) = (ring.parse("(x + y + 2)^20 + (x - y - 5)^19")?, ring.parse("(x - 3*y + 1)^20 + (2*x + y + 3)^19")?);
    compare("LANE_COEFFICIENT", "resultant of two plane curves", || f.resultant(&g, 0));
    let field = PrimeField::new(1_000_003)?;
    let [f, g] = [3, 5].map(|seed| monic(field, 300, seed));
    compare("SUBRESULTANT_PRODUCTS", "subresultants modulo p, degree 300", || {
        f.resultant_with(&g, ResultantMethod::Subresultants)
    });
    let rows: Vec<_> = (3..63).map(|seed| monic(field, 59, seed).into_coefficients()).collect();
    compare("berkowitz_products", "characteristic polynomial, size 60", || characteristic_coefficients(&field, &rows));
    compare("MODULAR_COEFFICIENT", "irreducible over GF(3), degree 100", || {
        UnivariateRing::new(PrimeField::new(3)?, "x").irreducible(100)
    });
    Ok(())
}

fn factoring() -> Result<()> {
    let ring = UnivariateRing::new(Integers, "x");
    let (binomial, trinomial) = (ring.parse("x^5040 - 1")?, ring.parse("x^300 - x - 1")?);
    compare("ROOT_OF_UNITY", "cyclotomic factors, degree 5040", || factor(&binomial));
    compare("FACTORING_PRODUCTS", "irreducible over Z, degree 300", || factor(&trinomial));
    let extension =
        UnivariateRing::new(GaloisField::new(PrimeField::new(2)?, 8, "t")?, "x").parse("x^100 + t*x^7 + 1")?;
    compare("CARRYLESS_PAIR", "factoring over GF(2^8), degree 100", || factor_over_finite_field(&extension));
    let wide = monic(PrimeField::new((BigUint::from(1_u8) << 127) - 1_u8)?, 60, 3);
    compare("WORD_PAIR", "factoring modulo 2^127 - 1, degree 60", || factor(&wide));
    Ok(())
}

fn images() -> Result<()> {
    fn resolvent_over<R: Ring>(base: R, constant: &str, invariant: &str) -> Result<()> {
        let f = UnivariateRing::new(base.clone(), "x").parse("x^7 + a*x^2 + x + 1")?;
        let (name, invariant) = (format!("resolvent over {}", base.name()), Invariant::parse(&base, invariant)?);
        compare_budget(constant, &name, || resolvent(&f, &invariant));
        Ok(())
    }
    let field = |relation: &str| QuotientRing::new(&UnivariateRing::new(Rationals, "a").parse(relation)?);
    resolvent_over(GaloisField::new(PrimeField::new(1_000_003)?, 2, "a")?, "SHORT_LOOPS", "x1*x2^2 + 2*x3 - x4^2")?;
    resolvent_over(field("a^2 + 1")?, "TRANSFORM", "x1 + 2*x2 + 3*x3 + 4*x4")?;
    resolvent_over(field("a^7 - a - 1")?, "COMPONENTS", "x1*x2 + x3")?;
    resolvent_over(UnivariateRing::new(Integers, "a"), "POINT", "x1 + 2*x2 + 3*x3")?;
    resolvent_over(UnivariateRing::new(PrimeField::new(3)?, "a"), "EXTENSION_EXPONENT", "x1*x2 + x3")
}

fn symmetric_functions() {
    let sym = SymmetricAlgebra::new(Integers);
    compare_budget("ADDITION", "e to m, weight 36", || sym.e([8, 7, 6, 5, 4, 3, 2, 1]).try_to::<Monomial>());
    compare_budget("ADDITION", "p to e, weight 45", || sym.p([45]).try_to::<Elementary>());
    compare_budget("ADDITION", "m to s, weight 33", || sym.m([9, 8, 6, 5, 3, 2]).try_to::<Schur>());
    let rational = SymmetricAlgebra::new(Rationals);
    compare_budget("TABLE_ENTRY", "s to p, weight 36", || rational.s([10, 8, 7, 5, 4, 2]).try_to::<PowerSum>());
    compare_budget("TABLE_ENTRY", "s to m, weight 30", || sym.s([9, 7, 6, 4, 3, 1]).try_to::<Monomial>());
    let three = SymmetricAlgebra::with_variables(Integers, 3);
    compare_budget("WEYL_TERM", "s to m, weight 1300 in 3 variables", || three.s([1000, 300]).try_to::<Monomial>());
    let (rectangle, staircase) = (sym.s([9; 8]), sym.s([7, 6, 5, 4, 3, 2, 1]));
    compare_budget("TABLEAU", "square of a Schur rectangle", || rectangle.checked_mul(&rectangle));
    compare_budget("DENSE_ENTRY", "square of a Schur staircase", || staircase.checked_mul(&staircase));
    let monomial = sym.m([7, 6, 5, 4, 3, 2, 1]);
    compare_budget("PAIRING", "square of a monomial staircase", || monomial.checked_mul(&monomial));
    compare_budget("STRIP", "plethysm s[10] of s[4]", || sym.s([10]).plethysm(&sym.s([4])));
}

fn resolvents() -> Result<()> {
    for (constant, method, degree, invariant) in [
        ("modular::of_sum", Method::Modular, 12, "x1 + x2 + x3 + x4 + x5"),
        ("modular::of_monomial", Method::Modular, 12, "x1*x2*x3^2"),
        ("modular::of_orbit", Method::Modular, 7, "x1*x2 + x2*x3 + x3*x4 + x4*x5"),
        ("SERIES_PRODUCT", Method::PowerSums, 9, "x1 + x2 + x3 + x4"),
        ("LOOKUP", Method::PowerSums, 6, "x1*x2 + x3*x4"),
        ("TOWER_REDUCTION", Method::Cauchy, 7, "x1 + x2 + x3"),
    ] {
        let (f, by) = (monic(Integers, degree, 3), Invariant::parse(&Integers, invariant)?);
        compare_budget(constant, &format!("degree {degree} by {invariant}"), || {
            Resolvent::of([&f]).with_method(method).by(&by)
        });
    }
    Ok(())
}

fn main() -> Result<()> {
    println!("{:<24}{:<44}{:>10}{:>10}{:>8}", "constant", "job", "steps", "ns", "ratio");
    kernels();
    polynomials()?;
    factoring()?;
    images()?;
    symmetric_functions();
    resolvents()
}
