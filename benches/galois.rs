//! Galois groups: a polynomial for each transitive group, degree by degree, and the other routes.

use criterion::Criterion;
use girard::galois::galois_group;
use girard::prelude::*;

fn parse(text: &str) -> Univariate<Rationals> {
    UnivariateRing::new(Rationals, "x").parse(text).unwrap()
}

fn transitive(criterion: &mut Criterion) {
    let lines = include_str!("../crates/galois/tests/suite/transitive.txt").lines();
    let polynomials: Vec<_> = lines.map(|line| parse(line.split_once(' ').unwrap().1)).collect();
    let mut group = criterion.benchmark_group("every transitive group");
    group.sample_size(10);
    for same_degree in polynomials.chunk_by(|f, g| f.degree() == g.degree()) {
        group.bench_function(format!("degree {}", same_degree[0].degree().unwrap()), |bencher| {
            bencher.iter(|| same_degree.iter().map(galois_group).collect::<Vec<_>>());
        });
    }
}

fn other_routes(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("galois group");
    group.sample_size(10);
    for (name, text) in [
        ("huge coefficient", "x^8 + 2^1024"),
        ("S100", "x^100 - x - 1"),
        ("four quartics", "(x^4 - 2)*(x^4 - 3)*(x^4 - 5)*(x^4 - 7)"),
        ("one field twice", "(x^5 - x - 1)*((x + 1)^5 - x - 2)"),
    ] {
        let f = parse(text);
        group.bench_function(name, |bencher| bencher.iter(|| galois_group(&f).unwrap()));
    }
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    transitive(&mut criterion);
    other_routes(&mut criterion);
    criterion.final_summary();
}
