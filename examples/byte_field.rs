//! GF(2^8) on plain bytes, as error-correcting codes use it: a field of your own that girard can factor over.

use std::fmt;

use girard::prelude::*;
use girard::ring::{Coordinates, NumberSystem, Presentation};

/// The bits of a byte are the coefficients of a polynomial in t, modulo t⁸ + t⁴ + t³ + t² + 1.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Bytes;

const T_TO_THE_EIGHTH: u8 = 0b0001_1101;

/// The powers of t that the `bits` stand for.
fn terms(bits: u16) -> Coordinates {
    (0..16).filter(|k| (bits >> k) & 1 == 1).map(|k| (vec![k], Rationals.one())).collect()
}

impl Ring for Bytes {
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
        let times_t = |c: u8| (c << 1) ^ ((c >> 7) * T_TO_THE_EIGHTH);
        (0..8).rev().fold(0, |higher, bit| times_t(higher) ^ (((b >> bit) & 1) * a))
    }

    /// The 255 bytes other than zero form a group, so a²⁵⁴·a = 1.
    fn inverse(&self, a: &u8) -> Result<u8, DivisionFailure> {
        if *a == 0 { Err(DivisionFailure::Impossible) } else { Ok(self.pow(a, 254)) }
    }

    /// With this and the next two, long jobs go to girard's kernels.
    fn presentation(&self) -> Option<Presentation> {
        Some(
            Presentation::new(NumberSystem::Residues(2_u8.into())).with_root(terms(0x100 | u16::from(T_TO_THE_EIGHTH))),
        )
    }

    fn coordinates(&self, a: &u8) -> Option<Coordinates> {
        Some(terms(u16::from(*a)))
    }

    fn from_coordinates(&self, terms: &[(Vec<u64>, BigRational)]) -> Option<u8> {
        Some(terms.iter().map(|(exponents, _)| 1 << exponents[0]).sum())
    }

    fn write(&self, a: &u8, out: &mut dyn fmt::Write) -> fmt::Result {
        if *a < 2 { write!(out, "{a}") } else { write!(out, "{a:#04x}") }
    }
}

impl Field for Bytes {}

impl FiniteField for Bytes {
    fn prime(&self) -> BigUint {
        2_u8.into()
    }

    fn degree(&self) -> u32 {
        8
    }

    fn element(&self, index: &BigUint) -> u8 {
        index.to_bytes_le()[0]
    }
}

fn main() -> girard::Result<()> {
    // Squaring is additive in characteristic 2, so p₂ = e₁², and no combination of power sums gives e₂.
    let sym = SymmetricAlgebra::new(Bytes);
    let elementary = sym.p([2]).scale(&0x53).to::<Elementary>();
    println!("0x53*p[2] = {elementary}");
    assert_eq!(elementary, sym.e([1, 1]).scale(&0x53));
    assert!(sym.e([2]).try_to::<PowerSum>().is_err());

    let [a, b, c] = [0x02, 0x53, 0xca];
    let f = UnivariateRing::new(Bytes, "x").from_roots(&[a, b, c]);
    let sums = resolvent(&f, &Invariant::parse(&Bytes, "x1 + x2")?)?;
    println!("the sums of two roots of {f} are the roots of {sums}");

    let mut found = roots(&sums)?;
    found.sort_unstable();
    assert_eq!(found, [(a ^ b, 1), (b ^ c, 1), (a ^ c, 1)]);
    Ok(())
}
