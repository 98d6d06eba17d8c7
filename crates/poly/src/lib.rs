//! Polynomials, series, resultants and quotient rings over any ring, for girard.
