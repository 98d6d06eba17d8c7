//! The name that a coset prints its root by.

use std::collections::BTreeSet;
use std::hash::{Hash, Hasher};
use std::sync::{Mutex, PoisonError};

/// Each distinct name is kept for good, so that a coset copies one word and counts no references.
///
/// It is no part of a coset's value: all names are equal.
#[derive(Clone, Copy, Debug)]
pub(super) struct RootName(&'static String);

impl RootName {
    pub(super) fn new(name: &str) -> Self {
        static KEPT: Mutex<BTreeSet<&'static String>> = Mutex::new(BTreeSet::new());

        let (mut kept, name) = (KEPT.lock().unwrap_or_else(PoisonError::into_inner), name.to_owned());
        let name = kept.get(&name).copied().unwrap_or_else(|| Box::leak(Box::new(name)));
        kept.insert(name);
        Self(name)
    }

    pub(super) fn as_str(self) -> &'static str {
        self.0
    }
}

impl PartialEq for RootName {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for RootName {}

impl Hash for RootName {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}
