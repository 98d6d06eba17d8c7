//! How to compare sizes in a ring that rounds its sums.

use girard_ring::Ring;

/// Comparisons in a ring of some [precision](Ring::precision).
///
/// In floating point the first power of two that absorbs 1 is a yardstick: with it, sums and `==` compare sizes.
pub(crate) struct Rounding<'a, R: Ring> {
    ring: &'a R,
    absorbing: Option<R::Element>,
}

impl<'a, R: Ring> Rounding<'a, R> {
    pub(crate) fn of(ring: &'a R) -> Self {
        Self { ring, absorbing: ring.precision().map(|bits| ring.pow(&ring.natural(2), bits.into())) }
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
