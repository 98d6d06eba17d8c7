//! Coefficient rings for girard: the traits, integers, rationals and residues.
