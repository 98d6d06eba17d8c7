//! A sum whose terms arrive in any order.

use std::hash::Hash;

use girard_ring::{Result, Ring};
use hashbrown::HashMap;
use rustc_hash::FxBuildHasher;

/// What a kernel may index its terms by.
pub(crate) trait Key: Clone + Ord + Hash + Send + Sync {}

impl<K: Clone + Ord + Hash + Send + Sync> Key for K {}

/// A linear combination of keys, with coefficients of the type `E`.
pub(crate) struct Sum<K, E>(HashMap<K, E, FxBuildHasher>);

impl<K: Eq + Hash, E> Sum<K, E> {
    pub(crate) fn with_capacity(terms: usize) -> Self {
        Self(HashMap::with_capacity_and_hasher(terms, FxBuildHasher))
    }

    /// The coefficient of `key`, to be added to.
    #[inline]
    pub(crate) fn at(&mut self, ring: &impl Ring<Element = E>, key: K) -> &mut E {
        self.0.entry(key).or_insert_with(|| ring.zero())
    }

    /// The sum of the shares of several threads.
    pub(crate) fn total(ring: &impl Ring<Element = E>, shares: Vec<Result<Self>>) -> Result<Self> {
        let mut shares = shares.into_iter();
        let mut total = shares.next().unwrap_or_else(|| Ok(Self::with_capacity(0)))?;
        for share in shares {
            share?.0.into_iter().for_each(|(key, c)| ring.add_assign(total.at(ring, key), &c));
        }
        Ok(total)
    }

    /// The terms that are not zero, in no particular order.
    pub(crate) fn into_terms(self, ring: &impl Ring<Element = E>) -> Vec<(K, E)> {
        let mut terms = Vec::with_capacity(self.0.len());
        terms.extend(self.0.into_iter().filter(|(_, coefficient)| !ring.is_zero(coefficient)));
        terms
    }
}
