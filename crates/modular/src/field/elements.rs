//! Single elements, and the passage between a field, its base and the numbers.

use fastrand::Rng;
use girard_ring::{BigInt, BigUint, Error, Result};
use num_integer::Integer;

use super::Field;

impl dyn Field + '_ {
    /// The degree over the base, and 1 without one.
    pub fn relative_degree(&self) -> usize {
        self.base().map_or(1, |(base, relation)| base.len(relation) - 1)
    }

    /// The degree over the prime field.
    pub fn degree(&self) -> usize {
        self.base().map_or(1, |(base, _)| self.relative_degree() * base.degree())
    }

    /// The number of elements.
    pub fn order(&self) -> BigUint {
        num_traits::Pow::pow(self.modulus(), self.degree())
    }

    /// The images of `elements` of the base.
    pub fn embed(&self, elements: &[u64]) -> Vec<u64> {
        let (width, degree) = (self.base().map_or(self.width(), |(base, _)| base.width()), self.relative_degree());
        let mut coordinates = vec![0; elements.len() * degree];
        coordinates
            .chunks_mut(width * degree)
            .zip(elements.chunks(width))
            .for_each(|(a, c)| a[..width].copy_from_slice(c));
        self.encode(coordinates)
    }

    /// The elements of the base that have these images, if all of them lie in it.
    pub fn restrict(&self, elements: &[u64]) -> Option<Vec<u64>> {
        let (width, mut restricted) = (self.base()?.0.width(), Vec::new());
        for coordinates in self.decode(elements.to_vec()).chunks(width * self.relative_degree()) {
            coordinates[width..].iter().all(|&word| word == 0).then(|| restricted.extend(&coordinates[..width]))?;
        }
        Some(restricted)
    }

    /// The elements whose coordinates over the prime field have these `words`, those of the lowest generator innermost.
    pub fn of_words(&self, words: Vec<u64>) -> Vec<u64> {
        self.encode(if let Some((base, _)) = self.base() { base.of_words(words) } else { words })
    }

    /// The inverse of `of_words`.
    pub fn to_words(&self, elements: Vec<u64>) -> Vec<u64> {
        let coordinates = self.decode(elements);
        if let Some((base, _)) = self.base() { base.to_words(coordinates) } else { coordinates }
    }

    /// The image of an integer.
    pub fn integer(&self, n: &BigInt) -> Vec<u64> {
        match (self.word(), self.base()) {
            (Some(m), _) => vec![m.reduce_big(n)],
            (_, Some((base, _))) => self.embed(&base.integer(n)),
            _ => {
                let mut words = n.mod_floor(&self.modulus().into()).to_u64_digits().1;
                words.resize(self.width(), 0);
                self.encode(words)
            }
        }
    }

    /// The unit element.
    pub fn one(&self) -> Vec<u64> {
        self.word().map_or_else(|| self.integer(&1.into()), |m| vec![m.reduce(1)])
    }

    /// The root that the field adjoins to its base, and zero without one.
    pub fn root(&self) -> Vec<u64> {
        let Some((base, relation)) = self.base() else { return vec![0; self.width()] };
        let mut coordinates = [vec![0; base.width()], base.one()].concat();
        if coordinates.len() == relation.len() {
            base.subtract_from(&mut coordinates, relation);
        }
        coordinates.resize(relation.len() - base.width(), 0);
        self.encode(coordinates)
    }

    /// So many elements, each about as likely as any other.
    pub fn random_elements(&self, count: usize, random: &mut Rng) -> Vec<u64> {
        if let Some(m) = self.word() {
            return (0..count).map(|_| random.u64(..m.get())).collect();
        }
        if let Some((base, _)) = self.base() {
            return self.encode(base.random_elements(count * self.relative_degree(), random));
        }
        let mut number = || BigUint::new((0..2 * self.width() + 2).map(|_| random.u32(..)).collect()).into();
        (0..count).flat_map(|_| self.integer(&number())).collect()
    }

    /// Each of the `elements` times one, `c`.
    pub fn times(&self, elements: &[u64], c: &[u64]) -> Vec<u64> {
        let mut products = vec![0; elements.len()];
        self.convolve(&mut products, elements, c, 0);
        products
    }

    /// The power of an element, with 0⁰ = 1.
    pub fn power(&self, a: &[u64], exponent: &BigUint) -> Vec<u64> {
        let Some(top) = exponent.bits().checked_sub(1) else { return self.one() };
        (0..top).rev().fold(a.to_vec(), |power, bit| {
            let square = self.times(&power, &power);
            if exponent.bit(bit) { self.times(&square, a) } else { square }
        })
    }

    /// The first `count` powers of `a`, from a⁰.
    pub fn powers(&self, a: &[u64], count: usize) -> Vec<u64> {
        let (mut powers, end) = (self.one(), count * self.width());
        while powers.len() < end {
            let step = self.times(&powers[powers.len() - a.len()..], a);
            powers.extend(self.times(&powers[..powers.len().min(end - powers.len())], &step));
        }
        powers.truncate(end);
        powers
    }

    /// The inverses of all the `elements`, from one inverse and a tree of products (Montgomery's trick).
    pub fn inverses(&self, elements: &[u64]) -> Option<Vec<u64>> {
        let (low, high) = elements.split_at(self.len(elements) / 2 * self.width());
        if low.is_empty() {
            return if high.is_empty() { Some(Vec::new()) } else { self.invert(high) };
        }
        let inverses = self.inverses(&[&self.termwise(low, high), &high[low.len()..]].concat())?;
        Some(
            [&self.termwise(&inverses[..low.len()], high), &self.termwise(&inverses, low), &inverses[low.len()..]]
                .concat(),
        )
    }

    /// The inverse of an element.
    ///
    /// # Errors
    /// [`Error::Unavailable`] for zero, and wherever else a ring that is no field has none.
    pub fn try_invert(&self, a: &[u64]) -> Result<Vec<u64>> {
        self.invert(a)
            .ok_or_else(|| Error::Unavailable("a division needs the inverse of an element that has none".into()))
    }
}
