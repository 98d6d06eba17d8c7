//! Symmetries removed without a division, by exterior powers.
//!
//! A polynomial V that is symmetric in m variables acts on the m-th exterior power of R\[x]/(f), with one eigenvalue for
//! each set of m roots and not for each of their m! orders. A basis is given by the alternants: monomials with distinct
//! exponents, up to the sign of a permutation. Each further class of variables takes its roots from those that are left.
//!
//! The classes are the orbits of the stabiliser, and V is the product of x − g over the images g within the classes.
//! The resolvent is then the determinant of V, which is the characteristic polynomial of a block companion matrix.

use std::ops::Range;

use girard_poly::{Polynomial, characteristic_coefficients};
use girard_ring::{Control, Quantity, Result, Ring};
use girard_triangular::{TriangularSet, partial_cauchy_modules};
use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::cost::Outline;
use crate::problem::Problem;
use crate::route::Route;

pub(super) fn route<R: Ring>(problem: &Problem<R>) -> Route<R> {
    Route { cost: Outline::of(problem).of_alternants(), run: resolvent }
}

fn resolvent<R: Ring>(problem: &Problem<R>, control: &Control) -> Result<Vec<R::Element>> {
    let (ring, (group, sizes)) = (&problem.ring, problem.orbit.classes());
    let classes =
        sizes.iter().scan(0, |start, size| Some(std::mem::replace(start, *start + size)..*start)).collect_vec();
    let set = relations(problem, &classes)?;

    // The placements number the variables class after class, as the set does.
    let (invariant, mut descending) = (problem.invariant(), vec![set.ring().one()]);
    for row in group.placements(&sizes).chunks(problem.orbit.arity()) {
        let image = set.normal_form(&invariant.permute(&row.iter().map(|&v| v as usize).collect_vec()))?;
        descending.push(set.ring().zero());
        for i in (1..descending.len()).rev() {
            descending[i] = &descending[i] - set.normal_form(&descending[i - 1].checked_mul(&image)?)?;
        }
    }

    let alternants = Alternants::new(&set, &classes);
    let (degree, size) = (problem.orbit.len(), alternants.basis.len());
    control.admit(Quantity::Terms, (degree as f64).powi(2))?;
    let unit_row = |column| (0..degree).map(|j| if j == column { ring.one() } else { ring.zero() }).collect_vec();
    let mut rows = (size..degree).map(unit_row).collect_vec();
    for exponents in &alternants.basis {
        let blocks: Vec<_> = descending[1..].iter().rev().map(|c| alternants.times(exponents, &-c)).try_collect()?;
        rows.push(blocks.concat());
    }
    characteristic_coefficients(ring, &rows)
}

/// The product of the exterior powers.
struct Alternants<'a, R: Ring> {
    set: &'a TriangularSet<R>,
    classes: &'a [Range<usize>],
    /// The exponents, which increase within each class.
    basis: Vec<Vec<u64>>,
    index: FxHashMap<Vec<u64>, usize>,
}

impl<'a, R: Ring> Alternants<'a, R> {
    fn new(set: &'a TriangularSet<R>, classes: &'a [Range<usize>]) -> Self {
        let degrees = set.degrees();
        let of_each_class = classes.iter().map(|class| (0..degrees[class.start]).combinations(class.len()));
        let basis = of_each_class.multi_cartesian_product().map(|exponents| exponents.concat()).collect_vec();
        Self { set, classes, index: basis.iter().cloned().zip(0..).collect(), basis }
    }

    /// The coordinates of an alternant times a polynomial that is symmetric in each class.
    fn times(&self, alternant: &[u64], symmetric: &Polynomial<R>) -> Result<Vec<R::Element>> {
        let ring = self.set.base();
        let product = self.set.ring().from_terms([(alternant, ring.one())]).checked_mul(symmetric)?;
        let mut coordinates = vec![ring.zero(); self.basis.len()];
        for (monomial, c) in self.set.normal_form(&product)?.terms() {
            let mut exponents = monomial.to_vec(alternant.len());
            let sign = self.classes.iter().map(|class| sort_with_sign(&mut exponents[class.clone()])).product();
            // A repeated exponent makes the alternant zero.
            if let Some(&column) = self.index.get(&exponents) {
                ring.add_multiple(&mut coordinates[column], c, sign);
            }
        }
        Ok(coordinates)
    }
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
