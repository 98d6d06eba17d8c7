//! Hensel lifting of a factorization modulo a prime to its powers, on a tree of factors (von zur Gathen and
//! Gerhard, *Modern Computer Algebra*, chapter 15).

use girard_modular::{Modulus, dense};
use girard_poly::UnivariateRing;
use girard_ring::{BigInt, Control, Integers, Residues, Result, Ring};
use itertools::Itertools;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::{Integral, degree};
use crate::cost;

/// Coprime monic factors of a polynomial modulo a power of a prime, which can be lifted further.
pub(crate) struct Lifting<'a> {
    f: &'a Integral,
    control: &'a Control,
    prime: Modulus,
    /// The factors are right modulo `prime^exponent`.
    exponent: u32,
    /// The inverses are lifted only when a step needs them, and only as far as that step gains.
    inverse_exponent: u32,
    tree: Node,
}

/// A monic polynomial, with two coprime factors unless it is a leaf.
struct Node {
    product: Integral,
    sides: Option<Box<[Side; 2]>>,
}

struct Side {
    node: Node,
    /// The inverse of the other side modulo this one.
    inverse: Integral,
}

/// One step of Newton's iteration: from what is right modulo `known` to what is right modulo `known·gain`.
struct NewtonStep {
    known: BigInt,
    /// A divisor of `known`. The correction is computed modulo this alone.
    gain: BigInt,
}

impl<'a> Lifting<'a> {
    /// Starts from the monic `factors` of `f` modulo `prime`.
    pub(crate) fn new(f: &'a Integral, prime: Modulus, factors: &[Vec<u64>], control: &'a Control) -> Result<Self> {
        let factors: Vec<_> = factors.iter().map(|g| from_words(f.ring(), g)).collect();
        let tree = Node::over(&factors, prime, &prime.get().into(), control)?;
        Ok(Self { f, control, prime, exponent: 1, inverse_exponent: 1, tree })
    }

    /// The same with the factors of each group multiplied together.
    pub(crate) fn grouped(&self, groups: &[Vec<usize>]) -> Result<Self> {
        let (factors, modulus) = (self.factors(), self.modulus());
        let product = |group: &Vec<usize>| {
            group.iter().map(|&i| factors[i].clone()).tree_reduce(|g, h| reduced(&(g * h), &modulus))
        };
        let products: Vec<_> = groups.iter().filter_map(product).sorted_by_key(Integral::degree).collect();
        Ok(Self { inverse_exponent: 1, tree: Node::over(&products, self.prime, &modulus, self.control)?, ..*self })
    }

    /// The power of the prime that the factors are known modulo.
    pub(crate) fn modulus(&self) -> BigInt {
        self.power(self.exponent)
    }

    fn power(&self, exponent: u32) -> BigInt {
        BigInt::from(self.prime.get()).pow(exponent)
    }

    /// The factors, in the order they were given.
    pub(crate) fn factors(&self) -> Vec<&Integral> {
        let (mut pending, mut leaves) = (vec![&self.tree], Vec::new());
        while let Some(node) = pending.pop() {
            match node.sides.as_deref() {
                Some([left, right]) => pending.extend([&right.node, &left.node]),
                None => leaves.push(&node.product),
            }
        }
        leaves
    }

    /// The inverse of `a`, which the prime does not divide, by Newton's iteration.
    pub(crate) fn inverse(&self, a: &BigInt) -> BigInt {
        let first = self.prime.inverse(self.prime.reduce_big(a)).expect("the prime divides no end coefficient");
        exponents(1, self.exponent).fold(first.into(), |inverse: BigInt, exponent| {
            let modulus = self.power(exponent);
            ((2_u8 - a % &modulus * &inverse) * inverse).mod_floor(&modulus)
        })
    }

    /// Raises the modulus above `2^bits`.
    pub(crate) fn lift_to(&mut self, bits: u64) -> Result<()> {
        let target = (((bits + 1) as f64 / (self.prime.get() as f64).log2()) as u32).saturating_add(1);
        exponents(self.exponent, target).try_for_each(|exponent| self.step_to(exponent))
    }

    fn step_to(&mut self, exponent: u32) -> Result<()> {
        let step = |(from, to)| NewtonStep { known: self.power(from), gain: self.power(to - from) };
        let lagging =
            std::iter::once(self.inverse_exponent).chain(exponents(self.inverse_exponent, exponent - self.exponent));
        let (catch_up, advance) = (lagging.tuple_windows().map(step).collect_vec(), step((self.exponent, exponent)));
        (self.inverse_exponent, self.exponent) = (self.inverse_exponent.max(exponent - self.exponent), exponent);
        let (modulus, unit) = (self.modulus(), self.inverse(&self.f.coefficient(degree(self.f))));
        self.tree.product = reduced(&reduced(self.f, &modulus).scale(&unit), &modulus);
        self.tree.lift(&catch_up, &advance, self.control)
    }
}

fn from_words(ring: &UnivariateRing<Integers>, f: &[u64]) -> Integral {
    ring.polynomial(f.iter().map(|&c| c.into()))
}

fn reduced(f: &Integral, modulus: &BigInt) -> Integral {
    f.ring().polynomial(f.coefficients().iter().map(|c| c.mod_floor(modulus)))
}

/// Exponents after `from` and up to `to`, each at most twice the one before.
fn exponents(from: u32, to: u32) -> impl Iterator<Item = u32> {
    (0..u32::BITS).rev().map(move |halvings| to.div_ceil(1 << halvings)).filter(move |&exponent| exponent > from)
}

impl Node {
    /// A tree whose sides are as close in degree as the order of the factors allows, with inverses modulo `p`.
    fn over(factors: &[Integral], p: Modulus, modulus: &BigInt, control: &Control) -> Result<Self> {
        if let [factor] = factors {
            return Ok(Self { product: factor.clone(), sides: None });
        }
        let total: usize = factors.iter().map(degree).sum();
        let centres = factors.iter().map(degree).scan(0, |end, d| Some(std::mem::replace(end, *end + d) + d / 2));
        let middle = centres.take_while(|centre| 2 * centre < total).count().clamp(1, factors.len() - 1);
        let (low, high) = factors.split_at(middle);
        let over = |factors| Self::over(factors, p, modulus, control);
        let (left, right) = control.workers(cost::factor_tree(total)).join(|| over(low), || over(high));
        let (left, right) = (left?, right?);
        let [g, h] = [&left, &right].map(|node| dense::reduce(node.product.coefficients(), p));
        let [_, s, t] = dense::try_extended_gcd(&g, &h, p, control)?;
        let product = reduced(&left.product.checked_mul(&right.product)?, modulus);
        let sides =
            [(left, t), (right, s)].map(|(node, inverse)| Side { node, inverse: from_words(product.ring(), &inverse) });
        Ok(Self { product, sides: Some(Box::new(sides)) })
    }

    /// Lifts the inverses by the steps `catch_up`, and then the factors by `advance`, to match the product.
    fn lift(&mut self, catch_up: &[NewtonStep], advance: &NewtonStep, control: &Control) -> Result<()> {
        let Some(sides) = self.sides.as_deref_mut() else { return Ok(()) };
        let workers = control.workers(cost::lifting(degree(&self.product), advance.known.bits()));
        let on_both = |[left, right]: &mut [Side; 2], work: &(dyn Fn(&mut Side) -> Result<()> + Sync)| {
            control.check()?;
            let (left, right) = workers.join(|| work(left), || work(right));
            left.and(right)
        };
        for step in catch_up {
            let modulus = &step.known * &step.gain;
            let term = |own: usize| sides[own].inverse.checked_mul(&reduced(&sides[1 - own].node.product, &modulus));
            let (left, right) = workers.join(|| term(0), || term(1));
            let defect = self.product.ring().one() - left? - right?;
            on_both(sides, &|side| step.share(&defect, side).map(|share| side.inverse += share))?;
        }
        let defect = &self.product - sides[0].node.product.checked_mul(&sides[1].node.product)?;
        on_both(sides, &|side| {
            side.node.product += advance.share(&defect, side)?;
            side.node.lift(catch_up, advance, control)
        })
    }
}

impl NewtonStep {
    /// The `u` of `defect = u·h + v·g`, for the side `g` and the other side `h`, where `known` divides `defect`.
    fn share(&self, defect: &Integral, side: &Side) -> Result<Integral> {
        match self.gain.to_u64() {
            Some(word) => self.share_in(&Residues::new(word)?, defect, side),
            None => self.share_in(&Residues::new(self.gain.magnitude().clone())?, defect, side),
        }
    }

    fn share_in(&self, residues: &impl Ring, defect: &Integral, side: &Side) -> Result<Integral> {
        let defect = defect.map_coefficients(residues.clone(), |c| residues.big_integer(c / &self.known));
        let [g, inverse] = [&side.node.product, &side.inverse]
            .map(|f| defect.ring().polynomial(f.coefficients().iter().map(|c| residues.big_integer(c.clone()))));
        let (_, share) = defect.try_div_rem(&g)?.1.checked_mul(&inverse)?.try_div_rem(&g)?;
        let scaled = share.coefficients().iter().map(|c| residues.lift_integer(c).unwrap_or_default() * &self.known);
        Ok(side.inverse.ring().polynomial(scaled))
    }
}
