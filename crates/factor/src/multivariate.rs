//! Factoring in any number of variables: the reductions to a primitive, separable polynomial, and the exact
//! arithmetic for [`girard_modular::sparse::factor`], which does the rest.

use girard_modular::sparse::{self, Digits, Factoring, Tower};
use girard_poly::{Exponents, Polynomial, Univariate};
use girard_ring::{Control, Coordinates, Error, ErrorKind, Quantity, Result, Ring};
use itertools::Itertools;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use crate::ground::Ground;
use crate::{Kind, refusal};

pub(crate) type Multivariate = Polynomial<Ground>;

/// The irreducible factors of `f`, which is not zero, over the field `tower` or over Z. Each is its own
/// [`primitive_part`](Polynomial::primitive_part), and comes once, with its multiplicity.
pub(crate) fn factor(tower: &Tower, f: &Multivariate, control: &Control) -> Result<Vec<(Multivariate, u64)>> {
    let (mut pending, mut factors) = (vec![(f.primitive_part(), 1_u64)], Vec::new());
    while let Some((f, multiplicity)) = pending.pop() {
        control.check()?;
        let mut record = |g: Multivariate, m: u64| factors.push((g.primitive_part(), m * multiplicity));
        let f = without_monomial(f, &mut record);
        let degrees = f.degrees();
        if f.main_variable().is_none() {
            continue;
        }
        if let Some(line) = Line::through(&f) {
            let found = univariate_factors(tower, &line.restrict(&f, control)?, control)?;
            found.into_iter().for_each(|(g, m)| record(line.spread(&f, &g), m as u64));
            continue;
        }
        let p = tower.characteristic().to_u64().unwrap_or(0);
        let is_separable = |&v: &usize| f.terms().any(|(monomial, _)| !monomial.exponent(v).is_multiple_of(p));
        let Some(main) = (0..degrees.len()).sorted_by_key(|&v| degrees[v]).find(is_separable) else {
            pending.push((f.primitive_part().try_root(p)?, multiplicity * p));
            continue;
        };
        let content = content_in(&f, main)?;
        if content.main_variable().is_some() {
            pending.extend([(f.try_divide(&content)?, multiplicity), (content, multiplicity)]);
        } else if let Some(found) = separable_factors(tower, &f, main, false, control)? {
            found.into_iter().for_each(|g| record(g, 1));
        } else {
            // The quotient by the gcd holds each factor once, but for those whose share of the derivative is zero.
            let mut repeated = f.checked_gcd(&f.derivative(main))?;
            for g in separable_factors(tower, &f.try_divide(&repeated)?, main, true, control)?.into_iter().flatten() {
                let (g, mut m) = (g.primitive_part(), 1);
                while let Some(quotient) = exact_quotient(&repeated, &g)? {
                    (repeated, m) = (quotient, m + 1);
                }
                record(g, m);
            }
            pending.push((repeated, multiplicity));
        }
    }
    Ok(factors)
}

/// The same in one variable, where they are monic over a number field.
pub(crate) fn univariate_factors(
    tower: &Tower,
    f: &Univariate<Ground>,
    control: &Control,
) -> Result<Vec<(Univariate<Ground>, usize)>> {
    if tower.characteristic().is_zero() && !tower.degrees().is_empty() {
        return crate::algebraic::factor(tower, f, control);
    }
    let kind = Kind::of(f, control)?.ok_or_else(|| refusal("this finite field", "its elements are too long"))?;
    Ok(kind.factor(f, control)?.into_factors())
}

/// The gcd of the coefficients of the powers of `variable`. The shortest usually settle it.
pub(crate) fn content_in(f: &Multivariate, variable: usize) -> Result<Multivariate> {
    let mut content = f.ring().zero();
    for (_, c) in f.coefficients_in(variable).into_iter().sorted_by_key(|(_, c)| c.term_count()) {
        content = content.checked_gcd(&c)?;
        if f.ring().is_one(&content) {
            break;
        }
    }
    Ok(content)
}

fn exact_quotient(f: &Multivariate, g: &Multivariate) -> Result<Option<Multivariate>> {
    let degrees_allow = f.degrees().iter().zip(g.degrees()).all(|(&n, m)| n >= m);
    match degrees_allow.then(|| f.try_divide(g)).transpose() {
        Err(error) if error.kind() == ErrorKind::Undefined => Ok(None),
        outcome => outcome,
    }
}

/// Passes to `record` the variables that divide `f`, and returns their cofactor.
fn without_monomial(f: Multivariate, record: &mut dyn FnMut(Multivariate, u64)) -> Multivariate {
    let mut least = f.degrees();
    for (monomial, _) in f.terms() {
        least.iter_mut().enumerate().for_each(|(v, k)| *k = monomial.exponent(v).min(*k));
    }
    if least.iter().all(|&k| k == 0) {
        return f;
    }
    least.iter().enumerate().filter(|&(_, &k)| k > 0).for_each(|(v, &k)| record(f.ring().variable(v), k));
    let lowered = |monomial: Exponents| Exponents::from_powers(monomial.powers().map(|(v, k)| (v, k - least[v])));
    f.ring().from_terms(f.terms().map(|(monomial, c)| (lowered(monomial), c.clone())))
}

/// The direction of a line that holds all the monomials of a polynomial. That is then one in a quotient of
/// monomials, which a change of the monomials' lattice makes a variable, so it factors as one in one variable does.
struct Line {
    /// Coprime integers, of which the first that is not zero is positive.
    step: Vec<i128>,
    /// The position of that one.
    first: usize,
}

impl Line {
    /// That of `f`, which no variable divides.
    fn through(f: &Multivariate) -> Option<Self> {
        let count = f.ring().variable_names().len();
        let mut points =
            f.terms().map(|(monomial, _)| monomial.to_vec(count).into_iter().map(i128::from).collect_vec());
        let top = points.next()?;
        let mut directions = points.map(|point| {
            let difference = top.iter().zip(point).map(|(a, b)| a - b).collect_vec();
            let common = difference.iter().fold(0, |common, k| k.gcd(&common));
            difference.into_iter().map(|k| k / common).collect_vec()
        });
        let step = directions.next()?;
        directions.all(|other| other == step).then_some(Self { first: step.iter().position(|&k| k != 0)?, step })
    }

    fn restrict(&self, f: &Multivariate, control: &Control) -> Result<Univariate<Ground>> {
        let place = |monomial: Exponents| (i128::from(monomial.exponent(self.first)) / self.step[self.first]) as u64;
        let degree = f.terms().next().map_or(0, |(monomial, _)| place(monomial));
        control.admit(Quantity::Degree, degree as f64)?;
        control.admit(Quantity::Bytes, degree as f64 * crate::cost::COEFFICIENT_BYTES)?;
        let length = usize::try_from(degree).map_err(|_| Error::Overflow("the degree"))? + 1;
        let mut coefficients = vec![f.base().zero(); length];
        f.terms().for_each(|(monomial, c)| coefficients[place(monomial) as usize] = c.clone());
        Ok(girard_poly::UnivariateRing::new(f.base().clone(), "x").polynomial(coefficients))
    }

    /// The factor of `f` that `g` stands for.
    fn spread(&self, f: &Multivariate, g: &Univariate<Ground>) -> Multivariate {
        let degree = g.degree().unwrap_or(0) as i128;
        let monomial =
            |k: i128| self.step.iter().map(|&step| (step * if step < 0 { k - degree } else { k }) as u64).collect_vec();
        f.ring().from_terms((0..).zip(g.coefficients()).map(|(k, c)| (monomial(k), c.clone())))
    }
}

/// The factors of `f`, which has no content in `main`. `None` if `f` seems not to be prime to its derivative.
fn separable_factors(
    tower: &Tower,
    f: &Multivariate,
    main: usize,
    is_separable: bool,
    control: &Control,
) -> Result<Option<Vec<Multivariate>>> {
    if f.degree_in(main) == Some(1) {
        return Ok(Some(vec![f.clone()]));
    }
    let mut exact = Exact { f, is_separable, factors: Vec::new(), control };
    let coordinates = f.ring().coordinates(f).unwrap_or_default();
    Ok(sparse::factor(tower, &coordinates, main, &mut exact, control)?.then_some(exact.factors))
}

struct Exact<'a> {
    f: &'a Multivariate,
    is_separable: bool,
    factors: Vec<Multivariate>,
    control: &'a Control,
}

impl Factoring for Exact<'_> {
    fn is_separable(&self) -> bool {
        self.is_separable
    }

    fn local_factors(&mut self, tower: &Tower, f: Vec<Digits>) -> Result<Vec<Vec<Digits>>> {
        let field = Ground::of(tower)?;
        let factors = univariate_factors(tower, &field.polynomial(&f), self.control)?;
        factors
            .iter()
            .map(|(g, _)| Ok(g.try_monic()?.coefficients().iter().map(|c| field.digits(c)).collect()))
            .collect()
    }

    fn accept(&mut self, guesses: Vec<Coordinates>) -> Result<bool> {
        let (mut rest, mut factors) = (self.f.clone(), Vec::new());
        for guess in guesses {
            let Some(g) = self.f.ring().from_coordinates(&guess).map(|g| g.primitive_part()) else { return Ok(false) };
            let Some(cofactor) = exact_quotient(&rest, &g)? else { return Ok(false) };
            rest = cofactor;
            factors.push(g);
        }
        factors.push(rest);
        self.factors = factors;
        Ok(true)
    }
}
