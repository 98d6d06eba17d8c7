//! Contents and greatest common divisors.

use girard_modular::sparse::Part;
use girard_ring::{Control, Error, Field, GcdDomain, Result, Ring};
use num_traits::One;

use super::{Univariate, modular_gcd};
use crate::cost::MODULAR_COFACTOR_DEGREE;
use crate::gcd_images;
use crate::kernel::{Kernel, if_invertible};
use crate::numbers::{self, Numbers};
use crate::stop::{if_exact, or_panic, unlimited};

impl<R: GcdDomain> Univariate<R> {
    /// The gcd of the coefficients.
    pub fn content(&self) -> R::Element {
        let base = self.base();
        let mut content = base.zero();
        for coefficient in self.coefficients.iter().rev() {
            content = base.gcd(&content, coefficient);
            if base.is_one(&content) {
                break;
            }
        }
        content
    }

    /// The polynomial divided by its content and normalized: with a positive leading coefficient over Z, monic
    /// over a field. That of zero is zero.
    #[must_use]
    #[inline(never)]
    pub fn primitive_part(&self) -> Self {
        let (base, content) = (self.base(), self.content());
        let Some(leading) = self.leading_coefficient() else { return self.clone() };
        let unit = base.normalizing_unit(leading);
        let normalized = if base.is_one(&unit) { self.clone() } else { self.scale(&unit) };
        if base.is_one(&content) {
            normalized
        } else {
            or_panic(normalized.cofactor(&self.ring.constant(content), &Control::unlimited()))
        }
    }

    /// The greatest common divisor, normalized as a [`primitive_part`](Self::primitive_part) is.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let ring = UnivariateRing::new(girard_ring::Integers, "x");
    /// let (f, g) = (ring.from_integers([-6, 0, 6]), ring.from_integers([4, 8, 4]));
    /// assert_eq!(f.gcd(&g).to_string(), "2*x + 2");
    /// ```
    #[must_use]
    pub fn gcd(&self, other: &Self) -> Self {
        unlimited(|_| self.checked_gcd(other))
    }

    /// [`gcd`](Self::gcd), which the current [`Control`] can stop.
    ///
    /// # Errors
    /// [`Error::RingMismatch`], and those of [`Control`].
    pub fn checked_gcd(&self, other: &Self) -> Result<Self> {
        Error::unless_same_ring(&self.ring, &other.ring)?;
        Ok(self.primitive_gcd(other, &Control::current())?.scale(&self.base().gcd(&self.content(), &other.content())))
    }

    /// The primitive part of the gcd.
    #[inline(never)]
    pub(crate) fn primitive_gcd(&self, other: &Self, control: &Control) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok((self + other).primitive_part());
        }
        if self.is_constant() || other.is_constant() {
            return Ok(self.ring.one());
        }
        let base = self.base();
        if let Some((kernel, [f, g])) = self.in_words(other) {
            return Ok(self.ring.element(kernel.export(base, kernel.field().gcd(&f, &g, control)?)));
        }
        if numbers::is_rational(base)
            && let Some(((f, _), (g, _))) = self.clear_denominators().zip(other.clear_denominators())
        {
            let gcd = modular_gcd::gcd(&f, &g, control)?.coefficients;
            return Ok(self.ring.element(numbers::fractions(base, gcd, &One::one())?).primitive_part());
        }
        self.gcd_from_images(other, control)?.map_or_else(|| self.primitive_remainder_sequence(other, control), Ok)
    }

    /// The same over a number field or parameters, where remainders grow. A guess is accepted by exact division.
    fn gcd_from_images(&self, other: &Self, control: &Control) -> Result<Option<Self>> {
        let (base, inputs, mut gcd) = (self.base(), [self, other], None);
        if base.presentation().is_some_and(|presentation| presentation.is_finite()) {
            return Ok(None);
        }
        let quotient = |at: usize, divisor: &Self| if_exact(inputs[at].exact_quotient(divisor, control));
        let mut accept = |part, guess: Vec<_>| {
            let Some(guess) = self.ring.from_coordinates(&guess).map(|guess| guess.primitive_part()) else {
                return Ok(true);
            };
            let (at, divisor) = match part {
                Part::Gcd => (0, quotient(0, &guess)?.and(Some(guess))),
                Part::Cofactor(at) => (at, quotient(at, &guess)?.map(|multiple| multiple.primitive_part())),
            };
            if let Some(divisor) = divisor {
                gcd = quotient(1 - at, &divisor)?.and(Some(divisor));
            }
            Ok(gcd.is_some())
        };
        let terms = inputs.map(|f| (0..).zip(&f.coefficients).map(|(k, c)| (vec![k], c)).collect());
        gcd_images::guess(base, terms, 0, &mut accept, control)?;
        Ok(gcd)
    }

    /// Euclid's algorithm on pseudo-remainders, each freed of its content. Over a field they are monic remainders.
    fn primitive_remainder_sequence(&self, other: &Self, control: &Control) -> Result<Self> {
        let (mut f, mut g) = (self.primitive_part(), other.primitive_part());
        while !g.is_zero() {
            control.check()?;
            let (_, remainder) = f.pseudo_div_rem(&g)?;
            (f, g) = (g, remainder.primitive_part());
        }
        Ok(f)
    }

    /// The quotient by a known divisor.
    pub(super) fn cofactor(&self, divisor: &Self, control: &Control) -> Result<Self> {
        self.exact_quotient(divisor, control)
            .map_err(|stop| stop.into_error(|failure| failure.into_error(&self.ring, divisor)))
    }
}

impl<F: Field> Univariate<F> {
    /// `(d, u, v)` with `d = u·self + v·other` the monic gcd, and `u` and `v` of the least degrees.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let ring = UnivariateRing::new(girard_ring::Rationals, "x");
    /// let (d, u, v) = ring.from_integers([1, 1]).extended_gcd(&ring.from_integers([1, 0, 1]));
    /// assert_eq!([d, u, v].map(|f| f.to_string()), ["1", "-1/2*x + 1/2", "1/2"]);
    /// ```
    ///
    /// # Panics
    /// If the two belong to different rings, or the base cannot invert an element although it claims to be a field.
    pub fn extended_gcd(&self, other: &Self) -> (Self, Self, Self) {
        self.assert_same_ring(other);
        let (base, control) = (self.base(), Control::unlimited());
        if let Some((kernel, [f, g])) = self.in_words(other) {
            let found = or_panic(kernel.field().extended_gcd(&f, &g, &control));
            return found.map(|f| self.ring.element(kernel.export(base, f))).into();
        }
        let (gcd, u) = self.half_extended_gcd(other).unwrap_or_else(|| panic!("{} is no field", base.name()));
        let v = if other.is_zero() { self.ring.zero() } else { or_panic((&gcd - &u * self).cofactor(other, &control)) };
        (gcd, u, v)
    }
}

impl<R: Ring> Univariate<R> {
    /// The two in the kernels' words, if they are not constant and Euclid's algorithm is faster there.
    pub(crate) fn in_words(&self, other: &Self) -> Option<(Kernel, [Vec<u64>; 2])> {
        let (base, f, g) = (self.base(), &self.coefficients, &other.coefficients);
        let kernel = Kernel::for_euclid(base, f.len(), g.len()).filter(|_| f.len().min(g.len()) > 1)?;
        let pair = [kernel.import(base, f), kernel.import(base, g)];
        Some((kernel, pair))
    }

    /// `(d, u)` with `d ≡ u·self` modulo `other` the monic gcd, if Euclid's algorithm meets only units as leading
    /// coefficients.
    pub(crate) fn half_extended_gcd(&self, other: &Self) -> Option<(Self, Self)> {
        if self.degree().min(other.degree()) >= Some(MODULAR_COFACTOR_DEGREE)
            && Numbers::of(self.base()) == Some(Numbers::Rationals)
            && let Some(found) = self.modular_half_extended_gcd(other)
        {
            return Some(found);
        }
        if let Some((kernel, [f, g])) = self.in_words(other) {
            let [gcd, u, _] = or_panic(if_invertible(kernel.field().extended_gcd(&f, &g, &Control::unlimited())))?;
            return Some((
                self.ring.element(kernel.export(self.base(), gcd)),
                self.ring.element(kernel.export(self.base(), u)),
            ));
        }
        let monic = |(r, u): (Self, Self)| match r.leading_coefficient() {
            Some(leading) => self.base().inverse(leading).ok().map(|inverse| (r.scale(&inverse), u.scale(&inverse))),
            None => Some((r, u)),
        };
        let mut previous = monic((self.clone(), self.ring.one()))?;
        let mut current = monic((other.clone(), self.ring.zero()))?;
        while let Ok((quotient, remainder)) = previous.0.div_rem(&current.0, &Control::unlimited()) {
            let next = monic((remainder, previous.1 - quotient * &current.1))?;
            (previous, current) = (current, next);
        }
        Some(previous)
    }

    /// The same over Q, unless one polynomial divides the other.
    fn modular_half_extended_gcd(&self, other: &Self) -> Option<(Self, Self)> {
        let ((f, denominator), (g, _)) = self.clear_denominators().zip(other.clear_denominators())?;
        let [gcd, u] = modular_gcd::half_extended_gcd(&f, &g, &denominator)?
            .map(|(numerators, denominator)| numbers::fractions(self.base(), numerators, &denominator).ok());
        Some((self.ring.element(gcd?), self.ring.element(u?)))
    }
}
