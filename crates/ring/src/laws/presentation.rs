//! The laws that make a presentation true. The kernels compute in it, so a false one would give wrong answers.

use std::collections::BTreeMap;

use itertools::Itertools;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::Sample;
use super::elements::Trials;
use super::search::Verdict;
use crate::{Coordinates, NumberSystem, Presentation, Ring};

pub(super) fn check<R: Sample>(t: &Trials<R>) -> Verdict {
    let (r, Some(presentation)) = (t.ring, &t.ring.presentation()) else { return Ok(()) };
    t.law("each relation of the presentation is monic in its generator", |[_]| degrees(presentation).is_some())?;
    t.law("coordinates(a) has distinct monomials below the relations, with reduced numbers other than 0", |[a]| {
        r.coordinates(a).is_some_and(|terms| is_reduced(presentation, &terms))
    })?;
    t.law("coordinates(a + b) = coordinates(a) + coordinates(b)", |[a, b]| {
        let of =
            |elements: &[&R::Element]| sum(presentation, elements.iter().filter_map(|a| r.coordinates(a)).concat());
        of(&[&r.add(a, b)]) == of(&[a, b])
    })?;
    t.law("a is the value of coordinates(a) at the generators", |[a]| {
        let at_generators = || value(r, &r.coordinates(a)?, &generators(r, presentation)?);
        at_generators().as_ref() == Some(a)
    })?;
    t.law("the modulus and the relations of the presentation vanish at the generators", |[_]| {
        let (generators, modulus) = (generators(r, presentation).unwrap_or_default(), presentation.numbers().modulus());
        modulus.is_none_or(|n| r.is_zero(&r.big_integer(n.clone().into())))
            && presentation.relations().flatten().all(|relation| value(r, relation, &generators) == Some(r.zero()))
    })
}

/// That of each relation, and the greatest word for a parameter. `None` if one is not monic.
fn degrees(presentation: &Presentation) -> Option<Vec<u64>> {
    let degree = |(at, relation): (usize, Option<&Coordinates>)| {
        let Some(relation) = relation else { return Some(u64::MAX) };
        relation.iter().all(|(exponents, _)| exponents.len() == at + 1).then_some(())?;
        match relation.iter().max_set_by_key(|(exponents, _)| exponents[at])[..] {
            [(exponents, c)] if c.is_one() && exponents[..at].iter().all(|&e| e == 0) => Some(exponents[at]),
            // Only in the zero ring is 1 no term.
            [] if presentation.numbers().word_modulus() == Some(1) => Some(0),
            _ => None,
        }
    };
    presentation.relations().enumerate().map(degree).collect()
}

fn is_reduced(presentation: &Presentation, terms: &Coordinates) -> bool {
    let degrees = degrees(presentation).unwrap_or_default();
    let is_number = |c: &BigRational| match presentation.numbers() {
        NumberSystem::Rationals => true,
        NumberSystem::Integers => c.is_integer(),
        NumberSystem::Residues(n) => c.is_integer() && c.numer().to_biguint().is_some_and(|c| c < *n),
    };
    let is_term = |(exponents, c): &(Vec<u64>, BigRational)| {
        !c.is_zero() && is_number(c) && exponents.iter().zip(&degrees).all(|(e, degree)| e < degree)
    };
    terms.iter().all(is_term) && terms.iter().map(|(exponents, _)| exponents).all_unique()
}

fn sum(presentation: &Presentation, terms: Coordinates) -> BTreeMap<Vec<u64>, BigRational> {
    let (mut sum, modulus) =
        (BTreeMap::<_, BigRational>::new(), presentation.numbers().modulus().cloned().map(BigInt::from));
    for (exponents, c) in terms {
        let entry = sum.entry(exponents).or_default();
        *entry += c;
        modulus.iter().for_each(|n| *entry = entry.numer().mod_floor(n).into());
    }
    sum.retain(|_, c| !c.is_zero());
    sum
}

/// One whose relation has a degree below 2 is no monomial of the basis: its relation gives it.
fn generators<R: Ring>(r: &R, presentation: &Presentation) -> Option<Vec<R::Element>> {
    let (degrees, mut generators) = (degrees(presentation)?, Vec::new());
    for (at, relation) in presentation.relations().enumerate() {
        generators.push(r.zero());
        generators[at] = match relation {
            _ if r.is_zero(&r.one()) => r.zero(),
            Some(relation) if degrees[at] == 1 => r.neg(&value(r, relation, &generators)?),
            _ => {
                r.from_coordinates(&[((0..degrees.len()).map(|k| u64::from(k == at)).collect(), BigRational::one())])?
            }
        };
    }
    Some(generators)
}

fn value<R: Ring>(r: &R, terms: &Coordinates, generators: &[R::Element]) -> Option<R::Element> {
    let mut sum = r.zero();
    for (exponents, c) in terms {
        let monomial = exponents.iter().zip(generators).fold(r.one(), |product, (&e, g)| r.mul(&product, &r.pow(g, e)));
        r.add_product(&mut sum, &r.rational(c.clone()).ok()?, &monomial);
    }
    Some(sum)
}
