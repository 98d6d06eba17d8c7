//! Exact division, division with remainder, pseudo-division and inverses.

use std::borrow::Cow;

use girard_ring::{Control, DivisionFailure, Error, Result, Ring};

use super::buckets::Buckets;
use super::exponents::{Exponents, Power};
use super::size;
use super::sum::Sign;
use super::tree::{Branch, Tree};
use super::{Polynomial, PolynomialRing};
use crate::numbers::nilpotency;
use crate::stop::Stop;

/// A long division forecasts its size each time it has made this many more steps.
const FORECAST_STEPS: usize = 1 << 10;

type Coefficients<E> = Vec<(u64, Tree<E>)>;

impl<R: Ring> PolynomialRing<R> {
    /// `f / g`, where the leading coefficient of `g` is no zero divisor.
    fn quotient(
        &self,
        f: &Tree<R::Element>,
        g: &Tree<R::Element>,
        control: &Control,
    ) -> Result<Tree<R::Element>, Stop> {
        let base = self.base();
        let variable = match g {
            Tree::Leaf(c) if base.is_one(c) => return Ok(f.clone()),
            Tree::Leaf(c) => match base.inverse(c) {
                Ok(inverse) => return Ok(f.scaled(base, &inverse)),
                Err(_) => return Ok(f.try_map(base, |a| base.divide(a, c))?),
            },
            Tree::Sum(_) if f.is_deep() || g.is_deep() => return self.quotient_by_terms(f, g, control),
            Tree::Sum(_) => g.main_variable().ok_or(DivisionFailure::Impossible)?,
        };
        let earlier = f.branches_before(variable);
        let mut branches = Vec::new();
        for Branch { power, cofactor } in &f.branches()[..earlier] {
            branches.push(Branch { power: *power, cofactor: self.quotient(cofactor, g, control)? });
        }
        let rest = match earlier {
            0 => Cow::Borrowed(f),
            _ => Cow::Owned(Tree::from_branches(f.branches()[earlier..].to_vec())),
        };
        let quotient =
            self.long_division(&rest, g, variable, control, &mut |_, _| Err(DivisionFailure::Impossible.into()))?;
        for (exponent, c) in quotient {
            c.under(Power { variable, exponent }).append_to(&mut branches);
        }
        Ok(Tree::from_branches(branches))
    }

    /// The same without recursion, one leading term after another.
    fn quotient_by_terms(
        &self,
        f: &Tree<R::Element>,
        g: &Tree<R::Element>,
        control: &Control,
    ) -> Result<Tree<R::Element>, Stop> {
        let (base, mut rest, mut quotient) = (self.base(), f.clone(), Vec::new());
        let (divisor, leading) = g.terms().next().ok_or(DivisionFailure::Impossible)?;
        while let Some((monomial, c)) = { rest.terms().next() } {
            control.check()?;
            let (monomial, c) = (monomial.over(&divisor).ok_or(DivisionFailure::Impossible)?, base.divide(c, leading)?);
            rest.accumulate(base, Sign::Minus, &g.scaled(base, &c).times_monomial(&monomial)?);
            quotient.push((monomial, c));
        }
        Ok(Tree::from_sorted(quotient))
    }

    /// The coefficients in `variable` of the quotient of `f` by `g`. Those of the remainder go to `left_over`.
    ///
    /// A coefficient of the dividend is brought up to date only when its turn comes, by one sum of products.
    fn long_division(
        &self,
        f: &Tree<R::Element>,
        g: &Tree<R::Element>,
        variable: usize,
        control: &Control,
        left_over: &mut dyn FnMut(u64, Tree<R::Element>) -> Result<(), Stop>,
    ) -> Result<Coefficients<R::Element>, Stop> {
        let (f, g) = (f.coefficients_in(variable), g.coefficients_in(variable));
        let ((degree, leading), lower) = g.split_first().ok_or(Error::DivisionByZero)?;
        let mut negated: Coefficients<R::Element> = Vec::new();
        for (k, c) in lower {
            negated.push((*k, c.negated(self.base())));
        }
        // For each exponent, the positions in `quotient` and `lower` of the products that are still to be added.
        let (mut pending, mut own) = (Buckets::<(usize, usize)>::default(), 0);
        for (k, _) in &f {
            pending.at(*k);
        }
        let mut quotient: Coefficients<R::Element> = Vec::new();
        while let Some((k, positions)) = pending.pop_last() {
            let mut pairs = Vec::with_capacity(positions.len());
            for (i, j) in positions {
                pairs.push([&quotient[i].1, &negated[j].1]);
            }
            let mut c = self.sum_of_products(&pairs, control)?;
            if own < f.len() && f[own].0 == k {
                c.accumulate(self.base(), Sign::Plus, &f[own].1);
                own += 1;
            }
            match k.checked_sub(*degree) {
                _ if c.is_zero() => {}
                None => left_over(k, c)?,
                Some(shift) => {
                    for (j, (exponent, _)) in lower.iter().enumerate() {
                        pending.at(shift + exponent).push((quotient.len(), j));
                    }
                    quotient.push((shift, self.quotient(&c, leading, control)?));
                    if quotient.len().is_multiple_of(FORECAST_STEPS) {
                        self.admit_rest(&quotient, control)?;
                    }
                }
            }
        }
        Ok(quotient)
    }

    /// Refuses a quotient that is too large if it goes on as it has begun.
    fn admit_rest(&self, quotient: &Coefficients<R::Element>, control: &Control) -> Result<()> {
        let [(first, _), .., (last, latest)] = &quotient[..] else { return Ok(()) };
        let whole_to_done = *first as f64 / (first - last) as f64;
        let terms = whole_to_done * quotient.len() as f64 * latest.term_count() as f64;
        size::admit(terms, latest.leading_coefficient().map_or(0.0, |c| size::length(self.base(), c)), control)
    }
}

impl<R: Ring> Polynomial<R> {
    /// The quotient of a division that leaves no remainder.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let ring = PolynomialRing::new(girard_ring::Integers, ["x", "y"]);
    /// let f = ring.parse("x^3 - y^3")?;
    /// assert_eq!(f.try_divide(&ring.parse("x - y")?)?.to_string(), "x^2 + x*y + y^2");
    /// assert!(f.try_divide(&ring.parse("x + y")?).is_err());
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NoInverse`] or [`Error::DivisionByZero`] if there is no such quotient, or several;
    /// [`Error::Unavailable`] if the base cannot tell, or if the divisor is no unit and leads with a zero divisor in
    /// every lexicographic order; those of [`checked_mul`](Self::checked_mul).
    pub fn try_divide(&self, divisor: &Self) -> Result<Self> {
        Error::unless_same_ring(&self.ring, &divisor.ring)?;
        if let Some(c) = divisor.as_constant().filter(|c| self.base().inverse(c).is_err()) {
            self.base().try_divide(&c, &c)?;
            return Ok(self.ring.element(self.tree.try_map(self.base(), |a| self.base().try_divide(a, &c))?));
        }
        self.divide_within(divisor, &Control::current())
            .map_err(|stop| stop.into_error(|failure| failure.into_error(&self.ring, divisor)))
    }

    /// [`Ring::divide`].
    pub(super) fn exact_quotient(&self, divisor: &Self) -> Result<Self, DivisionFailure> {
        self.ring.assert_owns(divisor);
        self.divide_within(divisor, &Control::unlimited()).map_err(Stop::into_failure)
    }

    /// The exact quotient or the reason for none, unless `control` stops the division.
    pub(super) fn divide_within(&self, divisor: &Self, control: &Control) -> Result<Self, Stop> {
        let base = self.base();
        let leading = divisor.tree.leading_coefficient().cloned().unwrap_or_else(|| base.zero());
        if let Err(failure) = base.divide(&leading, &leading) {
            return match divisor.inverse() {
                Ok(inverse) => Ok(self.times(&inverse, control)?),
                Err(_) if divisor.main_variable().is_none() => Err(failure.into()),
                Err(_) => self.divide_in_another_order(divisor, control),
            };
        }
        if self.tree == divisor.tree {
            return Ok(self.ring.one());
        }
        Ok(self.ring.element(self.ring.quotient(&self.tree, &divisor.tree, control)?))
    }

    /// The quotient under an order of the variables in which `divisor` does not lead with a zero divisor.
    fn divide_in_another_order(&self, divisor: &Self, control: &Control) -> Result<Self, Stop> {
        let (monomials, count) = (divisor.tree.monomials(), self.ring.variable_names().len());
        for (monomial, c) in divisor.terms() {
            control.check()?;
            if self.base().divide(c, c).is_ok()
                && let Some([order, ranks]) = order_led_by(&monomial, &monomials, count)
            {
                return Ok(self.permute(&ranks).divide_within(&divisor.permute(&ranks), control)?.permute(&order));
            }
        }
        Err(DivisionFailure::Unknown.into())
    }

    /// [`Ring::inverse`]. The units are the `c·(1 − u)` with `c` a unit of the base and `u` nilpotent,
    /// and `1/(1 − u) = (1 + u)(1 + u²)(1 + u⁴)⋯`.
    pub(super) fn inverse(&self) -> Result<Self, DivisionFailure> {
        let base = self.base();
        let constant_inverse = base.inverse(&self.coefficient(Exponents::default()))?;
        for (monomial, c) in self.terms() {
            if !monomial.0.is_empty() {
                require_nilpotent(base, c)?;
            }
        }
        let mut u = self.ring.one() - self.scale(&constant_inverse);
        let mut inverse = self.ring.constant(constant_inverse);
        while !u.is_zero() {
            inverse += &inverse * &u;
            u = &u * &u;
        }
        Ok(inverse)
    }

    /// `(q, r)` with `self = q·divisor + r` and `r` of lower degree in `variable` than `divisor`.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let ring = PolynomialRing::new(girard_ring::Integers, ["x", "y"]);
    /// let (q, r) = ring.parse("x^2 + y^2")?.try_div_rem(&ring.parse("x - y")?, 0)?;
    /// assert_eq!([q.to_string(), r.to_string()], ["x + y", "2*y^2"]);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::DivisionByZero`]; [`Error::NotMonic`] if the divisor's leading coefficient in `variable` has no
    /// inverse, and [`Error::Unavailable`] if the base cannot tell; those of [`checked_mul`](Self::checked_mul).
    ///
    /// # Panics
    /// If the ring has no such variable.
    pub fn try_div_rem(&self, divisor: &Self, variable: usize) -> Result<(Self, Self)> {
        let (ring, control) = (&self.ring, Control::current());
        let (_, leading) = self.check_divisor(divisor, variable)?;
        let inverse = leading.inverse().map_err(|failure| failure.into_monic_error(ring, &leading))?;
        let mut remainder = Vec::new();
        let mut keep = |exponent, c| {
            remainder.push((exponent, ring.element(c)));
            Ok(())
        };
        let quotient = ring
            .long_division(&self.tree, &divisor.times(&inverse, &control)?.tree, variable, &control, &mut keep)
            .map_err(|stop| stop.into_error(|failure| failure.into_monic_error(ring, &leading)))?;
        let quotient = ring.from_coefficients(variable, quotient.into_iter().map(|(k, c)| (k, ring.element(c))));
        Ok((quotient.times(&inverse, &control)?, ring.from_coefficients(variable, remainder)))
    }

    /// `(q, r)` with `c^k·self = q·divisor + r` and `r` of lower degree in `variable` than `divisor`, over any ring.
    ///
    /// Here `c` is the divisor's leading coefficient in `variable` and `k = max(0, deg self − deg divisor + 1)`.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let ring = PolynomialRing::new(girard_ring::Integers, ["x", "y"]);
    /// let (q, r) = ring.parse("x^2 + 1")?.pseudo_div_rem(&ring.parse("y*x - 1")?, 0)?;
    /// assert_eq!([q.to_string(), r.to_string()], ["x*y + 1", "y^2 + 1"]);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::DivisionByZero`]; those of [`checked_mul`](Self::checked_mul).
    ///
    /// # Panics
    /// If the ring has no such variable.
    pub fn pseudo_div_rem(&self, divisor: &Self, variable: usize) -> Result<(Self, Self)> {
        let (degree, leading) = self.check_divisor(divisor, variable)?;
        let (quotient, remainder, steps) = self.sparse_pseudo_division(divisor, variable, &Control::current())?;
        let Some(excess) = self.degree_in(variable).and_then(|own| own.checked_sub(degree)) else {
            return Ok((quotient, remainder));
        };
        let skipped = leading.checked_pow(excess - (steps - 1))?;
        Ok((quotient.checked_mul(&skipped)?, remainder.checked_mul(&skipped)?))
    }

    /// `(q, r, k)` as in [`pseudo_div_rem`](Self::pseudo_div_rem), where `k` is the number of powers in `q`.
    pub(super) fn sparse_pseudo_division(
        &self,
        divisor: &Self,
        variable: usize,
        control: &Control,
    ) -> Result<(Self, Self, u64)> {
        let (ring, (degree, leading)) = (&self.ring, self.check_divisor(divisor, variable)?);
        let (mut quotient, mut remainder, mut steps) = (ring.zero(), self.clone(), 0);
        while let Some((k, top)) = remainder.leading_in(variable).filter(|top| top.0 >= degree) {
            control.check()?;
            let term = ring.from_coefficients(variable, [(k - degree, top)]);
            remainder = remainder.checked_mul(&leading)? - term.checked_mul(divisor)?;
            quotient = quotient.checked_mul(&leading)? + term;
            steps += 1;
        }
        Ok((quotient, remainder, steps))
    }

    /// The degree and leading coefficient in `variable` of a divisor of this ring that is not zero.
    fn check_divisor(&self, divisor: &Self, variable: usize) -> Result<(u64, Self)> {
        Error::unless_same_ring(&self.ring, &divisor.ring)?;
        divisor.leading_in(variable).ok_or(Error::DivisionByZero)
    }
}

/// Succeeds if a power of `c`, which is not zero, is.
fn require_nilpotent<R: Ring>(base: &R, c: &R::Element) -> Result<(), DivisionFailure> {
    if base.divide(c, c).is_ok() {
        return Err(DivisionFailure::Impossible);
    }
    let (exponent, failure) = nilpotency(base);
    if base.is_zero(&base.pow(c, exponent)) { Ok(()) } else { Err(failure) }
}

/// An order of `count` variables in which `leader` is lexicographically the greatest of the `monomials`, if there is
/// one: the variable of each rank, and the rank of each variable.
fn order_led_by(leader: &Exponents, monomials: &[Exponents], count: usize) -> Option<[Vec<usize>; 2]> {
    let (mut rivals, mut order): (Vec<_>, _) = (monomials.iter().filter(|&m| m != leader).collect(), Vec::new());
    let mut left: Vec<usize> = (0..count).collect();
    while !rivals.is_empty() {
        // A variable in which no rival is ahead can only help.
        let variable =
            left.remove(left.iter().position(|&at| rivals.iter().all(|m| m.exponent(at) <= leader.exponent(at)))?);
        rivals.retain(|m| m.exponent(variable) == leader.exponent(variable));
        order.push(variable);
    }
    order.append(&mut left);
    let mut ranks = vec![0; count];
    order.iter().enumerate().for_each(|(rank, &variable)| ranks[variable] = rank);
    Some([order, ranks])
}
