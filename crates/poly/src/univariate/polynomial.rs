//! A polynomial, its parts and its values.

use girard_ring::{Result, Ring};

use super::{UnivariateRing, slices};

/// A polynomial in one variable, stored as the list of all its coefficients. [`UnivariateRing`] makes them.
///
/// The operators `+`, `-` and `*` take values and references.
///
/// ```
/// use girard_poly::UnivariateRing;
/// use girard_ring::Integers;
///
/// let f = UnivariateRing::new(Integers, "x").from_integers([3, -7, 0, 1]);
/// assert_eq!(f.degree(), Some(3));
/// assert_eq!(f.evaluate(&2.into()), (-3).into());
/// assert_eq!((&f - f.derivative()).to_string(), "x^3 - 3*x^2 - 7*x + 10");
/// ```
///
/// # Panics
/// Operators, and the methods without a `Result` that take a second polynomial, panic on operands of different
/// rings. [`checked_add`](Self::checked_add) and its like return an error instead.
#[derive(Clone, PartialEq)]
pub struct Univariate<R: Ring> {
    pub(super) ring: UnivariateRing<R>,
    /// From the constant up. The last is not zero.
    pub(super) coefficients: Vec<R::Element>,
}

impl<R: Ring<Element: Eq>> Eq for Univariate<R> {}

impl<R: Ring<Element: std::hash::Hash>> std::hash::Hash for Univariate<R> {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.coefficients.hash(state);
    }
}

impl<R: Ring> Univariate<R> {
    /// The ring that the polynomial belongs to.
    pub fn ring(&self) -> &UnivariateRing<R> {
        &self.ring
    }

    /// The ring of the coefficients.
    pub fn base(&self) -> &R {
        self.ring.base()
    }

    /// The coefficients, from the constant up to the leading one. Zero has none.
    pub fn coefficients(&self) -> &[R::Element] {
        &self.coefficients
    }

    /// The [`coefficients`](Self::coefficients), by value.
    pub fn into_coefficients(self) -> Vec<R::Element> {
        self.coefficients
    }

    /// The coefficient of `x^degree`.
    pub fn coefficient(&self, degree: usize) -> R::Element {
        self.coefficients.get(degree).cloned().unwrap_or_else(|| self.base().zero())
    }

    /// The coefficient of the highest power. Zero has none.
    pub fn leading_coefficient(&self) -> Option<&R::Element> {
        self.coefficients.last()
    }

    /// The degree. Zero has none.
    pub fn degree(&self) -> Option<usize> {
        self.coefficients.len().checked_sub(1)
    }

    /// Whether this is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// Whether the leading coefficient is 1.
    pub fn is_monic(&self) -> bool {
        self.leading_coefficient().is_some_and(|leading| self.base().is_one(leading))
    }

    /// The value of a polynomial in which the variable does not occur.
    pub fn as_constant(&self) -> Option<R::Element> {
        self.is_constant().then(|| self.coefficient(0))
    }

    pub(crate) fn is_constant(&self) -> bool {
        self.coefficients.len() <= 1
    }

    /// The value at `point`, by Horner's rule.
    pub fn evaluate(&self, point: &R::Element) -> R::Element {
        let (base, point) = (self.base(), &self.base().canonical(point.clone()));
        self.coefficients.iter().rev().fold(base.zero(), |higher, coefficient| {
            let mut value = base.mul(&higher, point);
            base.add_assign(&mut value, coefficient);
            value
        })
    }

    /// The formal derivative. In characteristic p, that of `x^p` is zero.
    #[must_use]
    pub fn derivative(&self) -> Self {
        self.ring.element(slices::derivative(self.base(), &self.coefficients))
    }

    /// `self(inner)`, in the ring of `inner`.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let ring = UnivariateRing::new(girard_ring::Integers, "x");
    /// let shifted = ring.from_integers([-2, 0, 1]).compose(&ring.from_integers([1, 1]));
    /// assert_eq!(shifted.to_string(), "x^2 + 2*x - 1");
    /// ```
    ///
    /// # Panics
    /// If the two have different coefficient rings.
    #[must_use]
    pub fn compose(&self, inner: &Self) -> Self {
        assert!(self.base() == inner.base(), "cannot compose over {} and {}", self.base().name(), inner.base().name());
        // Joining neighbours with inner, inner², inner⁴, ... keeps the products balanced, unlike Horner's rule.
        let mut blocks: Vec<Self> = self.coefficients.iter().map(|c| inner.ring.constant(c.clone())).collect();
        let mut power = inner.clone();
        while blocks.len() > 1 {
            let join = |pair: &[Self]| pair.get(1).map_or_else(|| pair[0].clone(), |high| &pair[0] + high * &power);
            blocks = blocks.chunks(2).map(join).collect();
            if blocks.len() > 1 {
                power = &power * &power;
            }
        }
        blocks.pop().unwrap_or_else(|| inner.ring.zero())
    }

    /// The polynomial over `base` whose coefficients are the images of these, in a variable of the same name.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// # use girard_ring::{Integers, PrimeField, Ring};
    /// let f = UnivariateRing::new(Integers, "x").from_integers([3, -1, 7]);
    /// let field = PrimeField::new(7)?;
    /// assert_eq!(f.map_coefficients(field, |c| field.big_integer(c.clone())).to_string(), "6*x + 3");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn map_coefficients<S: Ring>(&self, base: S, image: impl FnMut(&R::Element) -> S::Element) -> Univariate<S> {
        UnivariateRing::new(base, self.ring.variable_name()).polynomial(self.coefficients.iter().map(image))
    }

    /// [`map_coefficients`](Self::map_coefficients) with a map that can fail.
    ///
    /// # Errors
    /// The first error of `image`.
    pub fn try_map_coefficients<S: Ring>(
        &self,
        base: S,
        mut image: impl FnMut(&R::Element) -> Result<S::Element>,
    ) -> Result<Univariate<S>> {
        let mut images = Vec::new();
        for c in &self.coefficients {
            images.push(image(c)?);
        }
        Ok(UnivariateRing::new(base, self.ring.variable_name()).polynomial(images))
    }
}
