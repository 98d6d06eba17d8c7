//! The last spurious power, where the characteristic divides it.

use girard_poly::Univariate;
use girard_ring::{Error, Result, Ring};
use itertools::Itertools;

use crate::problem::Problem;

/// The greatest degree over GF(p) of the coefficients for which p-th roots are sought.
const LONGEST_PERIOD: usize = 256;

/// The powers of a parameter grow for ever, so the search ends at elements of this many digits.
const LARGEST_SIZE: f64 = 16.0 * LONGEST_PERIOD as f64;

/// A way to recover a problem's resolvent from one of its powers.
pub(super) struct Root {
    /// The part of the exponent that the ring can divide by.
    regular: usize,
    /// The rest is a power of the characteristic.
    frobenius: Option<Frobenius>,
}

/// The map a ↦ a^p in the prime characteristic p, where repeating it brings each coefficient of the problem back.
///
/// The ring that they generate is then a product of finite fields, so its p-th roots are unique. That fails with
/// nilpotents or parameters, where the p-th power of the resolvent has lost information.
struct Frobenius {
    characteristic: usize,
    period: usize,
}

impl Root {
    /// The way to take the root with this exponent, if there is one.
    pub(super) fn new<R: Ring>(problem: &Problem<R>, exponent: usize) -> Option<Self> {
        u32::try_from(exponent).ok()?;
        if problem.can_divide_by(exponent) {
            return Some(Self { regular: exponent, frobenius: None });
        }
        let frobenius = Frobenius::new(problem)?;
        let mut regular = exponent;
        while regular.is_multiple_of(frobenius.characteristic) {
            regular /= frobenius.characteristic;
        }
        problem.can_divide_by(regular).then_some(Self { regular, frobenius: Some(frobenius) })
    }

    /// The coefficients of the resolvent, from its power with this exponent.
    pub(super) fn extract<R: Ring>(
        problem: &Problem<R>,
        power: &Univariate<R>,
        exponent: usize,
    ) -> Result<Vec<R::Element>> {
        let ring = &problem.ring;
        let root = Self::new(problem, exponent)
            .ok_or_else(|| Error::Unavailable(format!("{} has no roots of index {exponent}", ring.name())))?;
        let mut coefficients = power.try_root(root.regular as u64)?.into_coefficients();
        if let Some(Frobenius { characteristic: p, period }) = root.frobenius {
            let inverse = |c: &R::Element| (1..period).fold(c.clone(), |c, _| ring.pow(&c, p as u64));
            while coefficients.len() > problem.orbit.len() + 1 {
                coefficients = coefficients.iter().step_by(p).map(inverse).collect();
            }
        }
        Ok(coefficients)
    }
}

impl Frobenius {
    /// Only a characteristic that can divide the number of symmetries is of interest.
    fn new<R: Ring>(problem: &Problem<R>) -> Option<Self> {
        let ring = &problem.ring;
        let p = (2..=problem.orbit.arity()).find(|&n| ring.is_zero(&ring.natural(n as u64)))?;
        if (2..p).any(|d| p % d == 0) {
            return None;
        }
        let mut images = problem.coefficients().cloned().collect_vec();
        for period in 1..=LONGEST_PERIOD {
            if images.iter().any(|c| ring.element_size(c) > LARGEST_SIZE) {
                return None;
            }
            images = images.iter().map(|c| ring.checked_pow(c, p as u64).ok()).collect::<Option<_>>()?;
            if images.iter().eq(problem.coefficients()) {
                return Some(Self { characteristic: p, period });
            }
        }
        None
    }
}
