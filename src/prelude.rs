//! The names that most programs need, for `use girard::prelude::*`.

pub use crate::factor::{Factorable, Factorization, MultivariateFactorization, NumberField};
pub use crate::factor::{factor, factor_over_finite_field, roots, roots_over_finite_field};
pub use crate::galois::{GaloisGroup, galois_group};
pub use crate::group::{Permutation, PermutationGroup};
pub use crate::poly::{FractionField, GaloisField, QuotientRing, SeriesRing};
pub use crate::poly::{Polynomial, PolynomialRing, TermOrder, Univariate, UnivariateRing};
pub use crate::resolvent::{Invariant, Method, Resolvent, cayley_sextic, composed_product, composed_sum, resolvent};
pub use crate::resolvent::{root_products, root_sums, tschirnhaus};
pub use crate::ring::{BigInt, BigRational, BigUint, Control, DivisionFailure};
pub use crate::ring::{ContainsRationals, EuclideanDomain, Field, FiniteField, GcdDomain, IntegralDomain, Ring};
pub use crate::ring::{Fp, Integers, NumField, NumRing, PrimeField, Rationals, Residues};
pub use crate::symmetric::{Alphabet, CharacterTable, MultiSymmetric, Partitions, character, littlewood_richardson};
pub use crate::symmetric::{Complete, Elementary, Monomial, Partition, PowerSum, Schur, Symmetric, SymmetricAlgebra};
pub use crate::syntax::ParseElement;
pub use crate::triangular::{TriangularSet, cauchy_modules};
