//! The inverse of a power series, by Newton's iteration.

use girard_ring::{Control, Result};

use super::arithmetic::{high, mul_truncated, product_coefficient, trim};
use crate::Modulus;
use crate::cost::newton_length;

/// 1/f modulo x^`len`, given its `first` term.
pub(super) fn series_inverse(f: &[u64], first: u64, len: usize, m: Modulus, control: &Control) -> Result<Vec<u64>> {
    if len.min(f.len()) <= newton_length(m) {
        let mut inverse = vec![first];
        for k in 1..len {
            inverse.push(m.mul(m.neg(first), product_coefficient(f, &inverse, k, m)));
        }
        return Ok(trim(inverse));
    }
    let half = len.div_ceil(2);
    let mut inverse = series_inverse(f, first, half, m, control)?;
    let defect = mul_truncated(f, &inverse, len, m, control)?;
    let correction = mul_truncated(high(&defect, half), &inverse, len - half, m, control)?;
    inverse.resize(half, 0);
    inverse.extend(correction.iter().map(|&c| m.neg(c)));
    Ok(trim(inverse))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dense::mul;

    #[test]
    fn a_series_times_its_inverse_is_one() {
        let (mut random, p) = (fastrand::Rng::with_seed(1629), Modulus::new(10_007));
        for len in [1, 2, 9, 2000] {
            let f: Vec<u64> = [5].into_iter().chain((1..len).map(|_| random.u64(..p.get()))).collect();
            let inverse = series_inverse(&f, p.inverse(5).unwrap(), len, p, &Control::new()).unwrap();
            assert_eq!(trim(mul(&f, &inverse, p).into_iter().take(len).collect()), [1]);
        }
    }
}
