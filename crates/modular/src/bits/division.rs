//! Remainders, gcds and inverses.

use girard_ring::{Control, Result};

use super::{add_shifted, add_to, high, len, mul};
use crate::Pace;
use crate::dense::trim;
use crate::integer::word_at;

/// A polynomial that is not zero, prepared for Barrett's division.
#[derive(Clone, Debug)]
pub(crate) struct Divisor {
    pub(crate) polynomial: Vec<u64>,
    /// The leading coefficients of the inverse, as many as a quotient may have at a time.
    pub(crate) reciprocal: Vec<u64>,
}

/// The leading `count` coefficients, with zeros after them if there are too few.
fn leading(f: &[u64], count: usize) -> Vec<u64> {
    len(f).checked_sub(count).map(|excess| high(f, excess)).unwrap_or_else(|| {
        let mut raised = vec![0; count.div_ceil(64)];
        add_shifted(&mut raised, f, count - len(f));
        raised
    })
}

impl Divisor {
    /// For quotients of `precision` coefficients, at least 1. In characteristic 2, Newton's step for 1/g is h ↦ g·h².
    pub(crate) fn new(g: &[u64], precision: usize, control: &Control) -> Result<Self> {
        let mut reciprocal = vec![1];
        for halvings in (0..precision.next_power_of_two().ilog2()).rev() {
            let count = precision.div_ceil(1 << halvings);
            reciprocal = leading(&mul(&mul(&reciprocal, &reciprocal, control)?, &leading(g, count), control)?, count);
        }
        Ok(Self { polynomial: g.to_vec(), reciprocal })
    }

    pub(crate) fn div_rem(&self, mut f: Vec<u64>, control: &Control) -> Result<(Vec<u64>, Vec<u64>)> {
        let (degree, precision) = (len(&self.polynomial) - 1, len(&self.reciprocal));
        let mut quotient = vec![0; len(&f).saturating_sub(degree).div_ceil(64)];
        while let Some(unknown @ 1..) = len(&f).checked_sub(degree) {
            control.check()?;
            let (shift, count) = (unknown.saturating_sub(precision), unknown.min(precision));
            let estimate = mul(&high(&f, degree + shift), &leading(&self.reciprocal, count), control)?;
            let part = high(&estimate, count - 1);
            add_shifted(&mut f, &mul(&part, &self.polynomial, control)?, shift);
            add_shifted(&mut quotient, &part, shift);
            f = trim(f);
        }
        Ok((quotient, f))
    }
}

/// The steps of Euclid's algorithm that the leading words `a` and `b` of a pair decide, by rows (Lehmer, 1938).
///
/// An entry of degree e disturbs the lowest e bits, so the steps go on while the remainders fill half a word.
fn leading_steps(a: u64, b: u64) -> [[u64; 2]; 2] {
    let (mut high, mut low) = ([a, 1, 0], [b, 0, 1]);
    while low[0] >> 32 != 0 {
        let shift = high[0].ilog2() - low[0].ilog2();
        high = [0, 1, 2].map(|i| high[i] ^ low[i] << shift);
        if high[0] < low[0] {
            (high, low) = (low, high);
        }
    }
    [[high[1], high[2]], [low[1], low[2]]]
}

/// Takes `remainders` to their gcd and zero, and does the same steps to the `cofactors`.
fn euclid(remainders: &mut [Vec<u64>; 2], cofactors: &mut [Vec<u64>; 2], control: &Control) -> Result<()> {
    let mut pace = Pace::new(control);
    loop {
        let [n, m] = remainders.each_ref().map(|f| len(f));
        pace.advance(n as u64)?;
        let [a, b] = remainders.each_ref().map(|f| word_at(f, n.max(m).saturating_sub(64)));
        let rows = if a < b {
            remainders.reverse();
            cofactors.reverse();
            continue;
        } else if m == 0 {
            return Ok(());
        } else if b >> 32 != 0 {
            leading_steps(a, b).map(|row| row.map(|entry| vec![entry]))
        } else {
            let quotient = Divisor::new(&remainders[1], n - m + 1, control)?.div_rem(remainders[0].clone(), control)?.0;
            [[vec![], vec![1]], [vec![1], quotient]]
        };
        for pair in [&mut *remainders, &mut *cofactors] {
            let combination = |[c, d]: &[Vec<u64>; 2]| -> Result<_> {
                let (mut sum, other) = (mul(c, &pair[0], control)?, mul(d, &pair[1], control)?);
                sum.resize(sum.len().max(other.len()), 0);
                add_to(&mut sum, &other);
                Ok(trim(sum))
            };
            *pair = [combination(&rows[0])?, combination(&rows[1])?];
        }
    }
}

pub(crate) fn gcd(f: &[u64], g: &[u64], control: &Control) -> Result<Vec<u64>> {
    let mut remainders = [f, g].map(|f| trim(f.to_vec()));
    euclid(&mut remainders, &mut Default::default(), control)?;
    Ok(std::mem::take(&mut remainders[0]))
}

/// The inverse of `f` modulo the divisor, if there is one.
pub(crate) fn inverse_modulo(f: &[u64], divisor: &Divisor, control: &Control) -> Result<Option<Vec<u64>>> {
    let (mut remainders, mut cofactors) = ([divisor.polynomial.clone(), trim(f.to_vec())], [vec![], vec![1]]);
    euclid(&mut remainders, &mut cofactors, control)?;
    let inverse = divisor.div_rem(std::mem::take(&mut cofactors[0]), control)?.1;
    Ok((remainders[0] == [1]).then_some(inverse))
}
