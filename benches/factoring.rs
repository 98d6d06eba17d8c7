//! Dense polynomials in one variable: products, gcds and factoring.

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
    let add_root = |f: Univariate<Integers>, p: i64| composed_sum(&f, &f.ring().from_integers([-p, 0, 1])).unwrap();
    let swinnerton_dyer = [2, 3, 5, 7, 11, 13, 17].into_iter().fold(integral("x"), add_root);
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

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    arithmetic(&mut criterion);
    factoring(&mut criterion);
    criterion.final_summary();
}
