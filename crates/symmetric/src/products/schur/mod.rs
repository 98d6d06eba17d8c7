//! Products and skew functions in the Schur basis, by the cheaper of two routes.
//!
//! Counting [`tableaux`] takes time in proportion to the coefficients, and suits sparse answers. The sweeps of
//! [`pieri`] take time in proportion to the shapes that could occur, however large their coefficients are.

mod covers;
mod pieri;
mod problem;
mod tableaux;

use girard_ring::{BigInt, BigUint, Control, Integers, Quantity, Result, Ring};

pub(super) use self::problem::hull;
use self::problem::{Problem, part};
use self::tableaux::{Rule, Tableaux};
use super::compositions::mean;
use super::context::{Context, Written, columns, rows, thickness};
use crate::cost::{FEW_TABLEAUX, TABLEAU, TABLEAUX_PER_TERM, admit_terms, partitions_in_box};
use crate::terms::{Term, Terms, components, find, normalize};
use crate::{BasisKind, Partition, kernel};

/// The greatest length allowed to each row, counted from 0. It does not increase.
pub(super) type Cap<'a> = &'a dyn Fn(usize) -> u64;

/// The Littlewood–Richardson coefficient of s_`outer` in the product of s_`first` and s_`second`.
///
/// No shape outside `outer` is visited, so this is far cheaper than the whole product.
///
/// ```
/// use girard_symmetric::littlewood_richardson;
///
/// assert_eq!(littlewood_richardson(&[3, 2, 1].into(), &[2, 1].into(), &[2, 1].into())?, 2_u32.into());
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// Those of [`Control`].
pub fn littlewood_richardson(outer: &Partition, first: &Partition, second: &Partition) -> Result<BigUint> {
    if outer.weight() != first.weight() + second.weight() {
        return Ok(BigUint::ZERO);
    }
    let context = Context { ring: &Integers, variables: None, control: &Control::current() };
    let [f, g] = [first, second].map(|shape| [(shape.clone(), BigInt::from(1))]);
    let product = product(&context, &f, &g, &|row| part(outer, row).into())?;
    Ok(find(&product, outer).map_or(BigUint::ZERO, |coefficient| coefficient.magnitude().clone()))
}

/// The terms of f · g whose rows keep to `cap`.
pub(super) fn product<R: Ring>(
    context: &Context<R>,
    f: &[Term<R::Element>],
    g: &[Term<R::Element>],
    cap: Cap,
) -> Result<Terms<R::Element>> {
    by_components(context, f, g, |f, g| {
        // The second factor is the one that is filled or expanded, row by row.
        let effort = |f: &[_]| (f.len(), thickness(f), columns(f) as usize + rows(f));
        let (f, g) = if effort(f) >= effort(g) { (f, g) } else { (g, f) };
        Ok(Problem::new(context.ring, f, g, cap)?
            .map(|problem| problem.solve(context))
            .transpose()?
            .unwrap_or_default())
    })
}

/// f skewed by g, as far as it survives in the variables of `context`.
pub(super) fn skew<R: Ring>(
    context: &Context<R>,
    f: &[Term<R::Element>],
    g: &[Term<R::Element>],
) -> Result<Terms<R::Element>> {
    by_components(context, f, g, |f, g| {
        let Some(weight) = f[0].0.weight().checked_sub(g[0].0.weight()) else { return Ok(Terms::new()) };
        let (height, width) = (rows(f), columns(f));
        let max_rows = height.min(context.max_rows());
        let tableaux = (f.len() as f64 * g.len() as f64)
            * mean(|random| match (&f[random.usize(..f.len())].0, &g[random.usize(..g.len())].0) {
                (outer, inner) if !outer.contains(inner) => 0.0,
                (outer, inner) => Tableaux::skew(outer, inner, max_rows).sample(&Partition::empty(), random),
            });
        let terms = tableaux.min(partitions_in_box(weight, width.into(), max_rows as u64));
        let tableaux = tableaux.min(terms * TABLEAUX_PER_TERM);
        if tableaux > FEW_TABLEAUX {
            // Turned half round in its box, each shape that g takes from f is added to the complement of f.
            let complement = |terms: &[Term<R::Element>]| {
                let turn = |shape| Partition::new((0..height).map(|row| width - part(shape, row)));
                normalize(context.ring, terms.iter().map(|(shape, c)| (turn(shape), c.clone())).collect())
            };
            let cap = |row| if row < height { width.into() } else { 0 };
            let Some(problem) = Problem::new(context.ring, &complement(f), g, &cap)? else { return Ok(Terms::new()) };
            if let Some(product) = problem.sweep(context, tableaux)? {
                let skewed = Written::new(BasisKind::Schur, complement(&problem.restore(context.ring, product)));
                return Ok(context.restrict(skewed).terms);
            }
        }
        admit_terms(context.control, terms, max_rows as u64)?;
        context.control.admit(Quantity::Steps, tableaux * TABLEAU)?;
        kernel::apply(&Rule::Skew { max_rows }, context.ring, &[f, g], context.control)
    })
}

/// The sum with every shape conjugated.
pub(super) fn conjugate<R: Ring>(ring: &R, terms: &[Term<R::Element>]) -> Terms<R::Element> {
    normalize(ring, terms.iter().map(|(shape, coefficient)| (shape.conjugate(), coefficient.clone())).collect())
}

/// The bilinear map that is `image` on homogeneous sums.
fn by_components<R: Ring>(
    context: &Context<R>,
    f: &[Term<R::Element>],
    g: &[Term<R::Element>],
    image: impl Fn(&[Term<R::Element>], &[Term<R::Element>]) -> Result<Terms<R::Element>>,
) -> Result<Terms<R::Element>> {
    let (mut sum, mut merged) = (Terms::new(), 0);
    for f in components(f) {
        for g in components(g) {
            let terms = image(f, g)?;
            if sum.is_empty() {
                sum = terms
            } else {
                sum.extend(terms)
            }
            if sum.len() > 2 * merged {
                sum = normalize(context.ring, sum);
                merged = sum.len();
            }
        }
    }
    Ok(if sum.len() > merged { normalize(context.ring, sum) } else { sum })
}
