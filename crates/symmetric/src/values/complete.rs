//! The complete functions of an alphabet, and the power sums and hook Schur functions that they give.

use girard_poly::Univariate;
use girard_ring::{Control, Growth, Quantity, Result, Ring};

use super::Alphabet;
use crate::cost::{FAR_POWER, SAMPLE_DIGITS};

/// The values hₖ, computed on demand and remembered.
///
/// They satisfy the linear recurrence whose characteristic polynomial f has the letters as its roots. The first ones
/// come from that recurrence; a far one comes from a power of x modulo f, in about log k products.
pub(crate) struct CompleteValues<'a, R: Ring> {
    alphabet: &'a Alphabet<R>,
    /// The nonzero (−1)ⁱ⁻¹ eᵢ with their i, so that a sparse f of high degree stays cheap.
    recurrence: Vec<(usize, R::Element)>,
    /// h₀, h₁, ….
    first: Vec<R::Element>,
    /// xᵏ modulo f, for some multiples k of the stride, in increasing order.
    remainders: Vec<(u64, Univariate<R>)>,
    control: &'a Control,
}

impl<'a, R: Ring> CompleteValues<'a, R> {
    /// Degrees closer than this share one power of x.
    const STRIDE: u64 = 128;

    pub(crate) fn new(alphabet: &'a Alphabet<R>, control: &'a Control) -> Self {
        let ring = alphabet.base();
        let nonzero = (1..).zip(alphabet.elementary()).filter(|(_, e)| !ring.is_zero(e));
        let recurrence = nonzero.map(|(i, e)| (i, if i % 2 == 1 { e.clone() } else { ring.neg(e) })).collect();
        Self { alphabet, recurrence, first: vec![ring.one()], remainders: Vec::new(), control }
    }

    /// h₀, …, h_(count − 1), from Σ (−1)ⁱ eᵢ hₖ₋ᵢ = 0.
    pub(crate) fn first(&mut self, count: usize) -> Result<&[R::Element]> {
        self.control.admit(
            Quantity::Steps,
            self.alphabet.base().product_cost() * count as f64 * count.min(self.recurrence.len()) as f64,
        )?;
        for k in self.first.len()..count {
            self.control.check()?;
            let terms = self.recurrence.iter().take_while(|(i, _)| *i <= k);
            let next = self.alphabet.base().dot(terms.map(|(i, factor)| (factor, &self.first[k - i])));
            self.first.push(next);
        }
        Ok(&self.first[..count])
    }

    /// hₖ.
    pub(crate) fn complete(&mut self, k: u64) -> Result<R::Element> {
        let (letters, offset) = (self.alphabet.size(), (k % Self::STRIDE) as usize);
        if k < Self::STRIDE + 2 * letters as u64 {
            return Ok(self.first(k as usize + 1)?[k as usize].clone());
        }
        self.first(offset + letters)?;
        let exponent = k - offset as u64;
        let place = self.remainders.partition_point(|&(known, _)| known < exponent);
        if self.remainders.get(place).is_none_or(|&(known, _)| known != exponent) {
            self.remainders
                .insert(place, (exponent, power_of_root(&self.alphabet.polynomial("x"), exponent, self.control)?));
        }
        let remainder = &self.remainders[place].1;
        Ok(self.alphabet.base().dot(remainder.coefficients().iter().zip(&self.first[offset..])))
    }

    /// pₖ = Σ (−1)ⁱ⁻¹ i eᵢ hₖ₋ᵢ, for k > 0.
    pub(crate) fn power_sum(&mut self, k: u64) -> Result<R::Element> {
        let (ring, mut sum) = (self.alphabet.base(), self.alphabet.base().zero());
        for (i, elementary) in (1..=k).zip(self.alphabet.elementary()) {
            let factor = if i % 2 == 1 { i as i64 } else { -(i as i64) };
            ring.add_multiple(&mut sum, &ring.checked_mul(elementary, &self.complete(k - i)?)?, factor);
        }
        Ok(sum)
    }

    /// The Schur function of the hook with this `arm` and `leg`: Σ (−1)ʲ h_(arm + 1 + j) e_(leg − j).
    pub(crate) fn hook(&mut self, arm: u64, leg: u64) -> Result<R::Element> {
        let (ring, mut sum) = (self.alphabet.base(), self.alphabet.base().zero());
        if leg >= self.alphabet.size() as u64 {
            return Ok(sum);
        }
        // A hook is also Σ (−1)ʲ h_(arm − j) e_(leg + 1 + j), which has fewer terms if the arm is the shorter.
        for j in 0..=arm.min(leg) {
            let (h, e) = if leg <= arm { (arm + 1 + j, leg - j) } else { (arm - j, leg + 1 + j) };
            let product = ring.checked_mul(&self.complete(h)?, &self.alphabet.elementary_at(e))?;
            ring.add_multiple(&mut sum, &product, if j % 2 == 0 { 1 } else { -1 });
        }
        Ok(sum)
    }

    /// The coefficient of x^`degree` in xᵏ modulo f. For k ≥ n it is ± the hook `s[k − n + 1, 1^(n − 1 − degree)]`.
    pub(crate) fn reduced_power(&mut self, k: u64, degree: usize) -> Result<R::Element> {
        let (ring, letters) = (self.alphabet.base(), self.alphabet.size() as u64);
        let Some(arm) = k.checked_sub(letters) else { return Ok(ring.natural((k == degree as u64).into())) };
        let Some(leg) = letters.checked_sub(degree as u64 + 1) else { return Ok(ring.zero()) };
        let hook = self.hook(arm, leg)?;
        Ok(if leg % 2 == 0 { hook } else { ring.neg(&hook) })
    }
}

/// xᵏ modulo the monic `f`.
fn power_of_root<R: Ring>(f: &Univariate<R>, k: u64, control: &Control) -> Result<Univariate<R>> {
    let (ring, grows) = (f.base(), f.base().presentation().is_none_or(|presentation| !presentation.is_finite()));
    let product = |a: &Univariate<R>, b: &Univariate<R>| Ok(f.ring().checked_mul(a, b)?.try_div_rem(f)?.1);
    let longest = |a: &Univariate<R>| {
        if grows { a.coefficients().iter().fold(0.0, |most, c| ring.element_size(c).max(most)) } else { 0.0 }
    };
    let root = f.ring().variable().try_div_rem(f)?.1;
    // Products of parameters are slow long before they are large. With no relation above them they never level off,
    // so early powers may speak for a far one.
    if ring.presentation().is_some_and(|presentation| presentation.relations().last() == Some(None)) {
        let (mut power, mut exponent, mut digits, mut growth) = (root.clone(), 1, 0.0, Growth::new());
        while exponent < k / FAR_POWER {
            let is_telling = digits >= SAMPLE_DIGITS;
            (power, exponent) = (product(&power, &power)?, 2 * exponent);
            digits = longest(&power);
            growth.observe(exponent as f64, digits);
            if is_telling {
                control.admit(Quantity::Digits, growth.projected(k as f64))?;
                break;
            }
        }
    }
    Growth::power(f.ring().one(), &root, k, product, longest, control)
}
