//! Quotient rings, finite fields, fractions and series, alone and stacked.

use girard_poly::{FractionField, GaloisField, QuotientRing, SeriesRing, UnivariateRing};
use girard_ring::laws::{Sample, Search, check_laws};
use girard_ring::{BigUint, DivisionFailure, ErrorKind, FiniteField, Integers, PrimeField, Rationals, Residues, Ring};
use girard_syntax::parse_element;
use itertools::Itertools;

fn quotient<R: Ring>(base: R, root: &str, modulus: &str) -> QuotientRing<R> {
    QuotientRing::new(&UnivariateRing::new(base, root).parse(modulus).unwrap()).unwrap()
}

fn residues(modulus: u64) -> Residues {
    Residues::new(modulus).unwrap()
}

fn prime(p: u64) -> PrimeField {
    PrimeField::new(p).unwrap()
}

/// Checks the laws of every trait that each ring claims, and that its elements read back.
macro_rules! check_rings {
    ($($ring:expr),* $(,)?) => {$({
        let ring = $ring;
        check_laws!(ring).unwrap();
        let reads_back = |seed: &_| parse_element(&ring, &ring.display(&ring.sample(seed)).to_string()) == Ok(ring.sample(seed));
        Search::new().with_cases(30).for_all("an element reads back", reads_back).unwrap();
    })*};
}

#[test]
fn polynomial_rings_obey_the_laws() {
    check_rings!(
        UnivariateRing::new(Integers, "x"),
        UnivariateRing::new(prime(5), "x"),
        UnivariateRing::new(residues(12), "x"),
        UnivariateRing::new(residues(1), "x"),
    );
}

#[test]
fn quotient_rings_obey_the_laws() {
    check_rings!(
        quotient(Rationals, "i", "2*i^2 + 2"),
        quotient(Integers, "t", "t^3 - t"),
        quotient(Integers, "t", "-1"),
        quotient(residues(4), "t", "t^2"),
        quotient(residues(1), "t", "t^2"),
        quotient(prime(3), "t", "t^11 + t^3 + 1"),
        quotient(quotient(residues(6), "s", "s^2 - 2"), "t", "t^2 - s"),
    );
}

#[test]
fn finite_fields_obey_the_laws() {
    check_rings!(
        GaloisField::new(prime(2), 8, "t").unwrap(),
        GaloisField::new(prime(7), 1, "t").unwrap(),
        GaloisField::new(GaloisField::new(prime(2), 2, "s").unwrap(), 2, "t").unwrap(),
    );
}

#[test]
fn fractions_and_series_obey_the_laws() {
    check_rings!(
        FractionField::new(Integers),
        FractionField::new(UnivariateRing::new(prime(3), "t")),
        SeriesRing::new(Rationals, "t", 4),
        SeriesRing::new(residues(4), "t", 3),
        SeriesRing::new(Integers, "t", 0),
    );
}

#[test]
fn division_in_a_finite_quotient_finds_exactly_the_single_quotients() {
    for (n, modulus) in [(4, "t^2"), (4, "t^2 + t + 1"), (6, "t^2 + 1"), (2, "t^4 + t")] {
        let ring = quotient(residues(n), "t", modulus);
        let lists = (0..ring.modulus().degree().unwrap()).map(|_| 0..n).multi_cartesian_product();
        let elements = lists.map(|list| ring.coset(list)).collect_vec();
        for (a, b) in elements.iter().cartesian_product(&elements) {
            let single = elements.iter().filter(|q| ring.mul(q, b) == *a).exactly_one();
            assert_eq!(ring.divide(a, b), single.cloned().map_err(|_| DivisionFailure::Impossible));
        }
    }
}

#[test]
fn gaussian_integers_divide_exactly() {
    let ring = quotient(Integers, "i", "i^2 + 1");
    assert_eq!(ring.parse("5/(1 + 2*i)"), ring.parse("1 - 2*i"));
    assert_eq!(ring.parse("3/(1 + 2*i)").unwrap_err().kind(), ErrorKind::Undefined);
    assert_eq!(ring.parse("i^(10^18)"), Ok(ring.one()));
    assert_eq!(ring.parse("(1 + i)^(10^18)").unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn a_modulus_is_found_for_a_prime_of_any_size() {
    // Every element is a cube modulo this prime, so no binomial would do.
    let p = (BigUint::from(1_u8) << 130_u32) - 5_u8;
    let field = GaloisField::new(PrimeField::new(p.clone()).unwrap(), 3, "t").unwrap();
    assert_ne!(field.big_pow(&field.root(), &p), field.root());
    assert_eq!(field.big_pow(&field.root(), &field.order()), field.root());
    // The small coefficients all lie in the prime field, where every quadratic splits over the base.
    let tower = GaloisField::new(GaloisField::new(prime(101), 2, "s").unwrap(), 2, "t").unwrap();
    assert_eq!(tower.name(), "GF(101^4)");
}

#[test]
fn impossible_fields_are_refused() {
    let reducible = UnivariateRing::new(prime(5), "t").from_integers([1, 0, 1]);
    assert_eq!(GaloisField::with_modulus(&reducible).unwrap_err().kind(), ErrorKind::Invalid);
    assert_eq!(GaloisField::new(prime(5), 0, "t").unwrap_err().kind(), ErrorKind::Invalid);
    assert_eq!(GaloisField::new(prime(5), 10_000_000, "t").unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn rational_functions_cancel() {
    let field = FractionField::new(UnivariateRing::new(Integers, "t"));
    let sum = field.parse("1/(2 - 2*t) + 1/(2 + 2*t) - 1").unwrap();
    assert_eq!(field.display(&sum).to_string(), "-t^2/(t^2 - 1)");
}

#[test]
fn series_operations_undo_one_another() {
    let ring = SeriesRing::new(Rationals, "t", 7);
    let law = |seed: &_| {
        let f = ring.variable() * (ring.one() + ring.variable() * ring.sample(seed));
        let exponential = f.try_exp().unwrap();
        exponential.try_log().as_ref() == Ok(&f)
            && exponential.try_inverse() == (-&f).try_exp()
            && f.try_reversion().and_then(|g| g.try_compose(&f)) == Ok(ring.variable())
    };
    Search::new().with_cases(20).for_all("exp, log and reversion", law).unwrap();
}

#[test]
fn series_match_their_textbook_expansions() {
    let ring = SeriesRing::new(Rationals, "t", 5);
    let bell = (ring.variable().try_exp().unwrap() - ring.one()).try_exp();
    assert_eq!(bell, ring.parse("1 + t + 2*t^2/2 + 5*t^3/6 + 15*t^4/24"));
    assert_eq!(ring.zero().to_string(), "O(t^5)");
    assert_eq!(ring.one().try_exp().unwrap_err().kind(), ErrorKind::Undefined);
    let modular = SeriesRing::new(prime(3), "t", 5).variable().try_exp();
    assert_eq!(modular.unwrap_err().to_string(), "3 has no inverse in GF(3)");
}

#[test]
fn cosets_and_fractions_print_as_their_rings_write_them() {
    let below = QuotientRing::new(&UnivariateRing::new(Rationals, "i").parse("i^2 + 1").unwrap()).unwrap();
    let tower = QuotientRing::new(&UnivariateRing::new(below, "j").parse("j^3 - i").unwrap()).unwrap();
    for text in ["0", "-i", "j^2 - 1/2", "1/(j + 2)"] {
        let a = tower.parse(text).unwrap();
        assert_eq!(a.to_string(), tower.display(&a).to_string());
    }
    let field = FractionField::new(UnivariateRing::new(Integers, "t"));
    for text in ["0", "t + 1", "-1/t^2", "(t - 1)/(2*t)"] {
        assert_eq!(field.parse(text).unwrap().to_string(), text);
    }
}
