//! Partitions, tableaux and symmetric polynomials over any ring, for girard.
