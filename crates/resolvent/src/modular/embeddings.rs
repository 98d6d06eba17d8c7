//! Elements of a number field as balls, at each of its complex embeddings.

use girard_ring::{BigRational, Control, Coordinates, Presentation, Result};
use itertools::Itertools;

use super::ball::Ball;
use super::enclosure::enclose_roots;

/// More embeddings than this are not worth listing.
const MOST: usize = 64;

/// The `elements` at each embedding. `None` in positive characteristic, or if a parameter occurs.
pub(super) fn at_embeddings(
    presentation: &Presentation,
    elements: &[Coordinates],
    control: &Control,
) -> Result<Option<Vec<Vec<Ball>>>> {
    let mut points: Vec<Vec<Option<Ball>>> = vec![Vec::new()];
    for relation in presentation.relations() {
        let degree =
            relation.map_or(Some(1), |terms| terms.iter().filter_map(|(exponents, _)| exponents.last().copied()).max());
        let Some(degree) = degree.filter(|&degree| degree <= (MOST / points.len()) as u64) else { return Ok(None) };
        for point in std::mem::take(&mut points) {
            let coefficient =
                |k: u64| value(relation?.iter().filter(|(exponents, _)| exponents.last() == Some(&k)), &point);
            let roots = match (0..=degree).map(coefficient).collect::<Option<Vec<_>>>() {
                Some(f) => enclose_roots(&f, control)?.into_iter().map(Some).collect(),
                None => vec![None],
            };
            points.extend(roots.into_iter().map(|root| [&point[..], &[root]].concat()));
        }
    }
    let at_point = |point: &Vec<_>| elements.iter().map(|terms| value(terms.iter(), point)).collect();
    Ok(points.iter().map(at_point).collect::<Option<_>>().filter(|_| presentation.numbers().modulus().is_none()))
}

/// The sum of the `terms` at a `point`, which may lack the last generator. `None` if they need one that has no value.
fn value<'a>(terms: impl Iterator<Item = &'a (Vec<u64>, BigRational)>, point: &[Option<Ball>]) -> Option<Ball> {
    let term = |(exponents, c): &(Vec<u64>, BigRational)| {
        let mut powers = exponents.iter().zip(point).filter(|&(&exponent, _)| exponent > 0);
        powers.try_fold(Ball::integer(c.numer()) * Ball::integer(c.denom()).inverse()?, |product, (&e, root)| {
            Some(product * (*root)?.pow(e))
        })
    };
    terms.map(term).fold_options(Ball::ZERO, |sum, term| sum + term)
}
