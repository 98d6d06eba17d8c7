//! Stauduhar's test, with p-adic roots.
//!
//! Let the Galois group lie in L, and let F be invariant under a subgroup H. The values of σF at the roots, for the
//! cosets σH, are the roots of a resolvent R with integer coefficients. If the group lies in σHσ⁻¹ then σF is an
//! integer; conversely, if σF is an integer and a simple root of R, the group lies in σHσ⁻¹.

use girard_ring::{Result, Ring};
use num_bigint::BigInt;

use crate::padic::{Gaussian, Gaussians};

/// With this much precision to spare, a value that is no integer seldom looks like one. Nothing proved depends on it.
const SPARE_BITS: u64 = 20;

/// What a resolvent tells of a class of subgroups.
pub(crate) enum Verdict<T> {
    /// The group lies in the subgroup that `T` describes.
    Inside(T),
    /// The group lies in none of those tested.
    Outside,
    /// Values coincide, and the roots need a Tschirnhaus transformation.
    Collision,
}

/// A resolvent whose roots, one for each coset, can be approximated.
pub(crate) trait RelativeResolvent {
    /// The number of cosets.
    fn degree(&self) -> usize;

    /// The binary logarithm of a bound on the complex roots.
    fn log_bound(&self) -> f64;

    /// The roots at `cosets`, modulo more than `2^bits`.
    fn roots(&mut self, cosets: &[usize], bits: u64) -> Result<(Gaussians, Vec<Gaussian>)>;

    /// Looks for a simple integer root among the `candidates`, and gives its coset and its value.
    fn simple_integer_root(&mut self, candidates: &[usize]) -> Result<Verdict<(usize, BigInt)>> {
        if candidates.is_empty() {
            return Ok(Verdict::Outside);
        }
        let size = bits_above(self.log_bound());
        let (ring, roots) = self.roots(candidates, size + SPARE_BITS)?;
        let integers = candidates.iter().zip(&roots);
        let integers: Vec<_> = integers.filter_map(|(&at, root)| Some((at, ring.small_integer(root, size)?))).collect();
        if integers.is_empty() {
            return Ok(Verdict::Outside);
        }
        let others: Vec<usize> = (0..self.degree()).filter(|coset| !candidates.contains(coset)).collect();
        let all_roots = [roots, self.roots(&others, size + SPARE_BITS)?.1].concat();
        let mut verdict = Verdict::Outside;
        for (coset, integer) in integers {
            let image = ring.big_integer(integer.clone());
            if all_roots.iter().filter(|&root| *root == image).count() > 1 {
                verdict = Verdict::Collision;
                continue;
            }
            // The integer R(a) is a product of differences below 2^(size + 1), so it is 0 if it is 0 to this precision.
            // No other root is close to a, so this one equals it.
            let (ring, root) = self.roots(&[coset], (size + 1) * self.degree() as u64)?;
            if root[0] == ring.big_integer(integer.clone()) {
                return Ok(Verdict::Inside((coset, integer)));
            }
        }
        Ok(verdict)
    }
}

/// A whole number of bits that exceeds `logarithm` by far more than its rounding errors.
pub(crate) fn bits_above(logarithm: f64) -> u64 {
    (logarithm * (1.0 + 1e-9)) as u64 + 1
}
