//! Chapter IV of Galli (1979), against the definitions.

use girard_poly::{PolynomialRing, SeriesRing, UnivariateRing, determinant};
use girard_ring::laws::Search;
use girard_ring::{
    BigInt, Error, ErrorKind, Fp, Integers, NumField, PrimeField, Rationals, Residues, Ring, typenum::U5,
};
use girard_symmetric::{
    PadeApproximant, Partition, Partitions, SchurConvexity, SymmetricAlgebra, interpolate_on_exponents, majorizes,
    matrix_power, schur_of_series,
};
use itertools::{Itertools, iproduct};

#[test]
fn matrix_powers_are_repeated_products() {
    let ring = Residues::new(12).unwrap();
    for n in 0..5_u64 {
        let rows = (0..n).map(|i| (0..n).map(|j| (7 * i * i + 5 * j + i * j * j + 1) % 12).collect_vec()).collect_vec();
        let mut power = (0..n).map(|i| (0..n).map(|j| u64::from(i == j)).collect_vec()).collect_vec();
        for k in 0..150 {
            assert_eq!(matrix_power(&ring, &rows, k).as_ref(), Ok(&power));
            let entry = |row: &Vec<u64>, j: usize| ring.dot(row.iter().zip(rows.iter().map(|other| &other[j])));
            power = power.iter().map(|row| (0..rows.len()).map(|j| entry(row, j)).collect()).collect();
        }
    }
    assert_eq!(matrix_power(&Residues::new(1).unwrap(), &[vec![0]], 500), Ok(vec![vec![0]]));
    assert_eq!(matrix_power(&ring, &[vec![1, 2]], 2).unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn majorization_is_dominance_on_partitions() {
    let entries = |shape: &Partition| {
        shape.parts().iter().copied().pad_using(6, |_| 0).map(|part| f64::from(part) / 10.0 - 0.1).collect_vec()
    };
    let reals = NumField::<f64>::new();
    for (a, b) in iproduct!(Partitions::of(6), Partitions::of(6).iter().chain(Partitions::of(5))) {
        assert_eq!(majorizes(&reals, &entries(&a), &entries(&b)), Ok(a.dominates(&b)));
    }
    assert_eq!(majorizes(&reals, &[f64::NAN], &[1.0]).unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn the_gradient_is_that_of_the_expansion() {
    let (ring, point) = (PolynomialRing::new(Integers, ["x", "y", "z"]), [0, 2, -5].map(BigInt::from));
    for shape in (0..6).flat_map(Partitions::of) {
        let f = SymmetricAlgebra::new(Integers).s(shape);
        let expanded = f.expand(&ring).unwrap();
        assert_eq!(f.gradient(&point), Ok((0..3).map(|i| expanded.derivative(i).evaluate(&point)).collect()));
    }
}

#[test]
fn complete_functions_are_schur_convex_and_elementary_ones_concave_at_positive_points() {
    let (sym, point) = (SymmetricAlgebra::new(Integers), [1, 2, 2, 9].map(BigInt::from));
    for k in 2..5 {
        assert_eq!(sym.h([k]).schur_convexity_at(&point), Ok(SchurConvexity::Convex));
        assert_eq!(sym.e([k]).schur_convexity_at(&point), Ok(SchurConvexity::Concave));
    }
    assert_eq!(sym.p([1, 1]).schur_convexity_at(&point), Ok(SchurConvexity::Flat));
    assert_eq!(sym.p([3]).schur_convexity_at(&[-2, 1, 3].map(BigInt::from)), Ok(SchurConvexity::Mixed));
    let cube_of_sum = SymmetricAlgebra::new(NumField::<f64>::new()).p([1, 1, 1]);
    assert_eq!(cube_of_sum.schur_convexity_at(&[0.1, 0.7, 1.3]), Ok(SchurConvexity::Flat));
}

#[test]
fn interpolation_succeeds_exactly_when_the_determinant_is_not_zero() {
    let field = Fp::<U5>::new();
    let ring = UnivariateRing::new(field, "x");
    let law = |seeds: &Vec<(u8, u8, u8)>| {
        let exponents = seeds.iter().map(|seed| usize::from(seed.0 % 9)).collect_vec();
        let samples = seeds.iter().map(|&(_, x, y)| (field.natural(x.into()), field.natural(y.into()))).collect_vec();
        let row = |(x, _): &(_, _)| exponents.iter().map(|&k| field.pow(x, k as u64)).collect_vec();
        let singular = field.is_zero(&determinant(&field, &samples.iter().map(row).collect_vec()).unwrap());
        match interpolate_on_exponents(&ring, &exponents, &samples) {
            Ok(f) => {
                let allowed = (0..9).all(|k| exponents.contains(&k) || field.is_zero(&f.coefficient(k)));
                !singular && allowed && samples.iter().all(|(x, y)| f.evaluate(x) == *y)
            }
            Err(error) => singular && matches!(error, Error::Singular(_)),
        }
    };
    Search::new().with_cases(1000).with_size(5).for_all("interpolation", law).unwrap();
}

#[test]
fn a_pade_approximant_is_found_exactly_when_one_exists() {
    let (field, precision) = (PrimeField::new(3).unwrap(), 5);
    let ring = SeriesRing::new(field, "t", precision);
    for coefficients in (0..precision).map(|_| 0..3).multi_cartesian_product() {
        let series = ring.series(coefficients);
        let cut = |q: &[u64]| (&series * ring.series(q.iter().copied())).as_polynomial().clone();
        let exists = iproduct!(0..3, 0..3).any(|(a, b)| cut(&[1, a, b]).degree() <= Some(2));
        match PadeApproximant::new(&series, 2, 2) {
            Ok(pade) => {
                assert_eq!(cut(pade.denominator().coefficients()), *pade.numerator());
                assert!(pade.numerator().degree() <= Some(2) && field.is_one(&pade.denominator().coefficient(0)));
                assert_eq!(pade.numerator().gcd(pade.denominator()).degree(), Some(0));
            }
            Err(error) => assert!(!exists && error.to_string().contains("does not exist")),
        }
    }
    assert_eq!(PadeApproximant::new(&ring.one(), 3, 2).unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn chosen_zeros_give_the_approximant_of_galli_1979() {
    let series = SeriesRing::new(Rationals, "t", 5).from_integers([1, 2, 3, 5, 7]);
    let pade = PadeApproximant::with_exponents(&series, &[0, 1, 3], &[0, 2, 4]).unwrap();
    // Q = 1 − h₂t² + (h₂² − h₄)t⁴ and P = 1 + h₁t + (h₃ − h₂h₁)t³.
    assert_eq!(pade.to_string(), "(-t^3 + 2*t + 1)/(2*t^4 - 3*t^2 + 1)");
}

#[test]
fn the_coefficients_of_a_pade_denominator_are_schur_functions_of_the_series() {
    let series = SeriesRing::new(Rationals, "t", 6).from_integers([1, 2, 3, 5, 7, 4]);
    let schur = |parts: [u32; 3]| schur_of_series(&series, &parts.into(), &Partition::empty()).unwrap();
    let expected = [schur([2, 2, 2]), -schur([3, 2, 2]), schur([3, 3, 2]), -schur([3, 3, 3])];
    let denominator = PadeApproximant::new(&series, 2, 3).unwrap().denominator().scale(&expected[0]);
    assert_eq!(denominator.coefficients(), expected);
}

#[test]
fn floating_point_pivots_on_large_entries_and_sees_through_rounding() {
    let ring = SeriesRing::new(NumField::<f64>::new(), "t", 5);
    let tiny_pivot = PadeApproximant::new(&ring.series([1.0, 1.0, 1e-20, 1.0, 2.0]), 2, 2).unwrap();
    assert_eq!(tiny_pivot.denominator().coefficients(), [1.0, -2.0, -1.0]);
    let geometric = PadeApproximant::new(&ring.series([1.0, 0.1, 0.01, 0.001, 0.0001]), 2, 2).unwrap();
    assert_eq!(geometric.denominator().degree(), Some(1));
    assert!(PadeApproximant::new(&ring.series([1.0, 0.1, 0.01, 0.001, 0.5]), 2, 2).is_err());
}
