//! Products and powers in every basis, against plain expansion and against one another.

use girard_poly::PolynomialRing;
use girard_ring::laws::{Sample, Search};
use girard_ring::{BigInt, BigUint, Cancellation, Control, Error, ErrorKind, Integers, Rationals, Residues, Ring};
use girard_symmetric::{
    Basis, Complete, Elementary, Monomial, Partition, Partitions, PowerSum, Schur, Symmetric, SymmetricAlgebra,
    littlewood_richardson,
};

/// The seed of a symmetric function with small integer coefficients.
pub(crate) type Seed = Vec<(Partition, i8)>;

pub(crate) fn function<R: Ring, B: Basis>(sym: &SymmetricAlgebra<R>, seed: &Seed) -> Symmetric<R, B> {
    sym.from_terms(seed.iter().map(|(index, c)| (index.clone(), sym.base().integer((*c).into()))))
}

/// Z/4 as a user would write it: in five methods, with no lift to the integers and no division.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Quarters;

impl Ring for Quarters {
    type Element = u8;

    fn zero(&self) -> u8 {
        0
    }

    fn one(&self) -> u8 {
        1
    }

    fn add(&self, a: &u8, b: &u8) -> u8 {
        (a + b) % 4
    }

    fn neg(&self, a: &u8) -> u8 {
        (4 - a) % 4
    }

    fn mul(&self, a: &u8, b: &u8) -> u8 {
        a * b % 4
    }
}

pub(crate) fn in_quarters<B: Basis>(f: &Symmetric<Integers, B>) -> Symmetric<Quarters, B> {
    f.map_coefficients(Quarters, |n| Quarters.big_integer(n.clone()))
}

fn staircase(rows: u32) -> Vec<u32> {
    (1..=rows).rev().collect()
}

fn agrees_with_expansion<R: Sample, B: Basis>(base: R) {
    for variables in 0..=3 {
        let sym = SymmetricAlgebra::with_variables(base.clone(), variables);
        let ring = PolynomialRing::new(base.clone(), &["x", "y", "z"][..variables]);
        let holds = |(f, g): &(_, _)| {
            let [f, g] = [f, g].map(|seed| sym.in_basis::<B>().sample(seed));
            let expand = |f: &Symmetric<R, B>| f.expand(&ring).unwrap();
            expand(&(&f * &g)) == expand(&f) * expand(&g) && expand(&g.pow(2)) == expand(&g).pow(2)
        };
        assert_eq!(
            Search::new().with_size(4).with_cases(15).for_all("a product expands to the product", holds),
            Ok(())
        );
    }
}

#[test]
fn products_agree_with_plain_expansion() {
    agrees_with_expansion::<_, Monomial>(Integers);
    agrees_with_expansion::<_, Schur>(Rationals);
    agrees_with_expansion::<_, Schur>(Residues::new(6).unwrap());
    agrees_with_expansion::<_, Elementary>(Integers);
    agrees_with_expansion::<_, Complete>(Integers);
    agrees_with_expansion::<_, PowerSum>(Residues::new(4).unwrap());
}

fn by_generators<B: Basis + girard_symmetric::BasisOver<Integers>>(
    f: &Symmetric<Integers, B>,
    g: &Symmetric<Integers, B>,
) -> Symmetric<Integers, B> {
    (f.to::<Elementary>() * g.to::<Elementary>()).to()
}

#[test]
fn products_agree_with_those_of_the_elementary_basis_and_hold_over_a_users_ring() {
    fn holds<B: girard_symmetric::BasisOver<Integers>>((f, g): &(Seed, Seed)) -> bool {
        let [f, g] = [f, g].map(|seed| function::<_, B>(&SymmetricAlgebra::new(Integers), seed));
        let product = &f * &g;
        product == by_generators(&f, &g) && in_quarters(&product) == in_quarters(&f) * in_quarters(&g)
    }
    let search = Search::new().with_size(6).with_cases(30);
    assert_eq!(search.for_all("Littlewood–Richardson", holds::<Schur>), Ok(()));
    assert_eq!(search.for_all("the product lemma", holds::<Monomial>), Ok(()));
}

#[test]
fn dense_monomial_products_agree_with_sparse_ones() {
    let sym = SymmetricAlgebra::new(Integers);
    let sum = sym.m([1]);
    assert_eq!(sum.pow(12) * sum.pow(13), sum.pow(25));
}

#[test]
fn monomial_products_keep_huge_exponents_and_multiplicities_cheap() {
    let sym = SymmetricAlgebra::new(Integers);
    assert_eq!((sym.m([100_000, 1]) * sym.m([1])).to_string(), "m[100001,1] + m[100000,2] + 2*m[100000,1,1]");
    let square = sym.m([1; 100]).pow(2);
    assert_eq!(square.coefficient([1; 200]), num_integer::binomial(BigInt::from(200), 100.into()));
}

/// The representation induced from S_a × S_b has binomial(a + b, a) times the dimension of the one it comes from.
fn has_the_induced_dimension(first: &[u32], second: &[u32]) -> usize {
    let sym = SymmetricAlgebra::new(Integers);
    let product = sym.s(first) * sym.s(second);
    let dimension = |shape: &Partition| BigInt::from(shape.standard_tableau_count());
    let [first, second] = [first, second].map(|parts| Partition::new(parts.iter().copied()));
    let cosets = num_integer::binomial(BigInt::from(first.weight() + second.weight()), first.weight().into());
    let found: BigInt = product.terms().map(|(shape, c)| dimension(shape) * c).sum();
    assert_eq!(found, cosets * dimension(&first) * dimension(&second));
    product.term_count()
}

#[test]
fn gallis_schur_products_have_the_induced_dimension() {
    has_the_induced_dimension(&[4, 4, 2], &[4, 2, 1, 1, 1, 1]);
    has_the_induced_dimension(&[3, 3, 2, 1, 1], &[3, 2, 2, 1]);
    has_the_induced_dimension(&[5, 5, 4, 3, 2, 1], &[4, 4, 4, 3, 2, 2]);
    assert_eq!(has_the_induced_dimension(&[3, 2, 1], &[3, 2, 1]), 34);
}

#[test]
fn the_square_of_a_rectangle_has_a_term_for_each_shape_inside_it() {
    assert_eq!(has_the_induced_dimension(&[5; 5], &[5; 5]), 252);
}

#[test]
fn schur_products_in_few_variables_are_restrictions() {
    let product = |sym: SymmetricAlgebra<Integers>| sym.s([7, 4, 2, 1]) * sym.s([6, 4, 3]);
    let stable = product(SymmetricAlgebra::new(Integers));
    for variables in 3..=7 {
        assert_eq!(product(SymmetricAlgebra::with_variables(Integers, variables)), stable.restrict(variables));
    }
}

#[test]
fn long_rows_and_columns_cost_little() {
    let sym = SymmetricAlgebra::new(Integers);
    assert_eq!((sym.s([5000, 1]) * sym.s([1])).to_string(), "s[5001,1] + s[5000,2] + s[5000,1,1]");
    assert_eq!((sym.s([4_000_000_000]) * sym.s([1, 1])).to_string(), "s[4000000001,1] + s[4000000000,1,1]");
    assert_eq!((sym.s([1; 2000]) * sym.s([1; 50])).term_count(), 51);
    let plane = SymmetricAlgebra::with_variables(Integers, 2);
    assert_eq!(plane.s([2, 2]).pow(1 << 30), plane.s([1 << 31, 1 << 31]));
}

#[test]
fn single_coefficients_and_skew_functions_agree_with_the_product() {
    let sym = SymmetricAlgebra::new(Integers);
    let (first, second) = (Partition::new([4, 3, 2, 1]), Partition::new([3, 2, 2, 1]));
    let product = sym.s(&first) * sym.s(&second);
    for outer in Partitions::of(18).iter() {
        let expected = product.coefficient(&outer);
        assert_eq!(BigInt::from(littlewood_richardson(&outer, &first, &second).unwrap()), expected);
        assert_eq!(sym.skew_schur(&outer, &first).unwrap().coefficient(&second), expected);
    }
    assert_eq!(littlewood_richardson(&[3].into(), &[1].into(), &[1].into()), Ok(BigUint::ZERO));
}

#[test]
fn stretching_a_coefficient_of_two_counts_the_points_of_a_segment() {
    let stretched = |parts: &[u32]| Partition::new(parts.iter().map(|part| 1000 * part));
    let coefficient = littlewood_richardson(&stretched(&[3, 2, 1]), &stretched(&[2, 1]), &stretched(&[2, 1]));
    assert_eq!(coefficient, Ok(1001_u32.into()));
}

#[test]
fn a_skew_shape_in_separate_pieces_is_their_product() {
    let sym = SymmetricAlgebra::new(Integers);
    let cells = sym.skew_schur(&Partition::new(staircase(14)), &Partition::new(staircase(13)));
    assert_eq!(cells, Ok(sym.h([1; 14]).to()));
    let pieces = sym.skew_schur(&[11, 10, 9, 8, 7, 6, 5, 3, 1].into(), &[6; 5].into());
    assert_eq!(pieces, Ok(sym.s([5, 4, 3, 2, 1]) * sym.s([6, 5, 3, 1])));
}

#[test]
fn powers_of_one_cell_count_standard_tableaux_beyond_a_machine_word() {
    let space = SymmetricAlgebra::with_variables(Integers, 3);
    let power = space.s([1]).pow(60);
    assert_eq!(power.term_count(), Partitions::of(60).max_length(3).iter().count());
    assert!(power.terms().all(|(shape, c)| *c == shape.standard_tableau_count().into()));
}

#[test]
fn hopeless_products_are_refused() {
    let sym = SymmetricAlgebra::new(Integers);
    let refusals = [
        sym.s(staircase(20)).checked_pow(2).map(drop),
        sym.m(staircase(20)).checked_pow(2).map(drop),
        sym.s([1]).checked_pow(200).map(drop),
        sym.m([1]).checked_pow(u64::MAX).map(drop),
        sym.e([1]).checked_pow(1 << 40).map(drop),
        sym.s([u32::MAX]).checked_mul(&sym.s([1])).map(drop),
        sym.m([u32::MAX]).checked_mul(&sym.m([1])).map(drop),
        sym.s([20]).plethysm(&sym.s([20])).map(drop),
        sym.s(staircase(20)).kronecker(&sym.s(staircase(20))).map(drop),
        sym.s([30; 30]).coproduct().map(drop),
    ];
    for (row, refusal) in refusals.into_iter().enumerate() {
        assert_eq!(refusal.map_err(|error| error.kind()), Err(ErrorKind::Limit), "row {row}");
    }
}

#[test]
fn products_can_be_cancelled() {
    let (sym, cancellation) = (SymmetricAlgebra::new(Integers), Cancellation::new());
    cancellation.cancel();
    Control::new().with_cancellation(cancellation).run(|| {
        assert_eq!(sym.s(staircase(6)).checked_pow(2), Err(Error::Cancelled));
        assert_eq!(sym.m(staircase(6)).checked_pow(2), Err(Error::Cancelled));
    });
}
