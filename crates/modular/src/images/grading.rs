//! The exponents that homogeneity leaves to an output.
//!
//! A term of an output is a product of terms of the inputs. So its weights and exponents lie in the lattice that theirs
//! span. In echelon form, that shows which exponents follow from the others, and by what strides the others move.

use girard_ring::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

/// The lattice, in columns for the weights and then for the parameters.
pub(super) struct Grading {
    weights: usize,
    /// For each column, the vector of the basis that starts there.
    basis: Vec<Option<Vec<BigInt>>>,
}

fn subtract(v: &mut [BigInt], times: &BigInt, w: &[BigInt]) {
    v.iter_mut().zip(w).for_each(|(a, b)| *a -= times * b);
}

impl Grading {
    pub(super) fn new(weights: usize, parameters: usize, vectors: impl Iterator<Item = Vec<BigInt>>) -> Self {
        let mut basis: Vec<Option<Vec<BigInt>>> = vec![None; weights + parameters];
        for mut v in vectors {
            for (column, known) in basis.iter_mut().enumerate() {
                while !v[column].is_zero() {
                    let pivot = known.get_or_insert_with(|| vec![BigInt::ZERO; v.len()]);
                    if !pivot[column].is_zero() {
                        let times = &v[column] / &pivot[column];
                        subtract(&mut v, &times, pivot);
                    }
                    if !v[column].is_zero() {
                        std::mem::swap(&mut v, pivot);
                    }
                }
            }
        }
        Self { weights, basis }
    }

    /// The stride of the exponent of a parameter, unless the earlier ones fix it.
    pub(super) fn stride(&self, parameter: usize) -> Option<u64> {
        let column = self.weights + parameter;
        self.basis[column].as_ref()?;
        let stride = self.basis[self.weights..].iter().flatten().fold(BigInt::ZERO, |gcd, v| gcd.gcd(&v[column]));
        Some(stride.to_u64().unwrap_or(1))
    }

    /// The exponents in a vector of the lattice that has these `weights`, if there is one.
    pub(super) fn with_weights(&self, weights: &[i128]) -> Option<Vec<BigInt>> {
        let mut v = vec![BigInt::ZERO; self.basis.len()];
        for (column, &weight) in weights.iter().enumerate() {
            if let Some(pivot) = &self.basis[column] {
                let times = (&v[column] - weight) / &pivot[column];
                subtract(&mut v, &times, pivot);
            }
            (v[column] == weight.into()).then_some(())?;
        }
        Some(v.split_off(self.weights))
    }

    /// Fills in the `exponents` that have no stride, for a term that has the weights of those at the `start`.
    pub(super) fn complete(&self, exponents: &mut [u64], start: &[BigInt]) {
        let mut v = start.to_vec();
        for (at, pivot) in self.basis[self.weights..].iter().enumerate() {
            match pivot {
                Some(pivot) => {
                    let times = (&v[at] - exponents[at]) / &pivot[self.weights + at];
                    subtract(&mut v, &times, &pivot[self.weights..]);
                }
                None => exponents[at] = v[at].to_u64().expect("a term that is not zero lies in the lattice"),
            }
        }
    }
}
