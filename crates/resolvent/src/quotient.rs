//! Resolvents by a quotient N/D of two invariants.
//!
//! Each way leads back to resolvents by polynomials that have the symmetries of the quotient:
//!
//! | If | Then |
//! | --- | --- |
//! | N is constant | The resolvent by D is read backwards |
//! | D is a product of polynomials in one root each | Each is inverted modulo the polynomial of its root |
//! | The ring has enough integers c | The products of c·D − N over the orbit are interpolated |
//! | None of these holds | D is inverted through its own resolvent |

use girard_poly::{Exponents, Polynomial, Univariate};
use girard_ring::{Control, Error, GcdDomain, Result, Ring};
use itertools::Itertools;

use crate::invariant::ring_of;
use crate::{Invariant, Resolvent};

impl<R: GcdDomain> Resolvent<'_, R> {
    /// The resolvent by the rational function `numerator / denominator`, as a
    /// [primitive part](Univariate::primitive_part): over a field it is monic, and elsewhere its denominators are cleared.
    ///
    /// The polynomials may have any leading coefficients. With parameters, a ring of polynomials and this method are
    /// far quicker than a field of fractions and [`by`](Self::by).
    ///
    /// ```
    /// # use girard_poly::{PolynomialRing, UnivariateRing};
    /// # use girard_resolvent::{Invariant, Resolvent};
    /// let base = PolynomialRing::new(girard_ring::Integers, ["a", "b", "c"]);
    /// let f = UnivariateRing::new(base.clone(), "x").parse("a*x^2 + b*x + c")?;
    /// let ratios = Resolvent::of([&f]).by_quotient(&Invariant::parse(&base, "x1")?, &Invariant::parse(&base, "x2")?)?;
    /// assert_eq!(ratios.to_string(), "a*c*x^2 + (2*a*c - b^2)*x + a*c");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`by`](Self::by). [`Error::Undefined`] if the denominator, in lowest terms, vanishes at some of the roots.
    pub fn by_quotient(&self, numerator: &Invariant<R>, denominator: &Invariant<R>) -> Result<Univariate<R>> {
        Error::unless_same_ring(numerator.base(), denominator.base())?;
        let (all, degrees) = (self.normalised(numerator.base())?, self.degrees());
        numerator.blocks(&degrees).and(denominator.blocks(&degrees))?;
        if denominator.polynomial().is_zero() {
            return Err(Error::DivisionByZero);
        }
        let ([mut above, mut below], shape) = fixed_pair(numerator, denominator, &degrees)?;
        let blocks = shape.blocks(&degrees)?;
        let mut monic = Vec::new();
        for (block, f) in all.into_iter().enumerate() {
            let own = blocks.iter().positions(|&other| other == block).collect_vec();
            monic.push(self.polynomials[0].ring().polynomial(scale_roots(f, &own, [&mut above, &mut below])?));
        }
        let resolvent = Resolvent::of(&monic).with_method(self.method);
        Ok(Quotient { resolvent, shape, blocks, above, below }.solve()?.primitive_part())
    }
}

/// The quotient as a pair that each of its symmetries fixes, and an invariant in the same roots with just those.
fn fixed_pair<R: GcdDomain>(
    numerator: &Invariant<R>,
    denominator: &Invariant<R>,
    degrees: &[usize],
) -> Result<([Polynomial<R>; 2], Invariant<R>)> {
    let in_common_ring = |pair: [&Invariant<R>; 2]| -> Result<_> {
        let roots = pair[0].roots().iter().merge(pair[1].roots()).dedup().copied().collect_vec();
        let ring = ring_of(pair[0].base(), &roots);
        Ok((ring.embed(pair[0].polynomial())?, ring.embed(pair[1].polynomial())?, roots))
    };
    let (above, below, roots) = in_common_ring([numerator, denominator])?;
    let common = above.checked_gcd(&below)?;
    let lowest = |f: &Polynomial<R>| Ok::<_, Error>(Invariant::in_roots(&f.try_divide(&common)?, &roots));
    let (above, below, roots) = in_common_ring([&lowest(&above)?, &lowest(&below)?])?;
    let shape = |above: &Polynomial<R>, below: &Polynomial<R>| -> Result<_> {
        let shift = above.degrees().into_iter().max().unwrap_or(0).saturating_add(1);
        let apart = above.ring().term(above.base().one(), vec![shift; roots.len()]);
        let sum = if below.as_constant().is_some() { above.clone() } else { above + apart.checked_mul(below)? };
        Ok(Invariant::in_roots(&sum, &roots))
    };
    // A symmetry may multiply both parts by a root of unity, as one of (x1 − x2)/(x3 − x4) does by −1.
    let (first, mut units) = (shape(&above, &below)?, 1);
    if below.term_count() > 1 && above.term_count() > 1 {
        let own = first.polynomial().primitive_part();
        let is_multiple = |image: &&Invariant<R>| image.roots() == roots && image.polynomial().primitive_part() == own;
        units = first.orbit(degrees)?.iter().filter(is_multiple).count() as u64;
    }
    let multiplier = below.checked_pow(units - 1)?;
    let pair = [above.checked_mul(&multiplier)?, below.checked_mul(&multiplier)?];
    let shape = shape(&pair[0], &pair[1])?;
    Ok((pair, shape))
}

/// The monic polynomial whose roots are those of `f` times its leading coefficient. The `pair` is made to fit the
/// new roots, which its variables `own` stand for.
fn scale_roots<R: Ring>(
    mut f: Vec<R::Element>,
    own: &[usize],
    pair: [&mut Polynomial<R>; 2],
) -> Result<Vec<R::Element>> {
    let base = pair[0].base().clone();
    let Some(leading) = f.pop_if(|leading| !base.is_one(leading)) else { return Ok(f) };
    let mut power = base.one();
    for c in f.iter_mut().rev() {
        (*c, power) = (base.checked_mul(c, &power)?, base.checked_mul(&power, &leading)?);
    }
    f.push(base.one());
    let degree = |monomial: &Exponents| own.iter().map(|&v| u128::from(monomial.exponent(v))).sum::<u128>();
    let highest = pair.iter().flat_map(|g| g.terms()).map(|(monomial, _)| degree(&monomial)).max().unwrap_or(0);
    u64::try_from(highest).map_err(|_| Error::Overflow("the degree of the invariant"))?;
    for g in pair {
        let mut terms = Vec::new();
        for (monomial, c) in g.terms() {
            let power = base.checked_pow(&leading, (highest - degree(&monomial)) as u64)?;
            terms.push((monomial, base.checked_mul(c, &power)?));
        }
        *g = g.ring().from_terms(terms);
    }
    Ok(f)
}

/// A quotient in the roots of monic polynomials.
struct Quotient<'a, R: Ring> {
    resolvent: Resolvent<'a, R>,
    /// Gives the orbit, and the ring of the two parts.
    shape: Invariant<R>,
    /// For each variable, the polynomial whose root it is.
    blocks: Vec<usize>,
    above: Polynomial<R>,
    below: Polynomial<R>,
}

impl<R: GcdDomain> Quotient<'_, R> {
    /// A multiple of the resolvent.
    fn solve(&self) -> Result<Univariate<R>> {
        if let (Some(c), None) = (self.above.as_constant(), self.below.as_constant()) {
            let plain = self.by(&self.below)?;
            self.norm(&plain)?;
            let mut coefficients = dilated(&plain, &c)?.into_coefficients();
            coefficients.reverse();
            return Ok(plain.ring().polynomial(coefficients));
        }
        let mut factors = self.factors_in_one_root()?;
        if factors.is_none() {
            let count = self.shape.orbit_size(&self.resolvent.degrees())?;
            if self.below.base().characteristic().is_some_and(|p| p.bits() == 0 || p > count) {
                return self.interpolated();
            }
        }
        let (base, mut above) = (self.below.base(), self.above.clone());
        let mut scale = base.one();
        for factor in factors.get_or_insert_with(|| vec![self.below.clone()]) {
            let (inverse, norm) = self.inverse(factor)?;
            above = self.reduced(above.checked_mul(&inverse)?, factor)?;
            scale = base.checked_mul(&scale, &norm)?;
        }
        let common = base.checked_gcd(&scale, &above.content())?;
        dilated(
            &self.by(&above.try_divide(&above.ring().constant(common.clone()))?)?,
            &base.try_divide(&scale, &common)?,
        )
    }

    fn by(&self, polynomial: &Polynomial<R>) -> Result<Univariate<R>> {
        self.resolvent.over_orbit(&self.shape, polynomial)
    }

    /// The constant term of the resolvent by a factor of the denominator.
    fn norm(&self, resolvent: &Univariate<R>) -> Result<R::Element> {
        Some(resolvent.coefficient(0)).filter(|norm| !resolvent.base().is_zero(norm)).ok_or_else(vanishing)
    }

    /// The denominator as a constant and polynomials in one root each, if it is such a product.
    fn factors_in_one_root(&self) -> Result<Option<Vec<Polynomial<R>>>> {
        let (mut rest, mut factors) = (self.below.clone(), Vec::new());
        while let Some(variable) = rest.main_variable() {
            let content = rest.content_in(variable);
            let factor = std::mem::replace(&mut rest, content).try_divide(&rest)?;
            if factor.degrees().iter().filter(|&&degree| degree > 0).count() > 1 {
                return Ok(None);
            }
            factors.push(factor);
        }
        factors.push(rest);
        Ok(Some(factors))
    }

    /// `(g, n)` with g·`factor` = n at the roots. If P is the resolvent by the factor, g is (P(0) − P)/x there.
    fn inverse(&self, factor: &Polynomial<R>) -> Result<(Polynomial<R>, R::Element)> {
        let ring = factor.ring();
        if let Some(c) = factor.as_constant() {
            return Ok((ring.one(), c));
        }
        let (own, mut inverse) = (self.resolvent.by(&Invariant::in_roots(factor, self.shape.roots()))?, ring.zero());
        let norm = self.norm(&own)?;
        for c in own.coefficients()[1..].iter().rev() {
            inverse = self.reduced(inverse.checked_mul(factor)? - ring.constant(c.clone()), factor)?;
        }
        Ok((inverse, norm))
    }

    /// The remainder of `g` by the polynomial of each root that occurs in `factor`. It keeps the symmetries.
    fn reduced(&self, mut g: Polynomial<R>, factor: &Polynomial<R>) -> Result<Polynomial<R>> {
        let ring = factor.ring();
        for variable in (0..self.blocks.len()).filter(|&v| factor.degree_in(v) > Some(0)) {
            let f = self.resolvent.polynomials[self.blocks[variable]];
            let coefficients = (0..).zip(f.coefficients().iter().map(|c| ring.constant(c.clone())));
            g = g.try_div_rem(&ring.from_coefficients(variable, coefficients), variable)?.1;
        }
        Ok(g)
    }

    /// The product of x·D − N over the orbit, by Newton's divided differences at 0, 1, 2, …, which stay in the ring.
    fn interpolated(&self) -> Result<Univariate<R>> {
        let (base, control, plain) = (self.below.base(), Control::current(), self.by(&self.below)?);
        let (degree, mut product) = (plain.degree().unwrap_or(0), plain.ring().constant(self.norm(&plain)?));
        let (progress, mut values) = (control.stage("values of the resolvent", degree as u64), Vec::new());
        for point in 0..degree {
            values.push(self.by(&(self.below.scale(&base.natural(point as u64)) - &self.above))?.coefficient(0));
            progress.advance(1)?;
        }
        for order in 1..degree {
            control.check()?;
            for at in (order..degree).rev() {
                values[at] = base.try_divide(&base.sub(&values[at], &values[at - 1]), &base.natural(order as u64))?;
            }
        }
        for (point, difference) in values.into_iter().enumerate().rev() {
            control.check()?;
            product = product.shift(1) - product.scale(&base.natural(point as u64)) + plain.ring().constant(difference);
        }
        Ok(product)
    }
}

fn vanishing() -> Error {
    Error::Undefined("the denominator of the invariant is zero at some of the roots".into())
}

/// `f(c·x)`.
fn dilated<R: Ring>(f: &Univariate<R>, c: &R::Element) -> Result<Univariate<R>> {
    let (base, mut coefficients) = (f.base(), Vec::new());
    let mut power = base.one();
    for a in f.coefficients() {
        coefficients.push(base.checked_mul(a, &power)?);
        power = base.checked_mul(&power, c)?;
    }
    Ok(f.ring().polynomial(coefficients))
}
