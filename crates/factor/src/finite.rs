//! Any finite field, in the form that [`girard_modular::finite`] factors over.

use girard_modular::finite::{self, Polynomials};
use girard_modular::{Modulus, dense};
use girard_poly::{Univariate, UnivariateRing};
use girard_ring::{BigInt, BigUint, Control, Coordinates, FiniteField, Presentation, PrimeField, Result, Ring};
use itertools::Itertools;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use crate::{Factorization, cost, zero_has_no_factors};

/// The monic irreducible factors of `f`, over any finite field, whether or not it has a
/// [`presentation`](Ring::presentation).
///
/// The search uses seeded random numbers; the answer does not depend on them.
///
/// ```
/// use girard_poly::{GaloisField, UnivariateRing};
/// use girard_ring::PrimeField;
///
/// let field = GaloisField::new(PrimeField::new(2)?, 2, "w")?;
/// let f = UnivariateRing::new(field, "x").parse("x^3 - 1")?;
/// assert_eq!(girard_factor::factor_over_finite_field(&f)?.to_string(), "(x + 1)*(x + w)*(x + w + 1)");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::Undefined`](girard_ring::Error::Undefined) for zero, and those of the current [`Control`].
pub fn factor_over_finite_field<F: FiniteField>(f: &Univariate<F>) -> Result<Factorization<F>> {
    Field::declared(f.ring()).factor(f, &Control::current())
}

/// The roots of `f` in its finite field, each with its multiplicity. In a prime field they increase.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// let f = UnivariateRing::new(girard_ring::PrimeField::new(13)?, "x").parse("x^2*(x^2 + 1)")?;
/// assert_eq!(girard_factor::roots_over_finite_field(&f)?, [(0, 2), (5, 1), (8, 1)]);
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`factor_over_finite_field`].
pub fn roots_over_finite_field<F: FiniteField>(f: &Univariate<F>) -> Result<Vec<(F::Element, usize)>> {
    Field::declared(f.ring()).roots(f, &Control::current())
}

/// The element with each number below the order.
type Numbering<'a, E> = Box<dyn Fn(&BigUint) -> E + Sync + 'a>;

/// The coefficients of `ring`, known to make a finite field.
pub(crate) struct Field<'a, R: Ring> {
    ring: &'a UnivariateRing<R>,
    prime: BigUint,
    order: BigUint,
    numbering: Numbering<'a, R::Element>,
}

impl<'a, F: FiniteField> Field<'a, F> {
    fn declared(ring: &'a UnivariateRing<F>) -> Self {
        let base = ring.base();
        Self { ring, prime: base.prime(), order: base.order(), numbering: Box::new(|index| base.element(index)) }
    }
}

impl<'a, R: Ring> Field<'a, R> {
    /// The field, if the modulus is prime and each relation is irreducible over the field before it.
    pub(crate) fn presented(
        ring: &'a UnivariateRing<R>,
        presentation: &Presentation,
        control: &Control,
    ) -> Result<Option<Self>> {
        let Some((prime, relations)) = tower(presentation) else { return Ok(None) };
        let (base, degrees) = (ring.base(), relations.iter().map(|relation| relation.len() - 1).collect_vec());
        let radix = prime.clone();
        let numbering = move |index: &BigUint| {
            base.from_coordinates(&numbered(index, &radix, &degrees))
                .expect("a ring makes the elements that it presents")
        };
        // Until the last relation is checked, only the subfield of this order is computed in.
        let mut field = Self { ring, order: prime.clone(), prime, numbering: Box::new(numbering) };
        for relation in relations {
            let relation: Option<Vec<_>> = relation.iter().map(|c| base.from_coordinates(c)).collect();
            let Some(relation) = relation else { return Ok(None) };
            let is_irreducible = match field.words(&relation) {
                Some((words, p)) => matches!(dense::try_factor(&words, p, control)?[..], [(_, 1)]),
                None => finite::is_irreducible(&field, &relation, control)?,
            };
            if !is_irreducible {
                return Ok(None);
            }
            field.order = num_traits::Pow::pow(field.order, relation.len() - 1);
        }
        Ok(Some(field))
    }

    pub(crate) fn factor(&self, f: &Univariate<R>, control: &Control) -> Result<Factorization<R>> {
        let leading = f.leading_coefficient().ok_or_else(zero_has_no_factors)?;
        let factors = match self.words(f.coefficients()) {
            Some((words, p)) => {
                let image = |(g, m): (Vec<u64>, _)| (g.iter().map(|&c| self.natural(c)).collect(), m);
                dense::try_factor(&words, p, control)?.into_iter().map(image).collect()
            }
            None => finite::factor(self, f.coefficients(), control)?,
        };
        Ok(self.factorization(leading.clone(), factors))
    }

    pub(crate) fn roots(&self, f: &Univariate<R>, control: &Control) -> Result<Vec<(R::Element, usize)>> {
        let base = f.base();
        f.leading_coefficient().ok_or_else(zero_has_no_factors)?;
        if let Some((words, p)) = self.words(f.coefficients()) {
            return Ok(dense::try_roots(&words, p, control)?
                .into_iter()
                .map(|(root, m)| (base.natural(root), m))
                .collect());
        }
        // Factors come by increasing constant terms, so over a prime field the roots stand in for those.
        let (mut linear, is_prime) =
            (finite::linear_factors(self, f.coefficients(), control)?, self.order == self.prime);
        let flipped = |c: &R::Element, flip: bool| if flip { base.neg(c) } else { c.clone() };
        let is_ordered = is_prime && linear.iter().all(|(g, _)| base.lift_integer(&g[0]).is_some());
        linear.iter_mut().for_each(|(g, _)| g[0] = flipped(&g[0], is_ordered));
        let sorted = self.factorization(base.one(), linear);
        Ok(sorted.factors().iter().map(|(g, m)| (flipped(&g.coefficient(0), !is_ordered), *m)).collect())
    }

    fn factorization(&self, constant: R::Element, factors: finite::Parts<Self>) -> Factorization<R> {
        Factorization::new(
            self.ring,
            constant,
            factors.into_iter().map(|(g, m)| (self.ring.polynomial(g), m)).collect(),
        )
    }

    /// The coefficients as words, over a prime field that fits them.
    fn words(&self, f: &[R::Element]) -> Option<(Vec<u64>, Modulus)> {
        let p = Modulus::new(self.order.to_u64().filter(|_| self.order == self.prime)?);
        Some((f.iter().map(|c| Some(p.reduce_big(&self.ring.base().lift_integer(c)?))).collect::<Option<_>>()?, p))
    }

    fn polynomial(&self, f: &[R::Element]) -> Univariate<R> {
        self.ring.polynomial(f.to_vec())
    }

    fn pow(&self, a: &R::Element, exponent: &BigUint) -> R::Element {
        let base = self.ring.base();
        (0..exponent.bits()).rev().fold(base.one(), |power, bit| {
            let square = base.mul(&power, &power);
            if exponent.bit(bit) { base.mul(&square, a) } else { square }
        })
    }
}

/// The prime, and each relation as its coefficients in all the generators, if there is no parameter and no constant.
fn tower(presentation: &Presentation) -> Option<(BigUint, Vec<Vec<Coordinates>>)> {
    let prime = PrimeField::new(presentation.numbers().modulus()?.clone()).ok()?.modulus().clone();
    let count = presentation.relations().len();
    let coefficients = |(level, relation): (usize, Option<&Coordinates>)| {
        let degree = relation?.iter().map(|(exponents, _)| exponents[level]).max()?;
        // A relation without a constant term, such as that of a series, is reducible however long it is.
        let may_be_irreducible =
            degree == 1 || degree > 1 && relation?.iter().any(|(exponents, _)| exponents[level] == 0);
        let mut coefficients = vec![Vec::new(); usize::try_from(degree).ok().filter(|_| may_be_irreducible)? + 1];
        for (exponents, number) in relation? {
            let padded = (0..count).map(|at| if at < level { exponents[at] } else { 0 }).collect();
            coefficients[exponents[level] as usize].push((padded, number.clone()));
        }
        Some(coefficients)
    };
    Some((prime, presentation.relations().enumerate().map(coefficients).collect::<Option<_>>()?))
}

/// The element whose coefficients are the digits of `index`, for generators of these `degrees`.
fn numbered(index: &BigUint, prime: &BigUint, degrees: &[usize]) -> Coordinates {
    let monomial = |place: usize| {
        degrees
            .iter()
            .scan(place, |place, degree| Some((std::mem::replace(place, *place / degree) % degree) as u64))
            .collect()
    };
    let (mut rest, mut terms) = (index.clone(), Vec::new());
    for place in 0..degrees.iter().product() {
        let digit;
        (rest, digit) = rest.div_rem(prime);
        terms.extend((!digit.is_zero()).then(|| (monomial(place), BigInt::from(digit).into())));
    }
    terms
}

/// The functions of [`Univariate`] obey the current control, which is the one that is passed here.
impl<R: Ring> Polynomials for Field<'_, R> {
    type Coefficient = R::Element;
    type Divisor = Univariate<R>;

    fn order(&self) -> BigUint {
        self.order.clone()
    }

    fn characteristic(&self) -> usize {
        self.prime.to_usize().unwrap_or(usize::MAX)
    }

    fn product_cost(&self, degree: usize) -> f64 {
        cost::product_modulo(degree, self.ring.base().product_cost())
    }

    fn coefficient_bytes(&self) -> f64 {
        // Each coordinate takes whole words.
        let rank = (self.order.bits() - 1) / (self.prime.bits() - 1);
        (size_of::<R::Element>() as u64 + 8 * rank * self.prime.bits().div_ceil(64)) as f64
    }

    fn natural(&self, n: u64) -> R::Element {
        self.ring.base().natural(n)
    }

    fn random(&self, random: &mut fastrand::Rng) -> R::Element {
        (self.numbering)(
            &(BigUint::new((0..self.order.bits() / 32 + 2).map(|_| random.u32(..)).collect()) % &self.order),
        )
    }

    fn characteristic_root(&self, a: R::Element) -> R::Element {
        self.pow(&a, &(&self.order / &self.prime))
    }

    fn dot(&self, a: &[R::Element], b: &[R::Element]) -> R::Element {
        self.ring.base().dot(a.iter().zip(b))
    }

    fn sum(&self, f: &[R::Element], g: &[R::Element]) -> Vec<R::Element> {
        (&self.polynomial(f) + &self.polynomial(g)).into_coefficients()
    }

    fn difference(&self, f: &[R::Element], g: &[R::Element]) -> Vec<R::Element> {
        (&self.polynomial(f) - &self.polynomial(g)).into_coefficients()
    }

    fn derivative(&self, f: &[R::Element]) -> Vec<R::Element> {
        self.polynomial(f).derivative().into_coefficients()
    }

    fn monic(&self, f: &[R::Element]) -> Vec<R::Element> {
        let base = self.ring.base();
        let Some(leading) = f.last().filter(|leading| !base.is_one(leading)) else { return f.to_vec() };
        // A ring that says what it is need not know its inverses: Fermat's theorem gives them.
        let inverse = base.inverse(leading).unwrap_or_else(|_| self.pow(leading, &(&self.order - 2_u8)));
        f.iter().map(|c| base.mul(c, &inverse)).collect()
    }

    fn div_rem(&self, f: &[R::Element], g: &[R::Element], _: &Control) -> Result<(Vec<R::Element>, Vec<R::Element>)> {
        let (quotient, remainder) = self.polynomial(f).try_div_rem(&self.polynomial(g))?;
        Ok((quotient.into_coefficients(), remainder.into_coefficients()))
    }

    fn gcd(&self, f: &[R::Element], g: &[R::Element], control: &Control) -> Result<Vec<R::Element>> {
        let (mut f, mut g) = (self.polynomial(f), self.polynomial(g));
        while !g.is_zero() {
            control.check()?;
            let monic = self.ring.polynomial(self.monic(g.coefficients()));
            (g, f) = (f.try_div_rem(&monic)?.1, monic);
        }
        Ok(self.monic(f.coefficients()))
    }

    fn divisor(&self, f: &[R::Element], _: &Control) -> Result<Univariate<R>> {
        Ok(self.polynomial(f))
    }

    fn mul_mod(
        &self,
        f: &[R::Element],
        g: &[R::Element],
        divisor: &Univariate<R>,
        control: &Control,
    ) -> Result<Vec<R::Element>> {
        control.check()?;
        Ok(self.polynomial(f).checked_mul(&self.polynomial(g))?.try_div_rem(divisor)?.1.into_coefficients())
    }

    fn pow_mod(
        &self,
        f: &[R::Element],
        exponent: &BigUint,
        divisor: &Univariate<R>,
        _: &Control,
    ) -> Result<Vec<R::Element>> {
        Ok(self.polynomial(f).try_pow_mod(exponent, divisor)?.into_coefficients())
    }
}
