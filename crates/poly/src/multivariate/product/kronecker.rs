//! Dense products over Z as univariate ones: a key is the exponent of one variable.

use girard_modular::integer::try_mul_polynomials;
use girard_ring::{Control, Result};
use num_bigint::BigInt;
use num_traits::Zero;

use super::windows::Products;
use crate::cost::TRANSFORM_WORD;
use crate::multivariate::packing::{Key, Packed};

/// The cost in steps, if the factors' coefficients have so many `words`.
pub(super) fn cost(products: &Products<&BigInt>, [left, right]: [f64; 2]) -> f64 {
    let (span, pairs) = (products.layout().span(), products.pairs().len() as f64);
    // Without a product for each key, the memory would not be repaid.
    if products.layout().density() < pairs {
        return f64::INFINITY;
    }
    TRANSFORM_WORD * pairs * (span.end - span.start) as f64 * (left + right) / 2.0
}

pub(super) fn sum(products: &Products<&BigInt>, control: &Control) -> Result<Packed<BigInt>> {
    let span = products.layout().span();
    let mut sums = vec![BigInt::ZERO; (span.end - span.start) as usize];
    for [f, g] in products.pairs() {
        control.check()?;
        let ((f_least, f), (g_least, g)) = (dense(f), dense(g));
        let offset = (f_least + g_least - span.start) as usize;
        sums[offset..].iter_mut().zip(try_mul_polynomials(&f, &g, control)?).for_each(|(sum, c)| *sum += c);
    }
    Ok(sums
        .into_iter()
        .enumerate()
        .rev()
        .filter(|(_, c)| !c.is_zero())
        .map(|(at, c)| (span.start + at as Key, c))
        .collect())
}

/// The least key, and the coefficients from there up.
fn dense(f: &Packed<&BigInt>) -> (Key, Vec<BigInt>) {
    let least = f.keys[f.len() - 1];
    let mut coefficients = vec![BigInt::ZERO; (f.keys[0] - least) as usize + 1];
    f.iter().for_each(|(key, &c)| coefficients[(key - least) as usize].clone_from(c));
    (least, coefficients)
}
