//! Finite fields whose elements are runs of machine words, and polynomials over them as flat lists of those.
//!
//! | Field | An element is | File |
//! | --- | --- | --- |
//! | GF(p), p below 2⁶⁴ | its residue | `word` |
//! | GF(p), p up to 2¹⁶³⁸⁴ | Montgomery's form | `multiword` |
//! | GF(2^k) | the bits of a polynomial | `binary` |
//! | a small extension | Zech's logarithm | `zech` |
//! | any other extension of any of these | its coordinates | `extension` |
//!
//! Zero is all zero words in each. [`Field`] has the few loops that depend on the field, and everything else is compiled
//! once, for `dyn Field`. With a composite modulus or a reducible relation, all works but some inverses.

mod binary;
mod conjugates;
mod elements;
mod extension;
mod matrix;
mod multiword;
mod presented;
mod splitting;
#[cfg(test)]
mod tests;
mod word;
mod zech;

use std::fmt::Debug;
use std::ops::Range;

pub use conjugates::Conjugates;
pub use extension::{Extension, extension};
use girard_ring::{BigUint, Control, Result};
pub use matrix::Matrix;
pub use presented::Presented;
use smallvec::SmallVec;
pub use splitting::Splitting;
pub(crate) use splitting::factor_from_base;

use crate::Modulus;
use crate::cost::Costs;
use crate::dense::{Plan, Shape, Spectrum};

/// Room for a few elements, which is on the stack unless they are long.
type Scratch = SmallVec<[u64; 16]>;

/// The loops of one finite field.
///
/// The provided methods are here so that each field gets its own copy, with [`convolve`](Self::convolve) inlined.
#[expect(clippy::missing_errors_doc, reason = "every error is one of `control`")]
pub trait Field: Debug + Send + Sync {
    /// The words of an element.
    fn width(&self) -> usize {
        1
    }

    /// The characteristic.
    fn modulus(&self) -> BigUint {
        self.base().map(|(base, _)| base.modulus()).unwrap_or_default()
    }

    /// The field itself, if it is the residues modulo a word.
    fn word(&self) -> Option<Modulus> {
        None
    }

    /// The field that this one extends, and the monic polynomial over that whose root it adjoins.
    fn base(&self) -> Option<(&dyn Field, &[u64])> {
        None
    }

    /// What its products cost.
    fn costs(&self) -> Costs;

    /// The elements with these coordinates over the base or, if there is none, with these words as their residues.
    fn encode(&self, coordinates: Vec<u64>) -> Vec<u64> {
        coordinates
    }

    /// The inverse of [`encode`](Self::encode).
    fn decode(&self, elements: Vec<u64>) -> Vec<u64> {
        elements
    }

    /// Adds `g` to `f` term by term, over the shorter length.
    fn add_to(&self, f: &mut [u64], g: &[u64]);

    /// Subtracts likewise.
    fn subtract_from(&self, f: &mut [u64], g: &[u64]);

    /// The inverse of one element.
    fn invert(&self, a: &[u64]) -> Option<Vec<u64>>;

    /// Adds to `sum` the coefficients of `f`·`g` from the degree `start` on, as the schoolbook finds them.
    fn convolve(&self, sum: &mut [u64], f: &[u64], g: &[u64], start: usize);

    /// The fast way to products of this `shape`.
    fn plan(&self, shape: Shape, control: &Control) -> Result<Plan>;

    /// A factor of such products, transformed.
    fn forward(&self, plan: &Plan, f: &[u64], control: &Control) -> Result<Spectrum>;

    /// The coefficients in `range` of the sum of the products of the `pairs`.
    fn backward(
        &self,
        plan: &Plan,
        pairs: &[[&Spectrum; 2]],
        range: Range<usize>,
        control: &Control,
    ) -> Result<Vec<u64>>;

    /// The products of `f` and `g` term by term, over the shorter length.
    fn termwise(&self, f: &[u64], g: &[u64]) -> Vec<u64> {
        let (width, mut products) = (self.width(), vec![0; f.len().min(g.len())]);
        for (at, product) in (0..).step_by(width).zip(products.chunks_exact_mut(width)) {
            self.convolve(product, &f[at..][..width], &g[at..][..width], 0);
        }
        products
    }

    /// Adds to each entry of `sum` the product of the vector `v` and the next of the `rows`, which is read backwards.
    fn add_dots(&self, sum: &mut [u64], rows: &[u64], columns: usize, v: &[u64]) {
        for (sum, row) in sum.chunks_exact_mut(self.width()).zip(rows.chunks_exact(columns * self.width())) {
            self.convolve(sum, row, v, columns - 1);
        }
    }

    /// Long division in place, by c·x^`degree` + `tail` with `scale` = −1/c, or by `tail` − x^`degree` without one.
    /// It leaves the remainder, and after it the opposite of the quotient.
    fn divide(&self, f: &mut [u64], tail: &[u64], degree: usize, scale: Option<&[u64]>) {
        let width = self.width();
        let (remainder, quotient) = f.split_at_mut(f.len().min(degree * width));
        for at in (0..quotient.len()).step_by(width).rev() {
            let (next, known) = quotient[at..].split_at_mut(width);
            if degree > 0 && !known.is_empty() {
                self.convolve(next, known, tail, degree - 1);
            }
            if let Some(scale) = scale {
                let top = Scratch::from_slice(next);
                next.fill(0);
                self.convolve(next, &top, scale, 0);
            }
        }
        let reach = remainder.len().min(quotient.len() + tail.len());
        self.convolve(&mut remainder[..reach], quotient, tail, 0);
    }

    /// Adds to `sum` the products of the polynomials of `len` terms that `f` lists and that `g` lists backwards.
    fn add_products(&self, sum: &mut [u64], f: &[u64], g: &[u64], len: usize) {
        let size = len * self.width();
        f.chunks_exact(size).zip(g.rchunks_exact(size)).for_each(|(a, b)| self.convolve(sum, a, b, 0));
    }
}

/// The entries of `f` and of `g`, each of `width` words, that meet in degree `k`. The second run is read backwards.
#[inline(always)]
fn meeting<'a>(f: &'a [u64], g: &'a [u64], k: usize, width: usize) -> (&'a [u64], &'a [u64]) {
    let end = (k + 1) * width;
    let (f_end, g_end) = (f.len().min(end), g.len().min(end));
    (f.get(end - g_end..f_end).unwrap_or_default(), g.get(end - f_end..g_end).unwrap_or_default())
}
