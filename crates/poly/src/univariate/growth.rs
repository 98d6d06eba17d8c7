//! Powers within the limits, in rings whose elements grow at a rate that is not known beforehand.

use girard_ring::{Control, Quantity, Result, Ring};

/// Powers up to this exponent are taken without a look at their size.
const SMALL_EXPONENT: u64 = 4;

/// The length of text from which the growth of the powers is steady enough to extrapolate.
const TELLING_LENGTH: usize = 10_000;

/// `a^exponent`, refused if the powers on the way show that its text would be over the limit on digits.
///
/// The size of `a^k` follows a power of k, which two of the intermediate results determine.
pub(crate) fn watched_pow<R: Ring>(ring: &R, a: &R::Element, exponent: u64) -> Result<R::Element> {
    let Some(top) = exponent.checked_ilog2() else { return Ok(ring.one()) };
    let control = Control::current();
    let mut is_admitted = exponent <= SMALL_EXPONENT || control.limit(Quantity::Digits).is_infinite();
    let (mut power, mut earlier) = (a.clone(), None);
    for bit in (0..top).rev() {
        control.check()?;
        if !is_admitted {
            let (reached, length) = ((exponent >> (bit + 1)) as f64, ring.display(&power).to_string().len());
            if let Some((earlier_reached, earlier_length)) = earlier.replace((reached, length as f64))
                && length >= TELLING_LENGTH
            {
                let rate = (length as f64 / earlier_length).log(reached / earlier_reached);
                control.admit(Quantity::Digits, length as f64 * (exponent as f64 / reached).powf(rate))?;
                is_admitted = true;
            }
        }
        power = ring.checked_mul(&power, &power)?;
        if exponent >> bit & 1 == 1 {
            power = ring.checked_mul(&power, a)?;
        }
    }
    Ok(power)
}
