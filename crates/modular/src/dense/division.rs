//! Division with remainder, and arithmetic modulo a polynomial.

use girard_ring::{BigUint, Control, Result};
use num_traits::ToPrimitive;

use super::product::UNCHECKED_STEPS;
use super::short::short_power;
use super::{Plan, Shape, Spectrum};
use crate::convolution::MIN_LEN;
use crate::field::Field;

/// The fewest terms of a quotient that long division finds in one pass over the divisor.
const LEAST_RUN: usize = 16;

impl dyn Field + '_ {
    /// The monic multiple of `f`, or zero.
    pub fn make_monic(&self, f: &[u64]) -> Result<Vec<u64>> {
        match self.significant(f) {
            f if f.is_empty() || self.leading(f) == self.one() => Ok(f.to_vec()),
            f => Ok(self.times(f, &self.try_invert(self.leading(f))?)),
        }
    }

    /// The quotient and the remainder by `g`, which is not zero.
    pub fn quotient_and_remainder(&self, f: Vec<u64>, g: &[u64], control: &Control) -> Result<(Vec<u64>, Vec<u64>)> {
        let (g, mut f) = (self.significant(g), f);
        let precision = (self.len(&f) + 1).saturating_sub(self.len(g)).min(self.len(g) - 1);
        if precision < self.costs().newton_length() {
            self.long_division(&mut f, g, &self.division_scale(g)?, control)?;
        } else {
            Barrett::with_precision(self, g, precision, control)?.divide(self, &mut f, control)?;
        }
        let quotient = self.negation(self.high(&f, self.len(g) - 1));
        f.truncate(g.len() - self.width());
        Ok((self.trim(quotient), self.trim(f)))
    }

    /// −1/c, for the leading coefficient c.
    fn division_scale(&self, g: &[u64]) -> Result<Vec<u64>> {
        let leading = self.leading(g);
        Ok(if leading == self.one() { self.negation(leading) } else { self.negation(&self.try_invert(leading)?) })
    }

    /// [`Field::divide`], in runs that are short enough to stop between.
    fn long_division(&self, f: &mut [u64], g: &[u64], scale: &[u64], control: &Control) -> Result<()> {
        let (width, degree) = (self.width(), self.len(g) - 1);
        let tail = self.significant(&g[..degree * width]);
        let run = ((UNCHECKED_STEPS / self.costs().dot(self.len(tail))) as usize).max(LEAST_RUN);
        let mut unknown = self.len(f).saturating_sub(degree);
        loop {
            let start = unknown.saturating_sub(run);
            let end = f.len().min((unknown + degree) * width);
            self.divide(&mut f[start * width..end], tail, degree, Some(scale));
            if start == 0 {
                return Ok(());
            }
            unknown = control.check().map(|()| start)?;
        }
    }
}

/// A polynomial prepared for many divisions, each at the cost of two products. Its methods take the same field.
#[derive(Clone, Debug)]
pub struct Barrett {
    polynomial: Vec<u64>,
    scale: Vec<u64>,
    transforms: Option<Box<Transforms>>,
}

/// The factors of the two products.
#[derive(Clone, Debug)]
struct Transforms {
    /// The most terms of a quotient at a time.
    precision: usize,
    /// For factors of that length.
    plan: Plan,
    /// The leading terms of −1/g.
    reciprocal: Spectrum,
    /// The top of a multiple of g is known, so it may wrap around with this period.
    period: Option<usize>,
    multiple_plan: Plan,
    divisor: Spectrum,
}

impl Barrett {
    /// Prepares to divide by `g`, which is not zero.
    pub fn new(field: &dyn Field, g: &[u64], control: &Control) -> Result<Self> {
        let g = field.significant(g);
        Self::with_precision(field, g, field.len(g) - 1, control)
    }

    fn with_precision(field: &dyn Field, g: &[u64], precision: usize, control: &Control) -> Result<Self> {
        let (degree, mut barrett) =
            (field.len(g) - 1, Self { polynomial: g.to_vec(), scale: field.division_scale(g)?, transforms: None });
        if field.len(field.significant(field.low(g, degree))) < field.costs().transform_length() {
            return Ok(barrett);
        }
        let inverse = field.series_inverse(
            &field.reversed(field.high(g, (degree + 1).saturating_sub(precision))),
            precision,
            control,
        )?;
        let plan = field.plan(Shape { len: 2 * precision - 1, terms: precision }, control)?;
        let wraps = field.base().is_none() && matches!(plan, Plan::Transform(..));
        let period =
            Some(degree.next_power_of_two().max(MIN_LEN)).filter(|&period| wraps && period < degree + precision);
        let multiple_plan =
            field.plan(Shape { len: period.unwrap_or(degree + precision), terms: 2 * precision }, control)?;
        let reciprocal = field.forward(&plan, &field.negation(&field.reversed(&inverse)), control)?;
        let divisor = field.forward(&multiple_plan, g, control)?;
        barrett.transforms = Some(Box::new(Transforms { precision, plan, reciprocal, period, multiple_plan, divisor }));
        Ok(barrett)
    }

    /// The polynomial that this divides by.
    pub fn polynomial(&self) -> &[u64] {
        &self.polynomial
    }

    /// Leaves in `f` the remainder, and after it the opposite of the quotient.
    pub(crate) fn divide(&self, field: &dyn Field, f: &mut [u64], control: &Control) -> Result<()> {
        let (width, degree) = (field.width(), field.len(&self.polynomial) - 1);
        let mut unknown = field.len(f).saturating_sub(degree);
        while let Some(with) = self.transforms.as_ref().filter(|_| 2 * unknown >= field.costs().transform_length()) {
            let count = unknown.min(with.precision);
            unknown -= count;
            let (low, top) = f[unknown * width..][..(degree + count) * width].split_at_mut(degree * width);
            let leading = with.precision - 1..with.precision - 1 + count;
            let quotient = field.backward(
                &with.plan,
                &[[&field.forward(&with.plan, top, control)?, &with.reciprocal]],
                leading,
                control,
            )?;
            let factor = field.forward(&with.multiple_plan, &quotient, control)?;
            field.add_to(low, &field.backward(&with.multiple_plan, &[[&factor, &with.divisor]], 0..degree, control)?);
            if let Some(period) = with.period {
                field.add_to(low, field.high(top, period - degree));
            }
            top.copy_from_slice(&quotient);
        }
        let end = f.len().min((unknown + degree) * width);
        if unknown == 0 { Ok(()) } else { field.long_division(&mut f[..end], &self.polynomial, &self.scale, control) }
    }

    /// The remainder of `f`.
    pub fn rem(&self, field: &dyn Field, f: Vec<u64>, control: &Control) -> Result<Vec<u64>> {
        let mut f = field.trim(f);
        self.divide(field, &mut f, control)?;
        f.truncate(self.polynomial.len() - field.width());
        Ok(field.trim(f))
    }

    /// The remainder of a product.
    pub fn mul(&self, field: &dyn Field, f: &[u64], g: &[u64], control: &Control) -> Result<Vec<u64>> {
        let (left, right) = (field.len(f), field.len(g));
        let fits = |with: &&Transforms| with.precision / 2 < left.min(right) && left.max(right) <= with.precision;
        let Some(Transforms { plan, .. }) = self.transforms.as_deref().filter(fits) else {
            return self.rem(field, field.multiply(f, g, control)?, control);
        };
        let first = field.forward(plan, f, control)?;
        let second = (!std::ptr::eq(f, g)).then(|| field.forward(plan, g, control)).transpose()?;
        let pair = [&first, second.as_ref().unwrap_or(&first)];
        self.rem(field, field.backward(plan, &[pair], 0..left + right - 1, control)?, control)
    }

    /// The remainder of a power.
    pub fn pow(&self, field: &dyn Field, f: &[u64], exponent: &BigUint, control: &Control) -> Result<Vec<u64>> {
        let Some(top) = exponent.bits().checked_sub(1) else { return self.rem(field, field.one(), control) };
        let base = self.rem(field, f.to_vec(), control)?;
        if let Some((m, exponent)) = field.word().zip(exponent.to_u64())
            && let Some(power) = short_power(&base, exponent, &self.polynomial, m.neg(self.scale[0]), m)
        {
            return self.rem(field, power, control);
        }
        (0..top).rev().try_fold(base.clone(), |power, bit| {
            control.check()?;
            let square = self.mul(field, &power, &power, control)?;
            if exponent.bit(bit) { self.mul(field, &square, &base, control) } else { Ok(square) }
        })
    }
}
