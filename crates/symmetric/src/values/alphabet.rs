//! Finitely many letters, known only through their symmetric functions.

use girard_poly::{Univariate, UnivariateRing};
use girard_ring::{Control, Quantity, Result, Ring};

use super::CompleteValues;

/// n letters that need not lie in the ring, such as the roots of a polynomial, known by their symmetric functions.
///
/// It converts lists of values, numeric or symbolic, among the elementary functions, the power sums, the complete
/// functions and a polynomial's coefficients. Every list starts at degree 1, and n values give n letters.
///
/// ```
/// use girard_poly::PolynomialRing;
/// use girard_ring::Rationals;
/// use girard_symmetric::Alphabet;
///
/// let ring = PolynomialRing::new(Rationals, ["p1", "p2"]);
/// let pair = Alphabet::from_power_sums(ring.clone(), &ring.generators::<2>())?;
/// assert_eq!(pair.elementary()[1], ring.parse("(p1^2 - p2)/2")?);
/// assert_eq!(pair.power_sums(3)?[2], ring.parse("(3*p1*p2 - p1^3)/2")?);
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Alphabet<R: Ring> {
    base: R,
    elementary: Vec<R::Element>,
}

impl<R: Ring> Alphabet<R> {
    /// The letters whose elementary symmetric functions are e₁, …, eₙ.
    pub fn from_elementary(base: R, elementary: &[R::Element]) -> Self {
        Self { elementary: elementary.iter().map(|e| base.canonical(e.clone())).collect(), base }
    }

    /// The letters whose complete symmetric functions start with h₁, …, hₙ.
    ///
    /// # Errors
    /// The errors of [`Control`].
    pub fn from_complete(base: R, complete: &[R::Element]) -> Result<Self> {
        // The relation between the two sequences is symmetric in them.
        let elementary = Self::from_elementary(base.clone(), complete).complete(complete.len())?;
        Ok(Self { base, elementary })
    }

    /// The letters whose power sums start with p₁, …, pₙ.
    ///
    /// # Errors
    /// Newton's identities divide by 1, …, n: the error names the first of them that the ring cannot divide by.
    pub fn from_power_sums(base: R, power_sums: &[R::Element]) -> Result<Self> {
        let mut alphabet = Self::from_roots(&UnivariateRing::new(base, "x").from_power_sums(power_sums)?)?;
        alphabet.elementary.resize(power_sums.len(), alphabet.base.zero());
        Ok(alphabet)
    }

    /// The letters that are these `points` of the ring.
    pub fn from_points(base: R, points: &[R::Element]) -> Self {
        let f = UnivariateRing::new(base.clone(), "x").from_roots(points);
        let signed = |k: usize| {
            base.mul(&base.integer(if k.is_multiple_of(2) { 1 } else { -1 }), &f.coefficient(points.len() - k))
        };
        Self { elementary: (1..=points.len()).map(signed).collect(), base }
    }

    /// The roots of `f`, with their multiplicities.
    ///
    /// # Errors
    /// [`Error::NotMonic`](girard_ring::Error::NotMonic) if `f` cannot be divided by its leading coefficient.
    pub fn from_roots(f: &Univariate<R>) -> Result<Self> {
        Ok(Self { base: f.base().clone(), elementary: f.elementary()? })
    }

    /// The ring of the values.
    pub fn base(&self) -> &R {
        &self.base
    }

    /// The number of letters.
    pub fn size(&self) -> usize {
        self.elementary.len()
    }

    /// e₁, …, eₙ. The later ones are zero.
    pub fn elementary(&self) -> &[R::Element] {
        &self.elementary
    }

    /// h₁, …, h_count.
    ///
    /// # Errors
    /// The errors of [`Control`].
    pub fn complete(&self, count: usize) -> Result<Vec<R::Element>> {
        let control = Control::current();
        control.admit(Quantity::Degree, count as f64)?;
        Ok(CompleteValues::new(self, &control).first(count + 1)?[1..].to_vec())
    }

    /// p₁, …, p_count. No division is needed.
    ///
    /// # Errors
    /// The errors of [`Control`].
    pub fn power_sums(&self, count: usize) -> Result<Vec<R::Element>> {
        self.polynomial("x").power_sums(count)
    }

    /// The monic polynomial in `variable` whose roots are the letters.
    pub fn polynomial(&self, variable: &str) -> Univariate<R> {
        UnivariateRing::new(self.base.clone(), variable).from_elementary(&self.elementary)
    }

    /// eₖ for any k.
    pub(super) fn elementary_at(&self, k: u64) -> R::Element {
        match usize::try_from(k) {
            Ok(0) => self.base.one(),
            Ok(k) if k <= self.size() => self.elementary[k - 1].clone(),
            _ => self.base.zero(),
        }
    }
}

impl<R: Ring<Element: Eq> + Eq> Eq for Alphabet<R> {}
