use std::num::Wrapping;

use girard_ring::laws::{Sample, check_laws};
use girard_ring::typenum::{U2, U7};
use girard_ring::{
    BigRational, BigUint, Coordinates, DivisionFailure, Field, Fp, Integers, NumRing, NumberSystem, Presentation,
    PrimeField, Rationals, Residues, Ring,
};

#[test]
fn integers_and_rationals_obey_the_laws() {
    check_laws!(Integers).unwrap();
    check_laws!(Rationals).unwrap();
}

#[test]
fn residues_obey_the_laws_from_the_zero_ring_up() {
    for n in [1, 2, 4, 6, 1 << 32, (1 << 32) + 1, u64::MAX] {
        check_laws!(Residues::new(n).unwrap()).unwrap();
        check_laws!(Residues::new(BigUint::from(n).pow(2)).unwrap()).unwrap();
    }
}

#[test]
fn prime_fields_obey_the_laws() {
    for p in [2, 3, 101, u64::MAX - 58] {
        check_laws!(PrimeField::new(p).unwrap()).unwrap();
    }
    check_laws!(PrimeField::new(BigUint::from(u128::MAX >> 1)).unwrap()).unwrap();
    check_laws!(Fp::<U2>::new()).unwrap();
    check_laws!(Fp::<U7>::new()).unwrap();
}

#[test]
fn the_adapter_obeys_the_laws() {
    check_laws!(NumRing::<Wrapping<u8>>::new()).unwrap();
}

/// Z/n, claimed to be a field, with a product that may be off by one.
#[derive(Clone, Debug, PartialEq)]
struct Suspect {
    n: u32,
    slip: u32,
}

impl Ring for Suspect {
    type Element = u32;
    fn zero(&self) -> u32 {
        0
    }
    fn one(&self) -> u32 {
        1
    }
    fn add(&self, a: &u32, b: &u32) -> u32 {
        (a + b) % self.n
    }
    fn neg(&self, a: &u32) -> u32 {
        (self.n - a) % self.n
    }
    fn mul(&self, a: &u32, b: &u32) -> u32 {
        (a * b + if a > b && *b > 1 { self.slip } else { 0 }) % self.n
    }
    fn inverse(&self, a: &u32) -> Result<u32, DivisionFailure> {
        (0..self.n).find(|b| self.mul(a, b) == 1).ok_or(DivisionFailure::Impossible)
    }
}

impl Field for Suspect {}

impl Sample for Suspect {
    type Seed = u32;
    fn sample(&self, seed: &u32) -> u32 {
        seed % self.n
    }
}

#[test]
fn a_ring_with_only_default_methods_passes() {
    check_laws!(Suspect { n: 13, slip: 0 }).unwrap();
}

#[test]
fn a_broken_product_is_caught() {
    let found = check_laws!(Suspect { n: 13, slip: 1 }).unwrap_err();
    assert_eq!(found.law(), "a * b = b * a");
}

#[test]
fn a_false_claim_to_be_a_field_is_caught_with_the_culprit() {
    let found = check_laws!(Suspect { n: 4, slip: 0 }).unwrap_err();
    assert_eq!(found.to_string(), "a has an inverse unless a = 0 fails for a = 2 in Suspect { n: 4, slip: 0 }");
}

/// GF(4) on two bits, which says that its generator is a root of the polynomial with these bits.
#[derive(Clone, Debug, PartialEq)]
struct Quarters {
    relation: u8,
}

fn bits(bits: u8) -> Coordinates {
    (0..3).filter(|k| (bits >> k) & 1 == 1).map(|k| (vec![k], Rationals.one())).collect()
}

impl Ring for Quarters {
    type Element = u8;
    fn zero(&self) -> u8 {
        0
    }
    fn one(&self) -> u8 {
        1
    }
    fn add(&self, a: &u8, b: &u8) -> u8 {
        a ^ b
    }
    fn neg(&self, a: &u8) -> u8 {
        *a
    }
    fn mul(&self, a: &u8, b: &u8) -> u8 {
        let product = (a * (b & 1)) ^ (a * (b & 2));
        product ^ ((product >> 2) * 0b111)
    }
    fn presentation(&self) -> Option<Presentation> {
        Some(Presentation::new(NumberSystem::Residues(2_u8.into())).with_root(bits(self.relation)))
    }
    fn coordinates(&self, a: &u8) -> Option<Coordinates> {
        Some(bits(*a))
    }
    fn from_coordinates(&self, terms: &[(Vec<u64>, BigRational)]) -> Option<u8> {
        Some(terms.iter().map(|(exponents, _)| 1 << exponents[0]).sum())
    }
    fn save(&self, a: &u8) -> String {
        format!("#{a}")
    }
}

impl Sample for Quarters {
    type Seed = u8;
    fn sample(&self, seed: &u8) -> u8 {
        seed % 4
    }
}

#[test]
fn a_false_presentation_is_caught() {
    check_laws!(Quarters { relation: 0b111 }).unwrap();
    assert!(check_laws!(Quarters { relation: 0b101 }).unwrap_err().law().contains("vanish at the generators"));
    assert!(check_laws!(Quarters { relation: 0b011 }).unwrap_err().law().contains("below the relations"));
}
