//! Cyclotomic factors, which split far modulo every prime but are known in closed form.

use girard_modular::{Modulus, is_prime};
use girard_ring::{BigInt, Control, Quantity, Result};
use itertools::Itertools;
use num_traits::Zero;

use super::{Integral, degree};
use crate::cost::{self, CYCLOTOMIC_DEGREE};

/// The cyclotomic factors of a square-free `f` that reads the same from both ends up to sign, and their cofactor.
/// Any other `f` is left whole.
pub(super) fn split_off(f: Integral, control: &Control) -> Result<(Vec<Integral>, Integral)> {
    let mut mirrored = f.coefficients().iter().zip(f.coefficients().iter().rev());
    if degree(&f) < CYCLOTOMIC_DEGREE || !mirrored.all(|(a, b)| a.magnitude() == b.magnitude()) {
        return Ok((Vec::new(), f));
    }
    let terms: Vec<_> = f.coefficients().iter().enumerate().filter(|(_, c)| !c.is_zero()).collect();
    control.admit(Quantity::Steps, cost::cyclotomic_search(degree(&f), terms.len()))?;
    let (mut factors, mut rest) = (Vec::new(), f.coefficients().to_vec());
    for order in Order::up_to_totient(degree(&f)) {
        control.check()?;
        if order.totient < rest.len()
            && order.may_be_of_a_root(&terms)
            && let Some(cofactor) = order.times_power(&rest, false)
        {
            factors.extend(order.times_power(&[1.into()], true).map(|phi| f.ring().polynomial(phi)));
            rest = cofactor;
        }
    }
    Ok((factors, f.ring().polynomial(rest)))
}

/// The order m of a root of unity.
#[derive(Clone)]
struct Order {
    value: usize,
    totient: usize,
    primes: Vec<usize>,
}

impl Order {
    /// Every m whose cyclotomic polynomial Φₘ has a degree of at most `limit`, from the highest degree down.
    fn up_to_totient(limit: usize) -> Vec<Self> {
        let primes: Vec<usize> = (2..=limit + 1).filter(|&p| is_prime(p as u64)).collect();
        let mut orders = vec![Self { value: 1, totient: 1, primes: Vec::new() }];
        let mut next = 0;
        while let Some(order) = orders.get(next).cloned() {
            let first = order.primes.last().map_or(0, |largest| primes.partition_point(|p| p < largest));
            for &p in primes[first..].iter().take_while(|&&p| order.totient.saturating_mul(p - 1) <= limit) {
                let is_new = order.primes.last() != Some(&p);
                let totient = order.totient * (p - usize::from(is_new));
                let primes = order.primes.iter().copied().chain(is_new.then_some(p)).collect();
                orders.extend((totient <= limit).then_some(Self { value: order.value * p, totient, primes }));
            }
            next += 1;
        }
        orders.sort_by_key(|order| std::cmp::Reverse(order.totient));
        orders
    }

    /// Whether the polynomial vanishes at an element of this order modulo a prime, as it must if Φₘ divides it.
    fn may_be_of_a_root(&self, terms: &[(usize, &BigInt)]) -> bool {
        let m = self.value as u64;
        let Some(p) = ((1 << 20) / m + 1..).map(|k| k * m + 1).find(|&n| is_prime(n)).map(Modulus::new) else {
            return true;
        };
        let is_primitive = |&root: &u64| self.primes.iter().all(|&q| p.pow(root, m / q as u64) != 1);
        let Some(root) = (2..p.get()).map(|a| p.pow(a, (p.get() - 1) / m)).find(is_primitive) else { return true };
        let horner = |(value, above): (u64, usize), &(k, c): &(usize, &BigInt)| {
            (p.add(p.mul(value, p.pow(root, above.saturating_sub(k) as u64)), p.reduce_big(c)), k)
        };
        terms.iter().rev().fold((0, 0), horner).0 == 0
    }

    /// `f·Φₘ` or, if it is a polynomial, `f/Φₘ`: by Möbius inversion Φₘ is the product of the `(x^(m/d) − 1)^μ(d)`.
    fn times_power(&self, f: &[BigInt], multiply: bool) -> Option<Vec<BigInt>> {
        let binomials = |above: bool| {
            let subsets = self.primes.iter().powerset().filter(move |primes| (primes.len() % 2 == 0) == above);
            subsets.map(|primes| self.value / primes.into_iter().product::<usize>())
        };
        binomials(!multiply).try_fold(binomials(multiply).fold(f.to_vec(), times_binomial), over_binomial)
    }
}

/// `f·(x^d − 1)`.
fn times_binomial(f: Vec<BigInt>, d: usize) -> Vec<BigInt> {
    let mut product: Vec<_> = std::iter::repeat_n(BigInt::ZERO, d).chain(f.iter().cloned()).collect();
    product.iter_mut().zip(f).for_each(|(a, b)| *a -= b);
    product
}

/// `f/(x^d − 1)`, if it is a polynomial.
fn over_binomial(mut f: Vec<BigInt>, d: usize) -> Option<Vec<BigInt>> {
    for k in (d..f.len()).rev() {
        let (lower, upper) = f.split_at_mut(k);
        lower[k - d] += &upper[0];
    }
    let quotient = f.split_off(d.min(f.len()));
    f.iter().all(Zero::is_zero).then_some(quotient)
}
