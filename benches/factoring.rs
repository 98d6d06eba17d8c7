//! Products and gcds in one variable, and factoring.

use criterion::Criterion;
use girard::prelude::*;

fn integral(text: &str) -> Univariate<Integers> {
    UnivariateRing::new(Integers, "x").parse(text).unwrap()
}

fn arithmetic(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("univariate");
    let [f, g, common] = ["(x^2 + 3*x - 7)^200 + 1", "(2*x^2 - x + 5)^200 + x", "(x + 3)^100 - 2"].map(integral);
    group.bench_function("product 400", |bencher| bencher.iter(|| &f * &g));
    let (f, g) = (f * &common, g * &common);
    group.bench_function("gcd 500", |bencher| bencher.iter(|| f.gcd(&g)));
    group.bench_function("exact quotient 500", |bencher| bencher.iter(|| f.try_divide(&common)));
}

fn factoring(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("factor");
    group.sample_size(10);
    let (swinnerton_dyer, _) = swinnerton_dyer(&[2, 3, 5, 7, 11, 13, 17], "x").clear_denominators().unwrap();
    let linear = Invariant::parse(&Integers, "x1 + 2*x2 + 3*x3 + 5*x4").unwrap();
    for (name, f) in [
        ("irreducible 11", integral("x^11 - x - 1")),
        ("cyclotomic 5040", integral("x^5040 - 1")),
        ("Swinnerton-Dyer 128", swinnerton_dyer),
        ("resolvent 840", resolvent(&integral("x^7 - 7*x + 3"), &linear).unwrap()),
    ] {
        group.bench_function(name, |bencher| bencher.iter(|| factor(&f)));
    }
    let field = GaloisField::new(PrimeField::new(2).unwrap(), 8, "t").unwrap();
    let f = UnivariateRing::new(field, "x").parse("x^60 + t*x^7 + 1").unwrap();
    group.bench_function("degree 60 over GF(2^8)", |bencher| bencher.iter(|| factor(&f)));
}

/// The product of `x ± √a ± √b ± …`, which has factors of degree at most 2 modulo every prime.
fn swinnerton_dyer(radicands: &[i64], variable: &str) -> Univariate<Rationals> {
    let ring = UnivariateRing::new(Rationals, variable);
    radicands.iter().fold(ring.variable(), |f, &a| composed_sum(&f, &ring.from_integers([-a, 0, 1])).unwrap())
}

fn over_number_fields(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("factor over number fields");
    group.sample_size(10);
    let primes = [2, 3, 5, 7, 11, 13, 17];
    for (in_field, in_polynomial) in [(2, 7), (4, 6), (5, 5)] {
        let field = NumberField::new(&swinnerton_dyer(&primes[..in_field], "a")).unwrap();
        let f = swinnerton_dyer(&primes[..in_polynomial], "x");
        let f = f.map_coefficients(field.clone(), |c| field.rational(c.clone()).unwrap());
        let name = format!("Swinnerton-Dyer {} over degree {}", 1 << in_polynomial, field.degree());
        group.bench_function(name, |bencher| bencher.iter(|| f.factor().unwrap()));
    }
}

fn in_several_variables(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("factor in several variables");
    group.sample_size(10);
    let ring = PolynomialRing::new(Integers, ["x", "y", "z", "t", "u"]);
    let shared = (0..5).map(|i| format!("((y*z + 1)^{i}*(y - z)^{}*(y + 2)*x^3 + (x + {i}*y - z + 1)^2)", 5 - i));
    for (name, text) in [
        ("dense", "((1 + x + y + z)^25 + 1)*((1 + x + y + z)^25 + 2)"),
        ("sparse", "((1 + x + y^2 + 2*z^3 + t^5 + u^7)^5 + x*y)*((1 + u + t^2 - z^3 + 3*y^5 + x^7)^5 - z*t)"),
        ("leading coefficients that share factors", &shared.collect::<Vec<_>>().join("*")),
    ] {
        let f = ring.parse(text).unwrap();
        group.bench_function(name, |bencher| bencher.iter(|| f.factor().unwrap()));
    }
    // At every point, the product of x ± √y ± √(y + 1) ± … has at least 16 factors.
    let ring = PolynomialRing::new(PrimeField::new(10_007).unwrap(), ["x", "y", "r"]);
    let f = (0..5).fold(ring.variable(0), |f, k| {
        let shifted = f.substitute(0, &ring.parse("x + r").unwrap()).unwrap();
        shifted.resultant(&ring.parse(&format!("r^2 - y - {k}")).unwrap(), 2).unwrap()
    });
    group.bench_function("many false factors", |bencher| bencher.iter(|| f.factor().unwrap()));
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    arithmetic(&mut criterion);
    factoring(&mut criterion);
    over_number_fields(&mut criterion);
    in_several_variables(&mut criterion);
    criterion.final_summary();
}
