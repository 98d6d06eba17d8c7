//! Fields of finite degree over Q.

mod embedding;

use std::fmt;
use std::sync::Arc;

pub use embedding::Embedding;
use girard_modular::sparse::Tower;
use girard_poly::{Univariate, UnivariateRing};
use girard_ring::{
    BigInt, BigRational, BigUint, ContainsRationals, Control, Coordinates, DivisionFailure, Error, Field,
};
use girard_ring::{Presentation, Rationals, Result, Ring, SumWriter};
use girard_syntax::{Expression, check_names, interpret_element, parse_element};

use crate::ground::{Ground, Scalar};
use crate::presented::{RANK_REFUSAL, is_field};

/// Q with roots of irreducible polynomials adjoined, one after another.
///
/// A tower of any height has this one type, so its height may be chosen at run time. Clones share their data.
///
/// ```
/// use girard_factor::{NumberField, factor};
/// use girard_poly::UnivariateRing;
/// use girard_ring::Rationals;
///
/// let real = NumberField::new(&UnivariateRing::new(Rationals, "r").parse("r^3 - 2")?)?;
/// assert_eq!(real.parse("1/(r - 1)")?.to_string(), "r^2 + r + 1");
/// let field = NumberField::extension(&UnivariateRing::new(real, "w").parse("w^2 + w + 1")?)?;
/// let f = UnivariateRing::new(field, "x").parse("x^3 - 2")?;
/// assert_eq!(factor(&f)?.to_string(), "(x - r)*(x - r*w)*(x + r*w + r)");
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct NumberField {
    ground: Ground,
    tower: Arc<Tower>,
    names: Arc<[String]>,
}

/// An element of a [`NumberField`]. It prints as a polynomial in the generators.
#[derive(Clone)]
pub struct NumberFieldElement {
    value: Scalar,
    names: Arc<[String]>,
}

impl NumberField {
    /// Q with a root of `relation`, named as its variable.
    ///
    /// # Errors
    /// [`Error::Invalid`] if `relation` is not irreducible, and those of [`factor`](crate::factor).
    pub fn new(relation: &Univariate<Rationals>) -> Result<Self> {
        let coefficients = relation.coefficients().iter().cloned().map(Scalar::Rational).collect();
        Self::adjoin(Ground::Rationals, &[], relation.ring().variable_name(), coefficients)?
            .ok_or_else(|| Error::Invalid(format!("{relation} is not irreducible over Q")))
    }

    /// The field of the coefficients of `relation` with a root of it, named as its variable.
    ///
    /// # Errors
    /// As [`new`](Self::new), and [`Error::Invalid`] if the name is taken.
    pub fn extension(relation: &Univariate<Self>) -> Result<Self> {
        let (base, coefficients) = (relation.base(), relation.coefficients().iter().map(|c| c.value.clone()).collect());
        Self::adjoin(base.ground.clone(), &base.names, relation.ring().variable_name(), coefficients)?
            .ok_or_else(|| Error::Invalid(format!("{relation} is not irreducible over {}", base.name())))
    }

    fn adjoin(base: Ground, names: &[String], name: &str, relation: Vec<Scalar>) -> Result<Option<Self>> {
        let names = [names, &[name.into()]].concat();
        check_names(&names)?;
        if relation.len() < 2 {
            return Ok(None);
        }
        let ground = Ground::with_root(&UnivariateRing::new(base, "x").polynomial(relation))?;
        let presented = ground.presentation().as_ref().and_then(Tower::of);
        let (tower, _) = presented.ok_or_else(|| Error::Unavailable(RANK_REFUSAL.into()))?;
        Ok(is_field(&tower, &Control::current())?.then(|| Self { ground, tower: tower.into(), names: names.into() }))
    }

    /// The degree over Q.
    pub fn degree(&self) -> usize {
        self.tower.rank()
    }

    /// The names of the adjoined roots, from the first on.
    pub fn generator_names(&self) -> &[String] {
        &self.names
    }

    /// The root that was adjoined last.
    pub fn root(&self) -> NumberFieldElement {
        self.element(self.ground.root(self.names.len() - 1))
    }

    /// Reads an element. Names are the generators.
    ///
    /// # Errors
    /// As [`parse_element`].
    pub fn parse(&self, text: &str) -> Result<NumberFieldElement> {
        parse_element(self, text)
    }

    /// As [`parse`](Self::parse), for an expression that is already read.
    ///
    /// # Errors
    /// As [`interpret_element`].
    pub fn interpret(&self, expression: &Expression) -> Result<NumberFieldElement> {
        interpret_element(self, expression)
    }

    /// The monic polynomial of least degree over Q that has the root `a`.
    ///
    /// It is the square-free part of the characteristic polynomial, whose power sums are the traces of the powers.
    ///
    /// ```
    /// # use {girard_factor::NumberField, girard_poly::UnivariateRing};
    /// let field = NumberField::new(&UnivariateRing::new(girard_ring::Rationals, "z").parse("z^4 + 1")?)?;
    /// assert_eq!(field.minimal_polynomial(&field.parse("z + 1/z")?, "x")?.to_string(), "x^2 - 2");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of the current [`Control`].
    pub fn minimal_polynomial(&self, a: &NumberFieldElement, variable: &str) -> Result<Univariate<Rationals>> {
        let (ground, control) = (&self.ground, Control::current());
        let (traces, mut power, mut sums) = (ground.traces()?, ground.one(), Vec::new());
        for _ in 0..self.degree() {
            control.check()?;
            power = ground.mul(&power, &a.value);
            sums.push(Rationals.dot(ground.digits(&power).iter().zip(&traces)));
        }
        let characteristic = UnivariateRing::new(Rationals, variable).from_power_sums(&sums)?;
        characteristic.try_divide(&characteristic.checked_gcd(&characteristic.derivative())?)
    }

    /// An element that generates the field over Q: the first among r₁ + c·r₂ + c²·r₃ + …, for the adjoined roots and
    /// c = 1, 2, 3, …. Two embeddings agree on it for fewer values of c than there are roots.
    ///
    /// ```
    /// # use {girard_factor::NumberField, girard_poly::UnivariateRing};
    /// let below = NumberField::new(&UnivariateRing::new(girard_ring::Rationals, "a").parse("a^2 - 2")?)?;
    /// let field = NumberField::extension(&UnivariateRing::new(below, "b").parse("b^2 - 3")?)?;
    /// let element = field.primitive_element()?;
    /// assert_eq!(element.to_string(), "b + a");
    /// assert_eq!(field.minimal_polynomial(&element, "x")?.to_string(), "x^4 - 10*x^2 + 1");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of the current [`Control`].
    pub fn primitive_element(&self) -> Result<NumberFieldElement> {
        let (ground, mut weight) = (&self.ground, self.ground.one());
        loop {
            let horner = |sum, level| ground.add(&ground.mul(&sum, &weight), &ground.root(level));
            let element = self.element((0..self.names.len()).rev().fold(ground.zero(), horner));
            if self.names.len() == 1 || self.minimal_polynomial(&element, "x")?.degree() == Some(self.degree()) {
                return Ok(element);
            }
            weight = ground.add(&weight, &ground.one());
        }
    }

    fn element(&self, value: Scalar) -> NumberFieldElement {
        NumberFieldElement { value, names: Arc::clone(&self.names) }
    }
}

impl PartialEq for NumberField {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.tower, &other.tower) || self.names == other.names && self.tower == other.tower
    }
}

impl Eq for NumberField {}

impl PartialEq for NumberFieldElement {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl Eq for NumberFieldElement {}

/// The polynomial in the last of the `names` that has these `coefficients`.
fn polynomial_text(coefficients: &[Scalar], names: &[String]) -> String {
    let (mut sum, (below, name)) = (SumWriter::new(), (&names[..names.len() - 1], &names[names.len() - 1]));
    for (k, c) in coefficients.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
        let power = if k > 1 { format!("{name}^{k}") } else { name.repeat(k) };
        sum.written_term(&text(c, below), &power);
    }
    sum.finish()
}

fn text(a: &Scalar, names: &[String]) -> String {
    match a {
        Scalar::Integer(n) => n.to_string(),
        Scalar::Rational(q) => q.to_string(),
        Scalar::Coset(a) => polynomial_text(a.coefficients(), names),
    }
}

impl fmt::Display for NumberFieldElement {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&text(&self.value, &self.names))
    }
}

impl fmt::Debug for NumberFieldElement {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

/// Writes methods of [`Ring`] that make an element as the ground does. `&name` is an element to unwrap.
macro_rules! as_in_the_ground {
    ($($method:ident($(&$a:ident),* $(; $n:ident: $type:ty)?);)*) => {$(
        fn $method(&self $(, $a: &Self::Element)* $(, $n: $type)?) -> Self::Element {
            self.element(self.ground.$method($(&$a.value,)* $($n)?))
        }
    )*};
}

impl Ring for NumberField {
    type Element = NumberFieldElement;

    as_in_the_ground! {
        zero();
        one();
        add(&a, &b);
        sub(&a, &b);
        neg(&a);
        mul(&a, &b);
        natural(; n: u64);
        big_integer(; n: BigInt);
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        a.value.is_zero()
    }

    fn checked_pow(&self, a: &Self::Element, exponent: u64) -> Result<Self::Element> {
        Ok(self.element(self.ground.checked_pow(&a.value, exponent)?))
    }

    fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a Self::Element, &'a Self::Element)>) -> Self::Element {
        self.element(self.ground.dot_of(&mut pairs.into_iter().map(|(a, b)| (&a.value, &b.value))))
    }

    fn polynomial_product(&self, f: &[Self::Element], g: &[Self::Element]) -> Option<Vec<Self::Element>> {
        let [f, g] = [f, g].map(|f| f.iter().map(|c| c.value.clone()).collect::<Vec<_>>());
        Some(self.ground.polynomial_product(&f, &g)?.into_iter().map(|c| self.element(c)).collect())
    }

    fn rational(&self, q: BigRational) -> Result<Self::Element> {
        Ok(self.element(self.ground.rational(q)?))
    }

    fn inverse(&self, a: &Self::Element) -> Result<Self::Element, DivisionFailure> {
        Ok(self.element(self.ground.inverse(&a.value)?))
    }

    fn characteristic(&self) -> Option<BigUint> {
        Some(0_u8.into())
    }

    fn presentation(&self) -> Option<Presentation> {
        self.ground.presentation()
    }

    fn coordinates(&self, a: &Self::Element) -> Option<Coordinates> {
        self.ground.coordinates(&a.value)
    }

    fn from_coordinates(&self, coordinates: &[(Vec<u64>, BigRational)]) -> Option<Self::Element> {
        Some(self.element(self.ground.from_coordinates(coordinates)?))
    }

    fn element_size(&self, a: &Self::Element) -> f64 {
        self.ground.element_size(&a.value)
    }

    fn product_cost(&self) -> f64 {
        self.ground.product_cost()
    }

    fn lift(&self, a: &Self::Element) -> Option<BigRational> {
        self.ground.lift(&a.value)
    }

    fn generator(&self, name: &str) -> Option<Self::Element> {
        Some(self.element(self.ground.root(self.names.iter().position(|known| known == name)?)))
    }

    fn write(&self, a: &Self::Element, out: &mut dyn fmt::Write) -> fmt::Result {
        write!(out, "{a}")
    }

    /// That of the same tower of quotient rings, such as `Q[i]/(i^2 + 1)`.
    fn name(&self) -> String {
        let level = |(at, relation): (usize, &[Scalar])| {
            format!("[{}]/({})", self.names[at], polynomial_text(relation, &self.names[..=at]))
        };
        ["Q".to_owned()].into_iter().chain(self.ground.relations().into_iter().enumerate().map(level)).collect()
    }
}

#[cfg(feature = "laws")]
impl girard_ring::laws::Sample for NumberField {
    type Seed = Vec<<Rationals as girard_ring::laws::Sample>::Seed>;

    fn sample(&self, seeds: &Self::Seed) -> NumberFieldElement {
        let digits: Vec<_> = seeds.iter().take(self.degree()).map(|seed| Rationals.sample(seed)).collect();
        self.element(self.ground.element(&digits))
    }
}

impl Field for NumberField {}

impl ContainsRationals for NumberField {}
