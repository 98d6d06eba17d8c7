//! Values of symmetric functions, against those of their expansions.

use girard_poly::{PolynomialRing, UnivariateRing};
use girard_ring::laws::{Sample, Search};
use girard_ring::{BigInt, Error, ErrorKind, Integers, NumField, PrimeField, Rationals, Residues};
use girard_symmetric::{
    Alphabet, Basis, Complete, Elementary, Monomial, Partition, Partitions, PowerSum, Schur, SymmetricAlgebra,
    bialternant, evaluate_expression, expand_expression,
};
use itertools::{Itertools, iproduct};

fn values_agree_with_expansion<R: Sample, B: Basis>(base: &R) {
    let functions = SymmetricAlgebra::new(base.clone()).in_basis::<B>();
    let law = |(f, points): &(_, Vec<R::Seed>)| {
        let (f, points) = (functions.sample(f), points.iter().map(|seed| base.sample(seed)).collect_vec());
        let ring = PolynomialRing::new(base.clone(), (0..points.len()).map(|i| format!("x{i}")));
        let expected = Ok(f.expand(&ring).unwrap().evaluate(&points));
        let polynomial = UnivariateRing::new(base.clone(), "x").from_roots(&points);
        f.evaluate(&points) == expected && f.evaluate_at_roots(&polynomial) == expected
    };
    Search::new().with_cases(30).for_all("evaluation", law).unwrap();
}

fn in_every_basis<R: Sample>(base: R) {
    values_agree_with_expansion::<R, Monomial>(&base);
    values_agree_with_expansion::<R, Elementary>(&base);
    values_agree_with_expansion::<R, PowerSum>(&base);
    values_agree_with_expansion::<R, Complete>(&base);
    values_agree_with_expansion::<R, Schur>(&base);
}

#[test]
fn values_at_points_and_at_roots_are_those_of_the_expansion() {
    in_every_basis(Integers);
    in_every_basis(Residues::new(12).unwrap());
    in_every_basis(Residues::new(1).unwrap());
}

#[test]
fn large_parts_cost_their_logarithm() {
    let field = PrimeField::new(1_000_003).unwrap();
    let (sym, points, k) = (SymmetricAlgebra::new(field), [2, 3, 7], 4_000_000_000);
    let f = UnivariateRing::new(field, "x").from_roots(&points);
    assert_eq!(sym.p([k]).evaluate_at_roots(&f), sym.p([k]).evaluate(&points));
    assert_eq!(sym.m([k, 129, 129]).evaluate_at_roots(&f), sym.m([k, 129, 129]).evaluate(&points));
    assert_eq!(sym.s([k, 255, 1]).evaluate(&points), bialternant(&field, &[k, 255, 1].into(), &points));
}

#[test]
fn a_sparse_polynomial_of_high_degree_has_its_power_sums() {
    let f = UnivariateRing::new(Integers, "x").parse("x^20000 - 2").unwrap();
    assert_eq!(SymmetricAlgebra::new(Integers).p([20_000]).evaluate_at_roots(&f), Ok(40_000.into()));
}

#[test]
fn a_value_is_refused_only_if_it_grows_too_long() {
    let (ring, f) = (UnivariateRing::new(Integers, "x"), SymmetricAlgebra::new(Integers).p([4_000_000_000]));
    assert_eq!(f.evaluate_at_roots(&ring.parse("x^2 + 1").unwrap()), Ok(2.into()));
    assert_eq!(f.evaluate_at_roots(&ring.parse("x^2 - x - 1").unwrap()).unwrap_err().kind(), ErrorKind::Limit);
    let rectangle = SymmetricAlgebra::new(Integers).s([4_000_000_001; 2]);
    assert_eq!(rectangle.evaluate_at_roots(&ring.parse("x^2 - x - 1").unwrap()), Ok((-1).into()));
    assert_eq!(f.evaluate(&[2.into()]).unwrap_err().kind(), ErrorKind::Limit);
    assert!(matches!(f.evaluate_at_roots(&ring.parse("2*x - 1").unwrap()), Err(Error::NotMonic { .. })));
    assert_eq!(f.restrict(2).evaluate(&[1.into()]).unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn parameters_grow_too_long_in_any_characteristic() {
    let (field, far) = (PrimeField::new(1009).unwrap(), [1_000_000_000]);
    let parameters = PolynomialRing::new(field, ["a", "b"]);
    let value = SymmetricAlgebra::new(parameters.clone()).h(far).evaluate(&parameters.generators::<2>());
    assert_eq!(value.unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(SymmetricAlgebra::new(field).h(far).evaluate(&[1, 1]), Ok(1_000_000_001 % 1009));
}

#[test]
fn the_four_determinants_agree() {
    let points = [2, -3, 5, 7].map(BigInt::from);
    let (letters, nothing) = (Alphabet::from_points(Integers, &points), Partition::empty());
    for shape in (0..10).flat_map(Partitions::of) {
        let expected = bialternant(&Integers, &shape, &points);
        assert_eq!(letters.jacobi_trudi(&shape, &nothing), expected);
        assert_eq!(letters.dual_jacobi_trudi(&shape, &nothing), expected);
        assert_eq!(letters.giambelli(&shape), expected);
    }
    assert!(matches!(bialternant(&Integers, &nothing, &[1.into(), 1.into()]), Err(Error::Singular(_))));
}

#[test]
fn skew_determinants_split_an_alphabet() {
    let points = [2, -3, 5, 7].map(BigInt::from);
    let [all, left, right] = [&points[..], &points[..2], &points[2..]].map(|x| Alphabet::from_points(Integers, x));
    for shape in Partitions::of(5) {
        let term = |inner: Partition| {
            assert_eq!(left.jacobi_trudi(&shape, &inner), left.dual_jacobi_trudi(&shape, &inner));
            left.jacobi_trudi(&shape, &inner).unwrap() * right.giambelli(&inner).unwrap()
        };
        assert_eq!(all.giambelli(&shape), Ok((0..7).flat_map(Partitions::of).map(term).sum()));
    }
}

#[test]
fn floating_point_keeps_its_digits_at_close_and_at_scattered_points() {
    let (reals, exact) = (SymmetricAlgebra::new(NumField::<f64>::new()), SymmetricAlgebra::new(Integers));
    let point_sets = [[1_000_000_u32, 1_000_000, 1_000_001, 1_000_002], [1, 1000, 1_000_000, 1_000_000_000]];
    for (points, shape) in iproduct!(point_sets, (0..9).flat_map(Partitions::of)) {
        let expected: f64 = exact.s(&shape).evaluate(&points.map(Into::into)).unwrap().to_string().parse().unwrap();
        assert!((reals.s(&shape).evaluate(&points.map(Into::into)).unwrap() - expected).abs() <= 1e-14 * expected);
    }
    assert_eq!(reals.h([3, 1]).evaluate(&[1.0, 2.0]), Ok(45.0));
}

#[test]
fn lists_of_values_are_those_of_valibouze_1989() {
    let ring = PolynomialRing::new(Rationals, ["v1", "v2", "v3"]);
    let (values, list) =
        (ring.generators::<3>(), |text: &str| text.split(',').map(|f| ring.parse(f).unwrap()).collect_vec());
    let by_elementary = Alphabet::from_elementary(ring.clone(), &values);
    assert_eq!(by_elementary.power_sums(3), Ok(list("v1, v1^2 - 2*v2, 3*v3 - 3*v1*v2 + v1^3")));
    let by_power_sums = Alphabet::from_power_sums(ring.clone(), &values).unwrap();
    assert_eq!(by_power_sums.complete(3), Ok(list("v1, v2/2 + v1^2/2, v3/3 + v1*v2/2 + v1^3/6")));
    let by_complete = Alphabet::from_complete(ring.clone(), &values).unwrap();
    assert_eq!(by_complete.elementary(), list("v1, v1^2 - v2, v3 - 2*v1*v2 + v1^3"));
    assert_eq!(by_complete.power_sums(3), Ok(list("v1, 2*v2 - v1^2, 3*v3 - 3*v1*v2 + v1^3")));
    assert_eq!(Alphabet::from_roots(&by_complete.polynomial("z")), Ok(by_complete));
}

#[test]
fn power_sums_name_the_division_that_they_lack() {
    let error = Alphabet::from_power_sums(PrimeField::new(2).unwrap(), &[1, 1]).unwrap_err();
    assert_eq!(error.to_string(), "2 has no inverse in GF(2)");
}

#[test]
fn expressions_agree_with_the_symmetric_functions_that_they_stand_for() {
    let (ring, points) = (PolynomialRing::new(Integers, ["x", "y", "z"]), [2, -3, 5].map(BigInt::from));
    let (sym, letters) = (SymmetricAlgebra::with_variables(Integers, 3), Alphabet::from_points(Integers, &points));
    let texts = [
        "s[2,1]^2 - 3*m[2,2]*e[1] + h[2]*p[3] + 1",
        "(p[1]^2 - p[2])/2 - s[3,2,1,1/1,1]",
        "2*plethysm(e[2], omega(h[2])) + scalar(s[1,1,1,1], e[4])*e[1]",
        "a[3,1,0]*a[0,2,1]",
    ];
    for text in texts {
        let (expression, f) = (text.parse().unwrap(), sym.parse::<Schur>(text).unwrap());
        assert_eq!(expand_expression(&ring, [["x", "y", "z"]], &expression), f.expand(&ring));
        assert_eq!(evaluate_expression(&Integers, &expression, &points), f.evaluate(&points));
        assert_eq!(letters.evaluate_expression(&expression), f.evaluate(&points));
    }
    assert_eq!(letters.evaluate_expression(&"a[2,1,0]".parse().unwrap()).unwrap_err().kind(), ErrorKind::Undefined);
    assert_eq!(letters.evaluate_expression(&"e[1]^100000/e[1]^99999".parse().unwrap()), Ok(4.into()));
}

#[test]
fn an_expanded_element_needs_one_factor_for_each_alphabet() {
    let ring = PolynomialRing::new(Integers, ["x", "y", "u"]);
    let expand =
        |text: &str, alphabets: &[&[&str]]| expand_expression(&ring, alphabets.iter().copied(), &text.parse()?);
    assert_eq!(expand("x*a[1,0]#p[2]", &[&["y", "x"], &["u"]]), ring.parse("x*(y - x)*u^2"));
    assert_eq!(expand("u*scalar(p[2], p[2])", &[]), ring.parse("2*u"));
    for (text, alphabets) in
        [("e[1]", &[][..]), ("omega(e[1])", &[]), ("e[1]#e[1]", &[&["x"][..]]), ("a[1,0]", &[&["x"]])]
    {
        assert_eq!(expand(text, alphabets).unwrap_err().kind(), ErrorKind::Invalid, "{text}");
    }
}

#[test]
fn values_at_parameters_agree_with_the_expansion() {
    fn agree<B: Basis>(ring: &PolynomialRing<Integers>, shape: &Partition) -> bool {
        let points = (0..ring.variable_names().len()).map(|v| ring.variable(v)).collect_vec();
        let expansion = SymmetricAlgebra::new(Integers).basis_element::<B>(shape.clone()).expand(ring);
        SymmetricAlgebra::new(ring.clone()).basis_element::<B>(shape.clone()).evaluate(&points) == expansion
    }
    let ring = PolynomialRing::new(Integers, ["a", "b", "c", "d", "f"]);
    for shape in (0..=6).flat_map(|weight| Partitions::of(weight).into_iter()) {
        assert!(
            agree::<Elementary>(&ring, &shape) && agree::<Complete>(&ring, &shape) && agree::<Schur>(&ring, &shape)
        );
    }
}

#[test]
fn augmented_monomials_sum_over_distinct_letters() {
    let law = |(letters, exponents): &(Vec<i8>, Vec<u8>)| {
        let exponents = exponents.iter().map(|&e| u64::from(e % 4)).collect_vec();
        let power = |x: i8, e: u64| BigInt::from(x).pow(e as u32);
        let monomial =
            |chosen: Vec<&i8>| chosen.into_iter().zip(&exponents).map(|(&x, &e)| power(x, e)).product::<BigInt>();
        let expected: BigInt = letters.iter().permutations(exponents.len()).map(monomial).sum();
        let mut monomials = girard_symmetric::AugmentedMonomials::new(&Integers, letters.len());
        monomials.value(&exponents, &mut |k| Ok(letters.iter().map(|&x| power(x, k)).sum())) == Ok(&expected)
    };
    Search::new().for_all("the definition", law).unwrap();
}

#[test]
fn unreduced_residues_stand_for_their_remainders() {
    let ring = Residues::new(7_u64).unwrap();
    let sym = SymmetricAlgebra::new(ring);
    assert_eq!(sym.from_terms::<Schur>([([2].into(), 9), ([1].into(), 7)]), sym.s([2]).scale(&2));
    assert_eq!(Alphabet::from_elementary(ring, &[9, u64::MAX]), Alphabet::from_elementary(ring, &[2, 1]));
    assert_eq!(sym.s([2, 1]).evaluate(&[8, 9, u64::MAX - 5]), sym.s([2, 1]).evaluate(&[1, 2, 3]));
    for k in 0..9 {
        let power = |rows: [[u64; 2]; 2]| girard_symmetric::matrix_power(&ring, &rows, k);
        assert_eq!(power([[9, 7], [u64::MAX, 10]]), power([[2, 0], [1, 3]]));
    }
}
