//! Factoring over finite fields: in the kernels if the field says what it is, and else on its own elements.

use std::sync::Arc;

use girard_modular::field::Presented;
use girard_modular::finite::{self, Polynomials, Powers};
use girard_poly::{Univariate, UnivariateRing};
use girard_ring::{BigUint, Control, FiniteField, Presentation, Result, Ring, Workers};
use num_traits::ToPrimitive;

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
    let control = &Control::current();
    match Field::of(f.ring(), control)? {
        Some(field) => field.factor(f, control),
        None => factorization(f, finite::factor(&Bare(f.ring()), f.coefficients(), control)?),
    }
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
    let control = &Control::current();
    match Field::of(f.ring(), control)? {
        Some(field) => field.roots(f, control),
        None => roots(f, finite::linear_factors(&Bare(f.ring()), f.coefficients(), control)?),
    }
}

type Parts<E> = Vec<(Vec<E>, usize)>;

fn factorization<R: Ring>(f: &Univariate<R>, factors: Parts<R::Element>) -> Result<Factorization<R>> {
    let (ring, leading) = (f.ring(), f.leading_coefficient().ok_or_else(zero_has_no_factors)?);
    Ok(Factorization::new(ring, leading.clone(), factors.into_iter().map(|(g, m)| (ring.polynomial(g), m)).collect()))
}

/// Factors come by increasing constant terms, so roots that are numbers stand in for those.
fn roots<R: Ring>(f: &Univariate<R>, mut linear: Parts<R::Element>) -> Result<Vec<(R::Element, usize)>> {
    let base = f.base();
    let flipped = |c: &R::Element, flip: bool| if flip { base.neg(c) } else { c.clone() };
    let is_ordered = linear.iter().all(|(g, _)| base.lift_integer(&g[0]).is_some());
    linear.iter_mut().for_each(|(g, _)| g[0] = flipped(&g[0], is_ordered));
    Ok(factorization(f, linear)?.factors().iter().map(|(g, m)| (flipped(&g.coefficient(0), !is_ordered), *m)).collect())
}

/// The coefficients of `ring`, whose presentation is that of a finite field.
pub(crate) struct Field<'a, R: Ring> {
    ring: &'a UnivariateRing<R>,
    words: Arc<Presented>,
}

impl<'a, R: Ring> Field<'a, R> {
    fn of(ring: &'a UnivariateRing<R>, control: &Control) -> Result<Option<Self>> {
        ring.base().presentation().map_or(Ok(None), |presentation| Self::presented(ring, &presentation, control))
    }

    /// The field, if the modulus is prime and each relation is irreducible over the field before it.
    pub(crate) fn presented(
        ring: &'a UnivariateRing<R>,
        presentation: &Presentation,
        control: &Control,
    ) -> Result<Option<Self>> {
        let Some(words) = Presented::of(presentation) else { return Ok(None) };
        Ok(words.is_field(control)?.then_some(Self { ring, words }))
    }

    pub(crate) fn factor(&self, f: &Univariate<R>, control: &Control) -> Result<Factorization<R>> {
        factorization(f, self.export(self.words.field().factors(&self.import(f), control)?))
    }

    pub(crate) fn roots(&self, f: &Univariate<R>, control: &Control) -> Result<Vec<(R::Element, usize)>> {
        roots(f, self.export(self.words.field().linear_factors(&self.import(f), control)?))
    }

    fn import(&self, f: &Univariate<R>) -> Vec<u64> {
        self.words.import(self.ring.base(), f.coefficients())
    }

    fn export(&self, factors: Parts<u64>) -> Parts<R::Element> {
        factors.into_iter().map(|(g, m)| (self.words.export(self.ring.base(), g), m)).collect()
    }
}

/// Polynomials over a field that gives no presentation.
struct Bare<'a, F: FiniteField>(&'a UnivariateRing<F>);

impl<F: FiniteField> Bare<'_, F> {
    fn polynomial(&self, f: &[F::Element]) -> Univariate<F> {
        self.0.polynomial(f.to_vec())
    }
}

/// The functions of [`Univariate`] obey the current control, which is the one that is passed here.
impl<F: FiniteField> Polynomials for Bare<'_, F> {
    type Word = F::Element;
    type Divisor = Univariate<F>;
    type Substitution = Powers<F::Element>;

    fn order(&self) -> BigUint {
        self.0.base().order()
    }

    fn characteristic(&self) -> usize {
        self.0.base().prime().to_usize().unwrap_or(usize::MAX)
    }

    fn product_cost(&self, degree: usize) -> f64 {
        cost::product_modulo(degree, self.0.base().product_cost())
    }

    fn coefficient_bytes(&self) -> f64 {
        // Each coordinate takes whole words.
        let bits = self.0.base().prime().bits();
        (size_of::<F::Element>() as u64 + 8 * ((self.order().bits() - 1) / (bits - 1)) * bits.div_ceil(64)) as f64
    }

    fn length(&self, f: &[F::Element]) -> usize {
        f.len()
    }

    fn monomial(&self, degree: usize) -> Vec<F::Element> {
        self.0.term(self.0.base().one(), degree).into_coefficients()
    }

    fn random(&self, len: usize, random: &mut fastrand::Rng) -> Vec<F::Element> {
        let order = self.order();
        let mut index = || BigUint::new((0..order.bits() / 32 + 2).map(|_| random.u32(..)).collect()) % &order;
        self.0.polynomial((0..len).map(|_| self.0.base().element(&index())).collect::<Vec<_>>()).into_coefficients()
    }

    fn characteristic_root(&self, f: &[F::Element]) -> Vec<F::Element> {
        let exponent = self.order() / self.0.base().prime();
        f.iter().step_by(self.characteristic()).map(|c| self.0.base().big_pow(c, &exponent)).collect()
    }

    fn sum(&self, f: &[F::Element], g: &[F::Element]) -> Vec<F::Element> {
        (&self.polynomial(f) + &self.polynomial(g)).into_coefficients()
    }

    fn difference(&self, f: &[F::Element], g: &[F::Element]) -> Vec<F::Element> {
        (&self.polynomial(f) - &self.polynomial(g)).into_coefficients()
    }

    fn derivative(&self, f: &[F::Element]) -> Vec<F::Element> {
        self.polynomial(f).derivative().into_coefficients()
    }

    fn monic(&self, f: &[F::Element]) -> Result<Vec<F::Element>> {
        let base = self.0.base();
        let Some(leading) = f.last().filter(|leading| !base.is_one(leading)) else { return Ok(f.to_vec()) };
        // A finite field need not know its inverses: Fermat's theorem gives them.
        let inverse = base.inverse(leading).unwrap_or_else(|_| self.0.base().big_pow(leading, &(self.order() - 2_u8)));
        Ok(f.iter().map(|c| base.mul(c, &inverse)).collect())
    }

    fn div_rem(&self, f: &[F::Element], g: &[F::Element], _: &Control) -> Result<(Vec<F::Element>, Vec<F::Element>)> {
        let (quotient, remainder) = self.polynomial(f).try_div_rem(&self.polynomial(g))?;
        Ok((quotient.into_coefficients(), remainder.into_coefficients()))
    }

    fn gcd(&self, f: &[F::Element], g: &[F::Element], control: &Control) -> Result<Vec<F::Element>> {
        let (mut f, mut g) = (f.to_vec(), g.to_vec());
        while !g.is_empty() {
            control.check()?;
            let monic = self.monic(&g)?;
            (g, f) = (self.div_rem(&f, &monic, control)?.1, monic);
        }
        self.monic(&f)
    }

    fn divisor(&self, f: &[F::Element], _: &Control) -> Result<Univariate<F>> {
        Ok(self.polynomial(f))
    }

    fn mul_mod(
        &self,
        f: &[F::Element],
        g: &[F::Element],
        divisor: &Univariate<F>,
        control: &Control,
    ) -> Result<Vec<F::Element>> {
        control.check()?;
        Ok(self.polynomial(f).checked_mul(&self.polynomial(g))?.try_div_rem(divisor)?.1.into_coefficients())
    }

    fn pow_mod(
        &self,
        f: &[F::Element],
        exponent: &BigUint,
        divisor: &Univariate<F>,
        _: &Control,
    ) -> Result<Vec<F::Element>> {
        Ok(self.polynomial(f).try_pow_mod(exponent, divisor)?.into_coefficients())
    }

    fn substitution(&self, powers: Powers<F::Element>, _: &Univariate<F>, _: Workers) -> Result<Powers<F::Element>> {
        Ok(powers)
    }

    fn substitute(
        &self,
        h: &[F::Element],
        with: &Powers<F::Element>,
        divisor: &Univariate<F>,
        workers: Workers,
    ) -> Result<Vec<F::Element>> {
        let (base, mut sum) = (self.0.base(), self.0.zero());
        for (block, giant) in h.chunks(with.babies.len()).zip(&with.giants) {
            workers.control().check()?;
            let entry =
                |k: usize| base.dot(block.iter().zip(&with.babies).filter_map(|(c, baby)| Some((c, baby.get(k)?))));
            let value = self.0.polynomial((0..divisor.coefficients().len() - 1).map(entry).collect::<Vec<_>>());
            sum += value.checked_mul(&self.polynomial(giant))?;
        }
        Ok(sum.try_div_rem(divisor)?.1.into_coefficients())
    }
}
