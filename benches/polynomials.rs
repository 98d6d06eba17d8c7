//! Products, text, resultants and gcds of multivariate polynomials.

use std::hint::black_box;

use criterion::Criterion;
use girard::prelude::*;

fn five_variables<R: Ring>(base: R) -> PolynomialRing<R> {
    PolynomialRing::new(base, ["x", "y", "z", "t", "u"])
}

fn read<R: Ring, const N: usize>(base: R, texts: [&str; N]) -> [Polynomial<R>; N] {
    let ring = five_variables(base);
    texts.map(|text| ring.parse(text).unwrap())
}

fn products_over<R: Ring>(criterion: &mut Criterion, base: R) {
    let mut group = criterion.benchmark_group(format!("polynomial product over {}", base.name()));
    group.sample_size(10);
    for (name, texts) in [
        ("small", ["x + 2*y + 1", "3*x*y - z"]),
        ("dense", ["(1 + x + y + z + t)^20", "(1 + x + y + z + t)^20 + 1"]),
        ("sparse", ["(1 + x + y + 2*z^2 + 3*t^3 + 5*u^5)^8", "(1 + u + t + 2*z^2 + 3*y^3 + 5*x^5)^8"]),
        ("univariate", ["(x + 1)^2000", "(x - 3)^2000"]),
    ] {
        let [f, g] = read(base.clone(), texts);
        group.bench_function(name, |bencher| bencher.iter(|| black_box(&f) * black_box(&g)));
    }
}

fn products(criterion: &mut Criterion) {
    products_over(criterion, Integers);
    products_over(criterion, Rationals);
    products_over(criterion, PrimeField::new(1_000_003).unwrap());
}

fn text(criterion: &mut Criterion) {
    let [f] = read(Rationals, ["(1 + x + y + z + t)^30"]);
    let printed = f.to_string();
    let mut group = criterion.benchmark_group("polynomial text");
    group.sample_size(10);
    group.bench_function("print", |bencher| bencher.iter(|| f.to_string()));
    group.bench_function("parse", |bencher| bencher.iter(|| f.ring().parse(&printed).unwrap()));
}

fn elimination(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("elimination");
    group.sample_size(10);
    for degree in [6, 8, 9] {
        let ring = PolynomialRing::new(Rationals, (0..=degree).map(|k| format!("a{k}")));
        let lower = (1..=degree).map(|k| ((degree - k) as u64, ring.variable(k)));
        let f = ring.from_coefficients(0, lower.chain([(degree as u64, ring.one())]));
        group.bench_function(format!("generic discriminant {degree}"), |bencher| {
            bencher.iter(|| f.discriminant(0).unwrap())
        });
    }
    let [f, g] = read(Integers, ["(x + y + 2)^20 + (x - y - 5)^19", "(x - 3*y + 1)^20 + (2*x + y + 3)^19"]);
    group.bench_function("two plane curves", |bencher| bencher.iter(|| f.resultant(&g, 0).unwrap()));
    let [common, f, g] =
        read(Integers, ["(1 + x + y + z + t)^8 + x*y", "(2 + x - y + z - t)^8 + 1", "(x + 3*y - t)^8 + z"]);
    let (f, g) = (f * &common, g * common);
    group.bench_function("gcd", |bencher| bencher.iter(|| f.gcd(&g)));
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    products(&mut criterion);
    text(&mut criterion);
    elimination(&mut criterion);
    criterion.final_summary();
}
