//! A tower as a ring.

use std::fmt;

use girard_ring::{BigInt, BigRational, BigUint, ContainsRationals, Control, Coordinates, DivisionFailure};
use girard_ring::{Growth, Presentation, Result, Ring};

use super::product::push_nonzero;
use super::{Level, Tower, TowerElement};
use crate::cost::{self, LAZY_LENGTH};

impl<R: Ring> Ring for Tower<R> {
    type Element = TowerElement<R::Element>;

    fn zero(&self) -> Self::Element {
        TowerElement(vec![])
    }

    fn one(&self) -> Self::Element {
        self.constant(self.base().one())
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let mut sum = a.clone();
        self.add_assign(&mut sum, b);
        sum
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        TowerElement(a.0.iter().map(|c| self.base().neg(c)).collect())
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.dot([(a, b)])
    }

    fn checked_pow(&self, a: &Self::Element, exponent: u64) -> Result<Self::Element> {
        if let Some(c) = self.as_constant(a) {
            return Ok(self.constant(self.base().checked_pow(&c, exponent)?));
        }
        let digits = |power: &Self::Element| power.0.iter().map(|c| self.base().element_size(c)).fold(0.0, f64::max);
        Growth::power(self.one(), a, exponent, |a, b| Ok(self.mul(a, b)), digits, &Control::current())
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        a.0.is_empty()
    }

    fn add_assign(&self, sum: &mut Self::Element, a: &Self::Element) {
        let mut coordinates = std::mem::take(&mut sum.0);
        coordinates.iter_mut().zip(&a.0).for_each(|(c, d)| self.base().add_assign(c, d));
        coordinates.extend(a.0.iter().skip(coordinates.len()).cloned());
        *sum = self.trimmed(coordinates);
    }

    fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a Self::Element, &'a Self::Element)>) -> Self::Element
    where
        Self: 'a,
    {
        let mut factors = Vec::new();
        for (a, b) in pairs {
            push_nonzero(&mut factors, &a.0, &b.0);
        }
        self.shared_sum_of_products(&factors)
    }

    fn polynomial_product(&self, f: &[Self::Element], g: &[Self::Element]) -> Option<Vec<Self::Element>> {
        let coefficient =
            |k: usize| self.dot(((k + 1).saturating_sub(g.len())..f.len().min(k + 1)).map(|i| (&f[i], &g[k - i])));
        (f.len().min(g.len()) < LAZY_LENGTH).then(|| (0..f.len() + g.len() - 1).map(coefficient).collect())
    }

    fn natural(&self, n: u64) -> Self::Element {
        self.constant(self.base().natural(n))
    }

    fn big_integer(&self, n: BigInt) -> Self::Element {
        self.constant(self.base().big_integer(n))
    }

    fn inverse(&self, a: &Self::Element) -> Result<Self::Element, DivisionFailure> {
        match self.as_constant(a) {
            Some(c) => Ok(self.constant(self.base().inverse(&c)?)),
            None => self.quotient(&self.one(), a),
        }
    }

    fn divide(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element, DivisionFailure> {
        self.quotient(a, b)
    }

    fn characteristic(&self) -> Option<BigUint> {
        self.base().characteristic()
    }

    fn lift(&self, a: &Self::Element) -> Option<BigRational> {
        self.base().lift(&self.as_constant(a)?)
    }

    fn presentation(&self) -> Option<Presentation> {
        let base = self.base().presentation()?;
        (1..=self.height).try_fold(base, |below, height| {
            let (lower, top) = (Self { shared: self.shared.clone(), height: height - 1 }, &self.levels()[height - 1]);
            let mut relation = Coordinates::new();
            for (exponent, c) in (0..).zip(top.tail.iter().map(|c| lower.neg(c)).chain([lower.one()])) {
                relation
                    .extend(lower.coordinates(&c)?.into_iter().map(|(index, c)| ([index, vec![exponent]].concat(), c)));
            }
            Some(below.with_root(relation))
        })
    }

    fn coordinates(&self, a: &Self::Element) -> Option<Coordinates> {
        let mut coordinates = Coordinates::new();
        for (index, c) in a.0.iter().enumerate() {
            let exponents = || self.levels().iter().map(|level| (index / level.stride % level.degree()) as u64);
            let terms = self.base().coordinates(c)?.into_iter();
            coordinates.extend(terms.map(|(lower, number)| (lower.into_iter().chain(exponents()).collect(), number)));
        }
        Some(coordinates)
    }

    fn from_coordinates(&self, coordinates: &[(Vec<u64>, BigRational)]) -> Option<Self::Element> {
        let mut places = vec![Coordinates::new(); self.dimension()];
        for (exponents, number) in coordinates {
            let (lower, own) = exponents.split_at(exponents.len().checked_sub(self.height)?);
            let offset =
                |(level, &k): (&Level<_>, &u64)| (k < level.degree() as u64).then(|| k as usize * level.stride);
            places[self.levels().iter().zip(own).map(offset).sum::<Option<usize>>()?]
                .push((lower.to_vec(), number.clone()));
        }
        Some(self.trimmed(places.iter().map(|place| self.base().from_coordinates(place)).collect::<Option<_>>()?))
    }

    fn element_size(&self, a: &Self::Element) -> f64 {
        a.0.iter().map(|c| self.base().element_size(c)).sum()
    }

    fn product_cost(&self) -> f64 {
        let one = self.base().one();
        cost::tower_products(self.base(), (self.dimension() as f64).powi(2), &one, &one)
    }

    fn precision(&self) -> Option<u32> {
        self.base().precision()
    }

    fn generator(&self, name: &str) -> Option<Self::Element> {
        self.reduce(&self.set().ring().generator(name)?).ok()
    }

    fn write(&self, a: &Self::Element, out: &mut dyn fmt::Write) -> fmt::Result {
        write!(out, "{}", self.representative(a))
    }

    fn name(&self) -> String {
        format!("{}/({})", self.set().ring().name(), self.set())
    }
}

impl<R: ContainsRationals> ContainsRationals for Tower<R> {}
