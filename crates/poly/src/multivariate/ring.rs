//! Rings of polynomials in named variables.

use std::fmt;
use std::sync::Arc;

use girard_ring::{
    BigRational, ContainsRationals, Control, Coordinates, DivisionFailure, Error, IntegralDomain, Presentation, Result,
    Ring,
};
use itertools::Itertools;
use num_bigint::{BigInt, BigUint};
use smallvec::SmallVec;

use super::Polynomial;
use super::exponents::{Exponents, Power};
use super::sum::Sign;
use super::tree::Tree;
use crate::stop::or_panic;
use crate::{cost, description};

/// The ring of polynomials in named variables over a `base` ring. It is cheap to clone.
///
/// Variables are listed from the greatest to the least, and methods refer to them by position.
/// It is a [`Ring`] itself, so its polynomials can be the coefficients, or parameters, of anything else.
///
/// Any text can name a variable, but polynomials read back only if the names pass [`girard_syntax::check_names`].
///
/// ```
/// use girard_poly::PolynomialRing;
/// use girard_ring::Integers;
///
/// let ring = PolynomialRing::new(Integers, ["x", "y"]);
/// let [x, y] = ring.generators();
/// assert_eq!(((&x + &y) * (x - y)).to_string(), "x^2 - y^2");
/// ```
#[derive(Clone)]
pub struct PolynomialRing<R>(Arc<Definition<R>>);

struct Definition<R> {
    base: R,
    variables: Arc<Variables>,
}

struct Variables {
    names: Vec<String>,
    /// Their positions, in the order of their names.
    alphabetical: Vec<usize>,
}

impl Variables {
    fn new(names: Vec<String>) -> Result<Arc<Self>> {
        let mut alphabetical: Vec<usize> = (0..names.len()).collect();
        alphabetical.sort_unstable_by_key(|&at| &names[at]);
        match alphabetical.windows(2).find(|pair| names[pair[0]] == names[pair[1]]) {
            Some(pair) => Err(Error::Invalid(format!("the variable {} is listed twice", names[pair[0]]))),
            None => Ok(Arc::new(Self { names, alphabetical })),
        }
    }

    fn position(&self, name: &str) -> Option<usize> {
        self.alphabetical.binary_search_by_key(&name, |&at| &self.names[at]).ok().map(|rank| self.alphabetical[rank])
    }
}

fn owned(names: impl IntoIterator<Item: AsRef<str>>) -> Vec<String> {
    let mut list = Vec::new();
    for name in names {
        list.push(name.as_ref().to_owned());
    }
    list
}

impl<R: Ring> PolynomialRing<R> {
    /// The polynomials in `variables` over `base`.
    ///
    /// # Panics
    /// If a name is repeated. [`try_new`](Self::try_new) reports that instead.
    pub fn new(base: R, variables: impl IntoIterator<Item: AsRef<str>>) -> Self {
        or_panic(Self::try_new(base, variables))
    }

    /// The polynomials in `variables` over `base`.
    ///
    /// # Errors
    /// [`Error::Invalid`] if a name is repeated.
    pub fn try_new(base: R, variables: impl IntoIterator<Item: AsRef<str>>) -> Result<Self> {
        Ok(Self(Arc::new(Definition { base, variables: Variables::new(owned(variables))? })))
    }

    /// The ring of coefficients.
    pub fn base(&self) -> &R {
        &self.0.base
    }

    /// The names of the variables, from the greatest to the least.
    pub fn variable_names(&self) -> &[String] {
        &self.0.variables.names
    }

    /// The position of the variable called `name`.
    pub fn position(&self, name: &str) -> Option<usize> {
        self.0.variables.position(name)
    }

    /// The variable at `position`.
    ///
    /// # Panics
    /// If the ring has no such variable.
    pub fn variable(&self, position: usize) -> Polynomial<R> {
        self.assert_variable(position);
        self.element(Tree::constant(self.base(), self.base().one()).under(Power { variable: position, exponent: 1 }))
    }

    /// The first `N` variables, as in `let [x, y] = ring.generators()`.
    ///
    /// # Panics
    /// If the ring has fewer.
    pub fn generators<const N: usize>(&self) -> [Polynomial<R>; N] {
        std::array::from_fn(|position| self.variable(position))
    }

    /// The constant `c`.
    pub fn constant(&self, c: R::Element) -> Polynomial<R> {
        self.element(Tree::constant(self.base(), c))
    }

    /// `c` times the monomial with these `exponents`.
    ///
    /// # Panics
    /// If it has a variable that the ring lacks.
    pub fn term(&self, c: R::Element, exponents: impl Into<Exponents>) -> Polynomial<R> {
        self.from_terms([(exponents, c)])
    }

    /// The sum of `terms`, each its exponents and its coefficient. They may repeat and come in any order.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let ring = PolynomialRing::new(girard_ring::Integers, ["x", "y"]);
    /// assert_eq!(ring.from_terms([([0, 1], (-1).into()), ([2, 1], 3.into())]).to_string(), "3*x^2*y - y");
    /// ```
    ///
    /// # Panics
    /// If a term has a variable that the ring lacks.
    pub fn from_terms<M: Into<Exponents>>(&self, terms: impl IntoIterator<Item = (M, R::Element)>) -> Polynomial<R> {
        let mut list = Vec::new();
        for (exponents, c) in terms {
            list.push((exponents.into(), c));
        }
        self.sum_of_terms(list)
    }

    pub(super) fn sum_of_terms(&self, terms: Vec<(Exponents, R::Element)>) -> Polynomial<R> {
        for (monomial, _) in &terms {
            if let Some(last) = monomial.0.last() {
                self.assert_variable(last.variable);
            }
        }
        self.element(Tree::from_terms(self.base(), terms))
    }

    /// The sum of `summands`, in a time that does not grow with the length of the partial sums.
    ///
    /// # Panics
    /// If one belongs to another ring.
    pub fn sum(&self, summands: impl IntoIterator<Item = Polynomial<R>>) -> Polynomial<R> {
        let trees = summands.into_iter().inspect(|f| self.assert_owns(f)).map(|f| f.tree);
        self.element(Tree::sum(self.base(), trees))
    }

    /// The ring of the same variables over another base.
    pub(super) fn over<S: Ring>(&self, base: S) -> PolynomialRing<S> {
        PolynomialRing(Arc::new(Definition { base, variables: self.0.variables.clone() }))
    }

    pub(super) fn element(&self, tree: Tree<R::Element>) -> Polynomial<R> {
        Polynomial { ring: self.clone(), tree }
    }

    pub(super) fn assert_variable(&self, position: usize) {
        assert!(position < self.variable_names().len(), "{} has no variable at position {position}", self.name());
    }

    pub(super) fn assert_owns(&self, f: &Polynomial<R>) {
        or_panic(Error::unless_same_ring(self, f.ring()));
    }
}

impl<R: Ring> PartialEq for PolynomialRing<R> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || (self.base() == other.base() && self.variable_names() == other.variable_names())
    }
}

impl<R: Ring + Eq> Eq for PolynomialRing<R> {}

impl<R: Ring> fmt::Debug for PolynomialRing<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.name())
    }
}

impl<R: Ring> Ring for PolynomialRing<R> {
    type Element = Polynomial<R>;

    fn zero(&self) -> Polynomial<R> {
        self.element(Tree::ZERO)
    }

    fn one(&self) -> Polynomial<R> {
        self.constant(self.base().one())
    }

    fn add(&self, a: &Polynomial<R>, b: &Polynomial<R>) -> Polynomial<R> {
        a + b
    }

    fn neg(&self, a: &Polynomial<R>) -> Polynomial<R> {
        -a
    }

    fn mul(&self, a: &Polynomial<R>, b: &Polynomial<R>) -> Polynomial<R> {
        a * b
    }

    fn sub(&self, a: &Polynomial<R>, b: &Polynomial<R>) -> Polynomial<R> {
        a - b
    }

    fn pow(&self, a: &Polynomial<R>, exponent: u64) -> Polynomial<R> {
        a.pow(exponent)
    }

    fn checked_mul(&self, a: &Polynomial<R>, b: &Polynomial<R>) -> Result<Polynomial<R>> {
        a.checked_mul(b)
    }

    fn checked_pow(&self, a: &Polynomial<R>, exponent: u64) -> Result<Polynomial<R>> {
        a.checked_pow(exponent)
    }

    fn is_zero(&self, a: &Polynomial<R>) -> bool {
        a.is_zero()
    }

    fn is_one(&self, a: &Polynomial<R>) -> bool {
        a.as_constant().is_some_and(|c| self.base().is_one(&c))
    }

    fn add_assign(&self, sum: &mut Polynomial<R>, a: &Polynomial<R>) {
        *sum += a;
    }

    fn sub_assign(&self, sum: &mut Polynomial<R>, a: &Polynomial<R>) {
        *sum -= a;
    }

    fn add_multiple(&self, sum: &mut Polynomial<R>, a: &Polynomial<R>, n: i64) {
        sum.ring.assert_owns(a);
        match n {
            -1 => sum.tree.accumulate(self.base(), Sign::Minus, &a.tree),
            1 => sum.tree.accumulate(self.base(), Sign::Plus, &a.tree),
            _ => *sum += a.scale(&self.base().integer(n)),
        }
    }

    fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a Self::Element, &'a Self::Element)>) -> Polynomial<R>
    where
        Self: 'a,
    {
        let mut trees: SmallVec<[_; 8]> = SmallVec::new();
        for (f, g) in pairs {
            self.assert_owns(f);
            self.assert_owns(g);
            trees.push([&f.tree, &g.tree]);
        }
        self.element(or_panic(self.sum_of_products(&trees, &Control::unlimited())))
    }

    fn natural(&self, n: u64) -> Polynomial<R> {
        self.constant(self.base().natural(n))
    }

    fn integer(&self, n: i64) -> Polynomial<R> {
        self.constant(self.base().integer(n))
    }

    fn big_integer(&self, n: BigInt) -> Polynomial<R> {
        self.constant(self.base().big_integer(n))
    }

    fn rational(&self, q: BigRational) -> Result<Polynomial<R>> {
        Ok(self.constant(self.base().rational(q)?))
    }

    fn inverse(&self, a: &Polynomial<R>) -> Result<Polynomial<R>, DivisionFailure> {
        a.inverse()
    }

    fn divide(&self, a: &Polynomial<R>, b: &Polynomial<R>) -> Result<Polynomial<R>, DivisionFailure> {
        a.exact_quotient(b)
    }

    fn try_divide(&self, a: &Polynomial<R>, b: &Polynomial<R>) -> Result<Polynomial<R>> {
        a.try_divide(b)
    }

    fn characteristic(&self) -> Option<BigUint> {
        self.base().characteristic()
    }

    fn frobenius_root(&self, a: &Polynomial<R>) -> Option<Polynomial<R>> {
        match a.as_constant() {
            Some(c) => Some(self.constant(self.base().frobenius_root(&c)?)),
            None => a.characteristic_root(a.prime_characteristic()?).ok(),
        }
    }

    fn presentation(&self) -> Option<Presentation> {
        Some(self.base().presentation()?.with_parameters(self.variable_names().len()))
    }

    fn coordinates(&self, a: &Polynomial<R>) -> Option<Coordinates> {
        let (base, count) = (self.base(), self.variable_names().len());
        let mut terms = base.coordinates(&base.zero())?;
        for (monomial, c) in a.terms() {
            description::append(&mut terms, base.coordinates(c)?, &monomial.to_vec(count));
        }
        Some(terms)
    }

    fn from_coordinates(&self, coordinates: &[(Vec<u64>, BigRational)]) -> Option<Polynomial<R>> {
        let mut terms = Vec::new();
        for (exponents, c) in description::split(coordinates, self.variable_names().len())? {
            terms.push((exponents.into(), self.base().from_coordinates(&c)?));
        }
        Some(self.sum_of_terms(terms))
    }

    fn element_size(&self, a: &Polynomial<R>) -> f64 {
        let mut size = 0.0;
        for (monomial, c) in a.terms() {
            size += monomial.0.len() as f64 + self.base().element_size(c);
        }
        size
    }

    fn product_cost(&self) -> f64 {
        cost::short_product(self.base())
    }

    fn precision(&self) -> Option<u32> {
        self.base().precision()
    }

    /// Where the base has a form of its own, each term gives its exponents and then its coefficient.
    fn save(&self, a: &Polynomial<R>) -> String {
        if !description::has_own_form(self.base()) {
            return a.to_string();
        }
        let exponents = |monomial: Exponents| monomial.to_vec(self.variable_names().len()).iter().join(",");
        description::join(a.terms().flat_map(|(monomial, c)| [exponents(monomial), self.base().save(c)]).collect())
    }

    fn load(&self, text: &str) -> Option<Polynomial<R>> {
        let mut terms = Vec::new();
        for term in description::parts(text)?.chunks(2) {
            let exponents: Vec<u64> = term[0].split_terminator(',').map(|k| k.parse().ok()).collect::<Option<_>>()?;
            let c = self.base().load(term.get(1)?).filter(|_| exponents.len() == self.variable_names().len())?;
            terms.push((exponents.into(), c));
        }
        Some(self.sum_of_terms(terms))
    }

    fn lift(&self, a: &Polynomial<R>) -> Option<BigRational> {
        self.base().lift(&a.as_constant()?)
    }

    fn generator(&self, name: &str) -> Option<Polynomial<R>> {
        let variable = self.position(name).map(|position| self.variable(position));
        variable.or_else(|| Some(self.constant(self.base().generator(name)?)))
    }

    fn write(&self, a: &Polynomial<R>, out: &mut dyn fmt::Write) -> fmt::Result {
        write!(out, "{a}")
    }

    fn name(&self) -> String {
        format!("{}[{}]", self.base().name(), self.variable_names().join(","))
    }
}

impl<R: IntegralDomain> IntegralDomain for PolynomialRing<R> {}

impl<R: ContainsRationals> ContainsRationals for PolynomialRing<R> {}
