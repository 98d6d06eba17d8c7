//! Determinants, resultants and discriminants, against their definitions.

use girard_poly::ResultantMethod::{Auto, DivisionFree, Modular, Subresultants, SymmetricFunctions};
use girard_poly::{
    Polynomial, PolynomialRing, QuotientRing, Univariate, UnivariateRing, characteristic_coefficients, determinant,
};
use girard_ring::laws::{Sample, Search};
use girard_ring::{BigInt, ErrorKind, Integers, PrimeField, Rationals, Residues, Ring};
use itertools::Itertools;

fn cofactor_expansion<R: Ring>(ring: &R, rows: &[Vec<R::Element>]) -> R::Element {
    let Some((first, rest)) = rows.split_first() else { return ring.one() };
    first.iter().enumerate().filter(|(_, entry)| !ring.is_zero(entry)).fold(ring.zero(), |sum, (at, entry)| {
        let minor = rest.iter().map(|row| [&row[..at], &row[at + 1..]].concat()).collect_vec();
        let term = ring.mul(entry, &cofactor_expansion(ring, &minor));
        if at % 2 == 0 { ring.add(&sum, &term) } else { ring.sub(&sum, &term) }
    })
}

fn sylvester<R: Ring>(f: &Univariate<R>, g: &Univariate<R>) -> R::Element {
    let (Some(n), Some(m)) = (f.degree(), g.degree()) else { return f.base().zero() };
    let rows = [(f, m), (g, n)].into_iter().flat_map(|(h, count)| (0..count).rev().map(|k| h.shift(k)));
    determinant(f.base(), &rows.map(|row| (0..n + m).rev().map(|k| row.coefficient(k)).collect_vec()).collect_vec())
        .unwrap()
}

#[test]
fn determinants_agree_with_cofactor_expansion() {
    let ring = Residues::new(360).unwrap();
    for n in 0..7 {
        let rows = (0..n)
            .map(|i| (0..n).map(|j| (i * i * 7 + j * j * j * 11 + i * j * j + 1) % 23).collect_vec())
            .collect_vec();
        assert_eq!(determinant(&ring, &rows).unwrap(), cofactor_expansion(&ring, &rows));
        let line = UnivariateRing::new(ring, "x");
        let entry = |i: usize, j: usize| line.polynomial([ring.neg(&rows[i][j]), u64::from(i == j)]);
        let pencil = (0..rows.len()).map(|i| (0..rows.len()).map(|j| entry(i, j)).collect_vec()).collect_vec();
        assert_eq!(
            characteristic_coefficients(&ring, &rows).unwrap(),
            cofactor_expansion(&line, &pencil).coefficients()
        );
    }
    assert_eq!(determinant(&ring, &[[1, 2]]).unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn sparse_characteristic_polynomials_have_the_traces_of_the_powers() {
    let field = PrimeField::new(1009).unwrap();
    let agrees = |(size, reach, entries): &(u8, u8, Vec<(u8, u8, u8)>)| {
        // A band, with or without a path through it, so that there are both cuts and several components.
        let (n, reach) = (usize::from(size % 30) + 1, usize::from(reach % 8) + 1);
        let mut rows = vec![vec![0; n]; n];
        (1..n).filter(|_| size % 4 > 0).for_each(|i| rows[i - 1][i] = 1);
        for &(i, back, value) in entries {
            let i = usize::from(i) % n;
            rows[i][(i + n + 1 - usize::from(back) % reach.min(n)) % n] = u64::from(value % 4);
        }
        let times = |a: &Vec<Vec<u64>>| {
            let entry = |row: &Vec<u64>, j: usize| field.dot(row.iter().zip(rows.iter().map(|other| &other[j])));
            Some(a.iter().map(|row| (0..n).map(|j| entry(row, j)).collect_vec()).collect_vec())
        };
        let powers = std::iter::successors(Some(rows.clone()), times).take(n);
        let traces = powers.map(|a| (0..n).map(|i| a[i][i]).sum::<u64>() % 1009).collect_vec();
        let expected = UnivariateRing::new(field, "x").from_power_sums(&traces).unwrap();
        characteristic_coefficients(&field, &rows).unwrap() == expected.coefficients()
    };
    Search::new().with_cases(150).with_size(60).for_all("Newton's identities", agrees).unwrap();
}

#[test]
fn a_large_vandermonde_determinant_is_the_product_of_differences() {
    let rows = (1..=13).map(|x| (0..13).map(|k| BigInt::from(x).pow(k)).collect_vec()).collect_vec();
    let differences = (1..=13).tuple_combinations().map(|(a, b)| BigInt::from(b - a));
    assert_eq!(determinant(&Integers, &rows).unwrap(), differences.product());
}

#[test]
fn every_method_gives_the_sylvester_determinant() {
    fn check<R: Sample>(base: R, size: usize, always: &[girard_poly::ResultantMethod]) {
        let ring = UnivariateRing::new(base.clone(), "x");
        let agrees = |(f, g): &(Vec<R::Seed>, Vec<R::Seed>)| {
            let [f, g] = [f, g].map(|seeds| ring.polynomial(seeds.iter().map(|seed| base.sample(seed))));
            let expected = sylvester(&f, &g);
            [Auto, DivisionFree, Modular, Subresultants, SymmetricFunctions].into_iter().all(|method| {
                match f.resultant_with(&g, method) {
                    Ok(resultant) => resultant == expected,
                    Err(error) => error.kind() == ErrorKind::Unavailable && !always.contains(&method),
                }
            })
        };
        Search::new().with_size(size).with_cases(60).for_all("resultant", agrees).unwrap();
    }
    check(Integers, 7, &[Auto, DivisionFree, Modular, Subresultants]);
    check(Rationals, 5, &[Auto, DivisionFree, Modular, Subresultants, SymmetricFunctions]);
    check(PrimeField::new(2).unwrap(), 14, &[Auto, DivisionFree, Modular, Subresultants]);
    check(PolynomialRing::new(Residues::new(4).unwrap(), ["a"]), 4, &[Auto, DivisionFree]);
    for modulus in [1, 4, 6, 9] {
        check(Residues::new(modulus).unwrap(), 13, &[Auto, DivisionFree, Modular]);
    }
}

#[test]
fn a_prime_at_which_a_remainder_loses_its_degree_does_no_harm() {
    let (ring, p) = (UnivariateRing::new(Integers, "x"), girard_modular::primes().nth(2).unwrap().get());
    let g = ring.parse("3*x^5 - x^4 + 7*x + 2").unwrap();
    for remainder in ["p*x^4 + x^3 + 5", "p*x^3 + 2*p*x", "x^2 - p", "p", "0"] {
        let f = &g * ring.from_integers([1, -2, 5]) + ring.parse(&remainder.replace('p', &p.to_string())).unwrap();
        assert_eq!(f.resultant_with(&g, Modular), Ok(sylvester(&f, &g)));
        assert_eq!(g.resultant_with(&f, Modular), Ok(sylvester(&g, &f)));
    }
}

#[test]
fn the_discriminant_is_the_product_of_squared_differences() {
    fn check<R: Sample>(base: R) {
        let ring = UnivariateRing::new(base.clone(), "x");
        let agrees = |(leading, roots): &(R::Seed, Vec<R::Seed>)| {
            let (leading, roots) = (base.sample(leading), roots.iter().map(|seed| base.sample(seed)).collect_vec());
            let f = ring.from_roots(&roots).scale(&leading);
            let Some(n) = f.degree().filter(|&n| n > 0) else { return f.discriminant() == Ok(base.zero()) };
            let differences = roots.iter().tuple_combinations().map(|(a, b)| base.sub(a, b));
            let root = differences.fold(base.pow(&leading, n as u64 - 1), |product, d| base.mul(&product, &d));
            [Auto, DivisionFree, Modular, Subresultants, SymmetricFunctions].into_iter().all(|method| {
                match f.discriminant_with(method) {
                    Ok(discriminant) => discriminant == base.mul(&root, &root),
                    Err(error) => error.kind() == ErrorKind::Unavailable && ![Auto, DivisionFree].contains(&method),
                }
            })
        };
        Search::new().with_cases(60).for_all("discriminant", agrees).unwrap();
    }
    check(Integers);
    check(Rationals);
    check(PrimeField::new(5).unwrap());
    check(Residues::new(3 * 5 * 1024).unwrap());
}

#[test]
fn the_discriminant_commutes_with_reduction() {
    let agrees = |(coefficients, modulus): &(Vec<i8>, u8)| {
        let f = UnivariateRing::new(Integers, "x").from_integers(coefficients.iter().map(|&c| c.into()));
        let residues = Residues::new(u64::from(modulus % 11) + 2).unwrap();
        let reduced = f.map_coefficients(residues, |c| residues.big_integer(c.clone()));
        // The same ring again, without the lift to Z.
        let opaque = QuotientRing::new(&UnivariateRing::new(residues, "t").from_integers([0, 0, 1])).unwrap();
        let expected = residues.big_integer(f.discriminant().unwrap());
        reduced.degree() != f.degree()
            || (reduced.discriminant() == Ok(expected)
                && reduced.map_coefficients(opaque.clone(), |c| opaque.natural(*c)).discriminant()
                    == Ok(opaque.natural(expected)))
    };
    Search::new().with_size(13).for_all("reduction", agrees).unwrap();
}

#[test]
fn sparse_and_lopsided_routes_agree_with_the_dense_ones() {
    fn check<R: Ring>(base: R) {
        let ring = PolynomialRing::new(base, ["x"]);
        let high = ["x^41 + 3*x^7 - 2", "2*x^40 + x^34 + 5*x^2", "x^35 + x^34 - x", "(x + 2)^37 - 5"];
        let low = ["3*x + 1", "x", "2*x^2 + x - 1", "x^2 + 3", "x^33 - 4*x + 1", "x^38 + x^4 + 3", "5*x^37 - 2*x + 7"];
        for (f, g) in high.into_iter().cartesian_product(low) {
            let [f, g] = [f, g].map(|text| ring.parse(text).unwrap().to_univariate().unwrap());
            assert_eq!(f.resultant(&g), f.resultant_with(&g, Modular), "{f} and {g}");
            assert_eq!(g.resultant(&f), g.resultant_with(&f, Modular), "{g} and {f}");
        }
    }
    check(Integers);
    check(PrimeField::new(1009).unwrap());
    check(Residues::new(36).unwrap());
}

#[test]
fn sparse_input_of_high_degree_costs_what_its_answer_does() {
    let ring = PolynomialRing::new(Rationals, ["x", "a", "b"]);
    let parse = |text| ring.parse(text).unwrap();
    assert_eq!(parse("x^1000000000 - 1").resultant(&parse("x^2 + x + 1"), 0), Ok(parse("3")));
    assert_eq!(parse("x^1000000000 - a").resultant(&parse("x - b"), 0), Ok(parse("b^1000000000 - a")));
    assert_eq!(parse("x^1001 + a*x + b").discriminant(0), Ok(parse("1001^1001*b^1000 + 1000^1000*a^1001")));
    let trinomial = UnivariateRing::new(Integers, "x").parse("x^20001 + x + 1").unwrap();
    assert_eq!(trinomial.discriminant(), Ok(BigInt::from(20001).pow(20001) + BigInt::from(20000).pow(20000)));
    for hopeless in
        [parse("x^1000000000 + x + 1").discriminant(0), parse("x^(10^12) - 1").resultant(&parse("x^2 - x - 1"), 0)]
    {
        assert_eq!(hopeless.unwrap_err().kind(), ErrorKind::Limit);
    }
}

/// The expected numbers of terms are those of PARI's `poldisc`.
#[test]
fn generic_discriminants_have_the_known_numbers_of_terms() {
    let generic = |n: usize| {
        let ring = PolynomialRing::new(Integers, (0..=n).map(|k| format!("a{k}")).chain(["x".into()]));
        ring.from_coefficients(n + 1, (0..=n).map(|k| (k as u64, ring.variable(k)))).discriminant(n + 1)
    };
    assert_eq!((1..=7).map(|n| generic(n).unwrap().term_count()).collect_vec(), [1, 2, 5, 16, 59, 246, 1103]);
    assert_eq!(generic(20).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn resultants_with_parameters_commute_with_evaluation() {
    fn check<R: Ring>(base: R, f: &str, g: &str) {
        let ring = PolynomialRing::new(base, ["a", "x", "b"]);
        let [f, g] = [f, g].map(|text| ring.parse(text).unwrap());
        let at = |h: &Polynomial<R>| h.substitute(0, &ring.integer(1000))?.substitute(2, &ring.integer(-3));
        assert_eq!(at(&f.resultant(&g, 1).unwrap()), at(&f).unwrap().resultant(&at(&g).unwrap(), 1));
        assert_eq!(at(&f.discriminant(1).unwrap()), at(&f).unwrap().discriminant(1));
    }
    let pairs = [
        ("(a*x + 1)^7 + x^5 - 3", "(a - 1)*x^7/5 + a^2*x^3 - a + 5"),
        ("(a - 2)*x^6 + a*x^2 - 3", "(a^2 - 2*a)*x^9 + a^2*x^3 - a + 5"),
        ("a*x^3/2 + (b - 30)^3*x/5 + 24", "7*x^2/3 + (a - b)^2*x + b"),
        ("a*x^3 + b*x + 1", "x^4 + (a - b)*x^2 + b"),
        ("x^8 + a*x^3 + b*x + 1", "x^8 - x^5 + b*x^2 + a"),
        ("x^11 + (x + a + b)^2", "b*x^3 + a*x + 1"),
    ];
    for (f, g) in pairs {
        check(Rationals, f, g);
        check(PrimeField::new(1009).unwrap(), f, g);
        check(Residues::new(49).unwrap(), f, g);
    }
}
