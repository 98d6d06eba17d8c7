//! The trait that every algorithm is written against.

use std::fmt::{self, Debug};

use num_bigint::{BigInt, BigUint, Sign};
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use crate::rationals::lowest_terms;
use crate::{Control, DivisionFailure, Error, Quantity, Result};
use crate::{Coordinates, NumberSystem, Presentation, cost};

/// A commutative ring with a one.
///
/// Five methods make a ring. The others have defaults, which a ring overrides for speed
/// ([`add_product`](Self::add_product)) or for reach ([`inverse`](Self::inverse)).
/// Elements are in canonical form: `==` on them is equality in the ring.
///
/// ```
/// use girard_ring::Ring;
///
/// /// GF(2), with exclusive or as its sum.
/// #[derive(Clone, Debug, PartialEq)]
/// struct Bits;
///
/// impl Ring for Bits {
///     type Element = bool;
///     fn zero(&self) -> bool { false }
///     fn one(&self) -> bool { true }
///     fn add(&self, a: &bool, b: &bool) -> bool { a ^ b }
///     fn neg(&self, a: &bool) -> bool { *a }
///     fn mul(&self, a: &bool, b: &bool) -> bool { a & b }
/// }
///
/// assert!(Bits.is_zero(&Bits.integer(10)));
/// ```
pub trait Ring: Clone + PartialEq + Debug + Send + Sync {
    /// What the ring computes with.
    type Element: Clone + PartialEq + Debug + Send + Sync;

    /// The neutral element of addition.
    fn zero(&self) -> Self::Element;

    /// The neutral element of multiplication.
    fn one(&self) -> Self::Element;

    /// `a + b`.
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// `-a`.
    fn neg(&self, a: &Self::Element) -> Self::Element;

    /// `a * b`.
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// `a - b`.
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.add(a, &self.neg(b))
    }

    /// `a` to the power `exponent`, where `0^0` is 1.
    fn pow(&self, a: &Self::Element, exponent: u64) -> Self::Element {
        by_squaring(self, a, exponent)
    }

    /// [`mul`](Self::mul), within the limits of the current [`Control`]. Parsers multiply with it.
    ///
    /// # Errors
    /// [`Error::Limit`] or [`Error::Overflow`], in rings whose elements can outgrow them.
    fn checked_mul(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element> {
        Ok(self.mul(a, b))
    }

    /// [`pow`](Self::pow), within the limits of the current [`Control`]. Parsers take powers with it.
    ///
    /// # Errors
    /// [`Error::Limit`] or [`Error::Overflow`], in rings whose elements can outgrow them.
    fn checked_pow(&self, a: &Self::Element, exponent: u64) -> Result<Self::Element> {
        if let Some(lift) = self.lift(a).filter(|_| self.characteristic().is_none_or(|n| n.is_zero())) {
            let digits = cost::digits(lift.numer().magnitude().max(lift.denom().magnitude()));
            Control::current().admit(Quantity::Digits, digits * exponent as f64)?;
        }
        Ok(self.pow(a, exponent))
    }

    /// Whether `a` is zero.
    fn is_zero(&self, a: &Self::Element) -> bool {
        *a == self.zero()
    }

    /// Whether `a` is one.
    fn is_one(&self, a: &Self::Element) -> bool {
        *a == self.one()
    }

    /// `sum += a`.
    fn add_assign(&self, sum: &mut Self::Element, a: &Self::Element) {
        *sum = self.add(sum, a);
    }

    /// `sum -= a`.
    fn sub_assign(&self, sum: &mut Self::Element, a: &Self::Element) {
        *sum = self.sub(sum, a);
    }

    /// `sum += a * b`.
    fn add_product(&self, sum: &mut Self::Element, a: &Self::Element, b: &Self::Element) {
        self.add_assign(sum, &self.mul(a, b));
    }

    /// `sum -= a * b`.
    fn sub_product(&self, sum: &mut Self::Element, a: &Self::Element, b: &Self::Element) {
        self.sub_assign(sum, &self.mul(a, b));
    }

    /// `sum += n * a`.
    fn add_multiple(&self, sum: &mut Self::Element, a: &Self::Element, n: i64) {
        match n {
            0 => {}
            1 => self.add_assign(sum, a),
            -1 => self.sub_assign(sum, a),
            _ => self.add_product(sum, a, &self.integer(n)),
        }
    }

    /// The sum of the products of `pairs`.
    fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a Self::Element, &'a Self::Element)>) -> Self::Element
    where
        Self: 'a,
        Self::Element: 'a,
    {
        let mut sum = self.zero();
        pairs.into_iter().for_each(|(a, b)| self.add_product(&mut sum, a, b));
        sum
    }

    /// The product of two polynomials, each a non-empty list of coefficients from the constant up, if the ring
    /// has a method of its own. With `None`, girard chooses one.
    fn polynomial_product(&self, _f: &[Self::Element], _g: &[Self::Element]) -> Option<Vec<Self::Element>> {
        None
    }

    /// The image of the natural number `n`.
    fn natural(&self, n: u64) -> Self::Element {
        let Some(top) = n.checked_ilog2() else { return self.zero() };
        let one = self.one();
        (0..top).rev().fold(one.clone(), |image, bit| {
            let double = self.add(&image, &image);
            if n >> bit & 1 == 1 { self.add(&double, &one) } else { double }
        })
    }

    /// The image of the integer `n`.
    fn integer(&self, n: i64) -> Self::Element {
        let magnitude = self.natural(n.unsigned_abs());
        if n < 0 { self.neg(&magnitude) } else { magnitude }
    }

    /// The image of an integer of any size.
    fn big_integer(&self, n: BigInt) -> Self::Element {
        if let Some(small) = n.to_i64() {
            return self.integer(small);
        }
        let radix = self.add(&self.natural(u64::MAX), &self.one());
        let horner = |high, digit| self.add(&self.mul(&high, &radix), &self.natural(digit));
        let magnitude = n.iter_u64_digits().rev().fold(self.zero(), horner);
        if n.sign() == Sign::Minus { self.neg(&magnitude) } else { magnitude }
    }

    /// The image of the rational number `q`.
    ///
    /// # Errors
    /// As [`try_divide`](Self::try_divide), naming the denominator.
    fn rational(&self, q: BigRational) -> Result<Self::Element> {
        let (numerator, denominator) = q.into_raw();
        let numerator = self.big_integer(numerator);
        if denominator.is_one() {
            return Ok(numerator);
        }
        let divisor = self.big_integer(denominator.clone());
        self.divide(&numerator, &divisor).map_err(|failure| failure.into_integer_error(self, denominator))
    }

    /// The image of the rational number `numerator / denominator`, which need not be in lowest terms.
    ///
    /// # Errors
    /// As [`rational`](Self::rational), and [`Error::DivisionByZero`].
    fn fraction(&self, numerator: BigInt, denominator: &BigInt) -> Result<Self::Element> {
        if denominator.is_zero() {
            Err(Error::DivisionByZero)
        } else {
            self.rational(lowest_terms(numerator, denominator))
        }
    }

    /// The inverse of `a`. The default knows only 1 and -1; a field overrides this method and nothing else.
    ///
    /// # Errors
    /// Whether there is no inverse, or the ring cannot tell.
    fn inverse(&self, a: &Self::Element) -> Result<Self::Element, DivisionFailure> {
        if self.is_one(a) || self.is_one(&self.neg(a)) {
            Ok(a.clone())
        } else if self.is_zero(a) {
            Err(DivisionFailure::Impossible)
        } else {
            Err(DivisionFailure::Unknown)
        }
    }

    /// The `q` with `b * q = a`, where there is exactly one. Success thus proves that `b` is no zero divisor.
    ///
    /// The default multiplies by the [`inverse`](Self::inverse); a domain that is no field overrides both.
    ///
    /// # Errors
    /// Whether there is no single quotient, or the ring cannot tell.
    fn divide(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element, DivisionFailure> {
        Ok(self.mul(a, &self.inverse(b)?))
    }

    /// [`inverse`](Self::inverse), with an error that names the element.
    ///
    /// # Errors
    /// [`Error::NoInverse`] or [`Error::DivisionByZero`]; [`Error::Unavailable`] if the ring cannot tell.
    fn try_inverse(&self, a: &Self::Element) -> Result<Self::Element> {
        self.inverse(a).map_err(|failure| failure.into_error(self, a))
    }

    /// [`divide`](Self::divide), with an error that names the divisor.
    ///
    /// # Errors
    /// [`Error::NoInverse`] or [`Error::DivisionByZero`]; [`Error::Unavailable`] if the ring cannot tell.
    fn try_divide(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element> {
        self.divide(a, b).map_err(|failure| failure.into_error(self, b))
    }

    /// The least positive `n` that is zero in the ring, 0 if there is none, and `None` if the ring does not say.
    fn characteristic(&self) -> Option<BigUint> {
        Some(self.presentation()?.numbers().modulus().cloned().unwrap_or_default())
    }

    /// In a domain of prime characteristic p, the `b` with `b^p = a`, if there is one and the ring can find it.
    ///
    /// Square-free decompositions and p-th roots of polynomials need it. The default knows the images of integers.
    fn frobenius_root(&self, a: &Self::Element) -> Option<Self::Element> {
        (self.is_zero(a) || self.is_one(a) || self.lift_integer(a).is_some()).then(|| a.clone())
    }

    /// Which of Z, Q and Z/n the ring is, if any. This opens the word-size and modular paths.
    ///
    /// A ring that answers also overrides [`lift`](Self::lift), which must then succeed on every element.
    fn number_system(&self) -> Option<NumberSystem> {
        None
    }

    /// The ring as numbers with generators and relations. The default follows [`number_system`](Self::number_system).
    ///
    /// A ring that has generators also overrides [`coordinates`](Self::coordinates) and
    /// [`from_coordinates`](Self::from_coordinates), which must then succeed on every element.
    fn presentation(&self) -> Option<Presentation> {
        self.number_system().map(Presentation::new)
    }

    /// `a` as a polynomial in the generators of the [`presentation`](Self::presentation), if there is one.
    fn coordinates(&self, a: &Self::Element) -> Option<Coordinates> {
        let lift = self.number_system().and(self.lift(a))?;
        Some(if lift.is_zero() { Vec::new() } else { vec![(Vec::new(), lift)] })
    }

    /// The element that has these [`coordinates`](Self::coordinates), if there is one.
    #[expect(clippy::wrong_self_convention, reason = "a ring makes its elements")]
    fn from_coordinates(&self, coordinates: &[(Vec<u64>, BigRational)]) -> Option<Self::Element> {
        match coordinates {
            [] => Some(self.zero()),
            [(exponents, number)] if exponents.is_empty() => self.rational(number.clone()).ok(),
            _ => None,
        }
    }

    /// For a field of fractions, the [`presentation`](Self::presentation) of the domain of its numerators.
    ///
    /// A ring that answers also overrides [`fraction_coordinates`](Self::fraction_coordinates), and makes the
    /// elements of the domain in [`from_coordinates`](Self::from_coordinates).
    fn domain_presentation(&self) -> Option<Presentation> {
        None
    }

    /// A numerator and a denominator of `a`, in the [`domain_presentation`](Self::domain_presentation).
    fn fraction_coordinates(&self, _a: &Self::Element) -> Option<[Coordinates; 2]> {
        None
    }

    /// About the decimal digits that it takes to hold `a`, all its parts together. The limits go by it.
    ///
    /// The default measures the [`lift`](Self::lift) or else the type, so a ring whose elements grow overrides it.
    fn element_size(&self, a: &Self::Element) -> f64 {
        match self.lift(a) {
            Some(lift) => 1.0 + cost::digits(lift.numer().magnitude()) + cost::digits(lift.denom().magnitude()),
            None => cost::digits_of_bytes(size_of::<Self::Element>()),
        }
    }

    /// About the [steps](Quantity::Steps) of one [`add_product`](Self::add_product) on short elements.
    /// It guides the choice of methods and the use of threads. No answer depends on it.
    ///
    /// The default knows Z, Q and Z/n. Other elements count as words unless they own memory.
    fn product_cost(&self) -> f64 {
        cost::product(self.number_system(), !std::mem::needs_drop::<Self::Element>())
    }

    /// The bits that a sum keeps if the arithmetic rounds, as floating point does, and `None` if it is exact.
    ///
    /// The default is `None` for a ring that states its [`characteristic`](Self::characteristic) or has no half, and
    /// else the least k up to 128 for which 1 + 2^-k is 1.
    fn precision(&self) -> Option<u32> {
        if self.characteristic().is_some() {
            return None;
        }
        let (one, half) = (self.one(), self.inverse(&self.natural(2)).ok()?);
        let mut tiny = one.clone();
        (1..=128).find(|_| {
            tiny = self.mul(&tiny, &half);
            self.add(&one, &tiny) == one
        })
    }

    /// The element that a value of the type stands for: 9 is 2 in Z/7. Whatever stores a caller's values applies it.
    fn canonical(&self, a: Self::Element) -> Self::Element {
        a
    }

    /// A rational number whose image is `a`, if the ring knows one. In Z/n it is an integer in `0..n`.
    fn lift(&self, _a: &Self::Element) -> Option<BigRational> {
        None
    }

    /// The [`lift`](Self::lift) of `a`, if it is an integer.
    fn lift_integer(&self, a: &Self::Element) -> Option<BigInt> {
        self.lift(a).filter(BigRational::is_integer).map(|lift| lift.into_raw().0)
    }

    /// The [`lift`](Self::lift) of `a`, if it is a natural number below 2^64.
    fn lift_word(&self, a: &Self::Element) -> Option<u64> {
        self.lift_integer(a)?.to_u64()
    }

    /// The element that `name` stands for in an expression, such as `t` in `Q[t]`.
    fn generator(&self, _name: &str) -> Option<Self::Element> {
        None
    }

    /// Writes `a`, by default as `Debug` does. Text in the expression syntax can be read back.
    ///
    /// # Errors
    /// Those of `out`.
    fn write(&self, a: &Self::Element, out: &mut dyn fmt::Write) -> fmt::Result {
        write!(out, "{a:?}")
    }

    /// `a` as [`write`](Self::write) gives it.
    fn display(&self, a: &Self::Element) -> impl fmt::Display {
        fmt::from_fn(move |out| self.write(a, out))
    }

    /// The text in which serde stores `a`, by default that of [`write`](Self::write).
    fn save(&self, a: &Self::Element) -> String {
        self.display(a).to_string()
    }

    /// The element that [`save`](Self::save) gave as `text`. With `None`, the text is read as an expression.
    ///
    /// A ring whose elements are not written as expressions overrides this, often as `text.parse().ok()`.
    fn load(&self, _text: &str) -> Option<Self::Element> {
        None
    }

    /// The ring's name in messages, such as `Z/4`.
    fn name(&self) -> String {
        format!("{self:?}")
    }
}

pub(crate) fn by_squaring<R: Ring>(ring: &R, a: &R::Element, exponent: u64) -> R::Element {
    let Some(top) = exponent.checked_ilog2() else { return ring.one() };
    (0..top).rev().fold(a.clone(), |power, bit| {
        let square = ring.mul(&power, &power);
        if exponent >> bit & 1 == 1 { ring.mul(&square, a) } else { square }
    })
}
