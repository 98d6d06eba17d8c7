//! Permutation groups and their invariants, for girard.
