//! Z/n: every operation commutes with reduction from Z, whatever the size of n and however a residue is written.

use girard_poly::{FractionField, PolynomialRing, QuotientRing, ResultantMethod, SeriesRing, UnivariateRing};
use girard_poly::{Polynomial, Univariate, characteristic_coefficients, determinant};
use girard_ring::{BigInt, BigUint, GcdDomain, Integers, PrimeField, Residues, Ring};

/// The sizes in bits at which some kernel changes its method or runs out of room.
const BOUNDARIES: [u32; 12] = [8, 16, 31, 32, 49, 50, 53, 59, 62, 63, 64, 128];

fn dense<R: Ring>(base: &R, f: &Univariate<Integers>) -> Univariate<R> {
    f.map_coefficients(base.clone(), |c| base.big_integer(c.clone()))
}

fn sparse<R: Ring>(base: &R, f: &Polynomial<Integers>) -> Polynomial<R> {
    f.map_coefficients(base.clone(), |c| base.big_integer(c.clone()))
}

/// Monic, with coefficients that fill any of the moduli.
fn monic(degree: usize, seed: u64) -> Univariate<Integers> {
    let mut random = fastrand::Rng::with_seed(seed);
    let lower = (0..degree).map(|k| if k % 3 == 0 { BigInt::from(-1) } else { random.i128(..).into() });
    UnivariateRing::new(Integers, "x").polynomial(lower.chain([1.into()]))
}

struct Answers {
    long: [Univariate<Integers>; 3],
    short: [Univariate<Integers>; 2],
    resultant: BigInt,
    discriminant: BigInt,
    power_sums: Vec<BigInt>,
    /// Two polynomials, their resultant, and the first one's discriminant.
    eliminations: Vec<[Polynomial<Integers>; 4]>,
    powers: [Polynomial<Integers>; 4],
}

impl Answers {
    fn over_integers() -> Self {
        let ([f, g], long) = ([monic(12, 1), monic(11, 2)], [monic(170, 3), monic(160, 4)]);
        let ring = PolynomialRing::new(Integers, ["x", "s", "t"]);
        let eliminate = |texts: [&str; 2]| {
            let [f, g] = texts.map(|text| ring.parse(text).unwrap());
            let (resultant, discriminant) = (f.resultant(&g, 0).unwrap(), f.discriminant(0).unwrap());
            [f, g, resultant, discriminant]
        };
        let base = ring.parse("x - 3^40*s + t - 1").unwrap();
        Self {
            long: [&long[0] * &long[1], long[0].clone(), long[1].clone()],
            resultant: f.resultant_with(&g, ResultantMethod::DivisionFree).unwrap(),
            discriminant: f.discriminant_with(ResultantMethod::DivisionFree).unwrap(),
            power_sums: f.power_sums(40).unwrap(),
            short: [f, g],
            eliminations: [
                ["x^6 + t*x + 1", "x^6 + x + t"],
                ["x^7 - (t + 5^30)*x^3 + t*x - 1", "x^6 - 7^30*x + t"],
                ["x^3 - 3^50*s*x + t", "x^4 - s*t*x - 1"],
            ]
            .map(eliminate)
            .into(),
            powers: [base.pow(4), base.pow(8), base.pow(3), base],
        }
    }

    fn hold_over<R: Ring>(&self, base: &R) {
        let (name, number) = (base.name(), |n: &BigInt| base.big_integer(n.clone()));
        let [product, f, g] = self.long.each_ref().map(|f| dense(base, f));
        assert!(&f * &g == product && product.try_divide(&g).unwrap() == f, "{name}");
        let [small, other] = self.short.each_ref().map(|f| dense(base, f));
        assert_eq!((product + &small).try_div_rem(&f).unwrap(), (g, small.clone()));
        for method in [ResultantMethod::Auto, ResultantMethod::Modular, ResultantMethod::DivisionFree] {
            assert_eq!(small.resultant_with(&other, method).unwrap(), number(&self.resultant), "{name}");
            assert_eq!(small.discriminant_with(method).unwrap(), number(&self.discriminant), "{name}");
        }
        assert_eq!(small.power_sums(40).unwrap(), self.power_sums.iter().map(number).collect::<Vec<_>>(), "{name}");
        let quotient = QuotientRing::new(&small).unwrap();
        let power = other.try_pow_mod(&77_u8.into(), &small).unwrap();
        assert_eq!(quotient.pow(&quotient.reduce(&other).unwrap(), 77), quotient.reduce(&power).unwrap(), "{name}");
        for case in &self.eliminations {
            let [f, g, resultant, discriminant] = case.each_ref().map(|f| sparse(base, f));
            assert_eq!((f.resultant(&g, 0).unwrap(), f.discriminant(0).unwrap()), (resultant, discriminant));
        }
        let [fourth, eighth, cube, linear] = self.powers.each_ref().map(|f| sparse(base, f));
        assert_eq!((&fourth * &fourth, linear.pow(8)), (eighth.clone(), eighth));
        assert_eq!(fourth.try_divide(&linear).unwrap(), cube);
    }

    fn hold_over_field<F: GcdDomain>(&self, field: &F) {
        self.hold_over(field);
        let [f, g] = self.short.each_ref().map(|f| dense(field, f));
        let common = f.ring().parse("x^3 - 5^60*x - 1").unwrap();
        assert_eq!((&f * &common).gcd(&(&g * &common)), f.gcd(&g) * &common);
        assert_eq!(common.pow(3).try_root(3).unwrap(), common);
        let [_, _, cube, linear] = self.powers.each_ref().map(|f| sparse(field, f));
        let [x, s] = linear.ring().generators();
        assert_eq!((&cube * (&x + &s)).gcd(&(&linear * &x * &s - &linear)), linear);
        assert_eq!(cube.square_free_decomposition().unwrap(), [(linear, 3)]);
    }
}

#[test]
fn operations_commute_with_reduction_on_both_sides_of_each_word_boundary() {
    let answers = Answers::over_integers();
    for bits in BOUNDARIES {
        let boundary = BigUint::from(1_u8) << bits;
        let below = (1_u32..).find_map(|k| PrimeField::new(&boundary - k).ok());
        let above = (1_u32..).find_map(|k| PrimeField::new(&boundary + k).ok());
        for field in below.into_iter().chain(above) {
            match u64::try_from(field.modulus()) {
                Ok(word) => answers.hold_over_field(&PrimeField::new(word).unwrap()),
                Err(_) => answers.hold_over_field(&field),
            }
        }
        for modulus in [&boundary - 1_u8, boundary] {
            match u64::try_from(&modulus) {
                Ok(word) => answers.hold_over(&Residues::new(word).unwrap()),
                Err(_) => answers.hold_over(&Residues::new(modulus).unwrap()),
            }
        }
    }
}

#[test]
fn an_unreduced_residue_stands_for_its_remainder() {
    let field = PrimeField::new(7).unwrap();
    // Each is congruent to 2.
    for two in [9, 7 << 40 | 2, u64::MAX - 6] {
        let ring = UnivariateRing::new(field, "x");
        let f = ring.from_integers([1, 3, 1]);
        assert_eq!(ring.polynomial([two, 7]).coefficients(), [2]);
        assert_eq!([ring.constant(two), ring.term(two, 2)], [ring.constant(2), ring.term(2, 2)]);
        assert_eq!((f.evaluate(&two), f.scale(&two)), (f.evaluate(&2), f.scale(&2)));
        assert_eq!(ring.from_roots(&[two, 7]), ring.from_roots(&[2, 0]));
        assert_eq!(ring.from_elementary(&[two, two]), ring.from_elementary(&[2, 2]));
        assert_eq!(ring.from_power_sums(&[two, two]), ring.from_power_sums(&[2, 2]));
        assert_eq!(f.map_coefficients(field, |_| two), ring.from_integers([2, 2, 2]));

        let (quotient, series) = (QuotientRing::new(&f).unwrap(), SeriesRing::new(field, "t", 3));
        assert_eq!([quotient.constant(two), quotient.coset([1, two])], [quotient.constant(2), quotient.coset([1, 2])]);
        assert_eq!([series.constant(two), series.series([7, two])], [series.constant(2), series.series([0, 2])]);
        assert_eq!(FractionField::new(field).constant(two), FractionField::new(field).constant(2));

        let ring = PolynomialRing::new(field, ["x", "y"]);
        let g = ring.parse("x*y^2 + y + 1").unwrap();
        assert_eq!([ring.constant(two), ring.term(two, [1, 1])], [ring.constant(2), ring.term(2, [1, 1])]);
        assert_eq!(ring.from_terms([([1], two), ([0], 7), ([1], two)]), ring.term(4, [1]));
        assert_eq!((g.evaluate(&[two, two]), g.scale(&two)), (g.evaluate(&[2, 2]), g.scale(&2)));
        assert_eq!(g.map_coefficients(field, |_| two), g.scale(&2));
        assert_eq!(ring.one().evaluate_in(&field, |_| two, &[1, 1]), 2);

        assert_eq!(determinant(&field, &[[two]]), Ok(2));
        assert_eq!(characteristic_coefficients(&field, &[[two, 7], [two, two]]), Ok(vec![4, 3, 1]));
    }
}

#[test]
fn a_divisor_may_lead_with_a_zero_divisor_in_some_orders() {
    let ring = PolynomialRing::new(Residues::new(8).unwrap(), ["a", "b", "x"]);
    let quotient = ring.parse("4*a*b + x - 2*a").unwrap();
    for divisor in ["x + 2*a", "2*a^2 + 4*a*x + 3*b*x + 2*b", "2*a*b + 2*b*x + 5*x^2"] {
        let divisor = ring.parse(divisor).unwrap();
        assert_eq!((&quotient * &divisor).try_divide(&divisor).unwrap(), quotient);
        let refusal = (&quotient * &divisor + ring.one()).try_divide(&divisor).unwrap_err();
        assert_eq!(refusal.kind(), girard_ring::ErrorKind::Undefined);
    }
}
