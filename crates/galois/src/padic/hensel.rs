//! Roots modulo p, and their lifts by Newton's iteration.

use girard_modular::{Modulus, dense};
use girard_ring::{Control, Result, Ring};
use num_bigint::BigInt;

use super::{Gaussian, Gaussians};

/// The roots of a monic polynomial that is a product of distinct linear and quadratic factors modulo p ≡ 3 (mod 4).
#[derive(Debug)]
pub(super) struct Lifts {
    f: Vec<BigInt>,
    prime: u64,
    /// The lifts are right modulo this power of the prime.
    exponent: u64,
    /// One for each factor modulo p.
    lifts: Vec<Lift>,
}

#[derive(Debug)]
struct Lift {
    root: [BigInt; 2],
    /// 1 / f'(root), to at least half the precision of the root.
    inverse_slope: [BigInt; 2],
    /// Whether the conjugate is another root.
    paired: bool,
}

impl Lifts {
    pub(super) fn new(f: &[BigInt], p: Modulus) -> Self {
        let field = Gaussians::new(p.get(), 1);
        let derivative = derivative(&field, f);
        let lift = |(factor, _): (Vec<u64>, usize)| {
            let root = root_of_factor(&factor, p).map(BigInt::from);
            let slope = field.evaluate(&derivative, &field.element(&root));
            let inverse = inverse(field.parts(&slope).map(|part| p.reduce_big(&part)), p);
            Lift { root, inverse_slope: inverse.map(BigInt::from), paired: factor.len() == 3 }
        };
        let lifts = dense::factor(&dense::reduce(f, p), p).into_iter().map(lift).collect();
        Self { f: f.to_vec(), prime: p.get(), exponent: 1, lifts }
    }

    /// The roots modulo `p^exponent`, which is `ring`, always in the same order.
    pub(super) fn roots(&mut self, ring: &Gaussians, exponent: u64, control: &Control) -> Result<Vec<Gaussian>> {
        let halvings = std::iter::successors(Some(exponent), |exponent| Some(exponent.div_ceil(2)));
        let steps: Vec<u64> = halvings.take_while(|&exponent| exponent > self.exponent).collect();
        steps.into_iter().rev().try_for_each(|exponent| self.refine(exponent, control))?;
        let with_conjugate = |lift: &Lift| {
            let root = ring.element(&lift.root);
            let conjugate = lift.paired.then(|| ring.conjugate(&root));
            [root].into_iter().chain(conjugate)
        };
        Ok(self.lifts.iter().flat_map(with_conjugate).collect())
    }

    /// One step of Newton's iteration on the inverse of each slope, at the old precision, and then one on the root.
    fn refine(&mut self, exponent: u64, control: &Control) -> Result<()> {
        let (old, new) = (Gaussians::new(self.prime, self.exponent), Gaussians::new(self.prime, exponent));
        let f: Vec<_> = self.f.iter().map(|coefficient| new.big_integer(coefficient.clone())).collect();
        let (derivative, two) = (derivative(&old, &self.f), old.natural(2));
        for lift in &mut self.lifts {
            control.check()?;
            let inverse = old.element(&lift.inverse_slope);
            let almost_one = old.mul(&old.evaluate(&derivative, &old.element(&lift.root)), &inverse);
            lift.inverse_slope = old.parts(&old.mul(&inverse, &old.sub(&two, &almost_one)));
            let (root, inverse) = (new.element(&lift.root), new.element(&lift.inverse_slope));
            lift.root = new.parts(&new.sub(&root, &new.mul(&new.evaluate(&f, &root), &inverse)));
        }
        self.exponent = exponent;
        Ok(())
    }

    /// The real and imaginary parts of the roots modulo p, in the order of [`roots`](Self::roots).
    pub(super) fn residues(&self) -> Vec<[u64; 2]> {
        let p = Modulus::new(self.prime);
        let residues = self.lifts.iter().flat_map(|lift| {
            let [re, im] = lift.root.each_ref().map(|part| p.reduce_big(part));
            [[re, im]].into_iter().chain(lift.paired.then(|| [re, p.neg(im)]))
        });
        residues.collect()
    }
}

fn derivative(ring: &Gaussians, f: &[BigInt]) -> Vec<Gaussian> {
    f.iter().enumerate().skip(1).map(|(degree, coefficient)| ring.big_integer(coefficient * degree)).collect()
}

/// A root of a monic irreducible factor of degree 1 or 2.
fn root_of_factor(factor: &[u64], p: Modulus) -> [u64; 2] {
    let &[constant, linear, _] = factor else { return [p.neg(factor[0]), 0] };
    let re = p.mul(p.neg(linear), p.get().div_ceil(2));
    // Since p ≡ 3 (mod 4), the square root of a square is its power (p + 1)/4.
    [re, p.pow(p.sub(constant, p.mul(re, re)), p.get().div_ceil(4))]
}

fn inverse([re, im]: [u64; 2], p: Modulus) -> [u64; 2] {
    let scale = p.inverse(p.dot(&[re, im], &[re, im])).expect("the slope at a simple root is not zero");
    [p.mul(re, scale), p.mul(p.neg(im), scale)]
}
