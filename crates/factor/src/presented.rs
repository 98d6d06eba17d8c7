//! From a ring's presentation to a polynomial over a [`Ground`] in more variables, and back.

use std::sync::{Mutex, PoisonError};

use girard_modular::sparse::Tower;
use girard_poly::{Exponents, PolynomialRing, TermOrder};
use girard_ring::{BigInt, BigRational, Control, Coordinates, Error, GcdDomain, Integers, NumberSystem};
use girard_ring::{Presentation, PrimeField, Result, Ring};
use itertools::Itertools;
use num_traits::{One, Zero};

use crate::ground::Ground;
use crate::multivariate::{self, Multivariate, content_in, univariate_factors};
use crate::{refusal, zero_has_no_factors};

/// The terms of a polynomial, with the coordinates of their coefficients.
type Terms<C> = Vec<(Exponents, C)>;

/// A constant, and the terms of each factor with its multiplicity.
pub(crate) type Factored<C> = (C, Vec<(Terms<C>, usize)>);

/// The factors of the polynomial in `count` variables that has these `terms`.
pub(crate) fn factor<R: Ring>(
    base: &R,
    count: usize,
    terms: &mut dyn Iterator<Item = (Exponents, &R::Element)>,
) -> Result<Factored<R::Element>> {
    let (mut listed, is_whole) = (Vec::new(), base.presentation().is_some());
    let coefficients = Coefficients::of(base)?;
    for (monomial, c) in terms {
        let parts = if is_whole { base.coordinates(c).map(|c| [c, Vec::new()]) } else { base.fraction_coordinates(c) };
        listed.push((monomial, parts.ok_or_else(|| undescribed(base))?));
    }
    let ((constant, found), denominator) = coefficients.factor(count, listed)?;
    let element = |c: &Coordinates| base.from_coordinates(c).ok_or_else(|| undescribed(base));
    let mut factors = Vec::new();
    for (g, multiplicity) in found {
        let mut terms = Vec::new();
        for (monomial, c) in g {
            terms.push((monomial, element(&c)?));
        }
        factors.push((terms, multiplicity));
    }
    Ok((base.try_divide(&element(&constant)?, &element(&denominator)?)?, factors))
}

fn undescribed(base: &impl Ring) -> Error {
    let may_be_finite_field = base.characteristic().is_some_and(|p| p.bits() > 0);
    let advice = if may_be_finite_field { "; for a FiniteField, call factor_over_finite_field" } else { "" };
    refusal(&base.name(), &format!("the ring gives no presentation{advice}"))
}

pub(crate) const RANK_REFUSAL: &str = "the relations must come before the parameters, and have a rank of at most 8192";

/// So many towers are remembered to be fields.
const REMEMBERED: usize = 16;

/// Whether each relation is irreducible over the field below it, given that the numbers are a field.
pub(crate) fn is_field(tower: &Tower, control: &Control) -> Result<bool> {
    static PROVED: Mutex<Vec<Tower>> = Mutex::new(Vec::new());

    let proved = || PROVED.lock().unwrap_or_else(PoisonError::into_inner);
    let Some(level) = tower.degrees().len().checked_sub(1).filter(|_| !proved().contains(tower)) else {
        return Ok(true);
    };
    let below = tower.below(level);
    if !is_field(&below, control)? {
        return Ok(false);
    }
    let relation = Ground::of(&below)?.polynomial(&tower.relation(level));
    if !matches!(univariate_factors(&below, &relation, control)?[..], [(_, 1)]) {
        return Ok(false);
    }
    let mut proved = proved();
    proved.truncate(REMEMBERED - 1);
    proved.insert(0, tower.clone());
    Ok(true)
}

/// Z or a field, with parameters.
struct Coefficients {
    tower: Tower,
    parameters: usize,
}

impl Coefficients {
    /// Those of `base` or, if it is a field of fractions, of its numerators.
    fn of(base: &impl Ring) -> Result<Self> {
        match (base.presentation(), base.domain_presentation()) {
            (Some(presentation), _) => Self::checked(&presentation, false, &base.name()),
            (_, Some(presentation)) => Self::checked(&presentation, true, &base.name()),
            _ => Err(undescribed(base)),
        }
    }

    fn checked(presentation: &Presentation, has_fractions: bool, name: &str) -> Result<Self> {
        let (control, zero_divisors) = (&Control::current(), || refusal(name, "it has zero divisors"));
        let degrees = presentation.relations().enumerate().filter_map(|(level, relation)| {
            relation?.iter().map(|(exponents, _)| exponents[level]).minmax().into_option()
        });
        let degrees = degrees.collect_vec();
        let modulus = presentation.numbers().modulus();
        if modulus.is_some_and(One::is_one) || degrees.iter().any(|&(_, highest)| highest == 0) {
            return Err(refusal(name, "it is the zero ring"));
        }
        if modulus.is_some_and(|n| PrimeField::new(n.clone()).is_err())
            || degrees.iter().any(|&(lowest, highest)| lowest > 0 && highest > 1)
        {
            return Err(zero_divisors());
        }
        let (tower, parameters) = Tower::of(presentation).ok_or_else(|| refusal(name, RANK_REFUSAL))?;
        if !is_field(&tower, control)? {
            return Err(zero_divisors());
        }
        if *presentation.numbers() == NumberSystem::Integers && !tower.degrees().is_empty() && !has_fractions {
            return Err(refusal(name, "factors need not be unique there, so adjoin the roots to Q"));
        }
        Ok(Self { tower, parameters })
    }

    /// The factors of the numerator of a polynomial, and the denominator. A coefficient is a numerator and a
    /// denominator, which is empty if there is none. What is free of the variables stays whole in the constant.
    fn factor(&self, count: usize, terms: Terms<[Coordinates; 2]>) -> Result<(Factored<Coordinates>, Coordinates)> {
        if terms.is_empty() {
            return Err(zero_has_no_factors());
        }
        let (tower, control) = (&self.tower, &Control::current());
        let is_rational = tower.characteristic().is_zero() && tower.degrees().is_empty();
        let ground = if is_rational { Ground::Integers } else { Ground::of(tower)? };
        let ring = PolynomialRing::new(ground, (0..count + self.parameters).map(|at| format!("v{at}")));
        let (f, denominator) = self.numerator(&ring, count, &terms)?;
        let mut constant = ring.one();
        if self.parameters > 0 {
            constant = (0..count).try_fold(f.clone(), |content, variable| content_in(&content, variable))?;
        }
        let f = f.try_divide(&constant)?;
        let factors = multivariate::factor(tower, &f, control)?;
        let (base, leading) =
            (ring.base(), |g: &Multivariate| g.leading_term(TermOrder::Lex).map(|term| term.1.clone()));
        let mut number = leading(&f).unwrap_or_else(|| base.zero());
        let mut listed = Vec::new();
        for (g, multiplicity) in factors {
            number = base.try_divide(&number, &base.pow(&leading(&g).unwrap_or_else(|| base.one()), multiplicity))?;
            listed
                .push((self.terms(&g, count), multiplicity.try_into().map_err(|_| Error::Overflow("a multiplicity"))?));
        }
        let [constant, denominator] = [constant.scale(&number), denominator].map(|c| self.terms(&c, count).remove(0).1);
        Ok(((constant, listed), denominator))
    }

    /// A multiple of the polynomial that lies in `ring`, and the multiplier.
    fn numerator(
        &self,
        ring: &PolynomialRing<Ground>,
        count: usize,
        terms: &Terms<[Coordinates; 2]>,
    ) -> Result<(Multivariate, Multivariate)> {
        let mut scale = BigInt::one();
        if *ring.base() == Ground::Integers {
            for (_, q) in terms.iter().flat_map(|(_, parts)| parts).flatten().filter(|(_, q)| !q.is_integer()) {
                scale *= q.denom() / Integers.gcd(&scale, q.denom());
            }
        }
        let roots = self.tower.degrees().len();
        let sum = |terms: &mut dyn Iterator<Item = (&Exponents, &Coordinates)>| {
            let mut coordinates = Vec::new();
            for (monomial, c) in terms {
                for (exponents, q) in c {
                    let q = if scale.is_one() {
                        q.clone()
                    } else {
                        BigRational::from_integer(&scale / q.denom() * q.numer())
                    };
                    coordinates.push(([&exponents[..roots], &monomial.to_vec(count), &exponents[roots..]].concat(), q));
                }
            }
            ring.from_coordinates(&coordinates)
                .ok_or_else(|| Error::Invalid("the ring's coordinates do not fit its presentation".into()))
        };
        if terms.iter().all(|(_, [_, denominator])| denominator.is_empty()) {
            return Ok((
                sum(&mut terms.iter().map(|(monomial, [c, _])| (monomial, c)))?,
                ring.big_integer(scale.clone()),
            ));
        }
        let (one, mut common, mut fractions) = (Exponents::default(), ring.one(), Vec::new());
        for (monomial, [above, below]) in terms {
            let below = sum(&mut [(&one, below)].into_iter())?;
            common = common.checked_mul(&below.try_divide(&below.checked_gcd(&common)?)?)?;
            fractions.push((sum(&mut [(monomial, above)].into_iter())?, below));
        }
        let multiples = fractions.iter().map(|(above, below)| above.checked_mul(&common.try_divide(below)?));
        Ok((ring.sum(multiples.collect::<Result<Vec<_>>>()?), common))
    }

    /// The terms of `f` in its first `count` variables.
    fn terms(&self, f: &Multivariate, count: usize) -> Terms<Coordinates> {
        let mut terms: Terms<Coordinates> = Vec::new();
        for (monomial, c) in f.terms() {
            let exponents = monomial.to_vec(count + self.parameters);
            let (own, parameters) = (Exponents::from(&exponents[..count]), &exponents[count..]);
            let c = f.base().coordinates(c).into_iter().flatten().map(|(roots, q)| ([&roots, parameters].concat(), q));
            match terms.last_mut() {
                Some((last, coefficient)) if *last == own => coefficient.extend(c),
                _ => terms.push((own, c.collect())),
            }
        }
        terms
    }
}
