//! The product of two polynomials.

use girard_modular::Pace;
use girard_ring::{Control, Quantity, Result, Ring};

use super::slices::{add_assign, sub_assign, sum, support, term_count, trimmed};
use crate::cost::{self, IN_PLACE_LENGTH, KARATSUBA_LENGTH, PACED_PRODUCT};
use crate::numbers;
use crate::stop::or_panic;

/// `f·g`, without leading zeros.
pub(crate) fn product<R: Ring>(base: &R, f: &[R::Element], g: &[R::Element]) -> Vec<R::Element> {
    or_panic(try_product(base, f, g, &Control::unlimited()))
}

/// [`product`], within the limits of `control`.
#[inline(never)]
pub(crate) fn try_product<R: Ring>(
    base: &R,
    f: &[R::Element],
    g: &[R::Element],
    control: &Control,
) -> Result<Vec<R::Element>> {
    let product = if f.is_empty() || g.is_empty() {
        Vec::new()
    } else if is_short_or_sparse(base, f, g) {
        schoolbook(base, f, g, &mut Pace::new(control))?
    } else if let Some(own) = base.polynomial_product(f, g) {
        own
    } else if let Some(of_numbers) = numbers::product(base, f, g, control)? {
        of_numbers
    } else {
        let (short, long) = (f.len().min(g.len()), f.len().max(g.len()));
        if short >= KARATSUBA_LENGTH {
            control.admit(Quantity::Steps, (long / short) as f64 * cost::list_product(short, base.product_cost()))?;
        }
        karatsuba(base, f, g, &mut Pace::new(control))?
    };
    Ok(trimmed(base, product))
}

/// `sum += f·g`, which may leave leading zeros.
pub(crate) fn add_product<R: Ring>(base: &R, sum: &mut Vec<R::Element>, f: &[R::Element], g: &[R::Element]) {
    if f.len().min(g.len()) >= IN_PLACE_LENGTH {
        return add_assign(base, sum, &product(base, f, g));
    }
    sum.resize(sum.len().max((f.len() + g.len()).saturating_sub(1)), base.zero());
    for (i, a) in f.iter().enumerate() {
        if !base.is_zero(a) {
            for (entry, b) in sum[i..].iter_mut().zip(g) {
                base.add_product(entry, a, b);
            }
        }
    }
}

/// Whether there are hardly more pairs of terms than coefficients in the product.
fn is_short_or_sparse<R: Ring>(base: &R, f: &[R::Element], g: &[R::Element]) -> bool {
    term_count(base, f).saturating_mul(term_count(base, g)) <= 2 * (f.len() + g.len())
}

/// Each non-zero term by each non-zero term.
fn schoolbook<R: Ring>(base: &R, f: &[R::Element], g: &[R::Element], pace: &mut Pace) -> Result<Vec<R::Element>> {
    let mut product = vec![base.zero(); (f.len() + g.len()).saturating_sub(1)];
    let terms = support(base, g, usize::MAX);
    for (i, a) in f.iter().enumerate() {
        if !base.is_zero(a) {
            pace.advance(PACED_PRODUCT * terms.len() as u64)?;
            for &j in &terms {
                base.add_product(&mut product[i + j], a, &g[j]);
            }
        }
    }
    Ok(product)
}

/// Three products of half the length, in place of four (Karatsuba and Ofman, 1962).
fn karatsuba<R: Ring>(base: &R, f: &[R::Element], g: &[R::Element], pace: &mut Pace) -> Result<Vec<R::Element>> {
    let (long, short) = if f.len() < g.len() { (g, f) } else { (f, g) };
    if short.len() < KARATSUBA_LENGTH {
        return schoolbook(base, long, short, pace);
    }
    let mut product = vec![base.zero(); f.len() + g.len() - 1];
    let mut add_at = |offset: usize, part: &[R::Element]| {
        for (sum, a) in product[offset..].iter_mut().zip(part) {
            base.add_assign(sum, a);
        }
    };
    let half = long.len().div_ceil(2);
    let (long_low, long_high) = long.split_at(half);
    if short.len() <= half {
        add_at(0, &karatsuba(base, long_low, short, pace)?);
        add_at(half, &karatsuba(base, long_high, short, pace)?);
    } else {
        let (short_low, short_high) = short.split_at(half);
        let (low, high) = (karatsuba(base, long_low, short_low, pace)?, karatsuba(base, long_high, short_high, pace)?);
        let mut middle = karatsuba(base, &sum(base, long_low, long_high), &sum(base, short_low, short_high), pace)?;
        sub_assign(base, &mut middle, &low);
        sub_assign(base, &mut middle, &high);
        add_at(0, &low);
        add_at(half, &middle);
        add_at(2 * half, &high);
    }
    Ok(product)
}
