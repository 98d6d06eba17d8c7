//! Triangular sets, normal forms and Cauchy modules, for girard.
