//! A number field with its roots scaled to algebraic integers, and bounds on the digits of numbers.
//!
//! Not every algebraic integer c has integer digits, but μ·c has, where the *multiplier* μ is the product of the
//! derivatives of the relations at their roots. By Euler's formula each digit is the trace of c·b, where b is a
//! product of coefficients of the polynomials m(x)/(x − root), one for each relation m. Such a coefficient is at
//! most the sum of those of m in absolute value, whatever the size of the root.

use std::sync::OnceLock;

use girard_modular::sparse::{Digits, Tower};
use girard_ring::{BigInt, BigRational, GcdDomain, Rationals, Result, Ring};
use num_traits::{One, Zero};

use super::Algebraic;
use crate::ground::{Ground, Scalar};

/// A polynomial from the constant up, whose coefficients are integer digits on the scaled roots.
pub(super) type Scaled = Vec<Vec<BigInt>>;

pub(super) struct Order<'a> {
    field: &'a Ground,
    pub(super) relations: Vec<Scaled>,
    /// What the scaling multiplies each monomial by.
    scales: Vec<BigInt>,
    /// For each monomial, a bound on the binary logarithm of its conjugates.
    sizes: Vec<f64>,
    /// The same for the numbers b of Euler's formula.
    dual_size: f64,
    multiplier: Scalar,
    inverse: OnceLock<Scalar>,
}

impl<'a> Order<'a> {
    pub(super) fn new(tower: &Tower, field: &'a Ground) -> Result<Self> {
        let (scales, sizes, multiplier) = (vec![BigInt::one()], vec![0.0], field.one());
        let mut order =
            Self { field, relations: Vec::new(), scales, sizes, dual_size: 0.0, multiplier, inverse: OnceLock::new() };
        for (level, &degree) in tower.degrees().iter().enumerate() {
            let (relation, below) = (tower.relation(level), order.rank());
            let (mut scaled, scale) = order.over_common_denominator(&relation);
            let mut power = BigInt::one();
            for c in scaled[..degree].iter_mut().rev() {
                c.iter_mut().for_each(|digit| *digit *= &power);
                power *= &scale;
            }
            scaled[degree] = vec![BigInt::one()];

            let derivative = (1..=degree).flat_map(|k| {
                let weight = BigRational::from_integer(&power / &scale * k);
                let digits = relation[k].iter().map(move |c| Rationals.mul(c, &weight));
                digits.chain(std::iter::repeat(BigRational::zero())).take(below)
            });
            order.multiplier = field.mul(&order.multiplier, &field.element(&derivative.collect::<Digits>()));

            // Fujiwara's bound.
            let root = (0..degree).map(|k| 1.0 + order.size(&scaled[k]) / (degree - k) as f64).fold(0.0, f64::max);
            order.dual_size += order.length(&scaled);
            for at in below..below * degree {
                order.scales.push(&order.scales[at - below] * &scale);
                order.sizes.push(order.sizes[at - below] + root);
            }
            order.relations.push(scaled);
        }
        Ok(order)
    }

    pub(super) fn rank(&self) -> usize {
        self.scales.len()
    }

    fn over_common_denominator(&self, f: &[Digits]) -> (Scaled, BigInt) {
        let rescaled = |c: &Digits| -> Digits {
            c.iter()
                .zip(&self.scales)
                .map(|(digit, scale)| Rationals.mul(digit, &BigRational::new_raw(BigInt::one(), scale.clone())))
                .collect()
        };
        let f: Vec<_> = f.iter().map(rescaled).collect();
        let common = girard_modular::integer::lcm(f.iter().flatten().map(BigRational::denom));
        (f.iter().map(|c| c.iter().map(|digit| &common / digit.denom() * digit.numer()).collect()).collect(), common)
    }

    /// The least multiple of the monic `f` with integer digits.
    pub(super) fn integral(&self, f: &Algebraic) -> Scaled {
        self.over_common_denominator(&f.coefficients().iter().map(|c| self.field.digits(c)).collect::<Vec<_>>()).0
    }

    /// The digits on the field's own roots.
    pub(super) fn digits(&self, scaled: Vec<BigInt>) -> Digits {
        scaled.into_iter().zip(&self.scales).map(|(digit, scale)| (digit * scale).into()).collect()
    }

    /// The monic form of a polynomial that is given from the top, and should lead with an integer times the multiplier.
    pub(super) fn monic(&self, mut f: Vec<Digits>) -> Result<Algebraic> {
        f.reverse();
        let inverse = self.inverse.get_or_init(|| self.field.normalizing_unit(&self.multiplier));
        let f = self.field.polynomial(&f).scale(inverse);
        if f.is_zero() { Ok(f.ring().one()) } else { f.try_monic() }
    }

    /// A bound on the binary logarithm of the conjugates of a number.
    fn size(&self, digits: &[BigInt]) -> f64 {
        let terms =
            digits.iter().zip(&self.sizes).filter(|(c, _)| !c.is_zero()).map(|(c, size)| c.bits() as f64 + size);
        terms.clone().fold(0.0, f64::max) + (terms.count().max(1) as f64).log2()
    }

    /// The same for the sum of the absolute values of the coefficients.
    fn length(&self, f: &[Vec<BigInt>]) -> f64 {
        f.iter().map(|c| self.size(c)).fold(0.0, f64::max) + (f.len() as f64).log2()
    }

    /// About the bits of the digits of the multiplier.
    pub(super) fn multiplier_bits(&self) -> u64 {
        self.dual_size as u64
    }

    /// A bound in bits on the digits of the multiplier times a coefficient of f·g′/g, for any divisor g of `f`.
    /// That polynomial is the sum of f/(x − root) over the roots of g. The last bit covers the rounding.
    pub(super) fn logarithmic_bound(&self, f: &Scaled) -> u64 {
        (self.length(f) + self.dual_size + (self.rank() as f64 * f.len() as f64).log2()).ceil() as u64 + 1
    }
}
