//! A monomial in the roots of several factors that only the identity fixes, and the values of its images.

use girard_group::Permutation;
use girard_poly::Univariate;
use girard_ring::{Control, Integers, Result, Ring};

use super::side_by_side;
use crate::padic::{Approximation, Gaussian, Gaussians, Roots};

pub(super) struct Monomial<'a> {
    factors: &'a mut [Roots],
    elements: &'a [Permutation],
    /// For each factor, the points whose roots have the exponents 1, 2, 3, ....
    bases: Vec<Vec<usize>>,
    frobenius: usize,
    /// The precision last asked for, and the values there.
    known: Option<(u64, Gaussians, Vec<Gaussian>)>,
}

impl<'a> Monomial<'a> {
    /// For the `elements` of the Galois group of the `factors`, whose roots are numbered in turn.
    pub(super) fn new(factors: &'a mut [Roots], elements: &'a [Permutation]) -> Self {
        let conjugations: Vec<_> = factors.iter().map(Roots::frobenius).collect();
        let mut points = 0..;
        let mut stabilizer: Vec<_> = elements.iter().collect();
        let base_among = |conjugation: &Permutation| {
            let shrinks_stabilizer = |&point: &usize| {
                let before = stabilizer.len();
                stabilizer.retain(|element| element.image(point) == point);
                stabilizer.len() < before
            };
            points.by_ref().take(conjugation.degree()).filter(shrinks_stabilizer).collect()
        };
        let bases = conjugations.iter().map(base_among).collect();
        let conjugation = side_by_side(&conjugations);
        let frobenius = elements.iter().position(|element| *element == conjugation);
        Self { factors, elements, bases, frobenius: frobenius.expect("Frobenius is in the Galois group"), known: None }
    }

    /// The number of the Frobenius element.
    pub(super) fn frobenius(&self) -> usize {
        self.frobenius
    }

    /// The binary logarithm of a bound on the complex values.
    pub(super) fn log_bound(&self) -> f64 {
        let degree = |base: &Vec<usize>| (base.len() * (base.len() + 1) / 2) as f64;
        self.factors.iter().zip(&self.bases).map(|(roots, base)| degree(base) * roots.log_bound()).sum()
    }

    /// Transforms the roots of every factor, each in its own way: factors may have proportional roots.
    pub(super) fn transform(&mut self, random: &mut fastrand::Rng) -> Vec<Univariate<Integers>> {
        self.known = None;
        self.factors.iter_mut().map(|roots| roots.transform(random)).collect()
    }

    /// The value of the image under each element, modulo more than `2^bits`.
    pub(super) fn images(&mut self, bits: u64, control: &Control) -> Result<(&Gaussians, &[Gaussian])> {
        let known = match self.known.take() {
            Some(known) if known.0 == bits => known,
            _ => self.evaluate(bits, control)?,
        };
        let (_, ring, values) = self.known.insert(known);
        Ok((ring, values))
    }

    fn evaluate(&mut self, bits: u64, control: &Control) -> Result<(u64, Gaussians, Vec<Gaussian>)> {
        let approximations = self.factors.iter_mut().map(|roots| roots.approximate(bits, control));
        let approximations = approximations.collect::<Result<Vec<_>>>()?;
        let ring = approximations[0].ring.clone();
        let powers = |(at, base): (&Approximation, &Vec<usize>)| -> Vec<Vec<Gaussian>> {
            at.values.iter().map(|root| (1..=base.len() as u64).map(|k| ring.pow(root, k)).collect()).collect()
        };
        let powers: Vec<_> = approximations.iter().zip(&self.bases).flat_map(powers).collect();
        let value = |element: &Permutation| {
            let factors = self.bases.iter().flat_map(|base| base.iter().enumerate());
            control.check().map(|()| ring.product(factors.map(|(k, &point)| &powers[element.image(point)][k])))
        };
        let values = self.elements.iter().map(value).collect::<Result<_>>()?;
        Ok((bits, ring, values))
    }
}
