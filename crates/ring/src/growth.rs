//! The one watcher of growth, for results whose size shows only on the way to them.

use crate::{Control, Quantity, Result};

/// Below this many digits, a size tells too little: a sparse element is still filling up, and going on costs little.
const TELLING_DIGITS: f64 = 30_000.0;

/// A size that grows as a lesser power than this is taken to level off, as it does for a nilpotent.
const LEAST_RATE: f64 = 0.9;

/// Continues the sizes of the first members of a sequence as a power law.
///
/// The [size](crate::Ring::element_size) of `a^k` is bounded for a root of unity, goes as k for a number, and as a
/// higher power of k where there are parameters. No ring knows which beforehand, but two powers tell. In a
/// [finite](crate::Presentation::is_finite) ring nothing grows for long, and nothing need be watched.
///
/// ```
/// use girard_ring::{BigInt, Control, ErrorKind, Growth, Integers, Ring};
///
/// let power = |base: i64| {
///     let product = |a: &BigInt, b: &BigInt| Ok(a * b);
///     Growth::power(1.into(), &base.into(), 1 << 60, product, |a| Integers.element_size(a), &Control::new())
/// };
/// assert_eq!(power(-1)?, 1.into());
/// assert_eq!(power(3).unwrap_err().kind(), ErrorKind::Limit);
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Growth {
    /// The last index that was seen, and its size.
    latest: (f64, f64),
    /// The exponent of the law, from the last two sizes.
    rate: f64,
}

impl Growth {
    /// A watcher that has seen nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Notes the size of the member at `index`, which is greater than the one before.
    pub fn observe(&mut self, index: f64, digits: f64) {
        let (earlier_index, earlier_digits) = std::mem::replace(&mut self.latest, (index, digits));
        let rate = (digits / earlier_digits).log(index / earlier_index);
        self.rate = if rate.is_finite() && rate >= LEAST_RATE { rate } else { 0.0 };
    }

    /// The size that the law gives the member at `index`.
    pub fn projected(&self, index: f64) -> f64 {
        self.latest.1 * (index / self.latest.0).powf(self.rate)
    }

    /// `x^exponent` by repeated squaring, refused as soon as its `digits` are seen to outgrow the limit.
    ///
    /// # Errors
    /// [`Error::Limit`](crate::Error::Limit), those of [`Control::check`], and those of `product`.
    pub fn power<T: Clone>(
        one: T,
        x: &T,
        exponent: u64,
        product: impl Fn(&T, &T) -> Result<T>,
        digits: impl Fn(&T) -> f64,
        control: &Control,
    ) -> Result<T> {
        let Some(top) = exponent.checked_ilog2() else { return Ok(one) };
        let (mut power, mut growth) = (x.clone(), Self::new());
        for bit in (0..top).rev() {
            growth.admit((exponent >> (bit + 1)) as f64, digits(&power), exponent as f64, control)?;
            power = product(&power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = product(&power, x)?;
            }
        }
        Ok(power)
    }

    /// [`observe`](Self::observe), and a look at the limits for the sequence's `last` member.
    ///
    /// # Errors
    /// [`Error::Limit`](crate::Error::Limit) once the sizes tell that it has too many digits; those of [`Control::check`].
    pub fn admit(&mut self, index: f64, digits: f64, last: f64, control: &Control) -> Result<()> {
        let is_telling = self.latest.1 >= TELLING_DIGITS;
        self.observe(index, digits);
        if is_telling {
            control.admit(Quantity::Digits, self.projected(last))?;
        }
        control.check()
    }
}
