//! Refusals: the right kind of error, early enough, and never an abort.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use girard_poly::{PolynomialRing, QuotientRing, SeriesRing, UnivariateRing, determinant};
use girard_ring::{Cancellation, Control, Error, ErrorKind, Integers, PrimeField, Quantity, Residues, Result, Ring};
use itertools::Itertools;

/// Z/65521 with the five methods alone. It counts its products, and throws a switch at one of them.
#[derive(Clone, Debug, Default)]
struct Bare {
    products: Arc<AtomicU64>,
    switch: Cancellation,
}

const CANCELLED_AT: u64 = 20_000;

impl PartialEq for Bare {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Ring for Bare {
    type Element = u64;

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        (a + b) % 65521
    }

    fn neg(&self, a: &u64) -> u64 {
        (65521 - a) % 65521
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        if self.products.fetch_add(1, Relaxed) == CANCELLED_AT {
            self.switch.cancel();
        }
        a * b % 65521
    }
}

fn kind<T>(outcome: Result<T>) -> Option<ErrorKind> {
    outcome.err().map(|error| error.kind())
}

#[test]
fn a_division_that_the_ring_cannot_decide_is_unavailable() {
    let (dense, sparse) = (UnivariateRing::new(Bare::default(), "x"), PolynomialRing::new(Bare::default(), ["x", "y"]));
    let (f, g, series) =
        (dense.from_integers([1, 0, 0, 1]), dense.from_integers([1, 3]), SeriesRing::new(Bare::default(), "t", 4));
    let [u, v] = ["x^2 + y", "3*x + 3*y"].map(|text| sparse.parse(text).unwrap());
    let quotient = QuotientRing::new(&f).unwrap();
    let kinds = [
        kind(g.try_monic()),
        kind(f.try_div_rem(&g)),
        kind(f.try_divide(&g)),
        kind(g.power_sums(3)),
        kind(g.elementary()),
        kind(f.pow(2).try_root(2)),
        kind(dense.from_power_sums(&[1, 2])),
        kind(QuotientRing::new(&g)),
        kind(quotient.try_inverse(&quotient.natural(3))),
        kind(u.try_div_rem(&v, 0)),
        kind(u.try_divide(&v)),
        kind(sparse.parse("x/3")),
        kind(series.from_integers([3, 1]).try_inverse()),
        kind(series.variable().try_exp()),
        kind(series.from_integers([0, 3]).try_reversion()),
    ];
    assert_eq!(kinds, [Some(ErrorKind::Unavailable); 15]);
}

#[test]
fn long_loops_stop_soon_after_they_are_cancelled() {
    let dense = |base: &Bare, length: u64| UnivariateRing::new(base.clone(), "x").polynomial((1..length).chain([1]));
    let sparse = |base: &Bare| PolynomialRing::new(base.clone(), ["x"]).embed_univariate(&dense(base, 3000)).unwrap();
    type Job<'a> = &'a dyn Fn(&Bare) -> Option<ErrorKind>;
    let jobs: [Job; 7] = [
        &|base| kind(dense(base, 20_000).checked_mul(&dense(base, 20_000))),
        &|base| kind(dense(base, 20_000).try_div_rem(&dense(base, 10_000))),
        &|base| kind(dense(base, 20_000).try_divide(&dense(base, 10_000))),
        &|base| kind(dense(base, 20).power_sums(1_000_000)),
        &|base| kind(SeriesRing::new(base.clone(), "t", 1_000_000).from_integers([1, 2, 3]).try_inverse()),
        &|base| kind(sparse(base).checked_mul(&sparse(base))),
        &|base| kind(determinant(base, &(0..100).map(|i| (0..100).map(|j| i * j + 1).collect_vec()).collect_vec())),
    ];
    for (number, job) in jobs.into_iter().enumerate() {
        let base = Bare::default();
        let outcome = Control::new().with_cancellation(base.switch.clone()).run(|| job(&base));
        assert_eq!(outcome, Some(ErrorKind::Cancelled), "job {number}");
        assert!(base.products.load(Relaxed) < 1_000_000, "job {number}");
    }
}

#[test]
fn the_kernels_obey_the_control_and_operators_do_not() {
    let switch = Cancellation::new();
    switch.cancel();
    let f = UnivariateRing::new(PrimeField::new((1 << 61) - 1).unwrap(), "x").from_integers(-20_000..0);
    let g = UnivariateRing::new(Integers, "x").from_integers(1..20_000);
    let (squares, shifted) = ((&f * &f, &g * &g), f.shift(1) + f.ring().one());
    Control::new().with_cancellation(switch).run(|| {
        assert_eq!((f.checked_mul(&f), g.checked_mul(&g)), (Err(Error::Cancelled), Err(Error::Cancelled)));
        assert_eq!(squares.0.try_div_rem(&f), Err(Error::Cancelled));
        assert_eq!(squares.0.checked_gcd(&shifted), Err(Error::Cancelled));
        assert!((&f * &f, &g * &g) == squares && f.ring().divide(&squares.0, &f).as_ref() == Ok(&f));
    });
}

#[test]
fn what_memory_cannot_hold_is_refused_before_it_is_begun() {
    let names = (0..41).map(|k| format!("x{k}")).collect_vec();
    let product = |factor: &dyn Fn(&String) -> String| names[1..].iter().map(factor).join("*");
    let ring = PolynomialRing::new(Residues::new(4).unwrap(), &names);
    assert_eq!(kind(ring.parse(&product(&|x| format!("(1 + {x})")))), Some(ErrorKind::Limit));
    assert_eq!(kind(ring.parse(&product(&|x| format!("(x0 - {x}^2 + 1)")))), Some(ErrorKind::Limit));
    assert_eq!(ring.parse(&product(&|x| format!("(1 + 2*{x})"))).unwrap().term_count(), 41);
    assert!(ring.parse(&(product(&|x| format!("(1 + {x})")) + "*0")).unwrap().is_zero());

    let endless = SeriesRing::new(Integers, "t", usize::MAX / 2);
    assert_eq!(kind(endless.from_integers([1, 1]).try_inverse()), Some(ErrorKind::Limit));
    assert_eq!(kind(endless.variable().try_exp()), Some(ErrorKind::Limit));
    assert_eq!(endless.integer(-1).try_inverse(), Ok(endless.integer(-1)));

    let dense = UnivariateRing::new(Integers, "x");
    let [x, growing, nilpotent] = ["x", "x^2 - 3", "x^2"].map(|text| dense.parse(text).unwrap());
    assert_eq!(kind(x.try_pow_mod(&u128::MAX.into(), &growing)), Some(ErrorKind::Limit));
    assert_eq!(x.try_pow_mod(&u128::MAX.into(), &nilpotent), Ok(dense.zero()));
    Control::new().with_limit(Quantity::Bytes, 1e7).run(|| {
        assert_eq!(kind(dense.parse("x^1000000")), Some(ErrorKind::Limit));
        assert_eq!(kind(growing.power_sums(100_000)), Some(ErrorKind::Limit));
        assert_eq!(kind(dense.from_integers([1, 1]).checked_pow(9000)), Some(ErrorKind::Limit));
    });
}
