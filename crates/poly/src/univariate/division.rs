//! Division with remainder, pseudo-division and exact division.

use girard_modular::Pace;
use girard_modular::dense::Barrett;
use girard_ring::{BigInt, BigUint, Control, DivisionFailure, Error, Growth, Integers, Quantity, Result, Ring};
use num_traits::{One, ToPrimitive};

use super::Univariate;
use super::slices::{self, head, reversed, trim, try_product};
use crate::cost::{HALVING_LENGTH, PACED_PRODUCT};
use crate::description;
use crate::kernel::Kernel;
use crate::numbers::{self, Numbers};
use crate::stop::Stop;

/// The division of an element by a fixed one.
type Division<'a, E> = &'a dyn Fn(&E) -> Result<E, DivisionFailure>;

impl<R: Ring> Univariate<R> {
    /// The polynomial divided by its leading coefficient.
    ///
    /// # Errors
    /// [`Error::NotMonic`] if that has no inverse, or the polynomial is zero; [`Error::Unavailable`] if the ring
    /// cannot tell.
    pub fn try_monic(&self) -> Result<Self> {
        if self.is_monic() { Ok(self.clone()) } else { Ok(self.scale(&self.leading_inverse()?)) }
    }

    fn leading_inverse(&self) -> Result<R::Element> {
        let (base, leading) = (self.base(), self.coefficient(self.degree().unwrap_or(0)));
        base.inverse(&leading).map_err(|failure| failure.into_monic_error(base, &leading))
    }

    /// `(q, r)` with `self = q·divisor + r` and `r` of lower degree than `divisor`.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let ring = UnivariateRing::new(girard_ring::Rationals, "x");
    /// let (q, r) = ring.from_integers([1, 0, 1]).try_div_rem(&ring.from_integers([1, 2]))?;
    /// assert_eq!([q.to_string(), r.to_string()], ["1/2*x - 1/4", "5/4"]);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::DivisionByZero`]; as [`try_monic`](Self::try_monic) on the divisor; those of [`Control`].
    pub fn try_div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        self.div_rem(divisor, &Control::current())
    }

    #[inline(never)]
    pub(crate) fn div_rem(&self, divisor: &Self, control: &Control) -> Result<(Self, Self)> {
        self.check_divisor(divisor)?;
        let (mut remainder, inverse) = (self.coefficients.clone(), divisor.leading_inverse()?);
        let quotient = divide_by_unit_leading(self.base(), &mut remainder, &divisor.coefficients, &inverse, control)?;
        Ok((self.ring.element(quotient), self.ring.element(remainder)))
    }

    /// `(q, r)` with `c^k·self = q·divisor + r` and `r` of lower degree than `divisor`, over any ring.
    ///
    /// Here `c` is the divisor's leading coefficient and `k = max(0, deg self − deg divisor + 1)`.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let ring = UnivariateRing::new(girard_ring::Integers, "x");
    /// let (q, r) = ring.from_integers([1, 0, 1]).pseudo_div_rem(&ring.from_integers([1, 2]))?;
    /// assert_eq!([q.to_string(), r.to_string()], ["2*x - 1", "5"]);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::DivisionByZero`].
    #[inline(never)]
    pub fn pseudo_div_rem(&self, divisor: &Self) -> Result<(Self, Self)> {
        let (base, control) = (self.base(), Control::current());
        let (leading, lower) = self.check_divisor(divisor)?;
        if base.is_one(leading) {
            return self.div_rem(divisor, &control);
        }
        let mut remainder = self.coefficients.clone();
        let mut quotient = Vec::new();
        // A coefficient below the divisor's reach gets the power of c that it has missed when the divisor comes to it.
        let mut missed = base.one();
        for offset in (0..remainder.len().saturating_sub(lower.len())).rev() {
            control.check()?;
            remainder[offset] = base.mul(&remainder[offset], &missed);
            missed = base.mul(&missed, leading);
            let top = remainder.swap_remove(offset + lower.len());
            for (a, b) in remainder[offset..].iter_mut().zip(lower) {
                *a = base.mul(a, leading);
                base.sub_product(a, &top, b);
            }
            quotient.push(top);
        }
        quotient.reverse();
        let mut power = base.one();
        for top in quotient.get_mut(1..).unwrap_or_default() {
            power = base.mul(&power, leading);
            *top = base.mul(top, &power);
        }
        Ok((self.ring.element(quotient), self.ring.element(remainder)))
    }

    /// The quotient of a division that leaves no remainder.
    ///
    /// # Errors
    /// [`Error::Undefined`] if there is no such quotient, or several. [`Error::Unavailable`] if the ring cannot tell,
    /// as when the divisor's highest and lowest coefficients are both zero divisors.
    pub fn try_divide(&self, divisor: &Self) -> Result<Self> {
        self.check_divisor(divisor)?;
        self.exact_quotient(divisor, &Control::current()).map_err(|stop| {
            stop.into_error(|failure| match failure {
                DivisionFailure::Impossible => Error::Undefined(format!("the division by {divisor} is not exact")),
                _ => failure.into_error(&self.ring, divisor),
            })
        })
    }

    /// `self^exponent` modulo `modulus`.
    ///
    /// # Errors
    /// As [`try_div_rem`](Self::try_div_rem).
    #[inline(never)]
    pub fn try_pow_mod(&self, exponent: &BigUint, modulus: &Self) -> Result<Self> {
        let control = &Control::current();
        let reduce = |f: &Self| f.div_rem(modulus, control).map(|(_, remainder)| remainder);
        let product = |f: &Self, g: &Self| reduce(&f.times(g, control)?);
        let (one, reduced) = (reduce(&self.ring.one())?, reduce(self)?);
        let (base, length, products) = (self.base(), modulus.coefficients.len(), exponent.bits() as f64);
        let plain = 2.0 * products * crate::cost::list_product(length, base.product_cost());
        if let Some(kernel) =
            Kernel::of(base, 3 * length, plain, &|costs| products * costs.product_modulo(length)).filter(|_| length > 1)
        {
            let (field, f) = (kernel.field(), kernel.import(base, &reduced.coefficients));
            let power = Barrett::new(field, &kernel.import(base, &modulus.coefficients), control)?
                .pow(field, &f, exponent, control)?;
            return Ok(self.ring.element(kernel.export(base, power)));
        }
        let grows = self.base().presentation().is_none_or(|presentation| !presentation.is_finite());
        let size = |f: &Self| if grows { self.ring.element_size(f) } else { 0.0 };
        // Whatever grows is refused within the leading word of the exponent.
        let lower = exponent.bits().saturating_sub(64);
        let leading = (exponent >> lower).to_u64().unwrap_or_default();
        (0..lower).rev().try_fold(Growth::power(one, &reduced, leading, product, size, control)?, |power, bit| {
            control.check()?;
            let square = product(&power, &power)?;
            if exponent.bit(bit) { product(&square, &reduced) } else { Ok(square) }
        })
    }

    /// The leading coefficient and the others of a divisor of this ring that is not zero.
    fn check_divisor<'a>(&self, divisor: &'a Self) -> Result<(&'a R::Element, &'a [R::Element])> {
        Error::unless_same_ring(&self.ring, &divisor.ring)?;
        divisor.coefficients.split_last().ok_or(Error::DivisionByZero)
    }

    /// [`Ring::divide`]. By McCoy's theorem, a polynomial with a coefficient that is no zero divisor is none itself.
    #[inline(never)]
    pub(crate) fn exact_quotient(&self, divisor: &Self, control: &Control) -> Result<Self, Stop> {
        let base = self.base();
        let leading = divisor.coefficient(divisor.degree().unwrap_or(0));
        if let Err(failure) = base.divide(&leading, &leading) {
            return if divisor.is_constant() {
                Err(failure.into())
            } else {
                self.quotient_from_below(divisor, control)
            };
        }
        let length = (self.coefficients.len() + 1).saturating_sub(divisor.coefficients.len().max(1));
        let (f, g) = (reversed(&self.coefficients, length), reversed(&divisor.coefficients, length));
        let mut quotient = series_quotient(base, f, &g, length, control)?;
        quotient.reverse();
        let quotient = self.ring.element(quotient);
        if divisor.is_constant() || quotient.times(divisor, control)? == *self {
            Ok(quotient)
        } else {
            Err(DivisionFailure::Impossible.into())
        }
    }

    /// Division as series, for a leading coefficient that may be a zero divisor. The quotient can then have a higher
    /// degree than the dividend: over Z/4, the inverse of `1 + 2x` is `1 + 2x`.
    fn quotient_from_below(&self, divisor: &Self, control: &Control) -> Result<Self, Stop> {
        let base = self.base();
        let order = slices::support(base, &divisor.coefficients, 1)[0];
        let (f, g) = (self.coefficients.get(order..).unwrap_or_default(), &divisor.coefficients[order..]);
        base.divide(&g[0], &g[0]).map_err(|_| DivisionFailure::Unknown)?;
        let (nilpotency, verdict) = numbers::nilpotency(base);
        let length = f.len() + nilpotency as usize * (g.len() - 1);
        let quotient = self.ring.element(series_quotient(base, f.to_vec(), g, length, control)?);
        if quotient.times(divisor, control)? == *self { Ok(quotient) } else { Err(verdict.into()) }
    }
}

/// Leaves in `f` its remainder by `g`, whose leading coefficient has the given inverse, and returns the quotient.
#[inline(never)]
pub(crate) fn divide_by_unit_leading<R: Ring>(
    base: &R,
    f: &mut Vec<R::Element>,
    g: &[R::Element],
    inverse: &R::Element,
    control: &Control,
) -> Result<Vec<R::Element>> {
    if f.len() < g.len() {
        trim(base, f);
        return Ok(Vec::new());
    }
    let (terms, length) = (slices::term_count(base, g), f.len() + 1 - g.len());
    let plain = terms as f64 * length as f64 * base.product_cost();
    let fast =
        |costs: girard_modular::cost::Costs| (f.len() / g.len()) as f64 * costs.product_modulo(g.len().min(length));
    if terms * HALVING_LENGTH >= g.len()
        && let Some(kernel) = Kernel::of(base, 2 * f.len() + g.len(), plain, &fast)
    {
        let (quotient, remainder) =
            kernel.field().quotient_and_remainder(kernel.import(base, f), &kernel.import(base, g), control)?;
        *f = kernel.export(base, remainder);
        return Ok(kernel.export(base, quotient));
    }
    if let Some(modulus) = Numbers::of(base).and_then(|numbers| numbers.modulus()) {
        let lift = |f: &[R::Element]| numbers::numerators(base, f).unwrap_or_default().0;
        let image = |f| numbers::fractions(base, f, &BigInt::one()).map(|f| slices::trimmed(base, f));
        let (mut remainder, inverse) = (lift(f), base.lift_integer(inverse).unwrap_or_default());
        let quotient = divide_residues(&mut remainder, &lift(g), &inverse, &modulus, control)?;
        *f = image(remainder)?;
        return image(quotient);
    }
    let is_monic = base.is_one(inverse);
    long_division(base, f, g, &|c| Ok(if is_monic { c.clone() } else { base.mul(c, inverse) }), control)
}

/// The same on lifts to Z, where each coefficient is reduced once and not after every product.
fn divide_residues(
    f: &mut Vec<BigInt>,
    g: &[BigInt],
    inverse: &BigInt,
    modulus: &BigInt,
    control: &Control,
) -> Result<Vec<BigInt>> {
    long_division(&Integers, f, g, &|c| Ok(c * inverse % modulus), control)
}

/// The same for an `f` at least as long as `g`, given a division by the leading coefficient that never fails.
fn long_division<R: Ring>(
    base: &R,
    f: &mut Vec<R::Element>,
    g: &[R::Element],
    divide: Division<R::Element>,
    control: &Control,
) -> Result<Vec<R::Element>> {
    let degree = g.len() - 1;
    let mut quotient = f.split_off(degree);
    quotient.reverse();
    let divisor = reversed(g, quotient.len());
    if let Err(Stop::Refused(error)) = solve(base, &mut quotient, &divisor, divide, control) {
        return Err(error);
    }
    quotient.reverse();
    slices::sub_assign(base, f, &slices::short_product(base, &quotient, &g[..degree], degree, control)?);
    Ok(slices::trimmed(base, quotient))
}

/// The first `length` coefficients of the series `f / g`, where `g[0]` is no zero divisor.
///
/// Only exact divisions by `g[0]` are used, and no inverse series, whose coefficients would outgrow the quotient's.
#[inline(never)]
pub(crate) fn series_quotient<R: Ring>(
    base: &R,
    mut f: Vec<R::Element>,
    g: &[R::Element],
    length: usize,
    control: &Control,
) -> Result<Vec<R::Element>, Stop> {
    f.resize(length, base.zero());
    let constant = g.first().cloned().unwrap_or_else(|| base.zero());
    match base.inverse(&constant) {
        Ok(inverse) => solve(base, &mut f, g, &|c| Ok(base.mul(c, &inverse)), control)?,
        Err(_) => solve(base, &mut f, g, &|c| base.divide(c, &constant), control)?,
    }
    Ok(f)
}

/// Replaces the series `f` by `f / g`, given the division by `g[0]`.
fn solve<R: Ring>(
    base: &R,
    f: &mut [R::Element],
    g: &[R::Element],
    divide: Division<R::Element>,
    control: &Control,
) -> Result<(), Stop> {
    let g = head(g, f.len());
    let later = g.get(1..).unwrap_or_default();
    let terms = slices::support(base, later, HALVING_LENGTH);
    if terms.len() < HALVING_LENGTH {
        let mut pace = Pace::new(control);
        for k in 0..f.len() {
            pace.advance(PACED_PRODUCT * (terms.len() as u64 + 1))?;
            let known = base.dot(slices::below(&terms, k).iter().map(|&j| (&f[k - 1 - j], &later[j])));
            base.sub_assign(&mut f[k], &known);
            f[k] = divide(&f[k])?;
            if k >= FORECAST_LENGTH && k.is_power_of_two() {
                admit_rest(
                    k,
                    description::size(base, &f[k - HALVING_LENGTH..k]) / HALVING_LENGTH as f64,
                    f.len(),
                    control,
                )?;
            }
        }
        return Ok(());
    }
    let (low, high) = f.split_at_mut(f.len() / 2);
    control.check()?;
    solve(base, low, g, divide, control)?;
    let reaching = &low[low.len().saturating_sub(g.len() - 1)..];
    let carried = try_product(base, reaching, g, control)?;
    for (a, b) in high.iter_mut().zip(carried.get(reaching.len()..).unwrap_or_default()) {
        base.sub_assign(a, b);
    }
    solve(base, high, g, divide, control)
}

/// From this many coefficients on, a recurrence forecasts its memory.
const FORECAST_LENGTH: usize = 1 << 10;

/// Refuses a list of this `length` if its entries stay as long as those near `position`, which have so many `digits`.
fn admit_rest(position: usize, digits: f64, length: usize, control: &Control) -> Result<()> {
    let bytes = digits * std::f64::consts::LOG2_10 / 8.0;
    control.admit(Quantity::Bytes, bytes * (length - position / 2) as f64)
}
