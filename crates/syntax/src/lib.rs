//! The expression syntax of girard.
