//! Factoring and proved Galois groups, for girard.
