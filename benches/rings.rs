//! What each override buys: one prime field, written five ways, on the same three jobs.

use std::hint::black_box;

use criterion::Criterion;
use girard::prelude::*;
use girard::ring::{BigRational, NumberSystem};

/// GF(p) with the overrides of so many rungs of the book's ladder.
#[derive(Clone, Debug, PartialEq)]
struct Rung<const RUNG: u8> {
    p: u64,
}

impl<const RUNG: u8> Ring for Rung<RUNG> {
    type Element = u64;

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        (a + b) % self.p
    }

    fn neg(&self, a: &u64) -> u64 {
        (self.p - a) % self.p
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        a * b % self.p
    }

    fn add_product(&self, sum: &mut u64, a: &u64, b: &u64) {
        *sum = if RUNG >= 1 { (*sum + a * b) % self.p } else { self.add(sum, &self.mul(a, b)) };
    }

    fn inverse(&self, a: &u64) -> Result<u64, DivisionFailure> {
        match *a {
            0 => Err(DivisionFailure::Impossible),
            _ if RUNG >= 2 => Ok(self.pow(a, self.p - 2)),
            _ if *a == 1 || *a == self.p - 1 => Ok(*a),
            _ => Err(DivisionFailure::Unknown),
        }
    }

    fn number_system(&self) -> Option<NumberSystem> {
        (RUNG >= 3).then(|| NumberSystem::Residues(self.p.into()))
    }

    fn lift(&self, a: &u64) -> Option<BigRational> {
        (RUNG >= 3).then(|| BigRational::from_integer((*a).into()))
    }
}

fn jobs<R: Ring>(criterion: &mut Criterion, name: &str, base: R) {
    let ring = UnivariateRing::new(base, "x");
    let monic = |degree: i64, seed: i64| ring.from_integers((0..degree).map(|k| (k + seed).pow(4) % 99_991).chain([1]));
    let (f, g, h) = (monic(12, 30), monic(10_000, 40), monic(10_000, 50));
    let (u, v) = (monic(100, 60), monic(100, 70).derivative());
    let mut group = criterion.benchmark_group(name);
    group.sample_size(10);
    group.bench_function("sums of 5 of 12 roots", |timer| timer.iter(|| root_sums(&f, 5).unwrap()));
    group.bench_function("resultant of degree 100", |timer| timer.iter(|| u.resultant(&v).unwrap()));
    group.bench_function("product of degree 10000", |timer| timer.iter(|| &g * &h));
}

fn main() {
    let (mut criterion, p) = (Criterion::default().configure_from_args(), black_box(1_000_003));
    jobs(&mut criterion, "five methods", Rung::<0> { p });
    jobs(&mut criterion, "add_product", Rung::<1> { p });
    jobs(&mut criterion, "inverse", Rung::<2> { p });
    jobs(&mut criterion, "number_system", Rung::<3> { p });
    jobs(&mut criterion, "PrimeField", PrimeField::new(p).unwrap());
    criterion.final_summary();
}
