//! Problems over Z, Q and Z/n as problems over Z.
//!
//! Residues lift to the integers nearest zero. Fractions go by scaling: the roots of each polynomial are multiplied
//! by an integer that makes them integral, and the invariant by what then clears its denominators. That multiplies the
//! roots of the resolvent by a scale s, and so its k-th coefficient from the top by sᵏ.
//!
//! The true denominators are often far smaller than sᵏ. The part of sᵏ that is known to cancel is the excess.

use girard_modular::integer::{log2, mul};
use girard_ring::{BigInt, BigRational, Control, GcdDomain, Integers, Quantity, Rationals, Result, Ring, Workers};
use itertools::Itertools;
use num_traits::{One, Zero};

use crate::problem::Problem;

/// Denominators are searched for prime factors below this, whose powers a smaller scale can clear.
const TRIAL_DIVISORS: u32 = 256;

/// A problem over Z whose resolvent gives that of another.
pub(crate) struct Lift {
    problem: Problem<Integers>,
    scale: BigInt,
    /// The excess of coefficient k over that of coefficient k − 1, for k from 1 on, as runs of equal factors.
    excess: Vec<(BigInt, usize)>,
}

impl Lift {
    /// `None` if a coefficient is not a number.
    pub(crate) fn new<R: Ring>(problem: &Problem<R>, control: &Control) -> Result<Option<Self>> {
        if problem.coefficients().any(|c| problem.ring.lift(c).is_none()) {
            return Ok(None);
        }
        let modulus = problem.ring.number_system().and_then(|numbers| numbers.modulus().cloned()).map(BigInt::from);
        let rational = problem.map(Rationals, |c| match (problem.ring.lift(c).unwrap_or_default(), &modulus) {
            (c, Some(n)) if c.numer() * 2 > *n => BigRational::from_integer(c.numer() - n),
            (c, _) => c,
        });
        Self::of_rational(rational, control).map(Some)
    }

    pub(crate) fn of_rational(mut problem: Problem<Rationals>, control: &Control) -> Result<Self> {
        // In the zero ring, 1 lifts to 0.
        problem.polynomials.iter_mut().filter_map(|f| f.last_mut()).for_each(|leading| leading.set_one());
        let denominator = DenominatorBound::of(&problem);
        for block in 0..problem.polynomials.len() {
            let factor = BigRational::from_integer(root_scale(&problem.polynomials[block], control)?);
            if factor.is_one() {
                continue;
            }
            let (bits, mut power) = (log2(factor.numer()), BigRational::one());
            control.admit(Quantity::Bytes, bits * (problem.degree(block) as f64).powi(2) / 16.0)?;
            for c in problem.polynomials[block].iter_mut().rev().skip(1) {
                power = Rationals.mul(&power, &factor);
                *c = Rationals.mul(c, &power);
            }
            for term in &mut problem.terms {
                let degree = term.exponents[problem.orbit.variables(block)].iter().sum();
                term.coefficient = Rationals.mul(&term.coefficient, &Rationals.checked_pow(&factor.recip(), degree)?);
            }
        }
        let scale = common_denominator(problem.terms.iter().map(|term| &term.coefficient));
        for term in &mut problem.terms {
            term.coefficient = Rationals.mul(&term.coefficient, &BigRational::from_integer(scale.clone()));
        }
        let excess = denominator.excess(&scale, problem.orbit.len());
        Ok(Self { problem: problem.map(Integers, |c| c.numer().clone()), scale, excess })
    }

    pub(crate) fn problem(&self) -> &Problem<Integers> {
        &self.problem
    }

    pub(crate) fn scale(&self) -> &BigInt {
        &self.scale
    }

    pub(crate) fn excess(&self) -> &[(BigInt, usize)] {
        &self.excess
    }

    /// The binary logarithm of the excess of the constant term.
    pub(crate) fn excess_bits(&self) -> f64 {
        self.excess.iter().map(|(factor, count)| *count as f64 * log2(factor)).sum()
    }

    /// A lower bound on the binary logarithm of the excess of each coefficient, from the top down.
    pub(crate) fn excess_logs(&self) -> impl Iterator<Item = f64> {
        let steps = self.excess.iter().flat_map(|(factor, count)| std::iter::repeat_n(log2(factor), *count));
        std::iter::once(0.0).chain(steps).scan(0.0, |sum, step| {
            *sum += step;
            Some(*sum * (1.0 - 1e-6))
        })
    }

    /// The resolvent of the original problem from that of the lift, both from the constant up.
    pub(crate) fn descend<R: Ring>(
        &self,
        ring: &R,
        mut coefficients: Vec<BigInt>,
        control: &Control,
    ) -> Result<Vec<R::Element>> {
        coefficients.reverse();
        let steps = [(self.scale.clone(), coefficients.len() - 1)];
        images(ring, self.fractions(coefficients, &steps, control.workers(0.0))?)
    }

    /// The rational coefficients, from numerators that run from the top down and have been divided by their excess.
    pub(crate) fn descend_reduced(&self, numerators: Vec<BigInt>, workers: Workers) -> Result<Vec<BigRational>> {
        self.fractions(numerators, &self.reduced_steps(), workers)
    }

    fn reduced_steps(&self) -> Vec<(BigInt, usize)> {
        self.excess.iter().map(|(factor, count)| (&self.scale / factor, *count)).collect()
    }

    /// A denominator of each coefficient of the resolvent, from the top down.
    pub(crate) fn denominators(&self) -> Vec<BigInt> {
        running_products(&self.reduced_steps())
    }

    /// Each numerator over the product of the steps before it, in reverse order.
    fn fractions(
        &self,
        numerators: Vec<BigInt>,
        steps: &[(BigInt, usize)],
        workers: Workers,
    ) -> Result<Vec<BigRational>> {
        if self.scale.is_one() {
            return Ok(numerators.into_iter().rev().map(BigRational::from_integer).collect());
        }
        let fractions = numerators.into_iter().zip(running_products(steps)).rev().collect_vec();
        workers.map(fractions.len(), |k| Ok(lowest_terms(&fractions[k].0, &fractions[k].1, &self.scale)))
    }
}

/// 1, and the products of the first of the `steps`, which come in runs.
fn running_products(steps: &[(BigInt, usize)]) -> Vec<BigInt> {
    let mut products = vec![BigInt::one()];
    for step in steps.iter().flat_map(|(step, count)| std::iter::repeat_n(step, *count)) {
        products.push(mul(&products[products.len() - 1], step));
    }
    products
}

/// The images of `numbers` in `ring`.
pub(crate) fn images<R: Ring>(ring: &R, numbers: Vec<BigRational>) -> Result<Vec<R::Element>> {
    let mut images = Vec::with_capacity(numbers.len());
    for number in numbers {
        images.push(ring.rational(number)?);
    }
    Ok(images)
}

/// A common denominator of all the coefficients of the resolvent, as a product of powers.
///
/// A symmetric polynomial of degree e in each root of f, with integer coefficients, becomes an integer when it is
/// multiplied by the e-th power of the common denominator of f.
struct DenominatorBound(Vec<(BigInt, u128)>);

impl DenominatorBound {
    fn of(problem: &Problem<Rationals>) -> Self {
        let degree = problem.orbit.len() as u128;
        let in_variable = |v: usize| u128::from(problem.terms.iter().map(|term| term.exponents[v]).max().unwrap_or(0));
        // Among the images, each root takes the place of each variable equally often.
        let of_roots = problem.polynomials.iter().enumerate().map(|(block, f)| {
            let total = degree * problem.orbit.variables(block).map(in_variable).sum::<u128>();
            (common_denominator(f), total.div_ceil(problem.degree(block) as u128))
        });
        Self(
            of_roots
                .chain([(common_denominator(problem.terms.iter().map(|term| &term.coefficient)), degree)])
                .collect(),
        )
    }

    /// For k from 1 to `degree`, the ratio of sᵏ/gcd(sᵏ, bound) to the one before, as runs.
    ///
    /// Over a coprime base of the scale and the bound's factors, the gcd is a minimum of exponents.
    fn excess(&self, scale: &BigInt, degree: usize) -> Vec<(BigInt, usize)> {
        let base = coprime_base(self.0.iter().map(|(factor, _)| factor).chain([scale]).cloned().collect());
        let exponents = |q: &BigInt| {
            (valuation(scale, q), self.0.iter().map(|(factor, power)| power * valuation(factor, q)).sum::<u128>())
        };
        let exponents = base.iter().map(exponents).collect_vec();
        let turns = exponents.iter().filter_map(|&(step, cap)| cap.checked_div(step)).flat_map(|k| [k, k + 1]);
        let ends = turns.chain([0, degree as u128]).filter(|&k| k <= degree as u128).sorted().dedup();
        let run = |(start, end): (u128, u128)| {
            let over = |&(step, cap): &(u128, u128)| (end * step).saturating_sub(cap).min(step) as u64;
            (base.iter().zip(&exponents).map(|(q, e)| Integers.pow(q, over(e))).product(), (end - start) as usize)
        };
        ends.tuple_windows().map(run).collect()
    }
}

/// Pairwise coprime integers above 1, of whose powers each of the given positive integers is a product.
fn coprime_base(mut pending: Vec<BigInt>) -> Vec<BigInt> {
    let mut base: Vec<BigInt> = Vec::new();
    while let Some(a) = pending.pop() {
        match base.iter().map(|b| Integers.gcd(&a, b)).find_position(|common| !common.is_one()) {
            Some((i, common)) => {
                pending.extend([remove(&base.swap_remove(i), &common).0, remove(&a, &common).0, common])
            }
            None if a.is_one() => {}
            None => base.push(a),
        }
    }
    base
}

/// A positive `a` without its factors `q`, and their number. The powers of `q` are tried by squaring.
fn remove(a: &BigInt, q: &BigInt) -> (BigInt, u128) {
    if !(a % q).is_zero() {
        return (a.clone(), 0);
    }
    let (rest, pairs) = remove(&(a / q), &(q * q));
    if (&rest % q).is_zero() { (rest / q, 2 * pairs + 2) } else { (rest, 2 * pairs + 1) }
}

fn valuation(a: &BigInt, q: &BigInt) -> u128 {
    remove(a, q).1
}

fn common_denominator<'a>(fractions: impl IntoIterator<Item = &'a BigRational>) -> BigInt {
    girard_modular::integer::lcm(fractions.into_iter().map(BigRational::denom))
}

/// An integer a such that aᵏ clears the denominator of the k-th coefficient of `f` from the top, for every k.
fn root_scale(f: &[BigRational], control: &Control) -> Result<BigInt> {
    let mut scale = BigInt::one();
    for (c, k) in f.iter().rev().zip(0u32..).filter(|(c, _)| !c.is_integer()) {
        control.check()?;
        let mut left = c.denom() / Integers.gcd(c.denom(), &scale.modpow(&k.into(), c.denom()));
        for q in (2..TRIAL_DIVISORS).map(BigInt::from) {
            let (rest, count) = remove(&left, &q);
            (scale, left) = (scale * Integers.pow(&q, count.div_ceil(k.into()) as u64), rest);
        }
        scale *= left;
    }
    Ok(scale)
}

/// The fraction, for a denominator whose prime factors all divide `scale`. Each gcd has a short argument.
fn lowest_terms(numerator: &BigInt, denominator: &BigInt, scale: &BigInt) -> BigRational {
    if numerator.is_zero() {
        return BigRational::zero();
    }
    let (mut numerator, mut denominator, mut trial) = (numerator.clone(), denominator.clone(), scale.clone());
    loop {
        let common = Integers.gcd(&numerator, &Integers.gcd(&denominator, &trial));
        if common.is_one() {
            return BigRational::new_raw(numerator, denominator);
        }
        (numerator, denominator, trial) = (numerator / &common, denominator / &common, &common * &common);
    }
}
