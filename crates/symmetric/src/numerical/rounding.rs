//! Whether a ring rounds its sums, and how to compare sizes in one that does.

use girard_ring::Ring;

/// What a ring's own arithmetic tells of its precision.
///
/// In floating point some power of two absorbs 1, and in a true ring other than the zero ring none does. The first
/// such power is a yardstick: with it, sums and `==` are enough to compare sizes.
pub(crate) struct Rounding<'a, R: Ring> {
    ring: &'a R,
    absorbing: Option<R::Element>,
}

impl<'a, R: Ring> Rounding<'a, R> {
    /// The most bits of precision that are looked for.
    const BITS: usize = 128;

    pub(crate) fn of(ring: &'a R) -> Self {
        if ring.characteristic().is_some() {
            return Self { ring, absorbing: None };
        }
        // A machine integer would overflow on the way, and is known by its want of a half.
        let half = ring.inverse(&ring.natural(2)).ok();
        let tiny = std::iter::successors(half.clone(), |x| half.as_ref().map(|half| ring.mul(x, half)));
        let one = ring.one();
        let absorbed = tiny.take(Self::BITS).find(|x| ring.add(&one, x) == one);
        Self { ring, absorbing: absorbed.and_then(|x| ring.inverse(&x).ok()) }
    }

    pub(crate) fn is_exact(&self) -> bool {
        self.absorbing.is_none()
    }

    /// Whether `a` is smaller than `b`, give or take a factor of 2. In an exact ring only zero is.
    pub(crate) fn is_smaller(&self, a: &R::Element, b: &R::Element) -> bool {
        let Some(absorbing) = &self.absorbing else { return self.ring.is_zero(a) };
        let magnified = self.ring.mul(b, absorbing);
        self.ring.add(&magnified, a) == magnified
    }

    /// `a − b`, or zero if all that is left of them is a few roundings.
    pub(crate) fn difference(&self, a: &R::Element, b: &R::Element) -> R::Element {
        let difference = self.ring.sub(a, b);
        if self.is_exact() {
            return difference;
        }
        let magnified = self.ring.mul(a, &self.ring.natural(32));
        if self.ring.add(&magnified, &difference) == magnified { self.ring.zero() } else { difference }
    }
}
