//! Test elements for the rings that are built on dense polynomials.

use girard_ring::laws::Sample;
use girard_ring::{FiniteField, GcdDomain, Ring};

use crate::{FractionField, GaloisField, QuotientRing, SeriesRing, UnivariateRing};

impl<R: Sample> Sample for UnivariateRing<R> {
    type Seed = Vec<R::Seed>;

    fn sample(&self, seeds: &Self::Seed) -> Self::Element {
        self.polynomial(seeds.iter().map(|seed| self.base().sample(seed)))
    }
}

impl<R: Sample> Sample for SeriesRing<R> {
    type Seed = Vec<R::Seed>;

    fn sample(&self, seeds: &Self::Seed) -> Self::Element {
        self.series(seeds.iter().map(|seed| self.base().sample(seed)))
    }
}

impl<R: Sample> Sample for QuotientRing<R> {
    type Seed = Vec<R::Seed>;

    fn sample(&self, seeds: &Self::Seed) -> Self::Element {
        self.coset(seeds.iter().map(|seed| self.base().sample(seed)))
    }
}

impl<F: Sample + FiniteField> Sample for GaloisField<F> {
    type Seed = Vec<F::Seed>;

    fn sample(&self, seeds: &Self::Seed) -> Self::Element {
        self.as_quotient().sample(seeds)
    }
}

impl<R: Sample + GcdDomain> Sample for FractionField<R> {
    type Seed = (R::Seed, R::Seed);

    fn sample(&self, (numerator, denominator): &Self::Seed) -> Self::Element {
        let [numerator, denominator] = [numerator, denominator].map(|seed| self.constant(self.base().sample(seed)));
        self.divide(&numerator, &denominator).unwrap_or(numerator)
    }
}
