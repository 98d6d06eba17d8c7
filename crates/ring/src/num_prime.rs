//! The prime field of a type that another crate defines.

use std::any::type_name;
use std::fmt::{self, Debug};
use std::marker::PhantomData;
use std::sync::Arc;

use num_bigint::{BigInt, BigUint, Sign};
use num_rational::BigRational;

use crate::{DivisionFailure, Field, FiniteField, NumField, NumberSystem, PrimeField, Result, Ring};

/// [`NumField`] for a type that is GF(p), and converts to and from its residue as a [`BigUint`].
///
/// The conversions tell girard which field this is, so that long products, factoring and resolvents go to its kernels.
/// The fields of arkworks qualify as they are: `examples/set_reconciliation.rs` uses one.
pub struct NumPrimeField<T> {
    prime: Arc<BigUint>,
    element: PhantomData<fn() -> T>,
}

impl<T: From<BigUint> + Into<BigUint>> NumPrimeField<T>
where
    NumField<T>: Ring<Element = T>,
{
    /// The field, whose prime is one more than the residue of −1.
    ///
    /// # Errors
    /// As [`PrimeField::new`], if that is no prime.
    pub fn new() -> Result<Self> {
        let prime = NumField::<T>::new().integer(-1).into() + 1_u8;
        Ok(Self { prime: Arc::new(PrimeField::new(prime)?.modulus().clone()), element: PhantomData })
    }
}

impl<T> Clone for NumPrimeField<T> {
    fn clone(&self) -> Self {
        Self { prime: Arc::clone(&self.prime), element: PhantomData }
    }
}

impl<T> PartialEq for NumPrimeField<T> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<T> Eq for NumPrimeField<T> {}

impl<T> Debug for NumPrimeField<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "NumPrimeField<{}>", type_name::<T>())
    }
}

impl<T: From<BigUint> + Into<BigUint> + Clone + PartialEq + Debug + Send + Sync> Ring for NumPrimeField<T>
where
    NumField<T>: Ring<Element = T>,
{
    type Element = T;

    fn zero(&self) -> T {
        NumField::new().zero()
    }

    fn one(&self) -> T {
        NumField::new().one()
    }

    fn add(&self, a: &T, b: &T) -> T {
        NumField::new().add(a, b)
    }

    fn neg(&self, a: &T) -> T {
        NumField::new().neg(a)
    }

    fn mul(&self, a: &T, b: &T) -> T {
        NumField::new().mul(a, b)
    }

    fn inverse(&self, a: &T) -> Result<T, DivisionFailure> {
        NumField::new().inverse(a)
    }

    fn natural(&self, n: u64) -> T {
        self.element(&n.into())
    }

    fn big_integer(&self, n: BigInt) -> T {
        let magnitude = self.element(n.magnitude());
        if n.sign() == Sign::Minus { self.neg(&magnitude) } else { magnitude }
    }

    fn number_system(&self) -> Option<NumberSystem> {
        Some(NumberSystem::Residues(self.prime()))
    }

    fn lift(&self, a: &T) -> Option<BigRational> {
        Some(BigInt::from(a.clone().into()).into())
    }

    fn write(&self, a: &T, out: &mut dyn fmt::Write) -> fmt::Result {
        write!(out, "{}", a.clone().into())
    }

    fn name(&self) -> String {
        format!("GF({})", self.prime)
    }
}

impl<T> Field for NumPrimeField<T> where Self: Ring {}

impl<T: From<BigUint>> FiniteField for NumPrimeField<T>
where
    Self: Ring<Element = T>,
{
    fn prime(&self) -> BigUint {
        (*self.prime).clone()
    }

    fn degree(&self) -> u32 {
        1
    }

    fn element(&self, index: &BigUint) -> T {
        (index % &*self.prime).into()
    }
}
