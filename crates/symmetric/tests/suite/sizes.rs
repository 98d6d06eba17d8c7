//! Tiny answers to large questions come within tiny limits, and hopeless ones are refused.

use girard_poly::PolynomialRing;
use girard_ring::{BigUint, Control, ErrorKind, Integers, Quantity};
use girard_symmetric::{Complete, Elementary, Monomial, Partitions, PowerSum, Schur, SymmetricAlgebra};
use itertools::Itertools;

fn within_tiny_limits<T>(job: impl FnOnce() -> girard_ring::Result<T>) -> T {
    Control::new().with_limit(Quantity::Terms, 1e4).with_limit(Quantity::Steps, 1e8).run(job).unwrap()
}

#[test]
fn full_columns_cost_nothing() {
    let plane = SymmetricAlgebra::with_variables(Integers, 2);
    assert_eq!(
        within_tiny_limits(|| plane.s([500_002, 500_000]).try_to::<Monomial>()),
        plane.m([500_002, 500_000]) + plane.m([500_001, 500_001])
    );
    assert_eq!(
        within_tiny_limits(|| plane.m([70_002, 70_000]).try_to::<Schur>()),
        plane.s([70_002, 70_000]) - plane.s([70_001, 70_001])
    );
    assert_eq!(within_tiny_limits(|| plane.s([901, 900]).try_to::<Elementary>()), plane.e([2]).pow(900) * plane.e([1]));
}

#[test]
fn long_rows_in_few_variables_cost_their_terms() {
    let plane = SymmetricAlgebra::with_variables(Integers, 2);
    let row = within_tiny_limits(|| plane.h([9000]).try_to::<Monomial>());
    assert!(row.term_count() == 4501 && row.terms().all(|(_, c)| *c == 1.into()));

    // Weyl's dimension formula, for a shape whose multiplicities rise and then level off.
    let space = SymmetricAlgebra::with_variables(Integers, 3);
    let weights = within_tiny_limits(|| space.s([250, 40]).try_to::<Monomial>());
    assert_eq!(weights.evaluate(&[1, 1, 1].map(Into::into)), Ok((211 * 41 * 252 / 2).into()));

    let ring = PolynomialRing::new(Integers, ["a", "b"]);
    let points = [ring.variable(0), ring.variable(1)];
    let value = within_tiny_limits(|| SymmetricAlgebra::new(ring.clone()).h([9000]).evaluate(&points));
    assert_eq!(value * ring.parse("a - b").unwrap(), ring.parse("a^9001 - b^9001").unwrap());
}

#[test]
fn in_one_variable_every_element_is_a_power() {
    let line = SymmetricAlgebra::with_variables(Integers, 1);
    assert_eq!(within_tiny_limits(|| line.h([10_000_000, 5]).try_to::<Monomial>()), line.m([10_000_005]));
    assert_eq!(within_tiny_limits(|| line.p([10_000_000]).try_to::<Schur>()), line.s([10_000_000]));
    assert_eq!(within_tiny_limits(|| line.m([3]).try_to::<PowerSum>()).to_string(), "p[1,1,1]");
    assert_eq!(within_tiny_limits(|| (line.p([2]) + line.p([1, 1])).try_to::<Complete>()).to_string(), "2*h[1,1]");
}

#[test]
fn both_ends_of_the_elementary_functions_of_many_parameters_are_cheap() {
    let ring = PolynomialRing::new(Integers, (0..40).map(|i| format!("x{i}")));
    let (sym, points) = (SymmetricAlgebra::new(ring.clone()), (0..40).map(|v| ring.variable(v)).collect_vec());
    assert_eq!(within_tiny_limits(|| sym.e([39]).evaluate(&points)).term_count(), 40);
    assert_eq!(within_tiny_limits(|| sym.h([2]).evaluate(&points)).term_count(), 820);
    assert_eq!(within_tiny_limits(|| sym.s([1; 38]).evaluate(&points)).term_count(), 780);
    assert_eq!(sym.e([20]).evaluate(&points).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn partitions_into_few_parts_are_counted_at_any_weight() {
    let n = 4_000_000_001_u32;
    let nearest = (u128::from(n + 3).pow(2) + 6) / 12;
    assert_eq!(within_tiny_limits(|| Partitions::of(n).max_length(3).count()), nearest.into());
    assert_eq!(within_tiny_limits(|| Partitions::of(n).length(2).max_part(n / 2 + 7).count()), 7_u8.into());
}

#[test]
fn a_far_complete_function_of_parameters_is_refused_after_little_work() {
    let ring = PolynomialRing::new(girard_ring::PrimeField::new(7).unwrap(), ["a", "b"]);
    let (sym, points) = (SymmetricAlgebra::new(ring.clone()), ring.generators::<2>());
    let shifted = [points[0].clone(), &points[1] + ring.parse("1").unwrap()];
    for (points, passed) in [(&points, Quantity::Terms), (&shifted, Quantity::Digits)] {
        let refusal = Control::new().with_limit(Quantity::Steps, 1e8).run(|| sym.h([1_000_000_000]).evaluate(points));
        assert!(
            matches!(refusal, Err(girard_ring::Error::Limit { quantity, .. }) if quantity == passed),
            "{refusal:?}"
        );
    }
    let power = within_tiny_limits(|| sym.h([1_000_000_000]).evaluate(&points[..1]));
    assert_eq!(power, points[0].pow(1_000_000_000));
}

#[test]
fn the_square_of_a_long_row_is_refused() {
    let sym = SymmetricAlgebra::new(Integers);
    for g in [sym.s([1_000_000_000]), sym.s([100_000, 50_000])] {
        assert_eq!(sym.e([2]).plethysm(&g).unwrap_err().kind(), ErrorKind::Limit);
    }
}

#[test]
fn rademachers_series_agrees_with_eulers_recurrence() {
    let mut counts = vec![girard_ring::BigInt::from(1)];
    for n in 1..=3000 {
        let steps = (1..).flat_map(|k| [k * (3 * k - 1) / 2, k * (3 * k + 1) / 2]).take_while(|&step| step <= n);
        counts.push(steps.zip([1, 1, -1, -1].into_iter().cycle()).map(|(step, sign)| &counts[n - step] * sign).sum());
    }
    for n in (195..260).chain([1001, 2048, 2999, 3000]) {
        assert_eq!(Partitions::of(n as u32).count().unwrap(), *counts[n].magnitude(), "p({n})");
    }
}

#[test]
fn a_large_partition_count_has_ramanujans_congruences() {
    // 24n − 1 is a multiple of 5³·7·11².
    let n = (1..).find(|n| (24 * n - 1) % 105_875 == 0).unwrap();
    assert_eq!(within_tiny_limits(|| Partitions::of(n).count()) % 105_875_u32, BigUint::ZERO);
}
