//! Keys, numbered in the order of their arrival.

use std::hash::{BuildHasher, Hash};

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

/// A set that gives each key a number.
///
/// Neighbours in the order of arrival have neighbouring images, from one product to the next, so that only the small
/// table of numbers is visited at random.
pub(crate) struct Index<K> {
    keys: Vec<K>,
    numbers: HashTable<u32>,
}

impl<K: Eq + Hash> Index<K> {
    pub(crate) fn with_capacity(keys: usize) -> Self {
        Self { keys: Vec::with_capacity(keys), numbers: HashTable::with_capacity(keys) }
    }

    pub(crate) fn keys(&self) -> &[K] {
        &self.keys
    }

    pub(crate) fn into_keys(self) -> Vec<K> {
        self.keys
    }

    /// The number of `key`, which is the next one if the key is new.
    #[inline]
    pub(crate) fn number(&mut self, key: K) -> u32 {
        let hash = FxBuildHasher.hash_one(&key);
        self.find_hashed(hash, &key).unwrap_or_else(|| self.append(hash, key))
    }

    pub(crate) fn find(&self, key: &K) -> Option<u32> {
        self.find_hashed(FxBuildHasher.hash_one(key), key)
    }

    #[inline]
    fn find_hashed(&self, hash: u64, key: &K) -> Option<u32> {
        self.numbers.find(hash, |&i| self.keys[i as usize] == *key).copied()
    }

    fn append(&mut self, hash: u64, key: K) -> u32 {
        let number = u32::try_from(self.keys.len()).expect("a sum in memory has fewer than 2^32 terms");
        let hash_at = |&i: &u32| FxBuildHasher.hash_one(&self.keys[i as usize]);
        if self.numbers.len() == self.numbers.capacity() {
            // Rebuilding reads the keys in order, where growing would read them at random.
            self.numbers = HashTable::with_capacity(2 * self.keys.len() + 8);
            for i in 0..number {
                self.numbers.insert_unique(hash_at(&i), i, hash_at);
            }
        }
        self.numbers.insert_unique(hash, number, hash_at);
        self.keys.push(key);
        number
    }
}
