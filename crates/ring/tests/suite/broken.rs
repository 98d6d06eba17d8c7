//! GF(65521), with one flaw at a time: the law kit must find each, and name the law that it breaks.

use std::fmt;

use girard_ring::laws::{Sample, check_laws};
use girard_ring::{BigInt, BigRational, BigUint, DivisionFailure, Field, FiniteField, NumberSystem, Ring};

const P: u64 = 65521;

macro_rules! flaws {
    ($($flaw:ident: $law:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Flawed { Sound, $($flaw),* }
        const FLAWS: &[(Flawed, &str)] = &[$((Flawed::$flaw, $law)),*];
    };
}

flaws! {
    UnreducedZeroNegated: "-a is in canonical form",
    SumStopsAtModulus: "a + b is in canonical form",
    UnreducedSquareOfMinusOne: "a * b is in canonical form",
    UnreducedSample: "a + 0 = a",
    WrongOne: "a * 1 = a",
    DoublingSlips: "(a + b) + c",
    NegationDoesNothing: "a + -a = 0",
    LopsidedProduct: "a * b = b * a",
    ProductPanicsOnZero: "a * 1 = a",
    ProductInSixteenBits: "a * (b + c)",
    ReversedDifference: "sub(a, b)",
    ZeroToTheZero: "pow(a, 0)",
    PowerKeepsTwoBits: "pow, checked_pow",
    MinusOneIsOne: "is_zero(a) and is_one(a)",
    AddAssignUnreduced: "add_assign",
    SubProductAdds: "add_product and sub_product",
    MultipleIgnoresSign: "add_multiple",
    DotDropsLongTails: "dot and polynomial_product",
    LongProductsWrapAround: "dot and polynomial_product",
    NaturalIsTruncated: "big_integer respects",
    IntegerOverflowsAtTheLeast: "natural, integer and big_integer agree",
    InverseOfZero: "a * inverse(a) = 1",
    InversePanicsOnZero: "a * inverse(a) = 1",
    MinusOneHasNoInverse: "inverse(a) is not Impossible",
    WrongModulus: "n = 0 exactly when",
    LiftIsOffByOne: "a is the image of its lift",
    WrittenBackwards: "save(a) does not read back",
    LoadsInHexadecimal: "save(a) does not read back",
    OverstatedDegree: "element(i) = element(j)",
}

use Flawed::*;

impl Ring for Flawed {
    type Element = u64;

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        if *self == WrongOne { 2 } else { 1 }
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        match self {
            SumStopsAtModulus if a + b == P && *b > 0 => P,
            DoublingSlips if a == b && *a > 2 => (a + b + 1) % P,
            _ => (a + b) % P,
        }
    }

    fn neg(&self, a: &u64) -> u64 {
        match self {
            UnreducedZeroNegated => P - a,
            NegationDoesNothing => *a,
            _ => (P - a) % P,
        }
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        match self {
            UnreducedSquareOfMinusOne if [a, b] == [&(P - 1); 2] => P + 1,
            LopsidedProduct if *a == 2 && *b == P - 1 => 2,
            ProductPanicsOnZero if *a == 0 => panic!("zero has no logarithm"),
            ProductInSixteenBits => a * b % 65536 % P,
            _ => a * b % P,
        }
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        if *self == ReversedDifference { (P + b - a) % P } else { (P + a - b) % P }
    }

    fn pow(&self, a: &u64, exponent: u64) -> u64 {
        match self {
            ZeroToTheZero if *a == 0 => 0,
            PowerKeepsTwoBits => self.big_pow(a, &(exponent % 4).into()),
            _ => self.big_pow(a, &exponent.into()),
        }
    }

    fn is_one(&self, a: &u64) -> bool {
        *a == 1 || *self == MinusOneIsOne && *a == P - 1
    }

    fn add_assign(&self, sum: &mut u64, a: &u64) {
        *sum = if *self == AddAssignUnreduced { *sum + a } else { self.add(sum, a) };
    }

    fn sub_product(&self, sum: &mut u64, a: &u64, b: &u64) {
        *sum = if *self == SubProductAdds { self.add(sum, &(a * b)) } else { self.sub(sum, &self.mul(a, b)) };
    }

    fn add_multiple(&self, sum: &mut u64, a: &u64, n: i64) {
        let factor = if *self == MultipleIgnoresSign { self.natural(n.unsigned_abs()) } else { self.integer(n) };
        self.add_product(sum, a, &factor);
    }

    fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a u64, &'a u64)>) -> u64 {
        pairs.into_iter().take(if *self == DotDropsLongTails { 64 } else { 999 }).map(|(a, b)| a * b).sum::<u64>() % P
    }

    fn polynomial_product(&self, f: &[u64], g: &[u64]) -> Option<Vec<u64>> {
        let mut product = vec![0; f.len() + g.len() - 1];
        let period = if *self == LongProductsWrapAround { 32 } else { product.len() };
        for (i, j) in (0..f.len()).flat_map(|i| (0..g.len()).map(move |j| (i, j))) {
            self.add_product(&mut product[(i + j) % period], &f[i], &g[j]);
        }
        Some(product)
    }

    fn natural(&self, n: u64) -> u64 {
        if *self == NaturalIsTruncated { n % (1 << 32) % P } else { n % P }
    }

    fn integer(&self, n: i64) -> u64 {
        let magnitude = if *self == IntegerOverflowsAtTheLeast { n.strict_abs() as u64 } else { n.unsigned_abs() };
        if n < 0 { self.neg(&self.natural(magnitude)) } else { self.natural(magnitude) }
    }

    fn inverse(&self, a: &u64) -> Result<u64, DivisionFailure> {
        assert!(*self != InversePanicsOnZero || *a != 0, "zero has no inverse");
        let refuses = *a == 0 && *self != InverseOfZero || *a == P - 1 && *self == MinusOneHasNoInverse;
        if refuses { Err(DivisionFailure::Impossible) } else { Ok(self.pow(a, P - 2)) }
    }

    fn number_system(&self) -> Option<NumberSystem> {
        Some(NumberSystem::Residues(if *self == WrongModulus { P - 2 } else { P }.into()))
    }

    fn lift(&self, a: &u64) -> Option<BigRational> {
        Some(BigInt::from(a + u64::from(*self == LiftIsOffByOne)).into())
    }

    fn write(&self, a: &u64, out: &mut dyn fmt::Write) -> fmt::Result {
        write!(out, "{}", if *self == WrittenBackwards { u64::from((*a as u16).reverse_bits()) } else { *a })
    }

    fn load(&self, text: &str) -> Option<u64> {
        u64::from_str_radix(text, 16).ok().filter(|_| *self == LoadsInHexadecimal)
    }
}

impl Field for Flawed {}

impl FiniteField for Flawed {
    fn prime(&self) -> BigUint {
        P.into()
    }

    fn degree(&self) -> u32 {
        if *self == OverstatedDegree { 2 } else { 1 }
    }

    fn element(&self, index: &BigUint) -> u64 {
        self.big_integer(index.clone().into())
    }
}

impl Sample for Flawed {
    type Seed = u32;

    fn sample(&self, seed: &u32) -> u64 {
        if *self == UnreducedSample { (*seed).into() } else { u64::from(*seed) % P }
    }
}

#[test]
#[cfg_attr(panic = "abort", ignore = "it catches panics")]
fn every_flaw_is_laid_to_its_own_law() {
    check_laws!(Sound).unwrap();
    let missed = |&(ring, law): &(Flawed, &str)| match check_laws!(ring) {
        Err(found) if found.law().starts_with(law) => None,
        other => Some(format!("{ring:?}: {other:?}")),
    };
    assert_eq!(FLAWS.iter().filter_map(missed).collect::<Vec<_>>(), [""; 0]);
}

#[test]
#[cfg_attr(panic = "abort", ignore = "it catches panics")]
fn a_panic_is_a_counterexample() {
    let found = check_laws!(InversePanicsOnZero).unwrap_err();
    assert_eq!(found.panic_message(), Some("zero has no inverse"));
    assert_eq!(
        found.to_string(),
        "a * inverse(a) = 1 fails for a = 0 in InversePanicsOnZero, with a panic: zero has no inverse"
    );
}
