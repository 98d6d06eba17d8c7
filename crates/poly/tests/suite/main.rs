//! The tests of girard-poly, a module for each topic.

mod extensions;
mod multivariate;
mod multivariate_gcd;
mod resultants;
mod univariate;
