//! The tests of girard-poly, a module for each topic.

mod conversions;
mod deep;
mod description;
mod extensions;
mod failures;
mod kernels;
mod multivariate;
mod multivariate_gcd;
mod residues;
mod resultants;
mod univariate;
