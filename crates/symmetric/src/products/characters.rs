//! Single values of the irreducible characters of the symmetric groups.

use girard_ring::{BigInt, BigUint, Control, Error, Integers, Result};

use super::context::Context;
use crate::{BasisKind, Partition};

/// The irreducible character of S_n for `shape`, on the permutations of one `cycle_type`.
///
/// It is the scalar product of a Schur function and a product of power sums. The cycles go by the Murnaghan–Nakayama
/// rule with equal shapes merged, and the fixed points by the hook length formula. For many values of one group, use
/// a [`CharacterTable`](crate::CharacterTable).
///
/// ```
/// use girard_symmetric::character;
///
/// assert_eq!(character(&[2, 2, 1].into(), &[3, 2].into())?, (-1).into());
/// assert_eq!(character(&[999, 1].into(), &[997, 1, 1, 1].into())?, 2.into());
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::Invalid`] if the two partitions differ in weight; the errors of [`Control`].
pub fn character(shape: &Partition, cycle_type: &Partition) -> Result<BigInt> {
    if shape.weight() != cycle_type.weight() {
        return Err(Error::Invalid(format!("the shape {shape} and the cycle type {cycle_type} differ in weight")));
    }
    let context = Context { ring: &Integers, variables: None, control: &Control::current() };
    let schur = context.element(BasisKind::Schur, shape.clone());
    context.scalar(&schur, &context.element(BasisKind::PowerSum, cycle_type.clone()))
}

impl Partition {
    /// The number z of permutations that commute with one of this cycle type. Its class has n!/z elements.
    ///
    /// ```
    /// assert_eq!(girard_symmetric::Partition::new([3, 2, 2]).centralizer_order(), 24_u32.into());
    /// ```
    pub fn centralizer_order(&self) -> BigUint {
        self.centralizer().into_parts().1
    }
}
