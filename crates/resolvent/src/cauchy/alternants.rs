//! Symmetries that are transpositions, removed without a division.
//!
//! If Ψ is symmetric in m variables, it acts on the m-th exterior power of R\[x]/(f), with one eigenvalue for each set of
//! m roots and not for each of their m! orders. A basis is given by the alternants: monomials with distinct exponents,
//! up to the sign of a permutation. Each further class of such variables takes its roots from those that are left.

use std::cmp::Reverse;
use std::ops::Range;

use girard_poly::characteristic_coefficients;
use girard_ring::{Control, Result, Ring};
use girard_triangular::{TriangularSet, partial_cauchy_modules};
use itertools::Itertools;
use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use super::root::Root;
use crate::method::Route;
use crate::problem::Problem;

pub(super) fn route<R: Ring>(problem: &Problem<R>) -> Option<Route<R>> {
    let spurious = spurious_power(problem);
    Root::new(problem, spurious)?;
    let size = problem.orbit.len() as f64 * spurious as f64;
    let products = size.powi(4) / 16.0 + 100.0 * size * size * problem.terms.len() as f64;
    Some(Route { cost: products * problem.prices().scaling(size), run: resolvent })
}

/// The classes of variables that can be exchanged, polynomial after polynomial and the largest of each first.
fn classes<R: Ring>(problem: &Problem<R>) -> Vec<Vec<usize>> {
    let twins = problem.orbit.group().twins();
    let classes = twins.iter().unique().map(|first| twins.iter().positions(|twin| twin == first).collect_vec());
    classes.sorted_by_key(|class| (problem.orbit.blocks()[class[0]], Reverse(class.len()))).collect()
}

/// The index in the stabiliser of the group that its transpositions generate.
fn spurious_power<R: Ring>(problem: &Problem<R>) -> usize {
    let factors = classes(problem).into_iter().flat_map(|class| 1..=class.len());
    factors.fold(problem.orbit.symmetries().clone(), |index, k| index / k).to_usize().unwrap_or(usize::MAX)
}

fn resolvent<R: Ring>(problem: &Problem<R>, control: &Control) -> Result<Vec<R::Element>> {
    let (ring, arity, classes) = (&problem.ring, problem.orbit.arity(), classes(problem));
    let order = classes.concat();
    let invariant = problem.invariant().permute(&(0..arity).sorted_by_key(|&place| order[place]).collect_vec());
    let places = classes.iter().scan(0, |start, class| Some(std::mem::replace(start, *start + class.len())..*start));
    let places = places.collect_vec();
    let set = relations(problem, &places)?;

    let degrees = set.degrees();
    let alternants = places.iter().map(|class| (0..degrees[class.start]).combinations(class.len()));
    let basis = alternants.multi_cartesian_product().map(|exponents| exponents.concat()).collect_vec();
    let index: FxHashMap<&[u64], usize> = basis.iter().map(|exponents| &exponents[..]).zip(0..).collect();
    let mut rows = vec![];
    for exponents in &basis {
        control.check()?;
        let mut row = vec![ring.zero(); basis.len()];
        let product = set.ring().polynomial([(&exponents[..], ring.one())]) * &invariant;
        for (monomial, c) in set.normal_form(&product)?.terms() {
            let mut exponents = monomial.exponents(arity);
            let sign: i64 = places.iter().map(|class| sort_with_sign(&mut exponents[class.clone()])).product();
            // A repeated exponent makes the alternant zero.
            if let Some(&column) = index.get(&exponents[..]) {
                ring.add_multiple(&mut row[column], c, sign);
            }
        }
        rows.push(row);
    }
    let power = problem.univariate_ring().polynomial(characteristic_coefficients(ring, &rows)?);
    Root::extract(problem, &power, spurious_power(problem))
}

/// Every variable of a class is a root of the Cauchy module of the class's last variable.
fn relations<R: Ring>(problem: &Problem<R>, classes: &[Range<usize>]) -> Result<TriangularSet<R>> {
    let (ring, polynomials) = (problem.invariant().ring().clone(), problem.univariates());
    let mut relations = vec![];
    for class in classes {
        let block = problem.orbit.blocks()[class.start];
        let later = class.end..problem.orbit.variables(block).end;
        let modules = partial_cauchy_modules([(&polynomials[block], 1 + later.len())])?;
        let relation = |v| modules.polynomials()[0].rename(&ring, &[v].into_iter().chain(later.clone()).collect_vec());
        relations.extend(class.clone().map(relation));
    }
    TriangularSet::new(&ring, relations)
}

fn sort_with_sign(exponents: &mut [u64]) -> i64 {
    let inversions = exponents.iter().tuple_combinations().filter(|(a, b)| a > b).count();
    exponents.sort_unstable();
    if inversions % 2 == 0 { 1 } else { -1 }
}
