//! What a ring is, in terms of numbers, generators and relations.

use std::sync::Arc;

use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::ToPrimitive;

/// The rings whose elements are numbers: see [`Ring::number_system`](crate::Ring::number_system).
///
/// ```
/// use girard_ring::{NumberSystem, PrimeField, Rationals, Ring};
///
/// assert_eq!(Rationals.number_system(), Some(NumberSystem::Rationals));
/// assert_eq!(PrimeField::new(7)?.number_system().and_then(|system| system.word_modulus()), Some(7));
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NumberSystem {
    /// Z.
    Integers,
    /// Q.
    Rationals,
    /// Z/n, for any n from 1 up.
    Residues(BigUint),
}

impl NumberSystem {
    /// The n of Z/n.
    pub fn modulus(&self) -> Option<&BigUint> {
        match self {
            Self::Residues(modulus) => Some(modulus),
            Self::Integers | Self::Rationals => None,
        }
    }

    /// The n of Z/n, if it is below 2^64.
    pub fn word_modulus(&self) -> Option<u64> {
        self.modulus()?.to_u64()
    }
}

/// An element as a polynomial in the generators of a [`Presentation`]: the exponents and the coefficient of each term.
///
/// There is one exponent for each generator, below the degree of its relation if it has one. The terms come in any
/// order, with no two alike and none zero. In Z/n a coefficient is an integer in `0..n`.
pub type Coordinates = Vec<(Vec<u64>, BigRational)>;

/// A ring as Z, Q or Z/n with generators adjoined one after another: see
/// [`Ring::presentation`](crate::Ring::presentation).
///
/// A generator is a parameter, or the root of a monic polynomial over what comes before it.
///
/// ```
/// use girard_ring::{BigRational, NumberSystem, Presentation};
///
/// // GF(4), where g^2 + g + 1 = 0.
/// let relation = (0..=2).map(|k| (vec![k], BigRational::from_integer(1.into()))).collect();
/// let field = Presentation::new(NumberSystem::Residues(2_u8.into())).with_root(relation);
/// assert!(field.is_finite());
/// assert!(!field.with_parameters(1).is_finite());
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Presentation {
    numbers: NumberSystem,
    relations: Vec<Option<Arc<Coordinates>>>,
}

impl Presentation {
    /// The `numbers` themselves.
    pub fn new(numbers: NumberSystem) -> Self {
        Self { numbers, relations: Vec::new() }
    }

    /// Adjoins `count` generators that satisfy no relation.
    #[must_use]
    pub fn with_parameters(mut self, count: usize) -> Self {
        self.relations.resize(self.relations.len() + count, None);
        self
    }

    /// Adjoins a root of `relation`, a polynomial in the earlier generators and, last, the new one, in which it is monic.
    #[must_use]
    pub fn with_root(mut self, relation: Coordinates) -> Self {
        self.relations.push(Some(Arc::new(relation)));
        self
    }

    /// The numbers at the bottom.
    pub fn numbers(&self) -> &NumberSystem {
        &self.numbers
    }

    /// The relation of each generator in turn, and `None` for a parameter.
    pub fn relations(&self) -> impl ExactSizeIterator<Item = Option<&Coordinates>> {
        self.relations.iter().map(Option::as_deref)
    }

    /// Whether the ring has finitely many elements, so that none of them grows.
    pub fn is_finite(&self) -> bool {
        self.numbers.modulus().is_some() && self.relations.iter().all(Option::is_some)
    }
}
