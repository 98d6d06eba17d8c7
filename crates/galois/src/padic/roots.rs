//! Numbered roots, their Tschirnhaus transforms, and bounds on their complex size.

use girard_group::Permutation;
use girard_modular::Modulus;
use girard_modular::integer::log_root_bound;
use girard_poly::{Univariate, UnivariateRing};
use girard_ring::{Control, Integers, Quantity, Result, Ring};
use num_bigint::BigInt;

use super::hensel::Lifts;
use super::{Gaussian, Gaussians};

/// The algebraic integers T(α₁), ..., T(αₙ), for the numbered roots α of a monic polynomial and some T in `Z[x]`.
///
/// The Galois group permutes them as it permutes the roots, whatever T is. Changing T parts values that coincide by
/// accident.
#[derive(Debug)]
pub(crate) struct Roots {
    lifts: Lifts,
    prime: u64,
    /// Where each numbered root is among the lifts.
    numbering: Permutation,
    /// The binary logarithm of a bound on the complex roots.
    log_radius: f64,
    transformation: Vec<i64>,
    changes: usize,
}

/// [`Roots`] to some precision.
pub(crate) struct Approximation {
    pub(crate) ring: Gaussians,
    pub(crate) values: Vec<Gaussian>,
}

impl Roots {
    /// For a prime from [`splits_in_gaussians`](crate::frobenius::splits_in_gaussians).
    pub(crate) fn new(f: &[BigInt], p: Modulus) -> Self {
        Self {
            lifts: Lifts::new(f, p),
            prime: p.get(),
            numbering: Permutation::identity(f.len() - 1),
            log_radius: log_root_bound(f).max(1.0),
            transformation: vec![0, 1],
            changes: 0,
        }
    }

    pub(crate) fn prime(&self) -> u64 {
        self.prime
    }

    /// The real and imaginary parts of α₁, ..., αₙ modulo the prime.
    pub(crate) fn residues(&self) -> Vec<[u64; 2]> {
        let residues = self.lifts.residues();
        self.numbering.images().map(|place| residues[place]).collect()
    }

    /// The element of the Galois group that conjugates the Gaussian integers.
    pub(crate) fn frobenius(&self) -> Permutation {
        let residues = self.residues();
        let conjugate =
            |&[re, im]: &[u64; 2]| residues.iter().position(|&other| other == [re, (self.prime - im) % self.prime]);
        Permutation::from_images(residues.iter().filter_map(conjugate)).expect("conjugation permutes distinct roots")
    }

    /// Gives the number i to the root that had the number σ(i). A group σHσ⁻¹ becomes H.
    pub(crate) fn renumber(&mut self, sigma: &Permutation) {
        self.numbering *= sigma;
    }

    /// Moves on to another T, and returns it. Degree and coefficients grow, so that no accident lasts for ever.
    pub(crate) fn transform(&mut self, random: &mut fastrand::Rng) -> Univariate<Integers> {
        self.changes += 1;
        let degree = (self.changes + 1).min(self.numbering.degree() - 1);
        let reach = 2 * self.changes as i64 + 1;
        let mut coefficient = || random.i64(1..=reach) * if random.bool() { 1 } else { -1 };
        self.transformation = (0..degree).map(|_| coefficient()).chain([1]).collect();
        UnivariateRing::new(Integers, "x").from_integers(self.transformation.iter().copied())
    }

    /// The binary logarithm, at least 0, of a bound on the complex absolute values of the T(α).
    pub(crate) fn log_bound(&self) -> f64 {
        let degree = self.transformation.len() - 1;
        let scaled = self.transformation.iter().rev().enumerate();
        let sum: f64 = scaled.map(|(drop, c)| c.abs() as f64 * (-self.log_radius * drop as f64).exp2()).sum();
        degree as f64 * self.log_radius + sum.log2()
    }

    /// The T(α) modulo a power of the prime that exceeds `2^bits`.
    pub(crate) fn approximate(&mut self, bits: u64, control: &Control) -> Result<Approximation> {
        control.admit(Quantity::Digits, bits as f64 * std::f64::consts::LOG10_2)?;
        // The last word of the modulus is filled, since that costs nothing now and may save a lift later.
        let digit = (self.prime as f64).log2();
        let words = ((bits as f64 + digit + 4.0) / 64.0).ceil();
        let exponent = ((64.0 * words - 3.0) / digit) as u64;
        let ring = Gaussians::new(self.prime, exponent);
        let roots = self.lifts.roots(&ring, exponent, control)?;
        let transformation: Vec<_> = self.transformation.iter().map(|&c| ring.integer(c)).collect();
        let values = self.numbering.images().map(|place| ring.evaluate(&transformation, &roots[place])).collect();
        Ok(Approximation { ring, values })
    }
}
