//! The quotient by a triangular set, as a ring.

mod arithmetic;
mod characteristic;
mod inverse;
mod minimal;
mod product;
mod trace;

use std::fmt;
use std::sync::Arc;

use girard_poly::{Polynomial, QuotientRing};
use girard_ring::{Control, Error, Quantity, Result, Ring};
use girard_syntax::{Expression, interpret_element};

pub use inverse::Inversion;

use crate::TriangularSet;

/// The quotient of a polynomial ring by a [`TriangularSet`]: a tower of extensions, one for each variable.
///
/// It is a [`Ring`], and a free module over its base on the monomials in normal form. Elements are stored densely, and
/// a product costs up to the square of the [`dimension`](Self::dimension).
///
/// ```
/// # use girard_poly::PolynomialRing;
/// # use girard_ring::{Integers, Ring};
/// # use girard_triangular::TriangularSet;
/// let ring = PolynomialRing::new(Integers, ["y", "x"]);
/// let tower = TriangularSet::parse(&ring, ["y^2 - x", "x^2 - 2"])?.tower()?;
/// let unit = tower.parse("y - 1")?;
/// assert_eq!(tower.norm(&unit)?, (-1).into());
/// assert_eq!(tower.try_inverse(&unit)?, tower.parse("(y + 1)*(x + 1)")?);
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone)]
pub struct Tower<R: Ring> {
    shared: Arc<Shared<R>>,
    /// How many levels are in use. Algorithms that go down the tower work in lower ones.
    height: usize,
}

struct Shared<R: Ring> {
    set: TriangularSet<R>,
    /// From the least variable up, without those of degree 1, which no normal form contains.
    levels: Vec<Level<R::Element>>,
    /// The lowest level again, if its degree is high enough for the fast products of polynomials.
    ground: Option<QuotientRing<R>>,
}

/// One extension of the tower.
struct Level<E> {
    variable: usize,
    /// The dimension of the tower below.
    stride: usize,
    /// The coefficients, from the constant up, of what the first power that is not in normal form reduces to.
    tail: Vec<TowerElement<E>>,
}

impl<E> Level<E> {
    fn degree(&self) -> usize {
        self.tail.len()
    }

    /// The coefficients of the polynomial of the lowest level, from the constant up.
    fn relation_over(&self, base: &impl Ring<Element = E>) -> Vec<E> {
        let negated = |c: &TowerElement<E>| c.0.first().map_or_else(|| base.zero(), |c| base.neg(c));
        self.tail.iter().map(negated).chain([base.one()]).collect()
    }
}

/// An element of a [`Tower`]. [`Tower::representative`] gives its normal form.
//
// These are its coordinates on the monomials in increasing lexicographic order, without trailing zeros, so that an
// element of a lower level is stored the same way at every level.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TowerElement<E>(Vec<E>);

impl<R: Ring> TriangularSet<R> {
    /// The quotient by the set.
    ///
    /// # Errors
    /// [`Error::Invalid`] if a variable is free (a parameter belongs in the base ring), and those of [`Control`].
    pub fn tower(&self) -> Result<Tower<R>> {
        let (names, rules) = (self.ring().variable_names(), self.rules());
        if let Some(free) = (0..names.len()).find(|&v| rules.get(v).is_none_or(|rule| rule.variable != v)) {
            let name = &names[free];
            return Err(Error::Invalid(format!("the quotient has infinite dimension: nothing is monic in {name}")));
        }
        let control = Control::current();
        let dimension: f64 = rules.iter().map(|rule| rule.degree as f64).product();
        control.admit(Quantity::Degree, dimension)?;
        if dimension > isize::MAX as f64 {
            return Err(Error::Overflow("the dimension of the tower"));
        }
        let (mut levels, mut stride) = (vec![], 1);
        for rule in rules.iter().rev().filter(|rule| rule.degree > 1) {
            let mut tail = vec![TowerElement(vec![]); rule.degree as usize];
            for (exponent, c) in &rule.tail {
                tail[*exponent as usize] = coordinates(&levels, &self.normal_form(c)?);
            }
            levels.push(Level { variable: rule.variable, stride, tail });
            stride *= rule.degree as usize;
        }
        let ground = product::fast_ground(self.base(), &levels);
        Ok(Tower { height: levels.len(), shared: Arc::new(Shared { set: self.clone(), levels, ground }) })
    }
}

fn coordinates<R: Ring>(levels: &[Level<R::Element>], normal_form: &Polynomial<R>) -> TowerElement<R::Element> {
    let mut coordinates = vec![];
    for (monomial, c) in normal_form.terms() {
        let index: usize = levels.iter().map(|level| monomial.exponent(level.variable) as usize * level.stride).sum();
        coordinates.resize(coordinates.len().max(index + 1), normal_form.base().zero());
        coordinates[index] = c.clone();
    }
    TowerElement(coordinates)
}

impl<R: Ring> Tower<R> {
    /// The set that defines the tower.
    pub fn set(&self) -> &TriangularSet<R> {
        &self.shared.set
    }

    /// The ring of the coefficients.
    pub fn base(&self) -> &R {
        self.set().base()
    }

    /// The rank over the base: the product of the set's degrees.
    pub fn dimension(&self) -> usize {
        self.levels().last().map_or(1, |top| top.stride * top.degree())
    }

    /// The image of an element of the base.
    pub fn constant(&self, c: R::Element) -> TowerElement<R::Element> {
        self.trimmed(vec![self.base().canonical(c)])
    }

    /// `a` as an element of the base, if it is one.
    pub fn as_constant(&self, a: &TowerElement<R::Element>) -> Option<R::Element> {
        (a.0.len() <= 1).then(|| self.constant_term(a))
    }

    /// The class of `p`.
    ///
    /// # Errors
    /// As [`TriangularSet::normal_form`].
    pub fn reduce(&self, p: &Polynomial<R>) -> Result<TowerElement<R::Element>> {
        Ok(coordinates(self.levels(), &self.set().normal_form(p)?))
    }

    /// Reads an element. Its divisions and powers are those of the tower.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// # use girard_ring::Rationals;
    /// # use girard_triangular::TriangularSet;
    /// let tower = TriangularSet::parse(&PolynomialRing::new(Rationals, ["x"]), ["x^2 - 2"])?.tower()?;
    /// assert_eq!(tower.representative(&tower.parse("1/(x + 1)^2")?).to_string(), "-2*x + 3");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`Expression::parse`] and of [`interpret`](Self::interpret).
    pub fn parse(&self, text: &str) -> Result<TowerElement<R::Element>> {
        self.interpret(&Expression::parse(text)?)
    }

    /// As [`parse`](Self::parse), for an expression that is already read.
    ///
    /// # Errors
    /// An unknown name, a division that the tower does not have, or a power over the limits.
    pub fn interpret(&self, expression: &Expression) -> Result<TowerElement<R::Element>> {
        interpret_element(self, expression)
    }

    /// The polynomial in normal form whose class is `a`.
    pub fn representative(&self, a: &TowerElement<R::Element>) -> Polynomial<R> {
        let ring = self.set().ring();
        let monomial = |index: usize| {
            let mut exponents = vec![0; ring.variable_names().len()];
            for level in self.levels() {
                exponents[level.variable] = (index / level.stride % level.degree()) as u64;
            }
            exponents
        };
        let terms = a.0.iter().enumerate().filter(|(_, c)| !self.base().is_zero(c));
        ring.from_terms(terms.map(|(index, c)| (monomial(index), c.clone())))
    }

    fn levels(&self) -> &[Level<R::Element>] {
        &self.shared.levels[..self.height]
    }

    /// The top level and the tower below it, unless this is the base.
    fn split(&self) -> Option<(&Level<R::Element>, Self)> {
        Some((self.levels().last()?, Self { shared: self.shared.clone(), height: self.height - 1 }))
    }

    /// The coefficients in this tower of an element of the level above, from the constant up.
    fn coefficients(&self, a: &TowerElement<R::Element>) -> Vec<TowerElement<R::Element>> {
        a.0.chunks(self.dimension()).map(|chunk| self.trimmed(chunk.to_vec())).collect()
    }

    fn scale(&self, a: &TowerElement<R::Element>, factor: &R::Element) -> TowerElement<R::Element> {
        self.trimmed(a.0.iter().map(|c| self.base().mul(c, factor)).collect())
    }

    fn constant_term(&self, a: &TowerElement<R::Element>) -> R::Element {
        a.0.first().cloned().unwrap_or_else(|| self.base().zero())
    }

    fn trimmed(&self, mut coordinates: Vec<R::Element>) -> TowerElement<R::Element> {
        coordinates.truncate(trim(self.base(), &coordinates).len());
        TowerElement(coordinates)
    }

    /// Admits a job of this many dense products.
    fn admit_products(&self, count: f64, control: &Control) -> Result<()> {
        control.admit(Quantity::Steps, count * (self.dimension() as f64).powi(2))
    }
}

fn trim<'a, R: Ring>(ring: &R, coordinates: &'a [R::Element]) -> &'a [R::Element] {
    &coordinates[..coordinates.iter().rposition(|c| !ring.is_zero(c)).map_or(0, |last| last + 1)]
}

impl<R: Ring> PartialEq for Tower<R> {
    fn eq(&self, other: &Self) -> bool {
        self.height == other.height && (Arc::ptr_eq(&self.shared, &other.shared) || self.set() == other.set())
    }
}

impl<R: Ring<Element: Eq> + Eq> Eq for Tower<R> {}

impl<R: Ring> fmt::Debug for Tower<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Tower").field(&self.name()).finish()
    }
}

#[cfg(feature = "laws")]
impl<R: girard_ring::laws::Sample> girard_ring::laws::Sample for Tower<R> {
    type Seed = Vec<R::Seed>;

    fn sample(&self, seed: &Self::Seed) -> Self::Element {
        self.trimmed(seed.iter().take(self.dimension()).map(|c| self.base().sample(c)).collect())
    }
}
