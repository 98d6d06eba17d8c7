//! The passage from a finite ring to the words of [`girard_modular::field`], where that pays.

use std::sync::Arc;

use girard_modular::Modulus;
use girard_modular::cost::Costs;
use girard_modular::field::{Field, Presented};
use girard_ring::{Error, Presentation, Result, Ring};

use crate::cost::{CONVERSION, LEAST_KERNEL_STEPS};
use crate::numbers::{from_words, to_words, word_modulus};

/// A ring's copy in words.
pub(crate) enum Kernel {
    Word(Modulus),
    Presented(Arc<Presented>),
}

impl Kernel {
    /// For work that moves so many `elements` in and out, and takes `plain` steps in the ring and `fast` in the copy.
    pub(crate) fn of(base: &impl Ring, elements: usize, plain: f64, fast: &dyn Fn(Costs) -> f64) -> Option<Self> {
        match word_modulus(base) {
            Some(modulus) => Some(Self::Word(modulus)),
            None if plain < LEAST_KERNEL_STEPS => None,
            None => Self::presented(&base.presentation()?, elements, plain, fast),
        }
    }

    fn presented(
        presentation: &Presentation,
        elements: usize,
        plain: f64,
        fast: &dyn Fn(Costs) -> f64,
    ) -> Option<Self> {
        let ring = Presented::of(presentation)?;
        let conversions = CONVERSION * elements as f64 * ring.field().degree() as f64;
        (conversions + fast(ring.field().costs()) < plain).then_some(Self::Presented(ring))
    }

    pub(crate) fn field(&self) -> &dyn Field {
        match self {
            Self::Word(modulus) => modulus,
            Self::Presented(ring) => &**ring.field(),
        }
    }

    pub(crate) fn import<R: Ring>(&self, base: &R, f: &[R::Element]) -> Vec<u64> {
        match self {
            Self::Word(_) => to_words(base, f),
            Self::Presented(ring) => ring.import(base, f),
        }
    }

    pub(crate) fn export<R: Ring>(&self, base: &R, f: Vec<u64>) -> Vec<R::Element> {
        match self {
            Self::Word(_) => from_words(base, &f),
            Self::Presented(ring) => ring.export(base, f),
        }
    }

    /// For a product of polynomials of these lengths.
    pub(crate) fn for_product(base: &impl Ring, left: usize, right: usize) -> Option<Self> {
        let (short, pieces) = (left.min(right), (left.max(right) / left.min(right).max(1)) as f64);
        let plain = pieces * crate::cost::list_product(short, base.product_cost());
        Self::of(base, 2 * (left + right), plain, &|costs| pieces * costs.product(short))
    }

    /// For Euclid's algorithm on polynomials of these lengths.
    pub(crate) fn for_euclid(base: &impl Ring, left: usize, right: usize) -> Option<Self> {
        let (short, long) = (left.min(right), left.max(right));
        let plain = crate::cost::EUCLID_PRODUCTS * short as f64 * long as f64 * base.product_cost();
        Self::of(base, 2 * (left + right), plain, &|costs| (long / short.max(1)) as f64 * costs.euclid(short))
    }
}

/// `None` in place of the error for an element without an inverse, which the ring's own methods then deal with.
pub(crate) fn if_invertible<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(Error::Unavailable(_)) => Ok(None),
        result => result.map(Some),
    }
}
