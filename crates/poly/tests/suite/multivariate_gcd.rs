//! Gcds, square-free decompositions and roots of multivariate polynomials.

use girard_poly::{GaloisField, PolynomialRing, QuotientRing, UnivariateRing};
use girard_ring::laws::{Sample, Search};
use girard_ring::{BigUint, ErrorKind, GcdDomain, Integers, PrimeField, Rationals, Ring};

type Seed<R> = <PolynomialRing<R> as Sample>::Seed;

fn xyz<R: Ring>(base: R) -> PolynomialRing<R> {
    PolynomialRing::new(base, ["x", "y", "z"])
}

fn field(p: u64) -> PrimeField {
    PrimeField::new(p).unwrap()
}

/// `f` and `f·g + 1` are coprime, so a common multiplier is the gcd.
#[test]
fn a_planted_factor_is_the_gcd() {
    fn check<R: Sample + GcdDomain>(base: R, cases: usize) {
        let ring = xyz(base);
        let is_found = |(f, g, h): &(Seed<R>, Seed<R>, Seed<R>)| {
            let [f, g, h] = [f, g, h].map(|seed| ring.sample(seed));
            (&f * &h).gcd(&((f * g + ring.one()) * &h)) == ring.normalize(&h)
        };
        Search::new().with_size(5).with_cases(cases).for_all("gcd(f·h, (f·g + 1)·h) = h", is_found).unwrap();
    }
    check(Integers, 100);
    check(Rationals, 40);
    check(field(2), 40);
    check(field(101), 60);
    check(PrimeField::new((BigUint::from(1_u8) << 127_u32) - 1_u8).unwrap(), 20);
}

#[test]
fn gcds_are_found_over_extensions() {
    fn check<R: GcdDomain>(base: R) {
        let parse = |text| xyz(base.clone()).parse(text).unwrap();
        let common = parse("x^2*y + t*y*z + x + z^2 + t + 1");
        assert_eq!((&common * parse("x*z + t*y + 1")).gcd(&(&common * parse("x*y + z^2 + t"))), common);
        assert_eq!(common.gcd(&parse("x*y + z^2 + t")), parse("1"));
    }
    check(GaloisField::new(field(2), 2, "t").unwrap());
    check(GaloisField::new(field(3), 7, "t").unwrap());
    check(PolynomialRing::new(Integers, ["t"]));
}

#[test]
fn sparse_gcds_stay_cheap() {
    let in_two = |text| xyz(Integers).parse(text).unwrap();
    assert_eq!(in_two("(x^(10^9) + y)*(x*y + 2)").gcd(&in_two("(x^(10^9) + y)*(x*y + 3)")), in_two("x^(10^9) + y"));
    assert_eq!(in_two("x^5000*y + y^5000 + x").gcd(&in_two("x^4999 + y^4000*x + 1")), in_two("1"));
    assert_eq!(
        in_two("(x^5000 + y^3001)*(x + y)").gcd(&in_two("(x^5000 + y^3001)*(x - y)")),
        in_two("x^5000 + y^3001")
    );
    let ring = PolynomialRing::new(Integers, ('a'..='p').map(String::from));
    let parse = |text| ring.parse(text).unwrap();
    let common = parse("a^3*b*p + 10^40*c^2*d*e - f*g^3*h + i*j*k^2 - l^2*m*n*o + a*o");
    let (f, g) = (parse("a*c*e*g + i*k*m*o^2 + b*d*f*h*j*l*n*p + 1"), parse("a*b*c*d - e*f*g*h^2 + i*j*k*l + m*n*o*p"));
    assert_eq!((f * &common).gcd(&(g * &common)), common);
    assert_eq!(
        parse("a^(10^12) - b^(10^12)").gcd(&parse("a^(6*10^11) - b^(6*10^11)")),
        parse("a^(2*10^11) - b^(2*10^11)")
    );
}

#[test]
fn contents_are_the_common_factors_of_coefficients() {
    let f = xyz(Integers).parse("-6*(y + z)*(x^2*y + 2*z)").unwrap();
    assert_eq!(f.content(), 6.into());
    assert_eq!(f.primitive_part() * f.ring().integer(-6), f);
    assert_eq!(f.content_in(0).to_string(), "6*y + 6*z");
}

#[test]
fn square_free_parts_have_their_multiplicities_in_every_characteristic() {
    fn check<R: GcdDomain>(base: R) {
        let ring = xyz(base);
        let parts = [("x^2 + y", 1), ("x*z + y*z", 2), ("y^3 + z", 3), ("x*y + 1", 4), ("x", 5), ("y + 1", 6)];
        let parts = parts.map(|(text, multiplicity)| (ring.parse(text).unwrap(), multiplicity));
        let f = parts.iter().fold(ring.integer(-5), |f, (g, multiplicity)| f * g.pow(*multiplicity));
        assert_eq!(f.square_free_decomposition().unwrap(), parts);
        assert_eq!(ring.one().square_free_decomposition().unwrap(), []);
        assert!(ring.zero().square_free_decomposition().is_err());
    }
    check(Integers);
    check(Rationals);
    check(field(2));
    check(field(3));
}

#[test]
fn roots_undo_powers() {
    fn check<R: Ring>(base: R, text: &str, indices: &[u64]) {
        let g = xyz(base).parse(text).unwrap();
        for &r in indices {
            assert_eq!(g.pow(r).try_root(r).unwrap(), g);
        }
        assert_eq!((g.pow(2) + g.ring().variable(2)).try_root(2).unwrap_err().kind(), ErrorKind::Undefined);
    }
    check(Integers, "3*x^2*y - x*z + y^2 - 7", &[1, 2, 3, 6]);
    check(Rationals, "x^1000000*z/2 - y + 1/3", &[2, 5]);
    check(field(2), "x^2*y + x*z + y^2 + 1", &[2, 3, 6, 8]);
    check(GaloisField::new(field(3), 2, "t").unwrap(), "x*y + t*z + t", &[2, 3, 6]);
    let gaussian = QuotientRing::new(&UnivariateRing::new(Rationals, "i").from_integers([1, 0, 1])).unwrap();
    check(gaussian, "x*y + i*z", &[2, 4]);
}
