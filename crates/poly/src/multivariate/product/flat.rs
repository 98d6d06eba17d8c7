//! Polynomials that stay packed through a long computation, such as the expansion of a determinant.

use std::sync::OnceLock;

use girard_ring::{Control, Error, Integers, Ring};
use num_bigint::BigInt;
use num_traits::Zero;

use super::windows::Products;
use super::{collect_parts, sum_over_integers};
use crate::multivariate::packing::Packed;

/// The polynomials over Z or Z/n in one variable whose exponents are keys. Packing is a homomorphism into it, so
/// only a final result has to lie within the degrees of the packing.
#[derive(Clone, Debug)]
pub(in crate::multivariate) struct FlatRing<'a> {
    /// The first error of the control. Products come out as zero after it, so no answer counts unless it is empty.
    pub(in crate::multivariate) refusal: &'a OnceLock<Error>,
    pub(in crate::multivariate) control: &'a Control,
    /// The n of Z/n. Coefficients are kept around zero, where they are shortest.
    pub(in crate::multivariate) modulus: Option<BigInt>,
}

impl PartialEq for FlatRing<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.modulus == other.modulus
    }
}

impl FlatRing<'_> {
    fn reduced(&self, c: BigInt) -> BigInt {
        match &self.modulus {
            Some(n) if c.bits() + 1 >= n.bits() => {
                let shift: BigInt = (n - 1) / 2;
                num_integer::mod_floor(c + &shift, n.clone()) - shift
            }
            _ => c,
        }
    }

    /// The sum of `parts` in decreasing order, where the last key of one may be the first of the next.
    fn joined(&self, parts: Vec<Packed<BigInt>>) -> Packed<BigInt> {
        let mut sum = Packed::with_capacity(parts.iter().map(Packed::len).sum());
        let mut terms = parts.into_iter().flat_map(|part| part.keys.into_iter().zip(part.coefficients)).peekable();
        while let Some((key, mut c)) = terms.next() {
            while let Some((_, rest)) = terms.next_if(|next| next.0 == key) {
                c += rest;
            }
            let c = self.reduced(c);
            if !c.is_zero() {
                sum.push(key, c);
            }
        }
        sum
    }
}

impl Ring for FlatRing<'_> {
    type Element = Packed<BigInt>;

    fn zero(&self) -> Self::Element {
        Packed::with_capacity(0)
    }

    fn one(&self) -> Self::Element {
        self.natural(1)
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let one = self.one();
        self.dot([(a, &one), (b, &one)])
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        a.clone().map(|c| self.reduced(-c))
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.dot([(a, b)])
    }

    fn natural(&self, n: u64) -> Self::Element {
        self.joined(vec![Packed { keys: vec![0], coefficients: vec![n.into()] }])
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        a.len() == 0
    }

    fn element_size(&self, a: &Self::Element) -> f64 {
        a.coefficients.first().map_or(0.0, |c| a.len() as f64 * (1.0 + Integers.element_size(c)))
    }

    fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a Self::Element, &'a Self::Element)>) -> Self::Element
    where
        Self: 'a,
    {
        let pairs = pairs.into_iter().filter(|(f, g)| f.len() > 0 && g.len() > 0);
        let products = Products::new(pairs.map(|(f, g)| [f.borrowed(), g.borrowed()]).collect());
        if products.layout().count() == 0 || self.refusal.get().is_some() {
            return self.zero();
        }
        let parts = collect_parts(&|sink| sum_over_integers(&products, None, self.control, sink), &|part| part);
        self.joined(parts.map_err(|error| self.refusal.set(error)).unwrap_or_default())
    }
}
