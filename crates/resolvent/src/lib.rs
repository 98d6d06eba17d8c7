//! Absolute, relative and multi-resolvents over any ring, for girard.
